import os
import re

import nbformat
import pytest
from nbformat.v4 import new_code_cell, new_notebook
from playwright.sync_api import expect

from tooling.runner import kernel
from tooling.website.browser import NO_CHROMIUM, chromium, find_chromium

# JupyterLab takes seconds to answer, and so does typesetting a long page.
expect.set_options(timeout=30_000)


@pytest.fixture(scope="module")
def browser():
    if not find_chromium():
        (pytest.fail if os.environ.get("CI") else pytest.skip)(NO_CHROMIUM)
    with chromium() as instance:
        yield instance


@pytest.fixture
def page(browser):
    """A page that fails its test if it reaches for the network, or logs an error."""
    page = browser.new_page()
    faults = []

    def refuse(route):
        faults.append(f"asked for {route.request.url}")
        route.abort()

    page.route(re.compile(r"^(?!file:|blob:|data:)"), refuse)
    page.on("console", lambda note: note.type == "error" and faults.append(note.text))
    page.on("pageerror", lambda error: faults.append(str(error)))
    yield page
    page.close()
    assert faults == []


@pytest.fixture
def notebook(tmp_path):
    """Writes a user's own notebook, outside the checkout, from its code cells."""

    def write(*sources, name="my notebook"):
        path = tmp_path / f"{name}.ipynb"
        cells = [new_code_cell(code) for code in sources]
        spec = {"name": kernel.NAME, "display_name": kernel.DISPLAY_NAME}
        nbformat.write(new_notebook(cells=cells, metadata={"kernelspec": spec}), path)
        return path

    return write
