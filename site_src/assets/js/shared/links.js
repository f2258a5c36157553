// Writes a link's parameters, and reads them back from what a messenger has left of them.
//
// Many inputs have a mild default, so a link that lost its end would give a wrong answer. Ours
// therefore stand between `begin=1` and `end=1`, and one that has only the first is refused.
// Addresses with neither, as released ones and those of other programs, are read as they are.

import { LABELS, UNSETTLED } from "./reading.js";
import { clean } from "./values.js";

/**
 * @import { Values } from "./reading.js"
 *
 * @typedef {Record<string, string | number | undefined>} Inputs
 * @typedef {{values: Values, fault: string}} Link There is no answer while it has a `fault`.
 */

/** These default to the mild case, so an empty value is a fault and does not count as left out. */
const WITH_A_DEFAULT = [
  ...["area", "building", "altitude", "large", "resistance", "flange", "part"],
  ...["roof_length", "roof_width", "x", "y", "turned", "parapet", "sheet_length"],
];
/** These may hold anything, even an address of their own. */
const FREE_TEXT = ["line", "back", "own_fastener"];
const KNOWN = [...Object.keys(LABELS), "back", "begin", "end"];
/** `&`, however often it was escaped for HTML or JSON, and a `?` or `;` in its place. */
const SEPARATOR = /(?:&|\\u0026)(?:(?:amp|#0*38|#x26)(?:;|%3B))*|[?;#](?=[\w-]+=)/i;
const CUT = "Der Link ist abgeschnitten. Bitte ganz kopieren, oder die Angaben neu eingeben.";

/** The parameters alone, without the empty ones. @param {Inputs} inputs */
export const toSearch = (inputs) =>
  String(
    new URLSearchParams(
      Object.entries(inputs).flatMap(([name, value]) =>
        `${value ?? ""}` ? [[name, `${value}`]] : []
      ),
    ),
  );

/** What follows the path in a link to these inputs. @param {Inputs} inputs */
export function writeLink(inputs) {
  const search = toSearch(inputs);
  return search && `?begin=1&${search}&end=1`;
}

/** Marks a postcode as `D-12345`, since five bare digits in a link are a district's key. */
export const placeInAddress = (/** @type {string} */ text) => text.replace(/^\d{5}$/, "D-$&");

/** A `%` that starts no escape stays as it is. @param {string} text */
const decoded = (text) => new URLSearchParams(`_=${text}`).get("_") ?? "";

/**
 * Splits a query into names and values. If it was escaped twice, a value holds further pairs.
 * @type {(text: string) => [string, string][]}
 */
const pairsIn = (text) =>
  text.split(SEPARATOR).filter(Boolean).flatMap((part) => {
    const [, key, written] = part.match(/^\??(.*?)(?:(?:=|%3D)(.*))?$/is) ?? [];
    const name = clean(decoded(key)).toLowerCase().replace(/[- ]/g, "_");
    const [value, ...rest] = FREE_TEXT.includes(name)
      ? [decoded(written ?? "")]
      : decoded(written ?? "").split(/[&?](?=[\w#;-]+=)/);
    return [[name, value], ...pairsIn(rest.map((each) => `&${each}`).join(""))];
  });

/** @type {(url: {search: string, hash: string}) => Link} */
export function readLink({ search, hash }) {
  const pairs = pairsIn(search + (hash.includes("=") ? hash : ""));
  /** @type {(name: string) => string[]} */
  const said = (name) => pairs.filter(([key]) => key === name).map(([, value]) => value);
  // A released address has no `end`, but may break off within a parameter's name.
  const last = search.match(/&([a-z_]+)$/)?.[1] ?? "";
  const breaksOff = last && WITH_A_DEFAULT.some((name) => name !== last && name.startsWith(last));
  if (!said("end")[0]?.startsWith("1") && (said("begin").length || breaksOff)) {
    return { values: {}, fault: CUT };
  }
  /** @type {Values} */
  const values = {};
  const faults = [];
  for (const name of new Set(pairs.map(([key]) => key))) {
    if (!KNOWN.includes(name) || name === "begin" || name === "end") continue;
    const [value, another] = new Set(said(name));
    const isEmpty = !value.trim() && WITH_A_DEFAULT.includes(name);
    const isUnclear = isEmpty || another !== undefined;
    if (isUnclear) {
      const what = another === undefined ? "ohne Wert" : "mit zwei Werten";
      faults.push(`Im Link steht „${LABELS[name] ?? name}“ ${what}.`);
    }
    values[name] = isUnclear ? UNSETTLED : value;
  }
  return { values, fault: faults.join(" ") };
}
