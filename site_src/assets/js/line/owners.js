// A number belongs to the word beside it. Where two readings are equally good, it is unsure.

import { sizeIn, sizeKey, withoutThousands } from "../shared/values.js";
import { amount, isBare, isWhole, length, sizeText } from "./numbers.js";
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
 *
 * @typedef {object} Claim
 * @property {string} slot What the measure is. `other` plays no part, and `` is not understood.
 * @property {Token} [owner]
 * @property {boolean} [close] No comma stands between the two.
 * @property {boolean} [isSize] A word can own a size besides a number.
 *
 * @typedef {{token: Token, slots: string[], follows?: Token}} Measure `follows` a word that it
 *   may belong to, for all we know.
 */

const MOST_READINGS = 4096; // a line with more is a table, and would keep the phone busy
const UNEXPLAINED = -100; // one such number outweighs all the words that stand close to theirs
const HEIGHTS = ["height", "top", "roof"];

/** @param {Token} token */
const isMeasure = (token) => token.role === "number" || token.role === "pair";

/** In mm. Without a unit it is taken in this one. @type {(token: Token, unit: number) => number} */
export const sized = (token, unit) =>
  length(token) ?? (token.unit && token.unit !== "er" ? NaN : amount(token) * unit);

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
function claimNumber(word, n, after, context) {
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
function claimSize(word, n, after, context) {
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
function byItself(n) {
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

/**
 * The word before or after a measure. A size may stand between a word and its other measures.
 * @type {(tokens: Token[], at: number, direction: number) => {word?: Token, close: boolean}}
 */
function neighbour(tokens, at, direction) {
  let close = true;
  for (let i = at + direction; tokens[i]; i += direction) {
    const { role } = tokens[i];
    if (["break", "slash", "dash", "on"].includes(role)) close = false;
    else if (role === "pair" && direction < 0 && tokens[at].role !== "pair") continue;
    else if (
      role !== "filler" && role !== "insulated" && role !== "maker" && !role.startsWith("label")
    ) return { word: tokens[i], close };
  }
  return { close };
}

/** @type {(tokens: Token[], at: number, context: Context) => Claim[]} */
function claimsOn(tokens, at, context) {
  const n = tokens[at];
  const isSize = Boolean(n.sides) || n.label === "round" || n.label === "d";
  return [-1, 1].flatMap((direction) => {
    const { word: owner, close } = neighbour(tokens, at, direction);
    const slot = owner && !isMeasure(owner) &&
      (isSize ? claimSize : claimNumber)(owner, n, direction < 0, context);
    // Across a comma, a word never makes a pair its own.
    if (typeof slot !== "string" || (isSize && !close)) return [];
    // „120x120 lichte Weite 80x80“: such a word names the size after it, if there is one.
    const namesNext = slot === "opening" && direction > 0 && owner &&
      neighbour(tokens, tokens.indexOf(owner), 1).word?.sides;
    // „Halle 3 Lichtkuppel“ is not three of them.
    const isHouseNumber = slot === "quantity" && tokens[at - 1]?.role === "house" &&
      !/(n|s|er)$/.test(owner?.key ?? "");
    // Nor is „Gefälle 12, Kuppel“ twelve.
    const isEarlier = slot === "quantity" && !close && at > 0 && tokens[at - 1].role !== "break";
    // „Schrauben für 2 Kuppeln“
    const isApart = owner?.role === "part" && isBare(n) && tokens[at - 1]?.key === "fuer";
    // „Schrauben: 2 Lichtkuppeln“. A larger number may count the screws.
    const next = tokens[at + 1];
    const isHeading = owner?.key === "schrauben" && owner.hasColon && /^\d$/.test(n.value) &&
      isBare(n) && next?.role === "dome" && /[ns]$/.test(next.key) && !next.hasColon;
    if (isApart || isHeading || namesNext || isHouseNumber || isEarlier) return [];
    // A length is the building's anyway, so „Halle“ beside it outweighs no other word.
    const isDefault = !isSize && ["house", "roof"].includes(owner?.role ?? "");
    return [{ slot, owner, isSize, close: close && !isDefault }];
  });
}

/** @type {(a: Claim, b: Claim) => boolean} */
const isSameClaim = (a, b) =>
  Boolean(a.owner) && a.owner === b.owner && a.slot === b.slot && a.isSize === b.isSize;

/** Each way to give the measures to their claimants, no word taking two of a kind. */
function readings(/** @type {Claim[][]} */ options) {
  return options.reduce(
    (all, claims) =>
      all.flatMap((chosen) =>
        claims
          .filter((claim) => !chosen.some((other) => isSameClaim(claim, other)))
          .map((claim) => [...chosen, claim])
      ).slice(0, MOST_READINGS + 1),
    /** @type {Claim[][]} */ ([[]]),
  );
}

/**
 * For each measure, all that it is in the best readings: those that leave the fewest numbers
 * unexplained, and then give the most to a word right beside them.
 * @type {(tokens: Token[], context: Context) => Measure[]}
 */
export function findOwners(tokens, context) {
  const places = tokens.flatMap((token, at) => isMeasure(token) ? [at] : []);
  const claims = places.map((at) => claimsOn(tokens, at, context));
  const contested = (/** @type {Claim} */ claim) =>
    claims.flat().some((other) => other !== claim && other.owner === claim.owner);
  const all = readings(
    claims.map((own, i) =>
      own.some((claim) => claim.close && !contested(claim))
        ? own
        : [...own, { slot: byItself(tokens[places[i]]) }]
    ),
  );
  const score = (/** @type {Claim[]} */ reading) =>
    reading.reduce(
      (sum, { slot, close }) => sum + (slot || close ? 0 : UNEXPLAINED) + (close ? 1 : 0),
      0,
    );
  const top = Math.max(...all.map(score));
  const best = all.filter((reading) => score(reading) === top);
  return places.map((at, i) => {
    const slots = all.length > MOST_READINGS
      ? [""]
      : [...new Set(best.map((each) => each[i].slot))];
    const before = tokens[at - 1];
    const isFree = best.some((each) => !each[i].owner);
    // „Flur 3 m hoch“ may be the room.
    const mayOwn = before?.role === "unknown" ||
      (["thing", "wall"].includes(before?.role) &&
        slots.some((slot) => slot === "height" || slot === "gauge"));
    return {
      token: tokens[at],
      slots,
      follows: isFree && mayOwn ? before : undefined,
    };
  });
}

/** A count or an altitude, which may have a thousands separator. @param {Token} token */
export const wholeText = (token) => withoutThousands(token.value);
