//! A generalised NFA, whose edges are labelled with regular expressions.
//!
//! Both ways from an automaton to an expression, state elimination and Kleene's algorithm, repeat
//! one step on it: they add to each edge the paths that go through one state.

use std::collections::{BTreeMap, BTreeSet};

use super::algebra::{Algebra, EPSILON, NOTHING, TermId};
use crate::engine::finite::Automaton;
use crate::engine::{Budget, Stop};

/// The edge from `from` to `to` gets the label `new` = `old` + `into` `around`* `out`, simplified.
pub struct Update {
    pub from: usize,
    pub to: usize,
    pub old: TermId,
    pub into: TermId,
    pub around: TermId,
    pub out: TermId,
    pub new: TermId,
}

pub enum ConversionStep {
    /// The label that an edge starts with.
    Edge {
        from: usize,
        to: usize,
        term: TermId,
    },
    /// The updates that follow go through this state.
    Through(usize),
    Update(Update),
}

pub struct Conversion {
    pub algebra: Algebra,
    pub result: TermId,
    /// The steps are empty unless they were asked for.
    pub steps: Vec<ConversionStep>,
}

/// An edge as one of its ends sees it.
#[derive(Clone, Copy)]
pub struct IncidentEdge {
    /// The state at the other end.
    pub other: usize,
    pub label: TermId,
}

/// The edges of one state. A loop is in both lists.
pub struct StateEdges {
    pub entering: Vec<IncidentEdge>,
    pub leaving: Vec<IncidentEdge>,
}

/// The automaton's states keep their numbers.
pub struct GeneralisedNfa {
    pub algebra: Algebra,
    /// The label of each edge, by its source and target.
    edges: BTreeMap<(usize, usize), TermId>,
    /// The target and source of each edge.
    reversed: BTreeSet<(usize, usize)>,
    steps: Option<Vec<ConversionStep>>,
}

impl GeneralisedNfa {
    /// Labels each edge with the union of the moves between its ends, and of ε if it is among
    /// `epsilon_edges`.
    pub fn new(
        automaton: &Automaton,
        epsilon_edges: impl Iterator<Item = (usize, usize)>,
        records_steps: bool,
    ) -> Self {
        let mut algebra = Algebra::new(&automaton.alphabet);
        let mut alternatives: BTreeMap<(usize, usize), Vec<TermId>> =
            epsilon_edges.map(|edge| (edge, vec![EPSILON])).collect();
        for step in automaton.control.moves() {
            let edge = (step.from.index(), step.to.index());
            alternatives
                .entry(edge)
                .or_default()
                .push(algebra.read(step.label));
        }
        let edges: BTreeMap<_, _> = alternatives
            .into_iter()
            .map(|(edge, terms)| (edge, algebra.union(&terms)))
            .collect();
        let steps = records_steps.then(|| {
            edges
                .iter()
                .map(|(&(from, to), &term)| ConversionStep::Edge { from, to, term })
                .collect()
        });
        Self {
            reversed: edges.keys().map(|&(from, to)| (to, from)).collect(),
            algebra,
            edges,
            steps,
        }
    }

    /// A missing edge has the label ∅.
    pub fn label(&self, from: usize, to: usize) -> TermId {
        self.edges.get(&(from, to)).copied().unwrap_or(NOTHING)
    }

    pub fn edges_of(&self, state: usize) -> StateEdges {
        let keys = (state, 0)..=(state, usize::MAX);
        let mut entering = Vec::new();
        for &(_, other) in self.reversed.range(keys.clone()) {
            let label = self.label(other, state);
            entering.push(IncidentEdge { other, label });
        }
        let mut leaving = Vec::new();
        for (&(_, other), &label) in self.edges.range(keys) {
            leaving.push(IncidentEdge { other, label });
        }
        StateEdges { entering, leaving }
    }

    pub fn edges_without_loop(&self, state: usize) -> StateEdges {
        let mut edges = self.edges_of(state);
        edges.entering.retain(|edge| edge.other != state);
        edges.leaving.retain(|edge| edge.other != state);
        edges
    }

    /// Removes the loop of `state`, and its other `edges`.
    pub fn disconnect(&mut self, state: usize, edges: &StateEdges) {
        self.remove_edge(state, state);
        for edge in &edges.entering {
            self.remove_edge(edge.other, state);
        }
        for edge in &edges.leaving {
            self.remove_edge(state, edge.other);
        }
    }

    fn remove_edge(&mut self, from: usize, to: usize) {
        self.edges.remove(&(from, to));
        self.reversed.remove(&(to, from));
    }

    /// For each entering and each leaving edge of `edges`, adds the paths that take the first, go
    /// round the loop of `state` any number of times, and take the second.
    pub fn add_paths_through(
        &mut self,
        state: usize,
        edges: &StateEdges,
        budget: &mut Budget,
    ) -> Result<(), Stop> {
        self.record(ConversionStep::Through(state));
        let around = self.label(state, state);
        let star = self.algebra.star(around);
        for &IncidentEdge {
            other: from,
            label: into,
        } in &edges.entering
        {
            for &IncidentEdge {
                other: to,
                label: out,
            } in &edges.leaving
            {
                let old = self.label(from, to);
                let through = self.algebra.concat(&[into, star, out]);
                let new = self.algebra.union(&[old, through]);
                self.algebra.charge(budget)?;
                self.edges.insert((from, to), new);
                self.reversed.insert((to, from));
                self.record(ConversionStep::Update(Update {
                    from,
                    to,
                    old,
                    into,
                    around,
                    out,
                    new,
                }));
            }
        }
        Ok(())
    }

    fn record(&mut self, step: ConversionStep) {
        if let Some(steps) = &mut self.steps {
            steps.push(step);
        }
    }

    pub fn finish(self, result: TermId) -> Conversion {
        Conversion {
            algebra: self.algebra,
            result,
            steps: self.steps.unwrap_or_default(),
        }
    }
}
