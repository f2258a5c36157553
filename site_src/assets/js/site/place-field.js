// Suggestions under the place field: as one types, and from the phone's position.

import { button, byId, html, labelled, status, update } from "../shared/dom.js";
import { messageOf } from "../shared/values.js";
import { fetchAhead, readNamesAhead } from "./gazetteer.js";
import { openPlaces } from "./site.js";

/**
 * @import { Child } from "../shared/dom.js"
 * @import { Choice } from "../shared/reading.js"
 */

const NO_POSITION = "Der Standort ist nicht verfügbar. Bitte Postleitzahl oder Ort eingeben.";
let latest = 0;

/** @param {Child} [content] */
function offerNow(content) {
  const box = update(byId("suggestions"), content);
  byId("inputs").classList.toggle("suggests", Boolean(box.querySelector("button")));
}

export function closeSuggestions() {
  latest += 1;
  offerNow();
}

/** @type {(find: () => Promise<Child>) => Promise<void>} */
async function open(find) {
  const turn = ++latest;
  const content = await find().catch((error) => status("error", "", messageOf(error)));
  if (turn === latest) offerNow(content);
}

/** @param {(choice: Choice) => void} choose */
export function startPlaceField(choose) {
  const box = byId("suggestions");
  /** @param {Choice[]} choices */
  const offer = (choices) =>
    choices.map((choice) => button(labelled(choice.label, choice.detail), () => choose(choice)));

  for (const field of document.querySelectorAll("#place, #query")) {
    if (field === document.activeElement) readNamesAhead();
    field.addEventListener("focus", readNamesAhead, { once: true });
  }
  byId("place").addEventListener("input", ({ target }) => {
    const { value } = /** @type {HTMLInputElement} */ (target);
    fetchAhead(value);
    if (!/\p{L}{2}/u.test(value)) return closeSuggestions();
    open(async () => {
      const { known, completions } = await openPlaces();
      return offer(await completions(known, value));
    });
  });

  // The browser is asked only now. The position stays in this function.
  byId("locate").addEventListener("click", () => {
    offerNow(html("p", { class: "prompt" }, "Der Standort wird gesucht …"));
    open(async () => {
      /** @type {GeolocationPosition | undefined} */
      const position = await new Promise((resolve) => {
        const failed = () => resolve(undefined);
        if (!navigator.geolocation) return failed();
        // Without reception only satellites give a position. Indoors, a recent one will do.
        const options = { enableHighAccuracy: true, maximumAge: 120_000, timeout: 30_000 };
        navigator.geolocation.getCurrentPosition(resolve, failed, options);
      });
      if (!position) return status("error", "", NO_POSITION);
      const { known, nearest } = await openPlaces();
      const near = await nearest(known, position.coords.latitude, position.coords.longitude);
      if (!near.length) return status("error", "", "Hier ist keine deutsche Gemeinde in der Nähe.");
      return [
        html("p", { class: "prompt" }, "In welcher Gemeinde steht das Gebäude?"),
        offer(near),
      ];
    });
  });

  for (const type of ["click", "focusin"]) {
    document.addEventListener(type, ({ target }) => {
      if (target instanceof Element && !target.closest(".place")) closeSuggestions();
    });
  }
  byId("inputs").addEventListener("keydown", (event) => {
    if (event.key === "Escape") closeSuggestions();
    const stops = [byId("place"), ...box.querySelectorAll("button")];
    const at = stops.findIndex((stop) => stop === event.target);
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (at < 0 || !step) return;
    event.preventDefault();
    stops[at + step]?.focus();
  });
}
