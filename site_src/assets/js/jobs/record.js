// One project as a record: its items with today's results, the material, and a line to sign.

import { toSearch } from "../finder/address.js";
import { caseLine, figures, fittingRules, sides } from "../domes/answer.js";
import { ROOT } from "../shared/data.js";
import { button, html, list, show, status } from "../shared/dom.js";
import { FIELDS, lookUp } from "../domes/lookup.js";

/** An item may come from another edition, so it can lack an answer. It is then kept, and says why. */
function resolve(data, item) {
  const { answer, errors, missing } = lookUp(data, item);
  const result = answer?.results.find((each) => each.fastener.id === item.fastener);
  const reasons = [...Object.values(errors), ...missing.map((field) => `${FIELDS[field]} fehlt.`)];
  const problem = reasons.join(" ") ||
    `Das Befestigungsmittel „${item.fastener}“ gibt es hier nicht.`;
  return { item, answer, result, problem };
}

function material(lines) {
  const sums = new Map();
  for (const { item, result } of lines.filter((line) => line.result?.count)) {
    const { id, name, washer, plug } = result.fastener;
    const key = JSON.stringify([id, name, washer, plug]);
    const pieces = (sums.get(key)?.pieces ?? 0) + item.quantity * result.count;
    sums.set(key, { parts: { Schrauben: name, Scheiben: washer, Dübel: plug }, pieces });
  }
  const row = (pieces, [kind, text]) =>
    text &&
    html(
      "tr",
      {},
      html("th", { scope: "row" }, kind),
      html("td", { class: "strong" }, String(pieces)),
      html("td", { class: "prose" }, text),
    );
  const heads = ["Teil", "Stück", "Bezeichnung"].map((text, i) =>
    html("th", { scope: "col", class: i === 2 && "prose" }, text)
  );
  return html(
    "table",
    { class: "figures material" },
    html("thead", {}, html("tr", { class: "heads" }, heads)),
    [...sums.values()].map(({ parts, pieces }) =>
      html(
        "tbody",
        {},
        Object.entries(parts).map((part) => row(pieces, part)),
      )
    ),
  );
}

function itemCard({ item, answer, result, problem }, position, actions, recount) {
  const quantity = html("input", { inputmode: "numeric", value: item.quantity });
  const heading = html("h3");
  const entitle = () => show(heading, `Position ${position + 1}: ${item.quantity} Stück`);
  // The card stays in place, so that a tap which ends the edit still reaches its button.
  quantity.addEventListener("change", () => {
    if (!actions.setQuantity(position, Number(quantity.value))) return;
    item.quantity = Number(quantity.value);
    entitle();
    recount();
  });
  const asked = answer ? caseLine(answer) : toSearch({ ...item, place: "" }).replaceAll("&", ", ");
  return html(
    "div",
    { class: "card" },
    entitle(),
    html("p", {}, [item.place, asked].filter(Boolean).join(" · ")),
    answer?.taken.length && html("p", {}, answer.taken.join(" ")),
    result?.count &&
      html(
        "p",
        {},
        html(
          "strong",
          {},
          `Je Kuppel ${result.count} Schrauben, Abstand höchstens ${result.spacing} mm`,
        ),
        `, ${sides(result)}.`,
      ),
    result &&
      html(
        "p",
        {},
        `${result.fastener.name}; ${result.fastener.parts} `,
        result.count && `${figures(result)} `,
        result.fastener.basis,
      ),
    result
      ? status(result.status, result.title, result.reason)
      : status("error", "× Kein Ergebnis", problem),
    html(
      "div",
      { class: "actions" },
      html("label", { class: "field" }, "Stück", quantity),
      html(
        "a",
        { class: "button", href: new URL(`?${toSearch({ ...item, place: "" })}`, ROOT) },
        "Öffnen",
      ),
      button("Entfernen", () => actions.remove(position), {
        "aria-label": `Position ${position + 1} entfernen`,
      }),
    ),
  );
}

export function projectRecord(data, project, actions) {
  const lines = project.items.map((item) => resolve(data, item));
  const open = lines.flatMap((line, index) => (line.result?.count ? [] : [index + 1]));
  const results = lines.flatMap((line) => line.result ?? []);
  const sums = html("div");
  const recount = () => show(sums, material(lines));
  const record = html(
    "div",
    { class: "project" },
    html("p", { class: "paper" }, "Protokoll: Befestigung von Lichtkuppeln"),
    html("h2", {}, project.name),
    lines.map((line, position) => itemCard(line, position, actions, recount)),
    html("h3", {}, "Material, ohne Reserve"),
    open.length &&
      status(
        "error",
        "× Unvollständig",
        `Ohne Ergebnis und nicht mitgezählt: Position ${open.join(", ")}.`,
      ),
    recount(),
    html(
      "details",
      {},
      html("summary", {}, "Montage und Bedingungen"),
      list([...fittingRules(data, results), ...data.text.conditions]),
    ),
    html(
      "div",
      { class: "closing" },
      html(
        "p",
        { class: "note" },
        [
          `Projekt „${project.name}“, Positionen: ${lines.length}`,
          data.publisher,
          `Dachtafeln, Ausgabe ${data.edition}`,
        ]
          .filter(Boolean)
          .join(" · "),
      ),
      html(
        "p",
        { class: "signature" },
        html("span", {}, "Ort, Datum"),
        html("span", {}, "Unterschrift"),
      ),
    ),
    html(
      "p",
      { class: "actions" },
      button("Protokoll drucken", () => actions.print(record)),
      button("Projekt löschen", actions.removeProject),
    ),
  );
  return record;
}
