// The edge strip's form on the roof-zone page. The address holds its three values.

import { html, list, show, status } from "../shared/dom.js";
import { edgeStrip, metresDown, metresUp, roofDrawing } from "./edge-strip.js";
import { comma, Invalid, parseNumber } from "../shared/values.js";

const form = document.getElementById("building");
const fields = [...form.elements];
const LONGEST = 2000;
const HIGHEST_TABLE = 25;

function metres({ value }) {
  const number = parseNumber(value, "m");
  if (!(number > 0 && number <= LONGEST)) {
    throw new Invalid(`„${value}“: Maße müssen über 0 und bis ${LONGEST} m liegen.`);
  }
  return number;
}

function view(one, other, height) {
  const [length, width] = [Math.max(one, other), Math.min(one, other)];
  const [along, across] = [edgeStrip(length, height), edgeStrip(width, height)];
  const side = (size, strip) => [
    html("strong", {}, `An den ${comma(size)}-m-Seiten: Streifen ${metresUp(strip.depth)} tief`),
    `, Ecken je ${metresUp(strip.corner)} lang, dazwischen ${metresDown(strip.edge)} Rand.`,
  ];
  const [freeLength, freeWidth] = [length - 2 * across.depth, width - 2 * along.depth];
  return [
    list([side(length, along), length !== width && side(width, across)]),
    freeWidth > 0
      ? html(
        "p",
        {},
        `Für Lichtkuppeln bleibt die Mitte von ${metresDown(freeLength)} × ${
          metresDown(freeWidth)
        }.`,
      )
      : status(
        "error",
        "× Keine freie Mitte",
        "Das ganze Dach ist Rand oder Ecke. Lichtkuppeln brauchen hier einen eigenen Nachweis.",
      ),
    height > HIGHEST_TABLE &&
    status(
      "predesign",
      "△ Zu hoch für die Tabellen",
      `Die Schraubenzahlen gelten nur bis ${HIGHEST_TABLE} m Höhe.`,
    ),
    html(
      "figure",
      {},
      roofDrawing(length, width, along, across),
      html(
        "figcaption",
        {},
        "Getönt bleibt frei: die Ecken F dunkler, der Rand G heller. Nicht maßstäblich.",
      ),
    ),
  ];
}

function render() {
  const given = fields.filter((field) => field.value.trim());
  let content;
  try {
    const values = given.map(metres);
    content = given.length === fields.length
      ? view(...values)
      : html("p", { class: "prompt" }, "Länge, Breite und Höhe eingeben.");
  } catch (error) {
    if (!(error instanceof Invalid)) throw error;
    content = status("error", "× Keine Antwort", error.message);
  }
  show(document.getElementById("roof"), content);
  return given;
}

const parameters = new URLSearchParams(location.search);
for (const field of fields) field.value ||= parameters.get(field.name) ?? "";
render();
form.addEventListener("submit", (event) => event.preventDefault());
form.addEventListener("input", () => {
  const search = new URLSearchParams(render().map(({ name, value }) => [name, value]));
  history.replaceState(null, "", `?${search}`);
});
