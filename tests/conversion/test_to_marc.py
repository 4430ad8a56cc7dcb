"""`convert` to the MARC formats."""

import pymarc
import pytest
from marc_samples import FILES, RECORDS, exactly_read, fields, file_of, headings, marc
from support import as_iso, record


@pytest.mark.parametrize(
    ("name", "start"),
    [
        ("a.mrc", b"00"),
        ("a.mrk", b"=LDR"),
        ("a.xml", b"<?xml"),
        ("a.json", b'[\n{"@id"'),
        ("a.ttl", b"@prefix"),
    ],
)
def test_the_ending_chooses_the_format(cli, saved, tmp_path, name, start):
    assert cli("convert", saved("in.mrc", as_iso(RECORDS)), "-o", tmp_path / name).status == 0
    assert (tmp_path / name).read_bytes().startswith(start)


def test_records_of_every_kind_are_written(cli, saved):
    data = as_iso([record("100 1# $aFenn", "LDR/06=a"), record("151 ## $aFen", "LDR/05=d")])
    assert headings(cli("convert", saved("in.mrc", data), "--format", "mrk").out.encode()) == ["Fenn", "Fen"]


def test_marc8_becomes_unicode_and_says_so(cli, saved):
    ran = cli("convert", saved("in.mrc", FILES["MARC-8"](RECORDS)), "--format", "marc")
    assert next(pymarc.MARCReader(ran.out.encode()))["151"]["a"] == "Que\u0301bec Field (Ohio)"
    assert "records 1, 2: set Leader/09 to a" in ran.err


def test_fields_that_lie_out_of_the_directorys_order_stay_so(cli, saved):
    data = b"00063nz  a2200049n  4500151000800005001000500000\x1en123\x1e  \x1faFen\x1e\x1d"
    assert fields(*exactly_read(data)) == ["151   ‡aFen", "001 n123"]
    assert cli("convert", saved("in.mrc", data), "--format", "marc").out.encode() == data


def test_a_character_that_xml_cannot_hold_is_replaced_and_reported(cli, saved):
    data = as_iso([RECORDS[0], record("151 ## $aFen\x0b\uffff", id="n2")])
    ran = cli("convert", saved("in.mrc", data), "--format", "marcxml")
    assert (ran.status, headings(ran.out.encode())[1]) == (0, "Fen\ufffd\ufffd")
    assert "in.mrc, record 2: replaced U+000B in 151, since XML cannot hold it (record id n2)" in ran.err


@pytest.mark.parametrize(
    ("notes", "reason"),
    [(["é" * 4998], "its 670 has 10,001 bytes"), (["x" * 9000] * 12, "a record of ISO 2709 holds 99,999")],
    ids=["field", "record"],
)
def test_a_record_too_long_for_iso_2709_is_named_and_left_out(cli, saved, tmp_path, notes, reason):
    long = marc("001 n2", "151   ‡aBog", *(f"670   ‡a{note}" for note in notes))
    source = saved("in.xml", file_of([marc("151   ‡aFen"), long, marc("151   ‡aMarsh")], "marcxml"))
    ran = cli("convert", source, "-o", tmp_path / "out.mrc")
    assert (ran.status, headings((tmp_path / "out.mrc").read_bytes())) == (1, ["Fen", "Marsh"])
    assert f"Left out of {source}, record 2: " in ran.err
    for words in (reason, "record id n2", "2 written, 0 unreadable, 1 too long"):
        assert words in ran.err


def test_a_field_of_just_9999_bytes_is_written():
    longest = marc("670   ‡a" + "x" * 9994)
    assert next(pymarc.MARCReader(file_of([longest], "marc")))["670"]["a"] == "x" * 9994


def test_no_file_appears_if_no_record_can_be_written(cli, saved, tmp_path):
    source = saved("in.xml", file_of([marc("670   ‡a" + "x" * 9995)], "marcxml"))
    assert cli("convert", source, "-o", tmp_path / "out.mrc").status == 2
    assert list(tmp_path.iterdir()) == [source]


def test_categories_are_refused_since_marc_has_no_place_for_them(refused, sample, saved):
    table = saved("categories.csv", "record,category\nn1,Airports\n")
    assert "only in RDF" in refused("convert", sample, "--format", "mrk", "--categories", table)
