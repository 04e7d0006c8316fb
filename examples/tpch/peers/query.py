"""`write FOLDER` has the peers write line items. `check INPUT OUTPUT` holds our result to DuckDB's."""

import sys
from decimal import Decimal
from fractions import Fraction
from pathlib import Path
from typing import Any

import pyarrow as pa
import pyarrow.parquet as pq

from time_query import QUERY, connect

AMOUNTS: list[str] = ["l_quantity", "l_extendedprice", "l_discount", "l_tax"]

# Among unused columns and in an order of its own. Some of every column is null, and so is every
# quantity of the return flag X.
ITEMS: str = """
SELECT i AS l_orderkey, 'a comment' AS l_comment,
       if(i % 101 = 0, NULL, DATE '1998-09-02' + (i % 40 - 30)::INTEGER) AS l_shipdate,
       if(i % 103 = 0, NULL, ['A', 'N', 'R', 'X'][1 + i // 7 % 4]) AS l_returnflag,
       if(i % 107 = 0, NULL, ['F', 'O'][1 + i // 3 % 2]) AS l_linestatus,
       if(i % 109 = 0, NULL, hash(i, 1) % 9 * 0.01)::{type} AS l_tax,
       if(i % 113 = 0, NULL, hash(i, 2) % 11 * 0.01)::{type} AS l_discount,
       if(i % 127 = 0, NULL, hash(i, 3) % 999999999 * 0.01 - 99999)::{type} AS l_extendedprice,
       if(i // 7 % 4 = 3, NULL, 1 + hash(i, 4) % 50)::{type} AS l_quantity
FROM range(20000) AS rows(i)
"""


def write(folder: Path) -> None:
    database = connect()
    for precision, scale, codec in [(9, 2, "snappy"), (15, 2, "snappy"), (24, 4, "zstd")]:
        items = ITEMS.format(type=f"DECIMAL({precision}, {scale})")
        path = folder / f"duckdb-{precision}.parquet"
        database.sql(items).write_parquet(str(path), compression=codec, row_group_size=4096)

    table = pq.read_table(folder / "duckdb-15.parquet")
    pq.write_table(table, folder / "pyarrow-bytes.parquet", row_group_size=7000)
    pq.write_table(table, folder / "pyarrow-integers.parquet", store_decimal_as_integer=True)
    pq.write_table(table.slice(0, 0), folder / "pyarrow-empty.parquet")
    hints = {name: pa.decimal64(15, 2) for name in AMOUNTS}
    hints |= {"l_returnflag": pa.large_string(), "l_linestatus": pa.dictionary(pa.int8(), pa.string())}
    schema = pa.schema([(field.name, hints.get(field.name, field.type)) for field in table.schema])
    pq.write_table(table.cast(schema), folder / "pyarrow-hints.parquet")


def mean(total: Decimal | None, count: int) -> Decimal | None:
    """To six places, with ties to even. DuckDB's own `avg` is a float."""
    return None if total is None else Decimal(f"{round(Fraction(total) / count * 10**6)}E-6")


def check(items: str, result: str) -> None:
    database = connect()
    # DuckDB would keep these products to 18 digits, and stop if one had more.
    database.read_parquet(items).project(
        "* REPLACE (l_extendedprice::DECIMAL(38, 2) AS l_extendedprice)"
    ).create_view("lineitem")
    counts = "count(*), count(l_quantity), count(l_extendedprice), count(l_discount), sum(l_discount)"
    expected: list[tuple[Any, ...]] = []
    for row in database.sql(QUERY.replace("count(*)", counts)).fetchall():
        rows, quantities, prices, discounts, discount = row[9:]
        means = mean(row[2], quantities), mean(row[3], prices), mean(discount, discounts)
        expected.append((*row[:6], *means, rows))

    by_duckdb = database.read_parquet(result).fetchall()
    by_pyarrow = [tuple(row.values()) for row in pq.read_table(result).to_pylist()]
    if not by_duckdb == by_pyarrow == expected:
        sys.exit(f"expected {expected}\nDuckDB reads {by_duckdb}\npyarrow reads {by_pyarrow}")
    print(len(expected))


if __name__ == "__main__":
    match sys.argv[1:]:
        case ["write", folder]:
            write(Path(folder))
        case ["check", items, result]:
            check(items, result)
        case _:
            sys.exit(__doc__)
