"""The numbers by which records are known."""

import re
from urllib.parse import quote

from catpolicy.rdf import BASE

_AROUND_LCCN = re.compile(r"^(?:\(dlc\)|https?://.*/)|(?<=\d)/.*")
_HYPHENATED_LCCN = re.compile(r"([a-z]{0,3})[-‐-―]?(\d{2}|\d{4})[-‐-―](\d{1,6})")
_HYPHEN = re.compile("[-‐-―]")


def normal_lccn(text: str) -> str:
    """What the spellings of one LCCN have in common: 'n 79-21164' and 'n  79021164 /AACR2' are n79021164."""
    bare = "".join(text.split()).casefold()
    if bare.isalnum():
        return bare
    bare = _AROUND_LCCN.sub("", bare)
    hyphenated = _HYPHENATED_LCCN.fullmatch(bare)
    if hyphenated:
        prefix, year, number = hyphenated.groups()
        return f"{prefix}{year}{number:0>6}"
    return _HYPHEN.sub("", bare)


def id_key(record_id: str) -> str:
    """What a record's id has in common with that id in a user's table."""
    return normal_lccn(record_id).lstrip("0")  # a spreadsheet drops them


def record_iri(serial: int, record_id: str) -> str:
    is_safe = record_id.isalnum() and record_id.isascii()
    return f"{BASE}record/{serial}-{record_id if is_safe else quote(record_id, safe='')}"
