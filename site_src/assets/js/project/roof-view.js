// One roof on the screen: its building, its plan, and its positions with their results.

import { addressOf } from "../finder/address.js";
import { fixLabels } from "../jobs/layout.js";
import { button, html, note, p, status, strong } from "../shared/dom.js";
import { kN } from "../shared/figures.js";
import { openDecks } from "./decks.js";
import { editBuilding } from "./forms/building.js";
import { addPart, editPart } from "./forms/item.js";
import { selectedPanel, wayToMiddle } from "./moving.js";
import { planOf } from "./plan.js";
import { KIND_NAMES } from "./results.js";
import { act, changeProject, state } from "./state.js";
import { buildingLabel, listed, screws, statusWord, stripsInWords } from "./wording.js";

/**
 * @import { Project } from "../jobs/format.js"
 * @import { Child } from "../shared/dom.js"
 * @import { SolvedDeck } from "./deck/deck.js"
 * @import { Data } from "./results.js"
 * @import { Group, Position, SolvedRoof } from "./solve.js"
 *
 * @typedef {{data: Data, project: Project, index: number, roof: number}} At Which roof it is.
 */

/** The plan's units are about pixels, so that its type has one size on every screen. */
const planWidth = () => innerWidth < 600 ? 330 : 560;
/** With more parts at the edge, the way to the middle is said only for the one that is selected. */
const MOST_ADVISED = 3;

/** @type {(key: string, solved: SolvedRoof, isMovable: boolean) => Child} */
export const planView = (key, { outline, parts }, isMovable) =>
  html(
    "div",
    { class: "plan-box" },
    outline && [
      planOf(outline, parts, {
        id: key,
        wide: planWidth(),
        isMovable,
        selected: state.selected?.roof === key ? state.selected.part : undefined,
      }),
      note(stripsInWords(outline), isMovable && " Tippen setzt ein Teil, Ziehen verschiebt es."),
    ],
  );

/** @type {(at: At, solved: SolvedRoof, group: Group) => HTMLElement} */
function groupRow({ data, project }, { roof }, { result, quantity }) {
  const { area, banner, inputs, pattern, strip } = result;
  const own = { ...inputs, place: roof.place_key };
  const link = pattern
    ? html("a", { href: addressOf("zettel/", { ...own, lang: project.lang }) }, "Zettel")
    : inputs &&
      html(
        "a",
        { href: addressOf(strip ? "lichtbaender/" : "", { ...own, kind: "", flange: "" }) },
        "Abhilfe",
      );
  return html(
    "tr",
    { class: banner.status },
    html("th", { scope: "row" }, `${quantity}\u00a0× ${data.site.areas[area].label}`),
    html(
      "td",
      {},
      strong(screws(result)),
      " ",
      html(
        "small",
        {},
        pattern
          ? [statusWord(result), strip && ` · jede muss ${kN(strip.force)} halten`]
          : banner.reason,
      ),
    ),
    html("td", {}, !state.editor && link),
  );
}

/** A position's results, with a row for each roof area. @type {(at: At, solved: SolvedRoof, position: Position) => Child} */
export function positionResults(at, solved, position) {
  const { item, inMiddle, groups, outside } = position;
  const atEdge = solved.parts.filter((part) =>
    part.item === item && part.area && part.area !== "H"
  );
  const { outline } = solved;
  const fastener = inMiddle.supplies.filter(({ kind }) => kind !== "Scheiben").map(({ name }) =>
    name
  ).join(", mit ");
  const isHarsher = item.area && item.area !== groups[0].result.area;
  return [
    html(
      "table",
      { class: "results" },
      html("tbody", {}, groups.map((group) => groupRow(at, solved, group))),
    ),
    html(
      "div",
      {},
      fastener ? note(fastener) : inMiddle.strip &&
        status(
          "predesign",
          "",
          "△ Die Schraube fehlt noch. Bitte unter „Ändern“ wählen oder nennen.",
        ),
      isHarsher &&
        status(
          "predesign",
          "",
          "△ Im gewählten Bereich hat das Teil auf diesem Dach keinen Platz.",
        ),
      inMiddle.warnings.map((text) => status("predesign", "", `△ ${text}`)),
      outside.length &&
        status("error", "", `× Außerhalb des Dachs, nicht bestellt: ${listed(outside)}`),
      outline &&
        (atEdge.length > MOST_ADVISED
          ? note("Ein Teil am Rand antippen zeigt seinen Weg zur Dachmitte.")
          : atEdge.map((part) =>
            note(`${part.label}: ${wayToMiddle(outline, part, inMiddle).words}`)
          )),
    ),
  ];
}

/**
 * An item's card. `number` is its index on the roof, and `deeds` are its buttons before „Löschen“.
 * @type {(at: At, number: number, label: string, title: string, results: Child, deeds: Record<string, () => unknown>) => HTMLElement}
 */
function card({ project, index, roof }, number, label, title, results, deeds) {
  function remove() {
    changeProject(index, project, (own) => {
      fixLabels(own);
      own.roofs[roof].items.splice(number, 1);
    });
    Object.assign(state, { selected: undefined, focus: `[data-key="${index}.${roof}"]` });
    return `${label} gelöscht`;
  }
  /** @type {(verb: string, deed: () => unknown) => HTMLElement} */
  const action = (verb, deed) =>
    button(verb, () => act(deed), { "aria-label": `${label} ${verb.toLowerCase()}` });
  return html(
    "div",
    { class: "card position" },
    html("h4", {}, `${label} · ${title}`),
    results,
    !state.linked && html(
      "p",
      { class: "actions" },
      Object.entries({ ...deeds, Löschen: remove }).map(([verb, deed]) => action(verb, deed)),
    ),
  );
}

/** @type {(at: At, solved: SolvedRoof, position: Position) => HTMLElement} */
function positionCard(at, solved, position) {
  const { item, label, inMiddle } = position;
  const number = solved.roof.items.indexOf(item);
  return card(at, number, label, inMiddle.title, positionResults(at, solved, position), {
    Ändern: () => editPart(at.index, at.roof, number),
    Kopie: () => editPart(at.index, at.roof, number, true),
  });
}

/** @type {(at: At, number?: number) => Promise<void>} */
const editDeck = async ({ index, roof }, number) => (await openDecks()).edit(index, roof, number);

/** @type {(at: At, solved: SolvedRoof, deck: SolvedDeck) => HTMLElement} */
function deckCard(at, solved, { item, label, view }) {
  const number = solved.roof.items.indexOf(item);
  return card(at, number, label, "Trapezblech", view(), { Ändern: () => editDeck(at, number) });
}

/** Under the plan, so that a change of the building cannot hide what it has done. @param {SolvedRoof} solved */
export function roofFaults({ positions, decks, overlapping }) {
  const failing = positions.flatMap(({ groups }) => groups).filter(({ result }) => !result.pattern);
  return Object.entries({
    "Außerhalb des Dachs": positions.flatMap(({ outside }) => outside),
    "Ohne Ergebnis": [
      ...failing.flatMap(({ labels }) => labels),
      ...decks.filter(({ sheets }) => !sheets).map(({ label }) => label),
    ],
    "Überschneiden sich": overlapping,
  }).map(([words, labels]) =>
    labels.length && status("error", "", `× ${words}: ${listed(labels)}`)
  );
}

/** @type {(at: At, solved: SolvedRoof) => HTMLElement} */
export function roofView(at, solved) {
  const { data, project, index, roof } = at;
  const key = `${index}.${roof}`;
  const adding = Object.entries(KIND_NAMES).map(([kind, name]) =>
    button(`+ ${name}`, () => act(() => addPart(index, roof, { kind })), {
      class: "button primary",
    })
  );
  function remove() {
    changeProject(index, project, (own) => own.roofs.splice(roof, 1));
    state.selected = undefined;
    return `${solved.roof.name} gelöscht`;
  }
  return html(
    "section",
    { class: "roof" },
    html(
      "div",
      {},
      html("h3", { "data-key": key, tabindex: -1 }, solved.roof.name),
      p(buildingLabel(data, solved)),
      planView(key, solved, !state.linked),
      html("div", {}, selectedPanel(data, key, solved)),
      html("div", {}, roofFaults(solved)),
      !state.linked && html(
        "p",
        { class: "actions" },
        adding,
        button("+ Trapezblech", () => act(() => editDeck(at))),
        button(
          solved.outline ? "Gebäude ändern" : "Gebäude, Maße für den Plan",
          () => act(() => editBuilding(index, roof)),
        ),
        project.roofs.length > 1 && button("Dach löschen", () => act(remove)),
      ),
    ),
    html(
      "div",
      {},
      solved.positions.map((position) => positionCard(at, solved, position)),
      solved.decks.map((deck) => deckCard(at, solved, deck)),
    ),
  );
}
