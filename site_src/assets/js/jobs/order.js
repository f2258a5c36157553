// A project's order list: identical parts summed, with the reserve, and as text and CSV.

import { clean } from "../shared/values.js";

/**
 * @import { Project } from "./format.js"
 * @import { Position } from "./positions.js"
 *
 * @typedef {{kind: string, name: string, needed: number, ordered: number}} Line
 * @typedef {{lines: Line[], warnings: string[]}} Order
 */

const KINDS = ["Schrauben", "Scheiben", "Dübel"];

/** @type {(positions: Position[], reserve: number) => Order} */
export function orderOf(positions, reserve) {
  const lines = KINDS.flatMap((kind) => {
    /** @type {Map<string, number>} */
    const sums = new Map();
    for (const { item, pattern, parts } of positions) {
      const name = parts[kind];
      if (name && pattern) sums.set(name, (sums.get(name) ?? 0) + item.quantity * pattern.count);
    }
    return [...sums].map(([name, needed]) => (
      { kind, name, needed, ordered: Math.ceil((needed * (100 + reserve)) / 100) }
    ));
  });
  /** @type {(words: string, test: (position: Position) => boolean) => string[]} */
  const warning = (words, test) => {
    const numbers = positions.flatMap((position, index) => test(position) ? [index + 1] : []);
    return numbers.length ? [`${words}: Position ${numbers.join(", ")}.`] : [];
  };
  const warnings = [
    ...warning("Ohne Ergebnis und nicht mitgezählt", ({ pattern }) => !pattern),
    ...warning(
      "Schraube nicht gewählt und nicht mitgezählt",
      ({ pattern, parts }) => Boolean(pattern) && !parts.Schrauben,
    ),
    ...warning(
      "Vorbemessung, vom Tragwerksplaner nachzuweisen",
      ({ banner }) => banner.status === "predesign",
    ),
  ];
  return { lines, warnings };
}

/** A line break in a name would pass for a line of the order. @type {(project: Project, order: Order) => string} */
export const orderText = ({ name, reserve }, { lines, warnings }) =>
  [
    `Bestellung: ${name}`,
    ...lines.map((line) => `${line.ordered} Stück ${line.name}`),
    reserve ? `Mit ${reserve} % Reserve.` : "Ohne Reserve.",
    ...warnings,
  ].map(clean).join("\n");

/** A spreadsheet would run text that starts like a formula. @param {string | number} value */
const cell = (value) =>
  typeof value === "number"
    ? String(value)
    : `"${value.replace(/^\s*[=+\-@]/, "'$&").replaceAll('"', '""')}"`;

/** As German Excel opens it. @type {(project: Project, order: Order) => string} */
export function orderCsv({ name, reserve }, { lines, warnings }) {
  const rows = [
    ["Projekt", "Teil", "Bezeichnung", "Bedarf", "Reserve in %", "Bestellmenge"],
    ...lines.map((
      line,
    ) => [`Projekt ${name}`, line.kind, line.name, line.needed, reserve, line.ordered]),
    ...warnings.map((text) => [`Projekt ${name}`, "Hinweis", text, "", "", ""]),
  ];
  return `\ufeff${rows.map((row) => `${row.map(cell).join(";")}\r\n`).join("")}`;
}
