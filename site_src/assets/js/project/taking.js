// Takes projects from a link or a file into the list, and never the same one twice.

import { freeName, isSame, parseJobs } from "../jobs/format.js";
import { countParts, MOST_PARTS } from "../jobs/layout.js";
import { unpack } from "../jobs/packing.js";
import { loadProjects, rememberedArticles } from "../jobs/store.js";
import { button, html, status } from "../shared/dom.js";
import { Invalid } from "../shared/values.js";
import { openDecks } from "./decks.js";
import { isReadable } from "./results.js";
import { act, changeList, choosePrinting, state } from "./state.js";

/**
 * @import { Project } from "../jobs/format.js"
 * @import { Child } from "../shared/dom.js"
 * @import { Data } from "./results.js"
 */

const LARGEST_FILE = 2_000_000;

/** An editor may have saved the file again as UTF-16. @param {File} file */
async function readFile(file) {
  if (file.size > LARGEST_FILE) {
    throw new Invalid("Die Datei ist zu groß für eine Auftragsliste: höchstens 2 MB.");
  }
  const bytes = new Uint8Array(await file.arrayBuffer());
  const encoding = { 0xff: "utf-16le", 0xfe: "utf-16be" }[bytes[0]] ?? "utf-8";
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder("windows-1252").decode(bytes);
  }
}

/** @type {(data: Data, project: Project) => Promise<void>} */
async function refuseUnusable(data, project) {
  if (countParts(project) > MOST_PARTS) {
    throw new Invalid(
      `„${project.name}“ ist zu groß: Ein Projekt fasst höchstens ${MOST_PARTS} Teile im Plan.`,
    );
  }
  for (const roof of project.roofs) {
    for (const [index, item] of roof.items.entries()) {
      const isRead = item.kind === "deck"
        ? (await openDecks()).isReadable(item)
        : await isReadable(data, roof, item);
      if (isRead) continue;
      throw new Invalid(
        `„${project.name}“, ${roof.name}, Position ${index + 1}: Die Angaben sind ungültig.`,
      );
    }
  }
}

/**
 * Whether the list has this project, under its name or as a numbered copy. A link brings along the
 * articles that its sender's device remembers, which alone does not make it another project.
 * @type {(projects: Project[], project: Project) => boolean}
 */
function isListed(projects, { name, articles = {}, ...content }) {
  return projects.some(({ name: own, articles: ownArticles = {}, ...rest }) =>
    [own, own.replace(/ \(\d+\)$/, "")].includes(name) && isSame(rest, content) &&
    Object.entries(articles).every(([part, article]) =>
      isSame(ownArticles[part] ?? rememberedArticles()[part], article)
    )
  );
}

/** Adds those that are new, and keeps back those that have changed. @param {Project[]} incoming */
function take(incoming) {
  const projects = loadProjects();
  const before = projects.length;
  state.changed = [];
  for (const project of incoming) {
    if (isListed(projects, project)) continue;
    const namesake = projects.findIndex(({ name }) => name === project.name);
    if (namesake >= 0 && namesake < before) state.changed.push(project);
    else projects.push({ ...project, name: freeName(project.name, projects) });
  }
  if (projects.length > before) changeList((all) => all.push(...projects.slice(before)));
  return projects.length - before;
}

/** @type {(data: Data, file: File) => Promise<string>} */
export async function importFile(data, file) {
  const incoming = parseJobs(await readFile(file));
  for (const project of incoming) await refuseUnusable(data, project);
  const added = take(incoming);
  leaveLink();
  Object.assign(state, { editor: undefined, current: undefined, focus: "#changed, h1" });
  return `Neue Projekte importiert: ${added}`;
}

/** @type {(data: Data, fragment: string) => Promise<void>} */
export async function openLink(data, fragment) {
  const project = await unpack(fragment);
  await refuseUnusable(data, project);
  Object.assign(state, {
    linked: project,
    editor: undefined,
    selected: undefined,
    passing: undefined,
    changed: [],
  });
}

export function leaveLink() {
  if (!state.linked) return;
  Object.assign(state, {
    linked: undefined,
    selected: undefined,
    passing: undefined,
    current: undefined,
  });
  choosePrinting(undefined);
  history.replaceState(null, "", location.pathname);
}

/** The choice between a changed project and its namesake. @type {(project: Project, replaces: boolean) => string} */
function settle(project, replaces) {
  let index = -1;
  changeList((all) => {
    index = replaces ? all.findIndex(({ name }) => name === project.name) : -1;
    if (index < 0) index = all.push({ ...project, name: freeName(project.name, all) }) - 1;
    else all[index] = project;
  });
  leaveLink();
  Object.assign(state, {
    changed: state.changed.filter((each) => each !== project),
    current: index,
    selected: undefined,
  });
  return replaces ? "Projekt ersetzt" : "Beide Projekte behalten";
}

/** Enough to tell two projects of one name apart. @param {Project} project */
function outlineInWords({ customer, street, roofs }) {
  const items = roofs.flatMap((roof) => roof.items);
  const parts = items.reduce((sum, item) => sum + (item.spots?.length ?? item.quantity ?? 1), 0);
  return [customer, street, `${parts} ${parts === 1 ? "Teil" : "Teile"}`].filter(Boolean).join(
    ", ",
  );
}

/** @type {(project: Project, namesake: Project | undefined, skip: () => void) => Child} */
const changedNotice = (project, namesake, skip) => [
  status(
    "predesign",
    `△ „${project.name}“ steht schon in Ihrer Liste, aber anders`,
    namesake && `Ihres: ${outlineInWords(namesake)}. Das neue: ${outlineInWords(project)}.`,
  ),
  html(
    "p",
    { class: "actions" },
    button("Beide behalten", () => act(() => settle(project, false))),
    button("Ersetzen", () => act(() => settle(project, true))),
    button("Nicht übernehmen", () => act(skip)),
  ),
];

/** A link is shown even if the stored list cannot be read. Taking it then says what is wrong. */
function storedProjects() {
  try {
    return loadProjects();
  } catch {
    return [];
  }
}

/** What the user has to decide about a link or a file. @returns {Child} */
export function takingView() {
  const { linked, changed } = state;
  if (!linked && !changed.length) return;
  const projects = storedProjects();
  const namesake = (/** @type {Project} */ { name }) => projects.find((each) => each.name === name);
  if (!linked) {
    const skip = (/** @type {Project} */ project) =>
      void (state.changed = changed.filter((each) => each !== project));
    return html(
      "div",
      { id: "changed", tabindex: -1 },
      changed.map((each) => changedNotice(each, namesake(each), () => skip(each))),
    );
  }
  const isTaken = isListed(projects, linked);
  if (!isTaken && namesake(linked)) return changedNotice(linked, namesake(linked), leaveLink);
  function takeLinked() {
    take([/** @type {Project} */ (linked)]);
    leaveLink();
    return "Projekt übernommen";
  }
  return [
    status(
      "predesign",
      "Projekt aus einem Link",
      isTaken
        ? "Es steht schon in Ihrer Liste."
        : "Es ist auf diesem Gerät noch nicht gespeichert.",
    ),
    html(
      "p",
      { class: "actions" },
      !isTaken && button("Übernehmen", () => act(takeLinked), { class: "button primary" }),
      button("Zu meinen Projekten", () => act(leaveLink)),
    ),
  ];
}
