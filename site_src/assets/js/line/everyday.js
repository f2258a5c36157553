// Ordinary German that says nothing about a job: listed words, their forms, and remarks on the side.

import { load } from "../shared/data.js";
import { unpack } from "./packed.js";

/**
 * @import { Findings } from "./findings.js"
 * @import { Meaning, Token, Vocabulary } from "./tokens.js"
 *
 * @typedef {Record<"word" | "noun" | "verb" | "prefix", string>} EverydayData Packed. A verb is its stem.
 */

const ENDING = "(?:e[mnrs]?|n|s)?";
const VERB_ENDING = `(?:e|e?n|e?st|(?:e?t|e?nd|bar)${ENDING})?`;
/** A compound may have these for its parts, and this for its end. */
const PLAIN = ["filler", "thing", "firm", "maker", "house", "dome", "kerb"];
const PLAIN_END = ["filler", "thing"];
const SHORTEST_PART = 4; // shorter words are found inside others by chance
/** A remark on the side is about one of these, and has only small words besides. */
const SUBJECTS = ["thing", "dome", "maker", "firm", "name"];
const SMALL = ["unknown", "filler", "one", "farewell"];
const LONGEST_LABEL = 3; // in words: a colon after more of them ends a sentence
const STATES = /^(ist|is|sind|war|waren|sieht|sehen|wirkt|wirken|hat|haben)$/;
const BASES = ["substrate", "member", "excluded", "unsure", "profile", "roof"];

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
  constructor(vocabulary, { word, noun, verb, prefix }) {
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
    if (this.verbs.test(key)) return { role: "filler", value: "verb" };
  }

  /** A word of two harmless parts: „Schlüsselübergabe“. @type {(key: string) => Meaning | undefined} */
  compound(key) {
    if (this.vocabulary.mayTell(key, false)) return;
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
 * @type {(vocabulary: Vocabulary, tokens: Token[]) => Promise<Token[]>}
 */
export async function guessWords(vocabulary, tokens) {
  if (!tokens.some(isUnknownWord)) return tokens;
  const everyday = await Everyday.open(vocabulary);
  return tokens.map((token) => {
    if (!isUnknownWord(token) || token.value) return token;
    const { key } = token;
    return {
      ...token,
      ...(everyday.listed(key) ?? vocabulary.guess(key) ?? everyday.compound(key)),
    };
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

/**
 * Passes over the unknown words of a remark such as „Schlüssel hat der Küster“, and says so.
 *
 * The remark must have a harmless subject, and no substrate, building, place or measure. Right
 * after the substrate, or with an „ist“ anywhere after it, it may still speak of that, so there
 * only a dome will do as its subject.
 * @type {(vocabulary: Vocabulary, tokens: Token[], findings: Findings) => Token[]}
 */
export function dropAsides(vocabulary, tokens, findings) {
  if (!findings.found.some(({ field }) => field === "place")) return tokens;
  const passed = clausesOf(findings.line, tokens).flatMap((clause, at, all) => {
    const describes = clause.some(({ key }) => STATES.test(key)) &&
      clause.some((token) => isUnknownWord(token) && /\p{Ll}/u.test(findings.line[token.start]));
    const mayMeanBase = all.slice(describes ? 0 : Math.max(at - 1, 0), at).flat()
      .some(({ role, value }) => BASES.includes(role) || value === "base");
    const isSubject = (/** @type {Token} */ { role, value }) =>
      mayMeanBase
        ? ["dome", "maker"].includes(role)
        : SUBJECTS.includes(role) || (value === "speaker" && !describes);
    const isHarmless = (/** @type {Token} */ token, /** @type {number} */ i) => {
      if (token.role !== "unknown") {
        return [...SUBJECTS, ...SMALL].includes(token.role) &&
          !["expert", "site", "sound", "base"].includes(token.value);
      }
      // „Kuppel am Kamin“ says where it is, and „Kuppel in Emdn“ may be a misspelt place.
      const says = clause.slice(Math.max(i - 2, 0), i).map(({ key }) => key);
      const locates = says.some((key) => /^(in|im|an|am|bei|nach|nahe)$/.test(key));
      return isUnknownWord(token) && !locates && !vocabulary.mayTell(token.key, true);
    };
    const isAside = clause.some(isSubject) && clause.every(isHarmless);
    return isAside ? clause.filter(isUnknownWord) : [];
  });
  findings.unused.push(...passed.map((token) => findings.textOf(token)));
  return tokens.map((token) => passed.includes(token) ? { ...token, role: "name" } : token);
}
