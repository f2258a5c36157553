// Gathers what a line says about each field. A field gets a value only if there is just one.

import { LABELS } from "../shared/reading.js";

/**
 * @import { Choice, Question, Values } from "../shared/reading.js"
 * @import { Token } from "./tokens.js"
 *
 * @typedef {{path: string, label: string, values: Values}} Lead Another finder, and its own inputs.
 *
 * @typedef {object} Read
 * @property {Lead} [lead] Where the line asks about something other than a dome.
 * @property {Values} values What is sure.
 * @property {Question[]} questions
 * @property {string[]} leftovers Words and numbers that nothing accounts for.
 * @property {Question[]} offers What a word could also mean. They hold no answer back.
 * @property {string[]} [unused] What was passed over: a name, or a measure that does not count.
 * @property {Values} [labels] How a value reads, if it is only a key.
 */

export class Findings {
  /** @type {{field: string, value: string, choice: Choice, sure: boolean}[]} */
  found = [];
  /** @type {Question[]} */
  questions = [];
  /** @type {Token[]} */
  left = [];
  /** @type {string[]} */
  unused = [];
  /** @type {Values} */
  labels = {};

  /** @param {string} line */
  constructor(line) {
    this.line = line;
  }

  /** @param {Token} token */
  textOf(token) {
    return this.line.slice(token.start, token.end);
  }

  /** @type {(field: string, value: string, label: string, sure?: boolean, follows?: Token) => void} */
  add(field, value, label, sure = true, follows = undefined) {
    const choice = { label, set: { [field]: value }, drops: follows && [this.textOf(follows)] };
    this.found.push({ field, value, choice, sure: sure && !follows });
  }

  /** @type {(field: string, text: string, choices: Choice[]) => void} */
  ask(field, text, choices) {
    if (!this.questions.some((question) => question.field === field)) {
      this.questions.push({ field, text, choices });
    }
  }

  /** @param {Token} token */
  leave(token) {
    this.left.push(token);
  }

  /** @returns {Read} */
  result() {
    /** @type {Values} */
    const values = {};
    for (const field of new Set(this.found.map((each) => each.field))) {
      const all = this.found.filter((each) => each.field === field);
      const choices = new Map(all.map((each) => [each.choice.label, each.choice]));
      if (choices.size > 1) {
        this.ask(field, `${LABELS[field]}: Was gilt?`, [...choices.values()]);
      } else if (!all.some((each) => each.sure)) {
        this.ask(field, `${LABELS[field]}: Ist das gemeint?`, [...choices.values()]);
      }
      if (!this.questions.some((question) => question.field === field)) {
        values[field] = all[0].value;
      }
    }
    const leftovers = this.left.sort((a, b) => a.start - b.start).map((each) => this.textOf(each));
    const { questions, unused, labels } = this;
    return { values, questions, leftovers: [...new Set(leftovers)], offers: [], unused, labels };
  }
}
