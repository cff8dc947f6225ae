//! Hopcroft's minimisation, which refines a partition until its blocks are the equivalence classes.
//!
//! Source: J. Hopcroft, "An n log n algorithm for minimizing states in a finite automaton" (1971).
//!
//! A block is used as a splitter: for each symbol, every block is split into the states that the
//! symbol takes into the splitter and those that it does not.
//!
//! Invariant: states in different blocks are not equivalent. When no splitter is left waiting, no
//! block can be split, so states in the same block are.
//!
//! Cost: O(k n log n) for n states and k symbols. Only the smaller half of a split block has to
//! start waiting, so a state is in a splitter O(log n) times.
//!
//! Departures: the first partition is by signature, which is finer than by acceptance. There is no
//! waiting set: the smaller half always gets the next number, so the waiting blocks are just those
//! numbered `next_splitter` or more.

use super::partition::Partition;
use super::{Classes, StateClass};
use crate::engine::budget::costs::finite as costs;
use crate::engine::finite::Dfa;
use crate::engine::{Budget, StateId, Stop, Symbol};

/// Equivalent states must have the same signature, and accepting states must not share one with
/// rejecting states.
pub fn classes(dfa: &Dfa, mut signatures: Vec<u64>, budget: &mut Budget) -> Result<Classes, Stop> {
    // Most moves of a real automaton lead to a sink. With the least key, its block is number 0, which
    // is never a splitter.
    let is_sink = |&state: &StateId| dfa.row(state).iter().all(|&target| target == state);
    if let Some(sink) = dfa.states().find(is_sink) {
        let of_sink = signatures[sink.index()];
        for signature in &mut signatures {
            *signature ^= of_sink;
        }
    }
    let mut partition = Partition::by_key(signatures);
    if !partition.is_discrete() {
        refine(dfa, &mut partition, budget)?;
    }
    Ok(partition.classes())
}

fn refine(dfa: &Dfa, partition: &mut Partition, budget: &mut Budget) -> Result<(), Stop> {
    let inverse = InverseTable::new(dfa, budget)?;
    // Block 0 need not be a splitter, since a move leads into it just when it leads into no other.
    let mut next_splitter = StateClass::new(1);
    let mut splitter = Vec::new();
    while next_splitter.index() < partition.block_count() && !partition.is_discrete() {
        partition.members(next_splitter).clone_into(&mut splitter);
        for symbol in dfa.symbols() {
            for &target in &splitter {
                let sources = inverse.sources(target, symbol);
                budget.spend(1 + sources.len())?;
                for &source in sources {
                    partition.mark(source);
                }
            }
            partition.split_marked();
        }
        next_splitter += 1;
    }
    Ok(())
}

/// δ⁻¹: for each state and symbol, the states that the symbol takes to that state.
struct InverseTable {
    symbols: usize,
    /// Where the list of each state and symbol starts in `sources`. It ends where the next starts.
    starts: Vec<u32>,
    sources: Vec<StateId>,
}

impl InverseTable {
    /// Sorts the moves by target and symbol, with a counting sort.
    fn new(dfa: &Dfa, budget: &mut Budget) -> Result<Self, Stop> {
        let symbols = dfa.symbols().len();
        let moves = dfa.len() * symbols;
        budget.spend(costs::INVERSE_ENTRY * moves)?;
        if u32::try_from(moves).is_err() {
            return Err(Stop::OutOfWork);
        }
        let mut starts = vec![0u32; moves + 1];
        for state in dfa.states() {
            for (symbol, target) in dfa.row(state).iter().enumerate() {
                starts[target.index() * symbols + symbol] += 1;
            }
        }
        // The running totals are the ends of the lists. Filling a list backwards leaves its start.
        for list in 1..starts.len() {
            starts[list] += starts[list - 1];
        }
        let mut sources = vec![dfa.start; moves];
        for state in dfa.states() {
            for (symbol, target) in dfa.row(state).iter().enumerate() {
                let start = &mut starts[target.index() * symbols + symbol];
                *start -= 1;
                sources[*start as usize] = state;
            }
        }
        Ok(Self {
            symbols,
            starts,
            sources,
        })
    }

    #[inline]
    fn sources(&self, target: StateId, symbol: Symbol) -> &[StateId] {
        let list = target.index() * self.symbols + symbol.index();
        &self.sources[self.starts[list] as usize..self.starts[list + 1] as usize]
    }
}
