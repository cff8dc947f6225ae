//! The checkers against brute force, on random arguments.

use itertools::Itertools;
use oorandom::Rand32;

use super::linear_language::LinearLanguage;
use super::pick;
use crate::engine::language::PreparedLanguage;
use crate::engine::language::compressed::CompressedWord;
use crate::engine::proof::distinguishing::DistinguishingFlaw;
use crate::engine::proof::evidence::Checked;
use crate::engine::proof::pumping::Lemma;
use crate::engine::proof::pumping_argument::{PumpingAttempt, PumpingFault};
use crate::engine::{Alphabet, Budget};
use crate::formats::proof::ProofOutline;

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
