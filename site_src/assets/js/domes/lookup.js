// One dome's answer: precomputed factors, multiplied and compared. The twin of answers/dome.py.

import { patternOn, usualFlange } from "../design/kerb.js";
import { remedies } from "../design/remedies.js";
import { atMost, roundUp } from "../design/rounding.js";
import {
  comma,
  Invalid,
  parseLength,
  parseNumber,
  parseSize,
  sizeKey,
  sizeLabel,
} from "../shared/values.js";
import { onThisRoof, placingInputs, readPlacing } from "../site/placing.js";
import { oneOf, readSite, siteInputs } from "../site/site.js";

/**
 * @import { Pattern, Size } from "../design/kerb.js"
 * @import { Exposure, Trial } from "../design/remedies.js"
 * @import { Advice } from "../finder/advice.js"
 * @import { Banner } from "../shared/figures.js"
 * @import { Reading } from "../shared/reading.js"
 * @import { Position } from "../site/placing.js"
 * @import { Site } from "../site/site.js"
 * @import { Base, DomeData, Fastener } from "./types.js"
 *
 * @typedef {object} Figures Rounded for output, after every comparison.
 * @property {Fastener} [fastener] Aluminium has none.
 * @property {string[]} [gaps] What the guideline does not cover.
 * @property {Pattern} [pattern]
 * @property {number} [force]
 * @property {number} [utilisation] Where the resistance is known.
 * @property {number} [required] Where it is not.
 *
 * @typedef {Banner & Figures} Result
 *
 * @typedef {object} Dome
 * @property {Site} site
 * @property {string} area The one that counts.
 * @property {Position} [position]
 * @property {Base} base
 * @property {Size} asked
 * @property {Size} size The one that stands in for `asked`.
 * @property {number} [thickness] As asked.
 * @property {string} [fastener] The one that the user chose.
 * @property {string} [part] `special` for a smoke vent, a hatch or another part that is no plain dome.
 *
 * @typedef {{accepted: number, suction: number, uplift: number, results: Result[], lead: Result, advice: Advice[]}} Outcome
 * @typedef {Dome & Outcome & {taken: string[]}} DomeAnswer
 */

/** @type {(data: DomeData, reading: Reading) => Promise<DomeAnswer | undefined>} */
export async function lookUp(data, reading) {
  const site = await readSite(data.site, reading);
  const asked = reading.required("size", parseSize);
  const sides = asked && [asked.short / 1000, asked.long / 1000];
  const placing = readPlacing(data, reading, site, sides);
  const substrate = reading.required("substrate", oneOf(data.site, "substrate"));
  if (substrate) reading.shown.substrate = substrate;
  const steel = substrate === "steel";
  const thickness = steel ? reading.required("thickness", (t) => gauge(data, t)) : undefined;
  if (substrate && !steel) reading.optional("thickness", (t) => otherThickness(data, substrate, t));
  const part = reading.optional("part", parsePart);
  const base = data.bases.findLast((each) =>
    each.substrate === substrate && (!steel || Number(each.thickness) <= Number(thickness))
  );
  if (base) askForUnknownFastener(data, base, reading);
  if (!site || !asked || !base || !reading.isComplete) return;
  const fastener = base.fasteners.find(({ id }) => id === reading.text("fastener"))?.id;
  const size = tableSize(data, asked);
  const dome = { site, ...placing, base, asked, size, thickness, fastener, part };
  return { ...dome, ...outcome(data, dome), taken: taken(data, dome) };
}

/** The inputs of an answer in their public spelling. A rounded size stays as it was asked. */
export const domeInputs = (
  /** @type {Dome} */ { site, area, position, base, asked, thickness, fastener, part },
) => ({
  ...siteInputs(site),
  size: sizeKey(asked),
  substrate: base.substrate,
  thickness,
  ...placingInputs({ area, position }),
  fastener,
  part,
});

/** @param {DomeData} data @param {Size} size */
export function factorsOf(data, size) {
  const { share, area = size.short * size.long / 1e6, printed = 0 } = data.sizes[sizeKey(size)];
  /** @param {string} roofArea */
  function cpe(roofArea) {
    const [small, large] = data.cpe[roofArea];
    return small + (large - small) * share;
  }
  return { area, cpe, printed };
}

/** @type {(data: DomeData, dome: Dome) => Outcome} */
function outcome(data, dome) {
  const { site, size, base } = dome;
  const { gamma, spacings } = data.kerb;
  const { area, cpe, printed } = factorsOf(data, size);
  const exposure = { area: dome.area, building: site.building };
  /** @param {Exposure} where */
  const suctionAt = (where) =>
    gamma * site.wind.q * (cpe(where.area) + data.site.inside[where.building]);
  const suction = suctionAt(exposure);
  const uplift = suction * area;
  const patterns = spacings.map((each) => patternOn(data.kerb, usualFlange(data.kerb, size), each));
  const accepted = (gamma * data.coveredQ * cpe("H") * area) / patterns[0].count;
  /** @type {Trial} */
  const trial = (where, resistance) =>
    patterns.find(({ count }) =>
      atMost(suctionAt(where) * area / count, Math.min(accepted, resistance ?? Infinity))
    );

  /** @type {(fastener: Fastener) => Result} */
  function result(fastener) {
    const { resistance } = fastener;
    const pattern = trial(exposure, resistance);
    if (!pattern) return { ...data.banners.fails, fastener };
    const force = uplift / pattern.count;
    const outside = {
      wind: !site.wind.covered,
      area: dome.area !== "H",
      building: site.building !== "closed",
      size: !printed || size !== dome.asked,
      fastener: !fastener.inGuideline,
      resistance: resistance && !atMost(printed, resistance),
    };
    const gaps = Object.entries(outside).filter(([, open]) => open).map(([gap]) => gap);
    const banner = gaps.length ? data.banners.predesign : data.banners.guideline;
    return {
      ...banner,
      reason: [...gaps.map((gap) => data.gaps[gap]), banner.reason].join(" "),
      gaps,
      fastener,
      pattern,
      force: roundUp(force),
      utilisation: fastener.known && resistance ? roundUp(force / resistance) : undefined,
      required: fastener.known ? undefined : roundUp(Math.max(force, printed)),
    };
  }

  const results = base.fasteners.map(result);
  const chosen = results.find((each) => each.fastener?.id === dome.fastener);
  const lead = chosen ?? (results.length ? results.reduce(leading) : data.banners.unsuitable);
  // Unless the user chose one, every fastener has failed, and a change helps if the strongest passes.
  const tried = chosen ? [chosen] : results;
  const strongest = Math.max(...tried.map((each) => each.fastener?.resistance ?? Infinity));
  const advice = lead.status !== "fails"
    ? []
    : remedies(exposure, strongest < Infinity ? strongest : null, onThisRoof(dome.position, trial))
      .map((each) => ({
        ...each,
        force: roundUp(suctionAt(each.exposure) * area / each.pattern.count),
      }));
  return { accepted, suction: roundUp(suction), uplift: roundUp(uplift), results, lead, advice };
}

/**
 * The result with more screws. A tie goes to a fastener of Anlage 3, then to a pre-design, then to
 * the fastener with the better source.
 * @type {(first: Result, second: Result) => Result}
 */
function leading(first, second) {
  const gain = (/** @type {(result: Result) => number} */ rank) => rank(second) - rank(first);
  const ahead = gain(({ pattern }) => pattern?.count ?? 0) ||
    gain(({ gaps }) => Number(!gaps?.includes("fastener"))) ||
    gain(({ status }) => Number(status === "predesign")) ||
    gain(({ fastener }) => fastener?.footing ?? 0);
  return ahead > 0 ? second : first;
}

/**
 * A size with a table of its own stays as it is. Any other takes the next step of the grid.
 * @type {(data: DomeData, asked: Size) => Size}
 */
function tableSize(data, asked) {
  if (data.sizes[sizeKey(asked)]) return asked;
  const [short, long] = [asked.short, asked.long]
    .map((side) => Math.min(...data.grid.filter((step) => step >= side)));
  return { round: asked.round, short, long };
}

/** Notes on the inputs that were rounded. @type {(data: DomeData, dome: Dome) => string[]} */
function taken(data, { asked, size, base, thickness = 0 }) {
  const notes = [];
  if (size !== asked) {
    notes.push(`${sizeLabel(asked)} cm ist auf ${sizeLabel(size)} cm aufgerundet.`);
  }
  if (base.thickness && thickness > base.thickness) {
    notes.push(`${comma(thickness)} mm Blech zählt als ${comma(base.thickness, 2)} mm.`);
    if (base === data.bases.findLast((each) => each.thickness)) {
      notes.push("Prüfen, ob die Schraube so dickes Blech bohrt.");
    }
  }
  return notes;
}

/** @type {(data: DomeData, text: string) => number} */
function gauge(data, text) {
  const thickness = parseNumber(text, "mm");
  const thinnest = Math.min(...data.bases.map((base) => base.thickness ?? Infinity));
  if (thickness < thinnest) {
    throw new Invalid(`Unter ${comma(thinnest)} mm Blechdicke gibt es keinen Wert.`);
  }
  if (thickness <= data.thickest) return thickness;
  throw new Invalid(`${comma(thickness)} mm ist keine Blechdicke. Fehlt das Komma?`);
}

/**
 * The thickness of a substrate other than steel, which matters only if timber is too thin. A steel
 * sheet's thickness may be left over from an earlier question, and passes.
 * @type {(data: DomeData, substrate: string, text: string) => void}
 */
function otherThickness(data, substrate, text) {
  const thickness = parseLength(text, "mm");
  if (thickness <= 0) throw new Invalid("Die Dicke muss größer als 0 sein.");
  const thickestSheet = Math.max(...data.bases.map((base) => base.thickness ?? 0));
  const isLeftOver = thickness <= thickestSheet && !/(^|[^m])m$/i.test(text);
  if (substrate === "timber" && thickness < data.thinnestTimber && !isLeftOver) {
    throw new Invalid(
      `Holz unter ${data.thinnestTimber} mm Dicke (hier ${comma(thickness)} mm) steht nicht in ` +
        "Anlage 3 der Richtlinie. Den Kranz auf eine verankerte Holzbohle setzen, oder einen " +
        "Tragwerksplaner fragen.",
    );
  }
}

/** @param {string} text */
function parsePart(text) {
  if (text.toLowerCase() === "special") return "special";
  throw new Invalid(`Das Bauteil „${text}“ gibt es nicht.`);
}

/**
 * A fastener of another substrate is left over from an earlier question, and is dropped. One that
 * the edition lacks comes from a garbled link or from another edition.
 * @type {(data: DomeData, base: Base, reading: Reading) => void}
 */
function askForUnknownFastener(data, base, reading) {
  const text = reading.text("fastener");
  const isKnown = data.bases.some(({ fasteners }) => fasteners.some(({ id }) => id === text));
  if (!text || isKnown || !base.fasteners.length) return;
  reading.errors.fastener = `Die Schraube „${text}“ gibt es hier nicht.`;
  const choices = base.fasteners.map(({ id, name }) => ({ label: name, set: { fastener: id } }));
  reading.ask("fastener", "Welche Schraube soll es sein?", choices);
}
