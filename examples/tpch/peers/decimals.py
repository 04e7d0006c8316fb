"""`write FOLDER` has the peers write decimals in every physical type. `check FILE` has them read ours.

Each file has a column `value`, and the same numbers as `text`."""

import random
import sys
from decimal import Decimal
from pathlib import Path

import pyarrow as pa
import pyarrow.parquet as pq

from time_query import connect

SHAPES: list[tuple[int, int]] = [
    (1, 0), (4, 4), (9, 2), (10, 0), (18, 2), (19, 19), (38, 18), (39, 0), (76, 38),
]  # fmt: skip
WIDTHS = [(9, pa.decimal32), (18, pa.decimal64), (38, pa.decimal128), (76, pa.decimal256)]
DUCKDB_DIGITS: int = 38


def texts(precision: int, scale: int) -> list[str | None]:
    """The extremes, each side of every byte's edge, and random lengths."""
    rng, limit = random.Random(precision), 10**precision
    sizes = [0, limit - 1] + [2 ** (8 * n - 1) + step for n in range(1, 32) for step in (-1, 0, 1)]
    sizes += [rng.randrange(10 ** rng.randint(1, precision)) for _ in range(50)]
    units = [sign * size for size in sizes if size < limit for sign in (1, -1)]
    return [None] + [f"{Decimal(f'{count}E-{scale}'):f}" for count in units] + [None]


def write(folder: Path) -> None:
    database = connect()
    for precision, scale in SHAPES:
        text = texts(precision, scale)
        values = [None if number is None else Decimal(number) for number in text]
        for digits, width in WIDTHS:
            if precision <= digits:
                table = pa.table({"value": pa.array(values, width(precision, scale)), "text": text})
                for integers in (False, True):
                    path = folder / f"pyarrow-{precision}-{digits}-{integers}.parquet"
                    pq.write_table(table, path, store_decimal_as_integer=integers)
        if precision <= DUCKDB_DIGITS:
            rows = database.from_arrow(pa.table({"text": text}))
            rows = rows.project(f"text::DECIMAL({precision}, {scale}) AS value, text")
            rows.write_parquet(str(folder / f"duckdb-{precision}.parquet"))


def check(path: str) -> None:
    table = pq.read_table(path)
    expected = [None if text is None else Decimal(text) for text in table["text"].to_pylist()]
    readers = {"pyarrow": table["value"].to_pylist()}
    # Beyond its own precision DuckDB reads decimals as floats.
    if table["value"].type.precision <= DUCKDB_DIGITS:
        readers["DuckDB"] = [value for value, _ in connect().read_parquet(path).fetchall()]
    for reader, values in readers.items():
        if list(map(repr, values)) != list(map(repr, expected)):
            sys.exit(f"{reader} reads {path} as {values}, not {expected}")
    print(*readers)


if __name__ == "__main__":
    match sys.argv[1:]:
        case ["write", folder]:
            write(Path(folder))
        case ["check", *paths]:
            for path in paths:
                check(path)
        case _:
            sys.exit(__doc__)
