import os

import nbformat
import pytest
from nbformat.v4 import new_code_cell, new_notebook

from glue import kernel
from glue.browser import NO_CHROMIUM, chromium, find_chromium


@pytest.fixture(scope="module")
def browser():
    if not find_chromium():
        (pytest.fail if os.environ.get("CI") else pytest.skip)(NO_CHROMIUM)
    with chromium() as instance:
        yield instance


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
