// Which project goes on paper, and its slips.
//
// Phones say that printing is over before they render the pages, render again for each change of
// paper, and may reload the page meanwhile. So the choice stays, in the page's history entry.

import { html } from "../shared/dom.js";
import { Reading } from "../shared/reading.js";
import { loadData } from "../slip/data.js";
import { readSlip } from "../slip/read.js";
import { slipView } from "../slip/view.js";

/**
 * @import { Project } from "./format.js"
 * @import { Position } from "./positions.js"
 *
 * @typedef {{name: string, withSlips: boolean} | null} Choice
 */

/** @type {Choice} */
let choice = history.state?.printing ?? null;

export const chosen = () => choice;

/** @param {Choice} printing */
export function choose(printing) {
  choice = printing;
  history.replaceState({ printing }, "");
}

/** One for each dome that has a result. @type {(project: Project, positions: Position[]) => Promise<HTMLElement[]>} */
export async function slipsOf({ name }, positions) {
  const data = await loadData();
  const slips = [];
  for (const [index, { item, inputs }] of positions.entries()) {
    // As in the record, the stored zone holds, and the place is a label.
    const slip = item.kind === "dome" &&
      await readSlip(data, new Reading({ ...inputs, place: "" }));
    if (!slip) continue;
    const placed = { ...slip, place: item.place?.toString(), inputs };
    const view = slipView(data, placed, `Position ${index + 1} · ${name}`);
    slips.push(html("div", { class: "slip paper" }, view));
  }
  return slips;
}
