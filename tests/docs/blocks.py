"""Finds the code blocks of a Markdown page, each with the comment that declares its kind."""

import re
from dataclasses import dataclass

from markdown_it import MarkdownIt

DECLARATION = re.compile(r"<!-- (file|excerpt|not run|output|continued)(?:: (.+?))? -->")


class PageError(Exception):
    """A fault in a page, at a line counted from 1."""

    def __init__(self, line, message):
        super().__init__(message)
        self.line = line


@dataclass
class Block:
    line: int  # of the opening fence, counted from 1
    language: str
    text: str
    kind: str | None = None  # the word of the comment before it
    argument: str = ""  # what follows that word
    output: "Block | None" = None  # the block that shows what this one prints


def read_blocks(page):
    """The fenced blocks of the text `page`, in order. Code written in any other way is refused."""
    blocks = []
    declared = None  # the comment that the token before this one held
    for token in MarkdownIt().parse(page):
        line = token.map[0] + 1 if token.map else 0
        is_html = token.type == "html_block"
        if token.type == "code_block" or (is_html and re.search("<pre|```", token.content)):
            raise PageError(line, "code must be in a fenced block, with a blank line before it")
        if token.type == "fence":
            block = Block(line, token.info.strip(), token.content)
            if declared:
                block.kind, block.argument = declared[1], declared[2] or ""
            if block.kind != "output":
                blocks.append(block)
            elif blocks and is_program(blocks[-1]) and not blocks[-1].output:
                blocks[-1].output = block
            else:
                raise PageError(line, "this output follows no C or Python program")
        elif declared:
            raise PageError(line, f"{declared[0]} is not followed by a block")
        declared = DECLARATION.fullmatch(token.content.strip()) if is_html else None
    return blocks


def is_program(block):
    return block.language in ("c", "python") and block.kind in (None, "continued")


def rewritten(page, changes):
    """`page` with new text in some blocks. `changes` holds pairs of a block and its text."""
    lines = page.splitlines(keepends=True)
    for block, text in sorted(changes, key=lambda change: -change[0].line):
        margin = re.match(r"[ >]*", lines[block.line - 1])[0]
        new = [(margin + line if line else margin.rstrip()) + "\n" for line in text.splitlines()]
        lines[block.line : block.line + len(block.text.splitlines())] = new
    return "".join(lines)
