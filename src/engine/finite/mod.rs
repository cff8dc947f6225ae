//! Finite automata, deterministic or not.
//!
//! An [`Automaton`] is what a student writes and sees. The algorithms work on two forms without
//! names: an [`Nfa`], indexed for following sets of states, and a [`Dfa`], which is a dense table.

mod annotated;
mod bit_nfa;
mod cardinality;
mod closure_properties;
mod completion;
mod dfa;
mod epsilon_removal;
mod equivalence;
mod finiteness;
mod minimise;
pub mod myhill_nerode;
mod nfa;
mod product;
mod pumping;
mod shepherdson;
mod sparse_subsets;
mod subset_construction;
mod symbol_classes;
mod trimming;
pub mod two_way;

#[cfg(test)]
mod tests;

pub use annotated::{AnnotatedAutomaton, MovePurpose};
pub use cardinality::Cardinality;
pub use dfa::{Dfa, Meanings};
pub use equivalence::shortest_difference;
pub use finiteness::Finiteness;
pub use minimise::StateClass;
pub use minimise::{Classes, FilledTable};
pub use nfa::{Nfa, StateSet};

use super::budget::costs::machine::FINITE_CONFIG;
use super::machine::stepping::Stepping;
use super::{Alphabet, Control, Label, MoveId, StateId, Symbol};

/// What a move reads. `None` is ε.
pub type Read = Option<Symbol>;

impl Label for Read {
    fn clashes_with(&self, other: &Self) -> bool {
        self.is_none() || other.is_none() || self == other
    }

    fn key(&self) -> Option<u64> {
        self.map(|symbol| symbol.raw().into())
    }
}

/// What an automaton was declared to be. A `Dfa` is deterministic; an `Nfa` may be.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Flavour {
    Dfa,
    Nfa,
}

/// An automaton as it is written: named states and a list of moves. A missing move rejects.
#[derive(Clone, Debug)]
pub struct Automaton {
    pub flavour: Flavour,
    pub alphabet: Alphabet,
    pub control: Control<Read>,
}

impl Automaton {
    pub fn has_epsilon_moves(&self) -> bool {
        self.control.moves().iter().any(|step| step.label.is_none())
    }

    pub fn is_deterministic(&self) -> bool {
        self.flavour == Flavour::Dfa
            || !self.has_epsilon_moves() && self.control.clashes().next().is_none()
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Config {
    pub state: StateId,
    /// How many symbols have been read.
    pub position: usize,
}

impl Stepping for Automaton {
    type Config = Config;

    fn start(&self, _: &[Symbol]) -> Config {
        Config {
            state: self.control.start,
            position: 0,
        }
    }

    fn enabled(&self, config: &Config, word: &[Symbol]) -> Vec<MoveId> {
        let next = word.get(config.position).copied();
        let moves = self.control.moves_from(config.state);
        moves
            .filter(|(_, step)| step.label.is_none() || step.label == next)
            .map(|(id, _)| id)
            .collect()
    }

    fn apply(&self, config: &mut Config, id: MoveId) {
        let step = &self.control.moves()[id];
        config.state = step.to;
        config.position += usize::from(step.label.is_some());
    }

    fn accepts(&self, config: &Config, word: &[Symbol]) -> bool {
        config.position == word.len() && self.control.is_accepting(config.state)
    }

    fn weight(_: &Config) -> usize {
        FINITE_CONFIG
    }
}
