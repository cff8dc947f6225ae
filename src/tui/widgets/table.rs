//! A table that scrolls under its headings to keep one cell in view.

use std::ops::Range;

use ratatui::layout::Rect;
use unicode_width::UnicodeWidthStr;

use super::geometry::{Position, columns_at, row, rows_from};
use super::painter::{ClickTarget, Painter};
use super::scroll::first_shown;
use crate::explain::{Row, TransitionTable};
use crate::tui::theme::Role;

/// Columns are as wide as their cells in this many rows on each side of those in view.
const MEASURED_ROWS: usize = 100;
const WIDEST_GAP: usize = 3;

pub struct TableWidget<'a> {
    pub table: &'a TransitionTable,
    pub lit: &'a [Position],
    pub is_current: &'a dyn Fn(&Row) -> bool,
    /// The cell to keep in view.
    pub focus: Position,
    pub has_focus: bool,
}

/// Where the table's parts stand across the screen.
struct ColumnLayout {
    label_width: usize,
    gap: usize,
    shown: Vec<ShownColumn>,
    /// The first column that is shown.
    first: usize,
}

#[derive(Clone, Copy)]
struct ShownColumn {
    /// Its place in the table.
    index: usize,
    start: usize,
    width: usize,
}

/// About how many columns a table takes with its widest gaps, judged from its first rows.
pub fn natural_width(table: &TransitionTable) -> usize {
    let mut widths: Vec<usize> = table
        .columns
        .iter()
        .map(|heading| heading.width())
        .collect();
    widths.resize(table.width(), 0);
    let mut label_width = 0;
    for row in table.rows.iter().take(MEASURED_ROWS) {
        label_width = label_width.max(row.label.width());
        for (column, text) in &row.cells {
            widths[*column] = widths[*column].max(text.width());
        }
    }
    label_width + 1 + widths.iter().map(|width| width + WIDEST_GAP).sum::<usize>()
}

impl TableWidget<'_> {
    pub fn draw(&self, area: Rect, painter: &mut Painter) {
        let table = self.table;
        let body = rows_from(area, usize::from(!self.is_rules()));
        let top = first_shown(self.focus.0, table.rows.len(), body.height.into());
        let end = table.rows.len().min(top + usize::from(body.height));
        let layout = self.column_layout(top..end, area.width.into(), painter);

        for column in &layout.shown {
            if let Some(heading) = table.columns.get(column.index) {
                let place = columns_at(row(area, 0), column.start, column.width);
                painter.text(place, Role::Heading, heading);
            }
        }
        for (index, entry) in table.rows.iter().enumerate().take(end).skip(top) {
            let line = row(body, index - top);
            let role = if (self.is_current)(entry) {
                Role::Focus
            } else {
                Role::Text
            };
            painter.text(columns_at(line, 0, layout.label_width), role, &entry.label);
            for &column in &layout.shown {
                self.draw_cell(index, column, &layout, line, painter);
            }
        }
        painter.scrollbar(body, top, table.rows.len());
        let goes_on = layout.first + layout.shown.len() < table.width();
        painter.side_marks(row(area, 0), layout.first > 0, goes_on);
    }

    /// A grammar's rules have no headings, and a bar between their cells.
    fn is_rules(&self) -> bool {
        self.table.no_move.is_empty()
    }

    /// The width of the rows' labels and that of each column, judged from these rows and those near them.
    fn measure(&self, rows: Range<usize>, width: usize, painter: &Painter) -> (usize, Vec<usize>) {
        let table = self.table;
        let mut widths = vec![painter.width(table.no_move); table.width()];
        for (width, heading) in widths.iter_mut().zip(&table.columns) {
            *width = (*width).max(painter.width(heading));
        }
        let first = rows.start.saturating_sub(MEASURED_ROWS);
        let end = table.rows.len().min(rows.end + MEASURED_ROWS);
        let mut label_width = 0;
        for row in &table.rows[first..end] {
            let own = painter.width(&row.label).min(width / 2) + usize::from(!self.is_rules());
            label_width = label_width.max(own);
            for (column, text) in &row.cells {
                widths[*column] = widths[*column].max(painter.width(text));
            }
        }
        (label_width, widths)
    }

    /// The columns scroll no further than keeps the focus in view.
    fn column_layout(&self, rows: Range<usize>, width: usize, painter: &Painter) -> ColumnLayout {
        let (label_width, mut widths) = self.measure(rows, width, painter);
        let room = width.saturating_sub(label_width + 1);
        for width in &mut widths {
            *width = (*width).min(room.saturating_sub(2));
        }
        // A lit cell's brackets stand in the gaps beside it, so a gap of one is enough when room is short.
        let mut gap = WIDEST_GAP;
        let all_cells: usize = widths.iter().sum();
        while !self.is_rules() && gap > 1 && all_cells + gap * widths.len() > room + 1 {
            gap -= 1;
        }

        let mut first = self.focus.1;
        let mut taken = 0;
        for (index, width) in widths.iter().enumerate().take(self.focus.1 + 1).rev() {
            taken += width + gap;
            if taken > room + 1 {
                break;
            }
            first = index;
        }
        let mut shown = Vec::new();
        let mut start = label_width + 1;
        for (index, &own) in widths.iter().enumerate().skip(first) {
            if start + own > width {
                break;
            }
            shown.push(ShownColumn {
                index,
                start,
                width: own,
            });
            start += own + gap;
        }
        ColumnLayout {
            label_width,
            gap,
            shown,
            first,
        }
    }

    fn draw_cell(
        &self,
        row_index: usize,
        column: ShownColumn,
        layout: &ColumnLayout,
        line: Rect,
        painter: &mut Painter,
    ) {
        let table = self.table;
        let ShownColumn {
            index,
            start,
            width,
        } = column;
        let position = (row_index, index);
        let cells = &table.rows[row_index].cells;
        let found = cells.binary_search_by_key(&index, |(column, _)| *column);
        let cell = found.ok().map(|found| cells[found].1.as_str());
        let is_lit = self.lit.contains(&position);
        let is_cursor = self.has_focus && self.focus == position;
        let role = match cell {
            _ if is_cursor => Role::Selection,
            _ if is_lit => Role::Lit,
            Some(_) => Role::Text,
            None if table.missing.is_some() && !table.places.is_empty() => Role::Warning,
            None => Role::Muted,
        };
        let text = cell.unwrap_or(table.no_move);
        painter.text(columns_at(line, start, width), role, text);
        let with_gap = columns_at(line, start, width + layout.gap - 1);
        painter
            .targets
            .push((with_gap, ClickTarget::Cell(position)));
        if self.is_rules() && cell.is_some() && index > layout.first {
            painter.text(columns_at(line, start - 2, 1), Role::Muted, "|");
        }
        if is_lit {
            let end = start + painter.width(text).min(width);
            painter.text(columns_at(line, start - 1, 1), Role::Lit, "[");
            painter.text(columns_at(line, end, 1), Role::Lit, "]");
        }
        if is_cursor {
            painter.place_cursor(line, start);
        }
    }
}
