//! What is printed reads back as the same object.

use super::*;
use crate::engine::finite::Automaton;
use crate::engine::grammar::Grammar;
use crate::engine::turing::{TapeShape, Tm};
use crate::engine::{Control, Names};
use crate::testing::arbitrary::{Arbitrary, cases};

const SYMBOLS: [&str; 30] = [
    "a", "0", "e", "A", "Z0", "id", "eps", "any", "ε", " ", ",", "|", "'", "\"", "(", ")", "[",
    "]", "{", "}", "-", ">", "/", "*", ".", ":", "=", "<", "[a,X]", "λ",
];
const STATES: [&str; 18] = [
    "q0",
    "q1",
    "start",
    "d",
    "é",
    "{q0,q1}",
    "{q0}",
    "∅",
    "{{q0},∅}",
    "[q0,B]",
    "(p,q)",
    "q'",
    "a b",
    "-",
    "*",
    "a,b",
    "//",
    "x->y",
];
const VARIABLES: [&str; 10] = [
    "S", "S'", "A", "A0", "Ab", "Expr", "<a b>", "[qZp]", "term", "X_a",
];

fn names<I: index_vec::Idx>(arbitrary: &mut Arbitrary, pool: &[&str], count: usize) -> Names<I> {
    let mut names = Names::default();
    while names.len() < count {
        names.add(arbitrary.one_of(pool));
    }
    names
}

fn renamed<L: Clone>(arbitrary: &mut Arbitrary, old: &Control<L>) -> Control<L> {
    let mut control = Control::default();
    for name in names::<crate::engine::StateId>(arbitrary, &STATES, old.states().len()).iter() {
        let state = control.add_state(name);
        control.set_accepting(state, old.is_accepting(state));
    }
    for step in old.moves().iter() {
        control.add_move(step.from, step.label.clone(), step.to);
    }
    control.start = old.start;
    control
}

fn with_awkward_names(arbitrary: &mut Arbitrary, description: Description) -> Description {
    let alphabet = names(arbitrary, &SYMBOLS, 2);
    match description {
        Description::Finite(old) => Description::Finite(Automaton {
            alphabet,
            control: renamed(arbitrary, &old.control),
            ..old
        }),
        Description::TwoWay(old) => Description::TwoWay(crate::engine::finite::two_way::TwoWay {
            alphabet,
            control: renamed(arbitrary, &old.control),
        }),
        Description::Transducer(old) => {
            let control = renamed(arbitrary, &old.control);
            let outputs = names(arbitrary, &SYMBOLS, 2);
            Description::Transducer(crate::engine::transducer::Transducer {
                alphabet,
                control,
                outputs,
                ..old
            })
        }
        Description::Language(mut language) => {
            let same: Vec<_> = language.alphabet.ids().collect();
            language.renumber(&same, alphabet);
            Description::Language(language)
        }
        Description::Regex(old) => {
            Description::Regex(crate::engine::regex::Regex { alphabet, ..old })
        }
        Description::Grammar(old) => {
            let variables = names(arbitrary, &VARIABLES, old.variables().len());
            Description::Grammar(Grammar::new(
                alphabet,
                variables,
                old.start,
                old.rules().to_vec(),
            ))
        }
        Description::Unrestricted(old) => {
            let variables = names(arbitrary, &VARIABLES, old.variables.len());
            Description::Unrestricted(crate::engine::grammar::UnrestrictedGrammar {
                alphabet,
                variables,
                ..old
            })
        }
        Description::Pushdown(old) => {
            let control = renamed(arbitrary, &old.control);
            let stack_symbols = names(arbitrary, &SYMBOLS, 2);
            Description::Pushdown(crate::engine::pushdown::Pda {
                alphabet,
                control,
                stack_symbols,
                ..old
            })
        }
        Description::Turing(old) => {
            let pool: Vec<&str> = SYMBOLS
                .into_iter()
                .filter(|name| old.shape != TapeShape::Bounded || !"<>".contains(name))
                .collect();
            let symbols = names(arbitrary, &pool, 4);
            let declared = old
                .declared_alphabet()
                .map(|_| symbols.iter().skip(2).collect());
            Description::Turing(Tm::new(
                renamed(arbitrary, &old.control),
                symbols,
                declared,
                old.shape,
            ))
        }
        Description::MultiStack(old) => {
            let stack_symbols = if old.are_counters {
                old.stack_symbols.clone()
            } else {
                names(arbitrary, &SYMBOLS, 2)
            };
            Description::MultiStack(crate::engine::pushdown::multi_stack::MultiStackPda {
                alphabet,
                control: renamed(arbitrary, &old.control),
                stack_symbols,
                ..old
            })
        }
        Description::Post(old) => Description::Post(crate::engine::post::Post {
            letters: alphabet,
            ..old
        }),
    }
}

#[test]
fn every_kind_reads_back_in_both_layouts() {
    for (seed, mut arbitrary) in cases(9000) {
        let plain = match seed % 11 {
            0 => Description::Turing(arbitrary.tm()),
            1 => Description::TwoWay(arbitrary.two_way()),
            2 => Description::Transducer(arbitrary.mealy()),
            3 => Description::Transducer(
                arbitrary
                    .mealy()
                    .to_moore(&mut crate::engine::Budget::default())
                    .unwrap(),
            ),
            4 => Description::Unrestricted(arbitrary.unrestricted_grammar()),
            5 => Description::MultiStack(arbitrary.stacks()),
            6 => Description::Post(arbitrary.post()),
            _ => arbitrary.context_free(),
        };
        for original in [with_awkward_names(&mut arbitrary, plain.clone()), plain] {
            for layout in [MoveNotation::Moves, MoveNotation::Table] {
                let printed = print(&original, layout);
                assert_eq!(
                    facts(&description(&printed)),
                    facts(&original),
                    "seed {seed}\n{printed}"
                );
            }
        }
    }
}

#[test]
fn a_range_has_no_control_character_so_its_alphabet_reads_back() {
    let regex = description("regex unix\n[\u{1}-#]");
    assert_eq!(regex.alphabet().iter().collect::<String>(), " !\"#");
    assert_eq!(
        facts(&description(&print(&regex, MoveNotation::Moves))),
        facts(&regex)
    );
}

#[test]
fn a_quoted_equals_sign_after_a_capital_names_nothing() {
    for text in ["regex\nF'='\n", "regex\nF'=''{'\n"] {
        let reading = crate::formats::read(text, &Context::default());
        assert_eq!(
            print(&reading.description.unwrap(), MoveNotation::Moves),
            text
        );
    }
}
