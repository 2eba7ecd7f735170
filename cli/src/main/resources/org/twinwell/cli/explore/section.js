// One part of the page with its request: its status, its messages and its buttons.

import {ask} from "./api.js";
import {find, make} from "./dom.js";

/** @typedef {import("./types.js").Fields} Fields */

const FLASH_MILLIS = 1500;

/** @template {Partial<import("./types.js").Common> & object} Result */
export class Section {
  /**
   * @param {string} kind the id of its element, and the name of its request
   * @param {(result: Result) => void} draw
   */
  constructor(kind, draw) {
    this.kind = kind;
    this.draw = draw;
    this.element = find(`#${kind}`);
    this.picture = kind;
    /** @type {Fields | null} */
    this.fields = null;
    /**
     * The latest result for those fields.
     * @type {Result | null}
     */
    this.result = null;
    this.request = new AbortController();
    this.on(".copy", button => this.copy(button));
    this.on(".save", button => this.save(button));
  }

  /** @param {string} selector @param {(button: HTMLButtonElement) => Promise<void> | void} act */
  on(selector, act) {
    for (const button of this.element.querySelectorAll(selector)) {
      button.addEventListener("click", async () => {
        try {
          await act(/** @type {HTMLButtonElement} */ (button));
        } catch (error) {
          this.fail(error);
        }
      });
    }
  }

  /**
   * Asks for a result unless it has asked for that one, and cancels what that outdates.
   * @param {Fields | null} fields null for nothing
   */
  async show(fields) {
    if (JSON.stringify(fields) === JSON.stringify(this.fields)) {
      return;
    }
    this.request.abort();
    this.request = new AbortController();
    const {signal} = this.request;
    this.fields = fields;
    this.result = null;
    this.element.querySelectorAll(".messages, .pointed").forEach(each => each.replaceChildren());
    this.state(fields === null ? "idle" : "waiting");
    try {
      if (fields !== null) {
        await ask(this.kind, fields, signal, /** @param {Result} result */ result => {
          this.take(result);
        }, share => this.status(`${this.result === null ? "computing" : "sharpening"} ` +
          `${Math.round(100 * share)}%`));
      }
    } catch (error) {
      if (!signal.aborted) {
        this.state("failed");
        this.fail(error);
      }
    }
  }

  /** @param {Result} result */
  take(result) {
    this.result = result;
    this.draw(result);
    this.state(result.preview ? "preview" : "done");
    // A preview's doubts are those of its own short horizon.
    if (!result.preview) {
      (result.warnings || []).forEach(text => this.say("warning", text));
      const notes = (result.notes || []).map(text => make("p", "", text));
      if (notes.length > 0) {
        this.say("note", make("details", "", make("summary", "", "Notes"), ...notes));
      }
    }
  }

  /** @param {"idle" | "waiting" | "preview" | "done" | "failed"} state */
  state(state) {
    this.element.dataset.state = state;
    this.element.classList.toggle("stale", state === "waiting" || state === "failed");
    this.status(state === "waiting" ? "computing" : state === "preview" ? "sharpening" : "");
  }

  /** @param {string} text */
  status(text) {
    this.element.querySelectorAll(".status").forEach(place => place.replaceChildren(text));
  }

  /** @param {string} weight @param {string | Node} text */
  say(weight, text) {
    find(".messages", this.element).append(make("li", weight, text));
  }

  /** @param {unknown} error */
  fail(error) {
    // That is what fetch throws when nothing answers.
    const text = error instanceof TypeError ? "The server did not answer." :
      error instanceof Error ? error.message : String(error);
    this.say("error", text);
  }

  /** @param {HTMLButtonElement} button */
  async copy(button) {
    const command = this.result && this.result.command;
    if (command) {
      button.title = command;
      await navigator.clipboard.writeText(command).catch(() => this.say("note", command));
      button.textContent = "Copied";
      setTimeout(() => button.replaceChildren("Copy command"), FLASH_MILLIS);
    }
  }

  /** @param {HTMLButtonElement} button */
  async save(button) {
    const name = `${this.picture}.png`;
    button.disabled = true;
    try {
      await ask("picture", {...this.fields, of: this.picture}, new AbortController().signal,
        /** @param {{png: string}} result */ result => {
          Object.assign(make("a"), {href: `data:image/png;base64,${result.png}`, download: name})
            .click();
        }, () => {});
    } finally {
      button.disabled = false;
    }
  }
}
