#!/usr/bin/env python3
"""A toy that is wrong under one data model fails for that one alone."""

import contextlib
import dataclasses
import io
import re
import sys
import tempfile
import unittest
from pathlib import Path
from unittest import mock

import data_models

HEAD = "#include <stddef.h>\n#include <stdint.h>\n" + r"/*@ terminates \true; assigns \nothing; "


def run(toy: str) -> tuple[int, str]:
    """The models are compared with the compilers in tests of their own."""
    output = io.StringIO()
    with (
        tempfile.TemporaryDirectory() as root,
        mock.patch.object(sys, "argv", ["", "--root", root]),
        mock.patch.object(data_models, "disagreements", return_value=[]),
        contextlib.redirect_stdout(output),
    ):
        Path(root, "toy.c").write_text(HEAD + toy + "\n")
        return data_models.main(), output.getvalue()


class DataModels(unittest.TestCase):
    def fails_for(self, models: list[str], toy: str) -> None:
        status, output = run(toy)
        self.assertEqual(re.findall(r"FAILED  (.*): toy.c\n  unproved", output), models, output)
        self.assertEqual(output.count("proved  "), len(data_models.MODELS) - len(models), output)
        self.assertEqual(status, 1)

    def test_types_of_exact_width_share_one_proof(self) -> None:
        toy = r"ensures \result == UINT64_MAX - x; */ uint64_t f(uint32_t x)"
        status, output = run(toy + "{ return UINT64_MAX - x; }")
        self.assertEqual(status, 0, output)
        self.assertEqual(output.count("the same program"), len(data_models.MODELS), output)

    def test_narrow_size(self) -> None:
        toy = r"ensures \result == 8 * n; */ size_t f(uint32_t n) { return (size_t)n * 8; }"
        self.fails_for(["ILP32"], toy)

    def test_unsigned_char(self) -> None:
        toy = r"ensures \result < 128; */ int f(char c) { return c; }"
        self.fails_for(["LP64, unsigned char"], toy)

    def test_long_that_is_narrower_than_a_pointer(self) -> None:
        toy = r"ensures \result == 1; */ int f(void) { return sizeof(long) == sizeof(int *); }"
        self.fails_for(["LLP64"], toy)

    def test_constant_whose_type_differs(self) -> None:
        toy = r"ensures \result == n + 1; */ uint64_t f(uint32_t n) { return n + 1UL; }"
        self.fails_for(["LLP64", "ILP32"], toy)

    def test_difference_in_the_contract_alone(self) -> None:
        toy = r"ensures \result == (size_t)x; */ uint64_t f(uint64_t x) { return x; }"
        self.fails_for(["ILP32"], toy)

    def test_wrong_description_is_noticed(self) -> None:
        for model, other in zip(data_models.MODELS, data_models.MODELS[1:], strict=False):
            prover = dataclasses.replace(other, machdep=model.machdep, headers=model.headers)
            faults = data_models.disagreements(prover)
            self.assertEqual([fault.split()[0] for fault in faults], ["frama-c"])
            compiler = dataclasses.replace(model, compilers=other.compilers)
            faults = data_models.disagreements(compiler)
            self.assertEqual([fault.split()[0] for fault in faults], list(other.compilers))


if __name__ == "__main__":
    unittest.main()
