"""Puts the explorer together from its page, its scripts and the library as TeaVM compiled it."""

import json
import shutil
from pathlib import Path

from tooling.project import ROOT

MODULE = ROOT / "lib" / "explorer"


def is_built() -> bool:
    return (MODULE / "target" / "web" / "library.js").is_file()


def write(site: Path) -> Path:
    folder = site / "explorer"
    for source in (MODULE / "src" / "main" / "web", MODULE / "target" / "web"):
        shutil.copytree(source, folder, dirs_exist_ok=True)
    # The page makes its worker from text, since it may not load one from a file.
    library = folder / "library.js"
    library.write_text(f"window.libraryCode = {json.dumps(library.read_text('utf-8'))};\n", "utf-8")
    return (folder / "explore.html").replace(site / "explore.html")
