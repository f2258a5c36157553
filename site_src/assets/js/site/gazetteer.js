// The places, loaded in pieces as they are asked for.

import { load } from "../shared/data.js";
import { wordsOf } from "./names.js";

/**
 * @import { KeyRow, Name, NameRow, Piece, Place, PlaceIndex, PlaceRow, PostcodeRow } from "./types.js"
 */

/** Four or five digits on their own, or the first digits of a text. Either may become a postcode. */
const BEGUN_POSTCODES = /(?:^|[^\w,.])\d{4,5}(?!\w)|^\d{2,3}$/g;
const MOST_AHEAD = 2; // a pasted letter may be full of such numbers

/** @type {Gazetteer | undefined} */
let opened;

export class Gazetteer {
  /** One object for each key, so that places can be compared. @type {Map<string, Place>} */
  places = new Map();
  /** Of the pieces that have arrived. @type {Piece["districts"]} */
  districts = {};
  /** @type {Piece["grounds"]} */
  grounds = {};
  /** @type {Map<string, unknown[]>} */
  rows = new Map();

  /** @param {PlaceIndex} index */
  constructor(index) {
    this.index = index;
  }

  static async open() {
    /** @type {PlaceIndex} */
    const index = await load("places/index");
    return opened ??= new Gazetteer(index);
  }

  /** @param {string} text */
  words(text) {
    return wordsOf(this.index.roles, text);
  }

  /** @param {PlaceRow} row */
  rowToPlace([key, name, ags, ground, elevation]) {
    const district = this.districts[ags];
    const whole = key === `${ags}000`;
    const isDistrict = whole && !district.isCity;
    const place = this.places.get(key) ?? {
      key,
      name: isDistrict ? district.label : name,
      where: whole ? district.state : `${district.label}, ${district.state}`,
      district,
      ground: this.grounds[ground],
      elevation,
      isDistrict,
      isCity: whole && district.isCity,
    };
    this.places.set(key, place);
    return place;
  }

  /**
   * A piece's rows. A district that is already known keeps its object, since places compare them.
   * @template Row
   * @param {string} name
   * @returns {Promise<Row[]>}
   */
  async piece(name) {
    if (!this.rows.has(name) && this.index.pieces.includes(name)) {
      /** @type {Piece} */
      const { rows, districts, grounds } = await load(`places/${name}`);
      for (const key in districts) this.districts[key] ??= districts[key];
      for (const number in grounds) this.grounds[number] ??= grounds[number];
      this.rows.set(name, rows);
    }
    return /** @type {Row[]} */ (this.rows.get(name) ?? []);
  }

  /**
   * The names with this first letter whose stem passes the test, the larger places first.
   * @param {string} initial
   * @param {(stem: string) => boolean} test
   * @returns {Promise<Name[]>}
   */
  async names(initial, test) {
    /** @type {[NameRow[], unknown]} */
    const [rows] = await Promise.all([this.piece(`names-${initial}`), this.piece("districts")]);
    return rows.filter((row) => test(row[0])).map(([stem, addition, village, place]) => (
      { stem, addition, village, place: this.rowToPlace(place) }
    ));
  }

  /** @param {string} stem */
  withStem(stem) {
    return this.names(stem[0], (other) => other === stem);
  }

  /** @param {string} code */
  async withPostcode(code) {
    /** @type {PostcodeRow[]} */
    const rows = await this.piece(`postcodes-${code.slice(0, 2)}`);
    return rows.find(([own]) => own === code)?.[1].map((row) => this.rowToPlace(row)) ?? [];
  }

  /** @param {string} key */
  async withKey(key) {
    if (this.places.has(key)) return this.places.get(key);
    /** @type {KeyRow[]} */
    const rows = await this.piece(`keys-${key.slice(0, 3)}`);
    const row = rows.find(([[own]]) => own === key);
    return row && this.rowToPlace(row[0]);
  }

  /** Every municipality. All pieces are loaded, so no request tells where the phone is. */
  async positions() {
    const names = this.index.pieces.filter((name) => name.startsWith("keys-"));
    /** @type {Promise<KeyRow[]>[]} */
    const pieces = names.map((name) => this.piece(name));
    return (await Promise.all(pieces)).flat()
      .flatMap(([row, position]) => position ? [{ place: this.rowToPlace(row), position }] : []);
  }
}

/**
 * Starts to fetch the postcodes that a text may come to name, while it is still being typed or read.
 * A failure is reported when the place is looked up.
 * @param {string} text
 */
export function fetchAhead(text) {
  for (const begun of text.match(BEGUN_POSTCODES)?.slice(0, MOST_AHEAD) ?? []) {
    Gazetteer.open().then((known) => known.withPostcode(begun.replace(/\D/g, ""))).catch(() => {});
  }
}

/**
 * Reads all names while the keyboard opens, if the phone has them in its cache. A line can ask for
 * several pieces in turn, and each would cost it a frame.
 */
export async function readNamesAhead() {
  if (!navigator.serviceWorker?.controller) return;
  try {
    const known = await Gazetteer.open();
    const names = known.index.pieces.filter((name) => name.startsWith("names-"));
    for (const name of ["districts", ...names]) await known.piece(name);
  } catch {
    // A look-up tries again, and reports the failure.
  }
}
