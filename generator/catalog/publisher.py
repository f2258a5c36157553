"""site.toml: who publishes an edition."""

import io
import re
import tomllib
import warnings
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from generator.catalog.errors import Fault, InputError, quoted, suggestion
from generator.catalog.files import decode, read_bytes
from generator.catalog.folder import SITE_FILE, Folder
from generator.catalog.text import clean, fold

_KEYS = {
    "publisher": ("Herausgeber", "Firma"),
    "logo": (),
    "address": ("Anschrift", "Adresse"),
    "url": ("base_url", "site_url"),
    "imprint": ("Impressum",),
    "privacy": ("Datenschutz", "Datenschutzerklärung"),
}
_LONGEST = {"publisher": 120, "address": 300, "url": 200}
_QUOTING = (
    ". Write each line as key = \"text\", or as key = '''text''' if the text has quotation marks, "
    "backslashes or several lines."
)
_PRINTED = ("publisher", "address", "url")
_LOGO_PIXELS = 480


@dataclass(frozen=True)
class Publisher:
    """Every field may be empty. Texts are plain, and may have several lines."""

    publisher: str = ""
    logo: bytes = b""  # a PNG
    address: str = ""
    url: str = ""
    imprint: str = ""
    privacy: str = ""


def parse_url(text: str) -> str:
    """The site's public address, with the closing slash."""
    url = text.strip()
    if len(url) > 200 or not re.fullmatch(r"https?://[\w.-]+(:\d+)?(/[\w.~%+-]+)*/?", url, re.I):
        raise InputError(f"{quoted(text)} is not an address like https://example.org/dachtafeln/.")
    return url.rstrip("/") + "/"


def read_publisher(folder: Folder) -> Publisher:
    path = folder.own.get(SITE_FILE)
    if path is None:
        return Publisher()
    try:
        settings = tomllib.loads(decode(read_bytes(path)).replace("\u00a0", " "))
    except (InputError, tomllib.TOMLDecodeError) as error:
        advice = "" if isinstance(error, InputError) else _QUOTING
        folder.faults.append(Fault(path.name, f"{error}{advice}"))
        return Publisher()
    names = {fold(word): name for name, words in _KEYS.items() for word in (name, *words)}
    values: dict[str, Any] = {}
    for key, value in settings.items():
        try:
            name = names.get(fold(key))
            if name is None:
                hint = suggestion(key, _KEYS)
                raise InputError(f"unknown key.{hint} The keys are {', '.join(_KEYS)}.")
            if name == "address" and str(value).startswith(("http://", "https://")):
                name = "url"
            if name in values:
                raise InputError(f"{name} is given twice.")
            values[name] = _parse(name, value, path.parent)
            if name in _PRINTED:
                folder.texts.append((Fault(f"{path.name}, {name}", ""), clean(values[name])))
        except InputError as error:
            folder.faults.append(Fault(path.name, f"{clean(key)}: {error}"))
    return Publisher(**{name: value for name, value in values.items() if value})


def _parse(name: str, value: object, directory: Path) -> str | bytes:
    if not isinstance(value, str):
        raise InputError("must be text in quotation marks.")
    text = "\n".join(map(clean, value.splitlines())).strip()
    if len(text) > _LONGEST.get(name, 100_000):
        raise InputError(f"longer than {_LONGEST.get(name, 100_000)} characters.")
    if text and name == "logo":
        return _read_logo(directory, text)
    if text and name == "url":
        return parse_url(text)
    return clean(text) if name == "publisher" else text


def _read_logo(directory: Path, name: str) -> bytes:
    """The picture is looked up among the folder's files, so its name is never a path."""
    from PIL import Image, ImageOps  # slow to import, and `lookup` has no use for it

    matches = [p for p in sorted(directory.iterdir()) if p.name.lower() == name.lower()]
    if not matches or matches[0].is_symlink():
        raise InputError(f"{quoted(name)} is not the name of a file beside {SITE_FILE}.")
    content = read_bytes(matches[0])
    try:
        with warnings.catch_warnings(action="error", category=Image.DecompressionBombWarning):
            picture = Image.open(io.BytesIO(content), formats=["PNG", "JPEG"])
        logo = ImageOps.exif_transpose(picture).convert("RGBA")
    except Exception as error:  # each of Pillow's decoders has errors of its own
        raise InputError(f"{quoted(name)} is not a readable PNG or JPEG picture.") from error
    logo.thumbnail((_LOGO_PIXELS, _LOGO_PIXELS))
    png = io.BytesIO()
    Image.alpha_composite(Image.new("RGBA", logo.size, "white"), logo).convert("RGB").save(
        png, "PNG"
    )
    return png.getvalue()
