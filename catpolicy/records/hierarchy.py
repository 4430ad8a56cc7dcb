"""The headings that a heading is built on."""

from collections.abc import Iterator
from functools import lru_cache

from catpolicy.marc.record import DELIMITER
from catpolicy.records.declarations import Part
from catpolicy.records.profile import profile

__all__ = ["Part", "leading_parts", "may_have"]

_DEEPEST_HIERARCHY = 30  # in subfields; the work grows with its square
_TITLE = "t"


def leading_parts(tag: str, content: str, part: Part) -> Iterator[str]:
    """The field's content up to each subfield at which such a part ends, the shortest first."""
    codes = _ending_codes(tag, part)
    pieces = content.split(DELIMITER) if codes else []
    for at, piece in enumerate(pieces[2:_DEEPEST_HIERARCHY], 2):
        if piece and piece[0] in codes:
            yield DELIMITER.join(pieces[:at])
        if piece.startswith(_TITLE) and part is not Part.BASE:  # what follows belongs to the title
            return


def may_have(tag: str, codes: str, part: Part) -> bool:
    """Whether a field with these subfields can have such a part."""
    return any(code in codes for code in _ending_codes(tag, part))


@lru_cache(maxsize=256)
def _ending_codes(tag: str, part: Part) -> str:
    return "".join(place.codes for place in profile().leading_parts[part] if place.covers(tag))
