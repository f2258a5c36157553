// The finder's state in the address, so that an answer can be shared and Back works.

import { FIELDS } from "../domes/lookup.js";
import { sizeKey } from "../shared/values.js";

const PARAMETERS = [...Object.keys(FIELDS), "place"];
let settled = true;

export function readAddress() {
  const parameters = new URLSearchParams(location.search);
  settled = true;
  const inputs = Object.fromEntries(PARAMETERS.map((name) => [name, parameters.get(name) ?? ""]));
  return { inputs, line: parameters.get("line") ?? "" };
}

/** The inputs of an answer in their public spelling. A rounded size stays as it was asked. */
export function publicInputs({ wind, deck, asked, height, thickness }) {
  const inputs = {
    zone: wind.zone,
    terrain: wind.terrain,
    height,
    size: sizeKey(asked),
    substrate: deck.substrate,
  };
  return thickness ? { ...inputs, thickness } : inputs;
}

export const toSearch = (inputs) =>
  String(
    new URLSearchParams(
      PARAMETERS.filter((name) => inputs[name]).map((name) => [name, inputs[name]]),
    ),
  );

/** A finished answer keeps its step in the history. Keystrokes on the way to the next share one. */
export function writeAddress(inputs) {
  const search = toSearch(inputs);
  if (search !== location.search.slice(1)) {
    history[settled ? "pushState" : "replaceState"](
      null,
      "",
      search ? `?${search}` : location.pathname,
    );
    settled = false;
  }
}

export function settleAddress() {
  settled = true;
}
