//! What is timed: each command, an input that grows, and the power of its size that the algorithm needs.

use crate::texts::{self, Files, counter, nested_grammar};

const AMBIGUOUS: &str = include_str!("../../tests/examples/expressions.fita");
const LAYERED: &str = include_str!("../../tests/examples/expressions-layered.fita");
const PALINDROMES: &str = include_str!("../../tests/examples/even-palindromes.fita");
const NESTING: &str = "grammar\nS -> aSb | c";
const ACCEPTED: &str = "accept";
const PASSED: &str = "\"passed\":true";
const PROVED: &str = "\"passed\":true,\"proved\":true";

pub struct Input {
    pub files: Files,
    /// They are split at spaces. Whatever a command writes is named `out`.
    pub arguments: String,
}

impl Input {
    fn new(files: Files, arguments: impl Into<String>) -> Self {
        Self {
            files,
            arguments: arguments.into(),
        }
    }

    /// With a second file, `g`.
    fn and(mut self, text: String) -> Self {
        self.files.push(("g".to_owned(), text));
        self
    }
}

/// With one file, `f`.
fn on(text: impl Into<String>, arguments: impl Into<String>) -> Input {
    Input::new(vec![("f".to_owned(), text.into())], arguments)
}

pub struct Job {
    pub what: &'static str,
    /// It is also run at ten times this.
    pub size: usize,
    /// Of the size, in the time that the algorithm needs.
    pub power: i32,
    /// In the output.
    pub expected: &'static str,
    pub input: fn(usize) -> Input,
}

fn job(
    what: &'static str,
    size: usize,
    power: i32,
    expected: &'static str,
    input: fn(usize) -> Input,
) -> Job {
    Job {
        what,
        size,
        power,
        expected,
        input,
    }
}

pub fn all() -> Vec<Job> {
    let groups = [
        reading(),
        running(),
        constructions(),
        drawing(),
        proofs(),
        teaching(),
    ];
    groups.into_iter().flatten().collect()
}

fn reading() -> Vec<Job> {
    let read = |what, size, input| job(what, size, 1, ACCEPTED, input);
    vec![
        read("read a DFA, by states", 20_000, |n| {
            on(counter(n, n), "run f 1")
        }),
        read("read a grammar, by variables", 10_000, |n| {
            on(nested_grammar(n), "run f c")
        }),
        read("read a formal definition, by states", 800, |n| {
            on(texts::formal_definition(n), "run f ε")
        }),
        read("read a grammar in LaTeX, by variables", 500, |n| {
            on(texts::latex_grammar(n), "run f c")
        }),
        read("read a grammar in EBNF, by variables", 500, |n| {
            on(texts::ebnf_grammar(n), "run f c")
        }),
        read("read a JFLAP file, by states", 10_000, |n| {
            on(texts::jflap_chain(n), "run f ε")
        }),
        read("read Graphviz, by states", 5000, |n| {
            on(texts::graphviz_cycle(n), "run f ε")
        }),
        read("read Automatarium, by states", 5000, |n| {
            on(texts::automatarium_cycle(n), "run f ε")
        }),
        read("read Morphett's format, by states", 5000, |n| {
            on(texts::morphett_chain(n), "run f ε")
        }),
        read("read turingmachine.io, by states", 5000, |n| {
            on(texts::yaml_chain(n), "run f ε")
        }),
        read("read turingmachinesimulator.com, by states", 5000, |n| {
            on(texts::two_line_chain(n), "run f ε")
        }),
    ]
}

fn running() -> Vec<Job> {
    let run = |what, size, power, input| job(what, size, power, ACCEPTED, input);
    vec![
        run("run a DFA, by symbols", 100_000, 1, |n| {
            on(counter(4, 2), format!("run f 0^{{{n}}} --json"))
        }),
        run("run an NFA, by symbols", 100_000, 1, |n| {
            on("regex\n(a+b)*a(a+b)^3", format!("run f a^{{{n}}} --json"))
        }),
        run("run the palindrome PDA, by symbols", 400, 2, |n| {
            on(PALINDROMES, format!("run f 0^{{{n}}} --json"))
        }),
        run("run the set aⁿbⁿ, by n", 50_000, 1, |n| {
            on(
                "{ a^n b^n | n >= 0 }",
                format!("run f a^{{{n}}}b^{{{n}}} --json"),
            )
        }),
        run("run the set ww, by symbols", 100_000, 1, |n| {
            on(
                "{ ww | w in {a,b}* }",
                format!("run f (ab)^{{{}}} --json", n / 2),
            )
        }),
        run("parse, layered grammar, by symbols", 10_000, 1, |n| {
            on(LAYERED, format!("parse f {}a --json", "a+".repeat(n / 2)))
        }),
        run("parse, ambiguous grammar, by symbols", 50, 3, |n| {
            on(AMBIGUOUS, format!("parse f {}a --json", "a+".repeat(n / 2)))
        }),
        // Each step of these two keeps its whole stack, to be shown.
        job(
            "LL(1) parse of aⁿcbⁿ, by n",
            100,
            2,
            "parser accepts",
            |n| on(NESTING, format!("ll1 f a^{{{n}}}cb^{{{n}}}")),
        ),
        job(
            "SLR(1) parse of aⁿcbⁿ, by n",
            100,
            2,
            "parser accepts",
            |n| on(NESTING, format!("slr1 f a^{{{n}}}cb^{{{n}}}")),
        ),
    ]
}

fn constructions() -> Vec<Job> {
    vec![
        job(
            "minimise a DFA, by states",
            20_000,
            1,
            "accept: {q0,",
            |n| on(counter(n, n / 2), "convert f --to min-dfa"),
        ),
        job(
            "Myhill–Nerode classes, by states",
            5000,
            1,
            "classes",
            |n| on(counter(n, n / 2), "op classes f"),
        ),
        job("regex to NFA, by symbols", 5000, 1, "nfa", |n| {
            on(
                format!("regex\n{}", "a*b".repeat(n / 2)),
                "convert f --to nfa",
            )
        }),
        job("set to DFA, by states", 5000, 1, "dfa", |n| {
            let set = format!("{{ w in {{a,b}}* | #a(w) mod {n} = 0 }}");
            on(set, "convert f --to dfa")
        }),
        job(
            "compare a set with a grammar, by a rule's length",
            1000,
            1,
            "\"equal\"",
            |n| {
                let grammar = format!("grammar\nS -> aS{} | ε", "b".repeat(n));
                on(format!("{{ a^i b^{{{n}i}} | i >= 0 }}"), "equiv f g --json").and(grammar)
            },
        ),
        job(
            "grammar to Chomsky form, by variables",
            3000,
            1,
            "-> c",
            |n| on(nested_grammar(n), "convert f --to cnf"),
        ),
        job("LL(1) table, by variables", 1000, 1, "is LL(1)", |n| {
            on(nested_grammar(n), "ll1 f")
        }),
        // The table has a row for each state and a column for each variable.
        job("SLR(1) table, by variables", 50, 2, "is SLR(1)", |n| {
            on(nested_grammar(n), "slr1 f")
        }),
        job(
            "print a formal definition, by states",
            400,
            1,
            "M = (",
            |n| on(counter(n, n), "print f --as tuple"),
        ),
    ]
}

fn drawing() -> Vec<Job> {
    vec![
        job("draw as DOT, by states", 10_000, 1, "digraph", |n| {
            on(counter(n, n), "export f --to dot")
        }),
        job(
            "draw a neighbourhood in the terminal, by states",
            5000,
            1,
            "q0",
            |n| on(counter(n, n), "export f --to text"),
        ),
        job("draw as SVG, by states", 100, 2, "</svg>", |n| {
            on(counter(n, n), "export f --to svg")
        }),
    ]
}

fn proofs() -> Vec<Job> {
    fn prove(proof: String) -> Input {
        on(proof, "prove f --json")
    }
    vec![
        job("prove by pumping, by a modulus", 1000, 1, PROVED, |n| {
            let method = "pumping\nword: a^p b^p\nk: 0";
            prove(texts::proof_of_irregularity(n, method))
        }),
        job(
            "prove by distinguishing, by a modulus",
            1000,
            1,
            PROVED,
            |n| {
                let method = "distinguishing\nwords: a^i\nsuffix: b^i";
                prove(texts::proof_of_irregularity(n, method))
            },
        ),
        job("prove by closure, by a modulus", 300, 1, PROVED, |n| {
            let method = "closure\nL ∩ L(a*b*) = { a^n b^n | n >= 0 }";
            prove(texts::proof_of_irregularity(n, method))
        }),
        // Each move is checked against meanings whose DFAs are as large as the machine.
        job("prove by induction, by states", 11, 2, PROVED, |n| {
            on(texts::induction(n), "prove f g --json").and(counter(n, n))
        }),
        // The solver keeps a graph as a matrix.
        job(
            "test a polynomial reduction, by vertices added",
            40,
            2,
            PASSED,
            |n| prove(texts::reduction_that_adds_vertices(n)),
        ),
        job("prove undecidability, by a modulus", 3000, 1, PROVED, |n| {
            prove(texts::reduction_for_emptiness(n))
        }),
    ]
}

fn teaching() -> Vec<Job> {
    vec![
        job("grade a DFA, by states", 15_000, 1, PASSED, |n| {
            on(
                texts::wasteful_answer(n / 3),
                "grade dfa-contains-01 f --json",
            )
        }),
        job(
            "grade a problem of one's own, by states",
            1500,
            1,
            PROVED,
            |n| on(counter(n, n), "grade f g --task dfa --json").and(counter(2 * n, n)),
        ),
        job("grade a class, by students", 100, 1, "commonest", |n| {
            let arguments = "class class --csv grades.csv --feedback out";
            Input::new(texts::class(n), arguments)
        }),
        job("check a pack, by exercises", 100, 1, "\"faults\":0", |n| {
            Input::new(texts::pack(n), "pack check pack --json")
        }),
        job("publish a pack, by exercises", 100, 1, "copy is in", |n| {
            Input::new(texts::pack(n), "pack publish pack out")
        }),
        job("print a pack, by exercises", 100, 1, "key are in", |n| {
            Input::new(texts::pack(n), "pack print pack out")
        }),
        job(
            "print a pack as an exam, by students",
            50,
            1,
            "key are in",
            |n| {
                let arguments = "pack print pack out --exam --roster g --generate subsets:1";
                Input::new(texts::pack(2), arguments).and(texts::roster(n))
            },
        ),
        job(
            "zip a pack for Gradescope, by exercises",
            100,
            1,
            "Upload",
            |n| {
                // An ELF header stands in for fita, which takes longer to compress than any pack.
                let header = format!("\x7FELF{}\x3E\0", "\0".repeat(14));
                Input::new(texts::pack(n), "pack autograder pack out --binary g").and(header)
            },
        ),
    ]
}
