// Cuts a line into words, numbers and signs, and looks the words up. docs/line.md has the roles.

import { distinct, spelt } from "../shared/values.js";
import { isSlip } from "../site/suggestions.js";

/**
 * @typedef {object} LineData What generator/tables/domes/_line.py writes.
 * @property {Record<string, string[]>} words Words and phrases, by `role:value`.
 * @property {string[]} endings
 * @property {string[]} joints
 * @property {string[]} homonyms Municipalities that are named like a word.
 * @property {string[]} towns Municipalities that only look derived from words.
 * @property {Record<string, string>} profiles The edition's, each with its material.
 * @property {number} parapetAllowance
 * @property {number} steepestRoof
 *
 * @typedef {{role: string, value: string}} Meaning
 *
 * @typedef {object} Token
 * @property {string} role `number`, `unknown`, or a role of the vocabulary.
 * @property {string} value A number's digits, or the value that goes with the role.
 * @property {string} key Its letters, spelt as in the vocabulary.
 * @property {number} start Where it stands in the line.
 * @property {number} end
 * @property {boolean} [hasColon] Whether a colon follows it.
 * @property {string} [unit]
 * @property {string} [label] What a word beside a number calls it.
 * @property {string} [bound] `above` or `below`, if it is only a bound.
 * @property {boolean} [unsure]
 * @property {Token[]} [sides] The two numbers of a pair.
 */

/** @type {Record<string, Meaning>} */
const SIGNS = Object.fromEntries([
  ["×*", "times", ""],
  ["/", "slash", ""],
  ["øØ⌀∅", "label", "round"],
  ["°", "unit", "degrees"],
  ["%", "unit", "percent"],
  [",;|&", "break", ""],
  ["-–—", "dash", ""],
  ["+", "filler", "plus"],
  [">≥", "bound", "above"],
  ["<≤", "bound", "below"],
].flatMap(([signs, role, value]) => [...signs].map((sign) => [sign, { role, value }])));
const PIECES = /\d+(?:[.,]\d+)?|[øØ]|x(?=\p{Lu})|[^\P{L}øØ]+²?|[^\s.:=()"'„“”!?~#]/gu;
const LONGEST_PHRASE = 4;
const LONGEST_WORD = 30; // in letters
const SHORTEST_PART = 3;
const SHORTEST_SLIP = 8; // in a shorter word, one letter makes another word: „Balken“, „Balkon“
/** A word with one of these in it could change the answer. */
const TELLING = /^(substrate|member|excluded|unsure|terrain|area|building|condition|insulated)/;
/** These are only sought inside other words. */
const PIECES_OF_WORDS = ["stem", "surname"];
/** A compound of two of these is harmless too: „Liefertermin“. */
const HARMLESS = ["filler", "thing", "house", "roof", "firm", "maker"];
// In a compound the last word decides. These keep the first as well: „Kranzhöhe“, „Betondach“.
const KEEP_FIRST = ["label", "roof"];
const DECIDING = [
  "part",
  "kerb",
  "dome",
  "size",
  "house",
  "member",
  "excluded",
  "parapet",
  "slope",
];

/** One token in the place of several. @type {(tokens: Token[], more: Partial<Token>) => Token} */
export const merged = (tokens, more) => (
  { ...tokens[0], end: tokens[tokens.length - 1].end, ...more }
);

/** @param {string} line */
export function tokenize(line) {
  // In „wz2,12m“ the comma is no decimal one.
  const text = line.replace(/((?:wz|zone) ?\d),/gi, "$1;");
  return [...text.matchAll(PIECES)].map((match) => {
    const [piece, start] = [match[0], match.index];
    const number = /^\d/.test(piece) && { role: "number", value: piece };
    const meaning = number || SIGNS[piece] || { role: "unknown", value: "" };
    const end = start + piece.length;
    return /** @type {Token} */ (
      { ...meaning, key: spelt(piece), start, end, hasColon: text[end] === ":" }
    );
  });
}

export class Vocabulary {
  /** @type {Map<string, Meaning>} */
  meanings = new Map();
  /** @type {[string, Meaning][]} */
  pieces = [];

  /** @param {LineData} data */
  constructor(data) {
    this.data = data;
    for (const [meaning, keys] of Object.entries(data.words)) {
      const [role, value] = meaning.split(":");
      for (const key of keys) {
        if (PIECES_OF_WORDS.includes(role)) this.pieces.push([key, { role, value }]);
        else this.meanings.set(key, { role, value }).set(key.replaceAll(" ", ""), { role, value });
      }
    }
  }

  /** A word as it is listed, or with an ending. @param {string} key */
  inflected(key) {
    const stems = this.data.endings
      .filter((ending) => key.endsWith(ending) && key.length - ending.length > SHORTEST_PART)
      .map((ending) => key.slice(0, -ending.length));
    return [key, ...stems].map((each) => this.meanings.get(each))
      .find((meaning) => meaning && meaning.role !== "name");
  }

  /** The meanings of a word: none, one, or two for a compound. @type {(key: string) => Meaning[]} */
  of(key) {
    const listed = this.meanings.get(key);
    if (listed || this.data.towns.includes(key)) return listed ? [listed] : [];
    const number = this.numeral(key);
    const inflected = number ? { role: "numeral", value: String(number) } : this.inflected(key);
    if (inflected) return [inflected];
    const times = this.numeral(key.match(/^(.+)mal$/)?.[1] ?? "");
    if (times > 1) return [{ role: "numeral", value: String(times) }, { role: "times", value: "" }];
    for (const { front, head } of this.heads(key)) {
      const first = this.data.joints
        .map((joint) => front.endsWith(joint) && front.slice(0, front.length - joint.length))
        .map((each) => each && each.length >= SHORTEST_PART && this.meanings.get(each))
        .find(Boolean);
      if (!first || ["area", "building", "not", "name"].includes(first.role)) continue;
      if (first.role === "thing" && head.role === "roof") continue; // „Eingangsdach“
      if (["excluded", "condition"].includes(first.role)) return [first];
      if (["old", "stacked"].includes(first.value) && head.role === "kerb") {
        return [{ role: "kerb", value: "stacked" }]; // „Sanierungskranz“
      }
      if (first.value === "special" && head.role !== "label") return [first];
      if (first.role === "kerb" && head.value === "insulation") return [first];
      if (first.role === "substrate" && head.role === "condition") return [first, head];
      if (first.value === "opening" && head.role === "size") return [first];
      if (first.value === "insulation" && head.role !== "kerb") return [first];
      if (KEEP_FIRST.includes(head.role) || first.value === "round") return [first, head];
      if (DECIDING.includes(head.role)) return [head];
      if (head.role === "thing" && first.role === "dome") return [first];
      if (head.role === "filler" && DECIDING.includes(first.role)) return [first]; // „Kuppeltausch“
    }
    return [];
  }

  /** The listed words of some length that stand anywhere in this one. @param {string} key */
  within(key) {
    const found = this.pieces.filter(([piece]) => key.includes(piece)).map(([, each]) => each);
    for (let from = 0; from < key.length; from += 1) {
      const last = Math.min(key.length, from + LONGEST_WORD);
      for (let to = from + SHORTEST_PART + 1; to <= last; to += 1) {
        const meaning = this.meanings.get(key.slice(from, to));
        if (meaning) found.push(meaning);
      }
    }
    return found;
  }

  /**
   * Whether an unknown word has a piece that could change the answer. A stem counts in a word of
   * the trade, as in „Zelthalle“, but not in a name such as „Steinbach“.
   * @type {(key: string, isOfTrade?: boolean) => boolean}
   */
  mayTell(key, isOfTrade = this.heads(key).length > 0) {
    return this.within(key).some(({ role, value }) =>
      TELLING.test(role) || value === "insulation" || (value === "base" && isOfTrade) ||
      (/^(stem|wall)$/.test(role) && isOfTrade)
    );
  }

  /** Whether one letter more or less would make a word that matters: „ofen“. @param {string} key */
  nearlyTells(key) {
    return this.startingWith(key[0]).some(([word, { role }]) =>
      word.length > SHORTEST_PART && TELLING.test(role) && isSlip(key, word, 1)
    );
  }

  /** @param {string} front */
  startingWith(front) {
    /** @type {[string, Meaning][]} */
    const found = [];
    this.meanings.forEach((meaning, word) => word.startsWith(front) && found.push([word, meaning]));
    return found;
  }

  /** @param {string} key */
  endsLikeSurname(key) {
    return this.pieces.some(([end, { role }]) => role === "surname" && key.endsWith(end));
  }

  /** What a long word of the trade means if one letter is amiss: „Trapetzblech“. @param {string} key */
  misspelt(key) {
    const close = this.startingWith(key[0]).filter(([word, { role }]) =>
      word.length >= SHORTEST_SLIP && (TELLING.test(role) || DECIDING.includes(role)) &&
      isSlip(key, word, 1)
    ).map(([, meaning]) => meaning);
    return distinct(close.map(({ role, value }) => role + value)).length === 1
      ? close[0]
      : undefined;
  }

  /** What a word that is neither listed nor a place can still be. @type {(key: string) => Meaning | undefined} */
  guess(key) {
    const misspelt = this.misspelt(key);
    if (misspelt) return misspelt;
    const unlisted = this.heads(key).find(({ head }) => head.role === "excluded");
    if (unlisted) return unlisted.head;
    const doubts = this.within(key).some(({ role, value }) => [role, value].includes("condition"));
    if (doubts) return { role: "condition", value: "damage" };
    for (const { front, head } of this.heads(key)) {
      if (["part", "kerb", "dome", "wall"].includes(head.role)) return head;
      if (this.mayTell(key)) continue;
      if (head.role === "house" || head.role === "firm") return head;
      const first = this.inflected(front) ?? this.meanings.get(`${front}en`) ??
        this.meanings.get(`${front}n`);
      const isPlain = [...HARMLESS, "dome", "kerb", "part"].includes(first?.role ?? "");
      if (isPlain && head.role !== "roof" && HARMLESS.includes(head.role)) {
        return { role: "thing", value: "" };
      }
    }
  }

  /** Each way to cut a word so that its end is a known one, the longest end first. */
  heads(/** @type {string} */ key) {
    return [...key].flatMap((_, cut) => {
      const fits = cut >= SHORTEST_PART && key.length - cut > SHORTEST_PART;
      const head = fits && this.inflected(key.slice(cut));
      return head ? [{ front: key.slice(0, cut), head }] : [];
    });
  }

  /** „hundertfünfundzwanzig“, „achteinhalb“. It is 0 for any other word. @param {string} key */
  numeral(key) {
    let [sum, rest] = [0, key];
    while (rest) {
      const sizes = [...rest].map((_, cut) => rest.length - cut);
      const size = sizes.find((n) => /^(numeral|one)$/.test(this.roleOf(rest.slice(0, n))));
      if (!size) return 0;
      const value = Number(this.meanings.get(rest.slice(0, size))?.value || 1);
      sum = value >= 100 ? sum - (sum % value) + (sum % value || 1) * value : sum + value;
      rest = rest.slice(size).replace(/^und(?=.)/, "");
    }
    return sum;
  }

  /** @param {string} key */
  roleOf(key) {
    return this.meanings.get(key)?.role ?? "";
  }
}

/**
 * Gives each word its meaning. A phrase such as „über NN“ comes before its words.
 * @type {(vocabulary: Vocabulary, tokens: Token[]) => Token[]}
 */
export function lookUpWords(vocabulary, tokens) {
  const joining = (/** @type {Token} */ token, /** @type {number} */ i) =>
    token.role === "dash" && tokens[i - 1]?.end === token.start &&
    tokens[i + 1]?.start === token.end;
  const rest = tokens.filter((token, i) => !joining(token, i));
  /** @type {Token[]} */
  const result = [];
  while (rest.length) {
    const phrase = longestPhrase(vocabulary, rest);
    const token = merged(phrase, { key: phrase.map((each) => each.key).join("") });
    rest.splice(0, phrase.length);
    const meanings = token.role === "unknown" || phrase.length > 1 ? vocabulary.of(token.key) : [];
    result.push(...(meanings.length ? meanings.map((each) => ({ ...token, ...each })) : [token]));
  }
  return result;
}

/**
 * A listed phrase, or a compound that was typed apart: „Stahl Beton“. Short words would spell
 * others by chance, as „m in“ does.
 * @type {(vocabulary: Vocabulary, tokens: Token[]) => Token[]}
 */
function longestPhrase(vocabulary, tokens) {
  for (let length = Math.min(LONGEST_PHRASE, tokens.length); length > 1; length -= 1) {
    const keys = tokens.slice(0, length).map((token) => token.key);
    const isApart = keys.every((key) => key.length > SHORTEST_PART) &&
      vocabulary.roleOf(keys.join(""));
    if (isApart || vocabulary.roleOf(keys.join(" "))) return tokens.slice(0, length);
  }
  return tokens.slice(0, 1);
}
