"""Prints what the example named on the command line must print, using Python's decimal module."""

import sys
from decimal import ROUND_HALF_EVEN, ROUND_HALF_UP, Context, Decimal as D, setcontext
from fractions import Fraction

CENT = D("0.01")


def invoice():
    setcontext(Context(prec=18, rounding=ROUND_HALF_UP))
    lines = [
        ("Laptop", 2, D("1299.99"), D("12.5"), 19),
        ("Licence, 249 USD", 2, (249 / D("1.0939")).quantize(D("0.001")), D("0"), 19),
        ("Cable, per metre", 35, D("0.895"), D("0"), 19),
        ("Handbook", 3, D("42.90"), D("5"), 7),
    ]

    def show(label, amount, code="EUR"):
        print(f"{label:<48}{amount:>10} {code}")

    bases = {19: 0, 7: 0}
    for item, quantity, price, off, vat in lines:
        net = (price * quantity * (100 - off) / 100).quantize(CENT)
        show(f"{item:<17}{quantity:>3} x {price:>8.3f} EUR less {off:>4.1f}%", net)
        bases[vat] += net
    total = sum(bases.values())
    show("Net", total)
    for percent, base in bases.items():
        vat = (base * percent / 100).quantize(CENT)
        show(f"VAT {percent:.1f}% on {base} EUR", vat)
        total += vat
    show("Total", total)
    francs = (total * D("0.9186")).quantize(CENT)
    show("At 1 EUR = 0.9186 CHF", francs, "CHF")
    show("In cash", (francs * 20).quantize(1) * D("0.05"), "CHF")


def loan() -> None:
    setcontext(Context(prec=60, rounding=ROUND_HALF_EVEN))
    balance, fee, yearly, months = D("1518.00"), D("25.00"), D("0.07"), 12
    instalment = (balance * yearly / 12 / (1 - (1 + yearly / 12) ** -months)).quantize(CENT)
    flows = [balance - fee]
    print("month      payment     interest    principal      balance")
    for month in range(1, months + 1):
        interest = (balance * yearly / 12).quantize(CENT)
        payment = balance + interest if month == months else instalment
        balance += interest - payment
        flows.append(-payment)
        print(f"{month:>5}", *(f"{amount:>8} EUR" for amount in (payment, interest, payment - interest, balance)))
    assert str(balance) == "0.00"
    print(f"Interest paid: {-sum(flows) - fee} EUR")
    low, high = D(1), D(2)
    for _ in range(60):
        growth = (low + high) / 2
        is_low = sum(flow / growth**month for month, flow in enumerate(flows)) < 0
        low, high = (growth, high) if is_low else (low, growth)
    print(f"Effective yearly rate, with a fee of {fee} EUR: {low**12 - 1:.2%}")


def largest_remainder(amount, weights, places):
    units = abs(int(amount.scaleb(places)))
    exact = [Fraction(units * weight, sum(weights)) for weight in weights]
    shares = [int(share) for share in exact]
    for index in sorted(range(len(exact)), key=lambda i: -(exact[i] % 1))[: units - sum(shares)]:
        shares[index] += 1
    return [D(share).scaleb(-places).copy_sign(amount) for share in shares]


def ledger():
    setcontext(Context(prec=20, rounding=ROUND_HALF_EVEN))
    headcount = {"Research": 7, "Sales": 4, "Support": 2}
    weights = list(headcount.values())
    balances = dict.fromkeys(["Payable", *headcount], 0)
    for what, amount, code, places, rate in [
        ("Hosting", D("1000.00"), "USD", 2, D("0.9217")),
        ("Trade fair", D("250000"), "JPY", 0, 1 / D("162.92")),
        ("Agency", D("310.755"), "KWD", 3, D("2.9954")),
        ("Refund", D("-99.99"), "USD", 2, D("0.9217")),
    ]:
        shares = largest_remainder(amount, weights, places)
        print(f"{what}: {amount} {code} shared as [{', '.join(f'{share} {code}' for share in shares)}]")
        euros = (amount * rate).quantize(CENT)
        balances["Payable"] -= euros
        for department, share in zip(headcount, largest_remainder(euros, weights, 2)):
            balances[department] += share
    for account, balance in [*balances.items(), ("Sum", sum(balances.values()))]:
        print(f"{account:<10}{balance:>10} EUR")
    if D("19.995") % CENT:
        print("A bill of 19.995 USD has half a cent, and is refused.")


{"invoice": invoice, "loan": loan, "ledger": ledger}[sys.argv[1]]()
