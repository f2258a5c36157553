// What the words of a line say: terrain, roof area, building and kind of part, and what is denied.

import { clausesOf } from "./everyday.js";

/**
 * @import { DomeData } from "../domes/types.js"
 * @import { Options } from "../site/types.js"
 * @import { Findings } from "./findings.js"
 * @import { Token } from "./tokens.js"
 */

const HEDGE_REACH = 5; // in words: „ob die Bohle noch trägt“
const METALS = ["steel", "aluminium"];
// These may also stand alone, and then say nothing.
const IDLE = [
  ...["filler", "break", "on", "slash", "dash", "site", "place", "bound", "dome", "size", "kerb"],
  ...["house", "roof", "parapet", "part", "slope", "profile", "number", "pair", "topic", "beam"],
  ...["thing", "name", "firm", "maker", "farewell"],
];
/** These are read in substrate.js, edition.js or measures.js. */
const READ = [
  ...["substrate", "member", "excluded", "unsure", "altitude", "condition", "insulated"],
  "fastener",
];
const OF_THE_SUBSTRATE = ["other", "insulation", "unsound", "stacked"];
const NOT_FITTED = /^ (?:ist |sind )?(?:noch )?nicht (?:drin|eingebaut|montiert)(?!\p{L})/iu;

/** @type {(tokens: Token[], at: number, direction: number) => Token | undefined} */
function beside(tokens, at, direction) {
  let i = at + direction;
  while (tokens[i]?.role === "filler") i += direction;
  return tokens[i];
}

/** A denial reaches over small words only: „nicht am Rand“, but not „ohne Motor am Rand“. */
const deniedBy = (/** @type {Token[]} */ tokens, /** @type {number} */ at) =>
  tokens.slice(at + 1).find(({ role, value }) => role !== "on" && value !== "link");

/** @type {(field: string, options: Options) => import("../shared/reading.js").Choice[]} */
const choicesOf = (field, options) =>
  Object.entries(options).map(([value, option]) => ({ ...option, set: { [field]: value } }));

/** @type {(token: Token, role: string) => void} */
const forget = (token, role) => void Object.assign(token, { role, value: "" });

/**
 * Takes out what is denied („kein Holz“), and a material that is another part's („Alu-Zarge“).
 * Denying the milder case says too little, so that is asked.
 * @type {(line: string, tokens: Token[]) => Token[]}
 */
export function dropDenied(line, tokens) {
  const result = tokens.map((token) => ({ ...token }));
  result.forEach((token, i) => {
    const next = deniedBy(result, i);
    const isEntry = token.key.startsWith("kein") && /: ?$/.test(line.slice(0, token.start));
    if (isEntry && ["thing", "parapet", "part"].includes(result[i - 1]?.role)) {
      // „Dämmung: keine“
      if (result[i - 1].role === "parapet") result[i - 1].value = "included";
      else forget(result[i - 1], "break");
      forget(token, "break");
    } else if (token.role === "not" && next) {
      const milder = ["H", "closed"].includes(next.value);
      if (next.role === "excluded" && /^(other|maker)$/.test(next.value)) forget(next, "filler");
      else if (next.value === "sound") Object.assign(next, { role: "condition", value: "unsound" });
      else if (next.value === "known") Object.assign(next, { role: "condition", value: "doubt" });
      else if (next.value === "special" || next.value === "insulation") forget(next, "break");
      else if (milder) Object.assign(next, { value: next.role, role: "unsure" });
      else if (
        /^(substrate|member|terrain|area|building|excluded|unsure|insulated)$/.test(next.role)
      ) {
        forget(next, "break");
      } else if (next.role === "condition") {
        if (next.value === "doubt") return;
        forget(next, "break");
      } else if (["filler", "thing"].includes(next.role)) {
        if (token.key === "nicht") return; // „ohne Motor“ is harmless, „geht nicht so“ may not be
      } else if (!["part", "parapet", "slope", "kerb"].includes(next.role)) return;
      forget(token, "filler");
    } else if (token.role === "unsure" && /tore?$/.test(token.key)) {
      // „Tore noch nicht drin“ says as much as „Tore offen“.
      const said = line.slice(token.end).match(NOT_FITTED)?.[0];
      if (!said) return;
      result.slice(i + 1).filter(({ end }) => end <= token.end + said.length)
        .forEach((each) => forget(each, "filler"));
      Object.assign(token, { role: "building", value: "open" });
    } else if (token.role === "hedge") {
      // „kaum tragfähig“, „ob das noch hält“
      const near = result.slice(Math.max(i - 1, 0), i + HEDGE_REACH);
      if (near.some(({ value }) => value === "sound")) {
        Object.assign(token, { role: "condition", value: "damage" });
      }
    } else if (token.value === "maker") {
      // „Eternit Lichtkuppel“ is a make, but „auf Eternit“ and „Dach Eternit“ are sheets.
      const isMake = ["dome", "kerb"].includes(result[i + 1]?.role) &&
        !["on", "roof"].includes(result[i - 1]?.role) &&
        !/^(aus|ist|unter.*|uk)$/.test(result[i - 1]?.key);
      Object.assign(token, isMake ? { role: "maker", value: "" } : { value: "other" });
    } else if (token.role === "name") {
      // „Decke: Kaiser“ is a kind of deck.
      if (result[i - 1]?.key === "decke" || result[i - 1]?.value === "base") forget(token, "hedge");
    } else if (token.key === "pvc") {
      const near = [beside(result, i, -1), result[i + 1]];
      if (near.some((each) => each?.role === "kerb")) forget(token, "filler");
    } else if (token.role === "substrate") {
      const glued = line[token.end] === "-" &&
        ["part", "kerb", "house"].includes(result[i + 1]?.role);
      const isPlain = METALS.includes(token.value) && !/trapez|profil/.test(token.key);
      const ofKerb = result[i + 1]?.role === "kerb" || beside(result, i, -1)?.role === "kerb";
      const madeOf = result[i - 1]?.key === "aus" && ["kerb", "part"].includes(result[i - 2]?.role);
      if (glued || madeOf || (isPlain && ofKerb)) forget(token, "filler");
    }
  });
  return result;
}

/**
 * „120x180, nicht 120x150“ takes the second size back, if that ends a clause and is no question.
 * @type {(tokens: Token[], findings: Findings) => Token[]}
 */
export function dropCorrected(tokens, findings) {
  const { line } = findings;
  const result = tokens.map((token) => ({ ...token }));
  result.forEach((token, i) => {
    const right = result[i - 3];
    if (!token.sides || !right?.sides || line.slice(right.end, token.start) !== ", nicht ") return;
    if (!/^(?:[.!]|$|[,;][^?]*$)/.test(line.slice(token.end))) return;
    findings.unused.push(findings.textOf(token));
    [result[i - 1], token].forEach((each) => forget(each, "break"));
    delete token.sides;
  });
  return result;
}

/**
 * „m.“ is „mit“ where it can be no metre: after a word, or after a dome's size in cm or mm.
 * @type {(line: string, tokens: Token[]) => Token[]}
 */
export function readWith(line, tokens) {
  return tokens.map((token, i) => {
    if (token.key !== "m" || !/^m\. ?\p{L}/u.test(line.slice(token.start))) return token;
    const endsSize = /\d{2} ?[x×*/] ?\d{3,4} $/.test(line.slice(0, token.start)) &&
      ["dome", "size"].includes(beside(tokens, i - 3, -1)?.role ?? "") &&
      !["house", "roof"].includes(beside(tokens, i, 1)?.role ?? "");
    const isMetre = ["number", "numeral", "one"].includes(tokens[i - 1]?.role) && !endsSize;
    return isMetre ? token : { ...token, role: "filler", value: "link", key: "mit" };
  });
}

/**
 * „Eine Giebelwand ist offen“ is an open building. With more walls than one, that is asked. A wall
 * in any other clause is left over, since the dome may stand at it.
 * @type {(line: string, tokens: Token[]) => Token[]}
 */
export function readWalls(line, tokens) {
  const result = tokens.map((token) => ({ ...token }));
  const walls = result.filter(({ role }) => role === "wall");
  for (const clause of clausesOf(line, result)) {
    const open = clause.find(({ role, value }) => role === "building" && value === "open");
    const wall = clause.find((token) => walls.includes(token));
    if (!open || !wall) continue;
    const isOne = walls.length === 1 && !/(waende|seiten)$/.test(wall.key) &&
      !clause.some(({ role, key }) => role === "numeral" || /^(\d$|beide|jede|alle)/.test(key));
    if (!isOne) Object.assign(open, { role: "unsure", value: "building" });
    walls.forEach((each) => forget(each, "filler"));
  }
  return result;
}

/**
 * `isFlat` says that the line gives a pitch which is small enough.
 * @type {(data: DomeData, tokens: Token[], findings: Findings, isFlat: boolean) => void}
 */
export function readConditions({ site }, tokens, findings, isFlat) {
  const excluded = tokens.find(({ role, value }) =>
    role === "excluded" && !OF_THE_SUBSTRATE.includes(value) && !(value === "pitched" && isFlat)
  );
  if (excluded) findings.add("building", excluded.value, excluded.value);
  const says = (/** @type {string} */ role) => tokens.some((token) => token.role === role);
  for (const token of tokens) {
    const { role, value } = token;
    if (role === "terrain") findings.add(role, value, site.terrains[value].label);
    else if (value === "special") {
      findings.add("part", value, value);
      findings.labels.part = findings.textOf(token);
    } else if (role === "area") findings.add(role, value, site.areas[value].label);
    else if (role === "building") {
      if (!excluded) findings.add(role, value, site.buildings[value].label);
    } else if (role === "edge" || (role === "unsure" && value === "area")) {
      findings.ask("area", "Wo auf dem Dach steht die Kuppel?", [
        ...choicesOf("area", site.areas),
        { label: "Randstreifen berechnen", href: "dachbereiche/" },
      ]);
    } else if (role === "unsure" && value === "building") {
      if (excluded || says("building")) continue;
      findings.ask("building", "Ist das Gebäude geschlossen?", [
        ...choicesOf("building", site.buildings),
        { label: "zwei oder mehr Wände offen", set: { building: "canopy" } },
      ]);
    } else if (!IDLE.includes(role) && !READ.includes(role) && !isIdleLabel(token)) {
      findings.leave(token);
    }
  }
}

/** A label without its number says nothing. „Rund“ is the sizes' matter. @param {Token} token */
const isIdleLabel = (token) => token.role.startsWith("label") && token.key.length > 1;
