// Asks the bridge for the present view once a second. What is on screen is live or it is not there:
// when answers stop, for whatever reason, the view is emptied and the verdict says so.

import { clientsView, framesView, writesView } from "./activity.js";
import { copy, empty, h, show } from "./dom.js";
import { clock } from "./format.js";
import { overviewView } from "./overview.js";
import { ask, here, linkWith } from "./place.js";
import { valuesView } from "./values.js";

const EVERY_MS = 1000;
const PATIENCE_S = 4;
const VIEWS = { overview: overviewView, values: valuesView, writes: writesView, clients: clientsView, frames: framesView };

const part = (id) => document.getElementById(id);
const controls = part("values-controls");
let round = 0; // an answer to an earlier round is dropped
let next, toastEnds;
let lastHeard = null; // by the bridge's clock
let lastAnswer = null;

async function refresh() {
  const mine = ++round;
  clearTimeout(next);
  if (document.hidden) return;
  const { view, options } = here();
  try {
    const answer = await ask(view, options, PATIENCE_S);
    if (mine !== round) return;
    lastAnswer = { view, answer, at: performance.now() };
    draw();
  } catch (error) {
    if (mine !== round) return;
    cutOff(error);
  }
  next = setTimeout(refresh, EVERY_MS);
}

function draw() {
  const { view, options } = here();
  if (lastAnswer?.view !== view) return;
  const { heading } = lastAnswer.answer;
  lastHeard = heading.time;
  part("name").textContent = heading.name;
  show(part("endpoint"), [new Text(heading.endpoint)]);
  part("rejected").textContent = heading.rejected;
  part("rejected").hidden = !heading.rejected;
  verdict("live", heading.level, heading.headline, heading.details.map((detail) => detail.replace(/(?<=\d) /, "\u00a0")).join(" · "));
  show(part("view"), VIEWS[view](lastAnswer.answer, options, draw).filter(Boolean));
  part("view").style.minHeight = "";
}

function verdict(contact, level, headline, details) {
  document.body.dataset.contact = contact;
  document.title = `${headline} · ${part("name").textContent}`;
  part("verdict").className = level;
  show(part("headline"), [new Text(headline)]);
  show(part("details"), [new Text(details)]);
}

function forget(...instead) {
  lastAnswer = null;
  part("rejected").hidden = true;
  part("view").style.minHeight = instead.length ? "" : `${part("view").offsetHeight}px`; // keeps the scroll position
  show(part("view"), instead);
}

function cutOff(error) {
  forget(empty("Nothing is shown while it cannot be confirmed."));
  if (error.status) {
    verdict("lost", "fault", "The bridge refuses this page", error.message);
    return;
  }
  const since = lastHeard ? `Last heard at ${clock(lastHeard)}. ` : "";
  verdict("lost", "fault", "No contact with the bridge", `${since}It is stopped, hung or out of reach. Trying again…`);
}

/** A hidden tab asks nothing, and a sleeping computer cannot: what they had is old. */
function startAfresh() {
  forget();
  verdict("none", "waiting", document.hidden ? "Paused while hidden" : "Connecting to the bridge", "");
  refresh();
}

function arrive() {
  const { view, options } = here();
  for (const link of document.querySelectorAll("nav a")) link.ariaCurrent = link.hash === `#${view}` ? "page" : null;
  controls.hidden = view !== "values";
  controls.search.value = options.search ?? "";
  controls.show.value = options.show ?? "";
  if (lastAnswer?.view !== view) show(part("view"), []);
  refresh();
}

controls.addEventListener("submit", (event) => event.preventDefault());
controls.addEventListener("input", () => {
  history.replaceState(null, "", linkWith({ search: controls.search.value, show: controls.show.value, page: "" }));
  refresh();
});

document.addEventListener("click", async (event) => {
  const text = event.target.closest("[data-copy]")?.dataset.copy;
  if (!text) return;
  show(part("toast"), [new Text((await copy(text)) ? "Copied " : "The browser refused to copy "), h("code", text)]);
  part("toast").hidden = false;
  clearTimeout(toastEnds);
  toastEnds = setTimeout(() => (part("toast").hidden = true), 2500);
});

// The browser's calendar clock is used for this alone: to notice that the page itself has stood still.
let ticked = Date.now();
setInterval(() => {
  const stoodStill = Date.now() - ticked > PATIENCE_S * 1000;
  ticked = Date.now();
  if (!lastAnswer) return;
  if (stoodStill) startAfresh();
  // A visitor who keeps typing keeps starting new rounds, of which none would ever time out.
  else if (performance.now() - lastAnswer.at > EVERY_MS + PATIENCE_S * 1000) cutOff({});
}, 250);

document.addEventListener("visibilitychange", startAfresh);
addEventListener("hashchange", arrive);
arrive();
