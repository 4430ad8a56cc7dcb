"""The sieve passes over no result: any shapes give the same with it as without it."""

from collections import Counter

from described import described
from hypothesis import given, settings
from hypothesis import strategies as st

from catpolicy.rdf import PREFIXES, Graph
from catpolicy.records.validator import RecordValidator
from catpolicy.shacl.compiler import Program

HEAD = "".join(f"@prefix {prefix}: <{iri}> .\n" for prefix, iri in PREFIXES.items())
OF_FIELDS = [
    '[ sh:path cp:tag ; sh:hasValue "400" ]',
    '[ sh:path cp:indicator1 ; sh:in ("1" "2") ]',
    "[ sh:path cp:subfield_d ; sh:minCount 1 ]",
    "[ sh:path cp:subfield_a ; sh:maxCount 1 ]",
    '[ sh:path cp:subfield_a ; sh:pattern "n" ]',
    '[ sh:path cp:subfieldCodes ; sh:pattern "^w" ]',
    '[ sh:path cp:subfield_a ; sh:in ("Bog" "Fen," "Ада") ]',
    '[ sh:path cp:subfield_0 ; sh:pattern "^ " ]',
    '[ sh:path cp:text ; sh:pattern "s$" ]',
    "[ sh:path cp:birthYear ; sh:minInclusive 1901 ]",
    "[ sh:path cp:invalidDate ; sh:minCount 1 ]",
    "[ sh:class madsrdf:Variant ]",
    '[ sh:path cp:script ; sh:hasValue "Latin" ]',
    "[ sh:path ([ sh:inversePath cp:field ] cp:heading cp:normalized) ; sh:disjoint cp:normalized ]",
]
OF_RECORDS = [
    '[ sh:path cp:descriptiveRules ; sh:hasValue "z" ]',
    '[ sh:path cp:fieldTag ; sh:hasValue "667" ]',
    '[ sh:path cp:created ; sh:minInclusive "2000-01-01"^^xsd:date ]',
    '[ sh:path cp:convention ; sh:hasValue "rda" ]',
    '[ sh:path madsrdf:editorialNote ; sh:pattern "Fen" ]',
    "[ sh:path cp:field_400 ; sh:minCount 2 ]",
    "[ sh:path madsrdf:hasVariant ; sh:maxCount 2 ]",
    "[ sh:path cp:heading ; sh:minCount 1 ; sh:maxCount 1 ]",
    "[ sh:path cp:repeatedVariant ; sh:minCount 1 ]",
    "[ sh:path cp:category ; sh:minCount 1 ]",
    "[ sh:class madsrdf:NameTitle ]",
]
PATHS = ["cp:field", "cp:heading", "cp:field_046", "[ sh:alternativePath (madsrdf:hasVariant cp:seeAlso) ]"]
RECORDS = [
    described("100 1# $aFen,$d1901-", "400 1# $aFen,$d1901-", "400 0# $wnne$aАда", "667 ## $aFen"),
    described("100 1# $aFen.$tPoems", "008/10=z", "046 ## $f19x", "008/00=100101"),
    described("100 1# $aBog.$tPoems", "008/10=z", "046 ## $f1901", "667 ## $aBog"),
    described("151 ## $aQuill", "368 ## $aAirports", "040 ## $aXx$erda", "551 ## $wa$aFen$aBog"),
    described("151 ## $aFen", "400 1# $aBog", "400 1# $aBog", "040 ## $aXx$erda"),
    described("150 ## $aFens", "LDR/05=d", id="sh1"),
    described("100 0# $aFe\u0301n$0 x", "400 0# $aBog$0y", "400 0# $aFén", "410 2# $aBog"),
    described("no 008"),
    described("110 2# $aFen", "151 ## $aBog", "410 2# $aBog"),
]


def joined(parts):
    lists = st.lists(parts, min_size=1, max_size=3).map(" ".join)
    connectives = st.sampled_from(["and", "and", "or", "xone"])
    return st.builds("[ sh:not {} ]".format, parts) | st.builds("[ sh:{} ({}) ]".format, connectives, lists)


ITS_RECORD = st.sampled_from(OF_RECORDS).map("[ sh:path [ sh:inversePath cp:field ] ; sh:node {} ]".format)
FIELD_SHAPES = st.recursive(st.sampled_from(OF_FIELDS) | ITS_RECORD, joined, max_leaves=4)
EACH_FIELD = st.builds("[ sh:path {} ; sh:node {} ]".format, st.sampled_from(PATHS), FIELD_SHAPES)
RECORD_SHAPES = st.recursive(st.sampled_from(OF_RECORDS) | EACH_FIELD, joined, max_leaves=4)
TARGETS = st.sampled_from(["sh:targetClass cp:NameRecord", "sh:targetSubjectsOf cp:seeAlso"])
SHAPES = st.one_of(
    st.builds("{} ; sh:not {}".format, TARGETS, RECORD_SHAPES),
    st.builds("{} ; sh:property {}".format, TARGETS, EACH_FIELD),
    st.builds("sh:targetClass cp:Field ; sh:node {}".format, FIELD_SHAPES),
)


@settings(max_examples=200)
@given(st.lists(SHAPES, min_size=3, max_size=5))
def test_the_sieve_changes_no_result(bodies):
    shapes = Graph().read(HEAD + "".join(f"[] {body} .\n" for body in bodies))
    program, sieved = Program(shapes), RecordValidator(shapes, "fast").results(RECORDS)
    assert not program.refused
    for record in RECORDS:
        every_node = [record, *record.nodes(PREFIXES["cp"] + "field")]
        expected = [result for node in every_node for result in program.validate_term(node, record)]
        assert Counter(sieved.get(record, [])) == Counter(expected)


def test_a_diacritic_that_opens_a_subfield_does_not_join_its_code():
    record = described("100 1# $aFen")
    record.marc.contents[-1] = "  \x1fa\u0301e\u0301"
    assert record.field(len(record.marc.tags) - 1).content == "  \x1fa\u0301\xe9"
