// A deck's result in German words. It needs no DOM.

import { total } from "../design/plan.js";
import { edgeStrip } from "../design/roof.js";
import { roundUp } from "../design/rounding.js";
import { edgeReach, hasDrift } from "../design/trials.js";
import { comma, distinct } from "../shared/values.js";
import { grouped } from "./bays.js";

/**
 * @import { Sheet } from "../design/sheets.js"
 * @import { Use } from "../design/trials.js"
 * @import { DeckAnswer } from "./deck.js"
 * @import { AreaDeck, Result, Saving } from "./results.js"
 * @import { DeckData } from "./types.js"
 */

/** @type {Record<string, string>} */
export const CHECKS = {
  down: "Schnee und Eigenlast",
  lowland: "Schnee im Tiefland",
  up: "Windsog",
  walking: "Begehbarkeit",
};

/** @param {number} [thickness] */
export const gaugeText = (thickness) => thickness ? `${comma(thickness, 2)} mm` : "keine Dicke";

/** With two decimals, or with up to `most` where the value has them. @param {number} value */
export const figure = (value, most = 3) => comma(value, most).replace(/(,\d\d\d*?)0+$/, "$1");

/** @param {number} length */
export const metres = (length) => `${figure(length)} m`;

/** „5 × 6,00 + 4,50 m“. @param {number[]} bays */
export const baysText = (bays) =>
  grouped(bays).map(({ count, length }) =>
    `${count > 1 ? `${count}\u00a0×\u00a0` : ""}${figure(length)}`
  )
    .join(" + ") + "\u00a0m";

/** The bays in each sheet, as in `3+2`. @param {Result} result */
export const sheetsKey = ({ sheets }) => sheets.map(({ effects }) => effects.bays.length).join("+");

/** @param {Sheet} sheet */
export const sheetLength = ({ effects }) => Number(total(effects.bays).toFixed(6));

/** The sheets in one run across all bays, as in „2 × 18,00 m“. @param {Result} result */
export function sheetCounts({ sheets }) {
  const lengths = sheets.map(sheetLength);
  return distinct(lengths).sort((a, b) => b - a).map((length) =>
    `${lengths.filter((each) => each === length).length}\u00a0×\u00a0${
      metres(length).replace(" ", "\u00a0")
    }`
  ).join(", ");
}

/** @param {Sheet} sheet */
export const sheetName = ({ first, effects: { bays } }) =>
  bays.length > 1 ? `Felder ${first + 1} bis ${first + bays.length}` : `Feld ${first + 1}`;

/** @param {number} place */
export const placeName = (place) =>
  `${place % 1 ? "Feld" : "Auflager"}\u00a0${Math.floor(place) + 1}`;

/** @param {{end: number, inner?: number}} bearings */
export const bearingsText = ({ end, inner }) =>
  `${comma(end)}${inner ? ` / ${comma(inner)}` : ""} mm`;

/** The check and place that govern. Walking has no place. @type {(data: DeckData, deck: AreaDeck) => {text: string, place?: number}} */
export function governing({ checkNames }, { governs, trial }) {
  const use = trial.uses.find(({ check }) => check === governs);
  if (!use) return { text: CHECKS[governs] };
  const { check, place } = use.weakest;
  const load = use.drifted ? `${CHECKS[governs]} mit Verwehung` : CHECKS[governs];
  return { text: `${load}: ${checkNames[check]}, ${placeName(place)}`, place };
}

/** „überall 1,00 mm“, or each area's. @type {(data: DeckData, thicknesses: [string, number | undefined][]) => string} */
export function byArea({ site, factors }, thicknesses) {
  const isEverywhere = thicknesses.length === Object.keys(factors.cpe).length &&
    distinct(thicknesses.map(([, thickness]) => thickness)).length === 1;
  if (isEverywhere) return `überall ${gaugeText(thicknesses[0][1])}`;
  return thicknesses.map(([area, each]) => `${site.areas[area].label} ${gaugeText(each)}`).join(
    ", ",
  );
}

/** @type {(data: DeckData, saving: Saving) => {change: string, outcome: string}} */
export const savingText = (data, { bearings, sheetLength, thicknesses }) => ({
  change: bearings
    ? `Mit Auflagern von ${bearingsText(bearings)}`
    : `Mit Tafeln bis ${sheetLength} m`,
  outcome: byArea(data, Object.entries(thicknesses)),
});

/**
 * How far the thicker sheets reach. Without the roof's longer side, it holds for a roof of any size.
 * @type {(data: DeckData, answer: DeckAnswer, result: Result, side?: number) => string}
 */
export function reachText({ factors }, { roof, site }, { areas }, side = Infinity) {
  const [middle, edge, corner] = areas.map(({ thickness }) => thickness);
  const strip = edgeStrip(side, site.height);
  const up = (/** @type {number} */ length) => metres(roundUp(length));
  const reach = up(edgeReach(factors, roof, Math.min(side, 2 * site.height)));
  const why = hasDrift(factors, roof) ? " (Schneeverwehung)" : "";
  return [
    middle !== edge && `Der Dachrand reicht ${reach} von jeder Kante nach innen${why}.`,
    edge !== corner &&
    `Die Ecke reicht ${up(strip.corner)} an beiden Kanten entlang und ${
      up(strip.depth)
    } nach innen.`,
    "Eine Tafel, die einen Bereich berührt, braucht dessen Dicke.",
  ].filter(Boolean).join(" ");
}

/** The terms of a load, with their figures filled in. @type {(data: DeckData, answer: DeckAnswer, deck: AreaDeck, use: Use) => string} */
export function loadSum({ factors, site }, { roof, mu }, { area, trial }, { check, drift }) {
  const q = figure(roof.q);
  if (check === "up") return `${site.areas[area].label} ${comma(factors.cpe[area])} · ${q}`;
  const times = check === "lowland" ? `${comma(factors.lowland)} · ` : "";
  const terms = [
    `Aufbau ${comma(roof.load)}`,
    `Blech ${comma(Number(trial.gauge.weight))}`,
    drift ? `Verwehung ${figure(drift)}` : `Schnee ${times}${comma(mu, 1)} · ${figure(roof.sK)}`,
    ...check === "down" ? [`Wind ${comma(factors.psi)} · ${comma(factors.cpeDown)} · ${q}`] : [],
  ];
  const sum = terms.map((term) => term.replaceAll(" ", "\u00a0")).join(" + ");
  return check === "down" ? sum : `(${sum}) / ${comma(factors.gammaF)}`;
}

/** The question in short. @type {(answer: DeckAnswer) => string[]} */
export const caseParts = ({ snow, layout, roof, parapet, byTable }) =>
  [
    `Schneelastzone ${snow.zone}${snow.isHighest ? " (die höchste des Orts)" : ""}`,
    snow.lowland ? "Norddeutsches Tiefland" : "",
    `${layout.bays.length > 1 ? "Felder" : "Feld"} ${baysText(layout.bays)}`,
    `Auflager ${bearingsText(layout)}`,
    `Dachaufbau ${comma(roof.load)} kN/m²`,
    parapet === undefined ? "" : parapet ? `Attika ${metres(parapet)}` : "ohne Attika",
    byTable ? "" : `Tafeln bis ${comma(layout.sheetLength)} m`,
  ].filter(Boolean);

/** @type {(data: DeckData) => string} */
export const endsText = ({ factors }) =>
  "Die Längen gelten von Achse zu Achse. Am Stoß reicht jede Tafel mindestens bis zur Mitte des " +
  "Auflagers, am Dachrand über das ganze Endauflager. Jedes Ende muss mindestens " +
  `${factors.endRun} mm über die vordere Kante seines Auflagers reichen.`;

/** @type {(data: DeckData, answer: DeckAnswer) => string} */
export const uncheckedText = ({ unchecked }, { parapet }) =>
  parapet === undefined ? unchecked.without : unchecked.withParapet;

/** @type {(data: DeckData, answer: DeckAnswer, result: Result) => string[]} */
export const deckConditions = (data, { large, byTable }, { profile }) => [
  data.flat,
  "In jeder Rippe befestigt.",
  `Die kürzere Dachseite misst ${large ? "über" : "höchstens"} ${data.largeRoof} m.`,
  ...byTable ? profile.conditions : [
    "Alle Felder einer Tafel tragen dieselbe Gleichlast. Kein Kragarm.",
    ...profile.laidConditions,
  ],
];
