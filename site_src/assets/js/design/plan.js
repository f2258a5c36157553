// Divides a roof's bays into the thinnest sheets. The twin of generator/design/_plan.py, which has
// the rules.

import { imbalances, solveBeam } from "./beam.js";
import { resistanceOn } from "./bearings.js";
import { newMap, remembered } from "./memory.js";
import { atMost, NOISE } from "./rounding.js";
import { canBeWalked, sheetCell } from "./sheets.js";
import { loadCases, thinnest } from "./trials.js";

/**
 * @import { Factors, Gauge, Steel } from "./deck-types.js"
 * @import { Sheet } from "./sheets.js"
 * @import { Deck, Roof } from "./trials.js"
 *
 * @typedef {{bays: number[], end: number, inner?: number, sheetLength: number}} Layout
 * @typedef {{sheets: Sheet[], thicknesses: Record<string, number | undefined>}} Plan By area, the
 *   mildest first. `decksOf` gives the checks behind them, which most plans never need.
 * @typedef {{reason: string, support: number}} Obstacle
 */

/** A sheet that several plans have is one object, so that its cells are known. @type {WeakMap<Sheet["effects"], Map<string, Sheet>>} */
const laid = new WeakMap();

/** @param {number[]} lengths */
export const total = (lengths) => lengths.reduce((sum, length) => sum + length, 0);

/** @type {(layout: Layout, support: number) => boolean} */
const isJoint = ({ bays }, support) => support > 0 && support < bays.length;

/** @type {(layout: Layout, support: number) => number} */
export const endBearing = (layout, support) =>
  isJoint(layout, support) ? (layout.inner ?? 0) / 2 : layout.end;

/** @type {(factors: Factors, profile: Steel, layout: Layout, start: number, stop: number) => Sheet | Obstacle} */
export function laySheet(factors, profile, layout, start, stop) {
  const bays = layout.bays.slice(start, stop);
  if (!atMost(total(bays), layout.sheetLength)) return { reason: "too-long", support: stop };
  for (const support of [start, stop]) {
    if (isJoint(layout, support) && endBearing(layout, support) < factors.endRun) {
      return { reason: "narrow-joint", support };
    }
  }
  const ends = [endBearing(layout, start), endBearing(layout, stop)];
  const end = Math.min(...ends);
  const inner = bays.length > 1 ? layout.inner : undefined;
  if (!profile.gauges.every((gauge) => resistanceOn(gauge, end, inner))) {
    return { reason: "not-listed", support: start };
  }
  const effects = solveBeam(bays);
  const [first, last] = effects.endReactions;
  const lifted = [first, ...effects.innerReactions, last].findIndex((force) => force <= NOISE);
  if (lifted >= 0) return { reason: "lifts", support: start + lifted };
  for (const [i, imbalance] of imbalances(effects).entries()) {
    const support = start + i + 1;
    if (effects.supportMoments[i] <= NOISE) return { reason: "sags", support };
    if (!atMost(imbalance, factors.mostImbalance)) return { reason: "imbalance", support };
  }
  const sheet = { first: start, effects, end, inner, narrower: ends.indexOf(end) };
  return remembered(remembered(laid, effects, newMap), `${start} ${ends} ${inner}`, () => sheet);
}

/** @type {(factors: Factors, profile: Steel, layout: Layout, start: number) => Sheet[]} */
export function permittedFrom(factors, profile, layout, start) {
  const sheets = [];
  for (let stop = start + 1; stop <= layout.bays.length; stop++) {
    const outcome = laySheet(factors, profile, layout, start, stop);
    if ("effects" in outcome) sheets.push(outcome);
    else if (outcome.reason === "too-long") break;
  }
  return sheets;
}

/** The fewest sheets that will do, with the longest first. @type {(permitted: Sheet[][], willDo: (sheet: Sheet) => boolean) => Sheet[] | undefined} */
export function divide(permitted, willDo) {
  /** @type {Sheet[][]} */
  const finish = [];
  finish[permitted.length] = [];
  const rest = (/** @type {Sheet} */ sheet) => finish[sheet.first + sheet.effects.bays.length];
  for (let start = permitted.length - 1; start >= 0; start--) {
    const best = permitted[start].filter(rest)
      .sort((a, b) =>
        rest(a).length - rest(b).length || b.effects.bays.length - a.effects.bays.length
      )
      .find(willDo);
    if (best) finish[start] = [best, ...rest(best)];
  }
  return finish[0];
}

/**
 * Whether a sheet passes in a gauge and an area, as `trySheets` would say. A search asks this
 * thousands of times, so it stops at the first load that is too much, and remembers its answers.
 * @type {(factors: Factors, gauge: Gauge, roof: Roof, area: string) => (sheet: Sheet) => boolean}
 */
function holds(factors, gauge, roof, area) {
  const cases = loadCases(factors, roof, Number(gauge.weight), area);
  /** @type {Map<Sheet, boolean>} */
  const answers = new Map();
  return (sheet) =>
    remembered(answers, sheet, () =>
      canBeWalked(gauge, sheet) &&
      cases.every((each) => atMost(each.load, sheetCell(factors, gauge, sheet, each).load)));
}

/** The plan with the thinnest F, then G, then H, if any is permitted. @type {(factors: Factors, profile: Steel, layout: Layout, roof: Roof) => Plan | undefined} */
export function bestPlan(factors, profile, layout, roof) {
  const permitted = layout.bays.map((_, start) => permittedFrom(factors, profile, layout, start));
  let sheets = divide(permitted, () => true);
  if (!sheets) return;
  const areas = Object.keys(factors.cpe);
  /** @type {((sheet: Sheet) => boolean)[]} */
  let demands = [];
  /** @type {Plan["thicknesses"]} */
  const thicknesses = Object.fromEntries(areas.map((area) => [area, undefined]));
  for (const area of [...areas].reverse()) {
    for (const gauge of profile.gauges) {
      const wanted = [...demands, holds(factors, gauge, roof, area)];
      const found = divide(permitted, (sheet) => wanted.every((demand) => demand(sheet)));
      if (!found) continue;
      [sheets, demands, thicknesses[area]] = [found, wanted, gauge.thickness];
      break;
    }
  }
  return { sheets, thicknesses };
}

/** @type {(factors: Factors, profile: Steel, sheets: Sheet[], roof: Roof) => Record<string, Deck>} */
export const decksOf = (factors, profile, sheets, roof) =>
  Object.fromEntries(
    Object.keys(factors.cpe).map((area) => [area, thinnest(factors, profile, sheets, roof, area)]),
  );

/** The thicknesses in F, G and H. To fail counts as thickest. @param {Plan} plan */
export const rank = ({ thicknesses }) =>
  Object.values(thicknesses).map((thickness) => thickness ?? Infinity).reverse();

/** Whether one plan ranks before another. @type {(one: Plan, other: Plan) => boolean} */
export function isThinner(one, other) {
  const [a, b] = [rank(one), rank(other)];
  const differs = a.findIndex((thickness, i) => thickness !== b[i]);
  return differs >= 0 && a[differs] < b[differs];
}

/** The inner bearing on which two sheets can meet. @type {(factors: Factors, gauge: Gauge) => number} */
export const narrowestJoint = ({ endRun }, { down }) => 2 * Math.max(endRun, down[0].end);
