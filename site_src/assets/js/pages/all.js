// Starts offline use, the top bar, tables and printing on every page. All imports are on demand.

const ROOT = new URL("../../../", import.meta.url);
const ANSWER_PAINTED_MS = 400;
const FINDER_PATIENCE_MS = 4000;
const GONE = `dachtafeln-gone ${ROOT.pathname}`; // offline/gone.js writes it
const DARK = "dachtafeln-dark"; // templates/theme/partials/top-bar.html reads it

/** @param {string} id */
const byId = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

async function goOffline() {
  const isGone = document.documentElement.classList.contains("gone");
  // Caching starts after the first answer, so that it does not slow that answer on poor reception.
  if (!isGone && !navigator.serviceWorker.controller && document.getElementById("finder")) {
    await new Promise((resolve) => {
      document.addEventListener("finder-answer", () => setTimeout(resolve, ANSWER_PAINTED_MS));
      document.addEventListener("finder-ready", () => setTimeout(resolve, FINDER_PATIENCE_MS));
    });
  }
  await (await import("../offline/keep.js")).keepOffline();
}

/** Marks the page if the website is known to have moved or closed, so that no finder answers. */
function recallGone() {
  try {
    document.documentElement.classList.toggle("gone", Boolean(localStorage.getItem(GONE)));
  } catch {
    // Without storage, offline/keep.js asks the server again.
  }
}

function setUpMenu() {
  const [button, menu] = [byId("open-menu"), byId("menu")];
  const isOpen = () => menu.classList.contains("open");
  const open = (/** @type {boolean} */ wanted) =>
    button.setAttribute("aria-expanded", String(menu.classList.toggle("open", wanted)));
  button.addEventListener("click", () => {
    open(!isOpen());
    if (isOpen()) menu.focus();
  });
  for (const type of ["pointerdown", "focusin"]) {
    document.addEventListener(type, ({ target }) => {
      if (target instanceof Node && !button.contains(target) && !menu.contains(target)) open(false);
    });
  }
  document.addEventListener("keydown", ({ key }) => {
    if (key !== "Escape" || !isOpen()) return;
    open(false);
    button.focus();
  });
  addEventListener("pagehide", () => open(false)); // Back would show it still open
}

function setUpColours() {
  const [button, { classList }] = [byId("dark"), document.body];
  const isDark = () => classList.contains("dark");
  const announce = () => button.setAttribute("aria-pressed", String(isDark()));
  announce();
  button.addEventListener("click", () => {
    classList.toggle("dark");
    announce();
    try {
      localStorage.setItem(DARK, String(isDark()));
    } catch {
      // Where the browser refuses storage, the choice lasts for this page.
    }
  });
}

function setUpSearch() {
  const dialog = /** @type {HTMLDialogElement} */ (byId("search"));
  byId("open-search").addEventListener("click", () => {
    dialog.showModal(); // at once, since a phone shows its keyboard only during the tap
    import("../search/box.js").catch(() => {
      byId("search-count").textContent = "Die Suche ließ sich nicht laden. Bitte mit Empfang die " +
        "Seite neu laden.";
    });
  });
  dialog.addEventListener("click", ({ target }) => {
    if (target instanceof Element && target.closest("a, #close-search")) dialog.close();
  });
}

/**
 * A table that fits keeps its head in view. A wider one gets a hint to scroll, and a faded edge.
 */
function watchTables() {
  /** @param {Element} box */
  function measure(box) {
    const hidden = (box.firstElementChild?.clientWidth ?? 0) - box.clientWidth;
    box.classList.toggle("fits", hidden <= 0);
    box.classList.toggle("goes-on", hidden - box.scrollLeft > 1);
    const hint = box.previousElementSibling;
    if (hint?.matches(".scroll-hint")) hint.classList.toggle("shown", hidden > 0);
  }
  const sizes = new ResizeObserver((entries) => entries.forEach(({ target }) => measure(target)));
  for (const box of document.querySelectorAll(".scroll")) {
    sizes.observe(box);
    box.addEventListener("scroll", () => measure(box), { passive: true });
  }
}

recallGone();
// Where the browser refuses a worker, the site still works online.
if ("serviceWorker" in navigator) goOffline().catch(() => {});
// This is the app on an iPhone's home screen. The app in a Mac's dock has no touch screen.
if ("standalone" in navigator && navigator.standalone && navigator.maxTouchPoints) {
  import("../offline/handover.js");
}
setUpMenu();
setUpColours();
setUpSearch();
watchTables();
addEventListener("beforeprint", () => {
  for (const details of document.querySelectorAll("article details")) {
    details.setAttribute("open", "");
  }
});
