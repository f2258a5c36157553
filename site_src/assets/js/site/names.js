// Place names as people write them. The twin of generator/answers/_place_names.py.

import { spelt } from "../shared/values.js";

/** @typedef {{text: string, joint: "space" | "link" | "hyphen"}} Word */

/** @type {(roles: Record<string, string>, text: string) => Word[]} */
export function wordsOf(roles, text) {
  /** @type {Word[]} */
  const words = [];
  /** @type {Word["joint"]} */
  let joint = "space";
  for (const piece of spelt(text).match(/[\p{L}\p{N}]+|[-(/,]/gu) ?? []) {
    const role = words.length ? roles[piece] : undefined;
    if (piece === "-" || role === "borough") joint = "hyphen";
    else if ("(/,".includes(piece) || role === "link") joint = "link";
    else {
      words.push({ text: piece === "sankt" ? "st" : piece, joint });
      joint = "space";
    }
  }
  return words;
}

/** @param {Word[]} words */
export const joined = (words) => words.map((word) => word.text).join("");

/**
 * Whether either shortens the other, as „Br.“ does Breisgau, and „OPf.“ Oberpfalz.
 * @type {(word: Word, official: string) => boolean}
 */
export function standsFor(word, official) {
  const [short, full] = [word.text, official].sort((a, b) => a.length - b.length);
  if (short[0] !== full[0] || (short.length === 1 && word.joint !== "link")) return short === full;
  let from = 0;
  const skipsVowels = !/[aeiou]/.test(short.slice(1)) &&
    [...short].every((letter) => (from = full.indexOf(letter, from) + 1));
  return skipsVowels || full.startsWith(short);
}
