// Shows one answer: screws and spacing first, the derivation one tap away.

import { ROOT } from "../shared/data.js";
import { html, list, status } from "../shared/dom.js";
import { drillPlan } from "./drill-plan.js";
import { jobForm } from "../jobs/form.js";
import { AUTHORITY, zonesOf } from "../site/places.js";
import { comma, sizeKey, sizeLabel } from "../shared/values.js";

const kN = (value) => `${comma(value, 2)} kN`;
const link = (text, path, detail) =>
  html("a", { href: new URL(path, ROOT) }, text, " ", detail && html("small", {}, detail));

export function sides({ short, long }) {
  if (!short) return "gleichmäßig im Kreis";
  return short === long ? `${short} je Seite` : `${short} je kurze Seite, ${long} je lange Seite`;
}

export function figures({ force, utilisation, required }) {
  const demand = utilisation
    ? `Ausnutzung ${comma(utilisation, 2)}`
    : `erforderliche Tragfähigkeit ${kN(required)}`;
  return `Kraft je Schraube ${kN(force)}, ${demand}.`;
}

export function fittingRules(data, results) {
  const close = results.some((each) => each.spacing && each.spacing < data.spacings[0]);
  return [...data.text.rules, close && data.text.close];
}

export const caseLine = ({ wind, deck, asked, height }) =>
  `${wind.label} (Gebäude ${comma(height)} m) · ${sizeLabel(asked)} cm · ${deck.label}`;

const fastenersDiffer = ({ lead, results }) =>
  results.some((each) => each.status !== lead.status || each.count !== lead.count);

export function answerHead(answer) {
  const { lead, results } = answer;
  return html(
    "div",
    { class: "lead" },
    lead.count &&
      html(
        "div",
        { class: "result" },
        html(
          "p",
          { class: "count" },
          html("strong", {}, `${lead.count} Schrauben`),
          ", ",
          html("span", {}, "Abstand höchstens ", html("strong", {}, `${lead.spacing} mm`)),
        ),
        " ",
        html("p", {}, sides(lead), fastenersDiffer(answer) && `, mit ${lead.fastener.name}`),
      ),
    " ",
    status(lead.status, lead.title, lead.reason),
    lead.count &&
      results
        .filter((each) => !each.count)
        .map((each) => status(each.status, each.title, each.fastener.name)),
    answer.taken.length && html("p", {}, html("strong", {}, answer.taken.join(" "))),
  );
}

export function answerDetails(data, answer, district) {
  const { lead, results, size } = answer;
  const differ = fastenersDiffer(answer);
  return [
    html(
      "p",
      { class: "note" },
      caseLine(answer),
      ". Nur für geschlossene Gebäude, in der Dachmitte.",
    ),
    district && html("p", { class: "note" }, placeNote(district)),
    results.length && [
      html("h2", {}, "Befestigungsmittel, wahlweise"),
      results.map((each) => fastenerCard(each, differ)),
      results.some((each) => each.required) &&
      html("p", { class: "note" }, data.text.required.replace("„erf.“", "„Erforderlich“")),
    ],
    lead.count && [html("h2", {}, "Bohrplan"), drillPlan(data, size, lead)],
    html("div", { class: "choices" }, links(answer)),
    lead.count && [
      jobForm(answer, district),
      html("h2", {}, "Montage"),
      list(fittingRules(data, results)),
      html("h2", {}, "Bedingungen"),
      list(data.text.conditions),
      derivation(data, answer),
    ],
  ];
}

function placeNote(district) {
  const zones = zonesOf(district).map(({ zone, where }) => `Zone ${zone}: ${where}.`);
  return `${district.label} (${district.state}). ${
    zones.length > 1 ? zones.join(" ") : ""
  } ${AUTHORITY}`;
}

function fastenerCard(result, differ) {
  const { fastener, count, spacing } = result;
  return html(
    "div",
    { class: "card", "data-fastener": fastener.id },
    html("h3", {}, fastener.name),
    differ &&
      count &&
      html(
        "p",
        {},
        html("strong", {}, `${count} Schrauben, höchstens ${spacing} mm`),
        `, ${sides(result)}`,
      ),
    differ && status(result.status, result.title, result.reason),
    html("p", {}, fastener.parts),
    html("p", {}, count && html("strong", {}, figures(result)), " ", fastener.basis),
  );
}

function links({ wind, deck, size, entry, height, results }) {
  if (!results.length) {
    return deck.links.map(([text, path]) => link(text, path, "Lasten und Stützweiten"));
  }
  const table = `${wind.path}${deck.slug}/`;
  const which = entry.listed ? "alle Größen" : "nur Standardgrößen";
  return [
    link("Tabelle", entry.listed ? `${table}#${sizeKey(size)}` : table, which),
    link("PDF-Blatt", `pdf/${wind.path.slice(0, -1)}-${deck.slug}.pdf`, which),
    entry.listed && link("Diese Größe", `groessen/${sizeKey(size)}/`, "alle Windfälle"),
    link("Randstreifen", `dachbereiche/?height=${height}`, "berechnen"),
    deck.links.map(([text, path, detail]) => link(text, path, detail)),
  ];
}

function derivation(data, { wind, entry, lead, size }) {
  const { gamma, flange, covered } = data.text;
  const count = size.round ? `${lead.count}` : `2 · (${lead.short} + ${lead.long}) = ${lead.count}`;
  return html(
    "details",
    {},
    html("summary", {}, "Rechenweg"),
    list([
      `${wind.label}: q = ${wind.q} kN/m².`,
      `Fläche von ${
        sizeLabel(size)
      } cm: A = ${entry.area} m². Sogbeiwert dafür in der Dachmitte: cpe = ${entry.cpe}.`,
      `Mit ${flange} mm Flansch und ${lead.spacing} mm Abstand: n = ${count} Schrauben.`,
      `F = γQ · q · cpe · A / n = ${gamma} · ${wind.q} · ${entry.cpe} · ${entry.area} / ${lead.count}, aufgerundet ${
        kN(lead.force)
      }.`,
      `${lead.spacing} mm ist der weiteste Abstand, bei dem F nicht größer wird als im ungünstigsten Fall der Richtlinie ` +
      `(q = ${covered} kN/m², ${
        data.spacings[0]
      } mm) und nicht größer als eine bekannte Tragfähigkeit.`,
      link("Das Rechenverfahren", "methode/"),
    ]),
  );
}
