//! A complete deterministic automaton as a dense table, without names.

use std::hash::Hash;

use index_vec::IndexVec;
use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

use super::symbol_classes::SymbolClasses;
use super::{AnnotatedAutomaton, Automaton, Flavour};
use crate::engine::budget::costs::finite as costs;
use crate::engine::{Alphabet, Budget, Control, Move, Names, StateId, Stop, Symbol};

pub struct Dfa {
    pub start: StateId,
    symbols: usize,
    /// A row for each state, a column for each symbol.
    table: Vec<StateId>,
    accepting: IndexVec<StateId, bool>,
}

/// What each state of a DFA stands for, by its number.
pub type Meanings<T> = IndexSet<T, FxBuildHasher>;

impl Dfa {
    /// A DFA with no states yet. Whoever builds it adds the states and their rows in order.
    pub(super) fn empty(symbols: usize) -> Self {
        Self {
            start: StateId::new(0),
            symbols,
            table: Vec::new(),
            accepting: IndexVec::new(),
        }
    }

    /// Adds a state. Its row is to be the next that [`Self::push_target`] fills.
    #[inline]
    pub(super) fn push_state(&mut self, accepts: bool) {
        self.accepting.push(accepts);
    }

    /// Fills the next entry of the table, row by row.
    #[inline]
    pub(super) fn push_target(&mut self, target: StateId) {
        self.table.push(target);
    }

    /// The table, for a whole row to be appended.
    pub(super) fn table_mut(&mut self) -> &mut Vec<StateId> {
        &mut self.table
    }

    /// The DFA that does on each symbol what this one does on its class.
    pub(super) fn widened(
        self,
        classes: &SymbolClasses,
        budget: &mut Budget,
    ) -> Result<Self, Stop> {
        let symbols = classes.class_of.len();
        budget.spend(self.len() * symbols)?;
        let mut table = Vec::with_capacity(self.len() * symbols);
        for state in self.states() {
            let row = self.row(state);
            table.extend(classes.class_of.iter().map(|class| row[class.index()]));
        }
        Ok(Self {
            symbols,
            table,
            ..self
        })
    }

    /// The DFA whose states are the values that `step` reaches from `start`.
    ///
    /// They are numbered as they are reached, breadth first and in the alphabet's order.
    pub fn explore<T: Eq + Hash>(
        start: T,
        symbols: usize,
        accepts: impl Fn(&T) -> bool,
        mut step: impl FnMut(&T, Symbol, &mut Budget) -> Result<T, Stop>,
        budget: &mut Budget,
    ) -> Result<(Self, Meanings<T>), Stop> {
        let mut meanings = Meanings::from_iter([start]);
        let mut dfa = Self::empty(symbols);
        while dfa.len() < meanings.len() {
            let state = dfa.len();
            dfa.push_state(accepts(&meanings[state]));
            budget.spend(costs::DFA_STATE + costs::DFA_ENTRY * symbols)?;
            for symbol in (0..symbols).map(Symbol::new) {
                let next = step(&meanings[state], symbol, budget)?;
                let (target, _) = meanings.insert_full(next);
                dfa.push_target(StateId::new(target));
            }
        }
        Ok((dfa, meanings))
    }

    /// `automaton` must be deterministic and complete. Its states keep their numbers.
    pub fn of_complete(automaton: &Automaton) -> Self {
        let control = &automaton.control;
        let symbols = automaton.alphabet.len();
        let mut table = vec![control.start; control.states().len() * symbols];
        for step in control.moves() {
            if let Some(symbol) = step.label {
                table[step.from.index() * symbols + symbol.index()] = step.to;
            }
        }
        Self {
            start: control.start,
            symbols,
            table,
            accepting: control
                .states()
                .ids()
                .map(|state| control.is_accepting(state))
                .collect(),
        }
    }

    /// The same DFA with named states. Its moves come a row at a time, in the alphabet's order.
    pub fn named(
        &self,
        alphabet: &Alphabet,
        name: impl Fn(StateId) -> String,
        budget: &mut Budget,
    ) -> Result<Automaton, Stop> {
        let mut new = AnnotatedAutomaton::new(Flavour::Dfa, alphabet);
        for state in self.states() {
            new.state(&name(state), self.accepting[state], budget)?;
        }
        for state in self.states() {
            for symbol in alphabet.ids() {
                new.link(state, Some(symbol), self.next(state, symbol), budget)?;
            }
        }
        Ok(new.starting_at(self.start).automaton)
    }

    /// As [`Self::named`], with the names `q0`, `q1`, and so on.
    pub fn numbered(&self, alphabet: &Alphabet, budget: &mut Budget) -> Result<Automaton, Stop> {
        self.with_names(Names::numbered(self.len()), alphabet, budget)
    }

    /// As [`Self::named`], with a name for each state in `names`.
    pub fn with_names(
        &self,
        names: Names<StateId>,
        alphabet: &Alphabet,
        budget: &mut Budget,
    ) -> Result<Automaton, Stop> {
        let count = self.len() * alphabet.len();
        budget.spend(costs::NAMED_STATE * self.len() + costs::MOVE * count)?;
        let mut moves = Vec::with_capacity(count);
        for from in self.states() {
            for (symbol, &to) in alphabet.ids().zip(self.row(from)) {
                let label = Some(symbol);
                moves.push(Move { from, label, to });
            }
        }
        let mut control = Control::of_parts(names, self.accepting.clone(), moves);
        control.start = self.start;
        Ok(Automaton {
            flavour: Flavour::Dfa,
            alphabet: alphabet.clone(),
            control,
        })
    }

    pub fn len(&self) -> usize {
        self.accepting.len()
    }

    pub fn states(&self) -> impl DoubleEndedIterator<Item = StateId> + Clone + use<> {
        (0..self.len()).map(StateId::new)
    }

    pub fn symbols(&self) -> impl ExactSizeIterator<Item = Symbol> + Clone + use<> {
        (0..self.symbols).map(Symbol::new)
    }

    pub fn is_accepting(&self, state: StateId) -> bool {
        self.accepting[state]
    }

    pub fn row(&self, state: StateId) -> &[StateId] {
        &self.table[state.index() * self.symbols..][..self.symbols]
    }

    pub fn next(&self, state: StateId, symbol: Symbol) -> StateId {
        self.row(state)[symbol.index()]
    }

    /// The extended transition function, δ̂.
    pub fn state_after(&self, state: StateId, word: &[Symbol]) -> StateId {
        word.iter()
            .fold(state, |state, &symbol| self.next(state, symbol))
    }
}
