// What the project page is doing just now, and the one way in which it changes the stored list.

import { isSame } from "../jobs/format.js";
import { changeProjects, storedText, storeText } from "../jobs/store.js";
import { Invalid, messageOf } from "../shared/values.js";

/**
 * @import { Project } from "../jobs/format.js"
 * @import { Editor } from "./forms/editor.js"
 *
 * @typedef {object} State
 * @property {Project[]} shown The projects as they were drawn. An index means one of these.
 * @property {Project} [linked] The project of a link. It stands in for the list until it is taken.
 * @property {Project[]} changed From a link or a file, and other than their namesakes in the list.
 * @property {number} [current] The project that was last touched.
 * @property {Editor} [editor]
 * @property {{roof: string, part: string, by?: {x: number, y: number}}} [selected] `by` during a drag.
 * @property {number} [passing] The project whose link is on show.
 * @property {number} [printing] The project that goes on paper.
 * @property {{isError: boolean, text: string}} [message]
 * @property {string} [focus] A selector for what takes the focus once it is drawn.
 * @property {{before: string | null, after: string | null}[]} steps The stored texts, for undoing.
 */

/** Each step keeps the whole list twice, so their number is limited. */
const MOST_STEPS = 30;

/** @type {State} */
export const state = { shown: [], changed: [], steps: [], printing: history.state?.printing };

/**
 * Does something, says how it went, and has the page drawn again. `deed` may return words of success.
 * @param {() => unknown} deed
 */
export async function act(deed) {
  try {
    const done = await deed();
    state.message = typeof done === "string" ? { isError: false, text: done } : undefined;
  } catch (error) {
    state.message = { isError: true, text: messageOf(error) };
  }
  redraw();
}

export const redraw = () => document.dispatchEvent(new Event("project-changed"));

/**
 * Phones say that printing is over before they render the pages, render again for each change of
 * paper, and may reload the page meanwhile. So the choice stays, in the page's history entry.
 * @param {number} [printing]
 */
export function choosePrinting(printing) {
  if (printing !== state.printing) history.replaceState({ ...history.state, printing }, "");
  state.printing = printing;
}

/** Stores a change so that it can be undone. @param {(projects: Project[]) => unknown} change */
export function changeList(change) {
  const before = storedText();
  changeProjects(change);
  state.steps = [...state.steps.slice(1 - MOST_STEPS), { before, after: storedText() }];
  choosePrinting(undefined);
}

/**
 * The same for one project. A second tap, or another tab, may have moved what a button was made for.
 * @type {(index: number, shown: Project, change: (project: Project, all: Project[]) => unknown) => void}
 */
export function changeProject(index, shown, change) {
  changeList((all) => {
    if (!isSame(all[index], shown)) {
      throw new Invalid("Die Liste hat sich inzwischen geändert. Bitte noch einmal.");
    }
    change(all[index], all);
  });
  state.current = index;
}

export const canUndo = () =>
  state.steps.length > 0 && !state.linked && !(state.editor && state.shown.length);

export function undo() {
  const step = state.steps.pop();
  if (!step || step.after !== storedText()) {
    state.steps = [];
    throw new Invalid("Die Liste wurde inzwischen anderswo geändert.");
  }
  storeText(step.before);
  Object.assign(state, { selected: undefined, editor: undefined });
  choosePrinting(undefined);
  return "Rückgängig gemacht";
}
