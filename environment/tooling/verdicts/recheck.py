"""Collects the proofs that kernels write as Coq, and keeps Coq's verdict on each."""

import html
import json
import os
import re
import shutil
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from wcwidth import width

from tooling.build.prepare import digest
from tooling.project import shown
from tooling.runner.execute import Run
from tooling.verdicts import coq
from tooling.verdicts.ledger import Key, Ledger
from tooling.verdicts.statements import STATEMENTS

Export = dict[str, Any]  # The record of that name in lib/proof.

VARIABLE = "SKI_RENTAL_COQ"
RECORD = "rechecked.json"
PAGE = """<!doctype html>
<html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width">
<title>{name}.v</title>
<body style="max-width: 900px; margin: 16px auto; padding: 0 16px; font-family: sans-serif">
<p><a href="../index.html">The ledger</a> · <a href="Definitions.html">What the names mean</a></p>
<pre style="white-space: pre-wrap; overflow-wrap: anywhere; font-size: 14px">{text}</pre>
</body></html>
"""


@contextmanager
def collecting(wanted: bool = True) -> Iterator[list[Export]]:
    """Has the kernels that start meanwhile write their proofs. The list is filled at the end."""
    exports: list[Export] = []
    with tempfile.TemporaryDirectory() as scratch:
        os.environ.update({VARIABLE: scratch} if wanted else {})
        try:
            yield exports
        finally:
            os.environ.pop(VARIABLE, None)
        exports += map(
            json.loads, sorted(path.read_bytes() for path in Path(scratch).glob("*.json"))
        )


def judge(runs: list[Run], ledger: Ledger, exports: list[Export], folder: Path) -> list[str]:
    """Prints a verdict for each theorem of the runs, and returns the problems."""
    keys = [(it["id"], it["fingerprint"]) for run in runs for it in run.claims if "script" in it]
    keys += [(it["derived"], it["fingerprint"]) for run in runs for it in run.derived]
    order = {name: place for place, name in enumerate(STATEMENTS)}
    keys = sorted(dict.fromkeys(keys), key=lambda key: order.get(key[0], len(order)))
    written = {(it["id"], it["fingerprint"]): it for it in exports}
    ready = in_build_order([it for it in exports if (it["id"], it["fingerprint"]) in keys])
    files = file_names({key: ready[key] for key in keys if key in ready})

    shutil.rmtree(folder, ignore_errors=True)
    folder.mkdir(parents=True)
    print(f"\nCoq is checking {len(files)} proofs in {shown(folder)} ...")
    sources = {it["steps"]: it["stepsText"] for it in ready.values()}
    sources |= {file: heading(key) + ready[key]["pageText"] for key, file in files.items()}
    errors = coq.build(folder, sources)
    built = {key: file for key, file in files.items() if coq.is_built(folder, file)}
    axioms = coq.assumptions(folder, {file: ready[key]["name"] for key, file in built.items()})
    foreign = ", ".join(sorted(axioms - coq.AXIOMS))
    passed = {key: file for key, file in built.items() if key in ledger.proved and not foreign}

    def cause(key: Key) -> str:
        if key not in written:
            return "its proof did not follow"
        if key in built:
            return f"the proofs assume {foreign}" if foreign else "this run does not call it proved"
        export = ready.get(key, written[key])
        if error := errors.get(export["steps"]) or errors.get(files.get(key, "")):
            return f"Coq refused {error}"
        lacking = [
            name for steps, name in export["cites"].items() if not coq.is_built(folder, steps)
        ]
        otherwise = f"it rests on {', '.join(lacking)}" if lacking else "Coq did not finish it"
        return str(export["failure"] or otherwise)

    record = {"library": digest(coq.LIBRARY), "theorems": [[*k, v] for k, v in passed.items()]}
    (folder / RECORD).write_text(json.dumps(record, indent=1), "utf-8")
    room = max((width(name) for name, _ in keys), default=0)
    print()
    for key in keys:
        verdict = f"rechecked by Coq: {passed[key]}.v" if key in passed else "NOT RECHECKED"
        print(f"{key[0]}{' ' * (room - width(key[0]))}  {verdict}")
    print(f"\n{summary(keys, passed)}\nThe axioms: {', '.join(sorted(axioms))}.")
    problems = [f"{key[0]} was not rechecked: {cause(key)}" for key in keys if key not in passed]
    return [f"Existence.v assumes {foreign}"] if foreign and not problems else problems


def in_build_order(exports: list[Export]) -> dict[Key, Export]:
    """Picks one proof of each statement, so that Coq has each file before those that need it."""
    ready: dict[str, Export] = {}
    for _ in exports:
        for it in exports:
            if not it["failure"] and it["cites"].keys() <= ready.keys():
                ready.setdefault(it["steps"], it)
    return {(it["id"], it["fingerprint"]): it for it in ready.values()}


def file_names(exports: dict[Key, Export]) -> dict[Key, str]:
    """Two ids may give one name, and a disk may not tell capitals apart."""
    others = ["Audit", *(it.stem for it in coq.LIBRARY), *(it["steps"] for it in exports.values())]
    taken = {name.lower() for name in others}
    names = {}
    for key, export in exports.items():
        name = export["name"][:100]
        while name.lower() in taken:
            name += "_"
        taken.add(name.lower())
        names[key] = name
    return names


def heading(key: Key) -> str:
    """Leaves out of the id whatever could end the comment, or open a string in it."""
    title = re.sub(r'["*\s]+', " ", key[0])
    return f"(* {title}\n   Generated from the formula {key[1]}. *)\n"


def summary(keys: list[Key], passed: dict[Key, str]) -> str:
    paper = [key for key in keys if STATEMENTS.get(key[0], {}).get("digest") == key[1]]
    groups = {
        "statements of the paper": paper,
        "further theorems": [key for key in keys if key not in paper],
    }
    counts = [
        f"{sum(key in passed for key in group)} of {len(group)} {what}"
        for what, group in groups.items()
        if group
    ]
    return f"Coq rechecked {', and '.join(counts) or 'nothing, since there is no theorem'}."


def rechecked(folder: Path) -> dict[Key, Path]:
    """Returns the file of each formula that Coq last checked, if its definitions still stand."""
    try:
        record = json.loads((folder / RECORD).read_text("utf-8"))
    except (OSError, ValueError):
        return {}
    theorems = record["theorems"] if record["library"] == digest(coq.LIBRARY) else []
    files = {(name, formula): folder / f"{file}.v" for name, formula, file in theorems}
    return {key: file for key, file in files.items() if file.is_file()}


def write_pages(files: list[Path], site: Path) -> None:
    """Puts the Coq that the ledger links to into the site."""
    for file in files and [files[0].with_stem("Definitions"), *files]:
        page = PAGE.format(name=file.stem, text=html.escape(file.read_text("utf-8")))
        (site / "coq").mkdir(exist_ok=True)
        (site / "coq" / f"{file.stem}.html").write_text(page, "utf-8")
