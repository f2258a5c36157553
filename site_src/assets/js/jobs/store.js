// The job list in the browser's storage.

import { ROOT } from "../shared/data.js";
import { Invalid } from "../shared/values.js";
import { FORMAT, parseJobs, serialise } from "./format.js";

/** @import { Item, Project } from "./format.js" */

// Sites under different paths of one host share their storage.
export const KEY = `${FORMAT} ${ROOT.pathname}`;

/**
 * @template T
 * @param {(store: Storage) => T} use
 */
function storage(use) {
  try {
    return use(localStorage);
  } catch {
    throw new Invalid("Der Speicher des Browsers ist voll oder gesperrt.");
  }
}

export const storedText = () => storage((store) => store.getItem(KEY));
export const discard = () => storage((store) => store.removeItem(KEY));

export function loadProjects() {
  const text = storedText();
  return text === null ? [] : parseJobs(text);
}

/**
 * Reads afresh, since another tab may have written. A damaged list is never overwritten.
 * @template T
 * @param {(projects: Project[]) => T} change
 */
export function changeProjects(change) {
  const projects = loadProjects();
  const result = change(projects);
  storage((store) => store.setItem(KEY, serialise(projects)));
  return result;
}

/** @type {(name: string, item: Item) => void} */
export function addItem(name, item) {
  changeProjects((projects) => {
    const project = projects.find((each) => each.name === name);
    if (project) project.items.push(item);
    else projects.push({ name, reserve: 0, items: [item] });
  });
}
