// The form of what generator/tables/profiles/_finder.py writes.

/**
 * @import { Banner } from "../shared/figures.js"
 * @import { SiteData, SnowData } from "../site/types.js"
 *
 * @typedef {{id: string, name: string, path: string, banner: Banner, conditions: string[]}} Profile
 *
 * @typedef {{anchor: string, cells: number[]}} Row A cell for each of the profile's lengths.
 * @typedef {{path: string, rows: Record<string, Record<number, Row>[]>}} Table Rows by check,
 *   thickness and number of spans.
 * @typedef {Table & {end: number, inner: number, note: string}} Loading On bearings of these widths.
 * @typedef {{thickness: number, weight: number | null, walking: Record<number, number | null>}} Gauge
 * @typedef {{marks: Banner[]}} Marked It has a mark if it rests on a doubtful, unconfirmed value.
 * @typedef {{lengths: number[], gauges: Gauge[], up: Table, down: Loading[]}} Tables
 * @typedef {Profile & Marked & Tables} DeckProfile
 *
 * @typedef {object} Factors
 * @property {number} mu
 * @property {number} muLarge
 * @property {number} lowland
 * @property {number} gamma
 * @property {number} psi
 * @property {number} cpeDown
 * @property {Record<string, number>} cpe By roof area, the mildest first.
 * @property {number} perKilogram
 *
 * @typedef {object} DeckData
 * @property {SiteData} site
 * @property {SnowData} snow
 * @property {Factors} factors
 * @property {number} largeRoof
 * @property {number} narrowestBearing
 * @property {number} heaviestLoad
 * @property {Record<string, string>} rowNames By check.
 * @property {DeckProfile[]} profiles
 * @property {Banner} fails
 * @property {string} unchecked
 * @property {string} flat
 *
 * @typedef {[length: number, force: number] | null} WallSpan
 * @typedef {object} WallGauge
 * @property {number} thickness
 * @property {Banner[]} marks
 * @property {Record<number, Record<string, WallSpan[]>> | null} results By number of spans, area
 *   and pressure. There are none without a pull-through value.
 * @typedef {Profile & {bearings: string, gauges: WallGauge[]}} WallProfile
 *
 * @typedef {object} WallData
 * @property {SiteData} site
 * @property {number[]} pressures
 * @property {WallProfile[]} profiles
 * @property {Banner} fails
 * @property {string} unchecked
 * @property {string} corners
 */

export {};
