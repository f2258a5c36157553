// What the kerb is screwed to: which substrate, whether the kerb sits on it, and whether it is sound.

import { distinct } from "../shared/values.js";
import { sized } from "./numbers.js";

/**
 * @import { DomeData } from "../domes/types.js"
 * @import { Choice } from "../shared/reading.js"
 * @import { Findings } from "./findings.js"
 * @import { Token } from "./tokens.js"
 */

/** What may stand between a word and the one that it speaks of. */
const BETWEEN = ["filler", "number", "pair", "maker", "dash", "label", "label after", "condition"];
const KERBS = ["kerb", "dome"];
/** @type {Record<string, string>} */
const REFUSED = {
  other: "anderer Untergrund",
  unsound: "Untergrund nicht tragfähig",
  insulation: "Kranz auf Dämmung",
};
const THICKEST_KERB_INSULATION_MM = 60; // more than this is rather the roof's

/** @param {Token} [token] */
const isWood = (token) => token?.role === "member" || token?.value === "timber";

/** @param {Token} [token] */
const isBase = (token) =>
  isWood(token) || token?.role === "substrate" ||
  (token?.role === "excluded" && token.value === "other");

/** @param {Token} [token] */
const isInsulation = (token) => token?.value === "insulation" || token?.role === "insulated";

/** @type {(tokens: Token[], at: number, direction: number, passed?: string[]) => Token | undefined} */
function nounBeside(tokens, at, direction, passed = BETWEEN) {
  let i = at + direction;
  while (passed.includes(tokens[i]?.role)) i += direction;
  return tokens[i];
}

/** An adjective with an ending goes with the next noun, and any other word with the last one. */
function subjectOf(/** @type {Token[]} */ tokens, /** @type {number} */ at) {
  const next = nounBeside(tokens, at, 1);
  if (/(t|ig|en|ch)e[mnrs]?$/.test(tokens[at].key) && next && next.role !== "break") return next;
  return nounBeside(tokens, at, -1, [...BETWEEN, "break", "size", "insulated"]) ?? next;
}

/** The „oder“ of „Beton oder Bims“. @type {(tokens: Token[], at: number) => boolean} */
const isEitherBase = (tokens, at) =>
  tokens[at].value === "or" &&
  [-1, 1].every((way) => isBase(nounBeside(tokens, at, way, [...BETWEEN, "hedge", "on", "break"])));

/**
 * The hedges and unknown adjectives beside a substrate: „vermutlich Beton“, „Bohle ist zerschossen“.
 * @type {(line: string, tokens: Token[]) => Token[]}
 */
const suspectsIn = (line, tokens) =>
  tokens.filter((token, i) => {
    // „Bohle arbeitet“, but not „auf die Bohle gestellt“
    if (token.value === "verb") {
      const base = nounBeside(tokens, i, -1, ["filler"]);
      return base && isBase(base) && token.key.endsWith("t") &&
        nounBeside(tokens, tokens.indexOf(base), -1)?.role !== "on";
    }
    const isAdjective = token.role === "unknown" && /^\p{Ll}{4}/u.test(line.slice(token.start));
    if (!isAdjective && (token.role !== "hedge" || token.value === "or")) return false;
    const from = tokens.findLastIndex(({ role }, at) => at < i && role !== "filler");
    return tokens.slice(from + 1, i).some(({ value }) => value === "base") ||
      isBase(nounBeside(tokens, i, -1, ["filler", "number", "break"])) ||
      isBase(nounBeside(tokens, i, 1, ["filler", "on"]));
  });

/** Whether a kerb may stand on an old one: „Aufstockelement“, „auf den alten Kranz“. @param {Token[]} tokens */
function mayBeStacked(tokens) {
  return tokens.some((token, i) => {
    // „Neuer Kranz auf den alten“
    if (token.value === "old" && nounBeside(tokens, i, -1)?.role === "on") {
      return !isBase(nounBeside(tokens, i, 1)) && nounBeside(tokens, i, 1)?.role !== "roof" &&
        nounBeside(tokens, i, 1)?.role !== "house";
    }
    if (token.value === "stacked") return true;
    if (token.role !== "kerb") return false;
    const from = tokens.findLastIndex(({ role }, at) => at < i && !BETWEEN.includes(role));
    const isOld = tokens.slice(from + 1, i).some(({ value }) => value === "old");
    const to = tokens.findIndex(({ role }, at) => at > i && !BETWEEN.includes(role));
    const stays = tokens.slice(i, to < 0 ? undefined : to).some(({ value }) => value === "stays");
    const carries = tokens[from]?.role === "on" &&
      (isOld || nounBeside(tokens, from, -1)?.role === "kerb");
    return carries || stays;
  });
}

/** The substrates that the line names. A plank on another base is timber. @param {Token[]} tokens */
function substratesNamed(tokens) {
  const bases = tokens.filter(isBase);
  const nameOf = (/** @type {Token} */ base) => isWood(base) ? "timber" : base.value;
  if (tokens.some((_, i) => isEitherBase(tokens, i))) {
    return { names: distinct(bases.map(nameOf)), mayBeBoards: false, isEither: true };
  }
  const onAt = tokens.findIndex((token, i) =>
    token.role === "on" && bases.some((base) => base.start < token.start) &&
    isBase(nounBeside(tokens, i, 1, ["filler"]))
  );
  const upper = onAt < 0 ? [] : bases.filter((base) => base.start < tokens[onAt].start);
  const unlisted = bases.some((base) => base.role === "excluded");
  const solid = bases.filter((base) => isWood(base) && base.role !== "unsure");
  const isPlankSeat = seatsNamed(tokens).some((seat) => seat.value === "plank");
  const onTop = upper.length
    ? upper.every((base) => solid.includes(base)) && (!unlisted || upper[0].role === "member")
    : !unlisted && bases.some((base) => base.value === "plank");
  if (onTop || (isPlankSeat && !unlisted)) return { names: ["timber"], mayBeBoards: false };
  if (unlisted) return { names: ["other"], mayBeBoards: false };
  const names = distinct(bases.map(nameOf));
  if (!names.length && tokens.some(({ role, key }) => role === "profile" && key !== "profil")) {
    names.push("steel");
  }
  return { names, mayBeBoards: bases.some((base) => base.role === "unsure") };
}

/** What the kerb is said to sit on: „Kranz direkt auf Beton“, „auf Bohle“. @param {Token[]} tokens */
function seatsNamed(tokens) {
  return tokens.flatMap((token, i) => {
    const seat = token.role === "on" && nounBeside(tokens, i, 1);
    if (!seat) return [];
    const subject = nounBeside(tokens, i, -1, [...BETWEEN, "insulated"]);
    if (isInsulation(subject) || isBase(subject)) return [];
    const isSaid = subject?.role === "kerb" || tokens[i - 1]?.key === "direkt" ||
      seat.value === "plank" || (subject?.role === "dome" && isInsulation(seat));
    return isSaid ? [seat] : [];
  });
}

/** „gedämmter Kranz“ and „Kranz mit 20 mm Dämmung“. @type {(tokens: Token[], at: number) => boolean} */
function insulatesKerb(tokens, at) {
  if (tokens[at].role === "insulated") return KERBS.includes(subjectOf(tokens, at)?.role ?? "");
  if (tokens[at].role === "roof") return false;
  const kerb = nounBeside(tokens, at, -1, [...BETWEEN, "insulated", "part"]);
  if (kerb?.role !== "kerb") return false;
  const between = tokens.slice(tokens.indexOf(kerb) + 1, at);
  const linkAt = between.findLastIndex(({ key }) => key === "mit" || key === "aus");
  const own = [...between.slice(linkAt + 1), ...tokens.slice(at + 1, at + 2)];
  return linkAt >= 0 &&
    !own.some((each) => each.role === "number" && sized(each, 1) > THICKEST_KERB_INSULATION_MM);
}

/** @type {(tokens: Token[]) => "base" | "insulation" | "unknown"} */
function seatOf(tokens) {
  const seats = seatsNamed(tokens);
  const isFramed = tokens.some(({ value, key }) => value === "plank" && /kranz|rahmen/.test(key));
  const carries = tokens.some((token, i) =>
    token.role === "on" && isWood(nounBeside(tokens, i, -1)) &&
    isInsulation(nounBeside(tokens, i, 1))
  );
  const isOnInsulation = seats.some((seat) => seat.role === "part" && isInsulation(seat)) ||
    tokens.some((token) => token.role === "excluded" && isInsulation(token));
  if (isOnInsulation) return "insulation";
  if ((seats.some(isBase) || isFramed) && !carries) return "base";
  return tokens.some((token, i) => isInsulation(token) && !insulatesKerb(tokens, i))
    ? "unknown"
    : "base";
}

/**
 * What one word says of the substrate's state. A cracked dome says nothing, nor does
 * „Blechdicke unbekannt“. Only a verdict on the substrate itself is taken without a question.
 * @type {(tokens: Token[], at: number) => "sound" | "doubtful" | "unsound"}
 */
function verdictAt(tokens, at) {
  const { value } = tokens[at];
  const subject = subjectOf(tokens, at);
  const isBesideBase = [-1, 1].some((way) => isBase(nounBeside(tokens, at, way, ["filler"])));
  if (value === "removal") return isBase(subject) ? "doubtful" : "sound";
  if (value === "doubt") {
    const before = nounBeside(tokens, at, -1, ["filler"]);
    const isOfOther = /^(label|maker)/.test(before?.role ?? "") &&
      tokens[at + 1]?.role !== "number";
    return isOfOther ? "sound" : "doubtful";
  }
  if (value === "unsound") {
    // „Morsche Bohle wird erneuert“
    const isRenewed = tokens.some((token) => token.value === "renewal");
    return isBase(subject) && !isRenewed ? "unsound" : "doubtful";
  }
  const isOfDome = value === "breakage" && (subject?.role === "dome" || subject?.value === "thin");
  return isOfDome && (!isBesideBase || subject === tokens[at + 1]) ? "sound" : "doubtful";
}

/**
 * One question settles all that is open. Each choice is a value of the substrate's field.
 * @type {(data: DomeData, findings: Findings, names: string[], open: {boards: boolean, seat: boolean, stacked: boolean, doubts: string[]}) => void}
 */
function askForSeat(data, findings, names, { boards, seat, stacked, doubts }) {
  /** @type {(substrate: string, label: string, detail?: string) => Choice} */
  const choice = (substrate, label, detail) => ({
    label,
    detail,
    set: { substrate },
    drops: doubts,
  });
  const sound = doubts.length ? "fest und tragfähig" : "";
  const details = (/** @type {string[]} */ ...all) => all.filter(Boolean).join(", ") || undefined;
  const solid = `Vollholz von mindestens ${data.thinnestTimber} mm`;
  const bases = names.length ? names : distinct(data.bases.map((base) => base.substrate));
  const choices = bases.map((name) =>
    name === "other"
      ? choice(name, "auf dem anderen Untergrund")
      : name === "timber"
      ? choice(name, "auf Bohle oder Balken", details(solid, sound))
      : choice(
        name,
        `direkt auf ${labelOf(data, name)}`,
        details(seat ? "Dämmung nur ringsum" : "", sound),
      )
  );
  if (seat && !bases.includes("timber")) {
    choices.push(choice("timber", "auf einem Holzbohlenrahmen", details(solid, sound)));
  }
  if (boards) choices.push(choice("other", "auf Brettern, Schalung oder Platten"));
  if (stacked) choices.push(choice("stacked", "auf dem alten Kranz"));
  if (seat) choices.push(choice("insulation", "auf der Dämmung"));
  if (doubts.length) choices.push(choice("unsound", "nicht tragfähig, oder nicht geprüft"));
  const doubt = doubts.length ? `„${doubts.join("“, „")}“: Ist der Untergrund tragfähig?` : "";
  const where = seat || boards || stacked || bases.length > 1 ? "Worauf sitzt der Kranz?" : "";
  findings.ask("substrate", `${doubt} ${where}`.trim(), choices);
}

/** @type {(data: DomeData, name: string) => string} */
const labelOf = (data, name) =>
  data.bases.find((base) => base.substrate === name)?.label.split(" ")[0] ?? name;

/**
 * Returns the substrate's name, if the line names just one.
 * @type {(data: DomeData, tokens: Token[], findings: Findings) => string | undefined}
 */
export function readSubstrate(data, tokens, findings) {
  const { names, mayBeBoards, isEither } = substratesNamed(tokens);
  const seat = seatOf(tokens);
  const saying = (/** @type {string} */ verdict) =>
    tokens.filter((token, i) => token.role === "condition" && verdictAt(tokens, i) === verdict)
      .map((token) => findings.textOf(token));
  const suspects = suspectsIn(findings.line, tokens).map((token) => findings.textOf(token));
  const doubts = distinct([...saying("doubtful"), ...suspects]);
  const stacked = mayBeStacked(tokens);
  const refusal = (names.join() === "other" && "other") ||
    (saying("unsound").length && "unsound") ||
    (seat === "insulation" && seat);
  if (!refusal && (mayBeBoards || isEither || stacked || seat === "unknown" || doubts.length)) {
    // If a plank is in doubt, the base beneath it may be the seat.
    const beneath = tokens.filter(({ role }) => role === "substrate").map(({ value }) => value);
    askForSeat(data, findings, distinct([...names, ...beneath]), {
      boards: mayBeBoards,
      stacked,
      seat: seat === "unknown",
      doubts,
    });
  }
  // The question has settled the „oder“.
  tokens.filter((_, i) => isEitherBase(tokens, i)).forEach((token) => token.role = "filler");
  if (refusal) findings.labels.substrate = REFUSED[refusal];
  for (const name of refusal ? [refusal] : names) {
    findings.add("substrate", name, labelOf(data, name));
  }
  return names.length === 1 ? names[0] : undefined;
}
