"""A folder's other files, references between its tables, the publisher, and the warnings."""

import datetime
import io
import zipfile

import pytest
from PIL import Image

from generator._resources import DATA
from generator.build import examine, load
from generator.catalog.loading._sources import OPEN_TABLES
from generator.catalog.records._names import derive_identifier
from generator.catalog.records._profiles import parse_loading
from generator.own_data._plausibility import doubts
from generator.reading._errors import InputError
from tests.reading.saving import (
    CONCRETE,
    HEAD,
    LOAD_HEAD,
    LOADS,
    PROFILE,
    STEEL,
    design_values,
    lines,
    only_fault,
    text,
    write,
)

SCREW = "Untergrund;Kennung;Bezeichnung;Scheibe;Quelle\nHolz;{};HS 6,5 × 50;Ø 22;Blatt 1\n"
ITS_VALUE = text(HEAD, ["Holz", None, "HS 6,5x50", 0.9, "Blatt 1"])


@pytest.mark.parametrize(
    ("name", "identifier"),
    [
        ("TP 135/310", "tp135-310"),
        ("M 200/420", "m200-420"),
        ("Würth HS 6,5 × 50 (lang)", "wuerth-hs-6.5x50-lang"),
        ("tp-135.a", "tp-135.a"),
    ],
)
def test_identifier_from_a_name(name, identifier):
    assert derive_identifier(name) == identifier


@pytest.mark.parametrize("name", ["TP 135+", "TP 135-", "TP 135¹", "../x", "屋", "lang " * 9])
def test_no_identifier_where_a_sign_would_be_lost(name):
    with pytest.raises(InputError, match="none can be derived"):
        derive_identifier(name)


@pytest.mark.parametrize(
    ("typed", "loading"),
    [
        ("Andrückend, Auflager 40 / 160 mm", "down-40-160"),
        ("Auflast 40-60", "down-40-60"),
        ("DOWN_40_60", "down-40-60"),
        ("Abhebend, in jeder Rippe befestigt", "up-every"),
        ("Sog jede 2. Rippe", "up-second"),
        ("abhebend, jeder zweite Gurt", "up-second"),
        ("up second", "up-second"),
    ],
)
def test_loading_in_german(typed, loading):
    assert str(parse_loading(typed)) == loading


@pytest.mark.parametrize(
    "typed", ["Sog", "Sog jede 3. Rippe", "Auflast 40", "Auflast 40/60 cm", "Auflast 40,60"]
)
def test_an_unclear_loading_is_refused(typed):
    with pytest.raises(InputError):
        parse_loading(typed)


def test_a_fastener_goes_by_its_name(tmp_path):
    write(tmp_path, {"fasteners.csv": SCREW.format(""), "resistances.csv": ITS_VALUE})
    assert design_values(load(tmp_path)[0].domes) == {("timber", None, "hs6.5x50"): 0.9}


def test_a_name_that_two_fasteners_share_is_refused():
    row = ["Beton", None, "Spanplattenschraube Assy2 6 × 70, Senkkopf", 1, "Blatt 1"]
    assert "any of assy-6x70, assy-6x70-plug" in only_fault(text(HEAD, row))


@pytest.mark.parametrize(
    "fasteners", [SCREW.format("HS 6,5x50"), SCREW.format("").replace("Quelle", ""), b"\x81"]
)
def test_a_refused_fastener_is_one_fault_and_no_other_screw_is_suggested(tmp_path, fasteners):
    _, folder = examine(write(tmp_path, {"fasteners.csv": fasteners, "resistances.csv": ITS_VALUE}))
    assert [fault.file for fault in folder.faults] == ["fasteners.csv"]
    assert "Did you mean" not in lines(folder.faults)


def test_a_web_address_is_a_source(tmp_path):
    url = "https://example.org/eta?id=12"
    catalog, _ = load(write(tmp_path, {"resistances.csv": text(HEAD, [*CONCRETE[:4], url])}))
    assert [row.source for row in catalog.domes.resistances.values()] == [url]


def test_a_table_in_a_subfolder_gets_a_warning(tmp_path):
    files = {"daten/2026/resistances.csv": text(HEAD, CONCRETE), "daten/zulassung.pdf": ""}
    built = {"site/build-files.txt": "", "site/daten/domes.csv": ""}
    catalog, folder = examine(write(tmp_path, files | built))
    assert (catalog.domes.resistances, folder.faults) == ({}, [])
    assert [warning.file for warning in folder.warnings] == ["daten/2026/resistances.csv"]


@pytest.mark.parametrize("name", ["resistances.ods", "resistances.xlsx", "Unsere Werte.ods"])
def test_an_ods_file_says_how_to_save_it(tmp_path, name):
    with zipfile.ZipFile(tmp_path / name, "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
    assert "save as .xlsx" in lines(examine(tmp_path / name)[1].faults)
    assert "save as .xlsx" in lines(examine(tmp_path)[1].faults)


@pytest.mark.parametrize("name", ["Köhler & Söhne", "Übel GmbH", "Dach nach Maß", "Öztürk"])
@pytest.mark.parametrize("encoding", ["mac-roman", "cp850"])
def test_another_code_page_is_refused(tmp_path, name, encoding):
    line = f'publisher = "{name}"'
    assert "save the file as UTF-8" in only_fault(line.encode(encoding), "site.toml")
    write(tmp_path, {"site.toml": line.encode("cp1252")})
    assert load(tmp_path)[0].publisher.publisher == name


def test_a_caron_in_windows_1252_stays(tmp_path):
    write(tmp_path, {"site.toml": 'publisher = "Dušan & Miloš"'.encode("cp1252")})
    assert load(tmp_path)[0].publisher.publisher == "Dušan & Miloš"


@pytest.mark.parametrize(
    ("line", "expected"),
    [
        ("publisher = „Dach GmbH“", "typographic quotation marks"),
        ('publisher = "Dach GmbH”', "typographic quotation marks"),
        (r'logo = "C:\Users\Büro\logo.png"', "copy the picture into this folder"),
    ],
)
def test_site_toml_names_the_cause_and_the_mend(line, expected):
    fault = only_fault(f"# Firma\n{line}\n", "site.toml")
    assert fault.startswith("site.toml: line 2: ")
    assert expected in fault


@pytest.mark.parametrize("kind", ["JPEG", "PNG"])
def test_a_photo_is_scaled_down_and_turned_upright(tmp_path, kind):
    photo, file, exif = Image.new("RGB", (3000, 1500), "blue"), io.BytesIO(), Image.Exif()
    photo.paste("red", (0, 0, 1500, 1500))
    exif[0x0112] = 6  # the left side is up
    photo.save(file, kind, exif=exif)
    over_5_mb = file.getvalue() + bytes(5_000_000)
    write(tmp_path, {"site.toml": 'logo = "foto.jpg"', "foto.jpg": over_5_mb})
    logo = Image.open(io.BytesIO(load(tmp_path)[0].publisher.logo))
    assert logo.size == (240, 480)
    assert logo.getpixel((120, 5)) == pytest.approx((255, 0, 0), abs=3)
    assert logo.getpixel((120, 479)) == pytest.approx((0, 0, 255), abs=3)


def steel(thickness, value):
    return ["Stahl", thickness, "drill-4.8x32", value, "Blatt 1"]


SECTION = "Profil;Dicke;I unten;I oben;Quelle\nm200-420;{};Test\n"


@pytest.mark.parametrize(
    ("files", "expected"),
    [
        (
            {"resistances.csv": text(HEAD, steel(0.75, 4.5), steel(0.88, 0.55))},
            "row 2, column design_kn: the value falls with thickness: 4.5 at 0.75 mm here, and "
            "0.55 at 0.88 mm (row 3).",
        ),
        (
            {"resistances.csv": text(HEAD, STEEL, steel(0.88, 5.5))},
            "far off its neighbour: 0.45 at 0.75 mm here, and 5.5 at 0.88 mm (row 3).",
        ),
        (
            {"resistances.csv": text(HEAD, STEEL, ["Stahl", 0.75, "jt3-5.5x30", 5.5, "Blatt 1"])},
            "row 3, column design_kn: 5.5 is far off 0.45",
        ),
        ({"resistances.csv": text(["Alle Werte in daN"], HEAD, STEEL)}, "row 1: this note speaks"),
        ({"profile_sections.csv": SECTION.format("0,88;600;800")}, "670.67 at 0.75 mm (bundled)"),
        (
            PROFILE | {"profile_resistances.csv": text(LOAD_HEAD, *LOADS).replace("9,9", "99")},
            "row 2, column m_f: 99 is far off 8.25 (column m_c)",
        ),
    ],
)
def test_a_slip_gets_a_warning_and_is_no_fault(tmp_path, files, expected):
    _, folder = examine(write(tmp_path, files))
    assert folder.faults == []
    assert expected in lines(folder.warnings)


def test_the_sources_own_figures_get_no_warning_until_their_approval_expires(tmp_path):
    tables = (DATA / f"{name}.csv" for name in OPEN_TABLES)
    _, folder = examine(write(tmp_path, {p.name: p.read_bytes() for p in tables if p.exists()}))
    assert doubts(folder, datetime.date(2024, 2, 7)) == []
    expired = doubts(folder, datetime.date(2024, 2, 8))
    assert [warning.cause for warning in expired] == ["the approval expired on 2024-02-07."] * 8
    assert examine(None)[1].warnings == ()
