// What would need fewer screws: a place further in, and under an answer that fails, every change
// that was tried and works.

import { edgeStrip } from "../design/roof.js";
import { roundUp } from "../design/rounding.js";
import { html, p, strong } from "../shared/dom.js";
import { kN } from "../shared/figures.js";
import { comma } from "../shared/values.js";
import { movedTo } from "../site/placing.js";
import { question } from "./questions.js";

/**
 * @import { Footprint } from "../design/position.js"
 * @import { Remedy } from "../design/remedies.js"
 * @import { Child } from "../shared/dom.js"
 * @import { Values } from "../shared/reading.js"
 * @import { Placing, Position } from "../site/placing.js"
 * @import { Site } from "../site/site.js"
 * @import { SiteData } from "../site/types.js"
 * @import { Page } from "./frame.js"
 *
 * @typedef {Remedy & {force: number}} Advice `force` is what a screw carries after the change.
 * @typedef {{words: string, set?: Values}} Change Without `set`, no field can make it.
 */

/** „0,45 m längs und 0,20 m quer nach innen“. @type {(from: Footprint, to: Footprint) => string} */
function wayInWords(from, to) {
  const steps = Object.entries({ längs: to.x - from.x, quer: to.y - from.y });
  const words = steps.filter(([, step]) => step)
    .map(([direction, step]) => `${comma(roundUp(Math.abs(step)), 2)} m ${direction}`);
  return `${words.join(" und ")} nach innen`;
}

/** The position's area, and how far it is to the middle. @type {(data: SiteData, placing: Placing) => Child} */
export function positionNote({ areas }, { area, position }) {
  if (!position) return;
  const there = movedTo(position, "H");
  const way = there
    ? `Bis zur Dachmitte sind es ${wayInWords(position.part, there)}.`
    : "Die Dachmitte ist für dieses Bauteil zu klein.";
  return html(
    "p",
    { id: "placed" },
    strong(`Nach den Maßen: ${areas[position.area].label} (${position.area}).`),
    area !== position.area && ` Gerechnet ist wie gewählt: ${areas[area].label} (${area}).`,
    position.area !== "H" && ` ${way}`,
  );
}

/** Without a position, the distances hold for a roof of any size. @type {(area: string, height: number, position?: Position) => Change} */
function changeOfArea(area, height, position) {
  const name = area === "H" ? "Dachmitte" : "Dachrand";
  const there = position && movedTo(position, area);
  if (there === position?.part && there) return { words: `Als ${name} rechnen`, set: { area } };
  if (there) {
    const set = { area: "", x: comma(there.x), y: comma(there.y) };
    return { words: `${wayInWords(position.part, there)} (${name})`, set };
  }
  const { depth, corner } = edgeStrip(Infinity, height);
  const [fromEdge, fromCorner] = [depth, corner].map((metres) => comma(roundUp(metres), 2));
  const words = area === "H"
    ? `Flansch mindestens ${fromEdge} m von jeder Dachkante`
    : `Flansch entlang der Dachkante mindestens ${fromCorner} m von der Ecke`;
  return { words: `${words} (${name})`, set: { area } };
}

/**
 * `handOver` is the load that an engineer needs, in words.
 * @type {(answer: {advice: Advice[], site: Site, position?: Position}, handOver: string, page: Page) => Child}
 */
export function adviceView({ advice, site, position }, handOver, page) {
  const offers = advice.map(({ exposure, changes, pattern, force }) => {
    /** @type {Record<string, Change>} */
    const possible = {
      area: changeOfArea(exposure.area, site.height, position),
      building: { words: "Gebäude schließen", set: { building: exposure.building } },
      fastener: { words: `Schraube, die laut Zulassung mindestens ${kN(force)} hält` },
    };
    const made = changes.map((name) => possible[name]);
    const sets = made.map(({ set }) => set);
    return {
      label: made.map(({ words }) => words).join(", dazu "),
      detail: `${pattern.count} Schrauben, Abstand höchstens ${pattern.spacing} mm`,
      set: sets.every(Boolean) ? Object.assign({}, ...sets) : undefined,
    };
  });
  const choices = offers.filter(({ set }) => set);
  return html(
    "div",
    { id: "advice" },
    choices.length && question({ field: "", text: "Das würde reichen:", choices }, page.choose),
    offers.filter(({ set }) => !set).map(({ label, detail }) => p(strong(label), `: ${detail}.`)),
    p(strong("Für den Tragwerksplaner:"), ` ${handOver}.`),
  );
}
