// The form of what generator/tables/site/_finder.py writes.

/**
 * @typedef {{zone: number, terrain: string}} Wind
 *
 * @typedef {object} WindCase
 * @property {number} zone
 * @property {string} terrain
 * @property {number} height The class's limit, as is `altitude`.
 * @property {number} altitude
 * @property {number} q
 * @property {boolean} covered By the guideline.
 * @property {string} slug In the addresses of its tables, if it has any.
 *
 * @typedef {Record<string, {label: string, detail: string}>} Options
 *
 * @typedef {object} SiteData
 * @property {WindCase[]} cases
 * @property {Options} terrains The mildest first.
 * @property {Options} areas
 * @property {Options} buildings
 * @property {Record<string, number>} inside c_pi, by building.
 * @property {Record<string, string>} excluded Why there is no answer.
 * @property {Record<string, Record<string, string[]>>} synonyms By field and value.
 * @property {number} usualAltitude
 * @property {number} lowestAltitude
 * @property {number} altitudeSlip
 * @property {number} shortestRoof
 * @property {number} longestRoof
 *
 * @typedef {object} SnowData
 * @property {{name: string, loads: number[]}[]} zones The mildest first, with s_k for each altitude.
 * @property {number[]} altitudes The classes' limits.
 * @property {number} lowAltitude What low country is taken as.
 * @property {string} authority
 *
 * @typedef {{winds: Wind[], relief: string, snowZones: string[], lowland: boolean[]}} Ground
 *
 * @typedef {object} District
 * @property {string} label
 * @property {string} state
 * @property {boolean} isCity
 * @property {string[]} words Of its name and its state's.
 * @property {{zone: number, where: string}[]} exceptions
 *
 * @typedef {object} PlaceIndex
 * @property {Record<string, string>} roles Of the small words in names.
 * @property {string[]} pieces The files that exist.
 *
 * @typedef {object} Piece
 * @property {unknown[]} rows
 * @property {Record<string, District>} districts
 * @property {Record<number, Ground>} grounds
 *
 * @typedef {[key: string, name: string, district: string, ground: number, elevation: number | null]} PlaceRow
 * @typedef {[stem: string, addition: string[], village: string, place: PlaceRow]} NameRow
 * @typedef {[code: string, places: PlaceRow[]]} PostcodeRow
 * @typedef {[place: PlaceRow, position: [number, number] | null]} KeyRow
 *
 * @typedef {object} Place A municipality, or a district that stands for all of its own.
 * @property {string} key
 * @property {string} name
 * @property {string} where Its district and state.
 * @property {District} district
 * @property {Ground} ground
 * @property {number | null} elevation
 * @property {boolean} isDistrict
 * @property {boolean} isCity
 *
 * @typedef {{stem: string, addition: string[], village: string, place: Place}} Name
 */

export {};
