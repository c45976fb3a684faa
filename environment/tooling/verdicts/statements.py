"""The statements that the workbook answers for, each pinned to one formula by its digest."""

import re
import tomllib
import unicodedata

from tooling.project import ENVIRONMENT

STATEMENTS = tomllib.loads((ENVIRONMENT / "statements.toml").read_text("utf-8"))
RESULTS = tomllib.loads((ENVIRONMENT / "results.toml").read_text("utf-8"))
PINNED = STATEMENTS | RESULTS


def read_like(name: str) -> str | None:
    """Returns the pinned statement that a name would be taken for."""
    return next((known for known in PINNED if letters(known) == letters(name)), None)


def slug(name: str) -> str:
    """Returns a statement's name as it is in the tags of cells, and in addresses."""
    return name.lower().replace(" ", "-")


def letters(name: str) -> str:
    return re.sub(r"[\W_]", "", unicodedata.normalize("NFKC", name).lower())
