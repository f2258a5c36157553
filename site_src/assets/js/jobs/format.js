// The job list's format, as stored and as exported. docs/formats.md describes it.
// It holds inputs, not results, so that a list always shows the current edition's figures.

import { clean, Invalid } from "../shared/values.js";

/**
 * @typedef {Record<string, string | number | undefined> & {kind: string, quantity: number}} Item
 * @typedef {{name: string, reserve: number, items: Item[]}} Project `reserve` is in per cent.
 * @typedef {(value: unknown) => boolean} Check
 */

export const FORMAT = "dachtafeln-jobs";
const VERSION = 2;
const MOST_PIECES = 9999;
const MOST_RESERVE = 100;

/** @type {Check} */
const isText = (value) => typeof value === "string";
/** @type {Check} */
const isPositive = (value) => Number.isFinite(value) && Number(value) > 0;
/** @type {(low: number, high: number) => Check} */
const isWhole = (low, high) => (n) => Number.isInteger(n) && Number(n) >= low && Number(n) <= high;
/** @type {(...values: unknown[]) => Check} */
const isOneOf = (...values) => (value) => values.includes(value);
/** @type {(check: Check) => Check} */
const optional = (check) => (value) => value === undefined || check(value);

const SHARED = {
  kind: isText,
  zone: isOneOf(1, 2, 3, 4),
  terrain: isOneOf("inland", "coast", "north-sea-island"),
  height: isPositive,
  altitude: optional(Number.isFinite),
  building: isOneOf("closed", "open"),
  area: isOneOf("H", "G", "F"),
  place: optional(isText),
  place_key: optional(isText),
  quantity: isWhole(1, MOST_PIECES),
};
/** @type {Record<string, Record<string, Check>>} */
const KINDS = {
  dome: {
    ...SHARED,
    size: (value) => isText(value) && /^(d|[\d.]+x)[\d.]+$/.test(String(value)),
    substrate: isOneOf("timber", "concrete", "aerated-concrete", "steel", "aluminium"),
    thickness: optional(isPositive),
    fastener: isText,
    part: optional(isOneOf("special")),
  },
  strip: {
    ...SHARED,
    width: isPositive,
    length: isPositive,
    resistance: optional(isPositive),
    support: optional(isText),
    fastener: optional(isText),
  },
};
/** What every item of version 1 was. */
export const USUAL = { kind: "dome", building: "closed", area: "H" };

/**
 * `1.000` is a thousand. `1,000` may be one or a thousand, so it is refused, like `0.500` and `1e3`.
 * @type {(text: string, unit: RegExp, check: Check, rule: string) => number}
 */
function parseWhole(text, unit, check, rule) {
  const digits = clean(text).replace(unit, "").trim().replace(/^([1-9])[. ](\d{3})$/, "$1$2");
  if (/^\d+$/.test(digits) && check(Number(digits))) return Number(digits);
  throw new Invalid(rule);
}

/** @param {string} text */
export const parseQuantity = (text) =>
  parseWhole(
    text,
    /(?:[x×]|st(?:ü|ue)?c?k?\.?)$/i,
    SHARED.quantity,
    `Die Stückzahl muss eine ganze Zahl von 1 bis ${MOST_PIECES} sein.`,
  );

/** @param {string} text */
export const parseReserve = (text) =>
  parseWhole(
    text.trim() || "0",
    /%$/,
    isWhole(0, MOST_RESERVE),
    `Die Reserve muss eine ganze Zahl von 0 bis ${MOST_RESERVE} sein.`,
  );

/** With its own keys alone, in their order. @type {(item: Item, where: string) => Item} */
export function checked(item, where) {
  const checks = Object.hasOwn(KINDS, item.kind) ? KINDS[item.kind] : { kind: () => false };
  const bad = Object.entries(checks).find(([key, check]) => !check(item[key]));
  if (bad) throw new Invalid(`${where}: „${bad[0]}“ ist ungültig.`);
  return /** @type {Item} */ (Object.fromEntries(Object.keys(checks).map((k) => [k, item[k]])));
}

/**
 * The projects in a stored or exported text, of any version. Anything damaged refuses the whole.
 * @param {string} text
 * @returns {Project[]}
 */
export function parseJobs(text) {
  let jobs;
  try {
    jobs = JSON.parse(text);
  } catch {
    throw new Invalid("Der Inhalt ist beschädigt oder keine Auftragsliste.");
  }
  if (jobs?.format !== FORMAT || !Array.isArray(jobs.projects)) {
    throw new Invalid("Das ist keine Auftragsliste von Dachtafeln.");
  }
  const isFirst = jobs.version === 1;
  if (!isFirst && jobs.version !== VERSION) {
    throw new Invalid(`Diese Ausgabe kennt die Formatversion ${jobs.version} nicht.`);
  }
  return /** @type {Project[]} */ (jobs.projects).map((project, number) => {
    const reserve = project?.reserve ?? 0;
    if (
      !isText(project?.name) || !Array.isArray(project.items) || !isWhole(0, MOST_RESERVE)(reserve)
    ) {
      throw new Invalid(`Projekt ${number + 1} ist beschädigt.`);
    }
    const items = project.items.map((item, position) =>
      checked({ ...(isFirst && USUAL), ...item }, `Projekt ${number + 1}, Position ${position + 1}`)
    );
    return { name: project.name, reserve, items };
  });
}

/** @param {Project[]} projects */
export const serialise = (projects) =>
  JSON.stringify({ format: FORMAT, version: VERSION, projects }, null, 1);

/**
 * Adds projects, and returns how many. One that is there already is skipped, and a namesake gets
 * a number.
 * @type {(projects: Project[], incoming: Project[]) => number}
 */
export function merge(projects, incoming) {
  const before = projects.length;
  for (const project of incoming) {
    const namesake = (/** @type {string} */ name) => projects.find((each) => each.name === name);
    const differs = (/** @type {Project | undefined} */ other) =>
      other && JSON.stringify(other.items) !== JSON.stringify(project.items);
    let name = project.name;
    for (let copy = 2; differs(namesake(name)); copy += 1) name = `${project.name} (${copy})`;
    if (!namesake(name)) projects.push({ ...project, name });
  }
  return projects.length - before;
}
