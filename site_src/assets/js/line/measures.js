// What the numbers of a line say: height, size, thickness, zone, altitude, pitch and quantity.

import { comma, distinct, sizeIn, sizeLabel } from "../shared/values.js";
import { isLevel, upstandOf } from "./claims.js";
import { amount, isBare, isWhole, sized, sizeText, wholeText } from "./numbers.js";

/**
 * @import { DomeData } from "../domes/types.js"
 * @import { Findings } from "./findings.js"
 * @import { Measure } from "./owners.js"
 * @import { LineData, Token } from "./tokens.js"
 *
 * @typedef {{data: DomeData, words: LineData, tokens: Token[], measures: Measure[], findings: Findings}} Line
 */

const KERB_HEIGHTS = [15, 30, 40, 50]; // in cm, so that „H 30“ need not be the building's
const LIKELY_HEIGHTS = [3, 50]; // in m: above any sheet's thickness, and as far as the tables go
const SMALLEST_IN_MM = 18; // a plank of 6x16 is given in cm

/** @type {(line: Line, ...slots: string[]) => Measure[]} */
const inSlot = ({ measures }, ...slots) =>
  measures.filter((measure) => measure.slots.some((slot) => slots.includes(slot)));

/** Whether every best reading puts it there. @type {(measure: Measure, ...slots: string[]) => boolean} */
const isOnly = ({ token, slots }, ...wanted) =>
  !token.unsure && slots.every((slot) => wanted.includes(slot));

/** @param {Token} token */
const metres = (token) => sized(token, 1000) / 1000;

/** @param {Line} line */
export function readHeight(line) {
  const { findings, tokens } = line;
  const all = inSlot(line, "height", "top", "roof");
  const tops = all.filter((measure) => !measure.slots.includes("roof"));
  const highest = Math.max(...tops.map(({ token }) => metres(token)));
  const parapet = tokens.find((token) => token.role === "parapet");
  const [upstand] = inSlot(line, "parapet")
    .map(({ token }) => upstandOf(token) / 1000);
  const classes = distinct(line.data.site.cases.map((each) => each.height));
  const classOf = (/** @type {number} */ height) => classes.findIndex((top) => height <= top);

  for (const measure of all) {
    const { token, slots } = measure;
    const isRoof = slots.includes("roof");
    let height = metres(token);
    if (isRoof && height <= highest) continue; // the line gives the top as well
    if (token.bound === "above") {
      findings.leave(token);
      continue;
    }
    const included = parapet?.value === "included" ||
      (!isRoof && isOnly(measure, "top") && token.label !== "top");
    const withParapet = Number((height + (upstand ?? line.words.parapetAllowance)).toFixed(3));
    if (isRoof && upstand) height = withParapet;
    else if ((isRoof || parapet) && !included && classOf(withParapet) !== classOf(height)) {
      const [low, high] = [height, withParapet].map((each) => comma(each));
      findings.ask("height", `Reichen die ${low} m bis zur Oberkante der Attika?`, [
        { label: `Ja, ${low} m`, detail: "mit Attika, oder es gibt keine", set: { height: low } },
        { label: `Nein, mit Attika ${upstand ? "" : "bis "}${high} m`, set: { height: high } },
      ]);
    }
    const likeKerb = !token.unit && token.label === "height" && KERB_HEIGHTS.includes(height);
    const sure = isOnly(measure, "height", "top", "roof") && !likeKerb;
    findings.add("height", comma(height), `${comma(height)} m hoch`, sure, measure.follows);
  }
}

/** A maker's type such as „CFP 100150“ holds a size, in cm. @param {Line} line */
function offerTypeSizes({ tokens, findings }) {
  for (const token of tokens.filter(({ role }) => role === "number")) {
    const text = token.value.match(/^(\d{3})(\d{3})$/)?.slice(1).map(Number).join("x") ?? "";
    const size = sizeIn(text);
    if (size) findings.add("size", text, `${sizeLabel(size)} cm`, false, token);
  }
}

/** A profile's or a plank's dimensions are never the size, but may be offered if there is none. */
export function readSize(/** @type {Line} */ line) {
  const { findings, tokens } = line;
  const sizeOf = (/** @type {Measure} */ measure) => sizeIn(sizeText(measure.token));
  const named = inSlot(line, "size");
  const valid = named.filter(sizeOf);
  // Beside a size, „20 x 40 m“ is the building's plan.
  for (const { token } of valid.length ? named.filter((each) => !valid.includes(each)) : []) {
    if (!token.sides?.some((side) => side.unit === "m")) findings.leave(token);
  }
  const others = inSlot(line, "opening").filter((each) => isOnly(each, "opening"))
    .map(({ token }) => findings.textOf(token));
  if (named.length) findings.unused.push(...others);
  if (others.length && !named.length) {
    const text = `„${others[0]}“ ist nicht die Bestellgröße. Bitte die Dachöffnung eintragen.`;
    // A kerb's clear width is the roof's opening, if it was measured at the bottom.
    const size = tokens.some(({ key }) => /^(lichteweite|innen)/.test(key)) && sizeIn(others[0]);
    const choice = { label: `Doch, die Dachöffnung ist ${others[0]}`, set: { size: others[0] } };
    findings.ask("size", text, size ? [choice] : []);
  }
  if (!named.length) offerTypeSizes(line);
  const suspects = inSlot(line, "profile", "plank").filter(sizeOf);
  for (const measure of valid.length ? valid : named.length ? named : suspects) {
    const size = sizeOf(measure);
    const text = sizeText(measure.token);
    const label = size ? `${sizeLabel(size)} cm` : text;
    findings.add("size", text, label, isOnly(measure, "size"), measure.follows);
  }
  const round = tokens.find((token, i) =>
    token.role === "label" && token.value === "round" && tokens[i + 1]?.role !== "number"
  );
  if (round && valid.some((measure) => measure.token.sides)) findings.leave(round);
}

/** @type {(line: Line, substrate?: string) => void} */
export function readThickness(line, substrate) {
  const { findings, data } = line;
  if (substrate === "timber") {
    const planks = inSlot(line, "plank").map((measure) => {
      const sides = measure.token.sides ?? [];
      const unit = sides.find((side) => side.unit)?.unit;
      const thinnest = Math.min(...sides.map(amount));
      const inCm = unit ? unit === "cm" : thinnest < SMALLEST_IN_MM;
      return { measure, mm: thinnest * (inCm ? 10 : 1) };
    });
    const boards = inSlot(line, "timber", "gauge").map((m) => ({
      measure: m,
      mm: sized(m.token, 1),
    }));
    for (const { measure, mm } of [...planks, ...boards]) {
      const isThin = mm < data.thinnestTimber;
      const sure = isOnly(measure, "timber", "gauge", "plank") && mm > data.thickestSheet;
      if (isThin && sure) findings.add("thickness", comma(mm), `${comma(mm)} mm dick`);
      else if (isThin || measure.token.bound === "below") findings.leave(measure.token);
    }
  } else if (substrate === "steel" || !substrate) {
    for (const measure of inSlot(line, "thickness", "gauge")) {
      const { token } = measure;
      const sure = isOnly(measure, "thickness", "gauge") && token.bound !== "below";
      const mm = sized(token, 1);
      const text = token.unit === "cm" ? comma(mm) : token.value;
      findings.add("thickness", text, `${comma(mm)} mm dick`, sure, measure.follows);
    }
  } else {
    for (const { token } of inSlot(line, "gauge")) if (!token.label) findings.leave(token);
  }
}

/** Returns whether the line gives a pitch at which the roof is flat. @param {Line} line */
export function readPitch(line) {
  const steep = inSlot(line, "pitch").map(({ token }) => {
    const rise = amount(token);
    const degrees = token.unit === "percent" ? (Math.atan(rise / 100) * 180) / Math.PI : rise;
    return degrees > line.words.steepestRoof || token.bound === "above";
  });
  const sloped = line.tokens.find(({ key }) => key.startsWith("geneigt"));
  if (sloped?.role === "slope" && !steep.length) line.findings.leave(sloped);
  if (steep.includes(true)) {
    line.tokens.push({ role: "excluded", value: "pitched", key: "", start: 0, end: 0 });
  }
  return steep.length > 0 && !steep.includes(true);
}

/**
 * Whether a number that measures nothing only tells one of a kind from the next: „Halle 3“,
 * „Tour 4“, a row's or an article's number. It must not be all that could tell a missing value.
 * @type {(line: Line, token: Token) => boolean}
 */
function isSerial(line, token) {
  if (!isBare(token) || !isWhole(token)) return false;
  if (token.value.length === 6) return inSlot(line, "size").length > 0;
  if (!inSlot(line, "height", "top", "roof").length || token.value.length > 2) return false;
  const at = line.tokens.indexOf(token);
  const [before, next] = [line.tokens[at - 1], line.tokens[at + 1]];
  if (before?.role === "house") return token.value.length === 1;
  if (!before) {
    return inSlot(line, "quantity").length > 0 || next?.value === "name" ||
      (next?.role === "house" && !/(en|n|s|er)$/.test(next.key));
  }
  return (before.role === "thing" && !before.value) || before.value === "site";
}

/** @param {Line} line */
export function readRest(line) {
  const { findings } = line;
  for (const { token } of inSlot(line, "zone")) {
    findings.add("zone", token.value, `Windzone ${token.value}`);
  }
  for (const measure of inSlot(line, "altitude")) {
    const text = wholeText(measure.token);
    if (measure.token.bound === "above") findings.leave(measure.token);
    else findings.add("altitude", text, `${text} m über dem Meer`, isOnly(measure, "altitude"));
  }
  for (const measure of inSlot(line, "quantity")) {
    const text = wholeText(measure.token);
    findings.add("quantity", text, `${text} Stück`, isOnly(measure, "quantity"));
  }
  const hasHeight = inSlot(line, "height", "top", "roof").length > 0;
  for (const { token } of inSlot(line, "")) {
    const before = line.tokens[line.tokens.indexOf(token) - 1];
    if (isSerial(line, token)) {
      if (before?.role !== "house") findings.unused.push(token.value);
      continue;
    }
    // A spreadsheet's „Kassel 8,5“
    if (
      !hasHeight && before?.role === "site" && isLevel(token) && amount(token) <= LIKELY_HEIGHTS[1]
    ) {
      findings.add("height", token.value, `${token.value} m hoch`);
      continue;
    }
    findings.leave(token);
    // A number by itself may be the height, but we do not guess.
    const [lowest, highest] = LIKELY_HEIGHTS;
    if (!hasHeight && isBare(token) && amount(token) > lowest && amount(token) <= highest) {
      findings.add("height", token.value, `${token.value} m hoch`, false, token);
    }
  }
}
