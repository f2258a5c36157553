// The dome finder, on the home page.

import { startFinder } from "../finder/frame.js";
import { load, once } from "../shared/data.js";
import { domeDetails, domeView } from "./answer.js";
import { domeInputs, lookUp } from "./lookup.js";

const reader = once(async () => (await Promise.all([import("../line/read.js"), load("line")]))[0]);

startFinder({
  file: "finder",
  lookUp,
  inputs: domeInputs,
  marks: ({ lead }) => (
    { status: lead.status, count: lead.pattern?.count, spacing: lead.pattern?.spacing }
  ),
  view: domeView,
  details: domeDetails,
  hidden: ({ errors, shown }) =>
    shown.substrate === "steel" || errors.thickness ? [] : ["thickness"],
  readLine: async (data, text) => (await reader()).readLine(data, text),
});
