"""Reads the file in which a kernel records each claim as it is begun and ended."""

import json
from pathlib import Path
from typing import Any

Claim = dict[str, Any]

VARIABLE = "SKI_RENTAL_JOURNAL"
NOT_RUN = "not run"  # The verdict of a proof or a control that needs Z3, where that cannot load.


class Journal:
    def __init__(self, path: Path) -> None:
        self.path = path
        self.open: dict[int, tuple[str, int]] = {}  # An entry's claim, and the cell that began it.
        self.definitions: list[Claim] = []  # Each with the number of its cell.
        self.derived: list[Claim] = []  # The book's proofs that were derived for a citation.
        self.lines_read = 0
        path.write_bytes(b"")  # A kernel keeps one file, for one notebook after another.

    def after_cell(self, number: int) -> list[list[Claim]]:
        """Returns the rows of each card finished since the last call. A theorem's has two."""
        # The last piece is empty, or a line that a dying kernel left half written.
        lines = self.path.read_bytes().split(b"\n")[self.lines_read : -1]
        self.lines_read += len(lines)
        finished = []
        for event in map(json.loads, lines):
            if "begun" in event:
                self.open[event["begun"]] = (event["id"], number)
            elif "defined" in event:
                self.definitions.append(event | {"number": number})
            elif "derived" in event:
                self.derived.append(event)
            else:
                self.open.pop(event["ended"], None)
                finished += [event["rows"]] if "rows" in event else []
        return finished

    def abandon(self, number: int) -> list[str]:
        """Returns the ids of the claims that this cell began and nothing finished, once."""
        entries = [entry for entry, (_, cell) in self.open.items() if cell == number]
        return [self.open.pop(entry)[0] for entry in entries]
