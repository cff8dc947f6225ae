"""Asks a Python library one question: `python_libraries.py QUESTION FILE FILE [LENGTH]`.

The files are the ones that fita gets, with one character to a symbol. A library is imported only
by the question that needs it, since importing is part of its time.
"""

import sys
from pathlib import Path
from typing import Any

Rules = list[tuple[str, str]]


def read_rules(path: str) -> Rules:
    """Each head and body. The first head is the start."""
    rules = []
    for line in Path(path).read_text("utf-8").splitlines():
        head, arrow, bodies = line.partition(" -> ")
        if arrow:
            rules += [(head, body.replace("ε", "")) for body in bodies.split(" | ")]
    return rules


def read_word(path: str) -> str:
    return Path(path).read_text("utf-8").strip()


def pyformlang_grammar(path: str) -> Any:
    from pyformlang.cfg import CFG, Production, Terminal, Variable

    rules = read_rules(path)
    productions = set()
    for head, body in rules:
        symbols = [Variable(symbol) if symbol.isupper() else Terminal(symbol) for symbol in body]
        productions.add(Production(Variable(head), symbols))
    return CFG(start_symbol=Variable(rules[0][0]), productions=productions)


def cyk(grammar: str, word: str) -> str:
    return "accept" if pyformlang_grammar(grammar).contains(list(read_word(word))) else "reject"


def same_words(first: str, second: str, length: str) -> str:
    languages = []
    for path in [first, second]:
        languages.append(set(map(tuple, pyformlang_grammar(path).get_words(int(length)))))
    return "same" if languages[0] == languages[1] else "different"


def earley(grammar: str, word: str) -> str:
    import lark

    bodies: dict[str, list[str]] = {}
    for head, body in read_rules(grammar):
        symbols = [symbol.lower() if symbol.isupper() else f'"{symbol}"' for symbol in body]
        bodies.setdefault(head.lower(), []).append(" ".join(symbols))
    text = "\n".join(f"{head}: {' | '.join(choices)}" for head, choices in bodies.items())
    # Stopping at the forest spares it the work of a tree, which a verdict does not need.
    parser = lark.Lark(text, start=next(iter(bodies)), lexer="basic", ambiguity="forest")
    try:
        parser.parse(read_word(word))
    except lark.UnexpectedInput:
        return "reject"
    return "accept"


def pushdown(machine: str, word: str) -> str:
    from automata.pda.npda import NPDA

    declared = {}
    moves: dict[str, dict[str, dict[str, set[tuple[str, Any]]]]] = {}
    for line in Path(machine).read_text("utf-8").replace("Z0", "Z").replace("ε", "").splitlines():
        if " -> " in line:
            state, read, pop, target, push = line.replace(" -> ", ", ").split(", ")
            results = moves.setdefault(state, {}).setdefault(read, {}).setdefault(pop, set())
            results.add((target, tuple(push) or ""))
        elif ": " in line:
            key, _, value = line.partition(": ")
            declared[key] = value
    rows = moves.values()
    automaton = NPDA(
        states={*moves, declared["accept"]},
        input_symbols={read for row in rows for read in row if read},
        stack_symbols={pop for row in rows for cell in row.values() for pop in cell},
        transitions=moves,
        initial_state=declared["start"],
        initial_stack_symbol=declared["bottom"],
        final_states={declared["accept"]},
        acceptance_mode="final_state",
    )
    return "accept" if automaton.accepts_input(read_word(word)) else "reject"


QUESTIONS: dict[str, Any] = {
    "cyk": cyk,
    "same-words": same_words,
    "earley": earley,
    "pushdown": pushdown,
}

if __name__ == "__main__":
    print(QUESTIONS[sys.argv[1]](*sys.argv[2:]))
