// The parts that a dome's slip and a strip's share.

import { drawing } from "../domes/drill-plan.js";
import { html, p, strong } from "../shared/dom.js";
import { comma } from "../shared/values.js";

/**
 * @import { Pattern } from "../design/kerb.js"
 * @import { Child } from "../shared/dom.js"
 * @import { Banner } from "../shared/figures.js"
 * @import { Site } from "../site/site.js"
 * @import { Data } from "./data.js"
 * @import { Both } from "./phrases.js"
 * @import { Slip } from "./read.js"
 *
 * @typedef {object} Content What a kind of slip puts into the frame.
 * @property {Child} title
 * @property {Banner & {gaps?: string[]}} banner
 * @property {Child} work With what, and where.
 * @property {string} [drill] The flange's drill in mm, where the screw's Ø is known.
 * @property {string} conditions The key of their phrase.
 * @property {Child[]} figures For the site manager.
 * @property {boolean} [isCrowded] Whether its marks take the whole width, in small type.
 */

/** @type {(name: string, ...children: Child[]) => HTMLElement} */
export const block = (name, ...children) => html("div", { class: name }, children);

/** @type {(...children: Child[]) => HTMLElement} */
export const warning = (...children) => html("p", { class: "status predesign" }, "△ ", children);

/** @param {Child[]} marks */
export const tape = (marks) =>
  html("ol", { class: "tape" }, marks.map((mark) => [html("li", {}, mark), " "]));

/** @type {(both: Both, key: string, count: number) => HTMLElement} */
export const sideHead = (both, key, count) =>
  html("h4", { class: "run-in" }, both((say) => say(key, { count })));

/** Each row has the key of a phrase. The seat follows them. @type {(both: Both, rows: Record<string, Child>) => Child} */
export const partsList = (both, rows) => [
  html(
    "dl",
    { class: "run-in" },
    Object.entries(rows)
      .map(([key, value]) => value && [html("dt", {}, both(key)), html("dd", {}, value)]),
  ),
  html("p", { class: "run-in" }, strong(both("seat"))),
];

/** @type {(both: Both, banner: Content["banner"], pattern: Pattern) => Child} */
export function verdict(both, { status, title: [sign], gaps = [] }, pattern) {
  return [
    block("result", html("p", { class: "count" }, both((say) => say("count", pattern)))),
    html(
      "p",
      { class: `status ${status}` },
      both((say) => [
        strong(`${sign} ${say(`status.${status}`)}`),
        status === "predesign" && ` ${say("verify")}`,
        gaps.length && ` ${say("gaps", { gaps: gaps.map((gap) => say(`gap.${gap}`)).join(", ") })}`,
      ]),
    ),
  ];
}

/** @type {(both: Both, slip: Slip) => Child} */
export function building(both, { answer: { site, area }, place }) {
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

/** @type {(data: Data, both: Both, drill?: string) => Child} */
export function rules(data, both, drill) {
  const items = Object.entries(data.slip.drawings).map(([name, outline]) => {
    const picture = drawing(outline, { drill: drill ?? "" });
    picture.setAttribute("aria-hidden", "true");
    const key = name === "drill" && !drill ? "rule.oversize" : `rule.${name}`;
    return html("li", {}, picture, p(both((say) => say(key, { drill }))));
  });
  return html("ul", { class: "slip-rules" }, items);
}

/** @param {Site} site */
export const windFigures = ({ wind, altitude, located }) => [
  altitude !== undefined && altitude !== wind.altitude && `Geländehöhe ${comma(altitude)} m.`,
  `q = ${comma(wind.q, 2)} kN/m² (bis ${wind.height} m).`,
  located && "Für die Windzone ist die Liste des DIBt maßgebend.",
];

/** The small print stays on one page with the signature. @type {(data: Data, both: Both, content: Content, lang?: string) => Child} */
export function closing(data, both, { conditions, figures }, lang) {
  const imprint = [data.publisher, `Dachtafeln, Ausgabe ${data.edition}`];
  return block(
    "closing",
    p(both(conditions)),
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
