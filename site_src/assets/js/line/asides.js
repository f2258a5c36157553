// Passes over an unknown word that cannot be speaking of the job, and says so.
//
// No list has every word for a bad substrate or an open hall. So a word must be harmless both by
// its pieces and by where it stands.

import { clausesOf, Everyday, isUnknownWord } from "./everyday.js";

/**
 * @import { Findings } from "./findings.js"
 * @import { Token, Vocabulary } from "./tokens.js"
 */

const PRODUCTS = ["dome", "maker"];
const SUBJECTS = [...PRODUCTS, "thing", "firm", "name"];
/** A word may stand next to these without speaking of them. */
const NEUTRAL = ["site", "place", "farewell", "dash", "slash", "kerb"];
const SMALL = ["unknown", "filler", "insulated"];
/** What a remark could speak of, if it follows them. */
const DESCRIBED = ["substrate", "member", "excluded", "unsure", "profile", "roof"];
const STATES = /^(ist|is|sind|war|waren|sieht|sehen|wirkt|wirken|hat|haben)$/;
/** After these, a word says where something is or what it is made of. */
const LOCATES =
  /^(in|im|ins|an|am|ans|bei|beim|nach|nahe|aus|vor|vorm|zu[mr]|vom|zwischen|(ueber|unter|hinter)m|(sitz|lieg|steh|komm)(t|en))$/;
const WITH = /^(mit|inkl|incl|inklusive|einschl|einschliesslich|samt)$/;
/** „verkratzt“ and „eingefärbt“ are a dome's own state, unlike „aufgebockt“. */
const PARTICIPLE = /^(ver|zer|(ein)?ge).{3,}t(e[mnrs]?)?$/;
const REACH = 3; // in words: „an der hohen Kante“

/** @param {Token} token */
const isSubject = ({ role, value }) =>
  (SUBJECTS.includes(role) && !["expert", "piece"].includes(value)) || value === "speaker";

/** @param {Token} token */
const isSpeakerOrMaker = ({ role, value }) => role === "maker" || value === "speaker";

/** @param {Token} token */
const isSmall = (token) =>
  SMALL.includes(token.role) && !isSubject(token) &&
  !["base", "sound", "site"].includes(token.value);

/**
 * What the word at this place could be speaking of: the nearest noun or measure on each side. A
 * dome's size or number stands for the dome.
 * @type {(clause: Token[], at: number) => (Token | undefined)[]}
 */
function neighbours(clause, at) {
  const isOwned = (/** @type {Token} */ token, /** @type {number} */ i) =>
    token.label === "count" || (token.sides && PRODUCTS.includes(clause[i - 1]?.role));
  return [
    clause.findLast((token, i) => i < at && !isSmall(token) && !isOwned(token, i)),
    clause.find((token, i) => i > at && !isSmall(token)),
  ];
}

/** @type {(everyday: Everyday, line: string, clauses: Token[][], clause: Token[], at: number) => boolean} */
function isAside(everyday, line, clauses, clause, at) {
  const { key, start, end } = clause[at];
  if (everyday.vocabulary.mayTell(key, true) || everyday.vocabulary.nearlyTells(key)) return false;
  if (clause.some(({ role }) => role === "not" || role === "hedge")) return false;
  const lead = clause.slice(Math.max(at - REACH, 0), at);
  const from = lead.findLastIndex((token) => !isSmall(token));
  if (lead.slice(from + 1).some((token) => LOCATES.test(token.key))) return false;

  const [before, next] = neighbours(clause, at);
  const isHarmless = (/** @type {Token | undefined} */ token) =>
    !token || isSubject(token) || NEUTRAL.includes(token.role) || token.label === "count";
  const isNoun = /\p{Lu}/u.test(line[start]);
  const isPlain = everyday.endsHarmlessly(key);
  if (!isPlain && /ung(en)?$/.test(key)) return false; // a finding: „Ausblühungen“
  // A label speaks of what follows its colon: „handschriftl.: auf Holzbohle“.
  const isLabel = line.startsWith(isPlain ? ":" : ".:", end);
  if (isLabel) return !next?.sides && next?.role !== "number";
  if (!isHarmless(next) || !isHarmless(before)) return false;

  const subjects = [before, next].flatMap((token) => token && isSubject(token) ? [token] : []);
  if (clause.some(({ role }) => role === "dome") && !subjects.some(isSpeakerOrMaker)) {
    // Any other word on a dome may say where it stands: „Kuppel rinnennah“, „für die Loggia“.
    const isAccessory = clause.slice(0, at).some((token) => WITH.test(token.key));
    return isPlain || (isNoun ? isAccessory : PARTICIPLE.test(key));
  }
  // Right after the substrate, or with an „ist“ anywhere after it, a remark may still speak of that.
  const describes = !isNoun && clause.some((token) => STATES.test(token.key));
  const place = clauses.indexOf(clause);
  const earlier = [...clauses.slice(describes ? 0 : Math.max(place - 1, 0), place).flat(), ...lead];
  if (subjects.some(({ role }) => role === "maker")) return true;
  if (earlier.some(({ role, value }) => DESCRIBED.includes(role) || value === "base")) {
    const isRequest = subjects.some((token) => token.key === "bitte") && !isNoun && !describes;
    return isRequest && !clause.some(({ value }) => value === "base");
  }
  return isPlain || subjects.some(({ value }) => value !== "speaker" || !describes);
}

/**
 * It is for a line that has its site, since until then such a word may be a misspelt place.
 * @type {(vocabulary: Vocabulary, tokens: Token[], findings: Findings) => Promise<Token[]>}
 */
export async function dropAsides(vocabulary, tokens, findings) {
  const isSited = findings.found.some(({ field }) => field === "place") ||
    tokens.some(({ label }) => label === "zone");
  if (!isSited || !tokens.some(isUnknownWord)) return tokens;
  const everyday = await Everyday.open(vocabulary);
  const clauses = clausesOf(findings.line, tokens);
  const passed = clauses.flatMap((clause) =>
    clause.filter((token, at) =>
      isUnknownWord(token) && isAside(everyday, findings.line, clauses, clause, at)
    )
  );
  findings.unused.push(...passed.map((token) => findings.textOf(token)));
  return tokens.map((token) => passed.includes(token) ? { ...token, role: "filler" } : token);
}
