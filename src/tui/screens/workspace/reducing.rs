//! Reductions on the screen: keeping the pane in step with the editor's text, and checking.

use crossterm::event::KeyCode;
use ratatui::layout::Rect;

use super::Workspace;
use super::layout::PaneAreas;
use crate::course::tasks::Reduce;
use crate::course::{Grade, Task};
use crate::explain::proof::ProofStatus;
use crate::explain::reduction::{ReductionPreview, ReductionReview};
use crate::formats::reduction::is_reduction;
use crate::i18n::{Message, msg};
use crate::tui::component::Action;
use crate::tui::focus::Pane;
use crate::tui::jobs::Job;
use crate::tui::jobs::reduction::ReductionRequest;
use crate::tui::notice::Notice;
use crate::tui::panes::reduction::ReductionPane;
use crate::tui::services::Services;
use crate::tui::theme::Role;
use crate::tui::widgets::geometry::{cells, split_rows};
use crate::tui::widgets::painter::Painter;

/// The editor's height with its frame: the least while it has the focus, and while it has not.
const WRITING_HEIGHT: u16 = 6;
const RESTING_HEIGHT: u16 = 3;
/// The sentences of a failed M′ that come before its cases, which the pane already shows.
const CASES_VERDICT: usize = 2;

impl Workspace {
    fn reduction_task(&self) -> Option<&Reduce> {
        match &self.attempt()?.exercise.task {
            Task::Reduce(task) => Some(task),
            _ => None,
        }
    }

    fn reduction_request(&self) -> Box<ReductionRequest> {
        Box::new(ReductionRequest {
            text: self.editor.text(),
            demands: self.reduction_task().and_then(|task| task.demands().ok()),
        })
    }

    /// Opens, closes or refills the pane after the text has changed. Returns whether the text is a reduction.
    pub(super) fn update_reduction(&mut self, services: &mut Services) -> bool {
        let is_open = self.reduction_task().is_some()
            || self.attempt().is_none() && is_reduction(&self.editor.text());
        if !is_open {
            if self.reduction.take().is_some() {
                self.analysis.is_of_given = false;
                if self.proof.is_none() {
                    self.focus = Pane::Editor;
                }
            }
            return false;
        }
        if self.reduction.is_none() {
            self.proof = None;
            self.analysis.diagnostics.clear();
            self.analysis.model = None;
            self.analysis.runs = None;
            self.analysis.is_untouched = false;
            // As on a sheet, the text is no machine.
            self.analysis.is_of_given = true;
            self.focus = Pane::Editor;
        }
        let in_exam = self.situation().sitting().in_exam;
        let pane = self.reduction.get_or_insert_with(ReductionPane::default);
        pane.shown.hides_marks = in_exam;
        pane.is_stale = false;
        let shown = pane.shown.clone();
        services
            .jobs
            .request(Job::ShowReduction(self.reduction_request(), shown));
        true
    }

    pub(super) fn take_reduction_preview(&mut self, preview: ReductionPreview) {
        if let Some(pane) = &mut self.reduction {
            pane.panels = preview.panels;
            self.analysis.diagnostics = Vec::from_iter(preview.error);
        }
    }

    pub(super) fn press_in_reduction(&mut self, key: KeyCode, services: &Services) {
        let area = self.layout(services, services.area).panes.answer;
        if let Some(pane) = &mut self.reduction {
            pane.press(key, area, services.output_style);
        }
    }

    pub(super) fn check_reduction(&mut self, services: &mut Services) -> Action {
        self.ask(Job::CheckReduction(self.reduction_request()), services);
        Action::ClearNotice
    }

    /// In the workbench the hint is the form of a map, or that of a program.
    pub(super) fn hint_at_reduction(&self) -> Action {
        let has_instances = self
            .reduction
            .as_ref()
            .is_some_and(|pane| pane.panels.len() > 1);
        let form = if has_instances {
            msg!("reduce-form-map")
        } else {
            msg!("reduce-form-program")
        };
        Action::Notify(Notice::hint(form))
    }

    /// The instance of a failure opens in the pane, and stays there while the map is mended.
    pub(super) fn take_reduction_review(
        &mut self,
        review: ReductionReview,
        services: &mut Services,
    ) -> Vec<Action> {
        let is_graded = self.reduction_task().is_some();
        let has_failure = review.failure.is_some();
        if let Some(pane) = &mut self.reduction
            && has_failure
        {
            pane.shown.failure = review.failure;
            pane.show_first();
            self.update_reduction(services);
        }
        if is_graded {
            return Vec::new();
        }
        if self.has_changed_since_asked() {
            return vec![Action::tell(msg!("text-changed-meanwhile"))];
        }
        let mut feedback = review.verdict.feedback;
        if has_failure {
            feedback = vec![feedback.remove(0), msg!("reduction-failure-shown")];
        } else if review.verdict.counterexample.is_some() {
            feedback.truncate(CASES_VERDICT);
        }
        let notice = Notice::failed_check(feedback);
        vec![Action::Notify(match review.verdict.status {
            ProofStatus::Holds => Notice {
                role: Role::Good,
                sign: Some('✓'),
                ..notice
            },
            ProofStatus::Fails | ProofStatus::Unknown => notice,
        })]
    }

    /// The same check as the grade's gives the instance to open. A reduction has no word to replay.
    pub(super) fn follow_grade_of_reduction(&mut self, grade: &mut Grade, services: &mut Services) {
        let Some(pane) = &self.reduction else {
            return;
        };
        let has_instances = pane.panels.len() > 1;
        if grade.counterexample.take().is_none() || self.has_changed_since_asked() {
            return;
        }
        if has_instances {
            grade.feedback.push(msg!("reduction-failure-shown"));
            self.check_reduction(services);
        } else {
            grade.feedback.truncate(CASES_VERDICT);
        }
    }

    /// Goes to the instance that the map last failed on, if there is one.
    pub(super) fn open_failed_instance(&mut self, services: &mut Services) -> bool {
        let Some(pane) = self
            .reduction
            .as_mut()
            .filter(|pane| pane.shown.failure.is_some())
        else {
            return false;
        };
        pane.show_first();
        self.focus = Pane::Answer;
        self.update_reduction(services)
    }

    /// Opens a small reduction that is right, to be changed into the student's own.
    pub fn new_reduction(&mut self, example: Message, services: &mut Services) -> Action {
        let text = services.output_style.say(&example) + "\n";
        self.open_result(text, services)
    }

    /// The text is over the pane, since its lines are long. Whichever has the focus gets room first.
    pub(super) fn reduction_panes(&self, body: Rect, services: &Services) -> PaneAreas {
        let pane = self.reduction.as_ref();
        let wanted = pane.map_or(0, |pane| pane.wanted_height(body, services.output_style));
        let text = cells(self.editor.buffer.lines().len() + 2);
        let least = match self.focus {
            Pane::Editor => text.min(body.height / 2).max(WRITING_HEIGHT),
            _ => RESTING_HEIGHT,
        };
        let [editor, answer] = split_rows(
            body,
            body.height
                .saturating_sub(wanted)
                .max(least)
                .min(body.height),
        );
        PaneAreas {
            editor,
            answer,
            ..PaneAreas::default()
        }
    }

    pub(super) fn draw_reduction(&self, area: Rect, painter: &mut Painter) {
        let Some(pane) = &self.reduction else {
            return;
        };
        let has_focus = self.focus == Pane::Answer;
        let keys = match pane.panels.len() {
            _ if self.situation().sitting().in_exam => None,
            1 if self.attempt().is_none() => Some(msg!("reduction-check-key")),
            2 if !has_focus => Some(msg!("reduction-pane-keys")),
            _ => None,
        };
        pane.draw(
            has_focus,
            keys.map(|keys| painter.say(&keys)),
            area,
            painter,
        );
    }
}
