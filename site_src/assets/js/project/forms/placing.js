// In an item's form: where its parts stand. That is a grid on the plan, or a roof area and a quantity.

import { parseQuantity } from "../../jobs/format.js";
import { MOST_PARTS, outlineOf, tidy } from "../../jobs/layout.js";
import { button, html, note } from "../../shared/dom.js";
import { comma, Invalid, parseLength } from "../../shared/values.js";
import { oneOf } from "../../site/site.js";

/**
 * @import { Outline } from "../../design/position.js"
 * @import { Item, Roof, Spot } from "../../jobs/format.js"
 * @import { Child } from "../../shared/dom.js"
 * @import { Reading, Values } from "../../shared/reading.js"
 * @import { Data } from "../results.js"
 * @import { Editor } from "./editor.js"
 * @import { Fields } from "./fields.js"
 */

/** As the field `area`: the item's parts stay where they are. Empty, they are placed anew. */
export const AS_PLACED = "placed";
const DISTANCES = ["x", "y", "pitch_x", "pitch_y"];

/** @type {(roof: Roof, reading: Reading) => boolean} */
export const isPlacing = (roof, reading) => Boolean(outlineOf(roof)) && !reading.text("area");

/** A distance within the roof. @type {(side: number) => (text: string) => number} */
export const parseDistance = (side) => (text) => {
  const distance = parseLength(text, "m");
  if (distance > 0 && distance < side) return distance;
  throw new Invalid(
    `${comma(distance)} m liegt nicht auf dem Dach: Die Seite misst ${comma(side)} m.`,
  );
};

/** Row by row. @type {(outline: Outline, reading: Reading, quantity: number) => Spot[] | undefined} */
function readGrid({ length, width }, reading, quantity) {
  const rows = reading.optional("rows", parseQuantity) ?? 1;
  const columns = quantity / rows;
  if (!Number.isInteger(columns)) {
    reading.errors.rows = `${quantity} Stück ergeben keine ${rows} gleichen Reihen.`;
  } else if (quantity > MOST_PARTS) {
    reading.errors.quantity = `Ein Projekt fasst höchstens ${MOST_PARTS} Teile im Plan.`;
  }
  const [[x, pitchX], [y, pitchY]] =
    /** @type {const} */ ([["x", length, columns], ["y", width, rows]])
      .map(([axis, side, count]) => {
        if (!reading.text("spread")) {
          const first = reading.required(axis, parseDistance(side));
          return [first, count > 1 ? reading.required(`pitch_${axis}`, parseDistance(side)) : 0];
        }
        const pitch = Math.floor(100 * side / count) / 100;
        const first = tidy((side - (count - 1) * pitch) / 2);
        Object.assign(reading.shown, { [axis]: comma(first), [`pitch_${axis}`]: comma(pitch) });
        return [first, pitch];
      });
  if (
    !x || !y || pitchX === undefined || pitchY === undefined || reading.errors.rows ||
    reading.errors.quantity
  ) return;
  const turned = reading.text("turned") === "yes" || undefined;
  return Array.from({ length: quantity }, (_, i) => (
    { x: tidy(x + (i % columns) * pitchX), y: tidy(y + Math.floor(i / columns) * pitchY), turned }
  ));
}

/** @type {(data: Data, roof: Roof, reading: Reading, old?: Item) => Partial<Item> | undefined} */
export function readPlacing(data, roof, reading, old) {
  if (old?.spots && reading.text("area") === AS_PLACED) return { spots: old.spots };
  const quantity = reading.optional("quantity", parseQuantity) ?? 1;
  const outline = outlineOf(roof);
  if (outline && isPlacing(roof, reading)) {
    const spots = readGrid(outline, reading, quantity);
    return spots && { spots };
  }
  const area = reading.required("area", oneOf(data.site, "area"));
  if (old?.spots) reading.errors.area = "Für Teile im Plan folgt der Dachbereich aus ihrer Lage.";
  return area ? { area, quantity } : undefined;
}

/** A distance that is typed or tapped ends the even spread, and the others stay. @type {(changes: Values, reading: Reading) => Values} */
export const leaveSpread = (changes, reading) =>
  reading.text("spread") && DISTANCES.some((name) => name in changes)
    ? {
      ...Object.fromEntries(DISTANCES.map((name) => [name, reading.shown[name] ?? ""])),
      spread: "",
    }
    : {};

/** @type {(data: Data, roof: Roof, form: Fields, editor: Editor, old?: Item) => Child} */
export function placingFields(data, roof, form, editor, old) {
  const { reading } = form;
  const [quantity, rows] = ["quantity", "rows"].map((name) => parseInt(reading.text(name)) || 1);
  const hidden = !isPlacing(roof, reading);
  const areas = old?.spots ? [[AS_PLACED, "wie im Plan"], ["", "neu anordnen"]] : [
    ["", outlineOf(roof) ? "aus dem Plan" : "wählen"],
    ...Object.entries(data.site.areas).map(([area, { label }]) => [area, `${label} (${area})`]),
  ];
  const spread = button(
    quantity > 1 ? "Gleichmäßig verteilen" : "In die Mitte",
    () => editor.set({ spread: "yes" }),
    { id: "spread", hidden, class: quantity > 1 ? "button whole" : "button" },
  );
  return [
    html(
      "div",
      { class: "fields" },
      form.text("quantity", "Stück", {
        inputmode: "numeric",
        placeholder: "1",
        "data-wanted": "",
        hidden: reading.text("area") === AS_PLACED,
      }),
      form.text("rows", "in Reihen", {
        inputmode: "numeric",
        placeholder: "1",
        "data-wanted": "",
        hidden: hidden || quantity === 1 && rows === 1,
      }),
      spread,
    ),
    html(
      "div",
      { class: "fields" },
      form.number("x", "Mitte von links, m", { hidden }),
      form.number("y", "Mitte von oben, m", { hidden }),
      form.number("pitch_x", "Achsmaß in der Reihe, m", { hidden: hidden || quantity <= rows }),
      form.number("pitch_y", "Achsmaß der Reihen, m", { hidden: hidden || rows === 1 }),
      form.choice("turned", "Lange Seite im Plan", [["", "waagrecht"], [
        "yes",
        "senkrecht",
      ]], { hidden }),
      form.choice("area", old?.spots ? "Anzahl und Lage" : "Dachbereich", areas),
    ),
    html(
      "div",
      { hidden },
      note(`Oder in den Plan tippen${quantity > 1 ? ", wo das erste Teil oben links steht" : ""}.`),
    ),
  ];
}
