// A sheet's downward resistances on bearings of any width. The twin of
// generator/design/_bearings.py, which has the clauses.

import { newMap, remembered } from "./memory.js";

/** @import { Gauge, Resistance } from "./deck-types.js" */

export const AT_INNER_BEARING = /** @type {const} */ (["m_0", "m_c", "r_0", "r_w"]);

/** @type {(loading: {end: number, inner: number}, end: number, inner?: number) => boolean} */
export const isReached = (loading, end, inner = Infinity) =>
  end >= loading.end && inner >= loading.inner;

/** @param {Resistance[]} listed */
export const canInterpolate = (listed) =>
  listed.every((row) =>
    AT_INNER_BEARING.every((name) => row[name]) && row.epsilon === listed[0].epsilon &&
    row.mv_limit === listed[0].mv_limit && !row.v_w === !listed[0].v_w
  );

/** The listed rows next below and next above an inner bearing. @type {(listed: Resistance[], inner: number) => (Resistance | undefined)[]} */
export const neighbours = (listed, inner) => [
  listed.filter((row) => row.inner <= inner).sort((a, b) => b.inner - a.inner)[0],
  listed.filter((row) => row.inner > inner).sort((a, b) => a.inner - b.inner)[0],
];

/** @type {(listed: Resistance[], inner: number) => Resistance} */
export function onInnerBearing(listed, inner) {
  const [low, high] = neighbours(listed, inner);
  const row = /** @type {Resistance} */ ({ ...(low ?? high) });
  if (!high) return row;
  for (const name of AT_INNER_BEARING) {
    const [from, start] = low ? [Number(low[name]), low.inner] : [0, 0];
    row[name] = from + (inner - start) / (high.inner - start) * (Number(high[name]) - from);
  }
  return row;
}

/** @type {(gauge: Gauge, end: number, inner?: number) => Resistance | undefined} */
function workOut({ down: listed }, end, inner) {
  const reached = listed.filter((row) => isReached(row, end, inner));
  const isListed = reached.some((row) => row.end === end && row.inner === inner);
  if (inner === undefined || isListed || !canInterpolate(listed)) return reached.at(-1);
  const [atEnd] = listed.filter((row) => end >= row.end).sort((a, b) => b.end - a.end);
  if (!atEnd) return;
  const inside = onInnerBearing(listed, inner);
  return { ...inside, end: atEnd.end, inner, r_a: atEnd.r_a, m_f: Math.min(atEnd.m_f, inside.m_f) };
}

/** A plan asks for the same few bearings many times. @type {WeakMap<Gauge, Map<number, Map<number | undefined, Resistance | undefined>>>} */
const known = new WeakMap();

/** There is none if the source lists no bearing so narrow. @type {typeof workOut} */
export function resistanceOn(gauge, end, inner) {
  const byInner = remembered(remembered(known, gauge, newMap), end, newMap);
  return remembered(byInner, inner, () => workOut(gauge, end, inner));
}
