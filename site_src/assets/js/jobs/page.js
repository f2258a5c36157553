// The job list's page: edits, printing, export and import.

import { load, ROOT } from "../shared/data.js";
import { button, byId, control, html, show, status } from "../shared/dom.js";
import { save } from "../shared/share.js";
import { Invalid, messageOf } from "../shared/values.js";
import { merge, parseJobs, parseQuantity, parseReserve, serialise } from "./format.js";
import { isReadable, positionOf } from "./positions.js";
import { projectRecord } from "./record.js";
import { changeProjects, discard, KEY, loadProjects, storedText } from "./store.js";

/**
 * @import { DomeData } from "../domes/types.js"
 * @import { Child } from "../shared/dom.js"
 * @import { Project } from "./format.js"
 * @import { Actions } from "./record.js"
 */

const LARGEST_FILE = 2_000_000;
// Phones say that printing is over before they render the pages, and render again for each change
// of paper. So the choice stays until the next one.
/** @type {{name: string, withSlips: boolean} | undefined} */
let printing;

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
      attempt(() => edit((_, all) => all.splice(index, 1))),
    async print(withSlips) {
      printing = { name: shown.name, withSlips };
      await render();
      print();
    },
  };
}

/** @type {(data: DomeData, project: Project, index: number) => Promise<HTMLElement>} */
async function recordOf(data, project, index) {
  const positions = await Promise.all(project.items.map(positionOf));
  const record = projectRecord(data, project, positions, actionsFor(project, index));
  record.classList.toggle("screen", printing !== undefined && printing.name !== project.name);
  return record;
}

async function render() {
  /** @type {DomeData} */
  let data;
  try {
    data = await load("finder");
  } catch (error) {
    return show(byId("jobs"), status("error", "× Keine Daten", messageOf(error)));
  }
  try {
    const records = await Promise.all(loadProjects().map((each, i) => recordOf(data, each, i)));
    const finder = html("a", { href: ROOT }, "Finder");
    const empty = ["Die Liste ist leer. Fügen Sie eine Antwort aus dem ", finder, " hinzu."];
    show(byId("jobs"), records.length ? records : html("p", { class: "prompt" }, empty));
  } catch (error) {
    const reset = () => confirm("Die gespeicherte Liste endgültig verwerfen?") && attempt(discard);
    const why = `${messageOf(error)} Sie lässt sich unten als Datei sichern.`;
    show(
      byId("jobs"),
      status("error", "× Die gespeicherte Liste ist nicht lesbar", why),
      button("Liste verwerfen", reset),
    );
  }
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

const exportJobs = () =>
  save("dachtafeln-auftraege.json", storedText() ?? serialise([]), "application/json");

byId("export").addEventListener("click", () => attempt(exportJobs));
byId("import").addEventListener("change", async () => {
  const [file] = control("import").files ?? [];
  if (file) await attempt(() => importJobs(file));
  control("import").value = "";
});
addEventListener("storage", (event) => event.key === KEY && render());
addEventListener("pageshow", (event) => event.persisted && render());
render();
