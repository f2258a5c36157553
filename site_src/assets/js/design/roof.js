// The edge strips and corners of a flat roof. The twin of generator/design/roof.py.

/** @typedef {{depth: number, corner: number, edge: number}} Strip In m. */

/** The strip along one side. @type {(side: number, height: number) => Strip} */
export function edgeStrip(side, height) {
  const e = Math.min(side, 2 * height);
  return { depth: e / 10, corner: e / 4, edge: side - (2 * e) / 4 };
}
