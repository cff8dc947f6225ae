//! A finite automaton for all the words of a grammar, and for no others if it is not self-embedding.
//!
//! Each group of mutually recursive nodes becomes an automaton with an entry and an exit for each
//! node, which forgets who called whom. A node of a lower group gets a new copy at each use. If a
//! group recurses on one side only, nothing was there to forget. See Nederhof, "Practical
//! experiments with regular approximation of context-free languages" (2000).
//!
//! Cost: the copies can be exponentially many.

use std::collections::hash_map::Entry;

use index_vec::{IndexVec, index_vec};
use petgraph::algo::kosaraju_scc;
use petgraph::graph::DiGraph;
use rustc_hash::FxHashMap;

use crate::engine::compare::certificate::{CleanGrammar, Production};
use crate::engine::finite::{AnnotatedAutomaton, Automaton, Flavour};
use crate::engine::grammar::{BinarizedNode, NodeId};
use crate::engine::{Alphabet, Budget, StateId, Stop};

/// The groups of mutually recursive nodes.
pub struct RecursiveGroups<'a> {
    grammar: &'a CleanGrammar,
    group_of: IndexVec<NodeId, usize>,
    productions: Vec<Vec<Production>>,
}

/// The words of `node` are to lead from one state to another.
struct Call {
    from: StateId,
    node: NodeId,
    to: StateId,
}

impl<'a> RecursiveGroups<'a> {
    pub fn new(grammar: &'a CleanGrammar) -> Self {
        let mut graph = DiGraph::<(), ()>::new();
        let vertices: IndexVec<NodeId, _> =
            grammar.nodes.iter().map(|_| graph.add_node(())).collect();
        for &Production { head, left, right } in &grammar.productions {
            graph.add_edge(vertices[head], vertices[left], ());
            graph.add_edge(vertices[head], vertices[right], ());
        }
        let groups = kosaraju_scc(&graph);
        let mut group_of = index_vec![0; grammar.nodes.len()];
        for (group, members) in groups.iter().enumerate() {
            for member in members {
                group_of[NodeId::new(member.index())] = group;
            }
        }
        let mut productions = vec![Vec::new(); groups.len()];
        for &production in &grammar.productions {
            productions[group_of[production.head]].push(production);
        }
        Self {
            grammar,
            group_of,
            productions,
        }
    }

    /// Whether some node derives itself with symbols on both sides.
    pub fn is_self_embedding(&self) -> bool {
        self.productions.iter().enumerate().any(|(group, all)| {
            let pairs = || all.iter().filter(|p| p.right != CleanGrammar::EPSILON);
            pairs().any(|pair| self.group_of[pair.left] == group)
                && pairs().any(|pair| self.group_of[pair.right] == group)
        })
    }

    pub fn automaton(&self, alphabet: &Alphabet, budget: &mut Budget) -> Result<Automaton, Stop> {
        let mut new = AnnotatedAutomaton::new(Flavour::Nfa, alphabet);
        let start = new.spare_state(budget)?;
        let mut calls = vec![Call {
            from: start,
            node: self.grammar.root,
            to: new.state("end", true, budget)?,
        }];
        while let Some(call) = calls.pop() {
            match self.grammar.nodes[call.node] {
                BinarizedNode::Epsilon => new.link(call.from, None, call.to, budget)?,
                BinarizedNode::Terminal(symbol) => {
                    new.link(call.from, Some(symbol), call.to, budget)?
                }
                BinarizedNode::Choice(_) | BinarizedNode::Pair(_) => {
                    self.copy_group(call, &mut new, &mut calls, budget)?;
                }
            }
        }
        new.automaton.control.start = start;
        Ok(new.automaton)
    }

    /// Adds a copy of the group of the node that is called. Its calls of lower groups go to `calls`.
    fn copy_group(
        &self,
        call: Call,
        new: &mut AnnotatedAutomaton,
        calls: &mut Vec<Call>,
        budget: &mut Budget,
    ) -> Result<(), Stop> {
        let productions = &self.productions[self.group_of[call.node]];
        let mut entry_and_exit = FxHashMap::default();
        for production in productions {
            if let Entry::Vacant(vacant) = entry_and_exit.entry(production.head) {
                vacant.insert([new.spare_state(budget)?, new.spare_state(budget)?]);
            }
        }
        let mut inner_calls = Vec::new();
        for &Production { head, left, right } in productions {
            let [entry, exit] = entry_and_exit[&head];
            let middle = new.spare_state(budget)?;
            for (from, node, to) in [(entry, left, middle), (middle, right, exit)] {
                let list = if entry_and_exit.contains_key(&node) {
                    &mut inner_calls
                } else {
                    &mut *calls
                };
                list.push(Call { from, node, to });
            }
        }
        for Call { from, node, to } in inner_calls.into_iter().chain([call]) {
            // Only the root of the empty language has no production.
            if let Some(&[entry, exit]) = entry_and_exit.get(&node) {
                new.link(from, None, entry, budget)?;
                new.link(exit, None, to, budget)?;
            }
        }
        Ok(())
    }
}
