// The checks of a profiled sheet, each solved for the uniform load that just uses it up. The twin
// of generator/design/_checks.py, which has the clauses.

/**
 * @import { Effects } from "./beam.js"
 * @import { Factors, Gauge, Resistance } from "./deck-types.js"
 *
 * @typedef {Record<string, number[]>} Loads By check: the allowable load at each of its places.
 */

/** Solves m·w + (r·w)^ε = 1. @type {(m: number, r: number, epsilon: number | null) => number} */
export const momentReaction = (m, r, epsilon) =>
  epsilon === 2 ? 2 / (m + Math.sqrt(m ** 2 + 4 * r ** 2)) : 1 / (m + r);

/** @type {(m: number, v: number, limit: number | null) => number} */
export function momentShear(m, v, limit) {
  if (limit) return limit / (m + v);
  return v / m > 0.5 ? (4 * v - m) / (4 * v ** 2) : 1 / m;
}

/** @type {(factors: Factors, effects: Effects, r: Resistance) => Loads} */
export function resistedLoads({ gammaF, gammaM }, effects, r) {
  const gamma = gammaF * gammaM;
  /** @type {(resistance: number, unit: number[]) => number[]} */
  const against = (resistance, unit) => unit.map((effect) => resistance / (gamma * effect));
  /** @type {Loads} */
  const loads = {
    "field-moment": against(r.m_f, effects.fieldMoments),
    "end-reaction": against(r.r_a, effects.endReactions),
  };
  const { supportMoments, innerReactions, shears } = effects;
  if (!supportMoments.length) return loads;
  const { m_0, m_c, r_0, r_w, v_w } = r;
  loads["support-moment"] = against(m_c, supportMoments);
  if (r_w) loads["inner-reaction"] = against(r_w, innerReactions);
  if (m_0 && r_0) {
    loads["moment-reaction"] = supportMoments.map((moment, i) =>
      momentReaction(gamma * moment / m_0, gamma * innerReactions[i] / r_0, r.epsilon)
    );
  }
  if (v_w) {
    loads.shear = against(v_w, shears);
    loads["moment-shear"] = supportMoments.map((moment, i) =>
      momentShear(gamma * moment / m_c, gamma * shears[i] / v_w, r.mv_limit)
    );
  }
  return loads;
}

/** @type {(factors: Factors, reactions: number[], holds: number) => number[]} */
export const pullThroughLoads = ({ gammaF }, reactions, holds) =>
  reactions.map((reaction) => holds / (gammaF * reaction));

/** EI in kNm²/m. @type {(factors: Factors, gauge: Gauge, upward: boolean) => number} */
export const stiffness = ({ modulus }, { inertia }, upward) =>
  modulus * (upward ? inertia.up : inertia.down) * 1e-5;

/** @type {(effects: Effects, stiffness: number, ratio: number) => number[]} */
export const deflectionLoads = ({ bays, deflections }, stiffness, ratio) =>
  bays.map((bay, i) => stiffness * bay / (ratio * deflections[i]));
