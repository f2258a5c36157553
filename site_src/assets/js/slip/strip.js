// What a strip's slip says of its screws, its marks and its figures.

import { runAlong } from "../design/tape.js";
import { drawing } from "../domes/drill-plan.js";
import { html, p, strong } from "../shared/dom.js";
import { kN } from "../shared/figures.js";
import { comma } from "../shared/values.js";
import { block, partsList, sideHead, tape, warning, windFigures } from "./parts.js";

/**
 * @import { Run } from "../design/tape.js"
 * @import { Child } from "../shared/dom.js"
 * @import { Data } from "./data.js"
 * @import { Content } from "./parts.js"
 * @import { Both } from "./phrases.js"
 * @import { StripSlip } from "./read.js"
 *
 * @typedef {(data: Data, slip: StripSlip, both: Both) => Child} Part
 */

/** A side with more marks than this gives its pitch, and at most this many marks to check. */
const ONE_ROW = 10;
/** The number of gaps from one check mark to the next is the first of these that fits one row. */
const CHECK_STEPS = [5, 10, 20, 50, 100, 200];

/** @type {(short: number, long: number) => string} */
const inMetres = (short, long) => `${comma(short)} × ${comma(long)}`;

/** @type {(data: Data, slip: StripSlip, both: Both) => Content} */
export function stripContent(data, slip, both) {
  const { width, length, banner, site, listed, resistance, fastener } = slip.answer;
  return {
    title: both((say) => say("strip", { size: inMetres(width, length) })),
    banner,
    work: [parts(data, slip, both), plan(data, slip, both)],
    conditions: "conditions.strip",
    figures: [
      ...windFigures(site),
      `Gerechnet mit der Breite ${comma(listed.width, 1)} m.`,
      resistance && `Eingegebene Tragfähigkeit der Schraube ${comma(resistance)} kN.`,
      fastener?.origin && `Schraube: ${fastener.origin}.`,
      slip.strips.text.required,
      slip.strips.text.unchecked,
    ],
  };
}

/** An operator's own support has no phrase, and keeps its German name. @type {Part} */
function parts(data, { answer, strips }, both) {
  const { support, fastener, ownFastener, force, length } = answer;
  const name = fastener?.name ?? ownFastener;
  const key = `support.${support}`;
  return block(
    "slip-parts",
    partsList(both, {
      support: key in data.slip.phrases.de ? both(key) : support,
      screw: name && strong(name),
      limit: fastener?.limit,
      force: strong(both((say) => say("holds", { force: kN(force) }))),
    }),
    !fastener && warning(both(name ? "screw.own" : "screw.none")),
    length <= strips.largestDome && warning(both("strip.small")),
  );
}

/** @param {Run} run */
const count = ({ regular, rest }) => regular + rest.length;

/** @type {(run: Run, index: number) => number} */
const markAt = ({ first, pitch, regular, rest }, index) =>
  index < regular ? first + index * pitch : rest[index - regular];

/** @type {Part} */
function plan(data, { flange, pattern }, both) {
  const [short, long] = [flange.short, flange.long]
    .map((side) => runAlong(data.kerb, side, pattern.spacing));
  const gaps = [short, long].map((run) =>
    markAt(run, count(run) - 1) - markAt(run, count(run) - 2)
  );
  // The note on close screws goes with every spacing but the widest.
  const isClose = Math.min(...gaps) <= data.kerb.spacings[1];
  const outer = inMetres(flange.short / 1000, flange.long / 1000);
  return block(
    "slip-plan",
    drawing(data.drawings.corner, pattern),
    html("h3", { class: "run-in" }, both("plan")),
    p(both((say) => [say("flange.strip", { flange: outer }), isClose && ` ${say("close")}`])),
    p(both((say) => [say("marks"), count(long) > ONE_ROW && ` ${say("run.checks")}`])),
    block(
      "runs",
      flange.short === flange.long
        ? side(both, "marks.each", long)
        : [side(both, "marks.short", short), side(both, "marks.long", long)],
    ),
  );
}

/** @type {(both: Both, key: string, run: Run) => Child} */
function side(both, key, run) {
  const indexes = Array.from({ length: count(run) }, (_, index) => index);
  if (count(run) <= ONE_ROW) {
    return [sideHead(both, key, count(run)), tape(indexes.map((index) => markAt(run, index)))];
  }
  const step = CHECK_STEPS.find((each) => run.regular <= each * ONE_ROW) ?? run.regular;
  const checks = indexes.filter((index) => index > 0 && index < run.regular && index % step === 0);
  const figures = {
    ...run,
    until: markAt(run, run.regular - 1),
    rest: run.rest.join(" · "),
  };
  return [
    sideHead(both, key, count(run)),
    html("p", { class: "run" }, both((say) => say("run", figures))),
    tape(
      checks.map((index) => [html("small", {}, `Nr. ${index + 1}`), " ", markAt(run, index)]),
    ),
  ];
}
