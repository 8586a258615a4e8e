"""What the suites share whose peers are Python packages: their options, real graphs and table."""

import argparse
import csv
import statistics
import subprocess
from collections.abc import Iterable
from pathlib import Path

from whole.race import Row, race

ROOT = Path(__file__).resolve().parents[1]


def settings_of(description: str | None) -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=description)
    parser.add_argument("--scale", type=float, default=1, help="of the generated instances")
    parser.add_argument("--runs", type=int, default=3)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--clock", choices=["wall", "cpu"], default="wall")
    parser.add_argument("--only", default="", help="the instances whose names hold this")
    parser.add_argument("--graphs", type=Path, default=ROOT.parent / "shared" / "graphs")
    parser.add_argument("--command", type=Path, default=ROOT / "build" / "release" / "berge")
    return parser.parse_args()


def real_edges(settings: argparse.Namespace, name: str) -> list[dict[str, str]]:
    """The rows of a real graph as CSV; none, with a remark, if the file is not there."""
    path = settings.graphs / name
    if not path.exists():
        print(f"| {name}: skipped, as it is not in {settings.graphs} | | | | |")
        return []
    command = [settings.command, "convert", path, "--to", "csv"]
    text = subprocess.run(command, capture_output=True, check=True, text=True).stdout
    return list(csv.DictReader(text.splitlines()))


def print_table(title: str, rows: Iterable[Row], target: str, settings: argparse.Namespace) -> None:
    print(f"\n### {title}\n")
    print("| instance | fastest peer | Berge ms | peer ms | ratio |\n|---|---|---|---|---|")
    ratios = []
    for row in rows:
        if settings.only not in row.name:
            continue
        times = race(row, settings)
        ours = times.pop("Berge")
        if not times:
            print(f"| {row.name} | | {1000 * ours:.4g} | | |", flush=True)
            continue
        peer = min(times, key=times.__getitem__)
        ratios.append(times[peer] / ours)
        figures = f"{1000 * ours:.4g} | {1000 * times[peer]:.4g} | {ratios[-1]:.2f}"
        print(f"| {row.name} | {peer} | {figures} |", flush=True)
    if ratios:
        mean = statistics.geometric_mean(ratios)
        print(f"| **geometric mean; the target is {target}** | | | | **{mean:.2f}** |")
