// The form for an item: a dome or a strip, from fields or from one line.

import { domeInputs, lookUp } from "../../domes/lookup.js";
import { checkedItem, copyOf, isSame } from "../../jobs/format.js";
import { fixLabels, labelsOf, refuseMisplaced } from "../../jobs/layout.js";
import { folded, html } from "../../shared/dom.js";
import { Reading } from "../../shared/reading.js";
import { clean, comma, sizeKey } from "../../shared/values.js";
import { readSite, SITE_FIELDS } from "../../site/site.js";
import { parseFlange } from "../../slip/read.js";
import { lookUpStrip, stripInputs } from "../../strips/lookup.js";
import { itemValues, KIND_NAMES, siteValues } from "../results.js";
import { state } from "../state.js";
import { openEditor } from "./editor.js";
import { readLine } from "./line.js";
import { AS_PLACED, leaveSpread, placingFields, readPlacing } from "./placing.js";

/**
 * @import { Item, Raw, Roof } from "../../jobs/format.js"
 * @import { Child } from "../../shared/dom.js"
 * @import { Values } from "../../shared/reading.js"
 * @import { Data } from "../results.js"
 * @import { Form } from "./editor.js"
 * @import { Fields } from "./fields.js"
 *
 * @typedef {object} Kind
 * @property {string} first The field that is filled in first.
 * @property {(data: Data, reading: Reading) => Promise<Raw | undefined>} read The item's own keys.
 * @property {(data: Data, form: Fields) => Child} fields
 * @property {(data: Data, form: Fields) => Child} more Those that most users leave as they are.
 */

/** @type {Kind} */
const DOME = {
  first: "#size",
  async read(data, reading) {
    const answer = await lookUp(data, reading);
    if (!answer) return;
    const { lead, asked } = answer;
    if (!lead.fastener) reading.errors.substrate = lead.reason;
    const flange = reading.optional("flange", (text) => parseFlange(data.slip, asked, text));
    reading.shown.fastener = lead.fastener?.id ?? "";
    return {
      ...domeInputs(answer),
      fastener: lead.fastener?.id,
      flange: flange && sizeKey(flange),
    };
  },
  fields: (data, form) => [
    form.text("size", "Bestellgröße, cm", { placeholder: "120x150, Ø120" }),
    form.choice("substrate", "Untergrund", [["", "wählen"], ...data.substrates]),
    form.number("thickness", "Dicke, mm", {
      hidden: form.reading.shown.substrate !== "steel" && !form.reading.errors.thickness,
    }),
  ],
  more(data, form) {
    const base = data.bases.find(({ substrate }) => substrate === form.reading.shown.substrate);
    const fasteners = base?.fasteners.map(({ id, name }) => [id, name]) ?? [];
    return [
      form.choice("fastener", "Schraube", [["", "die empfohlene"], ...fasteners], { whole: true }),
      form.text("flange", "Flansch außen, cm", { placeholder: "wenn gemessen" }),
      form.choice("part", "Bauteil", [["", "Lichtkuppel"], ["special", "RWA, Ausstieg, Lüfter"]]),
    ];
  },
};

/** Those of Anlage 4 that can be ordered for the chosen support. @type {(data: Data, reading: Reading) => Data["strips"]["fasteners"]} */
const listedFor = ({ strips }, reading) =>
  strips.fasteners.filter(({ support, shot }) => support === reading.text("support") && !shot);

/** @type {Kind} */
const STRIP = {
  first: "#width",
  async read(data, reading) {
    const answer = await lookUpStrip(data.strips, reading);
    return answer && stripInputs(answer);
  },
  fields(data, form) {
    const supports = [...new Set(data.strips.fasteners.map(({ support }) => support))];
    const listed = listedFor(data, form.reading);
    const isListed = listed.some(({ name }) => name === form.reading.text("fastener"));
    const fasteners = listed.map((
      { name, limit },
    ) => [name, [name, limit].filter(Boolean).join(", ")]);
    return [
      form.number("width", "Breite, m"),
      form.number("length", "Länge, m"),
      form.choice("support", "Auflager", [
        ["", "anderes, etwa Trapezblech"],
        ...supports.map((each) => [each, each]),
      ], { whole: true }),
      form.choice("fastener", "Schraube", [["", "eigene"], ...fasteners], {
        whole: true,
        hidden: !listed.length,
      }),
      form.text("own_fastener", "Eigene Schraube: Hersteller und Name", {
        whole: true,
        "data-wanted": "",
        hidden: isListed,
      }),
    ];
  },
  more: (_, form) =>
    form.number("resistance", "Schraube hält, kN", { placeholder: "wenn bekannt" }),
};

/** @type {Record<string, Kind>} */
const KINDS = { dome: DOME, strip: STRIP };

/** A line may repeat the building, but not change it. @type {(data: Data, roof: Roof, reading: Reading) => Promise<void>} */
async function refuseOtherBuilding(data, roof, reading) {
  const said = Object.fromEntries(
    SITE_FIELDS.filter((name) => reading.text(name)).map((name) => [name, reading.text(name)]),
  );
  if (!Object.keys(said).length) return;
  const inLine = new Reading({ ...siteValues(roof), ...said });
  const own = await readSite(data.site, new Reading(siteValues(roof)));
  const other = await readSite(data.site, inLine);
  const isElsewhere = other?.located && roof.place_key && other.located.address !== roof.place_key;
  const isAlike = other?.wind === own?.wind && other?.height === own?.height &&
    other?.building === own?.building;
  if (!inLine.isComplete || isElsewhere || !isAlike) {
    reading.errors.query =
      "Die Zeile nennt ein anderes Gebäude. Bitte das aus der Zeile nehmen, oder ein weiteres Dach anlegen.";
  }
}

/** The item's own keys. What its lookup finds wanting goes into `reading`. @type {(data: Data, roof: Roof, reading: Reading) => Promise<Raw | undefined>} */
async function readOwn(data, roof, reading) {
  const onRoof = new Reading({
    ...reading.values,
    ...siteValues(roof),
    place: "",
    area: "H",
    x: "",
    y: "",
    turned: "",
  });
  const { errors, missing, questions, shown } = reading;
  const own = await KINDS[reading.text("kind")].read(
    data,
    Object.assign(onRoof, { errors, missing, questions, shown }),
  );
  await refuseOtherBuilding(data, roof, reading);
  return own && { ...own, area: undefined };
}

/** An item's own keys as its fields show them. @type {(item: Item) => Values} */
export const fieldValues = (item) =>
  Object.fromEntries(
    Object.entries(itemValues(item)).map((
      [key, value],
    ) => [key, typeof value === "number" ? comma(value) : String(value)]),
  );

/** New parts without a label join the item that is just like them. @type {(roof: Roof, item: Item) => Item} */
function addTo(roof, item) {
  const like = item.spots && !item.label &&
    roof.items.find((each) => each.spots && isSame(itemValues(each), itemValues(item)));
  if (like) like.spots?.push(...item.spots ?? []);
  else roof.items.push(item);
  return like || item;
}

/** @type {(project: number, roofIndex: number, values: Values, index?: number) => Form} */
function formFor(project, roofIndex, values, index) {
  const roof = state.shown[project].roofs[roofIndex];
  const old = roof.items[index ?? -1];
  /** @type {Form} */
  const form = {
    title: old ? `${values.label} ändern` : "Teil hinzufügen",
    verb: old ? "Ändern" : "Hinzufügen",
    ...{
      project,
      roof: roofIndex,
      item: index ?? roof.items.length,
      values,
      readLine,
      adjust: leaveSpread,
    },
    async read(data, reading) {
      const own = await readOwn(data, roof, reading);
      const placing = readPlacing(data, roof, reading, old);
      if (!own || !placing) return;
      const label = clean(reading.text("label")) || undefined;
      const item = checkedItem(
        { ...own, kind: reading.text("kind"), label, ...placing },
        "Die Angabe",
      );
      return {
        apply(projects) {
          const { roofs } = projects[project];
          fixLabels(projects[project]);
          const copy = copyOf(item);
          const stored = index === undefined
            ? addTo(roofs[roofIndex], copy)
            : roofs[roofIndex].items[index] = copy;
          fixLabels(projects[project]);
          form.item = roofs[roofIndex].items.indexOf(stored);
          return `${stored.label} ${old ? "geändert" : "hinzugefügt"}`;
        },
        check: (before, after) => refuseMisplaced(data.kerb, before, after, roofIndex),
      };
    },
    fields(data, fields, editor) {
      const kind = KINDS[fields.reading.text("kind")];
      return [
        html(
          "div",
          { class: "fields" },
          fields.choice("kind", "Teil", Object.entries(KIND_NAMES), { whole: kind !== DOME }),
          kind.fields(data, fields),
        ),
        placingFields(data, roof, fields, editor, old),
        folded(
          "Bezeichnung und mehr",
          html(
            "div",
            { class: "fields" },
            fields.text("label", "Bezeichnung im Plan", { whole: true, maxlength: 40 }),
            kind.more(data, fields),
          ),
        ),
      ];
    },
  };
  return form;
}

/**
 * Opens the form for a new item. A dome takes the substrate of the one before it.
 * @type {(project: number, roof: number, values: Values) => void}
 */
export function addPart(project, roof, values) {
  const before = state.shown[project].roofs[roof].items.filter((item) => item.kind === "dome")
    .pop();
  const { substrate = "", thickness = "" } = before ? fieldValues(before) : {};
  openEditor(
    formFor(project, roof, { substrate, thickness, ...values }),
    KINDS[values.kind].first,
  );
}

/** Opens the form for an item, or with `isCopy` for another like it. @type {(project: number, roof: number, index: number, isCopy?: boolean) => void} */
export function editPart(project, roof, index, isCopy = false) {
  const copy = copyOf(state.shown[project]);
  const { items } = copy.roofs[roof];
  const item = isCopy ? items[items.push({ ...items[index], label: undefined }) - 1] : items[index];
  const values = {
    ...fieldValues(item),
    label: String(labelsOf(copy).get(item)),
    area: item.area ?? (isCopy ? "" : AS_PLACED),
    quantity: String(item.quantity ?? item.spots?.length),
  };
  openEditor(formFor(project, roof, values, isCopy ? undefined : index), KINDS[item.kind].first);
}
