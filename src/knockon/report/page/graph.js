// The train graph: time against distance, with an incident's knock-on chain lit up.

const HOUR = 3600;
const CLICK_PX = 10;
const CHAIN_COLOUR = "#7a2fb0";
const TICK_STEPS = [1, 5, 10, 15, 30, 60, 120, 180, 360, 720].map((minutes) => minutes * 60);

function describe(event, day) {
  const { run, kind, station, planned, actual, delay } = event;
  const plan = `planned ${day.clock(planned)}`;
  if (event.cancelled) return `${run.train}\nCancelled at ${stationName(station)}, ${plan}`;
  if (actual === null) return `${run.train}\n${stationName(station)}, ${plan}\nNo actual time`;
  const times = `${day.clock(actual)}, ${plan}: ${lateness(delay)}`;
  return `${run.train}\n${VERBS[kind]} ${stationName(station)}\n${times}`;
}

// One trace for many lines. `pick` says which steps from one event to the next belong to it.
function strokes(view, lines, time, pick, look) {
  const trace = { x: [], y: [], text: [], mode: "lines", hovertemplate: "%{text}<extra></extra>" };
  const add = (event) => {
    trace.x.push(event && event[time]);
    trace.y.push(event && view.places.get(event.station));
    trace.text.push(event && describe(event, view.day));
  };
  for (const events of lines) {
    let drawing = false;
    events.slice(1).forEach((event, i) => {
      const wanted = pick(event);
      if (wanted && !drawing) [null, events[i]].forEach(add);
      if (wanted) add(event);
      drawing = wanted;
    });
  }
  return { ...trace, ...look };
}

function graphTraces(view, picked) {
  const timed = view.stretches.map((events) => events.filter((event) => event.actual !== null));
  const opacity = picked === null ? 1 : 0.3;
  const traces = [
    strokes(view, view.stretches, "planned", (event) => !event.cancelled,
      { name: "Planned", line: { color: "#a9b2bc", width: 0.8 } }),
    strokes(view, view.stretches, "planned", (event) => event.cancelled,
      { name: "Cancelled", opacity, line: { color: "#1d2630", width: 1, dash: "dash" } }),
    ...BANDS.map((band) => strokes(view, timed, "actual", (event) => bandOf(event.delay) === band,
      { name: band.name, opacity, line: { color: band.colour, width: band.width } })),
  ];
  if (picked !== null) {
    traces.push(strokes(view, timed, "actual", (event) => event.incident === picked, {
      name: "The chain", mode: "lines+markers", marker: { size: 5 },
      line: { color: CHAIN_COLOUR, width: 3.5 },
    }));
  }
  return [...traces, incidentMarks(view, picked)].filter((trace) => trace.x.length);
}

function incidentMarks({ day, places }, picked) {
  const here = day.incidents.filter((incident) => places.has(incident.station));
  return {
    name: "Incident", mode: "markers", hovertemplate: "%{text}<extra></extra>",
    x: here.map((incident) => incident.time),
    y: here.map((incident) => places.get(incident.station)),
    text: here.map((incident) => `${incidentName(incident, day).replace(": ", "\n")}\nClick for its chain`),
    marker: {
      symbol: "diamond", line: { color: "#fff", width: 1 },
      size: here.map((incident) => (incident.number === picked ? 17 : 10)),
      color: here.map((incident) => (incident.number === picked ? CHAIN_COLOUR : "#1d2630")),
    },
  };
}

// Plotly's own legend would take half of a phone's screen.
function keyEntry({ name, line }) {
  const sample = make("i", "", line ? "" : "◆");
  const dash = line?.dash ? "dashed" : "solid";
  if (line) sample.style.borderTop = `${Math.ceil(line.width)}px ${dash} ${line.color}`;
  return make("span", "entry", sample, name);
}

function incidentName({ time, train, place, total_s, trains }, day) {
  const others = trains ? `, ${trains} other train${trains > 1 ? "s" : ""}` : "";
  return `${day.clock(time)} ${place}, ${train}: ${inMinutes(total_s)} min${others}`;
}

const chainOf = (day, number) => day.runs.flatMap((run) => run.events.filter((e) => e.incident === number));

function chainStory(day, incident) {
  const { train, place, time, cause, own_s, total_s, trains, struck } = incident;
  const hit = new Set(chainOf(day, incident.number).map((event) => event.run.train));
  hit.delete(train);
  const names = [...hit].slice(0, 8).join(", ") + (hit.size > 8 ? " and more" : "");
  const spread = trains
    ? `It cost other trains ${inMinutes(total_s - own_s)} min${names && `: ${names}`}.`
    : "It held up no other train in the log.";
  const lost = struck > 1
    ? `from ${day.clock(time)}, train ${train} and ${struck - 1} other${struck > 2 ? "s" : ""} lost`
    : `by ${day.clock(time)}, train ${train} had lost`;
  return `${place}: ${lost} ${inMinutes(own_s)} min. `
    + `${spread}${cause ? ` Reason given: ${cause}` : ""}`;
}

function ticks(view, plot, [from, to], [bottom, top]) {
  const step = TICK_STEPS.find((s) => (to - from) / s <= plot.clientWidth / 85) ?? 24 * HOUR;
  const times = [];
  for (let time = Math.ceil(from / step) * step; time <= to; time += step) times.push(time);
  const named = stationsToName(view, bottom, top, plot.clientHeight / 17);
  return {
    xaxis: { tickvals: times, ticktext: times.map(view.day.clock) },
    yaxis: {
      tickvals: named.map((station) => view.places.get(station)),
      ticktext: unprefixed(named.map(stationName)).map((name) => clipped(name, narrow() ? 12 : 26)),
    },
  };
}

// The whole day, then windows of a few hours. A crowded graph opens on the window with most delay.
function hourOptions(view, plot) {
  const events = view.stretches.flat();
  const [first, last] = events.length
    ? extent(events.flatMap((event) => [event.planned, event.actual ?? event.planned]))
    : [0, 24 * HOUR];
  const options = [{ name: "Whole day", range: [first - 600, last + 600], delay: -1 }];
  const crowding = view.stretches.length / (plot.clientWidth / 22);
  const length = ([6, 3, 2].find((hours) => (hours * HOUR * crowding) / (last - first) <= 1.5) ?? 1) * HOUR;
  for (let from = Math.floor(first / length) * length; from < last; from += length / 2) {
    const inside = events.filter(({ planned }) => planned >= from && planned < from + length);
    options.push({
      name: `${view.day.clock(from)} to ${view.day.clock(from + length)}`,
      range: [from, from + length],
      delay: inside.reduce((sum, event) => sum + Math.max(event.delay ?? 0, 0), 0),
    });
  }
  const worst = options.reduce((a, b) => (b.delay > a.delay ? b : a));
  return { options, first: crowding > 1 ? options.indexOf(worst) : 0 };
}

function startGraph(card) {
  const [plot, hours, incidents, story, key, hint] = [
    ".plot", ".hours", ".incident", ".chain", ".key", ".hint",
  ].map((part) => card.querySelector(part));
  let view, windows, picked = null;

  function render() {
    const [top, bottom] = extent(view.corridor.places), edge = (bottom - top) / 50;
    const y = [bottom + edge, top - edge];
    let x = windows[hours.selectedIndex].range;
    const incident = view.day.incidents[picked];
    if (incident) {
      const chain = chainOf(view.day, picked);
      const [from, to] = extent([incident.time, ...chain.flatMap((e) => [e.planned, e.actual])]);
      x = [from - HOUR / 3, to + HOUR / 3];
    }
    incidents.value = picked ?? "";
    hours.disabled = Boolean(incident);
    story.textContent = incident ? chainStory(view.day, incident) : "";
    const { xaxis, yaxis } = ticks(view, plot, x, y);
    const data = graphTraces(view, picked);
    key.replaceChildren(...data.map(keyEntry));
    return draw(plot, {
      data,
      layout: {
        showlegend: false,
        xaxis: { ...xaxis, range: x, zeroline: false },
        yaxis: { ...yaxis, range: y, zeroline: false },
      },
    });
  }

  // An incident takes the reader to the corridor that shows most of its chain.
  function pick(number) {
    picked = number;
    if (number === null) return render();
    const chain = chainOf(view.day, number), { station } = view.day.incidents[number];
    const shares = network.corridors.map(({ stations }) => (
      stations.includes(station) ? chain.filter((e) => stations.includes(e.station)).length : -1
    ));
    const most = Math.max(...shares);
    return shares[chosen.corridor] === most ? render() : choose({ corridor: shares.indexOf(most) });
  }

  follow(card, (next) => {
    if (next.day !== view?.day || !next.places.has(next.day.incidents[picked]?.station)) picked = null;
    view = next;
    const { options, first } = hourOptions(view, plot);
    windows = options;
    hours.replaceChildren(...options.map(({ name }) => new Option(name)));
    hours.selectedIndex = first;
    const found = view.day.incidents;
    incidents.replaceChildren(
      new Option(found.length ? `Pick one of the ${found.length} costliest` : "None traced on this day", ""),
      ...found.map((incident) => new Option(incidentName(incident, view.day), incident.number)),
    );
    incidents.disabled = !found.length;
    hint.textContent = [
      view.stretches.length ? "" : "No train ran on this corridor on this day.",
      view.corridor.in_km
        ? "Stations are spaced by km."
        : "There are no km, so the stations' order comes from the runs and their spacing from planned running time.",
    ].join(" ");
    render();
  });
  hours.addEventListener("change", render);
  incidents.addEventListener("change", () => pick(incidents.value === "" ? null : Number(incidents.value)));
  // In dense traffic the point that Plotly reports is often a train's, beside the diamond.
  plot.on("plotly_click", ({ points: [{ x, y, xaxis, yaxis }] }) => {
    const away = ({ time, station }) => Math.hypot(
      xaxis.d2p(time) - xaxis.d2p(x), yaxis.d2p(view.places.get(station)) - yaxis.d2p(y),
    );
    const [nearest] = view.day.incidents.filter((i) => away(i) < CLICK_PX)
      .sort((a, b) => away(a) - away(b));
    if (nearest) pick(nearest.number === picked ? null : nearest.number);
  });
  plot.on("plotly_relayout", (change) => {
    if (!Object.keys(change).some((key) => key.includes("range"))) return;
    const { xaxis, yaxis } = asText(ticks(view, plot, plot.layout.xaxis.range, plot.layout.yaxis.range));
    Plotly.relayout(plot, {
      "xaxis.tickvals": xaxis.tickvals, "xaxis.ticktext": xaxis.ticktext,
      "yaxis.tickvals": yaxis.tickvals, "yaxis.ticktext": yaxis.ticktext,
    });
  });
  return pick;
}

for (const card of document.querySelectorAll("#graph")) {
  let pick;
  const start = () => (pick ??= startGraph(card));
  whenNear(card, start);
  // The first screen's incident is the first of its day.
  document.querySelector("header a[href='#train-graph']")?.addEventListener("click", () => {
    start();
    choose({ date: network.day });
    if (loadDay(network.day).incidents.length) pick(0);
  });
}
