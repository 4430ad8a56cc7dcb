"""A marked log comes back, and only what it approves is done."""

import io

import openpyxl
import pytest
from fix_support import THEN, airport, cyrillic, fixed, log_file, sound
from support import as_iso, record

from catpolicy import CatpolicyError

POINTING = ("551 ## $wa$aFen Field", "551 ## $aFen", "008/29=a")


def test_an_approved_heading_carries_its_references_in_every_record(policy):
    data = as_iso([sound("n00000001", *POINTING), airport(), sound("n00000003", *POINTING)])
    proposal = fixed(policy, data)
    (row,) = proposal.log
    assert (row["before"], row["after"]) == ("151 ## $a Fen Field", "110 2# $a Fen Field")
    assert row["also"] == "451 ## $a Fen Airfield becomes 410 2# $a Fen Airfield"
    result = fixed(policy, data, approved=proposal.marked())
    assert {"110 2# $a Fen Field", "410 2# $a Fen Airfield"} <= set(result.lines(1))
    for number in (0, 2):
        see_also = [line for line in result.lines(number) if line.startswith("5")]
        assert see_also == ["510 2# $w a $a Fen Field", "551 ## $a Fen"]
    assert [row["status"] for row in result.log] == ["applied"] * 4
    assert list(policy.validate(io.BytesIO(result.data), on=THEN, select="category-tag")) == []


def test_approvals_do_the_same_on_the_input_on_the_output_and_from_their_own_log(policy):
    data = as_iso([airport("n00000002", "410 2# $aОбразец", "008/29=n"), sound("n00000003", *POINTING)])
    proposal = fixed(policy, data)
    result = fixed(policy, data, approved=proposal.marked())
    assert data != proposal.data != result.data
    assert fixed(policy, proposal.data, approved=proposal.marked()).data == result.data
    assert fixed(policy, data, approved=log_file(result.log)).data == result.data
    again = fixed(policy, result.data, approved=proposal.marked())
    assert again.data == result.data
    assert "already reads so" in again.log[0]["reason"]


@pytest.mark.parametrize("answer", ["", "no", "N", "FALSE"])
def test_a_row_that_is_not_approved_changes_nothing(policy, answer):
    data = as_iso([airport()])
    result = fixed(policy, data, approved=fixed(policy, data).marked(answer))
    assert result.data == data
    assert "no row says yes" in result.summary["notes"][0]


def test_an_approval_is_refused_if_its_field_has_changed_and_then_carries_nothing(policy):
    marked = fixed(policy, as_iso([airport()])).marked()
    renamed = record("151 ## $aFen Field (Ohio)", "368 ## $aAirports", id="n00000002")
    data = as_iso([renamed, sound("n00000003", *POINTING)])
    result = fixed(policy, data, approved=marked)
    assert result.data == data
    assert "has changed since it was shown" in result.rows("refused")[0]["reason"]


@pytest.mark.parametrize(
    "shown",
    [airport(), record("151 ## $aFen Field", "368 ## $aAirports", id="n00000002")],
    ids=["one", "none"],
)
def test_an_approval_does_not_reach_a_reference_that_was_added_since(policy, shown):
    marked = fixed(policy, as_iso([shown])).marked()
    data = as_iso([airport("n00000002", "451 ## $aFen Parish")])
    result = fixed(policy, data, approved=marked)
    assert result.data == data
    assert "would now change other fields" in result.rows("refused")[0]["reason"]
    assert "410 2# $a Fen Parish" in fixed(policy, data, approved=result.marked()).lines()


@pytest.mark.parametrize("encoding", ["utf-8-sig", "cp1252"])
def test_an_approval_reaches_the_references_that_it_showed(policy, encoding):
    data = as_iso([airport("n00000002", "451 ## $aŁo\u0301dź  Field")])
    rows = [row | {"approve": "yes"} for row in fixed(policy, data).rows("proposed")]
    assert "410 2# $a Łódź  Field" in fixed(policy, data, approved=log_file(rows, encoding=encoding)).lines()


@pytest.mark.parametrize(
    ("cells", "reason"),
    [
        ({"after": "110 2# $a Fen Airport"}, "proposes no such edit"),
        ({"record": "n00000009"}, "not among those that were checked"),
    ],
)
def test_a_row_that_was_edited_is_refused(policy, cells, reason):
    data = as_iso([airport()])
    result = fixed(policy, data, approved=fixed(policy, data).marked(**cells))
    assert result.data == data
    assert reason in result.rows("refused")[0]["reason"]


@pytest.mark.parametrize(("number", "in_excel"), [("000123", "123"), ("991234567890123456", "9,91235E+17")])
def test_a_log_that_excel_has_saved_as_windows_text_still_works(policy, number, in_excel):
    data = as_iso([record("151 ## $aŁąka Field", "368 ## $aAirports", "no 010", f"001={number}")])
    (row,) = fixed(policy, data).log
    saved = log_file([dict(reversed((row | {"record": in_excel, "approve": " Yes"}).items()))], ";", "cp1252")
    assert "110 2# $a Łąka Field" in fixed(policy, data, approved=saved).lines()


def test_of_two_rows_that_look_alike_only_the_marked_one_counts(policy):
    data = as_iso([airport(), airport()])
    first, second = fixed(policy, data).log
    result = fixed(policy, data, approved=log_file([second | {"approve": "yes"}, first]))
    assert [row["position"] for row in result.rows("applied")] == ["2", "2"]
    assert result.data.startswith(as_iso([airport()]))


def test_a_workbook_is_marked_sorted_and_passed_back(cli, saved, tmp_path):
    records = saved("names.mrc", as_iso([airport(), airport("n00000004")]))
    log, output = tmp_path / "log.xlsx", tmp_path / "fixed.mrc"
    assert cli("fix", records, "--dry-run", "--log", log, "--on", THEN).status == 0
    book = openpyxl.load_workbook(log)
    header, first, second = ([cell.value for cell in row] for row in book.active.iter_rows())
    second[header.index("approve")] = True
    book.active.delete_rows(2, 2)
    book.active.append(second)
    book.active.append(first)
    book.save(log)
    ran = cli("fix", records, "-o", output, "--approved", log, "--on", THEN, "--format", "json")
    assert (ran.json["changed"], ran.json["proposed"]) == (1, 1)
    assert output.read_bytes().startswith(as_iso([airport()]))


@pytest.mark.parametrize(
    ("cells", "complaint"),
    [({"approve": "maybe"}, "line 2: 'maybe' is no answer"), ({"format_version": "2"}, "format version 2")],
)
def test_a_log_that_cannot_be_understood_stops_the_run(policy, cells, complaint):
    data = as_iso([airport()])
    with pytest.raises(CatpolicyError, match=complaint):
        fixed(policy, data, approved=fixed(policy, data).marked(**cells))


def test_no_beside_a_safe_edit_stops_it(policy):
    data = as_iso([cyrillic()])
    code, note = fixed(policy, data).log
    result = fixed(policy, data, approved=log_file([code, note | {"approve": "No"}]))
    assert [(row["rule"], row["status"]) for row in result.log] == [
        ("nonlatin-code", "applied"),
        ("nonlatin-note", "refused"),
    ]


def test_a_retagged_reference_takes_its_880_along(policy):
    data = as_iso([airport("n00000002", "451 ## $6880-01$aFen Pole", "880 ## $6451-01/(N$aФен")])
    result = fixed(policy, data, approved=fixed(policy, data).marked())
    assert {"410 2# $6 880-01 $a Fen Pole", "880 2# $6 410-01/(N $a Фен"} <= set(result.lines())


def test_deleting_the_last_reference_recodes_the_record_to_say_so(policy):
    data = as_iso([record("110 2# $aFen", "410 2# $aFEN", "008/29=a")])
    result = fixed(policy, data, approved=fixed(policy, data).marked())
    assert result.data == as_iso([record("110 2# $aFen", "008/29=n")])


def test_a_category_guessed_from_the_name_never_retags(policy):
    data = as_iso([record("151 ## $aFen Regional Airport (Ohio)")])
    result = fixed(policy, data)
    assert (result.log, result.summary["remaining"]) == ([], {"category-tag": 1})


def test_a_cancelled_heading_is_never_changed(policy):
    result = fixed(policy, as_iso([record("150 ## $aArt, Bhutanese", id="sh00000001")]))
    assert (result.log, result.summary["remaining"]) == ([], {"cancelled-heading": 1})


ERA = "100 0# $aSample,$d100-150 A.D."


def test_a_new_form_of_a_heading_is_carried_to_its_references(policy):
    data = as_iso(
        [record(ERA), sound("n00000003", "500 0# $wr$iFounder:$aSample,$d100-150 A.D.$0x", "008/29=a")]
    )
    result = fixed(policy, data, approved=fixed(policy, data).marked())
    assert "100 0# $a Sample, $d 100-150" in result.lines(0)
    assert "500 0# $w r $i Founder: $a Sample, $d 100-150 $0 x" in result.lines(1)


def test_an_approved_heading_that_would_clash_with_another_record_is_refused(policy):
    data = as_iso([record(ERA), record("100 0# $aSample,$d100-150", id="n00000002")])
    result = fixed(policy, data, approved=fixed(policy, data).marked())
    assert result.data == data
    (row,) = result.log
    assert (row["status"], "duplicate-heading" in row["reason"]) == ("refused", True)
