// What the words of a line say: substrate, terrain, roof area and building.

/**
 * @import { DomeData } from "../domes/types.js"
 * @import { Options } from "../site/types.js"
 * @import { Findings } from "./findings.js"
 * @import { Token } from "./tokens.js"
 */

const METALS = ["steel", "aluminium"];
// These may also stand alone, and then say nothing.
const IDLE = [
  ...["filler", "break", "on", "slash", "dash", "site", "place", "bound", "dome", "size", "kerb"],
  ...["house", "roof", "parapet", "part", "slope", "profile", "number", "pair", "topic", "beam"],
];

/** @type {(tokens: Token[], at: number, direction: number) => Token | undefined} */
function beside(tokens, at, direction) {
  let i = at + direction;
  while (tokens[i]?.role === "filler") i += direction;
  return tokens[i];
}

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
    const next = beside(result, i, 1);
    if (token.role === "not" && next) {
      const milder = ["H", "closed"].includes(next.value);
      if (next.role === "excluded" && next.value === "other") forget(next, "filler");
      else if (milder) Object.assign(next, { value: next.role, role: "unsure" });
      else if (/^(substrate|member|terrain|area|building|excluded|unsure)$/.test(next.role)) {
        forget(next, "break");
      } else if (!["part", "parapet", "slope", "kerb"].includes(next.role)) return;
      forget(token, "filler");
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
 * The substrate's name, if the line names one. A plank on another deck is timber.
 * @type {(data: DomeData, tokens: Token[], findings: Findings) => string | undefined}
 */
export function readSubstrate(data, tokens, findings) {
  const isWood = (/** @type {Token} */ token) =>
    token.role === "member" || token.value === "timber";
  const decks = tokens.filter((token) =>
    ["substrate", "member"].includes(token.role) ||
    token.value === "other" && token.role === "excluded" ||
    token.value === "timber"
  );
  const onAt = tokens.findIndex((token, i) =>
    token.role === "on" && decks.some((deck) => deck.start < token.start) &&
    decks.some((deck) => deck === beside(tokens, i, 1))
  );
  const upper = onAt < 0 ? [] : decks.filter((deck) => deck.start < tokens[onAt].start);
  const unlisted = decks.some((deck) => deck.role === "excluded");
  const solid = decks.filter((deck) => isWood(deck) && deck.role !== "unsure");
  const onTop = upper.length
    ? upper.every((deck) => solid.includes(deck)) && (!unlisted || upper[0].role === "member")
    : !unlisted && decks.some((deck) => deck.value === "plank");
  const names = onTop
    ? ["timber"]
    : unlisted
    ? ["other"]
    : decks.map((d) => isWood(d) ? "timber" : d.value);
  if (!names.length && tokens.some((token) => token.role === "profile" && token.key !== "profil")) {
    names.push("steel");
  }
  if (!onTop && !unlisted && decks.some((deck) => deck.role === "unsure")) {
    findings.ask(
      "substrate",
      `Sitzt der Kranz auf Vollholz von mindestens ${data.thinnestTimber} mm?`,
      [
        { label: "Ja", detail: "Bohle oder Balken", set: { substrate: "timber" } },
        { label: "Nein", detail: "Bretter, Schalung oder Platten", set: { substrate: "other" } },
      ],
    );
  }
  for (const name of names) {
    const label = data.decks.find((deck) => deck.substrate === name)?.label.split(" ")[0];
    findings.add("substrate", name, label ?? name);
  }
  return new Set(names).size === 1 ? names[0] : undefined;
}

/**
 * `isFlat` says that the line gives a pitch which is small enough.
 * @type {(data: DomeData, tokens: Token[], findings: Findings, isFlat: boolean) => void}
 */
export function readConditions({ site }, tokens, findings, isFlat) {
  const excluded = tokens.find(({ role, value }) =>
    role === "excluded" && value !== "other" && !(value === "pitched" && isFlat)
  );
  if (excluded) findings.add("building", excluded.value, excluded.value);
  const says = (/** @type {string} */ role) => tokens.some((token) => token.role === role);
  for (const token of tokens) {
    const { role, value } = token;
    if (role === "terrain") findings.add(role, value, site.terrains[value].label);
    else if (role === "area") findings.add(role, value, site.areas[value].label);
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
    } else if (!IDLE.includes(role) && !isIdleLabel(token) && !isRead(token)) findings.leave(token);
  }
}

/** A label without its number says nothing. „Rund“ is the sizes' matter. @param {Token} token */
const isIdleLabel = (token) => token.role.startsWith("label") && token.key.length > 1;

/** @param {Token} token */
const isRead = (token) =>
  ["substrate", "member", "excluded", "unsure", "altitude"].includes(token.role);
