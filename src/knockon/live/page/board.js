// The live board. Names come from the feed, so they only ever become text.
"use strict";

const REFRESH_MS = 2000, PATIENCE_MS = 8000, FIRST_ROWS = 12, MORE_ROWS = 100;
const GROUPS = {
  attention: ["Need attention", "5 minutes late or more, or missing calls. Times are at the destination."],
  cancelled: ["Cancelled", ""],
  silent: ["Silent", "Overdue, and perhaps arrived, cancelled or out of the feed."],
  usual: ["Under 5 minutes late", ""],
};
const LINKS = { turnaround: "its set, from", connection: "the connection from", meet: "oncoming" };
const byId = (id) => document.getElementById(id);
const chosen = { station: new URLSearchParams(location.search).get("station") ?? "", run: "" };
const shownRows = {};
let board = null, fetchedAt = 0, isCutOff = false, asked = 0, drawn = "";

function make(tag, className, ...children) {
  const element = document.createElement(tag);
  if (className) element.className = className;
  element.append(...children.filter((child) => child || child === 0));
  return element;
}

const minutes = (seconds) => Math.round(seconds / 60) + 0;
const signed = (seconds) => (minutes(seconds) > 0 ? "+" : "") + String(minutes(seconds)).replace("-", "−");
const count = (number, thing) => `${number.toLocaleString("en")} ${thing}${number === 1 ? "" : "s"}`;

function span(seconds) {
  if (seconds < 100) return `${Math.round(seconds)} s`;
  if (seconds < 7200) return `${minutes(seconds)} min`;
  return seconds < 172800 ? count(Math.round(seconds / 3600), "hour") : count(Math.round(seconds / 86400), "day");
}

function band(row, scale) {
  if (row.status === "cancelled") return make("span", "", make("span", "pill cancelled", "Cancelled"));
  if (row.status === "silent") return make("span", "", make("span", "pill", "No report"));
  const place = (seconds) => Math.min(100, Math.max(0, (100 * seconds) / scale));
  const bar = make("i"), mark = make("b");
  bar.style.left = `${Math.min(98, place(row.p10_s))}%`;
  bar.style.width = `${place(row.p90_s) - place(row.p10_s)}%`;
  mark.style.left = `${place(row.p50_s)}%`;
  const late = minutes(row.p50_s), tone = late >= 15 ? "very" : late >= 5 ? "late" : "";
  const range = make("small", "", `${signed(row.p10_s)} to ${signed(row.p90_s)} min`);
  const pill = make("span", `pill ${tone}`, late > 0 ? `${late} min late` : "On time");
  return make("span", "", pill, make("span", "band", bar, mark), range);
}

function line(tag, row, scale, name, ...details) {
  const hasTime = row.status === "due" || row.status === "running";
  const waits = row.by_train && hasTime
    && `${row.is_guess ? "Probably waits" : "Waits"} ${row.waits_at ? `at ${row.waits_at} ` : ""}for ${LINKS[row.link]} ${row.by_train}`;
  return make(
    tag, "row",
    make("span", "", ...name, ...details.map((text) => text && make("small", "", text)), waits && make("small", "waits", waits)),
    make("span", "when", hasTime && make("b", "", row.expected), make("small", "", `due ${row.planned}`)),
    band(row, scale),
  );
}

// Bars share a scale, which one very late train must not stretch.
const scaleOf = (rows) => Math.min(3600, Math.max(900, ...rows.map((row) => (row.status === "silent" ? 0 : row.p90_s))));

function whereabouts(train) {
  const late = minutes(train.last_delay_s), was = late > 0 ? `${late} min late` : "on time";
  if (train.status === "cancelled") return `From ${train.next}, ${train.next_planned}`;
  if (train.status === "silent") {
    const last = train.silent_s === null ? "Never reported" : `Last heard ${span(train.silent_s)} ago, ${was}`;
    const chance = train.chance_running === null ? "" : `; ${Math.round(100 * train.chance_running)}% likely to report`;
    return `${last}. Was due at ${train.next}, ${train.next_planned}${chance}`;
  }
  if (train.status === "due" && train.is_at_origin) return `Due to leave ${train.next} at ${train.next_planned}`;
  if (train.silent_s === null) return `No report yet; due at ${train.next}, ${train.next_planned}`;
  return `Next ${train.next}. Last heard ${span(train.silent_s)} ago, ${was}`;
}

function trainLines(train, scale) {
  const missed = train.status !== "cancelled" && train.calls_cancelled && `${count(train.calls_cancelled, "call")} cancelled`;
  const button = line("button", train, scale, [make("b", "", train.train), ` to ${train.to}`], whereabouts(train), missed || "");
  const isOpen = train.run_id === chosen.run;
  button.dataset.run = train.run_id;
  button.ariaExpanded = isOpen;
  button.addEventListener("click", () => choose({ run: isOpen ? "" : train.run_id }));
  const calls = isOpen && board.calls.map((call) => line("div", call, scale, [call.station], call.kind === "pass" ? "passes" : ""));
  return [button, calls && make("div", "calls", ...calls)];
}

function group(key, trains) {
  const [title, note] = GROUPS[key], shown = trains.slice(0, shownRows[key] ?? FIRST_ROWS), scale = scaleOf(shown);
  const more = shown.length < trains.length && make("button", "more", `Show more of ${trains.length.toLocaleString("en")}`);
  if (more) more.addEventListener("click", () => { shownRows[key] = shown.length + MORE_ROWS; draw(); });
  const card = make(
    "div", "card", make("h3", "", `${title} (${trains.length.toLocaleString("en")})`), note && make("p", "hint", note),
    ...shown.flatMap((train) => trainLines(train, scale)), more,
  );
  card.id = key;
  return card;
}

function drawDepartures() {
  const select = byId("station"), stations = [["", "Choose a station"], ...board.stations];
  if (!stations.some(([code]) => code === chosen.station)) stations.push([chosen.station, select.selectedOptions[0]?.text ?? chosen.station]);
  // Replacing the options would close the list under the reader's finger.
  if (document.activeElement !== select) {
    select.replaceChildren(...stations.map(([code, name]) => new Option(name, code, false, code === chosen.station)));
  }
  const scale = scaleOf(board.departures);
  const rows = board.departures.map((row) => line("div", row, scale, [make("b", "", row.train), row.ends ? " ends here" : ` to ${row.to}`]));
  const none = chosen.station && make("p", "hint", "No train that is running, or starts within the hour, leaves from here.");
  byId("leaving").replaceChildren(...(rows.length ? rows : [none]));
}

function draw() {
  if (!board?.trains) return;
  const wanted = byId("find").value.trim().toLowerCase(), focused = document.activeElement.dataset.run;
  const found = board.trains.filter((train) => `${train.train} ${train.to}`.toLowerCase().includes(wanted));
  const groups = Object.keys(GROUPS).map((key) => [key, found.filter((train) => train.group === key)]);
  const cards = groups.filter(([, trains]) => trains.length).map(([key, trains]) => group(key, trains));
  const none = wanted ? "No such train is running." : "No train is running, or starts within the hour.";
  byId("groups").replaceChildren(...(cards.length ? cards : [make("p", "note", none)]));
  [...document.querySelectorAll("[data-run]")].find((row) => row.dataset.run === focused)?.focus({ preventScroll: true });
  const total = (status) => board.trains.filter((train) => train.status === status).length;
  byId("issued").textContent = `${board.time}, ${board.day}`;
  byId("summary").textContent = `${count(total("running"), "train")} running, and ${total("due").toLocaleString("en")} due to start within the hour.`;
  const { method, lag_s, note } = board.health;
  byId("rule").hidden = !board.is_rule;
  byId("rule").textContent = `No model is trained yet, so this is ${method}.`;
  const lag = lag_s && `Reports are allowed ${span(lag_s)} to reach the feed.`;
  byId("method").textContent = [`Forecast by ${method}.`, lag, note && `In the last snapshot, ${note}.`].filter(Boolean).join(" ");
  drawDepartures();
}

// The age runs on here, so that a board that has lost its server does not look new.
function drawAge() {
  const health = board?.health, hasAge = Number.isFinite(health?.feed_age_s);
  const age = hasAge ? health.feed_age_s + (Date.now() - fetchedAt) / 1000 : null;
  const isOld = hasAge && (age > board.stale_s || isCutOff);
  const fresh = health?.replay ? "Replay" : `Live · ${span(age)} old`;
  byId("age").textContent = !hasAge ? "Starting" : isOld ? `Not live · ${span(age)} old` : fresh;
  byId("age").classList.toggle("fresh", hasAge && !isOld);
  document.body.classList.toggle("old", isOld);
  const warnings = [isOld && `This forecast is ${span(age)} old.`, isCutOff ? "Knockon does not answer." : health?.fault];
  byId("warning").textContent = warnings.filter(Boolean).join(" ");
  byId("warning").hidden = !byId("warning").textContent;
}

async function refresh() {
  const turn = ++asked;
  try {
    const answer = await fetch(`board.json?${new URLSearchParams(chosen)}`, { signal: AbortSignal.timeout(PATIENCE_MS) });
    const fetched = await answer.json();
    if (turn !== asked || !answer.ok) return;
    [board, fetchedAt, isCutOff] = [fetched, Date.now(), false];
    const version = JSON.stringify([board.health.issued_at, board.health.method, board.trains, chosen]);
    if (version !== drawn) draw();
    drawn = version;
  } catch {
    isCutOff = true;
  }
  drawAge();
}

function choose(change) {
  Object.assign(chosen, change);
  history.replaceState(null, "", chosen.station ? `?${new URLSearchParams({ station: chosen.station })}` : location.pathname);
  refresh();
}

async function keepFresh() {
  await refresh();
  setTimeout(keepFresh, REFRESH_MS);
}

byId("find").addEventListener("input", draw);
byId("station").addEventListener("change", (event) => { choose({ station: event.target.value }); event.target.blur(); });
setInterval(drawAge, 1000);
keepFresh();
