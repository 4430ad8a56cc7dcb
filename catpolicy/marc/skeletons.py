"""A field without its text: its tag, whether that text is all ASCII, its indicators and its codes."""

from typing import NamedTuple

from catpolicy.marc.record import DELIMITER, Marc

ASCII, ANY_TEXT = "=", "*"
_OF_A_CONTROL_FIELD = ASCII + "  "
_NO_INDICATOR = DELIMITER


class Skeleton(NamedTuple):
    tag: str
    is_ascii: bool
    indicators: str
    codes: str

    @classmethod
    def read(cls, text: str) -> "Skeleton":
        return cls(text[:3], text[3] == ASCII, text[4:6].rstrip(_NO_INDICATOR), text[6:])


def skeletons_of(record: Marc) -> list[str]:
    """Of each field, as one string, such as '100=1 ad'."""
    return record.skeletons or list(map(_skeleton, record.tags, record.contents))


def _skeleton(tag: str, content: str) -> str:
    if tag < "010" and DELIMITER not in content:
        return tag + _OF_A_CONTROL_FIELD
    before, *subfields = content.split(DELIMITER)
    indicators = before[:2].ljust(2, _NO_INDICATOR)  # a local field, such as FMT, is plain text of any length
    codes = "".join([subfield[:1] for subfield in subfields])
    return f"{tag}{ASCII if content.isascii() else ANY_TEXT}{indicators}{codes}"
