// The page's side of sw.js: starts it, offers its updates, and sees whether the website still exists.

import { ROOT } from "../shared/data.js";
import { button, byId, html, status } from "../shared/dom.js";
import { checkSite, recallNotice } from "./gone.js";

const MARK = document.querySelector("meta[name=dachtafeln-build]")?.getAttribute("content");

/** The page goes on with its own build until the user is ready. */
function offerUpdate() {
  if (byId("notices").classList.contains("update")) return;
  byId("notices").classList.add("update");
  const reload = html("span", { class: "actions" }, button("Neu laden", () => location.reload()));
  const why = "Werte können sich geändert haben.";
  byId("notices").append(status("predesign", "△ Es gibt eine neue Ausgabe", why, reload));
}

export async function keepOffline() {
  const workers = navigator.serviceWorker;
  recallNotice();
  // A page that came from the network can be newer than the worker, and then is not outdated.
  let latest = MARK;
  workers.addEventListener("message", ({ data: { mark } }) => {
    if (mark !== MARK && latest !== MARK) offerUpdate();
  });
  workers.startMessages();
  const announce = () => workers.controller?.postMessage({ url: location.href, mark: MARK });
  workers.addEventListener("controllerchange", () => {
    latest = undefined; // it is the new worker's
    announce();
  });

  async function visit() {
    const isKept = workers.controller || document.documentElement.classList.contains("gone");
    if (isKept) {
      const mark = await checkSite();
      if (!mark) return;
      latest = mark;
    }
    announce();
    const registration = await workers.register(new URL("sw.js", ROOT), { updateViaCache: "none" });
    if (isKept) await registration.update();
  }
  const tryVisit = () => visit().catch(() => {}); // the network may go at any time
  document.addEventListener("visibilitychange", () => document.hidden || tryVisit());
  addEventListener("online", tryVisit);
  await tryVisit();
}
