// The head of `#answer`. On a phone it has a place of fixed size above the fields, so it holds only
// what always fits: the headline and the status, or why there is none. All else follows the fields.

import { button, html, status } from "../shared/dom.js";

/** @import { Child } from "../shared/dom.js" */

/** So many letters fit under a title, in a font as wide as DejaVu Sans. */
const LONGEST_REASON = 105;

/** @param {Child[]} children */
export const brief = (...children) => html("div", { class: "brief" }, children);

/** @param {Child[]} children */
export const prompt = (...children) => brief(html("p", { class: "prompt" }, children));

/** Leads past the fields to the first match. Beside the fields it is hidden. @type {(text: string, selector: string) => HTMLElement} */
export const pointer = (text, selector) =>
  button(
    `${text} ↓`,
    () => document.querySelector(selector)?.scrollIntoView({ block: "center" }),
    { class: "pointer screen" },
  );

/** Why there is no answer. @type {(title: string, ...reasons: string[]) => Child} */
export function refusal(title, ...reasons) {
  const text = reasons.join(" ");
  if (text.length <= LONGEST_REASON) return brief(status("error", title, text));
  return [
    brief(status("error", title, pointer("Zum Grund", "#answer .reason"))),
    reasons.map((reason) => html("p", { class: "reason error" }, reason)),
  ];
}
