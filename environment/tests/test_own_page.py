"""A user's notebook reaches its page whole, or the launcher names what is missing."""

import base64
import json
from pathlib import Path
from urllib.parse import unquote, urlsplit

import nbformat
import pytest
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook, new_output

from tooling.project import ROOT
from tooling.runner.execute import Run
from tooling.runner.outputs import FIGURE
from tooling.verdicts.ledger import Ledger
from tooling.website.builder import SiteBuilder
from tooling.website.links import LARGEST_MB

PNG = base64.b64encode((ROOT / "docs" / "theorem-8.png").read_bytes()).decode()
PROSE = """# Mine, from [the data](<my data.csv>)

![spaces](pictures/a%20box.svg) ![above](../a%20box.svg "A title") <img alt=html src='../a box.svg'>
<img alt="srcset" srcset="pictures/a%20box.svg 1x"> ![by name][box] ![gone](gone.png)

[Lost](lost.csv), [folder](pictures), [large](large.bin), [ours](../docs/proofs.md#formulas),
[web](https://example.org/a.csv) and `![code](code.png)`.

% of days

```{unheard-of}
```

[box]: pictures/a%20box.svg
"""


def box(width):
    return f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="9"/>'


def pasted(alt, width):
    picture = {"image/svg+xml": base64.b64encode(box(width).encode()).decode()}
    return new_markdown_cell(f"![{alt}](attachment:a%20b.svg)", attachments={"a b.svg": picture})


def showing(source, data):
    return new_code_cell(source, outputs=[new_output("display_data", data)])


@pytest.fixture(scope="module")
def published(tmp_path_factory):
    folder = tmp_path_factory.mktemp("own") / "my work"
    (folder / "pictures").mkdir(parents=True)
    (folder / "pictures" / "a box.svg").write_text(box(11))
    (folder.parent / "a box.svg").write_text(box(12))
    (folder / "my data.csv").write_text("day\n3\n")
    with (folder / "large.bin").open("wb") as large:
        large.truncate(LARGEST_MB * 10**6 + 1)
    table = "| a | b |\n|---|---|\n| $x^2$ | ![output](../a%20box.svg) |"
    cells = [
        new_markdown_cell(PROSE),
        pasted("first", 13),
        pasted("second", 14),
        new_markdown_cell("![unattached](attachment:none.png)"),
        showing("table", {"text/markdown": table, "text/plain": table}),
        showing("object", {"application/json": {"a": ["<b>```"]}, "text/plain": "object"}),
        showing("string", {"application/json": '{"b": 1}'}),
        showing("png", {"image/png": PNG}),
        showing("figure", {FIGURE: {"data": [{"y": [1, 2]}]}}),
        showing("pdf", {"application/pdf": "AAAA", "text/plain": "in words"}),
        showing("broken", {"image/png": "?"}),
    ]
    run = Run(folder / "mine.ipynb", new_notebook(cells=cells))
    nbformat.write(run.notebook, run.path)
    with SiteBuilder(folder.parent / "site", [run.path]) as builder:
        warnings = builder.publish([run], Ledger.of([run], whole=False))
    # The site must not lean on the notebook's folder.
    folder.rename(folder.with_name("moved"))
    return builder.site / "mine.html", [it.removeprefix(f"{run.path}: ") for it in warnings]


@pytest.fixture
def article(published, page):
    page.goto(published[0].as_uri())
    return page.locator("article.bd-article")


def test_its_pictures_are_drawn(article):
    widths = article.locator("img").evaluate_all("all => all.map(it => it.naturalWidth)")
    assert widths == [11, 12, 12, 11, 11, 0, 13, 14, 0, 12, 800]


def test_its_links_lead_to_copies_and_to_our_pages(article):
    def address(name):
        return article.get_by_text(name, exact=True).evaluate("link => link.href")

    assert Path(unquote(urlsplit(address("the data")).path)).read_text() == "day\n3\n"
    assert address("ours").endswith("/site/proofs.html#formulas")
    assert address("web") == "https://example.org/a.csv"
    assert "![code](code.png)" in article.inner_text()
    assert "% of days" in article.inner_text()


def test_its_outputs_are_shown(article):
    assert article.locator(".cell_output th").all_inner_texts() == ["a", "b"]
    article.locator(".cell_output td mjx-container").wait_for()
    article.locator(".figure .scatterlayer .trace").wait_for()
    shown = article.locator(".cell_output .highlight-json").all_inner_texts()
    assert list(map(json.loads, shown)) == [{"a": ["<b>```"]}, {"b": 1}]
    assert "in words" in article.inner_text()


def test_what_cannot_be_shown_is_named(published, article):
    *on_page, directive = published[1]
    assert on_page == [
        "gone.png cannot be shown: there is no such file",
        "lost.csv cannot be shown: there is no such file",
        "pictures cannot be shown: it is not a file",
        f"large.bin cannot be shown: it is larger than {LARGEST_MB} MB",
        "none.png cannot be shown: its cell has no such attachment",
        "the output of `pdf`: application/pdf cannot be shown",
        "the output of `broken`: its image/png is malformed",
    ]
    assert "unheard-of" in directive
    notices = article.locator(".missing").all_inner_texts()
    assert notices == [warning.rpartition("`: ")[2] for warning in on_page]
