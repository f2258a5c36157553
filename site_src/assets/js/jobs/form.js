// In a finder's answer: adds it to a project.

import { isInstalled, isSafari } from "../shared/apple.js";
import { ROOT } from "../shared/data.js";
import { byId, control, html, note, show, status } from "../shared/dom.js";
import { clean, Invalid, messageOf } from "../shared/values.js";
import { addItem } from "./adding.js";
import { parseQuantity } from "./format.js";
import { loadProjects } from "./store.js";
import { isSecondTap } from "./taps.js";

/**
 * @import { Kerb } from "../design/kerb.js"
 * @import { Page } from "../finder/frame.js"
 * @import { Inputs } from "../shared/links.js"
 * @import { Site } from "../site/site.js"
 * @import { Project } from "./format.js"
 */

// The form is made anew with each answer, and keeps what was entered.
const entered = { name: "", quantity: "", inLine: "", place: "" };

function storedProjects() {
  try {
    return loadProjects();
  } catch {
    return []; // adding will say what is wrong
  }
}

/** The latest project at this place, so that another site's parts are not summed into it. @type {(projects: Project[], located: Site["located"]) => string} */
function likelyProject(projects, located) {
  const isHere = (/** @type {Project} */ { roofs }) =>
    !located || [undefined, located.address].includes(roofs.at(-1)?.place_key);
  return projects.findLast(isHere)?.name ?? located?.places[0].name ?? "Mein Projekt";
}

/**
 * One part whose position settles its area goes onto the roof's plan. Any others are counted.
 * @type {(inputs: Inputs, area: string | undefined, quantity: number) => Record<string, unknown>}
 */
const placing = ({ x, y, turned, area: harsher }, area, quantity) =>
  x !== undefined && quantity === 1 && !harsher
    ? { spots: [{ x, y, turned: turned === "yes" || undefined }] }
    : { area, quantity };

/** @type {(kerb: Kerb | undefined, inputs: Inputs & {kind: string}, answer: {site: Site, area?: string}, page: Page) => HTMLElement} */
export function jobForm(kerb, inputs, { site: { located, building }, area }, { values }) {
  const inLine = values.quantity ?? "";
  if (inLine !== entered.inLine) Object.assign(entered, { quantity: inLine, inLine });
  const place = located?.address ?? "";
  if (place !== entered.place) Object.assign(entered, { name: "", place });
  const projects = storedProjects();
  const name = html("input", {
    id: "job-project",
    list: "job-projects",
    maxlength: 200,
    value: entered.name || likelyProject(projects, located),
    oninput: () => (entered.name = control("job-project").value),
  });
  const quantity = html("input", {
    id: "job-quantity",
    inputmode: "numeric",
    value: entered.quantity || "1",
    oninput: () => (entered.quantity = control("job-quantity").value),
  });

  /** @param {Event} event */
  function onsubmit(event) {
    event.preventDefault();
    const message = byId("job-added");
    try {
      const project = clean(control("job-project").value);
      if (!project) throw new Invalid("Bitte einen Projektnamen eingeben.");
      const pieces = parseQuantity(control("job-quantity").value);
      const where = { building, place: located?.label, place_key: located?.address };
      const item = { ...inputs, ...where, ...placing(inputs, area, pieces) };
      if (isSecondTap(project, item)) return;
      addItem(kerb, project, item);
      entered.quantity = "";
      const open = html("a", { href: new URL("auftraege/", ROOT) }, "Projekt öffnen");
      show(
        message,
        status(
          "guideline",
          `✓ ${area ? `${pieces} Stück` : "Trapezblech"} zu „${project}“ hinzugefügt`,
          open,
        ),
        isSafari() && !isInstalled() &&
          note(
            "Safari löscht die Liste nach sieben Tagen ohne Besuch. Abhilfe steht unter der Liste.",
          ),
      );
    } catch (error) {
      show(message, status("error", "× Nicht hinzugefügt", messageOf(error)));
    }
  }

  return html(
    "form",
    { class: "job-form", autocomplete: "off", "aria-label": "Zum Projekt", onsubmit },
    html(
      "div",
      { class: "fields" },
      html("label", { class: !area && "uncounted" }, "Projekt", name),
      html("label", { hidden: !area }, "Stück", quantity),
      html("button", { id: "job-add", class: "button" }, "Hinzufügen"),
    ),
    html(
      "datalist",
      { id: "job-projects" },
      projects.map((each) => html("option", { value: each.name })),
    ),
    html("div", { id: "job-added", role: "status" }),
  );
}
