//! Where a run pauses. Breakpoints go by names, so they outlast edits that renumber the moves.

use crate::engine::{Description, MoveId};
use crate::explain::move_text;
use crate::explain::trace::Stops;
use crate::i18n::{Message, msg};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Breakpoint {
    /// The run pauses just after entering this state.
    State(String),
    /// The run pauses just before making this move.
    Move(String),
}

#[derive(Default)]
pub struct Breakpoints(Vec<Breakpoint>);

fn moves(machine: &Description) -> impl Iterator<Item = MoveId> {
    (0..machine.move_count()).map(MoveId::new)
}

impl Breakpoints {
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// Removes them if the first is set, and else sets them.
    pub fn toggle(&mut self, breakpoints: Vec<Breakpoint>) {
        let was_set = breakpoints
            .first()
            .is_some_and(|first| self.0.contains(first));
        self.0.retain(|other| !breakpoints.contains(other));
        if !was_set {
            self.0.extend(breakpoints);
        }
    }

    pub fn is_on_move(&self, machine: &Description, id: MoveId) -> bool {
        !self.is_empty() && self.0.contains(&Breakpoint::Move(move_text(machine, id)))
    }

    pub fn stops(&self, machine: &Description) -> Stops {
        let enters = |id| {
            machine
                .ends_of(id)
                .is_some_and(|[_, to]| self.0.contains(&Breakpoint::State(to.to_owned())))
        };
        Stops {
            before: moves(machine)
                .map(|id| self.is_on_move(machine, id))
                .collect(),
            after: moves(machine).map(enters).collect(),
        }
    }

    pub fn in_words(&self) -> Message {
        let names: Vec<&str> = self
            .0
            .iter()
            .map(|(Breakpoint::State(text) | Breakpoint::Move(text))| text.as_str())
            .collect();
        if names.is_empty() {
            msg!("breakpoints-none")
        } else {
            msg!("breakpoints-set", list = names.join("; "))
        }
    }
}

/// The stops for stepping over a subroutine: after each move that ends no deeper in subroutines than `depth`.
pub fn stops_over(machine: &Description, depth: usize) -> Stops {
    let surfaces = |id: MoveId| match machine {
        Description::Turing(tm) => tm.depth(tm.control.moves()[id].to) <= depth,
        _ => true,
    };
    Stops {
        before: Vec::new(),
        after: moves(machine).map(surfaces).collect(),
    }
}
