// One strip's answer. The twin of generator/answers/strip.py.

import { patternOn, usualFlange } from "../design/kerb.js";
import { remedies } from "../design/remedies.js";
import { atMost, roundUp } from "../design/rounding.js";
import {
  clean,
  comma,
  fold,
  Invalid,
  millimetres,
  parseLength,
  parseNumber,
} from "../shared/values.js";
import { onThisRoof, placingInputs, readPlacing } from "../site/placing.js";
import { readSite, siteInputs } from "../site/site.js";

/**
 * @import { Kerb, Pattern, Size } from "../design/kerb.js"
 * @import { Exposure, Trial } from "../design/remedies.js"
 * @import { Advice } from "../finder/advice.js"
 * @import { Banner } from "../shared/figures.js"
 * @import { Reading } from "../shared/reading.js"
 * @import { Position } from "../site/placing.js"
 * @import { Site } from "../site/site.js"
 * @import { SiteData } from "../site/types.js"
 *
 * @typedef {{support: string, name: string, limit: string | null, shot: boolean, maker: string | null, origin: string}} Fastener
 * @typedef {{width: number, cpe: Record<string, number>}} Width
 *
 * @typedef {object} StripData What generator/tables/strips/_finder.py writes.
 * @property {SiteData} site
 * @property {Kerb} kerb
 * @property {Width[]} widths
 * @property {number} narrowest
 * @property {number} longest
 * @property {number} largestDome In m.
 * @property {{least: number, most: number}} resistances What is plausible.
 * @property {Fastener[]} fasteners
 * @property {{predesign: Banner, fails: Banner}} banners
 * @property {{shot: string, required: string, unchecked: string}} text
 *
 * @typedef {object} StripAnswer
 * @property {Site} site
 * @property {string} area The one that counts.
 * @property {Position} [position]
 * @property {number} width
 * @property {number} length
 * @property {Width} listed The table's width that stands in.
 * @property {number} [resistance]
 * @property {string} [support]
 * @property {Fastener} [fastener] The one that the user chose.
 * @property {string} [ownFastener] Or the name that he gave his own.
 * @property {Size} flange Its outer size, as the tables take it.
 * @property {Banner} banner
 * @property {Pattern} [pattern]
 * @property {number} force Where it fails, at the closest spacing.
 * @property {Advice[]} advice Where it fails.
 */

/** As a support: one that Anlage 4 lacks, such as profiled sheet. */
export const OTHER_SUPPORT = "anderes";
/** In characters. A longer name would not leave the slip its one page. */
const LONGEST_NAME = 120;

/** @type {(data: StripData, reading: Reading) => Promise<StripAnswer | undefined>} */
export async function lookUpStrip(data, reading) {
  const site = await readSite(data.site, reading);
  const sides = ["width", "length"]
    .map((field) => reading.required(field, (text) => parseSide(data, text)) ?? NaN);
  const [width, length] = [Math.min(...sides), Math.max(...sides)];
  const listed = data.widths.find((each) => width <= each.width);
  if (width && !listed) {
    reading.errors.width = outOfRange(
      data,
      sides.map((s) => comma(s)).join(" × "),
    );
  }
  const { area, position } = readPlacing(data, reading, site, listed && [width, length]);
  const resistance = reading.optional("resistance", (text) => parseResistance(data, text));
  const support = reading.optional("support", (text) => parseSupport(data, text));
  if (support) reading.shown.support = support;
  const ownName = reading.optional("own_fastener", parseName);
  if (!site || !listed || !reading.isComplete) return;

  const { gamma, spacings } = data.kerb;
  /** @type {(where: Exposure, spacing: number) => number} */
  const forceAt = (where, spacing) => {
    const suction = gamma * site.wind.q *
      (listed.cpe[where.area] + data.site.inside[where.building]);
    return (suction * listed.width / 2) * spacing / 1000;
  };
  const [short, long] = [width, length].map((side) => Math.ceil(millimetres(side, "m")));
  const flange = usualFlange(data.kerb, { round: false, short, long });
  /** @type {Trial} */
  const trial = (where, held) => {
    const spacing = spacings.find((each) => atMost(forceAt(where, each), held ?? Infinity));
    return spacing ? patternOn(data.kerb, flange, spacing) : undefined;
  };
  const exposure = { area, building: site.building };
  const pattern = trial(exposure, resistance ?? null);
  const fastener = data.fasteners.find((each) =>
    each.support === support && each.name === reading.text("fastener") && !each.shot
  );
  return {
    ...{ site, area, position, width, length, listed, resistance, support, fastener, flange },
    ownFastener: fastener ? undefined : ownName,
    banner: pattern ? data.banners.predesign : data.banners.fails,
    pattern,
    force: roundUp(forceAt(exposure, pattern?.spacing ?? Math.min(...spacings))),
    advice: pattern ? [] : remedies(exposure, resistance ?? null, onThisRoof(position, trial))
      .map((each) => ({ ...each, force: roundUp(forceAt(each.exposure, each.pattern.spacing)) })),
  };
}

/** @param {StripAnswer} answer */
export const stripInputs = (
  { site, area, position, width, length, resistance, support, fastener, ownFastener },
) => ({
  ...siteInputs(site),
  width,
  length,
  resistance,
  ...placingInputs({ area, position }),
  support,
  fastener: fastener?.name,
  own_fastener: ownFastener,
});

/** @param {StripAnswer} answer */
export const stripLabel = ({ width, length, support }) =>
  [`${comma(width)} × ${comma(length)} m`, support === OTHER_SUPPORT ? "anderes Auflager" : support]
    .filter(Boolean).join(" · ");

/** @type {(data: StripData, metres: string) => string} */
const outOfRange = ({ narrowest, widths, longest }, metres) =>
  `Für ${metres} m gibt es keinen Wert. Ein Lichtband ist hier ${comma(narrowest)} bis ` +
  `${widths.at(-1)?.width} m breit und bis ${longest} m lang.`;

/** @type {(data: StripData, text: string) => number} */
function parseSide(data, text) {
  const side = parseLength(text, "m");
  if (side >= data.narrowest && side <= data.longest) return side;
  throw new Invalid(outOfRange(data, comma(side)));
}

/** @type {(data: StripData, text: string) => number} */
function parseResistance({ resistances: { least, most } }, text) {
  const resistance = parseNumber(text, "kN");
  if (resistance >= least && resistance <= most) return resistance;
  throw new Invalid(
    `Die Tragfähigkeit muss zwischen ${comma(least)} und ${most} kN liegen. 650 N sind 0,65 kN.`,
  );
}

/** @type {(data: StripData, text: string) => string} */
function parseSupport(data, text) {
  if (fold(text) === OTHER_SUPPORT) return OTHER_SUPPORT;
  const found = data.fasteners.find(({ support }) => fold(support) === fold(text));
  if (found) return found.support;
  throw new Invalid(`Das Auflager „${text}“ steht nicht in Anlage 4 der Richtlinie.`);
}

/** @param {string} text */
function parseName(text) {
  const name = clean(text);
  if (name.length <= LONGEST_NAME) return name || undefined;
  throw new Invalid(`Der Name der Schraube darf höchstens ${LONGEST_NAME} Zeichen haben.`);
}
