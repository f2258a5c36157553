// Hands text and files to the user. Each function returns what to tell him, if anything.

import { isInstalled, isIos } from "./apple.js";
import { html } from "./dom.js";
import { Invalid } from "./values.js";

/** What is known of a file's way. No browser says whether it arrived. */
export const SHARED = "Datei weitergegeben";
const DOWNLOADING = "Download gestartet";

/** He closed the menu, or it is still open from his last tap. @param {unknown} error */
const isCancelled = (error) =>
  ["AbortError", "InvalidStateError"].includes(/** @type {Error} */ (error).name);

/** @param {string} text */
export async function copy(text) {
  try {
    await navigator.clipboard.writeText(text);
    return "✓ Kopiert";
  } catch {
    // Without HTTPS or a permission there is no clipboard, so he copies it himself.
    prompt("Bitte von Hand kopieren:", text);
  }
}

/** With the phone's own menu where there is one. @param {string} text */
export async function share(text) {
  if (!navigator.share) return copy(text);
  try {
    await navigator.share({ text });
  } catch (error) {
    if (!isCancelled(error)) return copy(text);
  }
}

/**
 * A phone gets its share menu, and a desktop a download. Call it during the tap, with nothing
 * awaited before, or the menu will not open. It returns nothing if he closes the menu.
 * @type {(name: string, content: BlobPart, type: string) => Promise<string | undefined>}
 */
export async function save(name, content, type) {
  const files = [new File([content], name, { type })];
  const isHandheld = isIos() || matchMedia("(pointer: coarse)").matches;
  if (isHandheld && navigator.canShare?.({ files })) {
    try {
      await navigator.share({ files });
      return SHARED;
    } catch (error) {
      if (isCancelled(error)) return;
      // Chrome refuses some kinds of file only now, JSON among them.
    }
  }
  html("a", { href: URL.createObjectURL(files[0]), download: name }).click();
  if (!(isIos() && isInstalled())) return DOWNLOADING;
  // In the app on the home screen, a download may do nothing at all.
  throw new Invalid(
    "Das Teilen-Menü ließ sich nicht öffnen, und die Datei ist wohl nicht gespeichert. Bitte noch " +
      "einmal versuchen.",
  );
}
