// A finder's state in the address, so that an answer can be shared and Back works.

import { ROOT } from "../shared/data.js";
import { readLink, writeLink } from "../shared/links.js";
import { messageOf } from "../shared/values.js";
import { openPlaces } from "../site/site.js";

/** @import { Inputs, Link } from "../shared/links.js" */

const NUMERIC = ["height", "size", "thickness", "width", "length", "resistance", "span", "load"];
const RELEASED_ALTITUDE = "800";
let settled = true;

/**
 * The address's parameters as the fields take them. Five digits are a district's key there.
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
    return key in (await openPlaces()).known.index.districts;
  } catch (error) {
    return Boolean(messageOf(error)); // without the data, the field says so
  }
}

/** A page of the site with these inputs. @type {(path: string, inputs: Inputs) => string} */
export const addressOf = (path, inputs) => new URL(path + writeLink(inputs), ROOT).href;

/**
 * A finished answer keeps its step in the history. Keystrokes on the way to the next share one.
 * @param {Inputs} inputs
 */
export function writeAddress(inputs) {
  const search = writeLink(inputs);
  if (search === location.search) return;
  try {
    history[settled ? "pushState" : "replaceState"](null, "", search || "./");
    settled = false;
  } catch {
    // Safari allows only so many changes in ten seconds. The next one catches up.
  }
}

export function settleAddress() {
  settled = true;
}
