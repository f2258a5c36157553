// What is not the answer waits until the answer is painted, since on a slow phone it would hold it
// back. A change of the address alone costs as much as drawing.

/** @type {(() => unknown)[]} */
const waiting = [];

function catchUp() {
  for (const job of waiting.splice(0)) job();
}

/** Jobs run in the order given. @param {() => unknown} job */
export function afterwards(job) {
  if (!waiting.length) requestAnimationFrame(() => setTimeout(catchUp));
  waiting.push(job);
}

// Nothing is followed, edited, printed or left in a state that is a frame behind.
for (const type of ["click", "focusin", "before-unfolding", "visibilitychange"]) {
  addEventListener(type, catchUp, { capture: true });
}
// After Back, what waits belongs to the entry that was left.
addEventListener("popstate", () => waiting.splice(0));
