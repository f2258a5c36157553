// Reads one line, such as „120x150 wz2 binnenland 12m trapezblech 0,75“, in any order.

import {
  clean,
  fold,
  NUMBER,
  parseSize,
  ROUND,
  sizeKey,
  synonym,
  TIMES,
} from "../shared/values.js";

const END = String.raw`(?![\wäöüß]|[.,]\d)`;
const LENGTH = `${NUMBER}(?: ?(?:mm|cm|m)${END})?`;
const ROUND_FIRST = `((?:${ROUND}[ =:.]*){1,2}${LENGTH})${END}`;
const BARE_NUMBER = new RegExp(`^${NUMBER}$`);
const LONGEST_PHRASE = 6;

// Each takes its value out of the line, in this order, if the value is acceptable.
const PATTERNS = [
  ["zone", String.raw`(?:wz|wlz|(?:wind ?)?(?:last)?zone)[ .:=-]*(\d+)(?!\w|[/-]\d),?`],
  [
    "size",
    `(${NUMBER} ?(?:mm|cm|m)? ?${TIMES} ?${LENGTH})${END}`,
    (value) => !/auf/i.test(value) || isSize(value),
  ],
  ["size", ROUND_FIRST, isSize],
  ["size", `(${LENGTH} ?${ROUND})${END}`, isSize],
  ["size", ROUND_FIRST, (_, values) => !values.size],
  ["thickness", `(?:t|dicke|blechdicke|stärke|staerke)[ =:]*(${NUMBER})(?: ?mm)?${END}`],
  ["thickness", `(${NUMBER}) ?(?:mm|millimeter|er)${END}`],
  ["height", `(?:h|(?:geb(?:ä|ae)ude)?h(?:ö|oe)he)[ =:]*(-?${NUMBER})(?: ?(?:m|meter))?${END}`],
  // Anything lower is more likely the kerb than the building.
  [
    "height",
    `(-?${NUMBER}) ?(?:m|meter|metern)${END}`,
    (value) => !(bare(value) > 0 && bare(value) < 2),
  ],
].map(([field, pattern, accept = () => true]) => [
  field,
  new RegExp(`(?:^|[ |])${pattern}`, "gi"),
  accept,
]);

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
  let text = clean(line)
    .replace(/[;|]|,(?!\d)/g, " ")
    .replace(/([a-z]),(?=\d)/gi, "$1 ")
    .replace(/(\d)\.(?= |$)/g, "$1")
    .replace(/(über|ueber|mehr als|>) ?(?=\d+(?:[.,]\d+)? ?m\b)/gi, "$1_") // no height, but a bound
    .replace(/\b(\d+) ?m (\d\d)(?= |$)(?! ?(?:[x×*/]|m|c|rund))/gi, "$1,$2 m"); // „10 m 50“
  for (const [field, pattern, accept] of PATTERNS) {
    text = text.replace(pattern, (whole, value) => {
      if (!accept(value, values)) return whole;
      set(field, value);
      return " | ";
    });
  }

  const runs = splitRuns(
    text.split("|").map((run) => run.split(" ").filter(Boolean)),
    (words) => {
      const name = synonym(data, fold(words.join("")));
      if (name) set(...name);
      return name;
    },
  );

  // A small bare number is a thickness, beside steel or with its decimals.
  const rest = splitRuns(runs, ([word, ...more]) => {
    const isThickness = !more.length &&
      bare(word) <= 3 &&
      (/[.,]/.test(word) || (values.substrate === "steel" && !values.thickness));
    if (isThickness) set("thickness", word);
    return isThickness;
  });
  for (const field of conflicts) delete values[field];
  return { values, conflicts: [...conflicts], runs: rest };
}

/** Adds the `place` with its matches, and sorts the other words into fillers and `unknown` ones. */
export function readLine(data, places, line) {
  const { runs, values, conflicts } = readValues(data, line);
  const isFiller = (word) => !fold(word) || FILLERS.has(fold(word));
  const couldBeName = (word) => !isFiller(word) && !/\d/.test(word);
  let place = null;
  const takePlace = (exactly) => (words, following, skipped) => {
    if (place || isFiller(words[0]) || isFiller(words.at(-1))) return false;
    const matches = places.find(words.join(" "));
    if (!matches.length || (exactly && !matches[0].exact)) return false;
    // „Oldenburg in Holstein“ is not Oldenburg, and „Husum … im Hof“ is not Hof.
    place = {
      text: words.join(" "),
      matches,
      doubtful: [...skipped, ...following].some(couldBeName),
    };
    return true;
  };
  let rest = splitRuns(runs, takePlace(true));
  // Beside a wind zone, a mere part of a name, such as „Halle“, is no place.
  if (!values.zone) rest = splitRuns(rest, takePlace(false));
  const unknown = rest.flat().filter((word) => !isFiller(word));
  if (place && unknown.some((word) => places.find(word)[0]?.exact)) place.doubtful = true;

  // A bare number is the height only if it stands alone: not in „6 Kuppeln“ or „Hauptstraße 7“.
  const alone = rest
    .filter((run) => run.length === 1 && bare(run[0]) > 3 && bare(run[0]) < 30)
    .flat();
  if (
    alone.length === 1 &&
    unknown.length === 1 &&
    !values.height &&
    !conflicts.includes("height")
  ) {
    values.height = unknown.pop();
  } else if (alone.some((word) => bare(word) > bare(values.height ?? ""))) {
    conflicts.push("height"); // „10, 5 m“
    delete values.height;
  }
  return { values, conflicts, place, unknown };
}

/** Offers each stretch of words, the longest first, and returns the runs that nobody took. */
function splitRuns(runs, claim) {
  const rest = [];
  for (const run of runs) {
    rest.push([]);
    for (let start = 0; start < run.length;) {
      let length = Math.min(LONGEST_PHRASE, run.length - start);
      while (
        length &&
        !claim(run.slice(start, start + length), run.slice(start + length), rest.flat())
      ) {
        length -= 1;
      }
      if (length) rest.push([]);
      else rest.at(-1).push(run[start]);
      start += length || 1;
    }
  }
  return rest.filter((run) => run.length);
}

const bare = (word) => (BARE_NUMBER.test(word) ? Number(word.replace(",", ".")) : NaN);

function isSize(text) {
  try {
    return Boolean(parseSize(text));
  } catch {
    return false;
  }
}

const meaning = (text) => (isSize(text) ? sizeKey(parseSize(text)) : text.replace(",", "."));
