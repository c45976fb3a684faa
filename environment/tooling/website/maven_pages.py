"""The site's pages that Maven makes. After an edit they are absent until it has run, and say so."""

import zipfile
from pathlib import Path

from tooling.build.jars import KERNEL
from tooling.project import jar
from tooling.website import explorer

NOT_BUILT = (
    "This page was not rebuilt after the library changed, since only some notebooks ran. "
    "A plain <code>environment/workbook run</code> brings it up to date."
)


def javadoc(module: str) -> Path:
    return jar(module).with_stem(f"{jar(module).stem}-javadoc")


def with_notices(sources: dict[str, str]) -> dict[str, str]:
    """Returns the sources of the book's pages, with a notice on those that have nothing behind."""
    notice = f"\n\n<p><strong>{NOT_BUILT}</strong></p>\n"
    changed = {}
    if not explorer.is_built():
        changed["explore.md"] = sources["explore.md"].splitlines()[0] + notice
    if not all(javadoc(module).is_file() for module in KERNEL):
        changed["javadoc.md"] = sources["javadoc.md"] + notice
    return sources | changed


def write(site: Path) -> None:
    if explorer.is_built():
        explorer.write(site)
    for module in KERNEL:
        folder = site / "api" / module
        folder.mkdir(parents=True, exist_ok=True)
        if javadoc(module).is_file():
            with zipfile.ZipFile(javadoc(module)) as pages:
                pages.extractall(folder)
        else:
            page = f'<!doctype html>\n<html lang="en">\n<title>Javadoc</title>\n<p>{NOT_BUILT}\n'
            (folder / "index.html").write_text(page, "utf-8")
