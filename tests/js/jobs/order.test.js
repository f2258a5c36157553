import assert from "node:assert/strict";
import { orderCsv, orderOf, orderText } from "../../../site_src/assets/js/jobs/order.js";

/** @import { Position } from "../../../site_src/assets/js/jobs/positions.js" */

/** @type {(quantity: number, count: number, parts: Position["parts"], status?: string) => Position} */
const position = (quantity, count, parts, status = "guideline") => ({
  item: { kind: "dome", quantity },
  path: "",
  inputs: {},
  title: "",
  banner: { status, title: "", reason: "" },
  pattern: count ? { spacing: 300, count } : undefined,
  notes: [],
  parts,
});

const POSITIONS = [
  position(3, 26, { Schrauben: "Assy", Scheiben: "Scheibe", Dübel: null }),
  position(1, 22, { Schrauben: "Assy", Scheiben: "Scheibe", Dübel: "Shark" }, "predesign"),
  position(2, 17, { Schrauben: "Bohrschraube", Scheiben: "Scheibe" }),
];

Deno.test("identical parts are summed, and the reserve rounds up without float noise", () => {
  const { lines } = orderOf(POSITIONS, 10);
  assert.deepEqual(lines.map(({ name, needed, ordered }) => [name, needed, ordered]), [
    ["Assy", 100, 110], // 100 · 1.1 is 110.00000000000001
    ["Bohrschraube", 34, 38],
    ["Scheibe", 134, 148],
    ["Shark", 22, 25],
  ]);
});

Deno.test("what is not counted, or only pre-designed, is named wherever the order goes", () => {
  const uncounted = [position(5, 0, { Schrauben: "Assy" }, "fails"), position(1, 158, {})];
  const order = orderOf([...POSITIONS, ...uncounted], 0);
  assert.equal(order.lines[0].ordered, 100);
  const project = { name: "Halle", reserve: 0, items: [] };
  for (const text of [orderText(project, order), orderCsv(project, order)]) {
    assert.match(text, /Ohne Ergebnis und nicht mitgezählt: Position 4\./);
    assert.match(text, /nicht gewählt und nicht mitgezählt: Position 5\./);
    assert.match(text, /Vorbemessung.*: Position 2\./);
  }
});

Deno.test("a name adds no line to the text", () => {
  const project = { name: "Halle\r\n900 Stück\u2028Nägel", reserve: 5, items: [] };
  assert.deepEqual(orderText(project, orderOf(POSITIONS.slice(2), 5)).split("\n"), [
    "Bestellung: Halle 900 Stück Nägel",
    "36 Stück Bohrschraube",
    "36 Stück Scheibe",
    "Mit 5 % Reserve.",
  ]);
});

Deno.test("a name is no formula, date or further cell in the CSV", () => {
  for (const name of ["=1+1", "+1", "-1", "@A1", "\t=1"]) {
    const order = orderOf([position(1, 8, { Schrauben: name })], 0);
    const csv = orderCsv({ name: '1.2";=A1', reserve: 0, items: [] }, order);
    assert.ok(csv.startsWith('\ufeff"Projekt";'));
    assert.equal(csv.split("\r\n")[1], `"Projekt 1.2"";=A1";"Schrauben";"'${name}";8;0;8`);
  }
});
