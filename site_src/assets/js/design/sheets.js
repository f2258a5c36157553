// The load that one sheet carries as it is laid. The twin of generator/design/_sheets.py.

import { resistanceOn } from "./bearings.js";
import { deflectionLoads, pullThroughLoads, resistedLoads, stiffness } from "./checks.js";
import { newMap, remembered } from "./memory.js";
import { atMost, roundDown } from "./rounding.js";

/**
 * @import { Effects } from "./beam.js"
 * @import { Loads } from "./checks.js"
 * @import { Factors, Gauge, Resistance } from "./deck-types.js"
 *
 * @typedef {{first: number, effects: Effects, end: number, inner?: number, narrower?: number}} Sheet
 * @typedef {{upward: boolean, ratio: number | null, drifted: boolean}} Case `ratio` is the span
 *   over the allowed deflection, if that is checked.
 * @typedef {{load: number, check: string, place: number}} Cell The place runs along the whole roof:
 *   0 is the first support, and 0.5 the first bay.
 */

/** The places at which a check is made, in the order of its loads. @type {(sheet: Sheet, check: string) => number[]} */
export function places({ first, effects: { bays } }, check) {
  if (check === "field-moment" || check === "deflection") {
    return bays.map((_, i) => first + i + 0.5);
  }
  const ends = [first, first + bays.length];
  if (check === "end-reaction") return ends;
  const inner = bays.slice(1).map((_, i) => first + i + 1);
  return check === "pull-through" ? [...ends, ...inner] : inner;
}

/** What R_A is divided by. @type {(factors: Factors, sheet: Sheet, drifted: boolean) => number} */
export const endFactor = ({ driftEndFactor }, { effects: { bays } }, drifted) =>
  drifted && bays.some((bay) => bay !== bays[0]) ? driftEndFactor : 1;

/** @type {(factors: Factors, gauge: Gauge, sheet: Sheet, loadCase: Case) => Loads} */
export function sheetLoads(factors, gauge, sheet, { upward, ratio, drifted }) {
  const { effects, end, inner } = sheet;
  const r = upward ? gauge.up : /** @type {Resistance} */ (resistanceOn(gauge, end, inner));
  const reserve = endFactor(factors, sheet, drifted);
  const loads = resistedLoads(factors, effects, reserve > 1 ? { ...r, r_a: r.r_a / reserve } : r);
  if (upward && gauge.pullThrough) {
    const reactions = [...effects.endReactions, ...effects.innerReactions];
    loads["pull-through"] = pullThroughLoads(factors, reactions, gauge.pullThrough);
  }
  if (ratio) loads.deflection = deflectionLoads(effects, stiffness(factors, gauge, upward), ratio);
  return loads;
}

/** The least load over all checks and places. @type {(factors: Factors, gauge: Gauge, sheet: Sheet, loadCase: Case) => Cell} */
function weakest(factors, gauge, sheet, loadCase) {
  const loads = sheetLoads(factors, gauge, sheet, loadCase);
  let least = Infinity;
  for (const check in loads) for (const load of loads[check]) least = Math.min(least, load);
  const isLeast = (/** @type {number} */ load) => atMost(load, least);
  const check = String(Object.keys(loads).find((each) => loads[each].some(isLeast)));
  const isTie = check === "end-reaction" && loads[check].every(isLeast);
  const place = places(sheet, check)[isTie ? sheet.narrower ?? 0 : loads[check].findIndex(isLeast)];
  return { load: roundDown(least), check, place };
}

/** By sheet, gauge and load case. @type {WeakMap<Sheet, Map<Gauge, Map<number, Cell>>>} */
const cells = new WeakMap();

/** @type {typeof weakest} */
export function sheetCell(factors, gauge, sheet, loadCase) {
  const key = 4 * Number(loadCase.ratio) + 2 * Number(loadCase.upward) + Number(loadCase.drifted);
  const own = remembered(remembered(cells, sheet, newMap), gauge, newMap);
  return remembered(own, key, () => weakest(factors, gauge, sheet, loadCase));
}

/** L_gr for this sheet. @type {(gauge: Gauge, sheet: Sheet) => number} */
export const walkingLimit = ({ walking }, { effects }) =>
  (effects.bays.length === 1 ? walking.single : walking.multi) ?? 0;

/** @type {(gauge: Gauge, sheet: Sheet) => boolean} */
export const canBeWalked = (gauge, sheet) =>
  Math.max(...sheet.effects.bays) <= walkingLimit(gauge, sheet);
