"""Writes the README's table of speeds from the whole calls in docs/benchmarks.md."""

import argparse
import re
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
SECTION = re.compile(r"^#+ ([^\n]*): whole calls from Python[^\n]*\n(.*?)(?=^#|\Z)", re.M | re.S)
MEAN = re.compile(r"^\| \*\*(.*): geometric mean\*\*[ |]*\*\*([\d.]+)\*\* \|$", re.MULTILINE)
TASK = re.compile(r"^\| [^*|]+ \| ([^|]+) \| [^|]+ \| [^|]+ \| ([\d.]+) \|$", re.MULTILINE)
HEAD = "| problem | fastest peers | small | large | worst task |\n|---|---|--:|--:|--:|\n"


def shown(ratio: float) -> str:
    """Two significant digits. A loss is in bold."""
    text = f"{float(f'{ratio:.2g}'):,.{0 if ratio >= 9.95 else 1 if ratio >= 0.995 else 2}f}"
    return f"**{text}**" if ratio < 0.995 else text


def row(problem: str, table: str) -> str:
    means = [(group, float(ratio)) for group, ratio in MEAN.findall(table)]
    tasks = TASK.findall(table)
    small, large = (
        next((shown(ratio) for group, ratio in means if group.startswith(size)), "")
        for size in ("small", "large")
    )
    if not small and not large:
        group, ratio = means[0]
        large = shown(ratio) + (" (all sizes)" if group == "all" else "")
    # A task may name several libraries, and a function after each.
    peers = dict.fromkeys(name.split()[0] for peer, _ in tasks for name in peer.split(", "))
    worst = shown(min(float(ratio) for _, ratio in tasks))
    return f"| {problem} | {', '.join(peers)} | {small} | {large} | {worst} |\n"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--check", action="store_true", help="only fail if the table is stale")
    check = parser.parse_args().check
    sections = SECTION.findall((ROOT / "docs/benchmarks.md").read_text())
    rows = [row(problem, table) for problem, table in sections if MEAN.search(table)]
    if not rows:
        sys.exit("docs/benchmarks.md has no table of whole calls")
    readme = ROOT / "README.md"
    before, rest = readme.read_text().split(HEAD)
    text = before + HEAD + "".join(rows) + re.sub(r"\A(\|.*\n)*", "", rest)
    if not check:
        readme.write_text(text)
    elif text != readme.read_text():
        sys.exit("The README's table of speeds is stale: run python3 site/speed_table.py")


if __name__ == "__main__":
    main()
