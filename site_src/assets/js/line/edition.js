// The names that this edition itself has: its profiles and fasteners, the operator's own as well.

import { distinct } from "../shared/values.js";
import { merged, tokenize } from "./tokens.js";

/**
 * @import { DomeData } from "../domes/types.js"
 * @import { Findings } from "./findings.js"
 * @import { Token, Vocabulary } from "./tokens.js"
 */

const SIGNS = ["dash", "break", "slash"];
const NAMING_WORDS = 2; // „Spanplattenschraube Assy“: a later word names no fastener by itself

/** Spelt so that „5,5 × 30“ and „5.5x30“ are alike. @param {Token} token */
const keyOf = ({ role, key }) =>
  role === "times" ? "x" : key.replace(",", ".").replace(/schrauben$/, "schraube");

/** @type {Map<string, string[]>} */
const cut = new Map();

/** A name's pieces. Each name is cut once, as the line is read anew at every key. @param {string} name */
function keysOf(name) {
  const keys = cut.get(name) ??
    tokenize(name).filter(({ role }) => !SIGNS.includes(role)).map(keyOf);
  cut.set(name, keys);
  return keys;
}

/**
 * The first tokens, as far as they repeat pieces of a name in their order. Pieces may be left out,
 * but a measure is never cut in two.
 * @type {(keys: string[], tokens: Token[]) => Token[]}
 */
function repeated(keys, tokens) {
  let [from, length] = [0, 0];
  for (const [i, token] of tokens.entries()) {
    if (i && SIGNS.includes(token.role)) continue;
    from = keys.indexOf(keyOf(token), from) + 1;
    if (!from) break;
    const next = tokens[i + 1];
    const goesOn = token.role === "number" &&
      /^(x|[cm]?m|st|stk|stueck)$/.test(next && keyOf(next));
    if (!goesOn && keyOf(token) !== "x") length = i + 1;
  }
  return tokens.slice(0, length);
}

/** A profile counts by its letters and all its figures: „M 200/420“. @type {(vocabulary: Vocabulary, tokens: Token[]) => Token | undefined} */
function profileAt(vocabulary, tokens) {
  for (const [name, material] of Object.entries(vocabulary.data.profiles)) {
    const keys = keysOf(name);
    if (keys[0] !== tokens[0].key) continue;
    const run = repeated(keys, tokens);
    const needed = keysOf(name.split(", ")[0]);
    if (needed.length && needed.every((key) => run.some((token) => keyOf(token) === key))) {
      return merged(run, { role: "substrate", value: material, key: "profil" });
    }
  }
}

/**
 * A fastener counts by a word that only such names have, or by its dimensions after any of its words.
 * The value lists all that fit equally well.
 * @type {(vocabulary: Vocabulary, fasteners: {id: string, keys: string[]}[], tokens: Token[]) => Token | undefined}
 */
function fastenerAt(vocabulary, fasteners, tokens) {
  const isOwn = (/** @type {Token} */ { role, key }) =>
    role === "unknown" && /\p{L}{2}/u.test(key) && !vocabulary.of(key).length;
  if (!/\p{L}{2}/u.test(tokens[0].key)) return;
  const first = keyOf(tokens[0]);
  const runs = fasteners.filter(({ keys }) => keys.includes(first)).map(({ id, keys }) => ({
    id,
    keys,
    run: repeated(keys, tokens),
  }))
    .filter(({ keys, run }) => run.length > 1 || keys.slice(0, NAMING_WORDS).includes(first))
    .filter(({ run }) => run.some(isOwn) || run.some((token) => keyOf(token) === "x"));
  const longest = Math.max(...runs.map(({ run }) => run.length));
  const best = runs.filter(({ run }) => run.length === longest);
  const value = distinct(best.map(({ id }) => id)).join(" ");
  return value ? merged(best[0].run, { role: "fastener", value, key: "" }) : undefined;
}

/** Makes one token of each name. @type {(data: DomeData, vocabulary: Vocabulary, tokens: Token[]) => Token[]} */
export function takeOwnNames(data, vocabulary, tokens) {
  const fasteners = data.bases.flatMap((base) => base.fasteners)
    .map(({ id, name, plug }) => ({ id, keys: keysOf(`${name} ${plug ?? ""}`) }));
  /** @type {Token[]} */
  const result = [];
  tokens.forEach((token, i) => {
    if (token.start < (result.at(-1)?.end ?? 0)) return;
    const ahead = tokens.slice(i);
    result.push(profileAt(vocabulary, ahead) ?? fastenerAt(vocabulary, fasteners, ahead) ?? token);
  });
  return result;
}

/**
 * A fastener that the substrate does not have is left over.
 * @type {(data: DomeData, tokens: Token[], findings: Findings, substrate?: string) => void}
 */
export function readFastener(data, tokens, findings, substrate) {
  const listed = data.bases.filter((base) => !substrate || base.substrate === substrate)
    .flatMap((base) => base.fasteners);
  for (const token of tokens.filter(({ role }) => role === "fastener")) {
    const named = listed.filter(({ id }) => token.value.split(" ").includes(id));
    if (!named.length) findings.leave(token);
    else if (named.every(({ id }) => id === named[0].id)) {
      findings.add("fastener", named[0].id, named[0].name);
      findings.labels.fastener = named[0].name;
    }
  }
}
