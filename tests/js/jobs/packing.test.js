import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { deflateSync, inflateSync } from "node:zlib";
import { parseJobs, serialise } from "../../../site_src/assets/js/jobs/format.js";
import { FRAGMENT, pack, unpack } from "../../../site_src/assets/js/jobs/packing.js";
import { Invalid } from "../../../site_src/assets/js/shared/values.js";
import stored from "../../fixtures/release-1.1.0/jobs.json" with { type: "json" };

const PROJECTS = parseJobs(JSON.stringify(stored));
const [PROJECT] = PROJECTS;
const packed = (text) => FRAGMENT + deflateSync(text).toString("base64url");

Deno.test("a link is the job list of one project, as zlib and base64url write it", async () => {
  const code = (await pack(PROJECT)).slice(FRAGMENT.length);
  assert.match(code, /^[\w-]+$/);
  assert.deepEqual(parseJobs(inflateSync(Buffer.from(code, "base64url")).toString()), [PROJECT]);
  for (const added of ["", ".", "?utm_source=x", "&fbclid=1"]) {
    assert.deepEqual(await unpack(packed(serialise([PROJECT])) + added), PROJECT);
  }
});

Deno.test("a link that is cut at any character is refused, and an altered one gives no other project", async () => {
  const link = await pack(PROJECT);
  for (let at = FRAGMENT.length; at < link.length; at += 1) {
    await assert.rejects(unpack(link.slice(0, at)), Invalid, `cut at ${at}`);
    const altered = link.slice(0, at) + (link[at] === "A" ? "_" : "A") + link.slice(at + 1);
    // A few bits only pad the data, and changing those changes nothing.
    const outcome = await unpack(altered).catch((error) => error);
    if (!(outcome instanceof Invalid)) assert.deepEqual(outcome, PROJECT, `altered at ${at}`);
  }
});

Deno.test("a link past the limits is refused", async () => {
  await assert.rejects(unpack(packed(" ".repeat(20e6) + serialise([PROJECT]))), /zu groß/);
  await assert.rejects(unpack(FRAGMENT + "A".repeat(200_000)), /zu groß/);
  await assert.rejects(unpack(packed(serialise(PROJECTS))), /genau ein Projekt/);
});
