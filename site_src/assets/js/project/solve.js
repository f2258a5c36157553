// A whole project with today's results: each roof, each item, and each part on a plan.

import { AREAS, countedArea, labelsOf, outlineOf, overlaps, partsOn } from "../jobs/layout.js";
import { Reading } from "../shared/reading.js";
import { readSite } from "../site/site.js";
import { openDecks } from "./decks.js";
import { itemValues, resultOf, siteValues } from "./results.js";

/**
 * @import { Outline } from "../design/position.js"
 * @import { Item, Project, Roof } from "../jobs/format.js"
 * @import { Part } from "../jobs/layout.js"
 * @import { Site } from "../site/site.js"
 * @import { SolvedDeck } from "./deck/deck.js"
 * @import { Data, Result } from "./results.js"
 *
 * @typedef {Part & {result?: Result}} Placed A part that leaves the roof has no result.
 * @typedef {{result: Result, quantity: number, labels: string[]}} Group An item's parts in one area.
 *
 * @typedef {object} Position
 * @property {Item} item
 * @property {string} label
 * @property {Result} inMiddle What one part would need in the middle of the roof.
 * @property {Group[]} groups
 * @property {string[]} outside The labels of its parts that leave the roof.
 *
 * @typedef {object} SolvedRoof
 * @property {Roof} roof
 * @property {Site} [site] None if this edition has no wind load for it.
 * @property {Outline} [outline]
 * @property {Position[]} positions Its domes and strips.
 * @property {SolvedDeck[]} decks
 * @property {Placed[]} parts
 * @property {string[]} overlapping Labels. Only a file or a link can bring such parts in.
 *
 * @typedef {{project: Project, roofs: SolvedRoof[]}} Solved
 */

/** @type {(data: Data, roof: Roof, labels: Map<Item, string>) => Promise<SolvedRoof>} */
async function solveRoof(data, roof, labels) {
  /** Like items in one area are looked up once. @type {Map<string, Promise<Result>>} */
  const known = new Map();
  /** @type {(item: Item, area: string) => Promise<Result>} */
  function result(item, area) {
    const key = JSON.stringify([itemValues(item), area]);
    const found = known.get(key) ?? resultOf(data, roof, item, area);
    known.set(key, found);
    return found;
  }
  /** @type {Placed[]} */
  const parts = partsOn(data.kerb, roof, labels);
  const [positions, decks] = [/** @type {Position[]} */ ([]), /** @type {SolvedDeck[]} */ ([])];
  let next = 0;
  for (const item of roof.items) {
    const label = String(labels.get(item));
    if (item.kind === "deck") {
      decks.push(await (await openDecks()).solve(roof, item, label));
      continue;
    }
    const own = parts.slice(next, next += item.spots?.length ?? 0);
    const counted = countedArea(data.kerb, roof, item);
    const groups = [];
    for (const area of AREAS) {
      const here = own.filter((part) => part.area === area);
      const quantity = counted === area ? Number(item.quantity) : here.length;
      if (!quantity) continue;
      const found = await result(item, area);
      for (const part of here) part.result = found;
      groups.push({
        result: found,
        quantity,
        labels: item.spots ? here.map((part) => part.label) : [label],
      });
    }
    const outside = own.filter((part) => !part.area).map((part) => part.label);
    positions.push({ item, label, inMiddle: await result(item, "H"), groups, outside });
  }
  const site = await readSite(data.site, new Reading(siteValues(roof)));
  const overlapping = [...new Set(overlaps(parts).flat())].map((part) => part.label);
  return { roof, site, outline: outlineOf(roof), positions, decks, parts, overlapping };
}

/** @type {(data: Data, project: Project) => Promise<Solved>} */
export async function solve(data, project) {
  const labels = labelsOf(project);
  const roofs = await Promise.all(project.roofs.map((roof) => solveRoof(data, roof, labels)));
  return { project, roofs };
}
