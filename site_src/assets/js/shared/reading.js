// Reads a finder's values one by one, and gathers what is missing, wrong or still to be asked.

import { messageOf } from "./values.js";

/**
 * @typedef {Record<string, string>} Values A text for each field, as it was typed.
 *
 * @typedef {object} Choice
 * @property {string} label
 * @property {string} [detail]
 * @property {Values} [set] What choosing it puts into the fields.
 * @property {string[]} [drops] Words of the line that it confirms as playing no part.
 * @property {string} [line] The line that it puts in the place of the present one.
 * @property {string} [href] Or the page that it leads to, from the website's root.
 *
 * @typedef {{field: string, text: string, choices: Choice[]}} Question
 */

/** @type {Values} */
export const LABELS = {
  place: "Ort oder Windzone",
  zone: "Windzone",
  terrain: "Lage",
  height: "Gebäudehöhe",
  altitude: "Geländehöhe über NN",
  building: "Gebäude",
  area: "Dachbereich",
  roof_length: "Dachlänge",
  roof_width: "Dachbreite",
  x: "Abstand längs",
  y: "Abstand quer",
  turned: "Quer gedreht",
  size: "Bestellgröße",
  substrate: "Untergrund",
  thickness: "Blechdicke",
  fastener: "Schraube",
  own_fastener: "Eigene Schraube",
  kind: "Art",
  part: "Bauteil",
  flange: "Flansch",
  lang: "Sprache",
  line: "Zeile",
  quantity: "Stückzahl",
  width: "Breite",
  length: "Länge",
  resistance: "Tragfähigkeit",
  support: "Auflager",
  profile: "Blech",
  span: "Stützweite",
  spans: "Felder",
  bays: "Felder",
  parapet: "Attikahöhe",
  sheet_length: "Tafellänge",
  load: "Dachaufbau",
  end_bearing: "Endauflager",
  inner_bearing: "Zwischenauflager",
  snow_zone: "Schneelastzone",
  lowland: "Norddeutsches Tiefland",
  large: "Dachgröße",
};

/** As a value: the user has a question about this field still to answer. */
export const UNSETTLED = "?";

export class Reading {
  /** @type {string[]} */
  missing = [];
  /** By field. @type {Values} */
  errors = {};
  /** @type {Question[]} */
  questions = [];
  /** What the fields show in place of their values: a key's name, or what a place implies. */
  shown = /** @type {Values} */ ({});

  /** @param {Record<string, string | number | undefined>} values */
  constructor(values) {
    this.values = values;
  }

  get isComplete() {
    return !this.missing.length && !this.questions.length && !Object.keys(this.errors).length;
  }

  /** @param {string} field */
  text(field) {
    return String(this.values[field] ?? "").trim();
  }

  /**
   * @template T
   * @param {string} field
   * @param {(text: string) => T} parse
   */
  optional(field, parse) {
    if (this.text(field) === UNSETTLED) return void this.missing.push(field);
    try {
      return this.text(field) ? parse(this.text(field)) : undefined;
    } catch (error) {
      this.errors[field] = messageOf(error);
    }
  }

  /**
   * @template T
   * @param {string} field
   * @param {(text: string) => T} parse
   */
  required(field, parse) {
    if (!this.text(field)) this.missing.push(field);
    return this.optional(field, parse);
  }

  /** @type {(field: string, text: string, choices: Choice[]) => undefined} */
  ask(field, text, choices) {
    this.questions.push({ field, text, choices });
    if (!this.text(field)) this.missing.push(field);
  }
}
