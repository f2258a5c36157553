// The form of what generator/tables/domes/_slip.py writes.

/**
 * @typedef {object} QrVersion
 * @property {number[]} blocks The data bytes in each.
 * @property {number} checks The check bytes of every block.
 * @property {number[]} centres The rows and columns of its alignment marks.
 *
 * @typedef {object} SlipData
 * @property {Record<string, Record<string, string>>} phrases By language and key.
 * @property {number} edgeDistance In mm, as is `largestFlange`.
 * @property {number} largestFlange
 * @property {Record<string, string>} drills By substrate and fastener, where the screw's Ø is known.
 * @property {Record<string, {diameter: number | null, depth: number | null}>} holes The same, for plugs.
 * @property {QrVersion[]} qr From version 1.
 * @property {Record<string, string>} drawings By rule.
 */

export {};
