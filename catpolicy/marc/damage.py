"""What earlier tools leave in fields. Structure is put right; text is kept as it is, and reported."""

import re
from bisect import bisect_left
from collections.abc import Iterator

from catpolicy.marc.record import DELIMITER, FIELD_END, Marc, is_control

INVISIBLE = "\u061c\u200b\u200e\u200f\u202a-\u202e\u2066-\u2069\ufeff"
"""For a class in a pattern: direction marks and their like, which come along when text is copied."""

_INVISIBLE = re.compile(f"[{INVISIBLE}]")
_INVISIBLE_BEFORE_CODE = re.compile(f"{DELIMITER}[{INVISIBLE}]+")
_ODD_CODE = re.compile("\x1f[^a-z0-9]")
_NO_CODE = re.compile(r"\x1f(?=\x1f|\Z)")
_AS_WINDOWS = "\x80-\xbf€‚ƒ„…†‡ˆ‰Š‹ŒŽ‘’“”•–—˜™š›œžŸ"
_LEFT_BEHIND = {
    "an escape that an earlier tool left behind": re.compile(
        r"\x1b|\{(?:[A-Za-z]{3,9}|(?:U\+)?[0-9A-F]{2,6})\}|<U\+[0-9A-F]{4,8}>"
        r"|&(?:#[xX][0-9A-Fa-f]{2,6}|#\d{2,7}|[A-Za-z]{2,8});|\\u[0-9A-Fa-f]{4}|\\x[0-9A-Fa-f]{2}"
    ),
    "a replacement character, where an earlier tool lost a letter": re.compile("\ufffd"),
    "what looks like UTF-8 that an earlier tool misread": re.compile(f"[ÂÃÄÅÌÐÑ][{_AS_WINDOWS}]|â€"),
}
_STARTS_OF_TRACES = {
    0x1B: re.compile(rb"\x1b"),
    ord("{"): re.compile(rb"\{"),
    ord("<"): re.compile(rb"<U"),
    ord("&"): re.compile(rb"&[#A-Za-z][0-9A-Za-z]{1,7};"),
    ord("\\"): re.compile(rb"\\"),
    0xEF: re.compile(rb"\xef\xbf\xbd"),
    0xC3: re.compile(rb"\xc3[\x82-\x85\x8c\x90\x91\xa2][\xc2\xc5\xc6\xcb\xe2]"),
}
"""How each of those begins in UTF-8, by its first byte, which takes almost no time to look for."""
_UNSOUND_FIELD = re.compile(rb"\x1e(?![ -~][ -~]\x1f)")
_UNSOUND_SUBFIELD = re.compile(rb"\x1f(?![a-z0-9])")


def inspect(record: Marc) -> None:
    """Mend what can be mended, and add to the record's repairs."""
    body = FIELD_END.join(record.contents)
    if not _is_surely_sound(body.encode(), _leading_control_fields(record.tags)):
        _mend_structure(record)
        record.repairs += tuple(dict.fromkeys(_traces(record, body)))


def _is_surely_sound(body: bytes, control_fields: int) -> bool:
    """A quick look, which most records pass. `body` is all the fields in UTF-8, parted by terminators."""
    if next(possible_traces(body), None) is not None:
        return False
    before_data = body.find(0x1F) - 3
    return not (
        before_data < 0
        or body[before_data] != 0x1E
        or body.count(0x1E, 0, before_data) + 1 != control_fields
        or _UNSOUND_FIELD.search(body, before_data)
        or _UNSOUND_SUBFIELD.search(body, before_data)
    )


def possible_traces(data: bytes) -> Iterator[int]:
    """The places in UTF-8 at which something that an earlier tool left behind may begin."""
    for first_byte, start_of_trace in _STARTS_OF_TRACES.items():
        at = data.find(first_byte)
        while at >= 0:
            if start_of_trace.match(data, at):
                yield at
            at = data.find(first_byte, at + 1)


def _leading_control_fields(tags: list[str]) -> int:
    """How many there are; or 0, if some lie elsewhere or one is tagged 000."""
    in_order = sorted(tags)
    count = bisect_left(in_order, "010")
    return count if in_order[0] != "000" and max(tags[:count], default="") < "010" else 0


def _mend_structure(record: Marc) -> None:
    repairs = list(record.repairs)
    for at, (tag, content) in enumerate(zip(record.tags, record.contents, strict=True)):
        if tag == "000":
            repairs.append("kept a field tagged 000, which MARC does not have")
        elif tag < "010" and DELIMITER in content:
            repairs.append(f"kept subfields in {tag}, which is a control field")
        elif DELIMITER in content or not is_control(tag, content):
            record.contents[at] = _mended(tag, content, repairs)
    record.repairs = tuple(dict.fromkeys(repairs))


def _mended(tag: str, content: str, repairs: list[str]) -> str:
    steps = {
        _without_invisible_marks: "removed a direction mark that stood outside any subfield of",
        _with_two_indicators: "supplied a missing indicator in",
        _with_text_in_subfields: "placed text that stood outside any subfield of",
        _without_empty_subfields: "removed a delimiter that had no subfield code in",
    }
    for step, repair in steps.items():
        mended = step(content)
        if mended != content:
            repairs.append(f"{repair} {tag}")
        content = mended
    for found in _ODD_CODE.finditer(content):
        repairs.append(
            f"kept the subfield code {found[0][1]!r} in {tag}, though it is no letter a-z or digit"
        )
    return content


def _without_invisible_marks(content: str) -> str:
    before, delimiter, rest = content.partition(DELIMITER)
    return _INVISIBLE.sub("", before) + _INVISIBLE_BEFORE_CODE.sub(DELIMITER, delimiter + rest)


def _with_two_indicators(content: str) -> str:
    before, delimiter, rest = content.partition(DELIMITER)
    return before.ljust(2) + delimiter + rest


def _with_text_in_subfields(content: str) -> str:
    before, delimiter, rest = content.partition(DELIMITER)
    if not before[2:].strip():
        return before[:2] + delimiter + rest
    has_indicators = bool(re.match("[0-9 ]{2}", before))
    if has_indicators and not (delimiter and before.endswith(" ")):  # it lost its first code
        return f"{before[:2]}{DELIMITER}a{content[2:]}"
    if not delimiter:
        return f"  {DELIMITER}a{content}"
    return f"{before[-2:]}{delimiter}{rest}{DELIMITER}9{before[:-2]}"  # it starts with another field's tail


def _without_empty_subfields(content: str) -> str:
    return _NO_CODE.sub("", content)


def _traces(record: Marc, body: str) -> Iterator[str]:
    for what, pattern in _LEFT_BEHIND.items():
        if pattern.search(body):
            fields = zip(record.tags, record.contents, strict=True)
            yield from (f"kept in {tag} {what}" for tag, content in fields if pattern.search(content))
