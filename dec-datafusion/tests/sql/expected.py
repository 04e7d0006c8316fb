"""Writes rows, queries, and the answers that Python's `fractions` gives, into the folder named.

`load.sql` turns `rows.csv` into Parquet files in `t`. Each `NAME.query` has its answer in `NAME.answer`.
"""

import math
import random
import sys
from collections.abc import Callable, Iterable
from fractions import Fraction
from pathlib import Path

Value = Fraction | None
Row = dict[str, Value]

ROWS: int = 1400
FILES: int = 7
# `--table` would widen the narrow decimals.
TABLE: str = "CREATE EXTERNAL TABLE t STORED AS PARQUET LOCATION 't/'"
MODES: list[str] = ["HalfEven", "HalfUp", "HalfDown", "Up", "Down", "Ceiling", "Floor", "ZeroFiveUp"]
# The Arrow type, the scale and the most digits of each column.
COLUMNS: dict[str, tuple[str, int, int]] = {
    "n": ("Int64", 0, 2),
    "a": ("Decimal32(9, 2)", 2, 9),
    "b": ("Decimal64(18, 4)", 4, 12),
    "c": ("Decimal128(38, 18)", 18, 30),
    "d": ("Decimal256(76, 10)", 10, 50),
}


def rounded(value: Fraction, mode: str) -> int:
    toward, away = math.trunc(value), math.ceil(value) if value > 0 else math.floor(value)
    is_tie = abs(value - toward) == Fraction(1, 2)
    return {
        "HalfEven": round(value),
        "HalfUp": away if is_tie else round(value),
        "HalfDown": toward if is_tie else round(value),
        "Up": away,
        "Down": toward,
        "Ceiling": math.ceil(value),
        "Floor": math.floor(value),
        "ZeroFiveUp": away if toward % 5 == 0 else toward,
    }[mode]


def shown(value: Value, places: int, mode: str = "HalfEven") -> str:
    if value is None:
        return ""
    units = rounded(value * 10**places, mode)
    whole, fraction = divmod(abs(units), 10**places)
    return "-" * (units < 0) + str(whole) + (f".{fraction:0{places}}" if places else "")


def make_rows() -> list[Row]:
    rng = random.Random(1)

    def value(scale: int, digits: int) -> Value:
        # Fives before zeros make ties, and no value is zero, so that each can divide.
        units = rng.choice([rng.randrange(1, 10 ** rng.randint(1, digits)), 5 * 10 ** rng.randrange(digits)])
        return None if rng.random() < 0.1 else Fraction(rng.choice([-1, 1]) * units, 10**scale)

    rows: list[Row] = [
        {"id": Fraction(index), "g": Fraction(index % 5)}
        | {name: value(scale, digits) for name, (_, scale, digits) in COLUMNS.items()}
        for index in range(ROWS)
    ]
    # Each of the first two files totals far beyond 128 bits, in each group. Together they cancel.
    for first, sign in [(0, 1), (ROWS // FILES, -1)]:
        for row in rows[first : first + 50]:
            row["c"] = Fraction(sign * (10**38 - 1), 10**18)
    return rows


def product(row: Row, left: str, right: str, power: int = 1) -> Value:
    a, b = row[left], row[right]
    return None if a is None or b is None else a * b**power


def total(values: Iterable[Value], is_mean: bool = False) -> Value:
    terms = [value for value in values if value is not None]
    return sum(terms, Fraction(0)) / (len(terms) if is_mean else 1) if terms else None


def aggregates() -> dict[str, Callable[[list[Row]], str]]:
    calls: dict[str, Callable[[list[Row]], str]] = {}
    for x, (_, scale, _) in COLUMNS.items():
        calls[f"dec_sum({x})"] = lambda rows, x=x, scale=scale: shown(total(row[x] for row in rows), scale)
    pairs = ["ab", "bn", "cb", "da", "aa", "cn", "bd", "nn"]
    for index, (mode, (x, y)) in enumerate(zip(MODES, pairs)):
        calls[f"dec_avg({x}, {2 * index}, '{mode}')"] = lambda rows, x=x, places=2 * index, mode=mode: shown(
            total((row[x] for row in rows), is_mean=True), places, mode
        )
        calls[f"dec_dot({x}, {y}, 1, '{mode}')"] = lambda rows, x=x, y=y, mode=mode: shown(
            total(product(row, x, y) for row in rows), 1, mode
        )
    return calls


def row_functions() -> dict[str, Callable[[Row], str]]:
    calls: dict[str, Callable[[Row], str]] = {}
    pairs = ["ab", "bn", "cb", "da", "ac", "cn", "bd", "na"]
    for index, (mode, (x, y)) in enumerate(zip(MODES, pairs)):
        options = f"{index % 4}, '{mode}'"
        show: Callable[[Value], str] = lambda value, places=index % 4, mode=mode: shown(value, places, mode)
        calls[f"dec_round({x}, {options})"] = lambda row, x=x, show=show: show(row[x])
        calls[f"dec_mul({x}, {y}, {options})"] = lambda row, x=x, y=y, show=show: show(product(row, x, y))
        calls[f"dec_div({x}, {y}, {options})"] = lambda row, x=x, y=y, show=show: show(product(row, x, y, -1))
    calls["dec_parse(replace(c::VARCHAR, '.', ','), 18, 'german')"] = lambda row: shown(row["c"], 18)
    return calls


def write(folder: Path) -> None:
    rows = make_rows()
    scales = {"id": 0, "g": 0} | {name: scale for name, (_, scale, _) in COLUMNS.items()}
    lines = (",".join(shown(row[name], scale) for name, scale in scales.items()) + "\n" for row in rows)
    (folder / "rows.csv").write_text("".join(lines))

    declared = ", ".join(["id BIGINT", "g BIGINT"] + [f"{name} VARCHAR" for name in COLUMNS])
    casts = ", ".join(f"arrow_cast({name}, '{kind}') AS {name}" for name, (kind, _, _) in COLUMNS.items())
    load = [f"CREATE EXTERNAL TABLE texts ({declared}) STORED AS CSV LOCATION 'rows.csv' OPTIONS (has_header false)"]
    load += [
        f"COPY (SELECT id, g, {casts} FROM texts WHERE id / {ROWS // FILES} = {file}) TO 't/{file}.parquet'"
        for file in range(FILES)
    ]
    (folder / "load.sql").write_text(";\n".join(load))

    def case(name: str, calls: Iterable[str], rest: str, answers: Iterable[Iterable[str]]) -> None:
        columns = {f"c{index}": call for index, call in enumerate(calls)}
        selected = ", ".join(f"{call} AS {alias}" for alias, call in columns.items())
        (folder / f"{name}.query").write_text(f"{TABLE}; SELECT {selected} FROM t {rest}")
        (folder / f"{name}.answer").write_text("".join(",".join(line) + "\n" for line in [columns, *answers]))

    totals, each = aggregates(), row_functions()

    def totalled(sets: Iterable[list[Row]]) -> list[list[str]]:
        return [[answer(members) for answer in totals.values()] for members in sets]

    groups = [rows[group::5] for group in range(5)]
    late = [members[100:] for members in groups]
    frames = [rows[max(500, index - 3) : index + 1] for index in range(500, 700)]
    case("whole", totals, "", totalled([rows]))
    case("groups", totals, "GROUP BY g ORDER BY g", totalled(groups))
    case("filter", (f"{call} FILTER (WHERE id >= 500)" for call in totals), "GROUP BY g ORDER BY g", totalled(late))
    window = "WHERE id BETWEEN 500 AND 699 WINDOW w AS (ORDER BY id ROWS 3 PRECEDING) ORDER BY id"
    case("window", (f"{call} OVER w" for call in totals), window, totalled(frames))
    case("rows", each, "ORDER BY id", ([answer(row) for answer in each.values()] for row in rows))


if __name__ == "__main__":
    write(Path(sys.argv[1]))
