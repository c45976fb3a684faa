"""Writes the site: the book, the files that it links to, the explorer and the Javadoc.

This is the process that `SiteBuilder` starts. It drafts the book from the saved notebooks, waits
for the runs on its input, and corrects the draft. Only the corrected book reaches the site.
"""

import gc
import json
import os
import pickle
import re
import shutil
import sys
from pathlib import Path

import nbformat

from tooling.project import NOTEBOOKS, PACKAGES, PLOTLY, ROOT, WorkbookError, sequence, shown
from tooling.runner.execute import Run, read
from tooling.verdicts.ledger import Ledger
from tooling.website import earlier_runs, front, maven_pages
from tooling.website.chapters import EARLIER, SAVED, Chapter
from tooling.website.links import Links
from tooling.website.sphinx_build import SETTINGS, SphinxBuild

MATHJAX = PACKAGES / "sphinx-mathjax-offline" / "static" / "mathjax" / "tex-svg-full.js"
RESERVED = {"index", "explore", "javadoc", "search", "genindex"}


class Site:
    def __init__(self, folder: Path, book: SphinxBuild, running: list[Path]) -> None:
        self.folder = folder
        self.book = book
        self.docs = sorted((ROOT / "docs").glob("*.md"))
        fixed = [*self.docs, *(SETTINGS / "pages").glob("*.md")]
        self.sources = maven_pages.with_notices(
            {path.name: path.read_text("utf-8") for path in fixed}
        )
        self.downloads: dict[str, str] = {}
        self.chapters: dict[Path, Chapter] = {}
        taken = RESERVED | {path.stem for path in self.docs}
        earlier = earlier_runs.kept(folder)
        for path in dict.fromkeys([*sequence(), *running, *earlier]):
            name = re.sub(r"[^\w-]", "-", path.stem)
            while name in taken:
                name = f"own-{name}"
            taken.add(name)
            if path in earlier and path not in running:
                self.add(Chapter(name, path, earlier[path], EARLIER))
            else:
                self.add(Chapter(name, path, read(path), "" if path in running else SAVED))

    def add(self, chapter: Chapter) -> None:
        self.chapters[chapter.path] = chapter
        self.sources[f"{chapter.name}.ipynb"] = json.dumps(chapter.for_sphinx(), sort_keys=True)
        # What a reader downloads is the notebook itself, and not Sphinx's version of it.
        self.downloads[f"{chapter.name}.ipynb"] = nbformat.v4.writes(chapter.notebook) + "\n"

    def build(self, ledger: Ledger) -> list[tuple[str, str]]:
        docs = [path.stem for path in self.docs]
        self.sources["index.md"] = front.source(ledger, list(self.chapters.values()), docs)
        return self.book.build(self.sources)

    def publish(self, runs: list[Run], ledger: Ledger) -> list[str]:
        for run in runs:
            self.add(Chapter(self.chapters[run.path].name, run.path, run.notebook, note=""))
        from_sphinx = self.build(ledger)
        shutil.copytree(self.book.html, self.folder, dirs_exist_ok=True)
        for name, text in self.downloads.items():
            (self.folder / "_sources" / name).write_text(text, "utf-8")
        for library in (PLOTLY, MATHJAX):
            shutil.copy(library, self.folder / "_static")
        maven_pages.write(self.folder)

        pages = {path: f"{path.stem}.html" for path in self.docs}
        pages |= {path: f"{chapter.name}.html" for path, chapter in self.chapters.items()}
        # The front page's cards link as they do from their notebooks.
        warnings = Links(self.folder / "index.html", NOTEBOOKS / "index", pages, {}).rewrite()
        for path, page in pages.items():
            chapter = self.chapters.get(path)
            links = Links(self.folder / page, path, pages, chapter.attachments if chapter else {})
            lost = links.rewrite() + (chapter.warnings if chapter else [])
            lost += [text for name, text in from_sphinx if f"{name}.html" == page]
            if not chapter or chapter.note != EARLIER:  # That run gave its own warnings.
                warnings += [f"{shown(path)}: {text}" for text in lost]
        return warnings


def main() -> None:
    gc.disable()  # This life is too short to repay it.
    folder, *running = map(Path, sys.argv[1:])
    cache = folder.with_name(f"{folder.name}-cache").resolve() / "book"
    try:
        site = Site(folder, SphinxBuild(cache), running)
    except WorkbookError as error:
        sys.exit(str(error))
    site.build(Ledger.of([], whole=False))
    print(json.dumps(site.publish(*pickle.load(sys.stdin.buffer))), flush=True)
    os._exit(0)  # The launcher is waiting, and Python would first free every object.


if __name__ == "__main__":
    main()
