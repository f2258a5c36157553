// A finder's inputs, and how the address, a field, a choice or the line changes them.

import { UNSETTLED } from "../shared/reading.js";
import { POSITION_FIELDS } from "../site/placing.js";
import { SITE_FIELDS } from "../site/site.js";

/**
 * @import { Read } from "../line/findings.js"
 * @import { Values } from "../shared/reading.js"
 *
 * @typedef {{building: Values, isAnswered: boolean, isOwn: boolean}} Standing `isOwn` if the line
 *   has named a whole building.
 */

/** What belongs to one place, and so goes when the place is changed. */
export const OF_THE_PLACE = ["zone", "terrain", "altitude", "snow_zone", "lowland"];
/** What the next line takes over, unless it says something about one of `NAMING`. */
const OF_THE_BUILDING = [...SITE_FIELDS, "roof_length", "roof_width"];
const NAMING = ["place", "zone", "height"];
/** @type {Read} */
const NOTHING = { values: {}, questions: [], leftovers: [], offers: [] };

/** @type {(names: string[]) => Values} */
const blank = (names) => Object.fromEntries(names.map((name) => [name, ""]));

/** Whether a line is the previous one, edited. @type {(line: string, previous: string) => boolean} */
function continues(line, previous) {
  let [head, tail] = [0, 0];
  while (head < line.length && line[head] === previous[head]) head += 1;
  while (tail < line.length - head && line.at(-1 - tail) === previous.at(-1 - tail)) tail += 1;
  const isLike = 2 * (head + tail) > Math.max(line.length, previous.length);
  if (line.length === 1 && previous.length > 2) return false; // its first letter, typed over the old
  return line.startsWith(previous) || previous.startsWith(line) || isLike;
}

/** All that a line says about a field, to compare. @type {(read: Read, name: string) => string} */
const saidAbout = (read, name) =>
  JSON.stringify([read.values[name], read.questions.find((each) => each.field === name)]);

/**
 * Four layers, each over the one before: what stood there, the building of the line before, the
 * line, and changes made since.
 */
export class Inputs {
  /** @type {Values} */
  beneath = {};
  /** @type {Values} */
  kept = {};
  read = NOTHING;
  /** @type {Values} */
  byHand = {};
  line = "";
  /** Leftovers of the line that play no part, as the user said. @type {string[]} */
  dropped = [];
  /** The fields that were filled in for the present place. @type {string[]} */
  tied = [];
  /** How things stood before the user began to erase the line. @type {Standing | undefined} */
  erased;

  /** @param {Values} values */
  constructor(values = {}) {
    this.beneath = values;
    this.tied = values.place ? OF_THE_PLACE : [];
  }

  /** @returns {Values} */
  get values() {
    const asked = this.read.questions.map((question) => question.field);
    const said = { ...blank(asked), ...this.read.values };
    const elsewhere = "place" in said ? this.tied : "zone" in said ? ["place", "terrain"] : [];
    const kept = this.keepsBuilding ? this.kept : {};
    return { ...this.beneath, ...kept, ...blank(elsewhere), ...said, ...this.byHand };
  }

  /** Whether the line speaks of a building of its own, or may do so. */
  get namesBuilding() {
    const { values, questions, offers } = this.read;
    const fields = [...Object.keys(values), ...[...questions, ...offers].map(({ field }) => field)];
    return fields.some((field) => NAMING.includes(field));
  }

  get keepsBuilding() {
    return Object.values(this.kept).some(Boolean) && !this.namesBuilding;
  }

  get hasRead() {
    return this.read !== NOTHING;
  }

  /** What the line leaves open. There is no answer while there is any. */
  get doubts() {
    return {
      questions: this.read.questions.filter((question) => !this.byHand[question.field]),
      leftovers: this.read.leftovers.filter((word) => !this.dropped.includes(word)),
    };
  }

  /** A line about a strip, a roof deck or a wall gets no dome for an answer either. */
  get isDoubtful() {
    const { questions, leftovers } = this.doubts;
    return questions.length + leftovers.length > 0 || Boolean(this.read.lead);
  }

  /** The fields in which a change by hand contradicts the line. */
  get overruled() {
    const said = this.read.values;
    return Object.keys(said).filter((name) => name !== "place" && this.values[name] !== said[name]);
  }

  /** @param {Values} changes */
  set(changes) {
    const before = this.values;
    // The „Binnenland“ of zone 1 was never a choice.
    const implied = "zone" in changes && before.zone === "1" ? ["terrain"] : [];
    // Neither was the middle of the roof, which is what stands in the field at first.
    if (before.area === "H" && POSITION_FIELDS.some((name) => changes[name])) implied.push("area");
    const made = { ...blank(implied), ...changes };
    if (this.line) Object.assign(this.byHand, made);
    else this.putBeneath(made);
    if (before.place) this.tied = [...this.tied, ...OF_THE_PLACE.filter((name) => name in changes)];
  }

  /** @param {Values} values */
  putBeneath(values) {
    Object.assign(this.beneath, values);
    for (const name in values) if (name in this.kept) this.kept[name] = values[name];
  }

  /** Another place, typed or suggested. What was said of the old one goes. @param {string} place */
  setPlace(place) {
    const old = this.keepsBuilding ? this.kept.place : this.read.values.place;
    const fromLine = old && !("place" in this.byHand) ? OF_THE_PLACE : [];
    this.set({ ...blank([...this.tied, ...fromLine]), place });
    this.tied = [];
  }

  /** A building of which a word was not understood is not passed on. @type {(isAnswered: boolean) => Standing} */
  standing(isAnswered) {
    const { values, namesBuilding, doubts: { questions, leftovers } } = this;
    const valueOf = (/** @type {string} */ name) =>
      questions.some(({ field }) => field === name) ? UNSETTLED : values[name] ?? "";
    const names = namesBuilding && leftovers.length ? [] : OF_THE_BUILDING;
    return {
      building: Object.fromEntries(names.map((name) => [name, valueOf(name)])),
      isAnswered,
      isOwn: namesBuilding && Boolean(values.height && (values.place || values.zone)),
    };
  }

  /**
   * The inputs after a keystroke in the line. A new line is about another part, and keeps only the
   * building. What a half-erased line happens to say is never kept.
   * @type {(text: string, isAnswered: boolean) => Inputs}
   */
  typed(text, isAnswered) {
    const before = this.erased ?? this.standing(isAnswered);
    const isNew = this.line && text ? !continues(text, this.line) : before.isAnswered;
    const next = isNew ? new Inputs() : this;
    if (isNew || before.isOwn) next.kept = { ...before.building };
    next.erased = text && text.length < next.line.length ? before : undefined;
    next.line = text;
    return next;
  }

  /** A change by hand stays until the line says something new about its field. @param {Read} read */
  setRead(read) {
    const changed = (/** @type {string} */ name) =>
      saidAbout(read, name) !== saidAbout(this.read, name);
    for (const name of Object.keys(this.byHand)) {
      if (changed(name) || (changed("place") && OF_THE_PLACE.includes(name))) {
        delete this.byHand[name];
      } else if (!this.line) {
        this.putBeneath({ [name]: this.byHand[name] });
        delete this.byHand[name];
      }
    }
    this.read = read;
  }
}
