// The parts that every finder's answer is made of.

import { once, ROOT } from "../shared/data.js";
import {
  button,
  byId,
  control,
  folded,
  html,
  labelled,
  list,
  note,
  own,
  show,
  status,
} from "../shared/dom.js";
import { assumptions, windLabel } from "../site/site.js";
import { addressOf } from "./address.js";
import { question } from "./questions.js";

/**
 * @import { Child } from "../shared/dom.js"
 * @import { Banner } from "../shared/figures.js"
 * @import { Choice, Values } from "../shared/reading.js"
 * @import { Site } from "../site/site.js"
 * @import { SiteData } from "../site/types.js"
 * @import { Page } from "./frame.js"
 */

/** This choice leads to a refusal. Without it, the user would have to pick a wrong building. */
const TWO_OPEN_WALLS = { label: "Vordach, Carport, zwei Wände offen", set: { building: "canopy" } };

/** @type {(text: string, path: string, detail?: string) => HTMLElement} */
export const link = (text, path, detail) =>
  html("a", { href: new URL(path, ROOT) }, labelled(text, detail));

/** @param {Banner} banner */
export const bannerOf = (banner) => status(banner.status, banner.title, banner.reason);

/** The headline over its status. @type {(banner: Banner, ...result: Child[]) => HTMLElement} */
export const verdict = (banner, ...result) =>
  html(
    "div",
    { class: "verdict" },
    result.some(Boolean) && html("div", { class: "result" }, result),
    " ",
    bannerOf(banner),
  );

/** A box for optional paragraphs, so that `update` need not redraw what follows them. */
export const remarks = (/** @type {Child[]} */ ...children) =>
  html("div", { class: "remarks" }, children);

/** @type {(figure: string, words: string, second: string) => HTMLElement} */
export const headline = (figure, words, second) =>
  html(
    "p",
    { class: "count" },
    html("strong", {}, figure),
    words && [", ", html("span", {}, words, " ", html("strong", {}, second))],
  );

/**
 * Shows the assumptions, such as „Dachmitte · geschlossen“. A tap on one offers its alternatives.
 * `more` has a finder's further assumptions, by field.
 * @type {(data: SiteData, site: Site, page: Page, area?: string, more?: Values) => Child}
 */
export function assumed(data, site, page, area, more = {}) {
  /** @type {(field: string, options: import("../site/types.js").Options) => Choice[]} */
  const choicesOf = (field, options) =>
    Object.entries(options).map(([value, option]) => ({ ...option, set: { [field]: value } }));
  const strip = addressOf("dachbereiche/", { height: site.height, back: page.address });
  /** @type {Record<string, {text: string, choices: Choice[]}>} */
  const questions = {
    area: {
      text: "Welchen Bereich berührt der Kranz?",
      choices: [...choicesOf("area", data.areas), { label: "Randstreifen berechnen", href: strip }],
    },
    building: {
      text: "Wie ist das Gebäude?",
      choices: [...choicesOf("building", data.buildings), TWO_OPEN_WALLS],
    },
  };
  const chips = Object.entries({ ...assumptions(data, site, area), ...more }).map((
    [field, text],
    index,
  ) => [
    index > 0 && " · ",
    button(text, () => {
      if (field in questions) {
        show(byId("changing"), question({ field, ...questions[field] }, page.choose));
      } else control(field).focus();
    }, { class: "chip", "data-changes": field }),
  ]);
  return [html("p", { class: "assumed" }, chips), html("div", { id: "changing" })];
}

/**
 * States the whole case, and offers other places of the same name.
 * @type {(data: SiteData, site: Site, page: Page, ...more: string[]) => Child}
 */
export function caseNote(data, site, page, ...more) {
  const { located } = site;
  const namesakes = located?.namesakes ?? [];
  return [
    note([located?.label, windLabel(data, site), ...more].filter(Boolean).join(" · "), "."),
    namesakes.length && html(
      "div",
      { class: "choices stacked" },
      namesakes.slice(0, 4).map((choice) =>
        button(
          labelled(`Oder ${choice.label}?`, choice.detail),
          () => page.choose({ ...choice, set: { zone: "", terrain: "", ...choice.set } }),
        )
      ),
    ),
  ];
}

/**
 * The conditions of the site, which all finders state.
 * @type {(data: SiteData, site: Site, area?: string, altitude?: number) => string[]}
 */
export const siteConditions = (data, { building, wind, located }, area, altitude = wind.altitude) =>
  [
    area ? data.areas[area].detail : "",
    data.buildings[building].detail,
    `Höchstens ${altitude} m über dem Meer.`,
    located ? "Die Zone des Orts ist ein Vorschlag. Maßgebend ist die Liste des DIBt." : "",
  ].filter(Boolean);

/** @type {(items: Child[]) => HTMLElement} */
export const derivation = (items) =>
  folded("Rechenweg", list([...items, link("Das Rechenverfahren", "methode/")]));

// A phone shares only during a tap, so this script loads beforehand, after the first answer.
const sharing = once(() => import("../shared/share.js"));
document.addEventListener("finder-answer", () => sharing().catch(() => {}));

/** Shares the headline with the answer's address. @param {Page} page */
export function shareButton(page) {
  return button("Teilen", async (event) => {
    const self = own(event);
    const parts = self.closest(".lead")?.querySelectorAll(".verdict p, .assumed, .note") ?? [];
    const text = [...parts].map((part) => part.textContent).join("\n");
    const { share } = await sharing();
    show(self, await share(`${text}\n${page.address}`) ?? "Teilen");
  });
}
