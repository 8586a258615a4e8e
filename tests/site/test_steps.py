"""What a user does on the playground, on a desktop's screen and again on a phone's."""

import csv
import io
import shlex

from browser import PHONE, ROOT, PageTest
from selenium.webdriver import ActionChains, Keys

PARTNERS = (ROOT / "examples/partners.csv").read_bytes()
NAMES = [
    *("007", "7", "1e3", "1000", "<img src=x onerror=alert(1)>", "</text><script>", "&amp;"),
    *("=1+1", "'=1+1", "'tis", "-5", 'a "b", c', "two  spaces", "__proto__", "Zoë", "東京"),
]


class OnADesktop(PageTest):
    def run_shown_command(self, selector):
        program, *words = shlex.split(self.text(f"{selector} pre"))
        self.assertEqual(program, "berge")
        return self.native(*words)

    def test_solve_an_example_and_download(self):
        self.open()
        self.assertIn("a maximum matching of 6 edges", self.text("#outcome .good"))
        self.assertEqual(len(self.texts("#picture .node")), 15)
        self.assertIn("Matched edge", self.texts("#picture .legend span"))
        self.look("solved")

        (self.folder / "partners.csv").write_bytes(PARTNERS)
        self.assertEqual(self.run_shown_command("#command").returncode, 0)
        for name in ("answer.cert", "answer.csv"):
            self.assertEqual(self.download(name), (self.folder / name).read_bytes())
        self.assertIn(b"</svg>", self.download("answer.svg"))
        self.assertEqual(self.run_shown_command("#check-command").returncode, 0)

    def test_go_to_the_manual_and_back(self):
        self.open()
        self.find("nav a").click()
        self.look("manual")
        self.press("article a[href='playground/index.html']")
        self.assertIn("optimal, value 6", self.text("#outcome"))

    def test_change_the_answer_by_hand(self):
        self.open()
        right = self.find("#certificate").get_property("value")
        wrong = right.replace("cover Owl 1\n", "")
        at = right.index("cover Owl 1\n")
        area = self.find("#certificate")
        self.script(
            "given[0].focus(); given[0].setSelectionRange(given[1], given[1] + 12)", area, at
        )
        ActionChains(self.driver).send_keys(Keys.BACKSPACE).perform()
        self.assertEqual(area.get_property("value"), wrong)
        self.press("#check")
        (self.folder / "partners.csv").write_bytes(PARTNERS)
        (self.folder / "answer.cert").write_text(wrong)
        fault = self.run_shown_command("#check-command").stderr.strip()
        self.assertIn("Owl", fault)
        self.assertEqual(self.texts("#judgement .bad .message"), [fault])
        self.look("rejected")

        self.press("#restore")
        self.assertIn("Accepted", self.text("#judgement .good"))
        self.find("#certificate").send_keys("matched Ant Unicorn")
        self.assertEqual(self.text("#judgement"), "")
        self.press("#check")
        self.assertIn("reads matched Ant Unicorn", self.text("#judgement .bad"))

    def test_spoil_with_one_press(self):
        self.open()
        self.pick("#example", "max-flow")
        self.assertIn("a maximum flow of 11", self.text("#outcome"))
        self.press("#spoilers button:nth-child(2)")
        self.assertIn("Changed flow Spring A 1 ", self.text("#judgement"))
        self.assertIn("node A", self.text("#judgement .bad"))
        self.use_colours("dark")
        self.look("dark")
        colour = self.find("body").value_of_css_property("background-color")
        self.assertEqual(colour, "rgba(20, 23, 27, 1)")

    def test_drop_a_graph_and_a_second_file(self):
        self.open("capacities")
        self.drop("header", "my wishes.csv", b"from,to,weight\na,x,1\na,y,5\nb,x,1\nb,y,9\n")
        self.assertFalse(self.find("#audit").is_displayed())
        self.press("#solve")
        self.assertIn("optimal, value 6", self.text("#outcome"))
        self.drop("#capacities-slot", "seats.csv", b"node,capacity\nx,2\ny,1\n")
        self.press("#solve")
        self.assertIn("optimal, value 2", self.text("#outcome"))
        self.assertIn("value 2", self.run_shown_command("#command").stdout)
        self.look("own-files")

    def test_bad_input_gets_the_message_of_the_command(self):
        self.open()
        self.choose("graph", "shifts.csv", b"who,when\nAda,Mon\nBen,Mon\nBen,Tue\n")
        self.press("#solve")
        message = self.run_shown_command("#command").stderr.strip()
        self.assertIn("--header yes", message)
        self.assertEqual(self.texts("#outcome .bad .message"), [message])
        self.look("bad-input")
        self.type("#further", "--header yes\n")
        self.settle()
        self.assertIn("optimal, value 2", self.text("#outcome .good"))

    def test_names_stay_text(self):
        self.open()
        table = io.StringIO()
        guarded = ["'" + name if name.lstrip("'").startswith("=") else name for name in NAMES]
        csv.writer(table).writerows(
            [("source", "target"), *zip(guarded[::2], guarded[1::2], strict=True)]
        )
        self.choose("graph", "<b>names.csv", table.getvalue().encode())
        self.press("#solve")
        self.press("#tables summary")
        cells = self.driver.find_elements("css selector", "#tables td:nth-child(-n + 2)")
        self.assertEqual([cell.text for cell in cells], NAMES)
        self.assertEqual(self.texts("#picture .node > text"), NAMES)
        self.assertIn("<b>names.csv", self.text("#outcome"))

        self.find("#certificate").send_keys(f'cover "<i>{NAMES[4]}" 1')
        self.press("#check")
        self.assertIn(NAMES[4], self.text("#judgement .message"))
        self.assertEqual(self.texts("main img, main script, main b, main i"), [])
        self.look("names")


class OnAPhone(OnADesktop):
    size = PHONE

    def test_enlarge_the_picture(self):
        self.open()
        self.choose("graph", "grid.dimacs", self.native("generate", "grid", "64").stdout.encode())
        self.press("#solve")
        self.assertLess(self.find(".frame svg").size["width"], PHONE[0])
        self.press("figure button")
        self.assertGreater(self.find(".frame svg").size["width"], PHONE[0])
        self.assert_fits()
