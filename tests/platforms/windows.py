"""What the command does on Windows alone."""

import signal
import subprocess
import tempfile
import time
from functools import partial
from pathlib import Path

from systems import require

K5 = "".join(f"{u} {v}\n" for u in range(5) for v in range(u))


def berge(system, folder, *words, **options):
    status, _, errors = system.run(system.program("berge"), *words, cwd=folder, **options)
    return status, errors.decode()


def names(folder):
    return sorted(path.name for path in folder.iterdir())


def names_that_differ_in_case_are_one(system, folder):
    status, errors = berge(system, folder, "matching", "g.txt", "-o", "G.TXT")
    require(status == 2 and "this is an input" in errors, errors)
    status, errors = berge(system, folder, "matching", "g.txt", "-o", "é", "--certificate", ".\\É")
    require(status == 2 and "two outputs" in errors, errors)
    require(names(folder) == ["g.txt"] and (folder / "g.txt").read_text() == K5, names(folder))


def drives_backslashes_and_devices(system, folder):
    (folder / "below").mkdir()
    full = "Z:" + str(folder / "below" / "x.cert").replace("/", "\\")
    status, errors = berge(
        system, folder, "matching", ".\\g.txt", "-o", "NUL", "--certificate", full
    )
    require(status == 0, errors)
    require((names(folder), names(folder / "below")) == (["below", "g.txt"], ["x.cert"]), "files")
    status, errors = berge(system, folder, "matching", "below")
    require(status == 2 and "directory" in errors, errors)


def a_file_that_may_not_be_written_is_kept(system, folder):
    (folder / "kept.csv").write_text("kept")
    (folder / "kept.csv").chmod(0o444)
    status, errors = berge(system, folder, "matching", "g.txt", "-o", "kept.csv")
    require(status == 2 and (folder / "kept.csv").read_text() == "kept", errors)


def graphviz_is_run_if_it_is_on_the_path(system, folder):
    draw = ("matching", "g.txt", "--draw", "g.svg")
    (folder / "neato.exe").write_bytes((system.build / "graphviz" / "neato.exe").read_bytes())
    status, errors = berge(system, folder, *draw)
    require(status == 0 and "Graphviz is not installed" in errors, errors)
    path = {"WINEPATH": f"Z:{system.build / 'graphviz'}"}
    require(berge(system, folder, *draw, variables=path) == (0, ""), "Graphviz was not used")


def an_interruption_leaves_no_file(system, folder):
    words = (system.program("berge"), "matching", "-", "-o", "x.csv")
    with system.start(*words, cwd=folder, stdin=subprocess.PIPE) as process:
        try:
            deadline = time.monotonic() + 60
            while len(names(folder)) == 1 and time.monotonic() < deadline:
                time.sleep(0.05)
            require(len(names(folder)) == 2, "no temporary file appeared")
            process.send_signal(signal.SIGINT)  # Wine turns it into Ctrl+C
            process.wait(60)
        finally:
            process.kill()
        errors = process.stderr.read()
    require(b"interrupted" in errors and names(folder) == ["g.txt"], (errors, names(folder)))


def in_new_folder(check, system):
    with tempfile.TemporaryDirectory(dir=system.scratch) as folder:
        Path(folder, "g.txt").write_text(K5)
        check(system, Path(folder))


def checks(system):
    for check in (
        names_that_differ_in_case_are_one,
        drives_backslashes_and_devices,
        a_file_that_may_not_be_written_is_kept,
        graphviz_is_run_if_it_is_on_the_path,
        an_interruption_leaves_no_file,
    ):
        yield f"windows: {check.__name__}", partial(in_new_folder, check, system)
