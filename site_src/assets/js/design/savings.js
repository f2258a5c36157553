// What would allow a thinner deck, each tried by the same calculation. The twin of
// generator/design/_savings.py.

import { bestPlan, isThinner, rank } from "./plan.js";

/**
 * @import { Factors, Steel } from "./deck-types.js"
 * @import { Layout, Plan } from "./plan.js"
 * @import { Roof } from "./trials.js"
 *
 * @typedef {{layout: Layout, plan: Plan}} Saving
 * @typedef {(factors: Factors, profile: Steel, layout: Layout, roof: Roof, plan: Plan) => Saving | undefined} Search
 */

/** The wider bearings at which a listed value is reached, the narrowest first. @type {(factors: Factors, profile: Steel, layout: Layout) => Layout[]} */
export function widerBearings({ endRun }, { gauges: [{ down }] }, layout) {
  /** @type {(given: number, widths: number[]) => number[]} */
  const from = (given, widths) =>
    [...new Set([given, ...widths])].filter((width) => width >= given).sort((a, b) => a - b);
  const ends = from(layout.end, down.map((row) => row.end));
  const wanted = [...down.flatMap((row) => [row.inner, 2 * row.end]), 2 * endRun];
  const inners = layout.inner ? from(layout.inner, wanted) : [undefined];
  return inners.flatMap((inner) => ends.map((end) => ({ ...layout, end, inner }))).slice(1);
}

/** Then there is nothing to search for. @type {(profile: Steel, plan: Plan) => boolean} */
const isThinnest = ({ gauges }, plan) => rank(plan).every((each) => each === gauges[0].thickness);

/** The narrowest bearings that do as well as the widest listed. @type {Search} */
export function onWiderBearings(factors, profile, layout, roof, plan) {
  if (isThinnest(profile, plan)) return;
  const layouts = widerBearings(factors, profile, layout);
  const widest = layouts.pop();
  const best = widest && bestPlan(factors, profile, widest, roof);
  if (!best || !isThinner(best, plan)) return;
  for (const wider of layouts) {
    const other = bestPlan(factors, profile, wider, roof);
    if (other && !isThinner(best, other)) return { layout: wider, plan: other };
  }
  return { layout: widest, plan: best };
}

/** The least sheet length, in whole metres, that gives the thinnest plan. @type {Search} */
export function withLongerSheets(factors, profile, layout, roof, plan) {
  if (isThinnest(profile, plan)) return;
  const planFor = (/** @type {number} */ sheetLength) =>
    bestPlan(factors, profile, { ...layout, sheetLength }, roof);
  let [tooShort, enough] = [Math.floor(layout.sheetLength), factors.longestSheet];
  let best = planFor(enough);
  if (!best || !isThinner(best, plan)) return;
  while (enough - tooShort > 1) {
    const middle = Math.floor((tooShort + enough) / 2);
    const other = planFor(middle);
    if (other && !isThinner(best, other)) [enough, best] = [middle, other];
    else tooShort = middle;
  }
  return { layout: { ...layout, sheetLength: enough }, plan: best };
}
