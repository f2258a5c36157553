// The parts on a roof's plan: their labels and footprints, and what is wrong with them.

import { usualFlange } from "../design/kerb.js";
import { areaOf, footprint, TOUCH } from "../design/position.js";
import { Invalid, sizeIn } from "../shared/values.js";

/**
 * @import { Kerb } from "../design/kerb.js"
 * @import { Footprint, Outline } from "../design/position.js"
 * @import { Item, Project, Roof, Spot } from "./format.js"
 *
 * @typedef {object} Part One spot of an item.
 * @property {string} key The item's index and the spot's, as in `2.0`.
 * @property {Item} item
 * @property {Spot} spot
 * @property {string} label
 * @property {Footprint} footprint
 * @property {string} [area] None if it leaves the roof.
 */

/** The mildest first. */
export const AREAS = ["H", "G", "F"];
/** More parts than this make a phone slow, and no real roof has them. */
export const MOST_PARTS = 5000;
/** In mm. This only lets the size be read: the slip has the real limit, and refuses a larger one. */
const LARGEST_FLANGE = 4000;
/** @type {Record<string, string>} */
const PREFIXES = { dome: "LK", strip: "LB", deck: "TB" };

/** @type {(roof: Roof) => Outline | undefined} */
export const outlineOf = ({ roof_length: length, roof_width: width, height }) =>
  length && width ? { length, width, height } : undefined;

/** Each item's label. One without gets the first that is free. @type {(project: Project) => Map<Item, string>} */
export function labelsOf({ roofs }) {
  const items = roofs.flatMap((roof) => roof.items);
  const taken = new Set(items.map((item) => item.label));
  /** @type {Record<string, number>} */
  const numbers = {};
  /** @param {string} prefix */
  function next(prefix) {
    do numbers[prefix] = (numbers[prefix] ?? 0) + 1; while (
      taken.has(`${prefix} ${numbers[prefix]}`)
    );
    return `${prefix} ${numbers[prefix]}`;
  }
  return new Map(items.map((item) => [item, item.label || next(PREFIXES[item.kind])]));
}

/** Stores the labels as they are, so that they stay when items come and go. @param {Project} project */
export function fixLabels(project) {
  for (const [item, label] of labelsOf(project)) item.label = label;
}

/**
 * An item's sides without the flange, in m. A real flange that is wider than the usual one counts,
 * since it reaches that much nearer to the edge.
 * @type {(kerb: Kerb, item: Item) => number[]}
 */
function sidesOf(kerb, item) {
  if (item.kind === "strip") return [Number(item.width), Number(item.length)].sort((a, b) => a - b);
  const size = sizeIn(String(item.size)) ?? { round: false, short: 0, long: 0 };
  const usual = usualFlange(kerb, size);
  const real = sizeIn(String(item.flange), LARGEST_FLANGE) ?? usual;
  return /** @type {const} */ (["short", "long"])
    .map((side) => (Math.max(usual[side], real[side]) - 2 * kerb.flange) / 1000);
}

/** A spot without a number of its own follows the one before it. @param {Spot[]} spots */
function numbersOf(spots) {
  let last = 0;
  return spots.map(({ number }) => (last = number ?? last + 1));
}

/** The later spots keep their numbers, which may stand on paper already. @type {(spots: Spot[], index: number) => void} */
export function removeSpot(spots, index) {
  if (spots[index + 1]) spots[index + 1].number = numbersOf(spots)[index + 1];
  spots.splice(index, 1);
}

/**
 * The area of an item that is only counted. It is harsher than the one entered if the roof's
 * dimensions leave the part no room there.
 * @type {(kerb: Kerb, roof: Roof, item: Item) => string | undefined}
 */
export function countedArea(kerb, roof, item) {
  const outline = outlineOf(roof);
  if (!outline || !item.area) return item.area;
  const [short, long] = sidesOf(kerb, item);
  const atCentre = [false, true].map((turned) =>
    areaOf(
      outline,
      footprint(short, long, kerb.flange / 1000, outline.length / 2, outline.width / 2, turned),
    )
  );
  const mildest = AREAS.findIndex((area) => atCentre.includes(area));
  return AREAS[mildest < 0 ? AREAS.length - 1 : Math.max(mildest, AREAS.indexOf(item.area))];
}

/** In the order of the items and their spots. @type {(kerb: Kerb, roof: Roof, labels: Map<Item, string>) => Part[]} */
export function partsOn(kerb, roof, labels) {
  const outline = outlineOf(roof);
  return roof.items.flatMap((item, index) => {
    if (!item.spots || !outline) return [];
    const [short, long] = sidesOf(kerb, item);
    const numbers = numbersOf(item.spots);
    return item.spots.map((spot, at) => {
      const own = footprint(short, long, kerb.flange / 1000, spot.x, spot.y, Boolean(spot.turned));
      const label = `${labels.get(item)}${numbers.at(-1) === 1 ? "" : `.${numbers[at]}`}`;
      const key = `${index}.${at}`;
      return { key, item, spot, label, footprint: own, area: areaOf(outline, own) };
    });
  });
}

/** For each part that lies on another, the first such. Flanges may touch. @type {(parts: Part[]) => [Part, Part][]} */
export function overlaps(parts) {
  const left = (/** @type {Part} */ { footprint }) => footprint.x - footprint.alongX / 2;
  const sorted = [...parts].sort((one, other) => left(one) - left(other));
  return sorted.flatMap((part, index) => {
    const own = part.footprint;
    const right = own.x + own.alongX / 2 - TOUCH;
    for (let next = index + 1; next < sorted.length && left(sorted[next]) < right; next += 1) {
      const other = sorted[next].footprint;
      if (Math.abs(own.y - other.y) < (own.alongY + other.alongY) / 2 - TOUCH) {
        return [/** @type {[Part, Part]} */ ([part, sorted[next]])];
      }
    }
    return [];
  });
}

/** What is wrong on a roof, in words, by the parts concerned. @type {(kerb: Kerb, project: Project, roof?: Roof) => Map<string, string>} */
function faultsOf(kerb, project, roof) {
  const parts = roof ? partsOn(kerb, roof, labelsOf(project)) : [];
  /** @type {Map<string, string>} */
  const faults = new Map();
  for (const { key, label, area } of parts) {
    if (!area) faults.set(key, `${label} ragt mit dem Flansch über die Dachkante.`);
  }
  for (const [one, other] of overlaps(parts)) {
    const words = `${one.label} und ${other.label} überschneiden sich, mit Flansch gemessen.`;
    faults.set([one.key, other.key].sort().join(), words);
  }
  return faults;
}

/** @param {Project} project */
export const countParts = ({ roofs }) =>
  roofs.flatMap((roof) => roof.items).reduce((sum, item) => sum + (item.spots?.length ?? 0), 0);

/**
 * Refuses a change that puts a part off its roof or onto another. What was wrong before may stay.
 * @type {(kerb: Kerb, before: Project, after: Project, roof: number) => void}
 */
export function refuseMisplaced(kerb, before, after, roof) {
  if (countParts(after) > MOST_PARTS) {
    throw new Invalid(`Ein Projekt fasst höchstens ${MOST_PARTS} Teile im Plan.`);
  }
  const old = faultsOf(kerb, before, before.roofs[roof]);
  for (const [key, words] of faultsOf(kerb, after, after.roofs[roof])) {
    if (!old.has(key)) throw new Invalid(words);
  }
}

/** Rounded to the mm, which removes the noise of adding decimals. @param {number} metres */
export const tidy = (metres) => Math.round(metres * 1000) / 1000;
