// The places that a postcode, a name or a key stands for. The twin of answers/_places.py.

import { clean, distinct } from "../shared/values.js";
import { joined, standsFor } from "./names.js";

/**
 * @import { Gazetteer } from "./gazetteer.js"
 * @import { Word } from "./names.js"
 * @import { Name, Place } from "./types.js"
 *
 * @typedef {object} Match
 * @property {Place} place
 * @property {"whole" | "stem" | "borough"} fit The full name; without its addition; or with a
 *   borough that we do not know.
 * @property {boolean} [isVillage]
 *
 * @typedef {object} Found
 * @property {Place[]} places All that the text may mean. None if there is a doubt.
 * @property {Place[]} others Its namesakes, or in a doubt the places to choose from.
 * @property {string} [doubt]
 */

const POSTCODE = /(^|\D)(?:\b(?:DE?|PLZ)[-: ]*)(\d{5})(?!\d)|(^|\D)(\d{5})(?!\d)/i;
const LOST_ZERO = /^[1-9]\d{3}(?= \p{L})/u; // a spreadsheet drops the zero of „01097 Dresden“
const UNLISTED = "Neuwerk ist eine Nordseeinsel. Bitte den Ort leeren, Windzone und Lage wählen.";

/** @type {(known: Gazetteer, typed: string) => Promise<Found>} */
export async function findPlaces(known, typed) {
  const text = clean(typed).replace(LOST_ZERO, "0$&");
  const unknown = { places: [], others: [], doubt: `„${text}“ ist nicht bekannt.` };
  if (/^\d{8}$/.test(text)) {
    const place = await known.withKey(text);
    return place ? { places: [place], others: [] } : unknown;
  }
  if (known.words(text).some((word) => known.index.roles[word.text] === "unlisted")) {
    return { ...unknown, doubt: UNLISTED };
  }
  const code = text.match(POSTCODE)?.[0].slice(-5);
  const words = known.words(text.replace(POSTCODE, "$1$3 "));
  const [matches, served] = await Promise.all([
    matchesOf(known, words),
    code ? known.withPostcode(code) : [],
  ]);
  const named = meant(matches);
  if (!code) {
    const others = distinct(matches.map((match) => match.place));
    return named.length
      ? { places: named, others: others.filter((place) => !named.includes(place)) }
      : unknown;
  }
  const both = words.length ? within(known, served, matches, words) : served;
  if (both.length) return { places: both, others: [] };
  const doubt = served.length
    ? `Postleitzahl und Name in „${text}“ passen nicht zusammen.`
    : `Die Postleitzahl ${code} ist nicht bekannt. Firmen und Postfächer haben oft eigene.`;
  return { places: [], others: distinct([...served, ...named]), doubt };
}

/**
 * A word such as „Stadt“ or „Kreis“ at either end says which kind of place is meant.
 * @type {(known: Gazetteer, words: Word[]) => Promise<Match[]>}
 */
async function matchesOf(known, words) {
  let found = await namedBy(known, words);
  const ends = [[words.slice(0, 1), words.slice(1)], [words.slice(-1), words.slice(0, -1)]];
  for (const [end, rest] of ends) {
    const role = known.index.roles[joined(end)];
    if (["title", "district"].includes(role) && found.every((match) => match.fit === "borough")) {
      const all = await namedBy(known, rest);
      found = all.filter((match) => match.place.isDistrict === (role === "district"));
    }
  }
  return found;
}

/**
 * Each stem that the words start with, and what follows it as its addition or a borough.
 * @type {(known: Gazetteer, words: Word[]) => Promise<Match[]>}
 */
async function namedBy(known, words) {
  /** @type {Match[]} */
  const found = [];
  const boroughs = [];
  for (let length = 1; length <= words.length; length += 1) {
    const tail = words.slice(length);
    for (const name of await known.withStem(joined(words.slice(0, length)))) {
      const { place, village } = name;
      const rest = afterAddition(known, name, tail);
      const fit = tail.length || !name.addition.length ? "whole" : "stem";
      if (!rest.length) found.push({ place, fit, isVillage: Boolean(village) });
      else if (!village && !place.isDistrict) boroughs.push({ place, rest });
    }
  }
  const village = found.find((match) => match.isVillage);
  for (const { place, rest } of boroughs) {
    const others = await known.withStem(joined(rest));
    if (others.some((name) => name.village && narrower(name.place, place))) {
      found.push({ place, fit: "whole" });
    } else if (village) {
      // „Hamburg Horn“ is on record under a neighbouring district.
      if (village.place.isDistrict) found.push({ place, fit: "borough" });
    } else if (rest.every((word) => word.joint === "hyphen")) {
      // „Emden-Borkum“ names a second municipality, which must not be passed over.
      const towns = others.filter((name) => !name.village && !name.place.isDistrict);
      for (const each of [{ place }, ...towns]) found.push({ place: each.place, fit: "borough" });
    }
  }
  return found;
}

/**
 * The words that neither the name's addition nor its district or state accounts for.
 * @type {(known: Gazetteer, name: Name, tail: Word[]) => Word[]}
 */
function afterAddition(known, name, tail) {
  const first = tail.findIndex((word, index) =>
    !(known.index.roles[word.text] === "district" && index + 1 < tail.length) &&
    !name.addition.some((official) => standsFor(word, official)) &&
    !name.place.district.words.includes(word.text)
  );
  return first < 0 ? [] : tail.slice(first);
}

/**
 * A city's exact name beats all others, a town's a village's, and a town its district.
 * @param {Match[]} matches
 */
function meant(matches) {
  const exact = matches.filter((m) => m.fit === "whole" && !m.isVillage).map((m) => m.place);
  const cities = exact.filter((place) => place.isCity);
  if (cities.length) return distinct(cities);
  const rest = exact.some((place) => !place.isDistrict)
    ? matches.filter((m) => !m.isVillage && m.fit !== "borough")
    : matches;
  const towns = rest.filter((m) => !m.isVillage && !m.place.isDistrict);
  /** @param {Match} m */
  const yields = (m) =>
    !m.isVillage && m.place.isDistrict && towns.some((t) => t.place.district === m.place.district);
  return distinct(rest.filter((m) => !yields(m)).map((m) => m.place));
}

/** The one that lies in the other, if either does. @type {(a: Place, b: Place) => Place | null} */
export function narrower(one, other) {
  if (one.district !== other.district) return null;
  return other.isDistrict || one === other ? one : one.isDistrict ? other : null;
}

/**
 * What a postcode and a name have in common. Beside a postcode, part of a name will do.
 * @type {(known: Gazetteer, served: Place[], matches: Match[], words: Word[]) => Place[]}
 */
function within(known, served, matches, words) {
  const near = matches.filter((m) => served.some((place) => narrower(m.place, place)));
  const both = meant(near).flatMap((one) => served.flatMap((other) => narrower(one, other) ?? []));
  return both.length ? distinct(both) : served.filter((place) => {
    const own = known.words(place.name).map((word) => word.text);
    return words.every((word) => own.includes(word.text));
  });
}
