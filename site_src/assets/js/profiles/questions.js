// What the questions about a roof deck and a wall share. The twin of generator/answers/_profiles.py.

import { fold, Invalid } from "../shared/values.js";

/**
 * @import { Reading } from "../shared/reading.js"
 * @import { Profile } from "./types.js"
 */

/**
 * @template {Profile} T
 * @param {T[]} profiles
 * @param {string} text
 */
export function parseProfile(profiles, text) {
  const exact = profiles.filter(({ id }) => id === text);
  const alike = profiles.filter(({ id, name }) => [fold(id), fold(name)].includes(fold(text)));
  const [found, another] = exact.length ? exact : alike;
  if (found && !another) return found;
  throw new Invalid(`Das Blech „${text}“ gibt es hier nicht.`);
}

/** @param {Reading} reading */
export const readSpans = (reading) =>
  reading.required("spans", (text) => {
    const digit = text.match(/^([1-3]) ?(?:felder|feld)?$/i)?.[1];
    if (digit) return Number(reading.shown.spans = digit);
    throw new Invalid(
      "Die Tabellen gelten für 1, 2 oder 3 gleich lange Felder. Sonst einen Tragwerksplaner fragen.",
    );
  });

/** @param {number} spans */
export const spansLabel = (spans) => spans > 1 ? `${spans} Felder` : "1 Feld";
