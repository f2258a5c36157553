// Reads one line, such as „120x150 wz2 binnenland 12m trapezblech 0,75“, in any order.

import { NUMBER, ROUND, TIMES, clean, fold, parseSize, sizeKey, synonym } from "./values.js";

const END = String.raw`(?![\wäöüß]|[.,]\d)`;
const LENGTH = `${NUMBER}(?: ?(?:mm|cm|m)${END})?`;
const ROUND_FIRST = `((?:${ROUND}[ =:.]*){1,2}${LENGTH})${END}`;
const BARE_NUMBER = new RegExp(`^${NUMBER}$`);
const LONGEST_PHRASE = 6;

// Each takes its value out of the line, in this order, if the value is acceptable.
const PATTERNS = [
  ["zone", String.raw`(?:wz|wlz|(?:wind ?)?(?:last)?zone)[ .:=-]*(\d+)(?!\w),?`],
  ["size", `(${NUMBER} ?(?:mm|cm|m)? ?${TIMES} ?${LENGTH})${END}`, (value) => !/auf/i.test(value) || isSize(value)],
  ["size", ROUND_FIRST, isSize],
  ["size", `(${LENGTH} ?${ROUND})${END}`, isSize],
  ["size", ROUND_FIRST],
  ["thickness", `(?:t|dicke|blechdicke|stärke|staerke)[ =:]*(${NUMBER})(?: ?mm)?${END}`],
  ["thickness", `(${NUMBER}) ?(?:mm|millimeter|er)${END}`],
  ["height", `(?:h|(?:geb(?:ä|ae)ude)?h(?:ö|oe)he)[ =:]*(-?${NUMBER})(?: ?(?:m|meter))?${END}`],
  ["height", `(-?${NUMBER}) ?(?:m|meter|metern)${END}`],
].map(([field, pattern, accept = () => true]) => [field, new RegExp(`(?:^|[ |])${pattern}`, "gi"), accept]);

export const FILLERS = new Set(
  `auf aus in im bei mit für und an am der die das ein eine einer bis von ca lage untergrund größe
   gebäude gebäudehöhe höhe hoch dach flachdach dicke blechdicke stärke dick stark kuppel lichtkuppel
   oberlicht dachkuppel aufsetzkranz aufsatzkranz kranz schrauben befestigen befestigung ort`
    .split(/\s+/)
    .map(fold),
);

/**
 * Returns the `values` found by field, the fields given twice as `conflicts`, and the remaining
 * words as `runs`, each a stretch of neighbours.
 */
export function readValues(data, line) {
  const values = {};
  const conflicts = new Set();
  const set = (field, value) => {
    if (field in values && meaning(values[field]) !== meaning(value)) conflicts.add(field);
    values[field] = value;
  };
  let text = clean(line).replace(/[;|]|,(?!\d)/g, " ").replace(/([a-z]),(?=\d)/gi, "$1 ");
  for (const [field, pattern, accept] of PATTERNS) {
    text = text.replace(pattern, (whole, value) => {
      if (!accept(value)) return whole;
      set(field, value);
      return " | ";
    });
  }

  const runs = splitRuns(text.split("|").map((run) => run.split(" ").filter(Boolean)), (words) => {
    const name = synonym(data, fold(words.join("")));
    if (name) set(...name);
    return name;
  });

  // A bare number is a thickness or a height only where it can hardly be anything else.
  const rest = splitRuns(runs, ([word, ...more]) => {
    const value = !more.length && BARE_NUMBER.test(word) ? Number(word.replace(",", ".")) : NaN;
    const sheet = values.substrate === "steel" || /[.,]/.test(word);
    const field = value <= 3 && sheet ? "thickness" : value > 3 && value < 30 ? "height" : null;
    if (!field || (field in values && !/[.,]/.test(word))) return false;
    set(field, word);
    return true;
  });
  for (const field of conflicts) delete values[field];
  return { values, conflicts: [...conflicts], runs: rest };
}

/** Adds the place's `matches`, and sorts the other words into fillers and `unknown` ones. */
export function readLine(data, places, line) {
  const { runs, ...read } = readValues(data, line);
  const isFiller = (word) => !fold(word) || FILLERS.has(fold(word));
  let place = null;
  const rest = splitRuns(runs, (words, following) => {
    if (place || isFiller(words[0]) || isFiller(words.at(-1))) return false;
    const matches = places.find(words.join(" "));
    // Beside a wind zone, a mere part of a name, such as „Halle“, is no place.
    if (!matches.length || (read.values.zone && !matches[0].exact)) return false;
    // „Oldenburg in Holstein“ is not Oldenburg.
    place = { text: words.join(" "), matches, doubtful: !following.every(isFiller) };
    return true;
  });
  return { ...read, place, unknown: rest.flat().filter((word) => !isFiller(word)) };
}

/** Offers each stretch of words, the longest first, and returns the runs that nobody took. */
function splitRuns(runs, claim) {
  const rest = [];
  for (const run of runs) {
    rest.push([]);
    for (let start = 0; start < run.length; ) {
      let length = Math.min(LONGEST_PHRASE, run.length - start);
      while (length && !claim(run.slice(start, start + length), run.slice(start + length))) length -= 1;
      if (length) rest.push([]);
      else rest.at(-1).push(run[start]);
      start += length || 1;
    }
  }
  return rest.filter((run) => run.length);
}

function isSize(text) {
  try {
    return Boolean(parseSize(text));
  } catch {
    return false;
  }
}

const meaning = (text) => (isSize(text) ? sizeKey(parseSize(text)) : text.replace(",", "."));
