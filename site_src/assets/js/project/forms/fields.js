// The fields of the project's forms. They are drawn anew with each input, from what was entered.

import { html } from "../../shared/dom.js";

/**
 * @import { Attributes } from "../../shared/dom.js"
 * @import { Reading } from "../../shared/reading.js"
 */

/** A form's fields, which show a reading's values and faults. */
export class Fields {
  /** @param {Reading} reading @param {Record<string, string>} values As they are by now. */
  constructor(reading, values) {
    this.reading = reading;
    this.values = values;
  }

  /** @param {string} name */
  attributes(name) {
    const { errors, missing, shown, values } = this.reading;
    const given = this.values[name] ?? "";
    return {
      id: name,
      name,
      value: given === (values[name] ?? "") ? shown[name] ?? given : given,
      "aria-invalid": name in errors && "true",
      "data-missing": missing.includes(name) && "",
    };
  }

  /** `more` may say `hidden`, and `whole` for the form's full width. @type {(name: string, text: string, more?: Attributes) => HTMLElement} */
  text(name, text, { hidden, whole, ...more } = {}) {
    const typing = {
      enterkeyhint: "next",
      autocapitalize: "off",
      spellcheck: "false",
      maxlength: 200,
    };
    const input = html("input", { ...typing, ...this.attributes(name), ...more });
    return html("label", { hidden, class: whole && "whole" }, text, input);
  }

  /** @type {(name: string, text: string, more?: Attributes) => HTMLElement} */
  number(name, text, more = {}) {
    return this.text(name, text, { inputmode: "decimal", ...more });
  }

  /** An option is a value and its words. @type {(name: string, text: string, options: string[][], more?: Attributes) => HTMLElement} */
  choice(name, text, options, { hidden, whole } = {}) {
    const { value, ...attributes } = this.attributes(name);
    return html(
      "label",
      { hidden, class: whole && "whole" },
      text,
      select(attributes, options, value),
    );
  }
}

/** @type {(attributes: Attributes, options: string[][], chosen?: string) => HTMLElement} */
export const select = (attributes, options, chosen = "") =>
  html(
    "select",
    attributes,
    options.map(([value, words]) =>
      html("option", { value, selected: value === chosen && "" }, words)
    ),
  );

/** A field outside a form, which stores its value when it is left. @type {(text: string, value: unknown, store: (text: string) => unknown, more?: Attributes) => HTMLElement} */
export const storedField = (text, value, store, more = {}) =>
  html(
    "label",
    {},
    text,
    html("input", {
      maxlength: 80,
      ...more,
      value: value ?? "",
      onchange: (/** @type {Event} */ { target }) =>
        store(/** @type {HTMLInputElement} */ (target).value),
    }),
  );
