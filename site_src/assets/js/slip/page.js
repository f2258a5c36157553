// The slip's page: keeps its two fields, the address and the slip in step.

import { usualFlange } from "../design/kerb.js";
import { addressOf, readAddress } from "../finder/address.js";
import { byId, control, html, p, setMarks, show, status } from "../shared/dom.js";
import { readLink } from "../shared/links.js";
import { LABELS, Reading } from "../shared/reading.js";
import { share } from "../shared/share.js";
import { distinct, messageOf, sizeIn, sizeLabel } from "../shared/values.js";
import { loadData } from "./data.js";
import { GERMAN, isStrip, readSlip } from "./read.js";
import { slipView } from "./view.js";

/**
 * @import { Child } from "../shared/dom.js"
 * @import { Inputs } from "../shared/links.js"
 * @import { Data } from "./data.js"
 * @import { Slip } from "./read.js"
 */

const box = byId("slip");
const { values: given, fault } = readLink(location);
const { flange: _flange, lang: _lang, kind, ...forFinder } = given;
const finder = addressOf(isStrip(kind) ? "lichtbaender/" : "", forFinder);
let turn = 0;

/** @type {(marks: Inputs, content: Child) => void} */
function showSlip(marks, content) {
  setMarks(box, marks);
  show(box, content);
  for (const id of ["print", "share"]) control(id).disabled = !marks.status;
  byId("spoken").textContent = box.querySelector(".count, .status")?.textContent ?? "";
}

/** @param {string[]} reasons */
function refuse(reasons) {
  showSlip({}, [
    status("error", "× Kein Montagezettel", reasons.join(" ")),
    p(html("a", { class: "button", href: finder }, "Im Finder ergänzen oder ändern")),
  ]);
}

/** @param {Reading} reading */
function reasonsOf({ errors, missing, questions }) {
  const asked = questions.map(({ field }) => field);
  const lacking = distinct(missing).filter((field) => !asked.includes(field));
  return [
    ...Object.values(errors),
    ...questions.map(({ text }) => `Noch offen: ${text}`),
    ...lacking.length ? [`Es fehlt noch: ${lacking.map((name) => LABELS[name]).join(", ")}.`] : [],
  ];
}

/** @type {(data: Data, values: Inputs) => Promise<void>} */
async function render(data, values) {
  const own = ++turn;
  const reading = new Reading(values);
  const slip = await readSlip(data, reading);
  if (own !== turn) return;
  for (const id of ["flange", "lang"]) {
    control(id).setAttribute("aria-invalid", String(id in reading.errors));
  }
  const { flange, lang } = values;
  history.replaceState(null, "", addressOf("zettel/", slip?.inputs ?? { ...given, flange, lang }));
  if (!slip) return refuse(reasonsOf(reading));
  const { count, spacing } = slip.pattern;
  showSlip({ count, spacing, ...attributesOf(slip) }, slipView(data, slip));
}

/** A dome's marks are given to the millimetre here, as programs know them. @param {Slip} slip */
function attributesOf(slip) {
  if (slip.kind === "strip") return { status: slip.answer.banner.status };
  const { answer: { lead: { status } }, marks } = slip;
  return "rim" in marks
    ? { status, chord: marks.chord }
    : { status, marksShort: marks.short.join(), marksLong: marks.long.join() };
}

/** @param {unknown} error */
const fail = (error) => refuse([messageOf(error)]);

async function start() {
  if (fault) return refuse([fault]);
  const [data, { values }] = await Promise.all([loadData(), readAddress()]);
  const languages = Object.entries(data.slip.phrases).map(([value, { language }]) =>
    html("option", { value }, value === GERMAN ? language : `+ ${language}`)
  );
  show(byId("lang"), languages);
  control("lang").value = values.lang?.trim().toLowerCase() || GERMAN;
  control("flange").value = values.flange ?? "";
  const size = sizeIn(values.size ?? "");
  if (size) control("flange").placeholder = sizeLabel(usualFlange(data.kerb, size));
  byId("options").addEventListener("input", ({ target }) => {
    const { id, value } = /** @type {HTMLInputElement} */ (target);
    values[id] = value;
    render(data, { ...values }).catch(fail);
  });
  control("flange").closest("label")?.toggleAttribute("hidden", isStrip(kind));
  byId("options").hidden = !size && !isStrip(kind);
  await render(data, { ...values });
}

byId("back").setAttribute("href", finder);
byId("print").addEventListener("click", () => print());
byId("share").addEventListener("click", async () => {
  const lines = [...box.querySelectorAll(".slip-head :is(p, h2)")].map((each) => each.textContent);
  show(byId("share"), await share([...lines, location.href].join("\n")) ?? "Teilen");
});
start().catch(fail);
