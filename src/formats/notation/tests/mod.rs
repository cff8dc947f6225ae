mod faults;
mod forms;
mod misreadings;
mod round_trip;
mod spellings;
mod unix_classes;
mod written;

use std::collections::BTreeSet;

use super::*;
use crate::engine::Description;
use crate::formats::read;

fn description(text: &str) -> Description {
    let reading = read(text, &Context::default());
    let said: Vec<_> = reading
        .diagnostics
        .iter()
        .map(|found| (found.span, found.message.to_string()))
        .collect();
    reading
        .description
        .unwrap_or_else(|| panic!("{text}\n{said:?}"))
}

/// Everything about a description, by name, so that the numbering of its parts does not count.
fn facts(description: &Description) -> BTreeSet<String> {
    fn control<L>(
        control: &crate::engine::Control<L>,
        label: impl Fn(&L) -> String,
    ) -> Vec<String> {
        let name = |state| control.states().name(state);
        let states = control.states().ids().map(|id| {
            format!(
                "state {:?} {} {}",
                name(id),
                id == control.start,
                control.is_accepting(id)
            )
        });
        states
            .chain(control.moves().iter().map(|step| {
                format!(
                    "{:?} {} {:?}",
                    name(step.from),
                    label(&step.label),
                    name(step.to)
                )
            }))
            .collect()
    }
    fn rules(grammar: &crate::engine::grammar::UnrestrictedGrammar) -> Vec<String> {
        let side = |parts: &[crate::engine::grammar::GrammarSymbol]| {
            parts
                .iter()
                .map(|&part| (part.variable().is_some(), grammar.name(part)))
                .collect::<Vec<_>>()
        };
        let rules = grammar
            .rules
            .iter()
            .map(|rule| format!("{:?} {:?}", side(&rule.head), side(&rule.body)));
        rules
            .chain(grammar.variables.ids().map(|id| {
                format!(
                    "variable {} {}",
                    grammar.variables.name(id),
                    id == grammar.start
                )
            }))
            .collect()
    }
    let alphabet = description.alphabet();
    let read = |read: Option<_>| read.map(|symbol| alphabet.name(symbol));
    let mut facts = match description {
        Description::Finite(automaton) => {
            control(&automaton.control, |&label| format!("{:?}", read(label)))
        }
        Description::TwoWay(machine) => control(&machine.control, |action| {
            format!("{:?} {:?}", read(Some(action.read)), action.direction)
        }),
        Description::Transducer(machine) => {
            let names = |output: &[_]| format!("{:?}", machine.names(output).collect::<Vec<_>>());
            let outputs = machine
                .control
                .states()
                .iter()
                .zip(&machine.state_outputs)
                .map(|(state, output)| format!("{state} {}", names(output)));
            outputs
                .chain(control(&machine.control, |action| {
                    format!("{:?} {}", read(Some(action.read)), names(&action.output))
                }))
                .collect()
        }
        Description::Language(language) => vec![super::set_notation(language)],
        Description::Regex(regex) => vec![print_regex(regex, Grouping::Shown)],
        Description::Grammar(grammar) => rules(&grammar.into()),
        Description::Unrestricted(grammar) => rules(grammar),
        Description::Pushdown(pda) => {
            let string = |symbols: &[_]| {
                symbols
                    .iter()
                    .map(|&id| pda.stack_symbols.name(id))
                    .collect::<Vec<_>>()
            };
            let moves = control(&pda.control, |action| {
                format!(
                    "{:?} {:?} {:?}",
                    read(action.read),
                    string(&action.pop),
                    string(&action.push)
                )
            });
            [
                moves,
                vec![format!("{:?} {:?}", pda.acceptance, string(&pda.bottom))],
            ]
            .concat()
        }
        Description::Turing(tm) => {
            let name = |id: Option<_>| id.map(|id| tm.tape_symbols().name(id));
            let moves = control(&tm.control, |action| {
                action
                    .0
                    .iter()
                    .map(|head| {
                        format!(
                            "{:?} {:?} {:?}",
                            name(head.read),
                            name(head.write),
                            head.direction
                        )
                    })
                    .collect()
            });
            let rejecting: BTreeSet<_> = tm
                .rejecting
                .iter()
                .map(|&state| tm.control.states().name(state))
                .collect();
            [
                moves,
                vec![format!(
                    "{:?} {:?} {} {rejecting:?} {:?}",
                    tm.acceptance,
                    tm.shape,
                    tm.tapes,
                    tm.blank()
                )],
            ]
            .concat()
        }
        Description::MultiStack(machine) => {
            let bottom: Vec<_> = machine
                .bottom
                .iter()
                .map(|&id| machine.stack_symbols.name(id))
                .collect();
            let moves = control(&machine.control, |action| {
                format!("{:?}", crate::formats::fields::of_stacks(machine, action))
            });
            [
                moves,
                vec![format!(
                    "{:?} {} {:?} {bottom:?}",
                    machine.acceptance, machine.count, machine.end
                )],
            ]
            .concat()
        }
        Description::Post(post) => {
            let side = |word: &Vec<_>| {
                word.iter()
                    .map(|&letter| post.letters.name(letter))
                    .collect::<Vec<_>>()
            };
            post.pairs
                .iter()
                .map(|(number, [top, bottom])| {
                    format!("{number:?} {:?} {:?}", side(top), side(bottom))
                })
                .collect()
        }
    };
    let symbols =
        (!description.has_open_alphabet()).then(|| alphabet.iter().collect::<BTreeSet<_>>());
    facts.push(format!("{:?} {symbols:?}", description.kind()));
    facts.into_iter().collect()
}
