// What the server sends. Answers.java writes the same keys.

/** @typedef {{text: string, italic: boolean, level: number}} Run */
/** @typedef {[number, number]} Pair */
/** @typedef {{name: string, label: Run[], value: number}} Slider */
/** @typedef {{bit: number, colour: string, words: string, name: Run[]}} Kind */
/**
 * @typedef {{sliders: Slider[], labels: Record<string, Run[]>, si: boolean, levels: Pair,
 *   omegas: Pair, level: number, omega: number, scale: string[]}} Setup
 */
/**
 * @typedef {{y: number[], potential: (number | null)[], wells: number[], caption: Run[],
 *   kinds: Kind[]}} Shape
 */
/** @typedef {{command: string, preview: boolean, warnings: string[], notes: string[]}} Common */
/**
 * @typedef {Common & {levels: number[], omegas: number[], regimes: number[],
 *   power: (number | null)[], band: (number | null)[][]}} MapGrid
 */
/**
 * @typedef {{name: Run[], colour: string, fraction: number, power: number, period: number,
 *   strobe: Pair[]}} Found
 */
/**
 * @typedef {Common & {y: number[], v: number[], labels: string, attractors: Found[],
 *   undecided: number, diverged: number, steps: number}} BasinGrid
 */
/**
 * @typedef {Common & {t: number[], y: number[], v: number[], power: number | null,
 *   settled: number}} Series
 */
/** @typedef {Record<string, string>} Fields */

export {};
