// The strip finder: screws, spacing, and the force that each screw must hold.

import { addressOf } from "../finder/address.js";
import { adviceView, positionNote } from "../finder/advice.js";
import { startFinder } from "../finder/frame.js";
import {
  assumed,
  caseNote,
  derivation,
  headline,
  link,
  remarks,
  shareButton,
  siteConditions,
  verdict,
} from "../finder/parts.js";
import { jobForm } from "../jobs/offer.js";
import { button, folded, html, labelled, list, note, p, status, strong } from "../shared/dom.js";
import { fittingRules, kN, sides } from "../shared/figures.js";
import { comma } from "../shared/values.js";
import { placingInputs } from "../site/placing.js";
import { siteInputs } from "../site/site.js";
import { lookUpStrip, OTHER_SUPPORT, stripInputs, stripLabel } from "../strips/lookup.js";

/**
 * @import { Page } from "../finder/frame.js"
 * @import { Child } from "../shared/dom.js"
 * @import { StripAnswer, StripData } from "../strips/lookup.js"
 */

/** @param {StripData} data */
const closest = (data) => Math.min(...data.kerb.spacings);

/** @type {(data: StripData, answer: StripAnswer, page: Page) => Child} */
function view(data, answer, page) {
  const { site, area, pattern, force, resistance } = answer;
  const screw = answer.fastener?.name ?? answer.ownFastener;
  const slip = addressOf("zettel/", { kind: "strip", ...stripInputs(answer) });
  return html(
    "div",
    { class: "lead" },
    verdict(
      answer.banner,
      pattern && [
        headline(`${pattern.count} Schrauben`, "Abstand höchstens", `${pattern.spacing} mm`),
        p(sides(pattern)),
        p(`Jede muss laut Zulassung ${kN(force)} halten.`),
        screw && p(screw),
      ],
    ),
    remarks(
      positionNote(data.site, answer),
      !pattern && adviceView(
        answer,
        `Auch bei ${closest(data)} mm Abstand sind ${kN(force)} je Schraube nötig`,
        page,
      ),
      answer.length <= data.largestDome && domeSizeNote(answer),
      pattern && note(data.kerb.seat),
    ),
    assumed(data.site, site, area),
    pattern && fasteners(data, answer, page),
    pattern && jobForm(data.kerb, { kind: "strip", ...stripInputs(answer) }, answer, page),
    html(
      "p",
      { class: "actions" },
      pattern && html("a", { class: "button", href: slip }, "Montagezettel"),
      shareButton(page),
    ),
    caseNote(
      data.site,
      site,
      page,
      `Lichtband ${stripLabel(answer)}`,
      resistance ? `Tragfähigkeit ${comma(resistance)} kN` : "",
    ),
  );
}

/**
 * Offers the dome finder. A strip's force has no limit, so it may pass where a dome would fail.
 * @param {StripAnswer} answer
 */
function domeSizeNote(answer) {
  const size = `${answer.width}x${answer.length}m`;
  const href = addressOf("", { ...siteInputs(answer.site), size, ...placingInputs(answer) });
  return status(
    "predesign",
    "△ Das ist die Größe einer Lichtkuppel",
    "Für Kuppeln gilt eine strengere Grenze. ",
    html("a", { href }, "Als Lichtkuppel rechnen"),
  );
}

/** @type {(data: StripData, answer: StripAnswer, page: Page) => Child} */
function details(data, answer, page) {
  const { site, area, pattern } = answer;
  const edges = addressOf("dachbereiche/", { height: site.height, back: page.address });
  const hasTable = site.wind.slug && area === "H" && site.building === "closed";
  return [
    note(`Nicht geprüft: das Lichtband und das Dach. ${data.text.unchecked} ${data.text.required}`),
    pattern && folded(
      "Montage und Bedingungen",
      list([
        ...fittingRules(data.kerb, [pattern]),
        ...siteConditions(data.site, site, area),
        ...data.kerb.conditions.slice(1),
      ]),
    ),
    derivation(steps(data, answer, pattern?.spacing ?? closest(data))),
    html(
      "div",
      { class: "choices" },
      hasTable && link("Tabelle", `lichtbaender/${site.wind.slug}/`, "alle Breiten"),
      link("Randstreifen", edges, "berechnen"),
    ),
  ];
}

/**
 * Offers the fasteners of Anlage 4. A shot fixing is listed, but cannot be chosen.
 * @type {(data: StripData, answer: StripAnswer, page: Page) => Child}
 */
function fasteners(data, { support, fastener }, page) {
  if (!support) {
    return html("p", { class: "screen" }, strong("Für die passende Schraube das Auflager wählen."));
  }
  if (support === OTHER_SUPPORT) {
    return note(
      "Für dieses Auflager nennt die Richtlinie keine Schraube. Die eigene muss dafür zugelassen sein.",
    );
  }
  const listed = data.fasteners.filter((each) => each.support === support);
  const shots = listed.filter((each) => each.shot)
    .map(({ name, limit, origin }) => `${name} (${[limit, origin].filter(Boolean).join(", ")})`);
  const choices = listed.filter((each) => !each.shot).map((each) =>
    button(
      labelled(
        `${each === fastener ? "✓ " : ""}${each.name}`,
        [each.limit, each.origin].filter(Boolean).join(" · "),
      ),
      () => page.choose({ label: "", set: { fastener: each.name } }),
      { "aria-pressed": String(each === fastener) },
    )
  );
  return [
    html("div", {
      role: "group",
      "aria-label": "Schraube wählen",
      class: "choices stacked options",
    }, choices),
    shots.length && folded("Schussbefestiger", list(shots), p(data.text.shot)),
  ];
}

/** @type {(data: StripData, answer: StripAnswer, spacing: number) => Child[]} */
function steps(data, { site, area, listed, pattern, force, resistance }, spacing) {
  const inside = data.site.inside[site.building];
  const cpe = comma(listed.cpe[area], 3);
  const [q, width] = [comma(site.wind.q, 2), comma(listed.width, 1)];
  return [
    `Staudruck q = ${q} kN/m². Breite aufgerundet B = ${width} m. ` +
    `Sogbeiwert für B · 1 m im Bereich ${area}: ${cpe}.` +
    (inside ? ` Dazu der Innendruck: ${comma(inside)}.` : ""),
    `F = γQ · q · c · B/2 · e2 = ${comma(data.kerb.gamma)} · ${q} · ` +
    `${inside ? `(${cpe} + ${comma(inside)})` : cpe} · ${width}/2 · ${comma(spacing / 1000)}, ` +
    `aufgerundet ${kN(force)}.`,
    pattern && resistance && `${spacing} mm ist der weiteste Abstand, den die Schraube hält.`,
    pattern && `Mit ${data.kerb.flange} mm Flansch: n = 2 · (${pattern.short} + ${pattern.long}) ` +
      `= ${pattern.count} Schrauben.`,
  ];
}

startFinder({
  file: "strip",
  lookUp: lookUpStrip,
  inputs: stripInputs,
  marks: ({ banner, pattern }) => (
    { status: banner.status, count: pattern?.count, spacing: pattern?.spacing }
  ),
  hidden: (reading) =>
    reading.shown.support === OTHER_SUPPORT || reading.text("own_fastener") ? [] : ["own_fastener"],
  view,
  details,
});
