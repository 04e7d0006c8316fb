"""Answers one calculation per line of standard input with Python's decimal module.

In:  precision rounding emin emax clamp operation operand...
Out: result condition...
"""

import _pydecimal
import decimal
import sys

METHODS = {
    "comparesig": "compare_signal", "divideint": "divide_int", "maxmag": "max_mag",
    "minmag": "min_mag", "nextminus": "next_minus", "nextplus": "next_plus",
    "nexttoward": "next_toward", "reduce": "normalize", "remaindernear": "remainder_near",
    "squareroot": "sqrt", "tointegral": "to_integral_value", "tointegralx": "to_integral_exact",
}
CONDITIONS = {
    "Clamped": "CLAMPED", "DivisionByZero": "DIVISION_BY_ZERO", "Inexact": "INEXACT",
    "InvalidOperation": "INVALID_OPERATION", "Overflow": "OVERFLOW", "Rounded": "ROUNDED",
    "Subnormal": "SUBNORMAL", "Underflow": "UNDERFLOW",
}

sys.set_int_max_str_digits(0)
for line in sys.stdin:
    precision, rounding, emin, emax, clamp, operation, *operands = line.split()
    # The C module's power can be one off in the last digit.
    module = _pydecimal if operation == "power" else decimal
    context = module.Context(
        prec=int(precision), rounding="ROUND_" + rounding.upper(),
        Emin=int(emin), Emax=int(emax), clamp=int(clamp), traps=[],
    )
    result = getattr(context, METHODS.get(operation, operation))(*map(module.Decimal, operands))
    raised = [CONDITIONS[signal.__name__] for signal, on in context.flags.items() if on]
    print(result, *raised)
