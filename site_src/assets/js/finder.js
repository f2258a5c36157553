// The finder: keeps the line, the fields, the address and the answer in step.

import { publicInputs, readAddress, settleAddress, writeAddress } from "./address.js";
import { answerDetails, answerHead } from "./answer.js";
import { LOAD_FAILED, loadData } from "./data.js";
import { html, show, status } from "./dom.js";
import { askForPlace, askForTerrain, askForZone, placeHint, understood, whatIsWanting } from "./form.js";
import { FIELDS, lookUp } from "./lookup.js";
import { Places, certain, zonesOf } from "./places.js";
import { readLine } from "./query.js";
import { canonical } from "./values.js";

const $ = (id) => document.getElementById(id);
const NAMES = Object.keys(FIELDS);
const SELECTS = ["zone", "terrain", "substrate"];

let data, places;
let inputs = {}; // a text for each of FIELDS, and the district's key as `place`
let offered = []; // places to choose from
let previous = { line: "", read: null };

const terrainsOf = (zone) => [...new Set(data.cases.filter((c) => String(c.zone) === zone).map((c) => c.terrain))];

/** A place means inland unless it may lie on the coast. So does the zone that has no coast. */
function impliedTerrain() {
  const district = places.district(inputs.place);
  return inputs.zone && (terrainsOf(inputs.zone).length === 1 || (district && !district.coast)) ? "inland" : "";
}

function setPlace(match, terrain = "") {
  Object.assign(inputs, { place: match?.district.ags ?? "", zone: String(match?.zone ?? "") });
  inputs.terrain = terrain || impliedTerrain();
  offered = [];
}

function onLine() {
  const line = $("query").value;
  const read = readLine(data, places, line);
  // Typing on keeps what was chosen by hand in between. A new line starts afresh.
  const goesOn = previous.line && line && (line.startsWith(previous.line) || previous.line.startsWith(line));
  const before = goesOn ? previous.read : null;
  const site = ({ values, place }) => [values.zone, values.terrain, place?.text, place?.doubtful].join();
  for (const name of ["height", "size", "substrate", "thickness"]) {
    if (!before || before.values[name] !== read.values[name] || read.conflicts.includes(name)) {
      inputs[name] = read.values[name] ?? "";
    }
  }
  previous = { line, read };
  if (contradicts(read)) read.conflicts.push("zone");
  if (!before || read.conflicts.length || site(before) !== site(read)) locate(read);
  show($("understood"), understood(data, read));
}

const zonesFor = (match) => (match.zone ? [match.zone] : zonesOf(match.district).map(({ zone }) => zone));
const inZone = (place, zone) => place.matches.filter((match) => zonesFor(match).includes(Number(zone)));
const contradicts = ({ values, place }) => values.zone && place && !inZone(place, values.zone).length;

function locate({ values, place, conflicts }) {
  const stated = place && values.zone && inZone(place, values.zone);
  $("place").value = place?.text ?? "";
  if (conflicts.includes("zone")) setPlace(null, values.terrain);
  else if (values.zone) {
    const match = stated?.find((each) => each.district.coast) ?? stated?.[0];
    Object.assign(inputs, { place: match?.district.ags ?? "", zone: values.zone });
    inputs.terrain = values.terrain ?? impliedTerrain();
    offered = [];
  } else offer(place?.matches ?? [], values.terrain, place?.doubtful);
  if (conflicts.includes("terrain")) inputs.terrain = "";
}

/** Takes the place if there is no doubt, and otherwise asks. */
function offer(matches, terrain, doubtful = false) {
  const onlyDistrict = matches.length === 1 && matches[0].exact && !matches[0].exception ? matches[0] : null;
  const match = doubtful ? null : (certain(matches) ?? onlyDistrict);
  setPlace(match, terrain);
  offered = match ? [] : matches;
}

function onField({ id, value }) {
  previous.line = "";
  show($("understood"));
  if (id === "place") {
    const found = places.find(value);
    offer(found.length ? found : places.complete(value));
    if (value.trim().length > 2 && !offered.length && !inputs.place) {
      show($("understood"), status("predesign", "", `„${value}“ ist nicht bekannt. ${placeHint(value)}`));
    }
  } else if (id === "zone") {
    // „Binnenland“ that came from a place, or from zone 1, was never the user's choice.
    const chosen = impliedTerrain() ? "" : inputs.terrain;
    Object.assign(inputs, { place: "", zone: value });
    inputs.terrain = chosen || impliedTerrain();
    offered = [];
    $("place").value = "";
  } else inputs[id] = value;
}

/** To the open question, or the first field that is wrong or empty, or else the answer. */
function focusNext() {
  const { errors, missing } = lookUp(data, inputs);
  const next = $("offers").querySelector("button") ?? $([...Object.keys(errors), ...missing, "answer"][0]);
  next.focus({ preventScroll: next.id === "answer" });
}

function questions() {
  const district = places.district(inputs.place);
  const choose = (change) => (choice) => {
    change(choice);
    render({ finished: true, reveal: true });
    focusNext();
  };
  if (offered.length) {
    return askForPlace(offered, choose((match) => {
      setPlace(match, inputs.terrain);
      $("place").value = match.label;
    }));
  }
  if (district && !inputs.zone) {
    return askForZone(district, choose((zone) => setPlace({ district, zone }, inputs.terrain)));
  }
  if (district && !inputs.terrain) {
    return askForTerrain(data, terrainsOf(inputs.zone), choose((terrain) => (inputs.terrain = terrain)));
  }
  return null;
}

/** While the user types, the screws are painted first and the long rest straight after. */
function showAnswer(answer, typing) {
  const details = html("div");
  const fill = () => details.isConnected && show(details, answerDetails(data, answer, places.district(inputs.place)));
  show($("answer"), answerHead(answer), details);
  if (typing) requestAnimationFrame(() => setTimeout(fill));
  else fill();
}

/** Answers a sample and takes it back before anything is painted, so that the first real answer is fast. */
function rehearse() {
  if (Object.values(inputs).some(Boolean) || $("query").value || $("place").value) return;
  for (const line of ["Kassel 8 m 120x150 Stahl 0,75", ""]) {
    $("query").value = line;
    onLine();
    draw(lookUp(data, inputs), true);
    $("answer").getBoundingClientRect();
  }
}

function draw({ answer, ...wanting }, typing) {
  for (const name of NAMES) {
    if ($(name).value !== inputs[name]) $(name).value = inputs[name];
    if (name in wanting.errors) $(name).setAttribute("aria-invalid", "true");
    else $(name).removeAttribute("aria-invalid");
  }
  $("thickness-field").hidden = inputs.substrate !== "steel";
  show($("offers"), questions());

  const box = $("answer");
  for (const key of ["status", "count", "spacing"]) {
    if (answer?.lead[key]) box.dataset[key] = answer.lead[key];
    else delete box.dataset[key];
  }
  if (answer) showAnswer(answer, typing);
  else show(box, whatIsWanting(wanting));
}

function render({ finished = false, reveal = false, record = true, typing = false }) {
  const found = lookUp(data, inputs);
  const [{ answer }, box] = [found, $("answer")];
  draw(found, typing);
  $("spoken").textContent = (box.querySelector(".lead") ?? box).textContent;
  if (record) writeAddress(answer ? { ...publicInputs(answer), place: inputs.place } : inputs);
  if (answer && finished) settleAddress();
  if (reveal) box.querySelector(".lead, .error")?.scrollIntoView({ block: "nearest" });
  if (answer) document.dispatchEvent(new Event("finder-answer"));
}

function onAddress() {
  const address = readAddress();
  inputs = address.inputs;
  for (const name of SELECTS) inputs[name] = canonical(data, name, inputs[name]) ?? inputs[name];
  for (const name of ["height", "size", "thickness"]) inputs[name] = inputs[name].replace(/\.(?!\d{3})/g, ",");
  let district = places.district(inputs.place);
  if (district && !inputs.zone && !district.exceptions.length) inputs.zone = String(district.zone);
  if (district && inputs.zone && !zonesFor({ district }).includes(Number(inputs.zone))) district = null;
  inputs.place = district?.ags ?? "";
  inputs.terrain ||= impliedTerrain();
  offered = [];
  previous.line = "";
  $("place").value = district?.label ?? "";
  $("query").value = address.line;
  show($("understood"));
  if (address.line) onLine();
  render({ reveal: true, record: false });
}

function start() {
  const typedEarly = [$("query"), $("place"), ...NAMES.map($)].filter((f) => f.value).map(({ id, value }) => ({ id, value }));
  const onInput = (field) => (field.id === "query" ? onLine() : onField(field));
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
    const isPaste = event.inputType === "insertFromPaste" || (event.data?.length > 1 && !event.isComposing);
    render({ finished: isChoice || isPaste, reveal: isChoice, typing: true });
  });
  // Nothing is drawn anew here, or the button that took the focus would vanish under the finger.
  form.addEventListener("change", () => $("answer").dataset.status && settleAddress());
  form.addEventListener("keydown", (event) => {
    if (event.key !== "Enter" || event.target.tagName !== "INPUT") return;
    event.preventDefault();
    render({ finished: true, reveal: true });
    focusNext();
  });
  addEventListener("popstate", onAddress);
  document.dispatchEvent(new Event("finder-ready"));
  setTimeout(rehearse);
}

$("inputs").addEventListener("submit", (event) => event.preventDefault());
loadData().then(
  (loaded) => {
    data = loaded;
    places = new Places(data);
    start();
  },
  () => show($("answer"), status("error", "× Keine Daten", LOAD_FAILED)),
);
