// Finds room on the plan for each part's label, area and screws.

/**
 * @import { Placed } from "./solve.js"
 *
 * @typedef {{x: number, y: number, width: number, height: number}} Box In the drawing's units.
 * @typedef {Box & {lines: string[]}} Caption
 */

/** The type's size, and the width of an average letter in a wide font. */
export const TYPE = 11;
const LETTER = 6.2;
/** With more parts, captions would cover the plan. The table of positions has them all. */
const MOST_CAPTIONED = 120;

/** @type {(one: Box, other: Box) => boolean} */
const meet = (one, other) =>
  one.x < other.x + other.width && other.x < one.x + one.width &&
  one.y < other.y + other.height && other.y < one.y + one.height;

/** The first free place: below the part, above it, or beside it. @type {(part: Box, lines: string[], room: Box, taken: Box[]) => Caption | undefined} */
function freePlace(part, lines, room, taken) {
  const width = LETTER * Math.max(...lines.map((line) => line.length));
  const height = TYPE * lines.length + 1;
  const [x, y] = [part.x + (part.width - width) / 2, part.y + (part.height - height) / 2];
  const [below, above] = [part.y + part.height + 1, part.y - height - 1];
  const [right, left] = [part.x + part.width + 2, part.x - width - 2];
  return [[x, below], [x, above], [right, y], [left, y], [part.x, below], [left, room.y]]
    .map(([x, y]) => ({
      x: Math.max(room.x, Math.min(x, room.x + room.width - width)),
      y,
      width,
      height,
      lines,
    }))
    .find((box) =>
      box.y >= Math.max(room.y, above) && box.y + height <= room.y + room.height &&
      !taken.some((other) => meet(box, other))
    );
}

/**
 * A caption for each part that has room for one. Parts outside the middle choose first, since they
 * differ from the rest. `boxes` are the parts', and then any others that must stay clear.
 * Where two lines do not fit, the label gives way to the result.
 * @type {(parts: Placed[], boxes: Box[], room: Box) => (Caption | undefined)[]}
 */
export function captionsOf(parts, boxes, room) {
  /** @type {(Caption | undefined)[]} */
  const captions = [];
  if (parts.length > MOST_CAPTIONED) return captions;
  const taken = [...boxes];
  const inTurn = [...parts.keys()].sort((a, b) =>
    Number(parts[a].area === "H") - Number(parts[b].area === "H")
  );
  for (const index of inTurn) {
    const { label, area, result } = parts[index];
    const outcome = area ? `${area} · ${result?.pattern?.count ?? "×"}` : "außerhalb";
    const caption = freePlace(boxes[index], [label, outcome], room, taken) ??
      freePlace(boxes[index], [outcome], room, taken);
    if (caption) taken.push(captions[index] = caption);
  }
  return captions;
}
