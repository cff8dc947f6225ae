//! Classes of symbols that act alike: each state has the same moves on every symbol of a class.
//!
//! Source: the equivalence classes of lexer generators; Aho, Lam, Sethi and Ullman, section 3.9.8.
//!
//! Invariant: putting a symbol in the place of another of its class never changes a verdict. So an
//! algorithm can work on one symbol for each class, which over bytes is often a tenth as many.
//!
//! Cost: the moves are sorted by symbol, and hashed once.

use index_vec::IndexVec;
use rustc_hash::FxHashMap;

use super::Nfa;
use crate::engine::budget::costs::finite as costs;
use crate::engine::{Budget, StateId, Stop, Symbol};

/// A class is a symbol of a smaller alphabet. Classes are in the order of their first symbols, so
/// the first word over the classes stands for the first word over the symbols.
pub struct SymbolClasses {
    pub class_of: IndexVec<Symbol, Symbol>,
    /// The first symbol of each class.
    pub first_of: IndexVec<Symbol, Symbol>,
}

impl SymbolClasses {
    /// The classes that suit all the automata at once, unless each symbol is alone in its class.
    pub fn of(automata: &[&Nfa], budget: &mut Budget) -> Result<Option<Self>, Stop> {
        let symbols = automata.iter().map(|nfa| nfa.symbols()).max().unwrap_or(0);
        // With so few symbols, little could be saved.
        if symbols < 4 {
            return Ok(None);
        }
        let mut moves_on: Vec<Vec<(StateId, StateId)>> = vec![Vec::new(); symbols];
        let mut offset = 0;
        for nfa in automata {
            budget.spend(symbols + costs::CLASSED_ARC * nfa.arc_count())?;
            for from in nfa.states() {
                for (symbol, to) in nfa.reading(from) {
                    moves_on[symbol.index()].push((from + offset, to));
                }
            }
            offset += nfa.state_count();
        }
        let mut first_of = IndexVec::new();
        let mut class_of = IndexVec::new();
        let mut class_with = FxHashMap::default();
        for (symbol, moves) in moves_on.iter_mut().enumerate() {
            moves.sort_unstable();
            let class = class_with
                .entry(&*moves)
                .or_insert_with(|| first_of.push(Symbol::new(symbol)));
            class_of.push(*class);
        }
        Ok((first_of.len() < symbols).then_some(Self { class_of, first_of }))
    }

    /// `nfa` with a symbol for each class.
    pub fn narrow(&self, nfa: &Nfa) -> Nfa {
        nfa.with_symbols(self.first_of.len(), |symbol| {
            let class = self.class_of[symbol];
            (self.first_of[class] == symbol).then_some(class)
        })
    }
}
