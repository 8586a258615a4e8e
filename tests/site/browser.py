"""One headless Chromium for all tests, a server for the site, and a user's moves on the playground."""

import atexit
import base64
import functools
import http.server
import json
import os
import shutil
import subprocess
import tempfile
import threading
import time
import tomllib
import unittest
from pathlib import Path

from selenium import webdriver
from selenium.webdriver.chrome.service import Service
from selenium.webdriver.common.by import By

ROOT = Path(__file__).resolve().parents[2]
SITE = Path(os.environ.get("SITE", ROOT / "build/site")).resolve()
BERGE = Path(os.environ.get("BERGE", ROOT / "build/release/berge")).resolve()
SCREENSHOTS = ROOT / "build/screenshots"
EXAMPLE_FOLDER = ROOT / "playground/examples"
EXAMPLES = tomllib.loads((EXAMPLE_FOLDER / "examples.toml").read_text(encoding="utf-8"))
PATIENCE = 60  # seconds
DESKTOP, PHONE = (1280, 900), (360, 740)


class Server(http.server.ThreadingHTTPServer):
    """Serves a folder on a free local port, and keeps the paths that were asked for."""

    def __init__(self, folder):
        asked = self.asked = []

        class Handler(http.server.SimpleHTTPRequestHandler):
            def log_message(self, *_):
                asked.append(self.path)

        super().__init__(("127.0.0.1", 0), functools.partial(Handler, directory=folder))
        self.url = f"http://127.0.0.1:{self.server_port}"
        threading.Thread(target=self.serve_forever, daemon=True).start()
        atexit.register(self.server_close)


@functools.cache
def playground_url():
    """The site is below the server's root, so that only relative links work."""
    return f"{Server(SITE.parent).url}/{SITE.name}/playground/index.html"


@functools.cache
def chromium():
    options = webdriver.ChromeOptions()
    options.binary_location = shutil.which("chromium")
    for flag in (
        "--headless",
        "--no-sandbox",  # which a container cannot give
        "--disable-gpu",
        "--disable-dev-shm-usage",
        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
    ):
        options.add_argument(flag)
    options.set_capability("goog:loggingPrefs", {"browser": "ALL", "performance": "ALL"})
    driver = webdriver.Chrome(service=Service(shutil.which("chromedriver")), options=options)
    driver.set_script_timeout(PATIENCE)
    atexit.register(driver.quit)
    return driver


def packed(files):
    return {name: base64.b64encode(data).decode() for name, data in files.items()}


UNPACK = """const unpack = (files) => Object.entries(files).map(([name, data]) =>
  new File([Uint8Array.from(atob(data), (c) => c.charCodeAt(0))], name));"""


class PageTest(unittest.TestCase):
    """Each test ends with no error on the console, and with no request to anywhere but the site."""

    size = DESKTOP
    maxDiff = None

    def setUp(self):
        self.driver = chromium()
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))
        width, height = self.size
        phone = self.size == PHONE
        self.devtools(
            "Emulation.setDeviceMetricsOverride",
            width=width,
            height=height,
            deviceScaleFactor=1,
            mobile=phone,
        )
        self.devtools("Emulation.setTouchEmulationEnabled", enabled=phone)
        self.use_colours("light")

    def tearDown(self):
        self.assertEqual(self.console_errors(), [])
        events = (json.loads(e["message"])["message"] for e in self.driver.get_log("performance"))
        asked = [
            e["params"]["request"] for e in events if e["method"] == "Network.requestWillBeSent"
        ]
        own = (playground_url().rsplit("/", 2)[0], SITE.as_uri(), "blob:", "data:")
        self.assertEqual([r["url"] for r in asked if not r["url"].startswith(own)], [])
        self.assertEqual([r["url"] for r in asked if r["method"] != "GET"], [])

    def console_errors(self):
        return [e["message"] for e in self.driver.get_log("browser") if e["level"] == "SEVERE"]

    def devtools(self, command, **parameters):
        return self.driver.execute_cdp_cmd(command, parameters)

    def use_colours(self, scheme):
        features = [{"name": "prefers-color-scheme", "value": scheme}]
        self.devtools("Emulation.setEmulatedMedia", features=features)

    def script(self, body, *arguments):
        """Runs the body of an async function of `given` on the page."""
        return self.driver.execute_script(
            f"return (async (...given) => {{ {UNPACK} {body} }})(...arguments)", *arguments
        )

    def until(self, condition):
        self.script(f"while (!({condition})) await new Promise((go) => setTimeout(go, 20));")

    def settle(self):
        self.until("!byId('main').hidden && byId('busy').hidden")

    def open(self, example=None, url=None):
        self.driver.get((url or playground_url()) + (f"?example={example}" if example else ""))
        self.settle()

    def find(self, selector):
        return self.driver.find_element(By.CSS_SELECTOR, selector)

    def texts(self, selector):
        return self.script(
            "return [...document.querySelectorAll(given[0])].map((e) => e.textContent)", selector
        )

    def text(self, selector):
        return self.find(selector).text

    def press(self, selector):
        self.find(selector).click()
        self.settle()

    def pick(self, menu, value):
        self.press(f"{menu} option[value='{value}']")

    def type(self, selector, text):
        field = self.find(selector)
        field.clear()
        field.send_keys(text)

    def choose(self, slot, name, data):
        (self.folder / name).write_bytes(data)
        self.find(f"#{slot}-picker").send_keys(str(self.folder / name))

    def drop(self, selector, name, data):
        """Drags a file in from outside the browser."""
        (self.folder / name).write_bytes(data)
        x, y = self.script(
            """given[0].scrollIntoView({ block: "center" });
            const box = given[0].getBoundingClientRect();
            return [box.x + box.width / 2, box.y + box.height / 2];""",
            self.find(selector),
        )
        dragged = {"items": [], "files": [str(self.folder / name)], "dragOperationsMask": 1}
        for step in ("dragEnter", "dragOver", "drop"):
            self.devtools("Input.dispatchDragEvent", type=step, x=x, y=y, data=dragged)
        self.until(f"byId('question').textContent.includes({json.dumps(name)})")

    def download(self, name):
        folder = Path(tempfile.mkdtemp(dir=self.folder))
        self.devtools("Browser.setDownloadBehavior", behavior="allow", downloadPath=str(folder))
        self.find(f"a[download='{name}']").click()
        deadline = time.monotonic() + PATIENCE
        while os.listdir(folder) != [name] and time.monotonic() < deadline:
            time.sleep(0.05)
        return (folder / name).read_bytes()

    def native(self, *words):
        return subprocess.run([BERGE, *words], cwd=self.folder, capture_output=True, text=True)

    def look(self, name):
        """Saves the whole page as a picture, and requires that it does not scroll sideways."""
        page = self.devtools("Page.getLayoutMetrics")["cssContentSize"]
        shot = self.devtools(
            "Page.captureScreenshot",
            clip={**page, "scale": 1},
            captureBeyondViewport=True,
            optimizeForSpeed=True,
        )
        SCREENSHOTS.mkdir(parents=True, exist_ok=True)
        device = "phone" if self.size == PHONE else "desktop"
        (SCREENSHOTS / f"{device}-{name}.png").write_bytes(base64.b64decode(shot["data"]))
        self.assert_fits()

    def assert_fits(self):
        width = self.script("return document.documentElement.scrollWidth")
        self.assertLessEqual(width, self.size[0])
