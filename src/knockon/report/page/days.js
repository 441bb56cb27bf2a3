// The recent days' runs, and the choice of day and corridor that the graph and the replay share.

const stored = (id) => JSON.parse(document.getElementById(id)?.textContent ?? "null");
const network = stored("network");

const BANDS = [
  { name: "Early", upTo: -60, colour: "#1f6fd0", ink: "#fff", width: 1.2 },
  { name: "On time", upTo: 59, colour: "#1e8449", ink: "#fff", width: 1.2 },
  { name: "1 to 5 min late", upTo: 300, colour: "#e8bd00", ink: "#1d2630", width: 1.7 },
  { name: "5 to 15 min late", upTo: 900, colour: "#f08519", ink: "#1d2630", width: 2.3 },
  { name: "Over 15 min late", upTo: Infinity, colour: "#c62222", ink: "#fff", width: 3 },
];
const VERBS = { a: "Arrived at", p: "Passed", d: "Left" };
// A run that calls at more stations than this off the corridor has gone another way.
const STRAY_STATIONS = 2;
// A step over this much of a corridor, by a run that also calls between, closes a ring.
const ROUND_THE_BACK = 0.75;

const bandOf = (delay) => BANDS.find((band) => delay <= band.upTo);
const wholeMinutes = (seconds) => Math.round(Math.abs(seconds) / 60);
const inMinutes = (s) => (Math.abs(s) < 600 ? Math.round(Math.abs(s) / 6) / 10 : wholeMinutes(s));
const signed = (s) => (wholeMinutes(s) ? `${s < 0 ? "−" : "+"}${wholeMinutes(s)}` : "0");
const stationName = (station) => network.stations[station];

function lateness(delay) {
  if (Math.abs(delay) < 60) return "on time";
  return `${inMinutes(delay)} min ${delay < 0 ? "early" : "late"}`;
}

const loadedDays = new Map();

// Times are seconds that have passed since the day's start, so a clock change bends no line.
function loadDay(date) {
  if (!loadedDays.has(date)) {
    const day = stored(`day-${date}`);
    const format = new Intl.DateTimeFormat("en-GB", { timeZone: network.zone, timeStyle: "short" });
    const clocks = new Map();
    day.clock = (seconds) => {
      const minute = Math.floor(seconds / 60);
      if (!clocks.has(minute)) clocks.set(minute, format.format((day.start + minute * 60) * 1000));
      return clocks.get(minute);
    };
    for (const run of day.runs) {
      run.events = run.station.map((station, i) => ({
        run, station, index: i, kind: run.kind[i].toLowerCase(), planned: run.planned[i],
        cancelled: run.kind[i] < "a", delay: run.delay[i], incident: run.incident?.[i] ?? null,
        actual: run.delay[i] === null ? null : run.planned[i] + run.delay[i],
      }));
    }
    loadedDays.set(date, day);
  }
  return loadedDays.get(date);
}

const placesOn = ({ stations, places }) => new Map(stations.map((s, i) => [s, places[i]]));

// Each stretch that a run makes along the corridor, as a list of its events.
function stretches(day, places) {
  const found = [], [top, bottom] = extent([...places.values()]);
  const closesRing = (from, to) => {
    const [low, high] = extent([from, to].map(({ station }) => places.get(station)));
    return high - low > ROUND_THE_BACK * (bottom - top)
      && to.run.station.some((station) => places.get(station) > low && places.get(station) < high);
  };
  for (const run of day.runs) {
    let stretch = null;
    const strayed = new Set();
    for (const event of run.events) {
      if (!places.has(event.station)) {
        if (strayed.add(event.station).size > STRAY_STATIONS) stretch = null;
        continue;
      }
      if (!stretch || closesRing(stretch.at(-1), event)) found.push((stretch = []));
      stretch.push(event);
      strayed.clear();
    }
  }
  return found.filter((events) => events.some((event) => event.station !== events[0].station));
}

// The stations to name where not all fit: the ends, then those where most trains stop.
function stationsToName(view, from, to, room) {
  const stops = new Map(view.corridor.stations.map((station) => [station, 0]));
  for (const { run, index, station, kind, planned } of view.stretches.flat()) {
    const stands = kind === "d" && planned > run.planned[index - 1];
    stops.set(station, stops.get(station) + (stands ? 2 : kind === "p" ? 0.01 : 1));
  }
  for (const end of [0, -1]) stops.set(view.corridor.stations.at(end), Infinity);
  const gap = Math.abs(to - from) / room, named = [];
  for (const [station] of [...stops].sort((a, b) => b[1] - a[1] || 0)) {
    const place = view.places.get(station);
    if (named.every((other) => Math.abs(view.places.get(other) - place) >= gap)) named.push(station);
  }
  return named;
}

const chosen = { date: network?.day, corridor: 0, watchers: [] };

function choose(change) {
  Object.assign(chosen, change);
  for (const watcher of chosen.watchers) watcher();
}

// Fills a card's two lists, and calls `show` now and whenever the choice changes in either card.
function follow(card, show) {
  const days = card.querySelector(".day"), corridors = card.querySelector(".corridor");
  days.append(...network.days.map(({ date, name }) => new Option(name, date)));
  corridors.append(...network.corridors.map(({ name }, i) => new Option(name, i)));
  days.addEventListener("change", () => choose({ date: days.value }));
  corridors.addEventListener("change", () => choose({ corridor: Number(corridors.value) }));
  const update = () => {
    days.value = chosen.date;
    corridors.value = chosen.corridor;
    const day = loadDay(chosen.date), corridor = network.corridors[chosen.corridor];
    const places = placesOn(corridor);
    show({ day, corridor, places, stretches: stretches(day, places) });
  };
  chosen.watchers.push(update);
  update();
}

function extent(numbers) {
  return numbers.reduce(([low, high], n) => [Math.min(low, n), Math.max(high, n)], [Infinity, -Infinity]);
}
