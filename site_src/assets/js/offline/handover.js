// In the app on an iPhone's home screen, a PDF would open with no way back, to share or to print.
// So it goes to the phone's share menu, which has all of these.

import { button, html, p, show, status, strong } from "../shared/dom.js";
import { save } from "../shared/share.js";
import { messageOf } from "../shared/values.js";

/** The menu opens only during a tap, so the file is fetched first. @param {string} address */
async function handOver(address) {
  const name = address.slice(address.lastIndexOf("/") + 1);
  const state = html("div", { role: "status" }, p("Die Datei lädt …"));
  /** @type {HTMLDialogElement} */
  const dialog = html(
    "dialog",
    { class: "handover md-typeset", "aria-label": name, onclose: () => dialog.remove() },
    p(strong(name)),
    state,
    p(button("Zurück", () => dialog.close())),
  );
  document.body.append(dialog);
  dialog.showModal();
  try {
    const response = await fetch(address);
    if (!response.ok) throw new Error(response.statusText);
    const content = await response.blob();
    const failure = html("div", {});
    const hand = () =>
      save(name, content, content.type).then(
        () => show(failure),
        (error) => show(failure, status("error", "× Nicht übergeben", messageOf(error))),
      );
    show(state, failure, p(button("Drucken, teilen oder sichern", hand)));
  } catch {
    show(state, status("error", "× Nicht geladen", "Bitte mit Empfang noch einmal versuchen."));
  }
}

document.addEventListener("click", (event) => {
  const link = event.target instanceof Element && event.target.closest("a");
  if (!link || !/^https?:.*\.(pdf|csv)$/.test(link.href)) return;
  event.preventDefault();
  handOver(link.href);
});
