"""Opens the site that the notebooks have just written, in a browser with no network."""

import html
import re
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from urllib.parse import unquote, urlsplit

import pytest

from glue import commands
from glue.execute import read
from glue.outputs import FIGURE, figures
from glue.project import ROOT, SITE, sequence

DOCS = [path.stem for path in sorted((ROOT / "docs").glob("*.md"))]
DRAWN = """() => [...document.querySelectorAll('.figure')].every(f => f.querySelector('.gtitle'))"""
TYPESET = "() => window.MathJax?.startup.promise.then(() => true)"


@pytest.fixture
def visit(browser):
    page = browser.new_page()
    faults = []

    def guard(route):
        if route.request.url.startswith("file:"):
            route.continue_()
        else:
            faults.append(f"asked for {route.request.url}")
            route.abort()

    page.route("**/*", guard)
    page.on("console", lambda note: note.type == "error" and faults.append(note.text))
    page.on("pageerror", lambda error: faults.append(str(error)))

    def open_page(path):
        page.goto(path.as_uri())
        page.wait_for_function(DRAWN)
        page.evaluate(TYPESET)
        return page

    yield open_page
    page.close()
    assert faults == []


@pytest.mark.parametrize("path", sequence(), ids=lambda path: path.stem)
def test_a_notebook_page_has_its_figures_and_mathematics(visit, path):
    notebook = read(path)
    page = visit(SITE / f"{path.stem}.html")
    drawn = page.locator(".figure").all()
    assert len(drawn) == len(figures(notebook)) > 0
    for figure, saved in zip(drawn, figures(notebook), strict=True):
        layout = saved[FIGURE]["layout"]
        for name, part in [("g", layout), ("x", layout["xaxis"]), ("y", layout["yaxis"])]:
            assert figure.locator(f".{name}title").text_content() == html.unescape(
                part["title"]["text"]
            )
        assert figure.locator(".scatterlayer .trace:has(path[d])").count() == len(
            saved[FIGURE]["data"]
        )
        title, frame = figure.locator(".gtitle").bounding_box(), figure.bounding_box()
        assert title["x"] + title["width"] <= frame["x"] + frame["width"]

    prose = "".join(cell.source for cell in notebook.cells if cell.cell_type == "markdown")
    cards = page.locator(".claim")
    typeset = page.locator("main mjx-container").count() - cards.locator("mjx-container").count()
    assert typeset == len(re.findall(r"\$\$?[^$]+\$\$?", prose))
    assert not any("$" in card for card in cards.all_inner_texts())
    assert page.locator("[data-mjx-error], mjx-container [fill='red']").count() == 0
    assert_links_work(page)
    assert path.stat().st_size < 520_000


@pytest.mark.parametrize("name", ["index", *DOCS])
def test_the_other_pages_link_to_what_exists(visit, name):
    assert_links_work(visit(SITE / f"{name}.html"))


def test_the_ledger_leads_to_the_cell_of_each_statement(visit):
    page = visit(SITE / "index.html")
    assert page.locator("table").first.locator("tbody tr").count() == 27
    page.get_by_role("link", name="Lemma 22", exact=True).click()
    assert "Lemma 22 is proved" in page.locator(":target").inner_text()


def test_users_text_is_shown_as_typed(visit, notebook, tmp_path):
    text = "a'b\"c\\d</script> <b>&amp; $x$"
    literal = text.replace("\\", "\\\\").replace('"', '\\"')
    path = notebook(
        f'String s = "{literal}";',
        "table(s, List.of(s), column(s, t -> t))",
        "chart(s, s, s).line(s, range(1, 2), n -> n).mark(s, 1, 1).figure()",
        "claim(s, s, EXACT, s).over(List.of(s), t -> equal(t, s)).control(s, t -> equal(t, 0));",
    )
    with ThreadPoolExecutor() as thread:  # Playwright has this thread's event loop.
        assert thread.submit(commands.run, [path], 60, None, tmp_path / "site").result() == 0
    page = visit(tmp_path / "site" / "my-notebook.html")
    for part in ["caption", "th", "td", ".gtitle", ".xtitle", ".legendtext", ".textpoint"]:
        assert page.locator(f"main {part}").text_content() == text, part
    assert page.locator(".claim strong").text_content() == f"{text} holds: {text}"
    assert visit(tmp_path / "site" / "index.html").locator("td a").text_content() == text


def assert_links_work(page):
    for link in set(page.eval_on_selector_all("a[href]", "links => links.map(a => a.href)")):
        address = urlsplit(link)
        if address.scheme == "file":
            text = Path(unquote(address.path)).read_text("utf-8")
            assert not address.fragment or f'id="{unquote(address.fragment)}"' in unquote(text), (
                link
            )
