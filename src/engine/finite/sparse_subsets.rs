//! The subset construction on demand, with each set as a list of states.
//!
//! It suits a large NFA whose sets are small, as those of real automata mostly are.
//!
//! Invariant: a stored set is closed under ε-moves, less the states that neither read a symbol nor
//! accept. Sets are numbered from 0, the start, in the order in which they are reached.
//!
//! Cost: a row looks at each move of each member once. No set is sorted: its hash ignores the order,
//! and it is compared with the set being built by the stamps on that one's members.

use index_vec::IndexVec;

use super::Nfa;
use crate::engine::budget::costs::finite as costs;
use crate::engine::symbols::lookup::{Lookup, hash_of};
use crate::engine::{Budget, StateId, Stop};

/// What the building of a set needs to know of a state of the NFA.
#[derive(Clone, Copy)]
struct Member {
    /// That of the last set that was built with it.
    stamp: u64,
    hash: u32,
    matters: bool,
    has_epsilon_moves: bool,
    /// The numbers of its ε-closure, and of the set that has it alone, once they have been built.
    closure: Option<StateId>,
    alone: Option<StateId>,
}

pub struct SparseSubsets<'a> {
    nfa: &'a Nfa,
    states: IndexVec<StateId, Member>,
    /// The sets end to end, and where each begins. The last entry is where the next will begin.
    members: Vec<StateId>,
    starts: Vec<usize>,
    accepting: IndexVec<StateId, bool>,
    /// The numbers of the empty set, and of the sets of several members by their hashes.
    empty: Option<StateId>,
    lookup: Lookup,
    looked_up: Vec<StateId>,
    /// It counts the sets that have been built.
    stamp: u64,
    /// Scratch space for the targets on each symbol. It is clear between calls.
    targets_on: Vec<Vec<StateId>>,
}

impl<'a> SparseSubsets<'a> {
    /// A row has an entry for each of `symbols`, which may be more than `nfa` has.
    pub fn new(nfa: &'a Nfa, symbols: usize, budget: &mut Budget) -> Result<Self, Stop> {
        let member = |state: StateId| Member {
            stamp: 0,
            hash: hash_of([state.raw().into()]),
            matters: nfa.matters(state),
            has_epsilon_moves: nfa.epsilon_targets(state).next().is_some(),
            closure: None,
            alone: None,
        };
        let mut subsets = Self {
            nfa,
            states: nfa.states().map(member).collect(),
            members: Vec::new(),
            starts: vec![0],
            accepting: IndexVec::new(),
            empty: None,
            lookup: Lookup::default(),
            looked_up: Vec::new(),
            stamp: 0,
            targets_on: vec![Vec::new(); symbols],
        };
        subsets.number_of_closure(&mut vec![nfa.start()], budget)?;
        Ok(subsets)
    }

    pub fn len(&self) -> usize {
        self.accepting.len()
    }

    pub fn is_accepting(&self, subset: StateId) -> bool {
        self.accepting[subset]
    }

    /// Appends to `row` the set that follows `subset` on each symbol. After an error, it must not be
    /// called again.
    pub fn push_row(
        &mut self,
        subset: StateId,
        row: &mut Vec<StateId>,
        budget: &mut Budget,
    ) -> Result<(), Stop> {
        let mut targets_on = std::mem::take(&mut self.targets_on);
        let index = subset.index();
        for &state in &self.members[self.starts[index]..self.starts[index + 1]] {
            for (symbol, target) in self.nfa.reading(state) {
                targets_on[symbol.index()].push(target);
            }
        }
        budget.spend(costs::DFA_ENTRY * targets_on.len())?;
        for targets in &mut targets_on {
            let known = match targets[..] {
                [] => self.empty,
                [only] => self.states[only].closure,
                _ => None,
            };
            row.push(match known {
                Some(number) => number,
                None => self.number_of_closure(targets, budget)?,
            });
            targets.clear();
        }
        self.targets_on = targets_on;
        Ok(())
    }

    /// The number of the ε-closure of `targets`, which is stored if it is new. `targets` is also the
    /// queue of the search along the ε-moves.
    fn number_of_closure(
        &mut self,
        targets: &mut Vec<StateId>,
        budget: &mut Budget,
    ) -> Result<StateId, Stop> {
        let is_of_one_state = targets.len() == 1;
        self.stamp += 1;
        // The members are put where a new set goes, and taken away if it is not new.
        let start = self.members.len();
        let mut hash = 0u32;
        let mut visited = 0;
        while let Some(&state) = targets.get(visited) {
            visited += 1;
            let member = &mut self.states[state];
            if std::mem::replace(&mut member.stamp, self.stamp) == self.stamp {
                continue;
            }
            if member.matters {
                self.members.push(state);
                hash = hash.wrapping_add(member.hash);
            }
            if member.has_epsilon_moves {
                targets.extend(self.nfa.epsilon_targets(state));
            }
        }
        let size = self.members.len() - start;
        let next = StateId::new(self.len());
        let number = match self.members[start..] {
            [] => *self.empty.get_or_insert(next),
            [only] => *self.states[only].alone.get_or_insert(next),
            _ => self.look_up(size, hash),
        };
        let mut work = 1 + costs::CLOSURE_VISIT * visited;
        if number == next {
            work += costs::DFA_STATE + size;
            self.starts.push(self.members.len());
            self.accepting
                .push(self.nfa.any_accepting(&self.members[start..]));
        } else {
            self.members.truncate(start);
        }
        if is_of_one_state {
            self.states[targets[0]].closure = Some(number);
        }
        budget.spend(work)?;
        Ok(number)
    }

    /// The number of the stored set that has `size` members, all with the current stamp. If there is
    /// none, it is the next number.
    fn look_up(&mut self, size: usize, hash: u32) -> StateId {
        let is_same = |index: usize| {
            let number = self.looked_up[index].index();
            let members = &self.members[self.starts[number]..self.starts[number + 1]];
            let is_stamped = |&state: &StateId| self.states[state].stamp == self.stamp;
            members.len() == size && members.iter().all(is_stamped)
        };
        let index = self.lookup.find_or_add(hash, is_same);
        if index == self.looked_up.len() {
            self.looked_up.push(StateId::new(self.len()));
        }
        self.looked_up[index]
    }
}
