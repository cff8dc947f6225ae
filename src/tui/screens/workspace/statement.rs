//! The lines over the panes: the statement, and the guide's advice, the answer's form or the examples.

use itertools::Itertools;
use ratatui::layout::Rect;

use super::Workspace;
use super::subject::{Attempt, GUIDE};
use crate::course::tasks::AnswerWidget;
use crate::i18n::{Message, msg};
use crate::tui::focus::Pane;
use crate::tui::services::Services;
use crate::tui::theme::Role;
use crate::tui::widgets::painter::Segment;
use crate::tui::widgets::wrap::wrapped;

/// From this height on, the limits stand under the statement with the examples.
const TALL_SCREEN: u16 = 30;

impl Workspace {
    /// As much of the statement as the screen has room for, and a few lines that go with it.
    pub(super) fn statement_lines(
        &self,
        attempt: &Attempt,
        services: &Services,
        screen: Rect,
    ) -> Vec<Segment> {
        let lang = services.lang();
        let lines = |role: Role, text: String| {
            let lines = wrapped(services.output_style, &text, screen.width);
            lines.into_iter().map(move |line| (role, line))
        };
        let mut shown: Vec<Segment> =
            lines(Role::Text, attempt.exercise.statement.prose(lang)).collect();
        let room = usize::from(screen.height / 8).max(2);
        if shown.len() > room {
            // What a part asks matters more than what all parts share.
            if let Some(part) = &attempt.exercise.part_of {
                shown = lines(Role::Text, part.question.prose(lang)).collect();
            }
            shown.truncate(room - 1);
            shown.extend(lines(Role::Muted, services.say(&msg!("statement-goes-on"))).take(1));
        }
        if attempt.key == GUIDE {
            // The advice always takes the same rows, so that the panes stay still as it changes.
            let length = shown.len() + if screen.width < 78 { 3 } else { 2 };
            shown.extend(lines(Role::Heading, services.say(&self.guidance(services))));
            shown.resize(length, (Role::Text, String::new()));
        } else if (self.proof.is_some() || self.reduction.is_some()) && self.focus != Pane::Editor {
            return shown;
        } else if let Some(form) = attempt.form() {
            let form = match &self.answer.widget {
                Some(Ok(AnswerWidget::Picker(_) | AnswerWidget::Arrangement(_))) => return shown,
                Some(Ok(AnswerWidget::Grid(grid))) => &grid.legend,
                Some(Ok(AnswerWidget::Preview(_)) | Err(_)) | None => &form,
            };
            shown.extend(lines(Role::Muted, form.say(lang)).take(3));
        } else {
            let task = &attempt.exercise.task;
            let details = if screen.height >= TALL_SCREEN {
                task.details()
            } else {
                task.examples()
            };
            let details = details.iter().map(|detail| detail.say(lang)).join("    ");
            if !details.is_empty() {
                shown.extend(lines(Role::Muted, details).take(2));
            }
        }
        shown
    }

    /// The next thing that the guide asks for.
    fn guidance(&self, services: &Services) -> Message {
        let model = self.analysis.model_of_text();
        if model.is_none_or(|model| model.table.missing.is_some()) {
            msg!("guide-type")
        } else if services.autosave.progress.of(GUIDE).passed {
            msg!("guide-done")
        } else if self.has_run {
            msg!("guide-grade")
        } else {
            msg!("guide-run")
        }
    }
}
