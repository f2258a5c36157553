// On every page: offline use, tables, printing, and the header's search box.

const ROOT = new URL("../../../", import.meta.url);
const ANSWER_PAINTED_MS = 400;
const FINDER_PATIENCE_MS = 4000;

async function goOffline() {
  const workers = navigator.serviceWorker;
  let controlled = Boolean(workers.controller);
  workers.addEventListener("controllerchange", () => {
    if (controlled) location.reload(); // a new build has taken over
    controlled = true;
  });
  // On poor reception the first answer has the line to itself, and caching starts after it.
  if (!controlled && document.getElementById("finder")) {
    await new Promise((resolve) => {
      document.addEventListener("finder-answer", () => setTimeout(resolve, ANSWER_PAINTED_MS));
      document.addEventListener("finder-ready", () => setTimeout(resolve, FINDER_PATIENCE_MS));
    });
  }
  const registration = await workers.register(new URL("sw.js", ROOT), { updateViaCache: "none" });
  const update = () => registration.update().catch(() => {});
  if (controlled) update();
  document.addEventListener("visibilitychange", () => document.hidden || update());
  // The first page of a visit was loaded before the worker could see it.
  (await workers.ready).active.postMessage(location.href);
}

// Where the browser refuses a worker, the site still works online.
if ("serviceWorker" in navigator) goOffline().catch(() => {});

// Heads can stay in view only where the table needs no scrolling box of its own.
const tables = new ResizeObserver((entries) => {
  for (const { target } of entries) {
    target.classList.toggle("fits", target.firstElementChild.offsetWidth <= target.clientWidth);
  }
});
for (const box of document.querySelectorAll(".scroll")) tables.observe(box);

addEventListener("beforeprint", () => {
  for (const details of document.querySelectorAll("article details")) details.open = true;
});

// The theme searches on a key's release, and would miss pasted or dictated text.
document.querySelector(".md-search__input")?.addEventListener("input", (event) => {
  event.target.dispatchEvent(new KeyboardEvent("keyup"));
});
