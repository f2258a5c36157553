// The wall's finder: the longest span near corners and elsewhere.

import { startFinder } from "../finder/frame.js";
import {
  assumed,
  bannerOf,
  caseNote,
  derivation,
  headline,
  link,
  remarks,
  shareButton,
  siteConditions,
  verdict,
} from "../finder/parts.js";
import { spansLabel } from "../profiles/questions.js";
import { lookUpWall, wallInputs } from "../profiles/wall.js";
import { folded, html, list, note, p, strong } from "../shared/dom.js";
import { kN } from "../shared/figures.js";
import { comma } from "../shared/values.js";

/**
 * @import { Page } from "../finder/frame.js"
 * @import { WallData } from "../profiles/types.js"
 * @import { Span, WallAnswer } from "../profiles/wall.js"
 * @import { Child } from "../shared/dom.js"
 */

/** @param {Span} span */
const metres = ({ length }) => `${comma(length, 2)} m`;

/** @type {(data: WallData, answer: WallAnswer, page: Page) => Child} */
function view(data, { site, profile, thickness, spans, corner, elsewhere }, page) {
  return html(
    "div",
    { class: "lead" },
    verdict(
      corner ? profile.banner : data.fails,
      corner && elsewhere && [
        headline(`Stützweite bis ${metres(corner)}`, "", ""),
        p("Das gilt an den Gebäudeecken, sonst bis ", strong(metres(elsewhere))),
        p(`Zug je Schraube ${kN(corner.force)}, sonst ${kN(elsewhere.force)}`),
      ],
    ),
    remarks(profile.gauges.find((each) => each.thickness === thickness)?.marks.map(bannerOf)),
    p(strong("Nur wenn das Gebäude nicht höher ist als seine kürzere Seite.")),
    assumed(data.site, site),
    html("p", { class: "actions" }, shareButton(page)),
    caseNote(
      data.site,
      site,
      page,
      `${profile.name}, ${comma(thickness, 2)} mm`,
      spansLabel(spans),
    ),
  );
}

/** @type {(data: WallData, answer: WallAnswer) => Child} */
function details(data, { site, profile }) {
  return [
    note(data.corners, " ", data.unchecked),
    folded(
      "Bedingungen",
      list([
        "In jeder Rippe befestigt. Keine exponierte Lage.",
        profile.bearings,
        ...siteConditions(data.site, site),
        ...profile.conditions,
      ]),
    ),
    derivation([
      `Staudruck q = ${comma(site.wind.q, 2)} kN/m².`,
      "Die Windtabelle nennt die größte Stützweite bei L/150 für Sog an der Ecke (A), Sog an der " +
      "übrigen Wand (B) und Druck (D). Es gilt die kleinere aus A und D, sonst aus B und D.",
      "Der Zug je Schraube ist der Bemessungswert aus dem Sog bei dieser Stützweite.",
    ]),
    html(
      "div",
      { class: "choices" },
      link("Windtabelle", `${profile.path}wind-wz${site.wind.zone}/`, `Windzone ${site.wind.zone}`),
      link(profile.name, profile.path, "alle Tabellen"),
    ),
  ];
}

startFinder({
  file: "wall",
  lookUp: lookUpWall,
  inputs: wallInputs,
  marks: ({ corner }) => (
    { status: corner ? "predesign" : "fails", length: corner?.length.toFixed(2) }
  ),
  view,
  details,
});
