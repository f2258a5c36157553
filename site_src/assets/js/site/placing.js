// A part's roof area: from its position, or as given. The twin of generator/answers/_placing.py.
//
// The user may give a harsher area than the position's, but not a milder one.

import { nearestIn } from "../design/moves.js";
import { areaOf, clearances, footprint, TOUCH } from "../design/position.js";
import { roundUp } from "../design/rounding.js";
import { LABELS } from "../shared/reading.js";
import { comma, fold, Invalid, parseLength } from "../shared/values.js";
import { oneOf } from "./site.js";

/**
 * @import { Kerb } from "../design/kerb.js"
 * @import { Footprint, Outline } from "../design/position.js"
 * @import { Trial } from "../design/remedies.js"
 * @import { Reading } from "../shared/reading.js"
 * @import { Site } from "./site.js"
 * @import { SiteData } from "./types.js"
 *
 * @typedef {{roof: Outline, part: Footprint, turned: boolean, area: string}} Position `area` is the computed one.
 * @typedef {{area: string, position?: Position}} Placing `area` is the one that counts.
 * @typedef {{site: SiteData, kerb: Kerb}} Data
 */

export const POSITION_FIELDS = ["roof_length", "roof_width", "x", "y", "turned"];
const FROM_THE_MIDDLE = ["H", "G", "F"];

/** @type {(area: string, other: string) => boolean} */
const isMilder = (area, other) => FROM_THE_MIDDLE.indexOf(area) < FROM_THE_MIDDLE.indexOf(other);

/**
 * `sides` are the part's, in m and without the flange, the short one first. While they or the site
 * are wanting, the fields are only checked.
 * @type {(data: Data, reading: Reading, site?: Site, sides?: number[]) => Placing}
 */
export function readPlacing(data, reading, site, sides) {
  const given = reading.optional("area", oneOf(data.site, "area"));
  const position = readPosition(data, reading, site, sides);
  const area = position?.area ?? "H";
  if (!reading.text("area")) reading.shown.area = area;
  if (given && isMilder(given, area)) {
    const [computed, milder] = [area, given].map((each) => data.site.areas[each].label);
    reading.errors.area = `Nach den Maßen gilt „${computed}“. Eine mildere Angabe gilt nicht.`;
    const withoutPosition = Object.fromEntries(POSITION_FIELDS.map((name) => [name, ""]));
    reading.ask("area", "Was soll gelten?", [
      { label: `${computed}, nach den Maßen`, set: { area: "" } },
      { label: `${milder}, ohne die Maße`, set: withoutPosition },
    ]);
  }
  return { area: given ?? area, position };
}

/** @type {(data: Data, reading: Reading, site?: Site, sides?: number[]) => Position | undefined} */
function readPosition(data, reading, site, sides) {
  if (!POSITION_FIELDS.some((field) => reading.text(field))) return;
  const [length, width] = ["roof_length", "roof_width"]
    .map((field) => reading.required(field, (text) => parseRoofSide(data.site, field, text)));
  const [x, y] = ["x", "y"].map((field) => reading.required(field, (t) => parseLength(t, "m")));
  const turned = reading.optional("turned", parseTurned) ?? false;
  if (turned) reading.shown.turned = "yes";
  else if (!reading.errors.turned) reading.shown.turned = "";
  if (!site || !sides || !length || !width || x === undefined || y === undefined) return;
  const roof = { length, width, height: site.height };
  const part = footprint(sides[0], sides[1], data.kerb.flange / 1000, x, y, turned);
  const area = areaOf(roof, part);
  if (area) return { roof, part, turned, area };
  const [dX, dY] = clearances(roof, part);
  const [field, beyond] = dX < -TOUCH ? ["x", -dX] : ["y", -dY];
  reading.errors[field] = `Der Flansch ragt ${comma(roundUp(beyond), 2)} m über die Dachkante. ` +
    "Gemessen wird bis zur Mitte des Bauteils.";
}

/** @type {(data: SiteData, field: string, text: string) => number} */
function parseRoofSide({ shortestRoof, longestRoof }, field, text) {
  const side = parseLength(text, "m");
  if (side >= shortestRoof && side <= longestRoof) return side;
  throw new Invalid(
    `Die ${LABELS[field]} muss zwischen ${shortestRoof} und ${longestRoof} m liegen.`,
  );
}

/** @param {string} text */
function parseTurned(text) {
  const isAmong = (/** @type {string[]} */ words) =>
    words.some((word) => fold(word) === fold(text));
  if (isAmong(["yes", "ja", "true"])) return true;
  if (isAmong(["no", "nein", "false"])) return false;
  throw new Invalid(`${LABELS.turned}: „${text}“ ist weder ja noch nein.`);
}

/**
 * Where the part may count as standing in an area: here, further in, or nowhere.
 * @type {(position: Position, area: string) => Footprint | undefined}
 */
export const movedTo = ({ roof, part, area: own }, area) =>
  isMilder(area, own) ? nearestIn(roof, part, area) : part;

/**
 * Makes a trial fail in an area that the part cannot reach, so that none is advised.
 * @type {(position: Position | undefined, trial: Trial) => Trial}
 */
export const onThisRoof = (position, trial) => (where, held) =>
  !position || movedTo(position, where.area) ? trial(where, held) : undefined;

/** In their public spelling. The area is left out where the rest implies it. @param {Placing} placing */
export const placingInputs = ({ area, position }) => ({
  area: area === (position?.area ?? "H") ? undefined : area,
  roof_length: position?.roof.length,
  roof_width: position?.roof.width,
  x: position?.part.x,
  y: position?.part.y,
  turned: position?.turned ? "yes" : undefined,
});
