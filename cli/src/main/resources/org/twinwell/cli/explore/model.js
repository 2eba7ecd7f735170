// The sliders of the model, and its potential.

import {Chart, extent} from "./chart.js";
import {find, lettering, make, plain} from "./dom.js";
import {Section} from "./section.js";
import * as view from "./view.js";

/** @typedef {import("./types.js").Shape} Shape */

/** A slider reaches from 0 to so many times its first value. Its field takes any number. */
const REACH = 2.5;
const SLIDER_STEPS = 250;
/** A slider that rests this long, in ms, is followed before it is let go. */
const REST_MILLIS = 120;
/** The potential is drawn to so many times the depth of its wells. */
const HEADROOM = 2.2;

export class ModelPane {
  /** @param {import("./types.js").Setup} setup @param {(shape: Shape) => void} onResult */
  constructor(setup, onResult) {
    /** @type {Section<Shape & {preview?: boolean}>} */
    this.section = new Section("model", shape => {
      this.draw(shape);
      onResult(shape);
    });
    this.chart = new Chart(find(".chart", this.section.element),
      [...plain("Potential against "), ...setup.labels.y.map(run =>
        ({...run, text: run.text.replace(/^(Relative d|D)is/, "dis")}))], null);
    this.setters = setup.sliders.map(slider => this.add(slider));
    find("#reset").addEventListener("click", () => view.change(
      Object.fromEntries(Object.keys(view.model(view.current())).map(name => [name, null]))));
  }

  /**
   * Returns what sets its two inputs to a view.
   * @param {import("./types.js").Slider} slider
   */
  add(slider) {
    const name = `m.${slider.name}`;
    const far = REACH * slider.value || 1;
    const label = Object.assign(make("label", "", ...lettering(slider.label)), {htmlFor: name});
    const field = Object.assign(make("input"), {type: "number", step: "any", id: name});
    const range = Object.assign(make("input"), {
      type: "range", min: Math.min(0, far), max: Math.max(0, far),
      step: Math.abs(far) / SLIDER_STEPS, ariaLabel: label.textContent,
    });
    let timer = 0;
    // One drag is one step of the history.
    let dragging = false;
    const commit = () => {
      clearTimeout(timer);
      view.change({[name]: field.value || null}, dragging);
      dragging = true;
    };
    range.addEventListener("input", () => {
      field.value = String(Number(range.valueAsNumber.toPrecision(4)));
      clearTimeout(timer);
      timer = setTimeout(commit, REST_MILLIS);
    });
    for (const input of [range, field]) {
      input.addEventListener("change", () => {
        commit();
        dragging = false;
      });
    }
    find("#sliders").append(make("div", "slider", label, range, field));
    return /** @param {import("./types.js").Fields} fields */ fields => {
      field.value = fields[name] || String(Number(slider.value.toPrecision(6)));
      range.value = field.value;
    };
  }

  /** @param {import("./types.js").Fields} fields */
  show(fields) {
    this.setters.forEach(set => set(fields));
    this.section.show(view.model(fields));
  }

  /** @param {Shape} shape */
  draw(shape) {
    const ys = shape.y.filter((_, i) => shape.potential[i] !== null);
    const energies = /** @type {number[]} */ (shape.potential.filter(each => each !== null));
    const [lo, hi] = extent(energies);
    const between = energies.filter((_, i) =>
      ys[i] >= shape.wells[0] && ys[i] <= shape.wells[shape.wells.length - 1]);
    const top = shape.wells.length > 1 && between.length > 2 ?
      lo + HEADROOM * (Math.max(...between) - lo) : hi;
    this.chart.draw(extent(shape.y), extent([lo, top], 0.1), () => {
      this.chart.line(ys, energies, "#2f6fb0", 2);
      this.chart.dots(shape.wells.map(well => [well, energies[d3.bisectCenter(ys, well)]]), "#fff");
    });
    find("#caption").replaceChildren(...lettering(shape.caption));
  }
}
