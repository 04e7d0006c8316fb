"""Prints what the official tables in MONEY_DIR say, and conversions in exact rational arithmetic.

`currencies` gives `code number places withdrawn owner_of_number cash_step`, with `-` for none.
`markers` gives the codes that need a marker type.
`conversions` gives `mode amount from base quote rate result`, and `crossings` gives
`mode amount from rate to rate result` for two rates that are both against the euro.
"""

import csv
import json
import os
import random
import re
import sys
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from pathlib import Path
from xml.etree import ElementTree

from fixed_oracle import Case, Refused

FOLDER: Path = Path(os.environ["MONEY_DIR"])
MODES: list[str] = "HalfEven HalfUp HalfDown Up Down Ceiling Floor ZeroFiveUp".split()
CLDR: dict[str, dict[str, str]] = json.loads((FOLDER / "currencyData.json").read_bytes())[
    "supplemental"
]["currencyData"]["fractions"]


@dataclass
class Currency:
    number: int | None
    places: int | None
    withdrawn: str | None


def cldr(code: str) -> dict[str, str]:
    return CLDR.get(code, CLDR["DEFAULT"])


def entries(name: str, tag: str) -> Iterator[dict[str, str]]:
    for entry in ElementTree.parse(FOLDER / f"{name}-2026-01-01.xml").iter(tag):
        if entry.find("Ccy") is not None:
            yield {field.tag: field.text or "" for field in entry}


def read_currencies() -> dict[str, Currency]:
    found: dict[str, Currency] = {}
    for row in entries("list-three", "HstrcCcyNtry"):
        code: str = row["Ccy"]
        dates: list[str] = re.findall(r"\d{4}(?:-\d\d\b)?", row["WthdrwlDt"])
        dates += [found[code].withdrawn or ""] if code in found else []
        number: int | None = int(row["CcyNbr"]) if "CcyNbr" in row else None
        found[code] = Currency(number, int(cldr(code)["_digits"]), max(dates))
    for row in entries("list-one", "CcyNtry"):
        places: int | None = None if row["CcyMnrUnts"] == "N.A." else int(row["CcyMnrUnts"])
        found[row["Ccy"]] = Currency(int(row["CcyNbr"]), places, None)
    return found


CURRENCIES: dict[str, Currency] = read_currencies()


def currencies() -> Iterator[list[object]]:
    for code, own in CURRENCIES.items():
        sharing: list[str] = [other for other in CURRENCIES if CURRENCIES[other].number == own.number]
        owner: str = max(sharing, key=lambda other: CURRENCIES[other].withdrawn or "9999")
        cash: dict[str, str] = cldr(code)
        step: Decimal = Decimal(int(cash.get("_cashRounding", cash["_rounding"])) or 1)
        step = step.scaleb(-int(cash.get("_cashDigits", cash["_digits"])))
        yield [code, own.number, own.places, own.withdrawn, own.number and owner, step]


def euro_rates() -> Iterator[dict[str, str]]:
    """The ECB's rates of two days, and the fixed rates."""
    cubes: Iterator[ElementTree.Element] = ElementTree.parse(FOLDER / "eurofxref-daily.xml").iter()
    yield {cube.attrib["currency"]: cube.attrib["rate"] for cube in cubes if "rate" in cube.attrib}
    with open(FOLDER / "eurofxref.csv") as file:
        day: dict[str, str] = next(csv.DictReader(file, skipinitialspace=True))
        yield {code: rate for code, rate in day.items() if code in CURRENCIES}
    with open(FOLDER / "euro-fixed-rates.csv") as file:
        yield {row["code"]: row["units_per_euro"] for row in csv.DictReader(file)}


def markers() -> Iterator[list[object]]:
    *_, replaced = euro_rates()
    yield from ([code] for code, own in CURRENCIES.items() if code in replaced or not own.withdrawn)


def rounded(value: Fraction, code: str, mode: str) -> str:
    case: Case = Case(38, CURRENCIES[code].places or 0, mode)
    try:
        return case.text(case.rounded(value)) + "/tie" * case.tie
    except Refused as refusal:
        return str(refusal)


def amount(rng: random.Random, code: str, most: int) -> str:
    """Often a multiple of a power of five, since those make ties."""
    units: int = rng.randrange(10 ** rng.choice([1, 3, 6, 9, 12, most]))
    units = rng.choice([units, units % 99 * 5 ** rng.randrange(7) * 10 ** rng.randrange(3)])
    places: int = CURRENCIES[code].places or 0
    return Case(38, places, "Down").text(Fraction(rng.choice([units, units, -units]), 10**places))


def conversions() -> Iterator[list[object]]:
    rng: random.Random = random.Random(1)
    for code, rate in [pair for rates in euro_rates() for pair in rates.items()]:
        for mode in MODES * 12:
            euros, others = amount(rng, "EUR", 38), amount(rng, code, 38)
            product, quotient = Fraction(euros) * Fraction(rate), Fraction(others) / Fraction(rate)
            yield [mode, euros, "EUR", "EUR", code, rate, rounded(product, code, mode)]
            yield [mode, others, code, "EUR", code, rate, rounded(quotient, "EUR", mode)]


def crossings() -> Iterator[list[object]]:
    rng: random.Random = random.Random(2)
    pairs: list[tuple[str, str]] = [("USD", "JPY"), ("JPY", "GBP"), ("DEM", "FRF"), ("ITL", "DEM")]
    for rates in euro_rates():
        for source, target in [pair for pair in pairs if pair[0] in rates]:
            for mode in MODES * 50:
                given: str = amount(rng, source, 15)
                exact: Fraction = Fraction(given) / Fraction(rates[source]) * Fraction(rates[target])
                result: str = rounded(exact, target, mode)
                yield [mode, given, source, rates[source], target, rates[target], result]


if __name__ == "__main__":
    TABLES: list[Callable[[], Iterator[list[object]]]] = [currencies, markers, conversions, crossings]
    for fields in {table.__name__: table for table in TABLES}[sys.argv[1]]():
        print(*("-" if field is None else field for field in fields))
