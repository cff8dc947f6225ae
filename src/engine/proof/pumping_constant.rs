//! Decides whether n is a pumping constant of a regular language.
//!
//! A word of length n or more is ps with |p| = n, and each of its splits is a split xyz of p. The
//! words xyᵏz, for all k, lead to a finite set of states. That split pumps ps just when s leads every
//! state of the set to acceptance. So a breadth-first search over s, from every p at once, follows the
//! state of ps together with one set for each split. It looks for a place where ps is accepted and
//! every set has a state that rejects.
//!
//! A p whose run repeats a state has a split that always pumps, so only paths without a cycle are
//! tried. The search is exponential at worst, and is bounded by the budget.

use std::collections::BTreeSet;

use indexmap::IndexMap;

use crate::engine::budget::costs::tasks::{PUMPED_STATE, PUMPING_SEARCH_NODE};
use crate::engine::finite::Dfa;
use crate::engine::{Budget, StateId, Stop, Symbol, Word};

/// Where a word leads, and where the pumped words of each of its splits do.
#[derive(Clone, PartialEq, Eq, Hash)]
struct Node {
    state: StateId,
    pumped: BTreeSet<BTreeSet<StateId>>,
}

/// A shortest word of the language, of length at least `n`, that has no split which pumps.
/// `None` proves that `n` is a pumping constant.
pub fn unpumpable_word(dfa: &Dfa, n: usize, budget: &mut Budget) -> Result<Option<Word>, Stop> {
    // Each node has the first word that reached it.
    let mut reached: IndexMap<Node, Word> = IndexMap::new();
    for prefix in words_without_cycle(dfa, n, budget)? {
        let node = Node::of_prefix(dfa, &prefix, budget)?;
        reached.entry(node).or_insert(prefix);
    }
    let mut done = 0;
    while let Some((node, word)) = reached.get_index(done) {
        done += 1;
        if node.is_unpumpable(dfa) {
            return Ok(Some(word.clone()));
        }
        // Once the pumped words of a split have all met, they stay with the word itself.
        if node.pumped.iter().any(|states| states.len() == 1) {
            continue;
        }
        let size: usize = node.pumped.iter().map(BTreeSet::len).sum();
        let mut successors = Vec::new();
        for symbol in dfa.symbols() {
            budget.spend(PUMPING_SEARCH_NODE + PUMPED_STATE * size + word.len())?;
            successors.push((node.after(dfa, symbol), [word, &[symbol][..]].concat()));
        }
        for (next, longer) in successors {
            reached.entry(next).or_insert(longer);
        }
    }
    Ok(None)
}

/// The words of this length whose run visits no state twice.
fn words_without_cycle(dfa: &Dfa, length: usize, budget: &mut Budget) -> Result<Vec<Word>, Stop> {
    let mut words = vec![Word::new()];
    for _ in 0..length {
        let mut longer = Vec::new();
        for word in &words {
            let visited: Vec<StateId> = (0..=word.len())
                .map(|end| dfa.state_after(dfa.start, &word[..end]))
                .collect();
            for symbol in dfa.symbols() {
                budget.spend(PUMPING_SEARCH_NODE + word.len())?;
                if !visited.contains(&dfa.next(visited[word.len()], symbol)) {
                    longer.push([word, &[symbol][..]].concat());
                }
            }
        }
        words = longer;
    }
    Ok(words)
}

impl Node {
    fn of_prefix(dfa: &Dfa, prefix: &[Symbol], budget: &mut Budget) -> Result<Self, Stop> {
        let mut pumped = BTreeSet::new();
        for start in 0..prefix.len() {
            for end in start + 1..=prefix.len() {
                let (xy, z) = prefix.split_at(end);
                let (x, y) = xy.split_at(start);
                let mut after_y = BTreeSet::new();
                let mut state = dfa.state_after(dfa.start, x);
                while after_y.insert(state) {
                    budget.spend(PUMPED_STATE + prefix.len())?;
                    state = dfa.state_after(state, y);
                }
                pumped.insert(
                    after_y
                        .iter()
                        .map(|&state| dfa.state_after(state, z))
                        .collect(),
                );
            }
        }
        Ok(Self {
            state: dfa.state_after(dfa.start, prefix),
            pumped,
        })
    }

    fn after(&self, dfa: &Dfa, symbol: Symbol) -> Self {
        let step = |states: &BTreeSet<StateId>| {
            states
                .iter()
                .map(|&state| dfa.next(state, symbol))
                .collect()
        };
        Self {
            state: dfa.next(self.state, symbol),
            pumped: self.pumped.iter().map(step).collect(),
        }
    }

    fn is_unpumpable(&self, dfa: &Dfa) -> bool {
        let breaks =
            |states: &BTreeSet<StateId>| states.iter().any(|&state| !dfa.is_accepting(state));
        dfa.is_accepting(self.state) && self.pumped.iter().all(breaks)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::engine::finite::Nfa;
    use crate::testing::arbitrary::{cases, words_up_to};

    #[test]
    fn it_agrees_with_pumping_every_short_word() {
        let budget = &mut Budget::default();
        let mut refuted = 0;
        for (seed, mut arbitrary) in cases(300) {
            let dfa = Dfa::of_subsets(&Nfa::new(&arbitrary.nfa()), budget).unwrap();
            let accepts = |word: &[Symbol]| dfa.is_accepting(dfa.state_after(dfa.start, word));
            for n in 1..=3 {
                let pumps = |word: &Word, start: usize, end: usize| {
                    let (xy, z) = word.split_at(end);
                    let (x, y) = xy.split_at(start);
                    (0..=dfa.len()).all(|k| accepts(&[x, &y.repeat(k), z].concat()))
                };
                let refutes = |word: &Word| {
                    word.len() >= n
                        && accepts(word)
                        && !(1..=n).any(|end| (0..end).any(|start| pumps(word, start, end)))
                };
                let found = unpumpable_word(&dfa, n, budget).unwrap();
                assert!(found.iter().all(refutes), "{seed} {n}");
                assert_eq!(
                    found.as_ref().map(Vec::len).filter(|&length| length <= 6),
                    words_up_to(6).find(refutes).map(|word| word.len()),
                    "{seed} {n}"
                );
                refuted += usize::from(found.is_some());
            }
        }
        assert!(refuted > 10, "{refuted}");
    }
}
