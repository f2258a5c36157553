// Places to offer: for a name half typed or mistyped, and near a position. None is taken unasked.

import { distinct } from "../shared/values.js";
import { joined } from "./names.js";

/**
 * @import { Choice } from "../shared/reading.js"
 * @import { Gazetteer } from "./gazetteer.js"
 * @import { Name, Place } from "./types.js"
 */

const MOST = 6;
const FARTHEST_KM = 30;
const KM_PER_DEGREE = 111;

/** @type {(place: Place, village?: string) => Choice} */
export const choiceOf = (place, village) => ({
  label: village || place.name,
  detail: village ? `${place.name}, ${place.where}` : place.where,
  set: { place: place.key },
});

/** @param {Name[]} names */
const choicesOf = (names) =>
  names
    .filter((name, index) => names.findIndex((other) => other.place === name.place) === index)
    .slice(0, MOST)
    .map((name) => choiceOf(name.place, name.village));

/**
 * Whether so many slips turn one into the other: a letter wrong, more, less, or two swapped.
 * @type {(a: string, b: string, slips: number) => boolean}
 */
export function isSlip(a, b, slips) {
  if (Math.abs(a.length - b.length) > slips) return false;
  let same = 0;
  while (same < a.length && a[same] === b[same]) same += 1;
  if (same === a.length && same === b.length) return true;
  const swapped = a[same] === b[same + 1] && a[same + 1] === b[same];
  return slips > 0 && [[1, 1], [1, 0], [0, 1], ...(swapped ? [[2, 2]] : [])]
    .some(([x, y]) => isSlip(a.slice(same + x), b.slice(same + y), slips - 1));
}

/**
 * Names that the text is a slip for, or lacks the „Bad“ of.
 * @type {(known: Gazetteer, text: string) => Promise<Choice[]>}
 */
export async function corrections(known, text) {
  const stem = joined(known.words(text));
  if (stem.length < 4) return [];
  const [close, spas] = await Promise.all([
    known.names(stem[0], (other) => isSlip(stem, other, stem.length > 7 ? 2 : 1)),
    known.withStem(`bad${stem}`),
  ]);
  return choicesOf([...spas, ...close.filter((name) => isSlip(stem, name.stem, 1)), ...close]);
}

/** Names that start with the text. @type {(known: Gazetteer, text: string) => Promise<Choice[]>} */
export async function completions(known, text) {
  const start = joined(known.words(text));
  if (start.length < 2) return [];
  const names = await known.names(
    start[0],
    (stem) => stem.startsWith(start) || start.startsWith(stem),
  );
  const begun = names.filter((name) => (name.stem + name.addition.join("")).startsWith(start));
  return choicesOf([...begun.filter((name) => name.stem === start), ...begun]);
}

/** @type {(known: Gazetteer, latitude: number, longitude: number) => Promise<Choice[]>} */
export async function nearest(known, latitude, longitude) {
  const narrowing = Math.cos((latitude * Math.PI) / 180);
  const all = (await known.positions()).map(({ place, position: [north, east] }) => (
    { place, km: KM_PER_DEGREE * Math.hypot(north - latitude, (east - longitude) * narrowing) }
  ));
  const near = all.filter(({ km }) => km <= FARTHEST_KM).sort((a, b) => a.km - b.km);
  // A city's outskirts lie nearer to its neighbours' centres than to its own.
  const city = near.filter(({ place }) => place.isCity).slice(0, 1);
  return distinct([...near.slice(0, MOST - 1), ...city]).map(({ place, km }) => (
    { ...choiceOf(place), detail: `${Math.round(km)} km · ${place.where}` }
  ));
}
