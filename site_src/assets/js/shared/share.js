// Hands text and files to the user. Each function returns what to tell him, if anything.

import { html } from "./dom.js";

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
    const { name } = /** @type {Error} */ (error);
    if (name !== "AbortError" && name !== "InvalidStateError") return copy(text);
  }
}

/** @type {(name: string, content: BlobPart, type: string) => void} */
export function save(name, content, type) {
  html("a", { href: URL.createObjectURL(new Blob([content], { type })), download: name }).click();
}
