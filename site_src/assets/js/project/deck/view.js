// A roof's deck on the screen, and its calculation sheet.

import { proof } from "../../profiles/proof-view.js";
import { bannerFor, laying, savings, thinnerAreas, warnings } from "../../profiles/view.js";
import {
  caseParts,
  deckConditions,
  gaugeText,
  sheetCounts,
  sheetsKey,
  uncheckedText,
} from "../../profiles/wording.js";
import { html, list, note, p, status, strong } from "../../shared/dom.js";
import { paper, signature } from "../papers/frame.js";
import { buildingLabel, particulars } from "../wording.js";

/**
 * @import { Project } from "../../jobs/format.js"
 * @import { DeckAnswer } from "../../profiles/deck.js"
 * @import { DeckData } from "../../profiles/types.js"
 * @import { Child } from "../../shared/dom.js"
 * @import { Data } from "../results.js"
 * @import { SolvedRoof } from "../solve.js"
 * @import { Outcome } from "./result.js"
 */

/** @type {(data: DeckData, outcome: Outcome, answer: DeckAnswer) => Child} */
function summary(data, outcome, answer) {
  const { lead } = answer;
  const { profile, corner } = lead;
  const banner = bannerFor(data, lead);
  return [
    corner.thickness &&
    p(
      strong(`${profile.name}, ${gaugeText(corner.thickness)}`),
      ` auf dem ganzen Dach. Tafeln: ${sheetCounts(lead)}.`,
    ),
    status(banner.status, banner.title, banner.reason),
    outcome.warnings.map((text) => status("predesign", "", `△ ${text}`)),
    warnings(data, answer, lead),
    thinnerAreas(data, answer, lead, outcome.side),
    laying(data, lead),
  ];
}

/** @type {(data: DeckData, outcome: Outcome) => HTMLElement} */
export function deckResult(data, outcome) {
  const { answer, fault } = outcome;
  if (!answer) return html("div", {}, status("error", "× Kein Ergebnis", fault));
  const { lead, snow } = answer;
  const marks = {
    "data-status": lead.corner.thickness ? "predesign" : "fails",
    "data-thickness": lead.corner.thickness?.toFixed(2),
    "data-sheets": sheetsKey(lead),
  };
  return html(
    "div",
    { class: "deck", ...marks },
    summary(data, outcome, answer),
    savings(data, lead),
    note([...caseParts(answer), `Gelände bis ${snow.altitude} m`].join(" · ")),
    note(uncheckedText(data, answer)),
  );
}

/** @type {(deck: DeckData, outcome: Outcome, label: string, data: Data, project: Project, solved: SolvedRoof) => Child} */
export function deckSheet(deck, outcome, label, data, project, solved) {
  const { answer } = outcome;
  const title = `Rechenblatt ${label}: ${solved.roof.name}`;
  if (!answer) return paper(data, project, title, deckResult(deck, outcome));
  const { lead, snow } = answer;
  return paper(
    data,
    project,
    title,
    p([buildingLabel(data, solved), ...caseParts(answer)].join(" · ")),
    summary(deck, outcome, answer),
    proof(deck, answer, lead),
    html(
      "div",
      { class: "together" },
      html("h3", {}, "Nicht geprüft, Bedingungen und Quellen"),
      list([
        uncheckedText(deck, answer),
        [...deckConditions(deck, answer, lead), `Höchstens ${snow.altitude} m über dem Meer.`].join(
          " ",
        ),
        deck.snow.authority,
        `Quellen: ${
          lead.profile.sources.join("; ")
        }. Schnee, Verwehung und Wind nach EN 1991-1-3 und ` +
        "-1-4 mit den deutschen Anhängen, aus Sekundärquellen. Der Lastfall Tiefland und der Zuschlag " +
        "am Endauflager sind unsere Lesart.",
      ]),
      p([title, ...particulars(project)].join(" · ")),
      signature("Geprüft am", "Tragwerksplaner: Name, Stempel, Unterschrift"),
    ),
  );
}
