// Finds the site in a line: streets and customers' names, which play no part, and then places.

import { distinct, spelt } from "../shared/values.js";
import { merged } from "./tokens.js";

/**
 * @import { Choice } from "../shared/reading.js"
 * @import { Place } from "../site/types.js"
 * @import { Everyday } from "./everyday.js"
 * @import { Findings } from "./findings.js"
 * @import { Token, Vocabulary } from "./tokens.js"
 *
 * @typedef {object} Atlas What the reader asks of the gazetteer.
 * @property {(text: string) => Promise<Place[]>} find
 * @property {(text: string) => Promise<boolean>} isFullName
 * @property {(text: string) => Promise<Choice[]>} correct
 * @property {(one: Place, other: Place) => Place | null} narrower
 *
 * @typedef {{text: string, places: Place[], token: Token, words: Token[]}} Mention
 * @typedef {{mentions: Mention[], tokens: Token[]}} Taken
 */

const LONGEST_NAME = 7;
const CUT = /(\p{L})- (\p{Ll})/gu; // by a line's end: „Braun- schweig“
const LEADS_TO_PLACE = /^(in|auf|bei|nach|nahe|naehe|raum|ort)$/;
const HARMLESS = ["unknown", "filler", "slash", "break", "on", "thing", "name", "maker"];

/** @param {Token} [token] */
const isPostcode = (token) => token?.role === "number" && /^\d{5}$/.test(token.value);

/** @type {(a?: Token, b?: Token) => boolean} */
const isHyphenated = (a, b) => Boolean(a && b && b.start - a.end <= 1 && a.key !== b.key);

/**
 * „Kasseler Straße 7a“ and „Kunde Hagen“ name no place, and a house number is no height.
 * @type {(vocabulary: Vocabulary, line: string, tokens: Token[]) => Token[]}
 */
export function dropStreetsAndNames(vocabulary, line, tokens) {
  const { words } = vocabulary.data;
  const result = tokens.map((token) => ({ ...token }));
  const drop = (/** @type {Token} */ token) => Object.assign(token, { role: "break", value: "" });
  const joins = (/** @type {number} */ i) =>
    isHyphenated(result[i], result[i + 1]) && line[result[i].end] !== " ";
  result.forEach((token, i) => {
    const ends = (/** @type {string} */ kind) =>
      token.role === "unknown" && words[`street:${kind}`].some((end) => token.key.endsWith(end));
    const owned = ["unit", "times", "label after"].includes(result[i + 2]?.role);
    const numbered = result[i + 1]?.role === "number" && /^\d{1,3}$/.test(result[i + 1].value) &&
      !owned && result[i + 2]?.value !== "count";
    const beforePostcode = ["unknown", "thing", "name"].includes(token.role) && numbered &&
      isPostcode(result.slice(i + 2, i + 4).find(({ role }) => role !== "break"));
    // „Am Anger 4, Kassel“
    const beforeTown = token.role === "unknown" && numbered &&
      /^(am|im|zum|zur|der)$/.test(result[i - 1]?.key) &&
      result[i + 2]?.role === "break" && result[i + 3]?.role === "unknown";
    if (
      token.role === "street" || beforePostcode || beforeTown ||
      (ends("suffix") && (numbered || token.value !== "region")) || (ends("numbered") && numbered)
    ) {
      const isNamed = ["unknown", "name"].includes(result[i - 1]?.role);
      let first = token.role === "street" && isNamed ? i - 1 : i;
      while (first > 0 && first < i && joins(first - 1)) first -= 1;
      let last = numbered ? i + 1 : i;
      while (numbered && last < i + 3 && joins(last) && result[last + 1].key.length <= 3) last += 1;
      result.slice(first, last + 1).forEach(drop);
      // „Ecke Hauptstraße“ may be the roof's corner, or the street's.
      const before = result[first - 1];
      if (before?.key === "ecke") Object.assign(before, { role: "unsure", value: "area" });
    } else if (token.value === "town") {
      // „senden“ is a verb only where the writer uses capitals, and „Senden“ is a town.
      const isVerb = /\p{Ll}/u.test(line[token.start]) && /\p{Lu}/u.test(line);
      if (!isVerb) Object.assign(token, { role: "unknown", value: "" });
    } else if (token.role === "person") {
      drop(token);
      const named = result[i + 1]?.value === "title" ? result[i + 2] : result[i + 1];
      if (named?.role === "unknown") drop(named);
    }
  });
  return result;
}

/**
 * Takes each place out of the tokens, by its longest name. Only a postcode, „Ort“ or a longer name
 * makes a place of a word of the trade.
 * @param {Atlas} atlas
 * @param {string} line
 * @param {Token[]} tokens
 */
export async function takePlaces(atlas, line, tokens) {
  /** @type {Mention[]} */
  const mentions = [];
  const rest = [];
  for (let i = 0; i < tokens.length;) {
    const mention = await mentionAt(atlas, line, tokens, i);
    if (mention) mentions.push(mention);
    rest.push(mention?.token ?? tokens[i]);
    i += mention ? tokens.slice(i).filter((token) => token.start < mention.token.end).length : 1;
  }
  return { mentions, tokens: rest };
}

/** @type {(atlas: Atlas, line: string, tokens: Token[], i: number) => Promise<Mention | undefined>} */
async function mentionAt(atlas, line, tokens, i) {
  const before = tokens[i - 1];
  const prefixed = ["d", "de"].includes(tokens[i].key) && isPostcode(tokens[i + 1]);
  // A spreadsheet drops the zero of „01097“.
  const zero = tokens[i].role === "number" && /^[1-9]\d{3}$/.test(tokens[i].value) ? "0" : "";
  const coded = prefixed || isPostcode(tokens[i]) || Boolean(zero);
  // Such a number is a postcode only if the name after it agrees.
  const needsName = zero || ["reference", "document"].includes(before?.value);
  const from = i + Number(prefixed) + Number(coded);
  const forced = coded || before?.role === "place";
  const ahead = tokens.slice(from, from + LONGEST_NAME);
  const stop = ahead.findIndex((token) => token.role === "number");
  /** @type {(words: Token[]) => Promise<Mention>} */
  const mention = async (words) => {
    const token = merged([...tokens.slice(i, from), ...words], { role: "site" });
    const text = zero + line.slice(token.start, token.end).replace(CUT, "$1$2") +
      (line.slice(token.end).match(/^\.?\)/)?.[0] ?? "");
    return { text, token, words, places: await atlas.find(text) };
  };
  if (coded && ahead[0]?.key.length === 1 && ahead[1]?.role === "unknown") {
    // „41065 M'gladbach“
    const found = await mention([]);
    const fits = found.places.map(({ name }) => spelt(name))
      .some((name) => name.startsWith(ahead[0].key) && name.endsWith(ahead[1].key));
    if (fits) return { ...found, token: merged([found.token, ahead[1]], {}) };
  }
  for (let length = stop < 0 ? ahead.length : stop; length > 0; length -= 1) {
    const words = ahead.slice(0, length);
    if (!(await mayBeName(atlas, line, words, forced))) continue;
    const found = await mention(words);
    if (found.places.length) return found;
  }
  if (!coded || needsName) return;
  const found = await mention([]);
  const hasPlate = ahead[0] && found.places.some(({ name }) => isPlate(line, ahead[0], name));
  return hasPlate ? { ...found, token: merged([found.token, ahead[0]], {}) } : found;
}

/**
 * The „MS“ of „48143 MS“: the town's initial and a later letter of its name. Three capitals may be
 * a material.
 * @type {(line: string, token: Token, town: string) => boolean}
 */
function isPlate(line, { role, start, end }, town) {
  const text = line.slice(start, end);
  return role === "unknown" && /^\p{Lu}{2}$/u.test(text) && town[0] === text[0] &&
    town.toUpperCase().includes(text[1], 1);
}

/** @type {(atlas: Atlas, line: string, words: Token[], forced: boolean) => Promise<boolean>} */
async function mayBeName(atlas, line, words, forced) {
  const [first, last] = [words[0], words[words.length - 1]];
  const isSign = (/** @type {Token} */ token) => !/\p{L}/u.test(token.key);
  const trails = ["on", "break"].includes(last.role) ||
    (last.role === "filler" && last.key.length <= 3 && words.length > 1);
  // The „d“ of „Bremen d100“ is the number's.
  const leadsNumber = last.role.startsWith("label") && /^ ?\d/.test(line.slice(last.end));
  if (leadsNumber && last.key.length === 1) return false;
  if (isSign(first) || isSign(last) || trails) return false;
  if (!forced && words.every((token) => token.role !== "unknown")) return false;
  // The „M.“ of „Frankfurt a. M.“ is no metre.
  const isInitial = (/** @type {Token} */ token, /** @type {number} */ i) =>
    token.key.length === 1 && words[i - 1].role !== "break";
  const hasTradeWord = words.some((t, i) => i && !HARMLESS.includes(t.role) && !isInitial(t, i));
  // „Halle Gütersloh“ is a hall in Gütersloh, though there is a Halle in that district.
  const startsWithTrade = first.role !== "unknown" && first.value !== "district" && !forced;
  if (!hasTradeWord && !startsWithTrade) return true;
  if (await atlas.isFullName(line.slice(first.start, last.end))) return true;
  return !hasTradeWord && !(await atlas.find(line.slice(words[1].start, last.end))).length;
}

/** Whether passing over one place for the other could understate the wind. @type {(one: Mention, other: Mention) => boolean} */
function isWindier(one, other) {
  const winds = (/** @type {Mention} */ { places }) =>
    places.flatMap((place) => place.ground.winds);
  const mildest = Math.min(...winds(other).map(({ zone }) => zone));
  return winds(one).some(({ zone, terrain }) => zone > mildest || terrain !== "inland");
}

/**
 * Takes back what is a place only by chance. Beside a town, that is an everyday word. Beside a
 * postcode with its town, it is also a hall's name, or a village that is in small letters or no
 * windier, unless the line calls it the site. A second town always stays, and is asked about.
 * @type {(everyday: Everyday, taken: Taken, findings: Findings) => Taken}
 */
export function dropWeakPlaces(everyday, { mentions, tokens }, findings) {
  const isCoded = (/** @type {Mention} */ { text }) => /\d{5}/.test(text);
  const isTown = (/** @type {Mention} */ { words, places }) =>
    places.some(({ name }) => words.length && spelt(name).startsWith(words[0].key));
  const isSmall = (/** @type {Mention} */ { text }) => !/\p{Lu}/u.test(text);
  const full = mentions.find((mention) => isCoded(mention) && isTown(mention));
  const sure = full ?? mentions.find((mention) => isTown(mention) && !isSmall(mention)) ??
    mentions.find(isTown);
  const isEveryday = (/** @type {Mention} */ { words }) =>
    words.every(({ role, key }) => role !== "unknown" || everyday.listed(key));
  const weak = mentions.filter((mention) => {
    if (!sure || mention === sure || isCoded(mention)) return false;
    const before = tokens[tokens.indexOf(mention.token) - 1];
    if (LEADS_TO_PLACE.test(before?.key) || before?.value === "site") return false;
    const isWord = isSmall(mention) && !isSmall(sure);
    const isLabel = findings.line[mention.token.end] === ":"; // „Wetter: trocken“
    if (isEveryday(mention) && (isWord || (isLabel && full) || !isTown(mention))) return true;
    if (!full) return false;
    const gap = findings.line.slice(mention.token.end, full.token.start);
    const headsAddress = mention.token.end <= full.token.start && !/[\p{L}\d]/u.test(gap);
    if (mention.words[0].role === "house") return headsAddress;
    if (isTown(mention)) return false;
    return isWord || (before?.value === "name" ? headsAddress : !isWindier(mention, full));
  });
  const restored = tokens.flatMap((token) => {
    const mention = weak.find((each) => each.token === token);
    if (!mention) return [token];
    if (isEveryday(mention)) return mention.words;
    // It may still be a word that matters: „Weiche“, „Offenau“.
    if (mention.words.some(({ key }) => everyday.vocabulary.mayTell(key))) return mention.words;
    findings.unused.push(mention.text);
    return [{ ...token, role: "name", value: "" }];
  });
  return { mentions: mentions.filter((mention) => !weak.includes(mention)), tokens: restored };
}

/**
 * The texts of the places that the mentions leave open. A postcode goes with a name, and
 * „Binz auf Rügen“ is one place.
 * @type {(atlas: Atlas, line: string, mentions: Mention[]) => {text: string, label: string}[]}
 */
export function placesMeant(atlas, line, mentions) {
  const texts = distinct(mentions.map((mention) => mention.text));
  const asTyped = (/** @type {string[]} */ all) => all.map((text) => ({ text, label: text }));
  // A subject line's „Kassel“ is the „34117 Kassel“ of the text below it.
  const fullest = texts.find((text) => texts.every((part) => ` ${text} `.includes(` ${part} `)));
  if (fullest && /\d{5}/.test(fullest)) return asTyped([fullest]);
  if (mentions.length !== 2 || texts.length === 1) return asTyped(texts);
  const [one, other] = mentions;
  const codes = texts.filter((text) => /\d{5}/.test(text));
  if (codes.length === 1 && /\d$/.test(codes[0])) return asTyped([texts.join(" ")]);
  const between = line.slice(one.token.end, other.token.start);
  const both = one.places.flatMap((a) => other.places.flatMap((b) => atlas.narrower(a, b) ?? []));
  const isOne = both.length === 1 && /^\W*(auf|in)?\W*$/.test(between);
  return isOne ? [{ text: both[0].key, label: both[0].name }] : asTyped(texts);
}
