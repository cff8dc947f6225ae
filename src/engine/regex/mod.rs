//! Regular expressions, kept flat so that no depth of nesting needs recursion.

mod algebra;
mod generalised_nfa;
mod glushkov;
mod kleene;
pub mod laws;
pub mod path_automaton;
mod state_elimination;
mod thompson;

#[cfg(test)]
mod tests;

pub use algebra::TermId;
pub use generalised_nfa::{Conversion, ConversionStep, Update};
pub use kleene::by_tables;
pub use state_elimination::eliminate;

use index_vec::{IndexVec, define_index_type};

use super::{Alphabet, Symbol};

define_index_type! {
    pub struct RegexNodeId = u32;
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum RegexNode {
    /// ∅
    Nothing,
    Epsilon,
    /// Any one of these symbols.
    Symbols(Vec<Symbol>),
    Union(RegexNodeId, RegexNodeId),
    Concat(RegexNodeId, RegexNodeId),
    /// At least `min` times and, if there is a `max`, at most that many.
    Repeat {
        inner: RegexNodeId,
        min: u32,
        max: Option<u32>,
    },
}

/// The notation that an expression was written in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Syntax {
    Textbook,
    Unix,
}

#[derive(Clone, Debug)]
pub struct Regex {
    pub syntax: Syntax,
    pub alphabet: Alphabet,
    /// A node's operands come before it.
    pub nodes: IndexVec<RegexNodeId, RegexNode>,
    pub root: RegexNodeId,
}

impl Regex {
    pub fn symbols_mut(&mut self) -> impl Iterator<Item = &mut Symbol> {
        self.nodes.iter_mut().flat_map(|node| match node {
            RegexNode::Symbols(symbols) => symbols.as_mut_slice(),
            RegexNode::Nothing
            | RegexNode::Epsilon
            | RegexNode::Union(..)
            | RegexNode::Concat(..)
            | RegexNode::Repeat { .. } => &mut [],
        })
    }
}
