// The form of what generator/tables/domes/_finder.py writes.

/**
 * @import { Kerb } from "../design/kerb.js"
 * @import { Banner } from "../shared/figures.js"
 * @import { SiteData } from "../site/types.js"
 *
 * @typedef {object} Fastener
 * @property {string} id
 * @property {string} name
 * @property {string | null} maker
 * @property {string} washer
 * @property {string | null} plug
 * @property {string} parts Washer, plug, supplier and approval, in words.
 * @property {boolean} inGuideline
 * @property {number | null} resistance In kN, unrounded. Unless it is `known`, it is only the
 *   value in thicker steel, whose worse result holds here too.
 * @property {boolean} known
 * @property {string | null} mark The words for a resistance that is doubtful and not confirmed.
 * @property {number} footing How well founded it is: 0 if doubted, and more the better.
 * @property {string} basis What the resistance rests on, in words.
 *
 * @typedef {object} Base
 * @property {string} substrate
 * @property {number | null} thickness
 * @property {string} label
 * @property {string} slug
 * @property {{text: string, path: string, detail: string}[]} links
 * @property {Fastener[]} fasteners
 *
 * @typedef {object} SizeFactors
 * @property {number} share How far its area is on the way from c_pe,1 to c_pe,10.
 * @property {number} [area] Of a round one, in m².
 * @property {boolean} [listed] It has a page, and a row in the tables.
 * @property {number} [printed] Anlage 5's force at 300 mm.
 *
 * @typedef {object} DomeData
 * @property {string} edition
 * @property {string} publisher
 * @property {SiteData} site
 * @property {Kerb} kerb
 * @property {Record<string, [number, number]>} cpe c_pe,1 and c_pe,10, by roof area.
 * @property {number} coveredQ
 * @property {Base[]} bases
 * @property {string[][]} substrates Each value of the field, with its words.
 * @property {number[]} grid
 * @property {Record<string, SizeFactors>} sizes
 * @property {number} thickest
 * @property {number} thickestSheet
 * @property {number} thinnestTimber
 * @property {Record<string, Banner>} banners By status.
 * @property {Record<string, Record<string, string>>} limitTables By area and building.
 * @property {Record<string, string>} gaps Why the guideline does not cover an answer.
 * @property {{required: string, timber: string, part: string}} text
 * @property {Record<string, string>} drawings
 */

export {};
