"""Records that are read in bulk are just what they are when read one by one."""

import gzip
import io
from dataclasses import replace

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support import record

from catpolicy.marc.formats import iso2709
from catpolicy.marc.formats.iso2709_bulk import parse_sound
from catpolicy.marc.skeletons import skeletons_of
from catpolicy.pipeline import batches

SOUND = [
    record("100 1# $aFen, Ada,$d1901-", "400 0# $wnne$aАда", "001=é1", "005=20100203").as_marc(),
    record("150 ## $aFens", "no 008", id="sh1").as_marc(),
    record("001=1", "no 010", "no 040", "no 670").as_marc(),
    record("110 2# $aFen & Bog").as_marc().replace(b"nz  a22", b"nz   22"),
]
TELLING_BYTES = st.sampled_from(b"\x1d\x1e\x1f\x1b\x00 0129aA{&\\\xc3\xe2")


def read_in_bulk(raws):
    """Which of them were, once each has been held to the reader of single records."""
    found = list(parse_sound(raws))
    for raw, in_bulk in zip(raws, found, strict=True):
        if in_bulk is not None:
            alone = iso2709.parse(raw)
            assert (in_bulk, in_bulk.source) == (alone, alone.source)
            assert in_bulk.skeletons == skeletons_of(alone)
    return [each is not None for each in found]


@st.composite
def damaged(draw):
    raw = bytearray(draw(st.sampled_from(SOUND)))
    for _ in range(draw(st.integers(1, 2))):
        at, length = draw(st.integers(0, len(raw))), draw(st.sampled_from([1, 1, 1, 0, 12]))
        raw[at : at + length] = draw(st.lists(TELLING_BYTES, max_size=1))
    return bytes(raw)


def test_sound_records_are_read_with_their_skeletons():
    assert read_in_bulk(SOUND) == [True] * 4
    assert next(parse_sound(SOUND)).skeletons[-4:] == ["040=  a", "100=1 ad", "400*0 wa", "670=  a"]


@pytest.mark.parametrize("byte", b"\x1d\x1e\x1f\x1b 01aA\xc3")
@pytest.mark.parametrize("raw", SOUND, ids=range(4))
def test_no_changed_byte_is_misread(raw, byte):
    changed = [raw[:at] + bytes([byte]) + raw[at + 1 :] for at in range(len(raw))]
    assert not all(read_in_bulk(changed))


@settings(max_examples=200)
@given(st.lists(damaged() | st.sampled_from(SOUND) | st.binary(max_size=30), max_size=6))
def test_no_record_is_misread_whatever_stands_beside_it(raws):
    assert len(read_in_bulk(raws)) == len(raws)


@pytest.mark.parametrize("text", ["Fen {acute}e", "Fen &amp; Bog", "Fe\ufffdn", "FÃ©n", "Fen \\u00e9"])
def test_a_record_with_a_trace_of_an_earlier_tool_is_left_for_a_closer_look(text):
    assert read_in_bulk([SOUND[0], record(f"110 2# $a{text}").as_marc(), SOUND[1]]) == [True, False, True]


def test_a_flood_of_terminators_is_not_taken_for_fields():
    assert read_in_bulk([b"\x1e" * 90_000 + b"\x1d"] * 40) == [False] * 40


def test_a_changed_copy_has_skeletons_of_its_own():
    [marc] = parse_sound(SOUND[1:2])
    changed = replace(marc, contents=[*marc.contents[:-1], "1 \x1fbé"])
    assert skeletons_of(changed)[-1] == "670*1 b"


def test_real_records_are_read_alike(shared):
    authorities = [path.read_bytes() for path in sorted((shared / "records").glob("*.mrc"))]
    bibs = gzip.decompress((shared / "records/bibliographic/bib-gpo-after.mrc.gz").read_bytes())
    for data in (*authorities, bibs):
        in_bulk = read_in_bulk([each + b"\x1d" for each in data.split(b"\x1d")[:-1:5]])
        assert sum(in_bulk) > 0.9 * len(in_bulk)


def test_files_as_found_give_the_same_findings_and_repairs(shared, policy, monkeypatch):
    paths = sorted((shared / "records/as-found").glob("*.mrc"))
    data = b"".join(path.read_bytes() for path in paths)

    def checked(records_of_a_short_run):
        monkeypatch.setattr(batches, "_RECORDS_OF_A_SHORT_RUN", records_of_a_short_run)
        run = policy.validate(io.BytesIO(data))
        return list(run), run.summary

    findings, summary = checked(0)
    assert findings and summary["repairs"]
    assert (findings, summary) == checked(10**6)
