"""The source stays in small folders, and the launcher's modules in one order."""

import ast
import graphlib
from collections import Counter
from pathlib import Path

from tooling.project import ENVIRONMENT, ROOT

ORDER = ["project", "build", "runner", "verdicts", "website", "commands", "checks", "__main__"]
MOST_FILES = 20


def name(path):
    return ".".join(path.relative_to(ENVIRONMENT).with_suffix("").parts)


def imports():
    files = {name(path): path for path in (ENVIRONMENT / "tooling").rglob("*.py")}
    graph = {}
    for module, path in files.items():
        named = set()
        for node in ast.walk(ast.parse(path.read_text("utf-8"))):
            if isinstance(node, ast.ImportFrom):
                assert node.level == 0, f"{module} has a relative import"
                named |= {node.module, *(f"{node.module}.{it.name}" for it in node.names)}
            elif isinstance(node, ast.Import):
                named |= {it.name for it in node.names}
        graph[module] = named & files.keys()
    return graph


def test_a_package_uses_only_those_before_it():
    def rank(module):
        return ORDER.index(module.split(".")[1])

    uses = [(module, other) for module, others in imports().items() for other in others]
    assert uses
    assert [(module, other) for module, other in uses if rank(other) > rank(module)] == []


def test_no_modules_import_each_other_in_a_cycle():
    graph = imports()
    assert len(list(graphlib.TopologicalSorter(graph).static_order())) == len(graph)


def test_no_folder_of_source_is_crowded():
    patterns = ["lib/*/src/*/java/**/*", "lib/*/src/main/web/**/*", "environment/**/*"]
    files = [path for it in patterns for path in ROOT.glob(it) if path.is_file()]
    counts = Counter(path.parent for path in files if path.parent.name != "__pycache__")
    assert counts
    assert {Path(it).relative_to(ROOT): n for it, n in counts.items() if n > MOST_FILES} == {}
