// Charts: one look for all, drawn only when they come near the screen.

const narrow = () => innerWidth < 640;
const dataIn = (parent) => JSON.parse(parent.querySelector("script").textContent);

// Text is only ever set as text, so a name in a user's file cannot become markup.
function make(tag, className, ...children) {
  const element = document.createElement(tag);
  if (className) element.className = className;
  element.append(...children);
  return element;
}

function whenNear(element, start) {
  const watcher = new IntersectionObserver((seen) => {
    if (seen.some((entry) => entry.isIntersecting)) begin();
  }, { rootMargin: "250px" });
  const begin = () => {
    watcher.disconnect();
    removeEventListener("beforeprint", begin);
    start();
  };
  watcher.observe(element);
  addEventListener("beforeprint", begin);
}

// Plotly reads tags and links in any label, so everything but our own templates is escaped.
function asText(value, key) {
  if (key === "hovertemplate") return value;
  if (typeof value === "string") {
    return value.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;")
      .replaceAll("\n", "<br>");
  }
  if (Array.isArray(value)) return value.map((item) => asText(item));
  if (value === null || typeof value !== "object") return value;
  return Object.fromEntries(Object.entries(value).map(([k, item]) => [k, asText(item, k)]));
}

const clipped = (text, most) => (text.length > most ? `${text.slice(0, most - 1)}…` : text);

// On a phone, a city's name before nearly every station would leave no room for the rest.
function unprefixed(names) {
  const prefixes = names.map((name) => name.match(/^[^ -]+[ -](?=\S{3})/)?.[0].slice(0, -1));
  const isCommon = (prefix) => prefixes.filter((p) => p === prefix).length > Math.max(4, 0.8 * names.length);
  const cut = (name, i) => (prefixes[i] && isCommon(prefixes[i]) ? name.slice(prefixes[i].length + 1) : name);
  return narrow() ? names.map(cut) : names;
}

// A label on at most so many lines.
function wrapped(text, width, lines) {
  const end = text.lastIndexOf(" ", width);
  if (lines === 1 || text.length <= width || end < 1) return clipped(text, width);
  return `${text.slice(0, end)}\n${wrapped(text.slice(end + 1), width, lines - 1)}`;
}

function draw(plot, { data, layout }) {
  // A finger on a chart should scroll the page.
  const fixedrange = matchMedia("(pointer: coarse)").matches;
  const letters = Math.floor(plot.clientWidth / 15);
  const labels = (names, lines) => (lines === 1 ? unprefixed(names) : names)
    .map((name) => wrapped(name, letters, lines));
  const axis = ({ lines, ...own }) => ({
    automargin: true, gridcolor: "#edf0f2", zerolinecolor: "#b9c1ca", fixedrange, ...own,
    title: { standoff: 8, font: { size: 12 }, ...own.title },
    ...(lines && { ticktext: labels(own.ticktext, lines) }),
  });
  const look = {
    font: { family: getComputedStyle(plot).fontFamily, size: narrow() ? 11 : 12, color: "#56616d" },
    margin: { l: 8, r: 12, t: 10, b: 8, pad: 4 },
    legend: {
      orientation: "h", traceorder: "normal",
      x: 0, xref: "container", xanchor: "left", y: 1, yref: "container", yanchor: "top",
    },
    hovermode: "closest",
    hoverlabel: { bgcolor: "#fff", bordercolor: "#b9c1ca", font: { color: "#1d2630" }, align: "left" },
    ...(fixedrange && { dragmode: false }),
    ...layout,
    xaxis: axis(layout.xaxis),
    yaxis: axis(layout.yaxis),
  };
  // A map keeps its shape, so a narrow one has no use for its full height.
  const tallest = layout.yaxis.scaleanchor ? 1.4 * plot.clientWidth : Infinity;
  if (layout.height) plot.style.height = `${Math.min(layout.height, tallest)}px`;
  delete look.height;
  look.height = plot.clientHeight;
  const config = { displayModeBar: false, responsive: true, showTips: false, doubleClick: "reset" };
  return Plotly.react(plot, asText(data), asText(look), config);
}

for (const card of document.querySelectorAll(".chart")) {
  whenNear(card, () => {
    const views = dataIn(card), choice = card.querySelector("select");
    const show = () => draw(card.querySelector(".plot"), views[choice?.selectedIndex ?? 0]);
    choice?.addEventListener("change", show);
    show();
  });
}
