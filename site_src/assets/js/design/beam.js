// A continuous beam over any bays, under 1 kN/m² on a strip 1 m wide. The twin of
// generator/design/_beam.py, which has the formulas and units.

/**
 * @typedef {object} Effects
 * @property {number[]} bays
 * @property {number[]} fieldMoments
 * @property {number[]} deflections Times EI.
 * @property {number[]} endReactions
 * @property {number[]} supportMoments
 * @property {number[]} innerReactions
 * @property {number[]} shears
 */

const HALVINGS = 26;
const TABULATED_DECIMALS = 6;
const MOST_REMEMBERED = 4096;

/** @type {Map<string, Effects>} */
const solved = new Map();

/** The hogging moment at every support, by Clapeyron's three moments. @param {number[]} bays */
export function supportMoments(bays) {
  const [shares, rests] = [[0], [0]];
  for (let i = 1; i < bays.length; i++) {
    const [a, b] = [bays[i - 1], bays[i]];
    const pivot = 2 * (a + b) - a * shares[i - 1];
    shares.push(b / pivot);
    rests.push(((a ** 3 + b ** 3) / 4 - a * rests[i - 1]) / pivot);
  }
  const moments = [0];
  for (let i = bays.length - 1; i >= 0; i--) moments.unshift(rests[i] - shares[i] * moments[0]);
  return moments;
}

/** @typedef {(bay: number, left: number, right: number) => number} OfBay */

/** @type {OfBay} */
export const leftShear = (bay, left, right) => bay / 2 + (left - right) / bay;

/** @type {OfBay} */
export function fieldMoment(bay, left, right) {
  const shear = leftShear(bay, left, right);
  const x = Math.min(Math.max(shear, 0), bay);
  return Math.max(-left + shear * x - x ** 2 / 2, 0);
}

/** @type {OfBay} */
export function largestDeflection(bay, left, right) {
  const shear = leftShear(bay, left, right);
  const rotation = bay ** 3 / 24 - bay * (2 * left + right) / 6;
  /** @param {number} x */
  const slope = (x) => rotation + x * (left + x * (x / 6 - shear / 2));
  /** @param {number} x */
  const deflection = (x) => x * (rotation + x * (left / 2 + x * (x / 24 - shear / 6)));
  /** @type {(start: number, end: number) => number} */
  function peak(start, end) {
    const falls = slope(start) > slope(end);
    for (let i = 0; i < HALVINGS; i++) {
      const middle = (start + end) / 2;
      if (slope(middle) > 0 === falls) start = middle;
      else end = middle;
    }
    return Math.abs(deflection(start));
  }
  const halfWidth = Math.sqrt(Math.max(shear ** 2 - 2 * left, 0));
  const first = Math.min(Math.max(shear - halfWidth, 0), bay);
  const second = Math.min(Math.max(shear + halfWidth, 0), bay);
  return Math.max(peak(0, first), peak(first, second), peak(second, bay));
}

/** @type {(bays: number[]) => Effects} */
export function solveBeam(bays) {
  const key = bays.join();
  const known = solved.get(key);
  if (known) return known;
  const moments = supportMoments(bays);
  const each = (/** @type {OfBay} */ of) =>
    bays.map((bay, i) => of(bay, moments[i], moments[i + 1]));
  const atLeft = each(leftShear);
  const atRight = bays.map((bay, i) => bay - atLeft[i]);
  /** Most sheets that a plan looks at are never checked, so this waits. @type {number[] | undefined} */
  let deflections;
  const effects = {
    bays,
    fieldMoments: each(fieldMoment),
    get deflections() {
      return deflections ??= each(largestDeflection);
    },
    endReactions: [atLeft[0], atRight[bays.length - 1]],
    supportMoments: moments.slice(1, -1),
    innerReactions: atLeft.slice(1).map((shear, i) => atRight[i] + shear),
    shears: atLeft.slice(1).map((shear, i) => Math.max(Math.abs(atRight[i]), Math.abs(shear))),
  };
  if (solved.size >= MOST_REMEMBERED) solved.clear();
  solved.set(key, effects);
  return effects;
}

/** Equal spans as the load tables take them. @type {(spans: number, length: number) => Effects} */
export function tableBeam(spans, length) {
  const effects = solveBeam(Array(spans).fill(length));
  if (spans === 1) return effects;
  const factors = effects.deflections.map((f) => (f / length ** 4).toFixed(TABULATED_DECIMALS));
  return { ...effects, deflections: factors.map((factor) => Number(factor) * length ** 4) };
}

/** β_v at each inner support. @param {Effects} effects */
export const imbalances = ({ shears, innerReactions }) =>
  shears.map((larger, i) => {
    const smaller = Math.abs(innerReactions[i] - larger);
    return (larger - smaller) / (larger + smaller);
  });
