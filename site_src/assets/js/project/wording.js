// The sentences about a project that its page and its papers share.

import { edgeStrip } from "../design/roof.js";
import { roundUp } from "../design/rounding.js";
import { comma } from "../shared/values.js";
import { assumptions, windLabel } from "../site/site.js";

/**
 * @import { Outline } from "../design/position.js"
 * @import { Project } from "../jobs/format.js"
 * @import { Data, Result } from "./results.js"
 * @import { SolvedRoof } from "./solve.js"
 */

/** In m, to the cm, or to the mm if it has them. @param {number} value */
export const metres = (value) => comma(value, 3).replace(/0$/, "");

const IN_ORDER = new Intl.Collator("de", { numeric: true }).compare;

/** Labels in a row are named by their ends: „LK 1.1 bis 1.8“. @param {string[]} labels */
export function listed(labels) {
  /** @type {{item?: string, first: string, last: string, number: number}[]} */
  const runs = [];
  for (const label of [...labels].sort(IN_ORDER)) {
    const [, item, number] = label.match(/^(.*)\.(\d+)$/s) ?? [];
    const run = runs[runs.length - 1];
    if (item && run?.item === item && run.number + 1 === Number(number)) {
      Object.assign(run, { last: label, number: Number(number) });
    } else runs.push({ item, first: label, last: label, number: Number(number) });
  }
  return runs.map(({ first, last }) => first === last ? first : `${first} bis ${last}`).join(", ");
}

/** The building in one line. @type {(data: Data, solved: SolvedRoof) => string} */
export function buildingLabel(data, { roof, site, outline }) {
  const assumed = site && assumptions(data.site, site);
  return [
    roof.place,
    outline && `${comma(outline.length)} × ${comma(outline.width)} m`,
    site ? windLabel(data.site, site) : `Windzone ${roof.zone}, Gebäude ${comma(roof.height)} m`,
    assumed && `${assumed.building} · ${assumed.altitude} über dem Meer`,
  ].filter(Boolean).join(" · ");
}

/** The depth of the edge strip and the length of the corner along one side, rounded up. @type {(side: number, height: number) => string[]} */
export function stripMeasures(side, height) {
  const { depth, corner } = edgeStrip(side, height);
  return [depth, corner].map((value) => comma(roundUp(value), 2));
}

/** @param {Outline} outline */
export function stripsInWords({ length, width, height }) {
  const [along, across] = [length, width].map((side) => {
    const [depth, corner] = stripMeasures(side, height);
    return `Rand G ${depth} m tief, Ecke F ${corner} m lang`;
  });
  return along === across ? `${along}.` : `Oben und unten: ${along}. Links und rechts: ${across}.`;
}

/** „26 Schrauben, höchstens 300 mm“, or why there are none. @param {Result} result */
export const screws = ({ pattern, banner }) =>
  pattern ? `${pattern.count} Schrauben, höchstens ${pattern.spacing}\u00a0mm` : banner.title;

/** The status as a sign and one word. @param {Result} result */
export const statusWord = ({ banner }) =>
  banner.status === "guideline" ? "✓ Richtlinie" : banner.title;

/** What heads every paper and the order. @param {Project} project */
export const particulars = ({ name, customer, street }) => [
  name,
  ...customer ? [`Kunde: ${customer}`] : [],
  ...street ? [street] : [],
  new Date().toLocaleDateString("de-DE", { day: "2-digit", month: "2-digit", year: "numeric" }),
];
