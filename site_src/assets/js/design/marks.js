// Where the holes go on a real flange. The twin of generator/design/marks.py.

import { patternOn } from "./kerb.js";

/**
 * @import { Kerb, Pattern, Size } from "./kerb.js"
 *
 * @typedef {{short: number[], long: number[]}} Sides Whole mm from the flange's edge.
 * @typedef {{rim: number[], chord: number}} Ring Along the outer edge, and from hole to hole.
 */

/** @type {(count: number, place: (index: number) => number) => number[]} */
const whole = (count, place) => Array.from({ length: count }, (_, i) => Math.round(place(i)));

/**
 * Places the holes. There are never fewer than in `least`, the pattern from the tables.
 * @param {Kerb & {edgeDistance: number}} kerb
 * @param {Size} flange Its outer size.
 * @param {Pattern} least
 * @returns {{pattern: Pattern, marks: Sides | Ring}}
 */
export function marksOn(kerb, flange, least) {
  const { spacing } = least;
  const own = patternOn(kerb, flange, spacing);
  if (flange.round) {
    const count = Math.max(own.count, least.count);
    const rim = whole(count, (i) => (i * Math.PI * flange.short) / count);
    const chord = Math.ceil((flange.short - 2 * kerb.edgeDistance) * Math.sin(Math.PI / count));
    return { pattern: { spacing, count }, marks: { rim, chord } };
  }
  const end = kerb.endDistance;
  const [short, long] = /** @type {const} */ (["short", "long"]).map((side) => {
    const count = Math.max(own[side] ?? 0, least[side] ?? 0);
    return whole(count, (i) => end + (i * (flange[side] - 2 * end)) / (count - 1));
  });
  const count = 2 * (short.length + long.length);
  return {
    pattern: { spacing, count, short: short.length, long: long.length },
    marks: { short, long },
  };
}
