"""No card and no row of claims.json says more than the ledger of the same run."""

import copy
import itertools
import json
import random
import re
from dataclasses import dataclass

import nbformat
import pytest
from nbformat.v4 import new_code_cell, new_notebook

from tooling import commands, project
from tooling.project import CATALOGUE, find_notebooks
from tooling.runner import kernel
from tooling.runner.execute import execute, read
from tooling.runner.outputs import CLAIM, bundles, stale_cells
from tooling.verdicts import cards, catalogue

CHAPTERS, THEOREMS = 3, 24
KINDS = ["closed"] * 9 + ["by hand", "false", "edited"]
GUESS = 'theorem("Guess", "s <= 5000").byHand("to do").control("s > 1");'
FROM_GUESS = 'theorem("From guess", "s <= 5001").cite("Guess").control("s > 1");'


@pytest.fixture
def book(tmp_path, monkeypatch):
    """An empty book with its own catalogue. Returns a function that writes one of its chapters."""
    empty = catalogue.saved() | {"definitions": [], "theorems": []}
    (tmp_path / "catalogue.json").write_text(catalogue.text(empty), "utf-8")

    def write(number, *sources):
        path = tmp_path / f"{number:02}-chapter.ipynb"
        cells = [new_code_cell(code, id=f"c{i}") for i, code in enumerate(sources)]
        nbformat.write(new_notebook(cells=cells), path)
        return path

    with monkeypatch.context() as patch:
        for module in (project, catalogue):
            patch.setattr(module, "NOTEBOOKS", tmp_path)
        for module in (catalogue, kernel):
            patch.setattr(module, "CATALOGUE", tmp_path / "catalogue.json")
        yield write
    kernel.install()


@dataclass
class Generated:
    """Each false formula fails only for a b so large that no check meets it."""

    number: int
    kind: str
    cites: list[int]

    def cell(self, edited):
        is_false = self.kind in ("by hand", "false")
        bound = "5000" if is_false else "2*b" if edited and self.kind == "edited" else "b"
        reasons = [f'.cite("T{other}")' for other in self.cites]
        reasons += ['.byHand("to do")'] if self.kind == "by hand" else []
        statement = f'theorem("T{self.number}", "s <= {bound} + {self.number}")'
        return f'{statement}{"".join(reasons)}.control("s > 1");'

    def sees_edit_of(self, other):
        """Only a later cell of the same chapter cites the formula as it now is."""
        return other.number % CHAPTERS == self.number % CHAPTERS and other.number < self.number


def generate(seed):
    draw = random.Random(seed)
    kinds = draw.sample(KINDS * 2, THEOREMS)
    theorems = [
        Generated(i, kinds[i], draw.sample(range(i), min(i, draw.choice([0, 1, 1, 2]))))
        for i in range(THEOREMS)
    ]
    for length in (1, 2, 3):
        circle = draw.sample(range(THEOREMS // 2, THEOREMS), length)
        for one, other in zip(circle, circle[1:] + circle[:1], strict=True):
            theorems[one].cites.append(other)
    return theorems


def well_founded(theorems):
    """The least set that has each true theorem whose citations it has."""
    found = set()
    for it in theorems * len(theorems):
        cited = [theorems[number] for number in it.cites]
        current = all(other.kind != "edited" or it.sees_edit_of(other) for other in cited)
        if it.kind in ("closed", "edited") and current and found >= set(it.cites):
            found.add(it.number)
    return {f"T{number}" for number in found}


def called_proved(runs):
    """Returns what the ledger calls proved, once every other account has agreed."""
    ledger = cards.judge(runs)
    proved = {it.id for it in ledger.standings if it.status == "proved"}
    shown = [card for run in runs for card in bundles(run.notebook, CLAIM)]
    for form, mark in [
        ("text/html", 'data-kind="proved"'),
        ("text/html", "#009E73"),
        ("text/html", "<em>proved</em>"),
        ("text/plain", r"^T\d+: proved"),
    ]:
        assert {card[CLAIM]["id"] for card in shown if re.search(mark, card[form])} == proved
    assert {row["id"] for row in ledger.claims if row["proved"]} == proved
    return proved


@pytest.mark.parametrize("seed", [1, 2])
def test_generated_books_in_every_order(book, seed):
    theorems = generate(seed)

    def write(edited):
        chapters = [theorems[number::CHAPTERS] for number in range(CHAPTERS)]
        return [book(n, *(it.cell(edited) for it in part)) for n, part in enumerate(chapters)]

    # Unlike refresh, this catalogues the failures too.
    catalogue.save(catalogue.updated(execute(write(edited=False), kernel.install(), 120)))
    assert len(catalogue.saved()["theorems"]) == THEOREMS
    paths, expected = write(edited=True), well_founded(theorems)
    assert 5 <= len(expected) <= THEOREMS - 5

    for size in range(1, CHAPTERS + 1):
        for chosen in itertools.combinations(paths, size):
            runs = execute(list(chosen), kernel.install(), 120)
            orders = [copy.deepcopy(list(order)) for order in itertools.permutations(runs)]
            [proved] = {frozenset(called_proved(order)) for order in orders}
            assert proved == expected if size == CHAPTERS else proved <= expected


def test_a_citation_of_an_unproved_chapter_is_nowhere_called_proved(book, notebook, tmp_path):
    guess, mine = book(1, GUESS), notebook(FROM_GUESS)
    book(2, "1")
    assert commands.refresh([guess], 120) == 0
    assert commands.refresh([guess, mine], 120) == 0
    assert commands.run([guess, mine], 120, None, tmp_path / "site") == 0
    for file in (mine, tmp_path / "site" / "my-notebook.html", tmp_path / "site" / "index.html"):
        text = file.read_text("utf-8")
        assert "<em>not proved without Guess</em>" in text
        assert "<em>proved</em>" not in text
    rows = json.loads((tmp_path / "site" / "claims.json").read_text("utf-8"))
    assert [row["proved"] for row in rows] == [False] * 4


def test_a_chapter_that_fails_leaves_the_catalogue_as_it_is(book):
    good, bad = book(1, GUESS), book(2, 'theorem("Wrong", "s > b").control("s > 1");')
    before = catalogue.CATALOGUE.read_bytes()
    assert commands.refresh([good, bad], 120) == 1
    assert catalogue.CATALOGUE.read_bytes() == before != CATALOGUE.read_bytes()


def test_the_ledger_and_the_kernel_write_the_same_card():
    """The saved cards are the ledger's. A chapter alone derives what it cites, and decides."""
    [path] = find_notebooks(["04"])
    [run] = execute([path], kernel.install(), 120)
    assert run.derived
    assert stale_cells(read(path), run.notebook) == []
