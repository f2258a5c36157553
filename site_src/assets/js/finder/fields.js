// A finder's fields on the page: their values and marks, the folds around some, and the focus.

import { byId, update } from "../shared/dom.js";
import { canonical } from "../site/site.js";
import { describe, stillMissing } from "./questions.js";

/**
 * @import { Reading } from "../shared/reading.js"
 * @import { SiteData } from "../site/types.js"
 */

/** @type {(data: SiteData, field: HTMLInputElement, reading: Reading) => void} */
function fill(data, field, reading) {
  const { id } = field;
  let text = reading.shown[id] ?? String(reading.values[id] ?? "");
  if (field instanceof HTMLSelectElement) {
    const name = canonical(data, id, text) ?? canonical(data, "excluded", text) ?? text;
    text = name || field.options[0].value;
  }
  if (field.value !== text) field.value = text;
}

/** The folded line says what its fields hold, once there is a zone. @param {HTMLInputElement[]} fields */
function sumUpSite(fields) {
  const line = document.getElementById("settled");
  if (!line) return;
  const inside = fields.filter((field) => field.closest("#site"));
  const parts = inside.map((field) =>
    field.value ? describe(field.id, field.value, field) : field.dataset.usual
  );
  update(line, inside[0].value ? parts.filter(Boolean).join(" · ") : line.dataset.usual);
}

/**
 * Shows a reading in the fields. A fold opens where the user has something to enter or to mend, and
 * no question offers it. A position is always shown, since no folded line says it.
 * @type {(data: SiteData, fields: HTMLInputElement[], reading: Reading, hidden: string[]) => void}
 */
export function showFields(data, fields, reading, hidden) {
  const missing = stillMissing(reading);
  const isOffered = reading.questions[0]?.choices.length > 0;
  for (const field of fields) {
    const { id } = field;
    const [isWrong, isMissing] = [id in reading.errors, missing.includes(id)];
    if (isWrong) field.setAttribute("aria-invalid", "true");
    else field.removeAttribute("aria-invalid");
    field.toggleAttribute("data-missing", isMissing);
    field.closest("label")?.toggleAttribute("hidden", hidden.includes(id));
    fill(data, field, reading);
    const fold = field.closest("details");
    const isWanted = (isWrong || isMissing) && !isOffered;
    if (fold && (isWanted || (fold.id === "position" && field.value))) fold.open = true;
  }
  sumUpSite(fields);
}

/** Focuses the open question, or the first wrong or empty field, or else the answer. */
export function focusNext() {
  const wanted = ["#understood .asks button", "#offers button", "[aria-invalid]", "[data-missing]"];
  const next = wanted.map((each) => document.querySelector(each)).find(Boolean);
  next?.closest("details")?.setAttribute("open", "");
  /** @type {HTMLElement} */ (next ?? byId("answer")).focus({ preventScroll: !next });
}

/**
 * Draws without moving the field that the user is in. What was understood of the line stands above
 * it, and keeps its height meanwhile. If anything above it grows, the page scrolls by as much.
 * @type {(field: Element | undefined, draw: () => void) => void}
 */
export function holding(field, draw) {
  const above = document.getElementById("understood");
  if (above) above.style.minHeight = field ? `${above.getBoundingClientRect().height}px` : "";
  if (!field) return draw();
  const { top } = field.getBoundingClientRect();
  draw();
  const now = field.getBoundingClientRect();
  if (now.height && now.top !== top) scrollBy(0, now.top - top);
}
