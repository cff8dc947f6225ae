//! Kleene's algorithm, which makes an expression for an automaton from the tables R(i, j, k).
//!
//! Source: McNaughton and Yamada, "Regular expressions and state graphs for automata" (1960);
//! Hopcroft, Motwani and Ullman, chapter 3.
//!
//! Invariant: after k rounds the edge from i to j is labelled R(i, j, k), the words that lead from
//! i to j through no state past the k-th:
//! R(i, j, k) = R(i, j, k-1) + R(i, k, k-1) R(k, k, k-1)* R(k, j, k-1).
//!
//! Cost: n³ updates for n states. Written out, the expression can grow fourfold in each round.
//!
//! Departures: an update that would add ∅ is skipped, and each entry is simplified as it is made.

use super::algebra::TermId;
use super::generalised_nfa::{Conversion, GeneralisedNfa};
use crate::engine::finite::Automaton;
use crate::engine::{Budget, Stop};

pub fn by_tables(
    automaton: &Automaton,
    records_steps: bool,
    budget: &mut Budget,
) -> Result<Conversion, Stop> {
    let control = &automaton.control;
    let states = control.states().len();
    // R(i, i, 0) includes ε, for the path of no moves.
    let loops = (0..states).map(|state| (state, state));
    let mut table = GeneralisedNfa::new(automaton, loops, records_steps);
    for k in 0..states {
        let edges = table.edges_of(k);
        table.add_paths_through(k, &edges, budget)?;
    }
    let accepted: Vec<TermId> = control
        .accepting()
        .map(|state| table.label(control.start.index(), state.index()))
        .collect();
    let result = table.algebra.union(&accepted);
    Ok(table.finish(result))
}
