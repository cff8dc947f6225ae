//! Examples, decisions, trees, definitions, stages and parts.

use std::collections::BTreeSet;

use itertools::Itertools;

use super::*;
use crate::engine::{Description, EveryWord, Recognizer, Verdict};
use crate::formats::notation::Context;

const ANBN: &str = "grammar\nS -> aSb | ε";
const BOUNCES: &str = "tm\nalphabet: 0 1\nblank: B\nstart: p\naccept: f\np, 0 -> p, 0, R\np, 1 -> q, 1, R\np, B -> f, B, R\nq, 0 -> p, 0, L";

fn solution(task: &str, given: &str) -> String {
    let exercise = Exercise {
        task: ron_file::parse(&task.replace('$', &format!("{given:?}"))).unwrap(),
        ..Exercise::default()
    };
    exercise.solution(Lang::En).unwrap()
}

#[test]
fn a_tree_may_be_bracketed_or_indented() {
    paper(r#"Tree(given: $, word: "ab")"#, ANBN)
        .passes(&[
            "S[a S[ε] b]",
            "S(a, S(eps), b)",
            "[S a [S λ] b]",
            "(S (a)\n   (S ε)\n   'b')",
            "S{aS{ε}b}",
            "S\n  a\n  S\n    eps\n  b",
            "S\n\ta S\n\t\tε\n\tb",
            "S\n├─ a\n├─ S\n│  └─ ε\n└─ b",
        ])
        .fails("S[a S b]", "the variable S has no children")
        .fails("S[a b]", "no rule S → ab")
        .fails("S[a[b] S[ε] b]", "a is not a variable")
        .fails("S[ε]", "spell ε, not ab")
        .refuses("S[a\n S[ε b]", 1, "still needs its `]`")
        .refuses("S[b b b]\nS[a S[ε) b]", 2, "closes no bracket")
        .refuses("S[b]\nS[c]", 2, "has no `c`")
        .refuses("S\n a\nb", 3, "hangs from no variable");
}

#[test]
fn a_bracket_of_the_grammar_is_a_leaf() {
    let all = "grammar\nS -> (S) | [S] | {S} | ','";
    let task = r#"Tree(given: $, word: "[{,}]")"#;
    let model = solution(task, all);
    assert!(model.starts_with("S\n  [\n  S\n    {"), "{model}");
    paper(task, all).passes(&[&model]);
    paper(r#"Tree(given: $, word: "[a]")"#, "grammar\nS -> [S] | a")
        .passes(&["S([ S(a) ])"])
        .refuses("S[S[a]]", 1, "`[` is a terminal");
}

#[test]
fn a_verdict_needs_its_evidence() {
    let ambiguous = paper("Decide(given: $, whether: Ambiguous)", EXPRESSIONS);
    ambiguous
        .passes(&[
            "answer: yes\nE[E[E[a] + E[a]] * E[a]]\nE[E[a] + E[E[a] * E[a]]]",
            "Sim\nE => E+E => a+E => a+E+E => a+a+E => a+a+a\nE => E+E => E+E+E => a+E+E => a+a+E => a+a+a",
        ])
        .fails("no", "not the right verdict")
        .fails("yes", "Now give the evidence")
        .refuses("perhaps", 1, "yes or no")
        .refuses("yes\nE[a", 2, "still needs");
    assert_eq!(ambiguous.grade("no").unwrap().score(), 0.0);
    assert_eq!(ambiguous.grade("yes").unwrap().score(), 0.3);
    let praise = paper("Decide(given: $, whether: Ambiguous)", ANBN).praise("no\nIt is LL(1).");
    assert!(praise.contains("proved") && praise.contains("reason is not checked"));
    paper(
        r#"Decide(given: $, whether: SubsetOf("regex\n(ab)*"))"#,
        ANBN,
    )
    .passes(&["no\nw = aabb", "answer: no\nword: aaabbb"])
    .fails("no\nabab", "other way round")
    .fails("yes", "not the right verdict");
    paper(
        r#"Decide(given: $, whether: EqualTo("regex\n(0+1)*01"))"#,
        ENDS_01,
    )
    .passes(&["yes\n 0 1\n-> a b a\nb b c\n* c b a"])
    .fails("yes\n 0 1\n-> a b a\nb b c\n* c b d\nd b a", "not minimal")
    .fails("no\n01", "both accept");
    paper(r#"Decide(given: $, whether: Has("001"))"#, ENDS_01)
        .passes(&["yes\n{q0,q1}\n{q0,q1}\n{q0,q2}"])
        .fails("no", "not the right verdict");
    paper(r#"Decide(given: $, whether: Has("0"))"#, ENDS_01)
        .passes(&["no"])
        .fails("yes\n{q0,q1}", "not the right verdict");
    paper("Decide(given: $, whether: Empty)", "grammar\nS -> aS | bb")
        .passes(&["no\nabb"])
        .fails("no\nab", "not in the language");
}

#[test]
fn an_example_meets_every_condition() {
    let example = |kind: &str, conditions: &str| {
        let task = format!(
            r#"Example(kind: {kind}, alphabet: "a b", given: $, such_that: [{conditions}])"#
        );
        paper(&task, ANBN)
    };
    example("Regex", r#"ProperSupersetOf("given"), Lacks("ba")"#)
        .passes(&["a*b*", "ε + a(a+b)*"])
        .fails(
            "aa*b*",
            "ε is in the given language, but not in your language",
        )
        .fails("(a+b)*", "ba should not be in")
        .fails("a*b* + c", "symbol c");
    example("Grammar", r#"ProperSubsetOf("given"), Infinite"#)
        .passes(&["S -> aaSbb | ab"])
        .fails("S -> aSb | ab | ε", "not proper")
        .fails("S -> ab | aabb", "only finitely many");
    example("Grammar", "Ambiguous, WordCount(1), MaxMoves(3)")
        .passes(&["S -> a | A\nA -> a"])
        .fails("S -> a", "proved not to be")
        .fails("S -> a | b | A\nA -> a", "is more");
    example("Nfa", "Nondeterministic, AcceptingStates(1), Empty")
        .passes(&["start: p\naccept: r\np, a -> p\np, a -> q"])
        .fails("start: p\naccept: q\np, a -> q", "never has a choice");
    example("Tm", r#"LoopsOn("a"), HaltsOn("b"), Has("")"#)
        .passes(&["blank: B\nstart: p\naccept: f\np, a -> p, a, S\np, B -> f, B, R"])
        .fails(
            "blank: B\nstart: p\naccept: f\np, a -> p, a, R\np, B -> f, B, R",
            "halts on a",
        );
}

#[test]
fn an_inclusion_that_was_only_tested_is_not_called_proved() {
    let task = r#"Example(kind: Grammar, alphabet: "a b", such_that: [SubsetOf($)])"#;
    let palindromes = paper(task, "grammar\nS -> aSa | bSb | a | b | ε");
    let grade = palindromes.grade("S -> aSa | bbSbb | ε").unwrap();
    assert!(grade.is_pass() && !grade.proved, "{grade:?}");
    palindromes.fails("S -> aSa | abSab | ε", "abab is in your language");
}

#[test]
fn languages_may_be_sets_or_expressions() {
    let task = r#"ExampleLanguages(alphabet: "a b", names: ["A", "B"], such_that: [("A B", DiffersFrom("B A")), ("A", Infinite)])"#;
    paper(task, "")
        .passes(&[
            "A = a*\nB = b",
            "B: {ε, b}\nA: { a^n b^n | n > 0 }",
            "(a+b)*a\n{b}",
        ])
        .fails("A = a*\nB = aa", "have the same words")
        .fails("A = a*", "`B` is still blank")
        .refuses("A = a*\nB = {b", 2, "")
        .refuses("A = c\nB = b", 1, "`c`");
}

#[test]
fn a_word_of_ones_own_is_run_and_traced() {
    paper(
        "ExampleWord(given: $, such_that: [Loops, MinLength(3)])",
        BOUNCES,
    )
    .passes(&["010", "word: 1001", "w = 0^5 10"])
    .fails("10", "too short")
    .fails("011", "halts on 011");
    paper(
        "ExampleWord(given: $, such_that: [Rejected], with: Trace)",
        BOUNCES,
    )
    .passes(&["word: 11\np11\n1q1"])
    .fails("word: 10\np10", "never halts on 10")
    .fails("word: 11", "Now write its evidence")
    .refuses("word: 10\np10\n1z0", 3, "");
    let task =
        r#"ExampleWord(given: $, such_that: [Trees(2), NotIn("regex\na('+'a)*")], with: Leftmost)"#;
    paper(task, EXPRESSIONS)
        .passes(&["word: a*a*a\nE => E*E => a*E => a*E*E => a*a*E => a*a*a"])
        .fails("word: a*a\nE => E*E => a*E => a*a", "too few parse trees")
        .fails("word: a+a+a", "should not be in");
}

#[test]
fn a_definition_is_compared_move_for_move() {
    let moves = "delta(q0, 0) = {q0, q1}\ndelta(q0, 1) = {q0}\ndelta(q1, 1) = {q2}";
    let with = |tuple: &str| format!("{tuple}\n{moves}");
    paper("Define(given: $, form: Tuple)", ENDS_01)
        .passes(&[
            &with("A = ({q2, q1, q0}, {0, 1}, δ, q0, {q2})"),
            &with("M = (Q, Σ, δ, q0, F)\nQ = {q0, q1, q2}\nΣ = {0, 1}\nF = {q2}"),
            "M = ({q0, q1, q2}, {0, 1}, δ, q0, {q2})\n 0 1\nq0 {q0,q1} {q0}\nq1 - {q2}\nq2 - -",
        ])
        .fails(ENDS_01, "tuple is missing")
        .fails(&with("M = (Q, Σ, δ, q0, {q2})"), "the set of states")
        .fails(
            &with("M = ({q0, q1, q2}, {0, 1, 2}, δ, q0, {q2})"),
            "the input alphabet",
        )
        .fails(
            &with("M = ({q0, q1, q2}, {0, 1}, δ, q0, {q1})"),
            "the accepting states",
        );
    paper("Define(given: $, form: Table)", ENDS_01)
        .passes(&["| | 1 | 0 |\n|---|---|---|\n| *q2 | ∅ | ∅ |\n| q1 | {q2} | ∅ |\n| →q0 | {q0} | {q1,q0} |"])
        .fails(" 0 1\n-> q0 q0 q0\nq1 - q2\n* q2 - -", "A move from q0 is missing")
        .fails(ENDS_01, "not a row");
}

#[test]
fn the_model_definition_and_table_of_each_kind_of_machine_pass() {
    let machines = [
        BOUNCES,
        EVEN_ZEROS,
        include_str!("../../../../tests/examples/even-palindromes.fita"),
        "nfa\nstart: p\naccept: q\np, ε -> q\nq, a -> p",
        "pda\nbottom: Z\naccept-by: empty-stack\nstart: q\nq, i, Z -> q, ZZ\nq, e, Z -> q, ε",
        "moore\noutput: p=x q=y\nstart: p\np, a -> q\nq, a -> p",
        "mealy\nstart: p\np, a -> q, x\nq, a -> p, y",
    ];
    for (machine, form) in machines.into_iter().cartesian_product(["Tuple", "Table"]) {
        let task = format!("Define(given: $, form: {form})");
        paper(&task, machine).passes(&[&solution(&task, machine)]);
    }
}

#[test]
fn stages_take_each_lecturers_way() {
    let task = "Stages(given: $, through: [EpsilonRules, UnitRules, Chomsky])";
    let pairs = "X -> a\nY -> b\nZ -> SY";
    let dropped = "no eps-rules: S -> aSb | ab\nno unit rules:\nS -> ab | aSb\nChomsky form:";
    paper(task, ANBN)
        .passes(&[
            &format!("{dropped}\nS -> XZ | XY\n{pairs}"),
            &format!("{dropped}\nS -> PB | AB\nP -> AS\nA -> a\nB -> b"),
            &format!(
                "sem produções vazias:\nT -> S | ε\nS -> aSb | ab\nsem produções unitárias:\nT -> aSb | ab | ε\nS -> aSb | ab\nforma de Chomsky:\nT -> XZ | XY | ε\nS -> XZ | XY\n{pairs}"
            ),
        ])
        .fails("no ε-rules:\nS -> aSb | ab | ε", "only if it is in no body")
        .fails("no ε-rules:\nS -> aSb | ab | aabb", "S → aabb does not come from")
        .fails(&format!("{dropped}\nS -> XZ\n{pairs}"), "No rule stands for S → ab")
        .fails(&format!("{dropped}\nS -> ZX | XY\n{pairs}"), "stands for S → Sba")
        .fails(dropped, "`Chomsky form` is still blank")
        .refuses("no ε-rules:\nS -> b\nChomsky form:\nS -> a\nS -> 'b", 5, "")
        .fails("1. No epsilon rules\nS -> aSb", "A rule of S is missing")
        .refuses("no ε-rules:\nS -> aSb | ab\nno units:\nS -> b", 3, "not one of the headings")
        .refuses("no ε-rules:\nS -> aSb\nS -> a?b", 3, "has no `?`")
        .refuses("S -> a", 1, "no part of the answer");
}

/// The words of up to six symbols, other than ε, by running each.
fn short_words(grammar: &str) -> BTreeSet<Vec<crate::engine::Symbol>> {
    let alphabet = ["a", "b"].into_iter().collect();
    let description: Description = read(grammar, &Context::default()).description.unwrap();
    let description = description.over(&alphabet);
    let budget = &mut Budget::default();
    let recognizer = Recognizer::new(&description, budget).unwrap();
    let words = (1..=6).flat_map(|length| EveryWord::of_length(length, 2));
    words
        .filter(|word| recognizer.run(word, 0, budget).unwrap().verdict == Verdict::Accept)
        .collect()
}

#[test]
fn model_stages_pass_and_a_changed_last_stage_passes_only_with_the_same_words() {
    let task = "Stages(given: $, through: [EpsilonRules, UnitRules, UselessSymbols, Chomsky])";
    let mut random = oorandom::Rand32::new(21);
    let mut failures = 0;
    for _ in 0..60 {
        let mut given = "grammar\nS -> ab\n".to_owned();
        for head in ["S", "S", "A", "A", "B", "C"] {
            let length = random.rand_range(0..4);
            let symbols = (0..length)
                .map(|_| ["a", "b", "S", "A", "B", "C"][random.rand_range(0..6) as usize]);
            let body: String = symbols.collect();
            given += &format!("{head} -> {}\n", if length == 0 { "ε" } else { &body });
        }
        let model = solution(task, &given);
        let paper = paper(task, &given);
        paper.passes(&[&model]);
        let (earlier, last) = model.split_once("Chomsky form:\n").unwrap();
        let places = last.match_indices("X_a").map(|(place, _)| place).take(3);
        for place in places {
            let changed = format!("{}X_b{}", &last[..place], &last[place + 3..]);
            match paper.grade(&format!("{earlier}Chomsky form:\n{changed}")) {
                Ok(grade) if grade.is_pass() => {
                    assert_eq!(
                        short_words(&format!("grammar\n{changed}")),
                        short_words(&given)
                    );
                }
                _ => failures += 1,
            }
        }
    }
    assert!(failures > 60);
}

#[test]
fn elimination_is_checked_arc_by_arc() {
    let given = "nfa\nstart: p\naccept: r\np, a -> q\nq, b -> q\nq, c -> r\nr, a -> q\np, c -> r";
    let stage = "without q:\np -> r: ab*c + c\nr, a(ε + bb*)c -> r";
    paper(r#"Eliminate(given: $, order: ["q"])"#, given)
        .passes(&[
            &format!("{stage}\nexpression: (c + ab*c)(ab*c)*"),
            &format!("{stage}\ns → p = ε\nr -> p: ∅\nexpression:\n(c + ab*c)(ab*c)*"),
        ])
        .fails("without q:\np -> r: ab*c", "p → r lacks c")
        .fails("without q:\np -> r: c + ab*c", "r → r needs a new label")
        .fails(&format!("{stage}\np -> q: a"), "no arc p → q")
        .fails(
            &format!("{stage}\nexpression: c + ab*c"),
            "expression lacks cac",
        )
        .refuses("without q:\np -> r: c\np -> t: a", 3, "`t` is not one of")
        .refuses("without q:\np -> r: c\nexpression: (a", 3, "");
    let all = "without r:\np -> q: a + ca\np -> f: c\nq -> q: b + ca\nq -> f: c\nwithout p:\ns -> q: a + ca\ns -> f: c\nwithout q:\ns -> f: c + (a+ca)(b+ca)*c";
    paper("Eliminate(given: $)", given).passes(&[&format!("{all}\nexpression: (c + ab*c)(ab*c)*")]);
}

#[test]
fn a_whole_answer_is_scored_by_the_points_of_its_parts_and_prose_is_never_judged() {
    let task = r#"Parts(given: $, parts: [
        (statement: (), points: 3.0, task: Tree(given: "above", word: "ab")),
        (statement: (), task: Prose()),
    ])"#;
    let paper = paper(task, ANBN);
    let grade = paper
        .grade("a) S[a S[ε] b]\n\nPart (b)\nNonsense.")
        .unwrap();
    assert_eq!((grade.status, grade.score()), (GradeStatus::ToMark, 0.75));
    paper
        .fails("(b) Words.\n(a)\nS[a b]", "(a) ✗ Line 3")
        .refuses("(b)\nWords.\n(a)\nS[a", 4, "still needs")
        .refuses("// mine\nS[a S[ε] b]", 2, "belongs to no part");
}

#[test]
fn a_partial_dfa_with_two_equal_states_is_not_the_minimal_one() {
    let task = r#"Decide(given: $, whether: EqualTo("regex\na(ba+a)*"))"#;
    let start = "yes\nstart: p\np,a->q\nq,b->p";
    paper(task, "regex\n(ab+a)*a")
        .passes(&[&format!("{start}\naccept: q\nq,a->q")])
        .fails(
            &format!("{start}\naccept: q r\nq,a->r\nr,a->q\nr,b->p"),
            "not minimal",
        );
}

#[test]
fn a_definition_has_braces_on_its_sets_and_on_nothing_else() {
    let task = "Define(given: $, form: Tuple)";
    let dfa = |end: &str, value: &str| {
        format!("M = ({{p,q}}, {{a}}, δ, {end}\nδ(p,a) = q\nδ(q,a) = {value}")
    };
    paper(task, "dfa\nstart: p\naccept: q\np, a -> q\nq, a -> p")
        .passes(&[&dfa("p, {q})", "p"), &dfa("p, F)\nF = {q}", "p")])
        .fails(&dfa("p, q)", "p"), "F is a set")
        .fails(&dfa("{p}, {q})", "p"), "The start is one state")
        .fails(
            &dfa("p, {q})", "{p}"),
            "Line 3: this machine is deterministic",
        );
    paper(task, "dfa\nstart: p\naccept: p\np, a -> q\nq, a -> p")
        .passes(&[&dfa("p, {p})", "p")])
        .fails(&dfa("p, p)", "p"), "F is a set")
        .fails(&dfa("{p}, {p})", "p"), "The start is one state");
    let pda = |symbols: &str, value: &str| {
        format!("M = ({{p,f}}, {{a}}, {{{symbols}}}, δ, p, Z, {{f}})\nδ(p,a,Z) = {value}")
    };
    paper(
        task,
        "pda\nstart: p\naccept: f\nbottom: Z\np, a, Z -> f, XZ",
    )
    .passes(&[&pda("X,Z", "{(f,XZ)}")])
    .fails(&pda("X,Z", "(f,XZ)"), "each value of δ is a set")
    .fails(&pda("X,Z,a", "{(f,XZ)}"), "does not have a");
}

#[test]
fn evidence_may_name_its_word_mix_its_styles_and_end_in_a_sentence() {
    let trees = "S\n  A\n    a\nS[a]";
    paper(
        "Decide(given: $, whether: Ambiguous)",
        "grammar\nS -> a | A | b\nA -> a",
    )
    .passes(&[
        &format!("yes\n{trees}"),
        &format!("yes\nword: a\n{trees}\nSo it is ambiguous."),
        "yes\nw = a\n[S a]\nS\n  A\n    a",
        "yes\nS\n[a]\nS[A[a]]",
    ])
    .fails(&format!("yes\nword: b\n{trees}"), "spell a, not b")
    .fails("yes\nword: a", "Now give the evidence")
    .refuses("yes\nS\n  A[a]", 3, "began with indentation");
    let equal = paper(r#"Decide(given: $, whether: EqualTo("regex\na*b*"))"#, ANBN);
    assert!(
        equal
            .praise("no\nword: a\nOnly the second has it.")
            .contains("not checked")
    );
    equal.refuses("no\nword: a\nword: a a b", 3, "no part");
    let feedback = equal.grade("no\nab").unwrap().feedback;
    assert!(feedback[0].to_string().contains("both accept"));
    let task = r#"ExampleLanguages(alphabet: "a b", names: ["A", "B"], such_that: [("A", DiffersFrom("B"))])"#;
    paper(task, "").passes(&["A = {a, b}, B = {aa}", "B = a*; A = b."]);
}

#[test]
fn a_passed_elimination_says_how_its_labels_were_checked() {
    let task = "Eliminate(given: $)";
    let praise = paper(task, ENDS_01).praise(&solution(task, ENDS_01));
    assert!(praise.contains("by its language"));
}

#[test]
fn the_tasks_that_format_1_lacks_need_format_2() {
    for (task, is_new) in [
        ("Order(steps: [])", true),
        ("Flaw(lines: [])", true),
        (r#"Reduce(from: "", to: "")"#, true),
        (r#"Describe(given: "")"#, true),
        (r#"Match(given: "")"#, false),
    ] {
        let parsed: crate::course::Task = ron_file::parse(task).unwrap();
        assert_eq!(parsed.needs_format_2(), is_new, "{task}");
    }
}
