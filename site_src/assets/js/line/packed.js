// Unpacks lists of words. `packed` in generator/tables/domes/_line.py describes the form.

/**
 * @import { LineData } from "./tokens.js"
 *
 * @typedef {Omit<LineData, "words" | "towns"> & {words: Record<string, string>, towns: string}} LineFile
 */

const NONE_SHARED = "A".charCodeAt(0);

/** @param {string} packed */
export function unpack(packed) {
  let last = "";
  return (packed.match(/[A-Z][^A-Z]*/g) ?? []).map((part) =>
    last = last.slice(0, part.charCodeAt(0) - NONE_SHARED) + part.slice(1)
  );
}

/** @type {(file: LineFile) => LineData} */
export const unpackLine = ({ words, towns, ...rest }) => ({
  ...rest,
  words: Object.fromEntries(Object.entries(words).map(([name, keys]) => [name, unpack(keys)])),
  towns: unpack(towns),
});
