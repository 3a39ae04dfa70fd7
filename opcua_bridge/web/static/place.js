// Where the visitor is: a view and its options, kept in the address so that Back and bookmarks work.

const VIEWS = ["overview", "values", "writes", "clients", "frames"];

export function here() {
  const [view, query] = location.hash.slice(1).split("?");
  const options = Object.fromEntries(new URLSearchParams(query));
  return { view: VIEWS.includes(view) ? view : "overview", options };
}

export function query(options) {
  const text = new URLSearchParams(Object.entries(options).filter(([, value]) => value)).toString();
  return text && `?${text}`;
}

export const linkTo = (view, options = {}) => `#${view}${query(options)}`;

export function linkWith(changes) {
  const { view, options } = here();
  return linkTo(view, { ...options, ...changes });
}

/** Resolves to the bridge's answer, or rejects with what to tell the visitor. */
export async function ask(what, options, seconds) {
  // Built from the origin: fetch refuses an address that has a user and a password in it.
  const address = new URL(`api/${what}${query(options)}`, location.origin + location.pathname);
  const response = await fetch(address, { signal: AbortSignal.timeout(seconds * 1000) });
  if (response.ok) return response.json();
  throw Object.assign(new Error(await response.text()), { status: response.status });
}
