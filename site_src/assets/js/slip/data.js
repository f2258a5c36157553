// Loads the finder's figures together with the slip's own.

import { load } from "../shared/data.js";

/**
 * @import { DomeData } from "../domes/types.js"
 * @import { SlipData } from "./types.js"
 *
 * @typedef {DomeData & {slip: SlipData}} Data
 */

/** @returns {Promise<Data>} */
export async function loadData() {
  /** @type {[DomeData, SlipData]} */
  const [finder, slip] = await Promise.all([load("finder"), load("slip")]);
  return { ...finder, slip };
}
