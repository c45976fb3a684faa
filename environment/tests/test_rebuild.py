"""A site that was built upon an earlier one must be the same as one built from nothing."""

import json
import shutil

import nbformat
import pytest
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook, new_output
from test_ledger import row
from test_own_page import PNG, box

from tooling.project import WorkbookError, find_notebooks
from tooling.runner.execute import Run, read
from tooling.verdicts.ledger import Ledger
from tooling.website import earlier_runs
from tooling.website.builder import SiteBuilder


def publish(site, *runs):
    with SiteBuilder(site, [run.path for run in runs]) as builder:
        return builder.publish(list(runs), Ledger.of(list(runs), whole=False))


def own(path, prose, verdict="holds", **data):
    """Only the run has the output, as after a user's kernel has run."""
    cells = [new_markdown_cell(prose, id="prose"), new_code_cell("check()", id="c")]
    run = Run(path, new_notebook(cells=cells), claims=[row("Mine", verdict=verdict)])
    nbformat.write(run.notebook, path)
    cells[1].outputs.append(new_output("display_data", {"text/plain": f"it {verdict}", **data}))
    run.problems = [] if verdict == "holds" else ["Mine is false"]
    return run


def contents(site):
    files = {it.relative_to(site): it.read_bytes() for it in site.rglob("*") if it.is_file()}
    # Sphinx keeps a word that has left the book, with no page to its name.
    [name] = [it for it in files if it.name == "searchindex.js"]
    index = json.loads(files[name].removeprefix(b"Search.setIndex(").removesuffix(b")"))
    for part in ("terms", "titleterms"):
        index[part] = {word: pages for word, pages in index[part].items() if pages != []}
    return files | {name: index}


def test_a_site_keeps_nothing_of_the_runs_before_it(tmp_path):
    site, fresh, picture = tmp_path / "site", tmp_path / "fresh", tmp_path / "box.svg"
    [ours] = find_notebooks(["01"])
    prose = "# {}\n\n![](box.svg) ![](gone.png)\n\n```{{unheard-of}}\n```"
    picture.write_text(box(1))
    publish(
        site,
        own(tmp_path / "mine.ipynb", prose.format("Before")),
        own(tmp_path / "dropped.ipynb", "![](box.svg)", **{"image/png": PNG}),
        Run(ours, read(ours)),
    )
    assert "This run passed" in (site / "index.html").read_text("utf-8")
    shutil.rmtree(earlier_runs.folder_of(site))
    publish(site, own(tmp_path / "mine.ipynb", prose.format("Before")))

    picture.write_text(box(2))
    last = own(tmp_path / "mine.ipynb", prose.format("After"), "fails")
    warnings = publish(site, last)
    assert len(warnings) == 2
    assert publish(fresh, last) == warnings
    built, expected = contents(site), contents(fresh)
    assert [name for name in {*built, *expected} if built.get(name) != expected.get(name)] == []
    assert publish(site, last) == warnings


def test_other_pages_menus_follow_the_markup_of_a_title(tmp_path):
    site = tmp_path / "site"
    publish(site, own(tmp_path / "mine.ipynb", "# My idea"))
    publish(site, own(tmp_path / "mine.ipynb", "# My *idea*"))
    assert "My <em>idea</em>" in (site / "files.html").read_text("utf-8")


def test_only_what_changed_is_built_and_no_verdict_is_stale(tmp_path):
    site, path, cache = tmp_path / "site", tmp_path / "mine.ipynb", tmp_path / "site-cache" / "book"
    publish(site, own(path, "# Mine"))
    before = {page: page.stat().st_mtime_ns for page in cache.glob("html/*.html")}
    publish(site, own(path, "# Mine", "fails"))
    again = {page.stem for page, time in before.items() if page.stat().st_mtime_ns != time}
    assert again == {"index", "mine", "search"}
    front = (site / "index.html").read_text("utf-8")
    assert "This run failed" in front
    assert "This run passed" not in front
    assert "it fails" in (site / "mine.html").read_text("utf-8")

    # A build that was cut short has taken its stamp away, and may have left anything.
    (cache / "stamp").unlink()
    shutil.copy(cache / "html" / "mine.html", cache / "html" / "proofs.html")
    publish(site, own(path, "# Mine"))
    assert "<h1>Proofs" in (site / "proofs.html").read_text("utf-8")

    # Nor does the old verdict stay when no new book can be built.
    broken = own(path, "# Mine", "fails")
    path.write_text("{")
    with pytest.raises(WorkbookError, match="could not be built: .*mine.ipynb cannot be read"):
        publish(site, broken)
    assert [file.name for file in site.iterdir()] == ["claims.json"]
