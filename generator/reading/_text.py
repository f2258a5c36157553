"""Makes text comparable, however people have typed it."""

import re
import unicodedata

_INVISIBLE = re.compile("[\u00ad\u200b-\u200f\u202a-\u202e\u2060\ufeff]")
_CONTROL = re.compile("[\x00-\x1f\x7f-\x9f\ufffe\uffff]")
_UMLAUTS = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue"})


def clean(text: str) -> str:
    """Returns the text on one line, with single spaces, composed accents and nothing invisible."""
    visible = _CONTROL.sub(" ", _INVISIBLE.sub("", text))
    return " ".join(unicodedata.normalize("NFC", visible).split())


def spell_out(text: str) -> str:
    """Returns the text in lower case, with ae, oe, ue and ss for the umlauts and ß."""
    return text.casefold().translate(_UMLAUTS)


def fold(text: str) -> str:
    """Makes a key that ignores letter case, punctuation and how umlauts are spelt."""
    plain = spell_out(unicodedata.normalize("NFKC", text))
    return re.sub(r"[\W_]+", "", re.sub(r"(?<=[aou])e+", "", plain))
