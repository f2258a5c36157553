// Where a part stands on a rectangular roof. The twin of generator/design/_position.py.
//
// All lengths are in m. x runs along the roof's length and y along its width, from one corner.

import { edgeStrip } from "./roof.js";

/**
 * @typedef {{length: number, width: number, height: number}} Outline `height` is the building's.
 * @typedef {{x: number, y: number, alongX: number, alongY: number}} Footprint Its centre and sides.
 */

/** A footprint that comes this close to a line only touches it, and so lies outside it. */
export const TOUCH = 1e-9;

/**
 * The order size with its flange all round. The longer side lies along x, unless it is turned.
 * @type {(short: number, long: number, flange: number, x: number, y: number, turned: boolean) => Footprint}
 */
export function footprint(short, long, flange, x, y, turned) {
  const [alongX, alongY] = turned ? [short, long] : [long, short];
  return { x, y, alongX: alongX + 2 * flange, alongY: alongY + 2 * flange };
}

/** The clear distances d_x and d_y to the nearer edges. @type {(roof: Outline, part: Footprint) => [number, number]} */
export const clearances = (roof, part) => [
  Math.min(part.x, roof.length - part.x) - part.alongX / 2,
  Math.min(part.y, roof.width - part.y) - part.alongY / 2,
];

/**
 * The worst roof area that a footprint reaches into (FVLR 03, section 4). None if it leaves the roof.
 * @type {(roof: Outline, part: Footprint) => string | undefined}
 */
export function areaOf(roof, part) {
  const [dX, dY] = clearances(roof, part).map((distance) => distance + TOUCH);
  if (dX < 0 || dY < 0) return undefined;
  const [long, across] = [roof.length, roof.width].map((side) => edgeStrip(side, roof.height));
  if (dY < long.depth && dX < long.corner) return "F";
  if (dX < across.depth && dY < across.corner) return "F";
  return dY < long.depth || dX < across.depth ? "G" : "H";
}
