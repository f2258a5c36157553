// What a measure can be: beside one word, or by itself. owners.js chooses among these claims.

import { sizeIn, sizeKey } from "../shared/values.js";
import { amount, isBare, isWhole, length, sized, sizeText } from "./numbers.js";
import {
  CM,
  COUNTS_KERBS,
  FLAT_PLANK,
  KERB_IN_CM,
  M,
  MM,
  MOST_DOMES,
  NARROWEST_PLAN,
  NO_PARAPET,
  PARAPET_IN_M,
  PARTS,
  PITCH_OR_SIDE,
  PROFILE_HEIGHT,
  PROFILE_PITCH,
  RANGES,
  SMALLEST_IN_CM,
  SMALLEST_SIDE,
  THICKEST_DECK,
  WIDEST_PLANK_MM,
} from "./ranges.js";

/**
 * @import { Token } from "./tokens.js"
 *
 * @typedef {object} Context
 * @property {(key: string) => boolean} isListed Whether a size is a usual one.
 * @property {boolean} hasOnePair Then that pair is most likely the size.
 * @property {boolean} saysRound Whether the line calls something round, without a number.
 */

const HEIGHTS = ["height", "top", "roof"];

/** @type {(value: number, range: number[]) => boolean} */
const between = (value, [low, high]) => low <= value && value <= high;

/** @type {(token: Token, ...labels: string[]) => boolean} */
const mayBe = (token, ...labels) => !token.label || labels.includes(token.label);

/** @param {Token} token */
const isTall = (token) => token.unit !== "er" && between(sized(token, M), RANGES.building);

/** „9,80“ is too much for a sheet, and counts nothing. @param {Token} token */
export const isLevel = (token) =>
  isBare(token) && !isWhole(token) && amount(token) > RANGES.sheet[1];

/** @param {Token} token */
function kerbUnit(token) {
  if (between(amount(token), KERB_IN_CM)) return CM;
  return amount(token) < KERB_IN_CM[0] ? M : MM;
}

/** A parapet's own height, in mm. @param {Token} token */
export const upstandOf = (token) => sized(token, amount(token) < PARAPET_IN_M ? M : CM);

/** What a word makes of a single number beside it. @type {(word: Token, n: Token, after: boolean, context: Context) => string | false} */
export function claimNumber(word, n, after, context) {
  const kind = word.role === "substrate" || word.role === "part" ? word.value : word.role;
  const measured = mayBe(n, "height", "gauge", "extent");
  if (kind in PARTS) {
    // „Halle 3 Binderabstand 4 m“, but „160 Dämmung“
    const isLayer = kind === "insulation" && amount(n) > THICKEST_DECK;
    if (!after && isBare(n) && isWhole(n) && !isLayer) return false;
    const units = kind === "thin" ? [MM] : PARTS[kind][0] < SMALLEST_IN_CM ? [MM, CM] : [M];
    const fits = units.some((unit) => between(sized(n, unit), PARTS[kind]));
    if (!(measured || (kind === "opening" && /^(round|d)$/.test(n.label ?? "")))) return false;
    return fits && (kind === "span" ? n.label !== "height" && "span" : "other");
  }
  switch (kind) {
    case "grade":
    case "class":
      return after && (isBare(n) || n.unit === "percent") && "other";
    case "kerb":
      return measured && between(sized(n, kerbUnit(n)), RANGES.kerb) &&
        Boolean(n.unit || !between(amount(n), COUNTS_KERBS)) && "other";
    case "dome":
      if (n.label === "height") return between(length(n) ?? 0, RANGES.domeRise) && "other";
      if (context.saysRound && !n.label && amount(n) >= SMALLEST_SIDE) return "size";
      return !after && isBare(n) && isWhole(n) && amount(n) <= MOST_DOMES && "quantity";
    case "steel":
    case "aluminium":
    case "profile":
      if (
        mayBe(n, "gauge") && n.unit !== "cm" &&
        between(sized(n, MM), n.unit ? RANGES.plate : RANGES.sheet)
      ) {
        return (!isWhole(n) || n.value === "1" || !isBare(n)) && "thickness";
      }
      return after && measured && between(sized(n, MM), RANGES.rib) && n.unit !== "cm" && "other";
    case "timber":
    case "member":
    case "unsure":
      return mayBe(n, "gauge") && !isBare(n) && between(sized(n, MM), RANGES.timber) && "timber";
    case "concrete":
    case "aerated-concrete":
      return mayBe(n, "gauge") && !isBare(n) && between(sized(n, CM), RANGES.slab) && "other";
    case "excluded":
      return mayBe(n, "gauge") && between(sized(n, MM), RANGES.timber) && "other";
    case "house":
      if (after && isBare(n) && isWhole(n)) return false; // „Halle 3“ or a height: we ask
      return mayBe(n, "height") && isTall(n) && (n.label || n.unit || isLevel(n))
        ? "height"
        : false;
    case "roof":
      if (!after && word.hasColon) return false; // „17 m, Decke: Beton“
      return mayBe(n, "height") && (!isBare(n) || (after && isLevel(n))) && isTall(n) && "roof";
    case "parapet":
      if (mayBe(n, "height") && between(upstandOf(n), RANGES.parapet)) {
        return (n.unit || after) && !(isBare(n) && between(amount(n), NO_PARAPET)) && "parapet";
      }
      return after && mayBe(n, "height") && isTall(n) && (!isBare(n) || isLevel(n)) && "top";
    case "altitude":
      return mayBe(n, "height") && (!n.unit || n.unit === "m") && "altitude";
    case "slope":
      return (isBare(n) && "") || (/^(degrees|percent)$/.test(n.unit ?? "") && "pitch");
    case "edge":
      return !n.label && Boolean(length(n)) && "other";
  }
  return false;
}

/** What a word makes of a pair or a diameter. @type {(word: Token, n: Token, after: boolean, context: Context) => string | false} */
export function claimSize(word, n, after, context) {
  if (n.label === "opening") return false;
  const size = sizeIn(sizeText(n));
  const kind = word.role === "substrate" || word.role === "part" ? word.value : word.role;
  if (kind === "dome" || kind === "size" || word.value === "strip") return "size";
  if (kind === "opening") return "opening";
  const isSheet = ["steel", "aluminium", "profile"].includes(kind);
  const isWood = kind === "timber" || kind === "member";
  // After a substrate, „d=30“ may be its thickness.
  if (!n.sides) {
    return after && n.label === "d" && word.role === "substrate" && amount(n) < THICKEST_DECK && "";
  }
  if (!size) {
    if (isWood) return !n.sides.some((side) => side.unit === "m") && "plank";
    return (isSheet || word.role === "part" || kind === "house") && "other";
  }
  const [first, second] = n.sides.map(amount);
  const usual = context.isListed(sizeKey(size));
  const unitless = n.sides.every((side) => !length(side));
  if (kind === "profile") return after && "other";
  if (isSheet) {
    const likeProfile = unitless && first < second && between(second, PROFILE_PITCH) &&
      first <= PROFILE_HEIGHT;
    const slashed = n.value === "/";
    return likeProfile &&
      (usual ? slashed && after && second >= PITCH_OR_SIDE : slashed || after) &&
      "profile";
  }
  if (isWood) {
    // A plank is flat, so a usual size that is square or large is the dome's.
    const isNoPlank = word.value === "plank" && usual &&
      (first === second || size.short > WIDEST_PLANK_MM);
    const member = kind === "member" && after && !isNoPlank;
    const isFlat = size.long >= FLAT_PLANK * size.short;
    const isOdd = !usual && size.short <= WIDEST_PLANK_MM && (isFlat || !context.hasOnePair);
    return unitless && first >= SMALLEST_SIDE && (member || isOdd) && "plank";
  }
  return kind === "house" && after && !usual && Math.min(first, second) < NARROWEST_PLAN &&
    "profile";
}

/** What a measure is if no word claims it. @param {Token} n */
export function byItself(n) {
  if (n.label === "opening") return "opening";
  if (n.sides || n.label === "round" || n.label === "d") return "size";
  if (n.label && HEIGHTS.includes(n.label)) return isTall(n) ? n.label : "";
  /** @type {Record<string, string>} */
  const labels = { zone: "zone", count: "quantity", altitude: "altitude", gauge: "gauge" };
  if (n.label) return labels[n.label] ?? "other";
  if (n.unit === "other") return "other";
  if (n.unit === "degrees") return "pitch";
  if (n.unit === "m") return isTall(n) ? "height" : "";
  return n.unit !== "cm" && between(sized(n, MM), RANGES.sheet) && (n.unit || !isWhole(n))
    ? "gauge"
    : "";
}
