"""Starts `environment/workbook lab`, and uses it as a person would."""

import re
import subprocess

import pytest
from playwright.sync_api import expect

from tooling.project import ENVIRONMENT


@pytest.fixture
def lab(browser, tmp_path, monkeypatch):
    for name in ("JUPYTER_CONFIG_DIR", "JUPYTER_RUNTIME_DIR"):
        monkeypatch.setenv(name, str(tmp_path / ".jupyter"))
    options = ["--no-browser", "--allow-root", f"--notebook-dir={tmp_path}"]
    command = [ENVIRONMENT / "workbook", "lab", *options]
    with subprocess.Popen(command, stderr=subprocess.PIPE, text=True) as server:
        try:
            pattern = re.compile(r"(http://127\.0\.0\.1:\d+)/lab\S*\?(token=\w{32,})")
            yield next(filter(None, map(pattern.search, server.stderr))).groups()
        finally:
            server.terminate()
            server.communicate()


def test_a_table_a_slider_a_proof_and_progress_show_and_a_sweep_stops(browser, lab, notebook):
    notebook(
        'table("Squares", range(1, 3), column("n²", n -> n * n))',
        'Slider.of("a", range(1, 3), 3, a -> chart("Squares grow", "n", "a·n²")'
        '.line("square", range(1, 9), n -> a * n * n))',
        'prove("Root", "s is small").that("s*s <= b").control("strictly", "s*s < b");',
        "var long_ = uniform(1, 9000);\n"
        "sweep(range(1, 100000), n -> Adversary.against(Rental.withBuyCost(5000), long_)"
        ".worstCase(rentFor(n), 50).loss())",
        '"still " + "alive"',
        name="own",
    )
    address, token = lab
    page = browser.new_page(viewport={"width": 1280, "height": 2000})
    page.set_default_timeout(90_000)
    page.route(lambda url: not url.startswith(address), lambda route: route.abort())
    # The status bar may say "Unknown" until a first cell has run, so wait for the kernel itself.
    with page.expect_websocket(lambda socket: "/api/kernels/" in socket.url) as connection:
        page.goto(f"{address}/lab/tree/own.ipynb?{token}")
    connection.value.wait_for_event("framereceived", lambda frame: b"kernel_info_reply" in frame)
    page.get_by_role("menuitem", name="Run", exact=True).click()
    page.get_by_text("Run All Cells", exact=True).click()

    assert page.locator(".jp-OutputArea td").last.inner_text() == "9"
    assert page.locator(".jp-OutputArea .gtitle").first.text_content() == "Squares grow"
    page.locator(".claim mjx-container").first.wait_for()
    page.locator(".jp-OutputArea progress").wait_for()
    page.get_by_role("button", name="Interrupt the kernel").click()
    page.get_by_text("Java (ski rental) | Idle").wait_for()
    page.locator(".jp-Cell .jp-InputPrompt").nth(4).click()
    page.keyboard.press("Control+Enter")
    page.get_by_text("still alive").wait_for()

    line = page.locator(".scatterlayer .js-line")
    before = line.get_attribute("d")
    page.locator(".slider-rail-touch-rect").click(position={"x": 15, "y": 10})
    expect(line).not_to_have_attribute("d", before)
