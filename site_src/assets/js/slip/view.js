// The work slip of one dome, in the order of the work: what, where, with what, how, and who did it.

import { usualFlange } from "../design/kerb.js";
import { drawing, planOf } from "../domes/drill-plan.js";
import { demand, loads } from "../domes/wording.js";
import { addressOf } from "../finder/address.js";
import { html, p, strong } from "../shared/dom.js";
import { kN } from "../shared/figures.js";
import { comma, sizeLabel } from "../shared/values.js";
import { bilingual } from "./phrases.js";
import { qrCode } from "./qr.js";

/**
 * @import { Child } from "../shared/dom.js"
 * @import { Data } from "./data.js"
 * @import { Both } from "./phrases.js"
 * @import { Slip } from "./read.js"
 *
 * @typedef {(data: Data, slip: Slip, both: Both) => Child} Part
 */

// Stepping from hole to hole adds up the rounding, so every fifth hole has a mark of its own.
const CHECKED_HOLE = 5;

/** @type {(name: string, ...children: Child[]) => HTMLElement} */
const block = (name, ...children) => html("div", { class: name }, children);

/** @type {(...children: Child[]) => HTMLElement} */
const warning = (...children) => html("p", { class: "status predesign" }, "△ ", children);

/** The content of an element of class `slip`. @type {(data: Data, slip: Slip, job?: string) => Child} */
export function slipView(data, slip, job) {
  const both = bilingual(data.slip, slip.lang);
  const size = sizeLabel(slip.answer.asked);
  return [
    block(
      "slip-head",
      html("p", { class: "subject run-in" }, both("title"), job && ` · ${job}`),
      html("h2", {}, both((say) => say("dome", { size }))),
      verdict(data, slip, both),
    ),
    [building, parts, plan, rules, closing].map((part) => part(data, slip, both)),
    qrCode(data.slip.qr, addressOf("zettel/", slip.inputs), "QR-Code zu diesem Zettel"),
  ];
}

/** @type {Part} */
function verdict(_, { answer: { lead }, pattern }, both) {
  const { status, title, gaps = [] } = lead;
  const [sign] = title;
  return [
    block("result", html("p", { class: "count" }, both((say) => say("count", pattern)))),
    html(
      "p",
      { class: `status ${status}` },
      both((say) => [
        strong(`${sign} ${say(`status.${status}`)}`),
        gaps.length && [
          ` ${say("verify")} `,
          say("gaps", { gaps: gaps.map((gap) => say(`gap.${gap}`)).join(", ") }),
        ],
      ]),
    ),
  ];
}

/** @type {Part} */
function building(_, { answer: { site, area }, place }, both) {
  const { zone, terrain, altitude } = site.wind;
  const facts = both((say) =>
    [
      `${say("zone", { zone })}, ${say(`terrain.${terrain}`)}`,
      say("height", { height: comma(site.height) }),
      say("altitude", { altitude }),
      say(`area.${area}`),
      say(`building.${site.building}`),
    ].join(" · ")
  );
  return block("slip-site", place && p(strong(place)), p(facts));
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
    html(
      "dl",
      { class: "run-in" },
      Object.entries(rows)
        .map(([key, value]) => value && [html("dt", {}, both(key)), html("dd", {}, value)]),
    ),
    html("p", { class: "run-in" }, strong(both("seat"))),
    part && warning(both("part")),
    fastener.mark && warning(fastener.mark),
    !fastener.footing && warning(both("doubt")),
    base.substrate === "timber" &&
      p(both((say) => `${say("timber")} ${say("plank", { uplift: kN(uplift) })}`)),
  );
}

/** @param {number[]} marks */
const tape = (marks) =>
  html("ol", { class: "tape" }, marks.map((mark) => [html("li", {}, String(mark)), " "]));

/** @type {Part} */
function plan(data, slip, both) {
  const { answer, pattern, marks } = slip;
  /** @type {(key: string, along: number[]) => Child} */
  const side = (key, along) => [
    html("h4", { class: "run-in" }, both((say) => say(key, { count: along.length }))),
    tape(along),
  ];
  const isAlike = "short" in marks && String(marks.short) === String(marks.long);
  return block(
    "slip-plan",
    planOf(data, answer.asked, pattern),
    html("h3", { class: "run-in" }, both("plan")),
    flangeNotes(data, slip, both),
    "rim" in marks
      ? [
        html("h4", { class: "chord" }, both((say) => say("chord", marks))),
        p(both("chord.how")),
        p(both((say) => say("marks.rim", { nth: CHECKED_HOLE }))),
        tape(marks.rim.filter((_, index) => index > 0 && index % CHECKED_HOLE === 0)),
      ]
      : [
        p(both("marks")),
        isAlike
          ? side("marks.each", marks.long)
          : [side("marks.short", marks.short), side("marks.long", marks.long)],
      ],
  );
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

/** @type {Part} */
function rules({ slip: { drawings, drills } }, { answer: { base }, fastener }, both) {
  const drill = drills[`${base.substrate} ${fastener.id}`];
  const items = Object.entries(drawings).map(([name, outline]) => {
    const picture = drawing(outline, { drill: drill ?? "" });
    picture.setAttribute("aria-hidden", "true");
    const key = name === "drill" && !drill ? "rule.oversize" : `rule.${name}`;
    return html("li", {}, picture, p(both((say) => say(key, { drill }))));
  });
  return html("ul", { class: "slip-rules" }, items);
}

/** The small print stays on one page with the signature. @type {Part} */
function closing(data, { answer, fastener, lang }, both) {
  const { site: { wind, altitude, located }, lead, taken } = answer;
  const figures = [
    ...taken,
    altitude !== undefined && altitude !== wind.altitude && `Geländehöhe ${comma(altitude)} m.`,
    `q = ${comma(wind.q, 2)} kN/m² (bis ${wind.height} m).`,
    located && "Für die Windzone ist die Liste des DIBt maßgebend.",
    loads(answer),
    "Dass die Kuppel den Sog trägt, muss ihr Hersteller bestätigen.",
    fastener.parts,
    demand(lead),
    lead.required && data.text.required,
  ];
  const imprint = [data.publisher, `Dachtafeln, Ausgabe ${data.edition}`];
  return block(
    "closing",
    p(both("conditions")),
    html(
      "p",
      { class: "run-in" },
      strong(both("manager"), ": "),
      figures.filter(Boolean).join(" "),
    ),
    lang && html("p", { class: "run-in" }, strong(both("translated"))),
    p(imprint.filter(Boolean).join(" · ")),
    html(
      "p",
      { class: "signature run-in" },
      ["date", "signature"].map((key) => html("span", {}, both(key))),
    ),
  );
}
