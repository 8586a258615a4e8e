"""Sphinx's settings. The pages that it reads are gathered by gather.py."""

import re
from collections.abc import Iterator
from pathlib import Path

from sphinx.application import Sphinx
from sphinx.domains.c import CDomain

_header = (Path(__file__).parents[1] / "include/berge/base.h").read_text()

project = "Berge"
release = ".".join(re.findall(r"#define BERGE_VERSION_(?:MAJOR|MINOR|PATCH) (\d+)", _header))
extensions = ["myst_parser", "sphinx_copybutton"]
templates_path = ["templates"]

myst_heading_anchors = 4
highlight_language = "text"
smartquotes_action = "D"  # dashes only: a quoted word is often a string to type
maximum_signature_line_length = 72
toc_object_entries_show_parents = "hide"
copybutton_exclude = ".linenos, .gp, .go"  # copy the commands, without prompts and output

html_theme = "furo"
html_title = f"Berge {release}"
html_favicon = "static/icon.svg"
html_static_path = ["static"]
html_css_files = ["berge.css"]
html_copy_source = False
html_show_copyright = False
html_sidebars = {
    "**": [
        "sidebar/brand.html",
        "sidebar/search.html",
        "playground-link.html",
        "sidebar/scroll-start.html",
        "sidebar/navigation.html",
        "sidebar/scroll-end.html",
    ]
}


def _links(colour: str) -> dict[str, str]:
    return {f"color-brand-{use}": colour for use in ("primary", "content", "visited")}


html_theme_options = {
    "light_css_variables": _links("#00659e"),
    "dark_css_variables": _links("#56b4e9"),
    "top_of_page_buttons": [],
}


class _CWithoutParameters(CDomain):
    """Keeps the parameters of C functions out of the search, whose results they would flood."""

    def get_objects(self) -> Iterator[tuple[str, str, str, str, str, int]]:
        return (entry for entry in super().get_objects() if entry[2] != "functionParam")


def setup(app: Sphinx) -> None:
    app.add_domain(_CWithoutParameters, override=True)
