// Requests to the server.

import {find} from "./dom.js";

/** @typedef {import("./types.js").Fields} Fields */

const PING_MILLIS = 2000;
const page = Math.random().toString(36).slice(2);
let turn = 0;

/**
 * The path of this file holds the token.
 * @param {string} kind
 * @param {Fields} fields
 */
function address(kind, fields = {}) {
  return new URL(`api/${kind}?${new URLSearchParams(fields)}`, import.meta.url);
}

/** @param {boolean} gone */
function showGone(gone) {
  find("#gone").hidden = !gone;
}

/** @returns {Promise<import("./types.js").Setup>} */
export async function setup() {
  const timer = setInterval(async () => {
    const response = await fetch(address("status")).catch(() => null);
    if (response === null || !response.ok) {
      clearInterval(timer);
      showGone(true);
    }
  }, PING_MILLIS);
  return (await fetch(address("setup"))).json();
}

/**
 * The results of a request as they come, from coarse to fine.
 * @template Result
 * @param {string} kind
 * @param {Fields} fields
 * @param {AbortSignal} signal
 * @param {(result: Result) => void} onResult
 * @param {(share: number) => void} onProgress
 */
export async function ask(kind, fields, signal, onResult, onProgress) {
  turn += 1;
  const response = await fetch(address(kind, {...fields, page, turn: String(turn)}), {signal});
  if (!response.ok || response.body === null) {
    throw new Error(await response.text());
  }
  const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
  let rest = "";
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    const lines = (rest + chunk.value).split("\n");
    rest = lines.pop() || "";
    for (const line of signal.aborted ? [] : lines.map(text => JSON.parse(text))) {
      if ("error" in line) {
        throw new Error(line.error);
      } else if ("progress" in line) {
        onProgress(line.progress);
      } else {
        onResult(line);
      }
    }
  }
}
