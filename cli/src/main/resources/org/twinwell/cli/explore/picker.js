// Pointing, choosing and zooming on a chart, by mouse or by keyboard.

/** @typedef {import("./types.js").Pair} Pair */
/**
 * @typedef {{point: (at: Pair | null) => void, choose: (at: Pair) => void,
 *   zoom: (xs: Pair, ys: Pair) => void, whole: () => void}} Actions
 */

/** A drag of fewer pixels is a click. */
const LEAST_DRAG = 6;
const KEY_STEPS = 64;
/** @type {Record<string, Pair>} */
const ARROWS = {ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1]};

export class Picker {
  /** @param {import("./chart.js").Chart} chart @param {Actions} actions */
  constructor(chart, actions) {
    this.chart = chart;
    this.actions = actions;
    /** @type {Pair | null} */
    this.chosen = null;
    /**
     * Where the keys point.
     * @type {Pair | null}
     */
    this.cursor = null;
    this.surface = chart.svg.append("g");
    this.marks = chart.svg.append("g");
    this.brush = d3.brush().on("end", ({selection, sourceEvent}) => {
      if (sourceEvent) {
        this.release(selection, sourceEvent);
      }
    });
    const surface = this.surface.node();
    surface.addEventListener("pointermove", event => actions.point(this.under(event)));
    surface.addEventListener("pointerleave", () => actions.point(null));
    chart.element.addEventListener("keydown", event => this.key(event));
  }

  /** @param {Event} event @returns {Pair} */
  under(event) {
    const touch = "changedTouches" in event ? /** @type {any} */ (event).changedTouches[0] : event;
    const [x, y] = d3.pointer(touch, this.chart.svg.node());
    return [this.chart.x.invert(x), this.chart.y.invert(y)];
  }

  /** @param {d3.Box | null} box @param {Event} event */
  release(box, event) {
    const {x, y} = this.chart;
    this.brush.clear(this.surface);
    this.cursor = null;
    if (box === null || Math.min(box[1][0] - box[0][0], box[1][1] - box[0][1]) < LEAST_DRAG) {
      this.actions.choose(this.under(event));
    } else {
      this.actions.zoom(
        [x.invert(box[0][0]), x.invert(box[1][0])], [y.invert(box[1][1]), y.invert(box[0][1])]);
    }
  }

  /** @param {KeyboardEvent} event */
  key(event) {
    if (event.ctrlKey || event.altKey || event.metaKey) {
      return;
    }
    const ranges = [this.chart.x.domain(), this.chart.y.domain()];
    const from = this.cursor || this.chosen;
    const step = (ARROWS[event.key] || [0, 0]).map(each => each * (event.shiftKey ? 8 : 1));
    const at = /** @type {Pair} */ (ranges.map(([lo, hi], i) => Math.max(lo, Math.min(hi,
      (from ? from[i] : (lo + hi) / 2) + step[i] * (hi - lo) / KEY_STEPS))));
    /** @type {(i: number, factor: number) => Pair} */
    const scaled = (i, factor) =>
      [at[i] + (ranges[i][0] - at[i]) * factor, at[i] + (ranges[i][1] - at[i]) * factor];
    if (event.key in ARROWS) {
      this.cursor = at;
      this.actions.point(at);
      this.mark(this.chosen);
    } else if (event.key === "Enter" || event.key === " ") {
      this.actions.choose(at);
    } else if (["+", "=", "-"].includes(event.key)) {
      const factor = event.key === "-" ? 2 : 0.5;
      this.actions.zoom(scaled(0, factor), scaled(1, factor));
    } else if (event.key === "0") {
      this.actions.whole();
    } else {
      return;
    }
    event.preventDefault();
  }

  /**
   * Fits itself to the chart, and rings the chosen point.
   * @param {Pair | null} chosen
   */
  mark(chosen) {
    this.chosen = chosen;
    const [[left, top], [right, bottom]] = this.chart.box;
    this.surface.call(this.brush.extent(this.chart.box));
    this.marks.selectAll("*").remove();
    const shapes = ["m-7,0a7,7 0 1,0 14,0a7,7 0 1,0 -14,0", "m-8,0h16m-8,-8v16"];
    [chosen, this.cursor].forEach((point, i) => {
      const [x, y] = point ? [this.chart.x(point[0]), this.chart.y(point[1])] : [NaN, NaN];
      if (x >= left && x <= right && y >= top && y <= bottom) {
        for (const [stroke, width] of [["#fff", 4.5], ["#1a1a1a", 1.8]]) {
          this.marks.append("path").attr("class", "mark").attr("d", `M${x},${y}${shapes[i]}`)
            .attr("stroke", stroke).attr("stroke-width", width);
        }
      }
    });
  }
}
