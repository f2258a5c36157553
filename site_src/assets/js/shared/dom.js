// Builds elements. Strings always become text, never markup.

/**
 * @typedef {Node | string | number | boolean | null | undefined | ArrayOfChildren} Child
 * @typedef {{length: number, [index: number]: Child}} ArrayOfChildren JSDoc has no other recursion.
 * @typedef {Record<string, unknown>} Attributes A function is a listener, as in `onclick`.
 */

/** For `update` to carry over. @type {WeakMap<Element, Attributes>} */
const listenersOf = new WeakMap();

/** @type {(children: Child[], into?: (Node | string)[]) => (Node | string)[]} */
function flat(children, into = []) {
  for (const child of children) {
    if (Array.isArray(child)) flat(child, into);
    else if (child && child !== true) into.push(child instanceof Node ? child : String(child));
  }
  return into;
}

/**
 * Replaces a node's children. Nested lists are flattened, and empty values left out.
 * @template {Element} T
 * @param {T} node
 * @param {Child[]} children
 */
export function show(node, ...children) {
  node.replaceChildren(...flat(children));
  return node;
}

/**
 * Like `show`, but keeps the nodes that are there and changes only what differs, which a slow phone
 * lays out much sooner. So a listener must find nodes through its event, not in variables.
 * @template {Element} T
 * @param {T} node
 * @param {Child[]} children
 */
export function update(node, ...children) {
  const [old, wanted] = [[...node.childNodes], flat(children)];
  for (const surplus of old.splice(wanted.length)) surplus.remove();
  wanted.forEach((child, i) => {
    const next = typeof child === "string" ? new Text(child) : child;
    if (!old[i]) node.append(next);
    else if (old[i].nodeName !== next.nodeName) old[i].replaceWith(next);
    else if (next instanceof Element) imitate(/** @type {Element} */ (old[i]), next);
    else if (old[i].nodeValue !== next.nodeValue) old[i].nodeValue = next.nodeValue;
  });
  return node;
}

/** What the user has unfolded stays open. @type {(old: Element, next: Element) => void} */
function imitate(old, next) {
  for (const name of old.getAttributeNames()) {
    if (name !== "open" && !next.hasAttribute(name)) old.removeAttribute(name);
  }
  for (const name of next.getAttributeNames()) {
    const value = String(next.getAttribute(name));
    if (old.getAttribute(name) !== value) old.setAttribute(name, value);
  }
  if (listenersOf.has(old) || listenersOf.has(next)) listen(old, listenersOf.get(next) ?? {});
  if (old instanceof HTMLInputElement && old.value !== old.defaultValue) {
    old.value = old.defaultValue;
  }
  update(old, [...next.childNodes]);
  if (old instanceof HTMLSelectElement) {
    old.selectedIndex = Math.max(0, [...old.options].findIndex((each) => each.defaultSelected));
  }
}

/** Makes these a node's only listeners. @type {(node: Element, listeners: Attributes) => void} */
function listen(node, listeners) {
  for (const name in listenersOf.get(node)) Reflect.set(node, name, null);
  listenersOf.set(Object.assign(node, listeners), listeners);
}

/**
 * @template {Element} T
 * @param {T} node
 * @param {Attributes} attributes
 * @param {Child[]} children
 */
function fill(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") {
      listen(node, { ...listenersOf.get(node), [name]: (/** @type {Event} */ e) => void value(e) });
    } else if (value !== false && value != null) node.setAttribute(name, String(value));
  }
  if (children.length) node.append(...flat(children));
  return node;
}

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Attributes} attributes
 * @param {Child[]} children
 */
export const html = (tag, attributes = {}, ...children) =>
  fill(document.createElement(tag), attributes, children);

/** @type {(tag: string, attributes: Attributes, ...children: Child[]) => Element} */
export const svg = (tag, attributes, ...children) =>
  fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);

/** Makes these, without the empty ones, a node's only `data-` attributes. @type {(node: HTMLElement, marks: Attributes) => void} */
export function setMarks({ dataset }, marks) {
  for (const key of Object.keys(dataset)) if (!marks[key]) delete dataset[key];
  for (const [key, value] of Object.entries(marks)) if (value) dataset[key] = String(value);
}

/** The element whose listener is running. @param {Event} event */
export const own = (event) => /** @type {HTMLElement} */ (event.currentTarget);

/** An element that the page is known to have. @param {string} id */
export const byId = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

/** The same for a field, which may also be a `select`. @param {string} id */
export const control = (id) => /** @type {HTMLInputElement} */ (byId(id));

/** @param {Child[]} children */
export const p = (...children) => html("p", {}, children);

/** @param {Child[]} children */
export const strong = (...children) => html("strong", {}, children);

/** @param {Child[]} children */
export const note = (...children) => html("p", { class: "note" }, children);

/** @param {Child[]} items */
export const list = (items) => html("ul", {}, items.map((item) => item && html("li", {}, item)));

/** @type {(kind: string, title: string, ...reason: Child[]) => HTMLElement} */
export const status = (kind, title, ...reason) =>
  html("p", { class: `status ${kind}` }, title && strong(title), " ", reason);

/** @type {(text: Child, onclick: (event: Event) => unknown, more?: Attributes) => HTMLElement} */
export const button = (text, onclick, more = {}) =>
  html("button", { type: "button", class: "button", onclick, ...more }, text);

/** The text of a choice, with a second line. @type {(text: string, detail?: Child) => Child} */
export const labelled = (text, detail) => [text, " ", detail && html("small", {}, detail)];

/** @type {(title: string, ...content: Child[]) => HTMLElement} */
export const folded = (title, ...content) =>
  html("details", {}, html("summary", {}, title), content);
