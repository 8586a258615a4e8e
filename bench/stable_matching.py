"""Stable matching against the package `matching`, from dictionaries of lists to the pairs.

Berge's time includes its check. The peer's includes the making of its game, and no check.
"""

import argparse
import sys
import tempfile
import threading
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import berge
import numpy as np
from matching.games import HospitalResident, StableMarriage
from python_suite import real_edges, settings_of
from whole.race import Row, Runner, by_size, report

Random = np.random.Generator
Lists = dict[str, list[str]]


def digest(pairs: Any) -> int:
    return sum(hash(pair) % 1000 for pair in pairs)


def row(name: str, first: Lists, second: Lists, seats: dict[str, int] | None) -> Row:
    def marry() -> Any:
        found = StableMarriage.create_from_dictionaries(first, second).solve()
        return [(u.name, v.name) for u, v in found.items()]

    def admit() -> Any:
        found = HospitalResident.create_from_dictionaries(first, second, seats).solve()
        return [(u.name, v.name) for v, admitted in found.items() for u in admitted]

    ours = Runner(lambda: berge.stable_matching(first, second, capacities=seats).pairs, digest)
    return Row(name, ours, {"matching": Runner(admit if seats else marry, digest)}, size=len(first))


def complete(random: Random, n: int, agreement: float) -> tuple[Lists, Lists]:
    """Each has a taste of its own, beside a common one that weighs `agreement` times as much."""

    def side(own: str, other: str) -> Lists:
        order = np.argsort(random.random((n, n)) + agreement * random.random(n))
        return {f"{own}{i}": [f"{other}{j}" for j in row] for i, row in enumerate(order.tolist())}

    return side("m", "w"), side("w", "m")


def lists_of(random: Random, pairs: list[tuple[str, str]]) -> tuple[Lists, Lists]:
    """Each side ranks its pairs at random."""
    sides: tuple[Lists, Lists] = defaultdict(list), defaultdict(list)
    for s, lists in enumerate(sides):
        for i in random.permutation(len(pairs)).tolist():
            lists[pairs[i][s]].append(pairs[i][1 - s])
    return dict(sides[0]), dict(sides[1])


def applications(random: Random, applicants: int, schools: int, choices: int) -> Any:
    """A row of different schools for each applicant. The first choices favour the early schools."""
    start = (random.random((applicants, 1)) ** 2 * schools).astype(np.int64)
    steps = random.integers(1, max(2, schools // choices), (applicants, choices))
    return (start + np.cumsum(steps, axis=1)) % schools


def school_choice(random: Random, applicants: int, schools: int, choices: int) -> Row:
    chosen = applications(random, applicants, schools, choices).tolist()
    first, second = lists_of(random, [(f"a{i}", f"s{j}") for i, x in enumerate(chosen) for j in x])
    seats = dict.fromkeys(second, applicants // schools)
    return row(
        f"{applicants} applicants, {schools} schools, {choices} choices", first, second, seats
    )


def from_files(random: Random, applicants: int, folder: Path) -> Row:
    """Far beyond the peer."""
    schools = max(10, applicants // 200)
    chosen = applications(random, applicants, schools, 5)
    order = random.permutation(chosen.size)
    order = order[np.argsort(chosen.ravel()[order], kind="stable")]
    lists = np.split(order // 5, np.cumsum(np.bincount(chosen.ravel(), minlength=schools))[:-1])
    paths = folder / "applicants.csv", folder / "schools.csv"
    for path, own, other, rows in zip(paths, "as", "sa", (chosen.tolist(), lists), strict=True):
        with path.open("w") as file:
            for i, listed in enumerate(rows):
                print(f"{own}{i}", *listed, sep=f",{other}", file=file)
    ours = Runner(lambda: berge.stable_matching(*paths, capacities=190).pairs, len)
    return Row(f"{applicants} applicants, 5 choices, from two CSV files", ours, {}, size=applicants)


def rows(settings: argparse.Namespace, folder: Path) -> Iterator[Row]:
    random, scale = np.random.default_rng(settings.seed), settings.scale
    for n in 10, 50, max(10, int(200 * scale**0.5)):
        yield row(f"{n} by {n}, complete", *complete(random, n, 0), None)
    n = max(10, int(150 * scale**0.5))
    yield row(f"{n} by {n}, complete, common taste", *complete(random, n, 3), None)
    yield school_choice(random, 100, 10, 3)
    yield school_choice(random, 1000, 40, 5)
    yield school_choice(random, max(200, int(4000 * scale)), 100, 8)
    for name in "csv/got-edges.csv", "pajek/USAir97.net", "mtx/Erdos971.mtx", "dimacs-sp/rome99.gr":
        if edges := real_edges(settings, name):
            pairs = dict.fromkeys((f"a{e['source']}", f"s{e['target']}") for e in edges)
            first, second = lists_of(random, list(pairs))
            yield row(f"{name}, 2 seats each", first, second, dict.fromkeys(second, 2))
    if any(word in "from two CSV files" for word in settings.only):
        yield from_files(random, int(1_000_000 * scale), folder)


def main() -> None:
    settings, failed = settings_of(__doc__), [True]

    def run() -> None:
        with tempfile.TemporaryDirectory() as folder:
            groups = by_size(rows(settings, Path(folder)))
            report("Stable matching: whole calls from Python", groups, settings)
        failed.clear()

    # The peer copies its players by recursion, as deep as the lists link them.
    sys.setrecursionlimit(1_000_000)
    threading.stack_size(1 << 29)
    thread = threading.Thread(target=run)
    thread.start()
    thread.join()
    sys.exit(bool(failed))


if __name__ == "__main__":
    main()
