//! The focus, and sending keys, pastes and clicks to the pane that has it.

use crossterm::event::{KeyCode, KeyEvent};

use super::Workspace;
use super::subject::Attempt;
use crate::course::tasks::with_content;
use crate::engine::Budget;
use crate::engine::budget::costs::tui::OVERTAKEN_WIDGET_SHARE;
use crate::i18n::msg;
use crate::store::MachineView;
use crate::tui::commands::Command;
use crate::tui::component::{Action, Purpose};
use crate::tui::focus::Pane;
use crate::tui::notice::Notice;
use crate::tui::panes::answer::{AnswerEvent, AnswerPane};
use crate::tui::panes::view::PaneView;
use crate::tui::popups::prompt::Prompt;
use crate::tui::services::Services;
use crate::tui::typing::TypingTarget;
use crate::tui::typing::typed_char;
use crate::tui::widgets::geometry::Position;
use crate::tui::widgets::painter::ClickTarget;
use crate::tui::widgets::scroll::Towards;

/// The editor's frame and numbers, and room for one more word.
const PROSE_MARGIN: usize = 16;

impl Workspace {
    /// The panes that it has, in the order of Tab. There is at least one.
    pub(super) fn panes(&self) -> Vec<Pane> {
        if self.reduction.is_some() {
            return vec![Pane::Editor, Pane::Answer];
        }
        if self.proof.is_some() {
            let mut panes = vec![Pane::Answer, Pane::Editor];
            if self.given.is_some() && self.is_sheet() {
                panes.push(Pane::Table);
            }
            return panes;
        }
        if !self.is_sheet() {
            return vec![Pane::Editor, Pane::Table, Pane::Tape, Pane::Trace];
        }
        let mut panes = Vec::new();
        if self.answer.widget.is_some() {
            panes.push(Pane::Answer);
        }
        panes.push(Pane::Editor);
        if self.answer.is_preview() {
            panes.reverse();
        }
        if self.given.is_some() {
            panes.push(Pane::Table);
        }
        panes
    }

    pub fn move_focus(&mut self, towards: Towards) {
        let panes = self.panes();
        let index = panes
            .iter()
            .position(|pane| *pane == self.focus)
            .unwrap_or(0);
        self.focus = panes[towards.around(index, panes.len())];
    }

    /// On a sheet, that is the grid or the picker if it has one.
    pub fn go_to_editor(&mut self) {
        self.focus = self.panes()[0];
    }

    pub fn toggle_zoom(&mut self) {
        self.is_zoomed = !self.is_zoomed;
    }

    /// Goes to the next tab of the pane beside the editor.
    pub fn switch_view(&mut self, services: &mut Services) -> Option<Action> {
        let machine = self.layout(services, services.area).machine;
        let tab = machine.views.iter().position(|view| *view == machine.view);
        let next = match (machine.views, &self.analysis.model) {
            ([_], Some(_)) => return Some(Action::tell(msg!("diagram-no-states"))),
            // There are no tabs yet, so the choice waits for the first machine.
            ([_], None)
                if services.autosave.settings.machine_view == Some(MachineView::Diagram) =>
            {
                MachineView::Table
            }
            ([_], None) => MachineView::Diagram,
            (views, _) => views[Towards::Next.around(tab.unwrap_or(0), views.len())],
        };
        self.choose_view(Some(next), services);
        if self.is_zoomed && self.panes().contains(&Pane::Table) {
            self.focus = Pane::Table;
        }
        None
    }

    fn choose_view(&mut self, view: Option<MachineView>, services: &mut Services) {
        if self.is_sheet() {
            self.sheet_view = view;
        } else {
            services.settings_mut().machine_view = view;
        }
    }

    pub fn typing_target(&self) -> TypingTarget {
        match self.focus {
            Pane::Editor => TypingTarget::Editor,
            Pane::Tape => TypingTarget::Word,
            Pane::Answer if self.proof.is_some() => TypingTarget::Word,
            Pane::Answer if self.answer.is_preview() => TypingTarget::Viewer,
            Pane::Answer if self.reduction.is_some() => TypingTarget::Viewer,
            Pane::Answer => TypingTarget::AnswerWidget,
            Pane::Table | Pane::Trace => TypingTarget::Viewer,
        }
    }

    pub fn press(&mut self, key: KeyEvent, services: &Services) -> Option<Action> {
        match self.focus {
            Pane::Editor if key.code == KeyCode::Char(' ') && self.is_prose_line_full(services) => {
                self.editor.press(KeyCode::Enter.into())
            }
            Pane::Editor => self.editor.press(key),
            Pane::Tape => self.tape.press(key),
            Pane::Answer if self.proof.is_some() => return self.press_in_proof(key, services),
            Pane::Answer if self.answer.is_preview() && typed_char(key).is_some() => {
                return Some(Action::tell(msg!("typing-elsewhere")));
            }
            Pane::Answer if self.reduction.is_none() => {
                return self.send_to_answer(|answer| answer.press(key), services);
            }
            Pane::Table | Pane::Trace | Pane::Answer if typed_char(key).is_some() => {
                return Some(Action::Notify(Notice {
                    on_enter: Some((Command::GoToEditor, msg!("enter-edits"))),
                    ..Notice::brief_trouble(vec![msg!("typing-elsewhere")])
                }));
            }
            Pane::Answer => self.press_in_reduction(key.code, services),
            Pane::Table => self.press_beside_editor(key.code, services),
            Pane::Trace => self.trace.press(key.code, &self.analysis),
        }
        None
    }

    /// Whether prose has reached the editor's edge, so that the next word should begin a line.
    fn is_prose_line_full(&self, services: &Services) -> bool {
        if !self
            .attempt()
            .is_some_and(|attempt| attempt.exercise.task.is_prose())
        {
            return false;
        }
        let width = self.layout(services, services.area).panes.editor.width;
        let (line, column) = self.editor.buffer.cursor();
        let text = self.editor.buffer.lines().get(line);
        text.is_some_and(|text| text.chars().count() == column)
            && column + PROSE_MARGIN >= usize::from(width)
    }

    fn press_beside_editor(&mut self, key: KeyCode, services: &Services) {
        let machine = self.layout(services, services.area).machine;
        if machine.view == MachineView::Diagram {
            let view = PaneView::new(
                &self.analysis,
                &self.trace.player,
                self.focus,
                self.editor.cursor_line(),
            );
            self.diagram
                .press(key, &view, machine.diagram, services.output_style);
        } else if machine.shows_given
            && let Some(given) = &mut self.given
        {
            given.press(key, services.lang());
        } else {
            self.table.press(key, &self.analysis);
        }
    }

    /// A paste goes to the editor, unless the tape has the focus.
    pub fn paste(&mut self, text: &str, services: &Services) {
        if self.paste_in_proof(text, services.lang()) {
            return;
        }
        if self.focus == Pane::Tape {
            self.tape.paste(text);
        } else {
            self.focus = Pane::Editor;
            self.editor.buffer.insert(text);
        }
    }

    /// A pane is clicked before what is in it, and so has the focus by then.
    pub fn click(&mut self, target: ClickTarget, services: &mut Services) -> Option<Action> {
        match target {
            ClickTarget::Pane(pane) => self.focus = pane,
            ClickTarget::Text(position) => self.editor.buffer.jump_to(position),
            ClickTarget::Tab(index) => {
                let views = self.layout(services, services.area).machine.views;
                self.choose_view(views.get(index).copied(), services);
            }
            ClickTarget::Item(index) if self.focus == Pane::Tape => self.tape.take_word(index),
            ClickTarget::Item(index) if self.proof.is_some() => {
                self.proof.as_mut()?.pane.select(index)
            }
            ClickTarget::Item(index) => {
                return self.send_to_answer(|answer| answer.click_pick(index), services);
            }
            ClickTarget::Cell(cell) if self.focus == Pane::Answer => {
                return self.send_to_answer(|answer| answer.click_cell(cell), services);
            }
            ClickTarget::Cell(cell) => {
                if let Some(span) = self.table.click(cell, &self.analysis) {
                    self.editor.jump_to_span(span);
                }
            }
            ClickTarget::Step { step, branch } => {
                self.trace.go_to(step, &self.analysis);
                self.trace.player.branch = branch;
            }
            ClickTarget::Chapter(_) | ClickTarget::Command(_) => (),
        }
        None
    }

    /// Extends the editor's selection.
    pub fn drag_to(&mut self, position: Position) {
        if self.focus == Pane::Editor {
            self.editor.buffer.move_to(position, true);
        }
    }

    /// Takes what was typed for the selected cell or pick of the answer pane.
    pub fn fill_answer(&mut self, reply: &str, services: &Services) -> Option<Action> {
        self.send_to_answer(|answer| answer.take_reply(reply), services)
    }

    pub fn leave_cell(
        &mut self,
        reply: &str,
        arrow: KeyCode,
        services: &Services,
    ) -> Option<Action> {
        self.send_to_answer(|answer| answer.leave_cell(reply, arrow), services)
    }

    fn send_to_answer(
        &mut self,
        input: impl FnOnce(&mut AnswerPane) -> Option<AnswerEvent>,
        services: &Services,
    ) -> Option<Action> {
        let text = self.editor.text();
        // Keys can come faster than jobs end, and must not act on an earlier text's widget.
        if services.jobs.is_updating()
            && let Some(grader) = self.attempt().and_then(Attempt::sheet_grader)
        {
            let budget = &mut Budget::default().share(OVERTAKEN_WIDGET_SHARE);
            self.answer.widget = grader.answer_widget(&text, services.lang(), budget);
        }
        match input(&mut self.answer)? {
            AnswerEvent::Fill(lines) => {
                let lines = services.output_style.lines(&lines);
                self.editor.buffer.replace_all(&with_content(&text, &lines));
                None
            }
            AnswerEvent::Ask { question, typed } => Some(Action::open(
                Prompt::new(Purpose::Answer)
                    .asking(question)
                    .for_cell(self.answer.is_grid())
                    .starting_with(&typed),
            )),
            AnswerEvent::Mend { line } => {
                self.focus = Pane::Editor;
                self.editor.buffer.jump_to((line, 0));
                None
            }
        }
    }
}
