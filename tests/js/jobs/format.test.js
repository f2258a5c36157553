import assert from "node:assert/strict";
import {
  parseJobs,
  parseQuantity,
  parseReserve,
  serialise,
} from "../../../site_src/assets/js/jobs/format.js";
import { Invalid } from "../../../site_src/assets/js/shared/values.js";

const DOME = { kind: "dome", size: "120x150", substrate: "timber", fastener: "assy-6x70" };
const SITE = { zone: 2, terrain: "inland", height: 12, building: "closed" };
const SPOTS = [{ x: 25, y: 12.5 }, { x: 25, y: 2.2, turned: true }];

const listWith = (item, sides = { roof_length: 50, roof_width: 25 }) =>
  serialise([{
    name: '"A" <b>',
    reserve: 5,
    roofs: [{ name: "Halle", ...SITE, ...sides, items: [item] }],
  }]);

Deno.test("a quantity is read as Germans write it", () => {
  for (const text of ["1.000", "1000", "1 000", "1\u202f000 Stück", " 1.000 St. ", "1000x"]) {
    assert.equal(parseQuantity(text), 1000, text);
  }
});

Deno.test("a quantity that could mean something else is refused", () => {
  const texts = ["1,000", "0.500", "1.5", "1.00", "1.0000", "10.000", "1e3", "0x10", "5 %", "-1"];
  for (const text of [...texts, "0", "", "x", "2 3"]) {
    assert.throws(() => parseQuantity(text), Invalid, text);
  }
});

Deno.test("a reserve is whole per cent, and none if empty", () => {
  assert.deepEqual(["10", "10 %", " ", "100"].map(parseReserve), [10, 10, 0, 100]);
  for (const text of ["7,5", "1.000", "0.100", "101", "-5", "10 Stück"]) {
    assert.throws(() => parseReserve(text), Invalid, text);
  }
});

Deno.test("a list comes back as it was saved", () => {
  for (const placing of [{ spots: SPOTS }, { area: "G", quantity: 1000 }]) {
    const text = listWith({ ...DOME, flange: "175x205", ...placing });
    assert.equal(serialise(parseJobs(text)), text);
  }
});

Deno.test("an item that does not say clearly where it stands is refused", () => {
  const texts = [
    listWith(DOME),
    listWith({ ...DOME, spots: [] }),
    listWith({ ...DOME, spots: [{ x: "25", y: 1 }] }),
    listWith({ ...DOME, spots: [null] }),
    listWith({ ...DOME, spots: SPOTS, area: "H" }),
    listWith({ ...DOME, spots: SPOTS }, {}),
    listWith({ ...DOME, spots: SPOTS }, { roof_length: 301, roof_width: 25 }),
    listWith({ ...DOME, area: "H", quantity: 1 }, { roof_length: 50 }),
    listWith({ ...DOME, kind: "constructor", spots: SPOTS }),
    listWith(null),
  ];
  for (const text of texts) assert.throws(() => parseJobs(text), Invalid, text);
});
