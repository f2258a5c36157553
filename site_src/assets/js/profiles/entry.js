// Lets a numeric keypad fill the two fields that take more than one number: the bays and the load.
// Each entry stands before its text field and writes into it. So the text stays the one value that
// is read, linked and stored.

import { button, html, show } from "../shared/dom.js";
import { UNSETTLED } from "../shared/reading.js";
import { comma, messageOf, parseLength } from "../shared/values.js";
import { groupsIn, layerLoad, layersIn, layerText } from "./bays.js";
import { figure } from "./wording.js";

/**
 * @import { Layer } from "./bays.js"
 * @import { DeckData } from "./types.js"
 *
 * @typedef {() => void} Refresh To be called when anything else may have changed the field.
 */

/** More groups than this are easier to read in the text field. */
const MOST_GROUPS = 8;
const BY_DENSITY = "dense";
const UNITS = { kg: "kg/m²", kN: "kN/m²", [BY_DENSITY]: "Dicke × Dichte" };

/** @type {(name: string, value: string, more?: Record<string, string>) => HTMLInputElement} */
const number = (name, value, more) =>
  html("input", {
    "aria-label": name,
    inputmode: "decimal",
    enterkeyhint: "next",
    value: value.replace(/\.(?!\d{3})/, ","),
    ...more,
  });

/** @param {Element} row */
const valuesOf = (row) =>
  [...row.querySelectorAll("input")].map((input) => input.hidden ? "" : input.value.trim());

/**
 * `read` gives the text that the box stands for. `fill` shows a text in it, and says if it can.
 * @type {(field: HTMLInputElement, box: HTMLElement, read: () => string, fill: (text: string) => boolean) => Refresh}
 */
function attach(field, box, read, fill) {
  const label = /** @type {HTMLElement} */ (field.closest("label"));
  /** @type {string | undefined} */
  let shown;
  label.before(box);
  box.addEventListener("input", (event) => {
    event.stopPropagation();
    field.value = shown = read();
    field.dispatchEvent(new Event("input", { bubbles: true }));
  });
  return () => {
    if (field.value !== shown && document.activeElement !== field) {
      label.classList.toggle("replaced", fill((shown = field.value) === UNSETTLED ? "" : shown));
    }
    box.hidden = label.hidden || !label.classList.contains("replaced");
    const inputs = [...box.querySelectorAll("input")];
    for (const input of inputs) {
      const isUsed = input.value || input === inputs[0];
      if (field.hasAttribute("aria-invalid") && isUsed) input.setAttribute("aria-invalid", "true");
      else input.removeAttribute("aria-invalid");
    }
    const empty = inputs.find((input) => !input.value && !input.hidden);
    for (const input of inputs) {
      input.toggleAttribute("data-missing", field.hasAttribute("data-missing") && input === empty);
    }
  };
}

/** „5 Felder à 6,00 m, dazu 1 à 4,50 m“. @type {(field: HTMLInputElement) => Refresh} */
export function baysEntry(field) {
  const box = html("div", { class: "bays-entry whole", role: "group", "aria-label": "Felder" });
  /** @type {(group: {count: string, length: string} | undefined, i: number) => HTMLElement} */
  const pair = (group, i) =>
    html(
      "div",
      { class: "pair" },
      html("span", {}, i ? "dazu" : "Felder à Länge, m"),
      number(`Anzahl der Felder, Gruppe ${i + 1}`, group?.count ?? "", {
        inputmode: "numeric",
        placeholder: "1",
      }),
      "à",
      number(`Länge der Felder in m, Gruppe ${i + 1}`, group?.length ?? "", { placeholder: "m" }),
    );
  const pairs = () => [...box.querySelectorAll(".pair")];
  const more = button("+", () => {
    more.before(pair(undefined, pairs().length));
    pairs().at(-1)?.querySelector("input")?.focus();
  }, { "aria-label": "Weitere Felder" });
  function read() {
    const groups = pairs().map(valuesOf).filter((values) => values.some(Boolean));
    if (groups.some(([, length]) => !length)) return UNSETTLED;
    return groups.map(([count, length]) => count ? `${count}x${length}` : length).join(" + ");
  }
  return attach(field, box, read, (text) => {
    const { groups, rest } = groupsIn(text);
    if (rest || groups.length > MOST_GROUPS) return false;
    show(
      box,
      Array.from({ length: Math.max(groups.length, 2) }, (_, i) => pair(groups[i], i)),
      more,
    );
    return true;
  });
}

/** @type {(layer: Layer | undefined, i: number) => HTMLElement} */
function layerRow(layer, i) {
  const name = `Schicht ${i + 1}`;
  const chosen = layer?.thickness ? BY_DENSITY : layer ? layer.unit || "kN" : "kg";
  const millimetres = layer?.thickness ? comma(parseLength(layer.thickness, "mm")) : "";
  const [thickness, value] = [
    number(`${name}, Dicke in mm`, millimetres),
    number(name, layer?.value ?? ""),
  ];
  const options = Object.entries(UNITS).map(([key, text]) =>
    html("option", { value: key, selected: key === chosen }, text)
  );
  const unit = html("select", { "aria-label": `${name}, Einheit`, oninput: adapt }, options);
  const times = html("span", {}, "mm ×");
  function adapt() {
    const isDense = unit.value === BY_DENSITY;
    thickness.hidden = times.hidden = !isDense;
    value.placeholder = isDense ? "kg/m³" : name;
    value.setAttribute("aria-label", `${name}, ${isDense ? "Dichte in kg/m³" : "Last"}`);
  }
  adapt();
  return html("div", { class: "layer" }, thickness, times, value, unit);
}

/** The load as a sum of the user's own layers. @type {(data: DeckData, field: HTMLInputElement) => Refresh} */
export function layersEntry(data, field) {
  const box = html("div", {
    class: "layers-entry whole",
    role: "group",
    "aria-label": "Dachaufbau",
  });
  const rows = () => [...box.querySelectorAll(".layer")];
  const sum = html("output");
  let isWanted = false;
  const more = button("+ Schicht", () => {
    more.before(layerRow(undefined, rows().length));
    /** @type {HTMLElement} */ (rows().at(-1)?.querySelector("input:not([hidden])")).focus();
  });
  function read() {
    const layers = rows().flatMap((row) => {
      const [[thickness, value], unit] = [
        valuesOf(row),
        String(row.querySelector("select")?.value),
      ];
      if (!thickness && !value) return [];
      if (unit !== BY_DENSITY) return layerText({ value, unit });
      return thickness && value
        ? layerText({ value, unit: "kg", thickness: `${thickness} mm` })
        : UNSETTLED;
    });
    return layers.includes(UNSETTLED) ? UNSETTLED : layers.join(" + ");
  }
  /** The load of a text, if each of its layers can be read. @param {string} text */
  function loadOf(text) {
    try {
      return layersIn(text).reduce((load, layer) => load + layerLoad(data, layer), 0);
    } catch (error) {
      messageOf(error);
    }
  }
  /** @param {string} text */
  function fill(text) {
    const layers = text ? layersIn(text) : [];
    const isSum = layers.length > 1 || Boolean(layers[0]?.thickness);
    const fits = !text ||
      (loadOf(text) !== undefined && !layers.some((l) => l.thickness && l.unit !== "kg"));
    if (!fits || !(isSum || isWanted)) return false;
    const blank = layers.length < 2 ? [undefined, undefined].slice(layers.length) : [];
    show(
      box,
      html("span", {}, "Dachaufbau in Schichten"),
      [...layers, ...blank].map(layerRow),
      more,
      sum,
    );
    return true;
  }
  const refresh = attach(field, box, read, fill);
  function refreshAll() {
    refresh();
    const load = loadOf(field.value);
    sum.textContent = load === undefined ? "" : `Summe ${figure(load)} kN/m²`;
  }
  const open = button("Schichten", () => {
    isWanted = true;
    field.closest("label")?.classList.toggle("replaced", fill(field.value));
    refreshAll();
    [...box.querySelectorAll("input")].find((input) => !input.hidden && !input.value)?.focus();
  }, { class: "button to-layers", "aria-label": "Schichten addieren" });
  field.after(open);
  field.closest("label")?.classList.add("with-layers");
  return refreshAll;
}
