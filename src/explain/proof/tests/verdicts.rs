//! Where single arguments fail, and what is said of them.

use itertools::Itertools;

use super::reviewed;
use crate::engine::Budget;
use crate::explain::proof::{ProofStatus, suggestion};

#[test]
fn a_failure_is_at_the_first_constant_from_which_it_recurs() {
    let text = "claim: { a^n b^m | n = m or n > m + 60 or m = 3 } is not regular\nby: pumping\nword: a^p b^p\nk: 2";
    let review = reviewed(text, "");
    assert!(review.feedback[0].to_string().starts_with("With p = 61,"));
    assert_eq!(
        review.counterexample,
        Some("a".repeat(122) + &"b".repeat(61))
    );
}

#[test]
fn an_unsound_argument_whose_flaw_is_beyond_the_tests_does_not_pass() {
    let long_list = (2..16).join(" or ");
    for (set, argument) in [
        (
            "{ a^n | n is a square }",
            "by: pumping\nword: a^q where q is a square, q >= p\nk: 0 or 2",
        ),
        ("{ a^{n!} | n <= 1000 }", "by: pumping\nword: a^{p!}\nk: 2"),
        (
            "{ a^{2^n} | n <= 10^5 }",
            "by: pumping\nword: a^{2^p}\nk: 2",
        ),
        (
            "{ a^{2^n} | n <= 500 }",
            "by: distinguishing\nwords: a^{2^i}\nsuffix: a^{2^i}",
        ),
        (
            "{ a^n b^n | n >= 0 }",
            "by: pumping\nword: a^p b^p\nk: (|y|-37)^2+1",
        ),
        (
            "{ a^n | n is prime }",
            &format!("by: pumping\nword: a^q where q is prime, q >= p\nk: {long_list}"),
        ),
    ] {
        let text = format!("claim: {set} is not regular\n{argument}");
        assert_ne!(reviewed(&text, "").status, ProofStatus::Holds, "{text}");
    }
}

#[test]
fn a_page_says_why_a_length_is_outside_only_where_that_is_so() {
    let primes = "a^q where q is prime, q >= p + 2";
    for (set, word, k, reason) in [
        (
            "{ a^{n^2} | n >= 0 }",
            "a^{p^2}",
            "2",
            "between p² and (p+1)²",
        ),
        (
            "{ a^{n!} | n >= 0 }",
            "a^{p!}",
            "2",
            "between p! and (p+1)!",
        ),
        (
            "{ a^{n^3} | n >= 0 }",
            "a^{p^3}",
            "0",
            "between (p-1)³ and p³",
        ),
        ("{ a^n | n is prime }", primes, "|xz|", "|xz|·(|y| + 1)"),
        ("{ a^n | n is prime }", primes, "q + 1", "|s|·(|y| + 1)"),
        // The squares of odd numbers lie between those of this word.
        (
            "{ a^{n^2} | n >= 0 }",
            "a^{4p^2}",
            "2",
            "That word is not in L",
        ),
        (
            "{ a^n | n is prime }",
            primes,
            "2q + 1",
            "That word is not in L",
        ),
    ] {
        let text = format!("claim: {set} is not regular\nby: pumping\nword: {word}\nk: {k}");
        let page = reviewed(&text, "")
            .page
            .unwrap()
            .paragraphs()
            .iter()
            .join(" ");
        assert!(page.contains(reason), "{page}");
    }
}

#[test]
fn fita_finds_a_word_of_its_own() {
    let text = "claim: { a^n b^m | n > m } is not regular\nby: pumping";
    let said = suggestion(text, &mut Budget::default())
        .unwrap()
        .to_string();
    assert!(said.ends_with("the word aᵖ⁺¹ bᵖ, with k = 0."), "{said}");
}

#[test]
fn a_flaw_that_small_constants_hide_is_found() {
    let claim = "claim: { a^n b^n | n >= 0 } is not regular\nby: pumping";
    let status = |rest: &str| reviewed(&format!("{claim}\n{rest}"), "").status;
    for k in [
        "p mod 30",
        "(p + 7) mod 40",
        "(|y| - 30)^2 + 1",
        "(|y| - 777)^2 + 1",
    ] {
        let status = status(&format!("word: a^p b^p\nk: {k}"));
        assert_eq!(status, ProofStatus::Fails, "{k}");
    }
    for sound in ["word: a^p b^p\nk: 30 * |y| * p", "word: a^m b^m\ni: 2"] {
        assert_eq!(status(sound), ProofStatus::Holds, "{sound}");
    }
}

#[test]
fn a_page_names_the_pumped_length_with_a_letter_that_the_claim_leaves_free() {
    for (set, free) in [
        ("{ a^n b^n | n >= 0 }", "j"),
        ("{ a^i b^j | i <= j }", "m"),
        ("{ a^m b^j | m <= j }", "i"),
    ] {
        let text = format!("claim: {set} is not regular\nby: pumping\nword: a^p b^p\nk: 2");
        let page = reviewed(&text, "").page.unwrap();
        let page = page.paragraphs().iter().join(" ");
        assert!(page.contains(&format!("1 ≤ {free} ≤ p")), "{page}");
    }
}
