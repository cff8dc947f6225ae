//! A description together with the machine that the panes show for it.

use index_vec::IndexVec;

use crate::engine::budget::costs::explain as costs;
use crate::engine::regex::RegexNodeId;
use crate::engine::{Budget, Description, MoveId, Stop};

/// A regular expression is watched as an automaton. Everything else is watched as itself.
pub struct Watched {
    pub description: Description,
    automaton: Option<(Description, IndexVec<MoveId, RegexNodeId>)>,
}

impl Watched {
    pub fn new(description: Description, budget: &mut Budget) -> Result<Self, Stop> {
        let Description::Regex(regex) = &description else {
            return Ok(Self {
                description,
                automaton: None,
            });
        };
        let built =
            match budget.within(costs::POSITIONS_WORK, |budget| regex.to_positions(budget))? {
                Some(built) => built,
                None => regex.to_nfa(budget)?,
            };
        Ok(Self {
            automaton: Some((Description::Finite(built.automaton), built.sources)),
            description,
        })
    }

    /// Never a regular expression.
    pub fn machine(&self) -> &Description {
        self.automaton
            .as_ref()
            .map_or(&self.description, |(automaton, _)| automaton)
    }

    /// Whether the machine's states stand for the symbols of an expression, as they do unless it is huge.
    pub fn has_positions(&self) -> bool {
        matches!(&self.automaton, Some((Description::Finite(automaton), _)) if !automaton.has_epsilon_moves())
    }

    /// Where a move of [`Self::machine`] is in the reader's list of sources.
    pub fn source_index(&self, id: MoveId) -> usize {
        self.automaton
            .as_ref()
            .map_or(id.index(), |(_, nodes)| nodes[id].index())
    }
}
