// The job list in the browser's storage, and the article numbers that the user has entered.

import { ROOT } from "../shared/data.js";
import { Invalid } from "../shared/values.js";
import { checkedArticles, checkedProject, FORMAT, parseJobs, serialise } from "./format.js";

/** @import { Article, Project } from "./format.js" */

// Sites under different paths of one host share their storage.
export const KEY = `${FORMAT} ${ROOT.pathname}`;
const EXPORTED = `dachtafeln-exported ${ROOT.pathname}`;
const ARTICLES = `dachtafeln-articles ${ROOT.pathname}`;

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

/** Null removes the list. @param {string | null} text */
export function storeText(text) {
  storage((store) => text === null ? store.removeItem(KEY) : store.setItem(KEY, text));
  const last = lastExport();
  if (last) noteExport({ ...last, isOutdated: true });
  // Without this, a browser that is short of space may clear the list. It is free to refuse.
  navigator.storage?.persist?.().catch(() => {});
}

export function loadProjects() {
  const text = storedText();
  return text === null ? [] : parseJobs(text);
}

/**
 * Reads afresh, since another tab may have written. A damaged list is never overwritten, and
 * nothing is written that could not be read again.
 * @template T
 * @param {(projects: Project[]) => T} change
 */
export function changeProjects(change) {
  const projects = loadProjects();
  const result = change(projects);
  storeText(serialise(projects.map((project) => checkedProject(project, `„${project.name}“`))));
  return result;
}

/** @typedef {{at: number, isOutdated: boolean, isShared?: boolean}} Export */

/** @returns {Export | null} */
export function lastExport() {
  try {
    return JSON.parse(String(localStorage.getItem(EXPORTED)));
  } catch {
    return null;
  }
}

/** @param {Export} last */
export function noteExport(last) {
  try {
    localStorage.setItem(EXPORTED, JSON.stringify(last));
  } catch {
    // A full storage must not keep the list from being saved as a file.
  }
}

/** What was last entered for each part, in any project. @returns {Record<string, Article>} */
export function rememberedArticles() {
  try {
    return checkedArticles(JSON.parse(localStorage.getItem(ARTICLES) ?? "{}"), ARTICLES);
  } catch {
    return {}; // each project has its own as well
  }
}

/** @type {(name: string, article: Article) => void} */
export function rememberArticle(name, article) {
  const text = JSON.stringify({ ...rememberedArticles(), [name]: article });
  storage((store) => store.setItem(ARTICLES, text));
}
