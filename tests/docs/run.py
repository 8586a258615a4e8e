"""Runs the commands and snippets of the manual, and compares their output with what it shows."""

import argparse
import collections
import os
import sys
import tempfile
from pathlib import Path

from blocks import rewritten
from machine import ROOT, Shell, install
from page import Page


def all_pages():
    return sorted([*ROOT.glob("*.md"), *ROOT.glob("docs/**/*.md"), *ROOT.glob("examples/*.md")])


def main(arguments=None):
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("pages", nargs="*", type=Path, help="by default, all")
    parser.add_argument("--build", type=Path, default=ROOT / "build/release", help="of Berge")
    parser.add_argument("--update", action="store_true", help="write the output into the pages")
    options = parser.parse_args(arguments)
    build = options.build.resolve()

    counts, failures = collections.Counter(), 0
    with tempfile.TemporaryDirectory() as scratch:
        environment = install(build, Path(scratch, "prefix"))
        for number, path in enumerate(options.pages or all_pages()):
            shell = Shell(Path(scratch, str(number)), build, environment)
            page = Page(path.read_text(), shell).run()
            if not options.update:
                page.faults += page.differences()
            elif page.changes:
                path.write_text(rewritten(page.text, page.changes))
                print(f"{os.path.relpath(path)}: rewrote {len(page.changes)} of its blocks")
            for fault in sorted(page.faults, key=lambda fault: fault.line):
                print(f"{os.path.relpath(path)}:{fault.line}: {fault}")
            counts += page.counts
            failures += len(page.faults)
    summary = "".join(f"{count} {name}, " for name, count in counts.most_common())
    print(f"Blocks: {summary}{failures} wrong")
    return 1 if failures else 0


if __name__ == "__main__":
    sys.exit(main())
