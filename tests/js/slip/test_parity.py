"""The slip's JavaScript against Python, and against a reader of QR codes."""

import random
import string

import numpy as np
import pytest
import zxingcpp

from generator.catalog.records._sizes import Size
from generator.design._tape import run_along, tape_along, tape_around
from generator.design.kerb import SPACINGS, on_grid, pattern
from generator.design.marks import LARGEST_FLANGE_MM, marks
from tests.support import in_deno

MARKS = """async ([[round, short, long], [spacing, count, ...sides]]) => {
  const [{ loadData }, { marksOn }] = await Promise.all(["slip/data", "design/marks"].map(js));
  const { kerb, slip: { edgeDistance } } = await loadData();
  const least = { spacing, count, short: sides[0], long: sides[1] };
  return Object.values(marksOn({ ...kerb, edgeDistance }, { round, short, long }, least).marks);
}"""
TAPE = """async ([side, screws, spacing]) => {
  const [{ loadData }, tape] = await Promise.all(["slip/data", "design/tape"].map(js));
  const { kerb } = await loadData();
  const run = Object.values(tape.runAlong(kerb, side, spacing));
  return [tape.tapeAlong(kerb, side, screws), tape.tapeAround(side, screws), run];
}"""
READ = """async (values) => {
  const [{ loadData }, { readSlip }, { Reading }] = await Promise.all(
    ["slip/data", "slip/read", "shared/reading"].map(js));
  const reading = new Reading(values);
  const slip = await readSlip(await loadData(), reading);
  if (!slip) return Object.keys(reading.errors);
  return [slip.pattern.count, slip.marks?.long.at(-1) ?? slip.kind];
}"""
QR = """async (text) => {
  const [{ loadData }, { qrModules }] = await Promise.all(["slip/data", "slip/qr"].map(js));
  return qrModules((await loadData()).slip.qr, text);
}"""
WORKED = {"zone": 2, "terrain": "inland", "height": 12, "size": "120x150", "substrate": "timber"}


def test_the_marks_are_pythons(scripts):
    chance, cases = random.Random(12), []
    for outer in range(300, LARGEST_FLANGE_MM + 1):
        for is_round in (False, True):
            other = outer if is_round else chance.randint(outer, LARGEST_FLANGE_MM)
            short = chance.randint(300, min(outer, 3000))
            long = short if is_round else chance.randint(short, min(other, 3000))
            least = pattern(on_grid(Size(is_round, short, long)), chance.choice(SPACINGS))
            cases.append((Size(is_round, outer, other), least))
    for case, found in zip(cases, in_deno(scripts, MARKS, cases), strict=True):
        assert found == list(marks(*case)), case


def test_the_tape_is_pythons(scripts):
    chance = random.Random(5)
    cases = [
        (chance.randint(900, longest), chance.randint(2, 40), chance.choice(SPACINGS))
        for longest in [3800, 100_400] * 1000
    ]
    for case, found in zip(cases, in_deno(scripts, TAPE, cases), strict=True):
        side, screws, spacing = case
        run = list(run_along(side, spacing))
        assert found == [tape_along(side, screws), tape_around(side, screws), run], case


def test_what_a_slip_takes_and_refuses(scripts):
    strip = {"kind": "strip", "width": "2,5", "length": 20}
    cases = [
        ({}, [26, 1800]),
        ({"size": "115x145"}, [26, 1750]),  # the count of 120x150, on its own flange
        ({"flange": "120x150"}, [26, 1400]),
        ({"flange": "2,05 × 1,75 m"}, [30, 1950]),
        ({"flange": "380x380"}, [52, 3700]),
        ({"flange": "3800x3800"}, [52, 3700]),
        ({"flange": "380x381"}, ["flange"]),
        ({"flange": "119x190"}, ["flange"]),
        ({"flange": "149x149"}, ["flange"]),
        ({"flange": "d200"}, ["flange"]),
        ({"flange": "20"}, ["flange"]),
        ({"lang": "PL"}, [26, 1800]),
        ({"lang": "de"}, [26, 1800]),
        ({"lang": "constructor"}, ["lang"]),
        ({"fastener": "drill-4.8x32"}, ["fastener"]),
        ({"line": "Vordach"}, ["line"]),
        ({"area": "F", "building": "open"}, ["result"]),
        ({"substrate": "aluminium"}, ["result"]),
        ({"kind": "dome"}, [26, 1800]),
        ({"kind": "deck"}, ["kind"]),
        (strip, [158, "strip"]),
        (strip | {"resistance": "0,05"}, ["result"]),
        (strip | {"flange": "300x2050"}, ["flange"]),
        (strip | {"support": "Holzbinder", "fastener": "Bolzenanker BZ 8-15/80"}, ["fastener"]),
    ]
    found = in_deno(scripts, READ, [WORKED | values for values, _ in cases])
    assert found == [expected for _, expected in cases]


@pytest.mark.sweep
def test_codes_of_every_version_decode_without_repair(scripts):
    chance = random.Random(18004)
    lengths = [*range(1, 300, 3), *range(300, 2332, 50), 2331]
    letters = string.ascii_letters + string.digits + "&=%?/.:"
    texts = ["".join(chance.choices(letters, k=length)) for length in lengths]
    versions = set()
    for text, modules in zip(texts, in_deno(scripts, QR, texts), strict=True):
        picture = np.pad(np.where(modules, 0, 255), 4, constant_values=255).astype(np.uint8)
        code = zxingcpp.read_barcode(picture.repeat(3, 0).repeat(3, 1), is_pure=True)
        assert (code.text, code.ec_level) == (text, "M")
        assert code.extra["UEC"] == 1  # the share of the error correction that was not needed
        versions.add((len(modules) - 17) // 4)
    assert versions == set(range(1, 41))
