// One profile's result for a roof deck, or the reason why it has none. The twin of
// generator/answers/_deck_rows.py, and of the rows for equal spans in answers/deck.py.

import { tableBeam } from "../design/beam.js";
import { isReached } from "../design/bearings.js";
import { bestPlan, decksOf, laySheet, narrowestJoint, total } from "../design/plan.js";
import { atMost } from "../design/rounding.js";
import { onWiderBearings, withLongerSheets } from "../design/savings.js";
import { comma } from "../shared/values.js";

/**
 * @import { Layout, Obstacle } from "../design/plan.js"
 * @import { Sheet } from "../design/sheets.js"
 * @import { Deck, Roof } from "../design/trials.js"
 * @import { DeckData, DeckProfile, Loading } from "./types.js"
 *
 * @typedef {Deck & {area: string}} AreaDeck
 * @typedef {{field: string, text: string}} Refusal
 *
 * @typedef {object} Saving A change that allows a thinner sheet.
 * @property {{end: number, inner?: number}} [bearings] The change is to these, or else
 * @property {number} [sheetLength] to this.
 * @property {Record<string, number | undefined>} thicknesses By area.
 *
 * @typedef {object} Result
 * @property {DeckProfile} profile
 * @property {Sheet[]} sheets
 * @property {AreaDeck[]} areas
 * @property {AreaDeck} corner It holds everywhere.
 * @property {() => Saving[]} savings They take several more plans, so they are found on demand.
 * @property {{length: number, loading: Loading}} [table] For equal spans, the load table's column.
 */

/** @type {(decks: Record<string, Deck>) => {areas: AreaDeck[], corner: AreaDeck}} */
function byArea(decks) {
  const areas = Object.entries(decks).map(([area, deck]) => ({ ...deck, area }));
  return { areas, corner: areas[areas.length - 1] };
}

/** @param {Record<string, Deck>} decks */
const thicknessesOf = (decks) =>
  Object.fromEntries(Object.entries(decks).map(([area, deck]) => [area, deck.thickness]));

/** @type {(profile: DeckProfile, kinds: ("single" | "multi")[]) => Refusal | undefined} */
function lackingData({ gauges }, kinds) {
  if (gauges.some(({ weight }) => weight === null)) {
    return { field: "profile", text: "In den Daten fehlt das Eigengewicht des Blechs." };
  }
  if (gauges.some(({ walking }) => kinds.some((kind) => walking[kind] === null))) {
    return { field: "profile", text: "In den Daten fehlt die begehbare Grenzstützweite." };
  }
}

/** @typedef {(data: DeckData, profile: DeckProfile, layout: Layout, roof: Roof) => Result | Refusal} Solver */

/** One sheet over equal spans, at a length and a loading of the load table. @type {Solver} */
export function tableResult({ factors, narrowestBearing }, profile, { bays, end, inner }, roof) {
  const lacking = lackingData(profile, [bays.length > 1 ? "multi" : "single"]);
  if (lacking) return lacking;
  const length = profile.lengths.find((each) => atMost(bays[0], each));
  if (!length) {
    const longest = comma(Math.max(...profile.lengths));
    return { field: "span", text: `Die Lasttabelle endet bei ${longest} m Stützweite.` };
  }
  const reached = profile.down.filter((each) => isReached(each, end, inner));
  const loading = reached.at(-1);
  if (!loading) {
    const [first] = profile.down;
    const least = Math.max(first.end, narrowestBearing);
    const inside = inner ? ` und ${first.inner} mm Zwischenauflager` : "";
    return {
      field: end < least ? "end_bearing" : "inner_bearing",
      text: `Die Lasttabelle braucht mindestens ${least} mm Endauflager${inside}.`,
    };
  }
  const effects = tableBeam(bays.length, length);
  const sheetsOn = (/** @type {Loading} */ { end, inner }) => [{ first: 0, effects, end, inner }];
  const decksOn = (/** @type {Loading} */ each) => decksOf(factors, profile, sheetsOn(each), roof);
  const { areas, corner } = byArea(decksOn(loading));
  const savings = () =>
    profile.down.filter((each) => !reached.includes(each))
      .map((each) => ({
        bearings: { end: each.end, inner: inner && each.inner },
        thicknesses: thicknessesOf(decksOn(each)),
      }))
      .filter(({ thicknesses }) =>
        areas.some(({ area, thickness = Infinity }) => (thicknesses[area] ?? Infinity) < thickness)
      );
  return { profile, sheets: sheetsOn(loading), areas, corner, savings, table: { length, loading } };
}

/** A deck over any bays. @type {Solver} */
export function laidResult({ factors }, profile, layout, roof) {
  const refusal = lackingData(profile, layout.bays.length > 1 ? ["single", "multi"] : ["single"]) ??
    tooLong(profile, layout);
  if (refusal) return refusal;
  const plan = bestPlan(factors, profile, layout, roof);
  if (!plan) return noPlan(factors, profile, layout);
  /** @type {Saving[] | undefined} */
  let found;
  const savings = () => found ??= savingsOn(factors, profile, layout, roof, plan);
  return {
    profile,
    sheets: plan.sheets,
    ...byArea(decksOf(factors, profile, plan.sheets, roof)),
    savings,
  };
}

/** @type {(...given: Parameters<typeof onWiderBearings>) => Saving[]} */
function savingsOn(...given) {
  const [wider, longer] = [onWiderBearings(...given), withLongerSheets(...given)];
  return [
    wider && { bearings: wider.layout, thicknesses: wider.plan.thicknesses },
    longer &&
    { sheetLength: longer.layout.sheetLength, thicknesses: longer.plan.thicknesses },
  ].flatMap((saving) => saving ?? []);
}

/** @type {(profile: DeckProfile, layout: Layout) => Refusal | undefined} */
function tooLong({ lengths }, { bays, sheetLength }) {
  const longest = Math.max(...lengths);
  for (const [i, bay] of bays.entries()) {
    const said = `Feld ${i + 1} misst ${comma(bay)} m.`;
    if (!atMost(bay, longest)) {
      return { field: "bays", text: `${said} Die Lasttabelle endet bei ${comma(longest)} m.` };
    }
    if (!atMost(bay, sheetLength)) {
      return {
        field: "sheet_length",
        text: `${said} Die längste Tafel hat nur ${comma(sheetLength)} m.`,
      };
    }
  }
}

/** What prevents a plan. With joints, each bay could have a sheet of its own. @type {(factors: DeckData["factors"], profile: DeckProfile, layout: Layout) => Refusal} */
function noPlan(factors, profile, layout) {
  const { bays, end, sheetLength } = layout;
  const least = profile.down[0].end;
  if (end < least) {
    return {
      field: "end_bearing",
      text: `Die Lasttabelle braucht mindestens ${least} mm Endauflager.`,
    };
  }
  const obstacle = /** @type {Obstacle} */ (laySheet(factors, profile, layout, 0, bays.length));
  const support = `Auflager ${obstacle.support + 1}`;
  const fitting = bays.filter((_, i) => atMost(total(bays.slice(0, i + 1)), sheetLength)).length;
  /** @type {Record<string, string>} */
  const reasons = {
    "too-long": `Eine Tafel von ${comma(sheetLength)} m endet auf Auflager ${fitting + 1}.`,
    "not-listed": "Für eine Tafel über so schmale Zwischenauflager fehlen die Werte.",
    lifts: `Eine Tafel über alle Felder würde von ${support} abheben.`,
    sags: `Eine Tafel über alle Felder hätte an ${support} kein Stützmoment.`,
    imbalance: `Die Felder neben ${support} sind für eine Tafel zu ungleich.`,
  };
  const joint = narrowestJoint(factors, profile.gauges[0]);
  return {
    field: "inner_bearing",
    text: `${reasons[obstacle.reason]} Ein Stoß braucht mindestens ${joint} mm Zwischenauflager.`,
  };
}
