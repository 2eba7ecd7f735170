// Builds elements. Text always goes in as text, never as markup.

/** @typedef {import("./types.js").Run} Run */

/**
 * @param {string} selector
 * @param {ParentNode} within
 * @returns {HTMLElement}
 */
export function find(selector, within = document) {
  return /** @type {HTMLElement} */ (within.querySelector(selector));
}

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {string} className
 * @param {(Node | string)[]} children
 */
export function make(tag, className = "", ...children) {
  const element = document.createElement(tag);
  element.className = className;
  element.append(...children);
  return element;
}

/** @param {Run[]} runs */
export function lettering(runs) {
  return runs.map(run =>
    make(run.level < 0 ? "sub" : run.level > 0 ? "sup" : run.italic ? "i" : "span", "", run.text));
}

/** @param {string} text @returns {Run[]} */
export function plain(text) {
  return [{text, italic: false, level: 0}];
}

/** @param {string} background */
export function swatch(background, className = "swatch") {
  const patch = make("span", className);
  patch.style.background = background;
  return patch;
}

/**
 * To so many digits, without trailing zeros.
 * @param {number | null} value
 */
export function number(value, digits = 4) {
  return value === null ? "–" : String(Number(value.toPrecision(digits))).replace(/^-/, "−");
}

/** @param {number} fraction */
export function percent(fraction) {
  return `${number(100 * fraction, 3)}%`;
}
