//! Where the statement and the panes go.

use ratatui::layout::Rect;

use super::Workspace;
use crate::course::Task;
use crate::course::tasks::AnswerWidget;
use crate::engine::Kind;
use crate::i18n::Lang;
use crate::store::MachineView;
use crate::tui::focus::Pane;
use crate::tui::panes::tape::TapeHeights;
use crate::tui::services::Services;
use crate::tui::widgets::geometry::{
    cells, columns_from, inside_border, padded, rows_from, split_columns, split_rows,
};
use crate::tui::widgets::painter::Segment;
use crate::tui::widgets::table::natural_width;

/// From this height of the panes on, the words stand under the tape and no pane follows the focus.
const TALL_BODY: u16 = 26;
/// From this size on, the pane beside the editor has room for both the table and the diagram.
const ROOMY_WIDTH: u16 = 60;
const ROOMY_HEIGHT: u16 = 20;
/// The left column's width on a small screen.
const LEFT_WIDTH: u16 = 36;
/// The columns of the editor's borders and line numbers.
const EDITOR_MARGINS: u16 = 6;
/// A set is one line, so one that does not fit gets a wider editor.
const SET_WIDTH: u16 = 64;
/// On a small screen, the left column gives way to a diagram of [`MANY_STATES`]. What is left of 80
/// columns then holds a chain of five.
const NARROW_LEFT_WIDTH: u16 = 30;
const MANY_STATES: usize = 4;
/// The student moves no border nearer to a side than this, in percent.
pub const LEAST_PERCENT: u8 = 20;
/// The rows of a frame's two borders.
const BORDERS: u16 = 2;
/// A frame with one line in it.
const LEAST_PANE: u16 = BORDERS + 1;
/// The rows of a chain of states with their loops, and of a diagram with room to spread out.
const CHAIN_ROWS: u16 = 6;
const DIAGRAM_ROWS: u16 = 14;
/// A diagram stands beside its table if that leaves it this many columns for each state.
const COLUMNS_PER_STATE: usize = 16;
/// The rows that the summary of a set is given.
const SET_ROWS: usize = 7;
/// On a small screen, the trace's height while a run is watched, and while it is not.
const WATCHED_TRACE: u16 = 7;
const RESTING_TRACE: u16 = 4;
/// The list of words takes no more rows than this unasked.
const MOST_WORD_ROWS: usize = 10;

pub struct WorkspaceLayout {
    pub title: Rect,
    /// The statement, with the guide's advice or the answer's form under it.
    pub statement: Rect,
    pub statement_lines: Vec<Segment>,
    /// All of the panes.
    pub body: Rect,
    pub panes: PaneAreas,
    pub machine: MachineAreas,
}

/// A pane that is not on the screen has an empty area.
#[derive(Default)]
pub struct PaneAreas {
    pub editor: Rect,
    pub table: Rect,
    pub tape: Rect,
    pub trace: Rect,
    pub answer: Rect,
    /// The list of words, which shares the tape's focus.
    pub words: Rect,
}

impl PaneAreas {
    pub fn of(&self, pane: Pane) -> Rect {
        match pane {
            Pane::Editor => self.editor,
            Pane::Table => self.table,
            Pane::Tape => self.tape,
            Pane::Trace => self.trace,
            Pane::Answer => self.answer,
        }
    }

    fn only(pane: Pane, area: Rect) -> Self {
        let mut areas = Self::default();
        match pane {
            Pane::Editor => areas.editor = area,
            Pane::Table => areas.table = area,
            Pane::Tape => areas.tape = area,
            Pane::Trace => areas.trace = area,
            Pane::Answer => areas.answer = area,
        }
        areas
    }
}

/// How the inside of the pane beside the editor is shared between the table and the diagram.
pub struct MachineAreas {
    pub view: MachineView,
    /// The views on offer, which are its tabs.
    pub views: &'static [MachineView],
    /// On a sheet, what is given takes the table's place.
    pub shows_given: bool,
    pub table: Rect,
    pub diagram: Rect,
}

/// A percentage of a length. The settings may have been edited to hold any.
fn share(length: u16, percent: u8) -> u16 {
    cells(
        (usize::from(length) * usize::from(percent.clamp(LEAST_PERCENT, 100 - LEAST_PERCENT)) + 50)
            / 100,
    )
}

impl Workspace {
    pub(super) fn layout(&self, services: &Services, screen: Rect) -> WorkspaceLayout {
        let areas = services.areas(screen);
        let statement_lines = match self.attempt() {
            Some(attempt) if !self.is_zoomed => {
                self.statement_lines(attempt, services, padded(screen))
            }
            Some(_) | None => Vec::new(),
        };
        let [statement, body] = split_rows(areas.body, cells(statement_lines.len()));
        let views = self.views(body);
        let view = self.chosen_view(views, services);
        let panes = if self.is_zoomed {
            PaneAreas::only(self.focus, body)
        } else if self.reduction.is_some() {
            self.reduction_panes(body, services)
        } else if self.proof.is_some() && self.panes().contains(&self.focus) {
            self.proof_panes(body)
        } else if self.answer.is_preview() {
            self.preview_panes(body)
        } else if self.is_to_define() && view == MachineView::Diagram {
            // The editor has only a few short lines, and all of the diagram must show.
            let [editor, table] = split_columns(body, LEFT_WIDTH.min(body.width / 2));
            PaneAreas {
                editor,
                table,
                ..PaneAreas::default()
            }
        } else if self.is_sheet() {
            self.sheet_panes(body, services)
        } else {
            self.machine_panes(body, view, services)
        };
        let [table, diagram] = self.table_and_diagram(inside_border(panes.table), view);
        WorkspaceLayout {
            title: areas.title,
            statement: padded(statement),
            statement_lines,
            body,
            panes,
            machine: MachineAreas {
                view,
                views,
                shows_given: self.is_sheet() && view == MachineView::Table,
                table,
                diagram,
            },
        }
    }

    fn drawn_states(&self) -> usize {
        self.analysis
            .model
            .as_ref()
            .map_or(0, |model| model.drawn_states())
    }

    fn views(&self, body: Rect) -> &'static [MachineView] {
        let is_roomy = if self.is_zoomed {
            body.width > 80 && body.height >= ROOMY_HEIGHT
        } else {
            body.width / 5 * 3 >= ROOMY_WIDTH && body.height >= TALL_BODY
        };
        if self.drawn_states() == 0 {
            &[MachineView::Table]
        } else if is_roomy && !self.is_sheet() {
            // From both, one press of the key enlarges the diagram and does not hide it.
            &[MachineView::Table, MachineView::Both, MachineView::Diagram]
        } else {
            &[MachineView::Table, MachineView::Diagram]
        }
    }

    fn chosen_view(&self, views: &[MachineView], services: &Services) -> MachineView {
        let chosen = if self.is_sheet() {
            self.sheet_view
        } else {
            services.autosave.settings.machine_view
        };
        let preferred: &[MachineView] = match chosen {
            None if self.is_to_define() => &[MachineView::Diagram],
            None => &[MachineView::Both],
            Some(MachineView::Both) => &[MachineView::Both, MachineView::Diagram],
            Some(MachineView::Diagram) => &[MachineView::Diagram],
            Some(MachineView::Table) => &[],
        };
        let offered = preferred.iter().find(|view| views.contains(view));
        offered.copied().unwrap_or(MachineView::Table)
    }

    /// Whether the task is to write out the moves of a machine, which is therefore drawn.
    fn is_to_define(&self) -> bool {
        let task = self.attempt().map(|attempt| &attempt.exercise.task);
        matches!(task, Some(Task::Define(_)))
    }

    /// A tree is tall, so it has a column of its own. The grammar is under the editor.
    fn preview_panes(&self, body: Rect) -> PaneAreas {
        let [left, answer] = split_columns(body, body.width / 2);
        let rules = self
            .given
            .as_ref()
            .map_or(0, |given| given.lines(Lang::En).count());
        let given_height = (cells(rules) + BORDERS).min(left.height / 2);
        let [editor, table] = split_rows(left, left.height - given_height);
        PaneAreas {
            editor,
            table,
            answer,
            ..PaneAreas::default()
        }
    }

    /// The answer pane is over the editor, and what is given is beside both. The text behind a grid
    /// shows only while it has the focus.
    fn sheet_panes(&self, body: Rect, services: &Services) -> PaneAreas {
        let mut given_width = 0;
        if let Some(given) = &self.given {
            let widest = given
                .lines(Lang::En)
                .map(|line| line.chars().count())
                .max()
                .unwrap_or(0);
            given_width = cells(widest + 4).clamp(body.width / 3, body.width / 2);
            if let Some(percent) = services.autosave.settings.pane_sizes.left_percent {
                given_width = body.width.saturating_sub(share(body.width, percent));
            }
        }
        let [left, table] = split_columns(body, body.width - given_width);
        let editor_height = if self.answer.widget.is_none() {
            left.height
        } else if self.focus == Pane::Editor {
            left.height / 2
        } else if let Some(Ok(AnswerWidget::Grid(_) | AnswerWidget::Arrangement(_))) =
            self.answer.widget
        {
            0
        } else if self
            .attempt()
            .is_some_and(|attempt| matches!(attempt.exercise.task, Task::Flaw(_)))
        {
            // The proof needs the room, and its picker shows the whole answer.
            0
        } else {
            (left.height / 5).max(3).min(left.height)
        };
        let [answer, editor] = split_rows(left, left.height - editor_height);
        PaneAreas {
            editor,
            table,
            answer,
            ..PaneAreas::default()
        }
    }

    /// The editor is over the tape, and the table over the trace. Each column is divided by what its
    /// panes hold, unless the student has moved the border.
    fn machine_panes(&self, body: Rect, view: MachineView, services: &Services) -> PaneAreas {
        let sizes = services.autosave.settings.pane_sizes;
        let left_width = match sizes.left_percent {
            Some(percent) => share(body.width, percent),
            None => self.left_width(body, view),
        };
        let [left, right] = split_columns(body, left_width);
        let is_tall = body.height >= TALL_BODY;
        let tape = TapeHeights::of(self.analysis.description(), self.kind_asked());
        let words = match self.tape.words.len() {
            0 => 0,
            // With nothing expected of it, a list of one word would only repeat the tape.
            1 if self.attempt().is_none() => 0,
            count => cells(count.min(MOST_WORD_ROWS)) + BORDERS,
        };
        let [editor_height, table_height] = match sizes.upper_percent {
            Some(percent) => [share(body.height, percent); 2],
            None if is_tall => self.upper_heights_when_tall(right, view, tape, words),
            None => self.upper_heights_when_short(right, view, tape, words),
        };
        let [editor, under_editor] = split_rows(left, editor_height);
        let [table, under_table] = split_rows(right, table_height);
        let with_words = |area: Rect, wanted: u16| {
            let spare = area.height.saturating_sub(wanted).max(LEAST_PANE);
            let words = if area.height < 2 * LEAST_PANE {
                0
            } else {
                words.min(spare)
            };
            split_rows(area, area.height - words)
        };
        let ([tape, words], trace) = if is_tall {
            (with_words(under_editor, cells(tape.ideal)), under_table)
        } else {
            let [trace, words] = with_words(under_table, self.trace_height());
            ([under_editor, words], trace)
        };
        PaneAreas {
            editor,
            table,
            tape,
            trace,
            words,
            answer: Rect::ZERO,
        }
    }

    fn kind_asked(&self) -> Option<Kind> {
        self.attempt()?.exercise.task.kind()
    }

    fn left_width(&self, body: Rect, view: MachineView) -> u16 {
        let usual = (body.width / 5 * 2).max(LEFT_WIDTH).min(body.width / 2);
        let is_too_long =
            |line: &String| cells(line.chars().count()) > usual.saturating_sub(EDITOR_MARGINS);
        if self.kind_asked().or(self.analysis.kind()) == Some(Kind::Language)
            && self.editor.buffer.lines().iter().any(is_too_long)
        {
            return usual.max(SET_WIDTH.min(body.width / 3 * 2));
        }
        // The labels of a machine with a stack or a tape are about as wide as one more state.
        let has_long_labels = self
            .analysis
            .kind()
            .is_some_and(|kind| kind == Kind::Pda || kind.has_tape());
        let states = self.drawn_states() + usize::from(has_long_labels);
        let is_crowded = body.width - usual < ROOMY_WIDTH && states >= MANY_STATES;
        if view == MachineView::Diagram && is_crowded {
            usual.min(NARROW_LEFT_WIDTH)
        } else {
            usual
        }
    }

    /// The rows that the trace needs, or what is given while that stands in its place.
    fn trace_height(&self) -> u16 {
        match &self.given {
            _ if self.focus == Pane::Trace => WATCHED_TRACE,
            Some(given) if !self.focus.shows_run() => {
                cells(given.lines(Lang::En).count()) + BORDERS
            }
            Some(_) | None => RESTING_TRACE,
        }
    }

    /// The rows that the table or the diagram would fill, with their frame.
    fn machine_height(&self, width: u16, view: MachineView, diagram_rows: u16) -> u16 {
        let table = self.table_rows();
        let inside = match view {
            MachineView::Table => table,
            MachineView::Diagram => diagram_rows,
            MachineView::Both
                if self
                    .table_width_beside(width.saturating_sub(BORDERS))
                    .is_some() =>
            {
                table.max(diagram_rows)
            }
            MachineView::Both => table.saturating_add(1 + diagram_rows),
        };
        inside.saturating_add(BORDERS)
    }

    fn text_height(&self) -> u16 {
        cells(self.editor.buffer.lines().len()).saturating_add(BORDERS)
    }

    fn table_rows(&self) -> u16 {
        cells(match &self.analysis.model {
            None => usize::from(LEAST_PANE),
            Some(model) if model.set.is_some() => SET_ROWS,
            Some(model) => {
                let headings = usize::from(!model.table.columns.is_empty());
                model.table.rows.len() + headings + usize::from(model.grouping.is_some())
            }
        })
    }

    /// The heights of the editor and of the table. They are level unless that wastes room.
    fn upper_heights_when_tall(
        &self,
        right: Rect,
        view: MachineView,
        tape: TapeHeights,
        words: u16,
    ) -> [u16; 2] {
        let [least, generous] =
            [tape.ideal, tape.generous].map(|rows| cells(rows).saturating_add(words));
        let lower_left = right
            .height
            .saturating_sub(self.text_height())
            .clamp(least, generous);
        let most = right.height / 3 * 2;
        let editor = right.height - lower_left.clamp(right.height / 3, right.height / 5 * 3);
        let wanted = self.machine_height(right.width, view, DIAGRAM_ROWS);
        let table = match view {
            MachineView::Diagram => most,
            MachineView::Table | MachineView::Both => wanted.clamp(right.height / 4, most),
        };
        let is_nearly_level = (table..=table + LEAST_PANE).contains(&editor);
        [editor, if is_nearly_level { editor } else { table }]
    }

    /// Room is short, so it goes to the text while that is written and to the run while it is watched.
    fn upper_heights_when_short(
        &self,
        right: Rect,
        view: MachineView,
        tape: TapeHeights,
        words: u16,
    ) -> [u16; 2] {
        let text = self.text_height();
        let fits_cells = right.height.saturating_sub(cells(tape.ideal))
            >= if self.focus.shows_run() {
                2 * LEAST_PANE
            } else {
                text
            };
        let tape = if fits_cells { tape.ideal } else { tape.least };
        let editor = right
            .height
            .saturating_sub(cells(tape))
            .max(right.height / 3);

        let trace = self.trace_height();
        let least_lower = if self.given.is_some() {
            trace
        } else {
            RESTING_TRACE
        } + words.min(LEAST_PANE);
        let wanted_lower = match self.analysis.kind() {
            // A grammar's rules are short, and its tree is tall.
            Some(Kind::Grammar) => right.height,
            _ if self.focus == Pane::Trace => trace + words.min(LEAST_PANE),
            _ => trace.saturating_add(words),
        };
        let wanted = self.machine_height(right.width, view, CHAIN_ROWS + 2);
        let needed = match view {
            MachineView::Table => wanted.min(editor),
            MachineView::Diagram | MachineView::Both if self.focus == Pane::Trace => {
                CHAIN_ROWS + BORDERS
            }
            MachineView::Diagram | MachineView::Both => wanted,
        };
        let table = editor
            .min(right.height.saturating_sub(wanted_lower))
            .max(needed)
            .min(
                right
                    .height
                    .saturating_sub(least_lower)
                    .max(right.height / 3),
            );
        [editor, table]
    }

    /// The table's width, if the diagram has room to stand beside it.
    fn table_width_beside(&self, width: u16) -> Option<u16> {
        let model = self.analysis.model.as_ref()?;
        let table = natural_width(&model.table) + 1;
        let diagram = COLUMNS_PER_STATE * self.drawn_states().clamp(3, 6);
        let is_table = model.set.is_none() && model.grouping.is_none();
        (is_table && table + diagram <= usize::from(width)).then(|| cells(table))
    }

    /// Where both show, a row or a column is left between them.
    fn table_and_diagram(&self, inside: Rect, view: MachineView) -> [Rect; 2] {
        match view {
            MachineView::Table => [inside, Rect::ZERO],
            MachineView::Diagram => [Rect::ZERO, inside],
            MachineView::Both => match self.table_width_beside(inside.width) {
                Some(width) => {
                    let [table, rest] = split_columns(inside, width);
                    [table, columns_from(rest, 1)]
                }
                None => {
                    let [table, rest] =
                        split_rows(inside, self.table_rows().min(inside.height * 2 / 5));
                    [table, rows_from(rest, 1)]
                }
            },
        }
    }
}
