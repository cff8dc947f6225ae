"""What fita and another tool are asked, and how the answer of each is read from its output."""

import json
import re
import sys
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from pathlib import Path

import tools
from automaton import Automaton, MataReader, random_dfa, random_nfa, renumbered

EXAMPLES = Path(__file__).resolve().parents[2] / "tests" / "examples"
AMBIGUOUS = str(EXAMPLES / "expressions.fita")
LAYERED = str(EXAMPLES / "expressions-layered.fita")
LIBRARIES = [sys.executable, str(tools.PROGRAMS / "python_libraries.py")]
MARPA = ["perl", str(tools.PROGRAMS / "marpa.pl")]
BUSY_BEAVER = "1RB1LC_1RC1RB_1RD0LE_1LA1LD_1RZ0LA"
# With this as a command's `answer`, the output is a DFA, and the answer is its number of states.
COUNT_STATES = None

Files = dict[str, str]


@dataclass(frozen=True)
class Command:
    # Those of fita come without the program's name.
    arguments: list[str]
    answer: Callable[[str], str] | None = str.strip


@dataclass(frozen=True)
class Workload:
    title: str
    # The inputs by name. They are made only if the workload is run.
    files: Callable[[], Files]
    ours: Command
    tool: tools.Tool
    theirs: Command
    # Where it is not known, the two programs must agree.
    expected: str | None
    # The least ratio of the other tool's time to fita's that is aimed at.
    goal: float | None = None


def field(name: str) -> Callable[[str], str]:
    return lambda output: str(json.loads(output)[name])


def foma(answer: Callable[[str], str], *script: str) -> Command:
    arguments = ["foma"]
    for line in script:
        arguments += ["-e", line]
    return Command([*arguments, "-s"], answer)


def foma_states(output: str) -> str:
    return str(re.findall(r"(\d+) states?,", output)[-1])


def foma_equality(output: str) -> str:
    return "equal" if re.findall(r"(\d) \(1 = TRUE", output)[-1] == "1" else "different"


def foma_verdict(output: str) -> str:
    return "reject" if output.split()[-1] == "???" else "accept"


def agreement_to_length_12(output: str) -> str:
    result = json.loads(output)
    is_searched = result["result"] == "no-difference-found" and result["checked_length"] == 12
    return "same" if result["result"] == "equal" or is_searched else "different"


def membership(
    title: str, path: str, word: str, tool: tools.Tool, program: list[str], goal: float | None = None
) -> Workload:
    """`title` has a place for the word's length, and `program` takes the word's file last."""
    return Workload(
        title.format(f"{len(word):,}"),
        lambda: {"word": word + "\n"},
        Command(["run", path, "--words", "word", "--json"], field("verdict")),
        tool,
        Command([*program, "word"]),
        "accept",
        goal,
    )


def regular_expressions() -> list[Workload]:
    def files() -> Files:
        tail = "a" + "(a+b)" * 18
        return {"first.fita": f"regex\n(a+b)*{tail}\n", "second.fita": f"regex\n(a*b*)*{tail}\n"}

    first = "regex [a|b]* a [a|b]^18;"
    second = "regex [a* b*]* a [a|b]^18;"
    minimising = Workload(
        '"19th symbol from the end", from a regex to its 524,288-state minimal DFA, printed',
        files,
        Command(["convert", "first.fita", "--to", "min-dfa"], COUNT_STATES),
        tools.FOMA,
        foma(foma_states, first, "write att minimal.att"),
        str(2**19),
        3,
    )
    comparing = Workload(
        "equivalence of two regexes for that language",
        files,
        Command(["equiv", "first.fita", "second.fita", "--json"], field("result")),
        tools.FOMA,
        foma(foma_equality, first, second, "test equivalent"),
        "equal",
        100,
    )
    return [minimising, comparing]


def machines() -> list[Workload]:
    starting = Workload(
        "starting, and one word on a 3-state DFA",
        dict,
        Command(["run", str(EXAMPLES / "contains-01.fita"), "1101", "--json"], field("verdict")),
        tools.FOMA,
        foma(foma_verdict, 'regex ["0"|1]* "0" 1 ["0"|1]*;', "down 1101"),
        "accept",
        0.8,
    )
    beaver = Workload(
        "the five-state busy beaver, 47,176,870 steps",
        lambda: {"beaver": BUSY_BEAVER},
        Command(["run", "beaver", "", "--json"], field("steps")),
        tools.TABLE_LOOP,
        Command(["./turing", BUSY_BEAVER]),
        "47176870",
        5,
    )
    pda = str(EXAMPLES / "even-palindromes.fita")
    title = "the palindrome PDA on {} zeros"
    program = [*LIBRARIES, "pushdown", pda]
    return [starting, beaver, membership(title, pda, "0" * 2000, tools.AUTOMATA_LIB, program, 100)]


def grammars() -> list[Workload]:
    title = "{} symbols in an ambiguous grammar of expressions"
    ambiguous = partial(membership, title, AMBIGUOUS, "a*b+" * 100 + "a")

    def layered(length: int, tool: tools.Tool, program: list[str], goal: float | None) -> Workload:
        word = ("(a+b0)*a1+" * (length // 10 + 1))[:length]
        return membership("{} symbols in a layered grammar", LAYERED, word, tool, program, goal)

    as_many_as_bs = {
        "first.fita": "grammar\nS -> SS | aSb | bSa | ε\n",
        "second.fita": "grammar\nS -> aB | bA | ε\nA -> aS | bAA\nB -> bS | aBB\n",
    }
    comparing = Workload(
        "two grammars, on all words to length 12",
        as_many_as_bs.copy,
        Command(["equiv", *as_many_as_bs, "--max-length", "12", "--json"], agreement_to_length_12),
        tools.PYFORMLANG,
        Command([*LIBRARIES, "same-words", *as_many_as_bs, "12"]),
        "same",
        100,
    )
    return [
        ambiguous(tools.MARPA, [*MARPA, AMBIGUOUS]),
        ambiguous(tools.PYFORMLANG, [*LIBRARIES, "cyk", AMBIGUOUS], 500),
        layered(19_999, tools.MARPA, [*MARPA, LAYERED], None),
        layered(19_999, tools.LARK, [*LIBRARIES, "earley", LAYERED], 300),
        layered(999_999, tools.MARPA, [*MARPA, LAYERED], None),
        layered(199_999, tools.BISON, ["./layered"], None),
        layered(999_999, tools.BISON, ["./layered"], None),
        comparing,
    ]


def for_both_tools(*automata: Automaton) -> Files:
    files = {}
    for name, automaton in zip(["first", "second"], automata):
        files[f"{name}.fita"] = automaton.as_fita()
        files[f"{name}.att"] = automaton.as_att()
    return files


def minimisation(name: str, automaton: Callable[[], Automaton]) -> Workload:
    return Workload(
        f"minimise {name}",
        lambda: for_both_tools(automaton()),
        # foma's minimal DFA has no dead state either.
        Command(["convert", "first.fita", "--to", "min-dfa", "--trim"], COUNT_STATES),
        tools.FOMA,
        foma(foma_states, "read att first.att", "minimize net", "write att minimal.att"),
        None,
        1,
    )


def equivalence(title: str, files: Callable[[], Files], expected: str | None) -> Workload:
    # foma's test is sound only on deterministic automata.
    script = ["read att first.att", "minimize net", "read att second.att", "minimize net"]
    return Workload(
        title,
        files,
        Command(["equiv", "first.fita", "second.fita", "--json"], field("result")),
        tools.FOMA,
        foma(foma_equality, *script, "test equivalent"),
        expected,
        1,
    )


def with_copy(automaton: Callable[[], Automaton]) -> Files:
    original = automaton()
    return for_both_tools(original, renumbered(original))


def inclusion(left: Path, right: Path) -> Files:
    reader = MataReader()
    return for_both_tools(reader.union(left, right), reader.union(right))


def from_files(paths: list[Path]) -> list[Workload]:
    """X-lhs is a question about X-rhs beside it: whether that includes it, and so equals their union."""
    workloads = []
    for name, automaton in [
        ("a random DFA of 100,000 states and 2 symbols", partial(random_dfa, 100_000, 2)),
        ("a random DFA of 2,000 states and 256 symbols", partial(random_dfa, 2000, 256)),
        ("a random NFA of 150 states", partial(random_nfa, 150)),
    ]:
        workloads.append(minimisation(name, automaton))
        title = f"compare {name} with a renumbered copy"
        workloads.append(equivalence(title, partial(with_copy, automaton), "equal"))
    for path in paths:
        name = path.name.partition(".mata")[0]
        right = path.with_name(path.name.replace("-lhs.", "-rhs."))
        if right != path and right.is_file():
            title = f"compare the union of `{name.removesuffix('-lhs')}` with its right side"
            workloads.append(equivalence(title, partial(inclusion, path, right), None))
        else:
            workloads.append(minimisation(f"`{name}`", partial(MataReader().union, path)))
    return workloads
