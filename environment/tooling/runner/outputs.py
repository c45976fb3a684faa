"""What is kept of a notebook's outputs, so that every run leaves the same."""

import copy
from typing import Any

from nbformat import NotebookNode

CLAIM = "application/vnd.skirental.claim+json"
PROGRESS = "application/vnd.skirental.progress+json"
FIGURE = "application/vnd.plotly.v1+json"
STATIC_COPY = "image/png"


def code_cells(notebook: NotebookNode) -> list[tuple[int, NotebookNode]]:
    return [
        (index, cell)
        for index, cell in enumerate(notebook.cells)
        if cell.cell_type == "code" and cell.source.strip()
    ]


def is_tagged(cell: NotebookNode, tag: str) -> bool:
    return tag in cell.metadata.get("tags", [])


def opening(cell: NotebookNode) -> str:
    """Returns enough of a cell's code to find it by."""
    return str(cell.source.strip().partition("\n")[0][:60])


def data_of(cell: NotebookNode, mime_type: str) -> list[Any]:
    return [out.data[mime_type] for out in cell.outputs if mime_type in out.get("data", {})]


def bundles(notebook: NotebookNode, mime_type: str) -> list[NotebookNode]:
    """Returns all the forms of each output that has this one."""
    return [
        output.data
        for _, cell in code_cells(notebook)
        for output in cell.outputs
        if mime_type in output.get("data", {})
    ]


def figures(notebook: NotebookNode) -> list[NotebookNode]:
    return bundles(notebook, FIGURE)


def tidy(notebook: NotebookNode) -> None:
    """Removes what depends on timing: progress bars, splits in printed text, the kernel's count."""
    for _, cell in code_cells(notebook):
        kept: list[NotebookNode] = []
        for output in cell.outputs:
            if output.output_type == "execute_result":
                output.execution_count = cell.execution_count
            if output.output_type == "stream" and kept and kept[-1].get("name") == output.name:
                kept[-1].text += output.text
            elif PROGRESS not in output.get("data", {}):
                kept.append(output)
        cell.outputs = kept


def stale_cells(saved: NotebookNode, current: NotebookNode) -> list[int]:
    """Returns the numbers of the cells whose saved outputs differ, or lack a static copy."""
    stale = []
    pairs = zip(code_cells(saved), code_cells(current), strict=True)
    for number, ((_, old), (_, new)) in enumerate(pairs, start=1):
        outputs = copy.deepcopy(old.outputs)
        # The pixels depend on the machine's fonts, so only their presence is compared.
        copies = [o.data.pop(STATIC_COPY, None) for o in outputs if FIGURE in o.get("data", {})]
        if outputs != new.outputs or not all(copies):
            stale.append(number)
    return stale
