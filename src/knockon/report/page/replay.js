// The replay: trains moving along the line, each with what was known and forecast at the time.

const LANES = { down: "58%", up: "88%" };
// A train stays in view for this long after its last report, so that its arrival can be read.
const LINGER_S = 120;

function pill(band, text) {
  const element = make("span", "pill", text);
  Object.assign(element.style, { background: band.colour, color: band.ink });
  return element;
}

// Between two reports a train is drawn at an even speed.
function trainAt(events, time, places) {
  if (time < events[0].actual || time > events.at(-1).actual + LINGER_S) return null;
  const i = events.findLastIndex((event) => event.actual <= time);
  const last = events[i], next = events[i + 1] ?? last;
  const share = next === last ? 0 : (time - last.actual) / (next.actual - last.actual);
  const [from, to, start, end] = [last, next, events[0], events.at(-1)]
    .map((event) => places.get(event.station));
  return { last, place: from + share * (to - from), way: end >= start ? "down" : "up" };
}

// The newest forecast issued by `time`, for the next stop and the last one.
function forecastAt({ run, index, station }, time, clock) {
  const issue = run.forecasts?.findLast(({ issued }) => issued <= time);
  const ahead = (issue?.event ?? []).map((event, i) => ({ event: run.events[event], i }))
    .filter(({ event }) => event.index > index && event.station !== station);
  if (!ahead.length) return [];
  const lines = [...new Set([ahead[0], ahead.at(-1)])].map(({ event, i }) => {
    if (issue.status[i] === "c") return make("div", "", `${stationName(event.station)}: cancelled`);
    const [delay, low, high] = [issue.delay[i], issue.p10[i], issue.p90[i]];
    return make("div", "", `${stationName(event.station)} ${clock(event.planned + delay)}, `
      + `${signed(delay)} min (${signed(low)} to ${signed(high)})`);
  });
  return [...lines, make("small", "", `Forecast issued at ${clock(issue.issued)}`)];
}

function boardRow({ last, way }, time, { clock, has_forecasts }) {
  const band = bandOf(last.delay), forecast = forecastAt(last, time, clock);
  const ended = last.station === last.run.station.at(-1);
  const none = !has_forecasts ? "" : ended ? "Journey over" : "None issued yet";
  return make("div", "",
    make("div", "", make("b", "", `${way === "down" ? "▼" : "▲"} ${last.run.train}`),
      pill(band, lateness(last.delay))),
    make("div", "", `${VERBS[last.kind]} ${stationName(last.station)}`,
      make("small", "", `${clock(last.actual)}, planned ${clock(last.planned)}`)),
    make("div", "forecast", ...(forecast.length ? forecast : [make("small", "", none)])));
}

// The runs that the newest forecast called silent, and that have not reported since.
function silentAt({ day, stretches }, time) {
  const issued = day.issued.findLast((moment) => moment <= time), silent = new Map();
  for (const stretch of stretches) {
    const { run } = stretch[0], issue = run.forecasts?.find((each) => each.issued === issued);
    if (!issue?.status.includes("s")) continue;
    const last = run.events.findLast(({ actual }) => actual !== null && actual <= time);
    const isHere = stretch.includes(last ?? run.events[0]);
    if (isHere && !(last?.actual > issued)) silent.set(run, { run, last, chance: issue.chance });
  }
  return silent;
}

function silentRow({ run, last, chance }, { clock }) {
  const [heard, when] = last
    ? [`${VERBS[last.kind]} ${stationName(last.station)}`, `${clock(last.actual)}, ${lateness(last.delay)}`]
    : ["None", `Due from ${stationName(run.station[0])} at ${clock(run.planned[0])}`];
  return make("div", "",
    make("div", "", make("b", "", run.train)),
    make("div", "", heard, make("small", "", when)),
    make("div", "", chance === null ? "Long overdue" : `${chance}% likely to report again`));
}

// The end of a long name tells trains apart better than its start.
const shortName = (train) => (train.length > 9 ? `…${train.match(/[^\s_-]{1,7}\s*$|$/)[0]}` : train);

// Where trains crowd, the latest keeps its name and the others stand aside with their delay.
function markers(trains, height, trackPx) {
  const named = [];
  return trains.toSorted((a, b) => b.last.delay - a.last.delay).map(({ last, place, way }) => {
    const band = bandOf(last.delay), share = height(place);
    const delay = band === BANDS[1] ? "✓" : signed(last.delay);
    const crowded = named.some((other) => other.way === way && Math.abs(other.share - share) * trackPx < 17);
    if (!crowded) named.push({ way, share });
    const marker = pill(band, crowded ? delay : `${shortName(last.run.train)} ${delay}`);
    marker.classList.toggle("aside", crowded);
    marker.title = `${last.run.train}, ${lateness(last.delay)}`;
    Object.assign(marker.style, { left: LANES[way], top: `${100 * share}%` });
    return marker;
  }).reverse();
}

function layTrack(track, view, height) {
  const placed = (element, side, at) => { element.style[side] = at; return element; };
  const named = stationsToName(view, ...extent(view.corridor.places), track.clientHeight / 16);
  track.replaceChildren(
    ...named.map((station) => placed(
      make("div", "stop", make("span", "", stationName(station))), "top",
      `${100 * height(view.places.get(station))}%`,
    )),
    ...Object.entries(LANES).flatMap(([way, left]) => [
      placed(make("div", "rail"), "left", left),
      placed(make("div", "way", way === "down" ? "▼" : "▲"), "left", left),
    ]),
  );
}

// The moment when the trains on the line had most delay between them.
function worstMoment(runs, places, from, to) {
  let worst = { time: from, delay: -1 };
  for (let time = Math.ceil(from / 900) * 900; time <= to; time += 900) {
    const trains = runs.map((events) => trainAt(events, time, places)).filter(Boolean);
    const delay = trains.reduce((sum, { last }) => sum + 60 + Math.max(last.delay, 0), 0);
    if (delay > worst.delay) worst = { time, delay };
  }
  return worst.time;
}

function startReplay(card) {
  const [track, board, clock, scrub, play, speed, hint] = [
    ".track", ".board", ".clock", ".scrub", ".play", ".speed", ".hint",
  ].map((part) => card.querySelector(part));
  let view, runs, height, trackPx, time, frame = null;

  function show(moment) {
    scrub.value = time = moment;
    scrub.ariaValueText = clock.value = view.day.clock(time);
    const silent = silentAt(view, time);
    const trains = runs.map((events) => trainAt(events, time, view.places))
      .filter((train) => train && !silent.has(train.last.run));
    track.querySelectorAll(".pill").forEach((marker) => marker.remove());
    track.append(...markers(trains, height, trackPx));
    const headings = ["Train", "Last report", view.day.has_forecasts ? "Forecast (10 to 90% band)" : ""];
    board.replaceChildren(
      make("div", "head", ...headings.map((heading) => make("div", "", heading))),
      ...trains.toSorted((a, b) => a.way.localeCompare(b.way))
        .map((train) => boardRow(train, time, view.day)),
      trains.length ? "" : make("p", "hint", "No train is on this corridor now."),
      silent.size ? make("p", "hint", make("b", "", "Silent"), "Perhaps arrived, cancelled or out of the feed.") : "",
      ...[...silent.values()].map((train) => silentRow(train, view.day)),
    );
  }

  function pause() {
    cancelAnimationFrame(frame);
    frame = null;
    play.textContent = "Play";
  }

  function advance(before) {
    frame = requestAnimationFrame((now) => {
      // A tab left in the background resumes where it was.
      const passed = Math.min(now - (before ?? now), 500) / 1000;
      show(Math.min(time + passed * speed.value, scrub.max));
      if (time < scrub.max) advance(now);
      else pause();
    });
  }

  card.querySelector(".key").append(...BANDS.map((band) => pill(band, band.name)));
  follow(card, (next) => {
    pause();
    view = next;
    runs = view.stretches.map((events) => events.filter((e) => e.actual !== null && !e.cancelled))
      .filter((events) => events.length > 1)
      .sort((a, b) => a[0].actual - b[0].actual);
    const [top, bottom] = extent(view.corridor.places);
    height = (place) => (place - top) / (bottom - top);
    trackPx = track.clientHeight;
    const [from, to] = runs.length ? extent(runs.flat().map((event) => event.actual)) : [0, 0];
    Object.assign(scrub, { min: Math.floor(from / 60) * 60, max: to + LINGER_S });
    hint.textContent = view.day.forecast_note;
    layTrack(track, view, height);
    show(worstMoment(runs, view.places, from, to));
  });
  scrub.addEventListener("input", () => show(Number(scrub.value)));
  play.addEventListener("click", () => {
    if (frame !== null) return pause();
    if (time >= scrub.max - scrub.step) show(Number(scrub.min));
    play.textContent = "Pause";
    return advance();
  });
}

for (const card of document.querySelectorAll("#player")) whenNear(card, () => startReplay(card));
