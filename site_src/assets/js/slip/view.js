// A work slip, in the order of the work: what, where, with what, how, and who did it.

import { addressOf } from "../finder/address.js";
import { html } from "../shared/dom.js";
import { domeContent } from "./dome.js";
import { block, building, closing, rules, verdict } from "./parts.js";
import { bilingual } from "./phrases.js";
import { qrCode } from "./qr.js";
import { stripContent } from "./strip.js";

/**
 * @import { Child } from "../shared/dom.js"
 * @import { Data } from "./data.js"
 * @import { Slip } from "./read.js"
 */

/** The type on paper, in pt. */
const [SMALLEST, LARGEST] = [8, 10.5];
/** This many characters fit one page in the largest type, in a font as wide as DejaVu Sans. */
const ROOM = 1950;

/** A text's area grows with the square of its type's size. @param {number} characters */
function typeSize(characters) {
  const fitting = Math.floor(10 * LARGEST * Math.sqrt(ROOM / characters)) / 10;
  return Math.min(Math.max(fitting, SMALLEST), LARGEST);
}

/**
 * The content of an element of class `slip`. `job` says which parts it is for. With up to about
 * 300 characters there, it prints on one page.
 * @type {(data: Data, slip: Slip, job?: string) => Child}
 */
export function slipView(data, slip, job) {
  const both = bilingual(data.slip, slip.lang);
  const content = slip.kind === "strip"
    ? stripContent(data, slip, both)
    : domeContent(data, slip, both);
  const sheet = block(
    content.isCrowded ? "slip-sheet crowded" : "slip-sheet",
    block(
      "slip-head",
      html("p", { class: "subject run-in" }, both("title"), job && ` · ${job}`),
      html("h2", {}, content.title),
      verdict(both, content.banner, slip.pattern),
    ),
    building(both, slip),
    content.work,
    rules(data, both, content.drill),
    closing(data, both, content, slip.lang),
    qrCode(data.slip.qr, addressOf("zettel/", slip.inputs), "QR-Code zu diesem Zettel"),
  );
  const type = typeSize(String(sheet.textContent).length);
  sheet.style.setProperty("--type", `${type}pt`);
  sheet.classList.toggle("full", type === SMALLEST);
  return sheet;
}
