// One wall's answer, looked up. The twin of generator/answers/wall.py.

import { comma, Invalid, parseNumber } from "../shared/values.js";
import { readSite, refuseOpen, siteInputs } from "../site/site.js";
import { parseProfile, readSpans } from "./questions.js";

/**
 * @import { Reading } from "../shared/reading.js"
 * @import { Site } from "../site/site.js"
 * @import { WallData, WallGauge, WallProfile } from "./types.js"
 *
 * @typedef {{length: number, force: number}} Span
 *
 * @typedef {object} WallAnswer
 * @property {Site} site
 * @property {WallProfile} profile
 * @property {number} thickness
 * @property {number} spans
 * @property {Span} [corner] Area A.
 * @property {Span} [elsewhere] Area B.
 */

/** @type {(data: WallData, reading: Reading) => Promise<WallAnswer | undefined>} */
export async function lookUpWall(data, reading) {
  const site = await readSite(data.site, reading);
  refuseOpen(data.site, reading);
  const profile = reading.required("profile", (text) => parseProfile(data.profiles, text));
  if (profile) reading.shown.profile = profile.id;
  const gauge = reading.required("thickness", (text) => profile && parseGauge(profile, text));
  const choices = profile?.gauges.filter(({ results }) => results)
    .map(({ thickness }) => comma(thickness, 2))
    .map((text) => ({ label: `${text} mm`, set: { thickness: text } }));
  if (choices && !gauge) reading.ask("thickness", "Welche Dicke?", choices);
  const spans = readSpans(reading);
  if (!site || !profile || !gauge?.results || !spans || !reading.isComplete) return;
  const { A, B } = gauge.results[spans];
  const [corner, elsewhere] = [A, B].map((row) => {
    const found = row[data.pressures.indexOf(site.wind.q)];
    return found ? { length: found[0], force: found[1] } : undefined;
  });
  return { site, profile, thickness: gauge.thickness, spans, corner, elsewhere };
}

/** @param {WallAnswer} answer */
export const wallInputs = ({ site, profile, thickness, spans }) => (
  { ...siteInputs(site), profile: profile.id, thickness, spans }
);

/** @type {(profile: WallProfile, text: string) => WallGauge} */
function parseGauge({ name, gauges }, text) {
  const thickness = parseNumber(text, "mm");
  const gauge = gauges.find((each) => each.thickness === thickness);
  if (gauge?.results) return gauge;
  throw new Invalid(
    gauge
      ? `Für ${comma(thickness, 2)} mm nennt die Zulassung keinen Wert gegen Durchknöpfen.`
      : `${name} gibt es nicht in ${comma(thickness)} mm.`,
  );
}
