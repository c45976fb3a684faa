"""Runs the examples in the README and the docs.

A `java` block runs on the kernel, and a `text` block right after it is what it must show.
In a `console` block, the lines that start with `$` run in a scratch folder, and the rest is
what they must print. `sh` blocks are the launcher's and Maven's own commands.
"""

import base64
import re
import shlex
import shutil
import subprocess

import pytest

from tooling.project import ROOT, find_notebooks, java
from tooling.runner import kernel
from tooling.runner.execute import execute, read
from tooling.runner.outputs import STATIC_COPY

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
JAVA = re.compile(r"^```java\n(.*?)^```\n(?:\n```text\n(.*?)^```)?", re.DOTALL | re.MULTILINE)
CONSOLE = re.compile(r"^```console\n(.*?)^```", re.DOTALL | re.MULTILINE)


def pages_with(pattern):
    found = [page for page in PAGES if pattern.search(page.read_text("utf-8"))]
    return pytest.mark.parametrize("page", found, ids=lambda page: page.name)


@pages_with(JAVA)
def test_java_examples(page, notebook):
    examples = JAVA.findall(page.read_text("utf-8"))
    cells = [
        code + ("Example.main(null);" if "class Example" in code else "") for code, _ in examples
    ]
    [run] = execute([notebook(*cells)], kernel.install(), 120)
    assert run.problems == []
    for cell, (_, expected) in zip(run.notebook.cells, examples, strict=True):
        shown = "".join(out.get("text") or out.data["text/plain"] for out in cell.outputs)
        assert not expected or shown.strip() == expected.strip()


@pages_with(CONSOLE)
def test_console_examples_with_the_jar_copied_elsewhere(page, tmp_path):
    shutil.copy(ROOT / "lib" / "cli" / "target" / "ski.jar", tmp_path)
    prelude = f'ski() {{ {shlex.quote(java("java"))} -jar ski.jar "$@"; }}\n'
    for block in CONSOLE.findall(page.read_text("utf-8")):
        for command, expected in re.findall(r"^\$ (.*)\n((?:(?!\$ ).*\n)*)", block, re.MULTILINE):
            script = prelude + command.replace("java -jar lib/cli/target/ski.jar", "ski")
            done = subprocess.run(
                ["sh", "-c", script], cwd=tmp_path, stdout=subprocess.PIPE, stderr=subprocess.STDOUT
            )
            assert done.stdout.decode() == expected, command


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_to_files(page):
    for link in re.findall(r"\]\((?!\w+:|#)([^)#\s]+)", page.read_text("utf-8")):
        assert (page.parent / link).exists(), link


def test_the_readmes_figure_is_the_one_saved_in_its_chapter(tmp_path):
    [cell] = [it for it in read(*find_notebooks(["03"])).cells if it.id == "plot-theorem-8"]
    current = tmp_path / "theorem-8.png"
    current.write_bytes(base64.b64decode(cell.outputs[0].data[STATIC_COPY]))
    is_same = (ROOT / "docs" / current.name).read_bytes() == current.read_bytes()
    assert is_same, f"copy {current} to docs/"
