// The basins under the chosen wave, and their table.

import {Chart, extent} from "./chart.js";
import {find, lettering, make, number, percent, plain, swatch} from "./dom.js";
import {Picker} from "./picker.js";
import {Section} from "./section.js";
import * as view from "./view.js";

/** @typedef {import("./types.js").BasinGrid} BasinGrid */
/** @typedef {import("./types.js").Pair} Pair */

/** The bits of the kinds whose labels come before the attractors'. */
const WITHOUT_ATTRACTOR = [64, 32];

/** What stands in until the model has come. */
const UNKNOWN = {name: plain(""), colour: "#ffffff"};

export class BasinsPane {
  /** @param {import("./types.js").Setup} setup @param {() => void} onResult */
  constructor(setup, onResult) {
    this.setup = setup;
    /** @type {import("./types.js").Kind[]} */
    this.kinds = [];
    /** A character for each start, whose code is its row of `entries`. */
    this.codes = "";
    /** @type {Section<BasinGrid>} */
    this.section = new Section("basins", grid => {
      this.codes = atob(grid.labels);
      this.draw();
      onResult();
    });
    this.chart = new Chart(find(".chart", this.section.element), setup.labels.y, setup.labels.v);
    const whole = () => view.change({ys: null, vs: null});
    this.picker = new Picker(this.chart, {
      point: at => this.point(at),
      choose: ([y, v]) => view.change({
        y: view.rounded(y, this.chart.x.domain()), v: view.rounded(v, this.chart.y.domain()),
      }),
      zoom: (ys, vs) => view.change({ys: view.spell(ys), vs: view.spell(vs)}),
      whole,
    });
    this.section.on(".whole", whole);
    find("#power-heading").append(...lettering(setup.labels.power));
    find("#period").hidden = !setup.si;
    if (setup.si) {
      find("#level-name").append(" (m)");
      find("#omega-name").append(" (rad/s)");
    }
    this.inputs = [...find("#wave").querySelectorAll("input")];
    this.inputs.forEach(input => input.addEventListener("change", () => {
      if (input.reportValidity()) {
        view.change(input.name === "period" ?
          {omega: String(Number((2 * Math.PI / input.valueAsNumber).toPrecision(9)))} :
          {[input.name]: input.value});
      }
    }));
  }

  /** @param {import("./types.js").Fields} fields @param {import("./types.js").Fields} wave */
  show(fields, wave) {
    const period = String(Number((2 * Math.PI / Number(wave.omega)).toPrecision(4)));
    /** @type {import("./types.js").Fields} */
    const values = {...wave, period};
    for (const input of this.inputs) {
      input.value = values[input.name];
    }
    find(".whole", this.section.element).toggleAttribute("disabled", !fields.ys);
    this.section.show({...wave, ...fields.ys ? {y: fields.ys, v: fields.vs || ""} : {}});
    this.picker.mark(fields.y ? [Number(fields.y), Number(fields.v)] : null);
  }

  /**
   * What each label stands for.
   * @param {BasinGrid} grid
   */
  entries(grid) {
    const others = WITHOUT_ATTRACTOR.map((bit, i) => {
      const kind = this.kinds.find(each => each.bit === bit) || UNKNOWN;
      return {...kind, fraction: [grid.diverged, grid.undecided][i], power: null};
    });
    return [...others, ...grid.attractors];
  }

  draw() {
    const grid = this.section.result;
    if (grid === null) {
      return;
    }
    const {codes} = this;
    const entries = this.entries(grid);
    const colours = entries.map(entry => [entry.colour]);
    this.chart.draw(extent(grid.y), extent(grid.v), () => {
      this.chart.cells(grid.y, grid.v, cell => colours[codes.charCodeAt(cell)]);
      grid.attractors.forEach(found => found.period > 0 ?
        this.chart.dots(found.strobe, "#fff") : this.chart.dots(found.strobe, "#1a1a1a", 0.8));
      this.picker.mark(this.picker.chosen);
    });
    const rows = [...grid.attractors, ...entries.slice(0, 2).filter(entry => entry.fraction > 0)];
    find("#attractors").replaceChildren(...rows.map(entry => make("tr", "",
      make("td", "", swatch(entry.colour), ...lettering(entry.name)),
      make("td", "", percent(entry.fraction)), make("td", "", number(entry.power)))));
  }

  /** @param {Pair | null} at */
  point(at) {
    const grid = this.section.result;
    const place = find(".pointed", this.section.element);
    if (grid === null || at === null) {
      place.replaceChildren();
      return;
    }
    const cell = d3.bisectCenter(grid.v, at[1]) * grid.y.length + d3.bisectCenter(grid.y, at[0]);
    place.replaceChildren(`From (${number(at[0], 3)}, ${number(at[1], 3)}): `,
      ...lettering(this.entries(grid)[this.codes.charCodeAt(cell)].name));
  }
}
