"""Between Python's numbers and the library's exact decimals."""

import decimal
import enum
import math
import numbers
import sys
from collections.abc import Callable, Iterable
from decimal import Decimal
from fractions import Fraction
from typing import Any

from . import _core
from ._types import NONE, Number

# The BERGE_NUMBERS_ flags.
EXACT, CAPACITIES, OF_NODES, WIDE = 1, 2, 4, 8
INFINITY = 2**63 - 1

# Answers take the last of these types that their input holds.
_KINDS: list[type] = [int, float, Decimal, Fraction]

# More digits than the library keeps of any number.
_ALL_DIGITS = decimal.Context(prec=4000, rounding=decimal.ROUND_05UP)
# For a fraction that has no end as a decimal. The rounding never turns that into a short one.
_SOME_DIGITS = decimal.Context(prec=60, rounding=decimal.ROUND_05UP)


class _Mark(enum.Enum):
    ABSENT = ""  # a masked number, where NumPy may not be at hand


def widest(kinds: Iterable[type]) -> type:
    return max(kinds, key=_KINDS.index, default=int)


def _is_endless(value: numbers.Rational) -> bool:
    denominator = int(value.denominator)
    return pow(10, denominator.bit_length(), denominator) != 0


def spell(value: Any) -> tuple[int | float | str, type]:
    """A number in a form that the library reads, and its kind. TypeError if it is none. An absent
    number is the empty text."""
    if isinstance(value, Decimal):
        return str(value), Decimal if value.is_finite() else int
    if isinstance(value, numbers.Integral):
        whole = int(value)
        return whole if abs(whole) < INFINITY else str(Decimal(whole)), int
    if isinstance(value, numbers.Rational):
        digits = _SOME_DIGITS if _is_endless(value) else _ALL_DIGITS
        return str(digits.divide(int(value.numerator), int(value.denominator))), Fraction
    np = sys.modules.get("numpy")
    if np and isinstance(value, np.floating) and value.itemsize != 8 and np.isfinite(value):
        shortest = np.format_float_scientific(value, unique=True)  # in its own width
        return (shortest, Decimal) if value.itemsize > 8 else (float(shortest), int)
    if isinstance(value, numbers.Real):
        return float(value), int  # the extension notes finite floats itself
    if np and isinstance(value, np.bool_):
        return int(value), int
    if value is _Mark.ABSENT or (np and value is np.ma.masked):
        return "", int
    raise TypeError(f"{value!r:.60} is not a number")


class Numbers:
    """A set of numbers in the library's form."""

    def __init__(self, facts: "_core.NumberFacts", kind: type, flags: int = 0) -> None:
        self.native, self.exact, self.exponent, self.least, self.infinities = facts
        self.kind = kind
        self.flags = flags
        # How far the library's numbers are from fractions that have no end as decimals, in all.
        self.inaccuracy: Fraction | int = 0

    def values(self, absent: Any = _Mark.ABSENT) -> list[Any]:
        """Numbers that make this same set."""
        others = {"": absent, "inf": math.inf, "-inf": -math.inf}
        return [
            others[text] if text in others else number_of_text(text, int)
            for text in _core.texts(self.native)
        ]

    def __reduce__(self) -> tuple[Any, ...]:
        state = {"kind": self.kind, "inaccuracy": self.inaccuracy}
        return numbers_of, (self.values(), self.flags), state

    def infinite(self) -> list[int]:
        """The positions of the infinities."""
        units = memoryview(_core.units(self.native)).cast("q") if self.infinities else ()
        return [i for i, x in enumerate(units) if abs(x) == INFINITY]


def numbers_of(values: Any, flags: int) -> Numbers:
    """The set of an array or iterable. A Fault has the position of the number at fault."""
    if getattr(values, "ndim", 1) != 1:
        raise _core.Fault(2, "the numbers must have one dimension", NONE, NONE, 0)
    if hasattr(values, "dtype") and hasattr(values, "__array__"):
        return _numbers_of_array(values, flags | WIDE)
    return _numbers_of_list(values if type(values) is list else list(values), flags | WIDE)


def _numbers_of_list(values: list[Any], flags: int) -> Numbers:
    kinds: set[type] = set()
    errors: list[Fraction] = []

    def spell_at(value: Any, i: int) -> int | float | str:
        try:
            plain, kind = spell(value)
        except TypeError as error:
            place = (i, NONE) if flags & OF_NODES else (NONE, i)
            raise _core.Fault(2, str(error), *place, 0) from None
        kinds.add(kind)
        if kind is Fraction and _is_endless(value):
            errors.append(abs(Fraction(Decimal(plain))) / 10 ** (_SOME_DIGITS.prec - 1))
        return plain

    facts, has_floats = _core.numbers_of_list(values, flags, spell_at)
    result = Numbers(facts, widest([*kinds, float if has_floats else int]), flags)
    result.inaccuracy = sum(errors)
    return result


def _numbers_of_array(values: Any, flags: int) -> Numbers:
    import numpy as np

    is_masked = type(values) is not np.ndarray and np.ma.is_masked(values)
    mask = (np.ma.getmaskarray(values).tobytes(),) if is_masked else ()
    array = np.asarray(values)
    kind, width = array.dtype.kind, array.dtype.itemsize
    if kind == "f":
        letter = "d" if width == 8 else "f" if width == 4 and not mask else ""
    else:
        may_be_huge = kind == "u" or (kind == "i" and flags & CAPACITIES)
        fits = kind in "biu" and not (may_be_huge and int(array.max(initial=0)) >= INFINITY)
        letter = "q" if fits else ""
    if not letter:
        return _numbers_of_list(list(values if mask else array), flags)
    if array.dtype != letter or not array.flags.carray:
        array = np.require(array, letter, ["C", "A"])
    facts = _core.numbers_of_array(array, letter, flags, *mask)
    return Numbers(facts, float if kind == "f" else int, flags)


def _quotient(over: int, under: int) -> float:
    try:
        return over / under
    except OverflowError:
        return math.inf if over > 0 else -math.inf


def converter(kind: type, exponent: int, divisor: int = 1) -> Callable[[int], Number]:
    """The function from units of 10^exponent / divisor to a number of that kind. For the kind int
    it is exact, and gives a Decimal where no int will do."""
    over, under = 10 ** max(exponent, 0), divisor * 10 ** max(-exponent, 0)
    if kind is float:
        return lambda units: _quotient(units * over, under)
    if kind is Fraction:
        return lambda units: Fraction(units * over, under)
    if kind is Decimal:
        return lambda units: _ALL_DIGITS.divide(units * over, under)
    if over == under:
        return int
    return lambda units: (
        _ALL_DIGITS.divide(units * over, under) if units * over % under else units * over // under
    )


def units_of_texts(texts: list[str]) -> tuple[list[int], int]:
    """Whole units for exact decimals, and the exponent of the unit. It is finer than they need, so
    that none but "inf" comes out as INFINITY."""
    decimals = list(map(Decimal, texts))
    exponents = (x.as_tuple().exponent for x in decimals)
    exponent = min((e for e in exponents if isinstance(e, int)), default=0) - 1
    units = [int(_ALL_DIGITS.scaleb(x, -exponent)) if x.is_finite() else INFINITY for x in decimals]
    return units, exponent


def number_of_text(text: str, kind: type) -> Number:
    if kind is float:
        return float(text)
    exact = Decimal(text)
    if kind is int:
        return int(exact) if exact == int(exact) else exact
    number: Number = kind(exact)
    return number
