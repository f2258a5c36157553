// The calculation sheet of one roof: every input and step, for an engineer to check and sign.

import { factorsOf } from "../../domes/lookup.js";
import { timberNote } from "../../domes/wording.js";
import { html, list, p } from "../../shared/dom.js";
import { kN, sides } from "../../shared/figures.js";
import { comma, distinct, sizeLabel } from "../../shared/values.js";
import { buildingLabel, listed, particulars, statusWord, stripsInWords } from "../wording.js";
import { paper, signature, table } from "./frame.js";

/**
 * @import { DomeAnswer } from "../../domes/lookup.js"
 * @import { Project } from "../../jobs/format.js"
 * @import { Child } from "../../shared/dom.js"
 * @import { Site } from "../../site/site.js"
 * @import { StripAnswer } from "../../strips/lookup.js"
 * @import { Data, Result } from "../results.js"
 * @import { Position, SolvedRoof } from "../solve.js"
 *
 * @typedef {[what: string, formula: string, value: string]} Step
 */

const NONE = "–";
/** A screw's force and its limit may differ only in the third decimal, so these have four. @param {number} force */
const exactly = (force) => `${comma(force, 4)} kN`;

/** @type {(data: Data, result: Result, answer: DomeAnswer) => Step[]} */
function domeSteps(data, result, { size, site, area, lead, accepted, suction, uplift }) {
  const { gamma, spacings } = data.kerb;
  const factors = factorsOf(data, size);
  const force = gamma * site.wind.q * (factors.cpe(area) + data.site.inside[site.building]) *
    factors.area;
  const { pattern, fastener } = lead;
  const count = result.pattern?.count;
  return [
    ["Fläche A", `Bestellgröße ${sizeLabel(size)} cm`, `${comma(factors.area, 3)} m²`],
    ["|c_pe|", "c_pe,1 + (c_pe,10 − c_pe,1) · log A, für 1 bis 10 m²", comma(factors.cpe(area), 3)],
    ["Bemessungssog w", "γ_Q · q · (|c_pe| + c_pi), aufgerundet", `${kN(suction)}/m²`],
    ["Abhebende Kraft", "w · A, aufgerundet", kN(uplift)],
    [
      "Abstand e2",
      `der weiteste aus ${spacings.join(", ")} mm, der die Grenzen hält`,
      pattern ? `${pattern.spacing} mm` : "keiner",
    ],
    [
      "Schrauben n",
      pattern?.short ? "2 · (n_a + n_b)" : "am Flansch",
      pattern ? `${pattern.count}, ${sides(pattern)}` : NONE,
    ],
    ["Kraft je Schraube F", "w · A / n", pattern ? exactly(force / pattern.count) : NONE],
    [
      "Grenze 1",
      `F bei q = ${comma(data.coveredQ, 2)} kN/m², ${spacings[0]} mm, H, geschlossen`,
      exactly(accepted),
    ],
    [
      "Grenze 2",
      "Tragfähigkeit, soweit bekannt",
      fastener?.resistance ? exactly(fastener.resistance) : NONE,
    ],
    fastener?.known
      ? ["Ausnutzung", "F / Tragfähigkeit", lead.utilisation ? comma(lead.utilisation, 2) : NONE]
      : [
        "Zulassung muss geben",
        "F, mindestens die Kraft der Anlage 5",
        lead.required ? kN(lead.required) : NONE,
      ],
    ...result.inputs?.flange
      ? [
        /** @type {Step} */ ([
          "Auf dem Flansch",
          `außen ${result.inputs.flange} cm`,
          count ? `${count} Schrauben` : NONE,
        ]),
      ]
      : [],
  ];
}

/** @type {(data: Data, answer: StripAnswer) => Step[]} */
function stripSteps(data, { listed, area, pattern, force, resistance }) {
  const closest = Math.min(...data.kerb.spacings);
  return [
    ["Breite B", "aufgerundet auf die Tabelle", `${comma(listed.width, 1)} m`],
    ["|c_pe|", "für die Fläche B · 1 m", comma(listed.cpe[area], 3)],
    [
      "Abstand e2",
      resistance ? "der weiteste, den die Schraube hält" : "der weiteste",
      pattern ? `${pattern.spacing} mm` : `keiner; F für ${closest} mm`,
    ],
    ["Kraft je Schraube F", "γ_Q · q · (|c_pe| + c_pi) · B/2 · e2, aufgerundet", kN(force)],
    resistance
      ? ["Grenze", "Tragfähigkeit, wie eingegeben", `${comma(resistance)} kN`]
      : ["Zulassung muss geben", "F", kN(force)],
    ["Schrauben n", "2 · (n_a + n_b)", pattern ? `${pattern.count}, ${sides(pattern)}` : NONE],
  ];
}

/** `c_pe` is set with its index lowered. @param {string} text */
const formula = (text) =>
  text.split(/_(pe,10|pe,1|\w+)/).map((part, i) => i % 2 ? html("sub", {}, part) : part);

/** A column for each roof area. @type {(data: Data, position: Position) => Child} */
function positionTable(data, { label, inMiddle, groups, outside }) {
  const steps = groups.map(({ result }) =>
    result.dome
      ? domeSteps(data, result, result.dome)
      : result.strip
      ? stripSteps(data, result.strip)
      : []
  );
  const { dome, strip, supplies, warnings } = inMiddle;
  const worst = groups[groups.length - 1]?.result.dome;
  const remarks = [
    supplies[0] &&
    `Schraube: ${
      [
        supplies[0].name,
        dome?.lead.fastener?.parts,
        strip?.fastener?.limit,
        strip?.fastener?.origin,
      ].filter(Boolean).join("; ").replace(/\.?$/, ".")
    }`,
    dome?.lead.fastener?.basis,
    ...dome?.taken ?? [],
    worst && timberNote(data, worst),
    ...warnings,
    ...groups.map(({ result: { area, banner } }) =>
      banner.status !== "guideline" && `${area}: ${banner.reason}`
    ),
    outside.length && `Außerhalb des Dachs und nicht gerechnet: ${listed(outside)}.`,
  ];
  const rows = (steps[0] ?? []).map((
    [what, how],
    row,
  ) => [formula(what), formula(how), ...steps.map((each) => each[row]?.[2])]);
  return html(
    "div",
    { class: "together" },
    html("h3", {}, `${label} · ${inMiddle.title}`),
    groups.length && table(
      [
        "Größe",
        "Ansatz",
        ...groups.map(({ result, quantity }) => `${quantity} × Bereich ${result.area}`),
      ],
      [...rows, ["Ergebnis", "", ...groups.map(({ result }) => statusWord(result))]],
    ),
    p(distinct(remarks.filter(Boolean)).join(" ")),
  );
}

/** @type {(data: Data, solved: SolvedRoof, site: Site) => Child} */
function inputs(data, solved, { wind, building }) {
  const { outline } = solved;
  const source = wind.slug
    ? "FVLR-Richtlinie 03, Anlage 2"
    : "DIN EN 1991-1-4/NA:2010, aufgerundet auf 0,05";
  const coefficients = Object.entries(data.cpe).map(([area, [small, large]]) =>
    `${area}: ${comma(small, 1)} / ${comma(large, 1)}`
  );
  const { gamma, flange, endDistance } = data.kerb;
  return table(["Eingabe", "Wert"], [
    ["Gebäude", buildingLabel(data, solved)],
    ["Staudruck q", `${comma(wind.q, 2)} kN/m² (${source})`],
    [
      "Beiwerte",
      formula(
        `γ_Q = ${comma(gamma)}; c_pi = ${
          comma(data.site.inside[building], 1)
        }; |c_pe,1| / |c_pe,10| für ${coefficients.join("; ")}`,
      ),
    ],
    [
      "Dachbereiche",
      outline
        ? `e = min(Seite, 2h); Rand e/10, Ecke e/4. ${
          stripsInWords(outline)
        } Es gilt der ungünstigste, in den der Flansch reicht. Die Lage jedes Teils steht im Dachplan.`
        : "wie vom Benutzer angegeben, nicht aus Maßen bestimmt",
    ],
    [
      "Schrauben je Seite",
      formula(
        `n_a = (Seite + ${2 * flange} − ${2 * endDistance} mm) / e2 + 1; rund: n = π · (d + ${
          2 * flange
        } mm) / e2; jeweils aufgerundet`,
      ),
    ],
  ]);
}

/** @type {(data: Data, project: Project, solved: SolvedRoof) => Child} */
export function calculationSheet(data, project, solved) {
  const { roof, site, positions } = solved;
  if (!site || !positions.length) return;
  const hasStrips = positions.some(({ item }) => item.kind === "strip");
  return paper(
    data,
    project,
    `Rechenblatt: ${roof.name}`,
    inputs(data, solved, site),
    positions.map((position) => positionTable(data, position)),
    html(
      "div",
      { class: "together" },
      html("h3", {}, "Nicht geprüft, Bedingungen und Quellen"),
      list([
        "Nicht geprüft: Kuppel, Lichtband und Kranz selbst (den Sog muss ihr Hersteller bestätigen), das Durchziehen im Flansch, der Untergrund, Wechsel und Dachtragwerk, Schnee.",
        hasStrips && data.strips.text.unchecked,
        solved.outline && "Rechteckiges Dach, kein höheres Gebäude daneben.",
        data.kerb.conditions.join(" "),
        roof.place && "Die Windzone des Orts ist ein Vorschlag. Maßgebend ist die Liste des DIBt.",
        "Quellen: FVLR-Richtlinie 03 (Januar 2010), Abschnitte 4 und 5, Anlagen 2 bis 5; Druckbeiwerte nach EN 1991-1-4, aus Sekundärquellen. Die Richtlinie nennt keine Formeln: Schraubenzahl, Kraft, Grenze 1 und Innendruck sind unsere Lesart.",
      ]),
      p(`Rechenblatt ${roof.name} · ${particulars(project).join(" · ")}`),
      signature("Geprüft am", "Tragwerksplaner: Name, Stempel, Unterschrift"),
    ),
  );
}
