// Finds a place's wind zone and terrain, or asks. The twin of generator/answers/_site.py.
//
// If a place has two values, the milder is never assumed. The user may give a harsher value than
// the place has, but a value milder than all of the place's is refused.

import { placeInAddress } from "../shared/links.js";
import { comma, distinct } from "../shared/values.js";
import { Gazetteer } from "./gazetteer.js";
import { findPlaces } from "./places.js";
import { choiceOf, completions, corrections } from "./suggestions.js";

/**
 * @import { Choice, Reading } from "../shared/reading.js"
 * @import { Place, SiteData, Wind } from "./types.js"
 *
 * @typedef {Partial<Wind> & {altitude?: number}} Given
 *
 * @typedef {object} Located
 * @property {number} zone
 * @property {string} terrain
 * @property {Place[]} places All that fit.
 * @property {Choice[]} namesakes
 * @property {string} label
 * @property {string} address A key; or, for several places, a text that finds them all again.
 */

const MOST_LISTED = 12;

/**
 * Finds the field's places and their namesakes, or asks which is meant.
 * @param {Reading} reading
 */
export async function placesNamed(reading) {
  const text = reading.text("place");
  const known = await Gazetteer.open();
  const { places, others, doubt } = await findPlaces(known, text);
  if (doubt) {
    reading.errors.place = doubt;
    let offers = others.length
      ? others.map((each) => choiceOf(each))
      : await completions(known, text);
    if (!offers.length) offers = await corrections(known, text);
    return offers.length ? reading.ask("place", "Welcher Ort ist gemeint?", offers) : undefined;
  }
  if (text === places[0].key) reading.shown.place = places[0].name;
  return { places, others };
}

/** @type {(data: SiteData, reading: Reading, given: Given) => Promise<Located | undefined>} */
export async function locate(data, reading, given) {
  const text = reading.text("place");
  const found = await placesNamed(reading);
  if (!found) return;
  const { places, others } = found;
  const wind = settleWind(data, reading, places, given);
  if (!wind) return;
  const fitting = places.filter((place) => reached(data, place.ground.winds, wind).length);
  checkAltitude(data, reading, fitting, given.altitude);
  const [first] = fitting;
  const key = first.isDistrict ? first.key.slice(0, 5) : first.key;
  const names = fitting.slice(0, 3).map((place) => `${place.name} (${place.where})`);
  return {
    ...wind,
    places: fitting,
    namesakes: others.map((place) => choiceOf(place)),
    label: names.join(" oder ") + (fitting.length > names.length ? " und weitere" : ""),
    address: fitting.length === 1 ? key : placeInAddress(text),
  };
}

/**
 * The winds that are no harsher than the given one.
 * @type {(data: SiteData, winds: Wind[], given: Given) => Wind[]}
 */
function reached(data, winds, { zone, terrain }) {
  const order = Object.keys(data.terrains);
  return winds.filter((wind) =>
    (!zone || wind.zone <= zone) &&
    (!terrain || order.indexOf(wind.terrain) <= order.indexOf(terrain))
  );
}

/** @type {(data: SiteData, reading: Reading, places: Place[], given: Given) => Wind | undefined} */
function settleWind(data, reading, places, given) {
  const winds = places.flatMap((place) => place.ground.winds);
  const possible = reached(data, winds, given);
  if (!possible.length) return refuseMilder(data, reading, places[0], winds);
  let zones = given.zone ? [given.zone] : distinct(possible.map((wind) => wind.zone)).sort();
  if (given.terrain === "north-sea-island") zones = zones.slice(-1); // all lie in the highest
  const terrains = given.terrain
    ? [given.terrain]
    : Object.keys(data.terrains).filter((name) => possible.some((wind) => wind.terrain === name));
  if (zones.length === 1) reading.shown.zone = String(zones[0]);
  if (terrains.length === 1) reading.shown.terrain = terrains[0];
  if (zones.length === 1 && terrains.length === 1) return { zone: zones[0], terrain: terrains[0] };

  const open = places.filter((place) => reached(data, place.ground.winds, given).length);
  const differ = distinct(open.map((place) => JSON.stringify(place.ground.winds))).length > 1;
  const inOneDistrict = open.every((place) => place.district === open[0].district);
  if (differ && (open.length <= MOST_LISTED || !inOneDistrict)) return askWhich(reading, open);
  if (zones.length > 1) {
    return reading.ask("zone", "Wo steht das Gebäude?", zones.map((z) => zoneChoice(open[0], z)));
  }
  const choices = terrains.map((terrain) => ({ ...data.terrains[terrain], set: { terrain } }));
  return reading.ask("terrain", "Wie liegt das Gebäude?", choices);
}

/** @type {(reading: Reading, places: Place[]) => undefined} */
export const askWhich = (reading, places) =>
  reading.ask("place", "Welcher Ort ist gemeint?", places.map((place) => choiceOf(place)));

/**
 * A zone to choose, described by the district's exceptions.
 * @type {(place: Place, zone: number) => Choice}
 */
function zoneChoice(place, zone) {
  const { exceptions } = place.district;
  const splitting = exceptions.filter(({ where }) => where.startsWith("Gebiet"));
  const listed = splitting.length ? splitting : exceptions;
  const where = listed.filter((each) => each.zone === zone).map((each) => each.where).join(", ");
  return { label: `Windzone ${zone}`, detail: where || "übriges Gebiet", set: { zone: `${zone}` } };
}

/** @type {(data: SiteData, reading: Reading, place: Place, winds: Wind[]) => undefined} */
function refuseMilder(data, reading, place, winds) {
  const has = distinct(winds.map((w) => `Windzone ${w.zone}, ${data.terrains[w.terrain].label}`));
  reading.errors.place = `${place.name} hat ${has.join(" oder ")}. Eine mildere Angabe gilt nicht.`;
  return reading.ask("place", "Was soll gelten?", [
    { label: "Windzone und Lage des Orts", set: { zone: "", terrain: "" } },
    { label: "Meine Angabe, ohne Ort", set: { place: "" } },
  ]);
}

/** @type {(data: SiteData, reading: Reading, places: Place[], altitude?: number) => void} */
function checkAltitude(data, reading, places, altitude) {
  const lowest = Math.min(...places.map((place) => place.elevation ?? -Infinity));
  if (altitude !== undefined && lowest > altitude + data.altitudeSlip) {
    reading.errors.altitude = `${comma(altitude)} m Geländehöhe ist wohl ein Versehen: ` +
      `Der Ort liegt auf etwa ${lowest} m.`;
  }
  if (reading.text("altitude") || !places.some((place) => place.ground.relief === "high")) return;
  const classes = distinct(data.cases.map((each) => each.altitude));
  const highest = Math.max(...classes);
  reading.ask(
    "altitude",
    `Wie hoch über dem Meer liegt die Baustelle? ${elevationHint(places)}`,
    [
      ...classes.map((top) => ({ label: `bis ${top} m`, set: { altitude: String(top) } })),
      { label: `über ${highest} m`, set: { altitude: `über ${highest}` } },
    ],
  );
}

/** @param {Place[]} places */
export const elevationHint = ([place, ...more]) =>
  more.length || place.isDistrict || place.elevation === null
    ? ""
    : `Die Ortsmitte liegt auf etwa ${place.elevation} m; eine Baustelle kann viel höher liegen.`;
