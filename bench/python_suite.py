"""What the suites share whose peers are Python packages: their options and real graphs."""

import argparse
import csv
import subprocess
import sys
from pathlib import Path

from whole.race import add_options

ROOT = Path(__file__).resolve().parents[1]


def settings_of(description: str | None) -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=description)
    add_options(parser)
    parser.add_argument("--graphs", type=Path, default=ROOT.parent / "shared" / "graphs")
    parser.add_argument("--command", type=Path, default=ROOT / "build" / "release" / "berge")
    return parser.parse_intermixed_args()


def real_edges(settings: argparse.Namespace, name: str) -> list[dict[str, str]]:
    """The rows of a real graph as CSV; none, with a remark, if the file is not there."""
    path = settings.graphs / name
    if not path.exists():
        print(f"skipped: {path} is not there", file=sys.stderr)
        return []
    command = [settings.command, "convert", path, "--to", "csv"]
    text = subprocess.run(command, capture_output=True, check=True, text=True).stdout
    return list(csv.DictReader(text.splitlines()))
