// A pair of axes over a canvas.

/** @typedef {import("./types.js").Pair} Pair */
/** @typedef {import("./types.js").Run} Run */

const INK = "#1a1a1a";
/** The least distance between the periods above a map, in pixels. */
const PERIOD_SPACING = 44;

export class Chart {
  /**
   * @param {HTMLElement} element
   * @param {Run[]} xLabel
   * @param {Run[] | null} yLabel null for no axis
   */
  constructor(element, xLabel, yLabel) {
    this.element = element;
    this.xLabel = xLabel;
    this.yLabel = yLabel;
    /** The margin above the data, in pixels. */
    this.top = 6;
    this.canvas = element.appendChild(document.createElement("canvas"));
    this.context = /** @type {CanvasRenderingContext2D} */ (this.canvas.getContext("2d"));
    this.svg = d3.select(element).append("svg");
    this.axes = this.svg.append("g");
    this.x = d3.scaleLinear([0, 1], [0, 1]);
    this.y = d3.scaleLinear([0, 1], [0, 1]);
    /**
     * The data's corners on the page.
     * @type {d3.Box}
     */
    this.box = [[0, 0], [1, 1]];
    this.redraw = () => {};
    new ResizeObserver(() => this.redraw()).observe(element);
  }

  /**
   * Draws now, and again whenever its size changes.
   * @param {Pair} xs
   * @param {Pair} ys
   * @param {() => void} paint
   */
  draw(xs, ys, paint) {
    this.redraw = () => {
      if (this.element.clientWidth > 0) {
        this.layOut(xs, ys);
        paint();
      }
    };
    this.redraw();
  }

  /** @param {Pair} xs @param {Pair} ys */
  layOut(xs, ys) {
    const ticks = Math.max(...ys.map(end => end.toFixed(
      Math.max(0, Math.min(18, Math.ceil(0.7 - Math.log10(ys[1] - ys[0]))))).length));
    const [left, top] = [this.yLabel ? Math.max(60, 30 + 7 * ticks) : 6, this.top];
    const [right, bottom] = [this.element.clientWidth - 10, this.element.clientHeight - 38];
    this.box = [[left, top], [right, bottom]];
    this.x = d3.scaleLinear(xs, [left, right]);
    this.y = d3.scaleLinear(ys, [bottom, top]);
    const ratio = window.devicePixelRatio;
    this.canvas.width = Math.round((right - left) * ratio);
    this.canvas.height = Math.round((bottom - top) * ratio);
    Object.assign(this.canvas.style, {
      left: `${left}px`, top: `${top}px`, width: `${right - left}px`, height: `${bottom - top}px`,
    });
    this.context.setTransform(ratio, 0, 0, ratio, -left * ratio, -top * ratio);
    this.axes.selectAll("*").remove();
    this.axes.append("rect").attr("class", "frame").attr("x", left).attr("y", top)
      .attr("width", right - left).attr("height", bottom - top);
    this.axes.append("g").attr("transform", `translate(0,${bottom})`)
      .call(d3.axisBottom(this.x).ticks(Math.max(3, (right - left) / Math.max(75, 14 * ticks))));
    this.label(this.xLabel, `translate(${(left + right) / 2},${bottom + 34})`);
    if (this.yLabel) {
      this.axes.append("g").attr("transform", `translate(${left},0)`)
        .call(d3.axisLeft(this.y).ticks((bottom - top) / 42));
      this.label(this.yLabel, `translate(12,${(top + bottom) / 2}) rotate(-90)`);
    }
  }

  /** @param {Run[]} runs @param {string} transform */
  label(runs, transform) {
    const text = this.axes.append("text").attr("text-anchor", "middle")
      .attr("transform", transform);
    for (const run of runs) {
      text.append("tspan").attr("font-style", run.italic ? "italic" : "normal")
        .node().textContent = run.text;
    }
  }

  /**
   * Colours every pixel by the cell that it lies in.
   * @param {number[]} xs the cells' centres
   * @param {number[]} ys
   * @param {(cell: number) => string[]} colours several give stripes
   */
  cells(xs, ys, colours) {
    const {width, height} = this.canvas;
    const [[left, top], [right, bottom]] = this.box;
    const image = new ImageData(width, height);
    const pixels = new Uint32Array(image.data.buffer);
    const columns = Array.from({length: width}, (_, i) =>
      d3.bisectCenter(xs, this.x.invert(left + (right - left) * (i + 0.5) / width)));
    const stripe = 3 * window.devicePixelRatio;
    /** @type {Map<string, number>} */
    const packed = new Map();
    for (let j = 0; j < height; j++) {
      const row = d3.bisectCenter(ys, this.y.invert(top + (bottom - top) * (j + 0.5) / height));
      for (let i = 0; i < width; i++) {
        const parts = colours(row * xs.length + columns[i]);
        const colour = parts[Math.floor((i + j) / stripe) % parts.length];
        pixels[j * width + i] = packed.get(colour) || pack(colour, packed);
      }
    }
    this.context.putImageData(image, 0, 0);
  }

  /** Marks wave periods above a picture whose x is a frequency in rad/s. */
  periodsAbove() {
    const [lo, hi] = this.x.domain();
    const periods = d3.scaleLinear([2 * Math.PI / hi, 2 * Math.PI / lo], [0, 1]).ticks(40);
    let last = Infinity;
    const omegas = periods.map(period => 2 * Math.PI / period).filter(omega => {
      const apart = last - this.x(omega) > PERIOD_SPACING;
      last = apart ? this.x(omega) : last;
      return apart;
    });
    this.axes.append("g").attr("transform", `translate(0,${this.top})`).call(d3.axisTop(this.x)
      .tickValues(omegas).tickFormat(omega => `${Number((2 * Math.PI / omega).toPrecision(4))} s`));
  }

  /**
   * It breaks where an x is null.
   * @param {(number | null)[]} xs
   * @param {number[]} ys
   * @param {string} colour
   * @param {number} width
   */
  line(xs, ys, colour, width) {
    this.context.beginPath();
    xs.forEach((x, i) => {
      if (x !== null) {
        this.context[xs[i - 1] === null ? "moveTo" : "lineTo"](this.x(x), this.y(ys[i]));
      }
    });
    Object.assign(this.context, {strokeStyle: colour, lineWidth: width, lineJoin: "round"});
    this.context.stroke();
  }

  /**
   * Small ones have no outline.
   * @param {Pair[]} points
   * @param {string} fill
   */
  dots(points, fill, radius = 4) {
    Object.assign(this.context, {fillStyle: fill, strokeStyle: INK, lineWidth: 1});
    for (const [x, y] of points) {
      this.context.beginPath();
      this.context.arc(this.x(x), this.y(y), radius, 0, 2 * Math.PI);
      this.context.fill();
      if (radius > 2) {
        this.context.stroke();
      }
    }
  }
}

/**
 * A colour as the four bytes of a pixel.
 * @param {string} hex
 * @param {Map<string, number>} into
 */
function pack(hex, into) {
  const bytes = [1, 3, 5].map(at => parseInt(hex.slice(at, at + 2), 16));
  const pixel = new Uint32Array(new Uint8Array([...bytes, 255]).buffer)[0];
  into.set(hex, pixel);
  return pixel;
}

/**
 * From the least to the greatest, with a margin.
 * @param {number[]} values
 * @returns {Pair}
 */
export function extent(values, margin = 0) {
  const [lo, hi] = [Math.min(...values), Math.max(...values)];
  const extra = margin * (hi - lo || 1);
  return [lo - extra, hi + extra];
}
