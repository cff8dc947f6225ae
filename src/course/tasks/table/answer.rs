//! A written table laid over the expected one, row by row and cell by cell.

use std::collections::BTreeSet;

use itertools::Itertools;

use super::expected::{ExpectedCell, ExpectedRow, ExpectedTable, MOST_ROWS, TableSource};
use super::grid::UNFILLED;
use super::reasons::CellMistake;
use crate::course::tasks::expression_difference::{ExpressionDifference, expression_difference};
use crate::course::tasks::{Line, Ungraded};
use crate::engine::finite::Automaton;
use crate::engine::{Budget, Description, StateId};
use crate::formats::answers::expressions::read_expression;
use crate::formats::answers::sets::{read_names, unknown_name};
use crate::formats::answers::squeezed;
use crate::formats::answers::table::{
    SetLabel, SheetRow, TableShape, read_bare_triangle, read_pair_mark, read_table, read_yes_or_no,
};
use crate::formats::denials::check_left_side;
use crate::formats::text::abridged;
use crate::i18n::{Message, msg};

pub struct AnswerRow<'a> {
    pub line: Line<'a>,
    /// As it was written.
    pub label: &'a str,
    /// One for each expected cell.
    pub texts: Vec<&'a str>,
    pub expected: ExpectedRow,
}

impl AnswerRow<'_> {
    pub fn is_begun(&self) -> bool {
        self.texts.iter().any(|text| *text != UNFILLED)
    }
}

pub struct TableAnswer<'a> {
    table: &'a ExpectedTable,
    pub rows: Vec<AnswerRow<'a>>,
}

/// What a label is known by: `L1 = 0*` is row `L1`.
fn row_name(label: &str) -> String {
    squeezed(label.split('=').next().unwrap_or_default())
}

impl ExpectedTable {
    fn is_row_label(&self, label: &str) -> bool {
        match self.subsets_of {
            Some(_) => read_names(SetLabel::read(label).set, &self.names).is_ok(),
            None => self
                .rows
                .iter()
                .any(|row| row_name(&row.label) == row_name(label)),
        }
    }

    fn read_mark(&self, text: &str) -> Option<bool> {
        match self.source {
            TableSource::Pairs { .. } => read_pair_mark(text),
            _ => read_yes_or_no(text),
        }
    }

    fn row_labelled(
        &self,
        label: &str,
        line: Line,
        budget: &mut Budget,
    ) -> Result<ExpectedRow, Ungraded> {
        if let Some((name, _)) = label.split_once('=') {
            check_left_side(name).map_err(|cause| line.error(cause))?;
        }
        if let Some(nfa) = &self.subsets_of {
            let set = read_names(SetLabel::read(label).set, &self.names)
                .map_err(|cause| line.error(cause))?;
            let states = set.into_iter().map(StateId::new).collect_vec();
            return Ok(self.subset_row(nfa, &states, budget)?);
        }
        let names = self
            .rows
            .iter()
            .map(|row| row_name(&row.label))
            .collect_vec();
        match names.iter().position(|name| *name == row_name(label)) {
            Some(place) => Ok(self.rows[place].clone()),
            None => Err(line.error(unknown_name(label, &names)).into()),
        }
    }

    /// The row's cells in the order of the columns. Those that are left out are empty.
    fn texts_of<'a>(&self, row: &SheetRow<'a>, width: usize) -> Result<Vec<&'a str>, Message> {
        let mut texts = vec![""; width];
        for cell in row.cells.iter().filter(|cell| !cell.text.is_empty()) {
            let place = cell.column.and_then(|column| texts.get_mut(column));
            *place.ok_or_else(|| msg!("table-too-wide", cells = width))? = cell.text;
        }
        if self.subsets_of.is_some()
            && SetLabel::read(row.label).is_starred
            && let Some(accepts) = texts.last_mut()
        {
            if ["", UNFILLED].contains(accepts) {
                *accepts = "*";
            } else if self.read_mark(accepts) == Some(false) {
                return Err(msg!("table-star-and-no", found = *accepts));
            }
        }
        Ok(texts)
    }
}

impl<'a> TableAnswer<'a> {
    pub fn read(
        table: &'a ExpectedTable,
        lines: &[Line<'a>],
        budget: &mut Budget,
    ) -> Result<Self, Ungraded> {
        let has_set_labels = table.subsets_of.is_some();
        let shape = TableShape {
            columns: &table.columns,
            other_headings: &table.other_headings,
            has_set_labels,
            is_row_label: &|label| table.is_row_label(label),
        };
        let triangle = table
            .parsed_word()
            .and_then(|_| read_bare_triangle(lines, &shape));
        let written = match triangle {
            Some(mut triangle) => {
                for row in &mut triangle.rows {
                    let is_as_long = |other: &&ExpectedRow| other.cells.len() == row.cells.len();
                    row.label = table
                        .rows
                        .iter()
                        .find(is_as_long)
                        .map_or("", |other| &other.label);
                }
                triangle
            }
            None => read_table(lines, &shape)?,
        };
        let mut rows: Vec<AnswerRow> = Vec::new();
        for row in &written.rows {
            let expected = table.row_labelled(row.label, row.line, budget)?;
            let is_repeat = rows
                .iter()
                .any(|other| other.expected.label == expected.label);
            if is_repeat || rows.len() == MOST_ROWS {
                return Err(row
                    .line
                    .error(msg!("sheet-repeated", label = expected.label))
                    .into());
            }
            let width = expected.cells.len();
            // The last column of a subset construction may be left to the star in the label.
            let fewest = width - usize::from(has_set_labels);
            if !written.has_borders && (1..fewest).contains(&row.cells.len()) {
                return Err(row
                    .line
                    .error(msg!("table-too-narrow", cells = width))
                    .into());
            }
            rows.push(AnswerRow {
                line: row.line,
                label: row.label,
                texts: table
                    .texts_of(row, width)
                    .map_err(|cause| row.line.error(cause))?,
                expected,
            });
        }
        Ok(Self { table, rows })
    }

    /// What is wrong if the arrow of the start is on another row of a subset construction.
    pub fn misplaced_start(&self) -> Option<Message> {
        self.table.subsets_of.as_ref()?;
        let start = &self.table.rows.first()?.label;
        let is_wrong =
            |row: &&AnswerRow| SetLabel::read(row.label).is_start && row.expected.label != *start;
        let row = self.rows.iter().find(is_wrong)?;
        Some(msg!(
            "table-wrong-start",
            line = row.line.span.line_number(),
            row = row.expected.label.as_str()
        ))
    }

    pub fn row(&self, label: &str) -> Option<&AnswerRow<'a>> {
        self.rows.iter().find(|row| row.expected.label == label)
    }

    /// A cell's set, which may go by the name that a row's label gave it.
    pub fn set_in(&self, text: &str) -> Result<BTreeSet<usize>, Message> {
        let mut labels = self.rows.iter().map(|row| SetLabel::read(row.label));
        let named = labels.find(|label| label.name == Some(text));
        read_names(named.map_or(text, |label| label.set), &self.table.names)
    }

    /// What is wrong with a cell that has been filled in, with its place.
    pub fn fault(
        &self,
        row: &AnswerRow,
        column: usize,
        budget: &mut Budget,
    ) -> Result<Option<Message>, Ungraded> {
        let text = row.texts[column];
        let at_cell = |what: Message| {
            let column = self.table.columns[column].as_str();
            msg!(
                "table-cell",
                row = row.expected.label.as_str(),
                column = column,
                what = what
            )
        };
        let unreadable = |cause| row.line.error(at_cell(cause));
        let mut reason = |mistake| {
            self.table
                .source
                .reason(&row.expected, column, mistake, budget)
        };
        let fault = match &row.expected.cells[column] {
            ExpectedCell::Mark(wanted) => {
                let mark = self.table.read_mark(text);
                let mark = mark.ok_or_else(|| unreadable(self.not_a_mark(text)))?;
                (mark != *wanted)
                    .then(|| reason(CellMistake::Mark(*wanted)))
                    .transpose()?
            }
            ExpectedCell::Set(wanted) => {
                let set = self.set_in(text).map_err(unreadable)?;
                let extra = set.difference(wanted).copied().map(CellMistake::Extra);
                let lacking = wanted.difference(&set).copied().map(CellMistake::Lacks);
                extra.chain(lacking).next().map(reason).transpose()?
            }
            ExpectedCell::Language(wanted) => {
                let text = if text.is_empty() || text == "-" {
                    "∅"
                } else {
                    text
                };
                let regex = read_expression(text, &wanted.alphabet).map_err(unreadable)?;
                let wanted = Description::Finite(Automaton::clone(wanted));
                let found = expression_difference(&wanted, &regex, budget)?;
                found.map(|difference| match difference {
                    ExpressionDifference::Lacks(word) => msg!("cell-lacks-word", word = word),
                    ExpressionDifference::Gains(word) => msg!("cell-extra", member = word),
                })
            }
        };
        Ok(fault.map(at_cell))
    }

    fn not_a_mark(&self, text: &str) -> Message {
        let yes = self.table.marks.map_or("", |marks| marks.yes);
        let no = self.table.marks.map_or("", |marks| marks.no);
        msg!(
            "cell-not-a-mark",
            found = abridged(text, 20),
            yes = yes,
            no = no
        )
    }
}
