// Builds elements. Strings always become text, never markup.

function fill(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") node.addEventListener(name.slice(2), value);
    else if (value !== false && value != null) node.setAttribute(name, value);
  }
  return show(node, children);
}

/** Replaces a node's children. Nested lists are flattened, and empty values left out. */
export function show(node, ...children) {
  node.replaceChildren(...children.flat(Infinity).filter(Boolean));
  return node;
}

export const html = (tag, attributes = {}, ...children) =>
  fill(document.createElement(tag), attributes, children);

export const svg = (tag, attributes = {}, ...children) =>
  fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);

export const list = (items) =>
  html(
    "ul",
    {},
    items.filter(Boolean).map((item) => html("li", {}, item)),
  );

export const status = (kind, title, reason) =>
  html("p", { class: `status ${kind}` }, title && html("strong", {}, title), " ", reason);

export const button = (text, onclick, attributes = {}) =>
  html("button", { type: "button", class: "button", onclick, ...attributes }, text);
