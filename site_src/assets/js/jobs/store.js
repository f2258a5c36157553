// The job list in the browser's storage.

import { ROOT } from "../shared/data.js";
import { Invalid } from "../shared/values.js";
import { FORMAT, parseJobs, serialise } from "./format.js";

/** @import { Item, Project } from "./format.js" */

// Sites under different paths of one host share their storage.
export const KEY = `${FORMAT} ${ROOT.pathname}`;
const EXPORTED = `dachtafeln-exported ${ROOT.pathname}`;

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
  const last = lastExport();
  if (last) noteExport({ ...last, isOutdated: true });
  // Without this, a browser that is short of space may clear the list. It is free to refuse.
  navigator.storage?.persist?.().catch(() => {});
  return result;
}

/** @returns {{at: number, isOutdated: boolean} | null} */
export function lastExport() {
  try {
    return JSON.parse(String(localStorage.getItem(EXPORTED)));
  } catch {
    return null;
  }
}

export function noteExport(last = { at: Date.now(), isOutdated: false }) {
  try {
    localStorage.setItem(EXPORTED, JSON.stringify(last));
  } catch {
    // A full storage must not keep the list from being saved as a file.
  }
}

/** @type {(name: string, item: Item) => void} */
export function addItem(name, item) {
  changeProjects((projects) => {
    const project = projects.find((each) => each.name === name);
    if (project) project.items.push(item);
    else projects.push({ name, reserve: 0, items: [item] });
  });
}
