// A point's history. A value holds until the next one, and nothing is drawn across a gap.

import { h, svg } from "./dom.js";
import { clock, day } from "./format.js";
import { ask, linkWith } from "./place.js";

const SPANS = { "10 min": 600, "1 h": 3600, "24 h": 86400, "7 days": 604800 };
const WIDTH = 1000;
const HEIGHT = 100;

let shown = { key: null };

export function trendPanel(row, options, redraw) {
  const seconds = Object.values(SPANS).find((each) => each === Number(options.span)) ?? SPANS["10 min"];
  const key = `${row.id} ${seconds}`;
  if (shown.key !== key) shown = { key, due: 0 };
  if (performance.now() >= shown.due) fetchTrend(shown, row.id, seconds, redraw);
  const spans = Object.entries(SPANS).map(([label, each]) =>
    h(`a.pill${each === seconds ? ".on" : ""}`, { href: linkWith({ span: each }) }, label));
  return [
    h("div.toolbar", h("span.quiet", row.description), h("span.pager", spans)),
    shown.trend ? chart(shown.trend) : h("p.chart.quiet", shown.error ?? "Reading history…"),
  ];
}

async function fetchTrend(state, point, seconds, redraw) {
  state.due = Infinity;
  try {
    state.trend = await ask("trend", { point, seconds }, 20);
  } catch (error) {
    state.trend = null;
    state.error = error.status ? error.message : "History does not answer.";
  }
  state.due = performance.now() + Math.min(Math.max(seconds / 300, 2), 60) * 1000;
  redraw();
}

/** Round numbers that enclose the values. */
function scale(low, high) {
  const reach = high - low || Math.abs(high) / 10 || 1;
  const magnitude = 10 ** Math.floor(Math.log10(reach / 4));
  const step = magnitude * [1, 2, 5, 10].find((factor) => factor * magnitude >= reach / 4);
  const flat = high === low ? 1 : 0;
  const ticks = [];
  for (let n = Math.ceil(high / step) + flat; n >= Math.floor(low / step) - flat && ticks.length < 9; n--) {
    ticks.push(Number((n * step).toPrecision(12)));
  }
  return ticks;
}

function chart({ start, end, steps, unit }) {
  const known = steps.filter(([, low]) => low != null);
  if (!known.length) return h("p.chart.quiet", "No Good value was recorded in this time.");
  const low = Math.min(...known.map((step) => step[1]));
  const high = Math.max(...known.map((step) => step[2]));
  const ticks = scale(low, high);
  const x = (time) => (WIDTH * (Math.max(time, start) - start) / (end - start)).toFixed(1);
  const y = (value) => (HEIGHT * (ticks[0] - value) / (ticks[0] - ticks.at(-1))).toFixed(1);
  let gaps = "";
  let line = "";
  let joined = false;
  steps.forEach(([time, least, most, last, gap], index) => {
    const until = x(steps[index + 1]?.[0] ?? Math.min(time + (steps[1]?.[0] - steps[0][0] || 0), end));
    if (gap) gaps += `M${x(time)} 0H${until}V${HEIGHT}H${x(time)}Z`;
    if (least != null) {
      line += `${joined && !gap ? "L" : "M"}${x(time)} ${y(last === least ? most : least)}`;
      line += `V${y(most)}V${y(last)}${gap ? "" : `H${until}`}`;
    }
    joined = !gap;
  });
  const label = (time) => (end - start > 43200 ? `${day(time).slice(5)} ${clock(time).slice(0, 5)}` : clock(time));
  const summary = `From ${Number(low)} to ${Number(high)} ${unit}`.trim();
  return [
    h("div.chart",
      h("div.ticks.quiet", ticks.map((tick) => h("span", String(tick)))),
      svg("svg", { viewBox: `0 0 ${WIDTH} ${HEIGHT}`, preserveAspectRatio: "none", role: "img", "aria-label": summary },
        svg("path", { class: "gap", d: gaps }),
        svg("path", { class: "grid", d: ticks.map((tick) => `M0 ${y(tick)}H${WIDTH}`).join("") }),
        svg("path", { class: "line", d: line })),
      h("div.times.quiet", [start, (start + end) / 2, end].map((time) => h("span", label(time))))),
    h("p.quiet.legend", summary, gaps && [h("span.swatch"), "no Good value"]),
  ];
}
