"""Finite automata as inputs: made at random or read from .mata files, and written for each tool."""

import gzip
import random
import string
from dataclasses import dataclass
from pathlib import Path

Move = tuple[int, str, int]
EPSILON = ""
# Past the letters, symbols come from here: each is one character, and neither tool gives it a meaning.
FIRST_IDEOGRAPH = 0x4E00


@dataclass(frozen=True)
class Automaton:
    """Its states are numbered from 0, which is the start."""

    states: int
    accepting: list[int]
    moves: list[Move]

    def is_deterministic(self) -> bool:
        cases = {(source, symbol) for source, symbol, _ in self.moves if symbol != EPSILON}
        return len(cases) == len(self.moves)

    def as_fita(self) -> str:
        lines = ["dfa" if self.is_deterministic() else "nfa", "start: q0"]
        lines.append("accept: " + " ".join(f"q{state}" for state in self.accepting))
        for source, symbol, target in sorted(self.moves):
            lines.append(f"q{source}, {symbol or 'eps'} -> q{target}")
        return "\n".join(lines) + "\n"

    def as_att(self) -> str:
        """In AT&T's format, which foma reads."""
        lines = []
        for source, symbol, target in sorted(self.moves):
            label = symbol or "@0@"
            lines.append(f"{source}\t{target}\t{label}\t{label}")
        return "\n".join([*lines, *map(str, self.accepting)]) + "\n"


def nth_symbol(index: int) -> str:
    letters = string.ascii_lowercase
    return letters[index] if index < len(letters) else chr(FIRST_IDEOGRAPH + index)


def random_dfa(states: int, symbols: int) -> Automaton:
    """The first symbol goes round all the states, since foma would keep one that is unreachable."""
    generator = random.Random(1)
    cycle = generator.sample(range(states), states)
    moves = [(cycle[place - 1], nth_symbol(0), cycle[place]) for place in range(states)]
    for symbol in map(nth_symbol, range(1, symbols)):
        moves += [(state, symbol, generator.randrange(states)) for state in range(states)]
    return Automaton(states, generator.sample(range(states), states // 2), moves)


def random_nfa(states: int) -> Automaton:
    """Over two symbols, with five moves on each for every four states, so that subsets are many."""
    generator = random.Random(1)
    moves = set()
    for symbol in "ab":
        moves.add((0, symbol, generator.randrange(states)))
        for pair in generator.sample(range(states * states), states * 5 // 4):
            moves.add((pair // states, symbol, pair % states))
    return Automaton(states, generator.sample(range(states), states // 20), sorted(moves))


def renumbered(automaton: Automaton) -> Automaton:
    """The same automaton, with its states but the start in another order."""
    number = [0, *random.Random(2).sample(range(1, automaton.states), automaton.states - 1)]
    moves = [(number[source], symbol, number[target]) for source, symbol, target in automaton.moves]
    return Automaton(automaton.states, [number[state] for state in automaton.accepting], moves)


class MataReader:
    """Reads the files of the Mata library. A label is the same symbol in every file that it reads.

    A label that is a formula counts as one symbol, which is right when no two formulas overlap.
    """

    def __init__(self) -> None:
        self.symbols: dict[str, str] = {}

    def union(self, *paths: Path) -> Automaton:
        """The files side by side, after a new start with an ε-move to each of their own."""
        numbers: dict[tuple[Path, str], int] = {}
        accepting: list[int] = []
        moves: list[Move] = []

        def number(path: Path, name: str) -> int:
            if not name.isalnum():
                raise SystemExit(f"{path}: `{name}` is not a state. Only lists of states are read.")
            return numbers.setdefault((path, name), len(numbers) + 1)

        for path in paths:
            contents = path.read_bytes()
            text = (gzip.decompress(contents) if path.suffix == ".gz" else contents).decode()
            for line in text.splitlines():
                match line.split():
                    case ["%Initial", *names]:
                        moves += [(0, EPSILON, number(path, name)) for name in names]
                    case ["%Final", *names]:
                        accepting += [number(path, name) for name in names]
                    case [source, *label, target] if label and source[0] not in "%@#":
                        fresh = nth_symbol(len(self.symbols))
                        symbol = self.symbols.setdefault(" ".join(label), fresh)
                        moves.append((number(path, source), symbol, number(path, target)))
        if not moves:
            raise SystemExit(f"{paths[0]} holds no automaton in the .mata format.")
        return Automaton(len(numbers) + 1, accepting, moves)
