// Keeps a finder's inputs in the address, so that an answer can be shared and Back works.

import { ROOT } from "../shared/data.js";
import { readLink, writeLink } from "../shared/links.js";
import { messageOf } from "../shared/values.js";
import { openPlaces } from "../site/site.js";

/** @import { Inputs, Link } from "../shared/links.js" */

const NUMERIC = [
  ...["height", "size", "thickness", "width", "length", "resistance", "span", "load"],
  ...["roof_length", "roof_width", "x", "y", "parapet", "sheet_length"],
];
const RELEASED_ALTITUDE = "800";
let settled = true;

/**
 * Reads the address into field values. A `place` of five digits is first tried as a district's key.
 * @param {boolean} windAlone Whether „at most 800 m“ is altitude enough.
 * @param {{search: string, hash: string}} url
 * @returns {Promise<Link>}
 */
export async function readAddress(windAlone = true, url = location) {
  const { values, fault } = readLink(url);
  settled = true;
  for (const name of NUMERIC) values[name] &&= values[name].replace(/\.(?!\d{3})/g, ",");
  if (/^\d{5}$/.test(values.place ?? "") && await isDistrict(values.place)) {
    values.place += "000";
    // Release 1.0.0 wrote such addresses, and asked for no altitude.
    if (windAlone && values.zone && values.terrain) values.altitude ||= RELEASED_ALTITUDE;
  }
  values.place &&= values.place.replace(/^D-(?=\d{5}$)/, "");
  return { values, fault };
}

/** @param {string} key */
async function isDistrict(key) {
  try {
    return Boolean(await (await openPlaces()).known.withKey(`${key}000`));
  } catch (error) {
    return Boolean(messageOf(error)); // the place field will report the failed download
  }
}

/**
 * The full address of a page with these inputs.
 * @type {(path: string, inputs: Inputs) => string}
 */
export const addressOf = (path, inputs) => new URL(path + writeLink(inputs), ROOT).href;

/**
 * Adds a history entry after a finished answer. Further keystrokes replace that entry.
 * @param {Inputs} inputs
 */
export function writeAddress(inputs) {
  const search = writeLink(inputs);
  if (search === location.search) return;
  try {
    history[settled ? "pushState" : "replaceState"](null, "", search || "./");
    settled = false;
  } catch {
    // Safari limits the changes in ten seconds. The next input writes the address again.
  }
}

export function settleAddress() {
  settled = true;
}
