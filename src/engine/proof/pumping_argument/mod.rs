//! Checks a proof by a pumping lemma, for every constant from some point on.
//!
//! The student gives a word that depends on the constant p, and some values of k. For each large enough
//! p, the word must be in the language, have at least p symbols, and leave the language when any split
//! that the lemma allows is pumped by one of those k. Any number above a pumping constant is one too,
//! so finitely many p may be exceptions.
//!
//! `decision` settles that in linear arithmetic. What is not linear, `testing` tries on many constants.

mod cases;
mod decision;
mod reason;
mod samples;
mod testing;

use std::collections::BTreeMap;

use num_bigint::BigUint;

pub use cases::{SplitCase, split_cases};
pub use reason::membership_condition;
pub(super) use testing::works_at;

use super::evidence::Checked;
use super::pumping::Lemma;
use crate::engine::budget::costs::proof::{COURTESY_WORK, DECIDING_WORK};
use crate::engine::language::PreparedLanguage;
use crate::engine::language::block_membership::BlockMembership;
use crate::engine::language::compressed::CompressedWord;
use crate::engine::language::syntax::Number;
use crate::engine::language::template::WordTemplate;
use crate::engine::{Budget, Stop};

/// The k that are tried on a split which the student's do not break.
const USUAL_K: [u8; 4] = [0, 2, 3, 4];

/// Number 0 of the word is the constant. Number 1, if there is one, is any that meets the word's conditions.
/// A k names those numbers, and the parts of the split as word variables, in their order.
#[derive(Clone, Debug)]
pub struct PumpingArgument {
    pub lemma: Lemma,
    pub word: WordTemplate,
    /// For the cases that have none of their own.
    pub general_k: Vec<Number>,
    /// By the case's place in [`split_cases`].
    pub case_k: BTreeMap<usize, Vec<Number>>,
}

#[derive(Debug)]
pub struct PumpingDetails {
    /// The argument holds for this constant and all larger ones.
    pub least_constant: usize,
    pub cases: Vec<SettledCase>,
}

#[derive(Debug)]
pub struct SettledCase {
    pub case: SplitCase,
    /// One k, if that serves every split of the case. Otherwise each split has its own among these.
    pub k: Vec<Number>,
}

#[derive(Debug)]
pub struct PumpingFlaw {
    /// The constant, and then the word's other number if it has one.
    pub values: Vec<usize>,
    pub fault: PumpingFault,
}

#[derive(Debug)]
pub enum PumpingFault {
    /// No number meets the word's conditions.
    NoNumber,
    /// An exponent is not a natural number.
    NoWord,
    Outside(CompressedWord),
    TooShort(CompressedWord),
    Survives(SurvivingSplit),
}

#[derive(Debug)]
pub struct SurvivingSplit {
    pub word: CompressedWord,
    /// x, y and z, or u, v, w, x and y.
    pub parts: Vec<CompressedWord>,
    /// Its place in [`split_cases`].
    pub case: Option<usize>,
    /// One for each k of that case. With none, the case was missed.
    pub attempts: Vec<PumpingAttempt>,
    /// A small k that does take this split out of the language.
    pub better_k: Option<u8>,
}

#[derive(Debug)]
pub enum PumpingAttempt {
    Stays {
        k: BigUint,
        pumped: CompressedWord,
    },
    /// Its value at this split is not a natural number.
    Undefined(Number),
}

pub type CheckedPumping = Checked<PumpingDetails, PumpingFlaw>;

impl Lemma {
    /// How many parts a split has. Those in odd places are pumped.
    pub fn part_count(self) -> usize {
        match self {
            Self::Regular => 3,
            Self::ContextFree => 5,
        }
    }

    /// The parts that together have at most p symbols: xy, or vwx.
    fn window(self) -> std::ops::Range<usize> {
        match self {
            Self::Regular => 0..2,
            Self::ContextFree => 1..4,
        }
    }
}

/// The parts of `word` that have these lengths.
fn cut(word: &CompressedWord, lengths: &[BigUint]) -> Vec<CompressedWord> {
    let mut parts = Vec::new();
    let mut rest = word.clone();
    for length in lengths {
        let [part, after] = rest.split_at(length);
        parts.push(part);
        rest = after;
    }
    parts
}

pub fn pumped(
    parts: &[CompressedWord],
    k: &BigUint,
    budget: &mut Budget,
) -> Result<CompressedWord, Stop> {
    let mut word = CompressedWord::default();
    for (place, part) in parts.iter().enumerate() {
        if place % 2 == 1 {
            word.append(&part.power(k, budget)?);
        } else {
            word.append(part);
        }
    }
    Ok(word)
}

impl PumpingArgument {
    /// `None` is a case that only small constants have.
    fn k_of(&self, case: Option<usize>) -> &[Number] {
        let own = case.and_then(|case| self.case_k.get(&case));
        own.unwrap_or(&self.general_k)
    }

    /// The k of every case, with any repeats.
    fn every_k(&self) -> impl Iterator<Item = &Number> {
        self.case_k.values().flatten().chain(&self.general_k)
    }

    pub fn check(
        &self,
        language: &PreparedLanguage,
        budget: &mut Budget,
    ) -> Result<CheckedPumping, Stop> {
        let membership = &mut BlockMembership::new(language);
        let cases = split_cases(self.lemma, &self.word, language, budget)?;
        let work = DECIDING_WORK.min(budget.left() / 2);
        let decided = budget.within(work, |budget| {
            decision::decide(self, &cases, membership, budget)
        })?;
        let mut checked = match decided.flatten() {
            Some(checked) => checked,
            None => testing::test(self, &cases, membership, budget)?,
        };
        if let Checked::Fails { flaw, .. } = &mut checked
            && let PumpingFault::Survives(split) = &mut flaw.fault
        {
            let better = budget.within(COURTESY_WORK, |budget| {
                breaking_k(&split.parts, membership, budget)
            })?;
            split.better_k = better.flatten();
        }
        Ok(checked)
    }
}

fn breaking_k(
    parts: &[CompressedWord],
    membership: &mut BlockMembership,
    budget: &mut Budget,
) -> Result<Option<u8>, Stop> {
    for k in USUAL_K {
        if !membership.contains(&pumped(parts, &k.into(), budget)?, budget)? {
            return Ok(Some(k));
        }
    }
    Ok(None)
}
