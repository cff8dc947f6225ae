//! The lines of a trace: a configuration each, and what the move that led to it did.

use ratatui::layout::Rect;

use crate::explain::trace::{BranchStatus, Trace, TraceLine};
use crate::tui::focus::Pane;
use crate::tui::panes::view::PaneView;
use crate::tui::theme::Role;
use crate::tui::widgets::geometry::{columns_from, row};
use crate::tui::widgets::painter::{ClickTarget, Painter, Segment};
use crate::tui::widgets::scroll::first_shown;

/// With fewer columns than this after the configurations, the moves are not told.
const LEAST_NARRATION: usize = 12;
/// The columns of a configuration that are not its input or its stack.
const PUNCTUATION: usize = 16;
/// The same for a sentential form.
const ARROW: usize = 6;
/// Columns beyond this many are shared with the narration of the move.
const PLAIN_WIDTH: usize = 60;

struct ShownLine {
    entry: TraceLine,
    branch: usize,
}

/// One branch, around the current step. The steps to come get the room that is left, and at least
/// a third of it.
fn one_branch(trace: &Trace, step: usize, room: usize, window: usize) -> Vec<ShownLine> {
    let to_come = (trace.last() - step).min(room / 3);
    let first = (step + to_come + 1).saturating_sub(room);
    let entries = trace.entries(first..first + room, 0..1, window);
    entries
        .into_iter()
        .map(|entry| ShownLine { entry, branch: 0 })
        .collect()
}

/// The current step's branches, under as much of the steps before as fits.
fn all_branches(
    trace: &Trace,
    step: usize,
    branch: usize,
    room: usize,
    window: usize,
) -> Vec<ShownLine> {
    let of_step = |step: usize, first: usize| {
        let entries = trace.entries(step..step + 1, first..first + room, window);
        let numbered = entries.into_iter().zip(first..);
        numbered.map(|(entry, branch)| ShownLine { entry, branch })
    };
    let mut lines: Vec<ShownLine> =
        of_step(step, first_shown(branch, trace.branches(step), room)).collect();
    for earlier in (step.saturating_sub(room)..step).rev() {
        let spare = room.saturating_sub(lines.len());
        if spare == 0 {
            break;
        }
        lines.splice(
            ..0,
            of_step(earlier, trace.branches(earlier).saturating_sub(spare)),
        );
    }
    lines
}

/// How many symbols a configuration may show of its input, and as many of its stack.
fn window(trace: &Trace, width: usize, number_width: usize) -> usize {
    let width = width.min(PLAIN_WIDTH.midpoint(width));
    let signs = if trace.figure().is_some() {
        ARROW
    } else {
        PUNCTUATION
    };
    (width.saturating_sub(number_width + signs) / 2).max(4)
}

/// A line's pointer, its configuration, and the mark of a branch that ends there.
fn segments(entry: &TraceLine, step: usize, is_selected: bool) -> [Segment; 3] {
    let is_aside = entry.step > step || (entry.step < step && entry.fate.is_some());
    let role = match (is_selected, is_aside) {
        (true, _) => Role::Heading,
        (false, true) => Role::Muted,
        (false, false) => Role::Text,
    };
    let (mark_role, mark) = match entry.fate {
        Some(BranchStatus::Dies) => (Role::Bad, " ✗"),
        Some(BranchStatus::Accepts) => (Role::Good, " ✓"),
        Some(BranchStatus::GoesOn) | None => (Role::Text, ""),
    };
    [
        (Role::Focus, if is_selected { "▸" } else { " " }.to_owned()),
        (role, entry.text.clone()),
        (mark_role, mark.to_owned()),
    ]
}

/// Returns the rows used.
pub fn draw(
    trace: &Trace,
    view: &PaneView,
    branch: usize,
    area: Rect,
    painter: &mut Painter,
) -> usize {
    let step = view.step();
    let room = usize::from(area.height);
    let number_width = trace.last().to_string().len();
    let window = window(trace, usize::from(area.width), number_width);
    let branch = branch.min(trace.branches(step) - 1);
    let mut lines = if trace.has_forks() {
        all_branches(trace, step, branch, room, window)
    } else {
        one_branch(trace, step, room, window)
    };
    for line in &mut lines {
        line.entry.text = view.pictured(&line.entry.text, painter.output_style);
    }
    let widths = lines.iter().map(|line| {
        painter.width(&line.entry.text) + if line.entry.fate.is_some() { 2 } else { 0 }
    });
    let narration_column = number_width + 1 + widths.max().unwrap_or(0) + 2;

    for (index, ShownLine { entry, branch: own }) in lines.iter().enumerate() {
        let line = row(area, index);
        let is_selected = entry.step == step && *own == branch;
        let is_first_of_step = index == 0 || lines[index - 1].entry.step != entry.step;
        let number = if is_first_of_step {
            entry.step.to_string()
        } else {
            String::new()
        };
        let mut pieces = vec![(Role::Muted, format!("{number:>number_width$}"))];
        pieces.extend(segments(entry, step, is_selected));
        painter.segments(line, &pieces);
        let rest = columns_from(line, narration_column);
        if usize::from(rest.width) >= LEAST_NARRATION
            && let Some(told) = entry.by.and_then(|id| view.move_in_words(id))
        {
            let told = view.pictured(&painter.say(&told), painter.output_style);
            painter.text(
                rest,
                if is_selected { Role::Text } else { Role::Muted },
                &told,
            );
        }
        let target = ClickTarget::Step {
            step: entry.step,
            branch: *own,
        };
        painter.targets.push((line, target));
        if is_selected && view.focus == Pane::Trace {
            painter.place_cursor(line, number_width);
        }
    }
    if let (Some(first), Some(last)) = (lines.first(), lines.last())
        && trace.figure().is_none()
    {
        let goes_on = last.branch + 1 < trace.branches(last.entry.step)
            || (last.entry.step < trace.last() && !trace.has_forks());
        painter.more_marks(area, first.entry.step + first.branch > 0, goes_on);
    }
    lines.len()
}
