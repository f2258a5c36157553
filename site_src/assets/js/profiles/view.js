// The parts of a deck's answer that the finder and a project both show.

import { button, html, labelled, note, p, status, strong } from "../shared/dom.js";
import { comma } from "../shared/values.js";
import { section } from "./section.js";
import { baysText, byArea, endsText, governing, reachText, savingText } from "./wording.js";

/**
 * @import { Child } from "../shared/dom.js"
 * @import { Banner } from "../shared/figures.js"
 * @import { Choice } from "../shared/reading.js"
 * @import { DeckAnswer } from "./deck.js"
 * @import { Result } from "./results.js"
 * @import { DeckData } from "./types.js"
 */

/** @type {(data: DeckData, result: Result) => Banner} */
export const bannerFor = (data, { profile, corner }) =>
  corner.thickness ? profile.banner : data.fails;

/** @type {(data: DeckData, answer: DeckAnswer) => boolean} */
export const isHeaviest = (data, { snow }) => snow.zone === data.snow.zones.at(-1)?.name;

/** What must stand beside the headline. @type {(data: DeckData, answer: DeckAnswer, result: Result) => Child} */
export const warnings = (data, answer, { profile }) => [
  profile.marks.map((mark) => status(mark.status, mark.title, mark.reason)),
  isHeaviest(data, answer) &&
  status("predesign", `△ Schneelastzone ${answer.snow.zone}`, data.snow.authority),
  answer.parapet === undefined &&
  status(
    "predesign",
    "△ Schneeverwehung nicht geprüft",
    "An einer Attika kann sie die Last verdoppeln.",
  ),
  answer.parapet && answer.snow.lowland &&
  note("Die Verwehung im Tiefland ist nach eigener, nicht bestätigter Lesart gerechnet."),
];

/** Where a thinner sheet will do. `side` is the roof's longer side. @type {(data: DeckData, answer: DeckAnswer, result: Result, side?: number) => Child} */
export function thinnerAreas(data, answer, result, side) {
  const { areas, corner } = result;
  const thinner = areas.filter(({ thickness }) => thickness && thickness !== corner.thickness);
  return thinner.length && p(
    strong(corner.thickness ? "Dünner reicht: " : "Es reicht nur hier: "),
    `${byArea(data, thinner.map(({ area, thickness }) => [area, thickness]))}. `,
    reachText(data, answer, result, side),
  );
}

/** What would allow a thinner sheet. With `choose`, a tap makes the change. @type {(data: DeckData, result: Result, choose?: (choice: Choice) => void) => Child} */
export function savings(data, result, choose) {
  const offers = result.savings().map((saving) => {
    const { bearings, sheetLength } = saving;
    const { change, outcome } = savingText(data, saving);
    if (!choose) return p(strong(`${change} reicht: `), `${outcome}.`);
    /** @type {Record<string, string>} */
    const set = bearings
      ? {
        end_bearing: comma(bearings.end),
        inner_bearing: bearings.inner ? comma(bearings.inner) : "",
      }
      : { sheet_length: String(sheetLength) };
    return button(labelled(`${change} reicht:`, outcome), () => choose({ label: change, set }));
  });
  return offers.length && html("div", { class: choose && "choices stacked" }, offers);
}

/** The drawing of the sheets as they are laid. @type {(data: DeckData, result: Result) => Child} */
export function laying(data, result) {
  const { sheets, corner } = result;
  const { text, place } = governing(data, corner);
  const order = sheets.map(({ effects }) => baysText(effects.bays)).join(", Stoß, ");
  return html(
    "figure",
    { class: "laying" },
    section(sheets, `Schnitt durch die Tafeln: ${order}`, place),
    html(
      "figcaption",
      {},
      place !== undefined && p(html("span", { class: "ring" }), ` Maßgebend ist ${text}.`),
      p(
        sheets.length > 1 && "Gestrichelt: Stoß. ",
        "Unten stehen die Nummern der Auflager. ",
        endsText(data),
      ),
    ),
  );
}
