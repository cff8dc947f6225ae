//! Prints machines, as moves or as a table.

use std::borrow::Cow;
use std::hash::Hash;

use indexmap::{IndexMap, IndexSet};
use rustc_hash::FxHashMap;
use unicode_width::UnicodeWidthStr;

use super::definition::{TupleParts, alphabet_set, set};
use super::{PrintStyle, declare, symbol};
use crate::engine::finite::two_way::{self, TwoWay};
use crate::engine::finite::{Automaton, Flavour, Read};
use crate::engine::transducer::{self, Output, Transducer, TransducerKind};
use crate::engine::turing::{self, BLANK, TapeShape, Tm};
use crate::engine::{Alphabet, Control, StateId};
use crate::formats::notation::keywords::{
    DIRECTIONS, DeclarationKey, OTHER_WORDS, SAME_WORDS, TAPE_SHAPES, TM_ACCEPTANCE, direction_name,
};
use crate::formats::notation::read::is_bare_name;
use crate::formats::word::{EPSILON_WORDS, quoted};

/// The fields of a move's label: those before the arrow, and those after the next state.
type LabelText = (Vec<String>, Vec<String>);

pub(super) struct Printer<'a, L> {
    control: &'a Control<L>,
    names: Vec<Cow<'a, str>>,
    /// Each label is put into words once, however many moves have it.
    fields: FxHashMap<&'a L, LabelText>,
    layout: PrintStyle,
    /// Whether δ gives a set, as it does for an NFA or a PDA.
    pub has_sets_of_results: bool,
}

impl<'a, L: Eq + Hash> Printer<'a, L> {
    pub fn new(
        control: &'a Control<L>,
        layout: PrintStyle,
        fields_of: impl Fn(&L) -> LabelText,
    ) -> Self {
        let names = control.states().iter().map(|name| {
            if is_bare_name(name) {
                name.into()
            } else {
                quoted(name).into()
            }
        });
        // A table needs a column to be one.
        let layout = if control.moves().is_empty() && layout == PrintStyle::Table {
            PrintStyle::Moves
        } else {
            layout
        };
        let mut fields = FxHashMap::default();
        for step in control.moves() {
            fields
                .entry(&step.label)
                .or_insert_with(|| fields_of(&step.label));
        }
        Self {
            control,
            names: names.collect(),
            fields,
            layout,
            has_sets_of_results: false,
        }
    }

    fn name(&self, state: StateId) -> &str {
        &self.names[state.index()]
    }

    /// A state in a list. A set that begins no move or row would list its members, unless in
    /// braces.
    fn listed(&self, state: StateId) -> Cow<'_, str> {
        let name = self.name(state);
        let begins_nothing =
            || self.layout != PrintStyle::Table && self.control.moves_from(state).next().is_none();
        if (name.starts_with('{') || name.starts_with('∅')) && begins_nothing() {
            format!("{{{name}}}").into()
        } else {
            name.into()
        }
    }

    fn declare_states(
        &self,
        key: DeclarationKey,
        states: impl IntoIterator<Item = StateId>,
        text: &mut String,
    ) {
        let states: Vec<Cow<str>> = states.into_iter().map(|state| self.listed(state)).collect();
        if !states.is_empty() {
            declare(key, states, text);
        }
    }

    /// `headings` are columns that a table has even if they are empty.
    pub fn print(
        &self,
        headings: Vec<String>,
        parts: impl FnOnce() -> TupleParts,
        text: &mut String,
    ) {
        match self.layout {
            PrintStyle::Definition => self.print_definition(parts(), text),
            PrintStyle::Moves => self.print_moves(text),
            PrintStyle::Table => self.print_table(headings, text),
        }
    }

    fn print_definition(&self, parts: TupleParts, text: &mut String) {
        let control = self.control;
        let mut tuple = vec![set(&self.names)];
        tuple.extend(parts.middle);
        tuple.push(self.name(control.start).to_owned());
        tuple.extend(parts.marker);
        if parts.has_accepting {
            tuple.push(set(control.accepting().map(|state| self.name(state))));
        }
        *text += &format!("M = ({})\n", tuple.join(", "));
        let mut values: IndexMap<(StateId, &[String]), Vec<String>> = IndexMap::new();
        for step in control.moves() {
            let (conditions, effects) = &self.fields[&step.label];
            let to = self.name(step.to);
            values
                .entry((step.from, conditions))
                .or_default()
                .push(if effects.is_empty() {
                    to.to_owned()
                } else {
                    format!("({to}, {})", effects.join(", "))
                });
        }
        for ((from, conditions), results) in values {
            // Braces around several states could be taken for the name of one.
            let has_sets = results.iter().any(|result| result.starts_with('{'));
            let value = if self.has_sets_of_results && !has_sets {
                set(results)
            } else {
                results.join(", ")
            };
            *text += &format!(
                "δ({}, {}) = {value}\n",
                self.name(from),
                conditions.join(", ")
            );
        }
    }

    fn print_moves(&self, text: &mut String) {
        let control = self.control;
        let mut in_a_move = vec![false; self.names.len()];
        for state in control.moves().iter().flat_map(|step| [step.from, step.to]) {
            in_a_move[state.index()] = true;
        }
        if in_a_move.contains(&false) {
            self.declare_states(DeclarationKey::States, control.states().ids(), text);
        }
        self.declare_states(DeclarationKey::Start, [control.start], text);
        self.declare_states(DeclarationKey::Accept, control.accepting(), text);
        // What stands between the two states of a move, and what follows the second.
        let mut around = FxHashMap::default();
        for (&label, (conditions, effects)) in &self.fields {
            let between = format!(", {} -> ", conditions.join(", "));
            let after: String = effects.iter().map(|field| format!(", {field}")).collect();
            around.insert(label, (between, after));
        }
        for step in control.moves() {
            let (between, after) = &around[&step.label];
            text.push_str(self.name(step.from));
            text.push_str(between);
            if after.is_empty() {
                text.push_str(&self.listed(step.to));
            } else {
                text.push_str(self.name(step.to));
                text.push_str(after);
            }
            text.push('\n');
        }
    }

    fn print_table(&self, headings: Vec<String>, text: &mut String) {
        let control = self.control;
        let mut headings: IndexSet<String> = headings.into_iter().collect();
        let columns: Vec<usize> = control
            .moves()
            .iter()
            .map(|step| headings.insert_full(self.fields[&step.label].0.join(",")).0)
            .collect();
        // Braces around several targets could be taken for the name of a state that is a set.
        let has_sets = self.names.iter().any(|name| name.starts_with('{'));
        let mut rows = vec![
            [String::new(), String::new()]
                .into_iter()
                .chain(headings.iter().cloned())
                .collect::<Vec<_>>(),
        ];
        for state in control.states().ids() {
            let mut cells = vec![Vec::new(); headings.len()];
            for (id, step) in control.moves_from(state) {
                let effects = &self.fields[&step.label].1;
                let to = self.name(step.to);
                cells[columns[id.index()]].push(if effects.is_empty() {
                    to.to_owned()
                } else {
                    format!("({to},{})", effects.join(","))
                });
            }
            let cell = |results: Vec<String>| match results.len() {
                0 => "-".to_owned(),
                1 => results.concat(),
                _ if has_sets
                    && self
                        .fields
                        .values()
                        .take(1)
                        .all(|(_, effects)| effects.is_empty()) =>
                {
                    results.join(",")
                }
                _ => format!("{{{}}}", results.join(",")),
            };
            let marks = [
                (state == control.start, "->"),
                (control.is_accepting(state), "*"),
            ];
            let marks: Vec<&str> = marks
                .iter()
                .filter(|(holds, _)| *holds)
                .map(|(_, mark)| *mark)
                .collect();
            rows.push(
                [marks.join(" "), self.name(state).to_owned()]
                    .into_iter()
                    .chain(cells.into_iter().map(cell))
                    .collect(),
            );
        }
        for line in aligned(rows, |column| if column == 0 { 1 } else { 2 }).iter() {
            text.extend([line, "\n"]);
        }
    }
}

/// Lines up rows, with `gap` spaces after each column.
pub fn aligned(rows: Vec<Vec<String>>, gap: impl Fn(usize) -> usize) -> Vec<String> {
    let width = |column: usize| {
        rows.iter()
            .filter_map(|row| Some(row.get(column)?.width()))
            .max()
            .unwrap_or(0)
            + gap(column)
    };
    let widths: Vec<usize> = (0..rows.iter().map(Vec::len).max().unwrap_or(0))
        .map(width)
        .collect();
    let line = |row: &Vec<String>| {
        row.iter()
            .zip(&widths)
            .map(|(cell, width)| cell.clone() + &" ".repeat(width - cell.width()))
            .collect::<String>()
    };
    rows.iter()
        .map(|row| line(row).trim_end().to_owned())
        .collect()
}

fn read(alphabet: &Alphabet, read: Read) -> String {
    read.map_or("ε".to_owned(), |read| symbol(alphabet.name(read)))
}

pub(super) fn print_finite(automaton: &Automaton, layout: PrintStyle, text: &mut String) {
    let alphabet = &automaton.alphabet;
    layout.declare_alphabet(alphabet, text);
    let mut printer = Printer::new(&automaton.control, layout, |&label| {
        (vec![read(alphabet, label)], Vec::new())
    });
    let has_set_names = automaton
        .control
        .states()
        .iter()
        .any(|name| name.starts_with('{'));
    printer.has_sets_of_results = automaton.flavour == Flavour::Nfa && !has_set_names;
    let parts = || TupleParts::of_acceptor(vec![alphabet_set(alphabet)], None);
    printer.print(alphabet.iter().map(symbol).collect(), parts, text);
}

pub(super) fn print_turing(tm: &Tm, layout: PrintStyle, text: &mut String) {
    let is_simple_tuple = |name: &str| {
        let fields = name
            .strip_prefix('[')
            .and_then(|rest| rest.strip_suffix(']'))
            .filter(|inner| inner.contains(','));
        fields.is_some_and(|inner| {
            inner.split(',').all(|field| {
                !field.is_empty()
                    && field
                        .chars()
                        .all(|c| c.is_ascii_alphanumeric() || "_*#~$".contains(c))
            })
        })
    };
    let name = |id| match tm.tape_symbols().name(id) {
        name if is_simple_tuple(name) => name.to_owned(),
        name => symbol(name),
    };
    if let Some(alphabet) = tm.declared_alphabet() {
        layout.declare_alphabet(alphabet, text);
    }
    if layout != PrintStyle::Definition {
        declare(DeclarationKey::Blank, [name(BLANK)], text);
    }
    if tm.tapes > 1 {
        declare(DeclarationKey::Tapes, [tm.tapes.to_string()], text);
    }
    if matches!(tm.shape, TapeShape::OneWay | TapeShape::Grid) {
        declare(DeclarationKey::Tape, [TAPE_SHAPES.name(tm.shape)], text);
    }
    if tm.acceptance != turing::TmAcceptance::default() {
        declare(
            DeclarationKey::AcceptBy,
            [TM_ACCEPTANCE.name(tm.acceptance)],
            text,
        );
    }
    // A word that is also a declared symbol means that symbol.
    let [other, same] = [OTHER_WORDS, SAME_WORDS].map(|words| {
        words
            .into_iter()
            .find(|word| !tm.tape_symbols().contains(word))
            .unwrap_or(words[0])
    });
    let fields = |action: &turing::TmAction| {
        let writes = action
            .0
            .iter()
            .map(|head| head.write.map_or(same.to_owned(), name));
        let reads = action
            .0
            .iter()
            .map(|head| head.read.map_or(other.to_owned(), name));
        (
            reads.collect(),
            writes
                .chain(
                    action
                        .0
                        .iter()
                        .map(|head| direction_name(head.direction).to_owned()),
                )
                .collect(),
        )
    };
    let printer = Printer::new(
        &tm.control,
        if tm.tapes > 1 && layout == PrintStyle::Table {
            PrintStyle::Moves
        } else {
            layout
        },
        fields,
    );
    printer.declare_states(DeclarationKey::Reject, tm.rejecting.iter().copied(), text);
    let parts = || {
        let inputs = tm.declared_alphabet().map_or("Σ".to_owned(), alphabet_set);
        let symbols = set(tm.tape_symbols().ids().map(name));
        TupleParts::of_acceptor(vec![inputs, symbols], Some(name(BLANK)))
    };
    printer.print(Vec::new(), parts, text);
}

pub(super) fn print_transducer(machine: &Transducer, layout: PrintStyle, text: &mut String) {
    let output = |symbols: &[Output]| {
        let joined: String = machine.names(symbols).map(symbol).collect();
        // A quote straight after a letter would be a prime, and letters could spell ε.
        let is_plain =
            joined.chars().all(char::is_alphanumeric) && !EPSILON_WORDS.contains(&joined.as_str());
        match symbols {
            [] => "ε".to_owned(),
            _ if is_plain => joined,
            _ => machine.names(symbols).map(quoted).collect(),
        }
    };
    let fields = |action: &transducer::TransducerAction| {
        (
            vec![read(&machine.alphabet, Some(action.read))],
            (machine.style == TransducerKind::Mealy)
                .then(|| output(&action.output))
                .into_iter()
                .collect(),
        )
    };
    let printer = Printer::new(&machine.control, layout, fields);
    layout.declare_alphabet(&machine.alphabet, text);
    let is_moore = machine.style == TransducerKind::Moore;
    if is_moore && layout != PrintStyle::Definition {
        declare(
            DeclarationKey::Output,
            machine
                .state_outputs
                .iter_enumerated()
                .map(|(state, symbols)| format!("{}={}", printer.name(state), output(symbols))),
            text,
        );
    }
    let parts = || {
        let mut middle = vec![
            alphabet_set(&machine.alphabet),
            set(machine.outputs.iter().map(symbol)),
        ];
        middle.push(if is_moore { "δ, λ" } else { "δ" }.to_owned());
        TupleParts {
            middle,
            marker: None,
            has_accepting: false,
        }
    };
    printer.print(machine.alphabet.iter().map(symbol).collect(), parts, text);
    if is_moore && layout == PrintStyle::Definition {
        for (state, symbols) in machine.state_outputs.iter_enumerated() {
            *text += &format!("λ({}) = {}\n", printer.name(state), output(symbols));
        }
    }
}

pub(super) fn print_two_way(machine: &TwoWay, layout: PrintStyle, text: &mut String) {
    layout.declare_alphabet(&machine.alphabet, text);
    let parts = || TupleParts::of_acceptor(vec![alphabet_set(&machine.alphabet)], None);
    let fields = |action: &two_way::TwoWayAction| {
        (
            vec![read(&machine.alphabet, Some(action.read))],
            vec![DIRECTIONS.name(action.direction).to_owned()],
        )
    };
    Printer::new(&machine.control, layout, fields).print(
        machine.alphabet.iter().map(symbol).collect(),
        parts,
        text,
    );
}
