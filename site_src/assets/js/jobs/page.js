// The job list's page: edits, printing, export and import.

import { LOAD_FAILED, loadData, ROOT } from "../shared/data.js";
import { button, html, show, status } from "../shared/dom.js";
import { BAD_QUANTITY } from "./form.js";
import { projectRecord } from "./record.js";
import {
  changeProjects,
  discard,
  importJobs,
  isQuantity,
  KEY,
  loadProjects,
  serialise,
  storedText,
} from "./store.js";
import { Invalid } from "../shared/values.js";

const $ = (id) => document.getElementById(id);
const LARGEST_FILE = 2_000_000;
let data;

/** Runs an edit, says how it went, and shows the list as it now is. */
async function attempt(edit) {
  try {
    const done = await edit();
    say(done && status("guideline", `✓ ${done}`));
  } catch (error) {
    refuse(error);
  }
}

function refuse(error) {
  if (!(error instanceof Invalid)) throw error;
  say(status("error", "× Nichts geändert", error.message));
}

function say(message) {
  show($("message"), message);
  render();
  if (message) $("message").scrollIntoView({ block: "center" });
}

function actionsFor(index) {
  const edit = (change) =>
    attempt(() => changeProjects((projects) => change(projects[index].items, projects)));
  return {
    setQuantity(position, quantity) {
      try {
        if (!isQuantity(quantity)) throw new Invalid(BAD_QUANTITY);
        changeProjects((projects) => (projects[index].items[position].quantity = quantity));
        return true;
      } catch (error) {
        refuse(error);
        return false;
      }
    },
    remove: (position) =>
      confirm(`Position ${position + 1} entfernen?`) && edit((items) => items.splice(position, 1)),
    removeProject: () =>
      confirm("Das ganze Projekt löschen?") && edit((_, projects) => projects.splice(index, 1)),
    print(record) {
      for (const other of $("jobs").children) other.classList.toggle("printing", other === record);
      print();
    },
  };
}

function render() {
  try {
    const records = loadProjects().map((project, index) =>
      projectRecord(data, project, actionsFor(index))
    );
    const empty = html(
      "p",
      { class: "prompt" },
      "Die Liste ist leer. Fügen Sie eine Antwort aus dem ",
      html("a", { href: ROOT }, "Finder"),
      " hinzu.",
    );
    show($("jobs"), records.length ? records : empty);
  } catch (error) {
    if (!(error instanceof Invalid)) throw error;
    const reset = () => confirm("Die gespeicherte Liste endgültig verwerfen?") && attempt(discard);
    show(
      $("jobs"),
      status(
        "error",
        "× Die gespeicherte Liste ist nicht lesbar",
        `${error.message} Sie lässt sich unten als Datei sichern.`,
      ),
      button("Liste verwerfen", reset),
    );
  }
}

function exportJobs() {
  const file = new Blob([storedText() ?? serialise([])], { type: "application/json" });
  html("a", { href: URL.createObjectURL(file), download: "dachtafeln-auftraege.json" }).click();
}

/** An editor may have saved the file again as UTF-16. */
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

function start(loaded) {
  data = loaded;
  render();
  addEventListener("storage", (event) => event.key === KEY && render());
  addEventListener("pageshow", (event) => event.persisted && render());
  addEventListener(
    "afterprint",
    () => document.querySelector(".printing")?.classList.remove("printing"),
  );
}

const ready = loadData().then(
  start,
  () => show($("jobs"), status("error", "× Keine Daten", LOAD_FAILED)),
);

$("export").addEventListener("click", () => attempt(exportJobs));
$("import").addEventListener("change", async ({ target }) => {
  const [file] = target.files;
  await ready;
  if (file && data) {
    await attempt(
      async () => `Neue Projekte importiert: ${importJobs(data, await readFile(file))}`,
    );
  }
  target.value = "";
});
