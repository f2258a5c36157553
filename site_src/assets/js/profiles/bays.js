// Reads a deck's bays, sheet length, parapet and load. The twin of generator/answers/_bays.py.

import {
  clean,
  comma,
  Invalid,
  parseLength,
  parseNumber,
  withoutThousands,
} from "../shared/values.js";

/**
 * @import { Reading } from "../shared/reading.js"
 * @import { DeckData } from "./types.js"
 *
 * @typedef {{count: number, length: number}} Group Equal bays in a row.
 * @typedef {{value: string, unit: string, thickness?: string}} Layer As it was written. With a
 *   thickness, the value is a density. The unit is kg, kN or empty.
 */

const CANTILEVER = /krag|cantilever|overhang|(?:ü|ue)berst[ae]/;
/** `6`, `4,5 m`, `5x6` or `5 Felder à 6 m`, and what parts it from the next one. */
const GROUP = new RegExp(
  String.raw`^(?:(\d+) ?(?:[x×*]|mal|feld(?:er)? ?(?:[àa]|zu|von|je|mit)?) ?)?` +
    String.raw`(\d+(?:[.,]\d+)?(?: ?[cm]?m)?)` +
    String.raw`(?: ?[+;] ?(?=.)|,? (?:(?:dazu|und|plus) )?|$)`,
);
/** `6, 5` may be two bays, or one with a stray blank in its length. */
const COMMA_OR_LIST = /^[^,]*\d, \d+$/;
/** No bay is so long in m, so the number is in cm or mm. */
const SURELY_NOT_METRES = 100;
/** No layer is so light in kg/m³, so the number is in t/m³. */
const SURELY_NOT_KILOGRAMS = 5;
const PER_AREA = /^(.*?) ?(?:(kg|kN)(?: ?(?:\/|pro|je) ?(?:m\^?[²2]|qm))?)?$/i;
const BY_DENSITY = /^(.*?[\d ][cm]?m) ?[x×*] ?(.*?) ?(kg|kN) ?\/ ?m\^?[³3]$/i;

/** The groups as they are written, and what is left that cannot be read. @param {string} text */
export function groupsIn(text) {
  let rest = clean(text).toLowerCase();
  const groups = [];
  for (let group; (group = rest.match(GROUP)); rest = rest.slice(group[0].length)) {
    groups.push({ count: group[1] ?? "1", length: group[2] });
  }
  return { groups, rest };
}

/** One bay has no inner bearing. @param {string} text */
export const isOneBay = (text) => groupsIn(text).groups.map(({ count }) => count).join() === "1";

/** @type {(data: DeckData, text: string) => number[]} */
export function parseBays({ mostBays, shortestBay }, text) {
  if (CANTILEVER.test(clean(text).toLowerCase())) {
    throw new Invalid("Für einen Kragarm gibt es keinen Wert. Bitte einen Tragwerksplaner fragen.");
  }
  if (COMMA_OR_LIST.test(clean(text))) {
    throw new Invalid(`Felder: „${text}“ ist unklar. Ein Feld heißt 6,5, zwei heißen 6 + 5.`);
  }
  const { groups, rest } = groupsIn(text);
  if (rest || !groups.length) {
    throw new Invalid(`Felder: „${rest || text}“ ist nicht zu lesen. Beispiel: 5x6 + 4,5.`);
  }
  const count = groups.reduce((sum, group) => sum + Number(group.count), 0);
  if (count > mostBays || groups.some((group) => !Number(group.count))) {
    const said = count > mostBays ? `${count} Felder sind zu viele` : "0 Felder gibt es nicht";
    throw new Invalid(`${said}. Möglich sind 1 bis ${mostBays}.`);
  }
  const bays = groups.flatMap(({ count, length }) =>
    Array(Number(count)).fill(Number(parseLength(length, "m").toFixed(6)))
  );
  bays.forEach((bay, i) => {
    const said = `Feld ${i + 1} misst ${comma(bay)} m.`;
    if (bay < shortestBay) {
      throw new Invalid(
        `${said} Ein Feld zwischen zwei Auflagern misst mindestens ${shortestBay} m. ` +
          "Für einen Kragarm gibt es keinen Wert.",
      );
    }
    if (bay >= SURELY_NOT_METRES) throw new Invalid(`${said} Bitte in Metern angeben.`);
  });
  return bays;
}

/** @param {number[]} bays */
export function grouped(bays) {
  /** @type {Group[]} */
  const groups = [];
  for (const length of bays) {
    const last = groups.at(-1);
    if (last?.length === length) last.count += 1;
    else groups.push({ count: 1, length });
  }
  return groups;
}

/** The bays in their public spelling, such as `5x6+4.5`. @param {number[]} bays */
export const baysKey = (bays) =>
  grouped(bays).map(({ count, length }) => count > 1 ? `${count}x${length}` : length).join("+");

/** @type {(data: DeckData, text: string) => number} */
export function parseSheetLength({ shortestBay, factors: { longestSheet } }, text) {
  const length = parseLength(text, "m");
  if (length >= shortestBay && length <= longestSheet) return length;
  throw new Invalid(
    `Eine Tafel von ${comma(length)} m liegt nicht zwischen ${shortestBay} und ${longestSheet} m.`,
  );
}

/** If the height looks like centimetres, we ask. @type {(data: DeckData, reading: Reading, text: string, height?: number) => number} */
export function parseParapet({ highestParapet }, reading, text, height = Infinity) {
  const parapet = parseLength(text, "m");
  const said = `Eine Attika von ${comma(parapet)} m`;
  if (parapet < 0 || parapet > highestParapet) {
    if (parapet >= 10 && parapet <= 100 * highestParapet) {
      const metres = comma(Number((parapet / 100).toFixed(6)));
      reading.ask("parapet", `Sind ${comma(parapet)} cm gemeint?`, [
        { label: `Ja, ${metres} m`, set: { parapet: metres } },
      ]);
    }
    throw new Invalid(
      `${said} liegt nicht zwischen 0 und ${comma(highestParapet)} m. Bitte in Metern angeben.`,
    );
  }
  if (parapet < height) return parapet;
  throw new Invalid(`${said} ist nicht niedriger als das Gebäude. Dessen Höhe zählt sie mit.`);
}

/** The layers of a load, which have `+` between them. @type {(text: string) => Layer[]} */
export const layersIn = (text) =>
  clean(text).replace(/^\+/, "").split("+").map((part) => {
    const dense = part.trim().match(BY_DENSITY);
    const [, value, unit = ""] = dense?.slice(1) ?? part.trim().match(PER_AREA) ?? [];
    return { value, unit: unit && (/kg/i.test(unit) ? "kg" : "kN"), thickness: dense?.[1] };
  });

/** A layer in its public spelling, which is also fit to read. @param {Layer} layer */
export const layerText = ({ value, unit, thickness }) =>
  thickness === undefined ? `${value} ${unit || "kN"}/m²` : `${thickness} × ${value} ${unit}/m³`;

/** In kN/m². @type {(data: DeckData, layer: Layer) => number} */
export function layerLoad({ factors: { perKilogram } }, layer) {
  const { value, unit, thickness } = layer;
  const isDensity = thickness && unit === "kg";
  const factors = [
    parseNumber(isDensity ? withoutThousands(value) : value, ""),
    thickness ? parseLength(thickness, "m") : 1,
  ];
  if (Math.min(...factors) < 0) throw new Invalid(`„${layerText(layer)}“ ist kleiner als 0.`);
  if (isDensity && factors[0] < SURELY_NOT_KILOGRAMS) {
    throw new Invalid(`${value} kg/m³ ist zu leicht für eine Schicht. 1 t/m³ sind 1000 kg/m³.`);
  }
  return factors[1] * factors[0] * (unit === "kg" ? perKilogram : 1);
}

/** A number without a unit is in kN/m². If it looks like kilograms, we ask. @type {(data: DeckData, reading: Reading, text: string) => number} */
export function parseLoad(data, reading, text) {
  const { factors: { perKilogram }, heaviestLoad } = data;
  const layers = layersIn(text);
  const load = Number(layers.reduce((sum, each) => sum + layerLoad(data, each), 0).toFixed(6));
  if (load <= heaviestLoad) return load;
  const [[{ value, unit }], asKilograms] = [layers, Number((load * perKilogram).toFixed(6))];
  if (layers.length === 1 && !unit && asKilograms <= heaviestLoad) {
    reading.ask("load", `Sind ${value} kg/m² gemeint?`, [{
      label: `Ja, ${value} kg/m²`,
      detail: `${comma(asKilograms)} kN/m²`,
      set: { load: `${value} kg/m²` },
    }]);
  }
  throw new Invalid(
    `${comma(load)} kN/m² liegt nicht zwischen 0 und ${heaviestLoad} kN/m². ` +
      `100 kg/m² sind ${comma(100 * perKilogram)} kN/m².`,
  );
}
