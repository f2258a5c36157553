// The places, loaded in pieces as they are asked for.

import { load } from "../shared/data.js";
import { wordsOf } from "./names.js";

/** @import { KeyRow, Name, NameRow, Place, PlaceIndex, PlaceRow } from "./types.js" */

/** @type {Gazetteer | undefined} */
let opened;

export class Gazetteer {
  /** One object for each key, so that places can be compared. @type {Map<string, Place>} */
  places = new Map();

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
    const district = this.index.districts[ags];
    const whole = key === `${ags}000`;
    const isDistrict = whole && !district.isCity;
    const place = this.places.get(key) ?? {
      key,
      name: isDistrict ? district.label : name,
      where: whole ? district.state : `${district.label}, ${district.state}`,
      district,
      ground: this.index.grounds[ground],
      elevation,
      isDistrict,
      isCity: whole && district.isCity,
    };
    this.places.set(key, place);
    return place;
  }

  /**
   * @template T
   * @param {string} name
   * @param {T} empty
   * @returns {Promise<T>}
   */
  piece(name, empty) {
    return this.index.pieces.includes(name) ? load(`places/${name}`) : Promise.resolve(empty);
  }

  /**
   * The names with this first letter whose stem passes the test, the larger places first.
   * @param {string} initial
   * @param {(stem: string) => boolean} test
   * @returns {Promise<Name[]>}
   */
  async names(initial, test) {
    const rows = await this.piece(`names-${initial}`, /** @type {NameRow[]} */ ([]));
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
    const none = /** @type {Record<string, PlaceRow[]>} */ ({});
    const rows = (await this.piece(`postcodes-${code[0]}`, none))[code] ?? [];
    return rows.map((row) => this.rowToPlace(row));
  }

  /** @param {string} key */
  async withKey(key) {
    if (this.places.has(key)) return this.places.get(key);
    const rows = await this.piece(`keys-${key.slice(0, 2)}`, /** @type {KeyRow[]} */ ([]));
    const row = rows.find(([[own]]) => own === key);
    return row && this.rowToPlace(row[0]);
  }

  /** Every municipality. All pieces are loaded, so no request tells where the phone is. */
  async positions() {
    const names = this.index.pieces.filter((name) => name.startsWith("keys-"));
    const pieces = names.map((name) => this.piece(name, /** @type {KeyRow[]} */ ([])));
    return (await Promise.all(pieces)).flat()
      .flatMap(([row, position]) => position ? [{ place: this.rowToPlace(row), position }] : []);
  }
}
