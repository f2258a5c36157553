// The finder's page: keeps the line, the fields, the address and the answer in step.

import { publicInputs, readAddress, settleAddress, writeAddress } from "../finder/address.js";
import { answerDetails, answerHead } from "./answer.js";
import { LOAD_FAILED, loadData } from "../shared/data.js";
import { html, show, status } from "../shared/dom.js";
import { openQuestion, understood, unknownPlace, whatIsWanting } from "../finder/form.js";
import { Inputs } from "../finder/inputs.js";
import { FIELDS, lookUp } from "./lookup.js";

const $ = (id) => document.getElementById(id);
const CONTROLS = ["query", "place", ...Object.keys(FIELDS)];
let data, inputs;

function onInput({ id, value }) {
  if (id === "query") return show($("understood"), understood(data, inputs.setLine(value)));
  inputs.setField(id, value);
  return show($("understood"), id === "place" && unknownPlace(inputs));
}

function onAddress() {
  const address = readAddress();
  inputs.setAll(address.inputs);
  $("query").value = address.line;
  show($("understood"));
  if (address.line) onInput($("query"));
  render({ reveal: true, record: false });
}

function onChoice() {
  render({ finished: true, reveal: true });
  focusNext();
}

/** To the open question, or the first field that is wrong or empty, or else the answer. */
function focusNext() {
  const { errors, missing } = lookUp(data, inputs.values);
  const next = $("offers").querySelector("button") ??
    $([...Object.keys(errors), ...missing, "answer"][0]);
  next.focus({ preventScroll: next.id === "answer" });
}

/** Returns the answer. While the user types, its head is painted first and the long rest after. */
function draw(typing) {
  const { answer, ...wanting } = lookUp(data, inputs.values);
  for (const [name, value] of Object.entries({ ...inputs.values, place: inputs.placeText })) {
    if ($(name).value !== value) $(name).value = value;
    if (name in wanting.errors) $(name).setAttribute("aria-invalid", "true");
    else $(name).removeAttribute("aria-invalid");
  }
  $("thickness-field").hidden = inputs.values.substrate !== "steel";
  show($("offers"), openQuestion(data, inputs, onChoice));

  for (const key of ["status", "count", "spacing"]) {
    if (answer?.lead[key]) $("answer").dataset[key] = answer.lead[key];
    else delete $("answer").dataset[key];
  }
  const details = html("div");
  const fill = () =>
    details.isConnected && show(details, answerDetails(data, answer, inputs.district));
  show($("answer"), answer ? [answerHead(answer), details] : whatIsWanting(wanting));
  if (typing) requestAnimationFrame(() => setTimeout(fill));
  else fill();
  return answer;
}

function render({ finished = false, reveal = false, record = true, typing = false }) {
  const [answer, box] = [draw(typing), $("answer")];
  $("spoken").textContent = (box.querySelector(".lead") ?? box).textContent;
  if (record) {
    writeAddress(answer ? { ...publicInputs(answer), place: inputs.values.place } : inputs.values);
  }
  if (answer && finished) settleAddress();
  if (reveal) box.querySelector(".lead, .error")?.scrollIntoView({ block: "nearest" });
  if (answer) document.dispatchEvent(new Event("finder-answer"));
}

/** Answers a sample and takes it back before any paint, so that the first real answer is fast. */
function rehearse() {
  if (location.search || CONTROLS.some((id) => $(id).value)) return;
  for (const value of ["Kassel 8 m 120x150 Stahl 0,75", ""]) {
    onInput({ id: "query", value });
    draw(true);
    $("answer").getBoundingClientRect();
  }
}

function start(loaded) {
  data = loaded;
  inputs = new Inputs(data);
  const typedEarly = CONTROLS.map((id) => ({ id, value: $(id).value })).filter(
    ({ value }) => value,
  );
  onAddress();
  for (const field of typedEarly) {
    $(field.id).value = field.value;
    onInput(field);
    render({});
  }

  const form = $("inputs");
  form.addEventListener("input", (event) => {
    onInput(event.target);
    const isChoice = event.target.tagName === "SELECT";
    const isPaste = event.inputType === "insertFromPaste" ||
      (event.data?.length > 1 && !event.isComposing);
    render({ finished: isChoice || isPaste, reveal: isChoice, typing: true });
  });
  // Nothing is drawn anew here, or the button that took the focus would vanish under the finger.
  form.addEventListener("change", () => $("answer").dataset.status && settleAddress());
  form.addEventListener("keydown", (event) => {
    if (event.key !== "Enter" || event.target.tagName !== "INPUT") return;
    event.preventDefault();
    onChoice();
  });
  addEventListener("popstate", onAddress);
  document.dispatchEvent(new Event("finder-ready"));
  setTimeout(rehearse);
}

$("inputs").addEventListener("submit", (event) => event.preventDefault());
loadData().then(start, () => show($("answer"), status("error", "× Keine Daten", LOAD_FAILED)));
