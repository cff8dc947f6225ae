//! A denial, a range or a label is read as it was meant, or else refused. It is never passed over.

use itertools::Itertools;

use super::{ENDS_01, EVEN_ZEROS, GradedTask, paper};
use crate::course::tasks::{OrderTask, lines};
use crate::engine::Budget;
use crate::formats::ron_file;

const DENIALS: [&str; 6] = ["!=", "/=", "=/=", "~=", "<=", ">="];

/// `right` has the letters of the right ones among `count` options.
fn choose(count: usize, right: &str) -> String {
    let option = |letter| format!("(text: (), right: {}, why: ())", right.contains(letter));
    let options = ('a'..).take(count).map(option).join(",");
    format!("Choose(options: [{options}])")
}

fn b_and_c() -> GradedTask {
    paper(&choose(5, "bc"), "")
}

#[test]
fn options_are_listed_with_any_plain_punctuation() {
    b_and_c().passes(&[
        "bc",
        "(b, c).",
        "(b) (c)",
        "**B** & **C**",
        "- b\n- c",
        "b/c",
        "b) e c)",
        "B e C",
        "2 e 3",
        "Letra b\nLetra c",
        "Bea\nb c",
    ]);
    paper(&choose(6, "bef"), "").passes(&["b e f", "b-e-f", "b) e) f)"]);
    paper(&choose(6, "be"), "").passes(&["b e", "b e e", "b) e)"]);
}

#[test]
fn a_sign_that_could_change_the_choice_is_refused() {
    for text in ["¬b, ¬c", "!b c", "b c?", "~~b~~ c", "*b c", "b\u{304} c"] {
        b_and_c().refuses(text, 1, "could change");
    }
    for text in ["b–c", "b..d", "b - e", "2-3", "a b-d"] {
        b_and_c().refuses(text, 1, "all from one to the other");
    }
    b_and_c()
        .refuses("b\n* c", 2, "`*`")
        .refuses("b!\nc", 1, "`!`")
        .refuses("b a b", 1, "twice")
        .refuses("b e c", 1, "Portuguese")
        .refuses("Wrong Answer: b c", 1, "`Wrong`")
        .refuses("Falsas\nb c", 1, "`Falsas`")
        .refuses("All But\nb c", 1, "`All`");
}

#[test]
fn marks_beside_the_options_are_read_where_they_are_clear() {
    b_and_c()
        .passes(&[
            "a ✗\nb ✓\nc ✓\nd ✗\ne ✗",
            "☐ a\n☑ b\n☑ c",
            "- [ ] a\n- [x] b\n- [X] c",
            "5) a) F b) V c) V d) F e) F",
            "a - não\nb - sim\nc - sim",
            "b✔\u{FE0F}, c✔\u{FE0F}",
        ])
        .fails("a ✓\nb ✗\nc ✓", "a) is not to be marked")
        .refuses("b) ✗\nc) ✗", 1, "these marks")
        .refuses("a ✗\nb\nc", 2, "these marks")
        .refuses("b, c, não d, e", 1, "these marks")
        .refuses("b ✓\nc ✓\nb ✗", 3, "twice")
        .refuses("¬b ✓\nc ✓", 1, "`¬`");
    paper(&choose(6, "bf"), "").passes(&["B F", "a ✗ b ✓ f ✓"]);
}

#[test]
fn a_questions_number_is_no_option_and_an_option_is_no_label() {
    b_and_c()
        .passes(&[
            "5) b, c",
            "1. b c",
            "5 - b c",
            "5)\nb c",
            "12)b) c)",
            "1a) b c",
            "Questão 5) b c",
            "Part a: b c",
            "5) 2 3",
        ])
        .fails("2) c", "a right option is missing")
        .refuses("2 c", 1, "number of a question")
        .refuses("1. b\n2. c", 1, "number of a question")
        .refuses("a) b c", 1, "could be a label")
        .refuses("a)\nb c", 1, "could be a label")
        .refuses("Questão 5 a) b) c)", 1, "`Questão`");
    let part = format!("(statement: (), task: {})", choose(3, "bc"));
    paper(&format!("Parts(parts: [{part}, {part}])"), "")
        .passes(&["(a)\nb)\nc)\n(b)\nb)\nc)", "(a) b c\nb) b c"]);
}

#[test]
fn the_lines_of_a_proof_take_only_signs_that_say_then() {
    let step = |id: &str| format!(r#"(id: "{id}", text: ())"#);
    let steps = ["p", "q", "r"].map(step).join(",");
    let task = ron_file::parse::<OrderTask>(&format!("Order(steps: [{steps}])"));
    let sheet = task.unwrap().sheet_without_key();
    let is_read = |text: &str| sheet.grade(&lines(text), &mut Budget::default()).is_ok();
    for text in ["a → b -> c", "a-b-c", "1. a\n2. b\n3. c", "(a, b, c)"] {
        assert!(is_read(text), "{text}");
    }
    for text in ["a b ¬c", "a b c ✗", "a-c", "a <- b <- c", "a b/c", "a) b c"] {
        assert!(!is_read(text), "{text}");
    }
}

#[test]
fn a_mark_means_what_it_does_in_its_own_kind_of_table() {
    let pairs = paper("Table(given: $, of: Pairs)", EVEN_ZEROS);
    pairs
        .passes(&["b | ≢\nc | ≡ | ≢", "b | ≡\u{338}\nc | ~ | !="])
        .fails("b | x\nc | ≢ | x", "Row c, column a");
    for mark in ["✓", "yes", "não", "0", "x\u{304}"] {
        pairs.refuses(&format!("b | x\nc | {mark} | x"), 2, "should be x or =");
    }
    paper(r#"Table(of: Diagonal(["0*", "1*"]))"#, "")
        .passes(&["L1 | ✓ | sim\nL2 | yes | Não\nD | - | 1"])
        .refuses("L1 | ✓ | ✓\nL2 | ✓ | ×", 2, "should be 1 or 0")
        .refuses("L1 | ≠ | 1", 1, "should be 1 or 0");
    paper("Table(given: $, of: Subsets)", ENDS_01)
        .refuses("*{q0,q2} | {q0,q1} | {q0} | ✗", 1, "should be * or -")
        .refuses("A != {q0} | {q0,q1} | {q0} | -", 1, "`!=`");
}

#[test]
fn a_denied_equation_gives_no_set_step_or_solution() {
    let set = paper(r#"Set(language: "regex\na+b", ask: [Language])"#, "");
    let trace = paper(r#"Trace(given: $, word: "0")"#, EVEN_ZEROS);
    for sign in DENIALS {
        set.refuses(&format!("L {sign} {{a, b}}"), 1, sign);
        trace.refuses(&format!("a\nδ(a, 0) {sign} b"), 2, sign);
    }
    for word in ["not", "não", "¬"] {
        set.refuses(&format!("{word} L = {{a, b}}"), 1, word);
        trace.refuses(&format!("a\n{word} δ(a, 0) = b"), 2, word);
    }
    set.passes(&[
        "{w | w != ε, |w| <= 1} = {a, b}",
        "L = {a}{ε} ∪ {b} = {b, a, b} = {a, b}",
    ])
    .refuses("L = {a} = {a, b}", 1, "not equal");
    assert!(set.grade(r"L \not= \{a, b\}").is_err());
    trace
        .passes(&["- δ_D(a, 0) = b", "d(a, 0) := b = b", "a b\nreject ✗"])
        .refuses("δ(a, 0) = c = b", 1, "not equal")
        .refuses("c = b", 1, "not equal")
        .refuses("a b\naccept ✗", 2, "could deny");
    for delta in ["- δ(a, 1)", "δ_D(a, 1)", "d(c, 0)", "δ[a, 1]"] {
        trace.fails(&format!("{delta} = b"), "Line 1");
    }
    paper("Match(given: $)", "pcp\n1 / 111\n10111 / 10\n10 / 0").refuses(
        "no solution: 2 1 1 3",
        1,
        "`no`",
    );
}

#[test]
fn a_barred_label_is_another_label() {
    paper(r#"Set(given: $, ask: [Eclose("q1")])"#, ENDS_01)
        .passes(&["Eclose(q1) = {q1}"])
        .refuses("ECLOSE(q\u{304}1) = {q1}", 1, "no part of the answer");
}
