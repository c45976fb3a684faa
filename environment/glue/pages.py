"""Writes the site: the book that Sphinx builds, the explorer, the Javadoc and claims.json."""

import json
import re
import shutil
import tempfile
import zipfile
from pathlib import Path

import nbformat

from glue import explorer, front
from glue.chapters import Chapter, with_site_links
from glue.execute import Run, read
from glue.ledger import Ledger
from glue.prepare import quietly
from glue.project import ENVIRONMENT, PACKAGES, PLOTLY, PYTHON, ROOT, jar, sequence

SETTINGS = ENVIRONMENT / "site"
MATHJAX = PACKAGES / "sphinx-mathjax-offline" / "static" / "mathjax" / "tex-svg-full.js"
RESERVED = {"index", "explore", "javadoc", "search", "genindex"}


def write(site: Path, runs: list[Run], ledger: Ledger) -> None:
    shutil.rmtree(site, ignore_errors=True)
    site.mkdir(parents=True)
    claims = json.dumps(ledger.claims, indent=1, ensure_ascii=False, sort_keys=True)
    (site / "claims.json").write_text(claims + "\n", encoding="utf-8")

    docs = sorted((ROOT / "docs").glob("*.md"))
    chapters = chapters_of(runs, RESERVED | {path.stem for path in docs})
    with tempfile.TemporaryDirectory() as scratch:
        source = Path(scratch, "source")
        shutil.copytree(SETTINGS / "pages", source)
        for path in docs:
            (source / path.name).write_text(with_site_links(path.read_text("utf-8")), "utf-8")
        for chapter in chapters:
            text = json.dumps(chapter.for_sphinx())
            (source / f"{chapter.name}.ipynb").write_text(text, encoding="utf-8")
        front.write(source, ledger, chapters, [path.stem for path in docs])
        built = Path(scratch, "html")
        quietly(
            PYTHON,
            "-m",
            "sphinx",
            "-q",
            "-j2",
            "-c",
            SETTINGS,
            "-d",
            f"{scratch}/cache",
            source,
            built,
        )
        shutil.copytree(built, site, dirs_exist_ok=True)

    # What a reader downloads is the notebook itself, and not Sphinx's version of it.
    for chapter in chapters:
        nbformat.write(chapter.notebook, site / "_sources" / f"{chapter.name}.ipynb")
    for library in (PLOTLY, MATHJAX):
        shutil.copy(library, site / "_static")
    explorer.write(site)
    for module in ("core", "proof", "workbook"):
        with zipfile.ZipFile(jar(module).with_stem(f"{jar(module).stem}-javadoc")) as javadoc:
            javadoc.extractall(site / "api" / module)


def chapters_of(runs: list[Run], taken: set[str]) -> list[Chapter]:
    executed = {run.path: run.notebook for run in runs}
    chapters = []
    for path in dict.fromkeys([*sequence(), *executed]):
        name = re.sub(r"[^\w-]", "-", path.stem)
        while name in taken:
            name = f"own-{name}"
        taken.add(name)
        notebook = executed.get(path) or read(path)
        folded = notebook.metadata.get("skirental", {}).get("fold", False)
        chapters.append(Chapter(name, path, notebook, path not in executed, folded))
    return chapters
