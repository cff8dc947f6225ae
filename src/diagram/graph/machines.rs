//! The graph of each kind of machine, labelled as Hopcroft or Sipser does.

use index_vec::IndexVec;
use indexmap::IndexMap;
use itertools::Itertools;
use rustc_hash::{FxBuildHasher, FxHashMap};

use super::{State, StateGraph};
use crate::engine::budget::costs::diagram as costs;
use crate::engine::pushdown::StackSymbol;
use crate::engine::pushdown::multi_stack::{InputRead, MultiStackAction, MultiStackPda};
use crate::engine::transducer::TransducerKind;
use crate::engine::turing::{Tm, TmAction};
use crate::engine::{Budget, Control, Description, StateId, Stop};
use crate::formats::fields;
use crate::formats::notation::direction_name;
use crate::formats::output_style::Conventions;
use crate::formats::text::string_or_epsilon;

/// Fewer symbols in a row than this are listed, not written as a range.
const SHORTEST_RANGE: usize = 5;

impl StateGraph {
    /// States keep their ids. `None` for an expression or a grammar.
    pub fn of(description: &Description, budget: &mut Budget) -> Result<Option<Self>, Stop> {
        Self::in_conventions(description, Conventions::default(), budget)
    }

    pub fn in_conventions(
        description: &Description,
        conventions: Conventions,
        budget: &mut Budget,
    ) -> Result<Option<Self>, Stop> {
        let divider = divider(conventions);
        let states = description.state_count().unwrap_or(0);
        budget.spend(costs::GRAPH_STATE * states + costs::GRAPH_MOVE * description.move_count())?;
        let read = |symbol| shown(description.alphabet().name(symbol), divider);
        let read_or_epsilon = |symbol: Option<_>| symbol.map_or("ε".to_owned(), read);
        Ok(Some(match description {
            Description::Finite(automaton) => {
                of_control(&automaton.control, |&symbol| read_or_epsilon(symbol))
            }
            Description::Pushdown(pda) => of_control(&pda.control, |action| {
                let [pop, push] = [&action.pop, &action.push].map(|string| {
                    shown_string(
                        string.iter().map(|&symbol| pda.stack_symbols.name(symbol)),
                        divider,
                    )
                });
                format!("{},{pop}{divider}{push}", read_or_epsilon(action.read))
            }),
            Description::Turing(tm) => {
                of_control(&tm.control, |action| turing_label(tm, action, conventions))
            }
            Description::MultiStack(machine) => of_control(&machine.control, |action| {
                stacks_label(machine, action, divider)
            }),
            Description::TwoWay(machine) => of_control(&machine.control, |action| {
                format!("{} {}", read(action.read), direction_name(action.direction))
            }),
            Description::Transducer(machine) if machine.style == TransducerKind::Mealy => {
                of_control(&machine.control, |action| {
                    format!(
                        "{}/{}",
                        read(action.read),
                        shown_string(machine.names(&action.output), divider)
                    )
                })
            }
            Description::Transducer(machine) => {
                let mut graph = of_control(&machine.control, |action| read(action.read));
                for (state, output) in graph.states.iter_mut().zip(&machine.state_outputs) {
                    state.name += &format!("/{}", shown_string(machine.names(output), divider));
                }
                graph
            }
            Description::Regex(_)
            | Description::Grammar(_)
            | Description::Unrestricted(_)
            | Description::Post(_)
            | Description::Language(_) => {
                return Ok(None);
            }
        }))
    }
}

/// The sign between what a move needs and what it does.
fn divider(conventions: Conventions) -> char {
    match conventions {
        Conventions::Hopcroft => '/',
        Conventions::Sipser => '→',
    }
}

fn turing_label(tm: &Tm, action: &TmAction, conventions: Conventions) -> String {
    let divider = divider(conventions);
    let [reads, effects] = fields::of_turing(tm, action);
    let [reads, writes, directions] = [&reads[..], &effects[..tm.tapes], &effects[tm.tapes..]]
        .map(|names| names.iter().map(|name| shown(name, divider)).join(","));
    match conventions {
        Conventions::Hopcroft => format!("{reads}/{writes} {directions}"),
        Conventions::Sipser if keeps_its_symbol(action) => format!("{reads}→{directions}"),
        Conventions::Sipser => format!("{reads}→{writes},{directions}"),
    }
}

fn stacks_label(machine: &MultiStackPda, action: &MultiStackAction, divider: char) -> String {
    let [mut needs, mut effects] = fields::of_stacks(machine, action);
    if action.read != InputRead::Nothing {
        needs[0] = shown(&needs[0], divider);
    }
    if !machine.are_counters {
        let string = |symbols: &[StackSymbol]| {
            let names = symbols.iter().map(|&id| machine.stack_symbols.name(id));
            shown_string(names, divider)
        };
        for (stack, change) in action.changes.iter().enumerate() {
            needs[stack + 1] = string(&change.pop);
            effects[stack] = string(&change.push);
        }
    }
    format!("{}{divider}{}", needs.join(","), effects.join(","))
}

/// Whether a move on one tape leaves the cell as it was, which Sipser shows by writing nothing.
fn keeps_its_symbol(action: &TmAction) -> bool {
    matches!(&action.0[..], [head] if head.write.is_none() || head.write == head.read)
}

/// A symbol, in quotes if it could be taken for a label's punctuation or for no symbol.
fn shown(name: &str, divider: char) -> String {
    if matches!(name.trim(), "" | "," | "/" | "ε") || name.parse() == Ok(divider) {
        format!("'{name}'")
    } else {
        name.to_owned()
    }
}

fn shown_string<'a>(names: impl Iterator<Item = &'a str>, divider: char) -> String {
    let names: Vec<String> = names.map(|name| shown(name, divider)).collect();
    string_or_epsilon(names.iter().map(String::as_str))
}

fn of_control<L>(control: &Control<L>, label: impl Fn(&L) -> String) -> StateGraph {
    let mut graph = StateGraph {
        start: Some(control.start),
        ..StateGraph::default()
    };
    for (state, name) in control.states().ids().zip(control.states().iter()) {
        graph.add_state(State {
            name: name.to_owned(),
            is_accepting: control.is_accepting(state),
        });
    }
    let texts: Vec<String> = control
        .moves()
        .iter()
        .map(|step| label(&step.label))
        .collect();
    let mut parallel: IndexMap<(StateId, StateId), Vec<usize>, FxBuildHasher> = IndexMap::default();
    for (index, step) in control.moves().iter().enumerate() {
        parallel
            .entry((step.from, step.to))
            .or_default()
            .push(index);
    }
    let mut places = vec![None; texts.len()];
    for ((from, to), moves) in parallel {
        let mut written = FxHashMap::default();
        for run in ranges(&moves, &texts) {
            let text = match *run {
                [first, .., last] => format!("{}..{}", texts[first], texts[last]),
                _ => texts[run[0]].clone(),
            };
            let place = *written
                .entry(text)
                .or_insert_with_key(|text| graph.add_label(from, to, text.clone()));
            for &index in run.iter() {
                places[index] = Some(place);
            }
        }
    }
    graph.places = places.into_iter().flatten().collect::<IndexVec<_, _>>();
    graph
}

/// Splits moves into those that share a label: a long run of consecutive symbols, such as `a..z`,
/// or else one move. `texts` has each move's own label.
fn ranges<'a>(moves: &'a [usize], texts: &[String]) -> Vec<&'a [usize]> {
    let code = |index: usize| {
        let symbol: char = texts[index].parse().ok()?;
        symbol.is_alphanumeric().then_some(u32::from(symbol))
    };
    let continues =
        |&a: &usize, &b: &usize| code(a).is_some_and(|first| Some(first + 1) == code(b));
    let mut ranges = Vec::new();
    for run in moves.chunk_by(continues) {
        if run.len() < SHORTEST_RANGE {
            ranges.extend(run.chunks(1));
        } else {
            ranges.push(run);
        }
    }
    ranges
}
