//! Simulates an NFA by following all of its branches at once, as a set of states.
//!
//! Source: the extended transition function δ̂ of Hopcroft, Motwani and Ullman, chapter 2.
//!
//! Invariant: after each prefix of the word, the set is δ̂(q₀, prefix), closed under ε-moves.
//!
//! Cost: each symbol looks at each move at most once, and sorts the set.

use std::collections::VecDeque;

use fixedbitset::FixedBitSet;
use rustc_hash::FxHashMap;

use super::{Automaton, Read};
use crate::engine::budget::costs::finite as costs;
use crate::engine::{Budget, MoveId, StateId, Stop, Symbol};

/// States in increasing order, without repeats.
pub type StateSet = Vec<StateId>;

#[derive(Clone, Copy)]
struct NfaArc {
    /// What it reads, by [`code_of`].
    code: u32,
    to: StateId,
    id: MoveId,
}

/// ε is 0, and a symbol is one more than its number. It takes half the room of a [`Read`].
fn code_of(read: Read) -> u32 {
    read.map_or(0, |symbol| symbol.raw() + 1)
}

impl NfaArc {
    #[inline]
    fn read(self) -> Read {
        self.code.checked_sub(1).map(Symbol::from_raw)
    }
}

pub struct Nfa {
    start: StateId,
    symbols: usize,
    accepting: FixedBitSet,
    /// The moves, sorted by their state and then by what they read, so ε-moves come first.
    arcs: Vec<NfaArc>,
    /// Where each state's moves begin in `arcs`. They end where the next state's begin.
    starts: Vec<u32>,
}

/// Scratch space that marks the members of a set while it is built. It is clear between calls.
pub struct Marks(FixedBitSet);

impl Nfa {
    pub fn new(automaton: &Automaton) -> Self {
        let control = &automaton.control;
        let mut arcs: Vec<NfaArc> = Vec::with_capacity(control.moves().len());
        let mut starts = Vec::with_capacity(control.states().len() + 1);
        starts.push(0);
        for state in control.states().ids() {
            let first = arcs.len();
            for (id, step) in control.moves_from(state) {
                let code = code_of(step.label);
                let to = step.to;
                arcs.push(NfaArc { code, to, id });
            }
            arcs[first..].sort_by_key(|arc| arc.code);
            starts.push(arcs.len() as u32);
        }
        Self {
            start: control.start,
            symbols: automaton.alphabet.len(),
            accepting: control.accepting().map(StateId::index).collect(),
            arcs,
            starts,
        }
    }

    /// A copy over `symbols` new symbols, without the moves for which `renamed` gives none. The
    /// symbols that are kept must keep their order.
    pub(super) fn with_symbols(
        &self,
        symbols: usize,
        renamed: impl Fn(Symbol) -> Option<Symbol>,
    ) -> Self {
        let mut arcs = Vec::new();
        let mut starts = vec![0];
        for state in self.states() {
            for &arc in self.arcs_from(state) {
                let read = arc.read().and_then(&renamed);
                if read.is_some() || arc.read().is_none() {
                    arcs.push(NfaArc {
                        code: code_of(read),
                        ..arc
                    });
                }
            }
            starts.push(arcs.len() as u32);
        }
        Self {
            start: self.start,
            symbols,
            accepting: self.accepting.clone(),
            arcs,
            starts,
        }
    }

    pub fn start(&self) -> StateId {
        self.start
    }

    pub fn symbols(&self) -> usize {
        self.symbols
    }

    pub fn state_count(&self) -> usize {
        self.starts.len() - 1
    }

    pub fn arc_count(&self) -> usize {
        self.arcs.len()
    }

    pub fn states(&self) -> impl Iterator<Item = StateId> + use<> {
        (0..self.state_count()).map(StateId::new)
    }

    #[inline]
    fn arcs_from(&self, state: StateId) -> &[NfaArc] {
        let index = state.index();
        &self.arcs[self.starts[index] as usize..self.starts[index + 1] as usize]
    }

    /// What each move of `state` that is not an ε-move reads, and where it leads.
    #[inline]
    pub fn reading(&self, state: StateId) -> impl Iterator<Item = (Symbol, StateId)> {
        self.arcs_from(state)
            .iter()
            .filter_map(|arc| Some((arc.read()?, arc.to)))
    }

    /// Whether `state` reads a symbol or accepts. Any other is only passed through by ε-moves, and
    /// makes no difference to what a closed set accepts.
    #[inline]
    pub(super) fn matters(&self, state: StateId) -> bool {
        let reads = self
            .arcs_from(state)
            .last()
            .is_some_and(|arc| arc.read().is_some());
        reads || self.accepting.contains(state.index())
    }

    pub fn marks(&self) -> Marks {
        Marks(FixedBitSet::with_capacity(self.state_count()))
    }

    pub fn any_accepting(&self, states: &[StateId]) -> bool {
        states
            .iter()
            .any(|state| self.accepting.contains(state.index()))
    }

    fn arcs_on(&self, state: StateId, read: Read) -> impl Iterator<Item = &NfaArc> {
        let arcs = self.arcs_from(state);
        let code = code_of(read);
        arcs[arcs.partition_point(|arc| arc.code < code)..]
            .iter()
            .take_while(move |arc| arc.code == code)
    }

    /// Where the ε-moves of `state` lead.
    pub(super) fn epsilon_targets(&self, state: StateId) -> impl Iterator<Item = StateId> {
        let arcs = self.arcs_from(state).iter();
        arcs.take_while(|arc| arc.read().is_none())
            .map(|arc| arc.to)
    }

    /// The moves that leave `states` and read `read`.
    pub fn moves_on(&self, states: &[StateId], read: Read) -> impl Iterator<Item = MoveId> {
        states
            .iter()
            .flat_map(move |&state| self.arcs_on(state, read))
            .map(|arc| arc.id)
    }

    /// ECLOSE of the given states.
    pub fn closure(
        &self,
        states: impl IntoIterator<Item = StateId>,
        marks: &mut Marks,
        budget: &mut Budget,
    ) -> Result<StateSet, Stop> {
        let mut work = 1;
        let mut set = StateSet::new();
        let mut add = |set: &mut StateSet, state: StateId| {
            work += costs::CLOSURE_VISIT;
            let was_member = marks.0.put(state.index());
            if !was_member {
                set.push(state);
            }
        };
        for state in states {
            add(&mut set, state);
        }
        // The set is also the queue of a breadth-first search along the ε-moves.
        let mut visited = 0;
        while let Some(&state) = set.get(visited) {
            visited += 1;
            for target in self.epsilon_targets(state) {
                add(&mut set, target);
            }
        }
        for state in &set {
            marks.0.remove(state.index());
        }
        set.sort_unstable();
        budget.spend(work)?;
        Ok(set)
    }

    pub fn start_set(&self, marks: &mut Marks, budget: &mut Budget) -> Result<StateSet, Stop> {
        self.closure([self.start], marks, budget)
    }

    /// Where `states` can be after reading `symbol` and then any ε-moves.
    pub fn step(
        &self,
        states: &[StateId],
        symbol: Symbol,
        marks: &mut Marks,
        budget: &mut Budget,
    ) -> Result<StateSet, Stop> {
        budget.spend(states.len())?;
        let targets = states
            .iter()
            .flat_map(|&state| self.arcs_on(state, Some(symbol)))
            .map(|arc| arc.to);
        self.closure(targets, marks, budget)
    }

    /// δ̂ from the start state on each prefix of `word`, up to the first set that is empty.
    pub fn sets_along(&self, word: &[Symbol], budget: &mut Budget) -> Result<Vec<StateSet>, Stop> {
        let mut marks = self.marks();
        let mut sets = vec![self.start_set(&mut marks, budget)?];
        for (read, &symbol) in word.iter().enumerate() {
            if sets[read].is_empty() {
                break;
            }
            budget.spend(costs::STORED_SET)?;
            sets.push(self.step(&sets[read], symbol, &mut marks, budget)?);
        }
        Ok(sets)
    }

    pub fn accepts(&self, word: &[Symbol], budget: &mut Budget) -> Result<bool, Stop> {
        let mut marks = self.marks();
        let mut states = self.start_set(&mut marks, budget)?;
        for &symbol in word {
            states = self.step(&states, symbol, &mut marks, budget)?;
        }
        Ok(self.any_accepting(&states))
    }

    /// The moves of a shortest accepting branch, by breadth-first search of the configurations.
    pub fn accepting_branch(
        &self,
        word: &[Symbol],
        budget: &mut Budget,
    ) -> Result<Option<Vec<MoveId>>, Stop> {
        let origin = (self.start, 0);
        let mut reached_by = FxHashMap::default();
        let mut queue = VecDeque::from([origin]);
        while let Some(mut config) = queue.pop_front() {
            let (state, position) = config;
            if position == word.len() && self.accepting.contains(state.index()) {
                let mut moves = Vec::new();
                while let Some(&(before, id)) = reached_by.get(&config) {
                    moves.push(id);
                    config = before;
                }
                moves.reverse();
                return Ok(Some(moves));
            }
            let reading = word
                .get(position)
                .into_iter()
                .flat_map(|&symbol| self.arcs_on(state, Some(symbol)));
            for arc in self.arcs_on(state, None).chain(reading) {
                budget.spend(costs::BRANCH_ARC)?;
                let next = (arc.to, position + usize::from(arc.read().is_some()));
                if next != origin && !reached_by.contains_key(&next) {
                    reached_by.insert(next, (config, arc.id));
                    queue.push_back(next);
                }
            }
        }
        Ok(None)
    }
}
