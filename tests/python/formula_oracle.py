"""Answers the cases of tests/fixed/formula_oracle.rs in exact rational arithmetic.

Each line is `question;formula;precision scale mode;argument;operand...`. The formula names its
operands `a` to `e`. The answers are written as those of fixed_oracle.py.
"""

import decimal
import sys
from fractions import Fraction

from fixed_oracle import Case, Refused

MODES: dict[str, str] = {
    "HalfEven": decimal.ROUND_HALF_EVEN,
    "HalfUp": decimal.ROUND_HALF_UP,
    "HalfDown": decimal.ROUND_HALF_DOWN,
    "Up": decimal.ROUND_UP,
    "Down": decimal.ROUND_DOWN,
    "Ceiling": decimal.ROUND_CEILING,
    "Floor": decimal.ROUND_FLOOR,
    "ZeroFiveUp": decimal.ROUND_05UP,
}


def floating(value: Fraction, case: Case) -> str:
    """The value rounded to significant digits, as a fraction."""
    context = decimal.Context(case.precision, MODES[case.mode], Emin=-6143, Emax=6144)
    try:
        return str(Fraction(context.divide(value.numerator, value.denominator)))
    except decimal.Overflow:
        return "Overflow"


def reply(question: str, value: Fraction, case: Case, argument: Fraction) -> str:
    match question:
        case "round":
            return case.text(case.rounded(value))
        case "round_dp":
            return case.text(case.multiple(value, Fraction(1, 10 ** int(argument))))
        case "increment":
            return case.text(case.multiple(value, argument))
        case "compare":
            return "Equal" if value == argument else "Less" if value < argument else "Greater"
        case "floating":
            return floating(value, case)
        case "ratio":
            return str(value)
    raise ValueError(f"there is no question `{question}`")


def answer(line: str) -> str:
    question, formula, target, argument, operands = line.split(";")
    precision, scale, mode = target.split()
    case: Case = Case(int(precision), int(scale), mode)
    names: dict[str, Fraction] = dict(zip("abcde", map(Fraction, operands.split())))
    try:
        if question == "increment" and Fraction(argument) <= 0:
            return "InvalidOperation"
        return reply(question, eval(formula, names), case, Fraction(argument)) + " tie" * case.tie
    except ZeroDivisionError:
        return "DivisionByZero"
    except Refused as refusal:
        return str(refusal)


if __name__ == "__main__":
    sys.set_int_max_str_digits(0)
    sys.stdout.write("".join(answer(line) + "\n" for line in sys.stdin.readlines()))
