// The screws around a kerb's flange. The twin of the pattern in generator/design/kerb.py.

/**
 * @typedef {{round: boolean, short: number, long: number}} Size Sides in mm.
 *
 * @typedef {object} Kerb What holds for the kerb of any rooflight.
 * @property {number} gamma
 * @property {number[]} spacings The widest first.
 * @property {number} flange
 * @property {number} endDistance
 * @property {string} seat Where the flange must lie. It is the first of the conditions.
 * @property {string[]} conditions
 * @property {string[]} rules
 * @property {string} close
 *
 * @typedef {{spacing: number, count: number, short?: number, long?: number}} Pattern
 */

/**
 * The screws around a flange of this outer size. Each side has its own end screws.
 * @type {(kerb: Kerb, flange: Size, spacing: number) => Pattern}
 */
export function patternOn(kerb, flange, spacing) {
  if (flange.round) return { spacing, count: Math.ceil((Math.PI * flange.short) / spacing) };
  const [short, long] = [flange.short, flange.long]
    .map((side) => Math.ceil((side - 2 * kerb.endDistance) / spacing) + 1);
  return { spacing, count: 2 * (short + long), short, long };
}

/** The flange that the tables take for an order size. @type {(kerb: Kerb, size: Size) => Size} */
export const usualFlange = (kerb, size) => ({
  round: size.round,
  short: size.short + 2 * kerb.flange,
  long: size.long + 2 * kerb.flange,
});
