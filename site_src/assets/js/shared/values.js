// Values as people type them. The rules are those of generator/catalog, and tests compare the two.

export const NUMBER = String.raw`\d+(?:[.,]\d+)?`;
export const ROUND = "(?:[ø⌀∅]|durchmesser|rund|round|dm|d)";
export const TIMES = "(?:[x×*/]|mal|auf)";

const SIDE = `(${NUMBER}) ?(mm|cm|m)?`;
const RECTANGLE = new RegExp(`^${SIDE} ?${TIMES} ?${SIDE}$`);
const CIRCLE = new RegExp(`^(?:(?:${ROUND}[ =:.]*){1,2}${SIDE}|${SIDE} ?${ROUND})$`);
const EXPONENTS = { m: 3, cm: 1, mm: 0 };
const BARE_RANGES = { m: [0, 3], cm: [30, 300], mm: [500, 3000] };
const UNIT_NAMES = { meter: "m", metre: "m", millimeter: "mm" };

/** A value that cannot be used. The message is for the reader. */
export class Invalid extends Error {}

export const clean = (text) =>
  text
    .normalize("NFC")
    .replace(/[\u00ad\u200b-\u200f\u202a-\u202e\u2060\ufeff]/g, "")
    .replace(/\s+/g, " ")
    .trim();

/** A key that ignores letter case, punctuation and how umlauts are spelt. */
export const fold = (text) =>
  text
    .toLowerCase()
    .replace(/ß/g, "ss")
    .normalize("NFD")
    .replace(/[^a-z0-9\u00c0-\u02ff\u0370-\u1fff\u3040-\uffff]/g, "")
    .replace(/([aou])e+/g, "$1");

export const comma = (value, places) =>
  (places === undefined ? String(value) : value.toFixed(places)).replace(".", ",");

export function parseNumber(text, unit) {
  const match = clean(text)
    .toLowerCase()
    .match(/^([-+]?(?:\d+[.,]?\d*|[.,]\d+)) ?([a-z]*)$/);
  if (!match || (match[2] && (UNIT_NAMES[match[2]] ?? match[2]) !== unit)) {
    throw new Invalid(`„${text}“ ist keine Zahl in ${unit}.`);
  }
  return Number(match[1].replace(",", "."));
}

/** Returns the sides in mm, the short one first. A round dome has its diameter as both. */
export function parseSize(text) {
  const plain = clean(text).toLowerCase();
  const circle = plain.match(CIRCLE);
  const match = circle ?? plain.match(RECTANGLE);
  if (!match) throw new Invalid(`„${text}“ ist keine Größe. Beispiele: 120x150 oder rund 120.`);
  const sides = [match.slice(1, 3), match.slice(3, 5)].filter(([digits]) => digits);
  const stated = sides.find(([, unit]) => unit)?.[1];
  const numbers = sides.map(([digits]) =>
    (stated === "mm" ? digits.replace(/^(\d)\.(\d{3})$/, "$1$2") : digits).replace(",", ".")
  );
  const fits = ([, [low, high]]) => numbers.every((n) => low <= Number(n) && Number(n) <= high);
  const shared = stated ?? Object.entries(BARE_RANGES).find(fits)?.[0];
  if (!shared) {
    throw new Invalid(`„${text}“ liegt nicht zwischen 30 und 300 cm, oder die Einheit ist unklar.`);
  }
  // Shifting the exponent is exact, where 1.1 * 1000 is not.
  const lengths = numbers.map((n, i) => Number(`${n}e${EXPONENTS[sides[i][1] ?? shared]}`));
  if (lengths.some((length) => length < 300 || length > 3000)) {
    throw new Invalid(`„${text}“ liegt nicht zwischen 30 und 300 cm.`);
  }
  const [short, long] = [Math.min(...lengths), Math.max(...lengths)].map(Math.ceil);
  return { round: Boolean(circle), short, long };
}

export const sizeKey = ({ round, short, long }) =>
  round ? `d${short / 10}` : `${short / 10}x${long / 10}`;

export const sizeLabel = ({ round, short, long }) =>
  round ? `Ø ${comma(short / 10)}` : `${comma(short / 10)} × ${comma(long / 10)}`;

let vocabulary;

/** The field and public name for a folded word: „gasbeton“ is the substrate `aerated-concrete`. */
export function synonym(data, word) {
  vocabulary ??= new Map(
    data.synonyms.flatMap(([field, value, text]) =>
      [text, value].map((w) => [fold(w), [field, value]])
    ),
  );
  return vocabulary.get(word);
}

export function canonical(data, field, text) {
  if (field === "zone") return text.match(/^(?:wz|(?:wind)?zone)? ?([1-4])$/i)?.[1];
  const [kind, value] = synonym(data, fold(text)) ?? [];
  return kind === field ? value : undefined;
}
