// An item of the job list with today's result, in words and in parts to order.

import { domeInputs, lookUp } from "../domes/lookup.js";
import { demand, domeLabel, loads, timberNote } from "../domes/wording.js";
import { load } from "../shared/data.js";
import { kN, sides } from "../shared/figures.js";
import { LABELS, Reading } from "../shared/reading.js";
import { assumptions, windLabel } from "../site/site.js";
import { lookUpStrip, stripInputs, stripLabel } from "../strips/lookup.js";

/**
 * @import { Pattern } from "../design/kerb.js"
 * @import { DomeData } from "../domes/types.js"
 * @import { Banner } from "../shared/figures.js"
 * @import { Inputs } from "../shared/links.js"
 * @import { Site } from "../site/site.js"
 * @import { SiteData } from "../site/types.js"
 * @import { StripData } from "../strips/lookup.js"
 * @import { Item } from "./format.js"
 *
 * @typedef {object} Position
 * @property {Item} item
 * @property {string} path Of its finder.
 * @property {Inputs} inputs For the finder's address.
 * @property {string} title
 * @property {string} [where]
 * @property {Banner} banner
 * @property {Pattern} [pattern]
 * @property {string[]} notes
 * @property {Record<string, string | null | undefined>} parts One of each goes with every screw.
 */

/** An item has all that it needs, so its place is only a label. @param {Item} item */
const readingOf = (item) => new Reading({ ...item, place: "" });

/** @type {(data: SiteData, item: Item, site: Site) => string} */
const whereOf = (data, item, site) =>
  [item.place, windLabel(data, site), ...Object.values(assumptions(data, site, `${item.area}`))]
    .filter(Boolean).join(" · ");

/**
 * An item may come from another edition, and so lack a result. It is then kept, and says why.
 * @type {(item: Item, path: string, reading: Reading) => Position}
 */
function unanswered(item, path, { errors, missing }) {
  const { kind: _kind, place: _label, place_key: _key, quantity: _quantity, ...inputs } = item;
  const reasons = [...Object.values(errors), ...missing.map((field) => `${LABELS[field]} fehlt.`)];
  const reason = reasons.join(" ") || `Die Schraube „${item.fastener}“ gibt es hier nicht.`;
  const title = Object.values(inputs).filter(Boolean).join(", ");
  const banner = { status: "error", title: "× Kein Ergebnis", reason };
  return { item, path, inputs, title, banner, notes: [], parts: {} };
}

/** @type {(item: Item) => Promise<Position>} */
async function dome(item) {
  /** @type {DomeData} */
  const data = await load("finder");
  const reading = readingOf(item);
  const answer = await lookUp(data, reading);
  const result = answer?.results.find((each) => each.fastener?.id === item.fastener);
  if (!answer || !result?.fastener) return unanswered(item, "", reading);
  const { fastener, pattern } = result;
  return {
    item,
    path: "",
    inputs: { ...domeInputs(answer), place: item.place_key, fastener: fastener.id },
    title: `Lichtkuppel ${domeLabel(answer)}`,
    where: whereOf(data.site, item, answer.site),
    banner: result,
    pattern,
    notes: [
      ...answer.taken,
      `${fastener.name}; ${fastener.parts} ${pattern ? demand(result) : fastener.basis}`,
      loads(answer),
      timberNote(data, answer),
      answer.part ? data.text.part : "",
    ],
    parts: { Schrauben: fastener.name, Scheiben: fastener.washer, Dübel: fastener.plug },
  };
}

/** @type {(item: Item) => Promise<Position>} */
async function strip(item) {
  /** @type {StripData} */
  const data = await load("strip");
  const [reading, path] = [readingOf(item), "lichtbaender/"];
  const answer = await lookUpStrip(data, reading);
  if (!answer || (item.fastener && !answer.fastener)) return unanswered(item, path, reading);
  const { fastener, force, support } = answer;
  const holds = `muss laut Zulassung ${kN(force)} halten`;
  const name = fastener?.name ?? `Schraube nach Wahl${support ? ` für ${support}` : ""}, ${holds}`;
  return {
    item,
    path,
    inputs: { ...stripInputs(answer), place: item.place_key },
    title: `Lichtband ${stripLabel(answer)}`,
    where: whereOf(data.site, item, answer.site),
    banner: answer.banner,
    pattern: answer.pattern,
    notes: [
      `${[name, fastener?.limit, fastener?.origin, fastener && holds].filter(Boolean).join("; ")}.`,
      data.text.unchecked,
    ],
    parts: { Schrauben: name },
  };
}

/** @param {Item} item */
export const positionOf = (item) => item.kind === "strip" ? strip(item) : dome(item);

/** Whether an item's values can be read at all. @param {Item} item */
export async function isReadable(item) {
  return Boolean(
    item.kind === "strip"
      ? await lookUpStrip(await load("strip"), readingOf({ ...item, support: "" }))
      : await lookUp(await load("finder"), readingOf({ ...item, fastener: "" })),
  );
}

/** @param {Pattern} pattern */
export const perPiece = (pattern) =>
  `Je Stück ${pattern.count} Schrauben, Abstand höchstens ${pattern.spacing} mm, ${
    sides(pattern)
  }.`;
