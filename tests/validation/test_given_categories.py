"""Records' categories and classes, and the user's table of them."""

import io

import openpyxl
import pytest
from support import as_iso, record

from catpolicy.rdf import CP, MADS, TYPE, Graph

AIRPORT = ("151 ## $aFen Field", "368 ## $aAirports")


def rules(findings):
    return [(each["record"], each["rule"]) for each in findings]


@pytest.mark.parametrize(
    ("fields", "classes", "label"),
    [
        (["100 1# $aSample, Al"], {"Authority", "PersonalName"}, "authoritativeLabel"),
        (["100 3# $aSample family"], {"Authority", "FamilyName"}, "authoritativeLabel"),
        (["100 1# $aSample, Al.$tPoems"], {"Authority", "NameTitle"}, "authoritativeLabel"),
        (["151 ## $aFen$vMaps", "LDR/05=d"], {"DeprecatedAuthority", "ComplexSubject"}, "deprecatedLabel"),
    ],
)
def test_a_record_gets_the_mads_classes_of_its_heading(policy, fields, classes, label):
    policy.convert([record(*fields)], out=(out := io.StringIO()))
    (node,) = Graph().read(out.getvalue()).instances(CP + "Record")
    assert {each.removeprefix(MADS) for each in node.texts(TYPE) if each.startswith(MADS)} == classes
    assert [each for each in node if each.endswith("Label")] == [MADS + label]


def test_convert_says_what_it_repaired_and_left_out(cli, saved):
    books = as_iso([record("100 1# $aSample, Al", "LDR/06=a")] * 12)
    source = saved("r.mrc", b"99999" + as_iso([record(*AIRPORT)])[5:] + books)
    ran = cli("convert", source)
    assert (
        f"Left out of {source}, records 2, 3, 4, 5, 6, 7, 8, 9, 10, 11 and 2 more: bibliographic" in ran.err
    )
    assert "record 1: ignored a wrong record length" in ran.err


def test_categorize_fails_on_unreadable_records_and_matches_deleted_ones(cli, saved):
    path = saved("r.mrc", as_iso([record(*AIRPORT, "LDR/05=d", id="n1")]) + b"junk\x1d")
    ran = cli("categorize", path, "--categories", saved("c.csv", "record,category\nn1,Ships"))
    assert (ran.status, "matches no record" in ran.err) == (1, False)


@pytest.mark.parametrize(
    "table",
    [
        b"record,category\nn79021164,Airports\n",
        b"My list;\r\n;\r\nCategory;Record\r\nairport; N 79-21164 \r\n",
        "LCCN\tnote\tcategory\nn  79021164 \tcafé\tAIRPORTS\n\n".encode("utf-16"),
        'sep=,\nrecord,category\n"=""n79-021164""",Airports\xa0\n'.encode("cp1252"),
    ],
)
def test_categories_however_the_table_is_saved(policy, saved, table):
    run = policy.validate([record("151 ## $aFen", id="n  79021164 ")], categories=saved("c.csv", table))
    assert (rules(run), run.summary["notes"]) == ([("n79021164", "category-tag")], [])


def test_categories_from_a_workbook(policy, tmp_path):
    book = openpyxl.Workbook()
    for row in (["record", "category"], ["n1", "Airports"]):
        book.active.append(row)
    book.save(tmp_path / "c.xlsx")
    assert rules(policy.validate([record("151 ## $aFen", id="n1")], categories=tmp_path / "c.xlsx")) == [
        ("n1", "category-tag")
    ]


def test_categories_can_be_listed_corrected_and_passed_back(cli, saved):
    records = [
        record(*AIRPORT, id="n1"),
        record("151 ## $aFen Airport", id="n2"),
        record("151 ## $aFen Hospital", id="n3"),
    ]
    path = saved("r.mrc", as_iso(records))
    listed = cli("categorize", path).out
    assert 'n1,Airports,Fen Field,151,record,"368 ""Airports"""' in listed
    corrected = listed.replace("n1,Airports", "n1,none").replace("n3,Hospitals", "n3,Hotels") + "n9,Ships\n"
    found = cli("validate", path, "--categories", saved("c.csv", corrected), "--format", "json").json
    assert [(each["record"], each["severity"]) for each in found["findings"]] == [
        ("n2", "review"),
        ("n3", "violation"),
    ]
    assert found["summary"]["notes"][0].endswith("line 5: 'n9' matches no record")


@pytest.mark.parametrize("options", [[], ["--all"]])
def test_a_new_list_keeps_every_correction(cli, saved, options):
    path = saved("r.mrc", as_iso([record(*AIRPORT, id="n1"), record("151 ## $aFen", id="n2")]))
    first = saved("first.csv", "record,category\nn1,none\nn2,Ships")
    second = saved("second.csv", cli("categorize", path, "--categories", first, *options).out)
    found = cli("validate", path, "--categories", second, "--format", "json").json
    assert rules(found["findings"]) == [("n2", "category-tag")]


def test_a_users_categories_survive_conversion(cli, saved, tmp_path):
    path, table = (
        saved("r.mrc", as_iso([record("151 ## $aFen", id="n1")])),
        saved("c.csv", "record,category\nn1,Airports"),
    )
    cli("convert", path, "--categories", table, "-o", tmp_path / "r.ttl")
    assert rules(cli("validate", tmp_path / "r.ttl", "--format", "json").json["findings"]) == [
        ("n1", "category-tag")
    ]


@pytest.mark.parametrize(
    ("table", "message"),
    [
        ("record,category\nn1,Airprots", "line 2: No category"),
        ("record,category\nn1,Airprots\nn2,Ships\nn3,Shisp", "Also unknown: 'Shisp' (line 4)"),
        ("n1,Airports", "header"),
        ('record,category\n"n1,Airports\nn2,Ships\n', "line 2: a double quote"),
        ("record,category\nn1,Stores, Retail", "line 2: has more cells"),
    ],
)
def test_a_bad_table_of_categories(refused, sample, saved, table, message):
    assert message in refused("validate", sample, "--categories", saved("c.csv", table))
