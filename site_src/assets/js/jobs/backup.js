// The job list as a file, and what the user must know about how long a browser keeps it.

import { html, p, status } from "../shared/dom.js";
import { save } from "../shared/share.js";
import { serialise } from "./format.js";
import { lastExport, noteExport, storedText } from "./store.js";

const DAY = /** @type {const} */ ({ day: "2-digit", month: "2-digit", year: "numeric" });

export function exportJobs() {
  save("dachtafeln-auftraege.json", storedText() ?? serialise([]), "application/json");
  noteExport();
}

/** Only Safari has `standalone`. It is true in an app on the home screen. */
function advice() {
  if (!("standalone" in navigator)) return;
  return navigator.standalone
    ? p(
      "Diese App hat ihren eigenen Speicher. Eine Liste aus Safari dort sichern und hier importieren.",
    )
    : status(
      "predesign",
      "△ Safari löscht Liste und Offline-Kopie nach sieben Tagen ohne Besuch",
      "Das verhindert Teilen → „Zum Home-Bildschirm“. Die App dort hat einen eigenen Speicher: " +
        "die Liste hier als Datei sichern und dort importieren.",
    );
}

export function keepingNote() {
  const last = lastExport();
  const day = last && new Date(last.at).toLocaleDateString("de-DE", DAY);
  const said = last ? `Zuletzt am ${day} als Datei gesichert.` : "Noch nie als Datei gesichert.";
  return [p(said, last?.isOutdated && html("strong", {}, " Seitdem geändert.")), advice()];
}
