"""The statements that the workbook answers for, each pinned to one formula by its digest."""

import re
import tomllib
import unicodedata

from tooling.project import ENVIRONMENT

STATEMENTS = tomllib.loads((ENVIRONMENT / "statements.toml").read_text("utf-8"))
RESULTS = tomllib.loads((ENVIRONMENT / "results.toml").read_text("utf-8"))
PINNED = STATEMENTS | RESULTS


def read_like(name: str) -> str | None:
    """Returns the paper's statement that a name would be taken for."""
    return next((known for known in STATEMENTS if letters(known) == letters(name)), None)


def letters(name: str) -> str:
    return re.sub(r"[\W_]", "", unicodedata.normalize("NFKC", name).lower())
