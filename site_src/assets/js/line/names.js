// Names of people, firms and products, and the numbers of documents. None says anything of the job.

import { merged } from "./tokens.js";

/**
 * @import { Findings } from "./findings.js"
 * @import { Token, Vocabulary } from "./tokens.js"
 */

/** All that a signature consists of, besides small words. */
const IN_A_SIGNATURE = [
  ...["unknown", "name", "firm", "thing", "house", "roof", "maker", "farewell", "filler"],
  ...["number", "break", "dash", "slash"],
];
const ADDRESSED = ["unknown", "name", "firm", "thing", "house", "filler"];
const LONGEST_NAME = 3; // in words: „Hans Peter Müller“
const LONGEST_CODE = 4; // in letters: „CFP“, „ISD“. A longer word in capitals is only shouted.

/** @param {Token} token */
const drop = (token) => Object.assign(token, { role: "break", value: "" });

/** @type {(line: string, token: Token) => boolean} */
const isCapital = (line, token) => /\p{Lu}/u.test(line[token.start]);

/** Whether what follows a number makes a measure of it. @param {Token} [next] */
const measures = (next) => ["unit", "times"].includes(next?.role ?? "") || next?.value === "count";

/** The tokens from here to the next blank or comma. @type {(line: string, tokens: Token[], at: number) => Token[]} */
function chunkAt(line, tokens, at) {
  const start = tokens[at]?.start ?? line.length;
  const end = start + line.slice(start).search(/[ ;|()]|,(?!\d)|$/);
  return tokens.filter((token) => token.start >= start && token.end <= end);
}

/**
 * „Auftrag A-26/118“, „40 Grundposition“. Five digits before a word may still be a postcode, which
 * the places settle.
 * @type {(line: string, tokens: Token[]) => void}
 */
function dropReferences(line, tokens) {
  tokens.forEach((token, i) => {
    if (token.value === "item" && tokens[i - 1]?.role === "number") drop(tokens[i - 1]);
    // „Nachtrag 3: Lichtkuppel“
    const isHeading = ["filler", "thing"].includes(tokens[i - 1]?.role) &&
      /^\d\d?$/.test(token.value) && line[token.end] === ":";
    if (isHeading) drop(token);
    // „3.1 Lichtkuppel“, at the start of a tender's item
    // „10 Lichtkuppel … 2 St“
    const isCounted = tokens[1]?.key.endsWith("kuppel") &&
      tokens.some(({ value }) => value === "count");
    const isItem = !i &&
      (/^[1-9]\d?\.\d+$/.test(token.value) || (/^\d0$/.test(token.value) && isCounted));
    if (isItem && ["dome", "filler", "maker"].includes(tokens[1]?.role)) drop(token);
    // „AB 88213“ is an order's confirmation, and „ab 12000 mm“ a bound.
    if (/^AB \d{5}/.test(line.slice(token.start)) && !measures(tokens[i + 2])) {
      Object.assign(token, { role: "label before", value: "reference" });
    }
    // „@Büro“, but „@Traufe“ says where the dome stands.
    const isMention = /^@\p{L}/u.test(line.slice(token.start)) && tokens[i - 1]?.role !== "on" &&
      ADDRESSED.includes(tokens[i + 1]?.role);
    if (isMention) Object.assign(token, { role: "filler", value: "mention" });
    if (!["reference", "document", "name"].includes(token.value)) return;
    const chunk = chunkAt(line, tokens, i + 1);
    const text = chunk.map(({ key }) => key).join("");
    const next = tokens[i + 1 + chunk.length];
    // „Angebot 2 Kuppeln“ counts them, so a document's number is a long one.
    const isCode = (token.value === "reference" ? /\d/ : /\d{4}/).test(text);
    const isMeasure = chunk.some(measures) ||
      /^\d{3,4}\/\d{3,4}$/.test(text) && token.value !== "reference" ||
      (measures(next) && next.value !== "count");
    const mayBePostcode = next?.role === "unknown"
      ? /^(de?)?\d{4,5}$/.test(text) && (token.value === "name" || text.length > 4)
      : /^(de?)?\d{5}$/.test(text) && token.value === "name";
    if (isCode && !isMeasure && !mayBePostcode) [token, ...chunk].forEach(drop);
  });
}

/** „LAMILUX F100“, „TOP-90“, „Klasse E“. @type {(line: string, tokens: Token[]) => void} */
function dropProductCodes(line, tokens) {
  tokens.forEach((token, i) => {
    const isProduct = token.role === "dome" && tokens.some(({ role }) => role === "maker");
    if (token.role !== "maker" && token.value !== "class" && !isProduct) return;
    for (let at = i + 1; tokens[at]; at += 1) {
      const [before, each, next] = tokens.slice(at - 1, at + 2);
      const text = line.slice(each.start, each.end);
      const isLetters = each.role === "unknown" && text.length <= LONGEST_CODE &&
        (/^\p{Lu}+$/u.test(text) || next?.start === each.end && next.role === "number");
      const isJoined = !line.slice(before.end, each.start).includes(" ");
      const isDigits = /^\d{1,4}$/.test(text) && !measures(next) && next?.role !== "slash" &&
        (isJoined && before.role !== "dome" || before.value === "series" ||
          before.key.length === 1 && at > i + 1);
      if (!isLetters && !isDigits) break;
      Object.assign(each, { role: "maker", value: "code" });
    }
  });
}

/**
 * „Fumilux 4000 Lichtkuppel“, where the number is too large for a size in mm, and „ISO-THERM
 * Aufsetzkranz“. An „Iso“ that stands by itself is the roof's insulation.
 * @type {(line: string, tokens: Token[]) => void}
 */
function dropModels(line, tokens) {
  tokens.forEach((token, i) => {
    const isDomeModel = /^[4-9]\d{3}$/.test(token.value) && tokens[i + 1]?.role === "dome" &&
      ["maker", "dome"].includes(tokens[i - 1]?.role);
    const layer = line.slice(0, token.start).replace(/\d+ ?[x×*/] ?\d+/g, ""); // „160 mm ISO“
    const front = line.slice(token.start).match(/^(?:(?:iso[- ]?)?therm[- ]|iso-)/i)?.[0];
    const isKerbModel = front && !/\d ?(?:[cm]m|er)? (?:iso[- ]?)?$/i.test(layer) &&
      tokens.some(({ role, start }) => role === "kerb" && start === token.start + front.length);
    if (isDomeModel || isKerbModel) Object.assign(token, { role: "maker", value: "code" });
  });
}

/**
 * What follows „Gruß“ is the sender with his address, if it runs to the end and is no sentence.
 * @type {(vocabulary: Vocabulary, line: string, tokens: Token[]) => void}
 */
function dropSignature(vocabulary, line, tokens) {
  const fits = (/** @type {Token} */ token, /** @type {number} */ i) =>
    (IN_A_SIGNATURE.includes(token.role) || token.value === "reference") &&
    !["site", "name"].includes(token.value) &&
    !(token.role === "unknown" && vocabulary.mayTell(token.key)) &&
    (!/^\p{Ll}/u.test(line[token.start]) || token.value === "link" || token.role === "break" ||
      (i < LONGEST_NAME && token.role !== "filler"));
  const at = tokens.findIndex((token, i) =>
    token.role === "farewell" && tokens.slice(0, i).some(({ role }) => role === "number") &&
    tokens.slice(i + 1).every(fits)
  );
  if (at >= 0) tokens.slice(at).forEach(drop);
}

/** The steps that come before the places. @type {(vocabulary: Vocabulary, line: string, tokens: Token[]) => Token[]} */
export function dropCodesAndSignature(vocabulary, line, tokens) {
  const result = tokens.map((token) => ({ ...token }));
  dropReferences(line, result);
  dropProductCodes(line, result);
  dropModels(line, result);
  dropSignature(vocabulary, line, result);
  return result;
}

/** Where only a name can stand: „Moin Ole,“, „BV Kruse“, „Kruse GmbH“. @type {(line: string, tokens: Token[], i: number) => boolean} */
function isNameByPosition(line, tokens, i) {
  const [before, token] = [tokens[i - 1], tokens[i]];
  const after = line.slice(token.end);
  if (["name", "business", "reference", "mention"].includes(before?.value)) return true;
  if (before?.role === "house" && /^(nord|ost|sued|west)$/.test(token.key)) return true;
  if (before?.value === "greeting" && /^ ?[,!:]/.test(after)) return true;
  if (before?.value === "thanks" && !/[\p{L}\d]/u.test(after)) return true;
  const end = tokens.findIndex(({ role, key }, at) => at > i && role !== "unknown" && key !== "&");
  return isCapital(line, token) && (
    before?.role === "firm" || before?.value === "first" || (!i && after.startsWith(":")) ||
    (before?.role === "name" && line[before.end] === "-") ||
    (tokens[end]?.role === "firm" && end - i <= LONGEST_NAME)
  );
}

/**
 * Where an address has its name: right before the place, at the line's start or after a building.
 * Other words stand there too, so it must have nothing of the trade about it.
 * @type {(vocabulary: Vocabulary, line: string, tokens: Token[], i: number) => boolean}
 */
function isNameInAddress(vocabulary, line, tokens, i) {
  const { key } = tokens[i];
  if (!isCapital(line, tokens[i]) || vocabulary.mayTell(key, true)) return false;
  if (vocabulary.heads(key).length || /(ung|heit|keit)$/.test(key)) return false;
  const isPassed = (/** @type {Token} */ { role, value }) =>
    ["unknown", "name", "break", "dash", "slash"].includes(role) || value === "link";
  const before = tokens.slice(0, i).findLast((token) => !isPassed(token));
  const next = tokens.slice(i + 1).find((token) => !isPassed(token));
  const opens = !before || ["house", "thing", "filler"].includes(before.role);
  return opens && next?.role === "site";
}

/**
 * Takes out the unknown words that are names, and says so. It is for a line that has its site,
 * since until then such a word may be a misspelt place.
 * @type {(vocabulary: Vocabulary, tokens: Token[], findings: Findings) => Token[]}
 */
export function dropNames(vocabulary, tokens, findings) {
  const { line } = findings;
  const result = tokens.map((token) => ({ ...token }));
  result.forEach((token, i) => {
    const { role, key } = token;
    if (role !== "unknown" || !/^\p{L}+$/u.test(key) || vocabulary.mayTell(key)) return;
    if (vocabulary.guess(key)) return;
    const isName = vocabulary.endsLikeSurname(key) || isNameByPosition(line, result, i) ||
      isNameInAddress(vocabulary, line, result, i);
    if (!isName) return;
    Object.assign(token, { role: "name", value: "" });
    findings.unused.push(findings.textOf(token));
  });
  return result;
}

/**
 * „Schaum- beton“ is a word that we do not know, and not concrete with a word to spare.
 * @type {(line: string, tokens: Token[]) => Token[]}
 */
export function joinUnknownFronts(line, tokens) {
  const isFront = (/** @type {number} */ i) =>
    ["unknown", "thing", "name", "wall"].includes(tokens[i]?.role) && line[tokens[i].end] === "-";
  /** @type {Token[]} */
  const result = [];
  tokens.forEach((token, i) => {
    const back = tokens[i - 1]?.role === "dash" ? 2 : 1;
    const isEnd = ["substrate", "member"].includes(token.role) && isFront(i - back);
    result.push(isEnd ? merged([...result.splice(-back), token], { role: "unknown" }) : token);
  });
  return result;
}
