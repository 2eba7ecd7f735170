// One start: its time series, and its phase portrait over the attractor.

import {Chart, extent} from "./chart.js";
import {find, lettering, number, plain} from "./dom.js";
import {Section} from "./section.js";

/** @typedef {import("./types.js").BasinGrid} BasinGrid */
/** @typedef {import("./types.js").Series} Series */

const SHOWN_PERIODS = 40;
/** A run has reached an attractor if it ends this near, over the size of its motion. */
const REACHED = 0.03;

export class MotionPane {
  /** @param {import("./types.js").Setup} setup */
  constructor(setup) {
    this.setup = setup;
    /** @type {BasinGrid | null} */
    this.basins = null;
    /** @type {Section<Series>} */
    this.section = new Section("motion", () => this.draw());
    this.series = new Chart(find("#series"), plain("Time (wave periods)"), setup.labels.y);
    this.portrait = new Chart(find("#portrait"), setup.labels.y, setup.labels.v);
  }

  /**
   * It waits for the basins, whose step it takes.
   * @param {import("./types.js").Fields} fields
   * @param {import("./types.js").Fields} wave
   * @param {BasinGrid | null} basins
   */
  show(fields, wave, basins) {
    this.basins = basins;
    for (const selector of [".pair", ".actions"]) {
      find(selector, this.section.element).hidden = !fields.y;
    }
    find("#fate").textContent = fields.y ? "" : "Click the basins to run a start.";
    this.section.show(fields.y && basins ?
      {...wave, y: fields.y, v: fields.v || "", steps: String(basins.steps)} : null);
    this.section.element.classList.toggle("stale", this.section.result === null);
    this.draw();
  }

  /**
   * The attractor that has a strobe point at the end of a run.
   * @param {Series} run
   */
  reached(run) {
    const [ys, vs, last] = [extent(run.y), extent(run.v), run.y.length - 1];
    const distances = (this.basins ? this.basins.attractors : []).map(found => ({
      found,
      distance: Math.min(...found.strobe.map(([y, v]) =>
        Math.hypot((y - run.y[last]) / (ys[1] - ys[0]), (v - run.v[last]) / (vs[1] - vs[0])))),
    })).sort((one, other) => one.distance - other.distance);
    return distances.length > 0 && distances[0].distance < REACHED ? distances[0].found : null;
  }

  draw() {
    const run = this.section.result;
    if (run === null) {
      return;
    }
    const found = run.power === null ? null : this.reached(run);
    const end = run.t[run.t.length - 1];
    const early = run.t.filter(time => time <= SHOWN_PERIODS).length;
    const late = run.t.filter(time => time < end - Math.min(run.settled, SHOWN_PERIODS)).length;
    this.series.draw([0, Math.min(end, SHOWN_PERIODS)], extent(run.y.slice(0, early), 0.05), () =>
      this.series.line(run.t.slice(0, early), run.y, "#1a1a1a", 1));
    this.portrait.draw(extent(run.y, 0.06), extent(run.v, 0.06), () => {
      this.portrait.line(run.y.slice(0, late + 1), run.v, "#a4a8ad", 0.7);
      this.portrait.line(run.y.slice(late), run.v.slice(late), found ? found.colour : "#1a1a1a",
        found && found.period > 0 ? 2.5 : 0.7);
      if (found) {
        this.portrait.dots(found.strobe, found.period ? "#fff" : "#1a1a1a", found.period ? 4 : 0.8);
      }
    });
    const power = `, with power ${number(run.power)}${this.setup.si ? " W" : ""}.`;
    find("#fate").replaceChildren(`From (${number(run.y[0])}, ${number(run.v[0])}) `,
      ...run.power === null ? ["it diverges."] : found ?
        ["it reaches ", ...lettering(found.name), power] :
        [`it has reached no attractor in ${Math.round(end)} periods.`]);
  }
}
