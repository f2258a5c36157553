// Ranks pages for a query. Its fields are matched against each page's `field:value` tags, and its
// words are looked for in the other tags, the title and the text.

import { distinct, fold } from "../shared/values.js";
import { isSlip } from "../site/suggestions.js";
import { DOME, readQuery, wordsOf } from "./query.js";

/**
 * @import { DomeData } from "../domes/types.js"
 * @import { Fields, Query, Word } from "./query.js"
 *
 * @typedef {{path: string, title: string, tags: string[], text: string[]}} Entry What generator/render/_search.py writes.
 * @typedef {{entry: Entry, fields: Fields, tags: string[], title: string[], text: string[]}} Page
 * @typedef {{path: string, title: string, detail: string}} Hit
 *
 * @typedef {object} Match
 * @property {Page} page
 * @property {number} points
 * @property {number} lacking How many of the query's topics the page lacks.
 * @property {boolean} isAbout Whether a tag or the title names a topic or a value.
 */

const POINTS = {
  field: 100,
  inTable: 60,
  tag: 80,
  wholeTag: 20,
  title: 50,
  text: 5,
  unasked: -10,
  profile: -50,
};
const MOST_MENTIONS = 4;
const MOST_RESULTS = 20;
const LONGEST_DETAIL = 110;
const SHORTEST_SLIP = 6;
const FINDER = {
  path: "",
  title: "Lichtkuppel befestigen",
  detail: "Der Finder nennt Schraubenzahl und Abstand.",
};

/** @param {string} word */
const stem = (word) => (word.length > 5 ? word.replace(/(?:ern|en|er|e|n|s)$/, "") : word);

/** A longer word also counts inside a compound. @type {(root: string) => (word: string) => boolean} */
const mentions = (root) => (word) => root.length > 3 ? word.includes(root) : word.startsWith(root);

/** @param {string[]} tags */
function fieldsOf(tags) {
  /** @type {Fields} */
  const fields = {};
  for (const [field, value] of tags.map((tag) => tag.split(":"))) {
    if (value) (fields[field] ??= []).push(value);
  }
  return fields;
}

/** @type {(entry: Entry) => Page} */
const pageOf = (entry) => ({
  entry,
  fields: fieldsOf(entry.tags),
  tags: entry.tags.filter((tag) => !tag.includes(":")).map(fold),
  title: wordsOf(entry.title),
  text: entry.text.flatMap(wordsOf),
});

export class Search {
  /** @param {Entry[]} entries @param {DomeData} data */
  constructor(entries, data) {
    this.data = data;
    this.pages = entries.map(pageOf);
    this.listed = fieldsOf(distinct(entries.flatMap((entry) => entry.tags)));
    this.keywords = distinct(this.pages.flatMap((page) => [...page.tags, ...page.title]));
    this.words = distinct([...this.keywords, ...this.pages.flatMap((page) => page.text)]);
  }

  /** @type {(typed: string) => Promise<Hit[]>} */
  async find(typed) {
    const query = await readQuery(this.data, this.listed, typed);
    // A real place is no slip: Hersbruck is not to become a keyword.
    query.words = query.words.map((word) => query.values.place ? word : this.corrected(word));
    const all = this.pages.flatMap((page) => match(page, query) ?? []);
    const fewest = Math.min(...all.map((each) => each.lacking));
    const depth = (/** @type {Match} */ { page }) => page.entry.path.split("/").length;
    const matches = all
      .filter((each) => each.lacking === fewest)
      .sort((a, b) => b.points - a.points || depth(a) - depth(b))
      .slice(0, MOST_RESULTS);
    const hits = matches.map(({ page }) => hitOf(page, query));
    const rank = finderRank(query, matches[0]);
    if (rank === undefined) return hits;
    const others = hits.filter((hit) => hit.path);
    others.splice(rank, 0, finderHit(typed, query));
    return others;
  }

  /**
   * A word that no page has may be a slip for a keyword, „Lichtkupel“, or start with one,
   * „Windzonenkarte“.
   * @type {(word: Word) => Word}
   */
  corrected(word) {
    const root = stem(word.text);
    if (word.kind !== "topic" || word.text.length < SHORTEST_SLIP) return word;
    if (this.words.some(mentions(root))) return word;
    const text = this.keywords.find((keyword) => isSlip(root, stem(keyword), 1)) ??
      this.keywords.find((keyword) =>
        keyword.length >= SHORTEST_SLIP && root.startsWith(keyword)
      ) ?? word.text;
    return { text, kind: stem(text) === DOME ? "dome" : "topic" };
  }
}

/**
 * Nothing for a page that contradicts the query, or has no part of it. A table of one wind needs
 * that wind to be named: otherwise it would be a guess, and the first one is the mildest.
 * @type {(page: Page, query: Query) => Match | undefined}
 */
function match(page, { wanted, words, hasWindCase }) {
  const { fields } = page;
  if ((fields.zone && !wanted.zone) || (fields.terrain && !hasWindCase)) return;
  if ((wanted.profile && !fields.profile) || (fields.size && !wanted.size)) return;
  let [points, lacking, isAbout] = [0, 0, false];
  for (const [field, values] of Object.entries(wanted)) {
    const own = fields[field];
    if (own && !own.some((a) => values.some((b) => a === b || Number(a) === Number(b)))) return;
    points += own ? POINTS.field : field === "size" && fields.sizes ? POINTS.inTable : 0;
  }
  // Beside anything more telling, a word such as „Lichtkuppel“ or „auf“ should not lead away.
  const isTelling = (/** @type {Word} */ { kind }) => kind === "topic" || kind === "value";
  const isVague = !words.some(isTelling) && !Object.keys(wanted).length;
  for (const { text, kind, usual } of isVague ? words : words.filter(isTelling)) {
    const root = stem(text);
    const starts = (/** @type {string} */ other) =>
      other.startsWith(root) || other.startsWith(usual ?? root);
    const named = Number(page.tags.some(starts)) * POINTS.tag +
      Number(page.tags.some((tag) => stem(tag) === root)) * POINTS.wholeTag +
      Number(page.title.some(starts)) * POINTS.title;
    const mentioned = Math.min(page.text.filter(mentions(root)).length, MOST_MENTIONS);
    points += named + mentioned * POINTS.text;
    lacking += Number(!named && !mentioned && kind === "topic");
    isAbout ||= named > 0 && kind !== "dome";
  }
  if (!points || (fields.terrain && lacking)) return;
  if (fields.profile && fields.zone && !wanted.profile && !isAbout) return;
  for (const field of Object.keys(fields).filter((name) => !wanted[name] && name !== "sizes")) {
    points += field === "profile" ? POINTS.profile : POINTS.unasked;
  }
  return { page, points, lacking, isAbout };
}

/**
 * Where the dome finder stands among the results, if at all. Only it knows places and sizes that
 * have no page, and only it can ask for the wind.
 * @type {(query: Query, best?: Match) => number | undefined}
 */
function finderRank({ wanted, words, values, mayNamePlace }, best) {
  const given = Object.keys(values).length;
  const namesDome = words.some(({ kind }) => kind === "dome");
  if (wanted.profile || !(given || namesDome || mayNamePlace)) return;
  if (!best || (values.size && !wanted.size)) return 0;
  const { terrain, size } = best.page.fields;
  if (terrain || (size && given === 1)) return 1;
  const isDomeJob = namesDome || values.size || (values.substrate && given > 1);
  return best.isAbout && !isDomeJob ? 1 : 0;
}

/** @type {(typed: string, query: Query) => Hit} */
function finderHit(typed, { values, words, lead }) {
  if (!Object.keys(values).length && words.length === 1 && words[0].kind === "dome") return FINDER;
  const title = lead?.label ?? FINDER.title;
  return { title, path: `?line=${encodeURIComponent(typed)}`, detail: `Im Finder: ${typed}` };
}

/** @type {(page: Page, query: Query) => Hit} */
function hitOf(page, { wanted, words }) {
  const { path, title, text } = page.entry;
  if (path === FINDER.path) return FINDER;
  const roots = words.filter(({ kind }) => kind !== "idle").map((word) => stem(word.text));
  const sentences = text.flatMap((paragraph) => paragraph.split(/\. (?=[A-ZÄÖÜ„])/));
  const has = (/** @type {string} */ each) => roots.some((r) => wordsOf(each).some(mentions(r)));
  const sentence = sentences.find(has) ?? sentences[0] ?? "";
  const detail = sentence.length > LONGEST_DETAIL
    ? `${sentence.slice(0, sentence.lastIndexOf(" ", LONGEST_DETAIL))} …`
    : sentence;
  return { path: path + anchor(page, wanted), title, detail };
}

/** @type {(page: Page, wanted: Fields) => string} */
function anchor({ fields }, { size, thickness }) {
  if (size && fields.sizes) return `#${size}`;
  const hundredths = thickness && fields.profile && fields.thickness && Number(thickness[0]) * 100;
  return hundredths ? `#t${String(Math.round(hundredths)).padStart(3, "0")}` : "";
}
