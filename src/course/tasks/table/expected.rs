//! What each kind of table must hold.

use std::collections::BTreeSet;

use itertools::Itertools;
use num_bigint::BigUint;

use super::grid::MarkColumns;
use crate::course::exercise_error::{ExerciseError, read_field};
use crate::course::tasks::language::read_word_field;
use crate::course::tasks::unfit;
use crate::engine::finite::{Automaton, Dfa, Nfa};
use crate::engine::grammar::{Form, Grammar};
use crate::engine::regex::path_automaton::path_automaton;
use crate::engine::turing::coding::{binary_alphabet, word_number};
use crate::engine::{
    Budget, Kind, Recognizer, StateId, Stop, Symbol, Verdict, Word, natural_order,
};
use crate::explain::{set_of, string_or_epsilon};
use crate::formats::notation::Context;
use crate::i18n::{Message, msg};

/// A table that is asked for has fewer rows.
pub const MOST_ROWS: usize = 300;
/// Each cell of R(i,j,k) holds a copy of the automaton. Together they have at most this many states and moves.
const MOST_COPIED: usize = 2_000_000;

#[derive(Clone)]
pub enum ExpectedCell {
    /// Of places in [`ExpectedTable::names`].
    Set(BTreeSet<usize>),
    Mark(bool),
    Language(Box<Automaton>),
}

/// What a table is worked out from.
pub enum TableSource {
    Subsets(Automaton),
    Pairs {
        automaton: Automaton,
        /// The state of each column.
        columns: Vec<StateId>,
    },
    Cyk {
        grammar: Grammar,
        word: Word,
    },
    Diagonal {
        /// The word of each column.
        words: Vec<String>,
    },
    /// Its cells are languages, which are told apart by a word.
    Paths,
}

/// What a row stands for.
#[derive(Clone)]
pub enum RowOf {
    State(StateId),
    States(Vec<StateId>),
    /// The parts of a word that have this length.
    Length(usize),
    Language,
    /// The language that differs from every other on the diagonal.
    Flipped,
}

#[derive(Clone)]
pub struct ExpectedRow {
    pub of: RowOf,
    pub label: String,
    pub cells: Vec<ExpectedCell>,
}

pub struct ExpectedTable {
    pub source: TableSource,
    pub columns: Vec<String>,
    /// Other ways in which people head the columns.
    pub other_headings: Vec<Vec<String>>,
    pub rows: Vec<ExpectedRow>,
    /// The states or variables that the cells' sets are of.
    pub names: Vec<String>,
    pub marks: Option<MarkColumns>,
    /// What goes in a cell.
    pub legend: Message,
    /// In a subset construction the student finds the rows, which are sets of this NFA's states.
    pub subsets_of: Option<Nfa>,
}

impl ExpectedTable {
    fn new(
        source: TableSource,
        columns: Vec<String>,
        rows: Vec<ExpectedRow>,
        legend: Message,
    ) -> Self {
        Self {
            source,
            columns,
            other_headings: Vec::new(),
            rows,
            names: Vec::new(),
            marks: None,
            legend,
            subsets_of: None,
        }
    }

    pub fn subsets(automaton: &Automaton, budget: &mut Budget) -> Result<Self, ExerciseError> {
        let nfa = Nfa::new(automaton);
        let (_, sets) = Dfa::with_subsets(&nfa, budget)?;
        let columns = automaton
            .alphabet
            .iter()
            .chain(["F"])
            .map(str::to_owned)
            .collect();
        let source = TableSource::Subsets(automaton.clone());
        let mut table = Self::new(source, columns, Vec::new(), msg!("form-subsets"));
        table.names = automaton
            .control
            .states()
            .iter()
            .map(str::to_owned)
            .collect();
        table.marks = Some(MarkColumns {
            first: automaton.alphabet.len(),
            no: "-",
            yes: "*",
        });
        for states in sets.iter().take(MOST_ROWS) {
            let row = table.subset_row(&nfa, states, budget)?;
            table.rows.push(row);
        }
        table.subsets_of = Some(nfa);
        Ok(table)
    }

    pub fn subset_row(
        &self,
        nfa: &Nfa,
        states: &[StateId],
        budget: &mut Budget,
    ) -> Result<ExpectedRow, Stop> {
        let mut cells = Vec::new();
        for symbol in (0..nfa.symbols()).map(Symbol::new) {
            let next = nfa.step(states, symbol, &mut nfa.marks(), budget)?;
            cells.push(ExpectedCell::Set(
                next.iter().map(|state| state.index()).collect(),
            ));
        }
        cells.push(ExpectedCell::Mark(nfa.any_accepting(states)));
        Ok(ExpectedRow {
            of: RowOf::States(states.to_vec()),
            label: set_of(states.iter().map(|state| &self.names[state.index()])),
            cells,
        })
    }

    /// The triangle below the diagonal, with a mark for each pair of distinguishable states.
    pub fn pairs(automaton: &Automaton, budget: &mut Budget) -> Result<Self, ExerciseError> {
        let control = &automaton.control;
        let is_complete =
            control.moves().len() == control.states().len() * automaton.alphabet.len();
        if !automaton.is_deterministic() || !is_complete || control.states().len() > MOST_ROWS {
            return Err(unfit("of"));
        }
        let classes = Dfa::of_complete(automaton).classes(budget)?;
        let states = in_order_of_names(automaton);
        let mut rows = Vec::new();
        for (place, &state) in states.iter().enumerate().skip(1) {
            let mark = |&other: &StateId| ExpectedCell::Mark(classes[other] != classes[state]);
            rows.push(ExpectedRow {
                of: RowOf::State(state),
                label: control.states().name(state).to_owned(),
                cells: states[..place].iter().map(mark).collect(),
            });
        }
        let columns = names_of(automaton, &states[..rows.len()]);
        let source = TableSource::Pairs {
            automaton: automaton.clone(),
            columns: states.clone(),
        };
        Ok(Self {
            marks: Some(MarkColumns {
                first: 0,
                no: "=",
                yes: "x",
            }),
            other_headings: vec![names_of(automaton, &states)],
            ..Self::new(source, columns, rows, msg!("form-pairs"))
        })
    }

    /// R(i, j, k) for every i and j.
    pub fn paths(automaton: &Automaton, k: usize) -> Result<Self, ExerciseError> {
        let states = in_order_of_names(automaton);
        let through = states.get(..k).ok_or_else(|| unfit("of"))?;
        let size = states.len() + automaton.control.moves().len();
        if states.len().saturating_pow(2).saturating_mul(size) > MOST_COPIED {
            return Err(unfit("of"));
        }
        let mut rows = Vec::new();
        for &from in &states {
            let cell = |&to: &StateId| {
                ExpectedCell::Language(Box::new(path_automaton(automaton, from, to, through)))
            };
            rows.push(ExpectedRow {
                of: RowOf::State(from),
                label: automaton.control.states().name(from).to_owned(),
                cells: states.iter().map(cell).collect(),
            });
        }
        Ok(Self::new(
            TableSource::Paths,
            names_of(automaton, &states),
            rows,
            msg!("form-paths", k = k),
        ))
    }

    /// The row of the whole word comes first.
    pub fn cyk(grammar: &Grammar, word: &str, budget: &mut Budget) -> Result<Self, ExerciseError> {
        if !grammar.is_in(Form::Cnf, budget)? {
            return Err(unfit("of"));
        }
        let word = read_word_field("of", word, &grammar.alphabet)?;
        let mut rows = Vec::new();
        for (place, cells) in grammar.cyk(&word, budget)?.into_iter().enumerate().rev() {
            let sets = cells
                .iter()
                .map(|cell| cell.variables.iter().map(|variable| variable.index()));
            rows.push(ExpectedRow {
                of: RowOf::Length(place + 1),
                label: (place + 1).to_string(),
                cells: sets.map(|set| ExpectedCell::Set(set.collect())).collect(),
            });
        }
        let symbols = word
            .iter()
            .map(|&symbol| grammar.alphabet.name(symbol).to_owned())
            .collect_vec();
        let places = (1..=word.len())
            .map(|place| place.to_string())
            .collect_vec();
        let columns = places
            .iter()
            .zip(&symbols)
            .map(|(place, symbol)| format!("{place}:{symbol}"));
        let columns = columns.collect();
        let source = TableSource::Cyk {
            grammar: grammar.clone(),
            word,
        };
        Ok(Self {
            names: grammar.variables().iter().map(str::to_owned).collect(),
            other_headings: vec![symbols, places],
            ..Self::new(source, columns, rows, msg!("form-cyk"))
        })
    }

    /// Which of the first words each language has, and then the row that differs from them all.
    pub fn diagonal(languages: &[String], budget: &mut Budget) -> Result<Self, ExerciseError> {
        let numbers = 1..=languages.len();
        let words = numbers
            .clone()
            .map(|number| word_number(&BigUint::from(number)))
            .collect_vec();
        let context = Context {
            kind: Some(Kind::Regex),
            alphabet: Some(binary_alphabet()),
        };
        let mut rows = Vec::new();
        let mut flipped = Vec::new();
        for (place, text) in languages.iter().enumerate() {
            let (language, _) = read_field("of", text, &context)?;
            let recognizer = Recognizer::new(&language.over(&binary_alphabet()), budget)?;
            let mut marks = Vec::new();
            for bits in &words {
                let word: Word = bits
                    .chars()
                    .map(|bit| Symbol::new(usize::from(bit == '1')))
                    .collect();
                marks.push(recognizer.run(&word, 0, budget)?.verdict == Verdict::Accept);
            }
            flipped.push(ExpectedCell::Mark(!marks[place]));
            rows.push(ExpectedRow {
                of: RowOf::Language,
                label: format!("L{} = {}", place + 1, text.trim().replace('|', "+")),
                cells: marks.into_iter().map(ExpectedCell::Mark).collect(),
            });
        }
        rows.push(ExpectedRow {
            of: RowOf::Flipped,
            label: "D".to_owned(),
            cells: flipped,
        });
        let columns = words
            .iter()
            .map(|word| string_or_epsilon([word.as_str()]))
            .collect_vec();
        let source = TableSource::Diagonal {
            words: columns.clone(),
        };
        Ok(Self {
            marks: Some(MarkColumns {
                first: 0,
                no: "0",
                yes: "1",
            }),
            other_headings: vec![numbers.map(|number| format!("w{number}")).collect()],
            ..Self::new(source, columns, rows, msg!("form-diagonal"))
        })
    }

    /// The symbols of the word of a CYK table. Any other table has none.
    pub fn parsed_word(&self) -> Option<Vec<String>> {
        let TableSource::Cyk { grammar, word } = &self.source else {
            return None;
        };
        let name = |&symbol: &Symbol| grammar.alphabet.name(symbol).to_owned();
        Some(word.iter().map(name).collect())
    }

    pub fn set_text(&self, set: &BTreeSet<usize>) -> String {
        set_of(set.iter().map(|&place| &self.names[place]))
    }
}

fn in_order_of_names(automaton: &Automaton) -> Vec<StateId> {
    let names = automaton.control.states();
    names
        .ids()
        .sorted_by(|&a, &b| natural_order(names.name(a), names.name(b)))
        .collect()
}

fn names_of(automaton: &Automaton, states: &[StateId]) -> Vec<String> {
    let names = automaton.control.states();
    states
        .iter()
        .map(|&state| names.name(state).to_owned())
        .collect()
}
