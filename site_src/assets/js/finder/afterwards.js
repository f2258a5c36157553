// On a phone, what is not the answer waits until the answer is painted, since it would hold it back.
// Elsewhere all is done at once, so a program that sees an answer finds the address in step with it.

const isPhone = matchMedia("(pointer: coarse)").matches;
/** @type {(() => unknown)[]} */
const waiting = [];

function catchUp() {
  for (const job of waiting.splice(0)) job();
}

/** Jobs run in the order given. @param {() => unknown} job */
export function afterwards(job) {
  waiting.push(job);
  if (!isPhone) catchUp();
  else if (waiting.length === 1) requestAnimationFrame(() => setTimeout(catchUp));
}

// Nothing is followed, edited, printed or left in a state that is a frame behind.
for (const type of ["click", "focusin", "before-unfolding", "visibilitychange"]) {
  addEventListener(type, catchUp, { capture: true });
}
// After Back, what waits belongs to the entry that was left.
addEventListener("popstate", () => waiting.splice(0));
