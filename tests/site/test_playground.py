"""The playground's examples, its limits, and its promise that nothing leaves the page."""

import bz2
import gzip
import re

from browser import EXAMPLES, SITE, PageTest, Server
from selenium.webdriver import ActionChains, Keys


def path(nodes):
    return "".join(f"{v} {v + 1}\n" for v in range(1, nodes)).encode()


class Examples(PageTest):
    def test_every_problem_has_one(self):
        self.open()
        listed = self.native("--help").stdout.split("Commands:")[1].split("\n  check ")[0]
        problems = re.findall(r"^  (\S+)", listed, re.MULTILINE)
        self.assertEqual(self.texts("#problem option"), problems)
        self.assertEqual({e["problem"] for e in EXAMPLES.values()}, set(problems))
        self.pick("#problem", problems[-1])
        self.assertIn(f"berge {problems[-1]} ", self.text("#command"))

    def test_each_is_solved_drawn_and_spoilt(self):
        self.open()
        for name, example in EXAMPLES.items():
            with self.subTest(name):
                seen = self.script(
                    """const idle = async () => {
                      while (!byId("busy").hidden) await new Promise((go) => setTimeout(go, 5));
                    };
                    form.load(given[0]);
                    await idle();
                    const verdicts = [];
                    for (const button of byId("spoilers").children) {
                      button.click();
                      await idle();
                      verdicts.push(byId("judgement").querySelector("strong").textContent);
                    }
                    const unlabelled = [...document.querySelectorAll("input, select, textarea")]
                      .filter((e) => e.type !== "file" && !e.labels.length && !e.ariaLabel);
                    return { verdicts, unlabelled: unlabelled.map((e) => e.id),
                      outcome: byId("outcome").textContent,
                      nodes: document.querySelectorAll("#picture .node").length };""",
                    name,
                )
                self.assertIn(f"): {seen['nodes']} nodes", seen["outcome"])
                self.assertEqual(set(seen["verdicts"]), {"✗ Rejected"})
                self.assertEqual(seen["unlabelled"], [])
                self.assertTrue((SITE / f"{example['page']}.html").is_file())

    def test_another_right_answer_is_accepted_and_drawn(self):
        self.open()
        self.type("#graph-text", "a b\nb c\n")
        self.press("#solve")
        self.type("#certificate", "berge 1\np matching 3 2\ns optimal\nmatched b c\ncover b 1")
        self.press("#check")
        self.assertIn("a proof too", self.text("#judgement .good"))
        self.assertEqual(self.texts("#checked-picture .node > text"), ["a", "b", "c"])

    def test_the_keyboard_is_enough(self):
        self.open()

        def tab_to(wanted, *keys):
            for _ in range(30):
                ActionChains(self.driver).send_keys(Keys.TAB).perform()
                if self.driver.switch_to.active_element == self.find(wanted):
                    ActionChains(self.driver).send_keys(*keys).perform()
                    return self.settle()
            self.fail(f"{wanted} was not reached")

        tab_to("#example", Keys.DOWN)
        tab_to("#solve", Keys.ENTER)
        self.assertIn("berge bipartite-matching", self.text("#command"))
        tab_to("#spoilers button", Keys.SPACE)
        self.assertIn("Rejected", self.text("#judgement"))


class Files(PageTest):
    def outcome(self, name, data):
        self.choose("graph", name, data)
        self.press("#solve")
        return self.text("#outcome")

    def test_formats(self):
        self.open()
        table = "source;target\r\nZoë;René\r\n"
        for name, data in [
            ("answer.csv", table.encode("utf-8-sig")),
            ("-excel.csv", table.encode("cp1252")),
            ("wide.csv", table.encode("utf-16")),
            ("packed.csv.gz", gzip.compress(table.encode())),
        ]:
            with self.subTest(name):
                self.assertIn("optimal, value 1", self.outcome(name, data))
                self.assertEqual(self.texts("#picture .node > text"), ["Zoë", "René"])
        for name, data, word in [
            ("a.gz", gzip.compress(path(99))[:-9], "the gzip data is damaged"),
            ("b.gz", gzip.compress(b"a b\n") + gzip.compress(b"c d\n"), "in several parts"),
            ("a.bz2", bz2.compress(path(9)), "this is bzip2 data"),
            ("a.graphml", b'<?xml version="1.0"?><graphml></graphml>', "cannot read GraphML"),
        ]:
            with self.subTest(name):
                self.assertIn(word, self.outcome(name, data))

    def test_further_options(self):
        self.open()
        self.choose("graph", "g.csv", b'id,"it\'s from",to\n1,a,b\n')
        self.type("#further", """--columns "it's from,to" --node-table 'my nodes.csv'\n""")
        self.settle()
        self.assertEqual(re.findall(rb"\n(\w),", self.download("my nodes.csv")), [b"a", b"b"])
        self.type("#further", "--columns 'a\n")
        self.assertIn("never closed", self.text("#outcome .bad"))

    def test_too_large_to_draw_or_edit(self):
        self.open()
        self.assertIn("optimal, value 10000", self.outcome("path.txt", path(20000)))
        self.assertIn("There is no picture", self.text("#picture"))
        self.assertIn("too large to draw", self.text("#picture"))
        self.assertIn("too long to edit", self.text("#audit"))
        self.assertEqual(self.download("answer.cert").count(b"\nmatched "), 10000)
        self.look("large")

    def test_too_large_for_the_memory(self):
        self.open("weighted-matching")
        outcome = self.outcome("huge.dimacs", f"p edge {2**24} 1\ne 1 2\n".encode())
        self.assertIn("huge.dimacs: out of memory", outcome)
        self.assertIn("The playground has 2 GB", outcome)

    def test_too_large_a_file(self):
        self.open()
        with open(self.folder / "vast.txt", "wb") as sparse:
            sparse.truncate(501_000_000)
        self.find("#graph-picker").send_keys(sparse.name)
        self.press("#solve")
        self.assertIn("vast.txt: it holds more than the limit of 500 MB", self.text("#outcome"))

    def test_a_long_run_can_be_stopped(self):
        self.open("all-pairs")
        self.choose("graph", "path.txt", path(50000))
        self.find("#solve").click()
        self.until("getComputedStyle(byId('stop')).visibility === 'visible'")
        self.press("#stop")
        self.assertEqual(self.text("#outcome"), "Solving was stopped.")
        self.pick("#example", "matching")
        self.assertIn("optimal, value 6", self.text("#outcome"))


class Privacy(PageTest):
    def test_it_works_from_the_disk(self):
        self.open(url=(SITE / "playground/index.html").as_uri())
        self.assertEqual(len(self.texts("#picture .node")), 15)
        self.assertIn(b"s optimal 6\n", self.download("answer.cert"))
        self.find("nav a").click()
        self.assertEqual(self.driver.current_url, (SITE / "index.html").as_uri())

    def test_the_policy_lets_no_request_out(self):
        other = Server(self.folder)
        self.open()
        self.script(
            """const url = given[0];
            await fetch(url, { mode: "no-cors" }).catch(() => {});
            for (const tag of ["img", "script"])
              await new Promise((onerror) => document.body.append(element(tag, { onerror, src: url })));
            const code = `fetch("${url}", { mode: "no-cors" }).catch(() => {}).then(() => postMessage(0))`;
            const worker = new Worker(URL.createObjectURL(new Blob([code])));
            await new Promise((go) => (worker.onmessage = go));""",
            f"{other.url}/leak",
        )
        self.assertEqual(other.asked, [])
        self.assertIn("Content Security Policy", self.console_errors()[0])
        self.driver.get_log("performance")  # it lists the requests that were blocked
