// Reads one line, such as „3 Stk Liku 120/150 Kassel 8m Holzbohle“, in any order.
//
// One rule: there is an answer only when every word and number is accounted for. What is not
// becomes a question or a leftover. docs/line.md walks through the steps.

import { load } from "../shared/data.js";
import { clean } from "../shared/values.js";
import { openPlaces } from "../site/site.js";
import { dropStreetsAndNames, dropWeakPlaces, placesMeant, takePlaces } from "./address.js";
import { dropAsides } from "./asides.js";
import { readFastener, takeOwnNames } from "./edition.js";
import { Everyday, guessWords } from "./everyday.js";
import { Findings } from "./findings.js";
import { readLead } from "./leads.js";
import { readHeight, readPitch, readRest, readSize, readThickness } from "./measures.js";
import { dropCodesAndSignature, dropNames, joinUnknownFronts } from "./names.js";
import { readMeasures } from "./numbers.js";
import { findOwners } from "./owners.js";
import { unpackLine } from "./packed.js";
import { blankFormats, mendLineEnds } from "./pasted.js";
import { dropItemNumbers, readRow } from "./rows.js";
import { readSubstrate } from "./substrate.js";
import { lookUpWords, tokenize, Vocabulary } from "./tokens.js";
import { dropCorrected, dropDenied, readConditions, readWalls, readWith } from "./words.js";

/**
 * @import { DomeData } from "../domes/types.js"
 * @import { Atlas } from "./address.js"
 * @import { Read } from "./findings.js"
 * @import { LineFile } from "./packed.js"
 * @import { Token } from "./tokens.js"
 */

const LONGEST_LINE = 1500; // a short e-mail with its header and signature
/** @type {Vocabulary | undefined} */
let loaded;

export async function vocabularyOf() {
  /** @type {LineFile} */
  const file = await load("line");
  return loaded ??= new Vocabulary(unpackLine(file));
}

/** The gazetteer is opened only for a line with a postcode or a word that we do not know. */
async function openAtlas() {
  const { known, findPlaces, narrower, corrections } = await openPlaces();
  return /** @type {Atlas} */ ({
    narrower,
    find: async (text) => (await findPlaces(known, text)).places,
    correct: (text) => corrections(known, text),
    async isFullName(text) {
      const words = known.words(text);
      const whole = words.map((word) => word.text).join("");
      if (words.length < 2) return false;
      const names = await known.names(whole[0], (stem) => whole.startsWith(stem));
      return names.some((name) => name.stem + name.addition.join("") === whole);
    },
  });
}

/** @type {(vocabulary: Vocabulary, tokens: Token[], findings: Findings) => Promise<Token[]>} */
async function readPlace(vocabulary, tokens, findings) {
  const mayName = (/** @type {Token} */ { role, value }) =>
    role === "unknown" || role === "place" || /^\d{5}$/.test(value);
  if (!tokens.some(mayName)) return tokens;
  const atlas = await openAtlas();
  let taken = await takePlaces(atlas, findings.line, tokens);
  if (taken.mentions.length > 1) {
    taken = dropWeakPlaces(await Everyday.open(vocabulary), taken, findings);
  }
  for (const { text, label } of placesMeant(atlas, findings.line, taken.mentions)) {
    findings.add("place", text, label);
    findings.labels.place = `Ort ${label}`;
  }
  if (taken.mentions.length || tokens.some((token) => token.value === "zone")) {
    return dropNames(vocabulary, taken.tokens, findings);
  }
  const slips = [];
  for (const token of taken.tokens.filter(({ role }) => role === "unknown")) {
    if ((await Everyday.open(vocabulary)).listed(token.key)) continue;
    if ((await atlas.correct(findings.textOf(token))).length) slips.push(token);
  }
  // A slip in a name goes into the field as it is, and the field offers what was meant.
  const slip = slips.length === 1 ? slips[0] : undefined;
  if (slip) findings.add("place", findings.textOf(slip), findings.textOf(slip));
  return taken.tokens.map((token) => token === slip ? { ...token, role: "site" } : token);
}

/**
 * From the text to its words and measures. The place is noted on the way.
 * @type {(data: DomeData, vocabulary: Vocabulary, findings: Findings) => Promise<Token[]>}
 */
async function readTokens(data, vocabulary, findings) {
  const { line } = findings;
  let tokens = takeOwnNames(data, vocabulary, tokenize(line));
  tokens = lookUpWords(vocabulary, tokens);
  tokens = dropStreetsAndNames(vocabulary, line, tokens);
  tokens = dropCodesAndSignature(vocabulary, line, tokens);
  tokens = await readPlace(vocabulary, tokens, findings);
  tokens = joinUnknownFronts(line, await guessWords(vocabulary, line, tokens));
  tokens = readWalls(line, dropDenied(line, readWith(line, tokens)));
  tokens = dropItemNumbers(readRow(tokens) ?? readMeasures(tokens));
  return dropAsides(vocabulary, dropCorrected(tokens, findings), findings);
}

/** @type {(data: DomeData, typed: string) => Promise<Read>} */
export async function readLine(data, typed) {
  const vocabulary = await vocabularyOf();
  const words = vocabulary.data;
  const given = clean(typed);
  if (given.length > LONGEST_LINE) {
    return { values: {}, questions: [], offers: [], leftovers: [`${given.slice(0, 30)} …`] };
  }
  const text = mendLineEnds(vocabulary, given);
  const findings = new Findings(blankFormats(text));
  let tokens = await readTokens(data, vocabulary, findings);
  /** @param {Token[]} tokens */
  const lineOf = (tokens) => {
    const measures = findOwners(tokens, {
      isListed: (key) => Boolean(data.sizes[key]?.listed),
      hasOnePair: tokens.filter(({ sides }) => sides).length === 1,
      saysRound: tokens.some(({ role, value }) => role === "label" && value === "round"),
    });
    return { data, words, tokens, measures, findings };
  };
  let line = lineOf(tokens);
  const lead = readLead(line);
  if (!lead && tokens.some(({ role }) => role === "topic")) {
    // Beside a dome, „Lichtband“ is a word that we cannot account for. „Tragschale“ only
    // introduces the substrate.
    tokens = tokens.map((token, i, all) => {
      const next = all.slice(i + 1).find(({ role }) => role !== "filler");
      const introduces = token.value === "deck" && /^(substrate|profile)$/.test(next?.role ?? "");
      const role = introduces ? "filler" : "unknown";
      return token.role === "topic" ? { ...token, role, value: "" } : token;
    });
    line = lineOf(tokens);
  }
  readHeight(line);
  if (!lead) {
    readSize(line);
    const substrate = readSubstrate(data, tokens, findings);
    readThickness(line, substrate);
    readFastener(data, tokens, findings, substrate);
  }
  readRest(line);
  readConditions(data, tokens, findings, readPitch(line));

  const read = { ...findings.result(), lead };
  const sited = findings.found.some(({ field }) => field === "place" || field === "zone");
  const homonyms = sited ? [] : tokens.filter((token) => words.homonyms.includes(token.key));
  const choices = homonyms.map((token) => ({
    label: findings.textOf(token),
    line: `${text.slice(0, token.start)}Ort ${text.slice(token.start)}`,
  }));
  if (choices.length) read.offers.push({ field: "place", text: "Ist das der Ort?", choices });
  return read;
}
