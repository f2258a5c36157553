// The selected part of a plan: what the gestures do to it, and the panel with its result and distances.

import { copyOf } from "../jobs/format.js";
import { nearestIn } from "../design/moves.js";
import { fixLabels, outlineOf, refuseMisplaced, removeSpot, tidy } from "../jobs/layout.js";
import { bannerOf } from "../finder/parts.js";
import { button, html, p, status, strong } from "../shared/dom.js";
import { comma } from "../shared/values.js";
import { storedField } from "./forms/fields.js";
import { addPart, fieldValues } from "./forms/item.js";
import { isPlacing, parseDistance } from "./forms/placing.js";
import { act, changeProject, redraw, state } from "./state.js";
import { metres, screws } from "./wording.js";

/**
 * @import { Outline } from "../design/position.js"
 * @import { Project, Spot } from "../jobs/format.js"
 * @import { Child } from "../shared/dom.js"
 * @import { Handlers, Point } from "./gestures.js"
 * @import { Data, Result } from "./results.js"
 * @import { Placed, SolvedRoof } from "./solve.js"
 */

/** A key such as `0.2` holds two indexes. @param {string} key */
const indexes = (key) => key.split(".").map(Number);

/** @type {(project: Project, roof: number, part: string) => Spot} */
function spotIn(project, roof, part) {
  const [item, spot] = indexes(part);
  return /** @type {Spot[]} */ (project.roofs[roof].items[item].spots)[spot];
}

/** @type {(spot: Spot, by: Point) => Point} */
const shifted = ({ x, y }, by) => ({ x: tidy(x + by.x), y: tidy(y + by.y) });

/** The project as it looks during a drag. @type {(project: Project, index: number) => Project} */
export function withDrag(project, index) {
  const { roof = "", part = "", by } = state.selected ?? {};
  if (!by || indexes(roof)[0] !== index) return project;
  const copy = copyOf(project);
  const spot = spotIn(copy, indexes(roof)[1], part);
  Object.assign(spot, shifted(spot, by));
  return copy;
}

/** @type {(data: Data, roofKey: string, part: string, to: (spot: Spot) => Partial<Spot>) => void} */
function move(data, roofKey, part, to) {
  const [index, roof] = indexes(roofKey);
  state.selected = { roof: roofKey, part };
  act(() => {
    const before = state.shown[index];
    changeProject(index, before, (project) => {
      const spot = spotIn(project, roof, part);
      Object.assign(spot, to(spot));
      refuseMisplaced(data.kerb, before, project, roof);
    });
    return "Verschoben";
  });
}

/** An item goes with its last part. @type {(roofKey: string, part: string) => void} */
function remove(roofKey, part) {
  const [[index, roof], [item, spot]] = [indexes(roofKey), indexes(part)];
  act(() => {
    changeProject(index, state.shown[index], (project) => {
      fixLabels(project);
      const { items } = project.roofs[roof];
      removeSpot(items[item].spots ?? [], spot);
      if (!items[item].spots?.length) items.splice(item, 1);
    });
    Object.assign(state, { selected: undefined, focus: `[data-key="${roofKey}"]` });
    return "Teil gelöscht";
  });
}

/** A tap on a free place starts another part like the last. @type {(roofKey: string, at: Point, part?: string) => void} */
function tap(roofKey, at, part) {
  const [index, roofIndex] = indexes(roofKey);
  const { editor } = state;
  const roof = state.shown[index]?.roofs[roofIndex];
  const { length = 0, width = 0 } = (roof && outlineOf(roof)) ?? {};
  const isOnRoof = at.x > 0 && at.x < length && at.y > 0 && at.y < width;
  const place = { x: comma(tidy(at.x)), y: comma(tidy(at.y)) };
  if (editor) {
    if (isOnRoof && editor.form.item !== undefined && isPlacing(roof, editor.reading)) {
      editor.set(place);
    }
  } else if (part || !isOnRoof || state.linked) {
    act(() => void (state.selected = part ? { roof: roofKey, part } : undefined));
  } else {
    const last = roof.items.filter((item) => item.spots).pop();
    act(() => addPart(index, roofIndex, { kind: "dome", ...last && fieldValues(last), ...place }));
  }
}

/** @type {(data: Data) => Handlers} */
export const gestureHandlers = (data) => ({
  tap,
  remove,
  pick: (roof, part) =>
    state.editor ||
    act(() => void Object.assign(state, { selected: { roof, part }, focus: "#selected" })),
  drag(roof, part, by) {
    state.selected = { roof, part, by };
    redraw();
  },
  drop(roof, part, by) {
    if (by) move(data, roof, part, (spot) => shifted(spot, by));
    else act(() => void (state.selected = { roof, part }));
  },
});

/** „0,35 m nach rechts und 1,20 m nach oben“. @type {(from: Point, to: Point) => string} */
const wayInWords = (from, to) =>
  /** @type {const} */ ([[to.x - from.x, "links", "rechts"], [to.y - from.y, "oben", "unten"]])
    .filter(([by]) => tidy(by))
    .map(([by, back, on]) => `${metres(Math.abs(by))} m nach ${by < 0 ? back : on}`).join(" und ");

/** How far it is to the middle of the roof, and what that saves. @type {(outline: Outline, part: Placed, inMiddle: Result) => {words: string, to?: Spot}} */
export function wayToMiddle(outline, { footprint, result }, inMiddle) {
  const moved = nearestIn(outline, footprint, "H");
  if (!moved) return { words: "Für dieses Teil ist die Dachmitte zu klein." };
  const to = { x: moved.x, y: moved.y };
  const [there, here] = [inMiddle.pattern?.count, result?.pattern?.count];
  const forces = [inMiddle, result].map((each) => each?.strip && comma(each.strip.force, 2));
  let gain = `Dort ${screws(inMiddle)}.`;
  if (there && here && there < here) {
    gain = `Das spart ${here - there} Schrauben: ${there} statt ${here}.`;
  } else if (there && forces[1]) {
    gain = `Dort trägt jede Schraube ${forces[0]} statt ${forces[1]} kN.`;
  }
  return { words: `${wayInWords(footprint, to)} liegt es in der Dachmitte. ${gain}`, to };
}

/** @type {(data: Data, roofKey: string, solved: SolvedRoof) => Child} */
export function selectedPanel(data, roofKey, { outline, parts, positions }) {
  const part = state.selected?.roof === roofKey &&
    parts.find(({ key }) => key === state.selected?.part);
  if (!part || !outline) return;
  const { key, label, area, result, spot } = part;
  const { inMiddle } = positions[indexes(key)[0]];
  const way = area === "H" ? undefined : wayToMiddle(outline, part, inMiddle);
  /** @type {(axis: "x" | "y", text: string, side: number, isFromEnd?: boolean) => HTMLElement} */
  const distance = (axis, text, side, isFromEnd) => {
    const measured = (/** @type {number} */ value) => isFromEnd ? tidy(side - value) : value;
    const store = (/** @type {string} */ typed) =>
      move(data, roofKey, key, () => ({ [axis]: measured(parseDistance(side)(typed)) }));
    return storedField(`Mitte von ${text}, m`, metres(measured(spot[axis])), store, {
      inputmode: "decimal",
      readonly: Boolean(state.linked) && "",
    });
  };
  return html(
    "div",
    { id: "selected", class: "card", tabindex: -1, role: "group", "aria-label": label },
    html("h4", {}, `${label} · ${inMiddle.title}`),
    html(
      "div",
      { class: "fields" },
      distance("x", "links", outline.length),
      distance("x", "rechts", outline.length, true),
      distance("y", "oben", outline.width),
      distance("y", "unten", outline.width, true),
    ),
    html(
      "div",
      { "aria-live": "polite" },
      result && area
        ? [
          p(strong(
            `${data.site.areas[area].label} (${area})`,
            result.pattern && `: ${screws(result)}`,
          )),
          bannerOf(result.banner),
        ]
        : status(
          "error",
          "× Außerhalb des Dachs",
          "Das Teil bleibt im Projekt, wird aber nicht bestellt.",
        ),
      way && p(way.words),
    ),
    !state.linked && html(
      "p",
      { class: "actions" },
      button(
        "Drehen",
        () => move(data, roofKey, key, ({ turned }) => ({ turned: turned ? undefined : true })),
      ),
      button("Teil löschen", () => remove(roofKey, key)),
      way?.to && button("In die Dachmitte", () => move(data, roofKey, key, () => way.to ?? {})),
    ),
  );
}
