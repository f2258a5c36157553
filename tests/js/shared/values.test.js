import assert from "node:assert/strict";
import {
  Invalid,
  parseNumber,
  parseSize,
  sizeKey,
  sizeLabel,
} from "../../../site_src/assets/js/shared/values.js";

Deno.test("a number is read with a comma, a point, and its own unit", () => {
  for (const text of ["10,5", "10.5 m", " 10,50\u00a0Meter"]) {
    assert.equal(parseNumber(text, "m"), 10.5);
  }
});

Deno.test("another unit is refused, never dropped", () => {
  for (const text of ["10 cm", "1e3", "", "1,2,3"]) {
    assert.throws(() => parseNumber(text, "m"), Invalid);
  }
});

Deno.test("a size has its short side first", () => {
  assert.equal(sizeKey(parseSize("1,50 x 1,1")), "110x150");
  assert.equal(sizeLabel(parseSize("rund 62,5")), "Ø 62,5");
});
