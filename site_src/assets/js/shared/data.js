// Loads the precomputed figures, each file once. generator/render/_finder.py writes them.

import { Invalid } from "./values.js";

export const ROOT = new URL("../../../", import.meta.url);

/** @type {Map<string, Promise<unknown>>} */
const files = new Map();

/** @param {string} name */
async function download(name) {
  try {
    const response = await fetch(new URL(`../../${name}.json`, import.meta.url));
    if (response.ok) return await response.json();
  } catch {
    // Said below, in the reader's words.
  }
  files.delete(name); // the network may be back for the next try
  throw new Invalid("Die Daten ließen sich nicht laden. Bitte mit Empfang neu laden.");
}

/**
 * @template T
 * @param {string} name
 * @returns {Promise<T>}
 */
export function load(name) {
  if (!files.has(name)) files.set(name, download(name));
  return /** @type {Promise<T>} */ (files.get(name));
}

/**
 * For what is loaded on demand. Each `import()` waits for a task of its own, even if the module is
 * there, and the answer would miss its frame.
 * @template T
 * @param {() => Promise<T>} start
 */
export function once(start) {
  /** @type {Promise<T> | undefined} */
  let started;
  return () =>
    started ??= start().catch((error) => {
      started = undefined;
      throw error;
    });
}
