"""Loads the publisher from site.toml, or from the workbook's sheet `Firma`."""

from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from typing import Any

from generator.catalog.loading._folder import Folder
from generator.catalog.loading._logo import read_logo
from generator.catalog.loading._settings import Setting, from_sheet, from_toml, setting_name
from generator.catalog.loading._sources import SITE_FILE
from generator.catalog.records._publisher import Publisher, parse_url
from generator.reading._errors import Fault, InputError, joined, refusal
from generator.reading._table import too_long
from generator.reading._text import clean

_LONGEST = {"publisher": 120, "address": 300, "url": 200}
_PRINTED = ("publisher", "address", "url")


def read_publisher(folder: Folder) -> Publisher:
    values: dict[str, Any] = {}
    for setting, directory in _settings(folder):
        place, key = setting.place, clean(setting.key)
        try:
            name = setting_name(key)
            if name == "address" and str(setting.value).startswith(("http://", "https://")):
                name = "url"
            if not (value := _parse(name, setting.value, directory)):
                continue
            if name in values:
                raise refusal("{name} is given twice.", "Das ist zweimal angegeben.", name=name)
            values[name] = value
            if name in _PRINTED:
                named = place if place.row else Fault(f"{place.file}, {name}", "")
                folder.texts.append((named, clean(str(value))))
        except InputError as error:
            folder.faults.append(replace(place, cause=joined([key, error.cause], ": ")))
    return Publisher(**values)


def _settings(folder: Folder) -> Iterator[tuple[Setting, Path]]:
    """Yields each setting, with the folder in which to look for the logo."""
    folder.accounts = [account for account in folder.accounts if account.table != SITE_FILE]
    found = []
    if path := folder.own.get(SITE_FILE):
        found.append((path, from_toml(path)))
    if path := folder.workbook:
        found += [(path, from_sheet(path, grid)) for grid in folder.sheets.get(SITE_FILE, [])]
    for path, (settings, account) in found:
        folder.accounts.append(account)
        folder.faults += account.faults
        yield from ((setting, path.parent) for setting in settings)


def _parse(name: str, value: object, directory: Path) -> str | bytes:
    if not isinstance(value, str):
        raise refusal(
            "must be text in quotation marks.", "Das muss Text in Anführungszeichen sein."
        )
    text = "\n".join(map(clean, value.splitlines())).strip()
    if len(text) > _LONGEST.get(name, 100_000):
        raise too_long(_LONGEST.get(name, 100_000))
    if text and name == "logo":
        return read_logo(directory, text)
    if text and name == "url":
        return parse_url(text)
    return clean(text) if name == "publisher" else text
