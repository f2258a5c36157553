// Marks in steps that are easy to find on a tape. The twin of generator/design/_tape.py.

/**
 * @import { Kerb } from "./kerb.js"
 *
 * @typedef {{first: number, pitch: number, regular: number, rest: number[]}} Run
 *   There are `regular` marks from `first` at `pitch`, and then the `rest`.
 */

/** In mm. */
const STEP = 5;

/** @param {number} length */
const up = (length) => STEP * Math.ceil(length / STEP);

/** @param {number} length */
const nearest = (length) => STEP * Math.round(length / STEP);

/** @type {(kerb: Kerb, side: number, screws: number) => number[]} */
export function tapeAlong({ endDistance: first }, side, screws) {
  const length = up(side - first) - first;
  return Array.from({ length: screws }, (_, i) => first + nearest((i * length) / (screws - 1)));
}

/** @type {(diameter: number, screws: number) => number[]} */
export const tapeAround = (diameter, screws) =>
  Array.from({ length: screws }, (_, i) => up((i * Math.PI * diameter) / screws));

/** @type {(kerb: Kerb, side: number, pitch: number) => Run} */
export function runAlong({ endDistance: first }, side, pitch) {
  const regular = Math.ceil((side - 2 * first) / pitch);
  const [reached, last] = [first + (regular - 1) * pitch, up(side - first)];
  return last - reached >= pitch / 2
    ? { first, pitch, regular, rest: [last] }
    : { first, pitch, regular: regular - 1, rest: [nearest((reached - pitch + last) / 2), last] };
}
