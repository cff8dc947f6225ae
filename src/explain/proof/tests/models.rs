//! A sound proof by each method: whole, with a part changed, cut short, and with too little work.

use super::{machine, reviewed};
use crate::engine::Budget;
use crate::explain::proof::{ClaimSource, ProofForm, ProofStatus, review};
use crate::formats::proof::ProofPart;
use crate::i18n::Lang;

const ENDS_01: &str = "dfa\n 0 1\n->p q p\nq q r\n*r q p";

/// A sound proof, whether it is decided, its machine, and changes that each make it unsound.
type ModelProof = (
    &'static str,
    bool,
    &'static str,
    &'static [(&'static str, &'static str)],
);

const MODELS: &[ModelProof] = &[
    (
        "claim: { 0^n 1^m | n > m } is not regular\nby: pumping\nword: 0^{p+1} 1^p\nk: 0",
        true,
        "",
        &[
            ("k: 0", "k: 2"),
            ("k: 0", "k: 1"),
            ("k: 0", "k:"),
            ("{p+1}", "p"),
            ("{p+1}", "{p+2}"),
            ("{p+1} 1^p", "5 1^4"),
            ("{p+1} 1^p", "{p/2+1} 1^{p/2}"),
        ],
    ),
    (
        "claim: { a^i b^j c^k | i <= j <= k } is not context-free\nby: pumping\nword: a^p b^p c^p\ncase 1: 2\ncase 2: 2\nk: 0",
        true,
        "",
        &[
            ("case 1: 2\n", ""),
            ("case 2: 2", "case 2: 0"),
            ("k: 0", "case 5: 0"),
            ("c^p\n", "c^{2p}\n"),
            ("j <= k }", "j }"),
        ],
    ),
    (
        "claim: { a^n | n is prime } is not regular\nby: pumping\nword: a^q where q is prime, q >= p + 2\nk: |xz|",
        false,
        "",
        &[
            ("p + 2", "p"),
            ("q is prime, ", ""),
            ("|xz|", "2"),
            ("|xz|", "|y|"),
            ("|xz|", "0 or 2 or 3 or 4 or 5 or 6 or 7"),
            ("q >= p + 2", "q <= p"),
            ("n is prime", "n is prime or n > 9000"),
        ],
    ),
    (
        "claim: { a^n b^m | n != m } is not regular\nby: pumping\nword: a^p b^{p+p!}\nk: p!/|y| + 1",
        false,
        "",
        &[
            (" + 1", ""),
            ("+p!}", "+p}"),
            ("b^{p+p!}\nk: p!", "b^{2p}\nk: p"),
        ],
    ),
    (
        "claim: { a^n b^m | n = m } is not regular\nby: pumping\nword: a^{p^2} b^{p^2}\nk: 2",
        false,
        "",
        &[("n = m", "n = m or n > m + 600")],
    ),
    (
        "claim: { w in {a,b}* | w = w^R } is not regular\nby: distinguishing\nwords: a^i b\nsuffix: a^i",
        true,
        "",
        &[
            ("a^i b", "a^i"),
            ("suffix: a^i", "suffix: a^{j+1}"),
            ("a^i b", "a^i b where i < 90"),
            ("suffix: a^i", "suffix: a^{i-j}"),
        ],
    ),
    (
        "claim: L((0+1)*1(0+1)) needs 4 states\nwords: 00, 01, 10, 11\nsuffix: eps, 0",
        true,
        "",
        &[
            ("4 states", "5 states"),
            (", 11", ""),
            ("11\n", "010\n"),
            ("11\n", "10\n"),
            ("eps, 0", "eps"),
        ],
    ),
    (
        "claim: { a^n b^m c^{n+m} | n, m >= 0 } is not regular\nby: closure\nh: a -> 0, b -> 0, c -> 1\nh(L) = { 0^n 1^n | n >= 0 }",
        true,
        "",
        &[
            ("b -> 0", "b -> eps"),
            ("n | n >= 0", "n | n >= 1"),
            ("c -> 1\nh(L) = { 0^n 1^n", "c -> 0\nh(L) = { 0^{2n}"),
            ("h(L) =", "{ 0^m 1^m | m >= 0 } ="),
        ],
    ),
    (
        "claim: { (01)^n 2^n | n >= 0 } is not regular\nby: closure\nh: a -> 01, b -> 2\nA = h^-1(L)\nA & L(a*b*) = { a^n b^n | n >= 0 }",
        true,
        "",
        &[
            ("a -> 01", "a -> 0101"),
            ("A & L(a*b*)", "A & { a^m b^m | m >= 0 }"),
            (
                "A & L(a*b*) = { a^n b^n | n >= 0 }",
                "A = { (01)^n 2^n | n >= 0 }",
            ),
        ],
    ),
    (
        "claim: { w in {a,b,c}* | #a(w) = #b(w) = #c(w) } is not context-free\nby: closure\nL ∩ L(a*b*c*) = { a^n b^n c^n | n >= 0 }",
        true,
        "",
        &[
            ("L(a*b*c*)", "{ a^n b^n c^m | n, m >= 0 }"),
            ("L ∩ L(a*b*c*)", "L(a*b*c*) - complement(L)"),
            ("L ∩ L(a*b*c*)", "{ w | w in L, w in L(a*b*c*) }"),
            ("L(a*b*c*) = { a^n b^n c^n | n >= 0 }", "L(a*b*) = {eps}"),
        ],
    ),
    (
        "claim: L(M) = { w in {0,1}* | w ends with 01 }\np: not (w ends with 0) and not (w ends with 01)\nq: w ends with 0\nr: w ends with 01",
        true,
        ENDS_01,
        &[
            ("q: w ends with 0", "q: w contains 0"),
            ("01 }", "1 }"),
            ("{0,1}*", "{0,1,2}*"),
            ("p: not (w ends with 0) and", "p:"),
            ("\nr: w ends with 01", ""),
        ],
    ),
    (
        "claim: L(M) = L(a*b*)\np: L(a*)\nq: L(a*b*)\nr: L(a*b*)",
        true,
        "nfa\nstart: p\naccept: r\np, a -> p\np, eps -> q\nq, b -> q\nq, eps -> r\nr, eps -> q",
        &[
            (
                "q: L(a*b*)\nr: L(a*b*)",
                "q: L(a*b*+ba b*)\nr: L(a*b*+ba b*)",
            ),
            ("q: L(a*b*)", "q: L(a*bb*)"),
            ("p: L(a*)", "p: L(aa*)"),
        ],
    ),
    (
        "claim: L(M) = { a^n b^m | n <= m }\nS: { a^n b^m | n <= m }\nT: { b^m | m >= 0 }",
        true,
        "grammar\nS -> aSb | T\nT -> bT | eps",
        &[
            ("m >= 0", "m >= 1"),
            ("T: { b^m | m >= 0 }", "T: L(a*b*)"),
            ("n <= m }\nS", "n < m }\nS"),
            (
                "n <= m }\nS: { a^n b^m | n <= m",
                "n <= m+1 }\nS: { a^n b^m | n <= m+1",
            ),
        ],
    ),
    (
        "claim: L(M) = L(a*)\nS: L(a*)\nT: L(a*)",
        true,
        "grammar\nS -> T | SS\nT -> S | a | eps",
        &[(
            "L(a*)\nS: L(a*)\nT: L(a*)",
            "L((a+b)*)\nS: L((a+b)*)\nT: L((a+b)*)",
        )],
    ),
];

#[test]
fn a_model_proof_holds_until_any_essential_part_is_changed() {
    for &(text, is_decided, machine, changes) in MODELS {
        let review = reviewed(text, machine);
        assert_eq!(
            (review.status, review.is_decided),
            (ProofStatus::Holds, is_decided),
            "{text}"
        );
        let page = review.page.unwrap();
        for lang in Lang::ALL {
            assert!(
                !page.latex(lang).contains("[U+") && !page.markdown(lang).contains("page-"),
                "{text}"
            );
        }
        for (old, new) in changes {
            let changed = text.replacen(old, new, 1);
            assert_ne!(changed, text);
            assert_eq!(
                reviewed(&changed, machine).status,
                ProofStatus::Fails,
                "{changed}"
            );
        }
    }
}

#[test]
fn a_broken_move_is_named() {
    let text = "claim: L(M) = { w | w ends with 01 }\np: not (w ends with 0) and not (w ends with 01)\nq: w ends with 0\nr: w ends with 01";
    let wrong = ENDS_01.replace("*r q p", "*r q r");
    let review = reviewed(text, &wrong);
    assert_eq!(review.counterexample.as_deref(), Some("011"));
    assert_eq!(
        machine(&wrong).ends_of(review.broken.unwrap()),
        Some(["r", "r"])
    );
}

#[test]
fn too_little_work_is_unknown_and_never_a_verdict_of_its_own() {
    for &(text, _, machine_text, _) in MODELS {
        let machine = (!machine_text.is_empty()).then(|| machine(machine_text));
        for work in [0, 1_000, 30_000, 400_000] {
            let review = review(
                text,
                machine.as_ref(),
                &mut Budget::new(work, Default::default()),
            )
            .unwrap();
            assert_ne!(review.status, ProofStatus::Fails, "{text} with {work}");
        }
    }
}

#[test]
fn no_beginning_of_a_proof_breaks_the_reader_or_the_form() {
    for &(text, _, machine_text, _) in MODELS {
        let machine = (!machine_text.is_empty()).then(|| machine(machine_text));
        for (end, _) in text.char_indices().step_by(3) {
            let budget = || Budget::new(20_000, Default::default());
            let form = ProofForm::new(
                &text[..end],
                machine.as_ref(),
                ClaimSource::Student,
                &mut budget(),
            );
            assert!(
                form.blanks()
                    .next()
                    .is_some_and(|blank| blank.part == ProofPart::Claim)
            );
            _ = review(&text[..end], machine.as_ref(), &mut budget());
        }
    }
}
