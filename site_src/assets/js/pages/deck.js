// The roof deck's finder: the thinnest sheet, and the table cells that confirm it.

import { atMost, roundUp } from "../design/rounding.js";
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
import { deckInputs, lookUpDeck } from "../profiles/deck.js";
import { spansLabel } from "../profiles/questions.js";
import { folded, html, list, note, p, status, strong } from "../shared/dom.js";
import { kNPerM2 } from "../shared/figures.js";
import { comma, distinct } from "../shared/values.js";

/**
 * @import { Page } from "../finder/frame.js"
 * @import { AreaDeck, DeckAnswer, Result } from "../profiles/deck.js"
 * @import { DeckData } from "../profiles/types.js"
 * @import { Child } from "../shared/dom.js"
 */

/** @type {Record<string, string>} */
const CHECKS = {
  down: "Schnee und Eigenlast",
  lowland: "Schnee im Tiefland",
  up: "Windsog",
  walking: "Begehbarkeit",
};

/** @param {number} [thickness] */
const gauge = (thickness) => thickness ? `${comma(thickness, 2)} mm` : "keine Dicke";

/** @type {(data: DeckData, result: Result) => import("../shared/figures.js").Banner} */
const bannerFor = (data, { profile, corner }) => corner.thickness ? profile.banner : data.fails;

/** @type {(data: DeckData, answer: DeckAnswer) => boolean} */
const isHeaviest = (data, { snow }) => snow.zone === data.snow.zones.at(-1)?.name;

/** @type {(data: DeckData, answer: DeckAnswer, page: Page) => Child} */
function view(data, answer, page) {
  const { site, snow, lead, span, spans, end, inner, load, large } = answer;
  const { profile, corner } = lead;
  return html(
    "div",
    { class: "lead" },
    verdict(
      bannerFor(data, lead),
      corner.thickness && [
        headline(`${gauge(corner.thickness)} Blechdicke`, "", ""),
        p(`${profile.name}, auf dem ganzen Dach`),
        p(`Maßgebend: ${CHECKS[corner.governs]}`),
      ],
    ),
    remarks(
      profile.marks.map(bannerOf),
      isHeaviest(data, answer) &&
        status("predesign", `△ Schneelastzone ${snow.zone}`, data.snow.authority),
      savings(data, answer, lead),
    ),
    assumed(data.site, site, page, undefined, {
      altitude: `${snow.altitude} m ü. NN`,
      large: `Dach ${large ? "über" : "bis"} ${data.largeRoof} m`,
    }),
    html("p", { class: "actions" }, shareButton(page)),
    caseNote(
      data.site,
      site,
      page,
      `Schneelastzone ${snow.zone}${snow.isHighest ? " (die höchste des Orts)" : ""}`,
      snow.lowland ? "Norddeutsches Tiefland" : "",
      `${spansLabel(spans)} von ${comma(span, 2)} m`,
      `Auflager ${[end, inner].flatMap((width) => width ? comma(width) : []).join(" / ")} mm`,
      `Dachaufbau ${comma(load)} kN/m²`,
    ),
  );
}

/** @type {(data: DeckData, answer: DeckAnswer) => Child} */
function details(data, answer) {
  const { site, snow, lead, results, large } = answer;
  const { profile, corner } = lead;
  return [
    note(data.unchecked, !isHeaviest(data, answer) && ` ${data.snow.authority}`),
    html(
      "h2",
      {},
      corner.thickness ? "Nachweis" : `Auch ${gauge(corner.trial.gauge.thickness)} reicht nicht`,
    ),
    checks(data, answer, lead),
    results.filter((each) => each !== lead).map((each) =>
      folded(
        [
          `${each.profile.name}: ${gauge(each.corner.thickness)}`,
          ...each.profile.marks.map((mark) => mark.title),
        ].join(" "),
        bannerOf(bannerFor(data, each)),
        each.profile.marks.map(bannerOf),
        p(`Maßgebend: ${CHECKS[each.corner.governs]}.`),
        savings(data, answer, each),
        checks(data, answer, each),
        note(each.profile.conditions.join(" ")),
      )
    ),
    answer.leftOut.length && note("Nicht gerechnet: ", answer.leftOut.join(" ")),
    folded(
      "Bedingungen",
      list([
        data.flat,
        "In jeder Rippe befestigt.",
        ...siteConditions(data.site, site, undefined, snow.altitude),
        `Die kürzere Dachseite misst ${large ? "über" : "höchstens"} ${data.largeRoof} m.`,
        ...profile.conditions,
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

/**
 * Says if a thinner sheet will do away from the corners, or on wider bearings.
 * @type {(data: DeckData, answer: DeckAnswer, result: Result) => Child}
 */
function savings({ site }, { inner }, { areas, corner }) {
  /** @type {(decks: AreaDeck[], of: (deck: AreaDeck) => number | undefined) => string} */
  const byArea = (decks, of) =>
    decks.length === areas.length && distinct(decks.map(of)).length === 1
      ? `überall ${gauge(of(corner))}`
      : decks.map((deck) => `${site.areas[deck.area].label} ${gauge(of(deck))}`).join(", ");
  const thinner = areas.filter(({ thickness }) => thickness && thickness !== corner.thickness);
  return [
    thinner.length && p(
      strong(corner.thickness ? "Dünner reicht: " : "Es reicht nur hier: "),
      `${byArea(thinner, (deck) => deck.thickness)}.`,
    ),
    distinct(areas.flatMap(({ wider }) => wider?.loading ?? [])).map((loading) =>
      p(
        strong(`Mit Auflagern von ${loading.end}${inner ? ` / ${loading.inner}` : ""} mm reicht: `),
        byArea(areas.filter((d) => d.wider?.loading === loading), (d) => d.wider?.thickness),
        ".",
      )
    ),
  ];
}

/** Each load with its figures filled in, and a link to its row. @type {(data: DeckData, answer: DeckAnswer, result: Result) => Child} */
function checks({ factors, rowNames }, { site, snow, load, mu, spans }, result) {
  const { corner: { trial, area }, length, loading } = result;
  const [weight, q] = [comma(Number(trial.gauge.weight)), comma(site.wind.q, 2)];
  const s = `${comma(mu, 1)} · ${comma(snow.load, 2)}`;
  const wind = `${comma(factors.psi)} · ${comma(factors.cpeDown)} · ${q}`;
  const g = [`Aufbau ${comma(load)}`, `Blech ${weight}`];
  const accidental = `Schnee ${comma(factors.lowland)} · ${s}`;
  const sum = (/** @type {string[]} */ ...terms) =>
    terms.map((term) => term.replaceAll(" ", "\u00a0")).join(" + ");
  /** @type {Record<string, string>} */
  const sums = {
    down: sum(...g, `Schnee ${s}`, `Wind ${wind}`),
    lowland: `(${sum(...g, accidental)}) / ${comma(factors.gamma)}`,
    up: `Dachecke ${comma(factors.cpe[area])} · ${q}`,
  };
  const sign = (/** @type {boolean} */ passes) => passes ? "hält" : "× reicht nicht";
  return [
    html(
      "ul",
      { class: "checks" },
      trial.uses.map(({ check, load, cell, path }) =>
        html(
          "li",
          {},
          strong(`${CHECKS[check]}: ${sign(atMost(load, cell))}`),
          html("span", {}, `${sums[check]} = `, strong(kNPerM2(roundUp(load)))),
          link(
            `Zulässig ${kNPerM2(cell)}`,
            path,
            `Zeile ${rowNames[check]}, Spalte ${comma(length, 2)}`,
          ),
        )
      ),
      html(
        "li",
        {},
        strong(`${CHECKS.walking}: ${sign(trial.walkable)}`),
        html("span", {}, `Begehbar bis ${comma(Number(trial.gauge.walking[spans]), 2)} m`),
      ),
    ),
    note(
      `Lasttabelle für ${gauge(trial.gauge.thickness)}, ${spansLabel(spans)} von ${
        comma(length, 2)
      } m. ${loading.note}`,
    ),
  ];
}

startFinder({
  file: "deck",
  needsSnow: true,
  lookUp: lookUpDeck,
  inputs: deckInputs,
  marks: ({ lead: { corner: { thickness } } }) => (
    { status: thickness ? "predesign" : "fails", thickness: thickness?.toFixed(2) }
  ),
  view,
  details,
  hidden: ({ shown }) => shown.spans === "1" ? ["inner_bearing"] : [],
});
