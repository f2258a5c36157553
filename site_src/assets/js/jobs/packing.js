// A project as the fragment of a link: its job list as JSON, compressed by zlib, in base64url.

import { Invalid } from "../shared/values.js";
import { parseJobs, serialise } from "./format.js";

/** @import { Project } from "./format.js" */

export const FRAGMENT = "#projekt=";
/** In characters and in bytes. Both leave room for a project with the most parts allowed. */
const LONGEST_FRAGMENT = 100_000;
const LARGEST_UNPACKED = 500_000;
/** The input goes in by such pieces, so that little is unpacked before the limit is noticed. */
const PIECE = 512;
const DAMAGED =
  "Der Link ist abgeschnitten oder verändert. Bitte neu schicken lassen, oder als Datei.";
const TOO_LARGE = "Der Link ist zu groß für ein Projekt. Bitte als Datei schicken lassen.";

/** @param {"CompressionStream" | "DecompressionStream"} name */
function zlib(name) {
  if (name in globalThis) return new globalThis[name]("deflate");
  throw new Invalid(
    "Dieser Browser kann Projekt-Links weder öffnen noch erzeugen. Bitte das Gerät aktualisieren, " +
      "oder das Projekt als Datei weitergeben.",
  );
}

/** @param {Uint8Array} bytes */
const toBase64 = (bytes) =>
  btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""))
    .replace(/\+/g, "-").replace(/\//g, "_").replace(/=/g, "");

/** @param {string} text */
const fromBase64 = (text) =>
  Uint8Array.from(atob(text.replace(/-/g, "+").replace(/_/g, "/")), (each) => each.charCodeAt(0));

/** @param {Project} project */
export async function pack(project) {
  const packed = new Blob([serialise([project], 0)]).stream().pipeThrough(
    zlib("CompressionStream"),
  );
  return FRAGMENT + toBase64(new Uint8Array(await new Response(packed).arrayBuffer()));
}

/** zlib's checksum, Adler-32 (RFC 1950). @param {string} text */
function checksum(text) {
  let [low, high] = [1, 0];
  for (const byte of new TextEncoder().encode(text)) {
    low = (low + byte) % 65521;
    high = (high + low) % 65521;
  }
  return high * 65536 + low;
}

/** The text in zlib data. @param {Uint8Array<ArrayBuffer>} bytes */
async function inflate(bytes) {
  let at = 0;
  const pieces = new ReadableStream({
    pull: (stream) =>
      at < bytes.length ? stream.enqueue(bytes.slice(at, at += PIECE)) : stream.close(),
  });
  const reader = pieces.pipeThrough(zlib("DecompressionStream")).getReader();
  const decoder = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });
  let [text, size] = ["", 0];
  for (let next; !(next = await reader.read()).done;) {
    size += next.value.length;
    if (size > LARGEST_UNPACKED) {
      reader.cancel().catch(() => {});
      throw new Invalid(TOO_LARGE);
    }
    text += decoder.decode(next.value, { stream: true });
  }
  return text + decoder.decode();
}

/** @type {(fragment: string) => Promise<Project>} */
export async function unpack(fragment) {
  if (fragment.length > LONGEST_FRAGMENT) throw new Invalid(TOO_LARGE);
  // A messenger may add a parameter of its own, or the full stop of the sentence.
  const code = fragment.slice(FRAGMENT.length).replace(/[?&].*|[.,;:!)=]+$/, "");
  let text;
  try {
    const bytes = fromBase64(code);
    if (toBase64(bytes) !== code) throw new Invalid(DAMAGED);
    text = await inflate(bytes);
    // Not every engine notices that the checksum at the end is missing.
    const stated = new DataView(bytes.buffer).getUint32(bytes.length - 4);
    if (stated !== checksum(text)) throw new Invalid(DAMAGED);
  } catch (error) {
    throw error instanceof Invalid ? error : new Invalid(DAMAGED);
  }
  const projects = parseJobs(text);
  if (projects.length !== 1) throw new Invalid("Ein Link muss genau ein Projekt enthalten.");
  return projects[0];
}
