"""What the built files are, export and need."""

import re
import struct
import subprocess
from functools import partial

from systems import ROOT, require


def listing(*command):
    return subprocess.run(command, capture_output=True, text=True, check=True).stdout


def require_exports(found, library):
    script = (ROOT / "cmake" / f"{library}.map").read_text()
    listed = set(re.findall(r"^ *(berge_\w+);", script, re.MULTILINE))
    require(
        listed and found == listed, f"exported or listed, but not both: {sorted(found ^ listed)}"
    )


def uses_no_threads(system):
    needed = listing(
        "nm", "--undefined-only", system.program("berge"), system.build / "libberge.so"
    )
    require("malloc" in needed and "pthread_" not in needed, needed)


def needs_no_libm(system):
    needed = re.findall(r"NEEDED.*\[(.*)\]", listing("readelf", "-d", system.build / "libberge.so"))
    require(needed and all(name.startswith(("libc.so", "ld-")) for name in needed), needed)


def windows_file(system, name, library):
    headers = listing("x86_64-w64-mingw32-objdump", "-p", system.build / name)
    needed = set(re.findall(r"DLL Name: (\S+)", headers))
    require(needed - {"libberge.dll"} == {"KERNEL32.dll", "msvcrt.dll"}, needed)
    if library:
        require_exports(set(re.findall(r"^\t\[ *\d+\] (\w+)$", headers, re.MULTILINE)), library)


def macos_file(system, name, library):
    """Reads the header, the load commands and the symbols of a 64-bit Mach-O file."""
    magic, arm64, program, dylib = 0xFEEDFACF, 0x0100000C, 2, 6
    load_symbols, load_dylib = 0x2, 0xC
    defined_external, weak = 0x0F, 0x80  # Zig adds weak copies of memcpy, sin and the like
    data = (system.build / name).read_bytes()

    def text(at):
        return data[at : data.index(b"\0", at)].decode()

    header = struct.unpack_from("<8I", data)
    require(
        (header[0], header[1], header[3]) == (magic, arm64, dylib if library else program), header
    )
    at, needed, exported = 32, set(), set()
    for _ in range(header[4]):
        command, size, first, count, strings = struct.unpack_from("<5I", data, at)
        if command == load_dylib:
            needed.add(text(at + first))
        for i in range(count if command == load_symbols else 0):
            symbol, kind, _, flags = struct.unpack_from("<IBBH", data, first + 16 * i)
            if kind == defined_external and not flags & weak:
                exported.add(text(strings + symbol).removeprefix("_"))
        at += size
    require(needed - {"@rpath/libberge.0.dylib"} == {"/usr/lib/libSystem.B.dylib"}, needed)
    if library:
        require_exports({name for name in exported if not name.startswith("_")}, library)


def checks(system):
    if system.name in ("windows", "macos"):
        check, ending = (windows_file, "dll") if system.name == "windows" else (macos_file, "dylib")
        yield "the command's file", partial(check, system, f"berge{system.suffix}", None)
        for library in ("berge", "berge-io"):
            yield f"lib{library}", partial(check, system, f"lib{library}.{ending}", library)
    else:
        yield "libberge needs only the C library", partial(needs_no_libm, system)
    if system.name == "bare":
        yield "no threads", partial(uses_no_threads, system)
