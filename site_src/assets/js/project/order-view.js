// The order list as a table, and on the screen with the user's article numbers and ways to send it.

import { parseQuantity, parseReserve } from "../jobs/format.js";
import { rememberArticle } from "../jobs/store.js";
import { isSecondTap } from "../jobs/taps.js";
import { button, folded, html, note, p, status, strong } from "../shared/dom.js";
import { copy, save, share } from "../shared/share.js";
import { clean } from "../shared/values.js";
import { storedField } from "./forms/fields.js";
import { lineDetails, orderCsv, orderText, reserveNote } from "./order.js";
import { act, changeProject, state } from "./state.js";

/**
 * @import { Article, Project } from "../jobs/format.js"
 * @import { Child } from "../shared/dom.js"
 * @import { Line, Order } from "./order.js"
 */

/** @type {(project: Project, order: Order) => Child} */
export const orderTable = (project, { lines, sheets, warnings }) => [
  html(
    "table",
    { class: "figures material" },
    html(
      "thead",
      {},
      html(
        "tr",
        { class: "heads" },
        ["Teil", "Stück", "Bezeichnung"].map((head, i) =>
          html("th", { scope: "col", class: i === 2 && "prose" }, head)
        ),
      ),
    ),
    html(
      "tbody",
      {},
      lines.map((line) =>
        html(
          "tr",
          {},
          html("th", { scope: "row" }, line.kind),
          html("td", { class: "strong" }, line.ordered),
          html("td", { class: "prose" }, line.name, " ", html("small", {}, lineDetails(line))),
        )
      ),
    ),
  ),
  note(reserveNote(project)),
  html("div", {}, sheets.map((text) => p(strong("Trapezblech "), text))),
  html("div", {}, warnings.map((text) => status("predesign", "", `△ ${text}`))),
];

/** @type {(project: Project, index: number, line: Line) => Child} */
function articleFields(project, index, { name, article }) {
  /** @type {(read: (text: string) => Article) => (text: string) => unknown} */
  const storing = (read) => (text) =>
    act(() => {
      const changed = { ...article, ...read(clean(text)) };
      changeProject(index, project, (own) => (own.articles = { ...own.articles, [name]: changed }));
      rememberArticle(name, changed);
    });
  return html(
    "div",
    { role: "group", "aria-label": name },
    note(name),
    html(
      "div",
      { class: "fields" },
      storedField(
        "Artikelnummer",
        article.number,
        storing((text) => ({ number: text || undefined })),
      ),
      storedField(
        "Stück je Packung",
        article.pack,
        storing((text) => ({ pack: text ? parseQuantity(text) : undefined })),
        { inputmode: "numeric" },
      ),
    ),
  );
}

/** @type {(project: Project, index: number, order: Order) => Child} */
export function orderView(project, index, order) {
  /** @type {(text: string, hand: (text: string) => Promise<string | undefined>) => HTMLElement} */
  const handing = (text, hand) =>
    button(text, () => act(async () => (await hand(orderText(project, order)))?.replace("✓ ", "")));
  /** @param {string} text */
  const storeReserve = (text) =>
    act(() => changeProject(index, project, (own) => (own.reserve = parseReserve(text))));
  function saveCsv() {
    const csv = orderCsv(project, order);
    if (!isSecondTap(csv)) act(() => save("bestellung.csv", csv, "text/csv"));
  }
  return [
    html("h3", {}, "Bestellliste"),
    orderTable(project, order),
    html(
      "p",
      { class: "actions" },
      handing("Kopieren", copy),
      handing("Teilen", share),
      button("Für Excel", saveCsv),
    ),
    !state.linked && folded(
      "Reserve, Artikelnummern, Packungen",
      html(
        "div",
        { class: "fields" },
        storedField("Reserve in %", project.reserve, storeReserve, { inputmode: "numeric" }),
      ),
      order.lines.map((line) => articleFields(project, index, line)),
      note("Artikelnummern und Packungen merkt sich dieses Gerät auch für andere Projekte."),
    ),
  ];
}
