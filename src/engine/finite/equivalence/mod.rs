//! Whether two automata accept the same language, and the first word that shows they do not.
//!
//! Hopcroft–Karp is the better method unless the subsets multiply. So it has a short turn first,
//! then bisimulation up to congruence has one, and Hopcroft–Karp gets what is left of the budget.

pub(super) mod congruence;
pub(super) mod hopcroft_karp;

use super::Nfa;
use super::bit_nfa::BitNfa;
use super::symbol_classes::SymbolClasses;
use crate::engine::budget::costs::finite as costs;
use crate::engine::{Budget, Stop, Symbol, Word};

/// Past this many bits, checking each pair against all the others is too slow to be worth a try.
const MOST_CONGRUENCE_BITS: usize = 2048;

/// The first word, in length-then-alphabet order, that exactly one of the two accepts.
///
/// Both must number their symbols alike.
pub fn shortest_difference(
    left: &Nfa,
    right: &Nfa,
    budget: &mut Budget,
) -> Result<Option<Word>, Stop> {
    let Some(classes) = SymbolClasses::of(&[left, right], budget)? else {
        return first_difference(left, right, budget);
    };
    let word = first_difference(&classes.narrow(left), &classes.narrow(right), budget)?;
    Ok(word.map(|word| word.iter().map(|&class| classes.first_of[class]).collect()))
}

fn first_difference(left: &Nfa, right: &Nfa, budget: &mut Budget) -> Result<Option<Word>, Stop> {
    let entries = |nfa: &Nfa| (nfa.arc_count() + nfa.state_count() * nfa.symbols()) as u64;
    let turn = costs::HOPCROFT_KARP_FIRST_TURN
        + costs::HOPCROFT_KARP_TURN_PER_ENTRY * (entries(left) + entries(right));
    let work = turn.min(budget.left() / costs::HOPCROFT_KARP_FIRST_SHARES);
    let first_turn = budget.within(work, |budget| {
        hopcroft_karp::first_difference(left, right, budget)
    })?;
    if let Some(difference) = first_turn {
        return Ok(difference);
    }

    let work = budget.left() / costs::CONGRUENCE_SHARES;
    let second_turn = budget.within(work, |budget| {
        match BitNfa::new(&[left, right], MOST_CONGRUENCE_BITS, budget)? {
            Some(both) => congruence::first_difference(&both, budget).map(Some),
            None => Ok(None),
        }
    })?;
    if let Some(difference) = second_turn.flatten() {
        return Ok(difference);
    }

    hopcroft_karp::first_difference(left, right, budget)
}

/// A pair of sets of states, one of each automaton, that the same word reaches.
struct ReachedPair<T> {
    sets: T,
    /// The number of the pair before it, and the symbol read between them. The first has none.
    parent: Option<(usize, Symbol)>,
}

/// The word that reaches the pair numbered `index`.
fn word_to<T>(mut index: usize, pairs: &[ReachedPair<T>]) -> Word {
    let mut word = Word::new();
    while let Some((parent, symbol)) = pairs[index].parent {
        word.push(symbol);
        index = parent;
    }
    word.reverse();
    word
}
