//! What a check of an argument comes to, and how much it rests on.

use super::pumping::Lemma;
use crate::engine::compare::{Comparison, Coverage, compare};
use crate::engine::language::{Language, PreparedLanguage};
use crate::engine::{Budget, Description, Stop, Word};

/// A part of an argument that was tested, and how far.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Tested {
    /// Every split for each constant up to `in_full`, and some splits for some constants up to `sampled`.
    Constants {
        in_full: usize,
        sampled: usize,
    },
    /// Every pair i < j up to `in_full`, and some pairs up to `sampled`.
    Pairs {
        in_full: usize,
        sampled: usize,
    },
    Words(Coverage),
}

/// The result of a check. One that runs out of work has no result.
#[derive(Debug)]
pub enum Checked<Details, Flaw> {
    /// It is proved just when nothing was `tested`.
    Holds {
        details: Details,
        tested: Vec<Tested>,
    },
    /// A flaw is always real. `is_decided` is false if only tests say that it is no small exception.
    Fails { flaw: Flaw, is_decided: bool },
}

impl<Details, Flaw> Checked<Details, Flaw> {
    pub fn proved(details: Details) -> Self {
        let tested = Vec::new();
        Self::Holds { details, tested }
    }

    pub fn refuted(flaw: Flaw) -> Self {
        Self::Fails {
            flaw,
            is_decided: true,
        }
    }

    /// The flaw is real, but only tests say that it is no small exception.
    pub fn failed_test(flaw: Flaw) -> Self {
        Self::Fails {
            flaw,
            is_decided: false,
        }
    }

    #[cfg(test)]
    pub fn holds(&self) -> bool {
        matches!(self, Self::Holds { .. })
    }
}

/// The smallest class that the language's form shows it to be in, among those inside `class`.
pub fn evident_class(
    language: &PreparedLanguage,
    class: Lemma,
    budget: &mut Budget,
) -> Result<Option<Lemma>, Stop> {
    if language.dfa().is_some() {
        return Ok(Some(Lemma::Regular));
    }
    if class == Lemma::ContextFree && language.grammar(budget)?.is_some() {
        return Ok(Some(Lemma::ContextFree));
    }
    Ok(None)
}

pub enum Equality {
    Proved,
    Tested(Coverage),
    Refuted { word: Word, is_in_left: bool },
}

/// Both are over one alphabet.
pub fn equality(
    left: &Description,
    right: &Description,
    budget: &mut Budget,
) -> Result<Equality, Stop> {
    if let (Description::Language(left), Description::Language(right)) = (left, right) {
        let left = PreparedLanguage::new(left, budget)?;
        if left.is_written_like(&PreparedLanguage::new(right, budget)?, budget)? {
            return Ok(Equality::Proved);
        }
    }
    match compare(left, right, None, 0, budget)? {
        Comparison::Equal(_) => Ok(Equality::Proved),
        Comparison::Different {
            witness, in_left, ..
        } => Ok(Equality::Refuted {
            word: witness,
            is_in_left: in_left,
        }),
        Comparison::NoDifferenceFound(coverage)
            if coverage.undecided == 0 && coverage.checked_length.is_some() =>
        {
            Ok(Equality::Tested(coverage))
        }
        Comparison::NoDifferenceFound(_) | Comparison::Outputs { .. } => Err(Stop::OutOfWork),
    }
}

pub fn equality_of_sets(
    left: Language,
    right: Language,
    budget: &mut Budget,
) -> Result<Equality, Stop> {
    equality(
        &Description::Language(left),
        &Description::Language(right),
        budget,
    )
}
