// The form that adds an answer to a project. Its code loads once the first answer is shown.

import { once } from "../shared/data.js";
import { html, note, update } from "../shared/dom.js";

/** @typedef {typeof import("./form.js").jobForm} JobForm */

const GAP = "job-gap";
const NOT_LOADED = "Das Hinzufügen zum Projekt ließ sich nicht laden. Bitte mit Empfang neu laden.";
/** @type {JobForm | undefined} */
let loaded;
/** What the latest answer gave. @type {Parameters<JobForm>} */
let latest;

const fillGap = once(async () => {
  const form = loaded = (await import("./form.js")).jobForm;
  document.getElementById(GAP)?.replaceWith(form(...latest));
});

function reportFailure() {
  const gap = document.getElementById(GAP);
  if (gap) update(gap, note(NOT_LOADED));
}

/** @type {JobForm} */
export function jobForm(...given) {
  if (loaded) return loaded(...given);
  latest = given;
  fillGap().catch(reportFailure);
  return html("div", { id: GAP, class: "screen" });
}
