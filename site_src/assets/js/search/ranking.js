// Ranks pages for the search. Sizes, zones and thicknesses are read as in the finder, and matched
// against each page's `field:value` tags. Other words are looked for in tags, titles and text.

import { readLine, vocabularyOf } from "../line/read.js";
import { lookUpWords, tokenize } from "../line/tokens.js";
import { clean, distinct, fold, sizeIn, sizeKey } from "../shared/values.js";
import { isSlip } from "../site/suggestions.js";

/**
 * @import { DomeData } from "../domes/types.js"
 * @import { Values } from "../shared/reading.js"
 *
 * @typedef {{location: string, title: string, tags: string[], text: string}} Doc
 * @typedef {{location: string, title: string}} Hit
 * @typedef {Record<string, string[]>} Fields
 * @typedef {{doc: Doc, fields: Fields, tags: string[], title: string[], text: string[]}} Page
 * @typedef {{text: string, idle: boolean}} Word An idle one, such as „auf“, may be missing.
 */

const POINTS = { field: 100, inTable: 60, tag: 80, title: 50, text: 5, unasked: -10, profile: -50 };
const MOST_RESULTS = 40;
const READ = ["number", "substrate", "terrain", "unit", "times", "label before", "slash", "dash"];
const IDLE = ["filler", "one", "on", "break", "dome", "bound", "label", "label after"];

/** @param {string} text */
const wordsOf = (text) => text.split(/[\s\-/]+/).map(fold).filter(Boolean);

/** @param {string} word */
const stem = (word) => (word.length > 5 ? word.replace(/(?:ern|en|er|e|n|s)$/, "") : word);

/** @param {string} text */
const number = (text) => Number(text.replace(",", "."));

/** @param {Doc} doc @returns {Page} */
function pageOf(doc) {
  /** @type {Fields} */
  const fields = {};
  for (const [field, value] of doc.tags.map((tag) => tag.split(":"))) {
    if (value) (fields[field] ??= []).push(value);
  }
  const tags = doc.tags.filter((tag) => !tag.includes(":")).map(fold);
  return { doc, fields, tags, title: wordsOf(doc.title), text: wordsOf(doc.text) };
}

export class Search {
  /** @param {Doc[]} docs @param {DomeData} data */
  constructor(docs, data) {
    this.data = data;
    this.pages = docs.map(pageOf);
    this.profiles = distinct(this.pages.flatMap((page) => page.fields.profile ?? []));
    this.keywords = distinct(this.pages.flatMap((page) => [...page.tags, ...page.title]));
  }

  /** @type {(query: string) => Promise<Hit[]>} */
  async find(query) {
    const { profiles, rest } = this.takeProfile(clean(query));
    const { values } = await readLine(this.data, rest);
    const words = lookUpWords(await vocabularyOf(), tokenize(rest))
      .filter(({ role, value }) => !READ.includes(role) && value !== "round")
      .flatMap(({ role, start, end }) =>
        wordsOf(rest.slice(start, end)).map((word) => (
          { text: this.corrected(word), idle: IDLE.includes(role) }
        ))
      );
    const wanted = this.wantedFields(values, profiles);
    const scored = this.pages
      // Without a wind zone, a table of one would be a guess, and the first is the mildest.
      .filter(({ fields }) => wanted.zone || !fields.zone)
      .filter(({ fields }) => !fields.terrain || this.settles(fields, wanted))
      .map((page) => ({ page, ...score(page, wanted, words) }))
      .filter((result) => result.hits);
    const fewest = Math.min(...scored.map((result) => result.lacking));
    const depth = (/** @type {Page} */ page) => page.doc.location.split("/").length;
    const results = scored
      .filter((result) => result.lacking === fewest)
      .sort((a, b) => b.points - a.points || depth(a.page) - depth(b.page))
      .slice(0, MOST_RESULTS)
      .map(({ page }) => ({
        location: page.doc.location + anchor(page, wanted),
        title: page.doc.title,
      }));

    // Only the finder knows places, sizes that have no page, and how to ask for the wind.
    const finder = { location: `?line=${encodeURIComponent(query)}`, title: `Im Finder: ${query}` };
    const isPlace = values.place && (fewest || !results.length);
    const lacksWind = !words.some((word) => !word.idle) && !wanted.size &&
      !scored.some(({ page }) => page.fields.terrain) && Object.keys(values).length;
    if (profiles.length) return results;
    if (isPlace || lacksWind || (values.size && !wanted.size)) results.unshift(finder);
    else if (wanted.size) results.splice(1, 0, finder);
    return results;
  }

  /** Whether the query names a page's whole wind case. @type {(own: Fields, wanted: Fields) => boolean} */
  settles(own, wanted) {
    return Boolean(wanted.height && (wanted.terrain || own.zone[0] === "1"));
  }

  /** A word that no page has may be a slip for a keyword: „Lichtkupel“. @param {string} word */
  corrected(word) {
    const has = (/** @type {string} */ other) => other.includes(stem(word));
    if (word.length < 6 || this.keywords.some(has) || this.pages.some((p) => p.text.some(has))) {
      return word;
    }
    return this.keywords.find((keyword) => isSlip(stem(word), stem(keyword), 1)) ?? word;
  }

  /** „SP 45/150“ would otherwise read as a dome's size. @param {string} query */
  takeProfile(query) {
    const profiles = [];
    let rest = query;
    for (const id of this.profiles) {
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

  /** For each field, the values that a page's tag may have. @type {(values: Values, profiles: string[]) => Fields} */
  wantedFields({ zone, terrain, height, size, substrate, thickness }, profiles) {
    const { site, decks, sizes } = this.data;
    const asked = sizeIn(size ?? "");
    const mm = number(thickness ?? "");
    const isListed = this.pages.some((page) => page.fields.thickness?.map(Number).includes(mm));
    const thinner = decks.findLast((deck) => deck.thickness && deck.thickness <= mm)?.thickness;
    const wanted = {
      zone,
      terrain,
      substrate,
      height: height &&
        (site.cases.find((each) => number(height) <= each.height)?.height ?? height),
      thickness: mm && (isListed && substrate !== "steel" ? mm : thinner ?? mm),
      size: asked && sizes[sizeKey(asked)]?.listed && sizeKey(asked),
    };
    const fields = Object.entries(wanted).flatMap(([name, value]) =>
      value ? [[name, [`${value}`]]] : []
    );
    return Object.fromEntries(profiles.length ? [...fields, ["profile", profiles]] : fields);
  }
}

/**
 * `hits` is 0 for a page that contradicts the query, and `lacking` counts the words that it lacks.
 * @type {(page: Page, wanted: Fields, words: Word[]) => {points: number, hits: number, lacking: number}}
 */
function score(page, wanted, words) {
  let [points, hits, lacking] = [0, 0, 0];
  for (const [field, values] of Object.entries(wanted)) {
    const own = page.fields[field];
    const agrees = own?.some((a) => values.some((b) => a === b || Number(a) === Number(b)));
    if (own ? !agrees : field === "profile") return { points, hits: 0, lacking };
    const gained = own ? POINTS.field : field === "size" && page.fields.sizes ? POINTS.inTable : 0;
    points += gained;
    hits += Number(gained > 0);
  }
  for (
    const field of Object.keys(page.fields).filter((name) => !wanted[name] && name !== "sizes")
  ) {
    points += field === "profile" ? POINTS.profile : POINTS.unasked;
  }
  for (const { text, idle } of words) {
    // Beside sizes and zones, a word such as „Lichtkuppel“ or „auf“ should not lead away from them.
    if (idle && Object.keys(wanted).length) continue;
    const root = stem(text);
    const starts = (/** @type {string} */ other) => other.startsWith(root);
    const inText = page.text.filter((w) => starts(w) || (root.length > 3 && w.includes(root)));
    const gained = Number(page.tags.some(starts)) * POINTS.tag +
      Number(page.title.some(starts)) * POINTS.title + Math.min(inText.length, 4) * POINTS.text;
    points += gained;
    hits += Number(gained > 0);
    lacking += Number(!gained && !idle);
  }
  return { points, hits, lacking };
}

/** @type {(page: Page, wanted: Fields) => string} */
function anchor({ fields }, { size, thickness }) {
  if (size && fields.sizes) return `#${size}`;
  const hundredths = thickness && fields.profile && fields.thickness && Number(thickness[0]) * 100;
  return hundredths ? `#t${String(Math.round(hundredths)).padStart(3, "0")}` : "";
}
