// The job list as a file, and what the user must know about how long a browser keeps it.

import { isInstalled, isIos, isSafari } from "../shared/apple.js";
import { html, p, status } from "../shared/dom.js";
import { save, SHARED } from "../shared/share.js";
import { serialise } from "./format.js";
import { lastExport, noteExport, storedText } from "./store.js";

const DAY = /** @type {const} */ ({ day: "2-digit", month: "2-digit", year: "numeric" });

/** Notes how the file left, unless he cancelled or it failed. Returns what to tell him. */
export async function exportJobs() {
  const text = storedText();
  const said = await save("dachtafeln-auftraege.json", text ?? serialise([]), "application/json");
  if (!said) return;
  // Another tab may have changed the list while the menu was open.
  noteExport({ at: Date.now(), isOutdated: storedText() !== text, isShared: said === SHARED });
  return said;
}

function advice() {
  if (!isSafari()) return;
  if (isInstalled()) {
    return p(
      "Diese App hat ihren eigenen Speicher. Eine Liste aus Safari dort sichern und hier importieren.",
    );
  }
  const remedy = isIos() ? "Teilen → „Zum Home-Bildschirm“" : "Ablage → „Zum Dock hinzufügen“";
  return status(
    "predesign",
    "△ Safari löscht Liste und Offline-Kopie nach sieben Tagen ohne Besuch",
    `Das verhindert ${remedy}. Die App dort hat einen eigenen Speicher: ` +
      "die Liste hier als Datei sichern und dort importieren.",
  );
}

/** @param {ReturnType<typeof lastExport>} last */
function lastTry(last) {
  if (!last) return "Noch nie als Datei gesichert.";
  const day = new Date(last.at).toLocaleDateString("de-DE", DAY);
  return last.isShared
    ? `Zuletzt am ${day} als Datei weitergegeben.`
    : `Download zuletzt am ${day} gestartet. Bitte prüfen, ob die Datei angekommen ist.`;
}

export function keepingNote() {
  const last = lastExport();
  return [p(lastTry(last), last?.isOutdated && html("strong", {}, " Seitdem geändert.")), advice()];
}
