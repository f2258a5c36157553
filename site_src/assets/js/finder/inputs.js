// The finder's inputs, and how a line, a field, a choice or the address changes them.

import { FIELDS, lookUp } from "../domes/lookup.js";
import { certain, Places, zonesOf } from "../site/places.js";
import { readLine } from "../line/query.js";
import { canonical } from "../shared/values.js";

const zonesFor = (match) =>
  match.zone ? [match.zone] : zonesOf(match.district).map(({ zone }) => zone);

/** All that a line says about the site, as a text to compare. It is empty if the line says nothing. */
const siteOf = ({ values, place, conflicts }) =>
  [
    values.zone,
    values.terrain,
    place?.text,
    place?.doubtful,
    ...conflicts.filter((name) => name === "zone" || name === "terrain"),
  ]
    .filter(Boolean)
    .join();

/** Whether a line is the previous one, edited, and not a new one. */
function continues(line, previous) {
  let [head, tail] = [0, 0];
  while (head < line.length && line[head] === previous[head]) head += 1;
  while (tail < line.length - head && line.at(-1 - tail) === previous.at(-1 - tail)) tail += 1;
  return previous.startsWith(line) || 2 * (head + tail) > Math.max(line.length, previous.length);
}

export class Inputs {
  constructor(data) {
    this.data = data;
    this.places = new Places(data);
    this.clear();
  }

  clear() {
    // A text for each of FIELDS, and the district's key as `place`.
    this.values = Object.fromEntries([...Object.keys(FIELDS), "place"].map((name) => [name, ""]));
    this.placeText = "";
    this.offered = []; // places to choose from
    // What the fields held before the line spoke of them. On the way to „120x150“, „12“ is a height.
    this.beneath = {};
    this.line = { text: "", read: readLine(this.data, this.places, "") };
  }

  get district() {
    return this.places.district(this.values.place);
  }

  get terrains() {
    const cases = this.data.cases.filter((each) => String(each.zone) === this.values.zone);
    return [...new Set(cases.map((each) => each.terrain))];
  }

  /** A place means inland unless it may lie on the coast. So does the zone that has no coast. */
  get impliedTerrain() {
    return this.values.zone && (this.terrains.length === 1 || this.district?.coast === false)
      ? "inland"
      : "";
  }

  setSite(district, zone, terrain = "") {
    Object.assign(this.values, { place: district?.ags ?? "", zone: String(zone ?? "") });
    this.values.terrain = terrain || this.impliedTerrain;
    this.offered = [];
  }

  /** Takes the place if there is no doubt, and otherwise offers the matches. */
  offer(matches, terrain, doubtful = false) {
    const [first] = matches;
    const onlyDistrict = matches.length === 1 && first.exact && !first.exception ? first : null;
    const match = doubtful ? null : (certain(matches) ?? onlyDistrict);
    this.setSite(match?.district, match?.zone, terrain);
    this.offered = match ? [] : matches;
  }

  /** Changes only what the edit changed, so that corrections made by hand stay. Returns what it read. */
  setLine(text) {
    const isNew = this.line.text
      ? !text.startsWith(this.line.text) && !continues(text, this.line.text)
      : lookUp(this.data, this.values).answer;
    if (isNew) this.clear();
    const [before, read] = [this.line.read, readLine(this.data, this.places, text)];
    const { values, place, conflicts } = read;
    const inZone = place?.matches.filter((match) => zonesFor(match).includes(Number(values.zone)));
    if (values.zone && place && !inZone.length) conflicts.push("zone");
    this.line = { text, read };

    for (const name of ["height", "size", "substrate", "thickness"]) {
      if (!before.values[name]) this.beneath[name] = this.values[name];
      if (conflicts.includes(name)) this.values[name] = "";
      else if (before.values[name] !== values[name]) {
        this.values[name] = values[name] ?? this.beneath[name];
      }
    }
    if (!siteOf(before)) {
      this.beneath.site = [this.placeText, this.district, this.values.zone, this.values.terrain];
    }
    if (siteOf(before) !== siteOf(read)) this.locate(read, inZone);
    const overruled = Object.keys(values).filter(
      (name) => this.values[name] !== values[name] && !conflicts.includes(name),
    );
    return { ...read, overruled };
  }

  locate({ values, place, conflicts }, inZone) {
    const [placeText, district, zone, terrain] = this.beneath.site;
    const match = inZone?.find((each) => each.district.coast) ?? inZone?.[0];
    this.placeText = place?.text ?? (values.zone ? "" : placeText);
    if (conflicts.includes("zone")) this.setSite(null, null, values.terrain);
    else if (values.zone) {
      this.setSite(place?.doubtful ? null : match?.district, values.zone, values.terrain);
    } else if (place) this.offer(place.matches, values.terrain, place.doubtful);
    else this.setSite(district, zone, values.terrain ?? terrain);
    if (conflicts.includes("terrain")) this.values.terrain = "";
  }

  setField(name, value) {
    if (name === "place") {
      const words = value.replace(/\d/g, ""); // a postcode may stand before the name
      const found = this.places.find(words);
      this.placeText = value;
      this.offer(found.length ? found : this.places.complete(words));
    } else if (name === "zone") {
      // „Binnenland“ that came from a place, or from zone 1, was never the user's choice.
      this.setSite(null, value, this.impliedTerrain ? "" : this.values.terrain);
      this.placeText = "";
    } else this.values[name] = value;
  }

  setAll(given) {
    this.clear();
    const values = Object.assign(this.values, given);
    for (const name of ["zone", "terrain", "substrate"]) {
      values[name] = canonical(this.data, name, values[name]) ?? values[name];
    }
    for (const name of ["height", "size", "thickness"]) {
      values[name] = values[name].replace(/\.(?!\d{3})/g, ",");
    }
    const zones = this.district ? zonesFor({ district: this.district }) : [];
    const zone = values.zone || (zones.length === 1 ? zones[0] : "");
    this.setSite(
      !zone || zones.includes(Number(zone)) ? this.district : null,
      zone,
      values.terrain,
    );
    this.placeText = this.district?.label ?? "";
  }
}
