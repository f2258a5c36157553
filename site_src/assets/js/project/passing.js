// Passes a project on: as a link, a QR code or a file.

import { serialise } from "../jobs/format.js";
import { pack } from "../jobs/packing.js";
import { ROOT } from "../shared/data.js";
import { button, html, note, own, status } from "../shared/dom.js";
import { copy, save, share } from "../shared/share.js";
import { messageOf } from "../shared/values.js";
import { qrCode } from "../slip/qr.js";
import { act } from "./state.js";

/**
 * @import { Project } from "../jobs/format.js"
 * @import { Child } from "../shared/dom.js"
 * @import { Order } from "./order.js"
 * @import { Data } from "./results.js"
 */

/** In characters. A longer link makes a code too fine to scan from a phone's screen or a print. */
export const LONGEST_IN_CODE = 1000;
/** Some messengers split a message at 4096 characters. */
const LONGEST_IN_MESSAGE = 4000;

/** With the articles of its order, so that another device prints the same. @type {(project: Project, order: Order) => Project} */
function withArticles(project, { lines }) {
  const used = lines.filter(({ article }) => article.number || article.pack).map((
    { name, article },
  ) => [name, article]);
  const { roofs, articles: _stored, ...head } = project;
  return { ...head, ...used.length > 0 && { articles: Object.fromEntries(used) }, roofs };
}

/** @type {(project: Project, order: Order) => Promise<string>} */
export const linkTo = async (project, order) =>
  `${ROOT}auftraege/${await pack(withArticles(project, order))}`;

/** @type {(data: Data, link: string) => Child} */
function linkView(data, link) {
  if (link.length > LONGEST_IN_MESSAGE) {
    return status(
      "predesign",
      "△ Zu groß für einen Link",
      "Messenger würden ihn abschneiden. Bitte als Datei weitergeben.",
    );
  }
  /** @type {(text: string, hand: (text: string) => Promise<string | undefined>) => HTMLElement} */
  const handing = (text, hand) =>
    button(text, () => act(async () => (await hand(link))?.replace("✓ ", "")));
  const selectAll = (/** @type {Event} */ event) =>
    /** @type {HTMLInputElement} */ (own(event)).select();
  return [
    link.length <= LONGEST_IN_CODE
      ? qrCode(data.slip.qr, link, "QR-Code zu diesem Projekt")
      : status(
        "predesign",
        "△ Zu groß für einen QR-Code",
        "Bitte als Link oder als Datei weitergeben.",
      ),
    html(
      "label",
      { class: "field" },
      "Link zum Projekt",
      html("input", { id: "project-link", readonly: "", value: link, onfocus: selectAll }),
    ),
    html("p", { class: "actions" }, handing("Link teilen", share), handing("Link kopieren", copy)),
    note(
      "Das Projekt steckt ganz im Link. Wer ihn hat, sieht auch Kunde und Straße. Spätere Änderungen brauchen einen neuen.",
    ),
  ];
}

/** @type {(data: Data, project: Project, order: Order) => Promise<HTMLElement>} */
export async function passingView(data, project, order) {
  const link = await linkTo(project, order)
    .then(
      (link) => linkView(data, link),
      (error) => status("error", "× Kein Link", messageOf(error)),
    );
  const saveFile = () =>
    save("dachtafeln-projekt.json", serialise([withArticles(project, order)]), "application/json");
  return html(
    "div",
    { id: "passing", class: "card", tabindex: -1, role: "group", "aria-label": "Weitergeben" },
    link,
    html("p", { class: "actions" }, button("Als Datei weitergeben", () => act(saveFile))),
  );
}
