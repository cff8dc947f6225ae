//! Comparing two languages: exactly where that can be done cheaply, and by testing otherwise.

pub mod bounded;
pub mod certificate;
mod context_free;
mod coverage_guided;
mod differential;
mod in_step;
mod long_words;
pub mod near_misses;
mod prover;
mod shrinking;

#[cfg(test)]
mod tests;

pub use context_free::{is_pda_of_grammar, is_quickly_proved_equal, word_outside};
pub use differential::{Coverage, DifferentialTest, Probe, TestOutcome, TestScope};
pub use prover::InclusionProof;

use super::budget::costs::compare as costs;
use super::finite::{Nfa, shortest_difference};
use super::{Alphabet, Budget, Description, Kind, Outcome, Recognizer, Stop, Symbol, Word};

/// Why two languages are known to be equal.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Proof {
    /// Both are regular, and their automata are equivalent.
    Regular,
    /// Both are finite, and all their words were listed.
    Finite,
    /// They have the same rules or moves, but for names and useless parts.
    Alike,
    /// One is bounded, and linear arithmetic shows that both have the same exponents.
    Arithmetic,
    /// Neither grammar is self-embedding, and their automata are equivalent.
    NotSelfEmbedding,
    /// Both are PDAs whose stacks grow and shrink together, and no word tells them apart.
    InStep,
    /// Why the left side is inside the right, and why the right is inside the left.
    Inclusions(Box<[InclusionProof; 2]>),
}

#[derive(Debug, PartialEq, Eq)]
pub enum Comparison {
    Equal(Proof),
    Different {
        witness: Word,
        in_left: bool,
        shortest: bool,
    },
    NoDifferenceFound(Coverage),
    /// Both are transducers. The witness is the first word on which they differ, if there is one.
    Outputs {
        witness: Option<Word>,
        /// One is a Moore machine and the other a Mealy machine, so the first output was ignored.
        skips_first: bool,
    },
}

/// The symbols of the words that `side` is meant for.
///
/// A Turing machine that takes any symbol leaves out those that it writes for its own use.
pub fn input_alphabet(side: &Description) -> Alphabet {
    match side {
        Description::Turing(tm) if side.has_open_alphabet() => tm
            .read_only_symbols()
            .map(|symbol| tm.tape_symbols().name(symbol))
            .collect::<Alphabet>()
            .sorted(),
        _ => side.alphabet().clone(),
    }
}

/// The alphabet to compare over.
pub fn common_alphabet(left: &Description, right: &Description) -> Alphabet {
    let both_are_open = left.has_open_alphabet() && right.has_open_alphabet();
    if both_are_open {
        left.alphabet().union(right.alphabet())
    } else {
        input_alphabet(left).union(&input_alphabet(right))
    }
}

/// Decides equality if both are regular in form, and in the easy context-free cases.
/// They must be over one alphabet.
pub fn exactly(
    left: &Description,
    right: &Description,
    budget: &mut Budget,
) -> Result<Option<Comparison>, Stop> {
    if let (Description::Transducer(left), Description::Transducer(right)) = (left, right) {
        return Ok(Some(Comparison::Outputs {
            witness: left.first_difference(right, budget)?,
            skips_first: left.style != right.style,
        }));
    }
    let (Some(left), Some(right)) = (left.to_finite(budget)?, right.to_finite(budget)?) else {
        let has_set = [left, right]
            .map(Description::kind)
            .contains(&Kind::Language);
        if has_set && let Some(comparison) = bounded::equality(left, right, budget)? {
            return Ok(Some(comparison));
        }
        return context_free::equality(left, right, budget);
    };
    let left = Nfa::new(&left);
    let right = Nfa::new(&right);
    Ok(Some(match shortest_difference(&left, &right, budget)? {
        Some(witness) => Comparison::Different {
            in_left: left.accepts(&witness, budget)?,
            witness,
            shortest: true,
        },
        None => Comparison::Equal(Proof::Regular),
    }))
}

/// Runs a word and charges a Turing machine's steps, so that a whole series of runs is bounded.
pub fn charged_run(
    recognizer: &Recognizer,
    word: &[Symbol],
    max_steps: u64,
    budget: &mut Budget,
) -> Result<Outcome, Stop> {
    let outcome = recognizer.run(word, max_steps, budget)?;
    let stepping = outcome.steps.unwrap_or(0) / costs::STEPS_PER_UNIT;
    budget.spend(word.len() + usize::try_from(stepping).unwrap_or(usize::MAX))?;
    Ok(outcome)
}

/// Compares exactly if that can be done, and if not, searches for a difference and for a proof.
///
/// Both must be over one alphabet. `max_length` makes a test try all words up to it, and no others.
pub fn compare(
    left: &Description,
    right: &Description,
    max_length: Option<usize>,
    max_steps: u64,
    budget: &mut Budget,
) -> Result<Comparison, Stop> {
    if let Some(comparison) = exactly(left, right, budget)? {
        return Ok(comparison);
    }
    let left_recognizer = Recognizer::new(left, budget)?;
    let right_recognizer = Recognizer::new(right, budget)?;
    let is_member = |side: &Recognizer, word: &[Symbol], budget: &mut Budget| {
        charged_run(side, word, max_steps, budget).map(|outcome| outcome.verdict.is_member())
    };
    let mut probe = |word: &[Symbol], budget: &mut Budget| {
        let in_left = is_member(&left_recognizer, word, budget)?;
        let in_right = is_member(&right_recognizer, word, budget)?;
        Ok(if in_left.is_none() || in_right.is_none() {
            Probe::Undecided
        } else if in_left == in_right {
            Probe::Same
        } else {
            Probe::Differs
        })
    };
    let test = DifferentialTest {
        reference: left,
        answer: right,
        families: &[],
        scope: TestScope::EveryWord,
        max_length,
    };
    // The search may spend all the work after it has run the word that it gives.
    let for_witness = &mut budget.duplicate();
    Ok(match test.search(&mut probe, budget)? {
        TestOutcome::Proved(proof) => Comparison::Equal(proof),
        TestOutcome::Nothing(coverage) => Comparison::NoDifferenceFound(coverage),
        TestOutcome::Word { word, shortest } => Comparison::Different {
            in_left: is_member(&left_recognizer, &word, for_witness)? == Some(true),
            witness: word,
            shortest,
        },
    })
}
