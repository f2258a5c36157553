// The job list's format, as stored and as exported. docs/formats.md describes it.
// It holds inputs, not results, so that a list always shows the current edition's figures.

import { clean, Invalid } from "../shared/values.js";

/**
 * @typedef {{x: number, y: number, turned?: boolean, number?: number}} Spot A part's centre, in m from one corner.
 *
 * @typedef {object} ItemKeys Its kind has more, which are its finder's inputs.
 * @property {string} kind
 * @property {string} [label]
 * @property {Spot[]} [spots] Any item but a deck has either these, or `area` and `quantity`.
 * @property {string} [area]
 * @property {number} [quantity]
 *
 * @typedef {ItemKeys & Record<string, unknown>} Item
 *
 * @typedef {object} Roof
 * @property {string} name
 * @property {number} zone
 * @property {string} terrain
 * @property {number} height
 * @property {number} [altitude]
 * @property {string} building
 * @property {string} [place] A label. The zone and the terrain hold, whatever it says.
 * @property {string} [place_key]
 * @property {number} [roof_length]
 * @property {number} [roof_width]
 * @property {Item[]} items
 *
 * @typedef {{number?: string, pack?: number}} Article The user's own, for a line of the order.
 *
 * @typedef {object} Project
 * @property {string} name
 * @property {string} [customer]
 * @property {string} [street]
 * @property {number} reserve In per cent.
 * @property {string} [lang] The crew's language, beside the German.
 * @property {Record<string, Article>} [articles] By the part's name.
 * @property {Roof[]} roofs
 *
 * @typedef {(value: unknown) => boolean} Check
 * @typedef {Record<string, unknown>} Raw
 */

export const FORMAT = "dachtafeln-jobs";
const VERSION = 3;
const MOST_PIECES = 9999;
const MOST_RESERVE = 100;
/** The sides of a roof that has a plan, in m. */
export const SIDES = { least: 3, most: 300 };

/** @type {Check} */
const isText = (value) => typeof value === "string";
/** @type {Check} */
const isPositive = (value) => Number.isFinite(value) && Number(value) > 0;
/** @type {(low: number, high: number) => Check} */
const isWithin = (low, high) => (n) => Number.isFinite(n) && Number(n) >= low && Number(n) <= high;
/** @type {(low: number, high: number) => Check} */
const isWhole = (low, high) => (n) => Number.isInteger(n) && isWithin(low, high)(n);
/** @type {(...values: unknown[]) => Check} */
const isOneOf = (...values) => (value) => values.includes(value);
/** @type {(check: Check) => Check} */
const optional = (check) => (value) => value === undefined || check(value);
/** @type {Check} */
const isRecord = (value) => value?.constructor !== Array && typeof value === "object" && !!value;
/** @type {Check} */
const isSize = (value) => isText(value) && /^(d|[\d.]+x)[\d.]+$/.test(String(value));
const isQuantity = isWhole(1, MOST_PIECES);
/** @type {Check} */
const isTextOrNumber = (value) => isText(value) || Number.isFinite(value);
const isYesOrNo = isOneOf("yes", "no", true, false);

const PROJECT = {
  name: isText,
  customer: optional(isText),
  street: optional(isText),
  reserve: isWhole(0, MOST_RESERVE),
  lang: optional(isText),
  articles: optional(isRecord),
  roofs: Array.isArray,
};
const ARTICLE = { number: optional(isText), pack: optional(isQuantity) };
const SITE = {
  zone: isOneOf(1, 2, 3, 4),
  terrain: isOneOf("inland", "coast", "north-sea-island"),
  height: isPositive,
  altitude: optional(Number.isFinite),
  building: isOneOf("closed", "open"),
  place: optional(isText),
  place_key: optional(isText),
};
const ROOF = {
  name: isText,
  ...SITE,
  roof_length: optional(isWithin(SIDES.least, SIDES.most)),
  roof_width: optional(isWithin(SIDES.least, SIDES.most)),
  items: Array.isArray,
};
// A spot may lie off its roof, since the roof may have become smaller.
const SPOT = {
  x: isWithin(-SIDES.most, 2 * SIDES.most),
  y: isWithin(-SIDES.most, 2 * SIDES.most),
  turned: optional(isOneOf(true, false)),
  number: optional(isWhole(1, Number.MAX_SAFE_INTEGER)),
};
const PLACED = {
  spots: (/** @type {unknown} */ spots) => Array.isArray(spots) && spots.length > 0,
};
const COUNTED = { area: isOneOf("H", "G", "F"), quantity: isQuantity };
/** @type {Record<string, Record<string, Check>>} */
const KINDS = {
  dome: {
    size: isSize,
    substrate: isOneOf("timber", "concrete", "aerated-concrete", "steel", "aluminium"),
    thickness: optional(isPositive),
    fastener: optional(isText),
    flange: optional(isSize),
    part: optional(isOneOf("special")),
  },
  strip: {
    width: isPositive,
    length: isPositive,
    resistance: optional(isPositive),
    support: optional(isText),
    fastener: optional(isText),
    own_fastener: optional(isText),
  },
  deck: {
    bays: optional(isTextOrNumber),
    span: optional(isPositive),
    spans: optional(isOneOf(1, 2, 3)),
    load: isTextOrNumber,
    end_bearing: isPositive,
    inner_bearing: optional(isPositive),
    parapet: optional(Number.isFinite),
    sheet_length: optional(isPositive),
    snow_zone: optional(isTextOrNumber),
    lowland: optional(isYesOrNo),
    large: optional(isYesOrNo),
    profile: optional(isText),
  },
};
/** What every item of version 1 was. */
const USUAL = { kind: "dome", building: "closed", area: "H" };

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
    isQuantity,
    `Die Stückzahl muss eine ganze Zahl von 1 bis ${MOST_PIECES} sein.`,
  );

/** @param {string} text */
export const parseReserve = (text) =>
  parseWhole(
    text.trim() || "0",
    /%$/,
    PROJECT.reserve,
    `Die Reserve muss eine ganze Zahl von 0 bis ${MOST_RESERVE} sein.`,
  );

/** The keys that `checks` names, in its order. @type {(raw: unknown, checks: Record<string, Check>, where: string) => Raw} */
function picked(raw, checks, where) {
  if (!isRecord(raw)) throw new Invalid(`${where} ist beschädigt.`);
  /** @type {Raw} */
  const kept = {};
  for (const [key, check] of Object.entries(checks)) {
    const value = /** @type {Raw} */ (raw)[key];
    if (!check(value)) throw new Invalid(`${where}: „${key}“ ist ungültig.`);
    if (value !== undefined) kept[key] = value;
  }
  return kept;
}

/** An item with its own keys alone. @type {(raw: Raw, where: string) => Item} */
export function checkedItem(raw, where) {
  const head = { kind: isOneOf(...Object.keys(KINDS)), label: optional(isText) };
  const own = KINDS[String(picked(raw, head, where).kind)];
  if (raw.kind === "deck") return /** @type {Item} */ (picked(raw, { ...head, ...own }, where));
  if (raw.spots !== undefined && (raw.area ?? raw.quantity) !== undefined) {
    throw new Invalid(`${where} hat sowohl „spots“ als auch „area“ oder „quantity“.`);
  }
  const checks = { ...head, ...own, ...(raw.spots === undefined ? COUNTED : PLACED) };
  const item = /** @type {Item} */ (picked(raw, checks, where));
  if (item.spots) item.spots = item.spots.map((s) => /** @type {Spot} */ (picked(s, SPOT, where)));
  return item;
}

/** @type {(raw: unknown, where: string) => Roof} */
function checkedRoof(raw, where) {
  const roof = /** @type {Roof} */ (picked(raw, ROOF, where));
  roof.items = roof.items.map((item, i) => checkedItem(item, `${where}, Position ${i + 1}`));
  const needsBoth = roof.roof_length || roof.roof_width || roof.items.some((item) => item.spots);
  if (needsBoth && !(roof.roof_length && roof.roof_width)) {
    throw new Invalid(`${where}: Länge oder Breite des Dachs fehlt.`);
  }
  return roof;
}

/** Articles by a part's name. @type {(raw: Raw, where: string) => Record<string, Article>} */
export const checkedArticles = (raw, where) =>
  Object.fromEntries(
    Object.entries(raw).map(([name, each]) => [name, picked(each, ARTICLE, where)]),
  );

/** A project with its own keys alone, in their order. @type {(raw: unknown, where: string) => Project} */
export function checkedProject(raw, where) {
  const project = /** @type {Project} */ (picked(raw, PROJECT, where));
  project.roofs = project.roofs.map((roof, i) => checkedRoof(roof, `${where}, Dach ${i + 1}`));
  if (project.articles) project.articles = checkedArticles(project.articles, where);
  return project;
}

/** The keys that say where a building stands and what it is like. @type {(raw: unknown, where: string) => Raw} */
export const siteOf = (raw, where) => picked(raw, SITE, where);

/** @type {(one: unknown, other: unknown) => boolean} */
export const isSame = (one, other) => JSON.stringify(one) === JSON.stringify(other);

/** The first name that is free, of „Halle“, „Halle (2)“ and so on. @type {(name: string, taken: {name: string}[]) => string} */
export function freeName(name, taken) {
  const names = new Set(taken.map((each) => each.name));
  let free = name;
  for (let copy = 2; names.has(free); copy += 1) free = `${name} (${copy})`;
  return free;
}

/**
 * In versions 1 and 2 each item had its own site. Items with the same site share a roof.
 * @type {(items: unknown, version: number, where: string) => Raw[]}
 */
function roofsOf(items, version, where) {
  if (!Array.isArray(items)) throw new Invalid(`${where} ist beschädigt.`);
  /** @type {Map<string, Raw & {items: Item[]}>} */
  const roofs = new Map();
  for (const [index, old] of items.entries()) {
    const [item, position] = [
      { ...(version === 1 && USUAL), ...old },
      `${where}, Position ${index + 1}`,
    ];
    const site = siteOf(item, position);
    const key = JSON.stringify(site);
    const roof = roofs.get(key) ?? { name: `Dach ${roofs.size + 1}`, ...site, items: [] };
    roof.items.push(checkedItem(item, position));
    roofs.set(key, roof);
  }
  return [...roofs.values()];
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
  const { version } = jobs;
  if (!isOneOf(1, 2, VERSION)(version)) {
    throw new Invalid(`Diese Ausgabe kennt die Formatversion ${version} nicht.`);
  }
  return /** @type {(Raw | null)[]} */ (jobs.projects).map((project, index) => {
    const where = `Projekt ${index + 1}`;
    const roofs = version === VERSION ? project?.roofs : roofsOf(project?.items, version, where);
    return checkedProject({ ...project, reserve: project?.reserve ?? 0, roofs }, where);
  });
}

/** @param {Project[]} projects */
export const serialise = (projects, indent = 1) =>
  JSON.stringify({ format: FORMAT, version: VERSION, projects }, null, indent);

/** A deep copy of a project or a part of one. Chrome 97 has no call for it. @type {<T>(value: T) => T} */
export const copyOf = (value) => JSON.parse(JSON.stringify(value));
