"""Builds a library of one class to a module: with the real javac, and a stand-in for Maven."""

import os
import subprocess
import zipfile

import pytest

from tooling.build import jars, prepare
from tooling.project import WorkbookError, java
from tooling.verdicts.ledger import Ledger
from tooling.website import explorer, maven_pages
from tooling.website.pages import Site
from tooling.website.sphinx_build import SphinxBuild

CODE = {
    "core": "public static final int N = 1;",
    "proof": "public static final int N = 10 * core.It.N;",
    "workbook": "public static void main(String[] a) { System.out.print(proof.It.N); }",
    "cli": "",
    "explorer": "",
}
EXTRAS = {"cli": "ski.jar", "explorer": "web/library.js"}


class Checkout:
    def __init__(self, root):
        self.root, self.library, self.built = root, jars.JarBuilder(root), []
        for module, code in CODE.items():
            self.write(module, code)

    def write(self, module, code, name="It"):
        file = self.library.main(module) / "java" / module / f"{name}.java"
        file.parent.mkdir(parents=True, exist_ok=True)
        file.write_text(f"package {module}; public class {name} {{ {code} }}")
        return file

    def extra(self, module):
        return self.library.target(module) / EXTRAS.get(module, "javadoc.jar")

    def maven(self, _, modules, *rest):
        for module in modules.replace("lib/", "").split(","):
            self.built.append(module)
            self.extra(module).parent.mkdir(parents=True, exist_ok=True)
            self.extra(module).write_text("made")
            with zipfile.ZipFile(self.library.jar(module), "w") as jar:
                jar.writestr("META-INF/MANIFEST.MF", "Manifest-Version: 1.0\n")
                jar.writestr(f"{module}/Old.class", "")
                for name, file in self.library.resources(module).items():
                    jar.write(file, name)

    def update(self, whole):
        """Returns the modules that Maven was asked for."""
        self.built = []
        jars.JarBuilder(self.root).update(whole)
        return self.built

    def printed(self):
        classpath = os.pathsep.join(str(self.library.jar(module)) for module in jars.KERNEL)
        return subprocess.check_output([java("java"), "-cp", classpath, "workbook.It"], text=True)

    def with_extras(self):
        return [module for module in CODE if self.extra(module).exists()]

    def entries(self, module):
        with zipfile.ZipFile(self.library.jar(module)) as jar:
            return sorted(jar.namelist())


@pytest.fixture
def checkout(tmp_path, monkeypatch):
    checkout = Checkout(tmp_path)
    monkeypatch.setattr(prepare, "maven", checkout.maven)
    assert checkout.update(whole=False) == list(CODE)
    return checkout


def test_an_edit_reaches_the_kernel_without_maven_and_leaves_nothing_stale(checkout):
    assert checkout.update(whole=True) == []
    checkout.write("core", "public static final int N = 7;")
    assert checkout.update(whole=False) == []
    assert checkout.printed() == "70"
    assert checkout.with_extras() == []

    # Taking the edit back does not bring back what was deleted.
    checkout.write("core", CODE["core"])
    assert checkout.update(whole=True) == list(CODE)
    assert checkout.with_extras() == list(CODE)
    assert checkout.update(whole=True) == []


def test_only_what_uses_an_edit_is_built(checkout):
    core = checkout.library.jar("core").stat().st_mtime_ns
    checkout.write("proof", "public static final int N = 3;")
    checkout.update(whole=False)
    assert checkout.printed() == "3"
    assert checkout.library.jar("core").stat().st_mtime_ns == core
    assert checkout.with_extras() == ["core", "cli", "explorer"]
    assert checkout.update(whole=True) == ["proof", "workbook"]

    checkout.write("explorer", "int n;")
    checkout.update(whole=False)
    assert checkout.with_extras() == ["core", "proof", "workbook", "cli"]
    assert checkout.update(whole=True) == ["explorer"]


def test_a_deleted_source_or_resource_leaves_nothing_behind(checkout):
    source = checkout.write("workbook", "class Inner {}", "Gone")
    resource = checkout.library.main("workbook") / "resources" / "gone.txt"
    resource.parent.mkdir()
    resource.touch()
    checkout.update(whole=True)
    checkout.write("proof", "public static final int N = 3;")
    checkout.update(whole=False)
    assert {"gone.txt", "workbook/Gone$Inner.class"} < set(checkout.entries("workbook"))
    source.unlink()
    resource.unlink()
    assert checkout.update(whole=False) == []
    assert checkout.entries("workbook") == ["META-INF/MANIFEST.MF", "workbook/It.class"]


def test_an_edit_that_breaks_a_user_leaves_no_jar_and_heals(checkout, capsys):
    checkout.write("core", "")
    with pytest.raises(WorkbookError, match="'javac' failed"):
        checkout.update(whole=False)
    assert "cannot find symbol" in capsys.readouterr().err
    assert not checkout.library.jar("core").exists()
    checkout.write("core", CODE["core"])
    assert checkout.update(whole=False) == []
    assert checkout.printed() == "10"


def test_what_another_build_made_is_not_trusted_but_a_new_command_line_is_spared(checkout):
    checkout.write("cli", "int n;")
    checkout.extra("cli").write_text("made by hand")
    later = checkout.extra("cli").stat().st_mtime + 1
    os.utime(checkout.extra("cli"), (later, later))
    checkout.extra("explorer").write_text("from other sources")
    checkout.library.jar("core").write_text("cut sh")
    checkout.update(whole=False)
    assert "core/It.class" in checkout.entries("core")
    assert checkout.with_extras() == ["proof", "workbook", "cli"]


def test_a_pom_needs_maven_at_once_and_the_catalogue_only_for_a_whole_run(checkout):
    (checkout.root / "environment").mkdir()
    (checkout.root / "environment" / "catalogue.json").write_text("{}")
    assert checkout.update(whole=False) == []
    assert checkout.with_extras() == list(CODE)
    assert checkout.update(whole=True) == ["workbook"]
    (checkout.root / "pom.xml").write_text("<project/>")
    assert checkout.update(whole=False) == list(CODE)


@pytest.mark.filterwarnings("ignore::PendingDeprecationWarning", "ignore::DeprecationWarning")
def test_a_page_that_was_not_rebuilt_says_so(tmp_path, monkeypatch):
    monkeypatch.setattr(explorer, "MODULE", tmp_path)
    monkeypatch.setattr(maven_pages, "jar", lambda module: tmp_path / f"{module}.jar")
    site = tmp_path / "site"
    Site(site, SphinxBuild(tmp_path / "cache"), []).publish([], Ledger.of([], whole=False))
    for page in ("explore.html", "javadoc.html", "api/core/index.html"):
        assert "was not rebuilt" in (site / page).read_text("utf-8")
    assert not (site / "explorer").exists()
