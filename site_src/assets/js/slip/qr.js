// A QR code of ISO/IEC 18004, in byte mode at error level M. The build supplies its tables.

import { svg } from "../shared/dom.js";
import { Invalid } from "../shared/values.js";

/**
 * @import { QrVersion } from "./types.js"
 *
 * @typedef {(boolean | undefined)[][]} Grid By row and column. A free module is undefined.
 */

const BYTE_MODE = "0100";
const TERMINATOR = "0000";
const PADDING = [0xec, 0x11];
const FIELD_POLYNOMIAL = 0x11d;
const VERSION_POLYNOMIAL = 0x1f25;
// Level M with the chequered mask. A reader takes any of the eight, so none is searched for.
const FORMAT = 0x5412;
const TIMING = 6;
const QUIET_ZONE = 4;

/** @param {number} length */
const upTo = (length) => Array.from({ length }, (_, index) => index);

/** @type {(value: number, length: number) => string} */
const binary = (value, length) => value.toString(2).padStart(length, "0");

/** In GF(256). @type {(a: number, b: number) => number} */
function times(a, b) {
  let product = 0;
  for (; b; b >>= 1, a = (a << 1) ^ (a & 0x80 ? FIELD_POLYNOMIAL : 0)) if (b & 1) product ^= a;
  return product;
}

/** Reed–Solomon: what is left after dividing by (x − 1)(x − 2)(x − 4)… @type {(block: number[], count: number) => number[]} */
function checkBytes(block, count) {
  let divisor = [1];
  for (let root = 1; divisor.length <= count; root = times(root, 2)) {
    divisor = [...divisor, 0].map((term, i, terms) => term ^ times(terms[i - 1] ?? 0, root));
  }
  const rest = [...block, ...Array(count).fill(0)];
  for (const start of block.keys()) {
    const factor = rest[start];
    divisor.forEach((term, i) => (rest[start + i] ^= times(term, factor)));
  }
  return rest.slice(block.length);
}

/** The first byte of each block, then the second, and so on. @param {number[][]} blocks */
const interleaved = (blocks) =>
  upTo(blocks[blocks.length - 1].length).flatMap((i) => blocks.flatMap((block) => block[i] ?? []));

/** The bits that a version holds, or nothing if it is too small. @type {(bytes: number[], number: number, version: QrVersion) => string | undefined} */
function bitsOf(bytes, number, { blocks, checks }) {
  const capacity = blocks.reduce((sum, length) => sum + length);
  const head = BYTE_MODE + binary(bytes.length, number < 10 ? 8 : 16);
  const message = head + bytes.map((byte) => binary(byte, 8)).join("") + TERMINATOR;
  const used = message.length / 8;
  if (used > capacity) return;
  const stream = upTo(capacity)
    .map((i) => i < used ? parseInt(message.slice(8 * i, 8 * i + 8), 2) : PADDING[(i - used) % 2]);
  const data = blocks.map((length) => stream.splice(0, length));
  return [...interleaved(data), ...interleaved(data.map((block) => checkBytes(block, checks)))]
    .map((byte) => binary(byte, 8)).join("");
}

/** The marks by which a reader finds the code. @type {(size: number, centres: number[]) => Grid} */
function landmarks(size, centres) {
  /** @type {Grid} */
  const grid = upTo(size).map(() => Array(size).fill(undefined));
  /** @type {(row: number, column: number, rings: number[]) => void} */
  function target(row, column, rings) {
    grid.forEach((line, y) =>
      line.forEach((_, x) => {
        const ring = Math.max(Math.abs(y - row), Math.abs(x - column));
        if (ring < rings.length) line[x] = rings[ring] === 1;
      })
    );
  }
  for (const [y, x] of [[3, 3], [3, size - 4], [size - 4, 3]]) target(y, x, [1, 1, 0, 1, 0]);
  for (const y of centres) {
    for (const x of centres) if (grid[y][x] === undefined) target(y, x, [1, 0, 1]);
  }
  for (const i of upTo(size)) {
    grid[TIMING][i] ??= i % 2 === 0;
    grid[i][TIMING] ??= i % 2 === 0;
  }
  return grid;
}

/** The format, and from version 7 the version, each twice. @type {(grid: Grid, number: number) => void} */
function describe(grid, number) {
  const size = grid.length;
  const near = upTo(9).filter((i) => i !== TIMING);
  const rows = [...near, ...upTo(7).map((i) => size - 7 + i)];
  const columns = [...upTo(8).map((i) => size - 1 - i), ...near.slice(0, -1).reverse()];
  for (const bit of upTo(15)) grid[rows[bit]][8] = grid[8][columns[bit]] = !!(FORMAT >> bit & 1);
  grid[size - 8][8] = true;
  if (number < 7) return;
  let check = number << 12;
  for (let bit = 5; bit >= 0; bit -= 1) if (check >> (12 + bit)) check ^= VERSION_POLYNOMIAL << bit;
  for (const bit of upTo(18)) {
    const [a, b] = [Math.floor(bit / 3), size - 11 + bit % 3];
    grid[a][b] = grid[b][a] = !!((number << 12 | check) >> bit & 1);
  }
}

/** Two columns at a time, up and down from the bottom right. @type {(grid: Grid, bits: string) => void} */
function pour(grid, bits) {
  const rows = upTo(grid.length);
  const columns = rows.filter((x) => x !== TIMING);
  let next = 0;
  while (columns.length) {
    const pair = columns.splice(-2).reverse();
    for (const y of rows.reverse()) {
      for (const x of pair) grid[y][x] ??= (bits[next++] === "1") !== ((x + y) % 2 === 0);
    }
  }
}

/** The dark modules of the smallest code that holds a text. @type {(versions: QrVersion[], text: string) => Grid} */
export function qrModules(versions, text) {
  const bytes = [...new TextEncoder().encode(text)];
  for (const [index, version] of versions.entries()) {
    const number = index + 1;
    const bits = bitsOf(bytes, number, version);
    if (!bits) continue;
    const grid = landmarks(17 + 4 * number, version.centres);
    describe(grid, number);
    pour(grid, bits);
    return grid;
  }
  throw new Invalid("Die Adresse ist zu lang für einen QR-Code.");
}

/**
 * Draws a text's code, black on white in any colour scheme. A screen reader says the label.
 * @type {(versions: QrVersion[], text: string, label: string) => Element}
 */
export function qrCode(versions, text, label) {
  const modules = qrModules(versions, text);
  const side = modules.length + 2 * QUIET_ZONE;
  const squares = modules.flatMap((row, y) =>
    row.map((dark, x) => dark ? `M${x + QUIET_ZONE} ${y + QUIET_ZONE}h1v1h-1z` : "")
  );
  return svg(
    "svg",
    {
      class: "qr",
      role: "img",
      "aria-label": label,
      viewBox: `0 0 ${side} ${side}`,
      "shape-rendering": "crispEdges",
    },
    svg("rect", { width: side, height: side, fill: "#fff" }),
    svg("path", { d: squares.join(""), fill: "#000" }),
  );
}
