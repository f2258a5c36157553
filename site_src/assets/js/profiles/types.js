// The form of what generator/tables/profiles/_finder.py writes.

/**
 * @import { Factors, Gauge } from "../design/deck-types.js"
 * @import { Banner } from "../shared/figures.js"
 * @import { SiteData, SnowData } from "../site/types.js"
 *
 * @typedef {{id: string, name: string, path: string, banner: Banner, conditions: string[]}} Profile
 *
 * @typedef {{path: string, end: number, inner: number, note: string}} Loading A downward load table.
 * @typedef {{marks: Banner[]}} Marked It has a mark if it rests on a doubtful, unconfirmed value.
 * @typedef {{lengths: number[], gauges: Gauge[], up: {path: string}, down: Loading[]}} Tables
 * @typedef {Profile & Marked & Tables & {laidConditions: string[], sources: string[]}} DeckProfile
 *
 * @typedef {object} DeckData
 * @property {SiteData} site
 * @property {SnowData} snow
 * @property {Factors} factors
 * @property {number} largeRoof
 * @property {number} narrowestBearing
 * @property {number} heaviestLoad
 * @property {number} highestParapet
 * @property {number} shortestBay
 * @property {number} mostBays
 * @property {number} usualSheet
 * @property {Record<string, string>} checkNames For the checks of one sheet.
 * @property {Record<string, string>} rowNames By check.
 * @property {DeckProfile[]} profiles
 * @property {Banner} fails
 * @property {{withParapet: string, without: string}} unchecked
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
