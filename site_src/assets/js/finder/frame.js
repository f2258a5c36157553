// The frame of every finder: keeps the fields, the line, the address and the answer in step.

import { load } from "../shared/data.js";
import { byId, control, html, own, setMarks, show, update } from "../shared/dom.js";
import { Reading } from "../shared/reading.js";
import { messageOf } from "../shared/values.js";
import { closeSuggestions, startPlaceField } from "../site/place-field.js";
import { addressOf, readAddress, settleAddress, writeAddress } from "./address.js";
import { prompt, refusal } from "./brief.js";
import { focusNext, holding, showFields } from "./fields.js";
import { Inputs } from "./inputs.js";
import { question, understood, whatIsWanting } from "./questions.js";
import { carrySite } from "./tabs.js";

/**
 * @import { Read } from "../line/findings.js"
 * @import { Child } from "../shared/dom.js"
 * @import { Inputs as Public, Link } from "../shared/links.js"
 * @import { Choice, Values } from "../shared/reading.js"
 * @import { SiteData } from "../site/types.js"
 *
 * @typedef {object} Page What a view may use.
 * @property {Values} values
 * @property {(choice: Choice) => void} choose
 * @property {string} address Of this answer.
 */

/**
 * What a finder gives the frame. Its fields are those in its page's form.
 * @template Data, Answer
 * @typedef {object} Finder
 * @property {string} file Its data.
 * @property {(data: Data, reading: Reading) => Promise<Answer | undefined>} lookUp
 * @property {(answer: Answer) => Public} inputs As they go into the address.
 * @property {(answer: Answer) => Public} marks The `data-` attributes of `#answer`.
 * @property {(data: Data, answer: Answer, page: Page) => Child} view
 * @property {(data: Data, answer: Answer, page: Page) => Child} [details] What follows the view.
 * @property {(reading: Reading) => string[]} [hidden] The fields that play no part just now.
 * @property {(data: Data, text: string) => Promise<Read>} [readLine]
 * @property {boolean} [needsSnow]
 */

// A file from the phone's cache is there sooner. A notice would only flash, and cost two layouts.
const CACHE_READ_MS = 100;

/** A line to read ahead of time. It names a place only if the places are already cached. */
const warmUpLine = () =>
  `${navigator.serviceWorker?.controller ? "Bad Tölz" : "WZ 2"} 8 m 120x150 Blech 0,75`;

/**
 * @template {{site: SiteData}} Data
 * @template Answer
 */
class Frame {
  inputs = new Inputs();
  controls = [...byId("inputs").querySelectorAll("[name]")].map(({ id }) => control(id));
  box = byId("answer");
  head = html("div", { class: "head" });
  rest = html("div", { class: "rest" });
  turn = 0;
  /** The field that was changed last, unless the line or a choice came after it. @type {Element | undefined} */
  touched;
  /** What is wrong with the link that was opened. It stands until the user enters something. */
  fault = "";

  /** @param {Finder<Data, Answer>} finder @param {Data} data */
  constructor(finder, data) {
    this.finder = finder;
    this.data = data;
  }

  /** @param {Link} address */
  open({ values: { line = "", ...values }, fault }) {
    this.fault = fault;
    const known = this.controls.filter(({ id }) => values[id]).map(({ id }) => [id, values[id]]);
    this.inputs = new Inputs(Object.fromEntries(known));
    if (this.finder.readLine) this.inputs.line = line;
  }

  /** @param {{id: string, value: string}} field */
  enter({ id, value }) {
    this.fault = "";
    if (id === "query") this.inputs = this.inputs.typed(value, "status" in this.box.dataset);
    else if (id === "place") this.inputs.setPlace(value);
    else this.inputs.set({ [id]: value });
  }

  /** @param {Choice} choice */
  choose = async ({ set = {}, drops = [], line }) => {
    if (Object.keys(set).length) this.fault = "";
    this.inputs.set(set);
    this.inputs.dropped.push(...drops);
    if (line) this.inputs.line = line;
    this.touched = undefined;
    closeSuggestions();
    await this.render({ finished: true });
    focusNext();
  };

  /** Looks up the answer and draws it. During a download, a notice replaces the old answer. */
  async render({ finished = false, record = true } = {}) {
    const turn = ++this.turn;
    const loading = prompt("Der Finder lädt …");
    const showLoading = () => turn === this.turn && this.showAnswer({}, loading);
    const waiting = setTimeout(showLoading, CACHE_READ_MS);
    const { inputs, finder, data } = this;
    try {
      const { line } = inputs;
      if (finder.readLine && control("query").value !== line) control("query").value = line;
      const read = finder.readLine && (line || inputs.hasRead) &&
        await finder.readLine(data, line);
      if (turn !== this.turn) return;
      if (read) inputs.setRead(read);
      const reading = new Reading(inputs.values);
      const found = await finder.lookUp(data, reading);
      if (turn !== this.turn) return;
      const doubtful = inputs.isDoubtful;
      const answer = doubtful || this.fault ? undefined : found;
      const state = answer
        ? finder.inputs(answer)
        : { ...inputs.values, line: doubtful ? line : "" };
      if (record && !this.fault) writeAddress(state);
      if (answer && finished) settleAddress();
      holding(this.touched, () => this.draw(reading, answer, addressOf(location.pathname, state)));
      if (answer) document.dispatchEvent(new Event("finder-answer"));
    } catch (error) {
      if (turn === this.turn) {
        this.showAnswer({}, refusal("× Keine Daten", loadFailure(error)));
      }
    } finally {
      clearTimeout(waiting);
    }
  }

  /** @type {(reading: Reading, answer: Answer | undefined, address: string) => void} */
  draw(reading, answer, address) {
    const { inputs, finder, data, choose } = this;
    const { values } = inputs;
    showFields(data.site, this.controls, reading, finder.hidden?.(reading) ?? []);
    if (finder.readLine) update(byId("understood"), understood(inputs, this.controls, choose));
    const asked = inputs.read.lead ? [] : reading.questions.slice(0, 1);
    update(byId("offers"), asked.map((each) => question(each, choose)));
    const page = { values, choose, address };
    this.showAnswer(
      answer ? finder.marks(answer) : {},
      answer ? finder.view(data, answer, page) : whatIsWanting(reading, inputs, this.fault),
      answer && finder.details?.(data, answer, page),
    );
    carrySite(data.site, inputs);
  }

  /** @type {(marks: Public, content: Child, details?: Child) => void} */
  showAnswer(marks, content, details) {
    const { box, head, rest } = this;
    if (document.documentElement.classList.contains("gone")) return; // see offline/gone.js
    setMarks(box, marks);
    if (!head.isConnected) show(box, head, rest);
    update(head, content);
    update(rest, details);
    box.classList.toggle("warns", Boolean(head.querySelector(".remarks .status")));
    const spoken = (box.querySelector(".verdict") ?? box).cloneNode(true);
    /** @type {Element} */ (spoken).querySelector(".pointer")?.remove();
    byId("spoken").textContent = spoken.textContent;
  }

  listen() {
    const form = byId("inputs");
    form.addEventListener("input", (event) => {
      const target = /** @type {HTMLInputElement} */ (event.target);
      const { inputType, data, isComposing } = /** @type {InputEvent} */ (event);
      const isChoice = target.tagName === "SELECT";
      const isPaste = inputType === "insertFromPaste" || (Number(data?.length) > 1 && !isComposing);
      this.enter(target);
      this.touched = target.id === "query" ? undefined : target;
      this.render({ finished: isChoice || isPaste });
    });
    document.getElementById("example")?.addEventListener("click", (event) => {
      this.enter({ id: "query", value: own(event).dataset.line ?? "" });
      this.choose({ label: "" });
    });
    // Nothing is drawn anew here, or the button that took the focus would vanish under the finger.
    form.addEventListener("change", () => this.box.dataset.status && settleAddress());
    form.addEventListener("keydown", (event) => {
      if (event.key !== "Enter" || !(event.target instanceof HTMLInputElement)) return;
      event.preventDefault();
      const isLine = event.target.id === "query";
      this.choose({ label: "" }).then(() => isLine && document.getElementById("lead")?.click());
    });
    // The line reader loads while the keyboard opens. A failure is reported when the user types.
    const prepare = () => this.finder.readLine?.(this.data, warmUpLine()).catch(() => {});
    if (document.activeElement?.id === "query") prepare();
    else document.getElementById("query")?.addEventListener("focus", prepare, { once: true });
    startPlaceField(({ set }) => {
      this.inputs.setPlace(set?.place ?? "");
      this.choose({ label: "" });
    });
    addEventListener("popstate", async () => {
      this.open(await readAddress(!this.finder.needsSnow));
      this.touched = undefined;
      this.render({ record: false });
    });
  }
}

/** @param {HTMLInputElement} field */
const isFilled = (field) =>
  field instanceof HTMLSelectElement ? field.selectedIndex > 0 : Boolean(field.value);

/** The message for an error. A failed `import()` throws a TypeError. @param {unknown} error */
const loadFailure = (error) =>
  error instanceof TypeError && /import|module/i.test(error.message)
    ? "Ein Teil des Finders ließ sich nicht laden. Bitte mit Empfang neu laden."
    : messageOf(error);

/**
 * @template {{site: SiteData}} Data
 * @template Answer
 * @param {Finder<Data, Answer>} finder
 */
export async function startFinder(finder) {
  try {
    const [data, address] = await Promise.all([load(finder.file), readAddress(!finder.needsSnow)]);
    const frame = new Frame(finder, data);
    frame.open(address);
    // What was typed while the page loaded counts, so nothing is awaited from here to `listen`.
    // A typed line discards the address's values, since the user has not seen them yet.
    const fields = [...byId("inputs").querySelectorAll("input, select")];
    const typed = fields.map(({ id }) => control(id)).filter(isFilled);
    if (typed.some(({ id }) => id === "query")) frame.inputs = new Inputs();
    for (const field of typed) frame.enter(field);
    frame.listen();
    await frame.render({ record: typed.length > 0 });
  } catch (error) {
    show(byId("answer"), refusal("× Keine Daten", loadFailure(error)));
  }
  document.dispatchEvent(new Event("finder-ready"));
}
