import re
import shutil

import pytest
from support.examples import FENCE, PAGES, ROOT, RUN, SHOWN, Reader, examples
from support.processes import copied

from knockon.tracking.serving import aliased
from knockon.tracking.store import tracking_uri


def name(page):
    return page.relative_to(ROOT).as_posix()


@pytest.mark.parametrize("page", PAGES, ids=name)
def test_no_example_escapes_the_test(page):
    assert {language for language, *_ in examples(page)} <= {*RUN, *SHOWN}
    prose = FENCE.sub("", page.read_text(encoding="utf-8")).partition("<!-- `make docs`")[0]
    assert not re.findall(r"\n\n    \S.*", prose), "put it in a fence that names its language"


@pytest.mark.processes
@pytest.mark.parametrize(
    "page", [page for page in PAGES if any(one[0] in RUN for one in examples(page))], ids=name
)
def test_the_examples_run_as_written(page, tmp_path, clean, prefect, knockon, monkeypatch):
    home = copied(clean, tmp_path / "railway")
    assert aliased(home, "forecast").folder.is_relative_to(home.folder)
    shutil.copytree(home.inbox, folder := tmp_path / "reader")
    shutil.copy(ROOT / "prefect.yaml", folder)
    monkeypatch.chdir(folder)
    monkeypatch.setenv("KNOCKON_HOME", str(home.folder))
    monkeypatch.setenv("PREFECT_API_URL", prefect["PREFECT_API_URL"])
    monkeypatch.setenv("PREFECT_HOME", str(tmp_path / "prefect"))
    if "mlflow.pyfunc" in (text := page.read_text(encoding="utf-8")):
        assert "MLFLOW_TRACKING_URI" in text
        monkeypatch.setenv("MLFLOW_TRACKING_URI", tracking_uri(home))
        monkeypatch.setattr("mlflow.tracking._tracking_service.utils._tracking_uri", None)
    with Reader(knockon, monkeypatch) as reader:
        for example in examples(page):
            reader.follow(*example)
