"""One record in ISO 2709. Its fields are found by their terminators, because real directories go stale."""

import re
from collections.abc import Sequence

from catpolicy.marc.charsets import read_fields
from catpolicy.marc.damage import inspect
from catpolicy.marc.leader import LENGTH, mended_leader
from catpolicy.marc.record import FIELD_END, Marc, UnreadableRecordError, UnwritableRecordError, Written
from catpolicy.marc.source import Format, Source

RECORD_TERMINATOR, FIELD_TERMINATOR = b"\x1d", b"\x1e"
MAX_FIELD_LENGTH, MAX_RECORD_LENGTH = 9_999, 99_999
ENTRY = 12
PADDING = b" \t\r\n\x00\x1a"
STALE_DIRECTORY = "found the fields by their terminators, as the directory is stale"
NO_TERMINATOR = "supplied a missing record terminator"
UNLISTED_DATA = "passed over data that the directory does not list"

_DIRECTORY = re.compile(r"(?:[0-9A-Za-z]{3}[ -~]{9})+")


def parse(raw: bytes) -> Marc:
    leader, tags, fields, repairs = _despite_damage(raw)
    text, charset, recoded = read_fields(FIELD_TERMINATOR.join(fields), says_unicode=leader[9] == "a")
    source = Source(Format.ISO2709, charset, raw)
    record = Marc(leader, tags, text.split(FIELD_END), repairs + recoded, source=source)
    inspect(record)
    return record


def field_bytes(raw: bytes) -> list[bytes]:
    """In the order of the directory, without their terminators."""
    return _despite_damage(raw)[2]


def _despite_damage(raw: bytes) -> tuple[str, list[str], list[bytes], tuple[str, ...]]:
    head, found_end, data = raw.partition(FIELD_TERMINATOR)
    leader, directory, repairs = _leader_and_directory(head.decode("latin-1") if found_end else "")
    entries = [directory[start : start + ENTRY] for start in range(0, len(directory), ENTRY)]
    if raw.endswith(RECORD_TERMINATOR):
        data = data[:-1]
    elif data.count(FIELD_TERMINATOR) < len(entries):
        raise UnreadableRecordError("it is cut off before its end")
    else:
        repairs.append(NO_TERMINATOR)
    if leader[:5] != f"{len(head) + len(data) + 2:05}":
        repairs.append("ignored a wrong record length")
    fields = _fields(entries, data, repairs)
    return leader, [entry[:3] for entry in entries], fields, tuple(repairs)


def _leader_and_directory(head: str) -> tuple[str, str, list[str]]:
    """A leader may have lost or gained a few bytes, so the directory is measured from its end."""
    length = LENGTH + (len(head) + ENTRY // 2) % ENTRY - ENTRY // 2
    leader, directory = head[:length], head[length:]
    if not directory or (length != LENGTH and not leader.endswith("4500")):
        raise UnreadableRecordError("it has no leader and directory of fields")
    if not _DIRECTORY.fullmatch(directory):
        raise UnreadableRecordError("its directory is damaged")
    leader, repairs = mended_leader(leader)
    return leader, directory, repairs


def _fields(entries: list[str], data: bytes, repairs: list[str]) -> list[bytes]:
    listed = _as_listed(entries, data)
    if listed:
        if sum(len(each) + 1 for each in listed) < len(data.rstrip(PADDING)):
            repairs.append(UNLISTED_DATA)
        return listed
    fields = data.removesuffix(FIELD_TERMINATOR).split(FIELD_TERMINATOR)
    if len(fields) != len(entries):
        raise UnreadableRecordError(f"its directory lists {len(entries)} fields, but it has {len(fields)}")
    repairs.append(STALE_DIRECTORY)
    return fields


def _as_listed(entries: list[str], data: bytes) -> list[bytes] | None:
    """The standard lets the fields lie in another order than the directory's."""
    if len({entry[7:] for entry in entries}) < len(entries):
        return None
    fenced = FIELD_TERMINATOR + data
    fields = []
    for entry in entries:
        if not entry[3:].isdigit():
            return None
        length, offset = int(entry[3:7]), int(entry[7:])
        before, *found = fenced[offset : offset + length + 1].split(FIELD_TERMINATOR)
        if before or found[1:] != [b""]:
            return None
        fields.append(found[0])
    return fields


def write(record: Marc) -> Written:
    """In UTF-8."""
    data = joined(record.leader, record.tags, [content.encode() for content in record.contents])
    if record.leader[10:12] + record.leader[20:] == "224500":
        return Written(data)
    standard = data[:10] + b"22" + data[12:20] + b"4500" + data[LENGTH:]
    return Written(standard, ("set Leader/10-11 and 20-23 to what ISO 2709 needs",))


def joined(leader: str, tags: Sequence[str], fields: Sequence[bytes]) -> bytes:
    """A record with its directory, and with the two lengths in its leader worked out."""
    entries, offset = [], 0
    for tag, field in zip(tags, fields, strict=True):
        length = len(field) + 1
        if length > MAX_FIELD_LENGTH:
            raise UnwritableRecordError(
                f"its {tag} has {length:,} bytes, and a field of ISO 2709 holds {MAX_FIELD_LENGTH:,}"
            )
        entries.append(f"{tag}{length:04}{offset:05}")
        offset += length
    base = LENGTH + ENTRY * len(entries) + 1
    total = base + offset + 1
    if total > MAX_RECORD_LENGTH:
        raise UnwritableRecordError(
            f"it has {total:,} bytes, and a record of ISO 2709 holds {MAX_RECORD_LENGTH:,}"
        )
    head = f"{total:05}{leader[5:12]}{base:05}{leader[17:]}{''.join(entries)}"
    return FIELD_TERMINATOR.join([head.encode("latin-1"), *fields, RECORD_TERMINATOR])
