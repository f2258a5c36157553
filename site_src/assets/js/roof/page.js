// The edge strip's form on the roof-zone page. It hands the roof area over to the finder.

import { edgeStrip } from "../design/roof.js";
import { ROOT } from "../shared/data.js";
import { byId, html, labelled, list, p, show, status, strong } from "../shared/dom.js";
import { readLink, writeLink } from "../shared/links.js";
import { comma, Invalid, messageOf, parseNumber } from "../shared/values.js";
import { metresDown, metresUp, roofDrawing } from "./edge-strip.js";

/** @import { Strip } from "../design/roof.js" */

const form = byId("building");
const fields = [...form.querySelectorAll("input")];
const LONGEST = 2000;
const AREAS = [
  ["H", "Dachmitte", "ganz im weißen Feld"],
  ["G", "Dachrand", "berührt den hellen Streifen"],
  ["F", "Dachecke", "berührt eine dunkle Ecke"],
];
const { values: parameters, fault } = readLink(location);
// The answer that the user came from. Only one of our own is followed.
const back = parameters.back?.startsWith(ROOT.href) ? parameters.back : undefined;

/** @param {HTMLInputElement} field */
function metres({ value }) {
  const number = parseNumber(value, "m");
  if (number > 0 && number <= LONGEST) return number;
  throw new Invalid(`„${value}“: Maße müssen über 0 und bis ${LONGEST} m liegen.`);
}

/** @type {(height: number, hasMiddle: boolean) => import("../shared/dom.js").Child} */
function handOver(height, hasMiddle) {
  const links = AREAS.slice(hasMiddle ? 0 : 1).map(([area, name, where]) => {
    const from = new URL(back ?? ROOT);
    const href = from.pathname + writeLink({ ...readLink(from).values, height, area });
    return html("a", { href }, labelled(name, where));
  });
  return [
    html("h2", {}, "Wo steht der Kranz? Weiter zum Finder"),
    html("div", { class: "choices stacked" }, links),
  ];
}

/** @param {number[]} dimensions */
function view([one, other, height]) {
  const [length, width] = [Math.max(one, other), Math.min(one, other)];
  const [along, across] = [edgeStrip(length, height), edgeStrip(width, height)];
  /** @type {(size: number, strip: Strip) => import("../shared/dom.js").Child} */
  const side = (size, strip) => [
    strong(`An den ${comma(size)}-m-Seiten: Streifen ${metresUp(strip.depth)} tief`),
    `, Ecken je ${metresUp(strip.corner)} lang, dazwischen ${metresDown(strip.edge)} Rand.`,
  ];
  const [freeLength, freeWidth] = [length - 2 * across.depth, width - 2 * along.depth];
  return [
    list([side(length, along), length !== width && side(width, across)]),
    freeWidth > 0
      ? p(`Als Dachmitte bleiben ${metresDown(freeLength)} × ${metresDown(freeWidth)}.`)
      : status("error", "× Keine freie Mitte", "Das ganze Dach ist Rand oder Ecke."),
    html(
      "figure",
      {},
      roofDrawing(length, width, along, across),
      html("figcaption", {}, "Die Ecken F sind dunkler, der Rand G heller. Nicht maßstäblich."),
    ),
    handOver(height, freeWidth > 0),
  ];
}

function render() {
  const given = fields.filter((field) => field.value.trim());
  try {
    const values = given.map(metres);
    const ask = html("p", { class: "prompt" }, "Länge, Breite und Höhe eingeben.");
    show(byId("roof"), given.length === fields.length ? view(values) : ask);
  } catch (error) {
    show(byId("roof"), status("error", "× Keine Antwort", messageOf(error)));
  }
  return given;
}

for (const field of fields) field.value ||= parameters[field.name] ?? "";
if (fault) show(byId("roof"), status("error", "× Link beschädigt", fault));
else render();
form.addEventListener("input", () => {
  const given = Object.fromEntries(render().map(({ name, value }) => [name, value]));
  history.replaceState(null, "", writeLink({ ...given, back }) || "./");
});
