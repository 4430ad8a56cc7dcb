"""The opening of a record: its tags up to the last 0XX. A file has few of them, so each is studied once."""

from collections import Counter
from collections.abc import Callable
from operator import itemgetter

from catpolicy.base.memo import Memo

_KEY_TAGS = ("001", "005", "008", "010")
_ABSENT = -1


class Opening:
    def __init__(self, joined_tags: str) -> None:
        tags = [joined_tags[start : start + 3] for start in range(0, len(joined_tags), 3)]
        self.repeated = [tag for tag, count in Counter(tags).items() if count > 1]
        places = [tags.index(tag) if tag in tags else _ABSENT for tag in _KEY_TAGS]
        self._pick: Callable[[list[str]], tuple[str, ...]] = itemgetter(*places)

    def key_fields(self, contents: list[str]) -> tuple[str, ...]:
        """The first 001, 005, 008 and 010. One that is absent is empty."""
        return self._pick([*contents, ""])


opening_with = Memo(Opening, 2**10).__getitem__
"""It takes the tags as one string."""
