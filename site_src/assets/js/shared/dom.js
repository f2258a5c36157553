// Builds elements. Strings always become text, never markup.

/**
 * @typedef {Node | string | number | boolean | null | undefined | ArrayOfChildren} Child
 * @typedef {{length: number, [index: number]: Child}} ArrayOfChildren JSDoc has no other recursion.
 * @typedef {Record<string, unknown>} Attributes A function is a listener, as in `onclick`.
 */

/**
 * @param {Child[]} children
 * @returns {(Node | string)[]}
 */
const flat = (children) =>
  children.flatMap((child) => {
    if (Array.isArray(child)) return flat(child);
    return child && child !== true ? [child instanceof Node ? child : String(child)] : [];
  });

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
 * @template {Element} T
 * @param {T} node
 * @param {Attributes} attributes
 * @param {Child[]} children
 */
function fill(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") node.addEventListener(name.slice(2), (e) => value(e));
    else if (value !== false && value != null) node.setAttribute(name, String(value));
  }
  return show(node, children);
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
