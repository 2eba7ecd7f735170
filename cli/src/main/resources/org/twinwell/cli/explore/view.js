// The address holds the view, so reload and Back work. A field that is absent has its default.

/** @typedef {import("./types.js").Fields} Fields */
/** @typedef {import("./types.js").Pair} Pair */

/** @type {() => void} */
let listener = () => {};

/** @returns {Fields} */
export function current() {
  return Object.fromEntries(new URLSearchParams(location.hash.slice(1)));
}

/**
 * Sets some fields, and drops those that are null.
 * @param {Record<string, string | null>} fields
 * @param {boolean} passing whether it replaces the last step of the history
 */
export function change(fields, passing = false) {
  const next = new URLSearchParams(current());
  for (const [name, value] of Object.entries(fields)) {
    if (value === null) {
      next.delete(name);
    } else {
      next.set(name, value);
    }
  }
  history[passing ? "replaceState" : "pushState"](null, "", `#${next}`.replace(/%3A/g, ":"));
  listener();
}

/**
 * Calls a function now, and whenever the view changes.
 * @param {() => void} show
 */
export function follow(show) {
  listener = show;
  window.addEventListener("popstate", show);
  show();
}

/**
 * Those of the model's numbers.
 * @param {Fields} fields
 */
export function model(fields) {
  return Object.fromEntries(Object.entries(fields).filter(([name]) => name.startsWith("m.")));
}

/**
 * With no more digits than a pixel of a range is worth.
 * @param {number} value
 * @param {Pair} of
 */
export function rounded(value, of) {
  const decimals = Math.ceil(3 - Math.log10(of[1] - of[0]));
  return String(Number(value.toFixed(Math.max(0, Math.min(18, decimals)))));
}

/** @param {Pair} range */
export function spell(range) {
  return range.map(end => rounded(end, range)).join(":");
}
