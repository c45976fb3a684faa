"""Writes the source of the front page: the problem, the results, the verdict and the ledger."""

import functools
import platform
import re
import subprocess

import jinja2

from tooling.project import DEPENDENCIES, ENVIRONMENT, ROOT, java, sequence
from tooling.runner.outputs import CLAIM, FIGURE, code_cells, data_of, is_tagged
from tooling.verdicts.ledger import Key, Ledger, Standing
from tooling.verdicts.statements import PINNED, RESULTS, slug
from tooling.website import diagram, displays
from tooling.website.chapters import Chapter

DOCS = [
    "paper-notes",
    "proofs",
    "running",
    "explorer",
    "backtest",
    "command-line",
    "files",
    "contributing",
    "architecture",
    "performance",
]


def source(ledger: Ledger, chapters: list[Chapter], docs: list[str]) -> str:
    # A claim's card, as this run showed it, and the address of its cell.
    cards: dict[Key, list[tuple[str, str]]] = {}
    for chapter in (chapter for chapter in chapters if not chapter.note):
        for _, cell in code_cells(chapter.notebook):
            for data in (out.data for out in cell.outputs if CLAIM in out.get("data", {})):
                link = f"{chapter.name}.html#cell-id={cell.id}"
                key = (data[CLAIM]["id"], data[CLAIM].get("fingerprint"))
                cards.setdefault(key, []).append((data["text/html"], link))

    tagged = {
        tag: f"{chapter.name}.html#cell-id={cell.id}"
        for chapter in chapters
        if chapter.path in sequence()
        for cell in chapter.notebook.cells
        for tag in cell.metadata.get("tags", [])
    }

    groups: dict[str, list[Standing]] = {}
    for it in ledger.standings:
        group = (
            "ours" if it.is_pinned and it.id in RESULTS else "rest" if it.is_routine else "other"
        )
        groups.setdefault("paper" if it.source == "paper" else group, []).append(it)

    templates = jinja2.Environment(
        loader=jinja2.FileSystemLoader(ENVIRONMENT / "site"),
        autoescape=jinja2.select_autoescape(["html.j2"]),
        trim_blocks=True,
        lstrip_blocks=True,
    )
    parts = templates.get_template("front.html.j2").make_module(
        {
            "ledger": ledger,
            "pinned": PINNED,
            "cover": cover(chapters),
            "origin": origin(),
            "groups": groups,
            "cards": cards,
            "tagged": tagged,
            "slug": slug,
            "diagrams": diagram.diagrams(ledger.standings),
            "box": (diagram.WIDTH, diagram.HEIGHT),
        }
    )
    ours = sequence()
    return templates.get_template("index.md.j2").render(
        parts=parts,
        groups=groups,
        troubled=ledger.problems or ledger.obstacles,
        notebooks=[it.name for it in chapters if it.path in ours and it.name[0].isdigit()],
        appendices=[it.name for it in chapters if it.path in ours and it.name[0].isalpha()],
        own=[chapter.name for chapter in chapters if chapter.path not in ours],
        docs=dict.fromkeys([*(name for name in DOCS if name in docs), *docs]),
    )


def cover(chapters: list[Chapter]) -> str:
    """Returns the figure of the tour that is tagged for the front page."""
    return "".join(
        displays.shown_as(FIGURE, figure)["text/html"]
        for _, cell in code_cells(chapters[0].notebook)
        if is_tagged(cell, "cover")
        for figure in data_of(cell, FIGURE)
    )


@functools.cache
def origin() -> str:
    """Says which commit, JDK and solver this run had."""

    def answer(*command: str) -> str:
        try:
            done = subprocess.run(command, cwd=ROOT, capture_output=True, errors="replace")
        except OSError:
            return ""
        return "" if done.returncode else str(done.stdout)

    # A copy with no history of its own may lie inside some other repository.
    commit = (
        answer("git", "rev-parse", "--short", "HEAD").strip() if (ROOT / ".git").exists() else ""
    )
    changed = " with uncommitted changes" if answer("git", "status", "--porcelain", "-uno") else ""
    jdk = answer(java("java"), "--version").partition("\n")[0] or "an unknown JDK"
    solvers = re.findall(r"z3-turnkey-([\d.]+)\.jar", " ".join(map(str, DEPENDENCIES.glob("z3*"))))
    source = f"commit {commit}{changed}" if commit else "a copy with no git history"
    return f"From {source}, on {jdk} and {platform.system()}, with Z3 {', '.join(solvers)}."
