// A deck's checks with their numbers filled in, so that a pocket calculator can follow them.
// The results come from design/. Here they are only written out, and need no DOM.

import { imbalances } from "../design/beam.js";
import { AT_INNER_BEARING, canInterpolate, neighbours, resistanceOn } from "../design/bearings.js";
import { stiffness } from "../design/checks.js";
import { atMost, roundUp } from "../design/rounding.js";
import { endFactor, places, sheetLoads } from "../design/sheets.js";
import { driftSnow } from "../design/trials.js";
import { comma } from "../shared/values.js";
import { layerLoad, layerText } from "./bays.js";
import { figure, placeName } from "./wording.js";

/**
 * @import { Factors, Gauge, Resistance } from "../design/deck-types.js"
 * @import { Sheet } from "../design/sheets.js"
 * @import { Use } from "../design/trials.js"
 * @import { DeckAnswer } from "./deck.js"
 * @import { DeckData } from "./types.js"
 *
 * @typedef {{name: string, sum: string, result: string}} Line A sum, and what it comes to.
 * @typedef {{text: string, value: number}} Term
 */

/** @type {Record<string, string>} */
const SYMBOLS = {
  m_f: "M_F",
  r_a: "R_A",
  m_0: "M_0",
  m_c: "M_c",
  r_0: "R_0",
  r_w: "R_w",
  v_w: "V_w",
};

/** Each layer, the snow and the drift. @type {(data: DeckData, answer: DeckAnswer) => Line[]} */
export function loadLines(data, { layers, roof, mu }) {
  const { factors } = data;
  /** @type {(name: string, sum: string, value: number) => Line} */
  const line = (name, sum, value) => ({ name, sum, result: `${figure(value)} kN/m²` });
  const [weight, most] = [comma(factors.driftWeight), comma(factors.driftMost)];
  /** @type {(name: string, check: string, times: string) => Line} */
  const drift = (name, check, times) =>
    line(
      name,
      `min(${weight} · ${figure(roof.parapet)}; ${most} · ${times}${figure(roof.sK)})`,
      driftSnow(factors, roof, check),
    );
  const loads = layers.map((layer) => layerLoad(data, layer));
  return [
    ...layers.map((layer, i) =>
      line(layers.length > 1 ? `Schicht ${i + 1}` : "Dachaufbau", layerText(layer), loads[i])
    ),
    layers.length > 1 &&
    line("Dachaufbau", loads.map((load) => figure(load)).join(" + "), roof.load),
    line("Schnee μ · s_k", `${comma(mu, 1)} · ${figure(roof.sK)}`, roof.snow),
    roof.parapet > 0 && drift("Verwehung", "down", ""),
    roof.parapet > 0 && roof.lowland &&
    drift("Verwehung im Tiefland", "lowland", `${comma(factors.lowland)} · `),
  ].flatMap((each) => each || []);
}

/** The effects of 1 kN/m²: a row of place, L, M, R, V, β_v and EI · f for each place. @type {(sheet: Sheet) => string[][]} */
export function effectRows({ first, effects }) {
  const { bays, endReactions, supportMoments, innerReactions, shears } = effects;
  const betas = imbalances(effects);
  const three = (/** @type {number} */ value) => comma(value, 3);
  /** @param {number} i */
  const support = (i) =>
    i % bays.length
      ? [
        `−${three(supportMoments[i - 1])}`,
        three(innerReactions[i - 1]),
        three(shears[i - 1]),
        three(Math.abs(betas[i - 1])),
      ]
      : ["", three(endReactions[i ? 1 : 0]), "", ""];
  return [...bays, 0].flatMap((bay, i) => [
    [placeName(first + i), "", ...support(i), ""],
    ...bay
      ? [[
        placeName(first + i + 0.5),
        figure(bay),
        three(effects.fieldMoments[i]),
        "",
        "",
        "",
        three(effects.deflections[i]),
      ]]
      : [],
  ]);
}

/** The resistances that a use rests on. @type {(gauge: Gauge, use: Use) => Resistance} */
const resistanceOf = (gauge, { upward, sheet }) =>
  upward ? gauge.up : /** @type {Resistance} */ (resistanceOn(gauge, sheet.end, sheet.inner));

/** How the values at an inner bearing follow from the listed ones, if they do. @type {(gauge: Gauge, use: Use) => Line[]} */
export function bearingLines(gauge, use) {
  const { inner } = use.sheet;
  if (use.upward || !inner || !canInterpolate(gauge.down)) return [];
  const [low, high] = neighbours(gauge.down, inner);
  if (!high || low?.inner === inner) return [];
  const r = resistanceOf(gauge, use);
  return AT_INNER_BEARING.filter((name) => low?.[name] !== high[name]).map((name) => {
    const [from, to] = [figure(Number(low?.[name])), figure(Number(high[name]))];
    const sum = low
      ? `${from} + (${
        comma(inner)
      } − ${low.inner}) / (${high.inner} − ${low.inner}) · (${to} − ${from})`
      : `${comma(inner)} / ${high.inner} · ${to}`;
    return { name: SYMBOLS[name], sum, result: figure(Number(r[name])) };
  });
}

/** The characteristic values in one sentence. @type {(factors: Factors, gauge: Gauge, use: Use) => string} */
export function resistanceText(factors, gauge, use) {
  const r = resistanceOf(gauge, use);
  const names = use.sheet.effects.bays.length > 1 ? Object.keys(SYMBOLS) : ["m_f", "r_a"];
  const values = names.flatMap((name) => {
    const value = r[/** @type {keyof Resistance} */ (name)];
    return value ? `${SYMBOLS[name]}\u00a0${figure(value)}` : [];
  });
  const on = use.upward
    ? "Abhebend"
    : `Schmaleres Ende ${comma(use.sheet.end)} mm (R_A für ${r.end} mm)`;
  const inertia = figure(use.upward ? gauge.inertia.up : gauge.inertia.down);
  const rigidity = `; EI = ${factors.modulus} · ${inertia} · 10⁻⁵ = ${
    comma(stiffness(factors, gauge, use.upward), 1)
  } kNm²/m`;
  return `${on}: ${values.join("; ")}${use.ratio ? rigidity : ""}.`;
}

/** The utilisation of one check at its `i`th place. @type {(factors: Factors, gauge: Gauge, use: Use, check: string, i: number) => Term} */
function utilisation(factors, gauge, use, check, i) {
  const { load, sheet: { effects }, ratio, upward } = use;
  const r = resistanceOf(gauge, use);
  /** @type {(effect: number, resistance: number | null, gamma?: number) => Term} */
  const term = (effect, resistance, gamma = factors.gammaF * factors.gammaM) => ({
    text: `${figure(gamma)} · ${figure(load)} · ${comma(effect, 3)} / ${
      figure(Number(resistance))
    }`,
    value: gamma * load * effect / Number(resistance),
  });
  const [moment, reaction, shear] = [
    effects.supportMoments[i],
    effects.innerReactions[i],
    effects.shears[i],
  ];
  /** @type {Record<string, () => Term>} */
  const checks = {
    "field-moment": () => term(effects.fieldMoments[i], r.m_f),
    "end-reaction"() {
      const reserve = endFactor(factors, use.sheet, use.drifted);
      const { text, value } = term(effects.endReactions[i], r.r_a);
      return { text: reserve > 1 ? `${text} · ${comma(reserve)}` : text, value: value * reserve };
    },
    "support-moment": () => term(moment, r.m_c),
    "inner-reaction": () => term(reaction, r.r_w),
    "moment-reaction"() {
      const [m, f] = [term(moment, r.m_0), term(reaction, r.r_0)];
      const text = `${m.text} + ${r.epsilon === 2 ? `(${f.text})²` : f.text}`;
      return { text, value: m.value + f.value ** Number(r.epsilon) };
    },
    shear: () => term(shear, r.v_w),
    "moment-shear"() {
      const [m, v] = [term(moment, r.m_c), term(shear, r.v_w)];
      if (r.mv_limit) {
        return {
          text: `(${m.text} + ${v.text}) / ${comma(r.mv_limit)}`,
          value: (m.value + v.value) / r.mv_limit,
        };
      }
      if (v.value <= 0.5) return m;
      return { text: `${m.text} + (2 · ${v.text} − 1)²`, value: m.value + (2 * v.value - 1) ** 2 };
    },
    "pull-through": () =>
      term(
        [...effects.endReactions, ...effects.innerReactions][i],
        gauge.pullThrough,
        factors.gammaF,
      ),
    deflection() {
      const [bay, f, rigidity] = [
        effects.bays[i],
        effects.deflections[i],
        stiffness(factors, gauge, upward),
      ];
      return {
        text: `${figure(load)} · ${comma(f, 3)} / ${comma(rigidity, 1)} / (${
          figure(bay)
        } / ${ratio})`,
        value: load * f / rigidity / (bay / Number(ratio)),
      };
    },
  };
  return checks[check]();
}

/** Every check of a use, each at its worst place. @type {(data: DeckData, gauge: Gauge, use: Use) => Line[]} */
export const checkLines = ({ factors, checkNames }, gauge, use) =>
  Object.keys(sheetLoads(factors, gauge, use.sheet, use)).map((check) => {
    const all = places(use.sheet, check)
      .map((place, i) => ({ place, ...utilisation(factors, gauge, use, check, i) }));
    const tied = all.filter(({ value }) => all.every((other) => atMost(other.value, value)));
    const worst = tied.find(({ place }) => place === use.weakest.place) ?? tied[0];
    const name = `${checkNames[check]}, ${placeName(worst.place)}`;
    return { name, sum: worst.text, result: comma(roundUp(worst.value), 2) };
  });
