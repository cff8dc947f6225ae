//! Minimising a DFA: finding which states are equivalent, and merging them.
//!
//! A few rounds of Moore's algorithm tell most states apart cheaply, and Hopcroft's algorithm
//! finishes the job. Table filling finds the same classes in the way that a student does by hand.

pub(super) mod hopcroft;
pub(super) mod moore;
mod partition;
mod table_filling;

pub use table_filling::FilledTable;

use index_vec::{IndexVec, define_index_type, index_vec};

use super::symbol_classes::SymbolClasses;
use super::{Dfa, Nfa};
use crate::engine::budget::costs::finite as costs;
use crate::engine::{Budget, StateId, Stop};

define_index_type! {
    /// A class of equivalent states.
    pub struct StateClass = u32;
}

/// The class of each state.
pub type Classes = IndexVec<StateId, StateClass>;

impl Dfa {
    /// The minimal DFA, with its states numbered as they are reached.
    pub fn minimal(nfa: &Nfa, budget: &mut Budget) -> Result<Self, Stop> {
        match SymbolClasses::of(&[nfa], budget)? {
            Some(classes) => {
                Self::minimal_by_symbols(&classes.narrow(nfa), budget)?.widened(&classes, budget)
            }
            None => Self::minimal_by_symbols(nfa, budget),
        }
    }

    fn minimal_by_symbols(nfa: &Nfa, budget: &mut Budget) -> Result<Self, Stop> {
        let dfa = Self::of_subsets(nfa, budget)?;
        let classes = dfa.classes(budget)?;
        let has_a_class_for_each_state = classes.iter().any(|class| class.index() + 1 == dfa.len());
        if has_a_class_for_each_state {
            return Ok(dfa);
        }
        let (quotient, _) = dfa.quotient(&classes, budget)?;
        Ok(quotient)
    }

    /// Which states are equivalent. Classes are numbered from 0 with no gap, in an arbitrary order.
    pub fn classes(&self, budget: &mut Budget) -> Result<Classes, Stop> {
        budget.spend(costs::MINIMISED_STATE * self.len())?;
        // So many rounds see about as many words as there are states.
        let rounds = self
            .len()
            .max(1)
            .ilog2()
            .div_ceil(self.symbols().len().max(2).ilog2());
        let signatures = moore::signatures(self, rounds, budget)?;
        hopcroft::classes(self, signatures, budget)
    }

    /// The DFA that has a state for each reachable class, and the class of each of those states.
    pub fn quotient(
        &self,
        classes: &Classes,
        budget: &mut Budget,
    ) -> Result<(Self, Vec<StateClass>), Stop> {
        let symbols = self.symbols().len();
        let mut quotient = Self::empty(symbols);
        let mut state_of: IndexVec<StateClass, Option<StateId>> = index_vec![None; self.len()];
        state_of[classes[self.start]] = Some(quotient.start);
        // For each new state, one of the old states in its class.
        let mut representatives: IndexVec<StateId, StateId> = index_vec![self.start];
        while let Some(&old) = representatives.get(StateId::new(quotient.len())) {
            budget.spend(costs::DFA_STATE + costs::DFA_ENTRY * symbols)?;
            quotient.push_state(self.is_accepting(old));
            for &target in self.row(old) {
                let new =
                    state_of[classes[target]].get_or_insert_with(|| representatives.push(target));
                quotient.push_target(*new);
            }
        }
        let meanings = representatives.iter().map(|&old| classes[old]).collect();
        Ok((quotient, meanings))
    }
}
