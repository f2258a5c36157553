"""A bundle does what its modules do, and what would not is refused."""

import pytest

from generator.render._bundles import Bundler
from generator.render._modules import BundleError, read_module
from generator.render._scripts import bundler, page_scripts, without_comments
from tests.support import in_deno

MODULES = {
    "pages/all.js": 'globalThis.log = ["all"]',
    "shared/count.js": """log.push("count");
      let n = 0;
      export const [next, home] = [() => ++n, new URL("../../größe.json", import.meta.url)];
      export class Box { made = new.target ?? this.constructor.name }
      export function* twice() { yield next(); yield next(); }""",
    "shared/types.js": "export {};",
    "shared/late.js": 'log.push("late"); export const state = {}, { PI } = Math;',
    "a/deep/one.js": """import { next } from "../../shared/count.js";
      import { state } from "../../shared/late.js";
      export const name = "one", URL = next();
      export async function other() { return [state, await import(/* later */ "../two.js")]; }""",
    "a/two.js": """import * as late from "../shared/late.js";
      export const { state, PI } = late;
      export const address = import.meta.url;""",
    "pages/home.js": """log.push("home"); // an import counts wherever it stands
      import { next as step, /* and */ home, twice, } from "../shared/count.js";
      import "../shared/types.js";
      const name = "import.meta.url, export const and `import(\\"./x.js\\")` are text here";
      globalThis.run = async () => {
        const before = [...log, step()];
        const one = await import("../a/deep/one.js");
        const [state, two] = await one.other();
        const paths = [home.href, two.address].map((href) => href.split("/assets/")[1]);
        return [before, one.URL, [...twice()], state === two.state, log, paths, name, two.PI];
      };""",
}


def bundler_of(modules):
    return Bundler(
        {name: read_module(name, code) for name, code in modules.items()}, "pages/all.js"
    )


def run(folder, files, *start):
    for name, code in files:
        (folder / "assets/js" / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / "assets/js" / name).write_text(code, "utf-8")
    program = "async (names) => { for (const name of names) await js(name); return run(); }"
    return in_deno(folder, program, [start])[0]


def test_bundles_do_what_the_modules_do(tmp_path):
    expected = run(tmp_path / "modules", MODULES.items(), "pages/all", "pages/home")
    assert expected[:5] == [
        ["all", "count", "home", 1],
        2,
        [3, 4],
        True,
        [*expected[0][:3], "late"],
    ]
    bundles = bundler_of(MODULES).bundles(["pages/home.js"])
    minified = [(name, "".join(map(without_comments, lines))) for name, lines in bundles]
    assert run(tmp_path / "bundles", minified, "pages/home") == expected


def test_a_bundle_on_demand_holds_what_any_of_its_pages_lacks():
    alone = bundler_of(MODULES).contents(["pages/home.js"])
    assert alone["a/deep/one.js"] == ["shared/late.js", "a/deep/one.js"]
    bare = bundler_of(MODULES | {"pages/bare.js": 'import("../a/deep/one.js");'})
    both = bare.contents(["pages/home.js", "pages/bare.js"])
    assert both["a/deep/one.js"] == ["shared/count.js", "shared/late.js", "a/deep/one.js"]


@pytest.mark.parametrize(
    ("code", "cause"),
    [
        ("\nexport default function f() {}", "x.js, line 2: cannot bundle an export other than"),
        ("const a = 1; export { a };", "an export other than"),
        ('export * from "./y.js";', "an export other than"),
        ("export let a = 1;", "an exported variable"),
        ("export var a = 1;", "an exported variable"),
        ("export const { a: b } = {};", "more than plain names"),
        ('import a from "./y.js";', "a default import"),
        ('import b, { a } from "./y.js";', "a default import"),
        ('import { a } from "./y.js" with { type: "json" };', "attributes"),
        ('import "./y.js" with { type: "json" };', "attributes"),
        ('import("./y.js", {});', "attributes"),
        ('import { a } from "y";', "not a relative one"),
        ("import(`./${name}.js`);", "not a relative one"),
        ('import.meta.resolve("./y.js");', "import.meta without"),
        ("if (a) { await a; }", "await outside"),
        ("for await (const a of b) {}", "await outside"),
        ("const a = (;", "syntax error"),
        ("f(1;", "syntax error"),
        ("const $modules = 1;", "the bundle's own"),
        ('import { b } from "./y.js";', "imports b, which y.js does not export"),
        ('import("./z.js");', "z.js, which does not exist"),
        ('import "./x.js";', "circle: x.js, x.js"),
        ('import("./pages/all.js");', "starts a page"),
    ],
)
def test_what_would_change_its_meaning_is_refused(code, cause):
    with pytest.raises(BundleError, match=cause):
        bundler_of({"pages/all.js": "", "x.js": code, "y.js": "export const a = 1;"}).contents(
            ["x.js"]
        )


def test_the_dome_finder_starts_without_the_other_subjects():
    contents = bundler().contents(page_scripts())
    first = contents["pages/domes.js"] + contents["line/read.js"]
    assert len(first) == len(set(first))
    others = {"profiles", "slip", "project", "roof", "search", "offline"}
    assert not [name for name in first if name.split("/")[0] in others]
    assert [name for name in first if name.startswith("jobs/")] == ["jobs/offer.js"]
