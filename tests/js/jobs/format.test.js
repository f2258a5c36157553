import assert from "node:assert/strict";
import {
  merge,
  parseJobs,
  parseQuantity,
  parseReserve,
  serialise,
} from "../../../site_src/assets/js/jobs/format.js";
import { Invalid } from "../../../site_src/assets/js/shared/values.js";

const ITEM = {
  kind: "dome",
  zone: 2,
  terrain: "inland",
  height: 12,
  building: "closed",
  area: "H",
  quantity: 3,
  size: "120x150",
  substrate: "timber",
  fastener: "assy-6x70",
};

/** @type {(name: string, quantity: number) => import("../../../site_src/assets/js/jobs/format.js").Project} */
const project = (name, quantity) => ({ name, reserve: 5, items: [{ ...ITEM, quantity }] });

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
  const projects = [project('"A" <b>', 1000)];
  assert.deepEqual(JSON.parse(serialise(parseJobs(serialise(projects)))).projects, projects);
});

Deno.test("an import skips what is there, and numbers a namesake", () => {
  const projects = [project("A", 1)];
  assert.equal(merge(projects, [project("A", 1), project("A", 2), project("A", 2)]), 1);
  assert.deepEqual(projects.map(({ name }) => name), ["A", "A (2)"]);
});
