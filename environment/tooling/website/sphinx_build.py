"""Has Sphinx build pages from their sources, and builds again only those that changed."""

import io
import os
import re
import shutil
from pathlib import Path

from sphinx.application import Sphinx
from sphinx.environment import BuildEnvironment
from sphinx.util.console import nocolor
from sphinx.util.docutils import patch_docutils

from tooling.build.prepare import digest
from tooling.project import ENVIRONMENT

SETTINGS = ENVIRONMENT / "site"
WARNING = re.compile(r"^.*/source/([\w-]+)[\w.:]* (?:WARNING|ERROR|CRITICAL): (.*)", re.M)


class SphinxBuild:
    """A source has changed if its text has, whatever the clock says.

    The stamp is written last, so that a build which was cut short is not built upon.
    """

    def __init__(self, cache: Path) -> None:
        self.source, self.html, self.stamp = cache / "source", cache / "html", cache / "stamp"
        makers = [ENVIRONMENT / "requirements.txt", SETTINGS / "conf.py", Path(__file__)]
        self.state = os.fsencode(f"{digest([*makers, *SETTINGS.glob('assets/*')])} {cache}")
        if not self.stamp.is_file() or self.stamp.read_bytes() != self.state:
            shutil.rmtree(cache, ignore_errors=True)
        self.source.mkdir(parents=True, exist_ok=True)
        self.changed: list[str] = []
        self.log = io.StringIO()
        nocolor()
        self.app = Sphinx(
            self.source, SETTINGS, self.html, cache / "trees", "html", {}, None, self.log
        )
        self.outline = outline(self.app.env)
        self.app.connect("env-get-outdated", lambda *_: self.changed)
        self.app.connect("env-updated", self.with_old_contents)

    def build(self, sources: dict[str, str]) -> list[tuple[str, str]]:
        """Brings `html` up to date. Returns Sphinx's warnings, each after its page's name."""
        self.stamp.unlink(missing_ok=True)
        self.changed = synchronise(self.source, sources)
        start = self.log.tell()
        with patch_docutils(SETTINGS):
            self.app.build()
        env = self.app.env
        keep_only(self.html, "*.html", {f"{name}.html" for name in (*env.found_docs, "search")})
        keep_only(self.html / "_sources", "*", set(sources))
        keep_only(self.html / "_images", "*", {name for _, name in env.images.values()})
        warnings = WARNING.findall(self.log.getvalue(), start)
        for page, _ in warnings:
            env.doc2path(page).unlink(missing_ok=True)  # So that it is read, and warned of, again.
        self.stamp.write_bytes(self.state)
        return warnings

    def with_old_contents(self, _: Sphinx, env: BuildEnvironment) -> set[str]:
        """Every page has the contents in its margin, which Sphinx would leave as they were."""
        before, self.outline = self.outline, outline(env)
        return set() if self.outline == before else env.found_docs


def synchronise(folder: Path, sources: dict[str, str]) -> list[str]:
    """Returns the pages whose sources it had to write."""
    keep_only(folder, "*", set(sources))
    changed = []
    for name, text in sources.items():
        file = folder / name
        if not file.is_file() or file.read_bytes() != text.encode():
            file.write_bytes(text.encode())
            changed.append(file.stem)
    return changed


def outline(env: BuildEnvironment) -> object:
    """The order of the pages, and the titles of each with their markup."""
    titles = {name: [entry[0].pformat() for entry in toc] for name, toc in env.tocs.items()}
    return list(env.toctree_includes.get("index", [])), titles


def keep_only(folder: Path, pattern: str, names: set[str]) -> None:
    for file in folder.glob(pattern):
        if file.name not in names:
            file.unlink()
