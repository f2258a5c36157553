// The form for a roof's deck. It has the finder's fields, without those that the roof settles.

import { checkedItem, copyOf } from "../../jobs/format.js";
import { fixLabels, labelsOf } from "../../jobs/layout.js";
import { isOneBay } from "../../profiles/bays.js";
import { ownInputs } from "../../profiles/deck.js";
import { BaysEntry, LayersEntry } from "../../profiles/entry.js";
import { html } from "../../shared/dom.js";
import { Reading } from "../../shared/reading.js";
import { clean, comma } from "../../shared/values.js";
import { openEditor } from "../forms/editor.js";
import { state } from "../state.js";
import { deckValues, onRoof, outcomeOf } from "./result.js";
import { deckResult } from "./view.js";

/**
 * @import { Roof } from "../../jobs/format.js"
 * @import { DeckData } from "../../profiles/types.js"
 * @import { Child } from "../../shared/dom.js"
 * @import { Values } from "../../shared/reading.js"
 * @import { Form } from "../forms/editor.js"
 * @import { Fields } from "../forms/fields.js"
 * @import { Outcome } from "./result.js"
 */

/** @type {(form: Fields, name: string) => import("../../profiles/entry.js").Field} */
const fieldOf = ({ values, reading }, name) => (
  {
    text: values[name] ?? "",
    isWrong: name in reading.errors,
    isMissing: reading.missing.includes(name),
  }
);

/** @type {(data: DeckData, roof: Roof, form: Fields, bays: BaysEntry, layers: LayersEntry) => Child} */
function deckFields(data, roof, form, bays, layers) {
  const [groups, sum] = [bays.view(fieldOf(form, "bays")), layers.view(fieldOf(form, "load"))];
  const first = ["", roof.place_key ? "aus dem Ort" : "wählen"];
  const width = { inputmode: "numeric", placeholder: "Breite" };
  const sides = [["no", `bis ${data.largeRoof} m`], ["yes", `über ${data.largeRoof} m`]];
  const profiles = data.profiles.map(({ id, name }) => [id, name]);
  return html(
    "div",
    { class: "fields" },
    html("div", { class: "whole", hidden: !groups }, groups),
    form.text("bays", "Felder, m", { whole: true, hidden: Boolean(groups), maxlength: false }),
    form.number("end_bearing", "Endauflager, mm", width),
    form.number("inner_bearing", "Zwischenauflager, mm", {
      ...width,
      hidden: isOneBay(form.reading.text("bays")),
    }),
    html("div", { class: "whole", hidden: !sum }, sum),
    html(
      "div",
      { class: "with-layers", hidden: Boolean(sum) },
      form.number("load", "Dachaufbau, kN/m²", { maxlength: false }),
      layers.opener(fieldOf(form, "load")),
    ),
    form.number("parapet", "Attika über Dach, m", { placeholder: "0 wenn keine" }),
    form.choice("snow_zone", "Schneelastzone", [
      first,
      ...data.snow.zones.map(({ name }) => [name, name]),
    ]),
    form.choice("lowland", "Norddt. Tiefland", [first, ["yes", "ja"], ["no", "nein"]]),
    form.number("altitude", "Gelände, m über NN", { inputmode: "numeric" }),
    form.number("sheet_length", "Längste Tafel, m", { placeholder: data.usualSheet }),
    form.choice("large", "Kürzere Dachseite", sides, {
      hidden: Boolean(roof.roof_length) && form.values.large !== "yes",
    }),
    form.choice("profile", "Blech", [["", "das leichteste"], ...profiles], {
      hidden: profiles.length < 2 && !form.values.profile,
    }),
    form.text("label", "Bezeichnung", { maxlength: 40 }),
  );
}

/** A stored deck of equal spans is opened as bays. @type {(project: number, roof: number, index?: number) => Values} */
function startValues(project, roofIndex, index) {
  const copy = copyOf(state.shown[project]);
  const { items, altitude } = copy.roofs[roofIndex];
  const site = { altitude: altitude === undefined ? "" : comma(altitude) };
  if (index === undefined) return site;
  const { span, spans, ...own } = deckValues(items[index]);
  return {
    ...site,
    ...span && { bays: `${spans}x${span}` },
    ...own,
    label: String(labelsOf(copy).get(items[index])),
  };
}

/** Opens the form for a roof's item, or without `index` for a new one. @type {(data: DeckData, project: number, roof: number, index?: number) => void} */
export function editDeck(data, project, roofIndex, index) {
  const roof = state.shown[project].roofs[roofIndex];
  const values = startValues(project, roofIndex, index);
  const bays = new BaysEntry("bays", (text) => state.editor?.set({ bays: text }));
  const layers = new LayersEntry(data, (text) => state.editor?.set({ load: text }));
  /** @type {Outcome | undefined} */
  let outcome;
  /** @type {Form} */
  const form = {
    title: index === undefined ? "Trapezblech hinzufügen" : `${values.label} ändern`,
    verb: index === undefined ? "Hinzufügen" : "Ändern",
    ...{ project, roof: roofIndex, values },
    async read(_, reading) {
      const { errors, missing, questions, shown } = reading;
      const typed = /** @type {Values} */ (reading.values);
      const whole = new Reading({
        ...onRoof(data, roof, typed),
        altitude: typed.altitude || roof.altitude,
      });
      outcome = await outcomeOf(
        data,
        roof,
        Object.assign(whole, { errors, missing, questions, shown }),
      );
      const { answer } = outcome;
      if (!answer) return;
      const large = reading.text("large") === "yes" ? "yes" : undefined;
      const label = clean(reading.text("label")) || undefined;
      const item = checkedItem({ ...ownInputs(answer), kind: "deck", label, large }, "Die Angabe");
      return {
        apply(projects) {
          const own = projects[project].roofs[roofIndex];
          fixLabels(projects[project]);
          own.altitude = answer.site.altitude ?? own.altitude; // the snow needs it, and the roof keeps it
          const stored = own.items[index ?? own.items.length] = copyOf(item);
          fixLabels(projects[project]);
          return `${stored.label} ${index === undefined ? "hinzugefügt" : "geändert"}`;
        },
      };
    },
    fields: (_, fields) => [
      deckFields(data, roof, fields, bays, layers),
      html("div", {}, outcome?.answer && html("div", { class: "card" }, deckResult(data, outcome))),
    ],
  };
  openEditor(form, "#bays-count-0, #bays");
}
