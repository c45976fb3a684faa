"""Opens the site that the notebooks have just written, in a browser with no network."""

import functools
import html
import itertools
import json
import re
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from urllib.parse import unquote, urlsplit

import pytest
from playwright.sync_api import expect

from tooling import commands
from tooling.project import ROOT, SITE, sequence
from tooling.runner.execute import read
from tooling.runner.outputs import FIGURE, data_of, figures, is_tagged
from tooling.verdicts.statements import STATEMENTS, slug

DOCS = [path.stem for path in sorted((ROOT / "docs").glob("*.md"))]
CHAPTERS = [path for path in sequence() if path.name[0].isdigit()]
WITH_A_SECTION = [f"Theorem {number}" for number in (1, 2, 3, 4, 5, 6, 8, 9, 12, 18)]
read_once = functools.cache(read)
DRAWN = (
    """() => [...document.querySelectorAll('div.figure')].every(f => f.querySelector('.gtitle'))"""
)
BOX_NAMES = (
    "boxes => boxes.map(a => [...a.querySelectorAll('text')].map(t => t.textContent).join(' '))"
)
TYPESET = "() => window.MathJax?.startup.promise.then(() => true)"


@pytest.fixture
def visit(page):
    def open_page(path, target=""):
        page.goto(path.as_uri() + target)
        page.wait_for_function(DRAWN)
        page.evaluate(TYPESET)
        return page

    return open_page


@pytest.mark.parametrize("path", sequence(), ids=lambda path: path.stem)
def test_a_notebook_page_has_its_figures_and_mathematics(visit, path):
    notebook = read(path)
    page = visit(SITE / f"{path.stem}.html")
    drawn = page.locator("div.figure").all()
    assert len(drawn) == len(figures(notebook))
    for figure, saved in zip(drawn, figures(notebook), strict=True):
        layout = saved[FIGURE]["layout"]
        for name, part in [("g", layout), ("x", layout["xaxis"]), ("y", layout["yaxis"])]:
            # A long title is broken into lines.
            text = figure.locator(f".{name}title").text_content()
            assert text.replace(" ", "") == html.unescape(part["title"]["text"]).replace(" ", "")
        assert figure.locator(".scatterlayer .trace:has(path[d])").count() == len(
            saved[FIGURE]["data"]
        )
        title, frame = figure.locator(".gtitle").bounding_box(), figure.bounding_box()
        assert title["x"] + title["width"] <= frame["x"] + frame["width"]

    prose = "".join(cell.source for cell in notebook.cells if cell.cell_type == "markdown")
    cards = page.locator(".claim")
    typeset = page.locator("main mjx-container").count() - cards.locator("mjx-container").count()
    assert typeset == len(re.findall(r"\$\$?[^$]+\$\$?", prose))
    assert not any("\\(" in card for card in cards.all_inner_texts())
    assert page.locator("[data-mjx-error], mjx-container [fill='red']").count() == 0
    assert_links_work(page)
    assert path.stat().st_size < 1_000_000
    download = page.locator(".btn-download-source-button").get_attribute("href")
    assert [cell.source for cell in read(SITE / download).cells] == [
        c.source for c in notebook.cells
    ]
    page.set_viewport_size({"width": 390, "height": 844})
    page.wait_for_function("document.documentElement.scrollWidth <= 390")


@pytest.mark.parametrize("path", CHAPTERS, ids=lambda path: path.stem)
def test_a_chapter_has_a_figure_and_exercises(path):
    notebook = read(path)
    assert figures(notebook)
    solutions = [it.source for it in notebook.cells if "solution" in it.metadata.get("tags", [])]
    assert len(solutions) >= 2
    # JupyterLab shows the first line of a collapsed cell.
    assert all(re.match(r"// Solution \d\n", source) for source in solutions)


@pytest.mark.parametrize("name", ["index", "javadoc", *DOCS])
def test_the_other_pages_link_to_what_exists(visit, name):
    assert_links_work(visit(SITE / f"{name}.html"))


def test_the_map_leads_to_a_statement_and_its_cell(visit):
    page = visit(SITE / "index.html")
    claims = json.loads((SITE / "claims.json").read_text("utf-8"))
    assert (
        page.locator(".map a.paper").count()
        == page.locator(".ledger.paper > details").count()
        == 27
    )
    on_map = {text[2:] for text in page.eval_on_selector_all(".map a", BOX_NAMES)}
    arrows = {(claim["id"], used) for claim in claims for used in claim["uses"]}
    arrows = {arrow for arrow in arrows if on_map.issuperset(arrow)}
    assert page.locator(".map polyline").count() == len(arrows) > 0
    assert page.locator("[data-mjx-error], mjx-container [fill='red']").count() == 0

    assert "with Z3 4." in page.locator(".verdict small").inner_text()
    assert (
        page.locator("div.figure").bounding_box()["y"]
        < page.locator(".verdict").bounding_box()["y"]
    )

    page.get_by_text("Which of the paper's statements rest on which").click()
    page.locator(".map a", has_text="Lemma 22").click()
    row = page.locator("details:target[open]")
    assert not row.locator(".proof").is_visible()
    row.get_by_text("Derivation, cases and control").click()
    assert "Observation 2" in row.locator(".proof").inner_text()
    row.get_by_role("link", name="See it in its notebook").first.click()
    expect(page.locator("#card-lemma-22 strong")).to_be_in_viewport()


@pytest.mark.parametrize("name", STATEMENTS)
def test_a_statement_has_one_walkthrough_and_a_theorem_its_numbers(name):
    def tagged(tag):
        cells = [(path, cell) for path in CHAPTERS for cell in read_once(path).cells]
        return [(path, cell) for path, cell in cells if is_tagged(cell, f"{tag}-{slug(name)}")]

    [(path, about)] = tagged("about")
    assert about.cell_type == "markdown"
    if name in WITH_A_SECTION:
        assert about.source.startswith(f"## {name}:")
        [(home, numbers)] = tagged("numbers")
        assert home == path and is_tagged(numbers, "show-input")
        assert any("<table" in table for table in data_of(numbers, "text/html"))
        cells = read_once(path).cells
        later = cells[cells.index(numbers) :]
        section = itertools.takewhile(lambda cell: not cell.source.startswith("## "), later)
        assert any(data_of(cell, FIGURE) for cell in section if cell.cell_type == "code")


@pytest.mark.parametrize(
    ("link", "content"),
    [
        ("Walkthrough", "h2:has-text('Theorem 6:')"),
        ("Numbers", "p:has(:target) + .cell .cell_output caption"),
        ("Proof", "#card-theorem-6 details[open] > summary"),
    ],
)
def test_a_row_of_the_ledger_leads_to_content_in_one_click(visit, link, content):
    page = visit(SITE / "index.html")
    assert page.locator(".ledger.paper").get_by_role("link", name=link, exact=True).count() == 27
    page.locator("#theorem-6").get_by_role("link", name=link, exact=True).click()
    expect(page.locator(content)).to_be_in_viewport()


def test_a_search_for_a_theorem_finds_its_section_first(visit):
    page = visit(SITE / "search.html", "?q=Theorem+6")
    page.locator("#search-results a").first.click()
    expect(page.locator(".of-paper", has_text="Theorem 6 (")).to_be_in_viewport()


def test_a_figure_saves_svg_and_uploads_nothing(visit):
    page = visit(SITE / "index.html")
    page.locator("div.figure").hover()
    buttons = page.locator(".modebar-btn")
    assert not any("Share" in it.get_attribute("data-title") for it in buttons.all())
    with page.expect_download() as download:
        buttons.first.click()
    assert download.value.suggested_filename.endswith(".svg")


def test_a_list_item_with_mathematics_keeps_its_number(visit):
    item = visit(SITE / "04-the-main-algorithm.html").locator("article ol > li").first
    assert item.locator("mjx-container").count() > 0
    assert item.evaluate("item => getComputedStyle(item).overflowX") == "visible"


def test_checking_code_unfolds_and_a_slider_moves(visit):
    page = visit(SITE / "03-why-waiting-helps.html")
    cell = page.locator(".cell", has_text="Theorem 8: proved")
    assert not cell.locator(".cell_input").is_visible()
    cell.get_by_text("Show the checking code").click()
    assert cell.locator(".cell_input").is_visible()

    solution = page.locator(".cell", has_text="Solution 1")
    assert not solution.locator(".cell_output").is_visible()
    solution.get_by_text("Show the solution").click()
    assert solution.locator(".cell_output").is_visible()

    figure = visit(SITE / "05-how-much-to-trust.html").locator("div.figure:has(.slider-group)")
    line = figure.locator(".scatterlayer .js-line").first
    before = line.get_attribute("d")
    figure.locator(".slider-rail-touch-rect").click(position={"x": 15, "y": 10})
    expect(line).not_to_have_attribute("d", before)


def test_search_and_turning_pages_work_from_a_file(visit):
    page = visit(SITE / "search.html", "?q=Markov")
    page.locator("#search-results a", has_text="07").first.click()
    page.locator("a.right-next").click()
    assert page.locator("article h1").inner_text().startswith("08")


def test_a_released_address_of_a_heading_still_arrives(visit):
    page = visit(SITE / "12-what-randomness-buys.html", "#The-whole-picture")
    expect(page.locator("#the-whole-picture h2")).to_be_in_viewport()


def test_users_text_is_shown_as_typed(visit, notebook, tmp_path):
    text = "a'b\"c\\d</script> <b>&amp; $x$"
    literal = text.replace("\\", "\\\\").replace('"', '\\"')
    path = notebook(
        f'String s = "{literal}";',
        "table(s, List.of(s), column(s, t -> t))",
        "chart(s, s, s).line(s, range(1, 2), n -> n).mark(s, 1, 1).figure()",
        "Construction.of(s, Rental.withBuyCost(9), point(2)).truth(s, point(4)).mark(s, 3)",
        "claim(s, s, EXACT, s).over(List.of(s), t -> equal(t, s)).control(s, t -> equal(t, 0));",
    )
    with ThreadPoolExecutor() as thread:  # Playwright has this thread's event loop.
        assert thread.submit(commands.run, [path], 60, None, tmp_path / "site").result() == 0
    page = visit(tmp_path / "site" / "my-notebook.html")
    for part in ["caption", "th", "td", ".gtitle", ".xtitle", ".legendtext", ".textpoint"]:
        assert page.locator(f"article {part}").first.text_content() == text, part
    for part in [".gtitle", ".y2tick", ".legendtext", ".annotation-text"]:
        assert text in page.locator("div.figure").last.locator(part).all_text_contents(), part
    assert page.locator(".claim strong").text_content() == text
    assert visit(tmp_path / "site" / "index.html").locator(".name b").text_content() == text


def assert_links_work(page):
    for link in set(
        page.eval_on_selector_all(
            "a[href]", "links => links.map(a => new URL(a.getAttribute('href'), location).href)"
        )
    ):
        address = urlsplit(link)
        if address.scheme == "file" and not address.path.endswith("explore.html"):
            text = Path(unquote(address.path)).read_text("utf-8")
            # A notebook's links name a heading as JupyterLab does, which site.js also finds.
            names = {unquote(address.fragment), unquote(address.fragment).lower()}
            assert not address.fragment or any(f'id="{it}"' in unquote(text) for it in names), link
