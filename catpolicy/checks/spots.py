"""A spot: where a check looks or points, as in '008/29', '040 $b', '$d', '4XX script' or 'created'."""

import re
from functools import cache
from typing import NamedTuple

from catpolicy.base.errors import CatpolicyError
from catpolicy.marc.location import LEADER, fits

_TAG = r"(?:[0-9X]{3}|LDR)"
_SPOT = re.compile(
    rf"(?P<new>new )?(?P<tags>{_TAG}(?:, ?{_TAG})*)?"
    r"(?:/(?P<position>[0-9]{1,2})| ?(?P<codes>(?: ?\$[a-z0-9]+)+)|(?:^| )(?P<fact>[a-z][A-Za-z0-9]*))?"
)
_SHORT_NAMES = {"ind1": "indicator1", "ind2": "indicator2"}


class Spot(NamedTuple):
    tags: tuple[str, ...] = ()
    """X is any digit. With no tag, the spot is in the field at hand, or is a fact of the record."""
    position: int | None = None
    codes: str = ""
    fact: str = ""
    """A term of the vocabulary, without its prefix."""
    is_new: bool = False
    """A field that the record should have and lacks, whatever others with that tag it has."""

    def __str__(self) -> str:
        tags = ",".join(self.tags)
        if self.position is not None:
            return f"{tags}/{self.position:02}"
        return " ".join(filter(None, [tags, f"${self.codes}" if self.codes else self.fact]))

    @property
    def tag(self) -> str | None:
        """The tag, if there is exactly one."""
        return self.tags[0] if len(self.tags) == 1 and "X" not in self.tags[0] else None

    def covers(self, tag: str) -> bool:
        return any(fits(tag, each) for each in self.tags)


@cache
def read_spot(typed: str) -> Spot:
    found = _SPOT.fullmatch(_tidied(typed))
    if found is None or not typed or (found["position"] and not found["tags"]):
        raise CatpolicyError(
            f"{typed[:60]!r} is not a place in a record. Write it as in 043, 4XX, 040 $a, 100 ind1 or 008/29."
        )
    fact = found["fact"] or ""
    return Spot(
        tags=tuple(re.findall(_TAG, found["tags"] or "")),
        position=int(found["position"]) if found["position"] else None,
        codes=re.sub(r"[ $]", "", found["codes"] or ""),
        fact=_SHORT_NAMES.get(fact, fact),
        is_new=bool(found["new"]),
    )


def _tidied(typed: str) -> str:
    """Catalogers write the leader, the delimiter and a block of tags in several ways."""
    text = re.sub(r"(?i)^(leader|ldr)\b", LEADER, typed.strip())
    text = re.sub(r"[‡ǂ|]", "$", text)
    return re.sub(r"\b[0-9][0-9xX]{2}\b", lambda tag: tag[0].upper(), text)
