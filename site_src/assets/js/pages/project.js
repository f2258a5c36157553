// The project page: draws the state after each change, and prints.

import { exportJobs, keepingNote } from "../jobs/backup.js";
import { FRAGMENT } from "../jobs/packing.js";
import { KEY, loadProjects, rememberedArticles, storeText } from "../jobs/store.js";
import { isSecondTap } from "../jobs/taps.js";
import { editBuilding } from "../project/forms/building.js";
import { watchPlans } from "../project/gestures.js";
import { gestureHandlers, withDrag } from "../project/moving.js";
import { orderOf } from "../project/order.js";
import { papersOf } from "../project/papers/papers.js";
import { linkTo } from "../project/passing.js";
import { loadAll } from "../project/results.js";
import { solve } from "../project/solve.js";
import { act, canUndo, choosePrinting, state, undo } from "../project/state.js";
import { importFile, openLink, takingView } from "../project/taking.js";
import { editorView, projectView } from "../project/view.js";
import { button, byId, control, html, p, show, status, update } from "../shared/dom.js";
import { messageOf } from "../shared/values.js";

/**
 * @import { Project } from "../jobs/format.js"
 * @import { Data } from "../project/results.js"
 * @import { Child } from "../shared/dom.js"
 */

class ProjectPage {
  drawn = Promise.resolve();
  isWaiting = false;
  /** Why the link in the address cannot be opened. */
  linkFault = "";

  /** @param {Data} data */
  constructor(data) {
    this.data = data;
  }

  /** A link's project is shown as it was sent, without this device's articles. @param {Project} project */
  async solved(project) {
    const solved = await solve(this.data, project);
    return { solved, order: orderOf(solved, state.linked ? {} : rememberedArticles()) };
  }

  /** @returns {Promise<Child>} */
  async content() {
    if (this.linkFault) {
      const own = html("a", { class: "button", href: location.pathname }, "Zu meinen Projekten");
      return [status("error", "× Der Link lässt sich nicht öffnen", this.linkFault), p(own)];
    }
    await state.editor?.evaluate(this.data);
    try {
      state.shown = state.linked ? [state.linked] : loadProjects();
    } catch (error) {
      return unreadable(messageOf(error));
    }
    if (!state.shown.length && !state.editor) {
      const { focus } = state;
      editBuilding(0, 0);
      if (state.message) state.focus = focus; // after deleting, no keyboard covers the undo
    }
    if (state.editor) return editorView(this.data, state.editor);
    const views = await Promise.all(state.shown.map(async (project, index) => {
      const { solved, order } = await this.solved(withDrag(project, index));
      return projectView(this.data, solved, index, order, this.print);
    }));
    const start = button("Neues Projekt", () => act(() => editBuilding(state.shown.length, 0)));
    return [
      html("div", {}, takingView()),
      html("div", {}, views.reverse()),
      !state.linked && html("p", { class: "actions" }, start),
    ];
  }

  /** One drawing after the other, and one for all changes that were made meanwhile. */
  render = () => {
    if (this.isWaiting) return this.drawn;
    this.isWaiting = true;
    const draw = async () => {
      this.isWaiting = false;
      const content = await this.content().catch((error) =>
        status("error", "× Keine Daten", messageOf(error))
      );
      if (this.isWaiting) return; // it is out of date, and would overwrite what is being typed
      update(byId("jobs"), content);
      update(byId("message"), messageView());
      byId("keeping-box").hidden = Boolean(state.linked || (state.editor && state.shown.length));
      update(byId("keeping"), keepingNote());
      if (state.printing === undefined) show(byId("papers"));
      moveFocus();
    };
    return this.drawn = this.drawn.then(draw, draw);
  };

  /** Packing the link takes a task of its own, which the browser's own menu does not wait for. @param {boolean} withLink */
  async drawPapers(withLink) {
    const project = state.shown[state.printing ?? -1];
    if (!project) return choosePrinting(undefined);
    const { solved, order } = await this.solved(project);
    const link = withLink ? await linkTo(project, order).catch(() => undefined) : undefined;
    show(byId("papers"), await papersOf(this.data, solved, order, link));
  }

  /** @param {number} index */
  print = async (index) => {
    choosePrinting(index);
    await this.drawPapers(true);
    print();
  };

  async openAddress() {
    [state.linked, this.linkFault] = [undefined, ""];
    try {
      if (location.hash.startsWith(FRAGMENT.slice(0, -1))) await openLink(this.data, location.hash);
    } catch (error) {
      this.linkFault = messageOf(error);
    }
    await this.render();
  }

  listen() {
    document.addEventListener("project-changed", this.render);
    watchPlans(byId("jobs"), gestureHandlers(this.data));
    byId("import").addEventListener("change", async () => {
      const [file] = control("import").files ?? [];
      if (file) await act(() => importFile(this.data, file));
      control("import").value = "";
    });
    addEventListener("hashchange", () => {
      choosePrinting(undefined);
      this.openAddress();
    });
    addEventListener("storage", ({ key }) => {
      if (key !== KEY || state.linked) return;
      Object.assign(state, { selected: undefined, passing: undefined });
      choosePrinting(undefined);
      this.render();
    });
    addEventListener("popstate", () => state.editor && act(() => state.editor?.close()));
    addEventListener("pageshow", (event) => event.persisted && this.render());
    addEventListener("beforeprint", () => {
      if (state.printing !== undefined) return;
      choosePrinting(state.current ?? state.shown.length - 1);
      this.drawPapers(false);
    });
  }
}

/** Only a list that cannot be read may be discarded. @param {string} why */
function unreadable(why) {
  const discard = () =>
    confirm("Die gespeicherte Liste endgültig verwerfen?") && act(() => storeText(null));
  return [
    status(
      "error",
      "× Die gespeicherte Liste ist nicht lesbar",
      `${why} Sie lässt sich unten als Datei sichern.`,
    ),
    button("Liste verwerfen", discard),
  ];
}

function messageView() {
  const { message } = state;
  if (!message?.text) return;
  if (message.isError) return status("error", "× Nichts geändert", message.text);
  return [
    status("guideline", `✓ ${message.text}`),
    canUndo() && button("Rückgängig", () => act(undo)),
  ];
}

/** To the first of the selectors that finds something. */
function moveFocus() {
  const selectors = state.focus?.split(/, (?![^(]*\))/) ?? [];
  state.focus = undefined;
  const target = selectors.map((each) => document.querySelector(each)).find(Boolean);
  if (!(target instanceof HTMLElement)) return;
  target.closest("details")?.setAttribute("open", "");
  if (target.dataset.key) target.scrollIntoView();
  target.focus();
  if (target instanceof HTMLInputElement) target.select();
}

async function start() {
  const page = new ProjectPage(await loadAll());
  page.listen();
  await page.openAddress();
  await page.drawPapers(true);
}

byId("export").addEventListener("click", () => isSecondTap("export") || act(exportJobs));
start().catch((error) => show(byId("jobs"), status("error", "× Keine Daten", messageOf(error))));
