// Undoes what pasting does to a text: words cut by a line's end, and headers, dates and emoji.

import { spelt } from "../shared/values.js";

/** @import { Vocabulary } from "./tokens.js" */

const raw = String.raw;
/**
 * Safari before 16.4 has no lookbehind. So a format may start with an empty group of one of these
 * names, which is a condition on the text before it.
 * @type {Record<string, (before: string) => boolean>}
 */
const BEHIND = {
  // A number stands by itself if it is no piece of a longer one, of a size or of a length.
  alone: (before) => !/(?:[\p{L}\d×*/]|\d[.,]|\d ?[x×*] )$/iu.test(before),
  afterDayWord: (before) =>
    /\b(?:am|bis|ab|vom|zum|den|termin|mo|di|mi|do|fr|\p{L}+tag|mittwoch)[:.,]{0,2} $/iu.test(
      before,
    ),
  afterYearWord: (before) => /\b(?:von|aus|seit) $/iu.test(before),
  afterPieces: (before) => /\b(?:st|stk|stck|stück)\.?$/iu.test(before),
  notAfterMeasure: (before) => !/[\dm] ?$/iu.test(before),
};
const FURTHEST_BEHIND = 40; // characters
const START = "(?<alone>)";
const END = raw`(?![\d\p{L}]|[.,]\d| ?[x×*] ?\d| ?(?:[cm]?m|meter|st|stk|stck|stück)(?!\p{L}))`;
const DAY = raw`(?:0?[1-9]|[12]\d|3[01])\.`;
const DATE = raw`\d{1,2}[./]\d{1,2}[./]\d{2,4}`;
const TIME = raw`\d{1,2}:\d\d(?::\d\d)?(?: ?[ap]m)?`;
const STAMP = `(?:${DATE},? (?:um )?${TIME}|${TIME},? ${DATE})`;
const MONTH = "(?:januar|februar|märz|april|mai|juni|juli|august|(?:septem|okto|novem|dezem)ber)";
const HEADER = "(?:von|an|cc|gesendet|datum|from|to|sent|date)";
const MORE_DIGITS = raw`(?:[ -]\d{2,4}(?!/)|-\d)*${END}`;
const MONEY = raw`\d+(?:\.\d{3})*(?:,\d\d|,--?|\.\d\d)?`;

/** What never says anything about a job. Each is sought in the whole text, so order is no matter. */
const FORMATS = Object.values({
  chatHeader: raw`(?:\[${STAMP}\]|${STAMP} [-–]) ?(?:[^:\d]{1,40}|\+[\d ]{8,18}):`,
  mailHeader: raw`\b${HEADER}: ?.{0,90}?(?=(?:\b${HEADER}|betreff|subject):)`,
  sender: raw`\bvon: ?[^:\d<]{1,40}(?=<\S+@)`,
  quotation: raw`\bschrieb [^:\d]{1,70}:`,
  reply: raw`\b(?:aw|wg|re|fwd?):`,
  device: raw`\b(?:gesendet )?von meinem (?:i?phone|ipad|samsung|galaxy|smartphone|handy)`,
  attachment: raw`[\w-]+\.(?:jpe?g|png|pdf|heic|xlsx?|docx?)\b`,
  mailAddress: raw`<?[\p{L}\d._+-]+@[\p{L}\d.-]+>?`,
  webAddress: raw`\b(?:https?://|www\.)\S+`,
  phone:
    raw`${START}(?:(?:\+49 ?(?:\(0\) ?)?\d{2,4}|\(?0\d{2,3}\)?)[ /-]{1,3}|\(?0\d{2,3}\))\d{3,}${MORE_DIGITS}`,
  villagePhone: raw`${START}0\d{4}(?: ?/ ?|-| (?=\d{4}))\d{3,}${MORE_DIGITS}`,
  dateOrItem: raw`${START}\d+(?:\.\d+){2,}`,
  isoDate: raw`${START}20\d\d-\d\d-\d\d`,
  shortDate: raw`${START}${DAY}(?:0[1-9]|1[0-2])\.(?!\d)`,
  datedBy: raw`(?<afterDayWord>)${DAY}(?:[1-9]\.)?(?!\d)`,
  monthDate: raw`(?:${START}${DAY} ?|\b)${MONTH}(?!\p{L})(?: 20\d\d${END})?`,
  year: raw`(?<afterYearWord>)(?:19|20)\d\d${END}`,
  time: raw`${START}(?:[01]\d|2[0-3]|[5-9]):[0-5]\d(?::\d\d)?${END}(?: uhr)?`,
  paddedItem: raw`${START}(?:0\d\.\d{2,4}|\d\d?\.0\d{2,3}|00\d{1,3}\p{L}{0,2})${END}`,
  listItem: raw`^\d{1,3}(?:\)|\.(?= \p{L}))`,
  ordinal: raw`${START}\d\. ?(?:og|ba|bauabschnitt|nachtrag)\b`,
  serial: raw`${START}(?:\p{L}{1,3}-?)?(?:\d{7,}|20[2-3]\d[-/]\d{2,5})${END}|#\d+${END}`,
  price: raw`${START}${MONEY} ?(?:€|euro?\b)(?: ?/ ?st(?:c?k|ück)?\b)?|€ ?${MONEY}${END}|€`,
  tenderPrices: raw`(?<afterPieces>)(?: \d*\.?\d{3},\d\d){1,2}${END}`,
  standard:
    raw`\b(?:(?:din|en|iso|atv|vdi|vds|eta)[ -]?)+(?:\d\d[ /])?\d{3,5}(?:-\d{1,2})*(?: teil \d)?(?:/na)?(?::\d{4}(?:-\d\d)?)?${END}`,
  guideline:
    raw`\b(?:fvlr[- ]?(?:richtlinie|rl|merkblatt|heft)?|richtlinie)[- ]?(?:nr\. ?)?0\d${END}`,
  // Anywhere else, „frei“ may speak of an open side.
  freight: raw`(?:,|\blieferung:?) frei(?= (?:baustelle|haus)\b(?!:))`,
  testRule: raw`\bgs[- ]bau[- ]18\b`,
  sideNames: raw`\b[lb] ?[x×/] ?[lb]\b`,
  page: raw`\bseite \d{1,3} ?(?:von|/) ?\d{1,3}${END}`,
  temperature:
    raw`[-+]?\d+(?:,\d)? ?(?:° ?c|grad celsius)\b(?! \d\d/)|\b(?:wetter|temperatur):? (?:\p{L}+,? )?[-+]?\d+ ?(?:°(?: ?c\b)?|grad(?: celsius)?)`,
  uValue: raw`\bu(?:[gwt]|rc)?(?:[- ]?wert)?[ =:<≤]*(?:ca\. )?\d[.,]\d+${END}`,
  uUnit: raw`(?:\d[.,]\d+ ?)?w ?/ ?\(?(?:m[²2]|qm) ?[·*]?k\)?`,
  fireClass: raw`\b[a-e]-s\d, ?d\d`,
  // A cross or a stop sign may deny the word beside it.
  emoji: raw`(?![❌❎🚫⛔✖])\p{Extended_Pictographic}|[\p{Emoji_Modifier}\p{RI}]|\ufe0f|\u20e3`,
  ornament: raw`[-=]+>|>{2,}|^>|[\[\]{}•·●▪►→✓…_«»‚‘’´]`,
  bold: raw`\*(?! ?\d)|(?<notAfterMeasure>)\*`,
}).map((source) => new RegExp(source, "giu"));

/** The matches that meet their condition on the text before. @type {(text: string, format: RegExp) => RegExpExecArray[]} */
function matchesOf(text, format) {
  const matches = [];
  for (let match; (match = format.exec(text));) {
    const { index, groups = {} } = match;
    const before = text.slice(Math.max(0, index - FURTHEST_BEHIND), index);
    const holds = (/** @type {string} */ name) => groups[name] !== "" || BEHIND[name](before);
    if (Object.keys(groups).every(holds)) matches.push(match);
    else format.lastIndex = index + [...match[0]][0].length;
  }
  return matches;
}

/** Puts a pause in the place of each format. All else stays where it was. @param {string} text */
export function blankFormats(text) {
  const units = text.split("");
  for (const { 0: found, index } of FORMATS.flatMap((format) => matchesOf(text, format))) {
    units.fill(" ", index, index + found.length);
    if (found.length > 1) units[index] = "|";
  }
  return units.join("");
}

/**
 * A text box makes a blank of a line break, or drops it. So „Poren- beton“ is one word, and
 * „BetonKassel“ is two.
 * @type {(vocabulary: Vocabulary, text: string) => string}
 */
export function mendLineEnds(vocabulary, text) {
  const isWord = (/** @type {string} */ word) => vocabulary.of(spelt(word)).length > 0;
  const join = (
    /** @type {string} */ cut,
    /** @type {string} */ front,
    /** @type {string} */ end,
  ) => {
    const isOne = /^\p{Ll}/u.test(end)
      ? isWord(front + end)
      : vocabulary.roleOf(spelt(front + end));
    return isOne ? front : cut;
  };
  const part = (/** @type {string} */ word) =>
    isWord(word) ? word : word.replace(/\p{L}{2}\p{Ll}(?=\p{Lu}\p{L})/gu, "$& ");
  return text.replace(/(\p{L}{2,})[-‐‑¬] ?(?=(\p{L}{2,}))/gu, join).replace(
    /\p{L}+/gu,
    part,
  );
}
