import assert from "node:assert/strict";
import { isSecondTap } from "../../../site_src/assets/js/jobs/taps.js";

Deno.test("only the same deed, a moment later, is a second tap", () => {
  const { now } = performance;
  /** @type {(time: number, deed: string) => boolean} */
  function tap(time, deed) {
    performance.now = () => time;
    return isSecondTap(deed);
  }
  try {
    const taps = [tap(0, "A"), tap(120, "A"), tap(200, "B"), tap(2000, "B")];
    assert.deepEqual(taps, [false, true, false, false]);
  } finally {
    performance.now = now;
  }
});
