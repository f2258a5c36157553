// One project as a record: its order list, its positions with today's results, and a line to sign.

import { addressOf } from "../finder/address.js";
import { bannerOf } from "../finder/parts.js";
import { button, folded, html, list, note, p, show, status, strong } from "../shared/dom.js";
import { fittingRules } from "../shared/figures.js";
import { copy, save, share } from "../shared/share.js";
import { orderCsv, orderOf, orderText } from "./order.js";
import { perPiece } from "./positions.js";
import { isSecondTap } from "./taps.js";

/**
 * @import { DomeData } from "../domes/types.js"
 * @import { Project } from "./format.js"
 * @import { Order } from "./order.js"
 * @import { Position } from "./positions.js"
 *
 * @typedef {object} Actions An edit returns the value that it stored, or nothing if it was refused.
 * @property {(position: number, text: string) => number | undefined} setQuantity
 * @property {(text: string) => number | undefined} setReserve
 * @property {(position: number) => void} remove
 * @property {() => void} removeProject
 * @property {(withSlips: boolean) => void} print
 */

/** @type {(order: Order, reserve: number) => import("../shared/dom.js").Child} */
function orderTable({ lines, warnings }, reserve) {
  const heads = [["Teil"], ["Stück", reserve ? `mit ${reserve} %` : "ohne Reserve"], [
    "Bezeichnung",
  ]];
  return [
    warnings.map((text) => status("predesign", "", `△ ${text}`)),
    html(
      "table",
      { class: "figures material" },
      html(
        "thead",
        {},
        html(
          "tr",
          { class: "heads" },
          heads.map(([head, small], i) =>
            html(
              "th",
              { scope: "col", class: i === 2 && "prose" },
              head,
              " ",
              html("small", {}, small),
            )
          ),
        ),
      ),
      html(
        "tbody",
        {},
        lines.map(({ kind, name, ordered }) =>
          html(
            "tr",
            {},
            html("th", { scope: "row" }, kind),
            html("td", { class: "strong" }, ordered),
            html("td", { class: "prose" }, name),
          )
        ),
      ),
    ),
  ];
}

/**
 * A field that stores its value when it is left. Nothing around it is made anew then, so that the
 * tap which ends the edit still reaches its button.
 * @type {(label: string, value: number, change: (text: string) => void) => HTMLElement}
 */
function numberField(label, value, change) {
  const field = html("input", { inputmode: "numeric", value, onchange: () => change(field.value) });
  return html("label", { class: "field" }, label, field);
}

/** @type {(position: Position, index: number, actions: Actions, recount: () => void) => HTMLElement} */
function card(
  { item, path, inputs, title, where, banner, pattern, notes },
  index,
  actions,
  recount,
) {
  const heading = html("h4");
  const entitle = () => show(heading, `Position ${index + 1}: ${item.quantity} × ${title}`);
  const go = (/** @type {string} */ text, /** @type {string} */ to) =>
    html("a", { class: "button", href: addressOf(to, inputs) }, text);
  return html(
    "div",
    { class: "card" },
    entitle(),
    where && p(where),
    pattern && p(strong(perPiece(pattern))),
    bannerOf(banner),
    note(notes.filter(Boolean).join(" ")),
    html(
      "div",
      { class: "actions" },
      numberField("Stück", item.quantity, (text) => {
        item.quantity = actions.setQuantity(index, text) ?? item.quantity;
        entitle();
        recount();
      }),
      item.kind === "dome" && pattern && go("Zettel", "zettel/"),
      go("Öffnen", path),
      button("Entfernen", () => actions.remove(index), {
        "aria-label": `Position ${index + 1} entfernen`,
      }),
    ),
  );
}

/** @type {(data: DomeData, project: Project, positions: Position[], actions: Actions) => HTMLElement} */
export function projectRecord(data, project, positions, actions) {
  const order = () => orderOf(positions, project.reserve);
  const [sums, said] = [html("div"), html("p", { role: "status", class: "screen" })];
  function recount() {
    show(said); // what was copied is out of date now
    return show(sums, orderTable(order(), project.reserve));
  }
  const cards = positions.map((position, index) => card(position, index, actions, recount));
  /** @type {(text: string, hand: (text: string) => Promise<string | undefined>) => HTMLElement} */
  const handing = (text, hand) =>
    button(text, async () => show(said, await hand(orderText(project, order()))));
  const patterns = positions.map((position) => position.pattern);
  const imprint = [
    `Projekt „${project.name}“`,
    data.publisher,
    `Dachtafeln, Ausgabe ${data.edition}`,
  ];
  return html(
    "div",
    { class: "project" },
    html("p", { class: "paper" }, "Protokoll: Befestigung von Oberlichtern"),
    html("h2", {}, project.name),
    html("h3", {}, "Bestellliste"),
    recount(),
    html(
      "div",
      { class: "actions" },
      numberField("Reserve in %", project.reserve, (text) => {
        project.reserve = actions.setReserve(text) ?? project.reserve;
        recount();
      }),
      handing("Kopieren", copy),
      handing("Teilen", share),
      button(
        "Für Excel speichern",
        () => {
          const csv = orderCsv(project, order());
          if (!isSecondTap(csv)) save("bestellung.csv", csv, "text/csv");
        },
      ),
    ),
    said,
    html("h3", {}, "Positionen"),
    cards.slice(0, -1),
    // The last position stays on one page with the signature, so that it never stands alone.
    html(
      "div",
      { class: "closing" },
      cards.at(-1),
      folded(
        "Montage und Bedingungen",
        list([...fittingRules(data.kerb, patterns), ...data.kerb.conditions]),
      ),
      note(imprint.filter(Boolean).join(" · ")),
      html(
        "p",
        { class: "signature" },
        html("span", {}, "Ort, Datum"),
        html("span", {}, "Unterschrift"),
      ),
    ),
    html(
      "p",
      { class: "actions" },
      button("Protokoll drucken", () => actions.print(false)),
      button("Mit Montagezetteln drucken", () => actions.print(true)),
      button("Projekt löschen", actions.removeProject),
    ),
  );
}
