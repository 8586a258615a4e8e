"""Timing Berge against its peers, and printing the table."""

import argparse
import statistics
import time
from collections.abc import Callable, Iterable, Iterator, Mapping
from typing import Any, NamedTuple

import numpy as np

from .graphs import Graphs

# A sample lasts at least this many seconds, so a quick call is repeated within it.
SHORTEST_SAMPLE = 0.02
# A runner is not timed again once it has taken this many seconds on a row.
ENOUGH = 1.5
# The greatest size of a small row: its nodes, or the people on its first side.
MOST_SMALL = 200


class Runner(NamedTuple):
    call: Callable[[], Any]
    value: Callable[[Any], Any]  # of its answer, on which all must agree; this is not timed


class Row(NamedTuple):
    name: str
    ours: Runner
    peers: dict[str, Runner]
    calls: int = 1  # that one run of each makes
    size: int = 0  # for by_size


class Group(NamedTuple):
    title: str
    rows: Iterable[Row]
    has_mean: bool = True


def each(inputs: list[Any], solve: Callable[[Any], Any], value: Callable[..., Any]) -> Runner:
    """Solves all the inputs. `value` takes an input and its answer."""
    return Runner(lambda: list(map(solve, inputs)), lambda found: sum(map(value, inputs, found)))


def row_of(
    name: str,
    inputs: list[Any],
    solvers: Mapping[str, Callable[[Any], Any]],
    value: Callable[..., Any] = lambda _, answer: answer,
) -> Row:
    """For solvers whose answers have one form. One of them is "Berge"."""
    runners = {key: each(inputs, solve, value) for key, solve in solvers.items()}
    return Row(name, runners.pop("Berge"), runners, len(inputs))


def small_and_large(
    rows: Callable[[Graphs, int, int], Iterable[Row]], graphs: Graphs, large: int, count: int = 50
) -> Iterator[Group]:
    """`rows` takes a number of nodes and of inputs. Small inputs come `count` at a time, so that
    the processor cannot learn the branches of one."""
    yield Group("small", rows(graphs, 100, count))
    yield Group("large", rows(graphs, graphs.size(large), 1))


def by_size(rows: Iterable[Row]) -> Iterator[Group]:
    listed = list(rows)
    yield Group("small", (row for row in listed if row.size <= MOST_SMALL))
    yield Group("large", (row for row in listed if row.size > MOST_SMALL))


def add_options(parser: argparse.ArgumentParser) -> None:
    """Those of the suites in C++, as `make bench` gives all suites the same arguments."""
    parser.add_argument("--scale", type=float, default=1, help="multiplies the graphs' sizes")
    parser.add_argument("--runs", type=int, default=5, help="the most runs behind a median")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--clock", choices=["wall", "cpu"], default="wall")
    parser.add_argument("--threads", help="ignored: a whole call has its default options")
    parser.add_argument("--no-peers", action="store_true", help="leave out the whole calls")
    parser.add_argument("only", nargs="*", default=[""], help="run the rows that hold one of these")


def sample(runner: Runner, clock: Callable[[], float]) -> tuple[float, Any]:
    start, runs = clock(), 0
    while True:
        answer, runs = runner.call(), runs + 1
        if (elapsed := clock() - start) >= SHORTEST_SAMPLE:
            return elapsed / runs, runner.value(answer)
        del answer


def race(row: Row, settings: argparse.Namespace) -> dict[str, float]:
    """The median seconds of one call for each. They take turns."""
    clock = time.process_time if settings.clock == "cpu" else time.perf_counter
    runners = {"Berge": row.ours, **row.peers}
    times: dict[str, list[float]] = {name: [] for name in runners}
    values = {}
    for _ in range(settings.runs):
        for name, runner in runners.items():
            if sum(times[name]) < ENOUGH:
                seconds, values[name] = sample(runner, clock)
                times[name].append(seconds)
        if not np.allclose(list(values.values()), values["Berge"], rtol=1e-9, atol=0):
            raise SystemExit(f"{row.name}: the answers disagree: {values}")
    return {name: statistics.median(samples) / row.calls for name, samples in times.items()}


def report(title: str, groups: Iterable[Group], settings: argparse.Namespace) -> None:
    """Prints the title only if some row is wanted."""
    head = f"\n### {title}\n\n| task | fastest peer | Berge ms | peer ms | ratio |\n"
    head += "| --- | --- | --: | --: | --: |\n"
    for group in () if settings.no_peers else groups:
        ratios = []
        for row in group.rows:
            if not any(word in f"{title}: {group.title}: {row.name}" for word in settings.only):
                continue
            times = race(row, settings)
            ours, peer = times.pop("Berge"), min(times, key=times.__getitem__, default="none")
            figures = f"{1000 * ours:.4g} | - | -"
            if times:
                ratios.append(times[peer] / ours)
                figures = f"{1000 * ours:.4g} | {1000 * times[peer]:.4g} | {ratios[-1]:.2f}"
            print(f"{head}| {row.name} | {peer} | {figures} |", flush=True)
            head = ""
        if ratios and group.has_mean:
            mean = statistics.geometric_mean(ratios)
            print(f"| **{group.title}: geometric mean** | | | | **{mean:.2f}** |", flush=True)
