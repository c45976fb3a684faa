"""Prepares a notebook for Sphinx."""

import copy
import html
import re
from dataclasses import dataclass, field
from pathlib import Path
from urllib.parse import quote

from nbformat import NotebookNode
from nbformat.v4 import new_markdown_cell

from tooling.runner.outputs import CLAIM, FIGURE, is_tagged, opening
from tooling.verdicts.statements import STATEMENTS, slug
from tooling.website import displays

CHECKING_CODE = re.compile(r"^Outcome \w+\(", re.MULTILINE)
SAVED = "This notebook was not part of the last run. These are its saved outputs."
EARLIER = "This notebook was not part of the last run. This page is from an earlier run."


@dataclass
class Chapter:
    name: str  # The page's address, less .html.
    path: Path
    notebook: NotebookNode
    note: str  # Where its outputs are from, if not from this run.
    warnings: list[str] = field(default_factory=list)  # What its page cannot show.
    attachments: dict[str, bytes] = field(default_factory=dict)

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
                text = self.with_attachments(cell)
                # A page must open with its title, so an anchor goes after a heading.
                head, _, rest = text.partition("\n") if text.startswith("#") else ("", "", text)
                # The search puts an entry of the index before any page that only has its words.
                index = "".join(
                    f"```{{index}} ! {name}\n```\n\n"
                    for name in STATEMENTS
                    if is_tagged(cell, f"about-{slug(name)}")
                )
                cells.append(new_markdown_cell(f"{head}\n\n{anchor}\n\n{index}{rest}"))
            else:
                raw = html.escape(cell.source).replace("\n", "&#10;")
                cells.append(new_markdown_cell(f"{anchor}\n\n<pre>{raw}</pre>"))
        if not cells or not cells[0].source.startswith("# "):
            title = re.sub(r"([^\w\s])", r"\\\1", self.path.stem).replace("_", r"\_")
            cells.insert(0, new_markdown_cell(f"# {title}"))
        if self.note:
            cells.insert(1, new_markdown_cell(f"```{{note}}\n{self.note}\n```"))
        for number, cell in enumerate(cells):
            cell.id = str(number)  # A new cell's is random, and would make the page seem changed.
        notebook.cells = cells
        return notebook

    def prepare_code(self, cell: NotebookNode) -> None:
        bundles = [output.data for output in cell.outputs if "data" in output]
        tags = cell.metadata.get("tags", [])
        is_figure = any(FIGURE in data for data in bundles)
        is_check = CHECKING_CODE.search(cell.source) or any(CLAIM in data for data in bundles)
        folded = self.notebook.metadata.get("skirental", {}).get("fold", False)
        is_solution = "solution" in tags
        if is_solution or (folded and (is_figure or is_check) and "show-input" not in tags):
            what = "solution" if is_solution else "figure's code" if is_figure else "checking code"
            cell.metadata.tags = [*tags, "hide-cell" if is_solution else "hide-input"]
            cell.metadata.mystnb = {
                f"code_prompt_{verb}": f"{verb.title()} the {what}" for verb in ("show", "hide")
            }
        for data in bundles:
            if lost := displays.prepare(data):
                self.warnings.append(f"the output of `{opening(cell)}`: {lost}")

    def with_attachments(self, cell: NotebookNode) -> str:
        """Two cells may each have an image.png, so its address gets the cell's id."""
        text: str = cell.source
        for name, bundle in cell.get("attachments", {}).items():
            address = f"attachment:{cell.id}/{quote(name, safe='')}"
            for content in bundle.values():
                self.attachments[address] = displays.decoded(content)
            spellings = "|".join(map(re.escape, {name, quote(name, safe="()")}))
            text = re.sub(rf"attachment:(?:{spellings})(?=[\s)>\"']|$)", address, text)
        return text


def is_folded(cell: NotebookNode) -> bool:
    return is_tagged(cell, "hide-input")
