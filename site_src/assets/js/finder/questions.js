// What a finder says around its fields: what it understood, and what it has to ask.

import { ROOT } from "../shared/data.js";
import { button, html, labelled, p, status, strong } from "../shared/dom.js";
import { toSearch } from "../shared/links.js";
import { LABELS } from "../shared/reading.js";
import { distinct, sizeIn, sizeLabel } from "../shared/values.js";
import { pointer, prompt, refusal } from "./brief.js";
import { OF_THE_PLACE } from "./inputs.js";

/**
 * @import { Lead } from "../line/findings.js"
 * @import { Choice, Question, Reading, Values } from "../shared/reading.js"
 * @import { Inputs } from "./inputs.js"
 *
 * @typedef {(choice: Choice) => void} Choose
 */

/** How a value of the line reads, with `#` for it. @type {Values} */
const PHRASES = {
  place: "Ort #",
  zone: "Windzone #",
  height: "Gebäude # m hoch",
  altitude: "# m über NN",
  snow_zone: "Schneezone #",
  thickness: "# mm dick",
  roof_length: "Dach # m lang",
  roof_width: "# m breit",
  quantity: "# Stück",
  width: "# m breit",
  length: "# m lang",
  span: "Stützweite # m",
  spans: "#-Feld",
};

/** So many missing fields fit into the answer's head. */
const MOST_NAMED = 4;

/** @type {(question: Question, choose: Choose) => HTMLElement} */
export function question({ text, choices }, choose) {
  const buttons = choices.map((choice) =>
    choice.href === undefined
      ? button(labelled(choice.label, choice.detail), () => choose(choice))
      : html("a", { href: new URL(choice.href, ROOT) }, labelled(choice.label, choice.detail))
  );
  const isShort = choices.every((choice) => !choice.detail && choice.label.length < 14);
  return html(
    "div",
    { role: "group", "aria-label": text, class: "asks" },
    p(strong(text)),
    choices.length && html("div", { class: isShort ? "choices" : "choices stacked" }, buttons),
  );
}

/** @type {(name: string, value: string, field?: Element) => string} */
export function describe(name, value, field) {
  const size = name === "size" && sizeIn(value);
  if (size) return `${sizeLabel(size)} cm`;
  if (name === "lowland") return value === "yes" ? "Tiefland" : "kein Tiefland";
  if (name in PHRASES) return PHRASES[name].replace("#", () => value);
  const options = field instanceof HTMLSelectElement ? [...field.options] : [];
  return options.find((option) => option.value === value)?.text ?? `${LABELS[name]} ${value}`;
}

/** What the line has taken over from the one before. @type {(inputs: Inputs, fields: HTMLElement[]) => string[]} */
function keptParts({ keepsBuilding, kept, values, read }, fields) {
  const names = keepsBuilding ? Object.keys(kept) : [];
  return names.filter((name) => values[name] && !(name in read.values)).map((name) => {
    const field = fields.find(({ id }) => id === name);
    // The place's field has its name, where the value may be a key.
    return describe(name, field instanceof HTMLInputElement ? field.value : values[name], field);
  });
}

/** @type {(inputs: Inputs, fields: HTMLElement[], choose: Choose) => import("../shared/dom.js").Child} */
export function understood(inputs, fields, choose) {
  const { values, labels = {}, unused = [] } = inputs.read;
  const parts = Object.entries(values).map(([name, value]) =>
    labels[name] ?? describe(name, value, fields.find(({ id }) => id === name))
  );
  const { questions, leftovers } = inputs.doubts;
  const quoted = (/** @type {string[]} */ words) => words.map((word) => `„${word}“`).join(", ");
  const dropped = [...unused, ...inputs.read.leftovers.filter((word) => !leftovers.includes(word))];
  const confirm = {
    field: "",
    text: `Nicht verstanden: ${quoted(leftovers)}`,
    choices: [{ label: "Spielt keine Rolle, ohne das rechnen", drops: leftovers }],
  };
  const { lead } = inputs.read;
  const kept = keptParts(inputs, fields);
  const offers = inputs.values.place ? [] : inputs.read.offers;
  return [
    parts.length && p(strong("Verstanden: "), parts.join(" · ")),
    kept.length && p(strong("Wie zuvor: "), kept.join(" · ")),
    dropped.length && p(`Nicht berücksichtigt: ${quoted(dropped)}`),
    inputs.overruled.map((name) =>
      status("predesign", "", `Von Hand geändert, es gilt das Feld: ${LABELS[name]}.`)
    ),
    [...questions.slice(0, 1), ...(leftovers.length ? [confirm] : []), ...offers]
      .map((each) => question(each, choose)),
    lead && !questions.length && !leftovers.length && leadOn(lead, inputs.values),
  ];
}

/** To another finder. The frame adds the building. @type {(lead: Lead, values: Values) => HTMLElement} */
function leadOn({ path, label, values }, { area, quantity }) {
  const target = `${path}?${toSearch({ ...values, area, quantity })}`;
  const detail = Object.entries(values).map(([name, value]) => describe(name, value)).join(" · ");
  const link = html("a", { id: "lead", "data-finder": target }, labelled(label, detail));
  return html("div", { class: "choices stacked" }, link);
}

/** The fields that are still empty. What a place would settle is not wanted before the place. @param {Reading} reading */
export const stillMissing = ({ missing }) =>
  distinct(missing).filter((field) => !missing.includes("place") || !OF_THE_PLACE.includes(field));

/** `fault` is what is wrong with the link. @type {(reading: Reading, inputs: Inputs, fault: string) => import("../shared/dom.js").Child} */
export function whatIsWanting(reading, { isDoubtful, read }, fault) {
  const errors = Object.values(reading.errors);
  if (fault) return refusal("× Link beschädigt", fault, ...errors);
  if (read.lead) return prompt("Diese Frage hat einen eigenen Finder.");
  if (errors.length) return refusal("× Keine Antwort", ...errors);
  if (isDoubtful) return prompt("Bitte erst die Frage zur Zeile beantworten.");
  const names = stillMissing(reading).map((field) => LABELS[field]);
  const more = names.length > MOST_NAMED ? " und mehr" : "";
  return prompt(
    names.length && `Es fehlt noch: ${names.slice(0, MOST_NAMED).join(", ")}${more}. `,
    reading.questions.length && pointer("Zur Frage", "#offers"),
  );
}
