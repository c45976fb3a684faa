"""Headless Chromium, for the static copies of figures and for the tests."""

import json
import os
import shutil
from collections.abc import Iterator
from contextlib import contextmanager

from nbformat import NotebookNode
from playwright.sync_api import Browser, sync_playwright

from tooling.project import PLOTLY, WorkbookError
from tooling.runner.outputs import FIGURE, STATIC_COPY

NO_CHROMIUM = "Chromium was not found on PATH or in $CHROMIUM"
QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync"]


def find_chromium() -> str | None:
    names = (os.environ.get("CHROMIUM", ""), "chromium", "chromium-browser", "google-chrome")
    return next(filter(None, map(shutil.which, names)), None)


@contextmanager
def chromium() -> Iterator[Browser]:
    if not find_chromium():
        raise WorkbookError(NO_CHROMIUM)
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=find_chromium(), args=QUIET)


def add_static_copies(figures: list[NotebookNode], saved: list[NotebookNode]) -> None:
    """Gives each figure a PNG. An unchanged figure keeps the one it had, and needs no browser."""
    for figure in figures:
        for old in saved:
            if old[FIGURE] == figure[FIGURE] and STATIC_COPY in old:
                figure[STATIC_COPY] = old[STATIC_COPY]
    changed = [figure for figure in figures if STATIC_COPY not in figure]
    if not changed:
        return
    with chromium() as browser:
        page = browser.new_page()
        page.add_script_tag(path=PLOTLY)
        for figure in changed:
            address = page.evaluate(
                "([it, height]) => Plotly.toImage(JSON.parse(it), {width: 800, height})",
                [json.dumps(figure[FIGURE]), figure[FIGURE]["layout"]["height"]],
            )
            figure[STATIC_COPY] = address.partition(",")[2]
