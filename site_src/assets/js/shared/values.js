// Values as people type them. The rules are those of the Python parsers, and tests compare the two.

/** @import { Size } from "../design/kerb.js" */

const ROUND = "(?:[ø⌀∅]|durchmesser|rund|round|dm|d)";
const SIDE = String.raw`(\d+(?:[.,]\d+)?) ?(mm|cm|m)?`;
const RECTANGLE = new RegExp(`^${SIDE} ?(?:[x×*/]|mal|auf) ?${SIDE}$`);
const CIRCLE = new RegExp(`^(?:(?:${ROUND}[ =:.]*){1,2}${SIDE}|${SIDE} ?${ROUND})$`);
const BARE_RANGES = { m: [0, 3], cm: [30, 300], mm: [500, 3000] };
const LARGEST_DOME = 3000;
/** @type {Record<string, number>} */
const EXPONENTS = { m: 3, cm: 1, mm: 0 };
/** @type {Record<string, string>} */
const UNIT_NAMES = { meter: "m", metre: "m", millimeter: "mm" };
/** @type {Record<string, string>} */
const SPELLING = { ä: "ae", ö: "oe", ü: "ue", ß: "ss", "–": "-", "‑": "-" };

/** A value that cannot be used. The message is shown to the user. */
export class Invalid extends Error {}

/**
 * The message of an `Invalid`. Any other error is a bug, and is thrown again.
 * @param {unknown} error
 */
export function messageOf(error) {
  if (error instanceof Invalid) return error.message;
  throw error;
}

/** @param {string} text */
export const clean = (text) =>
  text
    .normalize("NFC")
    .replace(/[\u00ad\u200b-\u200f\u202a-\u202e\u2060\ufeff]/g, "")
    .replace(/\s+/g, " ")
    .trim();

/** A key that ignores letter case, punctuation and how umlauts are spelt. @param {string} text */
export const fold = (text) =>
  text
    .toLowerCase()
    .replace(/ß/g, "ss")
    .normalize("NFD")
    .replace(/[^a-z0-9\u00c0-\u02ff\u0370-\u1fff\u3040-\uffff]/g, "")
    .replace(/([aou])e+/g, "$1");

/** `ü` becomes `ue` and never the reverse, so Munster is not Münster. @param {string} text */
export const spelt = (text) =>
  text.normalize("NFC").toLowerCase().replace(/[äöüß–‑]/g, (letter) => SPELLING[letter]);

/** @type {(value: number, places?: number) => string} */
export const comma = (value, places) =>
  (places === undefined ? String(value) : value.toFixed(places)).replace(".", ",");

/**
 * @template T
 * @param {T[]} items
 */
export const distinct = (items) => [...new Set(items)];

/** @type {(text: string, unit: string) => number} */
export function parseNumber(text, unit) {
  const match = clean(text).match(/^([-+]?(?:\d+[.,]?\d*|[.,]\d+)) ?([^\d\s.,].*)?$/);
  const given = match?.[2] && fold(match[2].normalize("NFKC"));
  if (!match || (match[2] && (UNIT_NAMES[given ?? ""] ?? given) !== fold(unit.normalize("NFKC")))) {
    throw new Invalid(`„${text}“ ist keine Zahl${unit && ` in ${unit}`}.`);
  }
  return Number(match[1].replace(",", "."));
}

/** Reads `1.050` as 1050, for values that never have three decimals. @param {string} text */
export const withoutThousands = (text) => clean(text).replace(/^([1-9])[., ](\d{3})(?!\d)/, "$1$2");

/**
 * Converts by the exponent, since 1.1 * 1000 is inexact.
 * @type {(n: number, unit: string) => number}
 */
export const millimetres = (n, unit) => Number(`${n.toFixed(6)}e${EXPONENTS[unit]}`);

/** In `unit`, which is m or mm. Another unit is converted. @type {(text: string, unit: string) => number} */
export function parseLength(text, unit) {
  const given = clean(text).match(/(?:^|[^a-z])([cm]?m)$/i)?.[1].toLowerCase() ?? unit;
  const digits = given === "mm" ? clean(text).replace(/^(\d+)\.(\d{3})(?!\d)/, "$1$2") : text;
  return millimetres(parseNumber(digits, given), given) / millimetres(1, unit);
}

/**
 * The sides in mm, the short one first. A round dome has its diameter as both.
 * @param {string} text
 * @returns {Size}
 */
export function parseSize(text, largest = LARGEST_DOME) {
  const plain = clean(text).toLowerCase();
  const circle = plain.match(CIRCLE);
  const match = circle ?? plain.match(RECTANGLE);
  if (!match) throw new Invalid(`„${text}“ ist keine Größe. Beispiele: 120x150 oder rund 120.`);
  const sides = [match.slice(1, 3), match.slice(3, 5)].filter(([digits]) => digits);
  const stated = sides.find(([, unit]) => unit)?.[1];
  const numbers = sides.map(([digits]) =>
    Number((stated === "mm" ? digits.replace(/^(\d)\.(\d{3})$/, "$1$2") : digits).replace(",", "."))
  );
  const stretch = largest / LARGEST_DOME;
  const shared = stated ?? Object.entries(BARE_RANGES)
    .find(([, [low, high]]) => numbers.every((n) => low <= n && n <= high * stretch))?.[0];
  const outside = `„${text}“ liegt nicht zwischen 30 und ${largest / 10} cm`;
  if (!shared) throw new Invalid(`${outside}, oder die Einheit ist unklar.`);
  const lengths = numbers.map((n, i) => millimetres(n, sides[i][1] ?? shared));
  if (!lengths.every((length) => length >= 300 && length <= largest)) {
    throw new Invalid(`${outside}.`);
  }
  const [short, long] = [Math.min(...lengths), Math.max(...lengths)].map(Math.ceil);
  return { round: Boolean(circle), short, long };
}

/** The size in a text, if it is one. @param {string} text */
export function sizeIn(text, largest = LARGEST_DOME) {
  try {
    return parseSize(text, largest);
  } catch (error) {
    messageOf(error);
  }
}

/** @param {Size} size */
export const sizeKey = ({ round, short, long }) =>
  round ? `d${short / 10}` : `${short / 10}x${long / 10}`;

/** @param {Size} size */
export const sizeLabel = ({ round, short, long }) =>
  round ? `Ø ${comma(short / 10)}` : `${comma(short / 10)} × ${comma(long / 10)}`;
