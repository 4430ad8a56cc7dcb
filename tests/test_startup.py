"""The common commands start without the libraries that take long to import."""

import subprocess
import sys

import pytest
from conftest import ROOT

SLOW = {
    *("distributed", "flask", "jinja2", "networkx", "numpy"),
    *("openpyxl", "pydantic", "pymarc", "pyshacl", "rdflib"),
}
RUN_AND_LIST_MODULES = """import sys
from catpolicy.cli import run
run(sys.argv[1:])
print(*sys.modules, file=sys.stderr)"""


@pytest.mark.parametrize(
    ("command", "also_unused"),
    [
        (["ask", "airports"], {"yaml", "catpolicy.records"}),
        (["validate", ROOT / "examples/sample.mrk"], set()),
    ],
    ids=["ask", "validate"],
)
def test_no_slow_library_is_imported(command, also_unused):
    done = subprocess.run(
        [sys.executable, "-c", RUN_AND_LIST_MODULES, *command], capture_output=True, check=True
    )
    modules = set(done.stderr.decode(errors="replace").split())
    assert "catpolicy.cli" in modules
    assert modules & (SLOW | also_unused) == set()
