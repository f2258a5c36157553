// Lets a numeric keypad fill the two fields that take more than one number: the bays and the load.
// An entry stands in for its text field and writes into it. So the text stays the one value that
// is read, linked and stored. The finder and a project's form both draw an entry anew with each input.

import { button, html, own } from "../shared/dom.js";
import { UNSETTLED } from "../shared/reading.js";
import { comma, messageOf, parseLength } from "../shared/values.js";
import { groupsIn, layerLoad, layersIn, layerText } from "./bays.js";
import { figure } from "./wording.js";

/**
 * @import { Attributes } from "../shared/dom.js"
 * @import { DeckData } from "./types.js"
 *
 * @typedef {Record<string, string>} Row What is typed into one row of an entry.
 * @typedef {{text: string, isWrong: boolean, isMissing: boolean}} Field
 */

/** More groups than this are easier to read in the text field. */
const MOST_GROUPS = 8;
const BY_DENSITY = "dense";
const UNITS = { kg: "kg/m²", kN: "kN/m²", [BY_DENSITY]: "kg/m³ (Dichte)" };

/** `1.400` may be a thousand, so it keeps its point. @param {string} text */
const withComma = (text) => text.replace(/\.(?!\d{3})/, ",");

/** What the two entries share. Each kind has its own `rowsIn` and `textOf`. */
class Entry {
  /** None while the text field is in use. @type {Row[] | undefined} */
  rows;
  /** The text that the rows stand for. @type {string | undefined} */
  text;

  /** @param {string} name The text field's. @param {(text: string) => void} write */
  constructor(name, write) {
    this.name = name;
    this.write = write;
  }

  /** @type {(text: string) => Row[] | undefined} */
  rowsIn = () => undefined;
  /** @type {(rows: Row[]) => string} */
  textOf = () => "";

  /** Takes up a text that came from elsewhere, unless it is still being typed. @param {string} text */
  follow(text) {
    if (text === this.text || document.activeElement?.id === this.name) return;
    this.rows = this.rowsIn((this.text = text) === UNSETTLED ? "" : text);
  }

  /** The attributes of one control in a row. @type {(i: number, key: string, label: string) => Attributes} */
  control(i, key, label) {
    const oninput = (/** @type {Event} */ event) => {
      event.stopPropagation();
      const rows = /** @type {Row[]} */ (this.rows);
      rows[i][key] = /** @type {HTMLInputElement} */ (own(event)).value;
      this.write(this.text = this.textOf(rows));
    };
    return { id: `${this.name}-${key}-${i}`, "aria-label": label, oninput };
  }

  /** @type {(field: Field, i: number, key: string, label: string, more?: Attributes) => HTMLElement} */
  number({ isWrong, isMissing }, i, key, label, more) {
    const value = this.rows?.[i][key] ?? "";
    return html("input", {
      ...this.control(i, key, label),
      ...{ value, inputmode: "decimal", enterkeyhint: "next" },
      "aria-invalid": isWrong && Boolean(value) && "true",
      "data-missing": isMissing && !value && !more?.hidden && "",
      ...more,
    });
  }

  /** Shows these rows, with the focus on `key` in row `i`. @type {(rows: Row[] | undefined, i: number, key: string) => void} */
  offer(rows, i, key) {
    this.rows = rows;
    this.write(this.text ?? "");
    requestAnimationFrame(() => document.getElementById(`${this.name}-${key}-${i}`)?.focus());
  }
}

/** „5 Felder à 6,00 m, dazu 1 à 4,50 m“. */
export class BaysEntry extends Entry {
  /** @override @param {string} text */
  rowsIn = (text) => {
    const { groups, rest } = groupsIn(text);
    if (rest || groups.length > MOST_GROUPS) return;
    const rows = groups.map(({ count, length }) => ({ count, length: withComma(length) }));
    return [...rows, ...[{}, {}].slice(rows.length)];
  };

  /** @override @param {Row[]} rows */
  textOf = (rows) => {
    const used = rows.map(({ count = "", length = "" }) => [count.trim(), length.trim()])
      .filter((values) => values.some(Boolean));
    if (used.some(([, length]) => !length)) return UNSETTLED;
    return used.map(([count, length]) => count ? `${count}x${length}` : length).join(" + ");
  };

  /** Nothing if the text field has to be used. @param {Field} field */
  view(field) {
    this.follow(field.text);
    const { rows } = this;
    return rows && html(
      "div",
      { class: "bays-entry", role: "group", "aria-label": "Felder" },
      rows.map((_, i) =>
        html(
          "div",
          { class: "pair" },
          html("span", {}, i ? "dazu" : "Felder à Länge, m"),
          this.number(field, i, "count", `Anzahl der Felder, Gruppe ${i + 1}`, {
            inputmode: "numeric",
            placeholder: "1",
          }),
          "à",
          this.number(field, i, "length", `Länge der Felder in m, Gruppe ${i + 1}`, {
            placeholder: "m",
          }),
        )
      ),
      button("+", () => this.offer([...rows, {}], rows.length, "count"), {
        "aria-label": "Weitere Felder",
      }),
    );
  }
}

/** The load as a sum of the user's own layers. */
export class LayersEntry extends Entry {
  /** Until it is asked for, one figure stays in the text field. */
  isWanted = false;

  /** @param {DeckData} data @param {(text: string) => void} write */
  constructor(data, write) {
    super("load", write);
    this.data = data;
  }

  /** The load of a text, if each of its layers can be read. @param {string} text */
  loadOf(text) {
    try {
      return layersIn(text).reduce((load, layer) => load + layerLoad(this.data, layer), 0);
    } catch (error) {
      messageOf(error);
    }
  }

  /** @override @param {string} text */
  rowsIn = (text) => {
    const layers = text ? layersIn(text) : [];
    const isSum = layers.length > 1 || layers.some(({ thickness }) => thickness);
    const isInKilonewtons = layers.some(({ thickness, unit }) => thickness && unit !== "kg");
    if (!(isSum || this.isWanted) || isInKilonewtons || (text && this.loadOf(text) === undefined)) {
      return;
    }
    const rows = layers.map(({ value, unit, thickness }) => ({
      value: withComma(value),
      unit: thickness ? BY_DENSITY : unit || "kN",
      thickness: thickness ? comma(parseLength(thickness, "mm")) : "",
    }));
    return [...rows, ...[{}, {}].slice(rows.length)];
  };

  /** @override @param {Row[]} rows */
  textOf = (rows) => {
    const layers = rows.flatMap(({ value = "", unit = "kg", thickness = "" }) => {
      if (unit !== BY_DENSITY) return value.trim() ? layerText({ value, unit }) : [];
      if (!thickness.trim() || !value.trim()) return (thickness + value).trim() ? UNSETTLED : [];
      return layerText({ value, unit: "kg", thickness: `${thickness} mm` });
    });
    return layers.includes(UNSETTLED) ? UNSETTLED : layers.join(" + ");
  };

  /** @type {(field: Field, row: Row, i: number) => HTMLElement} */
  layer(field, { unit = "kg" }, i) {
    const [name, isDense] = [`Schicht ${i + 1}`, unit === BY_DENSITY];
    const options = Object.entries(UNITS).map(([value, text]) =>
      html("option", { value, selected: value === unit && "" }, text)
    );
    return html(
      "div",
      { class: "layer" },
      this.number(field, i, "thickness", `${name}, Dicke in mm`, {
        hidden: !isDense,
        placeholder: "Dicke",
      }),
      html("span", { hidden: !isDense }, "mm ×"),
      this.number(field, i, "value", `${name}, ${isDense ? "Dichte in kg/m³" : "Last"}`, {
        placeholder: isDense ? "Dichte" : name,
      }),
      html("select", this.control(i, "unit", `${name}, Einheit`), options),
    );
  }

  /** Nothing if the text field is in use. @param {Field} field */
  view(field) {
    this.follow(field.text);
    const { rows } = this;
    const load = this.loadOf(field.text);
    return rows && html(
      "div",
      { class: "layers-entry", role: "group", "aria-label": "Dachaufbau" },
      html("span", {}, "Dachaufbau in Schichten"),
      rows.map((row, i) => this.layer(field, row, i)),
      button("+ Schicht", () => this.offer([...rows, {}], rows.length, "value")),
      html("output", {}, load !== undefined && `Summe ${figure(load)} kN/m²`),
    );
  }

  /** The button beside the text field, which turns it into layers. @param {Field} field */
  opener({ text }) {
    return button("Schichten", () => {
      this.isWanted = true;
      this.offer(this.rowsIn(this.text = text), text ? 1 : 0, "value");
    }, { "aria-label": "Schichten addieren" });
  }
}
