"""The publisher of an edition."""

import re
from dataclasses import dataclass

from generator.reading._errors import quoted, refusal


@dataclass(frozen=True)
class Publisher:
    """Who publishes an edition.

    Every field may be empty. Texts are plain, and may have several lines.
    """

    publisher: str = ""
    logo: bytes = b""  # a PNG
    address: str = ""
    url: str = ""
    imprint: str = ""
    privacy: str = ""


def parse_url(text: str) -> str:
    """Parses the website's public address, and adds the closing slash."""
    url = text.strip()
    if len(url) > 200 or not re.fullmatch(r"https?://[\w.-]+(:\d+)?(/[\w.~%+-]+)*/?", url, re.I):
        raise refusal(
            "{text} is not an address like https://example.org/dachtafeln/.",
            "{text} ist keine Webadresse wie https://example.org/dachtafeln/.",
            text=quoted(text),
        )
    return url.rstrip("/") + "/"
