// Fills in the drawings of generator/tables/dome_figures.py, and sets the screws on their lines.

import { html, svg } from "../shared/dom.js";
import { sizeLabel } from "../shared/values.js";

/** The outline is our own build's markup, and the values are numbers. */
function drawing(outline, values) {
  const template = document.createElement("template");
  template.innerHTML = outline.replace(/\{(\w+)\}/g, (_, name) => values[name]);
  return template.content.firstElementChild;
}

function spread(line, count) {
  const steps = Array.from({ length: count }, (_, index) => index);
  if (line.tagName === "circle") {
    const [x, y, radius] = ["cx", "cy", "r"].map((name) => Number(line.getAttribute(name)));
    return steps
      .map((i) => (2 * Math.PI * i) / count)
      .map((t) => [x + radius * Math.cos(t), y + radius * Math.sin(t)]);
  }
  const [x1, y1, x2, y2] = line.getAttribute("points").split(/[ ,]/).map(Number);
  return steps.map((i) => i / (count - 1)).map((t) => [x1 + (x2 - x1) * t, y1 + (y2 - y1) * t]);
}

export function drillPlan(data, size, { count, short, long, spacing }) {
  const shape = size.round ? "round" : size.short === size.long ? "square" : "oblong";
  const plan = drawing(data.drawings[shape], { size: sizeLabel(size), short, long: long ?? count });
  for (const [name, screws] of Object.entries({ around: count, short, long })) {
    for (const line of plan.querySelectorAll(`.${name}`)) {
      plan.append(
        ...spread(line, screws).map(([cx, cy]) =>
          svg("circle", { class: "fill-ink screw", cx, cy, r: 2 })
        ),
      );
    }
  }
  const detail = drawing(data.drawings[size.round ? "rim" : "corner"], { spacing });
  return html(
    "figure",
    {},
    html("div", { class: "drawings" }, plan, detail),
    html("figcaption", {}, "Nicht maßstäblich."),
  );
}
