"""Prints one operation's result and its time in microseconds, less the cost of a Python call."""

import sys
import timeit

import _decimal

name, digits, a, b = sys.argv[1:]
context = _decimal.Context(prec=int(digits))
arguments = "a" if name in ("sqrt", "exp", "ln") else "a, b"
names = {"a": _decimal.Decimal(a), "b": _decimal.Decimal(b), "context": context}


def best(method, arguments):
    timer = timeit.Timer(f"call({arguments})", globals={**names, "call": getattr(context, method)})
    calls, _ = timer.autorange()
    return min(timer.repeat(3, calls)) / calls * 1e6


result = eval(f"context.{name}({arguments})", names)
print(result, best(name, arguments) - best("same_quantum", "a, b"))
