// The job lists that releases have stored must open whole. The fixtures never change.

import assert from "node:assert/strict";
import { parseJobs } from "../../../site_src/assets/js/jobs/format.js";
import stored from "../../fixtures/release-1.1.0/jobs.json" with { type: "json" };

Deno.test("the job list of release 1.1.0 opens with every project, item and value", () => {
  const opened = JSON.parse(JSON.stringify(parseJobs(JSON.stringify(stored))));
  assert.deepEqual(opened.map(({ items }) => items.length), [4, 1, 0]);
  assert.deepEqual(opened, stored.projects);
});
