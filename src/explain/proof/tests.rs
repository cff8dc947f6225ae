//! The checkers against brute force, on random arguments, and against broken versions of sound proofs.

use itertools::{Itertools, iproduct};
use oorandom::Rand32;

use super::*;
use crate::engine::language::PreparedLanguage;
use crate::engine::language::compressed::CompressedWord;
use crate::engine::proof::distinguishing::DistinguishingFlaw;
use crate::engine::proof::evidence::Checked;
use crate::engine::proof::pumping::Lemma;
use crate::engine::proof::pumping_argument::{PumpingAttempt, PumpingFault};
use crate::engine::{Alphabet, Budget, Description};
use crate::formats::notation::Context;
use crate::formats::proof::{ProofOutline, ProofPart};
use crate::i18n::Lang;

fn machine(text: &str) -> Description {
    crate::formats::read(text, &Context::default())
        .into_result()
        .unwrap()
        .0
}

fn reviewed(text: &str, machine_text: &str) -> ProofReview {
    let machine = (!machine_text.is_empty()).then(|| machine(machine_text));
    review(text, machine.as_ref(), &mut Budget::default())
        .unwrap_or_else(|error| panic!("{text}: {}", error.message))
}

fn pick<T: Copy>(random: &mut Rand32, items: &[T]) -> T {
    items[random.rand_range(0..items.len() as u32) as usize]
}

/// A language of three blocks with a linear condition. Its membership here owes nothing to the engine.
struct LinearLanguage {
    roots: [&'static str; 3],
    /// Each is the coefficients of the three exponents, a constant, and a relation.
    atoms: Vec<([usize; 3], [usize; 3], usize, &'static str)>,
    needs_all: bool,
}

impl LinearLanguage {
    /// With `is_context_free`, a union of comparisons between two blocks each, which is context-free.
    fn random(random: &mut Rand32, is_context_free: bool) -> Self {
        let mut atoms = Vec::new();
        for _ in 0..pick(random, &[1, 2, 2]) {
            let [first, second] = pick(random, &[[0, 1], [1, 2], [0, 2], [1, 0], [2, 0]]);
            let mut sides = [[0; 3]; 2];
            sides[0][first] = pick(random, &[1, 1, 1, 2]);
            sides[1][second] = 1;
            atoms.push((
                sides[0],
                sides[1],
                pick(random, &[0, 0, 0, 1]),
                pick(random, &["=", "=", "<=", ">=", "!="]),
            ));
        }
        Self {
            roots: pick(
                random,
                &[
                    ["a", "b", "c"],
                    ["a", "b", "c"],
                    ["a", "b", "a"],
                    ["ab", "a", "c"],
                ],
            ),
            atoms,
            needs_all: !is_context_free && pick(random, &[true, true, false]),
        }
    }

    fn text(&self) -> String {
        let side = |coefficients: &[usize; 3]| {
            let terms = coefficients
                .iter()
                .zip(["i", "j", "m"])
                .filter(|term| *term.0 > 0);
            terms
                .map(|(coefficient, name)| format!("{coefficient}{name}"))
                .join("+")
        };
        let mut atoms = self.atoms.iter().map(|(left, right, added, relation)| {
            format!("{} {relation} {} + {added}", side(left), side(right))
        });
        let [first, second, third] = self.roots;
        let conditions = atoms.join(if self.needs_all { " and " } else { " or " });
        format!("{{ ({first})^i ({second})^j ({third})^m | {conditions} }}")
    }

    fn allows(&self, exponents: [usize; 3]) -> bool {
        let value = |side: &[usize; 3]| {
            side.iter()
                .zip(exponents)
                .map(|(a, b)| a * b)
                .sum::<usize>()
        };
        let mut truths = self
            .atoms
            .iter()
            .map(|(left, right, added, relation)| match *relation {
                "=" => value(left) == value(right) + added,
                "<=" => value(left) <= value(right) + added,
                ">=" => value(left) >= value(right) + added,
                _ => value(left) != value(right) + added,
            });
        if self.needs_all {
            truths.all(|truth| truth)
        } else {
            truths.any(|truth| truth)
        }
    }

    fn contains(&self, word: &str) -> bool {
        fn after_copies<'a>(
            word: &'a str,
            root: &'a str,
        ) -> impl Iterator<Item = (usize, &'a str)> {
            std::iter::successors(Some(word), move |rest| rest.strip_prefix(root)).enumerate()
        }
        let [first, second, third] = self.roots;
        for (i, rest) in after_copies(word, first) {
            for (j, rest) in after_copies(rest, second) {
                if rest == third.repeat(rest.len()) && self.allows([i, j, rest.len()]) {
                    return true;
                }
            }
        }
        false
    }

    /// Exponents, each a multiple of the constant and a number, that are mostly of a word of the language.
    fn random_exponents(&self, random: &mut Rand32) -> [[usize; 2]; 3] {
        let mut exponents = [[0; 2]; 3];
        for _ in 0..40 {
            exponents = [0; 3].map(|_| {
                pick(
                    random,
                    &[
                        [1, 0],
                        [1, 0],
                        [1, 1],
                        [2, 0],
                        [2, 1],
                        [0, 0],
                        [0, 1],
                        [1, 2],
                    ],
                )
            });
            if self.allows(exponents.map(|[times, added]| 9 * times + added)) {
                break;
            }
        }
        exponents
    }

    fn pattern(&self, exponents: &[[usize; 2]], skipped: usize, name: &str) -> String {
        let blocks = self.roots[skipped..].iter().zip(exponents);
        blocks
            .map(|(root, [times, added])| format!("({root})^{{{times}{name}+{added}}}"))
            .join(" ")
    }

    fn word(&self, exponents: &[[usize; 2]], skipped: usize, value: usize) -> String {
        let blocks = self.roots[skipped..].iter().zip(exponents);
        blocks
            .map(|(root, [times, added])| root.repeat(times * value + added))
            .join("")
    }

    /// Whether pumping fails at this constant, by trying every split.
    fn has_flaw(&self, word: &str, lemma: Lemma, constant: usize, all_k: &[usize]) -> bool {
        let starts = if lemma == Lemma::Regular {
            0..1
        } else {
            0..word.len()
        };
        let sizes = 0..=constant;
        let survives = |(start, v, w, x): (usize, usize, usize, usize)| {
            let is_legal = v + w + x <= constant && v + x > 0 && start + v + w + x <= word.len();
            is_legal
                && (lemma == Lemma::ContextFree || v == 0)
                && all_k.iter().all(|&k| {
                    let (u, rest) = word.split_at(start);
                    self.contains(
                        &[
                            u,
                            &rest[..v].repeat(k),
                            &rest[v..v + w],
                            &rest[v + w..v + w + x].repeat(k),
                            &rest[v + w + x..],
                        ]
                        .concat(),
                    )
                })
        };
        !self.contains(word)
            || word.len() < constant
            || iproduct!(starts, sizes.clone(), sizes.clone(), sizes).any(survives)
    }
}

fn spelled(word: &CompressedWord, alphabet: &Alphabet) -> String {
    word.spelled(10_000)
        .unwrap()
        .iter()
        .map(|&symbol| alphabet.name(symbol))
        .collect()
}

/// Checks one random argument against brute force, and returns whether it was proved.
fn pumping_agrees(seed: u64, lemma: Lemma, is_context_free: bool) -> bool {
    let random = &mut Rand32::new(seed);
    let mut language = LinearLanguage::random(random, is_context_free);
    // Few of those languages are beyond a stack, so here the middle block is tied to both others.
    if lemma == Lemma::ContextFree && !is_context_free {
        language.needs_all = true;
        language.atoms.clear();
        for other in [[1, 0, 0], [0, 0, 1]] {
            let relation = pick(random, &["=", "=", "<=", ">="]);
            language.atoms.push((other, [0, 1, 0], 0, relation));
        }
    }
    let exponents = language.random_exponents(random);
    let mut all_k: &[usize] = pick(random, &[&[0][..], &[2], &[0, 2], &[0, 2], &[3]]);
    // With four cuts, a longer root or a third copy makes too many shapes for a quick test.
    if lemma == Lemma::ContextFree {
        language.roots = ["a", "b", language.roots[2]];
        all_k = if all_k == [3] { &[0, 2] } else { all_k };
    }
    let text = format!(
        "claim: {} is not regular\nby: pumping\nword: {}\nk: {}",
        language.text(),
        language.pattern(&exponents, 0, "p"),
        all_k.iter().join(" or ")
    );
    let outline = ProofOutline::new(&text);
    let set = outline.language(None).unwrap();
    let budget = &mut Budget::default();
    let argument = outline.pumping(lemma, &set.alphabet).unwrap();
    let word_at = |constant| language.word(&exponents, 0, constant);
    match argument
        .check(&PreparedLanguage::new(&set, budget).unwrap(), budget)
        .unwrap()
    {
        Checked::Holds { details, tested } => {
            assert_eq!(tested, [], "{text}");
            for constant in details.least_constant..details.least_constant + 4 {
                assert!(
                    !language.has_flaw(&word_at(constant), lemma, constant, all_k),
                    "{text} at {constant}"
                );
            }
            true
        }
        Checked::Fails { flaw, is_decided } => {
            let constant = flaw.values[0];
            let word = word_at(constant);
            assert!(is_decided, "{text}");
            // The coefficients are 1 and 2, so a flaw that keeps coming back does so with period 2.
            for later in [constant, constant + 2, constant + 4] {
                assert!(
                    language.has_flaw(&word_at(later), lemma, later, all_k),
                    "{text} at {later}"
                );
            }
            match flaw.fault {
                PumpingFault::Outside(shown) => {
                    assert!(spelled(&shown, &set.alphabet) == word && !language.contains(&word))
                }
                PumpingFault::TooShort(_) => assert!(word.len() < constant),
                PumpingFault::NoNumber | PumpingFault::NoWord => panic!("{text}"),
                PumpingFault::Survives(split) => {
                    let parts = split
                        .parts
                        .iter()
                        .map(|part| spelled(part, &set.alphabet))
                        .collect_vec();
                    let window = if lemma == Lemma::Regular {
                        &parts[..2]
                    } else {
                        &parts[1..4]
                    };
                    assert!(
                        parts.concat() == word && window.concat().len() <= constant,
                        "{text}"
                    );
                    assert_eq!(split.attempts.len(), all_k.len(), "{text}");
                    for (attempt, &k) in split.attempts.iter().zip(all_k) {
                        let copies = parts
                            .iter()
                            .enumerate()
                            .map(|(place, part)| part.repeat(if place % 2 == 1 { k } else { 1 }));
                        let expected: String = copies.collect();
                        assert!(expected != word && language.contains(&expected), "{text}");
                        assert!(
                            matches!(attempt, PumpingAttempt::Stays { pumped, .. } if spelled(pumped, &set.alphabet) == expected)
                        );
                    }
                }
            }
            false
        }
    }
}

#[test]
fn regular_pumping_agrees_with_brute_force() {
    let proved = (0..80)
        .filter(|&seed| pumping_agrees(seed, Lemma::Regular, false))
        .count();
    assert!((10..70).contains(&proved), "{proved}");
}

#[test]
fn context_free_pumping_agrees_with_brute_force() {
    let proved = (100..112)
        .filter(|&seed| pumping_agrees(seed, Lemma::ContextFree, false))
        .count();
    assert!((1..12).contains(&proved), "{proved}");
}

#[test]
fn no_context_free_language_is_proved_not_to_be() {
    assert!(!(200..210).any(|seed| pumping_agrees(seed, Lemma::ContextFree, true)));
}

/// The checkers are called alone here, without the test of the claim that guards them in a review.
#[test]
fn no_regular_language_is_proved_not_to_be() {
    for seed in 0..60 {
        let random = &mut Rand32::new(seed);
        let condition = pick(
            random,
            &[
                "n + m is even",
                "n mod 3 = m mod 3",
                "n = m or n + m > 9",
                "n != m, m < 7",
                "n > 4",
                "n = m or n > 20 or m > 20",
            ],
        );
        let word = pick(
            random,
            &[
                "a^p b^p",
                "a^{2p} b^{2p}",
                "a^{p+5} b",
                "a^{3p}",
                "a^p b^{p+p!}",
                "a^{p^2} b^{p^2}",
            ],
        );
        let k = pick(
            random,
            &["0", "2", "0 or 2", "0 or 2 or 3", "|xz|", "p!/|y| + 1"],
        );
        let text = format!(
            "claim: {{ a^n b^m | {condition} }} is not regular\nby: pumping\nword: {word}\nk: {k}"
        );
        let outline = ProofOutline::new(&text);
        let set = outline.language(None).unwrap();
        let budget = &mut Budget::default();
        let prepared = PreparedLanguage::new(&set, budget).unwrap();
        let checked = outline
            .pumping(Lemma::Regular, &set.alphabet)
            .unwrap()
            .check(&prepared, budget);
        assert!(!checked.is_ok_and(|checked| checked.holds()), "{text}");
        let [words, suffix] = [word, pick(random, &["b^p", "b^j", "a b^{2p}", "b^{j-p}"])]
            .map(|part| part.replace('p', "i"));
        let text = format!(
            "by: distinguishing\nwords: {}\nsuffix: {suffix}",
            words.split(' ').next().unwrap()
        );
        let checked = ProofOutline::new(&text)
            .distinguishing(&set.alphabet)
            .unwrap()
            .check(&prepared, budget);
        assert!(
            !checked.is_ok_and(|checked| checked.holds()),
            "{condition}: {text}"
        );
    }
}

#[test]
fn distinguishing_agrees_with_brute_force() {
    let mut proved = 0;
    for seed in 0..80 {
        let random = &mut Rand32::new(seed);
        let language = LinearLanguage::random(random, false);
        let exponents = language.random_exponents(random);
        let (front, back) = exponents.split_at(pick(random, &[1, 2]));
        let name = pick(random, &["i", "i", "j"]);
        let text = format!(
            "claim: {} is not regular\nby: distinguishing\nwords: {}\nsuffix: {}",
            language.text(),
            language.pattern(front, 0, "i"),
            language.pattern(back, front.len(), name)
        );
        let outline = ProofOutline::new(&text);
        let set = outline.language(None).unwrap();
        let budget = &mut Budget::default();
        let verdicts = |i: usize, j: usize| {
            let suffix = language.word(back, front.len(), if name == "i" { i } else { j });
            [i, j].map(|index| language.contains(&(language.word(front, 0, index) + &suffix)))
        };
        let argument = outline.distinguishing(&set.alphabet).unwrap();
        match argument
            .check(&PreparedLanguage::new(&set, budget).unwrap(), budget)
            .unwrap()
        {
            Checked::Holds { details, .. } => {
                proved += 1;
                for (i, j) in (details.least_index..details.least_index + 14).tuple_combinations() {
                    assert_ne!(verdicts(i, j)[0], verdicts(i, j)[1], "{text} at {i}, {j}");
                }
            }
            Checked::Fails {
                flaw: DistinguishingFlaw::NotToldApart(pair),
                ..
            } => {
                let [i, j] = pair.indices;
                assert!(i < j && verdicts(i, j) == [pair.are_in; 2], "{text}");
            }
            Checked::Fails { flaw, .. } => panic!("{text}: {flaw:?}"),
        }
    }
    assert!((10..70).contains(&proved), "{proved}");
}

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
