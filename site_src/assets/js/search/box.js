// The search dialog's field and results. It loads, with the index, when the dialog first opens.

import { load, ROOT } from "../shared/data.js";
import { byId, control, html, labelled, show } from "../shared/dom.js";
import { messageOf } from "../shared/values.js";
import { Search } from "./ranking.js";

/** @import { Hit } from "./ranking.js" */

const [field, count, results] = [
  control("search-query"),
  byId("search-count"),
  byId("search-results"),
];
const EXAMPLES = "Zum Beispiel: Dübel, 120x150, Kassel, Trapezblech.";

/** @type {Search | undefined} */
let search;

/** @type {(query: string) => Promise<{hits: Hit[], message: string}>} */
async function answer(query) {
  try {
    const [entries, data] = await Promise.all([load("search"), load("finder")]);
    search ??= new Search(entries, data);
    if (!query) return { hits: [], message: EXAMPLES };
    const hits = await search.find(query);
    return { hits, message: hits.length ? `${hits.length} Treffer` : `Keine Treffer. ${EXAMPLES}` };
  } catch (error) {
    return { hits: [], message: messageOf(error) };
  }
}

async function update() {
  const query = field.value;
  const { hits, message } = await answer(query.trim());
  if (query !== field.value) return; // a later key has its own answer coming
  count.textContent = message;
  show(
    results,
    hits.map(({ path, title, detail }) =>
      html("a", { href: new URL(path, ROOT) }, labelled(title, detail))
    ),
  );
}

field.addEventListener("input", update);
field.addEventListener("keydown", async ({ key, isComposing }) => {
  if (key !== "Enter" || isComposing) return;
  await update(); // the results on show may still be those of the key before
  results.querySelector("a")?.click();
});
byId("search").addEventListener("keydown", (event) => {
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (!step) return;
  const stops = [field, ...results.querySelectorAll("a")];
  stops[stops.findIndex((stop) => stop === document.activeElement) + step]?.focus();
  event.preventDefault();
});
update();
