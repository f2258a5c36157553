// The job list, in the browser's storage and in exported files. docs/formats.md has the format.
// It holds inputs, not results, so that a list always shows the current edition's figures.

import { ROOT } from "../shared/data.js";
import { lookUp } from "../domes/lookup.js";
import { Invalid } from "../shared/values.js";

const FORMAT = "dachtafeln-jobs";
const VERSION = 1;
// Sites under different paths of one host share their storage.
export const KEY = `${FORMAT} ${ROOT.pathname}`;
export const MOST_PIECES = 9999;

const isText = (value) => typeof value === "string";
const isPositive = (value) => Number.isFinite(value) && value > 0;
const optional = (test) => (value) => value === undefined || test(value);
export const isQuantity = (value) => Number.isInteger(value) && value >= 1 && value <= MOST_PIECES;
const ITEM = {
  zone: (value) => [1, 2, 3, 4].includes(value),
  terrain: (value) => ["inland", "coast", "north-sea-island"].includes(value),
  height: isPositive,
  size: (value) => isText(value) && /^(d|[\d.]+x)[\d.]+$/.test(value),
  substrate: (value) =>
    ["timber", "concrete", "aerated-concrete", "steel", "aluminium"].includes(value),
  thickness: optional(isPositive),
  place: optional(isText),
  fastener: isText,
  quantity: isQuantity,
};

/** The projects in a stored or exported text. Anything damaged refuses the whole. */
export function parseJobs(text) {
  let jobs;
  try {
    jobs = JSON.parse(text);
  } catch {
    throw new Invalid("Der Inhalt ist beschädigt oder keine Auftragsliste.");
  }
  if (jobs?.format !== FORMAT || !Array.isArray(jobs.projects)) {
    throw new Invalid("Das ist keine Auftragsliste von Dachtafeln.");
  }
  if (jobs.version !== VERSION) {
    throw new Invalid(`Diese Ausgabe kennt die Formatversion ${jobs.version} nicht.`);
  }
  return jobs.projects.map((project, number) => {
    if (!isText(project?.name) || !Array.isArray(project.items)) {
      throw new Invalid(`Projekt ${number + 1} ist beschädigt.`);
    }
    const items = project.items.map((item, position) => {
      const bad = Object.keys(ITEM).find((key) => !ITEM[key](item?.[key]));
      if (bad) {
        throw new Invalid(
          `Projekt ${number + 1}, Position ${position + 1}: „${bad}“ ist ungültig.`,
        );
      }
      return Object.fromEntries(Object.keys(ITEM).map((key) => [key, item[key]]));
    });
    return { name: project.name, items };
  });
}

export const serialise = (projects) =>
  JSON.stringify({ format: FORMAT, version: VERSION, projects }, null, 1);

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

/** Reads afresh, since another tab may have written. A damaged list is never overwritten. */
export function changeProjects(change) {
  const projects = loadProjects();
  change(projects);
  storage((store) => store.setItem(KEY, serialise(projects)));
}

export function addItem(name, item) {
  changeProjects((projects) => {
    if (!projects.some((project) => project.name === name)) projects.push({ name, items: [] });
    projects.find((project) => project.name === name).items.push(item);
  });
}

/** Adds the file's projects. One that is here already is skipped; a namesake gets a number. */
export function importJobs(data, text) {
  const incoming = parseJobs(text);
  for (const { name, items } of incoming) {
    const position = items.findIndex((item) => !lookUp(data, item).answer);
    if (position >= 0) {
      throw new Invalid(`„${name}“, Position ${position + 1}: Die Angaben sind ungültig.`);
    }
  }
  let added = 0;
  changeProjects((projects) => {
    for (const { name, items } of incoming) {
      const namesake = (candidate) => projects.find((project) => project.name === candidate);
      const differs = (project) =>
        project && JSON.stringify(project.items) !== JSON.stringify(items);
      let free = name;
      for (let copy = 2; differs(namesake(free)); copy += 1) free = `${name} (${copy})`;
      if (namesake(free)) continue;
      projects.push({ name: free, items });
      added += 1;
    }
  });
  return added;
}
