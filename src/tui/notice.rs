//! What the status lines say in answer to something that the student did.

use super::commands::Command;
use super::theme::Role;
use crate::course::{Grade, GradeStatus};
use crate::engine::Verdict;
use crate::formats::{Diagnostic, Severity};
use crate::i18n::{Message, msg};

pub struct Notice {
    pub role: Role,
    pub sign: Option<char>,
    pub sentences: Vec<Message>,
    /// Until the next key it has all the room that it needs, and may take Enter.
    pub is_fresh: bool,
    /// Whether it stays on after that, as a hint or a grade does.
    pub lingers: bool,
    pub on_enter: Option<(Command, Message)>,
    /// Whether it tells of a diagnostic that the key for mending would act on.
    pub offers_mend: bool,
    /// While it is fresh, a grade is shown as a panel.
    pub panel: Option<GradePanel>,
    /// Whether it says how good the editor's text is, and so holds only until that changes.
    pub is_verdict: bool,
}

pub struct GradePanel {
    pub title: Message,
    /// How the answer was checked, which a key opens.
    pub method: Vec<Message>,
}

/// The sentences of a grade that tell which words and moves were tested.
fn is_method(sentence: &Message) -> bool {
    let ids = [
        "tested-short-words",
        "tested-short-inputs",
        "tested-long-words",
        "tested-moves",
        "tested-rules",
    ];
    ids.contains(&sentence.id())
}

/// The sentences of a grade that name a usual slip, and so the likely cause.
fn is_cause(sentence: &Message) -> bool {
    sentence.id().starts_with("slip-")
}

impl Notice {
    pub fn info(sentence: Message) -> Self {
        Self {
            role: Role::Text,
            sign: None,
            sentences: vec![sentence],
            is_fresh: true,
            lingers: false,
            on_enter: None,
            offers_mend: false,
            panel: None,
            is_verdict: false,
        }
    }

    pub fn trouble(sentences: Vec<Message>) -> Self {
        Self {
            role: Role::Warning,
            sign: Some('!'),
            sentences,
            is_fresh: true,
            lingers: true,
            on_enter: None,
            offers_mend: false,
            panel: None,
            is_verdict: false,
        }
    }

    /// Trouble that is gone from the screen after the next key.
    pub fn brief_trouble(sentences: Vec<Message>) -> Self {
        Self {
            lingers: false,
            ..Self::trouble(sentences)
        }
    }

    /// What a check has found wrong with the editor's text.
    pub fn failed_check(sentences: Vec<Message>) -> Self {
        Self {
            is_verdict: true,
            ..Self::trouble(sentences)
        }
    }

    /// What is left of it once the text has changed. A pass is gone. A failure guides the repair, so
    /// it stays, but as one of the earlier text.
    pub fn after_edit(mut self) -> Option<Self> {
        if !self.is_verdict {
            return Some(self);
        }
        if self.role == Role::Good {
            return None;
        }
        self.sentences.insert(0, msg!("verdict-before-edit"));
        Some(Self {
            role: Role::Muted,
            sign: None,
            is_verdict: false,
            ..self
        })
    }

    pub fn hint(sentence: Message) -> Self {
        Self {
            lingers: true,
            ..Self::info(sentence)
        }
    }

    /// A failure leads with its likely cause: a `warning` about the text, or else a usual slip.
    pub fn of_grade(grade: Grade, warning: Option<&Diagnostic>) -> Self {
        let (role, on_enter) = match grade.status {
            GradeStatus::Passed => (
                Role::Good,
                Some((Command::NextExercise, msg!("enter-next"))),
            ),
            GradeStatus::Failed => (
                Role::Bad,
                grade
                    .counterexample
                    .is_some()
                    .then(|| (Command::Replay, msg!("enter-replays"))),
            ),
            GradeStatus::Undecided => (Role::Warning, None),
            GradeStatus::ToMark => (
                Role::Text,
                Some((Command::NextExercise, msg!("enter-next"))),
            ),
        };
        let title = match grade.status {
            GradeStatus::Passed => msg!("grade-title-passed"),
            GradeStatus::Failed => msg!("grade-title-failed"),
            GradeStatus::Undecided => msg!("grade-title-undecided"),
            GradeStatus::ToMark => msg!("grade-title-to-mark"),
        };
        let (method, mut sentences): (Vec<_>, Vec<_>) =
            grade.feedback.into_iter().partition(is_method);
        sentences.sort_by_key(|sentence| !is_cause(sentence));
        if let Some(warning) = warning {
            sentences.insert(0, warning.at_line());
        }
        Self {
            role,
            sign: Some(grade.status.sign()),
            sentences,
            is_fresh: true,
            lingers: true,
            on_enter,
            offers_mend: warning.is_some_and(|warning| warning.mend.is_some()),
            panel: Some(GradePanel { title, method }),
            is_verdict: true,
        }
    }
}

/// The role and the sign that a diagnostic is shown with.
pub fn severity_look(severity: Severity) -> (Role, char) {
    match severity {
        Severity::Error => (Role::Bad, '✗'),
        Severity::Warning => (Role::Warning, '!'),
        Severity::Note => (Role::Muted, 'i'),
    }
}

pub fn verdict_role(verdict: Verdict) -> Role {
    match verdict {
        Verdict::Accept => Role::Good,
        Verdict::Reject | Verdict::Loop => Role::Bad,
        Verdict::Unknown => Role::Warning,
    }
}
