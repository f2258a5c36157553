// Finds the precomputed answer for a set of inputs. Nothing is calculated here.

import {
  canonical,
  comma,
  Invalid,
  parseNumber,
  parseSize,
  sizeKey,
  sizeLabel,
} from "../shared/values.js";

export const FIELDS = {
  zone: "Ort oder Windzone",
  terrain: "Lage",
  height: "Gebäudehöhe",
  size: "Größe",
  substrate: "Untergrund",
  thickness: "Blechdicke",
};

/**
 * `inputs` holds a text for each of FIELDS. Returns the fields that are `missing`, the `errors` by
 * field, and the `answer` if there are neither.
 */
export function lookUp(data, inputs) {
  const missing = [];
  const errors = {};
  const read = (field, parse) => {
    const text = String(inputs[field] ?? "").trim();
    try {
      if (text) return parse(text);
      missing.push(field);
    } catch (error) {
      if (!(error instanceof Invalid)) throw error;
      errors[field] = error.message;
    }
    return undefined;
  };

  const zone = read("zone", (text) => Number(named(data, "zone", text)));
  const terrain = read("terrain", (text) => terrainIn(data, zone, named(data, "terrain", text)));
  const height = read("height", (text) => heightOn(data, terrain, parseNumber(text, "m")));
  const asked = read("size", parseSize);
  const substrate = read("substrate", (text) => named(data, "substrate", text));
  const steel = substrate === "steel";
  const thickness = steel
    ? read("thickness", (text) => gauge(data, parseNumber(text, "mm")))
    : null;
  if (missing.length || Object.keys(errors).length) return { missing, errors };

  const wind = data.cases.find(
    (c) => c.zone === zone && c.terrain === terrain && height <= c.height,
  );
  const deck = data.decks.findLast(
    (d) => d.substrate === substrate && (!steel || d.thickness <= thickness),
  );
  const size = tableSize(data, asked);
  const rounded = sizeKey(size) !== sizeKey(asked);
  const taken = [
    rounded && `${sizeLabel(asked)} cm ist auf ${sizeLabel(size)} cm aufgerundet.`,
    steel &&
    thickness !== deck.thickness &&
    `${comma(thickness)} mm Blech zählt als ${comma(deck.thickness, 2)} mm.`,
    steel &&
    thickness > deck.thickness &&
    deck === data.decks.findLast((d) => d.thickness) &&
    "Prüfen, ob die Schraube so dickes Blech bohrt.",
  ].filter(Boolean);
  const question = { wind, deck, size, asked, height, thickness, taken };
  return { missing, errors, answer: { ...question, ...results(data, question, rounded) } };
}

/** A size with a table of its own stays as it is. Any other takes the next step of the grid. */
function tableSize(data, asked) {
  if (data.sizes[sizeKey(asked)]) return asked;
  const [short, long] = [asked.short, asked.long].map((side) =>
    data.grid.find((step) => step >= side)
  );
  return { round: asked.round, short, long };
}

const rowOf = (columns, index) => columns.map((column) => column[index]);

function results(data, { wind, deck, size }, rounded) {
  const entry = data.sizes[sizeKey(size)];
  const [headlines, ...verdicts] = data.rows[entry.rows[wind.wind]];
  const banner = (index) => {
    const [status, title, reason] = data.banners[index];
    return { status, title, reason };
  };
  const each = deck.fasteners.map((fastener) => {
    const [exact, forRounded, spacing, force, utilisation, required] = rowOf(
      data.verdicts,
      verdicts[fastener.kind],
    );
    const [count, short, long] = rowOf(entry.screws, data.spacings.indexOf(spacing));
    const figures = { spacing, count, short, long, force, utilisation, required };
    return { fastener, ...banner(rounded ? forRounded : exact), ...figures };
  });
  const lead = each[data.headlines[headlines][data.decks.indexOf(deck)]] ?? banner(data.unsuitable);
  return { entry, results: each, lead };
}

function named(data, field, text) {
  const value = canonical(data, field, text);
  if (!value) throw new Invalid(`${FIELDS[field]}: „${text}“ gibt es nicht.`);
  return value;
}

function terrainIn(data, zone, terrain) {
  if (zone && !data.cases.some((c) => c.zone === zone && c.terrain === terrain)) {
    throw new Invalid(
      `In Windzone ${zone} gibt es die Lage „${data.names.terrain[terrain]}“ nicht.`,
    );
  }
  return terrain;
}

function heightOn(data, terrain, height) {
  const top = Math.max(
    ...data.cases.filter((c) => !terrain || c.terrain === terrain).map((c) => c.height),
  );
  if (height <= 0) throw new Invalid("Die Gebäudehöhe muss größer als 0 sein.");
  if (height > top) {
    throw new Invalid(
      `Über ${top} m Höhe gibt es hier keinen Wert. Bitte einen Tragwerksplaner fragen.`,
    );
  }
  return height;
}

function gauge(data, thickness) {
  const thinnest = data.decks.find((deck) => deck.thickness).thickness;
  if (thickness < thinnest) {
    throw new Invalid(`Unter ${comma(thinnest)} mm Blechdicke gibt es keinen Wert.`);
  }
  if (thickness > data.thickest) {
    throw new Invalid(`${comma(thickness)} mm ist keine Blechdicke. Fehlt das Komma?`);
  }
  return thickness;
}
