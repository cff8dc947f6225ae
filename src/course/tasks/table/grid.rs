//! A table as the student has it so far, which the screen fills in cell by cell.

use crate::explain::{Row, TransitionTable, juxtapose};
use crate::formats::notation::aligned;
use crate::i18n::{Message, msg};

pub const UNFILLED: &str = "?";

/// The columns from `first` on hold one of two signs.
#[derive(Clone, Copy)]
pub struct MarkColumns {
    pub first: usize,
    pub no: &'static str,
    pub yes: &'static str,
}

#[derive(Clone)]
pub struct GridRow {
    pub label: String,
    pub cells: Vec<String>,
}

/// A place in it is a row and a column, and labels do not count.
#[derive(Clone)]
pub struct Grid {
    /// What goes in a cell.
    pub legend: Message,
    pub(super) columns: Vec<String>,
    pub(super) rows: Vec<GridRow>,
    pub(super) marks: Option<MarkColumns>,
    /// The symbols of the word, in a CYK table.
    pub(super) parsed_word: Option<Vec<String>>,
}

impl Grid {
    /// A grid of typed cells, from each row's label and texts.
    pub(in crate::course::tasks) fn of_texts(
        legend: Message,
        columns: Vec<String>,
        rows: Vec<(String, Vec<String>)>,
    ) -> Self {
        let rows = rows
            .into_iter()
            .map(|(label, cells)| GridRow { label, cells });
        Self {
            legend,
            columns,
            rows: rows.collect(),
            marks: None,
            parsed_word: None,
        }
    }

    /// Whether the algorithm begins with the bottom row, as CYK does.
    pub fn fills_upwards(&self) -> bool {
        self.parsed_word.is_some()
    }

    pub fn first_cell(&self) -> (usize, usize) {
        if self.fills_upwards() {
            (self.rows.len().saturating_sub(1), 0)
        } else {
            (0, 0)
        }
    }

    /// The cell that is filled in next. It may be in a row that the table has yet to get.
    pub fn cell_after(&self, (row, column): (usize, usize)) -> (usize, usize) {
        if self.cell((row, column + 1)).is_some() {
            (row, column + 1)
        } else if self.fills_upwards() {
            (row.saturating_sub(1), 0)
        } else {
            (row + 1, 0)
        }
    }

    /// What a cell of a CYK table asks.
    pub fn question(&self, (row, column): (usize, usize)) -> Option<Message> {
        let length = self.rows.len().checked_sub(row)?;
        let part = self.parsed_word.as_ref()?.get(column..column + length)?;
        Some(msg!(
            "cell-which-derive",
            word = juxtapose(part.iter().map(String::as_str))
        ))
    }

    /// Empty for a cell that is not filled in.
    pub fn cell(&self, (row, column): (usize, usize)) -> Option<&str> {
        let text = self.rows.get(row)?.cells.get(column)?;
        Some(if text == UNFILLED { "" } else { text })
    }

    /// The cell that is nearest to a place.
    pub fn nearest(&self, (row, column): (usize, usize)) -> (usize, usize) {
        let row = row.min(self.rows.len().saturating_sub(1));
        let width = self.rows.get(row).map_or(0, |row| row.cells.len());
        (row, column.min(width.saturating_sub(1)))
    }

    /// The other sign, for a cell that holds one of two.
    pub fn toggled(&self, (row, column): (usize, usize)) -> Option<&'static str> {
        let marks = self.marks.filter(|marks| column >= marks.first)?;
        let is_yes = self.cell((row, column))? == marks.yes;
        Some(if is_yes { marks.no } else { marks.yes })
    }

    /// The answer's lines with one cell changed.
    pub fn with_cell(&self, (row, column): (usize, usize), text: &str) -> String {
        let mut grid = self.clone();
        if let Some(cell) = grid
            .rows
            .get_mut(row)
            .and_then(|row| row.cells.get_mut(column))
        {
            *cell = if text.is_empty() {
                UNFILLED.to_owned()
            } else {
                text.replace('|', "+")
            };
        }
        grid.text()
    }

    pub(in crate::course::tasks) fn text(&self) -> String {
        let barred = |label: &str, cells: &[String]| {
            let mut texts = vec![label.to_owned()];
            texts.extend(cells.iter().map(|text| format!("| {text}")));
            texts
        };
        let mut rows = vec![barred("", &self.columns)];
        rows.extend(self.rows.iter().map(|row| barred(&row.label, &row.cells)));
        aligned(rows, |_| 1)
            .into_iter()
            .map(|line| line + "\n")
            .collect()
    }

    /// The headings and then each row, with its label first. A cell that is not filled in is empty.
    pub fn cells_with_labels(&self) -> Vec<Vec<String>> {
        let mut all = vec![[&[String::new()][..], &self.columns[..]].concat()];
        for row in &self.rows {
            let cells = row
                .cells
                .iter()
                .map(|cell| if cell == UNFILLED { "" } else { cell });
            all.push(
                [row.label.as_str()]
                    .into_iter()
                    .chain(cells)
                    .map(str::to_owned)
                    .collect(),
            );
        }
        all
    }

    pub fn table(&self) -> TransitionTable {
        let row = |row: &GridRow| Row {
            state: None,
            label: row.label.clone(),
            cells: row.cells.iter().cloned().enumerate().collect(),
        };
        TransitionTable {
            columns: self.columns.clone(),
            rows: self.rows.iter().map(row).collect(),
            no_move: " ",
            ..Default::default()
        }
    }
}
