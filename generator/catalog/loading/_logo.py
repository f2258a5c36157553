"""Makes a small PNG of an operator's logo, even of a phone's photo, with little memory."""

import io
import warnings
from pathlib import Path
from typing import TYPE_CHECKING

from generator.reading._errors import InputError, quoted, refusal
from generator.reading._files import read_bytes

if TYPE_CHECKING:  # slow to import, and `lookup` has no use for it
    from PIL.Image import Image

_PIXELS = 480  # of the logo's longer side
_MOST_BYTES = 60_000_000
_SMALL = 4_000_000  # pixels, up to which a picture is scaled in one step
_MOST_PNG = 90_000_000  # pixels; a PNG can only be unpacked whole
_MOST_JPEG = 260_000_000
_BAND = 32  # rows of the reduced picture that are made at a time


def read_logo(directory: Path, name: str) -> bytes:
    """Reads the logo as a small PNG.

    The name is looked up among the folder's files, and is never used as a path.
    """
    from PIL import Image, ImageOps

    matches = [p for p in sorted(directory.iterdir()) if p.name.lower() == name.lower()]
    if not matches or matches[0].is_symlink():
        raise refusal(
            "{name} is not the name of a file beside this one. Copy the picture into the same "
            "folder, and give only its name, like logo.png.",
            "{name} ist keine Datei in diesem Ordner. Bitte das Bild hierher kopieren und nur "
            "seinen Namen angeben, etwa logo.png.",
            name=quoted(name),
        )
    content = read_bytes(matches[0], _MOST_BYTES)
    try:
        with warnings.catch_warnings(action="ignore"):
            logo = ImageOps.exif_transpose(_reduced(_open(content))).convert("RGBA")
    except InputError:
        raise
    except Exception as error:  # each of Pillow's decoders has errors of its own
        raise refusal(
            "{name} is not a readable PNG or JPEG picture; save it as one.",
            "{name} ist kein lesbares PNG- oder JPEG-Bild. Bitte als PNG oder JPEG speichern.",
            name=quoted(name),
        ) from error
    logo.thumbnail((_PIXELS, _PIXELS))
    png = io.BytesIO()
    Image.alpha_composite(Image.new("RGBA", logo.size, "white"), logo).convert("RGB").save(
        png, "PNG"
    )
    return png.getvalue()


def _open(content: bytes) -> "Image":
    """Opens a PNG or JPEG.

    `Image.open` is not used, because it refuses the large photos of a phone's camera.
    """
    from PIL.JpegImagePlugin import JpegImageFile
    from PIL.PngImagePlugin import PngImageFile

    is_png = content.startswith(b"\x89PNG")
    picture = (PngImageFile if is_png else JpegImageFile)(io.BytesIO(content))
    if picture.width * picture.height > (_MOST_PNG if is_png else _MOST_JPEG):
        raise refusal(
            "the picture has too many pixels; save it smaller.",
            "Das Bild hat zu viele Bildpunkte. Bitte kleiner speichern.",
        )
    return picture


def _reduced(picture: "Image") -> "Image":
    """Shrinks a large picture with little memory.

    A JPEG is decoded at a fraction of its size, and the picture is then reduced in bands.
    """
    from PIL import Image

    if picture.width * picture.height <= _SMALL:
        return picture
    picture.draft(None, (_PIXELS, _PIXELS))
    width, height = picture.size
    factor = max(1, max(width, height) // (2 * _PIXELS))
    small = Image.new("RGBA", (-(-width // factor), -(-height // factor)))
    for top in range(0, height, _BAND * factor):
        band = picture.crop((0, top, width, min(top + _BAND * factor, height)))
        small.paste(band.convert("RGBA").reduce(factor), (0, top // factor))
    small.info["exif"] = picture.getexif().tobytes()  # it holds the orientation
    return small
