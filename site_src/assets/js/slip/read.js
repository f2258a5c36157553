// From a slip's inputs to all that stands on it.

import { usualFlange } from "../design/kerb.js";
import { marksOn } from "../design/marks.js";
import { domeInputs, lookUp } from "../domes/lookup.js";
import { load } from "../shared/data.js";
import { Invalid, messageOf, parseSize, sizeKey, sizeLabel } from "../shared/values.js";
import { lookUpStrip, stripInputs } from "../strips/lookup.js";

/**
 * @import { Pattern, Size } from "../design/kerb.js"
 * @import { Ring, Sides } from "../design/marks.js"
 * @import { DomeAnswer } from "../domes/lookup.js"
 * @import { Fastener } from "../domes/types.js"
 * @import { Inputs } from "../shared/links.js"
 * @import { Reading } from "../shared/reading.js"
 * @import { StripAnswer, StripData } from "../strips/lookup.js"
 * @import { Data } from "./data.js"
 * @import { SlipData } from "./types.js"
 *
 * @typedef {object} Labels
 * @property {string} [lang] The language beside the German.
 * @property {string} [place]
 * @property {Inputs} inputs For its address.
 *
 * @typedef {object} Dome
 * @property {"dome"} kind
 * @property {DomeAnswer} answer
 * @property {Fastener} fastener
 * @property {Size} flange
 * @property {boolean} isMeasured Whether the user gave the flange.
 * @property {Pattern} pattern On that flange.
 * @property {Sides | Ring} marks
 *
 * @typedef {object} Strip
 * @property {"strip"} kind
 * @property {StripAnswer} answer
 * @property {StripData} strips
 * @property {Size} flange
 * @property {Pattern} pattern
 *
 * @typedef {Dome & Labels} DomeSlip
 * @typedef {Strip & Labels} StripSlip
 * @typedef {DomeSlip | StripSlip} Slip
 */

export const GERMAN = "de";

/** @param {string} text */
export const isStrip = (text = "") => text.trim().toLowerCase() === "strip";

/**
 * Without a slip, `reading` says why. A strip's figures are loaded unless `data` has them.
 * @type {(data: Data & {strips?: StripData}, reading: Reading) => Promise<Slip | undefined>}
 */
export async function readSlip(data, reading) {
  const kind = reading.optional("kind", parseKind);
  if (reading.text("kind") && !kind) return;
  const lang = reading.optional("lang", (text) => parseLanguage(data.slip, text));
  // The finder leaves a line in its address only while it has a question about it.
  if (reading.text("line")) reading.errors.line = "Zur Zeile ist im Finder noch eine Frage offen.";
  const slip = kind === "strip"
    ? await readStrip(data.strips ?? await load("strip"), reading)
    : await readDome(data, reading);
  return slip &&
    { ...slip, lang, place: slip.answer.site.located?.label, inputs: { ...slip.inputs, lang } };
}

/** @type {(strips: StripData, reading: Reading) => Promise<StripSlip | undefined>} */
async function readStrip(strips, reading) {
  const answer = await lookUpStrip(strips, reading);
  if (reading.text("flange")) {
    reading.errors.flange = "Der Zettel für ein Lichtband nimmt kein Flanschmaß an.";
  }
  if (!answer) return;
  const { banner, pattern, flange } = answer;
  const wanted = reading.text("fastener");
  if (wanted && !answer.fastener) {
    reading.errors.fastener = `Die Schraube „${wanted}“ steht für dieses Auflager nicht zur Wahl.`;
  } else if (!pattern) {
    reading.errors.result = `${banner.title.replace(/^× /, "")}. ${banner.reason}`;
  }
  if (!pattern || !reading.isComplete) return;
  const kind = "strip";
  return { kind, answer, strips, flange, pattern, inputs: { kind, ...stripInputs(answer) } };
}

/** @type {(data: Data, reading: Reading) => Promise<DomeSlip | undefined>} */
async function readDome(data, reading) {
  const answer = await lookUp(data, reading);
  if (!answer) return;
  const { lead: { fastener, pattern, title, reason }, asked, base } = answer;
  const measured = reading.optional("flange", (text) => parseFlange(data.slip, asked, text));
  const wanted = reading.text("fastener");
  if (wanted && !answer.fastener && base.fasteners.length) {
    reading.errors.fastener = `Die Schraube „${wanted}“ gibt es für ${base.label} nicht.`;
  } else if (!pattern) reading.errors.result = `${title.replace(/^× /, "")}. ${reason}`;
  if (!fastener || !pattern || !reading.isComplete) return;

  // The marks are for the kerb that is on the roof, not for the size that it was rounded up to.
  const flange = measured ?? usualFlange(data.kerb, asked);
  return {
    kind: "dome",
    answer,
    fastener,
    flange,
    isMeasured: Boolean(measured),
    ...marksOn({ ...data.kerb, edgeDistance: data.slip.edgeDistance }, flange, pattern),
    inputs: {
      ...domeInputs(answer),
      fastener: fastener.id,
      flange: measured && sizeKey(measured),
    },
  };
}

/** @param {string} text */
function parseKind(text) {
  const kind = text.toLowerCase();
  if (kind === "dome" || kind === "strip") return kind;
  throw new Invalid(`Für „${text}“ gibt es keinen Zettel, nur für Lichtkuppeln und Lichtbänder.`);
}

/** @type {(data: SlipData, text: string) => string | undefined} */
function parseLanguage({ phrases }, text) {
  const code = text.toLowerCase();
  if (Object.hasOwn(phrases, code)) return code === GERMAN ? undefined : code;
  const known = Object.values(phrases).map(({ language }) => language).join(", ");
  throw new Invalid(`Die Sprache „${text}“ gibt es nicht. Zur Wahl stehen: ${known}.`);
}

/** @type {(data: SlipData, size: Size, text: string) => Size} */
export function parseFlange({ largestFlange }, size, text) {
  let flange;
  try {
    flange = parseSize(text, largestFlange);
  } catch (error) {
    throw new Invalid(`Flansch: ${messageOf(error)}`);
  }
  const [outer, order] = [flange, size].map((each) => `${sizeLabel(each)} cm`);
  if (flange.round !== size.round) {
    throw new Invalid(`Der Flansch (${outer}) hat nicht die Form der Kuppel (${order}).`);
  }
  if (flange.short < size.short || flange.long < size.long) {
    throw new Invalid(
      `Der Flansch (${outer}) ist kleiner als die Bestellgröße (${order}). ` +
        "Bitte von Außenkante zu Außenkante messen.",
    );
  }
  return flange;
}
