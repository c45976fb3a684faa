"""Prepares a notebook, or a page of the docs, for Sphinx."""

import copy
import html
import json
import re
from dataclasses import dataclass
from pathlib import Path

from nbformat import NotebookNode
from nbformat.v4 import new_markdown_cell

from glue.outputs import CLAIM, FIGURE

SIBLING_LINK = re.compile(r"\]\((?!\w+:)(?:[^()\s]*/)?([^()\s/]+\.(?:ipynb|md))(#[^)]*)?\)")
EXPLORER_LINK = re.compile(r"\[([^\]]+)\]\((?!\w+:)(?:[^()\s]*/)?(explore\.html[^()\s]*)\)")
CHECKING_CODE = re.compile(r"^Outcome \w+\(|\.provedElsewhere\(", re.MULTILINE)
SAVED = "```{note}\nThis notebook was not part of the last run. These are its saved outputs.\n```"


@dataclass
class Chapter:
    name: str  # The page's address, less .html.
    path: Path
    notebook: NotebookNode
    saved: bool  # Whether it shows saved outputs, not those of this run.
    folded: bool  # Whether the code of its checks and figures starts out of sight.

    def for_sphinx(self) -> NotebookNode:
        notebook = copy.deepcopy(self.notebook)
        notebook.metadata = {"language_info": {"name": "java"}}
        cells: list[NotebookNode] = []
        for cell in notebook.cells:
            anchor = f'<span id="cell-id={cell.id}" class="cell-anchor"></span>'
            if cell.cell_type == "code":
                self.prepare_code(cell)
                # Helpers that show nothing share one fold with the check that uses them.
                if is_folded(cell) and cells and is_folded(cells[-1]) and not cells[-1].outputs:
                    cell.source = f"{cells.pop().source}\n\n{cell.source}"
                    anchor += cells.pop().source
                cells += [new_markdown_cell(anchor), cell]
            elif cell.cell_type == "markdown":
                text = with_attachments(cell)
                # A page must open with its title, so an anchor goes after a heading.
                head, _, rest = text.partition("\n") if text.startswith("#") else ("", "", text)
                cells.append(new_markdown_cell(f"{head}\n\n{anchor}\n\n{with_site_links(rest)}"))
            else:
                raw = html.escape(cell.source).replace("\n", "&#10;")
                cells.append(new_markdown_cell(f"{anchor}\n\n<pre>{raw}</pre>"))
        if not cells or not cells[0].source.startswith("# "):
            title = re.sub(r"([^\w\s])", r"\\\1", self.path.stem).replace("_", r"\_")
            cells.insert(0, new_markdown_cell(f"# {title}"))
        if self.saved:
            cells.insert(1, new_markdown_cell(SAVED))
        notebook.cells = cells
        return notebook

    def prepare_code(self, cell: NotebookNode) -> None:
        bundles = [output.data for output in cell.outputs if "data" in output]
        tags = cell.metadata.get("tags", [])
        is_figure = any(FIGURE in data for data in bundles)
        is_check = CHECKING_CODE.search(cell.source) or any(CLAIM in data for data in bundles)
        if self.folded and (is_figure or is_check) and "show-input" not in tags:
            what = "figure's code" if is_figure else "checking code"
            cell.metadata.tags = [*tags, "hide-input"]
            cell.metadata.mystnb = {
                f"code_prompt_{verb}": f"{verb.title()} the {what}" for verb in ("show", "hide")
            }
        for data in bundles:
            if FIGURE in data:
                figure = data[FIGURE]
                text = json.dumps(figure).replace("<", "\\u003c")
                height = figure["layout"]["height"]
                data.clear()
                data["text/html"] = (
                    f'<div class="figure mathjax_ignore" style="height:{height}px">'
                    f'<script type="application/json">{text}</script></div>'
                )


def is_folded(cell: NotebookNode) -> bool:
    return "hide-input" in cell.metadata.get("tags", [])


def with_site_links(markdown: str) -> str:
    """All pages are in one folder. Sphinx would take the explorer's scenes for headings."""
    markdown = EXPLORER_LINK.sub(
        lambda link: f'<a href="{html.escape(link[2])}">{link[1]}</a>', markdown
    )
    return SIBLING_LINK.sub(r"](\1\2)", markdown)


def with_attachments(cell: NotebookNode) -> str:
    text: str = cell.source
    for name, bundle in cell.get("attachments", {}).items():
        for kind, content in bundle.items():
            text = text.replace(f"attachment:{name}", f"data:{kind};base64,{content.strip()}")
    return text
