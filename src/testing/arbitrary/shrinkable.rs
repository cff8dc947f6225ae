//! Random automata as proptest strategies, so that a failure shrinks to a small case.
//!
//! A strategy gives a plain outline, which prints legibly in a failure and builds the real value.
//! Shrinking drops moves, and may leave states that no move touches.

use std::cell::RefCell;

use itertools::Itertools;
use proptest::collection::vec;
use proptest::prelude::Strategy;
use proptest::sample::select;
use proptest::test_runner::{Config, TestRng, TestRunner};

use super::ab;
use crate::engine::finite::{Automaton, Flavour};
use crate::engine::{Control, StateId, Symbol};

/// Checks `property` on `cases` values, which are the same on every run. If it panics, this panics
/// with the smallest failing value that shrinking finds.
pub fn for_all<S: Strategy>(cases: u32, values: S, property: impl FnMut(S::Value)) {
    let config = Config {
        cases,
        failure_persistence: None,
        ..Config::default()
    };
    let seeded = TestRng::deterministic_rng(config.rng_algorithm);
    let property = RefCell::new(property);
    let result = TestRunner::new_with_rng(config, seeded).run(&values, |value| {
        property.borrow_mut()(value);
        Ok(())
    });
    if let Err(failure) = result {
        panic!("{failure}");
    }
}

/// An automaton over a and b.
#[derive(Clone, Debug)]
pub struct AutomatonOutline {
    flavour: Flavour,
    start: usize,
    accepting: Vec<bool>,
    moves: Vec<MoveOutline>,
}

/// The source, the symbol or ε, and the target.
type MoveOutline = (usize, Option<usize>, usize);

impl AutomatonOutline {
    pub fn build(&self) -> Automaton {
        let mut control = Control::of_parts(
            crate::engine::Names::numbered(self.accepting.len()),
            self.accepting.iter().copied().collect(),
            Vec::new(),
        );
        control.start = StateId::new(self.start);
        for &(from, read, to) in &self.moves {
            control.add_move(StateId::new(from), read.map(Symbol::new), StateId::new(to));
        }
        Automaton {
            flavour: self.flavour,
            alphabet: ab(),
            control,
        }
    }
}

pub fn nfas() -> impl Strategy<Value = AutomatonOutline> {
    automata(Flavour::Nfa, 5, 12)
}

/// They may be partial.
pub fn dfas() -> impl Strategy<Value = AutomatonOutline> {
    automata(Flavour::Dfa, 7, 40)
}

/// States are drawn as any numbers and then wrapped round, so that each part shrinks by itself.
fn automata(
    flavour: Flavour,
    most_states: usize,
    most_moves: usize,
) -> impl Strategy<Value = AutomatonOutline> {
    let reads = match flavour {
        Flavour::Dfa => vec![Some(0), Some(1)],
        Flavour::Nfa => vec![Some(0), Some(1), None],
    };
    let state = || 0..100usize;
    let moves = vec((state(), select(reads), state()), 0..=most_moves);
    let accepting = vec(proptest::bool::weighted(1.0 / 3.0), 1..=most_states);
    (moves, accepting, state()).prop_map(move |(moves, accepting, start)| {
        let states = accepting.len();
        let moves = moves
            .into_iter()
            .map(|(from, read, to)| (from % states, read, to % states));
        let moves = match flavour {
            Flavour::Dfa => moves.unique_by(|&(from, read, _)| (from, read)).collect(),
            Flavour::Nfa => moves.unique().collect(),
        };
        AutomatonOutline {
            flavour,
            start: start % states,
            accepting,
            moves,
        }
    })
}

#[test]
fn a_failure_is_shrunk() {
    let mut sizes = Vec::new();
    let fails_with_epsilon = std::panic::AssertUnwindSafe(|| {
        for_all(100, nfas(), |outline| {
            if outline.moves.len() > 3 || !sizes.is_empty() {
                let has_epsilon = outline.build().has_epsilon_moves();
                if has_epsilon {
                    sizes.push([outline.accepting.len(), outline.moves.len()]);
                }
                assert!(!has_epsilon);
            }
        });
    });
    assert!(std::panic::catch_unwind(fails_with_epsilon).is_err());
    assert_eq!(sizes.last(), Some(&[1, 1]));
}
