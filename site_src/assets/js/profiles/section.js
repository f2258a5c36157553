// The section through a deck: supports, sheets, joints and lengths, with the governing place marked.

import { total } from "../design/plan.js";
import { svg } from "../shared/dom.js";
import { figure, metres, sheetLength } from "./wording.js";

/** @import { Sheet } from "../design/sheets.js" */

// In the drawing's units, which are pixels on a narrow phone.
const [WIDTH, MARGIN, ROW, SHEET_Y] = [330, 12, 72, 26];
/** The room that one character of a label takes. */
const LETTER = 7;
/** A row is so many of the shortest bays long, which leaves each bay room for its label. */
const BAYS_IN_A_ROW = 9;

/** A long roof goes on in the next row, always at a joint. @type {(sheets: Sheet[], room: number) => Sheet[][]} */
function inRows(sheets, room) {
  /** @type {Sheet[][]} */
  const rows = [[]];
  for (const sheet of sheets) {
    const row = rows[rows.length - 1];
    if (row.length && total([...row, sheet].map(sheetLength)) > room + 1e-6) rows.push([sheet]);
    else row.push(sheet);
  }
  return rows;
}

/** A text that is left out if it has no room. @type {(text: string, x: number, y: number, room: number, kind?: string) => Element | false} */
const label = (text, x, y, room, kind) =>
  text.length * LETTER <= room && svg("text", { x, y, class: kind }, text);

/** @type {(row: Sheet[], scale: number, count: number, marked?: number) => (Element | false)[]} */
function drawRow(row, scale, count, marked) {
  const { first } = row[0];
  const bays = row.flatMap((sheet) => sheet.effects.bays);
  /** @param {number} place */
  function x(place) {
    const i = Math.floor(place - first);
    return Number(
      (MARGIN + scale * (total(bays.slice(0, i)) + (place % 1) * (bays[i] ?? 0))).toFixed(1),
    );
  }
  const supports = [...bays, 0].map((_, i) => first + i);
  const joints = [...row.map((sheet) => sheet.first), first + bays.length]
    .filter((support) => support > 0 && support < count);
  const numberRoom = scale * Math.min(...bays);
  return [
    ...row.flatMap((sheet) => {
      const [from, to] = [x(sheet.first), x(sheet.first + sheet.effects.bays.length)];
      const length = (/** @type {string} */ text) =>
        label(text, (from + to) / 2, SHEET_Y - 12, to - from, "length");
      return [
        svg("path", { class: "sheet", d: `M${from + 2} ${SHEET_Y}H${to - 2}` }),
        length(metres(sheetLength(sheet))) || length(figure(sheetLength(sheet))),
      ];
    }),
    ...joints.map((joint) => svg("path", { class: "joint", d: `M${x(joint)} 4V${SHEET_Y + 4}` })),
    ...supports.flatMap((support) => [
      svg("path", { class: "support", d: `M${x(support)} ${SHEET_Y + 4}l5 9h-10z` }),
      label(String(support + 1), x(support), SHEET_Y + 38, numberRoom, "number"),
    ]),
    ...bays.map((bay, i) => label(figure(bay), x(first + i + 0.5), SHEET_Y + 24, scale * bay)),
    marked !== undefined && marked >= first && marked <= first + bays.length &&
    svg("circle", {
      class: "governs",
      "data-place": String(marked),
      cx: x(marked),
      cy: SHEET_Y + 2,
      r: 9,
    }),
  ];
}

/** `description` is for those who cannot see it. @type {(sheets: Sheet[], description: string, marked?: number) => Element} */
export function section(sheets, description, marked) {
  const bays = sheets.flatMap((sheet) => sheet.effects.bays);
  const room = Math.max(...sheets.map(sheetLength), BAYS_IN_A_ROW * Math.min(...bays));
  const rows = inRows(sheets, room);
  const scale = (WIDTH - 2 * MARGIN) / Math.max(...rows.map((row) => total(row.map(sheetLength))));
  return svg(
    "svg",
    {
      class: "section",
      viewBox: `0 0 ${WIDTH} ${ROW * rows.length}`,
      role: "img",
      "aria-label": description,
    },
    rows.map((row, i) =>
      svg("g", { transform: `translate(0 ${ROW * i})` }, drawRow(row, scale, bays.length, marked))
    ),
  );
}
