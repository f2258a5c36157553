// A roof to scale, with its edges and corners hatched and dimensioned, and its parts.

import { edgeStrip } from "../design/roof.js";
import { chain, label } from "../roof/edge-strip.js";
import { svg } from "../shared/dom.js";
import { comma } from "../shared/values.js";
import { captionsOf, TYPE } from "./captions.js";
import { screws, stripMeasures } from "./wording.js";

/**
 * @import { Outline } from "../design/position.js"
 * @import { Child } from "../shared/dom.js"
 * @import { Placed } from "./solve.js"
 *
 * @typedef {object} Options
 * @property {string} id Unique on the page. On a screen it is the roof's key.
 * @property {number} wide The drawing's width, in units of about one pixel.
 * @property {boolean} [isPaper] Then nothing can be picked.
 * @property {string} [selected] A part's key.
 * @property {boolean} [isMovable]
 */

const [LEFT, TOP, RIGHT, BOTTOM] = [34, 34, 34, 22];
/** So that a small dome on a large roof can still be seen. */
const SMALLEST_MARK = 3;

/** @param {number} value */
const short = (value) => Math.round(value * 10) / 10;

/** Lines in one direction for the edge, and crossed for the corner. A photocopy keeps both. @param {string} id */
const hatchings = (id) =>
  svg(
    "defs",
    {},
    [["G", 5, "M0 0V5"], ["F", 3.5, "M0 0V3.5M0 0H3.5"]].map(([area, side, d]) =>
      svg(
        "pattern",
        {
          id: `hatch-${area}-${id}`,
          width: side,
          height: side,
          patternUnits: "userSpaceOnUse",
          patternTransform: "rotate(45)",
        },
        svg("rect", { class: "ground", width: side, height: side }),
        svg("path", { class: "hatch", d }),
      )
    ),
  );

/** @type {(outline: Outline, scale: number, id: string) => Child} */
function areas({ length, width, height }, scale, id) {
  const [along, across] = [length, width].map((side) => edgeStrip(side, height));
  const [wide, deep] = [length * scale, width * scale];
  const [dx, dy] = [
    Math.min(across.depth * scale, wide / 2),
    Math.min(along.depth * scale, deep / 2),
  ];
  const [cx, cy] = [along.corner * scale, across.corner * scale];
  const corners = [[cx, dy], [dx, cy]].flatMap(([w, h]) =>
    [0, wide - w].flatMap((x) =>
      [0, deep - h].map((y) => `M${LEFT + x} ${TOP + y}h${w}v${h}h${-w}z`)
    )
  );
  const [right, bottom] = [LEFT + wide, TOP + deep];
  const [[depthY, cornerX], [depthX, cornerY]] = [length, width].map((side) =>
    stripMeasures(side, height)
  );
  const whole = { x: LEFT, y: TOP, width: wide, height: deep };
  return [
    svg("rect", { ...whole, fill: `url(#hatch-G-${id})` }),
    svg("path", { d: corners.join(""), fill: `url(#hatch-F-${id})` }),
    svg("rect", {
      class: "middle",
      x: LEFT + dx,
      y: TOP + dy,
      width: wide - 2 * dx,
      height: deep - 2 * dy,
    }),
    svg("rect", { class: "outline", ...whole }),
    chain([LEFT, 13], [right, 13]),
    label(LEFT + wide / 2, 10, `${comma(length)} m`),
    chain([13, TOP], [13, bottom]),
    label(10, TOP + deep / 2, `${comma(width)} m`, "middle", true),
    chain([LEFT, 29], [LEFT + cx, 29]),
    label(LEFT, 26, `F ${cornerX}`, "start"),
    chain([29, TOP], [29, TOP + cy]),
    label(26, TOP, `F ${cornerY}`, "end", true),
    chain([right + 5, TOP], [right + 5, TOP + dy]),
    label(right + 20, TOP, `G ${depthY}`, "end", true),
    chain([LEFT, bottom + 6], [LEFT + dx, bottom + 6]),
    label(LEFT, bottom + 20, `G ${depthX}`, "start"),
  ];
}

/** @type {(outline: Outline, parts: Placed[], options: Options) => Element} */
export function planOf(outline, parts, { id, wide, isPaper, selected, isMovable }) {
  const room = wide - LEFT - RIGHT;
  const scale = Math.min(room / outline.length, (isPaper ? 0.8 : 1) * room / outline.width);
  const deep = Math.max(outline.width * scale, 4 * TYPE);
  // A part off the roof stays in sight, at the drawing's border.
  /** @type {(centre: number, extent: number, side: number, origin: number) => number[]} */
  const spanOf = (centre, extent, side, origin) => {
    const size = Math.max(extent * scale, SMALLEST_MARK);
    const start = Math.max(-size / 2 - 8, Math.min(centre * scale - size / 2, side * scale + 8));
    return [short(origin + start), short(size)];
  };
  const boxes = parts.map(({ footprint: { x, y, alongX, alongY } }) => {
    const [[left, width], [top, height]] = [
      spanOf(x, alongX, outline.length, LEFT),
      spanOf(y, alongY, outline.width, TOP),
    ];
    return { x: left, y: top, width, height };
  });
  const around = { x: LEFT, y: TOP, width: room + 12, height: deep + BOTTOM };
  const lowerDimension = {
    x: LEFT,
    y: TOP + outline.width * scale + 3,
    width: 4 * TYPE,
    height: BOTTOM,
  };
  const captions = captionsOf(parts, [...boxes, lowerDimension], around);
  const marks = parts.map((part, index) => {
    const [box, { key, label, area, result, item }] = [boxes[index], part];
    const at = captions[index];
    const status = result?.banner.status ?? "outside";
    return svg(
      "g",
      {
        class: `part ${status}${key === selected ? " selected" : ""}`,
        ...!isPaper && {
          "data-spot": key,
          "data-area": area ?? "",
          "data-status": status,
          "data-count": result?.pattern?.count,
          role: "button",
          tabindex: 0,
          "aria-label": `${label}: ${
            result ? `Bereich ${area}, ${screws(result)}` : "außerhalb des Dachs"
          }`,
        },
      },
      svg("rect", { ...box, rx: String(item.size).startsWith("d") && box.width / 2 }),
      at?.lines.map((line, row) =>
        svg("text", { x: short(at.x + at.width / 2), y: short(at.y + (row + 0.85) * TYPE) }, line)
      ),
    );
  });
  return svg(
    "svg",
    {
      class: `drawing plan${isMovable ? " movable" : ""}`,
      role: isPaper ? "img" : "group",
      "aria-label": "Dachplan",
      viewBox: `0 0 ${wide} ${short(TOP + deep + BOTTOM)}`,
      "font-size": TYPE,
      "data-roof": !isPaper && id,
      "data-length": outline.length,
    },
    hatchings(id),
    areas(outline, scale, id),
    svg("g", {}, marks),
  );
}
