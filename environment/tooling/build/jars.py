"""Builds what changed in the library, and no more of it than the command needs.

Maven makes everything, in most of a minute. A kernel needs only three jars, which one call of
javac renews in seconds. Whatever else such an edit has outdated is deleted, and not left to be run
or published. Only the standard library is available here.
"""

import json
import os
import shutil
import tempfile
import zipfile
from pathlib import Path

from tooling.build import prepare
from tooling.project import CATALOGUE, ROOT, java

# Each module, with those that it uses. A module comes after them.
USES = {
    "core": [],
    "proof": ["core"],
    "workbook": ["core", "proof"],
    "cli": ["core"],
    "explorer": ["core"],
}
KERNEL = ("core", "proof", "workbook")
COPIED = ("dependency", "provided")
JAVAC = [
    # It ends before the optimizing compiler would repay its work.
    "-J-XX:TieredStopAtLevel=1",
    "-J-XX:+UseSerialGC",
    *("-g", "--release", "17", "-encoding", "UTF-8", "-proc:none", "-XDstringConcat=inline"),
]

Facts = dict[str, str]


class JarBuilder:
    """The record has digests of what each module was made from, and of what that made.

    An entry goes before its module is built, and comes back after, so an interrupted build heals.
    """

    def __init__(self, root: Path = ROOT) -> None:
        self.root = root
        self.folder = root / "target" / "library"
        self.record = self.folder / "record.json"
        self.folder.mkdir(parents=True, exist_ok=True)
        self.known: dict[str, Facts] = {}
        if self.record.is_file():
            self.known = json.loads(self.record.read_text("utf-8"))

    def update(self, whole: bool) -> None:
        # Taken before any work, so that an edit during the build is not recorded as built.
        own = {module: prepare.digest(self.sources(module)) for module in USES}
        sources = {module: " ".join(own[it] for it in [*USES[module], module]) for module in USES}
        if self.known.get("setup") != self.setup():
            self.known, whole = {}, True
            for name in COPIED:
                shutil.rmtree(self.target("workbook") / name, ignore_errors=True)
        differences = {module: self.differences(module, sources[module]) for module in USES}
        if not whole:
            self.for_kernels(differences, sources)
        elif stale := [module for module in USES if differences[module]]:
            self.with_maven(stale, sources)

    def with_maven(self, stale: list[str], sources: Facts) -> None:
        print("Building the Java library ...", flush=True)
        self.clear(stale)
        prepare.maven("-pl", ",".join(f"lib/{module}" for module in stale), "-am", "package")
        for module in KERNEL:
            self.save_wrapping(module)
        self.known = {module: self.facts(module, sources[module]) for module in USES}
        self.known["setup"] = self.setup()
        self.save()

    def for_kernels(self, differences: dict[str, set[str]], sources: Facts) -> None:
        stale = [module for module in KERNEL if differences[module] & {"sources", "jar"}]
        for module in USES.keys() - stale:
            if differences[module] - {"catalogue"} and not (module == "cli" and self.ski_is_new()):
                for file in self.extras(module):
                    file.unlink()
        if not stale:
            return
        print("Compiling what changed, for the notebooks alone ...", flush=True)
        self.clear(stale)
        self.compile(stale)
        for module in stale:
            # With no word of its extras, it stays due for Maven.
            self.known[module] = {"sources": sources[module], "jar": self.jar_digest(module)}
        self.save()

    def compile(self, modules: list[str]) -> None:
        """One call, since starting javac takes longer than any one module."""
        jars = [self.target("workbook") / name / "*" for name in COPIED]
        jars += [self.jar(module) for module in KERNEL if module not in modules]
        files = [file for it in modules for file in self.main(it).glob("java/**/*.java")]
        with tempfile.TemporaryDirectory(dir=self.folder) as scratch:
            classpath = os.pathsep.join(map(str, jars))
            prepare.quietly(java("javac"), *JAVAC, "-cp", classpath, "-d", scratch, *files)
            for module in modules:
                self.pack(module, Path(scratch))

    def pack(self, module: str, classes: Path) -> None:
        code = self.main(module) / "java"
        packages = {file.parent.relative_to(code) for file in code.rglob("*.java")}
        draft = Path(shutil.copy(self.wrapping(module), classes))
        with zipfile.ZipFile(draft, "a") as jar:
            for file in sorted(it for name in packages for it in (classes / name).glob("*.class")):
                jar.write(file, file.relative_to(classes))
            for name, file in self.resources(module).items():
                jar.write(file, name)
        draft.replace(self.jar(module))

    def save_wrapping(self, module: str) -> None:
        """Keeps what Maven put in a jar beside its classes and resources, such as the manifest."""
        resources = self.resources(module)
        with (
            zipfile.ZipFile(self.jar(module)) as jar,
            zipfile.ZipFile(self.wrapping(module), "w") as wrapping,
        ):
            for entry in jar.infolist():
                if not (entry.filename.endswith(".class") or entry.filename in resources):
                    wrapping.writestr(entry, jar.read(entry))

    def clear(self, modules: list[str]) -> None:
        for module in modules:
            self.known.pop(module, None)
        self.save()
        for path in [it for module in modules for it in self.target(module).glob("*")]:
            if path.is_file():
                path.unlink()
            elif path.name not in COPIED:
                shutil.rmtree(path)

    def save(self) -> None:
        draft = self.record.with_suffix(".draft")
        draft.write_text(json.dumps(self.known, indent=1), "utf-8")
        draft.replace(self.record)

    def differences(self, module: str, sources: str) -> set[str]:
        known = self.known.get(module, {})
        return {key for key, it in self.facts(module, sources).items() if known.get(key) != it}

    def facts(self, module: str, sources: str) -> Facts:
        """The products count too: Maven may have built them from sources since reverted."""
        extras = prepare.digest(self.extras(module), whole=True)
        facts = {"sources": sources, "jar": self.jar_digest(module), "extras": extras}
        if module == "workbook":  # Kernels read the file itself, and not the jar's copy.
            facts["catalogue"] = prepare.digest([self.root / CATALOGUE.relative_to(ROOT)])
        return facts

    def setup(self) -> Facts:
        """What only Maven can follow a change in."""
        files = [self.root / "pom.xml", *(self.root / "lib" / it / "pom.xml" for it in USES)]
        files += [file for name in COPIED for file in self.target("workbook").glob(f"{name}/*")]
        return {"digest": prepare.digest([*files, *map(self.wrapping, KERNEL)])}

    def ski_is_new(self) -> bool:
        """Spares a command line that the user had Maven build after the last edit."""
        ski = self.target("cli") / "ski.jar"
        paths = [path for module in ("core", "cli") for path in self.main(module).rglob("*")]
        return ski.is_file() and all(it.stat().st_ctime < ski.stat().st_mtime for it in paths)

    def sources(self, module: str) -> list[Path]:
        return [*self.main(module).glob("java/**/*"), *self.resources(module).values()]

    def resources(self, module: str) -> dict[str, Path]:
        folder = self.main(module) / "resources"
        return {it.relative_to(folder).as_posix(): it for it in folder.rglob("*") if it.is_file()}

    def extras(self, module: str) -> list[Path]:
        """What no kernel loads: the Javadoc, the command line and the browser's library."""
        files = [*self.target(module).glob("*.jar"), *self.target(module).glob("web/*")]
        return [file for file in files if module not in KERNEL or file != self.jar(module)]

    def jar_digest(self, module: str) -> str:
        return prepare.digest([self.jar(module)], whole=True)

    def jar(self, module: str) -> Path:
        return self.target(module) / f"ski-rental-{module}.jar"

    def wrapping(self, module: str) -> Path:
        return self.folder / f"{module}.zip"

    def main(self, module: str) -> Path:
        return self.root / "lib" / module / "src" / "main"

    def target(self, module: str) -> Path:
        return self.root / "lib" / module / "target"
