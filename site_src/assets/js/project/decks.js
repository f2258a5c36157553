// The way to all that a project needs for a roof deck. It loads only if a roof has or gets one.

import { load, once } from "../shared/data.js";
import { Invalid } from "../shared/values.js";

/** @import { DeckData } from "../profiles/types.js" */

export const openDecks = once(async () => {
  const scripts = import("./deck/deck.js").catch(() => {
    throw new Invalid("Ein Teil der Seite ließ sich nicht laden. Bitte mit Empfang neu laden.");
  });
  const [{ Decks }, data] = await Promise.all([
    scripts,
    /** @type {Promise<DeckData>} */ (load("deck")),
  ]);
  return new Decks(data);
});
