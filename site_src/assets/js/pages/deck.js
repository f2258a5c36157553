// The roof deck's finder: the thinnest sheet, where to cut it, and how to check it.

import { atMost, roundUp } from "../design/rounding.js";
import { walkingLimit } from "../design/sheets.js";
import { startFinder } from "../finder/frame.js";
import {
  assumed,
  bannerOf,
  caseNote,
  headline,
  link,
  remarks,
  shareButton,
  siteConditions,
  verdict,
} from "../finder/parts.js";
import { jobForm } from "../jobs/offer.js";
import { baysKey, isOneBay } from "../profiles/bays.js";
import { deckInputs, isByTable, lookUpDeck } from "../profiles/deck.js";
import { BaysEntry, LayersEntry } from "../profiles/entry.js";
import { proof, verdictText } from "../profiles/proof-view.js";
import { spansLabel } from "../profiles/questions.js";
import {
  bannerFor,
  isHeaviest,
  laying,
  savings,
  thinnerAreas,
  warnings,
} from "../profiles/view.js";
import {
  caseParts,
  CHECKS,
  deckConditions,
  gaugeText,
  loadSum,
  metres,
  sheetCounts,
  sheetName,
  sheetsKey,
  uncheckedText,
} from "../profiles/wording.js";
import { load } from "../shared/data.js";
import {
  button,
  byId,
  control,
  folded,
  html,
  list,
  note,
  p,
  strong,
  update,
} from "../shared/dom.js";
import { kNPerM2 } from "../shared/figures.js";
import { comma, distinct } from "../shared/values.js";

/**
 * @import { Use } from "../design/trials.js"
 * @import { Page } from "../finder/frame.js"
 * @import { DeckAnswer } from "../profiles/deck.js"
 * @import { Result } from "../profiles/results.js"
 * @import { DeckData } from "../profiles/types.js"
 * @import { Child } from "../shared/dom.js"
 */

/** @type {(data: DeckData, answer: DeckAnswer, page: Page) => Child} */
function view(data, answer, page) {
  const { site, snow, lead, large, byTable, layout } = answer;
  const { profile, corner } = lead;
  const asBays = { span: "", spans: "", bays: baysKey(layout.bays) };
  return html(
    "div",
    { class: "lead" },
    verdict(
      bannerFor(data, lead),
      corner.thickness && [
        headline(`${gaugeText(corner.thickness)} Blechdicke`, "", ""),
        p(`${profile.name}, auf dem ganzen Dach`),
        p(byTable ? `Maßgebend: ${CHECKS[corner.governs]}` : `Tafeln: ${sheetCounts(lead)}`),
      ],
    ),
    remarks(
      warnings(data, answer, lead),
      thinnerAreas(data, answer, lead),
      !byTable && laying(data, lead),
      savings(data, lead, page.choose),
      byTable &&
        button(
          "Mit Attika und beliebigen Feldern rechnen",
          () => page.choose({ label: "", set: asBays }),
        ),
    ),
    assumed(data.site, site, undefined, {
      altitude: `${snow.altitude} m ü. NN`,
      large: `Dach ${large ? "über" : "bis"} ${data.largeRoof} m`,
      ...(!byTable && { sheet_length: `Tafeln bis ${comma(layout.sheetLength)} m` }),
    }),
    !byTable && jobForm(undefined, { kind: "deck", ...deckInputs(answer) }, answer, page),
    html("p", { class: "actions" }, shareButton(page)),
    caseNote(data.site, site, page, ...caseParts(answer)),
  );
}

/** @type {(data: DeckData, answer: DeckAnswer, page: Page) => Child} */
function details(data, answer, page) {
  const { site, snow, lead, results } = answer;
  const { profile, corner } = lead;
  return [
    note(uncheckedText(data, answer), !isHeaviest(data, answer) && ` ${data.snow.authority}`),
    html(
      "h2",
      {},
      corner.thickness
        ? "Nachweis"
        : `Auch ${gaugeText(corner.trial.gauge.thickness)} reicht nicht`,
    ),
    checks(data, answer, lead),
    calculation(data, answer),
    results.filter((each) => each !== lead).map((each) => another(data, answer, each, page)),
    answer.leftOut.length && note("Nicht gerechnet: ", answer.leftOut.join(" ")),
    folded(
      "Bedingungen",
      list([
        ...siteConditions(data.site, site, undefined, snow.altitude),
        ...deckConditions(data, answer, lead),
      ]),
    ),
    html(
      "div",
      { class: "choices" },
      link("Schneelast", `schneelast/#m${snow.altitude}`, "alle Zonen"),
      link("Randstreifen", `dachbereiche/?height=${site.height}`, "berechnen"),
      link(profile.name, profile.path, "alle Tabellen"),
    ),
  ];
}

/** The whole calculation is long, so it is written only while it is unfolded. @type {(data: DeckData, answer: DeckAnswer) => Child} */
function calculation(data, answer) {
  const content = () => proof(data, answer, answer.lead);
  const isOpen = () => document.getElementById("calculation")?.hasAttribute("open");
  return html(
    "details",
    {
      id: "calculation",
      ontoggle: () => isOpen() && byId("calculation").lastElementChild?.replaceWith(content()),
    },
    html("summary", {}, "Rechenweg mit allen Zahlen"),
    isOpen() ? content() : html("div"),
  );
}

/** A profile that does not lead. @type {(data: DeckData, answer: DeckAnswer, result: Result, page: Page) => Child} */
function another(data, answer, result, page) {
  const { profile, corner } = result;
  return folded(
    [`${profile.name}: ${gaugeText(corner.thickness)}`, ...profile.marks.map((mark) => mark.title)]
      .join(" "),
    bannerOf(bannerFor(data, result)),
    profile.marks.map(bannerOf),
    p(`Maßgebend: ${CHECKS[corner.governs]}. Eigengewicht ${
      comma(Number(corner.trial.gauge.weight))
    } kN/m².`),
    !answer.byTable && p(`Tafeln: ${sheetCounts(result)}.`),
    thinnerAreas(data, answer, result),
    checks(data, answer, result),
    note((answer.byTable ? profile.conditions : profile.laidConditions).join(" ")),
    p(button(
      "Mit diesem Blech rechnen",
      () => page.choose({ label: "", set: { profile: profile.id } }),
    )),
  );
}

/** What a load is set against. For equal spans that is a cell of the load table, with a link to it. @type {(data: DeckData, result: Result, use: Use) => Child} */
function allowed({ rowNames, checkNames }, { profile, corner, table }, use) {
  const text = `Zulässig ${kNPerM2(use.cell)}`;
  if (!table) {
    return html("span", {}, `${text} (${sheetName(use.sheet)}, ${checkNames[use.weakest.check]})`);
  }
  const { path } = use.upward ? profile.up : table.loading;
  const anchor = corner.trial.gauge.anchors[use.check][use.sheet.effects.bays.length];
  return link(
    text,
    `${path}#${anchor}`,
    `Zeile ${rowNames[use.check]}, Spalte ${comma(table.length, 2)}`,
  );
}

/** Each load in the corner, with its figures filled in. @type {(data: DeckData, answer: DeckAnswer, result: Result) => Child} */
function checks(data, answer, result) {
  const { corner, sheets, table } = result;
  const { gauge, uses, walkable } = corner.trial;
  const limits = distinct(sheets.map((sheet) => walkingLimit(gauge, sheet))).sort((a, b) => b - a);
  return [
    html(
      "ul",
      { class: "checks" },
      uses.map((use) =>
        html(
          "li",
          {},
          strong(`${CHECKS[use.check]}: ${verdictText(atMost(use.load, use.cell))}`),
          html(
            "span",
            {},
            `${loadSum(data, answer, corner, use)} = `,
            strong(kNPerM2(roundUp(use.load))),
          ),
          allowed(data, result, use),
        )
      ),
      html(
        "li",
        {},
        strong(`${CHECKS.walking}: ${verdictText(walkable)}`),
        html("span", {}, `Begehbar bis ${limits.map(metres).join(", über ein Feld bis ")}`),
      ),
    ),
    table && note(
      `Lasttabelle für ${gaugeText(gauge.thickness)}, ${
        spansLabel(answer.layout.bays.length)
      } von ` +
        `${metres(table.length)}. ${table.loading.note}`,
    ),
  ];
}

/** @type {(name: string) => import("../profiles/entry.js").Field} */
function fieldOf(name) {
  const field = control(name);
  return {
    text: field.value,
    isWrong: field.hasAttribute("aria-invalid"),
    isMissing: field.hasAttribute("data-missing"),
  };
}

/** @type {(name: string) => (text: string) => void} */
const typeInto = (name) => (text) => {
  control(name).value = text;
  control(name).dispatchEvent(new Event("input", { bubbles: true }));
};

/** The entries are drawn whenever the frame has drawn, which it announces in #spoken. */
async function addEntries() {
  const data = await load("deck").catch(() => {}); // without it, the frame says so
  if (!data) return;
  const bays = new BaysEntry("bays", typeInto("bays"));
  const layers = new LayersEntry(data, typeInto("load"));
  function draw() {
    const label = /** @type {HTMLElement} */ (control("bays").closest("label"));
    const [groups, sum] = [
      !label.hidden && bays.view(fieldOf("bays")),
      layers.view(fieldOf("load")),
    ];
    update(byId("bays-entry"), groups).hidden = !groups;
    update(byId("layers-entry"), sum).hidden = !sum;
    update(byId("to-layers"), layers.opener(fieldOf("load")));
    label.classList.toggle("replaced", Boolean(groups));
    byId("one-load").hidden = Boolean(sum);
  }
  new MutationObserver(draw).observe(byId("spoken"), { childList: true });
  draw();
}

startFinder({
  file: "deck",
  needsSnow: true,
  lookUp: lookUpDeck,
  inputs: deckInputs,
  marks: ({ lead }) => ({
    status: lead.corner.thickness ? "predesign" : "fails",
    thickness: lead.corner.thickness?.toFixed(2),
    sheets: sheetsKey(lead),
  }),
  view,
  details,
  hidden: (reading) => [
    ...isByTable(reading)
      ? ["bays", ...reading.text("sheet_length") ? [] : ["sheet_length"]]
      : ["span", "spans"],
    ...reading.shown.spans === "1" || isOneBay(reading.text("bays")) ? ["inner_bearing"] : [],
  ],
}).then(addEntries);
