"""The headers are the C reference, so all that they declare must have a comment of its own."""

import re
from pathlib import Path

import pytest

HEADERS = sorted((Path(__file__).resolve().parents[2] / "include/berge").glob("*.h"))
# Guards, linkage and macros that end in "_" serve only the headers themselves.
DECLARATION = re.compile(
    r"BERGE_(IO_)?API |typedef |enum \{|#define (?!BERGE_(\w+_H|\w*API|VISIBLE|\w+_)\b)"
)


def without_comment(header):
    """The first lines of the declarations, fields and enumerators that have no comment."""
    found, in_body, in_comment, described = [], False, False, False
    for line in header.splitlines():
        if in_comment or line.lstrip().startswith("/*"):
            in_comment, described = not line.endswith("*/"), "clang-format" not in line
            continue
        in_body = in_body and not line.startswith("}")
        if (in_body or DECLARATION.match(line)) and not (described or line.endswith("*/")):
            found.append(line.strip())
        in_body = in_body or line.endswith("{")
        described = False
    return found


@pytest.mark.parametrize("header", HEADERS, ids=lambda header: header.name)
def test_everything_has_a_comment(header):
    assert without_comment(header.read_text()) == []


def test_a_missing_comment_is_found():
    header = """/* One. */
BERGE_API int one(void);
BERGE_API int two(void);

/* A pair,
 * of numbers. */
typedef struct pair {
  int first; /* the first */
  int second;
} pair;
"""
    assert without_comment(header) == ["BERGE_API int two(void);", "int second;"]
