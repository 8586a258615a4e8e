"""Makes sure that the prover reads the same program as the compiler.

The two preprocess a file with different predefined macros and different system headers. So a file
may use nothing that could tell them apart. GCC's own lexer removes the comments, and what is left
must lie within a small part of C: whatever is not listed here is refused.
"""

import functools
import re
import subprocess
from pathlib import Path

import cache
import wp

SYSTEM_HEADERS = ("stdint.h", "stddef.h", "stdbool.h", "limits.h")

# The names from those headers that mean the same to both, as data_model.h confirms. Some others
# do not: Frama-C gives UINT32_C(1) the type unsigned long, and one Clang makes UINT8_MAX unsigned.
PORTABLE = re.compile(
    r"u?int(8|16|32|64)_t|INT(8|16|32|64)?_(MIN|MAX)|UINT(32|64)?_MAX|U?INT64_C"
    r"|size_t|SIZE_MAX|NULL|bool|true|false"
)
FLOATING = ("float", "double")  # platforms differ on their sizes and on fused operations
NAME = re.compile(r"[A-Za-z_]\w*")
INCLUDE = re.compile(r'#include (?:"[\w./]+\.h"|<(?P<system>[\w./]+)>)')

# All but names, numbers, operators and the keywords of ACSL. That leaves out every way to write a
# directive, to paste or to quote tokens, and to spell a name with escapes.
FOREIGN = re.compile(r"%:|\\[uU][0-9a-fA-F]|[^A-Za-z0-9_ \t()\[\]{}.,;:?!~+\-*/%&|^<>=\\]")


def preprocess(text: str, *options: str) -> "subprocess.CompletedProcess[str]":
    command = ["gcc", "-E", "-P", "-dD", *options, "-xc", "-"]
    return subprocess.run(command, input=text, capture_output=True, text=True, check=False)


@functools.cache
def system_names() -> frozenset[str]:
    """The macros and types that the compiler or the prover knows before it reads a file."""
    libc = Path(wp.output_of("frama-c", "-print-share-path").strip()) / "libc"
    prover = ["-nostdinc", f"-I{libc}", "-D__FRAMAC__", "-D__FC_MACHDEP_X86_64"]
    names = set()
    for options in (["-D_GNU_SOURCE", "-DNDEBUG"], prover):
        done = preprocess("".join(f"#include <{name}>\n" for name in SYSTEM_HEADERS), *options)
        done.check_returncode()
        names.update(re.findall(r"(?m)(?<=^#define )\w+|\w+_t\b", done.stdout))
    return frozenset(names)


def is_unportable(name: str) -> bool:
    """C reserves the names that start with an underscore for the implementation."""
    if name.startswith("_") or name in FLOATING:
        return True
    return name in system_names() and not PORTABLE.fullmatch(name)


def line_faults(line: str) -> list[str]:
    if include := INCLUDE.fullmatch(line):
        allowed = include["system"] in (None, *SYSTEM_HEADERS)
        return [] if allowed else [f"includes <{include['system']}>"]
    code = line.removeprefix("#define ")
    if FOREIGN.search(code):
        return [f"only #include, #define and plain code may stand here: {line}"]
    if code != line and PORTABLE.fullmatch(NAME.findall(code)[0]):
        return [f"redefines a standard name: {line}"]
    return [
        f"the compiler and the prover may differ on {name}"
        for name in NAME.findall(re.sub(r"\b\d\w*", "", code))
        if is_unportable(name)
    ]


def faults(root: Path, path: Path) -> list[str]:
    """Each way in which the file might read differently to the compiler and to the prover."""
    text = path.read_text()
    if re.search(r"\?\?[=/'()!<>-]|\\[^\S\n]+\n|\0", text):
        return ["holds a trigraph, a null byte or a space after a backslash: C dialects differ"]
    # With -fpreprocessed, GCC obeys no directive that is indented: it passes on its tokens.
    indented = "".join(f" {line}\n" for line in text.replace("\\\n", "").split("\n"))
    lexed = preprocess(indented, "-fpreprocessed", "-Werror")
    if lexed.returncode != 0:
        return lexed.stderr.splitlines()
    lines = [line.strip() for line in lexed.stdout.split("\n") if line.strip()]
    guard = "BERGE_CHECK_" + re.sub(r"\W", "_", str(path.relative_to(root))).upper()
    if lines[:2] == [f"#ifndef {guard}", f"#define {guard}"] and lines[-1] == "#endif":
        lines = lines[2:-1]
    outside = [file for file in cache.includes(path) if not file.is_relative_to(root)]
    return [f"includes {file}" for file in outside] + [f for x in lines for f in line_faults(x)]
