// Builds elements, and brings those on screen up to date. Text is only ever set as text.

function fill(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== false && value != null) element.setAttribute(name, value);
  }
  element.append(...children.flat(Infinity).filter(Boolean));
  return element;
}

/** h("td.number", {title: "…"}, "text", child, [more]). The attributes may be left out. */
export function h(selector, ...rest) {
  const [tag, ...classes] = selector.split(".");
  const attributes = rest[0]?.constructor === Object ? rest.shift() : {};
  return fill(document.createElement(tag), { class: classes.join(" ") || null, ...attributes }, rest);
}

export function svg(tag, attributes, ...children) {
  return fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

/** Changes only what differs, so that focus, a selection and a click under way all survive. */
export function show(parent, wanted) {
  wanted.forEach((fresh, index) => {
    const old = parent.childNodes[index];
    if (!old) parent.append(fresh);
    else if (old.nodeName !== fresh.nodeName) old.replaceWith(fresh);
    else if (!old.isEqualNode(fresh)) update(old, fresh);
  });
  while (parent.childNodes.length > wanted.length) parent.lastChild.remove();
}

function update(old, fresh) {
  if (old.nodeType === Node.TEXT_NODE) {
    old.data = fresh.data;
    return;
  }
  for (const name of old.getAttributeNames()) if (!fresh.hasAttribute(name)) old.removeAttribute(name);
  for (const { name, value } of fresh.attributes) if (old.getAttribute(name) !== value) old.setAttribute(name, value);
  show(old, [...fresh.childNodes]);
}

/** `columns` are classes, by title. On a phone the titles move into the cells. */
export function table(kind, columns, rows) {
  const titles = Object.entries(columns).map(([title, classes]) => h(`th.${classes}`, { scope: "col" }, title));
  return h(`table.card.${kind}`, h("thead", h("tr", titles)), h("tbody", rows));
}

export const empty = (text) => h("p.card.empty", text);

export function copyButton(text, what) {
  const icon = svg("svg", { viewBox: "0 0 16 16", "aria-hidden": "true" },
    svg("path", { d: "M5.5 5.5h8v8h-8zM10.5 3.5v-1h-8v8h1" }));
  return h("button.copy", { type: "button", "data-copy": text, title: `Copy the ${what}`, "aria-label": `Copy ${text}` }, icon);
}

/** navigator.clipboard is missing outside a secure context, and may refuse within one. */
export async function copy(text) {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    const focused = document.activeElement;
    const field = h("textarea.offscreen", { readonly: "" }, text);
    document.body.append(field);
    field.select();
    const done = document.execCommand("copy");
    field.remove();
    focused?.focus();
    return done;
  }
}
