// Comparing and rounding to the safe side. The twin of generator/design/rounding.py.

/** A difference this small comes from floating-point arithmetic, and counts as none. */
export const NOISE = 1e-9;

/** A value that equals its limit passes. @type {(value: number, limit: number) => boolean} */
export const atMost = (value, limit) => value <= limit * (1 + NOISE);

/** Rounds a force up to two decimals. @param {number} value */
export const roundUp = (value) => Math.ceil(value * 100 - NOISE) / 100;

/** Rounds a capacity down to two decimals. @param {number} value */
export const roundDown = (value) => Math.floor(value * 100 + NOISE) / 100;
