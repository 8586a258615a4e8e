"""Pieces of reStructuredText, for the two references."""

import re
import textwrap
from collections.abc import Callable, Iterable, Mapping


def heading(title: str, underline: str) -> str:
    return f"{title}\n{underline * len(title)}\n\n"


def directive(name: str, lines: Iterable[str], body: str = "") -> str:
    """`lines` are its arguments, such as signatures with one description, then its options."""
    head = f".. {name}:: " + "\n   ".join(lines)
    return f"{head}\n\n{textwrap.indent(body.strip(), '   ')}\n\n"


def prose(text: str, marked: str, mark: Callable[[str], str]) -> str:
    """Plain text, in which only the pieces that match the pattern `marked` become markup."""
    pieces = re.split(f"({marked})", text)
    pieces[0::2] = [re.sub(r"([\\*|`-]|_\b)", r"\\\1", plain) for plain in pieces[0::2]]
    # An escaped space is invisible, and lets markup stand beside any character.
    pieces[1::2] = [rf"\ {mark(piece)}\ " for piece in pieces[1::2]]
    return "".join(pieces)


def used_in(patterns: Iterable[str], examples: Mapping[str, str]) -> str:
    """Links to the pages whose code, given by `examples`, matches one of the patterns."""
    wanted = re.compile("|".join(patterns))
    pages = [f":doc:`{page}`" for page, code in examples.items() if wanted.search(code)]
    return f"\n\nUsed in: {'; '.join(pages[:4])}.\n\n" if pages else ""
