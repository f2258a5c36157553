// A project's order list: identical parts summed, with the reserve and whole packs, as text and CSV.

import { kN } from "../shared/figures.js";
import { clean } from "../shared/values.js";
import { listed, particulars } from "./wording.js";

/**
 * @import { Article, Project } from "../jobs/format.js"
 * @import { Supply } from "./results.js"
 * @import { Group, Solved } from "./solve.js"
 *
 * @typedef {Supply & {needed: number, ordered: number, article: Article, packs?: number}} Line
 * @typedef {{lines: Line[], sheets: string[], warnings: string[]}} Order A deck's `sheets` have no quantity.
 */

const KINDS = ["Schrauben", "Scheiben", "Dübel"];

/** @type {(groups: Group[], kind: string) => (Supply & {needed: number})[]} */
function sums(groups, kind) {
  /** @type {Map<string, Supply & {needed: number}>} */
  const byName = new Map();
  for (const { result: { pattern, supplies }, quantity } of groups) {
    const supply = supplies.find((each) => each.kind === kind);
    if (!supply || !pattern) continue;
    const sum = byName.get(supply.name) ?? { ...supply, needed: 0 };
    sum.needed += quantity * pattern.count;
    if (supply.holds) sum.holds = Math.max(sum.holds ?? 0, supply.holds);
    byName.set(supply.name, sum);
  }
  return [...byName.values()];
}

/** What the order leaves out, and what must be checked before it is placed. @type {(solved: Solved, groups: Group[]) => string[]} */
function warningsOf({ roofs }, groups) {
  /** @type {(words: string, labels: string[]) => string[]} */
  const warning = (words, labels) => labels.length ? [`${words}: ${listed(labels)}.`] : [];
  /** @type {(test: (result: Group["result"]) => unknown) => string[]} */
  const where = (test) =>
    groups.filter(({ result }) => test(result)).flatMap((each) => each.labels);
  const outside = roofs.flatMap((roof) => roof.positions).flatMap((each) => each.outside);
  const decks = roofs.flatMap((roof) => roof.decks);
  /** @param {boolean} hasSheets */
  const deckLabels = (hasSheets) =>
    decks.filter(({ sheets }) => Boolean(sheets) === hasSheets).map(({ label }) => label);
  const unnamed = groups.flatMap(({ result: { pattern, supplies, strip }, quantity, labels }) =>
    pattern && strip && !supplies.length
      ? `Noch nicht bestellt, da die Schraube fehlt: ${listed(labels)}, ` +
        `${quantity * pattern.count} Stück, die je ${kN(strip.force)} halten müssen.`
      : []
  );
  return [
    ...warning("Außerhalb des Dachs und nicht mitgezählt", outside),
    ...warning("Ohne Ergebnis und nicht mitgezählt", [
      ...where(({ pattern }) => !pattern),
      ...deckLabels(false),
    ]),
    ...unnamed,
    ...warning("Überschneiden sich im Plan", roofs.flatMap((roof) => roof.overlapping)),
    ...warning(
      "Vorbemessung, vom Tragwerksplaner nachzuweisen",
      [...where(({ banner }) => banner.status === "predesign"), ...deckLabels(true)],
    ),
  ];
}

/** A part that has no article in this project takes the `remembered` one. @type {(solved: Solved, remembered?: Record<string, Article>) => Order} */
export function orderOf(solved, remembered = {}) {
  const { reserve, articles } = solved.project;
  const known = new Map(Object.entries({ ...remembered, ...articles }));
  const groups = solved.roofs.flatMap((roof) => roof.positions).flatMap((each) => each.groups);
  const lines = KINDS.flatMap((kind) => sums(groups, kind)).map((sum) => {
    const article = known.get(sum.name) ?? {};
    const wanted = Math.ceil((sum.needed * (100 + reserve)) / 100);
    const packs = article.pack && Math.ceil(wanted / article.pack);
    return { ...sum, article, packs, ordered: packs ? packs * Number(article.pack) : wanted };
  });
  const sheets = solved.roofs.flatMap((roof) => roof.decks).flatMap(({ label, sheets }) =>
    sheets ? `${label}: ${sheets}` : []
  );
  return { lines, sheets, warnings: warningsOf(solved, groups) };
}

/** What a dealer needs beside the name. @param {Line} line */
export const lineDetails = ({ maker, holds, article, packs }) =>
  [
    maker,
    article.number && `Art.-Nr. ${article.number}`,
    packs && `${packs} ${packs > 1 ? "Packungen" : "Packung"} zu ${article.pack}`,
    holds && `muss laut Zulassung ${kN(holds)} halten`,
  ].filter(Boolean).join(", ");

/** @param {Project} project */
export const reserveNote = ({ reserve }) => reserve ? `Mit ${reserve} % Reserve.` : "Ohne Reserve.";

/** A line break in a name would pass for a line of the order. @type {(project: Project, order: Order) => string} */
export const orderText = (project, { lines, sheets, warnings }) =>
  [
    `Bestellung: ${particulars(project).join(" · ")}`,
    ...lines.map((line) =>
      [`${line.ordered} Stück ${line.name}`, lineDetails(line)].filter(Boolean).join("; ")
    ),
    reserveNote(project),
    ...sheets,
    ...warnings,
  ].map(clean).join("\n");

/** A spreadsheet would run text that starts like a formula. @param {string | number} value */
const cell = (value) =>
  typeof value === "number"
    ? String(value)
    : `"${value.replace(/^\s*[=+\-@]/, "'$&").replaceAll('"', '""')}"`;

/** Excel would take `0214 48` or `3.12` for a number or a date, and drop its zeros. */
const asText = (text = "") => /^[\d\s.,/:eE+-]+$/.test(text) ? `Nr. ${text}` : text;

/** As German Excel opens it. @type {(project: Project, order: Order) => string} */
export function orderCsv({ name, reserve }, { lines, sheets, warnings }) {
  const heads = [
    ...["Projekt", "Teil", "Bezeichnung", "Bedarf", "Reserve in %", "Bestellmenge"],
    ...["Hersteller", "Artikelnummer", "Packungsgröße", "Packungen", "Muss halten"],
  ];
  const rows = [
    heads,
    ...lines.map((line) => [
      ...[`Projekt ${name}`, line.kind, line.name, line.needed, reserve, line.ordered],
      ...[
        line.maker,
        asText(line.article.number),
        line.article.pack,
        line.packs,
        line.holds && kN(line.holds),
      ],
    ]),
    ...sheets.map((text) => [`Projekt ${name}`, "Trapezblech", text]),
    ...warnings.map((text) => [`Projekt ${name}`, "Hinweis", text]),
  ];
  const text = rows.map((row) => `${heads.map((_, i) => cell(row[i] ?? "")).join(";")}\r\n`);
  return `\ufeff${text.join("")}`;
}
