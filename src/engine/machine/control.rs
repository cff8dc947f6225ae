//! The finite control that every machine has: states, and labelled moves between them.

use index_vec::{IndexSlice, IndexVec, index_vec};

use crate::engine::{MoveId, Names, StateId};

/// What a move reads and does, apart from changing state.
pub trait Label: Clone + PartialEq {
    /// Whether some configuration lets both moves fire, given that they leave the same state.
    fn clashes_with(&self, other: &Self) -> bool;

    /// What the move reads, as a number. Labels with different keys never clash, and a label
    /// with no key may clash with any other.
    fn key(&self) -> Option<u64> {
        None
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Move<L> {
    pub from: StateId,
    pub label: L,
    pub to: StateId,
}

#[derive(Clone, Copy, Debug)]
struct MoveList {
    first: MoveId,
    last: MoveId,
}

#[derive(Clone, Debug)]
pub struct Control<L> {
    /// It must name a state by the time the machine is used.
    pub start: StateId,
    states: Names<StateId>,
    accepting: IndexVec<StateId, bool>,
    moves: IndexVec<MoveId, Move<L>>,
    /// The moves that leave a state form a linked list, so that a state needs no allocation.
    outgoing: IndexVec<StateId, Option<MoveList>>,
    /// The links of those lists. The last move of a list is followed by itself.
    next: IndexVec<MoveId, MoveId>,
}

impl<L> Default for Control<L> {
    fn default() -> Self {
        Self {
            start: StateId::new(0),
            states: Names::default(),
            accepting: IndexVec::new(),
            moves: IndexVec::new(),
            outgoing: IndexVec::new(),
            next: IndexVec::new(),
        }
    }
}

impl<L> Control<L> {
    /// `accepting` has an entry for each of `states`. The start is the first state.
    pub fn of_parts(
        states: Names<StateId>,
        accepting: IndexVec<StateId, bool>,
        moves: Vec<Move<L>>,
    ) -> Self {
        let mut control = Self {
            start: StateId::new(0),
            outgoing: index_vec![None; states.len()],
            next: IndexVec::with_capacity(moves.len()),
            states,
            accepting,
            moves: moves.into(),
        };
        for id in control.moves.indices() {
            control.append_to_its_list(id);
        }
        control
    }

    /// The state called `name`, which is added if it is new.
    pub fn add_state(&mut self, name: &str) -> StateId {
        let state = self.states.add(name);
        self.make_room_for(state)
    }

    /// A new state. It gets primes if its name is taken.
    pub fn add_fresh_state(&mut self, name: &str) -> StateId {
        let state = self.states.add_fresh(name);
        self.make_room_for(state)
    }

    fn make_room_for(&mut self, state: StateId) -> StateId {
        self.accepting.resize(self.states.len(), false);
        self.outgoing.resize(self.states.len(), None);
        state
    }

    /// Adds the next of `q0`, `q1`, ... to a control whose states were all added this way.
    pub fn add_numbered_state(&mut self) -> StateId {
        self.add_state(&format!("q{}", self.states.len()))
    }

    pub fn add_move(&mut self, from: StateId, label: L, to: StateId) -> MoveId {
        let id = self.moves.push(Move { from, label, to });
        self.append_to_its_list(id);
        id
    }

    /// `id` must be the first move that is in no list yet.
    #[inline(always)]
    fn append_to_its_list(&mut self, id: MoveId) {
        self.next.push(id);
        let list = self.outgoing[self.moves[id].from].get_or_insert(MoveList {
            first: id,
            last: id,
        });
        self.next[list.last] = id;
        list.last = id;
    }

    pub fn set_accepting(&mut self, state: StateId, accepting: bool) {
        self.accepting[state] = accepting;
    }

    pub fn states(&self) -> &Names<StateId> {
        &self.states
    }

    pub fn is_accepting(&self, state: StateId) -> bool {
        self.accepting[state]
    }

    pub fn accepting(&self) -> impl Iterator<Item = StateId> {
        self.states.ids().filter(|&state| self.accepting[state])
    }

    pub fn moves(&self) -> &IndexSlice<MoveId, [Move<L>]> {
        &self.moves
    }

    /// The moves that leave `state`, in the order in which they were added.
    pub fn moves_from(&self, state: StateId) -> impl Iterator<Item = (MoveId, &Move<L>)> + Clone {
        let first = self.outgoing[state].map(|list| list.first);
        let after = |&id: &MoveId| (self.next[id] != id).then(|| self.next[id]);
        std::iter::successors(first, after).map(|id| (id, &self.moves[id]))
    }

    /// Only the states that `is_kept` and the moves between them, with the start in any case.
    pub fn keeping(self, is_kept: impl Fn(StateId) -> bool) -> Self {
        let mut kept = Vec::new();
        let mut renumbered: IndexVec<StateId, StateId> = IndexVec::new();
        for state in self.states.ids() {
            renumbered.push(StateId::new(kept.len()));
            if is_kept(state) || state == self.start {
                kept.push(state);
            }
        }
        let mut moves = self.moves.raw;
        moves.retain(|step| is_kept(step.from) && is_kept(step.to));
        for step in &mut moves {
            step.from = renumbered[step.from];
            step.to = renumbered[step.to];
        }
        let accepting = kept.iter().map(|&state| self.accepting[state]).collect();
        Self {
            start: renumbered[self.start],
            ..Self::of_parts(self.states.selected(&kept), accepting, moves)
        }
    }

    /// The same states and moves, with other labels.
    pub fn relabelled<M>(&self, label: impl Fn(&Move<L>) -> M) -> Control<M> {
        let moves = self
            .moves
            .iter()
            .map(|step| Move {
                from: step.from,
                label: label(step),
                to: step.to,
            })
            .collect();
        Control {
            start: self.start,
            states: self.states.clone(),
            accepting: self.accepting.clone(),
            moves,
            outgoing: self.outgoing.clone(),
            next: self.next.clone(),
        }
    }

    pub fn labels_mut(&mut self) -> impl Iterator<Item = &mut L> {
        self.moves.iter_mut().map(|step| &mut step.label)
    }
}

/// The graph of a control without its labels, which is the same for every kind of machine.
pub trait Skeleton {
    fn names(&self) -> &Names<StateId>;

    /// The states that a move leaves and enters.
    fn ends(&self, id: MoveId) -> [StateId; 2];

    /// For each state, whether it is [reachable](Control::reachable), and whether it is
    /// [live](Control::live).
    fn connections(&self) -> [IndexVec<StateId, bool>; 2];
}

impl<L> Skeleton for Control<L> {
    fn names(&self) -> &Names<StateId> {
        &self.states
    }

    fn ends(&self, id: MoveId) -> [StateId; 2] {
        [self.moves[id].from, self.moves[id].to]
    }

    fn connections(&self) -> [IndexVec<StateId, bool>; 2] {
        [self.reachable(), self.live()]
    }
}
