// Tells a website that has moved or was withdrawn from one that is out of reach, and retires its copy.

import { exportJobs } from "../jobs/backup.js";
import { ROOT } from "../shared/data.js";
import { button, byId, html, setMarks, show, status } from "../shared/dom.js";
import { messageOf } from "../shared/values.js";

const GONE = `dachtafeln-gone ${ROOT.pathname}`; // pages/all.js reads it
const { classList } = document.documentElement;
const NOTICES = {
  moved: { title: "× Diese Seite ist umgezogen", onward: "Zur neuen Adresse" },
  withdrawn: { title: "× Diese Seite wurde zurückgezogen", onward: "Kopie löschen" },
};

/**
 * A failing server, like a failing network, says nothing about the website.
 * @returns {Promise<{mark?: string, gone?: keyof typeof NOTICES}>} `mark` is the build that it has.
 */
async function askServer() {
  try {
    const options = /** @type {const} */ ({ cache: "no-store", redirect: "manual" });
    const response = await fetch(new URL("build.txt", ROOT), options);
    if (response.type === "opaqueredirect") return { gone: "moved" };
    if (response.status === 404 || response.status === 410) return { gone: "withdrawn" };
    if (!response.ok) return {};
    const mark = (await response.text()).trim();
    // A domain in other hands may answer every address with a page of its own.
    return /^[0-9a-f]{16}$/.test(mark) ? { mark } : { gone: "withdrawn" };
  } catch {
    return {};
  }
}

/** Returns the mark of the server's build, if it has one. */
export async function checkSite() {
  const { mark, gone } = await askServer();
  if (gone) {
    retire(gone);
    localStorage.setItem(GONE, gone);
  } else if (mark && classList.contains("gone")) {
    localStorage.removeItem(GONE);
    location.reload(); // nothing could be typed meanwhile
  }
  return mark;
}

export function recallNotice() {
  if (classList.contains("gone")) {
    retire(localStorage.getItem(GONE) === "moved" ? "moved" : "withdrawn");
  }
}

/** @param {keyof typeof NOTICES} state */
function retire(state) {
  classList.add("gone");
  dropDownloads().catch(() => {}); // on each visit, since leaving the page cuts it short
  scrollTo(0, 0);
  for (const box of document.querySelectorAll("#answer, #slip")) {
    setMarks(/** @type {HTMLElement} */ (box), {});
    show(box);
  }
  const { title, onward } = NOTICES[state];
  const why = "Die Kopie auf diesem Gerät kann veraltet sein und gibt keine Werte mehr aus. Die " +
    "Auftragsliste liegt nur hier. Bitte als Datei sichern, um sie anderswo zu importieren.";
  const outcome = html("span", {});
  const backUp = () =>
    exportJobs().then(
      (said) => show(outcome, said && `${said}. Bitte prüfen, ob die Datei angekommen ist.`),
      (error) => show(outcome, html("strong", {}, `× ${messageOf(error)}`)),
    );
  const actions = [button("Auftragsliste sichern", backUp), button(onward, leave)];
  const buttons = html("span", { class: "actions" }, actions);
  show(byId("notices"), status("error", title, why, buttons, outcome));
}

const ownCaches = async () =>
  (await caches.keys()).filter((name) => name.startsWith(`dachtafeln ${ROOT} `));

/** A PDF cannot show the notice. */
async function dropDownloads() {
  for (const name of await ownCaches()) {
    const cache = await caches.open(name);
    for (const kept of await cache.keys()) {
      if (/\.(pdf|csv)$/.test(kept.url)) await cache.delete(kept);
    }
  }
}

/** Without the worker, the address leads to whatever the server now has there. */
async function leave() {
  if (!confirm("Danach ist die Auftragsliste hier nicht mehr erreichbar. Ist sie gesichert?")) {
    return;
  }
  const registration = await navigator.serviceWorker.getRegistration(ROOT);
  if (registration?.scope === ROOT.href) await registration.unregister();
  try {
    await Promise.all((await ownCaches()).map((name) => caches.delete(name)));
  } catch {
    // Without the worker, nothing reads what is left.
  }
  location.reload();
}
