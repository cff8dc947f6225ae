//! The answer pane: the grid or the picker that fills in a sheet. It holds no answer of its own,
//! but is made from the editor's lines and reports new ones.

use crossterm::event::{KeyCode, KeyEvent};
use ratatui::layout::Rect;

use super::arrangement;
use super::tree_preview;
use crate::course::tasks::{AnswerWidget, Grid, Pick, Picker};
use crate::formats::Diagnostic;
use crate::i18n::{Message, msg};
use crate::tui::theme::Role;
use crate::tui::typing::typed_char;
use crate::tui::widgets::geometry::{Position, padded, row, rows_from, split_rows};
use crate::tui::widgets::painter::{ClickTarget, Painter};
use crate::tui::widgets::ruled_grid::RuledGrid;
use crate::tui::widgets::scroll::first_shown;
use crate::tui::widgets::table::TableWidget;
use crate::tui::widgets::wrap::wrapped;

pub enum AnswerEvent {
    /// These are the answer's new lines.
    Fill(String),
    /// The selected cell or pick needs a line of text, which begins as `typed`.
    Ask {
        question: Option<Message>,
        typed: String,
    },
    /// This line of the answer cannot be read, and must be mended in the editor.
    Mend { line: usize },
}

#[derive(Default)]
pub struct AnswerPane {
    /// `None` on a sheet that is only typed, and in a task that has no sheet.
    pub widget: Option<Result<AnswerWidget, Diagnostic>>,
    /// The selected cell of a grid. In a picker the row is the selected pick, and in a preview it is the corner.
    cursor: Position,
    /// Whether the last key typed a sign in a grid, and so moved on to another cell.
    has_just_typed: bool,
}

fn is_choosing(key: KeyEvent) -> bool {
    matches!(key.code, KeyCode::Enter | KeyCode::Char(' '))
}

/// The character that a key types, unless it is the space, which chooses.
fn typed_sign(key: KeyEvent) -> Option<char> {
    typed_char(key).filter(|c| *c != ' ')
}

impl AnswerPane {
    pub fn press(&mut self, key: KeyEvent) -> Option<AnswerEvent> {
        let had_just_typed = std::mem::take(&mut self.has_just_typed);
        match self.widget.as_ref()? {
            // People end what they type with Enter, which must not act on the cell that follows.
            Ok(AnswerWidget::Grid(_)) if had_just_typed && key.code == KeyCode::Enter => None,
            Ok(AnswerWidget::Grid(grid)) => {
                let holds_sign = grid.toggled(selected_cell(grid, self.cursor)).is_some();
                self.has_just_typed = holds_sign && typed_sign(key).is_some();
                press_in_grid(grid, &mut self.cursor, key)
            }
            Ok(AnswerWidget::Picker(picker)) => press_in_picker(picker, &mut self.cursor.0, key),
            Ok(AnswerWidget::Arrangement(lines)) => {
                arrangement::press(lines, &mut self.cursor.0, key).map(AnswerEvent::Fill)
            }
            Ok(AnswerWidget::Preview(preview)) => {
                self.cursor = tree_preview::panned(preview, self.cursor, key.code);
                None
            }
            Err(error) => is_choosing(key).then_some(AnswerEvent::Mend {
                line: error.span.line as usize,
            }),
        }
    }

    pub fn select_first(&mut self) {
        self.cursor = match &self.widget {
            Some(Ok(AnswerWidget::Grid(grid))) => grid.first_cell(),
            Some(_) | None => (0, 0),
        };
        self.has_just_typed = false;
    }

    pub fn click_pick(&mut self, index: usize) -> Option<AnswerEvent> {
        self.cursor = (index, 0);
        self.press(KeyCode::Enter.into())
    }

    /// A second click on the selected cell chooses it.
    pub fn click_cell(&mut self, cell: Position) -> Option<AnswerEvent> {
        self.has_just_typed = false;
        if self.cursor == cell {
            return self.press(KeyCode::Enter.into());
        }
        self.cursor = cell;
        None
    }

    /// Takes the text that [`AnswerEvent::Ask`] asked for.
    pub fn take_reply(&mut self, reply: &str) -> Option<AnswerEvent> {
        match self.widget.as_ref()?.as_ref().ok()? {
            AnswerWidget::Grid(grid) => Some(fill_and_advance(grid, &mut self.cursor, reply)),
            AnswerWidget::Arrangement(_) | AnswerWidget::Preview(_) => None,
            AnswerWidget::Picker(picker) => {
                let (selected, _) = self.cursor;
                if takes_text(picker) {
                    self.cursor = (0, 0);
                }
                Some(AnswerEvent::Fill(
                    picker.picks.get(selected)?.lines.clone() + reply,
                ))
            }
        }
    }

    /// Takes the text of the selected cell, and goes the way of the arrow.
    pub fn leave_cell(&mut self, reply: &str, arrow: KeyCode) -> Option<AnswerEvent> {
        let Some(Ok(AnswerWidget::Grid(grid))) = &self.widget else {
            return None;
        };
        let lines = grid.with_cell(selected_cell(grid, self.cursor), reply);
        press_in_grid(grid, &mut self.cursor, arrow.into());
        Some(AnswerEvent::Fill(lines))
    }

    pub fn is_grid(&self) -> bool {
        matches!(self.widget, Some(Ok(AnswerWidget::Grid(_))))
    }

    pub fn draw(&self, has_focus: bool, area: Rect, painter: &mut Painter) {
        let keys = match &self.widget {
            Some(Ok(AnswerWidget::Preview(preview))) => {
                let corner = has_focus.then_some(self.cursor);
                return tree_preview::draw(preview, corner, area, painter);
            }
            Some(Ok(AnswerWidget::Grid(_))) => msg!("answer-grid-keys"),
            Some(Ok(AnswerWidget::Picker(Picker {
                undone: Some(_), ..
            }))) => msg!("answer-picker-undo-keys"),
            Some(Ok(AnswerWidget::Picker(_))) => msg!("answer-picker-keys"),
            Some(Ok(AnswerWidget::Arrangement(_))) => msg!("order-keys"),
            Some(Err(_)) | None => msg!("answer-mend-keys"),
        };
        let inside = painter.frame(
            area,
            has_focus,
            &painter.say(&msg!("pane-answer")),
            has_focus.then(|| (Role::Muted, painter.say(&keys))),
        );
        let padded = padded(inside);
        match &self.widget {
            Some(Ok(AnswerWidget::Grid(grid))) => draw_grid(
                grid,
                selected_cell(grid, self.cursor),
                has_focus,
                padded,
                painter,
            ),
            Some(Ok(AnswerWidget::Picker(picker))) => {
                draw_picker(picker, self.cursor.0, has_focus, inside, painter)
            }
            Some(Ok(AnswerWidget::Arrangement(lines))) => {
                arrangement::draw(lines, self.cursor.0, has_focus, inside, painter)
            }
            Some(Err(error)) => {
                _ = painter.paragraph(padded, Role::Text, &painter.say(&error.at_line()))
            }
            Some(Ok(AnswerWidget::Preview(_))) | None => (),
        }
    }

    /// Whether it only shows what is typed in the editor.
    pub fn is_preview(&self) -> bool {
        matches!(self.widget, Some(Ok(AnswerWidget::Preview(_))))
    }
}

/// The cells are ruled if there is room, and what the selected one asks stands under them.
fn draw_grid(grid: &Grid, selected: Position, has_focus: bool, area: Rect, painter: &mut Painter) {
    let table = grid.table();
    let question = grid.question(selected);
    let [room, _] = split_rows(
        area,
        area.height.saturating_sub(u16::from(question.is_some())),
    );
    let ruled = RuledGrid {
        table: &table,
        selected,
        has_focus,
        has_headings_below: grid.fills_upwards(),
    };
    let used = ruled.draw(room, painter).unwrap_or_else(|| {
        let widget = TableWidget {
            table: &table,
            lit: &[],
            is_current: &|_| false,
            focus: selected,
            has_focus,
        };
        widget.draw(room, painter);
        table.rows.len() + 1
    });
    if let Some(question) = question {
        let line = row(area, (used + 1).min(room.height.into()));
        painter.text(line, Role::Text, &painter.say(&question));
    }
}

/// A cursor that has gone on past the last row stays on the last cell.
fn selected_cell(grid: &Grid, cursor: Position) -> Position {
    let nearest = grid.nearest(cursor);
    if nearest.0 < cursor.0 {
        grid.nearest((nearest.0, usize::MAX))
    } else {
        nearest
    }
}

fn press_in_grid(grid: &Grid, cursor: &mut Position, key: KeyEvent) -> Option<AnswerEvent> {
    let (row, column) = selected_cell(grid, *cursor);
    let cell = grid.nearest(match key.code {
        KeyCode::Up => (row.saturating_sub(1), column),
        KeyCode::Down => (row + 1, column),
        KeyCode::Left => (row, column.saturating_sub(1)),
        KeyCode::Right => (row, column + 1),
        _ => (row, column),
    });
    *cursor = cell;
    if matches!(key.code, KeyCode::Backspace | KeyCode::Delete) {
        return Some(AnswerEvent::Fill(grid.with_cell(cell, "")));
    }
    let ask = |typed| AnswerEvent::Ask {
        question: grid.question(cell).or_else(|| name_of_cell(grid, cell)),
        typed,
    };
    match (grid.toggled(cell), typed_sign(key)) {
        (Some(_), Some(sign)) => Some(fill_and_advance(grid, cursor, &sign.to_string())),
        (None, Some(first)) => Some(ask(first.to_string())),
        (_, None) if !is_choosing(key) => None,
        (Some(other_sign), None) => Some(AnswerEvent::Fill(grid.with_cell(cell, other_sign))),
        (None, None) => Some(ask(grid.cell(cell).unwrap_or_default().to_owned())),
    }
}

/// Fills the selected cell, and selects the next. That may be in a row which the new text adds.
fn fill_and_advance(grid: &Grid, cursor: &mut Position, text: &str) -> AnswerEvent {
    let (row, column) = selected_cell(grid, *cursor);
    *cursor = grid.cell_after((row, column));
    AnswerEvent::Fill(grid.with_cell((row, column), text))
}

fn name_of_cell(grid: &Grid, (row, column): Position) -> Option<Message> {
    let table = grid.table();
    Some(msg!(
        "table-cell",
        row = table.rows.get(row)?.label.as_str(),
        column = table.columns.get(column)?.as_str(),
        what = ""
    ))
}

/// The pick that a key names: both `1` and `a` name the first.
fn named_pick(c: char) -> Option<usize> {
    let digit = c.to_digit(36)? as usize;
    if digit < 10 {
        digit.checked_sub(1)
    } else {
        Some(digit - 10)
    }
}

/// Whether its picks all ask for text, so that a key begins that text and names no pick.
fn takes_text(picker: &Picker) -> bool {
    picker
        .picks
        .first()
        .is_some_and(|pick| pick.question.is_some())
}

fn press_in_picker(picker: &Picker, selected: &mut usize, key: KeyEvent) -> Option<AnswerEvent> {
    let last = picker.picks.len().saturating_sub(1);
    let takes_text = takes_text(picker);
    let typed = typed_sign(key);
    let is_on_question = picker
        .picks
        .get(*selected)
        .is_some_and(|pick| pick.question.is_some());
    let named = if takes_text || is_on_question {
        None
    } else {
        typed.and_then(named_pick).filter(|index| *index <= last)
    };
    let wanted = match key.code {
        KeyCode::Up | KeyCode::Left => last.min(*selected).saturating_sub(1),
        KeyCode::Down | KeyCode::Right => *selected + 1,
        _ => named.unwrap_or(*selected),
    };
    *selected = wanted.min(last);
    if key.code == KeyCode::Backspace {
        return picker.undone.clone().map(AnswerEvent::Fill);
    }
    let pick = picker.picks.get(*selected)?;
    if pick.question.is_some() && (is_choosing(key) || typed.is_some()) {
        let typed = match (typed, named) {
            (Some(first), None) => first.to_string(),
            _ => String::new(),
        };
        Some(AnswerEvent::Ask {
            question: pick.question.clone(),
            typed,
        })
    } else if is_choosing(key) || named.is_some() {
        // What is left to do is to answer the question, if there is one.
        let question = picker.picks.iter().position(|pick| pick.question.is_some());
        *selected = question.unwrap_or(*selected);
        Some(AnswerEvent::Fill(pick.lines.clone()))
    } else {
        None
    }
}

/// One row of a pick's label.
struct PickLine {
    pick: usize,
    is_first: bool,
    text: String,
}

/// When room is short, the end of what is shown stays, and the picks scroll.
fn draw_picker(
    picker: &Picker,
    selected: usize,
    has_focus: bool,
    inside: Rect,
    painter: &mut Painter,
) {
    let style = painter.output_style;
    let padded = padded(inside);
    let mut shown = Vec::new();
    for sentence in &picker.shown {
        shown.extend(wrapped(style, &painter.say(sentence), padded.width));
    }
    let mut lines = Vec::new();
    for (pick, Pick { label, .. }) in picker.picks.iter().enumerate() {
        let label = wrapped(style, &painter.say(label), inside.width.saturating_sub(6));
        for (place, text) in label.into_iter().enumerate() {
            let is_first = place == 0;
            lines.push(PickLine {
                pick,
                is_first,
                text,
            });
        }
    }
    let height = usize::from(inside.height);
    let room = height
        .saturating_sub(lines.len())
        .max(height.saturating_sub(3).min(shown.len()));
    let shown = &shown[shown.len().saturating_sub(room)..];
    for (index, line) in shown.iter().enumerate() {
        painter.text(row(padded, index), Role::Heading, line);
    }
    let gap = usize::from(shown.len() + lines.len() < height);
    let selected = selected.min(picker.picks.len().saturating_sub(1));
    let list = rows_from(inside, shown.len() + gap);
    draw_picks(&lines, selected, has_focus, list, painter);
}

fn draw_picks(
    lines: &[PickLine],
    selected: usize,
    has_focus: bool,
    list: Rect,
    painter: &mut Painter,
) {
    let room = usize::from(list.height);
    let last_of_selected = lines.iter().rposition(|line| line.pick == selected);
    let first = first_shown(last_of_selected.unwrap_or(0), lines.len(), room);
    for (place, line) in lines.iter().skip(first).take(room).enumerate() {
        let area = row(list, place);
        let is_selected = line.pick == selected;
        let margin = match (line.is_first, is_selected) {
            (false, _) => "     ",
            (true, true) => "▸",
            (true, false) => " ",
        };
        let role = if is_selected && has_focus {
            Role::Selection
        } else {
            Role::Text
        };
        painter.text(area, role, &format!("{margin}{}", line.text));
        painter.targets.push((area, ClickTarget::Item(line.pick)));
        if is_selected && has_focus && line.is_first {
            painter.place_cursor(area, 0);
        }
    }
    painter.more_marks(list, first > 0, first + room < lines.len());
}
