// The precomputed figures. generator/tables/finder.py describes their form.

export const ROOT = new URL("../../../", import.meta.url);
export const LOAD_FAILED = "Die Daten ließen sich nicht laden. Bitte mit Empfang neu laden.";

export async function loadData() {
  // With the page's mark in the address, the browser's own cache cannot serve an older build.
  const mark = globalThis.document?.querySelector("meta[name=dachtafeln-build]").content;
  const response = await fetch(new URL(`assets/finder.json${mark ? `?${mark}` : ""}`, ROOT));
  if (!response.ok) throw new Error(`finder.json: ${response.status}`);
  return response.json();
}
