// The drawing of a flat roof's edge strips.

import { roundDown, roundUp } from "../design/rounding.js";
import { svg } from "../shared/dom.js";
import { comma } from "../shared/values.js";

/** @import { Strip } from "../design/roof.js" */

/** What must stay free is rounded up to the centimetre. @param {number} value */
export const metresUp = (value) => `${comma(roundUp(value), 2)} m`;
/** What is left is rounded down. @param {number} value */
export const metresDown = (value) => `${comma(roundDown(value), 2)} m`;

/** @type {(fill: string, points: number[][]) => Element} */
const polygon = (fill, points) =>
  svg("polygon", { class: `fill-${fill}`, points: points.join(" ") });
/** @type {(fill: string, x: number, y: number, w: number, h: number) => Element} */
const box = (fill, x, y, w, h) =>
  polygon(fill, [
    [x, y],
    [x + w, y],
    [x + w, y + h],
    [x, y + h],
  ]);
/** @type {(...points: number[][]) => Element} */
const line = (...points) => svg("polyline", { class: "fill-none", points: points.join(" ") });
/** @type {(x: number, y: number, text: string, anchor?: string, upright?: boolean) => Element} */
export const label = (x, y, text, anchor = "middle", upright = false) =>
  svg("text", { x, y, "text-anchor": anchor, transform: upright && `rotate(-90 ${x} ${y})` }, text);
/** @type {(...points: number[][]) => import("../shared/dom.js").Child} */
export const chain = (...points) => [
  line(...points),
  points.map(([x, y]) => line([x - 2.5, y + 2.5], [x + 2.5, y - 2.5])),
];

/**
 * `along` is the strip on the long side, and `across` that on the short one.
 * @type {(length: number, width: number, along: Strip, across: Strip) => Element}
 */
export function roofDrawing(length, width, along, across) {
  const [left, top, wide] = [38, 38, 226];
  const deep = Math.max((wide * width) / length, 124); // a narrow roof is drawn wider, for its labels
  const [sx, sy] = [wide / length, deep / width];
  const [right, bottom] = [left + wide, top + deep];
  const [dx, dy] = [Math.min(across.depth * sx, wide / 2), Math.min(along.depth * sy, deep / 2)];
  const [cx, cy] = [along.corner * sx, across.corner * sy];
  const corners = [
    [left, 1],
    [right, -1],
  ].flatMap(([x, east]) =>
    [
      [top, 1],
      [bottom, -1],
    ].map(([y, south]) => {
      const reach = Math.max(cy, dy);
      const outline = [
        [0, 0],
        [cx, 0],
        [cx, dy],
        [dx, dy],
        [dx, reach],
        [0, reach],
      ];
      return polygon(
        "dark",
        outline.map(([u, v]) => [x + east * u, y + south * v]),
      );
    })
  );
  const [midX, midY] = [left + wide / 2, top + deep / 2];
  const hasMiddle = dy < deep / 2;
  return svg(
    "svg",
    {
      class: "drawing",
      role: "img",
      "aria-label": "Dach mit Randstreifen",
      viewBox: `0 0 316 ${bottom + 22}`,
      "font-size": 11,
    },
    box("light", left, top, wide, deep),
    corners,
    hasMiddle && [
      box("paper", left + dx, top + dy, wide - 2 * dx, deep - 2 * dy),
      label(midX, midY + 4, "Mitte H"),
    ],
    chain([left, 15], [right, 15]),
    label(midX, 11, `${comma(length)} m`),
    chain([15, top], [15, bottom]),
    label(11, midY, `${comma(width)} m`, "middle", true),
    chain([left, 32], [left + cx, 32], [right - cx, 32], [right, 32]),
    label(left, 28, metresUp(along.corner), "start"),
    label(midX, 28, metresDown(along.edge)),
    label(right, 28, metresUp(along.corner), "end"),
    chain([32, top], [32, top + cy], [32, bottom - cy], [32, bottom]),
    label(28, top, metresUp(across.corner), "end", true),
    label(28, midY, metresDown(across.edge), "middle", true),
    label(28, bottom, metresUp(across.corner), "start", true),
    chain([right + 6, top], [right + 6, top + dy]),
    label(right + 10, top + dy / 2 + 4, metresUp(along.depth), "start"),
    chain([left, bottom + 7], [left + dx, bottom + 7]),
    label(left + dx + 6, bottom + 11, metresUp(across.depth), "start"),
  );
}
