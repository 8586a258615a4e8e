"""Usage: installed_command.py COMMAND NATIVE

The command from the wheel must answer as the native one does, for every kind of file that needs a
library. It runs in an empty environment, so no other program can help it.
"""

import bz2
import gzip
import io
import json
import lzma
import struct
import subprocess
import sys
import tempfile
import zipfile
from pathlib import Path

sys.path.append(str(Path(__file__).resolve().parents[1] / "tables"))
from workbooks import workbook

# A triangle with a tail of three edges, which has a perfect matching.
EDGES = [("a", "b"), ("b", "c"), ("c", "a"), ("c", "d"), ("d", "é"), ("é", "f")]
TEXT = "".join(f"{u} {v}\n" for u, v in EDGES)
GRAPHML = "<graphml><graph edgedefault='undirected'>{}{}</graph></graphml>".format(
    "".join(f"<node id='{v}'/>" for v in "abcdéf"),
    "".join(f"<edge source='{u}' target='{v}'/>" for u, v in EDGES),
)


def zipped(method, extra=b""):
    entry = zipfile.ZipInfo("é.txt")
    entry.extra = extra
    with zipfile.ZipFile(stream := io.BytesIO(), "w") as archive:
        archive.writestr(entry, TEXT, method)
    return stream.getvalue()


def encrypted():
    """A zip file whose header says that AES encrypts it."""
    data = bytearray(zipped(zipfile.ZIP_STORED, struct.pack("<3H2sBH", 0x9901, 7, 2, b"AE", 3, 0)))
    struct.pack_into("<2H", data, 6, 1, 99)
    return bytes(data)


def outcome(command, *arguments):
    done = subprocess.run(
        [command, *arguments, "--json"], capture_output=True, cwd=folder, env={}, check=False
    )
    shown = json.loads(done.stdout or "{}")
    return done.returncode, {**shown, "seconds": None}, done.stderr.decode()


def agreed(*arguments):
    """The exit status, JSON and messages, which must be the same from both commands."""
    native, installed = outcome(sys.argv[2], *arguments), outcome(sys.argv[1], *arguments)
    assert installed == native, (arguments, installed, native)
    return installed


with tempfile.TemporaryDirectory() as name:
    folder = Path(name)
    plain = TEXT.encode()
    files = {
        "g.txt": plain,
        "utf16.txt": TEXT.encode("utf-16"),
        "g.txt.gz": gzip.compress(plain),
        "g.txt.bz2": bz2.compress(plain),
        "g.txt.xz": lzma.compress(plain),
        "deflated.zip": zipped(zipfile.ZIP_DEFLATED),
        "bzip2.zip": zipped(zipfile.ZIP_BZIP2),
        "g.graphml": GRAPHML.encode(),
        "g.xlsx": workbook({"edges": [["source", "target"], *map(list, EDGES)]}),
    }
    bad = {
        "cut.txt.xz": (files["g.txt.xz"][:-9], "truncated or damaged"),
        "cut.graphml": (files["g.graphml"][:-9], "XML"),
        "aes.zip": (encrypted(), "Passphrase required"),
    }
    for file, data in files.items():
        (folder / file).write_bytes(data)
    subprocess.run(
        ["cmake", "-E", "tar", "c", "g.tar.zst", "--zstd", "g.txt"], cwd=folder, check=True
    )

    for file in [*files, "g.tar.zst"]:
        status, shown, said = agreed("matching", file, "--full", "--certificate", "made.cert")
        assert (status, shown.get("value"), shown.get("checked")) == (0, "3", True), (file, said)
        assert agreed("check", file, "made.cert")[1]["status"] == "accepted", file
    for file, (data, message) in bad.items():
        (folder / file).write_bytes(data)
        status, _, said = agreed("matching", file)
        assert status == 2 and message in said, (file, status, said)

    # So large that threads share the work.
    generate = [sys.argv[1], "generate", "random", "200000", "-o", "large.txt"]
    subprocess.run(generate, cwd=folder, env={}, check=True, capture_output=True)
    assert agreed("matching", "large.txt", "--threads", "2")[1]["checked"] is True
print("The wheel's command reads and answers as the native one does.")
