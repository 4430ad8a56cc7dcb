"""NACO normalization, and the script of a text. docs/profile.md gives the rules that are followed."""

import re
import unicodedata
from enum import StrEnum

import regex

from catpolicy.marc.record import DELIMITER

SEPARATOR = "|"
"""Stands for the subfield delimiter. No normalized text holds one."""

_SPECIAL_LETTERS = {"Æ": "AE", "Œ": "OE", "Þ": "TH", "Ø": "O", "Đ": "D", "Ð": "D", "Ł": "L", "ℓ": "L"}
_DROPPED = ("Mn", "Mc", "Me", "Lm", "Cc", "Cf", "Co", "Cs")
_LEFT_OUT = frozenset("0123456789wie") | {""}
_LEFT_OUT_OF_MEETINGS = _LEFT_OUT - {"e"}
_NONFILING_INDICATORS = {"130": 1, "430": 1, "530": 1}
"""Which indicator holds the count, from 0."""
_NON_SORTING_START = "\x98"
_NON_SORTING = regex.compile("\x98[^\x9c]*\x9c")
_BEYOND_LATIN_BLOCKS = re.compile("[^\x00-\u036f]")
_NON_LATIN = regex.compile(r"[\p{L}--[\p{Latin}\p{Common}\p{Inherited}]]", regex.V1)


class Comparison(StrEnum):
    """The two editions of the rules. In the revised one, subfield codes count and initial articles do not."""

    ORIGINAL = "original"
    REVISED = "revised"


_REVISED = Comparison.REVISED
"""Looking a member up in its enum takes as long as a call."""


class _Characters(dict[int, str | None]):
    """What each character becomes. Commas are left for a later step."""

    def __missing__(self, code: int) -> str | None:
        decomposed = unicodedata.normalize("NFKD", chr(code)).upper()
        self[code] = found = "".join(map(_character, decomposed)) or None
        return found


def _character(character: str) -> str:
    kind = unicodedata.category(character)
    if kind in _DROPPED or character in "'[]":
        return ""
    if kind == "Nd":
        return str(unicodedata.digit(character))
    if kind[0] in "LN" or kind == "Sc" or character in "#&@+♯♭":
        return _SPECIAL_LETTERS.get(character, character)
    return " "


_TABLE = _Characters({ord(","): ","})
_ASCII_TABLE = "".join(_TABLE[code] or " " for code in range(128)).encode().ljust(256)
_ASCII_DROPPED = bytes(code for code in range(128) if not _TABLE[code])


def normalize_text(text: str, keeps_first_comma: bool = False) -> str:
    if text.isascii():  # bytes translate ten times as fast
        text = text.encode().translate(_ASCII_TABLE, _ASCII_DROPPED).decode()
    else:
        text = text.translate(_TABLE)
    if "," in text:
        before, _, after = text.partition(",")
        before, after = before.strip(), after.replace(",", " ").strip()
        text = f"{before}, {after}" if keeps_first_comma and before and after else f"{before} {after}"
    return " ".join(text.split()) if "  " in text else text.strip()


def comparison_key(tag: str, content: str, rules: Comparison) -> str:
    """Two fields are the same heading if their keys are equal. Empty if there is nothing to compare."""
    is_revised = rules is _REVISED
    if _NON_SORTING_START in content or tag in _NONFILING_INDICATORS:
        content = _as_filed(tag, content, rules)
    left_out = _LEFT_OUT_OF_MEETINGS if tag[1:] == "11" else _LEFT_OUT
    key = ""
    for part in content.split(DELIMITER)[1:]:
        code, text = part[:1], part[1:]
        if code in left_out:
            continue
        # A name made only of symbols keeps them, or all such names would be alike.
        normalized = normalize_text(text, code == "a") or text.strip().replace(SEPARATOR, "¦")
        if normalized:
            key += f"{SEPARATOR}{code}{normalized}" if is_revised else SEPARATOR + normalized
    return key if is_revised else key[1:]


def normalize(tag: str, content: str) -> str:
    """The key under the original rules."""
    return comparison_key(tag, content, Comparison.ORIGINAL)


def _as_filed(tag: str, content: str, rules: Comparison) -> str:
    """Marks around an article take precedence over an indicator that counts it."""
    if _NON_SORTING_START in content:
        return _NON_SORTING.sub("", content)
    return _without_nonfiling(tag, content) if rules is _REVISED else content


def _without_nonfiling(tag: str, content: str) -> str:
    """The field without the article that its indicator counts."""
    place = _NONFILING_INDICATORS[tag]
    if not "1" <= content[place : place + 1] <= "9":
        return content
    before, start, rest = content.partition(DELIMITER + "a")
    title, delimiter, after = rest.partition(DELIMITER)
    # MARC counts a diacritic as a character of its own.
    filed = unicodedata.normalize("NFD", title)[int(content[place]) :]
    return before + start + filed + delimiter + after


def is_latin(text: str) -> bool:
    """Diacritics, and modifier letters such as the ayn, belong to no other script."""
    if text.isascii():
        return True
    beyond = _BEYOND_LATIN_BLOCKS.search(text)  # far quicker than asking the script of every letter
    return not (beyond and _NON_LATIN.search(text, beyond.start()))
