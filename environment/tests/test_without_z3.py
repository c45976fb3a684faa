"""Where Z3's native library does not load, the proofs did not run: they did not fail."""

import json
import zipfile

import pytest

from tooling import commands
from tooling.project import DEPENDENCIES
from tooling.runner import kernel

THEOREM = 'theorem("{}", "{}").control("{}");'
ROOT = THEOREM.format("Root", "s*s <= b", "s*s < b")
CLAIM = """claim("Numerical", "n is small", EXHAUSTIVE, "1 to 3")
    .over(range(1, 3), n -> atMost(n, 3)).control("less", n -> atMost(n, 1));"""


@pytest.fixture(autouse=True)
def broken_z3(tmp_path, monkeypatch):
    """Gives the kernel a Z3 whose native libraries the system's loader refuses."""
    folder = tmp_path / "jars"
    folder.mkdir()
    for jar in DEPENDENCIES.glob("*.jar"):
        if not jar.name.startswith("z3"):
            (folder / jar.name).symlink_to(jar)
            continue
        with zipfile.ZipFile(jar) as sound, zipfile.ZipFile(folder / jar.name, "w") as copy:
            for name in sound.namelist():
                is_native = name.endswith((".so", ".dylib", ".dll"))
                copy.writestr(name, bytes(1000) if is_native else sound.read(name))
    with monkeypatch.context() as patch:
        patch.setattr(kernel, "DEPENDENCIES", folder)
        yield
    kernel.install()


def test_the_verdict_says_why_the_proofs_did_not_run(notebook, tmp_path, capsys):
    paths = [
        notebook(
            ROOT + CLAIM,
            'theorem("Citing", "s*s < b + 1").cite("Root").control("s*s < b");',
            # Only the solver finds this near miss's counterexample.
            'theorem("Rare", "n != -1").whole("n >= 0").control("n != 7919");',
        ),
        notebook('prove("Steps", "").that("s*s <= b").control("less", "s*s < b");', name="steps"),
    ]
    assert commands.run(paths, 60, None, tmp_path / "site") == 2
    claims = json.loads((tmp_path / "site" / "claims.json").read_text("utf-8"))
    assert [(c["id"], c["verdict"], c["control"]) for c in claims] == [
        ("Root", "not run", "caught"),
        ("Root", "holds", "caught"),
        ("Numerical", "holds", "caught"),
        ("Citing", "not run", "caught"),
        ("Citing", "holds", "caught"),
        ("Rare", "not run", "not run"),
        ("Rare", "holds", "not run"),
        ("Steps", "not run", "not run"),
    ]
    [why] = {claim["tightest"] for claim in claims if claim["method"] == "proof"}
    assert why.startswith("Z3 could not be loaded on this machine: libz3")

    out, err = capsys.readouterr()
    assert err == f"INCOMPLETE The proofs could not run here. {why}\n"
    assert "checked, but its proof could not run here" in out
    assert "4 of 5 further claims hold" in out
    front, page = (
        (tmp_path / "site" / f"{it}.html").read_text() for it in ("index", "my-notebook")
    )
    assert "This run is incomplete" in front
    assert "Root</strong>: <em>its proof could not run here" in page
    for text in (out, front, page):
        assert not any(word in text for word in ("FAIL", "MISSED", "<em>proved", "run passed"))
    assert why in front
    assert why in page


def test_a_false_statement_still_fails_its_check(notebook, tmp_path, capsys):
    path = notebook(THEOREM.format("False", "s*s < b", "s*s < b - 1"))
    assert commands.run([path], 60, None, tmp_path / "site") == 1
    assert "False fails" in capsys.readouterr().err


def test_refresh_does_not_save_proofs_that_did_not_run(notebook):
    path = notebook(ROOT)
    before = path.read_bytes()
    assert commands.refresh([path], 60) == 1
    assert path.read_bytes() == before
