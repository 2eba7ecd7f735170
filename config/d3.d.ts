// The parts of D3 that the explorer uses.
declare namespace d3 {
  type Pair = [number, number];
  type Box = [Pair, Pair];

  interface Scale {
    (value: number): number;
    invert(pixel: number): number;
    domain(): Pair;
    ticks(count: number): number[];
  }

  interface Selection {
    append(name: string): Selection;
    attr(name: string, value: string | number): Selection;
    call(action: Axis | Brush): Selection;
    node(): SVGElement;
    remove(): Selection;
    selectAll(selector: string): Selection;
  }

  interface Axis {
    ticks(count: number): Axis;
    tickValues(values: number[]): Axis;
    tickFormat(format: (value: number) => string): Axis;
  }

  interface Brush {
    extent(box: Box): Brush;
    on(type: string, listener: (event: {selection: Box | null, sourceEvent?: Event}) => void): Brush;
    clear(group: Selection): void;
  }

  function axisBottom(scale: Scale): Axis;
  function axisLeft(scale: Scale): Axis;
  function axisTop(scale: Scale): Axis;
  function bisectCenter(values: number[], value: number): number;
  function brush(): Brush;
  function pointer(event: Event, node: Element): Pair;
  function scaleLinear(domain: Pair, range: Pair): Scale;
  function select(node: Element): Selection;
}
