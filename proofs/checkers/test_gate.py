#!/usr/bin/env python3
"""The gate passes a sound toy, and fails on each way in which a proof can be hollow."""

import contextlib
import io
import sys
import tempfile
import unittest
from collections.abc import Callable
from pathlib import Path
from unittest import mock

import breaking
import pins
import prove
import smoke
import units
import wp

PURE = r"terminates \true; assigns \nothing;"
SOUND = rf"/*@ {PURE} ensures \result == x; */ int same(int x) {{ return x; }}"
ABSURD = rf"/*@ {PURE} ensures \result == 1; */ int one(void)"
CHANGED = "differs from its pin"

# A checker in small: its contract rests on two definitions, a macro, a constant and a structure.
CHECKER = rf"""#define LIMIT 10
enum {{ ACCEPTED = 0 }};
typedef struct {{ int m; }} graph;
/*@ logic integer limit = LIMIT;
    predicate small(integer m) = m <= limit;
    predicate valid(graph g) = small(g.m); */
/*@ {PURE} ensures \result == ACCEPTED <==> valid(g); */
int check(graph g) {{ return g.m <= LIMIT ? ACCEPTED : 7; }}"""


def run(main: Callable[[], int], files: dict[str, str], folder: Path) -> tuple[int, str]:
    """Runs a program on files named like toy_c for toy.c."""
    with tempfile.TemporaryDirectory() as root:
        for name, text in files.items():
            Path(root, name.replace("_", ".")).write_text(text + "\n")
        command = ["", "--root", root, "--pins", str(folder)]
        output = io.StringIO()
        with mock.patch.object(sys, "argv", command), contextlib.redirect_stdout(output):
            return main(), output.getvalue()


def gate(pinned: dict[str, str] | None = None, /, **files: str) -> tuple[int, str]:
    """Runs the gate, with the pins renewed for `pinned`, or else for the files themselves."""
    with tempfile.TemporaryDirectory() as folder:
        run(pins.main, pinned or files, Path(folder))
        return run(prove.main, files, Path(folder))


class Gate(unittest.TestCase):
    def refuses(self, reason: str, pinned: dict[str, str] | None = None, /, **files: str) -> None:
        status, output = gate(pinned, **files)
        self.assertEqual(status, 1, output)
        self.assertIn(reason, output)

    def test_sound_files_pass(self) -> None:
        user = rf'#include "a.h"{chr(10)}/*@ {PURE} ensures \result == 1; */ int f(void)'
        status, output = gate(
            a_h=ABSURD + ";",
            a_c='#include "a.h"\nint one(void) { return 1; }',
            b_c=user + "{ int x = one(); return x; }",
        )
        self.assertEqual(status, 0, output)
        self.assertIn("All 2 functions", output)

    def test_a_property_that_the_report_wraps_passes(self) -> None:
        terms = " + ".join(["d"] * 60)
        claim = rf"\forall integer y; \let d = x + y; {terms} == 60 * (\result + y)"
        status, output = gate(toy_c=SOUND.replace(r"\result == x", claim))
        self.assertEqual(status, 0, output)

    def test_a_header_passes_whatever_is_included_before_it(self) -> None:
        function = ABSURD + "{ pair p = {1}; return p.x; }"
        status, output = gate(
            a_h="typedef struct { int x; } pair;\n" + function,
            b_h='typedef struct { int y; } other;\n#include "a.h"\n'
            + SOUND.replace("int x", "other o, int x"),
        )
        self.assertEqual(status, 0, output)

    def test_the_second_pass_takes_what_the_first_leaves(self) -> None:
        true = r"//@ lemma square: \forall integer x; x * x >= x;"
        with mock.patch.object(wp, "QUICK", "printf unknown%%.0s%%.0s %t %f"):
            self.assertEqual(gate(toy_h=true)[0], 0)

    def test_false_contract(self) -> None:
        self.refuses("unproved: one_ensures", toy_c=ABSURD + "{ return 2; }")

    def test_false_lemma_in_a_header_that_nothing_includes(self) -> None:
        self.refuses("unproved: lemma_wrong", toy_h="//@ lemma wrong: 1 == 2;")

    def test_false_lemma_however_it_is_written(self) -> None:
        for lemma in (
            "/*@ lemma wrong // a remark\n : 1 == 2; */",
            "#define STATE lemma\n//@ STATE wrong: 1 == 2;",
            "//@ check lemma wrong{L}: 1 == 2;",
        ):
            self.refuses("lemma_wrong", toy_h=lemma)

    def test_lemma_that_means_something_else_where_it_is_included(self) -> None:
        self.refuses(
            "no file proves this statement of two",
            a_h=r"//@ lemma two: \forall integer x; x * x >= x;",
            b_h='#define integer real\n#include "a.h"',
        )

    def test_run_time_errors(self) -> None:
        head = rf"/*@ requires \valid_read(a); {PURE} ensures \true; */ int f(int *a, unsigned x)"
        self.refuses("rte_initialization", toy_c=head + "{ return *a; }")
        self.refuses("rte_initialization", toy_c=head + "{ int y; if (x) y = 1; return y; }")
        self.refuses("rte_unsigned_overflow", toy_c=head + "{ return x + 1 > 0; }")

    def test_uninitialised_structure(self) -> None:
        head = rf"struct s {{ int x; }}; /*@ {PURE} ensures \true; */ int f(struct s *p)"
        self.refuses("without an initialiser", toy_c=head + "{ struct s a, b = a; return b.x; }")
        self.refuses("whole structure", toy_c=head + "{ struct s b = *p; return b.x; }")

    def test_endless_loop_or_recursion(self) -> None:
        self.refuses("FAILED", toy_c=ABSURD + r"{ /*@ loop assigns \nothing; */ for (;;) {} }")
        self.refuses("FAILED", toy_c=ABSURD + "{ return one(); }")

    def test_ill_founded_definitions(self) -> None:
        definitions = {
            "a": "logic integer a(integer x) = a(x) + 1;",
            "b": "logic integer b(integer x) = x <= 0 ? 0 : b(x + 1) + 1;",
            "c": "logic integer c(integer x) = x <= 0 ? c(x - 1) + 1 : 0;",
            "d": "logic integer d(integer x, integer y) = x <= 0 ? 0 : d(y, x - 1) + 1;",
            "e": r"logic integer e(integer x) = x <= 0 ? 0 : \let x = x + 1; e(x - 1) + 1;",
            "p": "predicate p(integer x) = !p(x);",
        }
        status, output = gate(toy_h="/*@ " + "\n".join(definitions.values()) + " */")
        self.assertEqual(status, 1, output)
        for name in definitions:
            self.assertIn(f" {name} is not defined by a well-founded recursion", output)

    def test_assumptions(self) -> None:
        self.refuses("an assumption", toy_h=r"/*@ axiomatic A { axiom no: \false; } */")
        self.refuses("an assumption", toy_h=r"/*@ admit lemma no: \false; */")
        self.refuses("admits a step", toy_c=ABSURD + r"{ /*@ admit \false; */ return 2; }")
        self.refuses("admits a clause", toy_c=SOUND.replace("ensures", "admit ensures"))
        self.refuses("no file proves this contract of one", toy_h=ABSURD + ";")

    def test_contract_that_differs_from_the_one_proved(self) -> None:
        proved = ABSURD.replace("== 1", "== 2") + "{ return 2; }"
        self.refuses("no file proves this contract of one", a_c=proved, b_h=ABSURD + ";")

    def test_contract_whose_definitions_differ_from_those_proved(self) -> None:
        contract = rf"/*@ {PURE} ensures good(\result); */ int f(void)"
        self.refuses(
            "no file proves this contract of f",
            a_c=f"//@ predicate good(integer x) = x == 1;\n{contract} {{ return 1; }}",
            b_h=f"//@ predicate good(integer x) = x == 2;\n{contract};",
        )

    def test_circular_reliance(self) -> None:
        both = ABSURD + ";" + ABSURD.replace("one", "other") + ";"
        self.refuses(
            "rely on each other",
            both_h=both,
            a_c='#include "both.h"\nint one(void) { return other(); }',
            b_c='#include "both.h"\nint other(void) { return one(); }',
        )

    def test_function_without_a_contract(self) -> None:
        self.refuses("f has no contract", toy_c="int f(void) { return 0; }")
        self.refuses("f has no contract", toy_h="static inline int f(void) { return 0; }")
        self.refuses("with terminates", toy_c=SOUND.replace(r"terminates \true;", ""))

    def test_conditional_compilation_however_it_is_written(self) -> None:
        for condition in (
            "#ifdef __FRAMAC__",
            "/* a remark */ #ifdef __FRAMAC__",
            "/* a long\n remark */ #ifndef NDEBUG",
            "#/* a remark */if 1",
            "#\\\nif 1",
            "%:if 1",
        ):
            self.refuses("may stand here", toy_c=f"{condition}\n{SOUND}\n#endif")
        self.refuses("trigraph", toy_c=f"// a remark ??/\n{SOUND}")

    def test_include_guard_hides_nothing(self) -> None:
        guard = "#ifndef BERGE_CHECK_TOY_H\n#define BERGE_CHECK_TOY_H\n"
        self.assertEqual(gate(toy_h=f"{guard}{SOUND}\n#endif")[0], 0)
        self.refuses("may stand here", toy_h=f"{guard}{SOUND}\n#else\nint x;\n#endif")

    def test_other_ways_to_tell_the_prover_from_the_compiler(self) -> None:
        pasted = "#define JOIN(a, b) a##b\n" + SOUND
        self.refuses("may stand here", toy_c=pasted)
        self.refuses("may stand here", toy_c=f'#line 1 "other.c"\n{SOUND}')
        self.refuses("may stand here", toy_c=f"#pragma pack(1)\n{SOUND}")
        self.refuses("includes <string.h>", toy_c=f"#include <string.h>\n{SOUND}")
        names = ("__FRAMAC__", "__OPTIMIZE__", "INT_FAST32_MAX", "sizeof(int_fast32_t)")
        for name in (*names, "UINT32_C(1)", "sizeof(long double)"):
            text = "#include <stdint.h>\n" + SOUND.replace("return x", f"return x + 0 * {name}")
            self.refuses("may differ on", toy_c=text)

    def test_layout_and_code_are_not_pinned(self) -> None:
        same = CHECKER.replace("; */", ";  // a remark\n */").replace("? ACCEPTED : 7", "? 0 : 8")
        status, output = gate({"toy_c": CHECKER}, toy_c=same)
        self.assertEqual(status, 0, output)

    def test_narrowed_precondition(self) -> None:
        narrowed = CHECKER.replace("/*@ terminates", "/*@ requires g.m <= 1000000; terminates")
        narrowed = narrowed.replace("g.m <= LIMIT", "g.m > 1000000 || g.m <= LIMIT")
        self.assertEqual(gate(toy_c=narrowed)[0], 0)  # true, but another theorem
        self.refuses(CHANGED, {"toy_c": CHECKER}, toy_c=narrowed)

    def test_any_change_to_what_a_theorem_rests_on(self) -> None:
        for old, new in (
            ("<==>", "==>"),
            ("small(g.m)", r"\true"),
            ("m <= limit", "m < limit"),
            ("LIMIT 10", "LIMIT 11"),
            ("ACCEPTED = 0", "ACCEPTED = 1"),
            ("int m;", "short m;"),
            ("int check", "static inline int check"),
        ):
            self.refuses(CHANGED, {"toy_c": CHECKER}, toy_c=CHECKER.replace(old, new))

    def test_theorem_that_is_new_or_gone(self) -> None:
        self.refuses(CHANGED, {"toy_c": SOUND}, toy_c=SOUND + "\n" + CHECKER)
        self.refuses(CHANGED, {"toy_c": SOUND + "\n" + CHECKER}, toy_c=SOUND)
        self.refuses("a file that is gone", {"a_c": SOUND, "b_c": CHECKER}, a_c=SOUND)

    def test_contradictory_precondition_fails_even_when_pinned(self) -> None:
        for absurdity in ("x > 0 && x < 0", "x * x < 0", r"\valid((int *)\null)"):
            hollow = SOUND.replace("/*@", f"/*@ requires {absurdity};").replace("n x", "n 0")
            self.refuses("contradictory: same", toy_c=hollow)
        behaviour = r"behavior b: assumes x > 0 && x < 0; ensures \false; */"
        self.refuses("contradictory: same", toy_c=SOUND.replace("*/", behaviour))
        ghost = rf"/*@ ghost /@ requires x < x; {PURE} ensures \false; @/ void f(int x) {{}} */"
        self.refuses("contradictory: f", toy_h=ghost)

    def test_warning(self) -> None:
        cast = rf"/*@ {PURE} ensures \true; */ char *f(int *a) {{ return (char *)a; }}"
        self.refuses(
            "Warning", toy_c=cast.replace(r"ensures \true", r"ensures \result == (char *)a")
        )

    def test_a_changed_header_is_proved_again(self) -> None:
        user = f'#include "a.h"\n{ABSURD} {{ return VALUE; }}'
        self.assertEqual(gate(a_h="#define VALUE 1", b_c=user)[0], 0)
        self.refuses("unproved: one_ensures", a_h="#define VALUE 2", b_c=user)

    def test_smoke_finds_a_contradiction_after_a_call(self) -> None:
        with tempfile.TemporaryDirectory() as folder:
            toy = Path(folder).resolve() / "toy.c"
            callee = rf"/*@ {PURE} ensures \result < \result; */ int f(void);"
            toy.write_text(f"{callee}\n{ABSURD} {{ f(); return 2; }}\n")
            unit = units.parse(toy.parent, toy)
            self.assertIn("dead_code", "".join(smoke.faults(unit, unit.own(), smoke.THROUGHOUT)))

    def test_the_audit_breaks_a_goal_of_a_mutant_only(self) -> None:
        with tempfile.TemporaryDirectory() as folder:
            toy = Path(folder) / "toy.c"
            for test, broken in (("g.m <= LIMIT", ""), ("g.m < LIMIT", "typed_check_ensures")):
                toy.write_text(CHECKER.replace("g.m <= LIMIT", test) + "\n")
                goal = breaking.first_broken_goal(
                    toy, "check", breaking.Change(), lambda _: ("cvc4",)
                )
                self.assertEqual(goal, broken)


if __name__ == "__main__":
    unittest.main()
