"""`convert` to RDF: the profile's facts, links to other people's data, and IRIs that last."""

import io

import pyoxigraph as ox
import pytest
from hypothesis import given
from hypothesis import strategies as st
from marc_samples import RECORDS, exactly_read, fields, file_of, marc, odd_records
from support import as_iso, record

from catpolicy import CatpolicyError
from catpolicy.evidence.collection import shipped_evidence
from catpolicy.evidence.lexicon import Lexicon
from catpolicy.marc.formats import iso2709
from catpolicy.rdf import CP, FORMATS, MADS, PREFIXES, RDFS, TYPE, for_oxigraph
from catpolicy.records.categorizer import Categorizer
from catpolicy.records.record_facts import RecordNode

SYNTAXES = ["turtle", "ntriples", "nquads", "trig", "jsonld"]
BASE = "https://example.org/authorities/"
LC = "http://id.loc.gov/authorities/"


def converted(policy, records, format="ntriples", **options):
    policy.convert(records, out=(out := io.BytesIO()), format=format, **options)
    return out.getvalue()


def triples(policy, records, format="ntriples", **options):
    return {quad.triple for quad in ox.parse(converted(policy, records, format, **options), FORMATS[format])}


def links(policy, *record_fields, id="n79021164"):
    """Each link to elsewhere, with the end of its subject's IRI and its property's name."""
    return {
        (subject.value.removeprefix(BASE + id), predicate.value.rpartition("#")[2], target.value)
        for subject, predicate, target in triples(policy, record(*record_fields, id=id), base=BASE)
        if is_a_link(predicate, target)
    }


def is_a_link(predicate, target):
    is_ours = target.value.startswith((BASE, "https://w3id.org/catpolicy/"))
    return isinstance(target, ox.NamedNode) and predicate.value != TYPE and not is_ours


@pytest.fixture(scope="module")
def assert_has_the_profiles_facts(policy):
    categorizer = Categorizer(Lexicon(shipped_evidence()), {})

    def check(data, format):
        nodes = [RecordNode(each, at, at, categorizer) for at, each in enumerate(exactly_read(data), 1)]
        facts = [
            (subject, predicate, value)
            for node in nodes
            for subject, predicate, value in node.triples()
            if not (node.is_deleted and predicate == MADS + "hasVariant")
        ]
        written = {
            each for each in triples(policy, data, format) if not is_a_link(each.predicate, each.object)
        }
        assert {each.predicate.value for each in written ^ set(for_oxigraph(facts))} == {CP + "formatVersion"}

    return check


@given(st.lists(odd_records, min_size=1, max_size=3), st.sampled_from(SYNTAXES))
def test_any_record_is_written_with_just_the_profiles_facts(assert_has_the_profiles_facts, records, format):
    assert_has_the_profiles_facts(file_of(records, "marc"), format)


@pytest.mark.parametrize("text", ["", "A", "AU", "AUTHORITY", "AUTORITÉ"])
def test_a_local_field_of_plain_text_is_written_with_just_its_facts(assert_has_the_profiles_facts, text):
    fields = [b"1", text.encode(), b"2 \x1faFen"]
    data = iso2709.joined("00000nz  a2200000n  4500", ["001", "FMT", "110"], fields)
    assert_has_the_profiles_facts(data, "ntriples")


@pytest.mark.parametrize("edited", ["2 $$aFen", "2$aFen", "2 Fen"])
def test_a_field_that_was_spoilt_in_the_rdf_is_mended_as_in_any_format(policy, edited):
    sound = converted(policy, record("110 2# $aFen"), "ntriples")
    spoilt = sound.replace(b'"2 $aFen"', f'"{edited}"'.encode())
    summary = policy.convert(spoilt, out=(out := io.BytesIO()), format="ntriples")
    assert out.getvalue() == sound
    assert [note.startswith("Repaired") for note in summary["notes"]] == [True]


@pytest.mark.parametrize("name", ["lc-names-5000.mrc", "lcsh-5000.mrc"])
def test_real_records_are_written_with_just_the_profiles_facts(assert_has_the_profiles_facts, shared, name):
    sample = (shared / "records" / name).read_bytes().split(b"\x1d")[:-1:25]
    assert_has_the_profiles_facts(b"\x1d".join([*sample, b""]), "ntriples")


def test_one_046_is_judged_by_each_records_own_heading(assert_has_the_profiles_facts):
    records = [
        record(f"100 1# $aFenn,$d{year}-", "046 ## $f1900", "400 1# $aF", "400 1# $aF")
        for year in (1900, 1901)
    ]
    assert_has_the_profiles_facts(as_iso(records), "turtle")


@pytest.mark.parametrize(
    ("lccn", "address"),
    [
        ("n79021164", "names/n79021164"),
        ("no2001012345", "names/no2001012345"),
        ("sh85003532", "subjects/sh85003532"),
    ],
)
def test_an_lccn_links_to_lc(policy, lccn, address):
    assert links(policy, "151 ## $aFen", id=lccn) == {
        ("", "exactMatch", LC + address),
        ("", "hasExactExternalAuthority", LC + address),
    }


@pytest.mark.parametrize(
    ("written", "address"),
    [
        (LC + "names/n50000001", LC + "names/n50000001"),
        ("(uri) https://other.example/a b", "https://other.example/a%20b"),
        ("(DLC)sh 85003532", LC + "subjects/sh85003532"),
        ("(DE-588)4012345-X", "https://d-nb.info/gnd/4012345-X"),
        ("(OCoLC)fst01204155", "http://id.worldcat.org/fast/1204155"),
        ('http://other.example/> <a> "b" .', "http://other.example/%3E%20%3Ca%3E%20%22b%22%20."),
    ],
)
def test_a_subfield_0_links_its_field_and_its_record(policy, written, address):
    assert links(policy, "151 ## $aFen", f"551 ## $wg$aBog$0{written}", id="x1") == {
        ("/551-1", "authorityLink", address),
        ("", "hasBroaderAuthority", address),
    }


@pytest.mark.parametrize("written", ["(XxEx)123", "123", "http://", "javascript:alert(1)"])
def test_a_subfield_0_with_no_known_address_is_no_link(policy, written):
    assert links(policy, "151 ## $aFen", f"551 ## $aBog$0{written}", id="x1") == set()


def test_only_a_subfield_1_that_is_about_the_heading_identifies_it(policy):
    assert links(policy, "100 1# $aFenn", "024 7# $1urn:x:fenn", "370 ## $aBog$1urn:x:bog", id="x1") == {
        ("", "identifiesRWO", "urn:x:fenn"),
        ("/024-1", "thingLink", "urn:x:fenn"),
        ("/370-1", "thingLink", "urn:x:bog"),
    }


def test_no_node_gets_two_classes_that_the_mads_ontology_keeps_apart(policy, shared):
    linked = ("151 ## $aFen$xMaps", "451 ## $aFenn", "551 ## $aBog$0urn:x:bog", "024 7# $1urn:x:fen")
    deleted = record(*linked, "LDR/05=d", "682 ## $aBog$0(DLC)n50000001", id="n79021165")
    store = ox.Store()
    store.load(path=shared / "specs/mads-ontology.rdf", base_iri=MADS)
    store.load(converted(policy, [record(*linked, id="n79021164"), deleted]), ox.RdfFormat.N_TRIPLES)
    prefixes = {"rdfs": RDFS, "owl": PREFIXES["owl"]}
    for pattern in (
        "?node ?property [] . ?above rdfs:domain ?class",
        "[] ?property ?node . ?above rdfs:range ?class",
    ):
        store.update(
            f"INSERT {{ ?node a ?class }} WHERE {{ ?property rdfs:subPropertyOf* ?above . {pattern} "
            "FILTER isIRI(?node) }",
            prefixes=prefixes,
        )
    clash = "?one owl:disjointWith ?other . ?node a/rdfs:subClassOf* ?one, ?other"
    assert list(store.query(f"SELECT ?node WHERE {{ {clash} }}", prefixes=prefixes)) == []
    assert store.query(
        f"ASK {{ [] a <{MADS}DeprecatedAuthority> ; <{MADS}useInstead> <{LC}names/n50000001> }}"
    )


def test_iris_under_a_base_outlast_a_change_of_order_and_of_fields(policy):
    def subjects(records):
        return {each.subject.value for each in triples(policy, records, base=BASE)}

    edited = record("151 ## $aQuébec Field (Ohio)", "368 ## $aAirports", "043 ## $an-us", id="n1")
    assert subjects([*RECORDS[:0:-1], edited]) - subjects(RECORDS) == {BASE + "n1/043-1"}
    assert {BASE + "n1", BASE + "n1/151-1"} < subjects(RECORDS)


@pytest.mark.parametrize("format", SYNTAXES)
def test_records_under_a_base_stay_apart_and_read_back(policy, format):
    records = [
        marc("001 7", "003 XxA", "151   ‡aFen"),
        marc("001 7", "003 XxB", "151   ‡aBog"),
        marc("001 7", "003 XxB", "151   ‡aMarsh"),
        marc("001 a/b>", "151   ‡aMoor"),
        marc("151   ‡aMire"),
    ]
    data = file_of(records, "marcxml")
    found = triples(policy, data, format, base=BASE.rstrip("/"))
    names = sorted(
        each.subject.value.removeprefix(BASE) for each in found if each.predicate.value == CP + "recordId"
    )
    assert [name[:8] for name in names] == ["XxA-7", "XxB-7", "XxB-7~2", "a%2Fb%3E", "heading-"]
    assert list(map(fields, exactly_read(converted(policy, data, format, base=BASE)))) == list(
        map(fields, records)
    )


def test_a_repeated_id_under_a_base_is_reported(cli, saved):
    ran = cli("convert", saved("in.mrc", as_iso(RECORDS[:1] * 2)), "--base", BASE)
    assert "record 2: has the id of an earlier record" in ran.err


@pytest.mark.parametrize("base", ["example.org/", "", "https://example.org/a b/"])
def test_a_base_must_be_an_iri(policy, base):
    with pytest.raises(CatpolicyError, match="base"):
        converted(policy, RECORDS, base=base)


def test_the_address_of_a_source_is_an_iri(cli):
    exported = ox.parse(cli("export", "--format", "ntriples").out, ox.RdfFormat.N_TRIPLES)
    addresses = [each.object for each in exported if each.predicate.value == PREFIXES["dcterms"] + "source"]
    assert {type(each) for each in addresses} == {ox.NamedNode}
