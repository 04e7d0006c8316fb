"""Prints the milliseconds that DuckDB takes for TPC-H query 1 on a file. It imports no more than
it must, since its peak memory is measured too."""

import sys
import time

import duckdb

QUERY: str = """
SELECT l_returnflag, l_linestatus,
       sum(l_quantity), sum(l_extendedprice),
       sum(l_extendedprice * (1 - l_discount)),
       sum(l_extendedprice * (1 - l_discount) * (1 + l_tax)),
       avg(l_quantity), avg(l_extendedprice), avg(l_discount), count(*)
FROM lineitem WHERE l_shipdate <= DATE '1998-09-02'
GROUP BY ALL ORDER BY l_returnflag NULLS FIRST, l_linestatus NULLS FIRST
"""


def connect() -> duckdb.DuckDBPyConnection:
    return duckdb.connect(config={"autoinstall_known_extensions": False})


if __name__ == "__main__":
    database = connect()
    start = time.perf_counter()
    database.read_parquet(sys.argv[1]).query("lineitem", QUERY).fetchall()
    print((time.perf_counter() - start) * 1000)
