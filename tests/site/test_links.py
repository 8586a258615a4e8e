"""Every link of the site leads to a file of the site, and to an anchor that the file has. Links to
other hosts are not followed, but no page may load anything from one."""

import os
import re
import tempfile
import unittest
from html.parser import HTMLParser
from pathlib import Path
from urllib.parse import unquote, urlsplit

from browser import SITE


class Page(HTMLParser):
    def __init__(self, path):
        super().__init__()
        self.anchors, self.links = {"", "top"}, []  # each link with whether it is loaded
        text = path.read_text(encoding="utf-8")
        if path.suffix == ".css":
            self.links = [(url, True) for url in re.findall(r"""url\(["']?([^"')]+)""", text)]
        else:
            self.feed(text)

    def handle_starttag(self, tag, attrs):
        given = dict(attrs)
        self.anchors |= {given.get("id"), given.get("name") if tag == "a" else None}
        for key in ("href", "src", "action"):
            if given.get(key) is not None:
                self.links.append((given[key], tag != "a" and given.get("rel") != "canonical"))


def fault_of(link, loaded, path, site, pages):
    url = urlsplit(link)
    if url.scheme or url.netloc:
        return "is loaded from another host" if loaded and url.scheme != "data" else None
    target = Path(os.path.normpath(path.parent / unquote(url.path))) if url.path else path
    if url.path.startswith("/") or not target.is_relative_to(site):
        return "leaves the site"
    if not target.is_file():  # a folder will not do, since the site also opens from the disk
        return "is no file"
    if target in pages and unquote(url.fragment) not in pages[target].anchors:
        return "has no such anchor"
    return None


def faults(site):
    pages = {path: Page(path) for path in site.rglob("*") if path.suffix in (".html", ".css")}
    return sorted(
        f"{path.relative_to(site)}: {link} {fault}"
        for path, page in pages.items()
        for link, loaded in set(page.links)
        if (fault := fault_of(link, loaded, path, site, pages))
    )


class Links(unittest.TestCase):
    maxDiff = None

    def test_the_site(self):
        self.assertIn("playground/index.html", {url for url, _ in Page(SITE / "index.html").links})
        self.assertEqual(faults(SITE), [])

    def test_that_faults_are_found(self):
        site = Path(self.enterContext(tempfile.TemporaryDirectory()))
        (site / "b.html").write_text('<p id="é">')
        (site / "c.css").write_text("p { background: url('gone.png') }")
        links = ["b.html#%C3%A9", "b.html?q#e", "#x", "../b.html", "/b.html", "https://example.org"]
        anchors = "".join(f'<a href="{link}">' for link in links)
        (site / "a.html").write_text(anchors + '<script src="//example.org/s.js"></script>')
        self.assertEqual(
            faults(site),
            [
                "a.html: #x has no such anchor",
                "a.html: ../b.html leaves the site",
                "a.html: //example.org/s.js is loaded from another host",
                "a.html: /b.html leaves the site",
                "a.html: b.html?q#e has no such anchor",
                "c.css: gone.png is no file",
            ],
        )
