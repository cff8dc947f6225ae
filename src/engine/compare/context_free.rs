//! The questions about context-free languages that can be decided.
//!
//! Both sides are over one alphabet.

use super::prover::{Effort, Prover, Standing};
use super::{Comparison, Proof};
use crate::engine::budget::costs::compare as costs;
use crate::engine::finite::{Automaton, Dfa, Nfa};
use crate::engine::grammar::{Sampler, WordSets};
use crate::engine::language::PreparedLanguage;
use crate::engine::pushdown::{Pda, PdaAcceptance};
use crate::engine::{Budget, Description, Finiteness, Stop, Word};

/// Decides equality if both are finite, and proves it if they are the same but for names and
/// useless parts. Otherwise it gives `None`, and the question is left to testing and the prover.
pub fn equality(
    left: &Description,
    right: &Description,
    budget: &mut Budget,
) -> Result<Option<Comparison>, Stop> {
    let found = budget.within(costs::PROOF_WORK, |budget| {
        let (Some(left), Some(right)) = (left.to_binarized(budget)?, right.to_binarized(budget)?)
        else {
            return Ok(None);
        };
        if left.size() == Finiteness::Infinite || right.size() == Finiteness::Infinite {
            return Ok(left
                .is_bisimilar_to(&right, budget)?
                .then_some(Comparison::Equal(Proof::Alike)));
        }
        let longest = left.longest(budget)?.max(right.longest(budget)?);
        let mut left_words = WordSets::new(left);
        let mut right_words = WordSets::new(right);
        for _ in 0..=longest {
            let left = left_words.next_length(budget)?;
            let right = right_words.next_length(budget)?;
            if let Some(word) = left.first_difference(&right) {
                return Ok(Some(Comparison::Different {
                    in_left: left.iter().any(|other| other == word),
                    witness: word.to_vec(),
                    shortest: true,
                }));
            }
        }
        Ok(Some(Comparison::Equal(Proof::Finite)))
    })?;
    Ok(found.flatten())
}

/// Whether `answer` is the textbook's PDA for the grammar `reference`, but for names and useless parts.
/// That proves them equal however ambiguous the grammar is, and false means unknown.
pub fn is_pda_of_grammar(
    reference: &Description,
    answer: &Description,
    budget: &mut Budget,
) -> Result<bool, Stop> {
    let (Description::Grammar(grammar), Description::Pushdown(pda)) = (reference, answer) else {
        return Ok(false);
    };
    let found = budget.within(costs::PROOF_WORK, |budget| {
        let textbook = Pda::of_grammar(grammar, budget)?.pda.to_binarized(budget)?;
        textbook.is_bisimilar_to(&pda.to_binarized(budget)?, budget)
    })?;
    Ok(found == Some(true))
}

/// Whether the prover's quick methods show them equal. It tests nothing, and false means unknown.
pub fn is_quickly_proved_equal(
    left: &Description,
    right: &Description,
    budget: &mut Budget,
) -> Result<bool, Stop> {
    let found = budget.within(costs::PROOF_WORK, |budget| {
        let (Some(first), Some(second)) = (left.to_binarized(budget)?, right.to_binarized(budget)?)
        else {
            return Ok(false);
        };
        if first.is_bisimilar_to(&second, budget)? {
            return Ok(true);
        }
        let Some(mut prover) = Prover::new([&first, &second], left.alphabet(), budget)? else {
            return Ok(false);
        };
        Ok(matches!(
            prover.advance(Effort::Quick, budget)?,
            Standing::Equal(_)
        ))
    })?;
    Ok(found == Some(true))
}

/// A shortest word of a grammar, a PDA or a context-free set that the automaton lacks.
///
/// L ⊆ R exactly when L ∩ complement(R) is empty, and that intersection is context-free.
/// The answer is `Some(None)` if there is no such word, and `None` for any other kind of `subject`.
pub fn word_outside(
    subject: &Description,
    automaton: &Automaton,
    budget: &mut Budget,
) -> Result<Option<Option<Word>>, Stop> {
    let mut pda = match subject {
        Description::Grammar(grammar) => Pda::of_grammar(grammar, budget)?.pda,
        Description::Pushdown(pda) => pda.clone(),
        Description::Language(language) => {
            match PreparedLanguage::new(language, budget)?.grammar(budget)? {
                Some(grammar) => Pda::of_grammar(&grammar, budget)?.pda,
                None => return Ok(None),
            }
        }
        _ => return Ok(None),
    };
    if pda.acceptance != PdaAcceptance::FinalState {
        pda = pda.accepting_by(PdaAcceptance::FinalState, budget)?.pda;
    }
    let dfa =
        Dfa::of_subsets(&Nfa::new(automaton), budget)?.numbered(&automaton.alphabet, budget)?;
    let outside = pda
        .intersection(&dfa.complement(), budget)?
        .pda
        .to_binarized(budget)?;
    Sampler::new(&outside, budget)?.shortest(budget).map(Some)
}
