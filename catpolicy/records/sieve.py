"""Finds which of many shapes some records break, with one visit to each field.

Records and fields are first sorted by what is left to test of them. Each test then runs on all of its own
in one go, which is faster than going record by record.
"""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence

from catpolicy.records.field_facts import FieldNode
from catpolicy.records.plans import Planner, Test, Visit
from catpolicy.records.record_facts import RecordNode
from catpolicy.records.triggers import Trigger
from catpolicy.shacl.compiler import CompiledShape

_Suspects = dict[Test, list[RecordNode]]
"""The records of which only a test's `of_record` is left to ask, once for each field that met the rest."""
_Visits = dict[Visit, list[tuple[RecordNode, int]]]
"""The fields that each visit is for, by their records and places."""


class Sieve:
    def __init__(self, triggers: list[Trigger]) -> None:
        self._planner = Planner(triggers)

    def broken_shapes(self, records: Sequence[RecordNode]) -> Iterator[tuple[RecordNode, CompiledShape]]:
        """In no set order. A pair may come more than once."""
        suspects, visits = self._sorted(records)
        _add_those_met_by_a_field(suspects, visits)
        for test, suspected in suspects.items():
            for record in test.of_record.select(_listed_enough(suspected, test.fields), _itself):
                yield record, test.shape

    def _sorted(self, records: Sequence[RecordNode]) -> tuple[_Suspects, _Visits]:
        suspects: _Suspects = defaultdict(list)
        visits: _Visits = defaultdict(list)
        for record in records:
            plan = self._planner.plan_for(record)
            for test in plan.record_tests:
                suspects[test].append(record)
            for at, visit in enumerate(map(plan.visit_to, record.outlines)):
                if visit:
                    visits[visit].append((record, at))
        return suspects, visits


def _add_those_met_by_a_field(suspects: _Suspects, visits: _Visits) -> None:
    fields: dict[Test, list[FieldNode]] = defaultdict(list)
    record_of: dict[FieldNode, RecordNode] = {}
    for visit, places in visits.items():
        for test in visit.met:
            suspects[test] += [record for record, _ in places]
        if visit.open:
            visited = {record.field(at): record for record, at in places}
            record_of |= visited
            for test in visit.open:
                fields[test] += visited
    for test, tested in fields.items():
        meeting = test.of_field.select(tested, record_of.__getitem__)
        if meeting:
            suspects[test] += [record_of[field] for field in meeting]


def _listed_enough(records: list[RecordNode], times: int) -> list[RecordNode]:
    if times == 1:
        return list(set(records))
    return [record for record, count in Counter(records).items() if count >= times]


def _itself(record: RecordNode) -> RecordNode:
    """A record is its own graph."""
    return record
