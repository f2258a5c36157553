// Ranks pages for the header's search. Sizes, zones and thicknesses are read as in the finder, and
// matched against each page's `field:value` tags. Other words are looked for in tags, titles and text.

import { Places } from "../site/places.js";
import { FILLERS, readLine, readValues } from "../line/query.js";
import { fold, parseSize, sizeKey } from "../shared/values.js";

const POINTS = {
  field: 100,
  inTable: 60,
  tag: 80,
  title: 50,
  text: 5,
  unasked: -10,
  unaskedProfile: -50,
};
const MOST_RESULTS = 40;

const wordsOf = (text) =>
  text
    .replace(/<[^>]*>|&\w+;/g, " ")
    .split(/[\s\-/]+/)
    .map(fold)
    .filter(Boolean);
const stem = (word) => (word.length > 5 ? word.replace(/(?:ern|en|er|e|n|s)$/, "") : word);
const escape = (text) => text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

export class Search {
  constructor(docs, data) {
    this.data = data;
    this.places = new Places(data);
    this.pages = docs
      .filter((doc) => !doc.location.includes("#"))
      .map((doc) => {
        const fields = {};
        const tags = doc.tags ?? [];
        for (const [field, value] of tags.map((tag) => tag.split(":"))) {
          if (value) (fields[field] ??= []).push(value);
        }
        const sections = docs.filter((each) => each.location.startsWith(`${doc.location}#`));
        return {
          doc,
          fields,
          tags: tags.filter((tag) => !tag.includes(":")).map(fold),
          title: wordsOf(doc.title),
          text: wordsOf([doc, ...sections].map((each) => `${each.title} ${each.text}`).join(" ")),
        };
      });
    this.profiles = [...new Set(this.pages.flatMap((page) => page.fields.profile ?? []))];
  }

  /** Returns results in the form that the theme shows. */
  find(query) {
    const { profiles, rest } = this.takeProfile(query);
    const { values, runs } = readValues(this.data, rest);
    const wanted = this.wantedFields(values, profiles);
    const words = wordsOf(runs.flat().join(" "));
    const scored = this.pages
      .map((page) => ({ page, ...score(page, wanted, words) }))
      .filter((r) => r.hits);
    const fewest = Math.min(...scored.map((result) => result.lacking));
    const depth = ({ page }) => page.doc.location.split("/").length;
    const results = scored
      .filter((result) => result.lacking === fewest)
      .sort((a, b) => b.points - a.points || depth(a) - depth(b))
      .slice(0, MOST_RESULTS)
      .map(({ page }) => ({
        location: page.doc.location + anchor(page, wanted),
        title: page.doc.title,
      }));

    // Only the finder knows places, and sizes that have no page.
    const size = wanted.size?.[0];
    const place = !profiles.length &&
      (fewest || !results.length) &&
      readLine(this.data, this.places, rest).place;
    const finder = {
      location: `?line=${encodeURIComponent(query)}`,
      title: `Im Finder: ${escape(query)}`,
    };
    if (place || (values.size && !size)) results.unshift(finder);
    else if (size) results.splice(1, 0, finder);
    return results.map((result) => [{ ...result, text: "", score: 1, terms: {} }]);
  }

  /** „SP 45/150“ would otherwise read as a dome's size. */
  takeProfile(query) {
    let [profiles, rest] = [[], query];
    for (const id of this.profiles) {
      const [, letters, first, second] = id.match(/^([a-z]+)-?(\d+)(?:-(\d+))?/) ?? [];
      const pattern = letters &&
        new RegExp(String.raw`\b${letters}[ -]?${first}(?: ?[/ x-] ?${second})?(?!\d)`, "i");
      if (pattern?.test(query)) {
        profiles.push(id);
        rest = query.replace(pattern, " ");
      }
    }
    return { profiles, rest };
  }

  /** For each field, the values that a page's tag may have. */
  wantedFields({ zone, terrain, height, size, substrate, thickness }, profiles) {
    const { data } = this;
    const number = (text) => Number(text.replace(",", "."));
    const wanted = { zone, terrain, substrate };
    if (height) {
      wanted.height = data.cases.find((each) => number(height) <= each.height)?.height ?? height;
    }
    if (thickness) {
      const deck = data.decks.findLast(
        (each) => each.thickness && each.thickness <= number(thickness),
      );
      const isListed = this.pages.some((page) =>
        page.fields.thickness?.map(Number).includes(number(thickness))
      );
      wanted.thickness = isListed && substrate !== "steel"
        ? number(thickness)
        : (deck?.thickness ?? thickness);
    }
    try {
      const asked = parseSize(size ?? "");
      if (data.sizes[sizeKey(asked)]?.listed) wanted.size = sizeKey(asked);
    } catch {
      // The finder says what is wrong with it.
    }
    const fields = Object.entries(wanted)
      .filter(([, value]) => value)
      .map(([field, value]) => [field, [String(value)]]);
    return Object.fromEntries(profiles.length ? [...fields, ["profile", profiles]] : fields);
  }
}

/** `hits` is 0 for a page that contradicts the query, and `lacking` counts the words it lacks. */
function score(page, wanted, words) {
  let [points, hits, lacking] = [0, 0, 0];
  const same = (a, b) => a === b || Number(a) === Number(b);
  for (const [field, values] of Object.entries(wanted)) {
    const own = page.fields[field];
    if (own && !own.some((value) => values.some((other) => same(value, other)))) return { hits: 0 };
    if (field === "profile" && !own) return { hits: 0 };
    const gained = own ? POINTS.field : field === "size" && page.fields.sizes ? POINTS.inTable : 0;
    points += gained;
    hits += gained > 0;
  }
  for (
    const field of Object.keys(page.fields).filter(
      (name) => !wanted[name] && name !== "sizes",
    )
  ) {
    points += field === "profile" ? POINTS.unaskedProfile : POINTS.unasked;
  }
  for (const word of words) {
    const root = stem(word);
    const starts = (other) => other.startsWith(root);
    const inText = page.text.filter(
      (other) => starts(other) || (root.length > 3 && other.includes(root)),
    ).length;
    const gained = page.tags.some(starts) * POINTS.tag +
      page.title.some(starts) * POINTS.title +
      Math.min(inText, 4) * POINTS.text;
    // Beside sizes and zones, a word such as „Lichtkuppel“ or „auf“ should not lead away from them.
    if (FILLERS.has(word) && Object.keys(wanted).length) continue;
    points += gained;
    hits += gained > 0;
    lacking += !gained && !FILLERS.has(word);
  }
  return { points, hits, lacking };
}

function anchor(page, wanted) {
  if (wanted.size && page.fields.sizes) return `#${wanted.size}`;
  if (wanted.thickness && page.fields.profile && page.fields.thickness) {
    return `#t${String(Math.round(wanted.thickness[0] * 100)).padStart(3, "0")}`;
  }
  return "";
}
