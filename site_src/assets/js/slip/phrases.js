// Says a thing in German, and again in the crew's language. data/slip_phrases.csv has the words.

import { html } from "../shared/dom.js";
import { GERMAN } from "./read.js";

/**
 * @import { Child } from "../shared/dom.js"
 * @import { SlipData } from "./types.js"
 *
 * @typedef {(key: string, values?: Record<string, unknown>) => string} Say
 * @typedef {(words: string | ((say: Say) => Child)) => Child} Both Takes a key, or puts phrases together.
 */

/** @type {(phrases: Record<string, string>) => Say} */
const speaker = (phrases) => (key, values = {}) =>
  phrases[key].replace(/\{(\w+)\}/g, (_, name) => String(values[name]));

/** @type {(data: SlipData, lang?: string) => Both} */
export const bilingual = ({ phrases }, lang) => (words) => {
  /** @param {string} code */
  function spoken(code) {
    const say = speaker(phrases[code]);
    return typeof words === "string" ? say(words) : words(say);
  }
  return [spoken(GERMAN), lang && [" ", html("span", { lang }, spoken(lang))]];
};
