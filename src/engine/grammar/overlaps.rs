//! Proves a grammar unambiguous by showing that its rules do not overlap.
//!
//! Source: Brabrand, Giegerich and Møller, "Analyzing ambiguity of context-free grammars" (2007).
//!
//! A grammar with no useless rule is unambiguous just when it has no overlap of two sorts.
//! - Vertical: two bodies of one variable derive the same word.
//! - Horizontal: a body αβ derives a word xay, with a ≠ ε, both as x·ay and as xa·y.
//!
//! Neither is decidable, but each can be ruled out for automata that accept more than the forms derive.
//! The automaton follows the rules, and within a set of variables that recur through each other it
//! forgets which call to return to (Mohri and Nederhof).
//!
//! Cost: products of two such automata for each pair of bodies and each cut of a body. An automaton has
//! a copy of a variable for each use from outside its set, so it can be exponentially large.
//!
//! Departure: no rule is unfolded. What the automata leave open is decided by `block_overlaps`, if the
//! language is a part of some a*b*…z*.

use index_vec::IndexVec;
use itertools::Itertools;
use rustc_hash::{FxHashMap, FxHashSet};

use super::analysis::Components;
use super::block_overlaps::Blocks;
use super::{Grammar, GrammarSymbol, Variable};
use crate::engine::budget::costs::grammar as costs;
use crate::engine::strong_components::strong_components;
use crate::engine::{Budget, MoveId, Stop, Symbol};

const START: usize = 0;
const END: usize = 1;

/// An automaton with ε-moves from [`START`] to [`END`], as the moves from each state.
struct Superset(Vec<Vec<(Option<Symbol>, usize)>>);

impl Superset {
    fn add_state(&mut self, budget: &mut Budget) -> Result<usize, Stop> {
        budget.spend(costs::SUPERSET_STATE)?;
        self.0.push(Vec::new());
        Ok(self.0.len() - 1)
    }

    fn link(&mut self, from: usize, read: Option<Symbol>, to: usize) {
        self.0[from].push((read, to));
    }
}

/// A state of each of two automata, which one word leads to.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct StatePair {
    left: usize,
    right: usize,
    /// Whether that word is not ε.
    has_read: bool,
}

/// The pairs that one word leads to, from any of `left_starts` and the start of `right`.
fn pairs_reached(
    left: &Superset,
    left_starts: impl IntoIterator<Item = usize>,
    right: &Superset,
    budget: &mut Budget,
) -> Result<FxHashSet<StatePair>, Stop> {
    let at_first = |left| StatePair {
        left,
        right: START,
        has_read: false,
    };
    let mut waiting = left_starts.into_iter().map(at_first).collect_vec();
    let mut reached = FxHashSet::default();
    while let Some(pair) = waiting.pop() {
        if !reached.insert(pair) {
            continue;
        }
        let left_moves = &left.0[pair.left];
        let right_moves = &right.0[pair.right];
        budget.spend(costs::SUPERSET_PAIR + (1 + left_moves.len()) * (1 + right_moves.len()))?;
        for &(read, to) in right_moves {
            if read.is_none() {
                waiting.push(StatePair { right: to, ..pair });
            }
        }
        for &(read, to) in left_moves {
            if read.is_none() {
                waiting.push(StatePair { left: to, ..pair });
                continue;
            }
            for &(_, right) in right_moves.iter().filter(|(other, _)| *other == read) {
                waiting.push(StatePair {
                    left: to,
                    right,
                    has_read: true,
                });
            }
        }
    }
    Ok(reached)
}

fn both_end(pairs: &FxHashSet<StatePair>) -> bool {
    pairs
        .iter()
        .any(|pair| pair.left == END && pair.right == END)
}

/// Whether there are x, y and a ≠ ε with x and xa in `before`, and ay and y in `after`.
fn can_be_cut_twice(
    before: &Superset,
    after: &Superset,
    budget: &mut Budget,
) -> Result<bool, Stop> {
    let on_x = pairs_reached(before, [START], before, budget)?;
    let after_x = on_x.iter().filter(|pair| pair.right == END);
    let on_a = pairs_reached(before, after_x.map(|pair| pair.left), after, budget)?;
    let after_a = on_a.iter().filter(|pair| pair.has_read && pair.left == END);
    let on_y = pairs_reached(after, after_a.map(|pair| pair.right), after, budget)?;
    Ok(both_end(&on_y))
}

/// Two states that a variable's words are to lead between.
#[derive(Clone, Copy)]
struct Gap {
    variable: Variable,
    from: usize,
    to: usize,
}

pub(super) struct OverlapCheck<'a> {
    /// The bodies of each variable's useful rules.
    bodies: IndexVec<Variable, Vec<&'a [GrammarSymbol]>>,
    components: Components,
    blocks: Option<Blocks<'a>>,
}

impl<'a> OverlapCheck<'a> {
    pub fn new(grammar: &'a Grammar, useful: &[MoveId], budget: &mut Budget) -> Result<Self, Stop> {
        let mut bodies: IndexVec<Variable, Vec<_>> =
            grammar.variables.ids().map(|_| Vec::new()).collect();
        let mut uses = Vec::new();
        for &id in useful {
            let rule = &grammar.rules[id];
            bodies[rule.head].push(rule.body.as_slice());
            uses.extend(rule.variables().map(|inner| (rule.head, inner)));
        }
        let blocks = budget.within(budget.left() / 2, |budget| {
            Blocks::of(grammar, useful, budget)
        })?;
        Ok(Self {
            bodies,
            components: strong_components(grammar.variables.len(), uses.into_iter()),
            blocks: blocks.flatten(),
        })
    }

    /// True only if the grammar is unambiguous.
    pub fn finds_none(&self, budget: &mut Budget) -> Result<bool, Stop> {
        for bodies in &self.bodies {
            if self.may_overlap_vertically(bodies, budget)? {
                return Ok(false);
            }
            for body in bodies {
                if self.may_overlap_horizontally(body, budget)? {
                    return Ok(false);
                }
            }
        }
        Ok(true)
    }

    fn may_overlap_vertically(
        &self,
        bodies: &[&[GrammarSymbol]],
        budget: &mut Budget,
    ) -> Result<bool, Stop> {
        let mut supersets = Vec::new();
        for body in bodies {
            supersets.push(self.superset(body, budget)?);
        }
        for (first, second) in (0..bodies.len()).tuple_combinations() {
            let pairs = pairs_reached(&supersets[first], [START], &supersets[second], budget)?;
            if !both_end(&pairs) {
                continue;
            }
            let Some(blocks) = &self.blocks else {
                return Ok(true);
            };
            if blocks.share_a_word(bodies[first], bodies[second], budget)? {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// Where two divisions of a word first differ, one variable has two subwords that begin at one
    /// place. So it is enough to try each variable against the rest of the body.
    fn may_overlap_horizontally(
        &self,
        body: &[GrammarSymbol],
        budget: &mut Budget,
    ) -> Result<bool, Stop> {
        for cut in 1..body.len() {
            if body[cut - 1].variable().is_none() {
                continue;
            }
            let (before, after) = body[cut - 1..].split_at(1);
            let left = self.superset(before, budget)?;
            let right = self.superset(after, budget)?;
            if !can_be_cut_twice(&left, &right, budget)? {
                continue;
            }
            let Some(blocks) = &self.blocks else {
                return Ok(true);
            };
            if blocks.can_be_cut_twice(before, after, budget)? {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// An automaton that accepts at least the words that `form` derives.
    fn superset(&self, form: &[GrammarSymbol], budget: &mut Budget) -> Result<Superset, Stop> {
        let mut automaton = Superset(vec![Vec::new(); 2]);
        let mut gaps = Vec::new();
        let mut from = START;
        for &part in form {
            let to = automaton.add_state(budget)?;
            match part {
                GrammarSymbol::Terminal(symbol) => automaton.link(from, Some(symbol), to),
                GrammarSymbol::Variable(variable) => gaps.push(Gap { variable, from, to }),
            }
            from = to;
        }
        automaton.link(from, None, END);
        while let Some(gap) = gaps.pop() {
            self.fill(gap, &mut automaton, &mut gaps, budget)?;
        }
        Ok(automaton)
    }

    /// Adds one copy of the variables that recur through that of `outer`. Their uses of others go in `gaps`.
    fn fill(
        &self,
        outer: Gap,
        automaton: &mut Superset,
        gaps: &mut Vec<Gap>,
        budget: &mut Budget,
    ) -> Result<(), Stop> {
        let component = self.components[outer.variable];
        let mut copies = FxHashMap::<Variable, Gap>::default();
        let mut calls = vec![outer];
        while let Some(call) = calls.pop() {
            let is_new = !copies.contains_key(&call.variable);
            if is_new {
                let copy = Gap {
                    variable: call.variable,
                    from: automaton.add_state(budget)?,
                    to: automaton.add_state(budget)?,
                };
                copies.insert(call.variable, copy);
            }
            let copy = copies[&call.variable];
            automaton.link(call.from, None, copy.from);
            automaton.link(copy.to, None, call.to);
            if !is_new {
                continue;
            }
            for body in &self.bodies[call.variable] {
                let mut from = copy.from;
                for &part in *body {
                    let to = automaton.add_state(budget)?;
                    match part {
                        GrammarSymbol::Terminal(symbol) => automaton.link(from, Some(symbol), to),
                        GrammarSymbol::Variable(variable) => {
                            let is_inside = self.components[variable] == component;
                            let list = if is_inside { &mut calls } else { &mut *gaps };
                            list.push(Gap { variable, from, to });
                        }
                    }
                    from = to;
                }
                automaton.link(from, None, copy.to);
            }
        }
        Ok(())
    }
}
