// What the project page does with roof decks, once their scripts and data are there.

import { parseBays, parseLoad } from "../../profiles/bays.js";
import { Reading } from "../../shared/reading.js";
import { editDeck } from "./form.js";
import { deckValues, orderLine, storedOutcome } from "./result.js";
import { deckResult, deckSheet } from "./view.js";

/**
 * @import { Item, Project, Roof } from "../../jobs/format.js"
 * @import { DeckData } from "../../profiles/types.js"
 * @import { Child } from "../../shared/dom.js"
 * @import { Data } from "../results.js"
 * @import { SolvedRoof } from "../solve.js"
 * @import { Outcome } from "./result.js"
 *
 * @typedef {object} SolvedDeck
 * @property {Item} item
 * @property {string} label
 * @property {string} [sheets] What to order. None if there is no thickness for the whole roof.
 * @property {() => HTMLElement} view
 * @property {(data: Data, project: Project, roof: SolvedRoof) => Child} paper
 */

const MOST_REMEMBERED = 100;

export class Decks {
  /** The page is solved anew with each step of a drag. @type {Map<string, Promise<Outcome>>} */
  known = new Map();

  /** @param {DeckData} data */
  constructor(data) {
    this.data = data;
  }

  /** @type {(roof: Roof, item: Item, label: string) => Promise<SolvedDeck>} */
  async solve(roof, item, label) {
    const { data, known } = this;
    const key = JSON.stringify({ ...roof, items: [item] });
    if (known.size > MOST_REMEMBERED) known.clear();
    const found = known.get(key) ?? storedOutcome(data, roof, item);
    known.set(key, found);
    const outcome = await found;
    const { answer } = outcome;
    if (!answer) known.delete(key); // the places may load at the next try
    return {
      item,
      label,
      sheets: answer?.lead.corner.thickness ? orderLine(data, answer) : undefined,
      view: () => deckResult(data, outcome),
      paper: (...given) => deckSheet(data, outcome, label, ...given),
    };
  }

  /** Whether an item's texts can be read at all. @param {Item} item */
  isReadable(item) {
    const reading = new Reading(deckValues(item));
    if (!item.span) reading.required("bays", (text) => parseBays(this.data, text));
    reading.required("load", (text) => parseLoad(this.data, reading, text));
    return reading.isComplete;
  }

  /** @type {(project: number, roof: number, index?: number) => void} */
  edit(project, roof, index) {
    editDeck(this.data, project, roof, index);
  }
}
