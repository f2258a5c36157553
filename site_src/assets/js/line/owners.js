// A number belongs to the word beside it. Where two readings are equally good, it is unsure.

import { sizeIn, sizeKey, withoutThousands } from "../shared/values.js";
import { amount, isBare, isWhole, length, sizeText } from "./numbers.js";

/**
 * @import { Token } from "./tokens.js"
 *
 * @typedef {object} Context
 * @property {(key: string) => boolean} isListed Whether a size is a usual one.
 * @property {boolean} saysRound Whether the line calls something round, without a number.
 *
 * @typedef {object} Claim
 * @property {string} slot What the measure is. `other` plays no part, and `` is not understood.
 * @property {Token} [owner]
 * @property {boolean} [close] No comma stands between the two.
 * @property {boolean} [isSize] A word can own a size besides a number.
 *
 * @typedef {{token: Token, slots: string[], follows?: Token}} Measure `follows` an unknown word.
 */

const MOST_READINGS = 4096;
const HEIGHTS = ["height", "top", "roof"];
/** What another part can measure, in mm. @type {Record<string, number[]>} */
const PARTS = {
  thin: [0.9, 6],
  small: [3, 1000],
  long: [100, 200_000],
  span: [300, 200_000],
  opening: [30, 4000],
};

/** @param {Token} token */
const isMeasure = (token) => token.role === "number" || token.role === "pair";

/** In mm. Without a unit it is taken in this one. @type {(token: Token, unit: number) => number} */
export const sized = (token, unit) =>
  length(token) ?? (token.unit && token.unit !== "er" ? NaN : amount(token) * unit);

/** @type {(value: number, low: number, high: number) => boolean} */
const between = (value, low, high) => low <= value && value <= high;

/** @type {(token: Token, ...labels: string[]) => boolean} */
const mayBe = (token, ...labels) => !token.label || labels.includes(token.label);

/** A building is 2 m at least. Far above 50 m, the number is rather an altitude. */
const isTall = (/** @type {Token} */ token) =>
  token.unit !== "er" && between(sized(token, 1000), 2000, 150_000);

/** What a word makes of a single number beside it. @type {(word: Token, n: Token, after: boolean, context: Context) => string | false} */
function claimNumber(word, n, after, context) {
  const kind = word.role === "substrate" || word.role === "part" ? word.value : word.role;
  const measured = mayBe(n, "height", "gauge", "extent");
  if (kind in PARTS) {
    if (!after && isBare(n) && isWhole(n)) return false; // „Halle 3 Binderabstand 4 m“
    const [low, high] = PARTS[kind];
    const units = kind === "thin" ? [1] : low < 100 ? [1, 10] : [1000];
    const fits = units.some((unit) => between(sized(n, unit), low, high));
    if (!(measured || (kind === "opening" && /^(round|d)$/.test(n.label ?? "")))) return false;
    return fits && (kind === "span" ? n.label !== "height" && "span" : "other");
  }
  switch (kind) {
    case "grade":
      return after && isBare(n) && "other";
    case "kerb":
      return measured &&
          between(sized(n, amount(n) < 1 ? 1000 : amount(n) > 100 ? 1 : 10), 1, 1200) &&
          (n.unit || !between(amount(n), 1, 9))
        ? "other"
        : false;
    case "dome":
      if (n.label === "height") return between(length(n) ?? 0, 50, 1500) && "other";
      if (context.saysRound && !n.label && amount(n) >= 30) return "size";
      return !after && isBare(n) && isWhole(n) && amount(n) < 100 && "quantity";
    case "steel":
    case "aluminium":
    case "profile":
      if (mayBe(n, "gauge") && n.unit !== "cm" && between(sized(n, 1), 0.3, n.unit ? 20 : 3)) {
        return (!isWhole(n) || n.value === "1" || !isBare(n)) && "thickness";
      }
      return after && measured && between(sized(n, 1), 30, 420) && n.unit !== "cm" && "other";
    case "timber":
    case "member":
    case "unsure":
      return mayBe(n, "gauge") && !isBare(n) && between(sized(n, 1), 4, 600) && "timber";
    case "concrete":
    case "aerated-concrete":
      return mayBe(n, "gauge") && !isBare(n) && between(sized(n, 10), 80, 600) && "other";
    case "excluded":
      return mayBe(n, "gauge") && between(sized(n, 1), 4, 600) && "other";
    case "house":
      if (after && isBare(n) && isWhole(n)) return false; // „Halle 3“ or a height: we ask
      return mayBe(n, "height") && isTall(n) && (n.label || n.unit) ? "height" : false;
    case "roof":
      return mayBe(n, "height") && !isBare(n) && isTall(n) && "roof";
    case "parapet":
      if (mayBe(n, "height") && sized(n, amount(n) < 10 ? 1000 : 10) < 2500) {
        return (n.unit || after) && !(isBare(n) && between(amount(n), 3, 19)) && "parapet";
      }
      return after && mayBe(n, "height") && isTall(n) && !isBare(n) && "top";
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
  const size = sizeIn(sizeText(n));
  const kind = word.role === "substrate" || word.role === "part" ? word.value : word.role;
  if (kind === "dome" || kind === "size" || word.value === "strip") return "size";
  if (kind === "opening") return "other";
  const isSheet = ["steel", "aluminium", "profile"].includes(kind);
  const isWood = kind === "timber" || kind === "member";
  // After a substrate, „d=30“ may be its thickness.
  if (!n.sides) {
    return after && n.label === "d" && word.role === "substrate" && amount(n) < 50 && "";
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
    const likeProfile = unitless && first < second && between(second, 150, 450) && first <= 210;
    const slashed = n.value === "/";
    return likeProfile && (usual ? slashed && after && second >= 200 : slashed || after) &&
      "profile";
  }
  if (isWood) {
    // A plank is flat, so a usual size that is square or large is the dome's.
    const isNoPlank = word.value === "plank" && usual && (first === second || size.short > 1000);
    const member = kind === "member" && after && !isNoPlank;
    return unitless && first >= 30 && (member || (!usual && size.short <= 1000)) && "plank";
  }
  return kind === "house" && after && !usual && Math.min(first, second) < 60 && "profile";
}

/** What a measure is if no word claims it. @param {Token} n */
function byItself(n) {
  if (n.sides || n.label === "round" || n.label === "d") return "size";
  if (n.label && HEIGHTS.includes(n.label)) return isTall(n) ? n.label : "";
  /** @type {Record<string, string>} */
  const labels = { zone: "zone", count: "quantity", altitude: "altitude", gauge: "gauge" };
  if (n.label) return labels[n.label] ?? "other";
  if (n.unit === "other") return "other";
  if (n.unit === "degrees") return "pitch";
  if (n.unit === "m") return isTall(n) ? "height" : "";
  return n.unit !== "cm" && between(sized(n, 1), 0.3, 3) && (n.unit || !isWhole(n)) ? "gauge" : "";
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
    else if (role !== "filler" && !role.startsWith("label")) return { word: tokens[i], close };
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
    reading.reduce((sum, { slot, close }) => sum + (slot || close ? 0 : -100) + (close ? 1 : 0), 0);
  const top = Math.max(...all.map(score));
  const best = all.filter((reading) => score(reading) === top);
  return places.map((at, i) => {
    const slots = all.length > MOST_READINGS
      ? [""]
      : [...new Set(best.map((each) => each[i].slot))];
    const before = tokens[at - 1];
    const isFree = best.some((each) => !each[i].owner);
    return {
      token: tokens[at],
      slots,
      follows: isFree && before?.role === "unknown" ? before : undefined,
    };
  });
}

/** A count or an altitude, which may have a thousands separator. @param {Token} token */
export const wholeText = (token) => withoutThousands(token.value);
