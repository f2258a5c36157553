// The job lists that releases have stored must open whole. The fixtures never change.

import assert from "node:assert/strict";
import { parseJobs } from "../../../site_src/assets/js/jobs/format.js";
import first from "../../fixtures/format-1/jobs.json" with { type: "json" };
import second from "../../fixtures/release-1.1.0/jobs.json" with { type: "json" };

/** A project's items as the old formats had them, each with its roof's site. */
const flat = ({ roofs }) =>
  roofs.flatMap(({ name: _name, items, ...site }) => items.map((item) => ({ ...site, ...item })));

Deno.test("the list of 1.0.0 opens as domes in the middle of closed buildings", () => {
  const [project] = parseJobs(JSON.stringify(first));
  const usual = { kind: "dome", area: "H", building: "closed" };
  assert.deepEqual(flat(project), first.projects[0].items.map((item) => ({ ...usual, ...item })));
  assert.deepEqual([project.name, project.reserve], [first.projects[0].name, 0]);
});

Deno.test("the list of 1.1.0 opens with every value, and a roof for each site", () => {
  const opened = parseJobs(JSON.stringify(second));
  assert.deepEqual(opened.map(({ roofs }) => roofs.map(({ items }) => items.length)), [
    [3, 1],
    [1],
    [],
  ]);
  opened.forEach((project, index) => {
    const { name, reserve, items } = second.projects[index];
    assert.deepEqual([project.name, project.reserve], [name, reserve]);
    assert.deepEqual(new Set(flat(project)), new Set(items));
  });
});
