// The question for one roof deck, from its inputs to each profile's result. The twin of
// generator/answers/deck.py.

import { comma, Invalid, parseLength } from "../shared/values.js";
import { readSite, refuseOpen, siteInputs } from "../site/site.js";
import { parseYesNo, readSnow, yesNo } from "../site/snow.js";
import {
  baysKey,
  layersIn,
  layerText,
  parseBays,
  parseLoad,
  parseParapet,
  parseSheetLength,
} from "./bays.js";
import { parseProfile, readSpans } from "./questions.js";
import { laidResult, tableResult } from "./results.js";

/**
 * @import { Layout } from "../design/plan.js"
 * @import { Roof } from "../design/trials.js"
 * @import { Reading } from "../shared/reading.js"
 * @import { Site } from "../site/site.js"
 * @import { Snow } from "../site/snow.js"
 * @import { Layer } from "./bays.js"
 * @import { Result } from "./results.js"
 * @import { DeckData, DeckProfile } from "./types.js"
 *
 * @typedef {object} DeckAnswer
 * @property {Site} site
 * @property {Snow} snow
 * @property {Layout} layout
 * @property {boolean} byTable Whether it was asked by `span` and `spans`.
 * @property {number} [parapet] Without it, drift is not checked.
 * @property {Layer[]} layers
 * @property {Roof} roof
 * @property {boolean} large
 * @property {number} mu
 * @property {DeckProfile} [chosen]
 * @property {Result[]} results
 * @property {Result} lead
 * @property {string[]} leftOut
 */

/** Whether the inputs ask for equal spans by the load table. @param {Reading} reading */
export const isByTable = (reading) =>
  !reading.text("bays") && Boolean(reading.text("span") || reading.text("spans"));

/** @type {(data: DeckData, reading: Reading) => Promise<DeckAnswer | undefined>} */
export async function lookUpDeck(data, reading) {
  const site = await readSite(data.site, reading);
  refuseOpen(data.site, reading);
  const snow = await readSnow(data.snow, reading, site);
  const byTable = isByTable(reading);
  const layout = readLayout(data, reading, byTable);
  const parseHeight = (/** @type {string} */ text) =>
    parseParapet(data, reading, text, site?.height);
  const parapet = reading[byTable ? "optional" : "required"]("parapet", parseHeight);
  const load = reading.required("load", (text) => parseLoad(data, reading, text));
  const large = reading.optional("large", parseYesNo) ?? false;
  if (!reading.errors.large) reading.shown.large = String(yesNo(large));
  const chosen = reading.optional("profile", (text) => parseProfile(data.profiles, text));
  if (chosen) reading.shown.profile = chosen.id;
  if (!layout) return;

  // What rules a profile out does not depend on the loads, so it is said before they are known.
  const mu = large ? data.factors.muLarge : data.factors.mu;
  const [sK, q, lowland] = [snow?.load ?? 0, site?.wind.q ?? 0, snow?.lowland ?? false];
  const roof = { load: load ?? 0, snow: mu * sK, q, lowland, sK, parapet: parapet ?? 0 };
  const solve = byTable ? tableResult : laidResult;
  const outcomes = (chosen ? [chosen] : data.profiles)
    .map((profile) => ({ name: profile.name, outcome: solve(data, profile, layout, roof) }));
  const results = outcomes.flatMap(({ outcome }) => "areas" in outcome ? [outcome] : []);
  const refusals = outcomes.flatMap(({ name, outcome }) =>
    "field" in outcome ? [{ field: outcome.field, text: `${name}: ${outcome.text}` }] : []
  );
  const leftOut = refusals.map(({ text }) => text);
  if (!results.length) reading.errors[refusals[0].field] = leftOut.join(" ");
  if (!site || !snow || load === undefined || !reading.isComplete) return;
  if (!byTable) results.sort((a, b) => weightOf(a) - weightOf(b));
  const lead = results.find((each) => each.corner.thickness) ?? results[0];
  const layers = layersIn(reading.text("load"));
  return {
    site,
    snow,
    layout,
    byTable,
    parapet,
    layers,
    roof,
    large,
    mu,
    chosen,
    results,
    lead,
    leftOut,
  };
}

/** The weight of the sheet that holds everywhere. The lightest leads. @param {Result} result */
const weightOf = ({ corner }) =>
  corner.thickness ? Number(corner.trial.gauge.weight) : Number.MAX_VALUE;

/** The deck's own inputs in their public spelling. @param {DeckAnswer} answer */
export function ownInputs({ snow, layout, byTable, parapet, layers, roof, chosen }) {
  const { bays, end, inner, sheetLength } = layout;
  const isOneFigure = layers.length === 1 && !layers[0].thickness;
  return {
    ...(byTable ? { span: bays[0], spans: bays.length } : { bays: baysKey(bays) }),
    load: isOneFigure ? roof.load : layers.map(layerText).join(" + "),
    end_bearing: end,
    inner_bearing: inner,
    parapet,
    sheet_length: byTable ? undefined : sheetLength,
    snow_zone: snow.given.zone,
    lowland: yesNo(snow.given.lowland),
    profile: chosen?.id,
  };
}

/** @param {DeckAnswer} answer */
export const deckInputs = (answer) => ({
  ...siteInputs(answer.site),
  ...ownInputs(answer),
  large: answer.large ? "yes" : undefined,
});

/** @type {(data: DeckData, reading: Reading, byTable: boolean) => Layout | undefined} */
function readLayout(data, reading, byTable) {
  const bays = byTable ? readEqualSpans(reading) : readBays(data, reading);
  const sheetLength = reading.optional("sheet_length", (text) => {
    if (!byTable) return parseSheetLength(data, text);
    throw new Invalid(
      "Nach der Lasttabelle liegt eine Tafel über allen Feldern. Die Tafellänge bitte leer lassen.",
    );
  }) ?? data.usualSheet;
  /** @param {string} text */
  function bearing(text) {
    const width = parseLength(text, "mm");
    if (width >= data.narrowestBearing && width < Math.min(...bays ?? []) * 1000) return width;
    throw new Invalid(
      `Für ein Auflager von ${comma(width)} mm gibt es keinen Wert. Es muss mindestens ` +
        `${data.narrowestBearing} mm breit sein, und schmaler als das Feld.`,
    );
  }
  const isSingle = bays ? bays.length === 1 : byTable && reading.shown.spans === "1";
  const end = reading.required("end_bearing", bearing);
  const inner = isSingle ? undefined : reading.required("inner_bearing", bearing);
  const isKnown = bays && end && (inner || isSingle) && !reading.errors.sheet_length;
  return isKnown ? { bays, end, inner, sheetLength } : undefined;
}

/** @type {(data: DeckData, reading: Reading) => number[] | undefined} */
function readBays(data, reading) {
  if (reading.text("span") || reading.text("spans")) {
    reading.ask("bays", "Die Felder sind zweimal angegeben.", [
      { label: `Es gilt: ${reading.text("bays")}`, set: { span: "", spans: "" } },
      { label: "Es gelten Stützweite und Felderzahl", set: { bays: "" } },
    ]);
  }
  return reading.required("bays", (text) => parseBays(data, text));
}

/** @param {Reading} reading */
function readEqualSpans(reading) {
  const span = reading.required("span", (text) => {
    const length = parseLength(text, "m");
    if (length > 0) return length;
    throw new Invalid("Die Stützweite muss größer als 0 sein.");
  });
  const spans = readSpans(reading);
  if (reading.errors.spans) {
    reading.errors.spans = "Die Lasttabellen gelten für 1, 2 oder 3 gleich lange Felder.";
    const choice = { label: "Felder einzeln eingeben", set: { span: "", spans: "" } };
    reading.ask("spans", "Mehr oder ungleiche Felder?", [choice]);
  }
  return span && spans ? /** @type {number[]} */ (Array(spans).fill(span)) : undefined;
}
