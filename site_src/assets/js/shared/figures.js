// Forces, loads and screw patterns in words.

import { comma } from "./values.js";

/**
 * @import { Kerb, Pattern } from "../design/kerb.js"
 *
 * @typedef {{status: string, title: string, reason: string}} Banner
 */

/** @param {number} force */
export const kN = (force) => `${comma(force, 2)} kN`;

/** @param {number} load */
export const kNPerM2 = (load) => `${kN(load)}/m²`;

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
