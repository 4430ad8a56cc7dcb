"""The places in a record that the profile names, such as 008/29, 040 $acd or 1XX 4XX."""

import re
from typing import NamedTuple

from catpolicy.marc.location import Location, fits

ANY = "X"
DATA_FIELDS = "data"
_PLACE = re.compile(
    r"(?P<tags>data|\w{3}(?: \w{3})*)(?:/(?P<first>\d\d)(?:-(?P<last>\d\d))?| \$(?P<codes>[a-z0-9]+))?"
)


class Place(NamedTuple):
    tags: tuple[str, ...] = ()
    codes: str = ""
    positions: range = range(0)
    is_exact: bool = False
    """Whether an X in its tag stands only for itself."""

    @classmethod
    def parse(cls, text: str) -> "Place":
        found = _PLACE.fullmatch(text)
        if found is None:
            raise ValueError(f"{text!r} is not a place. Write it as 008/29, 040 $a or 4XX.")
        positions = range(0)
        if found["first"]:
            positions = range(int(found["first"]), int(found["last"] or found["first"]) + 1)
        return cls(tuple(found["tags"].split()), found["codes"] or "", positions)

    def __str__(self) -> str:
        text = ", ".join(self.tags)
        if self.positions:
            text += f"/{self.positions[0]:02}"
        if len(self.positions) > 1:
            text += f"-{self.positions[-1]:02}"
        return " ".join([text, *(f"${code}" for code in self.codes)])

    @property
    def tag(self) -> str | None:
        """The tag, if the place has only one."""
        if self.is_exact or (len(self.tags) == 1 and ANY not in self.tags[0] and self != EVERY_DATA_FIELD):
            return self.tags[0]
        return None

    @property
    def block(self) -> str | None:
        """The first digit, if the place is just the tags that begin with it, as 4XX is."""
        if self.is_exact or len(self.tags) != 1 or not re.fullmatch(f"[0-9]{ANY}{ANY}", self.tags[0]):
            return None
        return self.tags[0][0]

    @property
    def location(self) -> Location:
        """As much of the place as is the same in every record."""
        if self.positions:
            return Location(self.tag, occurrence=1, position=self.positions.start)
        return Location(self.tag, subfield=self.codes if len(self.codes) == 1 else None)

    def is_among(self, codes: str) -> bool:
        """Whether a field with these subfields can have it."""
        return not self.codes or any(code in codes for code in self.codes)

    def covers(self, tag: str) -> bool:
        if self.is_exact:
            return tag in self.tags
        if self.tags == (DATA_FIELDS,):
            return not tag.startswith("00")
        return any(fits(tag, pattern) for pattern in self.tags)


EVERY_FIELD = Place((ANY * 3,))
EVERY_DATA_FIELD = Place((DATA_FIELDS,))
