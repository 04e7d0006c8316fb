"""Runs the benchmarks, and puts their tables into docs/performance.md and their chart beside it. Then it
writes the README's figures from those tables.

Name parts to run only those: matrix, rows, fixed, formulas, money, finance, long, build-cost. `readme` runs none.
"""

import re
import subprocess
import sys
import textwrap
from pathlib import Path

BENCHES: Path = Path(__file__).resolve().parent.parent
PAGE: Path = BENCHES.parent / "docs" / "performance.md"
README: Path = BENCHES.parent / "README.md"
CARGO: list[str] = ["cargo", "run", "--quiet", "--release", "--bin"]
COMMANDS: dict[str, list[str]] = {
    "matrix": [*CARGO, "matrix", "--", f"--chart={PAGE.with_suffix('.svg')}"],
    "rows": [*CARGO, "rows"],
    "fixed": [*CARGO, "fixed", "--no-default-features", "--features=fixed"],
    "formulas": [*CARGO, "formulas", "--no-default-features", "--features=formulas"],
    "money": [*CARGO, "money", "--no-default-features", "--features=money"],
    "finance": ["cargo", "run", "--quiet", "--release", "--manifest-path=finance/Cargo.toml"],
    "long": [*CARGO, "long"],
    "build-cost": ["./build-cost.sh"],
}


def fill(marker: str, text: str) -> None:
    """Replaces what stands between `<!-- marker -->` and `<!-- end -->`."""
    pattern = re.compile(f"(<!-- {marker} -->).*?(<!-- end -->)", re.DOTALL)
    page, count = pattern.subn(lambda at: f"{at[1]}\n\n{text.strip()}\n\n{at[2]}", PAGE.read_text())
    if count != 1:
        sys.exit(f"{PAGE} has {count} places marked {marker}, not one")
    PAGE.write_text(page)


def place(part: str, output: str) -> None:
    """Puts one benchmark's output on the page. The matrix prints its losses first."""
    if part == "matrix":
        _, losses, summary = re.split(r"^### .*\n", output, flags=re.MULTILINE)[:3]
        fill("losses", losses)
        fill("summary", summary)
    else:
        fill(part, output)


def find(pattern: str, text: str) -> tuple[str, ...]:
    """The groups of the first match, which must exist."""
    match = re.search(pattern, text, re.DOTALL)
    if match is None:
        sys.exit(f"{PAGE} has nothing like `{pattern}`")
    return match.groups()


def claim(page: str) -> str:
    """What the README says about speed, from the tables on the page."""
    (rows,) = find(r"<!-- rows -->(.*?)<!-- end -->", page)
    mean = r"Geometric mean of the ratios: ([\d.]+)"
    at_16, at_34 = find(f"### 16 digits.*?{mean}.*?### 34 digits.*?{mean}", rows)
    cells, overall, lost = find(r"Over all (\d+) cells the geometric mean is ([\d.]+), and (\d+) are lost", page)
    (fixed,) = find(r"Geometric mean of the ratios at 64 and 128 bits: ([\d.]+)", page)
    lost_rows = {line.split("|")[1].strip() for line in rows.splitlines() if line.endswith(" lost |")}
    won = f"on {18 - len(lost_rows)} of them" if lost_rows else "on each"
    return (
        "On 18 workloads `Dec` beats the fastest of rust_decimal, Intel's library, decNumber, fastnum, "
        f"decimal-rs and bigdecimal {won}, by a geometric mean of {float(at_16):.1f} at 16 digits and "
        f"{float(at_34):.1f} at 34. Over {int(cells):,} combinations of operation, operand and width the mean is "
        f"{float(overall):.1f}, and a peer is clearly faster in {lost}. At 64 and 128 bits, `Fixed` has a mean of "
        f"{float(fixed):.1f} over the fastest of five fixed-point crates."
    )


def write_readme() -> None:
    """Replaces the item of the README's list that starts with "Fast"."""
    item = textwrap.fill(f"- **Fast.** {claim(PAGE.read_text())}", 108, subsequent_indent="  ", break_on_hyphens=False)
    text, count = re.subn(r"^- \*\*Fast\.\*\*.*(\n  .*)*", lambda _: item, README.read_text(), flags=re.MULTILINE)
    if count != 1:
        sys.exit(f"{README} has {count} items that start with **Fast.**, not one")
    README.write_text(text)


def main(parts: list[str]) -> None:
    parts = [part for part in parts if part != "readme"]
    for part in parts:
        if part not in COMMANDS:
            sys.exit(f"`{part}` is none of: {', '.join(COMMANDS)}, readme")
    for part in parts:
        output = subprocess.check_output(COMMANDS[part], cwd=BENCHES, text=True)
        print(output)
        place(part, output)
    write_readme()


if __name__ == "__main__":
    main(sys.argv[1:] or list(COMMANDS))
