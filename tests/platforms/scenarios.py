"""Uses of the command whose every byte must be the same on each platform."""

import bz2
import csv
import gzip
import io
import lzma
import random
import shlex
import tarfile
from dataclasses import dataclass, field

from systems import ROOT

TESTS = ROOT / "tests"
READING_OPTIONS = ("--columns", "--weight", "--format")
TRIANGLE = "Zoë Łukasz 1.5\nŁukasz 東京 2\n東京 Zoë 0.25\n"

# For the files with each ending: the library that reads them, and the name that a refusal gives.
NEEDS = {
    ".gz": ("zlib", "gzip"),
    ".bz2": ("libarchive", "bzip2"),
    ".xz": ("libarchive", "xz"),
    ".zst": ("libarchive", "zstd"),
    ".tar": ("libarchive", "tar"),
    ".zip": ("libarchive", "zip"),
    ".xlsx": ("libarchive", "xlsx"),
    ".graphml": ("expat", "GraphML"),
    ".gexf": ("expat", "GEXF"),
}


@dataclass
class Scenario:
    """Commands that are run in turn in a new folder, which at first holds `files`."""

    name: str
    commands: list
    files: dict = field(default_factory=dict)
    given: bytes = b""  # on standard input
    exits: tuple = (0,)  # the statuses that the last command may end with
    claim: tuple = ()  # the statuses that the first one's JSON may have, and its value
    needs: tuple = ()  # as in NEEDS


def scenario(name, *lines, **more):
    return Scenario(name, [shlex.split(line) for line in lines], **more)


def copies(*paths):
    return {path.name: path.read_bytes() for path in paths}


def rows(folder):
    with open(folder / "expected.tsv", newline="", encoding="utf-8") as file:
        table = list(csv.DictReader(file, delimiter="\t"))
    for row in table:
        graph = folder / row["file"]
        problem, *options = row["command"].split()
        allowed = row["status"].split(" or ")
        statuses = [status for status in allowed if not status.startswith("exit ")]
        exits = [int(status[5:]) for status in allowed if status not in statuses]
        outputs = ["--certificate", "made.cert", "-o", "answer.csv"]
        commands = [[problem, graph.name, *options, *outputs, "--full"]]
        if folder.name == "cases" and statuses:
            reading = [
                w for i, o in enumerate(options) if o in READING_OPTIONS for w in options[i:][:2]
            ]
            commands.append(["check", graph.name, "made.cert", *reading])
        yield Scenario(
            f"{folder.name}/{graph.name}: {row['command']}",
            commands,
            copies(graph),
            exits=(*exits, 0) if statuses else exits,
            claim=(statuses, row["value"]),
            needs=NEEDS.get(graph.suffix, ()),
        )


def kept_certificates():
    for kept in sorted((TESTS / "command" / "certificates").glob("v*/*.cert")):
        _, _, graph, *reading = shlex.split(kept.read_text().splitlines()[0])
        inputs = [TESTS / "cases" / word for word in (graph, *reading)]
        yield Scenario(
            f"{kept.parent.name}/{kept.name}",
            [["check", graph, kept.name, *reading, "--json"]],
            copies(kept, *(path for path in inputs if path.is_file())),
        )


def packings():
    text = TRIANGLE.encode()
    tar = io.BytesIO()
    with tarfile.open(fileobj=tar, mode="w") as archive:
        member = tarfile.TarInfo("g.txt")
        member.size = len(text)
        archive.addfile(member, io.BytesIO(text))
    # A frame of one raw block: its magic number, its length, and the block's header.
    zstd = b"\x28\xb5\x2f\xfd\x20" + bytes([len(text)]) + (8 * len(text) + 1).to_bytes(3, "little")
    files = {
        "g.gz": gzip.compress(text),
        "g.bz2": bz2.compress(text),
        "g.xz": lzma.compress(text),
        "g.zst": zstd + text,
        "g.tar": tar.getvalue(),
        **copies(TESTS / "io/samples/compressed/edges.xlsx", TESTS / "io/samples/gexf/gephi.gexf"),
    }
    for name, content in files.items():
        needs = NEEDS[name[name.rindex(".") :]]
        yield scenario(name, f"matching {name} -o -", files={name: content}, needs=needs)
    yield scenario("gzip from a pipe", "matching - -o -", given=files["g.gz"], needs=NEEDS[".gz"])


def encodings():
    for encoding in ("utf-8-sig", "utf-16", "utf-16-be", "utf-32"):
        text = ("ab😀 b 1\r\n" + TRIANGLE).encode(encoding)
        yield scenario(encoding, "spanning-tree - -o -", given=text)
    yield scenario("Windows-1252", "matching - -o -", given="Zoë €\r".encode("cp1252"))
    yield scenario("no Windows-1252", "matching -", given=b"Zo\xeb \x81\n", exits=(2,))
    yield scenario(
        "cp1250",
        "matching - --encoding cp1250 -o -",
        given="Łódź x\n".encode("cp1250"),
        needs=("iconv", "cp1250"),
    )


def files_and_streams():
    graph = {"g.txt": TRIANGLE.encode()}
    old = {**graph, "old.csv": b"longer than what replaces it\n" * 9, "bad.txt": b"a b 1\nb c x\n"}
    yield scenario(
        "names outside ASCII",
        "shortest-paths 'grafo ñ 東京😀.txt' --source Łukasz -o Ωμέγα.csv --certificate 证书.cert",
        "check 'grafo ñ 東京😀.txt' 证书.cert",
        files={"grafo ñ 東京😀.txt": TRIANGLE.encode()},
    )
    yield scenario("Ctrl+Z is no end", "matching - -o -", given=b"a b\r\n# \x1a\r\nc d\r\n")
    yield scenario("a file is replaced", "matching g.txt -o old.csv", files=old)
    yield scenario("a failure keeps it", "spanning-tree bad.txt -o old.csv", files=old, exits=(2,))
    yield scenario("an input is kept", "matching g.txt -o ./g.txt", files=graph, exits=(2,))
    yield scenario("one place", "matching g.txt -o x --certificate ./x", files=graph, exits=(2,))
    yield scenario("no such input", "matching żaden.txt", exits=(2,))
    yield scenario("no such folder", "matching g.txt -o no/x.csv", files=graph, exits=(2,))
    yield scenario("a folder as output", "matching g.txt -o .", files=graph, exits=(2,))
    yield scenario("a temporary file", "all-pairs g.txt --full", files=graph)
    yield scenario("many graphs", "planarity - --certificate -", given=b"D~{\nC~\nA_\n")
    yield scenario("help", "--help", "min-cost-flow --help", "generate --help")
    formats = ("edgelist", "csv", "dimacs", "mtx", "graphml", "dot")
    yield scenario("writers", *(f"convert g.txt --to {to}" for to in formats), files=graph)
    yield scenario("exponents", "min-ratio-cycle -", given=b"a b 1e-7\nb c 1e-7\nc a 2e-7\n")
    for sample in sorted((TESTS / "io" / "samples").glob("*/*")):
        if sample.parent.name in ("dot", "gml", "json", "leda", "metis", "mtx", "pajek", "csv"):
            name = f"samples/{sample.parent.name}/{sample.name}"
            yield Scenario(name, [["info", sample.name]], copies(sample), exits=(0, 2))


def large():
    """Threads start at 2^15 nodes or 2^17 edges. Four are asked for, whatever this machine has."""
    solve = "--threads 4 --certificate {0}.cert --json"

    def generated(recipe, *problems):
        return scenario(
            f"large: {recipe}",
            f"generate {recipe} --shuffle -o g.txt",
            *(f"{problem} g.txt {solve.format(i)}" for i, problem in enumerate(problems)),
        )

    yield generated("random 70000 --degree 4", "matching", "components", "blocks", "bipartite")
    yield generated("grid 80000 --degree 3.6", "matching", "bipartite-matching", "euler-tour")
    yield generated("triangulation 50000", "planarity", "matching")
    yield generated(
        "geometric 35000 --max-weight 1000000",
        "spanning-tree",
        "components --strong",
        "topological-order",
        "shortest-paths --source 1 --undirected",
        "weighted-matching",
    )
    yield generated(
        "preferential 45000 --max-weight 1000",
        "max-flow --source 1 --sink 2 --undirected",
        "min-cut",
        "arborescence --root 1 --undirected",
    )
    yield generated(
        "cubic 300 --max-weight 99", "all-pairs --undirected", "min-ratio-cycle --undirected"
    )

    chance = random.Random(1)
    costs = "\n".join(",".join(repr(chance.random()) for _ in range(400)) for _ in range(400))
    yield scenario(
        "large: a matrix of floats",
        f"assignment costs.csv --format matrix {solve.format(0)}",
        files={"costs.csv": costs.encode()},
    )
    n = 2000
    arcs = [(v, v % n + 1, 500, 999) for v in range(1, n + 1)]
    arcs += [[chance.randint(1, most) for most in (n, n, 50, 999)] for _ in range(8 * n)]
    network = f"p min {n} {len(arcs)}\nn 1 400\nn {n // 2} -400\n"
    network += "".join(f"a {u} {v} 0 {capacity} {cost}\n" for u, v, capacity, cost in arcs)
    yield scenario(
        "large: a network",
        f"min-cost-flow g.min {solve.format(0)}",
        files={"g.min": network.encode()},
    )


def small():
    for folder in ("cases", "faults"):
        yield from rows(TESTS / folder)
    for kind in (kept_certificates, packings, encodings, files_and_streams):
        yield from kind()
