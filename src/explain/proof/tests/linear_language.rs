//! Random languages and arguments whose truth is found without the engine.

use itertools::{Itertools, iproduct};
use oorandom::Rand32;

use super::pick;
use crate::engine::proof::pumping::Lemma;

/// A language of three blocks with a linear condition. Its membership here owes nothing to the engine.
pub struct LinearLanguage {
    pub roots: [&'static str; 3],
    /// Each is the coefficients of the three exponents, a constant, and a relation.
    pub atoms: Vec<([usize; 3], [usize; 3], usize, &'static str)>,
    pub needs_all: bool,
}

impl LinearLanguage {
    /// With `is_context_free`, a union of comparisons between two blocks each, which is context-free.
    pub fn random(random: &mut Rand32, is_context_free: bool) -> Self {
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

    pub fn text(&self) -> String {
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

    pub fn allows(&self, exponents: [usize; 3]) -> bool {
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

    pub fn contains(&self, word: &str) -> bool {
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
    pub fn random_exponents(&self, random: &mut Rand32) -> [[usize; 2]; 3] {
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

    pub fn pattern(&self, exponents: &[[usize; 2]], skipped: usize, name: &str) -> String {
        let blocks = self.roots[skipped..].iter().zip(exponents);
        blocks
            .map(|(root, [times, added])| format!("({root})^{{{times}{name}+{added}}}"))
            .join(" ")
    }

    pub fn word(&self, exponents: &[[usize; 2]], skipped: usize, value: usize) -> String {
        let blocks = self.roots[skipped..].iter().zip(exponents);
        blocks
            .map(|(root, [times, added])| root.repeat(times * value + added))
            .join("")
    }

    /// Whether pumping fails at this constant, by trying every split.
    pub fn has_flaw(&self, word: &str, lemma: Lemma, constant: usize, all_k: &[usize]) -> bool {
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
