// On the page of places: a municipality's wind and snow zones.

import { startFinder } from "../finder/frame.js";
import { html, list, note, p, strong } from "../shared/dom.js";
import { placeInAddress } from "../shared/links.js";
import { distinct } from "../shared/values.js";
import { elevationHint, placesNamed } from "../site/locate.js";
import { SPECIAL } from "../site/snow.js";

/** @import { Place, SiteData } from "../site/types.js" */

/** @type {(site: SiteData, place: Place) => HTMLElement} */
function card(site, place) {
  const { winds, snowZones, lowland } = place.ground;
  const either = (/** @type {unknown[]} */ values) => strong(distinct(values).join(" oder "));
  const snow = snowZones.map((zone) => zone === SPECIAL ? "Sonderwert der Bauaufsicht" : zone);
  return html(
    "div",
    { class: "card" },
    html("h3", {}, place.name),
    p(place.where),
    list([
      ["Windzone ", either(winds.map((wind) => wind.zone))],
      ["Lage: ", either(winds.map((wind) => site.terrains[wind.terrain].label))],
      ["Schneelastzone ", either(snow.length ? snow : ["bei der Bauaufsicht erfragen"])],
      ["Norddeutsches Tiefland: ", either(lowland.map((each) => each ? "ja" : "nein"))],
    ]),
    elevationHint([place]) && note(elevationHint([place])),
  );
}

startFinder({
  file: "zones",
  async lookUp(/** @type {{site: SiteData}} */ _data, reading) {
    if (!reading.text("place")) return void reading.missing.push("place");
    const found = await placesNamed(reading);
    return found && { ...found, text: reading.text("place") };
  },
  inputs: ({ text }) => ({ place: placeInAddress(text) }),
  marks: () => ({}),
  view: ({ site }, { places, others }) => [...places, ...others].map((place) => card(site, place)),
});
