"""Has another process write the site, so that most of its work is done while the kernels run."""

import json
import os
import pickle
import shutil
import subprocess
from contextlib import ExitStack
from pathlib import Path

from tooling.project import ENVIRONMENT, PYTHON, WorkbookError, exclusive
from tooling.runner.execute import Run
from tooling.verdicts import recheck
from tooling.verdicts.ledger import Ledger
from tooling.website import earlier_runs


class SiteBuilder(ExitStack):
    """Has the site to itself until it is closed."""

    def __init__(self, site: Path, notebooks: list[Path]) -> None:
        super().__init__()
        self.site = site
        self.enter_context(exclusive(site))
        self.process = subprocess.Popen(
            [PYTHON, "-P", "-m", "tooling.website.pages", site, *notebooks],
            env={**os.environ, "PYTHONPATH": str(ENVIRONMENT)},
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.PIPE,
        )
        self.enter_context(self.process)
        self.callback(self.process.kill)

    def publish(self, runs: list[Run], ledger: Ledger) -> list[str]:
        """Returns what the pages cannot show. The old ones go even if no new ones can be built."""
        earlier_runs.keep(self.site, runs)
        shutil.rmtree(self.site, ignore_errors=True)
        self.site.mkdir(parents=True)
        claims = json.dumps(ledger.claims, indent=1, ensure_ascii=False, sort_keys=True)
        (self.site / "claims.json").write_text(claims + "\n", encoding="utf-8")
        recheck.write_pages(list(ledger.rechecked.values()), self.site)
        warnings, errors = self.process.communicate(pickle.dumps((runs, ledger)))
        if self.process.returncode:
            cause = "\n".join(errors.decode(errors="replace").splitlines()[-40:])
            raise WorkbookError(f"the book could not be built: {cause}")
        return list(json.loads(warnings))
