// What the papers share: the head, the tables and the foot.

import { html, note } from "../../shared/dom.js";
import { particulars } from "../wording.js";

/**
 * @import { Project } from "../../jobs/format.js"
 * @import { Child } from "../../shared/dom.js"
 * @import { Data } from "../results.js"
 */

/** A paper starts on a new page. @type {(data: Data, project: Project, title: string, ...content: Child[]) => HTMLElement} */
export const paper = (data, project, title, ...content) =>
  html(
    "section",
    { class: "sheet" },
    html("h2", {}, title),
    html("p", { class: "particulars" }, particulars(project).join(" · ")),
    note([data.publisher, `Dachtafeln, Ausgabe ${data.edition}`].filter(Boolean).join(" · ")),
    content,
  );

/** The first cell of a row is its head. Alone, it heads the rows below it. @type {(heads: string[], rows: Child[][]) => HTMLElement} */
export const table = (heads, rows) =>
  html(
    "table",
    { class: "ruled" },
    html("thead", {}, html("tr", {}, heads.map((head) => html("th", { scope: "col" }, head)))),
    html(
      "tbody",
      {},
      rows.map(([first, ...cells]) =>
        html(
          "tr",
          {},
          html("th", cells.length ? { scope: "row" } : { colspan: heads.length }, first),
          cells.map((cell) => html("td", {}, cell)),
        )
      ),
    ),
  );

/** @param {string[]} lines */
export const signature = (...lines) =>
  html("p", { class: "signature" }, lines.map((line) => html("span", {}, line)));
