// A line about a strip, a roof deck or a wall leads to that finder, with what is sure.

import { comma } from "../shared/values.js";
import { amount, isWhole, length, sized } from "./numbers.js";

/**
 * @import { Values } from "../shared/reading.js"
 * @import { Lead } from "./findings.js"
 * @import { Line } from "./measures.js"
 * @import { Measure } from "./owners.js"
 *
 * @typedef {{values: Values, takes: Measure[]}} Own A finder's own inputs, and where they stood.
 */

/** @type {Record<string, {path: string, label: string, read: (line: Line) => Own}>} */
const FINDERS = {
  strip: { path: "lichtbaender/", label: "Weiter zum Lichtband", read: readStrip },
  wall: { path: "fassade/", label: "Weiter zur Fassade", read: readWall },
  deck: { path: "trapezblech/", label: "Weiter zum Trapezblech", read: readDeck },
};

/** @type {(line: Line, slot: string) => Measure[]} */
const only = ({ measures }, slot) =>
  measures.filter(({ slots, token }) => !token.unsure && slots.every((each) => each === slot));

/** @param {number} mm */
const inMetres = (mm) => comma(Number((mm / 1000).toFixed(3)));

/** What the line is about, if it names no dome. Beside a dome's size, a span is only its setting. */
function topicOf(/** @type {Line} */ line) {
  const named = line.tokens.filter(({ role }) => role === "topic").map(({ value }) => value);
  if (line.tokens.some(({ role, value }) => role === "dome" || value === "round")) return;
  if (named.includes("strip")) return "strip";
  if (line.measures.some(({ slots }) => slots.includes("size"))) return;
  if (line.tokens.some(({ value }) => value === "span")) named.push("deck");
  return Object.keys(FINDERS).find((topic) => named.includes(topic));
}

/** @type {(line: Line) => Own} */
function readStrip(line) {
  const pairs = line.measures.filter(({ token, slots }) => token.sides && slots.includes("size"));
  const extents = line.measures.filter(({ token }) => token.label === "extent" && !token.bound);
  const takes = pairs.length ? pairs : extents;
  const sides = takes.flatMap(({ token }) => token.sides ?? [token]);
  const unit = sides.find((side) => side.unit)?.unit;
  const lengths = sides.map((side) => length({ ...side, unit: side.unit ?? unit ?? "m" }) ?? NaN);
  if (lengths.length !== 2 || !lengths.every(Boolean)) {
    return { values: /** @type {Values} */ ({}), takes: [] };
  }
  const [width, long] = [Math.min(...lengths), Math.max(...lengths)].map(inMetres);
  return { values: { width, length: long }, takes };
}

/** @type {(line: Line) => Values} */
function spansIn({ tokens }) {
  const said = tokens.filter((t) => t.role === "beam" || (t.label === "spans" && isWhole(t)));
  return said.length === 1 ? { spans: said[0].value } : {};
}

/** @param {Line} line */
function readDeck(line) {
  const values = spansIn(line);
  const spans = only(line, "span").filter(({ token }) => token.bound !== "above");
  if (spans.length === 1) values.span = inMetres(sized(spans[0].token, 1000));
  const snow = line.tokens.filter(({ label }) => label === "snow");
  const isRaised = snow.length && /^ ?a\b/i.test(line.findings.line.slice(snow[0].end));
  if (snow.length === 1) values.snow_zone = `${amount(snow[0])}${isRaised ? "a" : ""}`;
  else snow.forEach((token) => line.findings.leave(token));
  return { values, takes: [] };
}

/** @param {Line} line */
function readWall(line) {
  const gauges = [...only(line, "thickness"), ...only(line, "gauge")];
  const values = spansIn(line);
  if (gauges.length === 1) values.thickness = comma(sized(gauges[0].token, 1));
  return { values, takes: values.thickness ? gauges : [] };
}

/** Takes that finder's own measures out of the line. @type {(line: Line) => Lead | undefined} */
export function readLead(line) {
  const topic = topicOf(line);
  if (!topic) return;
  const { path, label, read } = FINDERS[topic];
  const { values, takes } = read(line);
  line.measures = line.measures.filter((measure) => !takes.includes(measure));
  // What a dome's answer would have used, and loads, are not passed over in silence.
  for (const { token, slots } of line.measures) {
    const isLost = slots.some((slot) => ["size", "thickness", "gauge", "timber"].includes(slot));
    if (isLost || token.unit === "other") line.findings.leave(token);
  }
  for (const token of line.tokens) {
    const isUnlisted = token.value === "other" && token.role === "excluded";
    if (isUnlisted || ["condition", "fastener"].includes(token.role)) line.findings.leave(token);
  }
  // Until the strip's sides or the span are known, a length by itself may be one of them.
  if (!values.width && !values.span) {
    for (const { token } of line.measures) token.unsure ||= !token.label && token.unit === "m";
  }
  return { path, label, values };
}
