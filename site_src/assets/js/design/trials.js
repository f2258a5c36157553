// Sets a roof's loads against its sheets, and finds the thinnest that pass. The twin of
// generator/design/_trials.py, which has the clauses.

import { atMost } from "./rounding.js";
import { canBeWalked, sheetCell } from "./sheets.js";

/**
 * @import { Factors, Gauge, Steel } from "./deck-types.js"
 * @import { Case, Cell, Sheet } from "./sheets.js"
 *
 * @typedef {object} Roof The characteristic loads in kN/m².
 * @property {number} load Permanent, without the sheet.
 * @property {number} snow μ · s_k
 * @property {number} q
 * @property {boolean} lowland
 * @property {number} sK
 * @property {number} parapet In m.
 *
 * @typedef {Case & {check: string, load: number, drift?: number}} LoadCase `drift` is its snow.
 * @typedef {LoadCase & {cell: number, weakest: Cell, sheet: Sheet}} Use
 * @typedef {{gauge: Gauge, uses: Use[], carries: boolean, walkable: boolean}} Trial
 * @typedef {{thickness?: number, governs: string, trial: Trial}} Deck If no sheet passes, `trial`
 *   is the thickest one's.
 */

/** @type {(factors: Factors, roof: Roof, weight: number, check: string, snow: number) => number} */
export function downwardLoad(factors, roof, weight, check, snow) {
  const g = roof.load + weight;
  if (check === "lowland") return (g + snow) / factors.gammaF;
  return g + snow + factors.psi * factors.cpeDown * roof.q;
}

/** @type {(factors: Factors, check: string) => number} */
export const snowFactor = (factors, check) => check === "lowland" ? factors.lowland : 1;

/** The load for each check, without drift. @type {(factors: Factors, roof: Roof, weight: number, area: string) => [string, number][]} */
export function deckLoads(factors, roof, weight, area) {
  /** @type {(check: string) => [string, number]} */
  const downward = (check) => [
    check,
    downwardLoad(factors, roof, weight, check, snowFactor(factors, check) * roof.snow),
  ];
  const checks = roof.lowland ? ["down", "lowland"] : ["down"];
  return [...checks.map(downward), ["up", roof.q * factors.cpe[area]]];
}

/** @type {(factors: Factors, roof: Roof, check: string) => number} */
export const driftSnow = (factors, roof, check) =>
  Math.min(
    factors.driftWeight * roof.parapet,
    factors.driftMost * snowFactor(factors, check) * roof.sK,
  );

/** Every load on a gauge in an area: the even ones, and outside H the drift. @type {(factors: Factors, roof: Roof, weight: number, area: string) => LoadCase[]} */
export const loadCases = (factors, roof, weight, area) =>
  deckLoads(factors, roof, weight, area).flatMap(([check, load]) => {
    const even = {
      check,
      load,
      upward: check === "up",
      ratio: factors.limits[check],
      drifted: false,
    };
    if (!roof.parapet || even.upward || area === "H") return [even];
    const drift = driftSnow(factors, roof, check);
    const drifted = downwardLoad(factors, roof, weight, check, drift);
    return [even, { ...even, load: drifted, drifted: true, drift }];
  });

/** @param {Use} use */
export const share = ({ load, cell }) => cell ? load / cell : Infinity;

/** Of equal ones, it is the first. @param {Use[]} uses */
export const mostUsed = (uses) => uses.reduce((a, b) => share(b) > share(a) ? b : a);

/** @type {(factors: Factors, gauge: Gauge, sheets: Sheet[], roof: Roof, area: string) => Trial} */
export function trySheets(factors, gauge, sheets, roof, area) {
  const all = loadCases(factors, roof, Number(gauge.weight), area).flatMap((loadCase) =>
    sheets.map((sheet) => {
      const weakest = sheetCell(factors, gauge, sheet, loadCase);
      return { ...loadCase, cell: weakest.load, weakest, sheet };
    })
  );
  const uses = [...new Set(all.map((use) => use.check))]
    .map((check) => mostUsed(all.filter((use) => use.check === check)));
  const carries = uses.every(({ load, cell }) => atMost(load, cell));
  return { gauge, uses, carries, walkable: sheets.every((sheet) => canBeWalked(gauge, sheet)) };
}

/** @param {Trial} trial */
export const passes = ({ carries, walkable }) => carries && walkable;

/** @type {(factors: Factors, profile: Steel, sheets: Sheet[], roof: Roof, area: string) => Deck} */
export function thinnest(factors, profile, sheets, roof, area) {
  const trials = [];
  for (const gauge of profile.gauges) {
    trials.unshift(trySheets(factors, gauge, sheets, roof, area));
    if (passes(trials[0])) break;
  }
  const [trial] = trials;
  const failed = trials.find((each) => !passes(each));
  const governs = failed?.carries ? "walking" : mostUsed(trial.uses).check;
  return { thickness: passes(trial) ? trial.gauge.thickness : undefined, governs, trial };
}

/** Whether the drift is heavier than the even snow. @type {(factors: Factors, roof: Roof) => boolean} */
export const hasDrift = (factors, roof) => !atMost(driftSnow(factors, roof, "down"), roof.snow);

/** How far G reaches in from the edge, in m. @type {(factors: Factors, roof: Roof, e: number) => number} */
export const edgeReach = (factors, roof, e) =>
  Math.max(e / 10, hasDrift(factors, roof) ? factors.driftReach : 0);
