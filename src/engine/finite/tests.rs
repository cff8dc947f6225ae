use std::collections::HashSet;

use super::bit_nfa::{BitNfa, ByteTable};
use super::equivalence::{congruence, hopcroft_karp};
use super::minimise::{StateClass, hopcroft, moore};
use super::*;
use crate::engine::Budget;
use crate::engine::machine::stepping::{End, Run};
use crate::testing::arbitrary::shrinkable::{dfas, for_all, nfas};
use crate::testing::arbitrary::{Arbitrary, ab, cases, words_up_to};

/// Visits every configuration that plain stepping can reach.
fn accepts_by_stepping(automaton: &Automaton, word: &[Symbol]) -> bool {
    let mut seen = HashSet::new();
    let mut pending = vec![automaton.start(word)];
    while let Some(config) = pending.pop() {
        if seen.insert(config.clone()) {
            pending.extend(automaton.successors(&config, word).map(|(_, next)| next));
        }
    }
    seen.iter().any(|config| automaton.accepts(config, word))
}

#[test]
fn sets_subsets_and_branches_agree_with_stepping() {
    for_all(300, nfas(), |outline| {
        let budget = &mut Budget::default();
        let automaton = outline.build();
        let nfa = Nfa::new(&automaton);
        let dfa = Dfa::of_subsets(&nfa, budget).unwrap();
        for word in words_up_to(5) {
            let expected = accepts_by_stepping(&automaton, &word);
            assert_eq!(nfa.accepts(&word, budget), Ok(expected));
            let end = word
                .iter()
                .fold(dfa.start, |state, symbol| dfa.row(state)[symbol.index()]);
            assert_eq!(dfa.is_accepting(end), expected);
            let branch = nfa.accepting_branch(&word, budget).unwrap();
            assert_eq!(branch.is_some(), expected);
            if let Some(moves) = branch {
                crate::engine::machine::stepping::assert_is_branch(&automaton, &word, &moves);
                assert_eq!(
                    Run::along(&automaton, &word, &moves, budget).unwrap().end,
                    End::Accepted
                );
            }
        }
    });
}

#[test]
fn the_witness_is_the_first_word_that_differs() {
    let mut equal = 0;
    for_all(600, (nfas(), dfas()), |(left, right)| {
        let left = left.build();
        let right = right.build();
        let first = words_up_to(8)
            .find(|word| accepts_by_stepping(&left, word) != accepts_by_stepping(&right, word));
        equal += usize::from(first.is_none());
        let found =
            shortest_difference(&Nfa::new(&left), &Nfa::new(&right), &mut Budget::default());
        assert_eq!(found, Ok(first));
    });
    assert!(equal > 20, "the cases must include equal pairs");
}

/// Up to 150 states, so that a set can take several words.
fn larger_nfa(arbitrary: &mut Arbitrary) -> Automaton {
    let budget = &mut Budget::default();
    let mut automaton = arbitrary.nfa();
    for _ in 0..arbitrary.one_of(&[0, 1, 2, 4]) {
        let other = arbitrary.regex().to_nfa(budget).unwrap().automaton;
        automaton = automaton.concat(&other, budget).unwrap().automaton;
    }
    let padding = (0..arbitrary.one_of(&[0, 15])).map(|_| arbitrary.dfa());
    padding.fold(automaton, |automaton, unreached| {
        let (both, start) = unreached.beside(&automaton, budget).unwrap();
        Automaton {
            flavour: Flavour::Nfa,
            ..both.starting_at(start).automaton
        }
    })
}

fn assert_one_minimal_dfa(nfa: &Nfa, seed: u64) {
    let budget = &mut Budget::default();
    let (of_lists, _) = Dfa::with_subsets(nfa, budget).unwrap();
    let (plain, _) = of_lists
        .quotient(&of_lists.classes(budget).unwrap(), budget)
        .unwrap();
    let rows = |dfa: Dfa| {
        dfa.states()
            .map(|state| (dfa.is_accepting(state), dfa.row(state).to_vec()))
            .collect::<Vec<_>>()
    };
    assert_eq!(
        rows(Dfa::minimal(nfa, budget).unwrap()),
        rows(plain),
        "seed {seed}"
    );
}

#[test]
fn a_table_of_bytes_steps_as_single_states_do() {
    for (seed, mut arbitrary) in cases(60) {
        let budget = &mut Budget::default();
        let nfa = Nfa::new(&larger_nfa(&mut arbitrary));
        let bit_nfa = BitNfa::new(&[&nfa], 512, budget).unwrap().unwrap();
        let table = ByteTable::new(&bit_nfa, budget).unwrap().unwrap();
        let mut by_states = bit_nfa.starts.clone();
        let mut by_bytes = bit_nfa.starts.clone();
        for number in 0..100 {
            let set = by_states[number * bit_nfa.width..][..bit_nfa.width].to_vec();
            bit_nfa.step(&set, &mut by_states, budget).unwrap();
            table.step(&set, &mut by_bytes, budget).unwrap();
        }
        assert_eq!(by_bytes, by_states, "seed {seed}");
    }
    assert_one_minimal_dfa(&nth_from_the_end(13, 1), 0);
}

#[test]
fn subsets_as_bits_and_as_lists_give_one_minimal_dfa() {
    let mut wide = 0;
    for (seed, mut arbitrary) in cases(400) {
        let budget = &mut Budget::default();
        let nfa = Nfa::new(&larger_nfa(&mut arbitrary));
        wide += usize::from(BitNfa::new(&[&nfa], 512, budget).unwrap().unwrap().width > 1);
        assert_one_minimal_dfa(&nfa, seed);
    }
    assert!(wide > 50, "the cases must include sets of several words");
}

/// An NFA over twelve symbols, of which several act alike, with `padding` states that nothing reaches.
fn nfa_over_many_symbols(arbitrary: &mut Arbitrary, padding: usize) -> Automaton {
    let states = 1 + arbitrary.below(6);
    let mut control = Control::default();
    for _ in 0..states + padding {
        let state = control.add_numbered_state();
        control.set_accepting(state, arbitrary.below(3) == 0);
    }
    let groups: Vec<usize> = (0..12).map(|_| arbitrary.below(5)).collect();
    for _ in 0..arbitrary.below(5 * states) {
        let [from, to] = [(); 2].map(|()| StateId::new(arbitrary.below(states)));
        let group = arbitrary.below(5);
        if arbitrary.below(6) == 0 {
            control.add_move(from, None, to);
        }
        for (symbol, _) in groups.iter().enumerate().filter(|&(_, &own)| own == group) {
            // A missing move takes a symbol out of its class.
            if arbitrary.below(30) > 0 {
                control.add_move(from, Some(Symbol::new(symbol)), to);
            }
        }
    }
    Automaton {
        flavour: Flavour::Nfa,
        alphabet: ('a'..='l').map(String::from).collect(),
        control,
    }
}

#[test]
fn classes_of_symbols_and_sparse_sets_give_the_textbook_minimal_dfa() {
    for (seed, mut arbitrary) in cases(300) {
        // The padding makes it too large for bit sets to be chosen at once.
        let padding = arbitrary.one_of(&[0, 200]);
        assert_one_minimal_dfa(
            &Nfa::new(&nfa_over_many_symbols(&mut arbitrary, padding)),
            seed,
        );
    }
}

#[test]
fn over_many_symbols_the_witness_is_the_first_that_the_product_reaches() {
    let mut different = 0;
    for (seed, mut arbitrary) in cases(300) {
        let budget = &mut Budget::default();
        let left = nfa_over_many_symbols(&mut arbitrary, 0);
        let mut right = left.clone();
        let states = left.control.states().len();
        let [from, to] = [(); 2].map(|()| StateId::new(arbitrary.below(states)));
        right
            .control
            .add_move(from, Some(Symbol::new(arbitrary.below(12))), to);
        let [left, right] = [&left, &right].map(Nfa::new);
        let [a, b] = [&left, &right].map(|nfa| Dfa::with_subsets(nfa, budget).unwrap().0);
        let mut seen = HashSet::new();
        let mut queue = std::collections::VecDeque::from([(a.start, b.start, Vec::new())]);
        let mut first = None;
        while let Some((p, q, word)) = queue.pop_front() {
            if a.is_accepting(p) != b.is_accepting(q) {
                first = Some(word);
                break;
            }
            if seen.insert((p, q)) {
                for symbol in a.symbols() {
                    let longer = [&word[..], &[symbol]].concat();
                    queue.push_back((a.next(p, symbol), b.next(q, symbol), longer));
                }
            }
        }
        different += usize::from(first.is_some());
        assert_eq!(
            shortest_difference(&left, &right, budget),
            Ok(first),
            "seed {seed}"
        );
    }
    assert!((30..270).contains(&different), "{different} pairs differ");
}

#[test]
fn sets_that_multiply_in_a_large_nfa_give_the_same_dfa() {
    assert_one_minimal_dfa(&padded_nth_from_the_end(11, 0, 150), 0);
}

#[test]
fn congruence_and_hopcroft_karp_find_the_same_word() {
    let mut equal = 0;
    let mut long = 0;
    for (seed, mut arbitrary) in cases(1500) {
        let budget = &mut Budget::default();
        let left = larger_nfa(&mut arbitrary);
        let mut right = if seed % 2 == 0 {
            left.clone()
        } else {
            left.subsets(budget).unwrap()
        };
        let [from, to] =
            [(); 2].map(|()| StateId::new(arbitrary.below(right.control.states().len())));
        right
            .control
            .add_move(from, Some(Symbol::new(arbitrary.below(2))), to);
        let [left, right] = [left, right].map(|automaton| Nfa::new(&automaton));
        let expected = hopcroft_karp::first_difference(&left, &right, budget).unwrap();
        let bit_nfa = BitNfa::new(&[&left, &right], 2048, budget)
            .unwrap()
            .unwrap();
        equal += usize::from(expected.is_none());
        long += usize::from(expected.as_ref().is_some_and(|word| word.len() > 2));
        assert_eq!(
            congruence::first_difference(&bit_nfa, budget),
            Ok(expected),
            "seed {seed}"
        );
    }
    assert!(
        equal > 100 && long > 100,
        "{equal} equal pairs and {long} long witnesses"
    );
}

/// The words whose `n`th symbol from the end is `symbol`.
fn nth_from_the_end(n: usize, symbol: usize) -> Nfa {
    padded_nth_from_the_end(n, symbol, 0)
}

/// It has `padding` more states, which nothing reaches.
fn padded_nth_from_the_end(n: usize, symbol: usize, padding: usize) -> Nfa {
    let mut control = Control::default();
    let states: Vec<StateId> = (0..=n).map(|_| control.add_numbered_state()).collect();
    for _ in 0..padding {
        control.add_numbered_state();
    }
    control.set_accepting(states[n], true);
    control.add_move(states[0], Some(Symbol::new(symbol)), states[1]);
    for read in ab().ids().map(Some) {
        control.add_move(states[0], read, states[0]);
        for pair in states[1..].windows(2) {
            control.add_move(pair[0], read, pair[1]);
        }
    }
    Nfa::new(&Automaton {
        flavour: Flavour::Nfa,
        alphabet: ab(),
        control,
    })
}

#[test]
fn automata_with_a_trillion_subsets_are_compared() {
    for symbol in 0..2 {
        let compared = |n| {
            shortest_difference(
                &nth_from_the_end(40, symbol),
                &nth_from_the_end(n, symbol),
                &mut Budget::default(),
            )
        };
        let first = [symbol]
            .into_iter()
            .chain([0; 39])
            .map(Symbol::new)
            .collect();
        assert_eq!([compared(40), compared(41)], [Ok(None), Ok(Some(first))]);
    }
}

#[test]
fn signatures_of_any_length_lead_to_the_classes_of_the_table() {
    let mut merged = 0;
    for (seed, mut arbitrary) in cases(400) {
        let budget = &mut Budget::default();
        let (dfa, _) = Dfa::with_subsets(&Nfa::new(&larger_nfa(&mut arbitrary)), budget).unwrap();
        let expected = dfa.fill_table(budget).unwrap().classes;
        for length in [0, 1, 3, 9] {
            let signatures = moore::signatures(&dfa, length, budget).unwrap();
            let classes = hopcroft::classes(&dfa, signatures, budget).unwrap();
            let first_alike = |class: &StateClass| {
                StateClass::new(classes.iter().position(|other| other == class).unwrap())
            };
            assert_eq!(
                classes.iter().map(first_alike).collect::<Classes>(),
                expected,
                "seed {seed}"
            );
        }
        merged += usize::from(
            expected
                .iter()
                .enumerate()
                .any(|(state, class)| class.index() < state),
        );
    }
    assert!(merged > 100, "the cases must include equivalent states");
}
