// Finds changes that help if every spacing fails. The twin of generator/design/_remedies.py.

/**
 * @import { Pattern } from "./kerb.js"
 *
 * @typedef {{area: string, building: string}} Exposure
 * @typedef {(exposure: Exposure, resistance: number | null) => Pattern | undefined} Trial
 * @typedef {{exposure: Exposure, changes: string[], pattern: Pattern}} Remedy
 */

const FROM_THE_CORNER = ["F", "G", "H"];

/**
 * The smallest sets of changes that give a result, starting with the nearest roof area.
 * @type {(exposure: Exposure, resistance: number | null, trial: Trial) => Remedy[]}
 */
export function remedies(exposure, resistance, trial) {
  /** @type {Remedy[]} */
  const working = [];
  for (const area of FROM_THE_CORNER.slice(FROM_THE_CORNER.indexOf(exposure.area))) {
    for (const building of new Set([exposure.building, "closed"])) {
      for (const held of new Set([resistance, null])) {
        const changed = {
          area: area !== exposure.area,
          building: building !== exposure.building,
          fastener: held !== resistance,
        };
        const changes = Object.entries(changed).filter(([, is]) => is).map(([name]) => name);
        const pattern = trial({ area, building }, held);
        if (pattern) working.push({ exposure: { area, building }, changes, pattern });
      }
    }
  }
  /** @type {(part: string[], whole: string[]) => boolean} */
  const isLess = (part, whole) =>
    part.length < whole.length && part.every((name) => whole.includes(name));
  return working.filter((one) => !working.some((other) => isLess(other.changes, one.changes)));
}
