"""The loop and its executors, with small tasks of the tests' own."""

import io
import multiprocessing
import os
import pickle
import sys

import pipeline_tasks as tasks
import pytest
from support import as_iso, record

from catpolicy import CatpolicyError
from catpolicy.evidence.collection import shipped_evidence
from catpolicy.marc.reading import Reader
from catpolicy.pipeline import answers_pipe, loop, processes
from catpolicy.pipeline.incidents import Incidents
from catpolicy.pipeline.loop import Execution, Pipeline
from catpolicy.pipeline.portable import PortablePolicy

pytestmark = pytest.mark.filterwarnings("ignore:.*multi-threaded.*:DeprecationWarning")


@pytest.fixture(scope="module")
def files():
    records = [record("110 2# $aFen", id=f"n{number}") for number in range(900)]
    return [as_iso(records[:450]) + b"junk\x1d", as_iso(records[450:])]


@pytest.fixture(params=["fork", "spawn"])
def start_method(request, monkeypatch):
    if request.param == "fork" and sys.platform != "linux":
        pytest.skip("workers are forked only on Linux")
    monkeypatch.setattr(processes, "can_fork", lambda: request.param == "fork")


def pipeline(files, jobs):
    return Pipeline(Reader(map(io.BytesIO, files)), Execution(jobs))


def test_records_are_numbered_through_the_run_and_through_each_file(files):
    run = pipeline(files, jobs=1)
    found = [each for batch in run.run(tasks.ListIds()) for each in batch]
    assert (found[0], found[-1]) == ((1, 1, "n0"), (901, 450, "n899"))
    assert (run.tally.read, run.tally.used, run.tally.unreadable.total) == (901, 810, 1)
    assert run.tally.skipped_by_reason == {"unlucky": 90}


def test_processes_give_the_same_results_and_tally(files, start_method):
    serial, parallel = pipeline(files, jobs=1), pipeline(files, jobs=2)
    assert list(parallel.run(tasks.ListIds())) == list(serial.run(tasks.ListIds()))
    assert list(parallel.tally.notes()) == list(serial.tally.notes())
    assert multiprocessing.active_children() == []


@pytest.mark.skipif(sys.platform != "linux", reason="only a forked worker inherits the setting")
def test_answers_come_through_a_pipe_that_is_no_file_as_on_windows(files, monkeypatch):
    monkeypatch.setattr(answers_pipe, "_PIPES_ARE_FILES", False)
    monkeypatch.setattr(processes, "can_fork", lambda: True)
    serial, parallel = pipeline(files, jobs=1), pipeline(files, jobs=2)
    assert list(parallel.run(tasks.ListIds())) == list(serial.run(tasks.ListIds()))


@pytest.mark.parametrize(
    ("options", "later"), [({}, [800, 200]), ({"batch_size": 300}, [300, 300, 300, 100])]
)
def test_batches_grow_once_a_run_has_proved_long(options, later):
    run = Pipeline(Reader([io.BytesIO(record("110 2# $aFen").as_marc() * 2000)]), **options)
    assert [len(batch) for batch in run.run(tasks.ListIds())] == [200] * 5 + later


def test_results_larger_than_the_pipe_do_not_block_the_batches(files, start_method):
    assert [len(each) for each in pipeline(files * 2, jobs=2).run(tasks.Flood())] == [2**22] * 9


def test_no_more_workers_start_than_there_are_batches_and_they_ignore_ctrl_c(files, start_method):
    workers = set(pipeline(files[:1], jobs=100).run(tasks.WhoWorks()))
    assert [ignores for pid, ignores in workers if pid != os.getpid()] == [True, True, True]


def test_small_input_stays_in_this_process_unless_told_otherwise(files):
    assert {pid for pid, _ in pipeline(files, jobs=None).run(tasks.WhoWorks())} == {os.getpid()}


def test_a_stream_moves_to_workers_once_it_proves_large(files, monkeypatch):
    monkeypatch.setattr(loop, "usable_cores", lambda: 2)
    monkeypatch.setattr(loop, "LARGE_INPUT_BYTES", len(files[0]))
    pids = [pid for pid, _ in pipeline(files, jobs=None).run(tasks.WhoWorks())]
    assert [pid == os.getpid() for pid in pids] == [True, True, True, False, False, False]


def test_a_tasks_error_is_raised_in_the_parent(files, start_method):
    with pytest.raises(CatpolicyError, match="The task refuses"):
        list(pipeline(files, jobs=2).run(tasks.Refuse()))


def test_a_worker_that_dies_ends_the_run(files, start_method):
    with pytest.raises(CatpolicyError, match="worker process died"):
        list(pipeline(files, jobs=2).run(tasks.Die()))
    assert multiprocessing.active_children() == []


@pytest.mark.skipif(sys.platform == "win32", reason="a message on a Windows pipe comes whole or not at all")
def test_a_worker_that_is_killed_in_mid_message_ends_the_run(files, start_method):
    with pytest.raises(CatpolicyError, match="worker process died"):
        list(pipeline(files, jobs=2).run(tasks.DieInMidMessage()))


def test_closing_a_run_ends_its_workers(files, start_method):
    results = pipeline(files, jobs=2).run(tasks.ListIds())
    next(results)
    results.close()
    assert multiprocessing.active_children() == []


@pytest.mark.parametrize("options", [{"jobs": 0}, {"jobs": "2"}, {"jobs": True}, {"scheduler": 8786}])
def test_an_execution_that_makes_no_sense_is_refused(options):
    with pytest.raises(CatpolicyError, match="Give a"):
        Execution(**options)


def test_a_policy_travels_without_the_shipped_evidence():
    packed = pickle.dumps(PortablePolicy(shipped_evidence().with_part("mine", [])))
    assert len(packed) < 200
    assert pickle.loads(packed).evidence.parts.keys() == {*shipped_evidence().parts, "mine"}


def test_incidents_stay_small_and_keep_their_count():
    incidents = Incidents()
    for position in range(1, 3001):
        incidents.add("f", position, f"kind {position}")
    assert (len(list(incidents)), incidents.total) == (1001, 3000)
