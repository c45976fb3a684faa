"""Has Coq build a folder of proofs, and says what they assume."""

import os
import re
import shutil
import subprocess
from pathlib import Path

from tooling.project import ENVIRONMENT, WorkbookError

LIBRARY = sorted((ENVIRONMENT / "coq").glob("*.v"))
PATH = ["-Q", ".", "SkiRental"]

# All that the standard library's reals assume, and the excluded middle.
AXIOMS = {
    "ClassicalDedekindReals.sig_forall_dec",
    "ClassicalDedekindReals.sig_not_dec",
    "FunctionalExtensionality.functional_extensionality_dep",
    "Classical_Prop.classic",
}
ERROR = re.compile(r'^File "\./(\w+)\.v", line (\d+).*\nError:\s*(.*)', re.MULTILINE)
PROGRESS_EVERY = 20


def build(folder: Path, sources: dict[str, str]) -> dict[str, str]:
    """Builds the library and these files from nothing, and returns the error of each refused."""
    library = {path.stem: path.read_text("utf-8") for path in LIBRARY}
    for name, text in library.items():
        if found := re.search(r"\b(Admitted|Axioms?|Parameters?|Conjecture)\b", text):
            raise WorkbookError(f"{name}.v has {found[0]}, but nothing may be assumed")
    files = library | sources
    for name, text in files.items():
        (folder / f"{name}.v").write_text(text, "utf-8")
    listed = "".join(f"{name}.v\n" for name in files)
    (folder / "_CoqProject").write_text(f"{' '.join(PATH)}\n{listed}", "utf-8")
    subprocess.run(
        [*tool("makefile", "coq_makefile"), "-f", "_CoqProject", "-o", "Makefile"],
        cwd=folder,
        check=True,
    )

    command = ["make", "--keep-going", f"--jobs={os.cpu_count() or 1}"]
    with (
        (folder / "errors.log").open("wb") as log,
        subprocess.Popen(command, cwd=folder, stdout=subprocess.PIPE, stderr=log) as make,
    ):
        begun = (line for line in make.stdout or [] if line.startswith((b"COQC", b"ROCQ compile")))
        for count, _ in enumerate(begun, start=1):
            if count % PROGRESS_EVERY == 0:
                print(f"[{count:3}/{len(files)}] files of Coq")
    errors = (folder / "errors.log").read_text("utf-8", errors="replace")
    if not all(is_built(folder, name) for name in library):
        raise WorkbookError(
            f"Coq could not build environment/coq, which is for 8.16 to 9.2:\n{errors}"
        )
    return {name: f"{name}.v, line {line}: {text}" for name, line, text in ERROR.findall(errors)}


def tool(subcommand: str, older: str) -> list[str]:
    """Since version 9, Coq is called Rocq, and may have no command but that."""
    return ["rocq", subcommand] if shutil.which("rocq") else [older]


def is_built(folder: Path, name: str) -> bool:
    return (folder / f"{name}.vo").is_file()


def assumptions(folder: Path, theorems: dict[str, str]) -> set[str]:
    """Asks once about all the theorems, each by its file, and that the optimum and plan exist."""
    every = {"Existence": "choices_exist"} | theorems
    lines = [f"From SkiRental Require {file}." for file in every]
    together = ", ".join(f"@SkiRental.{file}.{name}" for file, name in every.items())
    lines += [f"Definition everything := ({together}).", "Print Assumptions everything."]
    (folder / "Audit.v").write_text("\n".join(lines) + "\n", "utf-8")
    done = subprocess.run(
        [*tool("compile", "coqc"), *PATH, "Audit.v"],
        cwd=folder,
        capture_output=True,
        encoding="utf-8",
    )
    heading, _, rest = done.stdout.partition("\n")
    if done.returncode or heading != "Axioms:":
        raise WorkbookError(f"Coq did not list the assumptions: {done.stdout}{done.stderr}")
    return set(re.findall(r"^(?!used in )\S+", rest, re.MULTILINE))
