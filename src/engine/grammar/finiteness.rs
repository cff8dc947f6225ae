//! Whether a context-free language is empty, finite or infinite, and how long its longest word is.
//!
//! The language is infinite just when a useful node derives itself beside something other than ε.
//! So this looks for a pair that shares a strongly connected component with one of its halves, while
//! the other half derives some terminal. It takes linear time.
//!
//! Departure: the textbook first removes ε-rules and unit rules, and then looks for any cycle.

use index_vec::{IndexVec, index_vec};

use super::binarized::{BinarizedGrammar, BinarizedNode, NodeId};
use crate::engine::budget::costs::grammar as costs;
use crate::engine::strong_components::strong_components;
use crate::engine::{Budget, Finiteness, Stop};

impl BinarizedGrammar {
    pub fn size(&self) -> Finiteness {
        if !self.is_useful(self.root) {
            return Finiteness::Empty;
        }
        let mut derives_terminal: IndexVec<NodeId, bool> = index_vec![false; self.nodes.len()];
        let mut pending = self.useful_terminals();
        while let Some(id) = pending.pop() {
            if self.is_useful(id) && !derives_terminal[id] {
                derives_terminal[id] = true;
                pending.extend(&self.parents[id]);
            }
        }
        let mut edges = Vec::new();
        for (parent, node) in self.nodes.iter_enumerated() {
            for &child in node.children() {
                if self.is_useful(parent) && self.is_useful(child) {
                    edges.push((parent, child));
                }
            }
        }
        let components = strong_components(self.nodes.len(), edges.iter().copied());
        for (parent, child) in edges {
            if components[parent] == components[child]
                && let Some(sibling) = self.sibling(parent, child)
                && derives_terminal[sibling]
            {
                return Finiteness::Infinite;
            }
        }
        Finiteness::Finite
    }

    /// The length of the longest word. The language must be finite.
    pub fn longest(&self, budget: &mut Budget) -> Result<usize, Stop> {
        let mut lengths: IndexVec<NodeId, usize> = index_vec![0; self.nodes.len()];
        let mut changed = self.useful_terminals();
        for &terminal in &changed {
            lengths[terminal] = 1;
        }
        while let Some(child) = changed.pop() {
            for parent in self.useful_parents(child) {
                budget.spend(costs::LONGEST_WORD_UPDATE)?;
                let length = match self.nodes[parent].halves() {
                    Some([left, right]) => lengths[left].saturating_add(lengths[right]),
                    None => lengths[child],
                };
                if length > lengths[parent] {
                    lengths[parent] = length;
                    changed.push(parent);
                }
            }
        }
        Ok(lengths[self.root])
    }

    fn useful_terminals(&self) -> Vec<NodeId> {
        let is_terminal = |id: NodeId| matches!(self.nodes[id], BinarizedNode::Terminal(_));
        self.nodes
            .indices()
            .filter(|&id| is_terminal(id) && self.is_useful(id))
            .collect()
    }
}
