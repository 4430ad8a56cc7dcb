"""The RDF that `convert` writes, back into the records that it came from."""

from catpolicy.marc.damage import inspect
from catpolicy.marc.record import Marc, UnreadableRecordError, from_fields, unwritten
from catpolicy.rdf import CP, Node

PREDICATES = frozenset(
    CP + name
    for name in ("field", "tag", "position", "content", "leader", "lacks", "category", "categoryEvidence")
)
MARKS = (CP + "field", CP + "leader")
"""Only records have these."""


def is_record(node: Node) -> bool:
    return any(node[predicate] for predicate in MARKS)


def record_of(node: Node) -> Marc:
    fields = sorted(node.nodes(CP + "field"), key=_position)
    if [_position(field) for field in fields] != list(range(1, len(fields) + 1)):
        raise UnreadableRecordError(f"the RDF of <{node.id[:100]}> lacks some of its fields")
    record = from_fields(
        _only(node, "leader") if node[CP + "leader"] else None,
        [(_only(field, "tag"), unwritten(_only(field, "content"))) for field in fields],
        node.texts(CP + "lacks"),
    )
    inspect(record)
    if node.text(CP + "categoryEvidence") == "user":
        record.categories = tuple(sorted(iri.rpartition("/")[2] for iri in node.texts(CP + "category")))
    return record


def _position(field: Node) -> int:
    text = field.text(CP + "position")
    return int(text) if text.isdecimal() and len(text) < 10 else 0


def _only(node: Node, name: str) -> str:
    texts = node.texts(CP + name)
    if not texts:
        raise UnreadableRecordError(f"<{node.id[:100]}> has no cp:{name}")
    if len(texts) > 1:
        raise UnreadableRecordError(
            f"<{node.id[:100]}> has several values of cp:{name}, as if two records shared one IRI"
        )
    return texts[0]
