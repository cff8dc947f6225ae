//! Decides inclusion and equality where one side is a bounded language in set notation.
//!
//! If A ⊆ u₁* … uₖ*, then A ⊆ B exactly when every vector of exponents that A has, B has too. Both sets
//! of vectors have formulas, so that is a sentence of linear arithmetic. For B ⊆ A, a context-free B is
//! first checked to lie inside u₁* … uₖ*, which is a regular language. Both sides are over one alphabet.

use super::context_free::word_outside;
use super::{Comparison, Proof};
use crate::engine::arithmetic::{Formula, Unknowns};
use crate::engine::budget::costs::language::{DECIDING_WORK, DESCRIBING_WORK};
use crate::engine::finite::{Dfa, Nfa};
use crate::engine::language::block_word::BlockWord;
use crate::engine::language::{Envelope, Language, PreparedLanguage, describe};
use crate::engine::symbols::words::shortlex;
use crate::engine::{Budget, Description, Stop, Word, WordsByLength};

/// The envelope of a grammar is guessed from its words up to this length, and then checked.
const LONGEST_FOR_GUESS: usize = 10;

#[derive(Debug, PartialEq, Eq)]
pub enum Inclusion {
    Proved,
    /// A shortest word that the first has and the second lacks.
    Refuted(Word),
    Undecided,
}

/// A description, with what the arithmetic needs of it.
struct Operand<'a> {
    description: &'a Description,
    language: Option<PreparedLanguage>,
    dfa: Option<Dfa>,
    envelope: Option<Envelope>,
}

impl<'a> Operand<'a> {
    fn new(description: &'a Description, budget: &mut Budget) -> Result<Self, Stop> {
        let mut operand = Self {
            description,
            language: None,
            dfa: None,
            envelope: None,
        };
        if let Description::Language(language) = description {
            let prepared = PreparedLanguage::new(language, budget)?;
            operand.envelope = prepared.envelope(budget)?;
            operand.language = Some(prepared);
        } else if let Some(automaton) = description.to_finite(budget)? {
            let dfa = Dfa::minimal(&Nfa::new(&automaton), budget)?;
            operand.envelope = Envelope::of_dfa(&dfa, budget)?;
            operand.dfa = Some(dfa);
        }
        Ok(operand)
    }

    /// Holds when `word` is in it.
    fn contains(
        &self,
        word: &BlockWord,
        unknowns: &mut Unknowns,
        budget: &mut Budget,
    ) -> Result<Option<Formula>, Stop> {
        if let Some(language) = &self.language {
            return language.contains_blocks(word, unknowns, budget);
        }
        if let Some(dfa) = &self.dfa {
            return word.is_accepted(dfa, budget).map(Some);
        }
        match self.description.to_binarized(budget)? {
            Some(grammar) => word.is_derived(&grammar, unknowns, budget).map(Some),
            None => Ok(None),
        }
    }

    /// Whether it lies inside a regular language.
    fn inside(&self, outer: &Dfa, budget: &mut Budget) -> Result<Inclusion, Stop> {
        let outer = outer.numbered(self.description.alphabet(), budget)?;
        let outside = match self.description.to_finite(budget)? {
            Some(automaton) => Some(automaton.first_word_outside(&outer, budget)?),
            None => word_outside(self.description, &outer, budget)?,
        };
        Ok(match outside {
            Some(Some(word)) => Inclusion::Refuted(word),
            Some(None) => Inclusion::Proved,
            None => Inclusion::Undecided,
        })
    }

    fn included_in(&self, other: &Self, budget: &mut Budget) -> Result<Inclusion, Stop> {
        let Some(envelope) = self.envelope.as_ref().or(other.envelope.as_ref()) else {
            return Ok(Inclusion::Undecided);
        };
        let mut stray = None;
        if self.envelope.is_none() {
            match self.inside(&envelope.dfa(self.description.alphabet(), budget)?, budget)? {
                Inclusion::Proved => (),
                Inclusion::Refuted(word) => stray = Some(word),
                Inclusion::Undecided => return Ok(Inclusion::Undecided),
            }
        }
        let unknowns = &mut Unknowns::default();
        let word = envelope.word(&unknowns.several(envelope.roots().len()));
        let mine = self.contains(&word, unknowns, budget)?;
        let Some((mine, theirs)) = mine.zip(other.contains(&word, unknowns, budget)?) else {
            return Ok(Inclusion::Undecided);
        };
        let least = mine
            .and(theirs.negated())
            .least_solution(&word.length(), budget)?;
        let least = least
            .map(|exponents| word.spelled(&exponents, budget))
            .transpose()?;
        let witnesses = [least, stray].into_iter().flatten();
        Ok(witnesses
            .min_by(shortlex)
            .map_or(Inclusion::Proved, Inclusion::Refuted))
    }
}

/// Whether every word of `inner` is in `outer`. It is undecided unless one of them is bounded in form.
pub fn inclusion(
    inner: &Description,
    outer: &Description,
    budget: &mut Budget,
) -> Result<Inclusion, Stop> {
    let found = budget.within(DECIDING_WORK.min(budget.left() / 4), |budget| {
        Operand::new(inner, budget)?.included_in(&Operand::new(outer, budget)?, budget)
    })?;
    Ok(found.unwrap_or(Inclusion::Undecided))
}

/// `None` unless both inclusions are decided.
pub fn equality(
    left: &Description,
    right: &Description,
    budget: &mut Budget,
) -> Result<Option<Comparison>, Stop> {
    let mut witnesses = Vec::new();
    for (inner, outer, in_left) in [(left, right, true), (right, left, false)] {
        match inclusion(inner, outer, budget)? {
            Inclusion::Proved => (),
            Inclusion::Refuted(word) => witnesses.push((word, in_left)),
            Inclusion::Undecided => return Ok(None),
        }
    }
    let first = witnesses.into_iter().min_by(|a, b| shortlex(&a.0, &b.0));
    Ok(Some(match first {
        Some((witness, in_left)) => Comparison::Different {
            witness,
            in_left,
            shortest: true,
        },
        None => Comparison::Equal(Proof::Arithmetic),
    }))
}

/// The language of `subject` in set notation, proved to be just that, if it is bounded and short to say.
/// The blocks of `model` are tried first, so that the two descriptions can be read side by side.
pub fn in_set_notation(
    subject: &Description,
    model: &Description,
    budget: &mut Budget,
) -> Result<Option<Language>, Stop> {
    let found = budget.within(DESCRIBING_WORK, |budget| {
        let operand = Operand::new(subject, budget)?;
        let candidates = [
            Operand::new(model, budget)?.envelope,
            operand.envelope.clone(),
            guessed_envelope(subject, budget)?,
        ];
        for envelope in candidates.into_iter().flatten() {
            let is_own = operand.envelope.as_ref() == Some(&envelope);
            let outer = envelope.dfa(subject.alphabet(), budget)?;
            if !is_own && operand.inside(&outer, budget)? != Inclusion::Proved {
                continue;
            }
            let unknowns = &mut Unknowns::default();
            let exponents = unknowns.several(envelope.roots().len());
            if let Some(formula) = operand.contains(&envelope.word(&exponents), unknowns, budget)? {
                return describe(&envelope, &exponents, &formula, subject.alphabet(), budget);
            }
        }
        Ok(None)
    })?;
    Ok(found.flatten())
}

/// Single letters in an order that all the short words of a context-free description keep to.
fn guessed_envelope(subject: &Description, budget: &mut Budget) -> Result<Option<Envelope>, Stop> {
    const MOST_BLOCKS: usize = 5;
    if subject.kind().is_beyond_context_free() {
        return Ok(None);
    }
    let mut envelope = Envelope::default();
    let mut words = WordsByLength::new(subject, 0, budget)?;
    for _ in 0..=LONGEST_FOR_GUESS {
        for word in words.next_length(budget)?.iter().flat_map(|set| set.iter()) {
            match Envelope::of_word(word).and_then(|own| envelope.merged(&own)) {
                Some(merged) if merged.roots().len() <= MOST_BLOCKS => envelope = merged,
                _ => return Ok(None),
            }
        }
    }
    Ok(Some(envelope))
}
