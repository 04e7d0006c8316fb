"""Runs the benchmarks, and puts their tables into docs/performance.md and their chart beside it.

Name parts to refresh only those: matrix, rows, fixed, long, build-cost.
"""

import re
import subprocess
import sys
from pathlib import Path

BENCHES: Path = Path(__file__).resolve().parent.parent
PAGE: Path = BENCHES.parent / "docs" / "performance.md"
CARGO: list[str] = ["cargo", "run", "--quiet", "--release", "--bin"]
COMMANDS: dict[str, list[str]] = {
    "matrix": [*CARGO, "matrix", "--", f"--chart={PAGE.with_suffix('.svg')}"],
    "rows": [*CARGO, "rows"],
    "fixed": [*CARGO, "fixed", "--no-default-features", "--features=fixed"],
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


def main(parts: list[str]) -> None:
    for part in parts:
        if part not in COMMANDS:
            sys.exit(f"`{part}` is none of: {', '.join(COMMANDS)}")
    for part in parts:
        output = subprocess.check_output(COMMANDS[part], cwd=BENCHES, text=True)
        print(output)
        place(part, output)


if __name__ == "__main__":
    main(sys.argv[1:] or list(COMMANDS))
