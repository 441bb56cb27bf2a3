import polars as pl

from knockon.simulation.network import Inbound, Passage, run_network


def passage(train, section, leaves_s, run_s=600, opposite=-1, runs_on=False, lost_s=0):
    times = (0, leaves_s, 0, run_s, leaves_s + run_s, lost_s)
    return Passage(train, section, opposite, runs_on, not runs_on, 120, 30, *times)


def ends(*passages, sets=None, excused=()):
    return run_network(pl.DataFrame(passages), sets or {}, excused)


def test_trains_keep_their_order_and_a_headway_at_both_ends():
    assert ends(*(passage(name, 0, 0) for name in "abc")) == [600, 720, 840]
    assert ends(passage("a", 0, 0, lost_s=900), passage("b", 0, 300)) == [1500, 1620]


def test_a_train_waits_until_the_whole_single_stretch_is_clear():
    up = passage("up", 0, 0, opposite=1, runs_on=True), passage("up", 2, 600, opposite=3)
    down = passage("down", 3, 10, opposite=2, runs_on=True), passage("down", 1, 610, opposite=0)
    assert ends(*up, *down) == [1200, 2430]
    assert ends(*up, *down, excused={("up", "down")}) == [1200, 1210]


def test_a_train_waits_for_its_set_until_it_gets_a_spare_one():
    sets = {1: Inbound(0, 300)}
    assert ends(passage("in", 0, 0, lost_s=200), passage("out", 1, 1000), sets=sets)[1] == 1700
    assert ends(passage("in", 0, 0, lost_s=9000), passage("out", 1, 1000), sets=sets)[1] == 4300
