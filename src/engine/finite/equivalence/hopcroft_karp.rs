//! Hopcroft and Karp's test of equivalence, which merges the states that must be equivalent.
//!
//! Source: Hopcroft and Karp, "A linear algorithm for testing equivalence of finite automata"
//! (1971).
//!
//! Invariant: if the automata are equivalent, so are any two states in one class of `merged`. A
//! pair that is already in one class is skipped. That never loses the first differing word, since a
//! suffix that tells such a pair apart tells one of the earlier pairs apart too.
//!
//! Cost: each queued pair joins two classes, so there are fewer pairs than DFA states, and the
//! time is almost linear in the size of the two DFAs.
//!
//! Departures: the DFAs are subset constructions made on demand. The pairs wait in a queue and not
//! on a stack, so that the word found is the first in length-then-alphabet order.

use petgraph::unionfind::UnionFind;

use super::{ReachedPair, word_to};
use crate::engine::budget::costs::finite as costs;
use crate::engine::finite::Nfa;
use crate::engine::finite::sparse_subsets::SparseSubsets;
use crate::engine::{Budget, StateId, Stop, Symbol, Word};

/// The first word that exactly one of the two accepts.
pub fn first_difference(
    left: &Nfa,
    right: &Nfa,
    budget: &mut Budget,
) -> Result<Option<Word>, Stop> {
    let symbols = left.symbols().max(right.symbols());
    let mut left = SparseSubsets::new(left, symbols, budget)?;
    let mut right = SparseSubsets::new(right, symbols, budget)?;
    // The left states take the even numbers of the union-find, and the right states the odd ones.
    let mut merged = UnionFind::<usize>::new(2);
    merged.union(0, 1);
    let mut queue = vec![ReachedPair {
        sets: [StateId::new(0); 2],
        parent: None,
    }];
    let mut left_row = Vec::new();
    let mut right_row = Vec::new();
    let mut index = 0;
    while let Some(pair) = queue.get(index) {
        let [p, q] = pair.sets;
        if left.is_accepting(p) != right.is_accepting(q) {
            return Ok(Some(word_to(index, &queue)));
        }
        left_row.clear();
        right_row.clear();
        left.push_row(p, &mut left_row, budget)?;
        right.push_row(q, &mut right_row, budget)?;
        while merged.len() < 2 * left.len().max(right.len()) {
            merged.new_set();
        }
        for (symbol, (&next_p, &next_q)) in left_row.iter().zip(&right_row).enumerate() {
            let were_apart = merged.union(2 * next_p.index(), 2 * next_q.index() + 1);
            if were_apart {
                budget.spend(costs::QUEUED_PAIR)?;
                queue.push(ReachedPair {
                    sets: [next_p, next_q],
                    parent: Some((index, Symbol::new(symbol))),
                });
            }
        }
        index += 1;
    }
    Ok(None)
}
