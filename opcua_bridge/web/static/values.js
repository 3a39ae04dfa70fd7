// One page of the live table. A row opens to show its description and its trend.

import { copyButton, empty, h, table } from "./dom.js";
import { breakable, number, span } from "./format.js";
import { linkWith } from "./place.js";
import { trendPanel } from "./trend.js";

const COLUMNS = { Point: "point", Value: "value", Status: "status", Age: "age", NodeId: "node" };

export function valuesView({ rows, total, first, pageSize }, options, redraw) {
  const page = first / pageSize;
  const step = (label, to, possible) =>
    possible ? h("a.pill", { href: linkWith({ page: to, point: "" }) }, label) : h("span.pill.off", label);
  const pager = () => total > pageSize &&
    h("span.pager", step("Previous", page - 1, page > 0), step("Next", page + 1, first + pageSize < total));
  const count = total > pageSize ? `${number(first + 1)} to ${number(first + rows.length)} of ${number(total)}` : number(total);
  return [
    h("div.toolbar",
      options.owner && h("a.pill.on", { href: linkWith({ owner: "", page: "" }), title: "Show all devices" }, `${options.owner} ×`),
      h("span.quiet.count", `${count} ${total === 1 ? "point" : "points"}`),
      pager()),
    rows.length ? table("values", COLUMNS, rows.map((row) => rowsOf(row, options, redraw))) : empty("No point matches."),
    h("div.toolbar", pager()),
  ];
}

function rowsOf(row, options, redraw) {
  const open = row.id === options.point;
  return [
    h(`tr.${row.level}${open ? ".open" : ""}`, { "data-id": row.id },
      h("td.point",
        h("a", { href: linkWith({ point: open ? "" : row.id }), "aria-expanded": String(open) },
          !options.owner && h("span.quiet", `${row.owner} `), row.name)),
      h("td.value", h("b", row.value || "–"), h("span.unit", row.unit)),
      h("td.status", breakable(row.status)),
      h("td.age.quiet", row.age != null && span(row.age)),
      h("td.node", h("div", h("code.quiet", row.nodeId), copyButton(row.nodeId, "NodeId")))),
    open && h("tr.detail",
      h("td", { colspan: Object.keys(COLUMNS).length },
        row.trend ? trendPanel(row, options, redraw) : h("p.quiet", [row.description, "No trend is kept."].filter(Boolean).join(". ")))),
  ];
}
