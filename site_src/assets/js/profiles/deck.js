// One roof deck: loads added up, and set against the load table's cells. The twin of
// generator/design/decks.py and answers/deck.py.

import { atMost } from "../design/rounding.js";
import { clean, comma, Invalid, parseLength, parseNumber } from "../shared/values.js";
import { readSite, refuseOpen, siteInputs } from "../site/site.js";
import { parseYesNo, readSnow, yesNo } from "../site/snow.js";
import { parseProfile, readSpans } from "./questions.js";

/**
 * @import { Reading } from "../shared/reading.js"
 * @import { Site } from "../site/site.js"
 * @import { Snow } from "../site/snow.js"
 * @import { DeckData, DeckProfile, Gauge, Loading } from "./types.js"
 *
 * @typedef {{span: number, spans: number, end: number, inner?: number}} Supports
 * @typedef {Supports & {site: Site, snow: Snow, load: number, large: boolean, mu: number}} Roof
 * @typedef {{check: string, load: number, cell: number, path: string}} Use
 * @typedef {{gauge: Gauge, uses: Use[], carries: boolean, walkable: boolean}} Trial
 * @typedef {{thickness?: number, governs: string, trial: Trial}} Deck If no sheet passes, `trial`
 *   is the thickest one's.
 * @typedef {Deck & {area: string, wider?: {loading: Loading, thickness: number}}} AreaDeck
 *
 * @typedef {object} Result
 * @property {DeckProfile} profile
 * @property {number} length The table's.
 * @property {Loading} loading
 * @property {AreaDeck[]} areas
 * @property {AreaDeck} corner It holds everywhere.
 *
 * @typedef {Roof & {chosen?: DeckProfile, results: Result[], lead: Result, leftOut: string[]}} DeckAnswer
 */

/** @type {(data: DeckData, reading: Reading) => Promise<DeckAnswer | undefined>} */
export async function lookUpDeck(data, reading) {
  const site = await readSite(data.site, reading);
  refuseOpen(data.site, reading);
  const snow = await readSnow(data.snow, reading, site);
  const supports = readSupports(data, reading);
  const load = reading.required("load", (text) => parseLoad(data, reading, text));
  const large = reading.optional("large", parseYesNo) ?? false;
  if (!reading.errors.large) reading.shown.large = String(yesNo(large));
  const chosen = reading.optional("profile", (text) => parseProfile(data.profiles, text));
  if (chosen) reading.shown.profile = chosen.id;
  if (!supports) return;

  const reasons = (chosen ? [chosen] : data.profiles)
    .map((profile) => ({ profile, why: whyNot(data, profile, supports) }));
  const usable = reasons.filter(({ why }) => !why);
  const leftOut = reasons.flatMap(({ profile, why }) =>
    why ? [`${profile.name}: ${why.text}`] : []
  );
  if (!usable.length) reading.errors[reasons[0].why?.field ?? "profile"] = leftOut.join(" ");
  if (!site || !snow || load === undefined || !reading.isComplete) return;
  const mu = large ? data.factors.muLarge : data.factors.mu;
  const roof = { ...supports, site, snow, load, large, mu };
  const results = usable.map(({ profile }) => resultFor(data, profile, roof));
  const lead = results.find((each) => each.corner.thickness) ?? results[0];
  return { ...roof, chosen, results, lead, leftOut };
}

/** @param {DeckAnswer} answer */
export const deckInputs = ({ site, snow, span, spans, load, end, inner, large, chosen }) => ({
  ...siteInputs(site),
  span,
  spans,
  load,
  end_bearing: end,
  inner_bearing: inner,
  snow_zone: snow.given.zone,
  lowland: yesNo(snow.given.lowland),
  large: large ? "yes" : undefined,
  profile: chosen?.id,
});

/** @type {(data: DeckData, profile: DeckProfile, roof: Roof) => Result} */
function resultFor(data, profile, roof) {
  const reached = reachedBy(profile, roof);
  const loading = reached[reached.length - 1];
  const areas = Object.keys(data.factors.cpe).map((area) => {
    const deck = thinnest(data, profile, loading, roof, area);
    const [wider] = profile.down.filter((each) => !reached.includes(each))
      .map((each) => ({
        loading: each,
        thickness: thinnest(data, profile, each, roof, area).thickness ?? Infinity,
      }))
      .filter(({ thickness }) => thickness < (deck.thickness ?? Infinity))
      .sort((a, b) => a.thickness - b.thickness);
    return { ...deck, area, wider };
  });
  const length = profile.lengths[columnOf(profile, roof)];
  return { profile, length, loading, areas, corner: areas[areas.length - 1] };
}

/** @type {(data: DeckData, roof: Roof, weight: number, area: string) => Record<string, number>} */
function loadsOn({ factors }, { site: { wind: { q } }, snow, load, mu }, weight, area) {
  const [g, s] = [load + weight, mu * snow.load];
  return {
    down: g + s + factors.psi * factors.cpeDown * q,
    ...(snow.lowland && { lowland: (g + factors.lowland * s) / factors.gamma }),
    up: q * factors.cpe[area],
  };
}

/** @type {(data: DeckData, profile: DeckProfile, loading: Loading, roof: Roof, area: string) => Deck} */
function thinnest(data, profile, loading, roof, area) {
  const column = columnOf(profile, roof);
  const trials = profile.gauges.map((gauge, index) => {
    const loads = loadsOn(data, roof, Number(gauge.weight), area);
    const uses = Object.entries(loads).map(([check, load]) => {
      const table = check === "up" ? profile.up : loading;
      const { cells, anchor } = table.rows[check][index][roof.spans];
      return { check, load, cell: cells[column], path: `${table.path}#${anchor}` };
    });
    const carries = uses.every(({ load, cell }) => atMost(load, cell));
    const walkable = profile.lengths[column] <= Number(gauge.walking[roof.spans]);
    return { gauge, uses, carries, walkable };
  });
  const chosen = trials.find(({ carries, walkable }) => carries && walkable);
  const failed = chosen ? trials.slice(0, trials.indexOf(chosen)) : trials;
  const trial = chosen ?? trials[trials.length - 1];
  const most = trial.uses.reduce((a, b) => b.load / b.cell > a.load / a.cell ? b : a);
  const governs = failed.at(-1)?.carries ? "walking" : most.check;
  return { thickness: chosen?.gauge.thickness, governs, trial };
}

/** @type {(profile: DeckProfile, supports: Supports) => number} */
const columnOf = ({ lengths }, { span }) => lengths.findIndex((length) => atMost(span, length));

/** The widest last. @type {(profile: DeckProfile, supports: Supports) => Loading[]} */
const reachedBy = ({ down }, { end, inner = Infinity }) =>
  down.filter((loading) => end >= loading.end && inner >= loading.inner);

/** @type {(data: DeckData, profile: DeckProfile, supports: Supports) => {field: string, text: string} | undefined} */
function whyNot(data, profile, supports) {
  const { gauges, lengths, down: [first] } = profile;
  if (gauges.some(({ weight }) => weight === null)) {
    return { field: "profile", text: "In den Daten fehlt das Eigengewicht des Blechs." };
  }
  if (gauges.some(({ walking }) => walking[supports.spans] === null)) {
    return { field: "profile", text: "In den Daten fehlt die begehbare Grenzstützweite." };
  }
  if (columnOf(profile, supports) < 0) {
    const longest = comma(Math.max(...lengths));
    return { field: "span", text: `Die Lasttabelle endet bei ${longest} m Stützweite.` };
  }
  if (reachedBy(profile, supports).length) return;
  const end = Math.max(first.end, data.narrowestBearing);
  const inner = supports.inner ? ` und ${first.inner} mm Zwischenauflager` : "";
  return {
    field: supports.end < end ? "end_bearing" : "inner_bearing",
    text: `Die Lasttabelle braucht mindestens ${end} mm Endauflager${inner}.`,
  };
}

/** @type {(data: DeckData, reading: Reading) => Supports | undefined} */
function readSupports({ narrowestBearing }, reading) {
  const span = reading.required("span", (text) => {
    const length = parseLength(text, "m");
    if (length > 0) return length;
    throw new Invalid("Die Stützweite muss größer als 0 sein.");
  });
  const spans = readSpans(reading);
  /** @param {string} text */
  function bearing(text) {
    const width = parseLength(text, "mm");
    if (width >= narrowestBearing && width < (span ?? Infinity) * 1000) return width;
    throw new Invalid(
      `Für ein Auflager von ${comma(width)} mm gibt es keinen Wert. Es muss mindestens ` +
        `${narrowestBearing} mm breit sein, und schmaler als das Feld.`,
    );
  }
  const end = reading.required("end_bearing", bearing);
  const inner = spans === 1 ? undefined : reading.required("inner_bearing", bearing);
  return span && spans && end && (inner || spans === 1) ? { span, spans, end, inner } : undefined;
}

/** A number without a unit is in kN/m². If it looks like kilograms, we ask. @type {(data: DeckData, reading: Reading, text: string) => number} */
function parseLoad({ factors: { perKilogram }, heaviestLoad }, reading, text) {
  const bare = clean(text).replace(/ ?(kg|kN)(?: ?(?:\/|pro|je) ?(?:m\^?[²2]|qm))?$/i, "");
  const inKilonewtons = (/** @type {number} */ factor) =>
    Number((parseNumber(bare, "") * factor).toFixed(6));
  const load = inKilonewtons(/kg/i.test(text) ? perKilogram : 1);
  if (load >= 0 && load <= heaviestLoad) return load;
  if (load > 0 && bare === clean(text) && inKilonewtons(perKilogram) <= heaviestLoad) {
    reading.ask("load", `Sind ${bare} kg/m² gemeint?`, [{
      label: `Ja, ${bare} kg/m²`,
      detail: `${comma(inKilonewtons(perKilogram))} kN/m²`,
      set: { load: `${bare} kg/m²` },
    }]);
  }
  throw new Invalid(
    `${comma(load)} kN/m² liegt nicht zwischen 0 und ${heaviestLoad} kN/m². ` +
      `100 kg/m² sind ${comma(100 * perKilogram)} kN/m².`,
  );
}
