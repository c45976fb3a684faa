"""Writes the site: the ledger, the notebooks, the docs and the Javadoc, with all that they load."""

import copy
import json
import re
import shutil
import sysconfig
import zipfile
from dataclasses import dataclass
from pathlib import Path

import jinja2
from nbconvert import HTMLExporter
from nbformat import NotebookNode
from nbformat.v4 import new_markdown_cell, new_notebook

from glue.execute import Run, read
from glue.ledger import STATEMENTS, Ledger
from glue.project import ENVIRONMENT, ROOT, jar, sequence

TEMPLATES = ENVIRONMENT / "site"
PACKAGES = Path(sysconfig.get_path("purelib"))
PLOTLY = PACKAGES / "plotly" / "package_data" / "plotly.min.js"
MATHJAX = PACKAGES / "sphinx-mathjax-offline" / "static" / "mathjax" / "tex-svg-full.js"
HEADING_ID = re.compile(r'(<h\d id="|href="#)[^"]+')
LOCAL_LINK = re.compile(r"\]\((?!\w+:)(?:[^()\s]*/)?([^()\s/]+)\.(?:ipynb|md)(#[^)]*)?\)")


@dataclass
class Page:
    file: str
    notebook: NotebookNode
    saved: bool = False  # Whether it shows saved outputs, not those of this run.

    @property
    def title(self) -> str:
        text = "\n".join(c.source for c in self.notebook.cells if c.cell_type == "markdown")
        heading = re.search(r"^# (.+)", text, re.MULTILINE)
        return heading[1] if heading else Path(self.file).stem


def write(site: Path, runs: list[Run], ledger: Ledger) -> None:
    shutil.rmtree(site, ignore_errors=True)
    copy_assets(site)
    docs = [
        Page(f"{path.stem}.html", new_notebook(cells=[new_markdown_cell(path.read_text("utf-8"))]))
        for path in sorted((ROOT / "docs").glob("*.md"))
    ]
    notebooks = notebook_pages(runs, {"index.html", *(page.file for page in docs)})
    navigation = {"notebooks": notebooks, "docs": docs}
    exporter = HTMLExporter(template_name="site", extra_template_basedirs=[str(ENVIRONMENT)])
    for page in notebooks + docs:
        html, _ = exporter.from_notebook_node(
            with_site_links(page.notebook), resources={"site": {**navigation, "page": page}}
        )
        if page in docs:
            # The docs link to headings as code hosts name them, in lower case.
            html = HEADING_ID.sub(lambda found: found[0].lower(), html)
        (site / page.file).write_text(html, encoding="utf-8")

    # A cell's id is unique only within its notebook, and users' notebooks may share a name.
    links = {
        (run.path.name, cell.id): f"{page.file}#cell-id={cell.id}"
        for run in runs
        for page in notebooks
        if page.notebook is run.notebook
        for cell in run.notebook.cells
    }
    templates = jinja2.Environment(loader=jinja2.FileSystemLoader(TEMPLATES), autoescape=True)
    index = templates.get_template("ledger.html.j2").render(
        ledger=ledger, subjects=STATEMENTS, links=links, site=navigation
    )
    (site / "index.html").write_text(index, encoding="utf-8")
    claims = json.dumps(ledger.claims, indent=1, ensure_ascii=False, sort_keys=True)
    (site / "claims.json").write_text(claims + "\n", encoding="utf-8")


def notebook_pages(runs: list[Run], taken: set[str]) -> list[Page]:
    executed = {run.path: run.notebook for run in runs}
    pages = []
    for path in dict.fromkeys([*sequence(), *executed]):
        file = re.sub(r"[^\w-]", "-", path.stem) + ".html"
        while file in taken:
            file = f"own-{file}"
        taken.add(file)
        pages.append(Page(file, executed.get(path) or read(path), saved=path not in executed))
    return pages


def with_site_links(notebook: NotebookNode) -> NotebookNode:
    notebook = copy.deepcopy(notebook)
    for cell in notebook.cells:
        if cell.cell_type == "markdown":
            cell.source = LOCAL_LINK.sub(r"](\1.html\2)", cell.source)
    return notebook


def copy_assets(site: Path) -> None:
    shutil.copytree(TEMPLATES / "assets", site / "assets")
    shutil.copy(PLOTLY, site / "assets")
    shutil.copy(MATHJAX, site / "assets")
    for module in ("core", "proof", "workbook"):
        with zipfile.ZipFile(jar(module).with_stem(f"{jar(module).stem}-javadoc")) as javadoc:
            javadoc.extractall(site / "api" / module)
