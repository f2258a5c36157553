// A deck's whole calculation, for the finder and for the sheet that an engineer gets.

import { atMost, roundUp } from "../design/rounding.js";
import { walkingLimit } from "../design/sheets.js";
import { mostUsed, share, trySheets } from "../design/trials.js";
import { html, note, strong } from "../shared/dom.js";
import { kNPerM2 } from "../shared/figures.js";
import { comma, distinct } from "../shared/values.js";
import { bearingLines, checkLines, effectRows, loadLines, resistanceText } from "./proof.js";
import { baysText, CHECKS, figure, gaugeText, loadSum, metres, sheetName } from "./wording.js";

/**
 * @import { Sheet } from "../design/sheets.js"
 * @import { Use } from "../design/trials.js"
 * @import { Child } from "../shared/dom.js"
 * @import { DeckAnswer } from "./deck.js"
 * @import { Line } from "./proof.js"
 * @import { AreaDeck, Result } from "./results.js"
 * @import { DeckData } from "./types.js"
 */

/** Lowers what follows an underscore, as in `M_c`. @type {(text: string) => Child} */
const symbols = (text) =>
  text.split(/_(\w+)/).map((part, i) => i % 2 ? html("sub", {}, part) : part);

/** @param {Line[]} lines */
const sums = (lines) =>
  lines.length && html(
    "ul",
    { class: "sums" },
    lines.map(({ name, sum, result }) =>
      html(
        "li",
        {},
        html("span", {}, symbols(name)),
        " ",
        html("span", {}, sum),
        " ",
        strong(`= ${result}`),
      )
    ),
  );

/** @type {(heads: string[], rows: string[][]) => HTMLElement} */
const table = (heads, rows) =>
  html(
    "div",
    { class: "proof-table", tabindex: 0 },
    html(
      "table",
      { class: "figures" },
      html(
        "thead",
        {},
        html(
          "tr",
          { class: "heads" },
          heads.map((head) => html("th", { scope: "col" }, symbols(head))),
        ),
      ),
      html(
        "tbody",
        {},
        rows.map(([head, ...cells]) =>
          html(
            "tr",
            {},
            html("th", { scope: "row" }, head),
            cells.map((cell) => html("td", {}, cell)),
          )
        ),
      ),
    ),
  );

/** @param {boolean} passes */
export const verdictText = (passes) => passes ? "hält" : "× reicht nicht";

/** @type {(title: string, ...content: Child[]) => HTMLElement} */
const step = (title, ...content) => html("div", { class: "step" }, html("h4", {}, title), content);

/** @type {(data: DeckData, answer: DeckAnswer, deck: AreaDeck, use: Use) => Child} */
function useStep(data, answer, deck, use) {
  const { gauge } = deck.trial;
  const [holds, where] = [atMost(use.load, use.cell), sheetName(use.sheet)];
  return step(
    `${data.site.areas[deck.area].label} ${gaugeText(gauge.thickness)}, ${
      CHECKS[use.check]
    }, ${where}: ${verdictText(holds)}`,
    note(symbols(resistanceText(data.factors, gauge, use))),
    sums([
      {
        name: "Last w",
        sum: loadSum(data, answer, deck, use),
        result: `${figure(use.load)} kN/m²`,
      },
      ...bearingLines(gauge, use),
      ...checkLines(data, gauge, use),
    ]),
    note(
      `Zulässig sind ${
        kNPerM2(use.cell)
      }. Bei dieser Last, abgerundet, erreicht der ungünstigste Nachweis 1,00.`,
    ),
  );
}

/** Each sheet's highest utilisation in each area, and its L_gr. @type {(data: DeckData, answer: DeckAnswer, result: Result) => Child} */
function overview({ factors, site }, { roof }, { sheets, areas }) {
  const cells = (/** @type {Sheet} */ sheet) =>
    areas.map(({ area, trial: { gauge } }) => {
      const { uses, walkable } = trySheets(factors, gauge, [sheet], roof, area);
      const used = share(mostUsed(uses));
      const limit = `${walkable ? "" : "× "}${metres(walkingLimit(gauge, sheet))}`;
      return `${Number.isFinite(used) ? comma(roundUp(used), 2) : "×"}; ${limit}`;
    });
  return table(
    [
      "Tafel",
      "längstes Feld",
      ...areas.map(({ area, trial }) =>
        `${site.areas[area].label} ${gaugeText(trial.gauge.thickness)}`
      ),
    ],
    sheets.map((
      sheet,
    ) => [sheetName(sheet), metres(Math.max(...sheet.effects.bays)), ...cells(sheet)]),
  );
}

/** @type {(data: DeckData, answer: DeckAnswer, result: Result) => HTMLElement} */
export function proof(data, answer, result) {
  const { gammaF, gammaM, mostImbalance, driftEndFactor } = data.factors;
  // An area with the thickness of a harsher one is covered by that one's checks.
  const decks = [...result.areas].reverse()
    .filter((deck, i, all) => deck.trial.gauge !== all[i - 1]?.trial.gauge);
  const sheets = distinct(decks.flatMap(({ trial }) => trial.uses.map((use) => use.sheet)))
    .sort((a, b) => a.first - b.first);
  return html(
    "div",
    { class: "proof" },
    step(
      "Lasten",
      sums(loadLines(data, answer)),
      note(
        `Schnee für Zone ${answer.snow.zone} bis ${answer.snow.altitude} m über NN. `,
        `Geschwindigkeitsdruck q = ${kNPerM2(answer.roof.q)}. 100 kg sind ${
          comma(100 * data.factors.perKilogram)
        } kN.`,
        answer.roof.parapet > 0 &&
          " Am Rand und in der Ecke gilt der ungünstigere Fall von Schnee und Verwehung.",
      ),
    ),
    step("Ausnutzung jeder Tafel; begehbar bis", overview(data, answer, result)),
    sheets.map((sheet, i) =>
      step(
        `Schnittgrößen unter 1 kN/m², ${sheetName(sheet)}: ${baysText(sheet.effects.bays)}`,
        table(
          ["Stelle", "L, m", "M, kNm/m", "R, kN/m", "V, kN/m", "β_v", "EI · f, kNm³/m"],
          effectRows(sheet),
        ),
        i === sheets.length - 1 && note(symbols(
          "Stützmomente zwischen den Feldern a und b, mit M als Betrag: M_links · a + 2 · M · (a + b) + " +
            "M_rechts · b = (a³ + b³) / 4. Links im Feld ist V = L / 2 + (M_links − M_rechts) / L, das " +
            `Feldmoment V² / 2 − M_links. β_v darf höchstens ${comma(mostImbalance)} sein.`,
        )),
      )
    ),
    note(symbols(
      `Es folgt je Last die ungünstigste Tafel. Ausnutzung = γ_F · γ_M · w · Schnittgröße / Widerstand, mit γ_F · γ_M = ${
        comma(gammaF)
      } · ${comma(gammaM)}; ` +
        "sie darf 1 erreichen. Die Querkraft zählt zum Moment erst ab ihrer halben Ausnutzung. " +
        `Unter Verwehung zählt das Endauflager ungleicher Felder ${comma(driftEndFactor)}-fach. ` +
        "Widerstände in kNm/m und kN/m. Ein Bereich mit der Dicke des ungünstigeren ist mit diesem nachgewiesen.",
    )),
    decks.map((deck) => deck.trial.uses.map((use) => useStep(data, answer, deck, use))),
  );
}
