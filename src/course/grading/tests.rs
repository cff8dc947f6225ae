//! Feedback that finds the mistake: its extent, the usual slips, a mend, the score and the size.

use crate::course::judgement::WordJudge;
use crate::course::{Exercise, Grade, Grader};
use crate::engine::{Budget, Verdict};
use crate::formats::ron_file;

const CONTAINS_01: &str =
    "start: a\naccept: c\na, 0 -> b\na, 1 -> a\nb, 0 -> b\nb, 1 -> c\nc, 0|1 -> c";
const ENDS_01: &str =
    "start: a\naccept: c\na, 0 -> b\na, 1 -> a\nb, 0 -> b\nb, 1 -> c\nc, 0 -> b\nc, 1 -> a";
const ZEROS_ONES: &str = "S -> 0S1 | ε";
const BY_STACK: &str = "bottom: Z\naccept-by: empty-stack\nstart: p\np, 0, ε -> p, X\np, ε, ε -> q, ε\nq, 1, X -> q, ε\nq, ε, Z -> q, ε";

fn grader(task: &str, solution: &str) -> Grader {
    let task = ron_file::parse(task).unwrap();
    Grader::new(&Exercise {
        task,
        solution: Some(solution.to_owned()),
        ..Exercise::default()
    })
    .unwrap()
}

fn build(kind: &str, solution: &str) -> Grader {
    grader(
        &format!(r#"Build(kind: {kind}, alphabet: "0 1")"#),
        solution,
    )
}

fn grade(grader: &Grader, answer: &str) -> Grade {
    grader.grade(answer, &mut Budget::default()).unwrap()
}

#[track_caller]
fn says(grader: &Grader, answer: &str, expected: &str) {
    let said: Vec<String> = grade(grader, answer)
        .feedback
        .iter()
        .map(ToString::to_string)
        .collect();
    assert!(said.join(" ").contains(expected), "{answer}\n{said:?}");
}

#[test]
fn it_says_whether_there_is_too_much_or_too_little() {
    let regex = build("Regex", "0*1");
    let grammar = build("Grammar", ZEROS_ONES);
    says(&regex, "0*1 + 110", "too much (shortest found: 110)");
    says(&regex, "1 + 01", "too little (shortest found: 001)");
    says(
        &regex,
        "1 + 00",
        "extra word found is 00, and the shortest missing one 01",
    );
    says(
        &grammar,
        "S -> 0S1 | SS | ε",
        "too much (shortest found: 0101)",
    );
    says(
        &grammar,
        "S -> 0011 | 01 | ε",
        "too little (shortest found: 000111)",
    );
}

#[test]
fn the_usual_slips_are_named() {
    let contains = build("Dfa", CONTAINS_01);
    let ends = build("Dfa", ENDS_01);
    says(
        &build("Grammar", ZEROS_ONES),
        "S -> 0S1 | 01",
        "only ε is wrong",
    );
    says(
        &contains,
        &CONTAINS_01.replace("accept: c", "accept: a b"),
        "swapped",
    );
    says(&build("Regex", "0*1"), "10*", "backwards");
    says(&contains, ENDS_01, "only up to the part that matters");
    says(&ends, CONTAINS_01, "accepts whatever follows");
    says(&build("Regex", "00*1"), "0+1", "Here + is union");
    says(
        &build("UnixRegex", "(0|1)*1"),
        "(0+1)*1",
        "write | for union",
    );
    says(
        &build("Pda", BY_STACK),
        &BY_STACK.replace("empty-stack", "final-state"),
        "empty-stack",
    );
    let unrelated = grade(&contains, "start: a\naccept: a\na, 0 -> b\nb, 0 -> a");
    assert!(
        unrelated
            .feedback
            .iter()
            .all(|said| !said.id().starts_with("slip-"))
    );
}

#[test]
fn two_words_that_share_a_state_are_shown_with_their_suffix() {
    let merged = "start: a\naccept: c\na, 0 -> a\na, 1 -> c\nc, 0|1 -> c";
    says(
        &build("Dfa", CONTAINS_01),
        merged,
        "ε and 0 both lead to a, but need different states: followed by 1,",
    );
}

#[test]
fn a_near_miss_scores_above_a_wild_guess_and_all_or_nothing_scores_nothing() {
    let grader = build("Regex", "(0+1)*01(0+1)*");
    let [near, wild, all, nothing] = ["(0+1)*01(0+1)* + ε", "(00)*1", "(0+1)*", "∅"]
        .map(|answer| grade(&grader, answer).score());
    assert!((0.6..1.0).contains(&near) && wild < 0.3, "{near} {wild}");
    assert_eq!((all, nothing), (0.0, 0.0));
}

#[test]
fn one_edit_is_found_for_each_kind_and_told_in_three_steps() {
    let flip = "blank: B\nstart: q\nq, 0 -> q, 1, R\nq, 1 -> q, 0, R";
    let cases = [
        (
            build("Dfa", CONTAINS_01),
            CONTAINS_01.replace("b, 0 -> b", "b, 0 -> a"),
            "line 5",
            "to `b, 0 → b`",
        ),
        (
            build("Dfa", CONTAINS_01),
            CONTAINS_01.replace("accept: c", "accept: b c"),
            "state b",
            "whether b",
        ),
        (
            build("Regex", "0*1"),
            "01".to_owned(),
            "just after `0`",
            "`0*1`",
        ),
        (
            build("Grammar", ZEROS_ONES),
            "S -> 0S1".to_owned(),
            "missing for S",
            "S → ε",
        ),
        (
            build("Pda", BY_STACK),
            format!("{BY_STACK}\nq, 0, X -> q, X"),
            "line 8",
            "Remove",
        ),
        (
            grader(r#"Compute(kind: Tm, alphabet: "0 1")"#, flip),
            flip.replace("q, 0, R", "q, 1, R"),
            "line 4",
            "Change",
        ),
    ];
    for (grader, answer, place, change) in cases {
        let hints = grader
            .repair_hints(&answer, &mut Budget::default())
            .map(|hints| hints.in_order())
            .expect(&answer)
            .map(|hint| hint.to_string());
        assert!(
            hints[1].contains(place) && hints[2].contains(change),
            "{hints:?}"
        );
    }
    for answer in ["0*1", "(11+00)*10101"] {
        assert_eq!(
            build("Regex", "0*1")
                .repair_hints(answer, &mut Budget::default())
                .map(|hints| hints.in_order()),
            None
        );
    }
}

#[test]
fn a_pass_is_compared_with_the_minimum_or_the_model() {
    let grader = build("Dfa", CONTAINS_01);
    says(&grader, CONTAINS_01, "fewer states than your 3");
    says(
        &grader,
        &CONTAINS_01.replace("c, 0|1 -> c", "accept: d\nc, 0|1 -> d\nd, 0|1 -> d"),
        "4 states, and the minimum is 3",
    );
    says(
        &build("Grammar", ZEROS_ONES),
        "S -> 0S1 | 01 | ε",
        "3 in yours, 2 in the solution",
    );
}

#[test]
fn a_conversion_needs_the_form_and_then_the_language() {
    let given = "nfa\nstart: a\naccept: c\na, 0|1 -> a\na, 0 -> b\nb, 1 -> c";
    let subsets = grader(&format!("Convert(given: {given:?}, kind: Dfa)"), ENDS_01);
    assert!(grade(&subsets, &ENDS_01.replace('b', "{a,b}")).is_pass());
    assert!(!grade(&subsets, given).is_pass());
    assert_eq!(
        grade(&subsets, CONTAINS_01).counterexample.as_deref(),
        Some("010")
    );

    let without = "S -> AB | AC\nC -> SB\nA -> 0\nB -> 1";
    let chomsky = grader(
        r#"Convert(given: "grammar\nS -> 0S1 | ε", kind: Grammar, limits: [Form(Cnf)])"#,
        without,
    );
    assert!(grade(&chomsky, without).is_pass());
    assert!(grade(&chomsky, &format!("T -> AB | AC | ε\n{without}")).is_pass());
    assert!(!grade(&chomsky, "S -> 0S1 | 01").is_pass());
}

#[test]
fn stacks_are_counted_and_their_moves_are_not() {
    let machine = |count: usize| {
        let others = ", ε".repeat(count - 1);
        format!("pda\nstacks: {count}\nstart: q\naccept: q\nq, 0, ε{others} -> q, X{others}")
    };
    let grader = grader(
        r#"Build(kind: Stacks, alphabet: "0 1", limits: [MaxStacks(2)], families: ["0^n"])"#,
        &machine(2),
    );
    says(
        &grader,
        &machine(3),
        "most stacks or counters that it may have is 2",
    );
    let right = grade(&grader, &machine(2));
    assert!(
        right.is_pass()
            && right
                .feedback
                .iter()
                .all(|said| said.id() != "tested-moves")
    );
}

#[test]
fn mending_a_fault_that_shows_only_on_long_words_is_progress() {
    let exercise = Exercise {
        task: ron_file::parse(r#"Repair(kind: Regex, alphabet: "0 1")"#).unwrap(),
        starter: Some(ron_file::parse(r#"(en: "0*1 + 11 + 1^{40}")"#).unwrap()),
        solution: Some("0*1".to_owned()),
        ..Exercise::default()
    };
    let grader = Grader::new(&exercise).unwrap();
    assert_eq!(grade(&grader, "1^{40} + 11 + 1 + 00*1").score(), 0.0);
    // Each mends one of two faults, so together they earn the 0.9 that a failed answer can.
    assert_eq!(grade(&grader, "0*1 + 11").score(), 0.35);
    assert_eq!(grade(&grader, "0*1 + 1^{40}").score(), 0.55);
    assert_eq!(grade(&grader, "0*1 + 11 + 111 + 1^{40}").score(), 0.0);
}

#[test]
fn answers_score_in_a_teachers_order() {
    let grader = grader(
        r#"Build(kind: Regex, alphabet: "a b c")"#,
        &"X(abcXcba + cbaXabc + abcba + cbabc)X".replace('X', "(a+b+c)*"),
    );
    let best_first = [
        "X(abcXcba + cbaXabc + abcba + cbab)X",
        "X(abcXcba + cbaXabc)X",
        "XabcX",
        "XaX",
    ];
    let scores = best_first.map(|answer| grade(&grader, &answer.replace('X', "(a+b+c)*")).score());
    assert!(scores.is_sorted_by(|a, b| a > b), "{scores:?}");
    assert!(scores[1] > 0.6 && scores[2] < 0.5, "{scores:?}");
}

#[test]
fn a_slip_that_empties_the_language_outscores_a_dropped_condition() {
    let grader = build("Grammar", ZEROS_ONES);
    let [slip, dropped, nothing] =
        ["S -> 0S1", "S -> 0S | S1 | ε", "S -> S"].map(|answer| grade(&grader, answer).score());
    assert!(slip > 0.5 && dropped < 0.3, "{slip} {dropped}");
    assert_eq!(nothing, 0.0);
}

#[test]
fn the_right_language_in_the_wrong_form_earns_the_stated_share_unless_it_was_given() {
    let nfa = "nfa\nstart: a\naccept: c\na, 0|1 -> a\na, 0 -> b\nb, 1 -> c";
    assert_eq!(grade(&build("Dfa", ENDS_01), nfa).score(), 0.3);
    says(&build("Dfa", ENDS_01), nfa, "it earns 30%");
    assert_eq!(grade(&build("Dfa", CONTAINS_01), nfa).score(), 0.0);
    let conversion = grader(&format!("Convert(given: {nfa:?}, kind: Dfa)"), ENDS_01);
    assert_eq!(grade(&conversion, nfa).score(), 0.0);
    for (form_credit, score) in [(0, 0.0), (55, 0.55), (200, 0.9)] {
        let exercise = Exercise {
            task: ron_file::parse(r#"Build(kind: Dfa, alphabet: "0 1")"#).unwrap(),
            solution: Some(ENDS_01.to_owned()),
            form_credit: Some(form_credit),
            ..Exercise::default()
        };
        assert_eq!(grade(&Grader::new(&exercise).unwrap(), nfa).score(), score);
    }
}

#[test]
fn ambiguity_is_found_in_a_long_rule_and_disproved_beyond_lr1() {
    let unambiguous = |solution| {
        let task = r#"Build(kind: Grammar, alphabet: "0 1", limits: [Unambiguous])"#;
        grader(task, solution)
    };
    let brackets = "S -> 0S1S | ε";
    let long = "0".repeat(20) + &"1".repeat(20);
    says(
        &unambiguous(brackets),
        &format!("{brackets} | {long}"),
        "has two parse trees",
    );
    let palindromes = "S -> 0S0 | 1S1 | 0 | 1 | ε";
    says(&unambiguous(palindromes), palindromes, "proved unambiguous");
    // Only the counts of letters tell X from Y.
    let one_or_two = "S -> X | Y\nX -> 0X1 | 01\nY -> 0Y11 | 011";
    says(&unambiguous(one_or_two), one_or_two, "proved unambiguous");
    // They meet only at 0⁶⁰1⁶⁰.
    let steps = |name: &str, count: usize| {
        let [zeros, ones] = ["0", "1"].map(|digit| digit.repeat(count));
        format!("\n{name} -> {zeros}{name}{ones} | {zeros}{ones}")
    };
    let far = format!("S -> X | Y{}{}", steps("X", 12), steps("Y", 5));
    let said = grade(&unambiguous(&far), &far).feedback;
    assert!(said.iter().all(|it| it.id() != "grade-ambiguity-proved"));
}

#[test]
fn a_machine_whose_branches_multiply_is_tried_by_depth_or_told_so() {
    // It rewrites each cell as X or Y at will, which gives 2ⁿ branches.
    let guesses = "start: q\naccept: f\nq, 0 -> q, X, R\nq, 0 -> q, Y, R\n";
    let task = r#"Build(kind: Tm, alphabet: "0", language: "regex\n0*")"#;
    let model = "start: q\naccept: q\nq, 0 -> q, 0, R";
    assert!(grade(&grader(task, model), &format!("{guesses}q, _ -> f, _, S")).is_pass());

    let even = "start: q\naccept: f\nq, 0 -> r, X, R\nr, 0 -> q, X, R\nq, _ -> f, _, S\n";
    let grader = grader(&task.replace("0*", "(00)*"), even);
    let text = format!("{even}q, 0 -> r, Y, R");
    let grade = grader
        .grade(&text, &mut Budget::new(5_000_000, Default::default()))
        .unwrap();
    let said: Vec<String> = grade.feedback.iter().map(ToString::to_string).collect();
    assert!(
        said[1].contains("branches") && said[2].contains("lines 3 and 6"),
        "{said:?}"
    );
}

#[test]
fn an_answer_like_another_solution_is_proved_and_the_checker_compares_that_solution() {
    let with_other = |other: &str| Exercise {
        task: ron_file::parse(r#"Build(kind: Grammar, alphabet: "0 1")"#).unwrap(),
        solution: Some("S -> A | B\nA -> XAX | 0\nB -> XBX | 1\nX -> 0 | 1".to_owned()),
        other_solutions: vec![other.to_owned()],
        ..Exercise::default()
    };
    let odd_lengths = with_other("S -> XXS | X\nX -> 0 | 1");
    let answer = "S -> SXX | X\nX -> 0 | 1";
    let grade = grade(&Grader::new(&odd_lengths).unwrap(), answer);
    assert!(grade.is_pass() && grade.proved);
    let wrong = with_other("S -> 00S | 0");
    let fault =
        crate::course::packs::check_task::check_task(&wrong, &[crate::i18n::Lang::En]).unwrap_err();
    assert_eq!(fault.field, "other_solutions");
}

const AMBIGUOUS_RULES: &str = "S -> aS | AA | bSa\nA -> a | bSa | SS";
const AMBIGUOUS_MOVES: &str = "accept-by: empty-stack\nstart: q\nq, a, a -> q, ε\nq, b, b -> q, ε
    q, ε, S -> q, aS\nq, ε, S -> q, AA\nq, ε, S -> q, bSa\nq, ε, A -> q, bSa\nq, ε, A -> q, SS\nbottom: S\n";

fn of_ambiguous_grammar() -> Grader {
    let task = format!(r#"Convert(given: "grammar\n{AMBIGUOUS_RULES}", kind: Pda)"#);
    grader(&task, &format!("{AMBIGUOUS_MOVES}q, ε, A -> q, a"))
}

#[test]
fn the_textbooks_pda_for_a_very_ambiguous_grammar_is_proved_right() {
    let grader = of_ambiguous_grammar();
    let right = grade(&grader, &format!("{AMBIGUOUS_MOVES}q, ε, A -> q, a"));
    assert!(right.is_pass() && right.proved);
    let wrong = grade(&grader, &format!("{AMBIGUOUS_MOVES}q, ε, A -> q, b"));
    assert!(wrong.counterexample.is_some());
}

#[test]
fn words_that_are_too_dear_to_parse_are_left_out_of_a_test() {
    let answer = format!("{AMBIGUOUS_MOVES}q, a, A -> q, ε");
    let grader = of_ambiguous_grammar();
    assert!(grade(&grader, &answer).is_pass());

    // With too little work for the short words, nothing passes.
    let budget = &mut Budget::default().share(1000);
    let starved = grader.grade(&answer, budget).unwrap();
    assert!(!starved.is_pass() && starved.counterexample.is_none());
}

#[test]
fn an_output_that_is_not_known_yet_is_not_called_wrong() {
    let copier = "tm\nstart: p\naccept: f\np, any -> f, same, S";
    let grader = grader(r#"Compute(kind: Tm, alphabet: "0 1")"#, copier);
    let judge = WordJudge::new(&grader, 100, Budget::default).unwrap();
    let expected = judge.expected("01", Budget::default).unwrap();
    assert!(!judge.is_wrong(&Verdict::Unknown.into(), &expected));
    assert!(judge.is_wrong(&Verdict::Loop.into(), &expected));
}

#[test]
fn a_machine_with_one_stack_is_held_to_halting_too() {
    let task = r#"Convert(given: "regex\nalphabet: 0 1\n0*", kind: Stacks, limits: [AlwaysHalts])"#;
    let halting = "pda\nstart: s\naccept: s\nbottom: Z\ns, 0, Z -> s, Z\ns, 1, Z -> d, Z";
    let grader = grader(task, halting);
    assert!(grade(&grader, halting).is_pass());
    for endless in ["d, eps, Z -> d, Z", "d, eps, Z -> d, ZZ"] {
        let grade = grade(&grader, &format!("{halting}\n{endless}"));
        assert_eq!(grade.counterexample.as_deref(), Some("1"), "{endless}");
    }
}
