// The job list's page: edits, printing, export and import.

import { load, ROOT } from "../shared/data.js";
import { button, byId, control, html, p, show, status } from "../shared/dom.js";
import { Invalid, messageOf } from "../shared/values.js";
import { loadData } from "../slip/data.js";
import { exportJobs, keepingNote } from "./backup.js";
import { merge, parseJobs, parseQuantity, parseReserve } from "./format.js";
import { isReadable, positionOf } from "./positions.js";
import { choose, chosen, slipsOf } from "./printing.js";
import { projectRecord } from "./record.js";
import { changeProjects, discard, KEY, loadProjects } from "./store.js";
import { isSecondTap } from "./taps.js";

/**
 * @import { DomeData } from "../domes/types.js"
 * @import { Child } from "../shared/dom.js"
 * @import { Project } from "./format.js"
 * @import { Actions } from "./record.js"
 */

const LARGEST_FILE = 2_000_000;
let drawn = Promise.resolve();

/** Runs an edit, says how it went, and shows the list as it now is. @param {() => unknown} edit */
async function attempt(edit) {
  try {
    const done = await edit();
    await say(typeof done === "string" && status("guideline", `✓ ${done}`));
  } catch (error) {
    await refuse(error);
  }
}

/** @param {unknown} error */
const refuse = (error) => say(status("error", "× Nichts geändert", messageOf(error)));

/** @param {Child} message */
async function say(message) {
  await render();
  show(byId("message"), message);
  if (message) byId("message").scrollIntoView({ block: "center" });
}

/** @type {(shown: Project, index: number) => Actions} */
function actionsFor(shown, index) {
  /**
   * A second tap, or another tab, may have moved what the button was made for.
   * @template T
   * @param {(project: Project, all: Project[]) => T} change
   */
  const edit = (change) =>
    changeProjects((all) => {
      if (JSON.stringify(all[index]) === JSON.stringify(shown)) return change(all[index], all);
      throw new Invalid("Die Liste hat sich inzwischen geändert. Bitte noch einmal.");
    });
  /** @param {(project: Project) => number} change */
  function quietly(change) {
    try {
      return edit(change);
    } catch (error) {
      refuse(error);
    } finally {
      show(byId("keeping"), keepingNote());
    }
  }
  return {
    setQuantity: (at, text) => quietly(({ items }) => (items[at].quantity = parseQuantity(text))),
    setReserve: (text) => quietly((project) => (project.reserve = parseReserve(text))),
    remove: (at) =>
      confirm(`Position ${at + 1} entfernen?`) &&
      attempt(() => edit(({ items }) => items.splice(at, 1))),
    removeProject: () =>
      confirm("Das ganze Projekt löschen?") &&
      attempt(() => {
        edit((_, all) => all.splice(index, 1));
        if (chosen()?.name === shown.name) choose(null);
      }),
    print: (withSlips) =>
      isSecondTap("print", shown.name, withSlips) || printProject(shown.name, withSlips),
  };
}

/** @type {(name: string, withSlips: boolean) => Promise<void>} */
async function printProject(name, withSlips) {
  try {
    if (withSlips) await loadData();
  } catch (error) {
    return say(status("error", "× Nicht gedruckt", messageOf(error)));
  }
  choose({ name, withSlips });
  await render();
  print();
}

/** @type {(data: DomeData, project: Project, index: number) => Promise<HTMLElement>} */
async function recordOf(data, project, index) {
  const positions = await Promise.all(project.items.map(positionOf));
  const record = projectRecord(data, project, positions, actionsFor(project, index));
  const choice = chosen();
  if (choice?.name === project.name) {
    // Not every phone announces that it prints, which is when folded parts open elsewhere.
    for (const details of record.querySelectorAll("details")) details.open = true;
    if (choice.withSlips) record.append(...await slipsOf(project, positions));
  } else if (choice) record.classList.add("screen");
  return record;
}

/** The browser's own menu prints by the same choice, so the page says that there is one. */
function choiceNote() {
  const choice = chosen();
  const lift = button("Auswahl aufheben", () => attempt(() => choose(null)));
  return choice &&
    html("div", { class: "screen" }, p(`Gedruckt wird nur „${choice.name}“.`), p(lift));
}

/** Only a list that cannot be read may be discarded, never one whose figures did not load. */
async function listing() {
  let projects;
  try {
    projects = loadProjects();
  } catch (error) {
    const reset = () => confirm("Die gespeicherte Liste endgültig verwerfen?") && attempt(discard);
    const why = `${messageOf(error)} Sie lässt sich unten als Datei sichern.`;
    return [
      status("error", "× Die gespeicherte Liste ist nicht lesbar", why),
      button("Liste verwerfen", reset),
    ];
  }
  if (!projects.length) {
    const finder = html("a", { href: ROOT }, "Finder");
    const empty = ["Die Liste ist leer. Fügen Sie eine Antwort aus dem ", finder, " hinzu."];
    return html("p", { class: "prompt" }, empty);
  }
  try {
    /** @type {DomeData} */
    const data = await load("finder");
    return [await Promise.all(projects.map((each, i) => recordOf(data, each, i))), choiceNote()];
  } catch (error) {
    return status("error", "× Keine Daten", messageOf(error));
  }
}

/** One after the other, so that a slow old list never replaces a newer one. */
function render() {
  async function draw() {
    show(byId("jobs"), await listing());
    show(byId("keeping"), keepingNote());
  }
  return drawn = drawn.then(draw, draw);
}

/** An editor may have saved the file again as UTF-16. @param {File} file */
async function readFile(file) {
  if (file.size > LARGEST_FILE) throw new Invalid("Die Datei ist zu groß für eine Auftragsliste.");
  const bytes = new Uint8Array(await file.arrayBuffer());
  const encoding = { 0xff: "utf-16le", 0xfe: "utf-16be" }[bytes[0]] ?? "utf-8";
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder("windows-1252").decode(bytes);
  }
}

/** @param {File} file */
async function importJobs(file) {
  const incoming = parseJobs(await readFile(file));
  for (const { name, items } of incoming) {
    const bad = (await Promise.all(items.map(isReadable))).indexOf(false);
    if (bad >= 0) throw new Invalid(`„${name}“, Position ${bad + 1}: Die Angaben sind ungültig.`);
  }
  return `Neue Projekte importiert: ${changeProjects((projects) => merge(projects, incoming))}`;
}

byId("export").addEventListener("click", () => isSecondTap("export") || attempt(exportJobs));
byId("import").addEventListener("change", async () => {
  const [file] = control("import").files ?? [];
  if (file) await attempt(() => importJobs(file));
  control("import").value = "";
});
addEventListener("storage", (event) => event.key === KEY && render());
addEventListener("pageshow", (event) => event.persisted && render());
render();
