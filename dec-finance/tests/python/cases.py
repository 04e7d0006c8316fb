"""Prints seeded calls of dec-finance, each with the result that Python gives.

A line is `precision mode function arguments... => result`. Rational results come from `fractions`, by
stepping through the periods. The others come from `decimal` at 320 digits, cut to 250 so that an exact
result is exact. The first argument is the number of rounds.
"""

import random
import sys
from collections.abc import Callable, Iterator
from decimal import Context, Decimal, setcontext
from fractions import Fraction

MODES = {
    "HalfEven": "ROUND_HALF_EVEN", "HalfUp": "ROUND_HALF_UP", "HalfDown": "ROUND_HALF_DOWN",
    "Up": "ROUND_UP", "Down": "ROUND_DOWN", "Ceiling": "ROUND_CEILING", "Floor": "ROUND_FLOOR",
    "ZeroFiveUp": "ROUND_05UP",
}
# The digits and places of an amount, by the precision of a rate.
AMOUNTS = {3: (18, 2), 16: (18, 2), 34: (38, 18), 76: (76, 30)}
TYPES = [(digits, mode) for digits in (3, 16) for mode in MODES] + [(34, "Floor"), (76, "Up")] * 3

Terms = list[tuple[int, Decimal]]
setcontext(Context(prec=320, Emin=-10**9, Emax=10**9))
rng = random.Random(1)


class Refused(Exception):
    """The call must fail with this kind of error."""


def decimal(value: Fraction) -> Decimal:
    return Decimal(value.numerator) / value.denominator


def settled(value: Decimal) -> Fraction:
    return Fraction(Context(prec=250, Emin=-10**9, Emax=10**9).plus(value))


def rate_of(growth: Decimal) -> Fraction:
    rate = max(settled(growth), Fraction(1, 10**100)) - 1
    return rate if abs(rate) > 1e-200 else Fraction(0)


def balances(rate: Fraction, periods: int, payment: Fraction, present: Fraction, due: str) -> list[Fraction]:
    result = [present]
    for _ in range(periods):
        result.append((result[-1] + payment) * (1 + rate) if due == "Start" else result[-1] * (1 + rate) + payment)
    return result


def solve(linear: Callable[[Fraction], Fraction]) -> Fraction:
    at_zero = linear(Fraction(0))
    return at_zero / (at_zero - linear(Fraction(1)))


def pmt(rate: Fraction, periods: int, present: Fraction, future: Fraction, due: str) -> Fraction:
    return solve(lambda payment: balances(rate, periods, payment, present, due)[-1] + future)


def ipmt(rate: Fraction, period: int, periods: int, present: Fraction, future: Fraction, due: str) -> Fraction:
    payment = pmt(rate, periods, present, future, due)
    owed = balances(rate, period - 1, payment, present, due)
    if due == "End":
        return -owed[-1] * rate
    return -(owed[-2] + payment) * rate if period > 1 else Fraction(0)


def nper(rate: Fraction, payment: Fraction, present: Fraction, future: Fraction, due: str) -> Fraction:
    try:
        if rate == 0:
            return -(present + future) / payment
        level = payment * (1 + rate * (due == "Start")) / rate
        power = (level - future) / (level + present)
    except ZeroDivisionError:
        raise Refused("NeverRepaid") from None
    if power <= 0:
        raise Refused("NeverRepaid")
    return settled(decimal(power).ln() / decimal(1 + rate).ln())


def sign(terms: Terms, x: Decimal) -> int:
    parts = [coefficient * x**exponent for exponent, coefficient in terms]
    total = sum(parts)
    return 0 if abs(total) < max(map(abs, parts)).scaleb(-280) else 1 if total > 0 else -1


def crossings(terms: Terms) -> list[Decimal]:
    """Each positive x at which the sum changes sign. By Rolle's theorem, those of its derivative part them."""
    terms = [(exponent - terms[0][0], coefficient) for exponent, coefficient in terms]
    if len({coefficient > 0 for _, coefficient in terms}) < 2:
        return []
    slope = [(exponent - 1, exponent * coefficient) for exponent, coefficient in terms[1:]]
    points = [x for x in (Decimal("1e-200"), *crossings(slope), Decimal("1e200")) if sign(terms, x)]
    roots = []
    for low, high in zip(points, points[1:]):
        below = sign(terms, low)
        if below == sign(terms, high):
            continue
        for _ in range(60):
            x = Context(prec=30).sqrt(low * high)
            low, high = (x, high) if sign(terms, x) == below else (low, x)
        for _ in range(6):
            x -= sum(c * x**e for e, c in terms) / sum(c * x**e for e, c in slope)
        roots.append(x)
    return roots


def growths(flows: list[tuple[int, Fraction]], steps: int) -> list[Decimal]:
    """1 + rate for every rate of return, in rising order."""
    times = sorted({time for time, _ in flows})
    totals = [(time, sum(flow for at, flow in flows if at == time)) for time in times]
    terms = [(time, decimal(total)) for time, total in totals if total]
    if len({coefficient > 0 for _, coefficient in terms}) < 2:
        raise Refused("NoSignChange")
    return sorted(x**-steps for x in crossings(terms))


def nearest(growths: list[Decimal]) -> Fraction:
    if not growths:
        raise Refused("NoRate")
    return rate_of(min(growths, key=lambda growth: (settled(max(growth, 1 / growth)), -growth)))


def mirr(flows: list[Fraction], finance: Fraction, reinvest: Fraction) -> Fraction:
    last = len(flows) - 1
    costs = -sum(flow / (1 + finance) ** time for time, flow in enumerate(flows) if flow < 0)
    gains = sum(flow * (1 + reinvest) ** (last - time) for time, flow in enumerate(flows) if flow > 0)
    if not (costs and gains):
        raise Refused("NoSignChange")
    return rate_of(decimal(gains / costs) ** (Decimal(1) / last))


def xnpv(rate: Fraction, flows: list[tuple[int, Fraction]]) -> Fraction:
    first = min(day for day, _ in flows)
    value = sum(decimal(flow) / decimal(1 + rate) ** (Decimal(day - first) / 365) for day, flow in flows)
    return settled(value) if abs(value) > 1e-240 else Fraction(0)


class Round:
    """One call of each function, for one pair of types. Half of the rounds take plain numbers, which often tie."""

    def __init__(self) -> None:
        self.digits, self.mode = rng.choice(TYPES)
        self.amount_digits, self.places = AMOUNTS[self.digits]
        self.plain = rng.random() < 0.5

    def amount(self) -> Fraction:
        if rng.random() < 0.1:
            return Fraction(0)
        if self.plain:
            return Fraction(rng.choice([1, 2, 4, 5, 10, 11, 25, 100, 110, 121, 125]) * rng.choice([-1, 1]), rng.choice([1, 1, 100]))
        limit = 10 ** (self.amount_digits - rng.choice([1, 6, 10, 10]))
        return Fraction(rng.randrange(-limit, limit), 10**self.places)

    def rate(self) -> Fraction:
        if self.plain:
            return Fraction(rng.choice(["0", "0.1", "0.21", "0.25", "0.5", "1", "3", "31", "-0.2", "-0.5", "1/3"]))
        digits = rng.choice([2, 4, 15, 32])
        rate = Fraction(rng.randrange(1 - 10**digits, 10**digits), 10**digits)
        return rate / rng.choice([1, 12, 12, 365, 1000, 10**12, 10**40])

    def to_amount(self, value: Fraction) -> Fraction:
        # Rounding by 05UP keeps what a later, shorter rounding needs.
        long = Context(prec=200, rounding="ROUND_05UP").divide(value.numerator, value.denominator)
        units = long.scaleb(self.places, Context(prec=200)).to_integral_value(MODES[self.mode])
        if abs(units) >= 10**self.amount_digits:
            raise Refused("Overflow")
        return Fraction(units) / 10**self.places

    def to_rate(self, value: Fraction) -> Decimal:
        if value >= 10**6145:
            raise Refused("Overflow")
        return Context(prec=self.digits, rounding=MODES[self.mode]).divide(value.numerator, value.denominator)

    def schedule(self, balance: Fraction, yearly: Fraction, per_year: int, count: int) -> Iterator[Fraction]:
        if balance <= 0:
            raise Refused("InvalidPrincipal")
        level = self.to_amount(-pmt(yearly / per_year, count, balance, Fraction(0), "End"))
        for row in range(1, count + 1):
            interest = self.to_amount(balance * yearly / per_year)
            if row == 1 < count and level <= interest:
                raise Refused("NeverRepaid")
            payment = self.to_amount(balance + interest if row == count else min(level, balance + interest))
            balance -= payment - interest
            yield from (payment, interest, payment - interest, balance)

    def show(self, function: str, arguments: list[object], results: Callable[[], list[Fraction]], are_rates: bool = False) -> None:
        try:
            expected = " ".join(str(self.to_rate(x) if are_rates else decimal(self.to_amount(x))) for x in results())
        except Refused as refusal:
            expected = str(refusal)
        print(self.digits, self.mode, function, *map(written, arguments), "=>", expected)

    def annuity(self) -> None:
        r, n, due = self.rate(), rng.randint(1, 4 if self.plain else 60), rng.choice(["End", "Start"])
        a, b, c, k = self.amount(), self.amount(), self.amount(), rng.randint(1, n)
        rate = as_rate(r)
        self.show("pmt", [rate, n, a, b, due], lambda: [pmt(r, n, a, b, due)])
        self.show("pv", [rate, n, a, b, due], lambda: [solve(lambda x: balances(r, n, a, x, due)[-1] + b)])
        self.show("fv", [rate, n, a, b, due], lambda: [-balances(r, n, a, b, due)[-1]])
        self.show("ipmt", [rate, k, n, a, b, due], lambda: [ipmt(r, k, n, a, b, due)])
        self.show("ppmt", [rate, k, n, a, b, due], lambda: [pmt(r, n, a, b, due) - ipmt(r, k, n, a, b, due)])
        self.show("nper", [rate, a, b, c, due], lambda: [nper(r, a, b, c, due)], True)
        flows = [(0, b), (n, c)] + [(time + (due == "End"), a) for time in range(n)]
        if n <= 12:
            self.show("rate", [n, a, b, c, due], lambda: [nearest(growths(flows, 1))], True)
        per_year = rng.choice([1, 2, 5, 12, 365])
        self.show("loan", [abs(a), rate, per_year, n], lambda: list(self.schedule(abs(a), r, per_year, n)))
        self.show("effect", [rate, per_year], lambda: [(1 + r / per_year) ** per_year - 1], True)
        self.show("nominal", [rate, per_year], lambda: [per_year * rate_of(decimal(1 + r) ** (Decimal(1) / per_year))], True)

    def series(self) -> None:
        flows = [self.amount() for _ in range(rng.randint(2, 4 if self.plain else 9))]
        r, other = self.rate(), self.rate()
        self.show("npv", [as_rate(r), flows], lambda: [sum(flow / (1 + r) ** time for time, flow in enumerate(flows, 1))])
        self.show("mirr", [flows, as_rate(r), as_rate(other)], lambda: [mirr(flows, r, other)], True)
        periodic = list(enumerate(flows))
        self.show("irr", [flows], lambda: [nearest(growths(periodic, 1))], True)
        self.show("irr_all", [flows], lambda: list(map(rate_of, growths(periodic, 1))), True)
        stride, span = (rng.choice([73, 365]), 4) if self.plain else (1, rng.choice([10, 400, 20000]))
        dated = [(stride * rng.randrange(span), flow) for flow in flows]
        self.show("xnpv", [as_rate(r), dated], lambda: [xnpv(r, dated)])
        self.show("xirr", [dated], lambda: [nearest(growths(dated, 365))], True)
        self.show("xirr_all", [dated], lambda: list(map(rate_of, growths(dated, 365))), True)


def as_rate(rate: Fraction) -> str:
    return f"{rate.numerator}/{rate.denominator}"


def written(value: object) -> str:
    if isinstance(value, list):
        return ";".join(map(written, value))
    if isinstance(value, tuple):
        return ":".join(map(written, value))
    return str(decimal(value) if isinstance(value, Fraction) else value)


for _ in range(int(sys.argv[1])):
    one_round = Round()
    one_round.annuity()
    one_round.series()
