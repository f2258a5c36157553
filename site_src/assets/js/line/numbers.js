// Named steps that turn digits and their neighbours into measures: „1 Meter 20 mal 1 Meter 50“.

import { comma, millimetres, sizeIn, withoutThousands } from "../shared/values.js";
import { merged } from "./tokens.js";

/**
 * @import { Token } from "./tokens.js"
 *
 * @typedef {{takes: number, gives: Partial<Token>}} Rewrite The next tokens become one.
 * @typedef {(ahead: Token[], before?: Token) => Rewrite | false | undefined} Rule
 */

export const LOWEST_BUILDING_MM = 2000; // nobody stands upright in a lower one
const SPOKEN_GAUGES = ["63", "75", "88"]; // in hundredths of a mm

/** @param {Token} token */
export const amount = (token) => Number(token.value.replace(",", "."));

/** Its length in mm, if it has a unit of length. @param {Token} token */
export const length = (token) =>
  token.unit && /^[cm]?m$/.test(token.unit) ? millimetres(amount(token), token.unit) : undefined;

/** In mm. Without a unit it is taken in this one. @type {(token: Token, unit: number) => number} */
export const sized = (token, unit) =>
  length(token) ?? (token.unit && token.unit !== "er" ? NaN : amount(token) * unit);

/** A count or an altitude, which may have a thousands separator. @param {Token} token */
export const wholeText = (token) => withoutThousands(token.value);

/** @param {Token} [token] */
const isNumber = (token) => token?.role === "number";

/** A number that nothing has been said about. @param {Token} [token] */
export const isBare = (token) => isNumber(token) && !token?.unit && !token?.label;

/** @param {Token} [token] */
export const isWhole = (token) => isNumber(token) && /^\d+$/.test(token?.value ?? "");

/** A pair or a diameter, as the size field takes it. @type {(token: Token) => string} */
export function sizeText(token) {
  const side = (/** @type {Token} */ each) => each.value + (length(each) ? ` ${each.unit}` : "");
  return token.sides ? token.sides.map(side).join("x") : `Ø${side(token)}`;
}

/** Applies a rule all along the line, again and again. @type {(rule: Rule) => (tokens: Token[]) => Token[]} */
const step = (rule) => (tokens) => {
  const result = [...tokens];
  for (let i = 0; i < result.length; i += 1) {
    const rewrite = rule(result.slice(i, i + 6), result[i - 1]);
    if (!rewrite) continue;
    result.splice(i, rewrite.takes, merged(result.slice(i, i + rewrite.takes), rewrite.gives));
    if (rewrite.takes > 1) i -= 1;
  }
  return result;
};

/** „hundert zwanzig“, „eins zwanzig“, „acht“, and the „ein“ of „ein Meter“. */
const spellNumbers = step(([a, b]) => {
  if (a.role === "numeral" && b?.role === "numeral") {
    const [x, y] = [amount(a), amount(b)];
    if (x % 100 === 0 && x > y) return { takes: 2, gives: { value: comma(x + y) } };
    if (x <= 2 && y >= 10 && y < 100) return { takes: 2, gives: { value: `${x},${y}` } };
  }
  if (a.role === "numeral") return { takes: 1, gives: { role: "number", value: comma(amount(a)) } };
  const counts = ["unit", "comma", "times"].includes(b?.role) || b?.value === "count";
  return a.role === "one" &&
    { takes: 1, gives: counts ? { role: "number", value: "1" } : { role: "filler" } };
});

/** „null Komma sieben fünf“ */
const joinDecimals = step(([a, mark, b, c, d]) => {
  if (!isWhole(a) || mark?.role !== "comma" || !isWhole(b)) return;
  const digits = [b, c].filter((each) => isWhole(each) && each.value.length === 1);
  const both = digits.length === 2 && (a.value === "0" || d?.role === "unit");
  return { takes: both ? 4 : 3, gives: { value: `${a.value},${b.value}${both ? c.value : ""}` } };
});

const joinUnits = step(([a, b]) => {
  if (!isBare(a) || b?.role !== "unit") return;
  const gives = b.value === "altitude" ? { unit: "m", label: "altitude" } : { unit: b.value };
  return { takes: 2, gives };
});

/** „10 Meter 50“. Before a word that could own the 50, it is unsure or left alone. */
const joinCentimetres = step(([a, b, next, after]) => {
  if (!isWhole(a) || a.unit !== "m" || !isBare(b) || !/^\d\d$/.test(b.value)) return;
  const startsPair = ["times", "slash"].includes(next?.role) && !(after && amount(after) <= 3);
  if (startsPair || next?.value === "count" || next?.value === "round") return;
  const unsure = ["dome", "kerb", "part", "parapet"].includes(next?.role);
  if (unsure && amount(b) % 5) return;
  return { takes: 2, gives: { value: `${a.value},${b.value}`, unsure } };
});

/** A tender prints two pieces as „2,000 St“. */
const trimCounts = step(([a, b], before) =>
  isBare(a) && /^\d+,0+$/.test(a.value) && [b?.value, before?.value].includes("count") &&
  b?.role !== "unit" && b?.role !== "times" && (b?.value === "count" || amount(a) > 1) &&
  { takes: 1, gives: { value: String(amount(a)) } }
);

/** „WZ 2“ and „Pos. 3“ are settled before anything else can claim their number. */
const joinZonesAndReferences = step(([a, b]) => {
  if (!isBare(b)) return;
  const isNamed = a.role === "label before" && ["zone", "snow", "reference"].includes(a.value);
  const isDocument = a.value === "document" && /^\d{5}$/.test(b.value);
  return (isNamed || isDocument) && { takes: 2, gives: { ...b, start: a.start, label: a.value } };
});

/** @type {(a: Token, b: Token, joint: string) => Token} */
const pairOf = (a, b, joint) => ({ ...a, end: b.end, role: "pair", value: joint, sides: [a, b] });

/** „3 x 120x150“, „3x Liku“ and „120x150 x 3“ give a quantity. „120x150x30“ does not. */
const readFactors = step(([a, times, b, again, c], before) => {
  if (a.role === "times" && before?.role === "number" && isBare(times) && isWhole(times)) return;
  if (!isBare(a) || !isWhole(a) || times?.role !== "times" || before?.role === "times") return;
  const triple = isNumber(b) && ["times", "slash"].includes(again?.role) && isNumber(c);
  const size = triple && sizeIn(sizeText(pairOf(b, c, "x")));
  const isFactor = triple ? amount(a) < 30 && size && size.short > 500 : !isNumber(b);
  return isFactor && { takes: 2, gives: { label: "count" } };
});

/** @param {Token} [token] */
const isSide = (token) =>
  isNumber(token) && !token?.label && /^([cm]?m|er)?$/.test(token?.unit ?? "");

const joinPairs = step(([a, joint, b]) =>
  isSide(a) && joint?.role === "times" && isSide(b) && { takes: 3, gives: pairOf(a, b, "x") }
);

/** A slash and „auf“ also stand between things, so their pair must look like one. */
const joinLoosePairs = step(([a, joint, b]) => {
  if (!isSide(a) || !["slash", "on"].includes(joint?.role) || !isSide(b)) return;
  const pair = pairOf(a, b, joint.role === "slash" ? "/" : "x");
  const tight = joint.role === "slash" && isBare(a) && isWhole(a) && b.start - a.end === 1;
  return (tight || sizeIn(sizeText(pair))) && { takes: 3, gives: pair };
});

const readTrailingFactor = step(([times, a], before) =>
  times.role === "times" && before?.role === "pair" && isBare(a) && isWhole(a) && amount(a) < 15 &&
  { takes: 2, gives: { ...a, start: times.start, label: "count" } }
);

const joinBounds = step(([a, b]) =>
  a.role === "bound" && isNumber(b) && { takes: 2, gives: { ...b, start: a.start, bound: a.value } }
);

/** Whether a label can be this number's. @type {(label: string, token?: Token) => boolean} */
function fits(label, token) {
  if (!token || !isNumber(token) || token.label) return false;
  if (label === "count") return isBare(token) && /^\d+(\.\d{3})?$/.test(token.value);
  if (token.unit && token.unit !== "er" && length(token) === undefined) return false;
  if (label === "round") return Boolean(sizeIn(sizeText(token)));
  if (label === "gauge") return token.unit !== "m";
  if (label === "spans") return isBare(token) && isWhole(token);
  return !["zone", "snow", "reference"].includes(label);
}

/** „8 m hoch“, „3 Stk“, and a label that the number after it cannot have: „8 m Höhe 0,75 Blech“. */
const joinLabelsAfter = step(([a, word, next]) => {
  const label = word?.value;
  if (!/^label( after)?$/.test(word?.role) || !fits(label, a)) return;
  const tall = (length(a) ?? 0) >= LOWEST_BUILDING_MM;
  const yields = word.role === "label" && fits(label, next) && label !== "count" &&
    !(label !== "round" && tall && isBare(next) && amount(next) * 1000 < LOWEST_BUILDING_MM);
  // „1 mm Höhe Gebäude 14 m“
  if (word.role === "label" && label === "height" && !tall && next?.role === "house") return;
  // „2 runde Kuppeln“ are not 2 m wide.
  const counts = label === "round" && isBare(a) && isWhole(a) && amount(a) <= 3;
  return !yields && !counts && { takes: 2, gives: { label } };
});

/** „L 60 m, B 30 m“. Without a unit, „B 25“ is a concrete's grade. */
const readExtents = step(([a, b], before) =>
  /^[lb]$/.test(a.key) && isNumber(b) && b.unit === "m" && !b.label && before?.role !== "house" &&
  { takes: 2, gives: { ...b, start: a.start, label: "extent" } }
);

/** „Höhe ca. 8 m“, „t=0,88“. A „d“ is a diameter where it can be, and else a thickness. */
const joinLabelsBefore = step(([word, ...ahead]) => {
  if (!/^label( before)?$/.test(word.role)) return;
  const at = ahead.findIndex((token) => token.role !== "filler");
  const number = ahead[at];
  if (number?.label === word.value || (number?.label === "d" && word.value === "round")) {
    return { takes: at + 2, gives: { ...number, start: word.start, label: word.value } };
  }
  const label = word.value === "d" && !fits("round", number) ? "gauge" : word.value;
  return fits(label, number) && { takes: at + 2, gives: { ...number, start: word.start, label } };
});

/** In m, if it can be a building's height. @param {Token} token */
function heightOf(token) {
  const mm = length(token) ?? (token.unit ? 0 : amount(token) * 1000);
  const isHeight = isNumber(token) && /^(height|top|roof)?$/.test(token.label ?? "");
  return isHeight && mm >= LOWEST_BUILDING_MM ? mm / 1000 : 0;
}

/** „9,80 plus 50 cm Attika“ is the roof's height. Any other sum is only offered. */
const joinSums = step(([a, plus, ...rest]) => {
  if (plus?.value !== "plus" || !heightOf(a)) return;
  const [b, c] = rest.filter(({ role }) => role !== "filler");
  if (b?.role === "parapet" || (isNumber(b) && c?.role === "parapet")) {
    return { takes: 2, gives: { unit: a.unit ?? "m", label: "roof" } };
  }
  const added = b?.role === "part" ? c : b;
  if (!isNumber(added) || !length(added) || (added === b && c?.role === "kerb")) return;
  const value = comma(Number((heightOf(a) + Number(length(added)) / 1000).toFixed(3)));
  return { takes: rest.indexOf(added) + 3, gives: { value, unit: "m", unsure: true } };
});

/** „3 Geschosse à 3 m“ gives a storey's height. */
const doubtStoreys = step(([each, a], before) =>
  before?.unit === "other" && each.value === "each" && isNumber(a) &&
  { takes: 2, gives: { ...a, unsure: true } }
);

/** „oben“ and „außen“ say which measure a size is. Away from one, „außen“ may mean the roof's edge. */
const readSides = step(([a, ...ahead], before) => {
  if (a.role !== "side") return;
  const next = ahead.find(({ role }) => !["filler", "kerb", "size"].includes(role));
  const isSize = (/** @type {Token | undefined} */ token) =>
    token?.sides || token?.label === "round";
  if (before?.value === "opening") return { takes: 1, gives: { role: "filler" } };
  if (isSize(next) || isSize(before)) {
    return { takes: 1, gives: { role: "part", value: "opening" } };
  }
  return { takes: 1, gives: { role: a.value === "outer" ? "unknown" : "filler" } };
});

/** Right beside a size, „AM“ is the outer measure and „IM“ the inner one. */
const readInitials = step(([a, b, next]) => {
  const isInitials = (/** @type {Token | undefined} */ token) => /^[ai]m$/.test(token?.key ?? "");
  if (isInitials(a) && (b?.sides || b?.label === "round")) {
    return { takes: 1, gives: { role: "part", value: "opening" } };
  }
  const ends = !next || ["break", "substrate", "member", "on", "number"].includes(next.role);
  return a.sides && isInitials(b) && (b.key === "am" ? ends : !next || next.role === "break") &&
    { takes: 2, gives: { label: "opening" } };
});

/** „75er Trapez“ is 0,75 mm thick. „100er“ and above may be the profile's height. */
const readGauges = step(([a, next], before) =>
  a.unit === "er" && SPOKEN_GAUGES.includes(a.value) && [next, before].some((word) =>
    word?.value === "steel"
  ) &&
  !["dome", "kerb", "part"].includes(next?.role) &&
  { takes: 1, gives: { value: `0,${a.value}`, unit: "mm" } }
);

/** In „Außenmaß der Kuppel“ and „Flansch Größe“, the first word says what is measured. */
const joinOpenings = step(([a, ...ahead]) => {
  const at = ahead.findIndex(({ value }) => value !== "link");
  const isOf = ["kerb", "dome", "size"].includes(ahead[at]?.role) && !ahead[at].value;
  return a.value === "opening" && isOf && { takes: at + 2, gives: {} };
});

/** The letters in „Trapezblech FI 135/310“ are a profile's. */
const nameProfiles = step(([a, pair], before) =>
  (a.role === "unknown" || a.key === "t") && /^\p{L}{1,2}$/u.test(a.key) && pair?.value === "/" &&
  (before?.role === "profile" || ["steel", "aluminium"].includes(before?.value ?? "")) &&
  { takes: 1, gives: { role: "profile", value: "", key: "profil" } }
);

/** „Schau mal“, „bin grad“ and a dictated „Komma“ are no parts of a number. */
const dropIdleParts = step(([a], before) => {
  if (a.role === "comma" && !isBare(before)) return { takes: 1, gives: { role: "break" } };
  const isIdle = ["mal", "grad"].includes(a.key) && !isNumber(before);
  return isIdle && { takes: 1, gives: { role: "filler", value: "" } };
});

const STEPS = [
  spellNumbers,
  joinDecimals,
  trimCounts,
  joinUnits,
  joinCentimetres,
  joinZonesAndReferences,
  readFactors,
  joinPairs,
  joinLoosePairs,
  readTrailingFactor,
  dropIdleParts,
  nameProfiles,
  joinBounds,
  joinLabelsAfter,
  readExtents,
  joinLabelsBefore,
  joinLabelsBefore, // „rund Ø 120“
  joinSums,
  doubtStoreys,
  readSides,
  readInitials,
  readGauges,
  joinOpenings,
];

/** @param {Token[]} tokens */
export const readMeasures = (tokens) => STEPS.reduce((result, next) => next(result), tokens);
