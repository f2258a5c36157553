// Reads a query. Sizes, zones and thicknesses are read as in the finder, and the rest is words.

import { readLine, vocabularyOf } from "../line/read.js";
import { lookUpWords, tokenize } from "../line/tokens.js";
import { clean, fold, sizeIn, sizeKey } from "../shared/values.js";

/**
 * @import { DomeData } from "../domes/types.js"
 * @import { Read } from "../line/findings.js"
 * @import { Values } from "../shared/reading.js"
 *
 * @typedef {Record<string, string[]>} Fields For each field of a tag, its values.
 *
 * @typedef {object} Word
 * @property {string} text
 * @property {"topic" | "value" | "dome" | "idle"} kind Only a topic must be on a page.
 * @property {string} [usual] What our pages call it.
 *
 * @typedef {object} Query
 * @property {Fields} wanted
 * @property {Word[]} words
 * @property {Values} values What the finder would make of it.
 * @property {Read["lead"]} lead Another finder, if the query is about its subject.
 * @property {boolean} mayNamePlace With a word that is also a town, as „Halle“ is.
 * @property {boolean} hasWindCase Whether a table of one wind case can answer it.
 */

const MEASURES = ["number", "unit", "times", "slash", "dash"];
const IDLE = ["filler", "one", "on", "break", "bound"];
export const DOME = "lichtkuppel";
/** By a word's role or value. @type {Record<string, string>} */
const USUAL = { dome: DOME, steel: "trapez" };
// What the tables of one wind case assume.
const ASSUMED = { area: "H", building: "closed", altitude: "", place: "" };

/** @param {string} text */
export const wordsOf = (text) => text.split(/[\s\-/]+/).map(fold).filter(Boolean);

/** @param {string} text */
const number = (text) => Number(text.replace(",", "."));

/** @type {(data: DomeData, listed: Fields, typed: string) => Promise<Query>} */
export async function readQuery(data, listed, typed) {
  const { profiles, rest } = takeProfiles(listed.profile ?? [], clean(typed));
  const read = await readLine(data, rest);
  const wanted = wantedFields(data, listed, read.values);
  if (profiles.length) wanted.profile = profiles;
  const tokens = lookUpWords(await vocabularyOf(), tokenize(rest));
  const words = tokens
    .filter(({ role }) => !MEASURES.includes(role))
    // A compound has a token for each of its parts.
    .filter(({ start }, index, all) => start !== all[index + 1]?.start)
    .flatMap(({ role, value, start, end }) =>
      wordsOf(rest.slice(start, end)).map((text) => ({
        text,
        kind: kindOf(role),
        usual: USUAL[role] ?? USUAL[value],
      }))
    )
    .filter(({ text }) => text.length > 1);
  const mayNamePlace = read.offers.length > 0;
  const { values, lead } = read;
  return { wanted, words, values, lead, mayNamePlace, hasWindCase: hasWindCase(read) };
}

/** @type {(role: string) => Word["kind"]} */
function kindOf(role) {
  if (role === "substrate" || role === "terrain") return "value";
  if (role === "dome") return role;
  return IDLE.includes(role) || role.startsWith("label") ? "idle" : "topic";
}

/** It is whole, and nothing in the query speaks against it. @param {Read} read */
function hasWindCase({ values, questions, leftovers }) {
  return Boolean(values.zone && values.height && (values.terrain || values.zone === "1")) &&
    Object.entries(ASSUMED).every(([field, usual]) => (values[field] ?? usual) === usual) &&
    !questions.length && !leftovers.some((text) => /\d/.test(text));
}

/**
 * „SP 45/150“ would otherwise read as a dome's size.
 * @type {(ids: string[], query: string) => {profiles: string[], rest: string}}
 */
function takeProfiles(ids, query) {
  const profiles = [];
  let rest = query;
  for (const id of ids) {
    const [, letters, first, second] = id.match(/^([a-z]+)-?(\d+)(?:-(\d+))?/) ?? [];
    const pattern = letters &&
      new RegExp(String.raw`\b${letters}[ -]?${first}(?: ?[/ x-] ?${second})?(?!\d)`, "i");
    if (pattern && pattern.test(query)) {
      profiles.push(id);
      rest = clean(query.replace(pattern, " "));
    }
  }
  return { profiles, rest };
}

/** @type {(data: DomeData, listed: Fields, values: Values) => Fields} */
function wantedFields({ site, bases, sizes }, listed, values) {
  const { zone, terrain, height, size, substrate, thickness } = values;
  const asked = sizeIn(size ?? "");
  const mm = number(thickness ?? "");
  const isListed = listed.thickness?.map(Number).includes(mm);
  const thinner = bases.findLast((base) => base.thickness && base.thickness <= mm)?.thickness;
  const wanted = {
    zone,
    terrain,
    substrate,
    height: height && (site.cases.find((each) => number(height) <= each.height)?.height ?? height),
    thickness: mm && (isListed && substrate !== "steel" ? mm : thinner ?? mm),
    size: asked && sizes[sizeKey(asked)]?.listed && sizeKey(asked),
  };
  return Object.fromEntries(
    Object.entries(wanted).flatMap(([name, value]) => value ? [[name, [`${value}`]]] : []),
  );
}
