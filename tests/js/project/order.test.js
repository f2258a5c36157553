import assert from "node:assert/strict";
import { orderCsv, orderOf, orderText } from "../../../site_src/assets/js/project/order.js";

const group = (label, quantity, count, names, more = {}) => ({
  labels: [label],
  quantity,
  result: {
    banner: { status: "guideline" },
    pattern: count ? { spacing: 300, count } : undefined,
    supplies: Object.entries(names).map(([kind, name]) => ({ kind, name })),
    ...more,
  },
});
const solved = (project, groups, outside = []) => ({
  project: { name: "Halle", reserve: 0, ...project },
  roofs: [{ overlapping: [], decks: [], positions: [{ groups, outside }] }],
});

const GROUPS = [
  group("LK 1", 3, 26, { Schrauben: "Assy", Scheiben: "Scheibe" }),
  group("LK 2", 1, 22, { Schrauben: "Assy", Scheiben: "Scheibe", Dübel: "Shark" }, {
    banner: { status: "predesign" },
  }),
  group("LK 3", 2, 17, { Schrauben: "Bohrschraube", Scheiben: "Scheibe" }),
];

Deno.test("identical parts are summed, and the reserve rounds up without float noise", () => {
  const { lines } = orderOf(solved({ reserve: 10 }, GROUPS));
  assert.deepEqual(lines.map(({ name, needed, ordered }) => [name, needed, ordered]), [
    ["Assy", 100, 110], // 100 · 1.1 is 110.00000000000001
    ["Bohrschraube", 34, 38],
    ["Scheibe", 134, 148],
    ["Shark", 22, 25],
  ]);
});

Deno.test("whole packs are ordered, by the project's article before a remembered one", () => {
  const own = solved({ reserve: 10, articles: { Assy: { number: "0170 6", pack: 50 } } }, GROUPS);
  const order = orderOf(own, { Assy: { pack: 1000 }, Shark: { pack: 25 } });
  assert.deepEqual(order.lines.map(({ ordered }) => ordered), [150, 38, 148, 25]);
  assert.match(orderText(own.project, order), /150 Stück Assy; Art.-Nr. 0170 6, 3 Packungen zu 50/);
  assert.match(orderCsv(own.project, order), /"Assy";100;10;150;"";"Nr. 0170 6";50;3/);
});

Deno.test("what is not counted, or only pre-designed, is named wherever the order goes", () => {
  const uncounted = [
    group("LK 4", 5, 0, { Schrauben: "Assy" }),
    group("LB 1", 2, 158, {}, { strip: { force: 0.37 } }),
  ];
  const all = solved({}, [...GROUPS, ...uncounted], ["LK 5.2", "LK 5.3", "LK 5.5"]);
  const order = orderOf(all);
  assert.deepEqual(order.lines.map(({ ordered }) => ordered), [100, 34, 134, 22]);
  for (const text of [orderText(all.project, order), orderCsv(all.project, order)]) {
    assert.match(text, /Außerhalb des Dachs und nicht mitgezählt: LK 5.2 bis LK 5.3, LK 5.5\./);
    assert.match(text, /Ohne Ergebnis und nicht mitgezählt: LK 4\./);
    assert.match(text, /Schraube fehlt: LB 1, 316 Stück, die je 0,37 kN halten/);
    assert.match(text, /Vorbemessung.*: LK 2\./);
  }
});

Deno.test("a name adds no line to the text", () => {
  const own = solved({ name: "Halle\r\n900 Stück\u2028Nägel", reserve: 5 }, GROUPS.slice(2));
  const [head, ...lines] = orderText(own.project, orderOf(own)).split("\n");
  assert.match(head, /^Bestellung: Halle 900 Stück Nägel · \d\d\.\d\d\.\d{4}$/);
  assert.deepEqual(lines, ["36 Stück Bohrschraube", "36 Stück Scheibe", "Mit 5 % Reserve."]);
});

Deno.test("a name is no formula, date or further cell in the CSV", () => {
  for (const name of ["=1+1", "+1", "-1", "@A1", "\t=1"]) {
    const own = solved({ name: '1.2";=A1' }, [group("LK 1", 1, 8, { Schrauben: name })]);
    const [heads, row] = orderCsv(own.project, orderOf(own)).split("\r\n");
    assert.ok(
      heads.startsWith(
        '\ufeff"Projekt";"Teil";"Bezeichnung";"Bedarf";"Reserve in %";"Bestellmenge"',
      ),
    );
    assert.ok(row.startsWith(`"Projekt 1.2"";=A1";"Schrauben";"'${name}";8;0;8;`), row);
  }
});
