// A deck's result on its roof, by the finder's lookup, and its line in the order. It needs no DOM.

import { total } from "../../design/plan.js";
import { lookUpDeck } from "../../profiles/deck.js";
import { byArea, metres, sheetCounts } from "../../profiles/wording.js";
import { LABELS, Reading } from "../../shared/reading.js";
import { comma, distinct } from "../../shared/values.js";
import { itemValues, siteValues } from "../results.js";

/**
 * @import { Item, Roof } from "../../jobs/format.js"
 * @import { DeckAnswer } from "../../profiles/deck.js"
 * @import { DeckData } from "../../profiles/types.js"
 * @import { Values } from "../../shared/reading.js"
 *
 * @typedef {object} Outcome
 * @property {DeckAnswer} [answer]
 * @property {string} fault Why there is none.
 * @property {string[]} warnings
 * @property {number} [side] The roof's longer side.
 */

/** Walls and parapets lie outside the outer supports, so the bays may miss a side by this many m. */
const LEEWAY = 1;

/** An item's own keys as its fields show them. @type {(item: Item) => Values} */
export function deckValues(item) {
  const { kind: _kind, ...own } = itemValues(item);
  /** @param {unknown} value */
  const text = (value) =>
    typeof value === "boolean"
      ? value ? "yes" : "no"
      : typeof value === "number"
      ? comma(value)
      : String(value);
  return Object.fromEntries(Object.entries(own).map(([key, value]) => [key, text(value)]));
}

/**
 * The deck's inputs with the roof's. Its place gives the snow, so a move cannot leave the old zone
 * behind. Five digits are a district's key there, and a postcode is marked.
 * @type {(data: DeckData, roof: Roof, own: Values) => Record<string, string | number | undefined>}
 */
export function onRoof(data, roof, own) {
  const place = roof.place_key?.replace(/^\d{5}$/, "$&000").replace(/^D-(?=\d{5}$)/, "");
  const isLarge = Math.min(roof.roof_length ?? 0, roof.roof_width ?? 0) > data.largeRoof;
  return { ...siteValues(roof), place, ...own, ...isLarge && { large: "yes" } };
}

/** @type {(roof: Roof, answer: DeckAnswer) => string[]} */
function sideWarnings({ roof_length: length, roof_width: width }, { layout }) {
  const sum = total(layout.bays);
  if (!length || !width || [length, width].some((side) => Math.abs(side - sum) <= LEEWAY)) {
    return [];
  }
  return [
    `Die Felder ergeben ${metres(sum)}, das Dach misst ${comma(length)} × ${comma(width)} m. ` +
    "Bitte prüfen, ob alle Felder erfasst sind.",
  ];
}

/** @type {(data: DeckData, roof: Roof, reading: Reading) => Promise<Outcome>} */
export async function outcomeOf(data, roof, reading) {
  const answer = await lookUpDeck(data, reading);
  const { errors, missing, questions } = reading;
  const fault = [
    ...Object.values(errors),
    ...questions.map(({ text }) => text),
    ...distinct(missing).map((field) => `${LABELS[field]} fehlt.`),
  ].join(" ");
  const side = roof.roof_length && Math.max(roof.roof_length, Number(roof.roof_width));
  return { answer, fault, side, warnings: answer ? sideWarnings(roof, answer) : [] };
}

/** @type {(data: DeckData, roof: Roof, item: Item) => Promise<Outcome>} */
export const storedOutcome = (data, roof, item) =>
  outcomeOf(data, roof, new Reading(onRoof(data, roof, deckValues(item))));

/** How many runs of sheets a roof takes is the laying plan's matter, so no quantity is given. @type {(data: DeckData, answer: DeckAnswer) => string} */
export function orderLine(data, { lead }) {
  const thicknesses = byArea(data, lead.areas.map(({ area, thickness }) => [area, thickness]));
  return [
    `${lead.profile.name}, ${thicknesses}.`,
    `Tafeln je Bahn, von Achse zu Achse: ${sheetCounts(lead)}.`,
    "Stückzahl und Zugabe für die Enden nach Verlegeplan.",
    ...lead.profile.marks.map(({ title }) => `${title}.`),
  ].join(" ");
}
