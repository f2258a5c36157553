// Carries the building's inputs to the other finders, through the tabs and the menu.

import { ROOT } from "../shared/data.js";
import { placeInAddress } from "../shared/links.js";
import { UNSETTLED } from "../shared/reading.js";
import { SITE_FIELDS } from "../site/site.js";
import { addressOf } from "./address.js";

/**
 * @import { SiteData } from "../site/types.js"
 * @import { Inputs } from "./inputs.js"
 */

const WITH_SNOW = "trapezblech/";

for (const tab of document.querySelectorAll(".tabs [data-finder]")) {
  const path = String(tab.getAttribute("data-finder"));
  for (const link of document.querySelectorAll("#menu a")) {
    const isSame = link instanceof HTMLAnchorElement && link.href === new URL(path, ROOT).href;
    if (isSame) link.dataset.finder = path;
  }
}

/**
 * Writes the site into each link with `data-finder`, which holds a path and any further inputs.
 * @type {(data: SiteData, inputs: Inputs) => void}
 */
export function carrySite(data, { values, doubts }) {
  const site = Object.fromEntries(SITE_FIELDS.map((name) => [name, values[name]]));
  site.place &&= placeInAddress(site.place);
  // Left empty, these would be assumed to be the mild case.
  for (const { field } of doubts.questions) {
    if (field === "building" || field === "altitude") site[field] = UNSETTLED;
  }
  for (const link of document.querySelectorAll("a[data-finder]")) {
    const [path, search] = String(link.getAttribute("data-finder")).split("?");
    // „At most 800 m“ is enough for wind, but snow needs the real altitude.
    const isBound = path === WITH_SNOW && site.altitude === `${data.usualAltitude}`;
    const own = Object.fromEntries(new URLSearchParams(search));
    const carried = { ...site, ...(isBound && { altitude: "" }), ...own };
    link.setAttribute("href", addressOf(path, carried));
  }
}
