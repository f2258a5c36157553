// What the finder says around its fields: what it understood, and what it has to ask.

import { html, status } from "./dom.js";
import { FIELDS } from "./lookup.js";
import { PLACE_HINT, zonesOf } from "./places.js";
import { parseSize, sizeLabel } from "./values.js";

const TERRAIN_DETAILS = {
  inland: "mehr als etwa 5 km vom Meer",
  coast: "bis etwa 5 km vom Meer, und Ostseeinseln",
};

export function understood(data, { values, conflicts, place, unknown }) {
  const parts = [
    place && `Ort ${place.text}`,
    values.zone && `Windzone ${values.zone}`,
    data.names.terrain[values.terrain],
    values.height && `${values.height} m hoch`,
    values.size && describeSize(values.size),
    data.names.substrate[values.substrate],
    values.thickness && `${values.thickness} mm dick`,
  ].filter(Boolean);
  const strange = unknown.map((word) => `„${word}“`).join(", ");
  return [
    parts.length && html("p", {}, html("strong", {}, "Verstanden: "), parts.join(" · ")),
    conflicts.map((field) => status("error", "", `Widersprüchlich angegeben: ${FIELDS[field]}.`)),
    strange && status("predesign", "", `Nicht verstanden: ${strange}. ${values.zone || place ? "" : placeHint(strange)}`),
  ];
}

function describeSize(text) {
  try {
    return `${sizeLabel(parseSize(text))} cm`;
  } catch {
    return `Größe ${text}`;
  }
}

export const placeHint = (text) => `${/\d{5}/.test(text) ? "Postleitzahlen kennt der Finder nicht. " : ""}${PLACE_HINT}`;

function question(text, choices) {
  const buttons = choices.map(([label, detail, onclick]) =>
    html("button", { type: "button", onclick }, label, " ", detail && html("small", {}, detail)),
  );
  return html("div", { role: "group", "aria-label": text }, html("p", {}, html("strong", {}, text)),
    html("div", { class: "choices stacked" }, buttons));
}

export const askForPlace = (matches, choose) =>
  question("Welcher Ort ist gemeint?", matches.map((match) => [
    match.label,
    `${match.detail} · ${match.zone ? `Zone ${match.zone}` : "mehrere Zonen"}`,
    () => choose(match),
  ]));

export const askForZone = (district, choose) =>
  question(`${district.label}: Wo steht das Gebäude?`,
    zonesOf(district).map(({ zone, where }) => [`Windzone ${zone}`, where, () => choose(zone)]));

export const askForTerrain = (data, terrains, choose) =>
  question("Wie liegt das Gebäude?",
    terrains.map((terrain) => [data.names.terrain[terrain], TERRAIN_DETAILS[terrain], () => choose(terrain)]));

export const whatIsWanting = ({ missing, errors }) => [
  Object.values(errors).map((message) => status("error", "× Keine Antwort", message)),
  missing.length && html("p", { class: "prompt" }, `Es fehlt noch: ${missing.map((field) => FIELDS[field]).join(", ")}.`),
];
