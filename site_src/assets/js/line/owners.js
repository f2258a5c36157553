// A number belongs to the word beside it. Where two readings are equally good, it is unsure.

import { byItself, claimNumber, claimSize } from "./claims.js";
import { isBare } from "./numbers.js";

/**
 * @import { Context } from "./claims.js"
 * @import { Token } from "./tokens.js"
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

/** @param {Token} token */
const isMeasure = (token) => token.role === "number" || token.role === "pair";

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
