// Wind zones by district. A zone is only taken without asking where no doubt is left.

import { fold } from "../shared/values.js";

const KIND_WORDS = { stadt: true, kreis: false, landkreis: false, lk: false, lkr: false };
const PREFIXES =
  /^(?:Landkreis|Region|Städteregion|Regionalverband|Samtgemeinde|Amt|Verwaltungsgemeinschaft) /;
const MOST_COMPLETIONS = 8;

export const PLACE_HINT =
  "Bitte den Landkreis oder die kreisfreie Stadt eingeben, oder die Windzone wählen.";
export const AUTHORITY = "Die Windzone ist ein Vorschlag. Maßgebend ist die Liste des DIBt.";

const wordsOf = (text) =>
  text
    .split(/[\s\-/().,]+/)
    .map(fold)
    .filter(Boolean);

/**
 * A match is a district, or a place that is an exception in one. Its `zone` is null while the
 * district's exceptions leave it open.
 */
export class Places {
  constructor(data) {
    this.districts = data.districts.map(([ags, state, name, kind, zone, coast, exceptions]) => {
      const label = kind ? `${name}, ${kind}` : name;
      return {
        ags,
        name,
        label,
        state: data.states[state],
        city: kind === "Stadt",
        zone,
        coast,
        exceptions,
      };
    });
    this.all = this.districts.flatMap((district) => [
      match(district, district.name, district.exceptions.length ? null : district.zone),
      ...district.exceptions
        .filter(([place]) => !place.startsWith("Gebiet "))
        .map(([place, zone]) => match(district, place, zone, true)),
    ]);
  }

  district(ags) {
    return this.districts.find((district) => district.ags === ags);
  }

  /** Everything whose name holds these words in a row. „Kreis“ or „Stadt“ beside them narrows it. */
  find(text) {
    const words = wordsOf(text);
    const found = this.named(words);
    const at = [0, words.length - 1].find((index) => Object.hasOwn(KIND_WORDS, words[index] ?? ""));
    if (at === undefined || found.some((m) => m.exact)) return found;
    const city = KIND_WORDS[words[at]];
    return this.named(words.filter((_, index) => index !== at)).filter(
      (m) => city === (m.district.city || m.exception),
    );
  }

  named(words) {
    const phrase = words.join("");
    if (phrase.length < 3 || Object.hasOwn(KIND_WORDS, phrase)) return [];
    const run = ` ${words.join(" ")} `;
    return this.all
      .filter((m) => m.keys.includes(phrase) || m.run.includes(run))
      .map((m) => ({ ...m, exact: m.keys.includes(phrase) }))
      .sort((a, b) => b.exact - a.exact);
  }

  /** For a name that is still being typed. */
  complete(text) {
    const start = wordsOf(text).join(" ");
    if (start.length < 3) return [];
    return this.all.filter((m) => m.run.includes(` ${start}`)).slice(0, MOST_COMPLETIONS);
  }
}

function match(district, name, zone, exception = false) {
  return {
    district,
    zone,
    exception,
    label: exception ? name : district.label,
    detail: exception ? `Ort in: ${district.label} (${district.state})` : district.state,
    keys: [name, name.replace(PREFIXES, ""), name.replace(/ (?:am|im|an der|in der) /, " ")].map(
      (text) => wordsOf(text).join(""),
    ),
    run: ` ${wordsOf(name).join(" ")} `,
  };
}

/** The one match to take, if the name is complete and all that bear it agree. */
export function certain(matches) {
  const [first] = matches;
  // A place below its district's zone may have a namesake elsewhere, so it is confirmed first.
  const agrees = (m) =>
    m.zone === first.zone && m.zone >= m.district.zone && m.district.coast === first.district.coast;
  return first?.exact && matches.every(agrees) ? first : null;
}

/** A district's zones, the highest first, each with the places that it holds for. */
export function zonesOf(district) {
  const zones = [...new Set([district.zone, ...district.exceptions.map(([, zone]) => zone)])];
  return zones
    .sort((a, b) => b - a)
    .map((zone) => {
      const places = district.exceptions.filter(([, own]) => own === zone).map(([place]) => place);
      return { zone, where: places.join(", ") || "übriges Gebiet" };
    });
}
