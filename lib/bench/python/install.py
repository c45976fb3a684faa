"""Installs the peers and builds the benchmarks, then hands over to compare.py."""

import os
import sys
from pathlib import Path

from tooling.build import prepare
from tooling.project import ROOT, WorkbookError

HERE = Path(__file__).resolve().parent
PEERS = ROOT / "target" / "bench" / "peers"

try:
    prepare.check_prerequisites()
    prepare.virtual_environment(PEERS, HERE.parent / "requirements.txt", "the Python peers")
    print("Building the benchmarks ...", flush=True)
    prepare.maven("-pl", "lib/bench,lib/cli", "-am", "package")
except WorkbookError as error:
    sys.exit(f"bench: {error}")
python = PEERS / "bin" / "python"
os.execv(python, [str(python), "-u", str(HERE / "compare.py"), *sys.argv[1:]])
