"""Text as people save and type it."""

import codecs
import re
import unicodedata
from collections.abc import Iterable
from functools import lru_cache

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
_CONTROLS = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069]")
_UNSPOKEN = re.compile("['`‘’ʻʼ\u00ad\u0300-\u036f\u200b-\u200f\ufe20-\ufe2f\ufeff]")
_FOLDED = re.sub(rb"[^a-z0-9]", b" ", bytes(range(256)).lower())
_DASHES = re.compile(" ?(?:--|[—–]) ?")
_APOSTROPHES = re.compile("[‘’ʻʼ]")

# Bytes that are not UTF-8 come from Windows far more often than from anywhere else.
AS_WINDOWS = "catpolicy-windows-1252"


def _read_as_windows(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeDecodeError)
    return error.object[error.start : error.end].decode("cp1252", "replace"), error.end


codecs.register_error(AS_WINDOWS, _read_as_windows)


def sniff_encoding(head: bytes) -> str:
    """The Unicode encoding that a file's first bytes show."""
    for mark, encoding in _MARKS:
        if head.startswith(mark):
            return encoding
    if len(head) >= 4 and head[1] == head[3] == 0 and head[0]:
        return "utf-16-le"
    if len(head) >= 4 and head[0] == head[2] == 0 and head[1]:
        return "utf-16-be"
    return "utf-8"


def decode(data: bytes) -> str:
    """A whole text file, with composed letters and plain newlines."""
    text = data.decode(sniff_encoding(data), AS_WINDOWS).rstrip("\x1a")
    return unicodedata.normalize("NFC", re.sub(r"\r*\n|\r", "\n", text))


def squeeze(text: str) -> str:
    """One plain space for each run of white space, and none at the ends."""
    return " ".join(text.replace("\u200b", "").replace("\ufeff", "").split())


def fold(text: str) -> str:
    """The words of `text`, without case, diacritics or punctuation."""
    if text.isascii():  # most, and far faster
        return " ".join(text.replace("&", " and ").encode().translate(_FOLDED, b"'`").decode().split())
    bare = _UNSPOKEN.sub("", unicodedata.normalize("NFKD", _UNSPOKEN.sub("", text)).casefold())
    return " ".join(re.findall(r"[^\W_]+", bare.replace("&", " and ")))


def slug(text: str) -> str:
    return fold(text).replace(" ", "-")


@lru_cache(maxsize=8192)
def singular(word: str) -> str:
    """Undo a regular English plural. Inflection libraries guess at irregular ones, and spoil 'reserves'."""
    if len(word) > 4 and word.endswith("ies"):
        return word[:-3] + "y"
    if re.search(r"(ch|sh|ss|x|[^o]us)es$", word):
        return word[:-2]
    return word[:-1] if len(word) > 3 and re.search(r"[^su]s$", word) else word


def term_key(text: str) -> str:
    """What two spellings of one term have in common, whatever their case, number and punctuation."""
    return " ".join(map(singular, fold(text).split()))


def printable(text: str) -> str:
    """Text that cannot steer a terminal."""
    return _CONTROLS.sub(lambda control: f"\\u{ord(control[0]):04x}", text)


def series(items: Iterable[str], conjunction: str = "and") -> str:
    """'a', 'a and b', 'a, b and c'."""
    *others, last = list(items) or [""]
    return f"{', '.join(others)} {conjunction} {last}" if others else last


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}" + ("" if count == 1 else "s")


def exact_form(heading: str) -> str:
    """A heading with only its typography evened out: kinds of dash and apostrophe, and a final period."""
    if heading.isascii() and " -" not in heading and "- " not in heading:  # most, and far faster
        return heading.replace("--", "-").removesuffix(".")
    return _APOSTROPHES.sub("'", _DASHES.sub("-", heading)).removesuffix(".")
