// Comparing, rounding and counting. The twins of generator/design/rounding.py and kerb.py's pattern.

import { comma } from "./values.js";

/**
 * @import { Size } from "./values.js"
 *
 * @typedef {object} Kerb What holds for the kerb of any rooflight.
 * @property {number} gamma
 * @property {number[]} spacings The widest first.
 * @property {number} flange
 * @property {number} endDistance
 * @property {string} seat Where the flange must lie. It is the first of the conditions.
 * @property {string[]} conditions
 * @property {string[]} rules
 * @property {string} close
 *
 * @typedef {{spacing: number, count: number, short?: number, long?: number}} Pattern
 * @typedef {{status: string, title: string, reason: string}} Banner
 */

const NOISE = 1e-9;

/** A tie passes. @type {(value: number, limit: number) => boolean} */
export const atMost = (value, limit) => value <= limit * (1 + NOISE);

/** @param {number} value */
export const roundUp = (value) => Math.ceil(value * 100 - NOISE) / 100;

/** @param {number} value */
export const roundDown = (value) => Math.floor(value * 100 + NOISE) / 100;

/** @param {number} force */
export const kN = (force) => `${comma(force, 2)} kN`;

/** @param {number} load */
export const kNPerM2 = (load) => `${kN(load)}/m²`;

/**
 * The screws around a flange of this outer size. Each side has its own end screws.
 * @type {(kerb: Kerb, flange: Size, spacing: number) => Pattern}
 */
export function patternOn(kerb, flange, spacing) {
  if (flange.round) return { spacing, count: Math.ceil((Math.PI * flange.short) / spacing) };
  const [short, long] = [flange.short, flange.long]
    .map((side) => Math.ceil((side - 2 * kerb.endDistance) / spacing) + 1);
  return { spacing, count: 2 * (short + long), short, long };
}

/** The flange that the tables take for an order size. @type {(kerb: Kerb, size: Size) => Size} */
export const usualFlange = (kerb, size) => ({
  round: size.round,
  short: size.short + 2 * kerb.flange,
  long: size.long + 2 * kerb.flange,
});

/** @param {Pattern} pattern */
export function sides({ short, long }) {
  if (!short) return "gleichmäßig im Kreis";
  return short === long ? `${short} je Seite` : `${short} je kurze Seite, ${long} je lange Seite`;
}

/** @type {(kerb: Kerb, patterns: (Pattern | undefined)[]) => string[]} */
export const fittingRules = (kerb, patterns) =>
  patterns.some((each) => each && each.spacing < kerb.spacings[0])
    ? [...kerb.rules, kerb.close]
    : kerb.rules;
