#!/usr/bin/env python3
"""Writes src/link_order.ld, which puts side by side the functions that short commands call.

usage: link_order.py [BINARY]      after `cargo build --release`; it needs valgrind and nm

The system maps a program's code 64 KB at a time, on first use, and that is much of a short command's time.
A function is named without its hash, so the list outlasts a rebuild. A stale list is only less of a help.
"""
import collections
import pathlib
import re
import subprocess
import sys
import tempfile

ROOT = pathlib.Path(__file__).resolve().parent.parent
HEADING = "/* Written by benches/link_order.py: the functions of short commands, side by side. */\n"
# The instances of a generic function share a name. Past this many bytes, they go after the rest.
LARGE_FAMILY = 16_000
COMMANDS = [
    "run dfa 0110 --json",
    "run dfa 0110",
    "convert nfa --to min-dfa --trim",
    "equiv nfa nfa --json",
    "equiv regex dfa",
    "run grammar 0011",
]


def inputs() -> dict[str, str]:
    states = 200
    moves = [f"q{q}, {a} -> q{(q + step) % states}\n" for q in range(states) for a, step in (("a", 1), ("b", 2))]
    return {
        "dfa": "dfa\nstart: p\naccept: p\np, 0 -> q\np, 1 -> p\nq, 0 -> p\nq, 1 -> q\n",
        "nfa": "nfa\nstart: q0\naccept: q0 q100\nq0, eps -> q100\n" + "".join(moves),
        "regex": "regex\n(1+01*0)*\n",
        "grammar": "grammar\nS -> 0S1 | eps\n",
    }


def pattern_of(symbol: str) -> str:
    """The symbol with `*` for each part that changes from one build to the next."""
    name = re.sub(r"(17h[0-9a-f]{16}E.*|\.llvm\.\d+|\.\d+)$", "", symbol)
    return re.sub(r"Cs[0-9A-Za-z]{8,12}_", "Cs*_", name) + "*"


def sizes_by_pattern(binary: pathlib.Path) -> collections.Counter[str]:
    table = subprocess.run(["nm", "--print-size", binary], capture_output=True, text=True, check=True).stdout
    sizes: collections.Counter[str] = collections.Counter()
    for fields in map(str.split, table.splitlines()):
        if len(fields) == 4 and fields[2] in "tT":
            sizes[pattern_of(fields[3])] += int(fields[1], 16)
    return sizes


def patterns_called(binary: pathlib.Path, command: str, folder: pathlib.Path) -> set[str]:
    options = ["--tool=callgrind", "--demangle=no", "--compress-strings=no", "--callgrind-out-file=calls"]
    subprocess.run(["valgrind", *options, binary, *command.split()], cwd=folder, capture_output=True, check=True)
    names = re.findall(r"^fn=([^'\n]+)", (folder / "calls").read_text(), re.MULTILINE)
    return {pattern_of(name) for name in names}


def main() -> None:
    binary = pathlib.Path(sys.argv[1] if len(sys.argv) > 1 else ROOT / "target/release/fita").resolve()
    sizes = sizes_by_pattern(binary)
    order: list[str] = []
    with tempfile.TemporaryDirectory() as name:
        folder = pathlib.Path(name)
        for file, text in inputs().items():
            (folder / file).write_text(text)
        for command in COMMANDS:
            order += sorted((patterns_called(binary, command, folder) & sizes.keys()) - set(order))
    order.sort(key=lambda pattern: sizes[pattern] > LARGE_FAMILY)
    lines = "".join(f"*(.text.{pattern})\n" for pattern in order)
    script = f"{HEADING}SECTIONS {{ .text.common : {{\n{lines}}} }} INSERT AFTER .text;\n"
    (ROOT / "src/link_order.ld").write_text(script)


if __name__ == "__main__":
    main()
