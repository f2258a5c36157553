// A finder's inputs, and how the address, a field, a choice or the line changes them.

/**
 * @import { Read } from "../line/findings.js"
 * @import { Values } from "../shared/reading.js"
 */

/** What belongs to one place, and so goes when the place is changed. */
const OF_THE_PLACE = ["zone", "terrain", "altitude", "snow_zone", "lowland"];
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
  return line.startsWith(previous) || previous.startsWith(line) || isLike;
}

/** All that a line says about a field, to compare. @type {(read: Read, name: string) => string} */
const saidAbout = (read, name) =>
  JSON.stringify([read.values[name], read.questions.find((each) => each.field === name)]);

/** Three layers, each over the one before: what stood there, the line, and changes made since. */
export class Inputs {
  /** @type {Values} */
  beneath = {};
  read = NOTHING;
  /** @type {Values} */
  byHand = {};
  line = "";
  /** Leftovers of the line that play no part, as the user said. @type {string[]} */
  dropped = [];
  /** The fields that were filled in for the present place. @type {string[]} */
  tied = [];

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
    return { ...this.beneath, ...blank(elsewhere), ...said, ...this.byHand };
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
    Object.assign(this.line ? this.byHand : this.beneath, blank(implied), changes);
    if (before.place) this.tied = [...this.tied, ...OF_THE_PLACE.filter((name) => name in changes)];
  }

  /** Another place, typed or suggested. What was said of the old one goes. @param {string} place */
  setPlace(place) {
    const fromLine = this.read.values.place && !("place" in this.byHand) ? OF_THE_PLACE : [];
    this.set({ ...blank([...this.tied, ...fromLine]), place });
    this.tied = [];
  }

  /** Whether this text starts a new job. @type {(text: string, isAnswered: boolean) => boolean} */
  startsAnew(text, isAnswered) {
    return this.line ? !continues(text, this.line) : isAnswered;
  }

  /** A change by hand stays until the line says something new about its field. @param {Read} read */
  setRead(read) {
    const changed = (/** @type {string} */ name) =>
      saidAbout(read, name) !== saidAbout(this.read, name);
    for (const name of Object.keys(this.byHand)) {
      if (changed(name) || (changed("place") && OF_THE_PLACE.includes(name))) {
        delete this.byHand[name];
      } else if (!this.line) {
        this.beneath[name] = this.byHand[name];
        delete this.byHand[name];
      }
    }
    this.read = read;
  }
}
