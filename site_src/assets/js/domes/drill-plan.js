// Fills in the drawings of generator/tables/domes/_figures.py, and sets the screws on their lines.

import { html, svg } from "../shared/dom.js";
import { sizeLabel } from "../shared/values.js";

/**
 * @import { Pattern, Size } from "../design/kerb.js"
 * @import { DomeData } from "./types.js"
 */

/**
 * The outline is our own build's markup, and the values are numbers.
 * @type {(outline: string, values?: Record<string, unknown>) => Element}
 */
export function drawing(outline, values = {}) {
  const template = document.createElement("template");
  template.innerHTML = outline.replace(/\{(\w+)\}/g, (_, name) => String(values[name]));
  return template.content.children[0];
}

/** @type {(line: Element, count: number) => number[][]} */
function spread(line, count) {
  const steps = Array.from({ length: count }, (_, index) => index);
  if (line.tagName === "circle") {
    const [x, y, radius] = ["cx", "cy", "r"].map((name) => Number(line.getAttribute(name)));
    return steps
      .map((i) => (2 * Math.PI * i) / count)
      .map((t) => [x + radius * Math.cos(t), y + radius * Math.sin(t)]);
  }
  const [x1, y1, x2, y2] = String(line.getAttribute("points")).split(/[ ,]/).map(Number);
  return steps.map((i) => i / (count - 1)).map((t) => [x1 + (x2 - x1) * t, y1 + (y2 - y1) * t]);
}

/** The kerb from above, with its screws. @type {(data: DomeData, size: Size, pattern: Pattern) => Element} */
export function planOf(data, size, { count, short = 0, long = count }) {
  const shape = size.round ? "round" : size.short === size.long ? "square" : "oblong";
  const plan = drawing(data.drawings[shape], { size: sizeLabel(size), short, long });
  for (const [name, screws] of Object.entries({ around: count, short, long })) {
    for (const line of plan.querySelectorAll(`.${name}`)) {
      const dots = spread(line, screws);
      plan.append(
        ...dots.map(([cx, cy]) => svg("circle", { class: "fill-ink screw", cx, cy, r: 2 })),
      );
    }
  }
  return plan;
}

/** @type {(data: DomeData, size: Size, pattern: Pattern) => HTMLElement} */
export function drillPlan(data, size, pattern) {
  const detail = drawing(data.drawings[size.round ? "rim" : "corner"], pattern);
  return html(
    "figure",
    {},
    html("div", { class: "drawings" }, planOf(data, size, pattern), detail),
    html(
      "figcaption",
      {},
      "Nicht maßstäblich. Die Maße fürs Bandmaß stehen auf dem Montagezettel.",
    ),
  );
}
