//! Completes a deterministic automaton with a dead state, so that its transition function is total.

use super::annotated::{AnnotatedAutomaton, MovePurpose};
use super::{Automaton, Flavour};
use crate::engine::budget::costs::finite as costs;
use crate::engine::{Budget, Stop};

impl Automaton {
    /// Sends every missing move to a new dead state, if any is missing. It must be deterministic.
    pub fn completed(&self, budget: &mut Budget) -> Result<AnnotatedAutomaton, Stop> {
        let mut new = AnnotatedAutomaton::new(Flavour::Dfa, &self.alphabet);
        let states = self.control.states().len();
        budget.spend(costs::NAMED_STATE * states + costs::MOVE * self.control.moves().len())?;
        new.automaton.control = self.control.clone();
        new.end_group(MovePurpose::Copy(0));
        if self.control.moves().len() < states * self.alphabet.len() {
            let dead = new.state("∅", false, budget)?;
            for state in new.automaton.control.states().ids() {
                let mut has_move = vec![false; self.alphabet.len()];
                for (_, step) in new.automaton.control.moves_from(state) {
                    if let Some(symbol) = step.label {
                        has_move[symbol.index()] = true;
                    }
                }
                for symbol in self.alphabet.ids() {
                    if !has_move[symbol.index()] {
                        new.link(state, Some(symbol), dead, budget)?;
                    }
                }
            }
            new.end_group(MovePurpose::Links);
        }
        Ok(new.starting_at(self.control.start))
    }
}
