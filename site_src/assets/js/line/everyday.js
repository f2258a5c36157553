// Ordinary German that says nothing about a job: listed words, their forms and abbreviations.

import { load } from "../shared/data.js";
import { unpack } from "./packed.js";

/**
 * @import { Meaning, Token, Vocabulary } from "./tokens.js"
 *
 * @typedef {Record<"word" | "noun" | "verb" | "fixing" | "prefix" | "suffix", string>} EverydayData
 *   Packed. A verb is its stem.
 */

const ENDING = "(?:e[mnrs]?|n|s)?";
const VERB_ENDING = `(?:e|e?n|e?st|(?:e?t|e?nd|bar)${ENDING})?`;
/** A compound may have these for its parts, and this for its end. */
const PLAIN = ["filler", "thing", "firm", "maker", "house", "dome", "kerb"];
const PLAIN_END = ["filler", "thing"];
const SHORTEST_PART = 4; // shorter words are found inside others by chance
const SHORTEST_SPECIFIC = 5; // an abbreviation of fewer letters may be short for anything
const LONGEST_LABEL = 3; // in words: a colon after more of them ends a sentence

/** @param {string} words Packed. */
const anyOf = (words) => `(?:${unpack(words).join("|")})`;

export class Everyday {
  /** @type {Everyday | undefined} */
  static #opened;

  /** The list is loaded only for a line with a word that is left to explain. */
  static async open(/** @type {Vocabulary} */ vocabulary) {
    /** @type {EverydayData} */
    const data = await load("everyday");
    return Everyday.#opened ??= new Everyday(vocabulary, data);
  }

  /** @param {Vocabulary} vocabulary @param {EverydayData} data */
  constructor(vocabulary, { word, noun, verb, fixing, prefix, suffix }) {
    this.suffixed = new RegExp(`.${anyOf(suffix)}${ENDING}$`);
    this.plain = [word, noun].flatMap((words) => unpack(words));
    this.fixings = new RegExp(`^(?:ver|an|auf|fest)?(?:ge|zu)?${anyOf(fixing)}${VERB_ENDING}$`);
    this.vocabulary = vocabulary;
    const front = `${anyOf(prefix)}?(?:ge|zu)?${anyOf(verb)}`;
    this.nouns = new RegExp(`^(?:${anyOf(noun)}(?:in|innen)?|${front}ung)${ENDING}$`);
    this.words = new RegExp(`^${anyOf(word)}${ENDING}$`);
    this.verbs = new RegExp(`^${front}${VERB_ENDING}$`);
  }

  /** A listed word in any form: „angearbeitet“. @type {(key: string) => Meaning | undefined} */
  listed(key) {
    if (this.nouns.test(key)) return { role: "thing", value: "" };
    if (this.words.test(key)) return { role: "filler", value: "" };
    if (this.fixings.test(key)) return { role: "filler", value: "sound" };
    if (this.verbs.test(key)) return { role: "filler", value: "verb" };
  }

  /** „kompl.“ and „Porenb.“, if all that they can be short for means the same. @type {(key: string) => Meaning | undefined} */
  abbreviated(key) {
    const all = this.vocabulary.startingWith(key).map(([, meaning]) => meaning);
    if (!all.length && !this.plain.some((word) => word.startsWith(key))) return;
    if (all.every(({ role, value }) => PLAIN_END.includes(role) && !value)) {
      return this.vocabulary.mayTell(key, true) ? undefined : { role: "filler", value: "" };
    }
    const isOne = all.every(({ role, value }) => role === all[0].role && value === all[0].value);
    return isOne && key.length >= SHORTEST_SPECIFIC && all[0].role !== "excluded"
      ? all[0]
      : undefined;
  }

  /** Whether a word's last part, which says what it is, is harmless: „Tagesbericht“. @param {string} key */
  endsHarmlessly(key) {
    return this.suffixed.test(key) || [...key].some((_, cut) => {
      if (cut < SHORTEST_PART - 1 || key.length - cut <= SHORTEST_PART) return false;
      const end = this.vocabulary.inflected(key.slice(cut)) ?? this.listed(key.slice(cut));
      return (end?.role === "thing" && !end.value) || end?.value === "document";
    });
  }

  /** A word of two harmless parts: „Schlüsselübergabe“. @type {(key: string) => Meaning | undefined} */
  compound(key) {
    if (this.vocabulary.mayTell(key, false)) return;
    if (this.vocabulary.heads(key).some(({ head }) => head.value === "piece")) return;
    const is = (/** @type {string} */ part, /** @type {string[]} */ roles) =>
      roles.includes((this.vocabulary.inflected(part) ?? this.listed(part))?.role ?? "");
    for (let cut = SHORTEST_PART; cut <= key.length - SHORTEST_PART; cut += 1) {
      if (is(key.slice(0, cut), PLAIN) && is(key.slice(cut), PLAIN_END)) {
        return { role: "thing", value: "" };
      }
    }
    // „Bau“ is too short to be sought in every word: „Verwaltungsbau“.
    if (key.endsWith("bau") && is(key.slice(0, -"bau".length), PLAIN)) {
      return { role: "house", value: "" };
    }
  }
}

/** @param {Token} token */
export const isUnknownWord = ({ role, key }) => role === "unknown" && /^\p{L}{2,}$/u.test(key);

/**
 * Gives a meaning to the words that are neither of the trade nor places.
 * @type {(vocabulary: Vocabulary, line: string, tokens: Token[]) => Promise<Token[]>}
 */
export async function guessWords(vocabulary, line, tokens) {
  if (!tokens.some(isUnknownWord)) return tokens;
  const everyday = await Everyday.open(vocabulary);
  return tokens.map((token) => {
    if (!isUnknownWord(token) || token.value) return token;
    const { key } = token;
    const meaning = everyday.listed(key) ?? vocabulary.guess(key) ?? everyday.compound(key);
    const isShort = !meaning && line[token.end] === "." && key.length > 2;
    return { ...token, ...(isShort ? everyday.abbreviated(key) : meaning) };
  });
}

/** Cuts at each pause and at each sentence's end. @type {(line: string, tokens: Token[]) => Token[][]} */
export function clausesOf(line, tokens) {
  /** @type {Token[][]} */
  const clauses = [[]];
  tokens.forEach((token, i) => {
    const before = tokens[i - 1];
    const gap = before ? line.slice(before.end, token.start) : "";
    // The stop of „Geb.“ or „ca.“ ends nothing.
    const ends = /[!?]/.test(gap) ||
      (gap.includes(":") && clauses[clauses.length - 1].length > LONGEST_LABEL) ||
      (gap.includes(". ") && (before.role === "number" || before.key.length > SHORTEST_PART));
    if (ends || token.role === "break") clauses.push([]);
    if (token.role !== "break") clauses[clauses.length - 1].push(token);
  });
  return clauses.filter((clause) => clause.length);
}
