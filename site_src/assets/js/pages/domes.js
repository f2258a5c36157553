// The dome finder, on the home page: screws, spacing and what to do next.

import { domeInputs, factorsOf, lookUp } from "../domes/lookup.js";
import { demand, domeLabel, loads, timberNote } from "../domes/wording.js";
import { addressOf } from "../finder/address.js";
import { adviceView, positionNote } from "../finder/advice.js";
import { startFinder } from "../finder/frame.js";
import {
  assumed,
  bannerOf,
  caseNote,
  derivation,
  headline,
  link,
  remarks,
  shareButton,
  siteConditions,
  verdict,
} from "../finder/parts.js";
import { jobForm } from "../jobs/offer.js";
import { fetchAhead } from "../site/gazetteer.js";
import { load, once } from "../shared/data.js";
import { button, folded, html, list, note, p, show, status, strong } from "../shared/dom.js";
import { fittingRules, kN, sides } from "../shared/figures.js";
import { comma, sizeKey, sizeLabel } from "../shared/values.js";

/**
 * @import { Pattern } from "../design/kerb.js"
 * @import { DomeAnswer, Result } from "../domes/lookup.js"
 * @import { DomeData } from "../domes/types.js"
 * @import { Page } from "../finder/frame.js"
 * @import { Child } from "../shared/dom.js"
 */

/** @type {(data: DomeData, answer: DomeAnswer, page: Page) => Child} */
function view(data, answer, page) {
  const { lead, results, site, area } = answer;
  const { pattern } = lead;
  const inputs = { ...domeInputs(answer), fastener: lead.fastener?.id };
  return html(
    "div",
    { class: "lead" },
    verdict(
      lead,
      pattern && [
        headline(`${pattern.count} Schrauben`, "Abstand höchstens", `${pattern.spacing} mm`),
        " ",
        p(sides(pattern)),
        " ",
        p([lead.fastener?.name, lead.fastener?.plug].filter(Boolean).join(", mit ")),
      ],
    ),
    remarks(
      positionNote(data.site, answer),
      lead.status === "fails" &&
        adviceView(answer, `abhebende Kraft am Kranz ${kN(answer.uplift)}`, page),
      pattern && answer.part && status("predesign", "△ Keine einfache Lichtkuppel", data.text.part),
      results.map(({ fastener }) =>
        fastener?.mark && status("predesign", `△ ${fastener.mark}`, fastener.name)
      ),
      lead.fastener?.footing === 0 && status("predesign", "△ Schraube prüfen", lead.fastener.basis),
      pattern && results.filter((each) => !each.pattern)
        .map((each) => status(each.status, each.title, each.fastener?.name)),
      answer.taken.length && p(strong(answer.taken.join(" "))),
      pattern && note(data.kerb.seat),
    ),
    assumed(data.site, site, area),
    pattern && jobForm(data.kerb, { kind: "dome", ...inputs }, answer, page),
    html(
      "p",
      { class: "actions" },
      pattern &&
        html("a", { class: "button", href: addressOf("zettel/", inputs) }, "Montagezettel"),
      shareButton(page),
    ),
    caseNote(data.site, site, page, domeLabel(answer)),
  );
}

/** @type {(data: DomeData, answer: DomeAnswer, page: Page) => Child} */
function details(data, answer, page) {
  const { lead, results, site, area } = answer;
  const { pattern } = lead;
  const timber = timberNote(data, answer);
  const tables = html("div", { class: "choices" }, links(data, answer, page));
  return [
    remarks(
      timber && note(timber),
      note(loads(answer), " Dass die Kuppel diesen Sog trägt, muss ihr Hersteller bestätigen."),
    ),
    results.length && folded(
      "Schrauben, Scheiben, Dübel",
      [lead, ...results.filter((each) => each !== lead)].map((each) => card(each, lead, page)),
      results.some((each) => each.required) && note(data.text.required),
    ),
    pattern && foldedPlan(data, answer, pattern),
    pattern && folded(
      "Montage und Bedingungen",
      list([
        ...fittingRules(data.kerb, results.map((each) => each.pattern)),
        ...siteConditions(data.site, site, area),
        ...data.kerb.conditions.slice(1),
      ]),
    ),
    pattern && derivation(steps(data, answer, pattern)),
    results.length
      ? html("details", { class: "screen" }, html("summary", {}, "Tabellen dazu"), tables)
      : tables,
  ];
}

const plans = once(() => import("../domes/drill-plan.js"));

/**
 * The drill plan, drawn only once it is unfolded. It is not printed.
 * @type {(data: DomeData, answer: DomeAnswer, pattern: Pattern) => Child}
 */
function foldedPlan(data, { size }, pattern) {
  async function draw() {
    const box = document.querySelector("#plan[open] > div");
    if (box) show(box, (await plans()).drillPlan(data, size, pattern));
  }
  queueMicrotask(draw); // after the answer is in the page
  const parts = [html("summary", {}, "Bohrplan"), html("div")];
  return html("details", { id: "plan", class: "screen", ontoggle: draw }, parts);
}

/** @type {(result: Result, lead: Result, page: Page) => Child} */
function card(result, lead, page) {
  const { fastener, pattern } = result;
  const differs = result.status !== lead.status || pattern?.count !== lead.pattern?.count;
  const take = { label: "", set: { fastener: fastener?.id ?? "" } };
  return html(
    "div",
    { class: result === lead ? "card" : "card screen", "data-fastener": fastener?.id },
    html("h3", {}, fastener?.name),
    differs && pattern &&
      p(
        strong(`${pattern.count} Schrauben, höchstens ${pattern.spacing} mm`),
        `, ${sides(pattern)}`,
      ),
    differs && bannerOf(result),
    p(fastener?.parts),
    p(pattern ? demand(result) : fastener?.basis),
    result !== lead && pattern && p(button("Diese Schraube nehmen", () => page.choose(take))),
  );
}

/** The main tables cover the guideline's conditions. Other cases have sheets of their own. */
function links(
  /** @type {DomeData} */ data,
  /** @type {DomeAnswer} */ answer,
  /** @type {Page} */ page,
) {
  const { site: { wind, height, building }, area, base, size, results } = answer;
  if (!results.length) return base.links.map(({ text, path }) => link(text, path, "Lasttabellen"));
  const { listed } = data.sizes[sizeKey(size)];
  const [row, which] = listed ? [`#${sizeKey(size)}`, "alle Größen"] : ["", "nur Standardgrößen"];
  return [
    wind.slug && area === "H" && building === "closed"
      ? [
        link("Tabelle", `kuppeln/${wind.slug}/${base.slug}/${row}`, which),
        link("PDF-Blatt", `pdf/kuppeln/${wind.slug}-${base.slug}.pdf`, which),
        listed && link("Diese Größe", `groessen/${sizeKey(size)}/`, "alle Windlasten"),
      ]
      : link("Tabelle", data.limitTables[area][building] + row, `für q = ${comma(wind.q, 2)}`),
    link("Randstreifen", addressOf("dachbereiche/", { height, back: page.address }), "berechnen"),
    base.links.map(({ text, path, detail }) => link(text, path, detail)),
  ];
}

/** @type {(data: DomeData, answer: DomeAnswer, pattern: Pattern) => string[]} */
function steps(data, { site, area, lead, size }, { count, short, long, spacing }) {
  const { gamma, flange, spacings } = data.kerb;
  const factors = factorsOf(data, size);
  const [q, plan, cpe] = [
    comma(site.wind.q, 2),
    comma(factors.area, 3),
    comma(factors.cpe(area), 3),
  ];
  const inside = data.site.inside[site.building];
  const c = inside ? `(${cpe} + ${comma(inside)})` : cpe;
  return [
    `Staudruck: q = ${q} kN/m².`,
    `Fläche von ${
      sizeLabel(size)
    } cm: A = ${plan} m². Sogbeiwert dafür im Bereich ${area}: ${cpe}.` +
    (inside ? ` Dazu der Innendruck: ${comma(inside)}.` : ""),
    `Mit ${flange} mm Flansch und ${spacing} mm Abstand: n = ` +
    `${short ? `2 · (${short} + ${long}) = ` : ""}${count} Schrauben.`,
    `F = γQ · q · c · A / n = ${comma(gamma)} · ${q} · ${c} · ${plan} / ${count}, ` +
    `aufgerundet ${kN(lead.force ?? 0)}.`,
    `${spacing} mm ist der weiteste Abstand, bei dem F nicht größer wird als im ungünstigsten Fall ` +
    `der Richtlinie (q = ${comma(data.coveredQ, 2)} kN/m², ${spacings[0]} mm, Dachmitte, ` +
    "geschlossen) und nicht größer als eine bekannte Tragfähigkeit.",
  ];
}

const reader = once(async () => (await Promise.all([import("../line/read.js"), load("line")]))[0]);

startFinder({
  file: "finder",
  lookUp,
  inputs: domeInputs,
  marks: ({ lead }) => (
    { status: lead.status, count: lead.pattern?.count, spacing: lead.pattern?.spacing }
  ),
  view,
  details,
  hidden: ({ errors, missing, shown }) =>
    shown.substrate === "steel" || errors.thickness || missing.includes("thickness")
      ? []
      : ["thickness"],
  async readLine(data, text) {
    fetchAhead(text);
    return (await reader()).readLine(data, text);
  },
});
