// The form for a building: its place, its height and its roof's dimensions.

import { freeName, SIDES } from "../../jobs/format.js";
import { loadProjects } from "../../jobs/store.js";
import { folded, html, note } from "../../shared/dom.js";
import { clean, comma, Invalid, parseLength } from "../../shared/values.js";
import { readSite, windLabel } from "../../site/site.js";
import { state } from "../state.js";
import { openEditor } from "./editor.js";
import { addPart } from "./item.js";

/**
 * @import { Roof } from "../../jobs/format.js"
 * @import { Reading, Values } from "../../shared/reading.js"
 * @import { Data } from "../results.js"
 * @import { Form } from "./editor.js"
 */

/** @param {string} text */
function parseSide(text) {
  const side = parseLength(text, "m");
  if (side >= SIDES.least && side <= SIDES.most) return side;
  throw new Invalid(
    `Eine Dachseite misst hier ${SIDES.least} bis ${SIDES.most} m, nicht ${comma(side)} m.`,
  );
}

/** @type {(roof: Roof) => Values} */
function valuesOf(roof) {
  const { name, zone, terrain, building, place_key: key = "" } = roof;
  const numbers = /** @type {const} */ (["height", "altitude", "roof_length", "roof_width"])
    .map((field) => [field, roof[field] === undefined ? "" : comma(Number(roof[field]))]);
  // Five digits are a district's key, and a postcode is marked, as in an address.
  const place = key.replace(/^\d{5}$/, "$&000").replace(/^D-(?=\d{5}$)/, "");
  return { name, place, zone: `${zone}`, terrain, building, ...Object.fromEntries(numbers) };
}

/** The roof without its items, and a name for a project there. @type {(data: Data, reading: Reading, old?: Roof) => Promise<[Omit<Roof, "items">, string] | undefined>} */
async function readRoof(data, reading, old) {
  const site = await readSite(data.site, reading);
  const needsPlan = reading.text("roof_length") || reading.text("roof_width") ||
    old?.items.some((item) => item.spots);
  const [length, width] = ["roof_length", "roof_width"]
    .map((field) => needsPlan ? reading.required(field, parseSide) : undefined);
  if (
    old?.items.some((item) => item.spots) && !reading.text("roof_length") &&
    !reading.text("roof_width")
  ) {
    reading.errors.roof_length = "Die Teile im Plan brauchen die Maße des Dachs.";
  }
  if (site) {
    reading.shown.case = [site.located?.label, windLabel(data.site, site)].filter(Boolean).join(
      " · ",
    );
  }
  if (!site || !reading.isComplete) return;
  const { wind: { zone, terrain }, height, altitude, building, located } = site;
  // A list of version 1 has a place's name without its key.
  const keepsName = old && !old.place_key && old.zone === zone && old.terrain === terrain;
  const roof = {
    ...{ name: clean(reading.text("name")), zone, terrain, height, altitude, building },
    place: located?.label ?? (keepsName ? old.place : undefined),
    ...{ place_key: located?.address, roof_length: length, roof_width: width },
  };
  return [roof, located?.places[0].name ?? "Mein Projekt"];
}

/** @type {Form["fields"]} */
function fields(data, form) {
  /** @type {(options: import("../../site/types.js").Options) => string[][]} */
  const labelled = (options) => Object.entries(options).map(([value, { label }]) => [value, label]);
  const fromPlace = ["", "aus dem Ort"];
  const buildings = [...labelled(data.site.buildings), ["canopy", "Vordach, zwei Wände offen"]];
  return [
    html(
      "div",
      { class: "fields" },
      form.text("place", "PLZ oder Ort"),
      form.number("height", "Höhe bis OK Attika, m"),
      form.number("roof_length", "Dachlänge, m", { "data-wanted": "" }),
      form.number("roof_width", "Dachbreite, m", { "data-wanted": "" }),
      form.choice("building", "Gebäude", buildings),
      form.text("name", "Name des Dachs", { autocapitalize: "sentences" }),
    ),
    note(
      form.reading.shown.case ??
        "Flachdach. Ist es nicht rechteckig, oder steht ein höheres Gebäude daneben, Länge und Breite leer lassen.",
    ),
    folded(
      "Windzone, Lage, Geländehöhe",
      html(
        "div",
        { class: "fields" },
        form.choice("zone", "Windzone", [
          fromPlace,
          ...["1", "2", "3", "4"].map((z) => [z, `Zone ${z}`]),
        ]),
        form.choice("terrain", "Lage", [fromPlace, ...labelled(data.site.terrains)]),
        form.text("altitude", "m über NN", {
          inputmode: "numeric",
          placeholder: `bis ${data.site.usualAltitude}`,
        }),
      ),
    ),
  ];
}

/** Opens the form. Indexes past the end mean a new project or a new roof. @type {(project: number, roof: number) => void} */
export function editBuilding(project, roof) {
  const roofs = state.shown[project]?.roofs ?? [];
  const old = roofs[roof];
  const name = old?.name ?? freeName(`Dach ${roof + 1}`, roofs);
  // Another roof of a project most likely stands at the same place.
  const { place, zone, terrain, altitude } = roofs.length
    ? valuesOf(roofs[0])
    : /** @type {Values} */ ({});
  /** @type {Form} */
  const form = {
    title: old ? "Gebäude ändern" : roofs.length ? "Weiteres Dach" : "Neues Dach",
    verb: old ? "Ändern" : "Dach anlegen",
    project,
    roof,
    values: old
      ? valuesOf(old)
      : { name, ...roofs.length > 0 && { place, zone, terrain, altitude } },
    fields,
    async read(data, reading) {
      const [own, placeName] = await readRoof(data, reading, old) ?? [];
      return own && {
        apply(projects) {
          projects[form.project] ??= {
            name: freeName(String(placeName), projects),
            reserve: 0,
            roofs: [],
          };
          const { roofs } = projects[form.project];
          roofs[roof] = { ...own, name: own.name || name, items: roofs[roof]?.items ?? [] };
          return old ? "Gebäude geändert" : "";
        },
      };
    },
    afterwards() {
      if (old) return;
      state.shown = loadProjects();
      addPart(form.project, roof, { kind: "dome" });
    },
  };
  openEditor(form, old ? "#height" : "#place");
}
