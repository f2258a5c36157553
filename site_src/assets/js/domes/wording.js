// The sentences about one dome that the finder, the job list and the slip share.

import { kN, kNPerM2 } from "../shared/figures.js";
import { comma, sizeLabel } from "../shared/values.js";

/**
 * @import { DomeAnswer, Result } from "./lookup.js"
 * @import { DomeData } from "./types.js"
 */

/** @param {DomeAnswer} answer */
export const domeLabel = ({ asked, base }) => `${sizeLabel(asked)} cm · ${base.label}`;

/** What a screw carries, and what it holds or must hold. @param {Result} result */
export function demand({ force = 0, utilisation, required = 0, fastener }) {
  const holds = utilisation
    ? `Ausnutzung ${comma(utilisation, 2)}.`
    : `Muss laut Zulassung mindestens ${kN(required)} halten.`;
  return [`Kraft je Schraube ${kN(force)}.`, holds, fastener?.basis].filter(Boolean).join(" ");
}

/** @param {DomeAnswer} answer */
export const loads = ({ suction, uplift }) =>
  `Bemessungssog auf die Kuppel ${kNPerM2(suction)}, abhebende Kraft am Kranz ${kN(uplift)}.`;

/** @type {(data: DomeData, answer: DomeAnswer) => string} */
export const timberNote = (data, { base, uplift }) =>
  base.substrate === "timber"
    ? `${data.text.timber} Liegt die Bohle auf einem anderen Untergrund, muss ihre eigene ` +
      `Verankerung ${kN(uplift)} halten.`
    : "";
