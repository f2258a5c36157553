import assert from "node:assert/strict";
import { nearestIn } from "../../../site_src/assets/js/design/moves.js";
import {
  labelsOf,
  outlineOf,
  partsOn,
  refuseMisplaced,
} from "../../../site_src/assets/js/jobs/layout.js";

const KERB = { flange: 200 };
const ROOF = { height: 7, roof_length: 50, roof_width: 25 };
const dome = (spots, more) => ({ kind: "dome", size: "120x150", spots, ...more });
const projectOf = (...items) => ({ roofs: [{ ...ROOF, items }] });
const partsOf = (project) => partsOn(KERB, project.roofs[0], labelsOf(project));

Deno.test("a real flange counts where it is wider than the usual one", () => {
  const areas = ["130x160", undefined, "170x190"]
    .map((flange) => partsOf(projectOf(dome([{ x: 25, y: 2.2 }], { flange })))[0].area);
  assert.deepEqual(areas, ["H", "H", "G"]);
  assert.equal(partsOf(projectOf(dome([{ x: 25, y: 2.19 }], { flange: "130x160" })))[0].area, "G");
});

Deno.test("a strip takes its worst area along its whole length", () => {
  const strip = (length) => ({ kind: "strip", width: 2.5, length, spots: [{ x: 25, y: 12.5 }] });
  assert.deepEqual([46.8, 46.9, 49.7].map((m) => partsOf(projectOf(strip(m)))[0].area), [
    "H",
    "G",
    undefined,
  ]);
});

Deno.test("flanges may touch, but not overlap or leave the roof", () => {
  const before = projectOf(dome([{ x: 25, y: 12 }]));
  const adding = (spot) => () =>
    refuseMisplaced(KERB, before, projectOf(...before.roofs[0].items, dome([spot])), 0);
  adding({ x: 26.9, y: 12 })();
  adding({ x: 25, y: 10.4 })();
  assert.throws(adding({ x: 26.89, y: 12 }), /LK 1 und LK 2 überschneiden/);
  assert.throws(adding({ x: 25, y: 10.4, turned: true }), /überschneiden/);
  assert.throws(adding({ x: 0.9, y: 2 }), /LK 2 ragt/);
});

Deno.test("a part that was outside before does not block other changes", () => {
  const outside = dome([{ x: 60, y: 12 }]);
  refuseMisplaced(KERB, projectOf(outside), projectOf(outside, dome([{ x: 5, y: 5 }])), 0);
});

Deno.test("the way to the middle ends just inside it", () => {
  function way(spot, roof = ROOF) {
    const moved = nearestIn(outlineOf(roof), partsOf(projectOf(dome([spot])))[0].footprint, "H");
    return moved && [moved.x, moved.y];
  }
  assert.deepEqual(way({ x: 25, y: 2 }), [25, 2.2]);
  assert.deepEqual(way({ x: 48.5, y: 24 }), [47.65, 22.8]);
  assert.deepEqual(way({ x: 60, y: 12 }), [47.65, 12]);
  assert.equal(way({ x: 25, y: 2 }, { ...ROOF, roof_width: 4 }), undefined);
});

Deno.test("labels that are missing take the free numbers", () => {
  const project = projectOf(dome([], { label: "LK 2" }), dome([]), dome([]), { kind: "strip" });
  assert.deepEqual([...labelsOf(project).values()], ["LK 2", "LK 1", "LK 3", "LB 1"]);
});
