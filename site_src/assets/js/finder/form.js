// What the finder says around its fields: what it understood, and what it has to ask.

import { html, status } from "../shared/dom.js";
import { FIELDS } from "../domes/lookup.js";
import { PLACE_HINT, zonesOf } from "../site/places.js";
import { parseSize, sizeLabel } from "../shared/values.js";

const TERRAIN_DETAILS = {
  inland: "Festland, mehr als etwa 5 km vom Meer",
  coast: "Festland bis etwa 5 km vom Meer, und Ostseeinseln",
  "north-sea-island": "jede Insel und Hallig in der Nordsee",
};
// Words that describe a case for which the answer does not hold.
const OUT_OF_SCOPE = [
  [
    /lichtb(a|ä|ae)nd/i,
    "Der Finder gilt nur für Kuppeln. Lichtbänder haben eigene Tabellen, siehe unten.",
  ],
  [
    /^(dach)?(rand|ecke)$|(rand|eck)(bereich|streifen)/i,
    "Die Antwort gilt nicht für Rand und Ecken des Dachs.",
  ],
  [
    /^offen(e[mnrs]?)?$|rohbau|exponiert/i,
    "Die Antwort gilt nur für geschlossene Gebäude in nicht exponierter Lage.",
  ],
];

export function understood(data, { values, conflicts, place, unknown, overruled }) {
  const parts = [
    place && `Ort ${place.text}`,
    values.zone && `Windzone ${values.zone}`,
    data.names.terrain[values.terrain],
    values.height && `${values.height} m hoch`,
    values.size && describeSize(values.size),
    data.names.substrate[values.substrate],
    values.thickness && `${values.thickness} mm dick`,
  ].filter(Boolean);
  const strange = unknown.map((word) => `„${word.replace("_", " ")}“`).join(", ");
  return [
    parts.length && html("p", {}, html("strong", {}, "Verstanden: "), parts.join(" · ")),
    conflicts.map((field) => status("error", "", `Widersprüchlich angegeben: ${FIELDS[field]}.`)),
    overruled.map((field) =>
      status("predesign", "", `Von Hand geändert, es gilt das Feld: ${FIELDS[field]}.`)
    ),
    OUT_OF_SCOPE.filter(([pattern]) => unknown.some((word) => pattern.test(word))).map(([, why]) =>
      status("error", "", why)
    ),
    values.thickness &&
    values.substrate &&
    values.substrate !== "steel" &&
    status("predesign", "", "Die Dicke ist nicht geprüft: Sie zählt nur bei Stahlblech."),
    strange &&
    status(
      "predesign",
      "",
      `Nicht verstanden: ${strange}. ${
        values.zone || (place && !place.doubtful) ? "" : placeHint(strange)
      }`,
    ),
  ];
}

function describeSize(text) {
  try {
    return `${sizeLabel(parseSize(text))} cm`;
  } catch {
    return `Größe ${text}`;
  }
}

const placeHint = (text) =>
  `${/\d{5}/.test(text) ? "Postleitzahlen kennt der Finder nicht. " : ""}${PLACE_HINT}`;

function question(text, choices) {
  const buttons = choices.map(([label, detail, onclick]) =>
    html("button", { type: "button", onclick }, label, " ", detail && html("small", {}, detail))
  );
  return html(
    "div",
    { role: "group", "aria-label": text },
    html("p", {}, html("strong", {}, text)),
    html("div", { class: "choices stacked" }, buttons),
  );
}

/** Which place, which of its zones, or which terrain. `then` runs after a choice. */
export function openQuestion(data, inputs, then) {
  const { offered, district, values } = inputs;
  const choose = (change) => () => {
    change();
    then();
  };
  if (offered.length) {
    return question(
      "Welcher Ort ist gemeint?",
      offered.map((match) => [
        match.label,
        `${match.detail} · ${match.zone ? `Zone ${match.zone}` : "mehrere Zonen"}`,
        choose(() => {
          inputs.setSite(match.district, match.zone, values.terrain);
          inputs.placeText = match.label;
        }),
      ]),
    );
  }
  if (district && !values.zone) {
    return question(
      `${district.label}: Wo steht das Gebäude?`,
      zonesOf(district).map(({ zone, where }) => [
        `Windzone ${zone}`,
        where,
        choose(() => inputs.setSite(district, zone, values.terrain)),
      ]),
    );
  }
  if (district && !values.terrain) {
    return question(
      "Wie liegt das Gebäude?",
      inputs.terrains.map((terrain) => [
        data.names.terrain[terrain],
        TERRAIN_DETAILS[terrain],
        choose(() => inputs.setField("terrain", terrain)),
      ]),
    );
  }
  return null;
}

export const unknownPlace = ({ placeText, offered, district }) =>
  placeText.trim().length > 2 &&
  !offered.length &&
  !district &&
  status("predesign", "", `„${placeText}“ ist nicht bekannt. ${placeHint(placeText)}`);

export const whatIsWanting = ({ missing, errors }) => [
  Object.values(errors).map((message) => status("error", "× Keine Antwort", message)),
  missing.length &&
  html(
    "p",
    { class: "prompt" },
    `Es fehlt noch: ${missing.map((field) => FIELDS[field]).join(", ")}.`,
  ),
];
