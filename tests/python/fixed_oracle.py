"""Answers the cases of tests/fixed/differential.rs in exact rational arithmetic.

Each line is `operation precision scale mode operand...`. Each answer is a number with exactly
`scale` places or the name of an error, followed by ` tie` if a tie was rounded.
"""

import math
import sys
from collections.abc import Callable
from fractions import Fraction

HALF: Fraction = Fraction(1, 2)


class Refused(Exception):
    """The operation is an error, of the kind that the message names."""


class Case:
    def __init__(self, precision: int, scale: int, mode: str) -> None:
        self.precision: int = precision
        self.scale: int = scale
        self.mode: str = mode
        self.tie: bool = False

    def integer(self, value: Fraction, mode: str | None = None) -> int:
        """Rounds to an integer."""
        kept, rest = divmod(abs(value), 1)
        self.tie |= rest == HALF
        away: bool = rest > 0 and {
            "HalfEven": rest > HALF or (rest == HALF and kept % 2 == 1),
            "HalfUp": rest >= HALF,
            "HalfDown": rest > HALF,
            "Up": True,
            "Down": False,
            "Ceiling": value > 0,
            "Floor": value < 0,
            "ZeroFiveUp": kept % 5 == 0,
        }[mode or self.mode]
        return (kept + away) * (-1 if value < 0 else 1)

    def multiple(self, value: Fraction, step: Fraction) -> Fraction:
        if step <= 0:
            raise Refused("InvalidOperation")
        return self.integer(value / step) * step

    def rounded(self, value: Fraction) -> Fraction:
        return self.multiple(value, Fraction(1, 10**self.scale))

    def text(self, value: Fraction) -> str:
        units: Fraction = value * 10**self.scale
        if abs(units) >= 10**self.precision:
            raise Refused("Overflow")
        if units.denominator != 1:
            raise Refused("Inexact")
        digits: str = str(abs(units.numerator)).rjust(self.scale + 1, "0")
        point: int = len(digits) - self.scale
        return "-" * (value < 0) + digits[:point] + "." * (self.scale > 0) + digits[point:]

    def shares(self, whole: Fraction, weights: list[Fraction]) -> str:
        """The largest remainder method; the earlier share wins a tie."""
        if min(weights) < 0 < max(weights) or (whole and not any(weights)):
            raise Refused("InvalidShares")
        if not whole:
            return ",".join(self.text(whole) for _ in weights)
        unit: Fraction = Fraction(-1 if whole < 0 else 1, 10**self.scale)
        exact: list[Fraction] = [whole / unit * weight / sum(weights) for weight in weights]
        parts: list[int] = [math.floor(share) for share in exact]
        neediest: list[int] = sorted(range(len(parts)), key=lambda at: parts[at] - exact[at])
        for at in neediest[: int(whole / unit) - sum(parts)]:
            parts[at] += 1
        return ",".join(self.text(part * unit) for part in parts)


def euclid(a: Fraction, b: Fraction) -> Fraction:
    return a % abs(b)


OPERATIONS: dict[str, Callable[..., Fraction]] = {
    "add": lambda case, a, b: a + b,
    "sub": lambda case, a, b: a - b,
    "mul": lambda case, a, b: a * b,
    "rem": lambda case, a, b: a - math.trunc(a / b) * b,
    "rem_euclid": lambda case, a, b: euclid(a, b),
    "div_euclid": lambda case, a, b: (a - euclid(a, b)) / b,
    "neg": lambda case, a: -a,
    "abs": lambda case, a: abs(a),
    "max": lambda case, a, b: max(a, b),
    "min": lambda case, a, b: min(a, b),
    "sum": lambda case, *terms: sum(terms, Fraction(0)),
    "exact": lambda case, a: a,
    "round": lambda case, a: case.rounded(a),
    "a*b": lambda case, a, b: case.rounded(a * b),
    "a/b": lambda case, a, b: case.rounded(a / b),
    "a*b/c": lambda case, a, b, c: case.rounded(a * b / c),
    "a*b*c/d/e": lambda case, a, b, c, d, e: case.rounded(a * b * c / d / e),
    "a/(b/c)": lambda case, a, b, c: case.rounded(a / (b / c)),
    "round_dp": lambda case, a, places: case.multiple(a, Fraction(1, 10 ** int(places))),
    "increment": lambda case, a, step: case.multiple(a, step),
    "floor": lambda case, a: Fraction(math.floor(a)),
    "ceil": lambda case, a: Fraction(math.ceil(a)),
    "trunc": lambda case, a: Fraction(math.trunc(a)),
    "fract": lambda case, a: a - math.trunc(a),
}


def answer(line: str) -> str:
    name, precision, scale, mode, *texts = line.split()
    case: Case = Case(int(precision), int(scale), mode)
    operands: list[Fraction] = [Fraction(text) for text in texts]
    try:
        if name == "allocate":
            return case.shares(operands[0], operands[1:])
        if name == "to_f64":
            return repr(float(operands[0]))
        return case.text(OPERATIONS[name](case, *operands)) + " tie" * case.tie
    except ZeroDivisionError:
        return "DivisionByZero"
    except Refused as refusal:
        return str(refusal)


if __name__ == "__main__":
    sys.stdout.write("".join(answer(line) + "\n" for line in sys.stdin.readlines()))
