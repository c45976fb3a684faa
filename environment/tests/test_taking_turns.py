"""The book's notebooks share kernels, and none may lean on the one before it."""

import pytest

from tooling.runner import execute, kernel
from tooling.runner.outputs import code_cells

PROCESS = "ProcessHandle.current().pid()"
FIRST = """
long kept = 1; long twice(long n) { return 2 * n; } record Pair(long n) {}
Distribution point(long day) { return uniform(1, day); }
define("thrice(K) = 3*K");
theorem("Mine", "s <= b").control("s < 1");
"""


@pytest.fixture
def in_turn(notebook, monkeypatch):
    """Runs notebooks one at a time, and returns their runs and their kernels' ids."""

    def run(*sources, in_the_book=True):
        # Those with more code go first.
        cells = [(PROCESS + " " * 1000 * (len(sources) - i), it) for i, it in enumerate(sources)]
        paths = [notebook(*it, name=f"n{i}") for i, it in enumerate(cells)]
        monkeypatch.setattr(execute, "AT_ONCE", 1)
        monkeypatch.setattr(execute, "sequence", lambda: paths if in_the_book else [])
        runs = execute.execute(paths, kernel.install(), 60)
        return runs, [shown(run, 0) for run in runs]

    return run


def shown(run, cell):
    return code_cells(run.notebook)[cell][1].outputs[0].data["text/plain"]


@pytest.mark.parametrize(
    ("leaning", "cause"),
    [
        ("kept + 1", "cannot find symbol"),
        ("twice(1)", "cannot find symbol"),
        ("new Pair(1)", "cannot find symbol"),
        ('theorem("Next", "thrice(1) == 3").control("thrice(1) == 4");', "thrice"),
        ('theorem("Next", "s <= b").cite("Mine").control("s < 1");', "Mine has not been stated"),
    ],
)
def test_a_shared_kernel_has_forgotten_the_last_notebook(in_turn, leaning, cause):
    [first, second], kernels = in_turn(FIRST, leaning)
    assert (first.problems, len(set(kernels))) == ([], 1)
    assert cause in second.problems[0]


def test_the_next_notebook_has_the_librarys_names_and_only_its_own_claims(in_turn):
    [first, second], kernels = in_turn(FIRST, "point(3).equals(Distribution.ofSamples(3))")
    assert (len(first.claims), len(first.definitions), len(set(kernels))) == (2, 1, 1)
    assert (shown(second, 1), second.claims, second.definitions) == ("true", [], [])
    assert [cell.outputs[0].execution_count for cell in second.notebook.cells] == [1, 2]


def test_a_failure_or_an_import_ends_a_kernels_turns(in_turn):
    runs, kernels = in_turn("1 / 0", "import java.util.zip.*;", "new CRC32()")
    assert [bool(run.problems) for run in runs] == [True, False, True]
    assert len(set(kernels)) == 3


def test_a_users_notebooks_never_share(in_turn):
    assert len(set(in_turn("1", "2", in_the_book=False)[1])) == 2
