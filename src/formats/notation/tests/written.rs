//! Texts that are not in the plain notation, each beside what it means.

use super::*;
use crate::engine::Kind;
use crate::engine::budget::limits;
use crate::formats::edit::mended;
use crate::formats::{Severity, Span};

fn assert_reads_as(pairs: &[(&str, &str)]) {
    for (text, clean) in pairs {
        let meant = read_notation(clean, &Context::default())
            .into_result()
            .unwrap()
            .0;
        assert_eq!(facts(&description(text)), facts(&meant), "{text}");
        let said = read(text, &Context::default()).diagnostics;
        assert!(
            said.iter()
                .any(|remark| remark.message.id().starts_with("written-")),
            "{text}"
        );
    }
}

#[test]
fn grammars_from_books_and_notes() {
    let nested = "grammar\nS -> aSb | ε";
    assert_reads_as(&[
        ("S -> aSb | eps", nested),
        ("gr\nS -> aSb |", nested),
        ("S -> aSb |\n ε", nested),
        ("G = ({S}, {a, b}, {S → aSb, S → ε}, S)", nested),
        (
            "G = (T, N, S, P)\nN = {S}; T = {a, b}\nP = {\nS → aSb,\nS → λ\n}",
            nested,
        ),
        ("V = {S, a, b}\nΣ = {a, b}\nR: S => aSb | ∈", nested),
        ("grammar\n$$S \\to aSb \\mid \\varepsilon$$", nested),
        (
            "Consider the grammar:\n1. `S` &rarr; `aSb` \\| **ε**",
            nested,
        ),
        ("𝑆 → 𝑎𝑆𝑏 / null.", nested),
        ("S = aSb | ε", nested),
        ("S → aSb | ε generates {a^n b^n : n ≥ 0}", nested),
        ("S → aSb | ε\n(ε means empty)", nested),
        ("**Q7.** L = {a^n b^n | n ≥ 0}\nS → aSb | ε", nested),
        ("Variables: [S]\nTerminals: [a, b]\nS → aSb | ε", nested),
        (
            "In the grammar below, E is the start symbol.\nT → aE | a\nE → Tb",
            "grammar\nstart: E\nT -> aE | a\nE -> Tb",
        ),
        (
            "<op> ::= add <op> | neg <op> | 1",
            "grammar\n<op> -> 'add' <op> | 'neg' <op> | 1",
        ),
        (
            "grammar\nS -> NP v\nNP -> the dog",
            "grammar\nvariables: NP\nS -> NP v\nNP -> 'the' 'dog'",
        ),
        (
            "sum -> sum + atom | atom\natom -> x",
            "grammar\nvariables: atom\nsum -> sum + atom | atom\natom -> x",
        ),
        (
            "%%\nl : l 'x' { go(); } | /* empty */ ;",
            "grammar\nl -> l x | ε",
        ),
        (
            "l = 'x', {',', 'x'}, ['.'] ;",
            "grammar\nl -> x <l 1> <l 2>\n<l 1> -> , x <l 1> | ε\n<l 2> -> . | ε",
        ),
        (
            "<n> ::= ('0' | '1')+",
            "grammar\n<n> -> <n 1>\n<n 1> -> 0 <n 1> | 1 <n 1> | 0 | 1",
        ),
    ]);
}

#[test]
fn machines_from_books_and_notes() {
    let dfa = "dfa\nstart: q0\naccept: q1\nq0, a -> q1\nq1, b -> q0";
    let nfa = "nfa\nstart: p\naccept: q\np, a -> {p, q}\nq, a -> q";
    let pda = "pda\nbottom: Z0\nstart: p\naccept: q\np, a, Z0 -> p, XZ0\np, b, X -> q, ε";
    let tm = "tm\nalphabet: a\nblank: B\nstart: p\naccept: q\np, a -> p, a, R\np, B -> q, B, L";
    assert_reads_as(&[
        (
            "A = ({q0, q1}, {a, b}, δ, q0, {q1})\nδ(q0, a) = q1, δ(q1, b) = q0.",
            dfa,
        ),
        (
            "M = (Σ, K, δ', q_0, F), with $K = \\{q_0, q_1\\}$, $F = \\{q_1\\}$\n$\\delta'(q_0, a) = q_1$\n$\\delta'(q_1, b) = q_0$",
            dfa,
        ),
        ("({q0,q1}, {a,b}, {(q0,a,q1), (q1,b,q0)}, q0, {q1})", dfa),
        (
            "Start state: q0\nFinal states (F): {q1}\nq0 --a--> q1\nq1 --b--> q0",
            dfa,
        ),
        (
            "\\begin{tabular}{r|cc}\n& a & b \\\\ \\hline\n$\\to q_0$ & $q_1$ & -- \\\\\n$*q_1$ & -- & $q_0$\n\\end{tabular}",
            dfa,
        ),
        (
            "| State | Input | Next state |\n| q0 (start) | a | q1 |\n| q1 (final) | b | q0 |",
            dfa,
        ),
        (
            "States: [q0, q1]\nAlphabet: [a, b]\nFinal states: [q1]\nδ(q0, a) = q1\nδ(q1, b) = q0",
            dfa,
        ),
        (
            "Q = {q0, q1}\nF = {q1}\nδ: Each move has the form δ(q, σ) = p\nδ(q0, a) = q1\nδ(q1, b) = q0",
            dfa,
        ),
        (
            "| Move | Effect |\n|---|---|\n| δ(q0, a) = q1 | goes forth |\n| δ(q1, b) = q0 | goes back |\nF = {q1}",
            dfa,
        ),
        (
            "Answer: start state q0, final state q1. δ(q0, a) = q1; δ(q1, b) = q0.",
            dfa,
        ),
        (
            "q0 is not a final state.\nq1 is a final state.\nδ(q0, a) = q1\nδ(q1, b) = q0",
            dfa,
        ),
        (
            "| δ | a |\n| →q0 | q0q1 |\n| *q1 | ∅ |",
            "nfa\nstart: q0\naccept: q1\nq0, a -> {q0, q1}",
        ),
        (
            "| δ | a |\n| →q0 | q0q1 |\n| *q1 | q0 |\n| q0q1 | q1 |",
            "dfa\nstates: q0 q1 q0q1\nstart: q0\naccept: q1\nq0, a -> q0q1\nq1, a -> q0\nq0q1, a -> q1",
        ),
        (
            "| State | ; |\n| →p | q |\n| *q | - |",
            "dfa\nstart: p\naccept: q\np, ';' -> q",
        ),
        (
            "δ(q0, a) = q1\nδ(q1, b) = q0\nq0 is the initial state, q1 is the accepting state",
            dfa,
        ),
        (
            "δ(q0, a) = q1\nδ(q1, a) = q2\nThe accepting states are q1 and q2.",
            "dfa\nstart: q0\naccept: q1 q2\nq0, a -> q1\nq1, a -> q2",
        ),
        (
            "δ(p, a) = p\np is the initial and accepting state",
            "dfa\nstart: p\naccept: p\np, a -> p",
        ),
        (
            "Initial and final state: p\nδ(p, a) = p",
            "dfa\nstart: p\naccept: p\np, a -> p",
        ),
        (
            "Note: start with δ(q0, a) = q1\nF = {q1}\nδ(q1, b) = q0",
            dfa,
        ),
        (
            "| | a | b |\n| →q0 | q1 | - |\n| *q1 | - | q0 |\n(Arrow → marks the start state; * marks a final state.)",
            dfa,
        ),
        ("nfa\n a\n-> p [p,q]\n* q q", nfa),
        ("af\ns = p\nF = {q}\nδN(p, a) = {p, q}; δN(q, a) = {q}", nfa),
        (
            "P = ({p, q}, {a, b}, {X, Z0}, δ, p, Z0, {q})\nδ(p, a, Z0) = {(p, XZ0)}\nδ(p, b, X) = {(q, ε)}",
            pda,
        ),
        (
            "apd\nfundo: Z0\nΣ a b\nΓ Z0 X\n→p (p,XZ0) -\n*q - -\nδ(p, b, X) = (q, ε)",
            pda,
        ),
        (
            "M = ({p, q}, {a}, {a, B}, δ, p, B, {q})\nδ(p, a) = (a, R, p)\nδ(p, B) = (B, L, q)",
            tm,
        ),
        (
            "tm\nalphabet: a\nblank: B\nstart = p\naccept: q\np, a -> p, R\np, B -> q, L",
            tm,
        ),
        (
            "moore\nδ a λ\n→ s t x\nt s y",
            "moore\nstart: s\noutput: s=x t=y\ns, a -> t\nt, a -> s",
        ),
        (
            "s = s\nδ(s, a) = s\nλ(s, a) = x",
            "mealy\nstart: s\ns, a -> s, x",
        ),
    ]);
}

#[test]
fn expressions_from_books_and_notes() {
    let clean = "regex\n(a+b)*a";
    assert_reads_as(&[
        ("(a+b)*a", clean),
        ("regex\nR = (a+b)*a", clean),
        (
            "The regular expression `(a+b)*a` gives the words that end in a.",
            clean,
        ),
        ("regex\n`(a+b)*a`", clean),
        ("Answer: $(a \\cup b)^{*} \\circ a$.", clean),
        ("regex\n{a, b}* ° {a}", clean),
        ("(a U b)*a   (ends with the letter a)", clean),
        ("[ab]+\\.", "regex unix\n[ab]+\\."),
    ]);
}

/// The text, the warning's id, and what the text means once it is mended.
const TWO_READINGS: [(&str, &str, &str); 25] = [
    (
        "pda\nstart: p\naccept: f\np, a, ε -> p, ε\np -> f: ?,?/ε",
        "doubt-tests",
        "pda\nbottom: ⊥\nstart: p\naccept: f\np, a, ε -> p, ε\np, ε, ⊥ -> f, ⊥",
    ),
    (
        "grammar\nS -> a # S | '\\to' | a;",
        "doubt-final-sign",
        "grammar\nS -> a # S | '\\to' | a",
    ),
    (
        "grammar\nS -> aT,\nT -> b.",
        "doubt-final-sign",
        "grammar\nS -> aT\nT -> b",
    ),
    (
        "grammar\nS -> aS | b  # many times",
        "doubt-remark",
        "grammar\nS -> aS | b",
    ),
    (
        "grammar\nS -> aS | b   (1)",
        "doubt-remark",
        "grammar\nS -> aS | b",
    ),
    (
        "grammar\nS -> aS / b",
        "doubt-slash",
        "grammar\nS -> aS | b",
    ),
    (
        "grammar\nS -> aSb | ab\nS -> aSb / c",
        "doubt-separator",
        "grammar\nS -> aSb | ab | c",
    ),
    (
        "grammar\nE -> E+T / T\nT -> a",
        "doubt-separator",
        "grammar\nE -> E+T | T\nT -> a",
    ),
    (
        "grammar\nS -> aSb ou ab",
        "doubt-separator",
        "grammar\nS -> aSb | ab",
    ),
    (
        "grammar\nS -> A or b\nA -> a",
        "doubt-separator",
        "grammar\nS -> A | b\nA -> a",
    ),
    (
        "grammar\nS -> aSb+ab",
        "doubt-separator",
        "grammar\nS -> aSb | ab",
    ),
    (
        "grammar\nS -> aSb, ab",
        "doubt-separator",
        "grammar\nS -> aSb | ab",
    ),
    (
        "grammar\nS -> aA + bA\nA -> a ∪ b",
        "doubt-separator",
        "grammar\nS -> aA | bA\nA -> a ∪ b",
    ),
    (
        "nfa\nstart: q0\naccept: q1\nq0, a -> q 1",
        "doubt-spaced-state",
        "nfa\nstart: q0\naccept: q1\nq0, a -> q1",
    ),
    (
        "pda\nΓ = {A}\nstart: p\naccept: p\np, a, ε -> p, AX",
        "written-not-in-gamma",
        "pda\nstack: A X\nstart: p\naccept: p\np, a, ε -> p, AX",
    ),
    (
        "grammar\nS -> aS | null",
        "doubt-empty-word",
        "grammar\nS -> aS | ε",
    ),
    (
        "grammar\nS -> aS | $",
        "doubt-empty-word",
        "grammar\nS -> aS | ε",
    ),
    (
        "grammar\nA -> a\nS -> Ab",
        "doubt-start",
        "grammar\nS -> Ab\nA -> a",
    ),
    (
        "grammar\nS -> if S | x",
        "doubt-words",
        "grammar\nS -> 'if' S | x",
    ),
    (
        "grammar\nS -> aNP\nNP -> b",
        "doubt-head",
        "grammar\nvariables: NP\nS -> a NP\nNP -> b",
    ),
    (
        "grammar\n<l> ::= 'x' { 'y' }",
        "doubt-ebnf",
        "grammar\n<l> -> x <l 1>\n<l 1> -> y <l 1> | ε",
    ),
    ("regex\n(ab)+c ∪ b", "doubt-plus", "regex\n(ab)^+c + b"),
    ("regex\nL(a*)", "doubt-wrapper", "regex\na*"),
    (
        "nfa\nstart: p\naccept: p\nδ(p, a) = p.",
        "doubt-final-sign",
        "nfa\nstart: p\naccept: p\np, a -> p",
    ),
    (
        "pda\nstart: p\naccept: p\np, a, ε -> p, Y1Y2",
        "doubt-numbered-symbol",
        "pda\nstack: Y1 Y2\nstart: p\naccept: p\np, a, ε -> p, Y1 Y2",
    ),
];

#[test]
fn the_plain_reading_is_kept_with_a_warning_whose_mend_gives_the_other() {
    let context = Context::default();
    for (text, id, other) in TWO_READINGS {
        let plain = read_notation(text, &context).into_result().unwrap().0;
        assert_eq!(facts(&description(text)), facts(&plain), "{text}");
        let said = read(text, &context).diagnostics;
        let warning = said
            .iter()
            .find(|remark| remark.message.id() == id)
            .expect(text);
        assert_eq!(warning.severity, Severity::Warning);
        let after = mended(text, warning.mend.as_ref().unwrap()).unwrap();
        assert_eq!(
            facts(&description(&after)),
            facts(&description(other)),
            "{after}"
        );
        assert!(
            read(&after, &context)
                .diagnostics
                .iter()
                .all(|remark| remark.severity == Severity::Note),
            "{after}"
        );
    }
}

#[test]
fn what_only_looks_foreign_is_read_plainly_and_in_silence() {
    for text in [
        "regex\n$(a+b)*c",
        "regex\nalphabet: ` \\ a\n`a`",
        "regex unix\n\\to\\|\\{a\\}",
        "grammar\nS -> a S B C | a B C\nCB -> HB\nHB -> HC\nHC -> BC\naB -> ab\nbC -> bc",
        "grammar\nE -> E/E | E*E | (E) | a",
        "grammar\nE -> E + T | E / T | T\nT -> (T + a) | a",
        "grammar\nL -> a, L | a",
        "grammar\nE -> T + E'\nE' -> a\nT -> a",
        "grammar\nD -> NN/NN\nN -> 0 | 1",
        "nfa\nstart: p\naccept: q\np, a -> p q",
        "pda\nstack: Y1\nstart: p\naccept: p\np, a, ε -> p, Y1 X",
        "grammar\nR -> R* | (R) | R+R | a",
        "grammar\nS -> {S} | [S] | SS | ε",
        "grammar\nS -> a # S | a; | '\\to'",
        "nfa\nstart: (p,q)\nF = (p,q)\n(p,q), a -> p\np, a -> q",
    ] {
        let plain = read_notation(text, &Context::default());
        let reading = read(text, &Context::default());
        assert_eq!(reading.diagnostics, plain.diagnostics, "{text}");
        assert_eq!(
            facts(&reading.description.unwrap()),
            facts(&plain.description.unwrap()),
            "{text}"
        );
    }
}

#[test]
fn messages_and_moves_point_into_the_users_own_text() {
    let text = "Title of it\n$G = (\\{S\\}, \\{a\\}, P, S)$\n\n$S \\to aS \\mid \\mathtt{b}$";
    let error = read(text, &Context::default()).into_result().unwrap_err();
    assert_eq!(error.span, Span::new(3, 23, 24));
    assert!(
        error.message.to_string().contains("on line 2"),
        "{}",
        error.message
    );
    let sources = read("P = {S → aS, S → bb}", &Context::default()).sources;
    assert_eq!(sources, [Span::new(0, 9, 11), Span::new(0, 17, 19)]);
}

#[test]
fn a_refusal_names_its_cause() {
    for (text, id) in [
        ("q0, a -> q1, L\nq1, a -> q0, R", "written-kind-unclear"),
        ("M = ({p}, {a}, δ, p, {p})", "written-no-moves"),
        ("(a+b)+", "written-which-expression"),
        ("a(a+b)*b?", "written-which-expression"),
        ("[ab + ba]*", "written-which-expression"),
        ("[a*b]*", "written-which-expression"),
        ("(1 + )(01)*(0 + )", "written-which-expression"),
        (
            "Q = {p}\nQ = {p, q}\nδ(p, a) = p",
            "written-two-definitions",
        ),
        ("$S \\to a \\oddity$", "latex-unknown-command"),
        ("s = 'a' s - 'b' ;", "ebnf-unknown-sign"),
        ("s = 'a' s ] ;", "ebnf-not-opened"),
    ] {
        let error = read(text, &Context::default()).into_result().unwrap_err();
        assert_eq!(error.message.id(), id, "{text}");
    }
}

#[test]
fn a_slip_in_a_formal_definition_is_refused_on_its_own_line() {
    let pda = "P = ({p}, {0}, {0, Z0}, δ, p, Z0, {p})\nδ(p, 0, 0) = {(p, 00)}\n";
    let sets = "Q = {A, B}\nq0 = A\nF = {B}\n";
    let menezes = "M = ({a}, {p, f}, δ, p, {f}, {B})\nδ(p, a, ε) = {(p, B)}\n";
    for (text, id, line) in [
        (
            &*format!("{pda}δ(p, 0, Z0) = {{(p, 0ZO)}}"),
            "written-not-in-gamma",
            3,
        ),
        (
            &format!("{sets}delta = {{(A,a,B), (B,b,A, (B,a,B)}}"),
            "written-bad-tuple",
            4,
        ),
        (
            &format!("{sets}delta = {{(A,a,B), B,b,A), (B,a,B)}}"),
            "written-bad-tuple",
            4,
        ),
        (
            &format!("{pda}δ(p, 0, X) = {{(p, 0)}}"),
            "written-not-in-gamma",
            3,
        ),
        (
            "Γ = {Z, A}\nF = {q0}\nδ(q0, a, Z) = {(q0, AX)}",
            "written-not-in-gamma",
            3,
        ),
        (
            "Stack alphabet: {Z, A}\nF = {q0}\nδ(q0, a, Z) = {(q0, X)}",
            "written-not-in-gamma",
            3,
        ),
        (
            "M = ({p, q}, {0}, {0, X, B}, δ, p, B, {q})\nδ(p, 0) = (q, Y, R)",
            "written-not-in-gamma",
            2,
        ),
        (
            "start: q0\naccept: q1\nδ(q0, a) = q1\nδ(q1, a) = q l",
            "doubt-spaced-state",
            4,
        ),
        (
            "Q = {A, B}\nq0 = A\nF = {B}\ndelta = {(A,a,B), (B,a)}",
            "written-bad-tuple",
            4,
        ),
        (
            &format!("{menezes}δ(p, ?, B) = {{(p, ε)}}"),
            "written-end-test",
            3,
        ),
    ] {
        let error = read(text, &Context::default()).into_result().unwrap_err();
        assert_eq!(
            (error.message.id(), error.span.line_number()),
            (id, line),
            "{text}"
        );
    }
}

#[test]
fn definitions_in_the_styles_of_sipser_and_menezes() {
    let dfa = "dfa\nstart: q1\naccept: q2\nq1, 0 -> q1\nq1, 1 -> q2\nq2, 0 -> q2\nq2, 1 -> q1";
    assert_reads_as(&[
        (
            "M = ({q1,q2},{0,1},δ,q1,{q2})\nδ | 0 | 1\nq1 | q1 | q2\nq2 | q2 | q1",
            dfa,
        ),
        (
            "start: q1\naccept: q2\nState | 0 | 1\nq1 | q1 | q2\nq2 | q2 | q1",
            dfa,
        ),
        (
            "1. Q = {q1, q2},\n2. Σ = {0,1},\n3. δ is described as\n 0 1\nq2 q2 q1\nq1 q1 q2\n4. q1 is the start state, and\n5. F = {q2}.",
            dfa,
        ),
        (
            "M = ({p,q},{0},{0,B},δ,p,B,{q})\nState | 0 | B\np | (p,0,R) | (q,B,L)\nq | - | -",
            "tm\nalphabet: 0\nblank: B\nstart: p\naccept: q\np, 0 -> p, 0, R\np, B -> q, B, L",
        ),
        (
            "M = ({a,b}, {p,f}, δ, p, {f}, {B})\nδ(p,a,ε) = {(p,B)}\nδ(p,b,B) = {(p,ε)}\nδ(p,?,?) = {(f,ε)}",
            "pda\nbottom: ⊥\nstart: p\naccept: f\np, a, ε -> p, B\np, b, B -> p, ε\np, ε, ⊥ -> f, ⊥",
        ),
        (
            "M = ({a,b,c}, {p,f}, δ, p, {f}, {X}, β, ⊛)\nδ(p,⊛) = (p,⊛,D)\nδ(p,a) = (p,X,D)\nδ(p,β) = (f,β,E)",
            "tm\nalphabet: a b c\nblank: β\nstart: init1\naccept: f\ninit1, any -> init2, same, L\ninit2, any -> p, ⊛, S\np, ⊛ -> p, ⊛, R\np, a -> p, X, R\np, β -> f, β, L",
        ),
        ("S → aSb ou ab", "grammar\nS -> aSb | ab"),
        ("S → aSb + ab", "grammar\nS -> aSb | ab"),
    ]);
    assert_eq!(description("0 _ 1 r 0").kind(), Kind::Tm);
}

#[test]
fn the_expected_kind_wins() {
    let expecting = |kind| Context {
        kind: Some(kind),
        alphabet: None,
    };
    let text = "M = ({p}, {a}, δ, p, {p})\nδ(p, a) = p";
    assert_eq!(description(text).kind(), Kind::Dfa);
    assert_eq!(
        read(text, &expecting(Kind::Nfa))
            .description
            .unwrap()
            .kind(),
        Kind::Nfa
    );
    assert!(
        read("S -> aS | b", &expecting(Kind::Dfa))
            .description
            .is_none()
    );
    assert_eq!(
        read("af", &expecting(Kind::Regex))
            .description
            .unwrap()
            .alphabet()
            .len(),
        2
    );
}

#[test]
fn the_limits_hold() {
    let first_error = |text: &str| {
        read(text, &Context::default())
            .into_result()
            .unwrap_err()
            .message
            .id()
            .to_owned()
    };
    let deep = format!("s = {}s 'a'{} ;", "(".repeat(5000), ")".repeat(5000));
    assert_eq!(first_error(&deep), "ebnf-too-deep");
    let rule = "S -> a\n";
    assert_eq!(
        first_error(&rule.repeat(limits::WRITTEN_BYTES / rule.len() + 1)),
        "kind-missing"
    );
    assert_eq!(first_error(&"δ(p,a)=p ".repeat(4000)), "kind-missing");
}
