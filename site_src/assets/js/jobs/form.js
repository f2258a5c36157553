// Under an answer: adds it to the job list.

import { publicInputs } from "../finder/address.js";
import { ROOT } from "../shared/data.js";
import { html, show, status } from "../shared/dom.js";
import { addItem, isQuantity, loadProjects, MOST_PIECES } from "./store.js";
import { clean, Invalid } from "../shared/values.js";

export const BAD_QUANTITY = `Die Stückzahl muss eine ganze Zahl von 1 bis ${MOST_PIECES} sein.`;
// The form is made anew with each answer, and keeps what was entered.
const entered = {};

function projectNames() {
  try {
    return loadProjects().map((project) => project.name);
  } catch {
    return []; // adding will say what is wrong
  }
}

export function jobForm(answer, district) {
  const names = projectNames();
  const name = html("input", {
    id: "job-project",
    list: "job-projects",
    maxlength: 200,
    value: entered.name ?? names.at(-1),
  });
  const quantity = html("input", {
    id: "job-quantity",
    inputmode: "numeric",
    value: entered.quantity ?? "1",
  });
  const usable = answer.results.filter((result) => result.count);
  const fastener = html(
    "select",
    { id: "job-fastener" },
    usable.map((result) =>
      html(
        "option",
        { value: result.fastener.id, selected: result === answer.lead },
        result.fastener.name,
      )
    ),
  );
  if (usable.some((result) => result.fastener.id === entered.fastener)) {
    fastener.value = entered.fastener;
  }
  for (const [key, field] of Object.entries({ name, quantity, fastener })) {
    field.addEventListener("input", () => (entered[key] = field.value));
  }
  const message = html("div", { role: "status" });

  function onsubmit(event) {
    event.preventDefault();
    try {
      const [project, pieces] = [clean(name.value), Number(quantity.value)];
      if (!project) throw new Invalid("Bitte einen Projektnamen eingeben.");
      if (!isQuantity(pieces)) throw new Invalid(BAD_QUANTITY);
      addItem(project, {
        ...publicInputs(answer),
        place: district?.label,
        fastener: fastener.value,
        quantity: pieces,
      });
      delete entered.quantity;
      const open = html("a", { href: new URL("auftraege/", ROOT) }, "Auftragsliste öffnen");
      show(message, status("guideline", `✓ ${pieces} Stück zu „${project}“ hinzugefügt`, open));
    } catch (error) {
      if (!(error instanceof Invalid)) throw error;
      show(message, status("error", "× Nicht hinzugefügt", error.message));
    }
  }

  return html(
    "form",
    { class: "job-form", autocomplete: "off", onsubmit },
    html("h2", {}, "Zur Auftragsliste"),
    html(
      "div",
      { class: "fields" },
      html("label", {}, "Projekt", name),
      html("label", {}, "Stück", quantity),
      html("label", { class: "whole" }, "Befestigungsmittel", fastener),
      html("button", { id: "job-add", class: "button whole" }, "Hinzufügen"),
    ),
    html(
      "datalist",
      { id: "job-projects" },
      names.map((value) => html("option", { value })),
    ),
    message,
  );
}
