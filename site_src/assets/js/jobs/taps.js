// A gloved or wet finger taps twice. What adds, saves or prints must then happen once.

const DOUBLE_TAP_MS = 1000;
let last = { deed: "", at: -Infinity };

/** Whether the very same was asked for a moment ago. @param {unknown[]} what */
export function isSecondTap(...what) {
  const tap = { deed: JSON.stringify(what), at: performance.now() };
  if (tap.deed === last.deed && tap.at - last.at < DOUBLE_TAP_MS) return true;
  last = tap;
  return false;
}
