"""Kernel specifications that give a Java kernel the library, its imports and the data."""

import json
import os
from pathlib import Path

from jupyter_core.paths import jupyter_path

from tooling.project import (
    CATALOGUE,
    DEPENDENCIES,
    ENVIRONMENT,
    PACKAGES,
    ROOT,
    VENV,
    WorkbookError,
    jar,
    java,
)

NAME = "ski-rental"
DISPLAY_NAME = "Java (ski rental)"
KERNELS = VENV / "share" / "jupyter" / "kernels"
CLASSES = VENV / "classes.jsa"
JVM_OPTIONS = (
    "-ea -Dfile.encoding=UTF-8 -Duser.language=en -Duser.country=US"
    " --enable-native-access=ALL-UNNAMED"  # For Z3, which later JDKs would block.
)
JJAVA_OPTIONS = [
    "--add-opens=jdk.jshell/jdk.jshell=ALL-UNNAMED",
    "-Dskirental.connection={connection_file}",  # For Connection.java.
    # Twenty times the defaults: the optimizing compiler takes up hot loops, and not JShell itself.
    "-XX:Tier4InvocationThreshold=100000",
    "-XX:Tier4MinInvocationThreshold=12000",
    "-XX:Tier4CompileThreshold=300000",
    "-XX:Tier4BackEdgeThreshold=800000",
]


def install(other: str | None = None, core: Path | None = None) -> str:
    """Writes a specification based on JJava's, or on another kernel's, and returns its name.

    With `core`, the kernel loads that jar in place of the library, and is named after it.
    """
    # Jupyter must find our specification before any of the user's with the same name.
    os.environ["JUPYTER_PREFER_ENV_PATH"] = "1"
    base = locate(other) if other else KERNELS / "java"
    spec = json.loads((base / "kernel.json").read_text(encoding="utf-8"))
    if spec.get("language", "").lower() != "java":
        raise WorkbookError(f"the kernel '{other}' is not a Java kernel")
    argv = [part.replace("{resource_dir}", str(base)) for part in spec["argv"]]
    if not other:
        shared = [f"-XX:SharedArchiveFile={CLASSES}"] if CLASSES.is_file() else []
        # JJava's own launcher would start a second JVM, and take that one from PATH.
        argv = ["java", *JVM_OPTIONS.split(), *JJAVA_OPTIONS, *shared, "-jar", *argv[-2:]]
    spec["argv"] = [java("java") if argv[0] == "java" else argv[0], *argv[1:]]
    spec["display_name"] = DISPLAY_NAME
    spec["env"] = {**spec.get("env", {}), **settings(core or jar("core"))}
    if other:
        spec["env"]["JAVA_TOOL_OPTIONS"] = JVM_OPTIONS
    folder = KERNELS / (core.stem if core else f"{NAME}-other" if other else NAME)
    folder.mkdir(exist_ok=True)
    draft = folder / f"draft-{os.getpid()}"
    draft.write_text(json.dumps(spec, indent=1), encoding="utf-8")
    draft.replace(folder / "kernel.json")
    return folder.name


def settings(core: Path) -> dict[str, str]:
    """Each kernel reads only the variables with its own prefix."""
    # Dependencies come first: JJava loads our adapter as soon as it meets its jar.
    jars = [DEPENDENCIES / "*.jar", core, jar("proof"), jar("workbook")]
    classpath = os.pathsep.join(map(str, jars))
    imports, adapter = (
        (ENVIRONMENT / "kernel" / name).read_text(encoding="utf-8")
        for name in ("imports.jshell", "ijava.jshell")
    )
    return {
        "JJAVA_CLASSPATH": classpath,
        "JJAVA_STARTUP_SCRIPT": imports,
        # With line numbers, an import after a line break changes every class, and resets variables.
        "JJAVA_COMPILER_OPTS": "-g:source",
        "IJAVA_CLASSPATH": classpath,
        "IJAVA_STARTUP_SCRIPT": imports + adapter,
        "SKI_RENTAL_CATALOGUE": str(CATALOGUE),
        "SKI_RENTAL_DATA": str(PACKAGES),
        "SKI_RENTAL_SOURCES": ":".join(map(str, ROOT.glob("lib/*/src/main/java"))),
    }


def locate(name: str) -> Path:
    """Looks outside the checkout first, since IJava and our JJava are both called 'java'."""
    folders = sorted(map(Path, jupyter_path("kernels")), key=lambda folder: folder == KERNELS)
    for folder in folders:
        if (folder / name / "kernel.json").is_file():
            return folder / name
    known = sorted({spec.parent.name for path in folders for spec in path.glob("*/kernel.json")})
    raise WorkbookError(f"there is no kernel '{name}'; the kernels are {', '.join(known)}")
