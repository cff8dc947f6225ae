//! Cutting the screen into rectangles. No cut fails: what does not fit is empty.

use ratatui::layout::{Constraint, Layout, Margin, Rect};

/// A row and a column, or a line and a character in it, counted from 0.
pub type Position = (usize, usize);

/// The rows that the status lines always have.
pub const STATUS_HEIGHT: u16 = 2;

/// The parts that every screen has.
pub struct ScreenAreas {
    pub title: Rect,
    /// All that is between the title and the status lines.
    pub body: Rect,
    pub status: Rect,
    pub footer: Rect,
}

impl ScreenAreas {
    /// While saving fails, the status lines take more rows to say so.
    pub fn new(screen: Rect, saving_fails: bool) -> Self {
        let status_height = if saving_fails {
            2 * STATUS_HEIGHT
        } else {
            STATUS_HEIGHT
        };
        let [title, body, status, footer] = Layout::vertical([
            Constraint::Length(1),
            Constraint::Fill(1),
            Constraint::Length(status_height),
            Constraint::Length(1),
        ])
        .areas(screen);
        Self {
            title: padded(title),
            body,
            status: padded(status),
            footer: padded(footer),
        }
    }
}

/// The first `height` rows, and the rest.
pub fn split_rows(area: Rect, height: u16) -> [Rect; 2] {
    Layout::vertical([Constraint::Length(height), Constraint::Fill(1)]).areas(area)
}

/// The first `width` columns, and the rest.
pub fn split_columns(area: Rect, width: u16) -> [Rect; 2] {
    Layout::horizontal([Constraint::Length(width), Constraint::Fill(1)]).areas(area)
}

/// The area without its first and last columns.
pub fn padded(area: Rect) -> Rect {
    area.inner(Margin::new(1, 0))
}

/// What is left inside a border drawn around the area.
pub fn inside_border(area: Rect) -> Rect {
    area.inner(Margin::new(1, 1))
}

/// The top border of a frame drawn around the area, without its corners.
pub fn top_edge(area: Rect) -> Rect {
    padded(row(area, 0))
}

/// The bottom border of a frame drawn around the area, without its corners.
pub fn bottom_edge(area: Rect) -> Rect {
    padded(row(area, usize::from(area.height).saturating_sub(1)))
}

/// A count as a number of cells, of which no screen has more than `u16::MAX`.
pub fn cells(number: usize) -> u16 {
    u16::try_from(number).unwrap_or(u16::MAX)
}

/// One row of `area`, which is empty if there is no such row.
pub fn row(area: Rect, index: usize) -> Rect {
    Rect {
        y: area.y.saturating_add(cells(index)),
        height: u16::from(cells(index) < area.height),
        ..area
    }
}

pub fn rows_from(area: Rect, index: usize) -> Rect {
    let skipped = cells(index).min(area.height);
    Rect {
        y: area.y + skipped,
        height: area.height - skipped,
        ..area
    }
}

pub fn columns_from(area: Rect, index: usize) -> Rect {
    let skipped = cells(index).min(area.width);
    Rect {
        x: area.x + skipped,
        width: area.width - skipped,
        ..area
    }
}

/// Up to `width` columns of `area`, from the one at `start`.
pub fn columns_at(area: Rect, start: usize, width: usize) -> Rect {
    let rest = columns_from(area, start);
    Rect {
        width: rest.width.min(cells(width)),
        ..rest
    }
}
