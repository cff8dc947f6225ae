//! State elimination, which makes an expression for an automaton by removing its states one by one.
//!
//! Source: Brzozowski and McCluskey (1963), with the new start and end of Sipser's chapter 1.
//!
//! Invariant: the paths from the new start to the new end spell just the words of the language.
//! When no other state is left, the one edge between them is the answer.
//!
//! Cost: up to n³ updates for n states. Written out, the expression can be exponentially long.
//!
//! Departure: the textbook takes the states in any order, but the order decides the length of the
//! answer. With few states every order is tried, and otherwise the lightest state goes next.

use std::collections::BTreeSet;

use itertools::Itertools;

use super::algebra::TermId;
use super::generalised_nfa::{Conversion, GeneralisedNfa};
use crate::engine::budget::costs::regex as costs;
use crate::engine::finite::Automaton;
use crate::engine::{Budget, StateId, Stop};

/// With at most this many states to choose among, every order is tried.
const FEW_STATES: usize = 5;

/// The states of `first` go first. The order of the others is chosen to give a short expression.
pub fn eliminate(
    automaton: &Automaton,
    first: &[StateId],
    records_steps: bool,
    budget: &mut Budget,
) -> Result<Conversion, Stop> {
    let states = automaton.control.states().ids();
    let others = states.filter(|state| !first.contains(state)).collect_vec();
    if others.len() > FEW_STATES {
        return eliminate_in_order(automaton, first, records_steps, budget);
    }
    let mut try_order = |rest: &[StateId]| {
        eliminate_in_order(automaton, &[first, rest].concat(), records_steps, budget)
    };
    let mut best = try_order(&others)?;
    for order in others.iter().copied().permutations(others.len()).skip(1) {
        let other = try_order(&order)?;
        if other.algebra.size(other.result) < best.algebra.size(best.result) {
            best = other;
        }
    }
    Ok(best)
}

/// Eliminates the states of `first` in that order, and then always the lightest.
fn eliminate_in_order(
    automaton: &Automaton,
    first: &[StateId],
    records_steps: bool,
    budget: &mut Budget,
) -> Result<Conversion, Stop> {
    let control = &automaton.control;
    let states = control.states().len();
    let start = states;
    let end = states + 1;
    let epsilon_edges = control
        .accepting()
        .map(|state| (state.index(), end))
        .chain([(start, control.start.index())]);
    budget.spend(costs::LABELLED_EDGE * control.moves().len())?;
    let mut nfa = GeneralisedNfa::new(automaton, epsilon_edges, records_steps);

    let mut weights = Vec::new();
    // The states that are left, each after its weight so that the lightest comes first.
    let mut remaining = BTreeSet::new();
    for state in 0..states {
        weights.push(weight(&nfa, state, budget)?);
        remaining.insert((weights[state], state));
    }
    let mut chosen = first.iter();
    while let Some(&(_, lightest)) = remaining.first() {
        let state = chosen.next().map_or(lightest, |state| state.index());
        if !remaining.remove(&(weights[state], state)) {
            continue;
        }
        let edges = nfa.edges_without_loop(state);
        nfa.add_paths_through(state, &edges, budget)?;
        nfa.disconnect(state, &edges);

        let neighbours = edges
            .entering
            .iter()
            .chain(&edges.leaving)
            .map(|edge| edge.other);
        for other in neighbours.collect::<BTreeSet<_>>() {
            if other < states && remaining.remove(&(weights[other], other)) {
                weights[other] = weight(&nfa, other, budget)?;
                remaining.insert((weights[other], other));
            }
        }
    }
    let result = nfa.label(start, end);
    Ok(nfa.finish(result))
}

/// About how much longer the labels get in all if `state` is eliminated next.
///
/// Each entering label is copied once for each leaving edge, and the other way round. The loop is
/// copied once for each pair of them.
fn weight(nfa: &GeneralisedNfa, state: usize, budget: &mut Budget) -> Result<usize, Stop> {
    let edges = nfa.edges_without_loop(state);
    let entering = edges.entering.len();
    let leaving = edges.leaving.len();
    budget.spend(costs::WEIGHED_STATE + costs::WEIGHED_EDGE * (entering + leaving))?;
    let growth = |label: TermId, copies: usize| {
        nfa.algebra
            .size(label)
            .saturating_mul(copies.saturating_sub(1))
    };
    let mut weight = growth(nfa.label(state, state), entering * leaving);
    for edge in &edges.entering {
        weight = weight.saturating_add(growth(edge.label, leaving));
    }
    for edge in &edges.leaving {
        weight = weight.saturating_add(growth(edge.label, entering));
    }
    Ok(weight)
}
