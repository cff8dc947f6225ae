//! The cases of a split: which blocks of the word its pumped parts take symbols from.

use num_bigint::BigUint;

use super::samples::other_values;
use crate::engine::arithmetic::{Formula, Integer, Term, Unknown, Unknowns};
use crate::engine::language::PreparedLanguage;
use crate::engine::language::template::WordTemplate;
use crate::engine::proof::pumping::Lemma;
use crate::engine::{Budget, Stop};

/// A case that this constant and all larger ones lack is taken for a small exception. That choice cannot
/// make a check unsound, since a split in no listed case counts against the argument.
const LARGE_CONSTANT: Integer = 1 << 30;
/// The cases of a word that is not linear are those that it has at this constant.
const TYPICAL_CONSTANT: usize = 12;

/// The places in [`WordTemplate::pieces`] of the blocks that lose or gain symbols, in order.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct SplitCase(pub Vec<usize>);

/// For each block, the formula that holds when a pumped part has a symbol of it. Both lists are of lengths.
pub(super) fn touching(blocks: &[Term], parts: &[Term]) -> Vec<Formula> {
    let mut formulas = Vec::new();
    for (block, length) in blocks.iter().enumerate() {
        let block_start = Term::sum(&blocks[..block]);
        let mut ways = Vec::new();
        for part in (1..parts.len()).step_by(2) {
            let part_start = Term::sum(&parts[..part]);
            ways.push(Formula::all([
                Formula::less(0, &parts[part]),
                Formula::less(&part_start, block_start.clone() + length),
                Formula::less(&block_start, part_start + &parts[part]),
            ]));
        }
        formulas.push(Formula::less(0, length).and(Formula::any(ways)));
    }
    formulas
}

impl SplitCase {
    /// Holds for the splits of this case, given the formulas of [`touching`].
    pub(super) fn formula(&self, touching: &[Formula]) -> Formula {
        let mut parts = Vec::new();
        for (block, touches) in touching.iter().enumerate() {
            parts.push(if self.0.contains(&block) {
                touches.clone()
            } else {
                touches.negated()
            });
        }
        Formula::all(parts)
    }

    /// As [`touching`], for numbers.
    pub(super) fn of_lengths(blocks: &[BigUint], parts: &[BigUint]) -> Self {
        let mut touched = Vec::new();
        let mut block_start = BigUint::ZERO;
        for (block, length) in blocks.iter().enumerate() {
            let block_end = &block_start + length;
            let mut part_start = BigUint::ZERO;
            for (part, length) in parts.iter().enumerate() {
                let part_end = &part_start + length;
                if part % 2 == 1 && (&part_start).max(&block_start) < (&part_end).min(&block_end) {
                    touched.push(block);
                    break;
                }
                part_start = part_end;
            }
            block_start = block_end;
        }
        Self(touched)
    }
}

/// The lengths of the parts of any split that the lemma allows.
pub(super) struct AnySplit {
    pub parts: Vec<Term>,
    pub is_legal: Formula,
}

impl AnySplit {
    pub fn new(lemma: Lemma, length: &Term, constant: Unknown, unknowns: &mut Unknowns) -> Self {
        let parts: Vec<Term> = unknowns
            .several(lemma.part_count())
            .into_iter()
            .map(Term::from)
            .collect();
        let is_legal = Formula::all([
            Formula::equal(Term::sum(&parts), length),
            Formula::at_most(Term::sum(&parts[lemma.window()]), constant),
            Formula::less(0, Term::sum(parts.iter().skip(1).step_by(2))),
        ]);
        Self { parts, is_legal }
    }
}

/// The cases that large constants have, from the left of the word to its right.
pub fn split_cases(
    lemma: Lemma,
    word: &WordTemplate,
    language: &PreparedLanguage,
    budget: &mut Budget,
) -> Result<Vec<SplitCase>, Stop> {
    let unknowns = &mut Unknowns::default();
    let numbers = unknowns.several(word.numbers.len().max(1));
    let constant = numbers[0];
    let (blocks, context) = match word.linear(&numbers, unknowns, budget)? {
        Some(linear) => {
            let is_large = Formula::at_most(LARGE_CONSTANT, constant);
            (
                linear.lengths,
                Formula::all([is_large, linear.conditions, linear.is_spelled]),
            )
        }
        None => {
            let is_typical = Formula::equal(constant, Term::of_count(TYPICAL_CONSTANT));
            (typical_lengths(word, language, budget)?, is_typical)
        }
    };
    let split = AnySplit::new(lemma, &Term::sum(&blocks), constant, unknowns);
    let touching = touching(&blocks, &split.parts);
    let mut cases = Vec::new();
    // The cases are a tree of choices, one for each block, and only its solvable branches are followed.
    let mut pending = vec![(0, Vec::new(), context.and(split.is_legal))];
    while let Some((block, touched, formula)) = pending.pop() {
        if formula.solution(budget)?.is_none() {
            continue;
        }
        let Some(touches) = touching.get(block) else {
            cases.push(SplitCase(touched));
            continue;
        };
        let with_block = [&touched[..], &[block]].concat();
        pending.push((block + 1, with_block, formula.clone().and(touches.clone())));
        pending.push((block + 1, touched, formula.and(touches.negated())));
    }
    cases.sort();
    Ok(cases)
}

/// A block longer than the window has the same cases however long it is, so lengths are cut short.
fn typical_lengths(
    word: &WordTemplate,
    language: &PreparedLanguage,
    budget: &mut Budget,
) -> Result<Vec<Term>, Stop> {
    let choices = other_values(word, TYPICAL_CONSTANT, language, budget)?;
    let Some(values) = choices.last() else {
        return Ok(Vec::new());
    };
    let lengths = word.at(values, budget)?.map(|instance| instance.lengths);
    let shortened = |length: &BigUint| {
        usize::try_from(length)
            .unwrap_or(usize::MAX)
            .min(2 * TYPICAL_CONSTANT)
    };
    Ok(lengths
        .iter()
        .flatten()
        .map(shortened)
        .map(Term::of_count)
        .collect())
}
