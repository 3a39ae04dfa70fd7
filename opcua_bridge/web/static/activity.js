// Writes, clients and frames.

import { copyButton, empty, h, table } from "./dom.js";
import { clock, day, number, preciseClock, span } from "./format.js";
import { linkWith } from "./place.js";

const second = (text) => text && h("div.quiet", text);

export function writesView({ writes }) {
  const rows = writes.map((write) => h(`tr.${write.level}`,
    h("td.when", clock(write.time), second(day(write.time))),
    h("td", h("code", write.point)),
    h("td", write.change),
    h("td", h("span.status", write.outcome), second(write.reason)),
    h("td", write.user, second(write.client))));
  return [
    h("h2", "Recent writes and commands"),
    rows.length ? table("writes", { Time: "when", Point: "", Change: "", Outcome: "", By: "" }, rows) : empty("Nothing has been written yet."),
  ];
}

export function clientsView({ clients, unlisted, rejected }) {
  const rows = clients.map((client) => h("tr",
    h("td", h("strong", client.application || "Unnamed"), second(client.address)),
    h("td", client.user, second(client.role)),
    h("td", { "data-title": "Security" }, client.security),
    h("td", { "data-title": "Items" }, number(client.items), second(`in ${number(client.subscriptions)} subscription${client.subscriptions === 1 ? "" : "s"}`)),
    h("td", { "data-title": "Session" }, span(client.age), second(!client.connected && "connection lost"))));
  const refusals = rejected.map((each) => h("li.warning",
    h("p", h("strong", each.name), h("span.quiet", ` from ${each.address}, ${span(each.age)} ago`)),
    h("p.status", each.reason),
    h("p.quiet", "Thumbprint ", h("code", each.thumbprint)),
    each.command && h("p.command", h("code", each.command), copyButton(each.command, "command that trusts it"))));
  return [
    h("div", refusals.length && h("section.rejected", h("h2", "Rejected certificates"), h("ul.card", refusals))),
    h("h2", "OPC UA clients"),
    rows.length ? table("clients", { Application: "", User: "", Security: "", Items: "", Session: "" }, rows) : empty("No client is connected."),
    unlisted && h("p.quiet", `and ${number(unlisted)} more`),
  ];
}

let held = null; // the frames on screen when the trace was paused

export function framesView(answer, options) {
  held = options.paused ? held ?? answer.frames : null;
  const frames = held ?? answer.frames;
  const busLink = (bus) =>
    h(`a.pill${bus === (options.bus ?? "") ? ".on" : ""}`, { href: linkWith({ bus, paused: "" }) }, bus || "All buses");
  const rows = frames.map((frame) => h(`tr.${frame.sent ? "sent" : "heard"}`,
    h("td.when.quiet", h("code", preciseClock(frame.time))),
    h("td.way", h("span.quiet", `${frame.bus} `), h("span", { title: frame.sent ? "sent" : "received" }, frame.sent ? "→" : "←")),
    h("td.meaning", frame.meaning),
    h("td.bytes.quiet", h("code", frame.bytes))));
  return [
    h("div.toolbar",
      answer.buses.length > 1 && ["", ...answer.buses].map(busLink),
      h("span.quiet", held ? "Paused: these frames are not live" : "Live, the newest first. Pause to see long frames whole"),
      h("span.pager", h(`a.pill${held ? ".on" : ""}`, { href: linkWith({ paused: held ? "" : "1" }) }, held ? "Resume" : "Pause"))),
    rows.length ? table(held ? "frames" : "frames.running", { Time: "when", Bus: "way", Meaning: "meaning", Bytes: "bytes" }, rows) : empty("Listening for frames…"),
  ];
}
