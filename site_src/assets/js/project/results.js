// An item's result in one roof area, by the same lookups as the finders'.

import { domeInputs, lookUp } from "../domes/lookup.js";
import { domeLabel } from "../domes/wording.js";
import { load } from "../shared/data.js";
import { LABELS, Reading } from "../shared/reading.js";
import { loadData } from "../slip/data.js";
import { readSlip } from "../slip/read.js";
import { lookUpStrip, stripInputs, stripLabel } from "../strips/lookup.js";

/**
 * @import { Pattern } from "../design/kerb.js"
 * @import { DomeAnswer } from "../domes/lookup.js"
 * @import { Item, Roof } from "../jobs/format.js"
 * @import { Banner } from "../shared/figures.js"
 * @import { Inputs } from "../shared/links.js"
 * @import { Data as SlipData } from "../slip/data.js"
 * @import { StripAnswer, StripData } from "../strips/lookup.js"
 *
 * @typedef {SlipData & {strips: StripData}} Data
 *
 * @typedef {object} Supply One of these goes with every screw.
 * @property {string} kind
 * @property {string} name
 * @property {string | null} [maker]
 * @property {number} [holds] The force in kN that its approval must give, where the dealer must know.
 *
 * @typedef {object} Result
 * @property {string} area
 * @property {string} title
 * @property {Banner} banner
 * @property {Inputs} [inputs] For its finder and its slip. None if the item cannot be read.
 * @property {Pattern} [pattern] On the real flange, if the item has one.
 * @property {Supply[]} supplies
 * @property {string[]} warnings
 * @property {DomeAnswer} [dome]
 * @property {StripAnswer} [strip]
 */

export const KIND_NAMES =
  /** @type {Record<string, string>} */ ({ dome: "Lichtkuppel", strip: "Lichtband" });

/** @returns {Promise<Data>} */
export async function loadAll() {
  /** @type {[SlipData, StripData]} */
  const [domes, strips] = await Promise.all([loadData(), load("strip")]);
  return { ...domes, strips };
}

/** A roof has all that it needs, so its place is only a label. @type {(roof: Roof) => Inputs} */
export const siteValues = ({ zone, terrain, height, altitude, building }) => (
  { zone, terrain, height, altitude, building }
);

/** The item's own inputs, without where it stands. @type {(item: Item) => Inputs} */
export function itemValues(
  { label: _label, spots: _spots, area: _area, quantity: _quantity, ...own },
) {
  return /** @type {Inputs} */ (own);
}

/**
 * An item may come from another edition, and so lack a result. It is then kept, and says why.
 * @type {(item: Item, area: string, reading: Reading) => Result}
 */
function unanswered(item, area, { errors, missing }) {
  const { kind: _kind, ...own } = itemValues(item);
  const lacking = missing.filter((field) => !errors[field]).map((field) =>
    `${LABELS[field]} fehlt.`
  );
  const reason = [...Object.values(errors), ...lacking].join(" ") ||
    `Die Schraube „${item.fastener}“ gibt es dafür nicht.`;
  const title = `${KIND_NAMES[item.kind]} ${Object.values(own).join(", ")}`;
  const banner = { status: "error", title: "× Kein Ergebnis", reason };
  return { area, title, banner, supplies: [], warnings: [] };
}

/** @type {(data: Data, item: Item, area: string, reading: Reading) => Promise<Result>} */
async function dome(data, item, area, reading) {
  const answer = await lookUp(data, reading);
  if (!answer || (item.fastener && !answer.fastener)) return unanswered(item, area, reading);
  const { lead } = answer;
  const { fastener } = lead;
  const pattern = lead.pattern && item.flange
    ? (await readSlip(data, reading))?.pattern
    : lead.pattern;
  if (lead.pattern && !pattern) return unanswered(item, area, reading);
  const supplies = [
    { kind: "Schrauben", name: fastener?.name ?? "", maker: fastener?.maker },
    { kind: "Scheiben", name: fastener?.washer ?? "" },
    { kind: "Dübel", name: fastener?.plug ?? "", maker: fastener?.maker },
  ];
  const warnings = [
    fastener?.mark && `${fastener.mark}.`,
    fastener?.footing === 0 && fastener.basis,
    answer.part && data.text.part,
  ];
  return {
    area,
    title: `${KIND_NAMES.dome} ${domeLabel(answer)}`,
    banner: lead,
    inputs: { ...domeInputs(answer), fastener: fastener?.id, flange: item.flange?.toString() },
    pattern,
    supplies: supplies.filter(({ name }) => name),
    warnings: warnings.flatMap((text) => text || []),
    dome: answer,
  };
}

/** @type {(data: Data, item: Item, area: string, reading: Reading) => Promise<Result>} */
async function strip({ strips }, item, area, reading) {
  const answer = await lookUpStrip(strips, reading);
  if (!answer || (item.fastener && !answer.fastener)) return unanswered(item, area, reading);
  const { fastener, force } = answer;
  const name = fastener?.name ?? item.own_fastener?.toString();
  const supplies = name ? [{ kind: "Schrauben", name, maker: fastener?.maker, holds: force }] : [];
  // Every screw needs a washer. Most of Anlage 4 come with one, and their names say so.
  const washers = name && !/scheibe/i.test(name)
    ? [{ kind: "Scheiben", name: `Scheibe passend zu ${name}` }]
    : [];
  return {
    area,
    title: `${KIND_NAMES.strip} ${stripLabel(answer)}`,
    banner: answer.banner,
    inputs: { kind: "strip", ...stripInputs(answer) },
    pattern: answer.pattern,
    supplies: [...supplies, ...washers],
    warnings: answer.length <= strips.largestDome
      ? ["Das ist die Größe einer Lichtkuppel. Für Kuppeln gilt eine strengere Grenze."]
      : [],
    strip: answer,
  };
}

/** @type {(data: Data, roof: Roof, item: Item, area: string) => Promise<Result>} */
export function resultOf(data, roof, item, area) {
  const reading = new Reading({ ...siteValues(roof), ...itemValues(item), kind: "", area });
  return (item.kind === "strip" ? strip : dome)(data, item, area, reading);
}

/** Whether an item's values can be read at all. Another edition's fasteners can. @type {(data: Data, roof: Roof, item: Item) => Promise<boolean>} */
export async function isReadable(data, roof, item) {
  const bare = { ...item, fastener: undefined, support: undefined };
  return Boolean((await resultOf(data, roof, bare, "H")).inputs);
}
