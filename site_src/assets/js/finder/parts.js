// The parts that every finder's answer is made of.

import { once, ROOT } from "../shared/data.js";
import { button, folded, html, labelled, list, note, own, show, status } from "../shared/dom.js";
import { assumptions, windLabel } from "../site/site.js";
import { brief, pointer } from "./brief.js";

/**
 * @import { Child } from "../shared/dom.js"
 * @import { Banner } from "../shared/figures.js"
 * @import { Values } from "../shared/reading.js"
 * @import { Site } from "../site/site.js"
 * @import { SiteData } from "../site/types.js"
 * @import { Page } from "./frame.js"
 */

/** @type {(text: string, path: string, detail?: string) => HTMLElement} */
export const link = (text, path, detail) =>
  html("a", { href: new URL(path, ROOT) }, labelled(text, detail));

/** @param {Banner} banner */
export const bannerOf = (banner) => status(banner.status, banner.title, banner.reason);

/**
 * The headline and the status, then the status's reason and the rest of the result. The first of
 * `result` is the headline.
 * @type {(banner: Banner, ...result: Child[]) => HTMLElement}
 */
export function verdict(banner, ...result) {
  const [first, ...others] = result.flat();
  const warning = pointer("△ Hinweis", "#answer .remarks .status");
  return html(
    "div",
    { class: "verdict" },
    brief(
      first && html("div", { class: "result" }, first, " ", warning),
      " ",
      status(banner.status, banner.title, !first && pointer("Was tun?", "#answer .reason")),
    ),
    html("p", { class: `reason ${banner.status}` }, banner.reason),
    " ",
    others.some(Boolean) && html("div", { class: "particulars" }, others),
  );
}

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
 * What the answer assumes: „Dachmitte · geschlossen · bis 800 m“. `more` has a finder's further
 * assumptions, by field.
 * @type {(data: SiteData, site: Site, area?: string, more?: Values) => Child}
 */
export function assumed(data, site, area, more = {}) {
  const parts = Object.values({ ...assumptions(data, site, area), ...more });
  return html("p", { class: "assumed" }, parts.join(" · "));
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
    const copy = /** @type {Element} */ (self.closest(".lead")?.cloneNode(true));
    for (const each of copy.querySelectorAll(".pointer")) each.remove();
    const parts = copy.querySelectorAll(".verdict p, .assumed, .note");
    const text = [...parts].map((part) => part.textContent).join("\n");
    const { share } = await sharing();
    show(self, await share(`${text}\n${page.address}`) ?? "Teilen");
  });
}
