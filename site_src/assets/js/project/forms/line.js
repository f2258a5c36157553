// A line in an item's form. The finder's reader takes it, once a grid of parts is set aside.

import { once } from "../../shared/data.js";
import { KIND_NAMES } from "../results.js";

/** @import { Form } from "./editor.js" */

const NUMERALS = [
  "eine",
  "zwei",
  "drei",
  "vier",
  "fünf",
  "sechs",
  "sieben",
  "acht",
  "neun",
  "zehn",
];
// Below 30, since from there on two numbers are a size in cm.
const COUNT = `([12]?\\d|${NUMERALS.join("|")})`;
/** „2 Reihen je 4“, and „2x4 Kuppeln“. */
const GRIDS = [
  new RegExp(
    `(?:^|\\s)${COUNT} Reihen? (?:(?:je|à|a|mit|zu|von) )+${COUNT}(?: St(?:ück|k)?\\.?)?(?=\\s|$)`,
    "i",
  ),
  new RegExp(`(?:^|\\s)${COUNT} ?[x×] ?${COUNT}(?= (?:Licht)?kuppeln .*\\d ?[x×/] ?\\d)`, "i"),
];
const reader = once(() => import("../../line/read.js"));

/** @param {string} text */
const countIn = (text) => NUMERALS.indexOf(text.toLowerCase()) + 1 || Number(text);

/** A line about a strip stays here, where the finder would send it on. @type {NonNullable<Form["readLine"]>} */
export async function readLine(data, typed) {
  const [grid, ...counts] = GRIDS.map((each) => typed.match(each)).find(Boolean) ?? [];
  const [rows, columns] = counts.map(countIn);
  const text = grid ? typed.replace(grid, ` ${rows * columns} Stück`) : typed;
  const { lead, ...read } = await (await reader()).readLine(data, text);
  if (lead && lead.path !== "lichtbaender/") return { ...read, leftovers: [typed] };
  const kind = lead ? "strip" : read.values.size && "dome";
  const values = {
    ...kind && { kind },
    ...read.values,
    ...lead?.values,
    ...grid && { rows: `${rows}` },
  };
  const building = `Gebäude ${data.site.buildings[read.values.building]?.label ?? "ohne Regel"}`;
  const labels = { ...read.labels, kind: KIND_NAMES[kind], rows: `${rows} Reihen`, building };
  return { ...read, values, labels, offers: [] };
}
