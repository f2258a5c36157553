// Tapping, dragging and the keyboard on a roof's plan.

/**
 * @typedef {{x: number, y: number}} Point In m.
 *
 * @typedef {object} Handlers `roof` and `part` are the keys that the plan's elements carry.
 * @property {(roof: string, at: Point, part?: string) => void} tap `part` is the one under the finger.
 * @property {(roof: string, part: string) => void} pick
 * @property {(roof: string, part: string, by: Point) => void} drag
 * @property {(roof: string, part: string, by?: Point) => void} drop Without `by`, it was called off.
 * @property {(roof: string, part: string) => void} remove
 */

/** A dome is a few pixels wide on a phone. Within this many of it, a finger means it. */
const REACH = 16;
/** A finger that moves less than this has tapped. */
const WOBBLE = 6;
/** In m. A finger places no more exactly, and an arrow key moves by this, or by ten with Shift. */
const STEP = 0.1;
/** @type {Record<string, number[]>} */
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

/** @param {Event} event */
const planAt = ({ target }) => target instanceof Element ? target.closest("[data-roof]") : null;

/** @param {number} metres */
const snapped = (metres) => Math.round(metres / STEP) * STEP;

/** The key of the part nearest to a point on the screen, if it is within reach. @type {(plan: Element, point: {clientX: number, clientY: number}) => string | undefined} */
function partNear(plan, { clientX, clientY }) {
  let [nearest, least] = [/** @type {string | undefined} */ (undefined), REACH];
  for (const mark of plan.querySelectorAll("[data-spot] > rect")) {
    const { left, right, top, bottom } = mark.getBoundingClientRect();
    const distance = Math.hypot(
      Math.max(left - clientX, clientX - right, 0),
      Math.max(top - clientY, clientY - bottom, 0),
    );
    if (distance < least) [nearest, least] = [mark.parentElement?.dataset.spot, distance];
  }
  return nearest;
}

/** A point on the screen in the roof's own coordinates. @type {(plan: Element, event: PointerEvent) => Point} */
function onRoof(plan, { clientX, clientY }) {
  const outline = /** @type {SVGRectElement} */ (plan.querySelector(".outline"));
  const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(
    outline.getScreenCTM()?.inverse(),
  );
  const scale = outline.width.baseVal.value / Number(plan.getAttribute("data-length"));
  return { x: (x - outline.x.baseVal.value) / scale, y: (y - outline.y.baseVal.value) / scale };
}

/** @type {(root: HTMLElement, handlers: Handlers) => void} */
function watchPointer(root, handlers) {
  /** @type {{plan: Element, roof: string, start: PointerEvent, from: Point, part?: string, hasMoved?: boolean} | undefined} */
  let press;
  /** Ends the wait for a click that has not come by the next press. */
  let pending = new AbortController();
  /** @type {(now: NonNullable<typeof press>, event: PointerEvent) => Point} */
  function shift({ plan, from }, event) {
    const to = onRoof(plan, event);
    return { x: snapped(to.x - from.x), y: snapped(to.y - from.y) };
  }
  // A finger on a part drags it. Anywhere else on the plan, it scrolls the page.
  root.addEventListener("touchstart", (event) => {
    const plan = planAt(event);
    const isOnPart = plan?.matches(".movable") && event.touches.length === 1 &&
      partNear(plan, event.touches[0]);
    if (isOnPart) event.preventDefault();
  }, { passive: false });
  root.addEventListener("pointerdown", (start) => {
    pending.abort();
    pending = new AbortController();
    const plan = planAt(start);
    if (!plan || !start.isPrimary || start.button) return;
    const roof = String(plan.getAttribute("data-roof"));
    press = { plan, roof, start, from: onRoof(plan, start), part: partNear(plan, start) };
  });
  addEventListener("pointermove", (event) => {
    if (event.pointerId !== press?.start.pointerId) return;
    const { plan, roof, start, part } = press;
    press.hasMoved ||=
      Math.hypot(event.clientX - start.clientX, event.clientY - start.clientY) > WOBBLE;
    if (press.hasMoved && part && plan.matches(".movable")) {
      handlers.drag(roof, part, shift(press, event));
    }
  });
  for (const type of /** @type {const} */ (["pointerup", "pointercancel"])) {
    addEventListener(type, (event) => {
      if (event.pointerId !== press?.start.pointerId) return;
      const [ended, isLifted] = [press, type === "pointerup"];
      const { plan, roof, from, part, hasMoved } = ended;
      press = undefined;
      if (hasMoved && part && plan.matches(".movable")) {
        handlers.drop(roof, part, isLifted ? shift(ended, event) : undefined);
      } else if (!hasMoved && isLifted) {
        const tap = () => handlers.tap(roof, { x: snapped(from.x), y: snapped(from.y) }, part);
        // A free place opens a form. Opened before the click, that would get the click.
        if (part && plan.matches(".movable")) tap();
        else root.addEventListener("click", tap, { once: true, signal: pending.signal });
      }
    });
  }
}

/** Listens for all plans that are or will be in `root`. @type {(root: HTMLElement, handlers: Handlers) => void} */
export function watchPlans(root, handlers) {
  watchPointer(root, handlers);
  root.addEventListener("keydown", (event) => {
    const plan = planAt(event);
    const part = /** @type {Element} */ (event.target).getAttribute("data-spot");
    if (!plan || !part) return;
    const roof = String(plan.getAttribute("data-roof"));
    const step = event.shiftKey ? 10 * STEP : STEP;
    const [x, y] = ARROWS[event.key] ?? [];
    if (event.key === "Enter" || event.key === " ") handlers.pick(roof, part);
    else if (!plan.matches(".movable")) return;
    else if (event.key in ARROWS) handlers.drop(roof, part, { x: x * step, y: y * step });
    else if (event.key === "Delete" || event.key === "Backspace") handlers.remove(roof, part);
    else return;
    event.preventDefault();
  });
}
