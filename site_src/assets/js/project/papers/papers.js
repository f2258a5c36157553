// All papers of a project, in the order in which they are printed: plans, slips, calculations, order.

import { html, note, p } from "../../shared/dom.js";
import { Reading } from "../../shared/reading.js";
import { qrCode } from "../../slip/qr.js";
import { readSlip } from "../../slip/read.js";
import { slipView } from "../../slip/view.js";
import { orderTable } from "../order-view.js";
import { LONGEST_IN_CODE } from "../passing.js";
import { planOf } from "../plan.js";
import {
  buildingLabel,
  listed,
  metres,
  particulars,
  statusWord,
  stripsInWords,
} from "../wording.js";
import { calculationSheet } from "./calculation.js";
import { paper, table } from "./frame.js";

/**
 * @import { Project } from "../../jobs/format.js"
 * @import { Child } from "../../shared/dom.js"
 * @import { Order } from "../order.js"
 * @import { Data, Result } from "../results.js"
 * @import { Group, Solved, SolvedRoof } from "../solve.js"
 */

/** In the plan's units. Across an A4 page, its type is then 8 pt or more. */
const PLAN_WIDTH = 640;
const HEADS = [
  "Position",
  "Stück",
  "von links",
  "von oben",
  "Bereich",
  "Schrauben",
  "Abstand mm",
  "Status",
];
/** In characters. More labels would push a slip onto a second page, and the plan has them all. */
const LONGEST_LABELS = 90;

/** @type {(result?: Result) => Child[]} */
const resultCells = (result) =>
  result
    ? [
      result.area,
      result.pattern?.count ?? "–",
      result.pattern?.spacing ?? "–",
      statusWord(result),
    ]
    : ["–", "–", "–", "× außerhalb, nicht bestellt"];

/** @type {(data: Data, project: Project, solved: SolvedRoof, id: string, link?: string) => HTMLElement} */
function planSheet(data, project, solved, id, link) {
  const { roof, outline, positions, parts } = solved;
  const rows = positions.flatMap(({ item, label, inMiddle: { title }, groups }) => [
    [title],
    ...item.spots
      ? parts.filter((part) => part.item === item).map(({ label, spot, result }) => [
        label + (spot.turned ? ", gedreht" : ""),
        ...[1, metres(spot.x), metres(spot.y), ...resultCells(result)],
      ])
      : [[label, item.quantity, "–", "–", ...resultCells(groups[0].result)]],
  ]);
  return paper(
    data,
    project,
    `Dachplan: ${roof.name}`,
    link && link.length <= LONGEST_IN_CODE &&
      qrCode(data.slip.qr, link, "QR-Code zu diesem Projekt"),
    p(buildingLabel(data, solved)),
    outline && [
      planOf(outline, parts, { id, wide: PLAN_WIDTH, isPaper: true }),
      note(
        stripsInWords(outline),
        " Unter jeder Bezeichnung stehen Bereich und Schrauben. Maße in m, bis zur Mitte des Teils.",
      ),
    ],
    rows.length && table(HEADS, rows),
    solved.decks.map(({ label, sheets }) => p(`${label}: ${sheets ?? "ohne Ergebnis"}`)),
    rows.length &&
      note(data.kerb.seat, " △ Vorbemessung: Ein Tragwerksplaner muss den Nachweis führen."),
  );
}

/** One for each kind of part on a roof. Like parts of several items share it. @type {(data: Data, project: Project, solved: SolvedRoof) => Promise<Child>} */
async function slips(data, project, { roof, positions }) {
  /** @type {Map<string, Group[]>} */
  const kinds = new Map();
  for (
    const group of positions.flatMap((each) => each.groups).filter(({ result }) => result.pattern)
  ) {
    const key = JSON.stringify(group.result.inputs);
    kinds.set(key, [...kinds.get(key) ?? [], group]);
  }
  const lang = Object.hasOwn(data.slip.phrases, project.lang ?? "") ? project.lang : undefined;
  const views = [];
  for (const groups of kinds.values()) {
    const slip = await readSlip(data, new Reading({ ...groups[0].result.inputs, lang }));
    if (!slip) continue;
    const quantity = groups.reduce((sum, group) => sum + group.quantity, 0);
    const labels = listed(groups.flatMap((group) => group.labels));
    const parts = `${quantity} Stück, ${roof.name}: ${
      labels.length > LONGEST_LABELS ? "Positionen laut Dachplan" : labels
    }`;
    // The stored zone holds, and the place is only a label.
    const placed = {
      ...slip,
      place: roof.place,
      inputs: { ...slip.inputs, place: roof.place_key },
    };
    views.push(
      html(
        "div",
        { class: "slip" },
        slipView(data, placed, [parts, ...particulars(project)].join(" · ")),
      ),
    );
  }
  return views;
}

/** The first plan has the QR code of `link`, if that fits. @type {(data: Data, solved: Solved, order: Order, link?: string) => Promise<Child>} */
export async function papersOf(data, { project, roofs }, order, link) {
  return [
    roofs.map((roof, i) => planSheet(data, project, roof, `paper-${i}`, i ? undefined : link)),
    await Promise.all(roofs.map((roof) => slips(data, project, roof))),
    roofs.map((roof) => calculationSheet(data, project, roof)),
    roofs.map((roof) => roof.decks.map((deck) => deck.paper(data, project, roof))),
    paper(data, project, "Bestellliste", orderTable(project, order)),
  ];
}
