"""Starts `environment/workbook lab` on a copy of the book, and uses it as a person would."""

import os
import re
import shutil
import subprocess
import threading
import uuid

import nbformat
import pytest
from nbformat.v4 import new_code_cell, new_notebook
from playwright.sync_api import expect

from tooling.project import ENVIRONMENT, NOTEBOOKS, ROOT
from tooling.runner import kernel

PATIENCE = 90_000


class Lab:
    def __init__(self, context, folder, address, token):
        self.context, self.folder, self.address, self.token = context, folder, address, token
        self.page = context.new_page()

    def open(self, pattern):
        path = next(self.folder.glob(pattern)).relative_to(self.folder)
        # The status bar may say "Unknown" until a first cell has run, so wait for the kernel.
        with self.page.expect_websocket(lambda socket: "/api/kernels/" in socket.url) as socket:
            # In a new workspace, no notebook of an earlier page is open behind this one.
            workspace = f"{self.address}/lab/workspaces/{uuid.uuid4().hex}"
            self.page.goto(f"{workspace}/tree/{path}?{self.token}")
        socket.value.wait_for_event("framereceived", lambda frame: b"kernel_info_reply" in frame)
        return self.page

    def run_all(self):
        self.page.get_by_role("menuitem", name="Run", exact=True).click()
        self.page.get_by_text("Run All Cells", exact=True).click()

    def wait_until_idle(self):
        expect(self.page.get_by_text("[*]:")).to_have_count(0, timeout=PATIENCE)

    def type(self, cell, text):
        cell.locator(".cm-content").click()
        self.page.keyboard.press("Control+a")
        self.page.keyboard.insert_text(text)

    def follow(self, link):
        with self.context.expect_page() as opened:
            link.click()
        opened.value.wait_for_load_state()
        return opened.value


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    folder = tmp_path_factory.mktemp("lab")
    for name in ("notebooks", "docs"):
        shutil.copytree(ROOT / name, folder / name)
    private = ("JUPYTER_CONFIG_DIR", "JUPYTER_RUNTIME_DIR", "JUPYTER_DATA_DIR")
    settings = {**os.environ, **dict.fromkeys(private, str(folder / ".jupyter"))}
    options = ["--no-browser", "--allow-root", f"--notebook-dir={folder}"]
    command = [ENVIRONMENT / "workbook", "lab", *options]
    with subprocess.Popen(command, stderr=subprocess.PIPE, text=True, env=settings) as process:
        try:
            pattern = re.compile(r"(http://127\.0\.0\.1:\d+)/lab\S*\?(token=\w{32,})")
            found = next(filter(None, map(pattern.search, process.stderr)))
            threading.Thread(target=process.stderr.read, daemon=True).start()  # Or it would fill.
            yield folder, *found.groups()
        finally:
            process.terminate()
            process.wait()


@pytest.fixture
def lab(browser, server):
    context = browser.new_context(viewport={"width": 1280, "height": 2000})
    context.set_default_timeout(PATIENCE)
    context.route(
        lambda url: url.startswith("http") and server[1] not in url, lambda it: it.abort()
    )
    yield Lab(context, *server)
    context.close()


def test_a_table_a_slider_a_proof_and_progress_show_and_stop_ends_run_all(lab):
    sources = [
        'table("Squares", range(1, 3), column("n²", n -> n * n))',
        'Slider.of("a", range(1, 3), 3, a -> chart("Squares grow", "n", "a·n²")'
        '.line("square", range(1, 9), n -> a * n * n))',
        'prove("Root", "s is small").that("s*s <= b").control("strictly", "s*s < b");',
        "var long_ = uniform(1, 9000);\n"
        "sweep(range(1, 100000), n -> Adversary.against(Rental.withBuyCost(5000), long_)"
        ".worstCase(rentFor(n), 50).loss())",
        '"still " + "alive"',
    ]
    spec = {"name": kernel.NAME, "display_name": kernel.DISPLAY_NAME}
    own = new_notebook(cells=list(map(new_code_cell, sources)), metadata={"kernelspec": spec})
    nbformat.write(own, lab.folder / "own.ipynb")
    page = lab.open("own.ipynb")
    lab.run_all()

    assert page.locator(".jp-OutputArea td").last.inner_text() == "9"
    assert page.locator(".jp-OutputArea .gtitle").first.text_content() == "Squares grow"
    page.locator(".claim mjx-container").first.wait_for()
    page.locator(".jp-OutputArea progress").wait_for()
    page.get_by_role("button", name="Interrupt the kernel").click()
    lab.wait_until_idle()
    expect(page.get_by_text("Evaluation interrupted")).to_be_visible()
    expect(page.get_by_text("still alive")).to_have_count(0)
    page.locator(".jp-Cell .jp-InputPrompt").nth(4).click()
    page.keyboard.press("Control+Enter")
    page.get_by_text("still alive").wait_for()

    line = page.locator(".scatterlayer .js-line")
    before = line.get_attribute("d")
    page.locator(".slider-rail-touch-rect").click(position={"x": 15, "y": 10})
    expect(line).not_to_have_attribute("d", before)


def test_a_typo_in_the_template_ends_run_all_and_shift_tab_shows_the_javadoc(lab):
    page = lab.open("notebooks/11-*")
    first = page.locator(".jp-CodeCell").first
    source = "\n".join(first.locator(".cm-line").all_inner_texts())
    first.locator(".jp-InputPrompt").click()
    page.keyboard.press("Control+Enter")
    lab.type(first, f"typo;\n{source}")
    lab.run_all()
    expect(first).to_contain_text("cannot find symbol")
    lab.wait_until_idle()
    expect(page.locator(".jp-OutputArea-output")).to_have_count(1)
    expect(page.locator(".jp-OutputArea-output")).to_be_in_viewport()

    lab.type(first, "Algorithms.main().decide(")
    page.keyboard.press("Shift+Tab")
    expect(page.locator(".jp-Tooltip")).to_contain_text("Rental rental, Distribution prediction")
    expect(page.locator(".jp-Tooltip")).to_contain_text("Returns the policy")


def test_links_open_the_explorer_and_the_book_from_a_chapter_and_from_a_copy(lab):
    page = lab.open("notebooks/04-*")
    link = page.locator(".jp-Notebook a[href*='explore.html']").first
    label = link.text_content()
    scene = link.get_attribute("href").partition("#")[2]
    explorer = lab.follow(link)
    assert explorer.url.startswith(f"{lab.address}/site/explore.html#{scene.partition('=')[0]}")
    expect(explorer.locator("body")).to_contain_text(re.compile(r"Rent \d+ days|Buy at once"))
    explorer.close()
    citation = page.locator(".claim a[href*='C-upper']:visible").first
    cited = citation.text_content()
    citation.click()
    expect(page.locator(".lm-TabBar-tab.jp-mod-current")).to_contain_text("C-upper-bounds")
    card = page.locator(".jp-Cell.jp-mod-active .claim strong").last
    expect(card).to_have_text(cited)
    expect(card).to_be_in_viewport()

    # At the server's root, a link that starts with ".." leads out of what Jupyter serves.
    shutil.copy(next(NOTEBOOKS.glob("04-*")), lab.folder / "copy.ipynb")
    page = lab.open("copy.ipynb")
    explorer = lab.follow(page.locator(".jp-Notebook a", has_text=label).first)
    assert "/site/explore.html#" in explorer.url
    explorer.close()
    appendix = lab.follow(page.locator(".claim a[href*='C-upper']:visible").first)
    assert "/site/C-upper-bounds.html#cell-id=" in appendix.url
    expect(appendix.locator(":target")).to_have_count(1)


def test_the_site_needs_the_token_and_nothing_else_is_served(lab):
    def status(path):
        return lab.context.request.get(f"{lab.address}/site/{path}", max_redirects=0).status

    assert status("explore.html") == 302
    assert status(f"explore.html?{lab.token}") == 200
    assert status("api/core/index.html") == 200
    assert status(f"..%2f..%2fpom.xml?{lab.token}") in (403, 404)


def test_solutions_stay_folded_through_run_all_and_unfold_with_their_cards(lab):
    page = lab.open("notebooks/01-*")
    lab.run_all()
    solution = page.locator(".jp-CodeCell.solution", has=page.locator(".claim")).last
    expect(solution.locator(".claim")).to_have_count(1)
    lab.wait_until_idle()
    expect(page.locator(".solution .jp-OutputArea-output:visible")).to_have_count(0)
    solution.locator(".jp-InputPlaceholder .jp-Placeholder-content").click()
    expect(solution.locator(".claim")).to_be_visible()
    expect(solution.locator(".claim")).to_contain_text("proved")
