// One project on the screen, and the screen while a form is open.

import { freeName } from "../jobs/format.js";
import { isSecondTap } from "../jobs/taps.js";
import { button, folded, html, p } from "../shared/dom.js";
import { clean, Invalid } from "../shared/values.js";
import { editBuilding } from "./forms/building.js";
import { select, storedField } from "./forms/fields.js";
import { orderView } from "./order-view.js";
import { passingView } from "./passing.js";
import { planView, positionResults, roofFaults, roofView } from "./roof-view.js";
import { solve } from "./solve.js";
import { act, changeProject, state } from "./state.js";
import { buildingLabel } from "./wording.js";

/**
 * @import { Project } from "../jobs/format.js"
 * @import { Child } from "../shared/dom.js"
 * @import { Editor } from "./forms/editor.js"
 * @import { Order } from "./order.js"
 * @import { Data } from "./results.js"
 * @import { Solved } from "./solve.js"
 */

/** In a longer list, only the project that was last touched is unfolded. */
const MOST_UNFOLDED = 3;

/** @type {(data: Data, project: Project, index: number) => Child} */
function particularsFields(data, project, index) {
  /** @type {(key: "customer" | "street" | "lang") => (text: string) => unknown} */
  const storing = (key) => (text) =>
    act(() => changeProject(index, project, (own) => (own[key] = clean(text) || undefined)));
  /** @param {string} text */
  const rename = (text) =>
    act(() =>
      changeProject(index, project, (own, all) => {
        if (!clean(text)) throw new Invalid("Das Projekt braucht einen Namen.");
        own.name = freeName(clean(text), all.filter((each) => each !== own));
      })
    );
  const languages = Object.entries(data.slip.phrases).map(([code, { language }], i) =>
    i ? [code, `Deutsch + ${language}`] : ["", language]
  );
  const onchange = (/** @type {Event} */ { target }) =>
    storing("lang")(/** @type {HTMLSelectElement} */ (target).value);
  return folded(
    [project.customer, project.street].filter(Boolean).join(", ") || "Kunde, Straße, Sprache",
    html(
      "div",
      { class: "fields" },
      storedField("Projekt", project.name, rename),
      storedField("Kunde", project.customer, storing("customer")),
      storedField("Straße", project.street, storing("street")),
      html("label", {}, "Sprache der Zettel", select({ onchange }, languages, project.lang)),
    ),
  );
}

/** @type {(data: Data, solved: Solved, index: number, order: Order, print: (index: number) => void) => Promise<HTMLElement>} */
export async function projectView(data, solved, index, order, print) {
  const project = state.shown[index];
  const isPassing = state.passing === index;
  const passing = isPassing && await passingView(data, project, order);
  const pass = () =>
    void Object.assign(state, { passing: isPassing ? undefined : index, focus: "#passing" });
  function remove() {
    changeProject(index, project, (_, all) => all.splice(index, 1));
    Object.assign(state, {
      current: undefined,
      selected: undefined,
      passing: undefined,
      focus: "h1",
    });
    return `„${project.name}“ gelöscht`;
  }
  const isOpen = state.shown.length <= MOST_UNFOLDED ||
    index === (state.current ?? state.shown.length - 1);
  return html(
    "details",
    { class: "project", open: isOpen && "" },
    html("summary", {}, html("h2", {}, project.name)),
    state.linked
      ? p([project.customer, project.street].filter(Boolean).join(", "))
      : particularsFields(data, project, index),
    html(
      "div",
      {},
      solved.roofs.map((each, roof) => roofView({ data, project, index, roof }, each)),
    ),
    html(
      "p",
      { class: "actions" },
      button("Papiere drucken", () => isSecondTap("print", index) || print(index), {
        class: "button primary",
      }),
      button("Weitergeben", () => act(pass), { "aria-expanded": String(isPassing) }),
    ),
    html("div", {}, passing),
    html("div", { class: "order" }, orderView(project, index, order)),
    !state.linked && html(
      "p",
      { class: "actions" },
      button("Weiteres Dach", () => act(() => editBuilding(index, project.roofs.length))),
      button("Projekt löschen", () => confirm(`„${project.name}“ ganz löschen?`) && act(remove)),
    ),
  );
}

/**
 * An item's plan stands above its form, to be tapped. A building's stands below, since it comes and
 * goes with what is typed, and would move the fields.
 * @type {(data: Data, editor: Editor) => Promise<HTMLElement>}
 */
export async function editorView(data, editor) {
  const { title, project: index, roof, item } = editor.form;
  const project = editor.draft?.[index] ?? editor.original;
  const solved = project?.roofs[roof] && (await solve(data, project)).roofs[roof];
  const at = { data, project, index, roof };
  const position = editor.draft &&
    solved?.positions.find((each) => each.item === solved.roof.items[item ?? -1]);
  const plan = html(
    "div",
    {},
    solved &&
      [
        item !== undefined && p(buildingLabel(data, solved)),
        planView(`${index}.${roof}`, solved, false),
      ],
  );
  const outcome = html(
    "div",
    { id: "outcome" },
    position
      ? html(
        "div",
        { class: "card" },
        html("h4", {}, `${position.label} · ${position.inMiddle.title}`),
        positionResults(at, solved, position),
      )
      : editor.draft && solved && roofFaults(solved),
  );
  const form = html("div", {}, editor.view(data), outcome);
  return html(
    "div",
    { class: "editing" },
    html("h2", {}, title),
    item === undefined ? [form, plan] : [plan, form],
  );
}
