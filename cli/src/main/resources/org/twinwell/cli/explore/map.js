// The design map.

import {Chart, extent} from "./chart.js";
import {find, lettering, make, number, swatch} from "./dom.js";
import {Picker} from "./picker.js";
import {Section} from "./section.js";
import * as view from "./view.js";

/** @typedef {import("./types.js").MapGrid} MapGrid */
/** @typedef {import("./types.js").Pair} Pair */

const UNDECIDED = 32;

export class MapPane {
  /** @param {import("./types.js").Setup} setup */
  constructor(setup) {
    this.setup = setup;
    /** @type {import("./types.js").Kind[]} */
    this.kinds = [];
    /** @type {Section<MapGrid>} */
    this.section = new Section("map", () => this.draw());
    const {element} = this.section;
    this.chart = new Chart(find(".chart", element), setup.labels.omega, setup.labels.level);
    this.chart.top = setup.si ? 22 : this.chart.top;
    const whole = () => view.change({levels: null, omegas: null});
    this.picker = new Picker(this.chart, {
      point: at => this.point(at),
      choose: ([omega, level]) => view.change({
        omega: view.rounded(omega, this.chart.x.domain()),
        level: view.rounded(level, this.chart.y.domain()),
      }),
      // There is no wave below these.
      zoom: (xs, ys) => view.change({
        omegas: view.spell([xs[0] > 0 ? xs[0] : setup.omegas[0] / 2, xs[1]]),
        levels: view.spell([Math.max(0, ys[0]), ys[1]]),
      }),
      whole,
    });
    this.section.on(".whole", whole);
    this.choices = [...element.querySelectorAll("input")];
    this.choices.forEach(choice =>
      choice.addEventListener("change", () => view.change({show: choice.value})));
  }

  /** @param {import("./types.js").Fields} fields @param {Pair} wave */
  show(fields, wave) {
    this.section.picture = fields.show === "power" ? "power" : "map";
    this.choices.forEach(choice => {
      choice.checked = (choice.value === "power") === (fields.show === "power");
    });
    find(".whole", this.section.element).toggleAttribute("disabled", !fields.levels);
    this.section.show({
      ...view.model(fields),
      level: fields.levels || this.setup.levels.map(end => number(end)).join(":"),
      omega: fields.omegas || this.setup.omegas.map(end => number(end)).join(":"),
    });
    this.picker.mark(wave);
    this.draw();
  }

  /** @param {number} bits */
  parts(bits) {
    return this.kinds.filter(kind => kind.bit & (bits || UNDECIDED));
  }

  draw() {
    const grid = this.section.result;
    if (grid === null || this.kinds.length === 0) {
      return;
    }
    const {scale, labels} = this.setup;
    const top = Math.max(Number.MIN_VALUE, ...grid.power.map(power => power || 0));
    const colours = grid.regimes.map((bits, cell) => {
      const power = grid.power[cell];
      return this.section.picture === "power" && power !== null ?
        [scale[Math.max(0, Math.round((scale.length - 1) * power / top))]] :
        this.parts(bits).map(kind => kind.colour);
    });
    this.chart.draw(extent(grid.omegas), extent(grid.levels), () => {
      this.chart.cells(grid.omegas, grid.levels, cell => colours[cell]);
      grid.band.forEach(edge => this.chart.line(edge, grid.levels, "#1a1a1a", 1.6));
      if (this.setup.si) {
        this.chart.periodsAbove();
      }
      this.picker.mark(this.picker.chosen);
    });
    const found = this.parts(grid.regimes.reduce((all, bits) => all | bits, 0));
    const mixed = colours.find(parts => parts.length > 1);
    find("#legend").replaceChildren(...this.section.picture === "power" ?
      [make("li", "", ...lettering(labels.power), ", expected over the basins: 0",
        swatch(`linear-gradient(to right, ${scale})`, "swatch scale"), number(top, 3))] :
      [...found.map(kind => make("li", "", swatch(kind.colour), ...lettering(kind.name))),
        ...mixed ? [make("li", "", swatch("repeating-linear-gradient(135deg, " +
          `${mixed[0]} 0 3px, ${mixed[1]} 3px 6px)`), "stripes: they coexist")] : []],
    ...grid.band.length > 0 ?
      [make("li", "", swatch("#1a1a1a", "swatch line"), "effective bandwidth")] : []);
  }

  /** @param {Pair | null} at */
  point(at) {
    const grid = this.section.result;
    let text = "";
    if (grid !== null && at !== null) {
      const [column, row] = [d3.bisectCenter(grid.omegas, at[0]),
        d3.bisectCenter(grid.levels, at[1])];
      const cell = row * grid.omegas.length + column;
      const {si} = this.setup;
      text = `${this.parts(grid.regimes[cell]).map(kind => kind.words).join(" and ")}; ` +
        `power ${number(grid.power[cell], 3)}${si ? " W" : ""}, at ` + (si ?
        `${number(2 * Math.PI / grid.omegas[column], 3)} s and ${number(grid.levels[row], 3)} m` :
        `frequency ${number(grid.omegas[column], 3)}, amplitude ${number(grid.levels[row], 3)}`);
    }
    find(".pointed", this.section.element).textContent = text;
  }
}
