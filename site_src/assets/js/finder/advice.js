// Under an answer that fails: the changes that were tried and work, and what to tell an engineer.

import { edgeStrip } from "../design/roof.js";
import { roundUp } from "../design/rounding.js";
import { html, p, strong } from "../shared/dom.js";
import { kN } from "../shared/figures.js";
import { comma } from "../shared/values.js";
import { question } from "./questions.js";

/**
 * @import { Remedy } from "../design/remedies.js"
 * @import { Child } from "../shared/dom.js"
 * @import { Values } from "../shared/reading.js"
 * @import { Page } from "./frame.js"
 *
 * @typedef {Remedy & {force: number}} Advice `force` is what a screw carries after the change.
 */

/** The distances hold for a roof of any size. @type {(advice: Advice, height: number) => string} */
function changesInWords({ exposure, changes, force }, height) {
  const { depth, corner } = edgeStrip(Infinity, height);
  const [fromEdge, fromCorner] = [depth, corner].map((metres) => comma(roundUp(metres), 2));
  /** @type {Values} */
  const words = {
    area: exposure.area === "H"
      ? `Flansch mindestens ${fromEdge} m von jeder Dachkante (Dachmitte)`
      : `Flansch entlang der Dachkante mindestens ${fromCorner} m von der Ecke (Dachrand)`,
    building: "Gebäude schließen",
    fastener: `Schraube, die laut Zulassung mindestens ${kN(force)} hält`,
  };
  return changes.map((name) => words[name]).join(", dazu ");
}

/**
 * `handOver` is the load that an engineer needs, in words.
 * @type {(advice: Advice[], height: number, handOver: string, page: Page) => Child}
 */
export function adviceView(advice, height, handOver, page) {
  const offers = advice.map((each) => ({
    label: changesInWords(each, height),
    detail: `${each.pattern.count} Schrauben, Abstand höchstens ${each.pattern.spacing} mm`,
    set: each.changes.includes("fastener") ? undefined : each.exposure,
  }));
  const choices = offers.filter(({ set }) => set);
  return html(
    "div",
    { id: "advice" },
    choices.length && question({ field: "", text: "Das würde reichen:", choices }, page.choose),
    offers.filter(({ set }) => !set).map(({ label, detail }) => p(strong(label), `: ${detail}.`)),
    p(strong("Für den Tragwerksplaner:"), ` ${handOver}.`),
  );
}
