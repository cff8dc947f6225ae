//! A machine as moves in the plain notation, with the declarations that its text leaves unsaid.

pub mod acceptance;
mod assumptions;
pub mod doubts;
pub mod emptiness_tests;
mod empty_words;
pub mod gamma;
mod kind;
mod moves;
pub mod spaced_names;
mod table;
mod tape_conventions;
mod targets;

use itertools::Itertools;

use super::brackets::{fields, inside, is_set, members, split_outside, without_spaces};
use super::definition::{Definition, NameSet, as_set};
use super::line::SpannedLine;
use super::outline::{FunctionValue, Outline};
use super::remarks::Remarks;
use crate::engine::Kind;
use crate::formats::Span;
use crate::formats::notation::{DIRECTIONS, DeclarationKey};
pub use moves::is_move;

/// `from → to: label`
struct WrittenEdge {
    from: SpannedLine,
    to: SpannedLine,
    label: SpannedLine,
}

#[derive(Default)]
pub struct WrittenMachine {
    moves: Vec<FunctionValue>,
    outputs: Vec<FunctionValue>,
    edges: Vec<WrittenEdge>,
    /// What the tables say besides their moves.
    rows: Vec<SpannedLine>,
    columns: Vec<SpannedLine>,
    starts: Vec<SpannedLine>,
    accepting: Vec<SpannedLine>,
    /// The lines that are left for the plain notation to read or refuse.
    others: Vec<SpannedLine>,
    /// The moves that stand for a book's convention, and are not in the text.
    added_moves: Vec<FunctionValue>,
    /// Whether the results were written as `[q, X]`, as Sudkamp and Vieira do.
    has_square_results: bool,
}

impl WrittenMachine {
    pub fn of(outline: &mut Outline, kind: Option<Kind>, remarks: &mut Remarks) -> Self {
        let mut machine = Self::default();
        (machine.outputs, machine.moves) = outline
            .values
            .iter()
            .cloned()
            .partition(|value| value.is_output);
        machine.pass_over_general_form(outline, remarks);
        let has_rows = outline.body.iter().filter(|line| !is_move(line)).count() > 2;
        if !has_rows {
            outline.take_titles(is_move);
        }
        let mut rows = Vec::new();
        for line in std::mem::take(&mut outline.body) {
            if is_move(&line) {
                machine.read_moves(line, remarks);
            } else {
                rows.push(line);
            }
        }
        outline.body = table::read(rows, kind, &mut machine, &mut outline.prose);
        if kind.is_none_or(|kind| kind == Kind::Nfa) {
            machine.separate_states_run_together(outline, remarks);
        }
        if kind.is_none_or(|kind| kind == Kind::Pda || kind.has_tape()) {
            machine.read_square_results();
        }
        outline.take_titles(|_| false);
        machine.others.append(&mut outline.body);
        machine
    }

    pub fn is_empty(&self) -> bool {
        self.moves.is_empty() && self.edges.is_empty() && self.rows.is_empty()
    }

    fn has_square_brackets(&self) -> bool {
        let mut texts: Vec<&SpannedLine> = self.rows.iter().chain(&self.others).collect();
        for step in &self.moves {
            texts.extend([&step.arguments, &step.result]);
        }
        for edge in &self.edges {
            texts.extend([&edge.from, &edge.to, &edge.label]);
        }
        texts.iter().any(|text| text.contains('['))
    }

    fn sources(&self) -> NameSet {
        let of_moves = self.moves.iter().map(|step| fields(&step.arguments)[0]);
        let of_edges = self.edges.iter().map(|edge| &*edge.from);
        of_moves
            .chain(of_edges)
            .chain(self.rows.iter().map(|row| &**row))
            .map(without_spaces)
            .collect()
    }

    fn states(&self, kind: Kind) -> NameSet {
        let mut states = self.sources();
        let mut targets: Vec<&str> = self.edges.iter().map(|edge| &*edge.to).collect();
        for step in &self.moves {
            if states.contains(&without_spaces(&step.result)) {
                continue;
            } else if matches!(kind, Kind::Dfa | Kind::Nfa | Kind::Moore) {
                targets.extend(members(&step.result));
            } else {
                targets.extend(results(&step.result).iter().map(|result| result[0]));
            }
        }
        states.extend(
            targets
                .into_iter()
                .filter(|name| *name != "-")
                .map(without_spaces),
        );
        states
    }

    /// `is_foreign` is for a text that is not in the plain notation, where the start and the like
    /// go without saying.
    pub fn into_lines(
        mut self,
        outline: &Outline,
        kind: Kind,
        is_foreign: bool,
        remarks: &mut Remarks,
    ) -> Vec<SpannedLine> {
        if kind.has_tape() {
            self.put_results_in_order();
        }
        self.join_outputs(kind);
        self.read_brackets_as_sets(kind);
        let states = self.states(kind);
        let mut definition = Definition::of(outline, kind, &states, remarks);
        if !self.has_square_brackets() {
            definition.read_square_brackets_as_sets();
        }
        for value in definition.values_mut(DeclarationKey::Accept) {
            if value.starts_with(['(', '['])
                && !states.contains(&without_spaces(value))
                && members(value).len() == 1
            {
                *value = as_set(value);
            }
        }
        if kind.is_regular() && definition.get(DeclarationKey::States).is_none() {
            self.warn_of_states_without_rows(&definition, remarks);
        }
        self.read_column_for_epsilon(kind, &definition, remarks);
        self.declare_what_tables_say(kind, &states, &mut definition);
        self.read_words_for_epsilon(kind, &definition, remarks);
        remarks.gamma = definition.gamma.take();
        let markers = outline.tuples.iter().flatten().skip(6);
        remarks.markers = markers.filter(|field| !is_set(field)).cloned().collect();
        let rules_out_empty_stack =
            kind == Kind::Pda && self.read_acceptance(outline, &mut definition, remarks);
        if !kind.is_transducer() {
            acceptance::refuse_accepting_states_in_words(outline, &definition, remarks);
        }
        if is_foreign {
            self.assume_states(kind, &states, &mut definition, remarks);
        }
        if kind == Kind::Pda {
            self.read_emptiness_tests(&mut definition, remarks);
        }
        if is_foreign && kind == Kind::Pda {
            self.assume_stack(outline, &mut definition, remarks);
            if !rules_out_empty_stack {
                self.assume_empty_stack(outline, &mut definition, remarks);
            }
        } else if is_foreign && kind.has_tape() {
            self.assume_tape(&mut definition, remarks);
        }
        if kind == Kind::Tm {
            self.follow_tape_conventions(outline, &states, &mut definition, remarks);
        }
        let mut lines = definition.into_lines();
        lines.extend(self.into_moves(outline, remarks));
        lines
    }

    /// The lines that are no declarations.
    fn into_moves(self, outline: &Outline, remarks: &mut Remarks) -> Vec<SpannedLine> {
        let line_of = |step: &FunctionValue| {
            let parts = [&step.arguments, &step.result];
            SpannedLine::filled("δ($1) = $2", &parts, step.result.span())
        };
        let mut content: Vec<SpannedLine> = self.moves.iter().map(line_of).collect();
        for WrittenEdge { from, to, label } in &self.edges {
            content.push(SpannedLine::filled(
                "$1 → $2: $3",
                &[from, to, label],
                from.span(),
            ));
        }
        outline.report_prose(&content, remarks);
        content.extend(self.added_moves.iter().map(line_of));
        content.extend(self.others);
        content
    }

    fn declare_what_tables_say(&self, kind: Kind, states: &NameSet, definition: &mut Definition) {
        let mut lists = vec![
            (DeclarationKey::Start, &self.starts),
            (DeclarationKey::Accept, &self.accepting),
        ];
        if definition.get(DeclarationKey::States).is_none() && self.rows.len() == states.len() {
            lists.push((DeclarationKey::States, &self.rows));
        }
        for (key, names) in lists {
            let is_meaningless = kind.is_transducer() && key == DeclarationKey::Accept;
            if !names.is_empty() && !is_meaningless {
                definition.add(key, SpannedLine::joined(names, " "));
            }
        }
        let symbols = self.columns.iter().filter(|column| !is_epsilon(column));
        let symbols = SpannedLine::joined(symbols.unique_by(|column| &***column), " ");
        if kind.is_regular()
            && !symbols.is_empty()
            && definition.get(DeclarationKey::Alphabet).is_none()
        {
            definition.add(
                DeclarationKey::Alphabet,
                symbols.mapped(|c| Some(if c == '|' { ' ' } else { c })),
            );
        }
        for output in &self.outputs {
            let entry = SpannedLine::filled(
                "$1=$2",
                &[&output.arguments, &output.result],
                output.result.span(),
            );
            definition.add(DeclarationKey::Output, entry);
        }
    }

    fn first_place(&self) -> Span {
        let of_move = self.moves.first().map(|step| step.arguments.span());
        of_move
            .or(self.edges.first().map(|edge| edge.from.span()))
            .unwrap_or_default()
    }
}

fn is_epsilon(text: &str) -> bool {
    ["ε", "λ", "eps", "epsilon", "lambda", "Λ"].contains(&text)
}

fn is_direction(text: &str) -> bool {
    DIRECTIONS.find(text).is_some()
}

/// The fields of each result in `(p, X)`, `{(p, X), (q, Y)}` or `p, X`. None is empty.
fn results(text: &str) -> Vec<Vec<&str>> {
    if text == "-" || is_set(text) && members(text).is_empty() {
        return Vec::new();
    }
    let list = inside(text, '{').unwrap_or(text);
    let tuples = split_outside(list, |c| c == ',' || c == '|');
    match tuples
        .iter()
        .map(|tuple| inside(tuple, '('))
        .collect::<Option<Vec<_>>>()
    {
        Some(tuples) => tuples.into_iter().map(fields).collect(),
        None => {
            let bare = list
                .strip_prefix('(')
                .and_then(|rest| rest.strip_suffix(')'));
            vec![fields(bare.unwrap_or(list))]
        }
    }
}
