// The snow at a site. The twin of generator/answers/_snow.py.

import { clean, distinct, Invalid } from "../shared/values.js";
import { openPlaces } from "./site.js";

/**
 * @import { Reading } from "../shared/reading.js"
 * @import { Site } from "./site.js"
 * @import { Place, SnowData } from "./types.js"
 *
 * @typedef {{zone?: string, lowland?: boolean}} Given
 *
 * @typedef {object} Snow
 * @property {Given} given
 * @property {string} zone
 * @property {boolean} lowland
 * @property {number} altitude The limit of its class.
 * @property {number} load s_k
 * @property {boolean} isHighest Of several zones that the place has.
 */

export const SPECIAL = "special";

/** @param {string} text */
export function parseYesNo(text) {
  if (/^(yes|ja|true|no|nein|false)$/i.test(text)) return /^[yjt]/i.test(text);
  throw new Invalid(`„${text}“ ist weder ja noch nein.`);
}

/** @param {boolean} [value] */
export const yesNo = (value) => value === undefined ? undefined : value ? "yes" : "no";

/** @type {(data: SnowData, text: string) => string} */
function parseZone(data, text) {
  const name = clean(text).toLowerCase().replace(/^(?:slz|sz|(?:schnee)?(?:last)?zone)| /g, "");
  if (data.zones.some((zone) => zone.name === name)) return name;
  throw new Invalid(`Die Schneelastzone „${text}“ gibt es nicht.`);
}

/** What holds for a place, with what is given where it may stand. @type {(data: SnowData, place: Place, given: Given) => Given} */
function settled(data, { ground: { snowZones, lowland } }, given) {
  const rank = (/** @type {string} */ name) => data.zones.findIndex((zone) => zone.name === name);
  const stands = given.zone && !snowZones.includes(SPECIAL) &&
    rank(given.zone) >= rank(snowZones[0]);
  return {
    zone: stands ? given.zone : snowZones.at(-1),
    lowland: given.lowland === undefined
      ? lowland.includes(true)
      : given.lowland || !lowland.includes(false),
  };
}

/** @type {(data: SnowData, reading: Reading, site?: Site) => Promise<Snow | undefined>} */
export async function readSnow(data, reading, site) {
  const read = reading.text("place") ? reading.optional : reading.required;
  const given = /** @type {Given} */ ({
    zone: read.call(reading, "snow_zone", (text) => parseZone(data, text)),
    lowland: read.call(reading, "lowland", parseYesNo),
  });
  // A class such as „bis 800 m“ is no altitude for snow.
  reading.questions = reading.questions.filter((question) => question.field !== "altitude");
  const places = site?.located?.places ?? [];
  if (!reading.text("place") && !reading.text("altitude")) reading.missing.push("altitude");
  const { zone, lowland } = places.length ? await ofPlaces(data, reading, places, given) : given;
  if (zone) reading.shown.snow_zone = zone;
  if (lowland !== undefined) reading.shown.lowland = String(yesNo(lowland));
  const isLow = places.length && places.every((place) => place.ground.relief === "low");
  const altitude = site?.altitude ?? (isLow ? data.lowAltitude : NaN);
  const step = data.altitudes.findIndex((top) => altitude <= top);
  const load = data.zones.find(({ name }) => name === zone)?.loads[step];
  if (!zone || lowland === undefined || !load) return;
  const isHighest = !given.zone && places.some((place) => place.ground.snowZones.length > 1);
  return { given, zone, lowland, altitude: data.altitudes[step], load, isHighest };
}

/** @type {(data: SnowData, reading: Reading, places: Place[], given: Given) => Promise<Given>} */
async function ofPlaces(data, reading, places, given) {
  const { askWhich, elevationHint } = await openPlaces();
  const each = places.map((place) => settled(data, place, given));
  if (distinct(each.map((one) => JSON.stringify(one))).length > 1) {
    return askWhich(reading, places) ?? {};
  }
  const [[{ zone, lowland }], [{ name, ground }]] = [each, places];
  if (zone === SPECIAL) {
    reading.errors.place = `Für ${name} gelten eigene Schneelasten, höher als in Zone 3. ` +
      "Bitte die Bauaufsicht und einen Tragwerksplaner fragen.";
    return {};
  }
  /** @type {(field: string, has: string) => Given} */
  function refuseMilder(field, has) {
    reading.errors[field] = `${name} ${has}. Eine mildere Angabe gilt nicht.`;
    const choice = { label: "Den Wert des Orts nehmen", set: { [field]: "" } };
    return reading.ask(field, "Was soll gelten?", [choice]) ?? {};
  }
  if (given.zone && zone !== given.zone) {
    return refuseMilder("snow_zone", `hat Schneelastzone ${ground.snowZones.join(" oder ")}`);
  }
  if (lowland && given.lowland === false) {
    return refuseMilder("lowland", "liegt im Norddeutschen Tiefland");
  }
  if (!zone) {
    reading.errors.snow_zone ??= `Für ${name} nennt unsere Liste keine Schneelastzone. ` +
      "Bitte bei der Bauaufsicht erfragen und oben wählen.";
  }
  if (!reading.text("altitude") && places.some((place) => place.ground.relief !== "low")) {
    const text = `Wie hoch über dem Meer liegt die Baustelle? ${elevationHint(places)}`;
    reading.ask("altitude", text, []);
  }
  return { zone, lowland };
}
