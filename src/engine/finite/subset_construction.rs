//! The subset construction: a DFA whose states are sets of the states of an NFA.
//!
//! Source: Rabin and Scott, "Finite automata and their decision problems" (1959); Hopcroft, Motwani
//! and Ullman, chapter 2.
//!
//! Invariant: a word leads to the set of all the states in which the NFA can be after reading it.
//! Every set is closed under ε-moves.
//!
//! Cost: up to 2ⁿ sets for n states.
//!
//! Departure: only the sets that some word reaches are made. [`Dfa::with_subsets`] is the textbook's
//! and keeps the sets. [`Dfa::of_subsets`] is faster and forgets them: it uses lists of states, and
//! starts again with bit sets if the sets of a small NFA multiply.

use itertools::Itertools;

use super::bit_nfa::{BitNfa, ByteTable};
use super::sparse_subsets::SparseSubsets;
use super::{Automaton, Dfa, Meanings, Nfa, StateSet};
use crate::engine::budget::costs::finite as costs;
use crate::engine::symbols::lookup::{Lookup, hash_of};
use crate::engine::{Budget, StateId, Stop};

/// Up to this many bits, a bit set takes no more room than a short list of states.
const MOST_BITS: usize = 512;
/// Up to this many states, bit sets are the quicker even if there are few of them.
const ALWAYS_BITS: usize = 128;
/// The sets are taken to be multiplying once there are this many for each state of the NFA.
const SETS_PER_STATE: usize = 4;
/// After this many subsets, a [`ByteTable`] pays for itself.
const BYTE_TABLE_AFTER: usize = 2048;
/// Subsets are looked up about this many at a time, so that the waits for memory overlap.
const BATCH: usize = 64;

impl Automaton {
    /// The DFA of the subsets, with each state named by its set. It has ∅ if that is reached.
    pub fn subsets(&self, budget: &mut Budget) -> Result<Automaton, Stop> {
        let (dfa, sets) = Dfa::with_subsets(&Nfa::new(self), budget)?;
        let name = |state: StateId| {
            let set = &sets[state.index()];
            if set.is_empty() {
                return "∅".to_owned();
            }
            let mut members = set.iter().map(|&member| self.control.states().name(member));
            format!("{{{}}}", members.join(","))
        };
        dfa.named(&self.alphabet, name, budget)
    }
}

impl Dfa {
    /// The DFA of the subsets, and the set that each of its states stands for.
    pub fn with_subsets(
        nfa: &Nfa,
        budget: &mut Budget,
    ) -> Result<(Self, Meanings<StateSet>), Stop> {
        let mut marks = nfa.marks();
        let start = nfa.start_set(&mut marks, budget)?;
        Self::explore(
            start,
            nfa.symbols(),
            |set| nfa.any_accepting(set),
            |set, symbol, budget| nfa.step(set, symbol, &mut marks, budget),
            budget,
        )
    }

    /// A DFA for the language of `nfa`. Unlike [`Self::with_subsets`], it may merge sets that
    /// differ only in states which neither read a symbol nor accept.
    pub fn of_subsets(nfa: &Nfa, budget: &mut Budget) -> Result<Self, Stop> {
        let symbols = nfa.symbols();
        if nfa.state_count() <= ALWAYS_BITS
            && let Some(bit_nfa) = BitNfa::new(&[nfa], MOST_BITS, budget)?
        {
            return Self::of_bit_sets(&bit_nfa, budget);
        }
        let sets_before_bits = SETS_PER_STATE * nfa.state_count().min(MOST_BITS);
        let mut subsets = SparseSubsets::new(nfa, symbols, budget)?;
        let mut dfa = Self::empty(symbols);
        while dfa.len() < subsets.len() {
            if dfa.len() == sets_before_bits
                && let Some(bit_nfa) = BitNfa::new(&[nfa], MOST_BITS, budget)?
            {
                return Self::of_bit_sets(&bit_nfa, budget);
            }
            let subset = StateId::new(dfa.len());
            dfa.push_state(subsets.is_accepting(subset));
            subsets.push_row(subset, dfa.table_mut(), budget)?;
        }
        Ok(dfa)
    }

    fn of_bit_sets(nfa: &BitNfa, budget: &mut Budget) -> Result<Self, Stop> {
        let width = nfa.width;
        let sets_per_batch = BATCH.div_ceil(nfa.symbols.max(1));
        let mut dfa = Self::empty(nfa.symbols);
        // The sets found so far, end to end. The first `dfa.len()` of them have their rows.
        let mut sets = nfa.starts.clone();
        let mut lookup = Lookup::default();
        lookup.find_or_add(hash_of(sets.iter().copied()), |_| false);
        let mut byte_table = None;
        let mut successors = Vec::new();
        let mut hashes = Vec::new();
        while dfa.len() * width < sets.len() {
            if byte_table.is_none() && dfa.len() >= BYTE_TABLE_AFTER {
                byte_table = ByteTable::new(nfa, budget)?;
            }

            // Take the next batch of sets, and find the successor of each on each symbol.
            successors.clear();
            for set in sets[dfa.len() * width..].chunks(width).take(sets_per_batch) {
                dfa.push_state(nfa.accepts(set));
                match &byte_table {
                    Some(table) => table.step(set, &mut successors, budget)?,
                    None => nfa.step(set, &mut successors, budget)?,
                }
            }

            // Number the successors, which fills the rows of the batch.
            hashes.clear();
            hashes.extend(
                successors
                    .chunks(width)
                    .map(|set| hash_of(set.iter().copied())),
            );
            lookup.prefetch(&hashes);
            for (set, &hash) in successors.chunks(width).zip(&hashes) {
                let is_same =
                    |number: usize| sets[number * width..].iter().zip(set).all(|(a, b)| a == b);
                let number = lookup.find_or_add(hash, is_same);
                let is_new = number * width == sets.len();
                if is_new {
                    budget
                        .spend(costs::DFA_ENTRY + costs::DFA_STATE + costs::SUBSET_BLOCK * width)?;
                    sets.extend(set.iter().copied());
                } else {
                    budget.spend(costs::DFA_ENTRY)?;
                }
                dfa.push_target(StateId::new(number));
            }
        }
        Ok(dfa)
    }
}
