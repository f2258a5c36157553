// From a place, a zone and a height to the wind case. The twin of generator/answers/_site.py.

import { once } from "../shared/data.js";
import { LABELS } from "../shared/reading.js";
import {
  comma,
  fold,
  Invalid,
  messageOf,
  parseNumber,
  withoutThousands,
} from "../shared/values.js";
import { Gazetteer } from "./gazetteer.js";
import * as locate from "./locate.js";
import * as places from "./places.js";
import * as suggestions from "./suggestions.js";

/**
 * @import { Reading, Values } from "../shared/reading.js"
 * @import { Located } from "./locate.js"
 * @import { SiteData, WindCase } from "./types.js"
 *
 * @typedef {object} Site
 * @property {WindCase} wind
 * @property {number} height As given, and so is `altitude`.
 * @property {number} [altitude]
 * @property {string} building
 * @property {Located} [located]
 */

export const SITE_FIELDS = ["place", "zone", "terrain", "height", "altitude", "building"];
const ASK = "Bitte einen Tragwerksplaner fragen.";
/** @type {WeakMap<object, Map<string, string>>} */
const folded = new WeakMap();

/** Opens the gazetteer when a place is first needed, and gives it with the functions on places. */
export const openPlaces = once(async () => (
  { known: await Gazetteer.open(), ...locate, ...places, ...suggestions }
));

/**
 * The public name of a field's value, by any of its words: „Gasbeton“ is `aerated-concrete`.
 * @type {(data: SiteData, field: string, text: string) => string | undefined}
 */
export function canonical(data, field, text) {
  if (field === "zone") return text.match(/^(?:wz|(?:wind ?)?(?:last)?zone)? ?([1-4])$/i)?.[1];
  const options = data.synonyms[field] ?? {};
  if (Object.hasOwn(options, text)) return text;
  return namesByWord(options).get(fold(text));
}

/** Each input asks for several names, so a field's words are folded only once. */
function namesByWord(/** @type {Record<string, string[]>} */ options) {
  const kept = folded.get(options);
  if (kept) return kept;
  /** @type {Map<string, string>} */
  const names = new Map();
  for (const [name, words] of Object.entries(options)) {
    for (const key of [name, ...words].map(fold)) if (!names.has(key)) names.set(key, name);
  }
  folded.set(options, names);
  return names;
}

/**
 * A parser for a field with fixed values.
 * @type {(data: SiteData, field: string) => (text: string) => string}
 */
export const oneOf = (data, field) => (text) => {
  const name = canonical(data, field, text);
  if (name) return name;
  const reason = data.excluded[canonical(data, "excluded", text) ?? ""];
  throw new Invalid(reason ?? `${LABELS[field]}: „${text}“ gibt es nicht.`);
};

/** @type {(data: SiteData, reading: Reading) => Promise<Site | undefined>} */
export async function readSite(data, reading) {
  const given = {
    zone: reading.optional("zone", (text) => Number(oneOf(data, "zone")(text))),
    terrain: reading.optional("terrain", oneOf(data, "terrain")),
    altitude: reading.optional("altitude", (text) => parseAltitude(data, text)),
  };
  let located;
  if (reading.text("place")) {
    try {
      located = await (await openPlaces()).locate(data, reading, given);
    } catch (error) {
      reading.errors.place = messageOf(error);
    }
  } else {
    if (!reading.text("zone")) reading.missing.push("place");
    if (given.zone === 1) reading.shown.terrain = given.terrain ??= "inland"; // it has no coast
    else if (!reading.text("terrain")) reading.missing.push("terrain");
  }
  const { zone, terrain } = located ?? given;
  const cases = data.cases.filter((each) => each.zone === zone && each.terrain === terrain);
  if (zone && terrain && !cases.length) {
    const { label } = data.terrains[terrain];
    reading.errors.terrain = `In Windzone ${zone} gibt es die Lage „${label}“ nicht.`;
  }
  const height = reading.required(
    "height",
    (text) => parseHeight(cases.length ? cases : data.cases, text),
  );
  const building = reading.optional("building", oneOf(data, "building")) ?? "closed";
  const { altitude = data.usualAltitude } = given;
  const highest = Math.max(...(cases.length ? cases : data.cases).map((each) => each.altitude));
  if (altitude > highest) {
    reading.errors.altitude = `Über ${highest} m Geländehöhe gibt es hier keinen Wert. ${ASK}`;
  }
  const wind = cases.find((each) => Number(height) <= each.height && altitude <= each.altitude);
  return wind && height ? { wind, height, altitude: given.altitude, building, located } : undefined;
}

/** @type {(cases: WindCase[], text: string) => number} */
function parseHeight(cases, text) {
  const height = parseNumber(text, "m");
  const top = Math.max(...cases.map((each) => each.height));
  if (height <= 0) throw new Invalid("Die Gebäudehöhe muss größer als 0 sein.");
  if (height > top) throw new Invalid(`Über ${top} m Gebäudehöhe gibt es hier keinen Wert. ${ASK}`);
  return height;
}

/** @type {(data: SiteData, text: string) => number} */
function parseAltitude(data, text) {
  const exceeded = text.match(/^(?:über|>) ?(\d+)(?: ?m)?$/i)?.[1];
  if (exceeded) {
    const isBeyond = data.cases.every((each) => each.altitude <= Number(exceeded));
    throw new Invalid(
      isBeyond
        ? `Über ${exceeded} m Geländehöhe gibt es hier keinen Wert. ${ASK}`
        : `Über ${exceeded} m kommt es auf die genaue Geländehöhe an. Bitte als Zahl eingeben.`,
    );
  }
  const bare = text.replace(/^bis | ?(?:ü(?:ber)?\.? ?)?NH?N$/gi, "");
  const altitude = parseNumber(withoutThousands(bare), "m");
  if (altitude >= data.lowestAltitude) return altitude;
  throw new Invalid(`${comma(altitude)} m liegt tiefer als jedes Land in Deutschland.`);
}

/** A roof deck and a wall have no answer on an open building. @type {(data: SiteData, reading: Reading) => void} */
export function refuseOpen(data, reading) {
  if (canonical(data, "building", reading.text("building")) !== "open") return;
  reading.errors.building = `Für Bleche an einem offenen Gebäude gibt es hier keinen Wert. ${ASK}`;
}

/** The site's inputs in their public spelling, without the defaults. */
export const siteInputs = (/** @type {Site} */ { wind, height, altitude, building, located }) => ({
  zone: wind.zone,
  terrain: wind.terrain,
  height,
  place: located?.address,
  altitude,
  building: building === "closed" ? undefined : building,
});

/** @type {(data: SiteData, site: Site) => string} */
export const windLabel = (data, { wind, height }) =>
  `Windzone ${wind.zone}, ${data.terrains[wind.terrain].label}, bis ${wind.height} m ` +
  `(Gebäude ${comma(height)} m)`;

/**
 * What an answer assumes, by field: „Dachmitte“, „geschlossen“, „bis 800 m“.
 * @type {(data: SiteData, site: Site, area?: string) => Values}
 */
export const assumptions = (data, { wind, building }, area) => ({
  ...(area && { area: data.areas[area].label }),
  building: data.buildings[building].label,
  altitude: `bis ${wind.altitude} m`,
});
