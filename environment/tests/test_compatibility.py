"""What was released still exists: Java signatures, the commands' flags, and their JSON fields.

After adding to the public interface, run this file as a script to enter the additions in the list.
It never removes a line.
"""

import functools
import json
import re
import subprocess
import sys
import tempfile
import zipfile
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parent.parent))

from tooling.project import ENVIRONMENT, ROOT, jar, java  # noqa: E402

LIST = Path(__file__).with_name("public-interface.txt")
SKI = [java("java"), "-jar", ROOT / "lib" / "cli" / "target" / "ski.jar"]
CALLS = [
    "decide a.csv",
    "decide a.csv --algorithm window",
    "backtest a.csv --timeout 30",
    "compare a.csv a.csv",
    "stress a.csv --radius 2",
]


def output(*command, cwd=None):
    return subprocess.check_output(command, cwd=cwd, encoding="utf-8", stderr=subprocess.DEVNULL)


def signatures(module):
    with zipfile.ZipFile(jar(module)) as archive:
        files = [it for it in archive.namelist() if re.fullmatch(r"org/[\w/$]+\.class", it)]
    names = [it.removesuffix(".class") for it in files if "/internal/" not in it]
    listing = output(java("javap"), "-protected", "-cp", jar(module), *names)
    types = {
        re.search(r"(?:class|interface) ([\w.$]+)", header)[1]: (header, members)
        for header, members in re.findall(r"^(public .*) \{\n((?:  .*\n)*)", listing, re.MULTILINE)
    }
    for name, (header, members) in types.items():
        if name.partition("$")[0] in types:
            for line in [header, *members.splitlines()]:
                short = re.sub(r"\b(?:[a-z]\w*\.)+(?=[A-Z])", "", line.strip(" ;"))
                yield f"{name}: {short}"


def flags(name, *program):
    usage = output(*program, "--help")
    for command in re.findall(r"^ {2,4}([a-z]+)  ", usage, re.MULTILINE):
        yield f"{name} {command}"
        for flag in re.findall(r"--[\w\[\]-]*\w", output(*program, command, "--help")):
            yield f"{name} {command} {flag}"


def fields(value, path):
    if isinstance(value, dict):
        for key, inner in value.items():
            yield f"{path}.{key}"
            yield from fields(inner, f"{path}.{key}")
    elif isinstance(value, list):
        for inner in value:
            yield from fields(inner, f"{path}[]")


@functools.cache
def interface():
    found = {line for module in ("core", "proof", "workbook") for line in signatures(module)}
    found |= {*flags("ski", *SKI), *flags("workbook", ENVIRONMENT / "workbook")}
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "a.csv").write_text("days\n" + "20\n300\n7\n45\n" * 50)
        for call in CALLS:
            answer = output(*SKI, *call.split(), "--buy-cost", "100", "--json", cwd=folder)
            found |= set(fields(json.loads(answer), f"ski {call.split()[0]} --json: "))
    return found


def listed():
    return set(LIST.read_text("utf-8").splitlines())


def test_nothing_that_was_promised_is_gone():
    assert sorted(listed() - interface()) == []


def test_nothing_is_public_by_accident():
    assert sorted(interface() - listed()) == [], f"if these are meant, run {Path(__file__).name}"


if __name__ == "__main__":
    LIST.write_text("".join(f"{line}\n" for line in sorted(listed() | interface())), "utf-8")
