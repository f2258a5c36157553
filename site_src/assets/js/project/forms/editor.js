// An open form for a building or an item. With each input it tries the change on a copy of the
// list, so that the plan shows what would come of it.

import { Inputs } from "../../finder/inputs.js";
import { question, understood } from "../../finder/questions.js";
import { isSame } from "../../jobs/format.js";
import { loadProjects } from "../../jobs/store.js";
import { button, html, status } from "../../shared/dom.js";
import { LABELS, Reading } from "../../shared/reading.js";
import { distinct, Invalid, messageOf } from "../../shared/values.js";
import { act, changeList, redraw, state } from "../state.js";
import { Fields } from "./fields.js";

/**
 * @import { Project } from "../../jobs/format.js"
 * @import { Read } from "../../line/findings.js"
 * @import { Child } from "../../shared/dom.js"
 * @import { Choice, Values } from "../../shared/reading.js"
 * @import { Data } from "../results.js"
 *
 * @typedef {object} Change
 * @property {(projects: Project[]) => string} apply It returns words of success.
 * @property {(before: Project, after: Project) => void} [check] It throws if the change is refused.
 *
 * @typedef {object} Form
 * @property {string} title
 * @property {string} verb On the button that stores it.
 * @property {number} project The indexes of what it changes. A new one has the next that is free.
 * @property {number} roof
 * @property {number} [item]
 * @property {Values} values At the start.
 * @property {(data: Data, reading: Reading) => Promise<Change | undefined>} read
 * @property {(data: Data, fields: Fields, editor: Editor) => Child} fields
 * @property {(data: Data, text: string) => Promise<Read>} [readLine]
 * @property {(changes: Values, reading: Reading) => Values} [adjust] What else changes with a field.
 * @property {() => void} [afterwards] Once it is stored.
 */

/** The fields that no finder has, or that read otherwise here. @type {Values} */
const NAMES = {
  x: "Mitte von links",
  y: "Mitte von oben",
  pitch_x: "Achsmaß in der Reihe",
  pitch_y: "Achsmaß der Reihen",
};

export class Editor {
  reading = new Reading({});
  /** The list as it would be. @type {Project[] | undefined} */
  draft;
  /** Why the change is refused, although every field can be read. */
  refusal = "";
  /** Until the user tries to store it, a half-typed value is no error. */
  wasTried = false;
  isSubmitted = false;

  /** @param {Form} form */
  constructor(form) {
    this.form = form;
    this.inputs = new Inputs(form.values);
    this.original = state.shown[form.project];
  }

  /** Reads the fields. If the form was submitted and all is well, it stores the change. @param {Data} data */
  async evaluate(data) {
    const { form, inputs, isSubmitted } = this;
    this.isSubmitted = false;
    if (form.readLine && (inputs.line || inputs.hasRead)) {
      inputs.setRead(await form.readLine(data, inputs.line));
    }
    this.reading = new Reading(inputs.values);
    const change = await form.read(data, this.reading);
    [this.draft, this.refusal] = [undefined, ""];
    if (change && this.reading.isComplete && !inputs.isDoubtful) this.tryOut(change);
    if (!isSubmitted) return;
    this.wasTried = true;
    if (change && this.draft && !this.refusal) await act(() => this.store(change));
    else state.focus = "#editor :is(.asks button, [aria-invalid], [data-missing]), #editor-faults";
  }

  /** @param {Change} change */
  tryOut(change) {
    try {
      const projects = loadProjects();
      this.applyTo(projects, change);
      this.draft = projects;
      change.check?.(this.original, projects[this.form.project]);
    } catch (error) {
      this.refusal = messageOf(error);
    }
  }

  /** @type {(projects: Project[], change: Change) => string} */
  applyTo(projects, change) {
    if (!this.original) this.form.project = projects.length; // another tab may have added one
    if (isSame(projects[this.form.project], this.original)) return change.apply(projects);
    throw new Invalid(
      "Das Projekt wurde inzwischen anderswo geändert. Bitte abbrechen und neu öffnen.",
    );
  }

  /** @param {Change} change */
  store(change) {
    let words = "";
    changeList((projects) => (words = this.applyTo(projects, change)));
    this.close();
    this.form.afterwards?.();
    return words;
  }

  close() {
    const { project, roof } = this.form;
    Object.assign(state, {
      editor: undefined,
      current: project,
      focus: `[data-key="${project}.${roof}"], h1`,
    });
  }

  /** @param {Values} changes */
  set(changes) {
    const { place, ...others } = { ...this.form.adjust?.(changes, this.reading), ...changes };
    if (place !== undefined) this.inputs.setPlace(place);
    this.inputs.set(others);
    redraw();
  }

  /** @param {Choice} choice */
  choose = ({ set = {}, drops = [], line }) => {
    this.inputs.dropped.push(...drops);
    if (line) this.inputs.line = line;
    this.set(set);
  };

  /** @param {Event} event */
  enter = ({ target }) => {
    const { id, value } = /** @type {HTMLInputElement} */ (target);
    if (id === "query") this.inputs.line = value;
    this.set(id === "query" ? {} : { [id]: value });
  };

  /** Enter goes on to the next field that is still wanted. After the last, it submits. @param {KeyboardEvent} event */
  goOn = (event) => {
    const { key, target } = event;
    if (key !== "Enter" || !(target instanceof HTMLInputElement) || target.id === "query") return;
    const all = /** @type {HTMLInputElement[]} */ ([...target.form?.elements ?? []]);
    const next = all.slice(all.indexOf(target) + 1)
      .find((field) =>
        !field.value && field.offsetParent && field.matches("[data-missing], [data-wanted]")
      );
    if (next) event.preventDefault();
    next?.focus();
  };

  /** @param {Event} event */
  submit = (event) => {
    event.preventDefault();
    this.isSubmitted = true;
    redraw();
  };

  faults() {
    const { errors, missing } = this.reading;
    const lacking = distinct(missing).map((field) => NAMES[field] ?? LABELS[field]).join(", ");
    const said = Object.entries(errors).filter(([field]) =>
      this.wasTried || field !== document.activeElement?.id
    );
    return [
      [...said.map(([, words]) => words), this.refusal].map((words) =>
        words && status("error", "", `× ${words}`)
      ),
      this.wasTried && lacking && html("p", { class: "prompt" }, `Es fehlt noch: ${lacking}.`),
    ];
  }

  /** @param {Data} data */
  view(data) {
    const { form, inputs, reading, choose } = this;
    const fields = new Fields(reading, { ...inputs.values, query: inputs.line });
    const own = html("div", {}, form.fields(data, fields, this));
    const cancel = () => act(() => this.close());
    return html(
      "form",
      {
        id: "editor",
        autocomplete: "off",
        novalidate: "",
        "aria-label": form.title,
        oninput: this.enter,
        onkeydown: this.goOn,
        onsubmit: this.submit,
      },
      form.readLine && [
        html(
          "div",
          { class: "fields" },
          fields.text("query", "In einer Zeile", {
            whole: true,
            maxlength: false,
            placeholder: "z. B. 8 Kuppeln 120x150 Trapez 0,75",
          }),
        ),
        html(
          "div",
          { id: "understood", "aria-live": "polite" },
          understood(inputs, [...own.querySelectorAll("select")], choose),
        ),
      ],
      own,
      html(
        "div",
        { id: "editor-faults", tabindex: -1, "aria-live": "polite" },
        reading.questions.slice(0, 1).map((each) => question(each, choose)),
        this.faults(),
      ),
      html(
        "p",
        { class: "actions" },
        html("button", { id: "editor-store", class: "button primary" }, form.verb),
        (this.original || state.shown.length > 0) && button("Abbrechen", cancel),
      ),
    );
  }
}

/** @type {(form: Form, focus: string) => void} */
export function openEditor(form, focus) {
  // So that Back leaves the form, and not the page.
  if (state.shown.length && !history.state?.isForm) history.pushState({ isForm: true }, "");
  Object.assign(state, {
    editor: new Editor(form),
    selected: undefined,
    passing: undefined,
    focus,
  });
}
