// How far a part must move to stand in a milder roof area. The twin of generator/design/_moves.py.

import { areaOf, TOUCH } from "./position.js";
import { edgeStrip } from "./roof.js";
import { roundDown, roundUp } from "./rounding.js";

/** @import { Footprint, Outline } from "./position.js" */

/**
 * The nearest centre that keeps a margin from both ends of a side. A new one is in whole cm.
 * @type {(centre: number, side: number, margin: number) => number}
 */
export function inward(centre, side, margin) {
  if (centre < margin - TOUCH) return roundUp(margin);
  return centre > side - margin + TOUCH ? roundDown(side - margin) : centre;
}

/**
 * The part after the shortest move inwards that puts it into an area, if there is one. The area
 * changes only where the footprint clears a strip or a corner, so only those are tried.
 * @type {(roof: Outline, part: Footprint, area: string) => Footprint | undefined}
 */
export function nearestIn(roof, part, area) {
  const [long, across] = [roof.length, roof.width].map((side) => edgeStrip(side, roof.height));
  const moved = [0, across.depth, long.corner].flatMap((dX) =>
    [0, long.depth, across.corner].map((dY) => ({
      ...part,
      x: inward(part.x, roof.length, dX + part.alongX / 2),
      y: inward(part.y, roof.width, dY + part.alongY / 2),
    }))
  );
  const way = (/** @type {Footprint} */ { x, y }) => (x - part.x) ** 2 + (y - part.y) ** 2;
  return moved.filter((each) => areaOf(roof, each) === area).sort((a, b) => way(a) - way(b))[0];
}
