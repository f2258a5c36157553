// What the deck's twins take as data. generator/tables/profiles/_finder.py writes it.

/**
 * @typedef {object} Factors data/deck_constants.csv and constants.csv give each with its source.
 * @property {number} mu
 * @property {number} muLarge
 * @property {number} lowland
 * @property {number} gammaF
 * @property {number} gammaM
 * @property {number} modulus E in N/mm².
 * @property {Record<string, number | null>} limits By load check: the span over the deflection.
 * @property {number} psi
 * @property {number} cpeDown
 * @property {Record<string, number>} cpe By roof area, the mildest first.
 * @property {number} perKilogram
 * @property {number} driftWeight
 * @property {number} driftMost
 * @property {number} driftReach
 * @property {number} driftEndFactor
 * @property {number} mostImbalance
 * @property {number} endRun
 * @property {number} longestSheet
 *
 * @typedef {object} Resistance Characteristic values, named as in profile_resistances.csv.
 * @property {number} end The listed bearings in mm, which are 0 for uplift.
 * @property {number} inner
 * @property {number} m_f
 * @property {number} r_a
 * @property {number} m_c
 * @property {number | null} m_0
 * @property {number | null} r_0
 * @property {number | null} r_w
 * @property {number | null} v_w
 * @property {number | null} epsilon
 * @property {number | null} mv_limit
 *
 * @typedef {object} Gauge A profile in one thickness.
 * @property {number} thickness
 * @property {number | null} weight
 * @property {{single: number | null, multi: number | null}} walking L_gr
 * @property {{down: number, up: number}} inertia In cm⁴/m.
 * @property {Resistance[]} down The narrowest bearings first.
 * @property {Resistance} up Fixed in every rib.
 * @property {number | null} pullThrough The design reaction that the fasteners hold, in kN/m.
 * @property {Record<string, Record<number, string>>} anchors Of the table's rows, by check and spans.
 *
 * @typedef {{gauges: Gauge[]}} Steel A profile, with its thinnest gauge first.
 */

export {};
