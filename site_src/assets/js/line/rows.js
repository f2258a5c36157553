// Text that was a table: a spreadsheet's row under its head row, and the numbered items of an order.
// A text box turns tabs and line breaks into blanks, so only the order of the cells is left.

import { amount, isBare, isWhole, length, readMeasures } from "./numbers.js";
import { merged } from "./tokens.js";

/**
 * @import { Token } from "./tokens.js"
 *
 * @typedef {{label: string, unit?: string}} Column One that holds a number or a size.
 */

/** Any other word in a head, such as a kerb or a parapet, could change what a column means. */
const IN_A_HEAD = [
  ...["label", "label before", "size", "unit", "place", "filler", "thing", "break", "slash"],
  ...["house", "roof", "dome", "maker", "unknown"],
];
const FEWEST_COLUMNS = 2; // with a number in them
const ITEMS = ["dome", "kerb", "maker", "thing", "part", "insulated"];
const ITEM_STEPS = [1, 10]; // items are numbered 1, 2, 3 or 10, 20, 30

/** The „Blech“ of „Blechdicke“ is a column's name, and no substrate. @type {(token: Token, next?: Token) => boolean} */
const isInHead = (token, next) =>
  IN_A_HEAD.includes(token.role) || (next?.start === token.start && next.value === "gauge");

/** @param {Token[]} head */
function columnsOf(head) {
  /** @type {Column[]} */
  const columns = [];
  head.forEach(({ role, value }, i) => {
    const last = columns.at(-1);
    if (role === "unit" && last) last.unit = value;
    else if (role === "size") columns.push({ label: "size" });
    // „Pos. Nr.“ is one column.
    else if (role.startsWith("label") && !(value === "reference" && head[i - 1]?.value === value)) {
      columns.push({ label: value });
    }
  });
  return columns;
}

/** A cell as if its column's name and unit stood beside it, if they fit. @type {(cell: Token, column: Column) => Token | undefined} */
function underHead(cell, { label, unit }) {
  const inUnit = (/** @type {Token} */ number) => ({ ...number, unit: number.unit ?? unit });
  if (label === "size") {
    if (cell.sides) return { ...cell, sides: cell.sides.map(inUnit) };
    return cell.label ? inUnit(cell) : undefined;
  }
  if (cell.sides || (cell.label && cell.label !== label)) return;
  if (label === "count" && (!isWhole(cell) || length(cell))) return;
  return { ...inUnit(cell), label };
}

/**
 * Reads the measures of a row under its head row. It gives nothing unless the row has exactly one
 * measure for each column that needs one.
 * @type {(tokens: Token[]) => Token[] | undefined}
 */
export function readRow(tokens) {
  const end = tokens.findIndex((token, i) => !isInHead(token, tokens[i + 1]));
  const head = tokens.slice(0, Math.max(end, 0));
  const columns = columnsOf(head);
  if (columns.length < FEWEST_COLUMNS) return;
  const row = readMeasures(tokens.slice(end));
  const hasGauge = columns.some(({ label }) => label === "gauge");
  const hasSize = columns.some(({ label }) => label === "size");
  const cells = row.filter(({ role }, i) =>
    (role === "pair" && hasSize) || (role === "number" && (hasGauge || !isGaugeAt(row, i)))
  );
  if (cells.length !== columns.length) return;
  const read = cells.flatMap((cell, i) => underHead(cell, columns[i]) ?? []);
  if (read.length !== cells.length) return;
  // A width and a length are the size, if no other column is.
  const sides = read.filter(({ label }) => label === "extent");
  if (sides.length === 2 && !hasSize && !row.some((token) => token.sides)) {
    const pair = merged(sides, { role: "pair", value: "x", label: undefined, sides });
    read.splice(read.indexOf(sides[0]), 1, pair);
    read.splice(read.indexOf(sides[1]), 1);
  }
  // Each cell stands apart, so that no word of the next one can own it.
  const apart = read.flatMap((
    cell,
  ) => [{ ...cell, role: "site", value: "", sides: undefined }, cell]);
  const kept = head.filter(({ role, value }) => role === "unknown" || value === "special");
  const words = row.filter((token) => !cells.includes(token));
  return [...kept, ...words, ...apart];
}

/** „Trapezblech 0,75“ is one cell. @type {(row: Token[], i: number) => boolean} */
const isGaugeAt = (row, i) =>
  row[i - 1]?.value === "steel" && amount(row[i]) < 2 && !isWhole(row[i]);

/**
 * „1 Lichtkuppel 4 St 2 Aufsetzkranz 4 St“: where each item has its own quantity, the numbers that
 * count up before them are no quantities.
 * @type {(tokens: Token[]) => Token[]}
 */
export function dropItemNumbers(tokens) {
  const isCount = (/** @type {Token | undefined} */ token) =>
    token?.role === "number" && token.label === "count";
  // The first number may be a pause already, as in „10 Lichtkuppel … 3 St“.
  const opening = tokens.filter((token, i) =>
    ((isBare(token) && isWhole(token)) || (!i && token.role === "break")) &&
    (ITEMS.includes(tokens[i + 1]?.role) || isCount(tokens[i + 1]))
  );
  for (const step of ITEM_STEPS) {
    /** @type {Token[]} */
    const run = [];
    for (const token of opening) if (Number(token.key) === (run.length + 1) * step) run.push(token);
    const areCounted = run.every(({ start }, i) =>
      tokens.some((each) =>
        isCount(each) && start < each.start && each.start < (run[i + 1]?.start ?? Infinity)
      )
    );
    // A single item is one only if its quantity follows at once: „1 4 Stk Lichtkuppel“.
    const isList = run.length > 1 || (run.length && isCount(tokens[tokens.indexOf(run[0]) + 1]));
    if (isList && areCounted) {
      return tokens.map((token) =>
        run.includes(token) ? { ...token, role: "break", value: "" } : token
      );
    }
  }
  return tokens;
}
