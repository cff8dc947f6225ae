#!/usr/bin/env python3
"""Times fita beside other tools, and prints the tables of docs/speed.md.

Whole processes take turns, the best run of each counts, and every answer is checked. A tool that
is not installed is left out. The exit code is 1 if an answer is wrong or a goal is missed.
"""

import argparse
import json
import os
import statistics
import subprocess
import sys
import tempfile
import threading
import time
from pathlib import Path

import workloads
from workloads import Command, Workload

RELEASE_BINARY = Path(__file__).resolve().parents[2] / "target" / "release" / "fita"
SECONDS_FOR_A_RUN = 300
MEAN_GOAL_FROM_FILES = 2


class NoAnswer(Exception):
    pass


def duration(seconds: float) -> str:
    if seconds >= 1:
        return f"{seconds:.1f} s"
    return f"{seconds * 1000:.{1 if seconds < 0.01 else 0}f} ms"


def in_words(ratio: float) -> str:
    factor = max(ratio, 1 / ratio)
    if factor < 1.05:
        return "level"
    return f"{factor:,.{1 if factor < 10 else 0}f}× {'faster' if ratio > 1 else 'slower'}"


class Comparison:
    def __init__(self, fita: Path, folder: Path, runs: int) -> None:
        self.fita = str(fita.resolve())
        self.folder = folder
        self.runs = runs
        self.environment = {**os.environ, "FITA_HOME": str(folder / "store"), "LC_ALL": "C.UTF-8"}
        self.is_installed: dict[str, bool] = {}
        self.faults: list[str] = []

    def run(self, program: list[str], command: Command) -> tuple[float, str]:
        """The seconds from start to exit, and the answer."""
        output = self.folder / "output"
        errors = self.folder / "errors"
        with output.open("wb") as stdout, errors.open("wb") as stderr:
            start = time.perf_counter()
            process = subprocess.Popen(
                [*program, *command.arguments],
                cwd=self.folder,
                env=self.environment,
                stdin=subprocess.DEVNULL,
                stdout=stdout,
                stderr=stderr,
            )
            # `wait` with a timeout polls, which would add to the time.
            watchdog = threading.Timer(SECONDS_FOR_A_RUN, process.kill)
            watchdog.start()
            try:
                exit_code = process.wait()
                seconds = time.perf_counter() - start
            finally:
                watchdog.cancel()
        try:
            # fita exits with 1 when the answer is no.
            if exit_code in (0, 1):
                if command.answer is workloads.COUNT_STATES:
                    return seconds, self.count_states(output)
                return seconds, command.answer(output.read_text("utf-8"))
        except (ValueError, LookupError):
            pass
        name = Path([*program, *command.arguments][0]).name
        raise NoAnswer(f"{name} gave no answer, and exited with {exit_code}. {errors.read_text()}")

    def count_states(self, dfa: Path) -> str:
        command = [self.fita, "info", str(dfa), "--json"]
        output = subprocess.run(command, env=self.environment, capture_output=True).stdout
        return str(json.loads(output)["states"])

    def best_times(self, workload: Workload) -> tuple[float, float]:
        for name, text in workload.files().items():
            (self.folder / name).write_text(text, "utf-8")
        ours = []
        theirs = []
        for _ in range(self.runs):
            seconds, our_answer = self.run([self.fita], workload.ours)
            ours.append(seconds)
            seconds, their_answer = self.run([], workload.theirs)
            theirs.append(seconds)
            if our_answer != their_answer or workload.expected not in (None, our_answer):
                raise NoAnswer(
                    f"fita says {our_answer!r}, {workload.tool.name} says {their_answer!r},"
                    f" and the known answer is {workload.expected!r}."
                )
        return min(ours), min(theirs)

    def can_run(self, workload: Workload) -> bool:
        tool = workload.tool
        if tool.name not in self.is_installed:
            self.is_installed[tool.name] = tool.prepare(self.folder)
            if not self.is_installed[tool.name]:
                print(f"Skipping {tool.name}. To get it: {tool.installation}", file=sys.stderr)
        return self.is_installed[tool.name]

    def print_table(self, rows: list[Workload]) -> list[float]:
        """Gives the ratio of the other tool's time to fita's, for each row that was answered."""
        rows = [workload for workload in rows if self.can_run(workload)]
        if rows:
            print("\n| the work | fita | the other tool | fita is | goal |\n|---|---|---|---|---|")
        ratios = []
        for workload in rows:
            try:
                ours, theirs = self.best_times(workload)
            except NoAnswer as cause:
                self.faults.append(f"{workload.title}: {cause}")
                print(f"| {workload.title} | | {workload.tool.name} | failed | |", flush=True)
                continue
            ratio = theirs / ours
            ratios.append(ratio)
            if workload.goal and ratio < workload.goal:
                self.faults.append(f"{workload.title}: {in_words(ratio)}, which misses the goal.")
            cells = [workload.title, duration(ours), f"{workload.tool.name}, {duration(theirs)}"]
            cells += [in_words(ratio), in_words(workload.goal) if workload.goal else "none"]
            print(f"| {' | '.join(cells)} |", flush=True)
        return ratios


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("files", nargs="*", type=Path, help="more automata, as .mata or .mata.gz")
    parser.add_argument("--fita", type=Path, default=RELEASE_BINARY, metavar="BINARY")
    parser.add_argument("--runs", type=int, default=3, metavar="N")
    parser.add_argument(
        "--only", default="", metavar="TEXT", help="only rows with this in the work or the tool"
    )
    arguments = parser.parse_args()
    if not arguments.fita.is_file():
        parser.error(f"there is no {arguments.fita}. `cargo build --release` makes one.")
    if arguments.runs < 1:
        parser.error("--runs must be at least 1.")
    for path in arguments.files:
        if not path.is_file():
            parser.error(f"there is no file {path}.")
    return arguments


def main() -> None:
    arguments = parse_arguments()

    def chosen(rows: list[Workload]) -> list[Workload]:
        return [row for row in rows if arguments.only in f"{row.title} {row.tool.name}"]

    textbook = chosen(workloads.regular_expressions() + workloads.machines() + workloads.grammars())
    from_files = chosen(workloads.from_files(arguments.files))
    if not textbook and not from_files:
        sys.exit(f"No row has `{arguments.only}` in it.")
    with tempfile.TemporaryDirectory() as folder:
        comparison = Comparison(arguments.fita, Path(folder), arguments.runs)
        comparison.print_table(textbook)
        ratios = comparison.print_table(from_files)
    if len(ratios) > 1:
        mean = statistics.geometric_mean(ratios)
        print(f"\nIn the geometric mean of these {len(ratios)} rows, fita is {in_words(mean)}.")
        if mean < MEAN_GOAL_FROM_FILES:
            comparison.faults.append(f"The mean misses its goal, {in_words(MEAN_GOAL_FROM_FILES)}.")
    if comparison.faults:
        sys.exit("\n" + "\n".join(comparison.faults))


if __name__ == "__main__":
    main()
