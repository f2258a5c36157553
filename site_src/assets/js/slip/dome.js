// What a dome's slip says of its parts, its marks and its figures.

import { usualFlange } from "../design/kerb.js";
import { tapeAlong, tapeAround } from "../design/tape.js";
import { planOf } from "../domes/drill-plan.js";
import { demand, loads } from "../domes/wording.js";
import { html, p, strong } from "../shared/dom.js";
import { kN } from "../shared/figures.js";
import { comma, sizeLabel } from "../shared/values.js";
import { block, partsList, sideHead, tape, warning, windFigures } from "./parts.js";

/**
 * @import { Child } from "../shared/dom.js"
 * @import { Data } from "./data.js"
 * @import { Content } from "./parts.js"
 * @import { Both } from "./phrases.js"
 * @import { DomeSlip } from "./read.js"
 *
 * @typedef {(data: Data, slip: DomeSlip, both: Both) => Child} Part
 */

// Stepping from hole to hole adds up the rounding, so every fifth hole has a mark of its own.
const CHECKED_HOLE = 5;
// With more screws than this, the marks no longer fit beside the drawing in large type.
const FEW_SCREWS = 48;

/** @type {(data: Data, slip: DomeSlip, both: Both) => Content} */
export function domeContent(data, slip, both) {
  const { answer, fastener, pattern } = slip;
  const { asked, base, lead, site, taken } = answer;
  return {
    title: both((say) => say("dome", { size: sizeLabel(asked) })),
    banner: lead,
    work: [parts(data, slip, both), plan(data, slip, both)],
    drill: data.slip.drills[`${base.substrate} ${fastener.id}`],
    conditions: "conditions",
    figures: [
      ...taken,
      ...windFigures(site),
      loads(answer),
      "Dass die Kuppel den Sog trägt, muss ihr Hersteller bestätigen.",
      fastener.parts,
      demand(lead),
      lead.required && data.text.required,
    ],
    isCrowded: pattern.count > FEW_SCREWS,
  };
}

/** A part keeps its German name, which is what stands on its box. @type {Part} */
function parts(data, { answer: { base, uplift, part }, fastener }, both) {
  const hole = data.slip.holes[`${base.substrate} ${fastener.id}`];
  const thickness = base.thickness ? ` ${comma(base.thickness, 2)} mm` : "";
  const rows = {
    substrate: both((say) => say(`substrate.${base.substrate}`) + thickness),
    screw: strong(fastener.name),
    washer: fastener.washer,
    plug: fastener.plug,
    hole: hole &&
      both((say) =>
        say(hole.depth ? "hole.whole" : hole.diameter ? "hole.wide" : "hole.maker", {
          diameter: comma(hole.diameter ?? 0),
          depth: comma(hole.depth ?? 0),
        })
      ),
  };
  return block(
    "slip-parts",
    partsList(both, rows),
    part && warning(both("part")),
    fastener.mark && warning(fastener.mark),
    !fastener.footing && warning(both("doubt")),
    base.substrate === "timber" &&
      p(both((say) => `${say("timber")} ${say("plank", { uplift: kN(uplift) })}`)),
  );
}

/** @type {Part} */
function plan(data, slip, both) {
  return block(
    "slip-plan",
    planOf(data, slip.answer.asked, slip.pattern),
    html("h3", { class: "run-in" }, both("plan")),
    flangeNotes(data, slip, both),
    marksOf(data, slip, both),
  );
}

/** @type {Part} */
function marksOf({ kerb }, { flange, marks }, both) {
  if ("rim" in marks) {
    const rim = tapeAround(flange.short, marks.rim.length);
    return [
      html("h4", { class: "chord" }, both((say) => say("chord", marks))),
      p(both("chord.how")),
      p(both((say) => say("marks.rim", { nth: CHECKED_HOLE }))),
      tape(rim.filter((_, index) => index > 0 && index % CHECKED_HOLE === 0)),
    ];
  }
  const short = tapeAlong(kerb, flange.short, marks.short.length);
  const long = tapeAlong(kerb, flange.long, marks.long.length);
  /** @type {(key: string, along: number[]) => Child} */
  const side = (key, along) => [sideHead(both, key, along.length), tape(along)];
  return [
    p(both("marks")),
    flange.short === flange.long && short.length === long.length
      ? side("marks.each", long)
      : [side("marks.short", short), side("marks.long", long)],
  ];
}

/** @type {Part} */
function flangeNotes(data, { answer: { asked, size, lead }, flange, isMeasured, pattern }, both) {
  const usual = usualFlange(data.kerb, size);
  const width = Math.min(flange.short - asked.short, flange.long - asked.long) / 2;
  // The tables' screws stand closer on a smaller flange.
  const isClose = pattern.spacing < data.kerb.spacings[0] ||
    flange.short < usual.short || flange.long < usual.long;
  const count = lead.pattern?.count ?? 0;
  return [
    p(both((say) =>
      [
        say(isMeasured ? "flange.given" : "flange.assumed", { flange: sizeLabel(flange) }),
        pattern.count > count && say("flange.more", { count }),
        isClose && say("close"),
      ].filter(Boolean).join(" ")
    )),
    width <= data.slip.edgeDistance && warning(both("flange.narrow")),
  ];
}
