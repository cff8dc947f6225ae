//! Grades an answer to any task.

mod agreement;
mod aligned_pair;
mod blank;
mod criterion;
mod diagnosis;
mod example;
mod function;
mod language;
mod limits;
mod machine;
mod member_runs;
mod parts;
mod published;
mod same_moves;
mod sample;
mod set_notation;
mod sheet;
mod size;
mod slips;
mod starter;
mod step_limit;

#[cfg(test)]
mod tests;

use super::exercise::Exercise;
use super::exercise_error::ExerciseError;
use super::grade::Grade;
use super::tasks::task::Task;
use super::tasks::{AnswerWidget, models};
use crate::engine::{Budget, Description};
use crate::formats::Diagnostic;
use crate::formats::captions::Uncaptioned;
use crate::i18n::{Lang, Message, msg};
use example::ExampleGrader;
use machine::MachineGrader;
use machine::repair_hints;
use parts::PartsGrader;
use published::PublishedGrader;
pub use repair_hints::RepairHints;
use sheet::SheetGrader;

/// Made once for an exercise, it grades any number of answers.
pub struct Grader(ByAnswerKind);

enum ByAnswerKind {
    /// For a machine, an expression or a grammar.
    Machine(Box<MachineGrader>),
    Sheet(SheetGrader),
    Published(Box<PublishedGrader>),
    Example(Box<ExampleGrader>),
    Parts(PartsGrader),
}

impl Grader {
    pub fn new(exercise: &Exercise) -> Result<Self, ExerciseError> {
        if let Task::Parts(_) = exercise.task {
            return Ok(Self(ByAnswerKind::Parts(PartsGrader::new(exercise)?)));
        }
        if exercise.is_published && !exercise.task.is_prose() && !exercise.task.checks_itself() {
            let grader = PublishedGrader::new(exercise);
            return Ok(Self(ByAnswerKind::Published(Box::new(grader))));
        }
        if let Task::Example(task) = &exercise.task {
            let grader = ExampleGrader::new(task)?;
            return Ok(Self(ByAnswerKind::Example(Box::new(grader))));
        }
        Ok(Self(match exercise.task.sheet() {
            Some(sheet) => ByAnswerKind::Sheet(SheetGrader::new(sheet?, exercise)),
            None => ByAnswerKind::Machine(Box::new(MachineGrader::new(exercise)?)),
        }))
    }

    fn machine(&self) -> Option<&MachineGrader> {
        match &self.0 {
            ByAnswerKind::Machine(grader) => Some(grader),
            _ => None,
        }
    }

    fn sheet(&self) -> Option<&SheetGrader> {
        match &self.0 {
            ByAnswerKind::Sheet(grader) => Some(grader),
            ByAnswerKind::Published(grader) => grader.sheet.as_ref(),
            ByAnswerKind::Machine(_) | ByAnswerKind::Example(_) | ByAnswerKind::Parts(_) => None,
        }
    }

    /// The description that has the right verdict, or the right output, on every word.
    pub fn reference(&self) -> Option<&Description> {
        self.machine()?.reference()
    }

    /// The words whose outputs count, in a task about outputs.
    pub fn inputs(&self) -> Option<&Description> {
        self.machine()?.inputs()
    }

    /// The form that an answer takes.
    pub fn form(&self) -> Option<Message> {
        match &self.0 {
            ByAnswerKind::Sheet(grader) => Some(grader.form()),
            ByAnswerKind::Published(grader) => grader.form(),
            ByAnswerKind::Example(grader) => grader.form(),
            ByAnswerKind::Parts(_) => Some(msg!("form-parts")),
            ByAnswerKind::Machine(grader) => {
                let starter = models::starter(&grader.context, &grader.limits)?;
                Some(msg!("answer-form", starter = starter))
            }
        }
    }

    /// The error says why the text is no answer. For a sheet it gives the form too.
    pub fn grade(&self, text: &str, budget: &mut Budget) -> Result<Grade, Diagnostic> {
        self.grade_with_diagnostics(text, budget).grade
    }

    /// For a caller that also shows what the reader said of the text, so that it is read only once.
    ///
    /// A text that cannot be read as it stands is read without the name, titles and labels at its top.
    pub fn grade_with_diagnostics(&self, text: &str, budget: &mut Budget) -> GradedText {
        let mut graded = self.grade_as_written(text, budget);
        let Err(first_error) = graded.grade.clone() else {
            return graded;
        };
        let mut notes = Vec::new();
        for bare in Uncaptioned::readings(text) {
            if let (Some(sheet), Some(letter)) = (self.sheet(), bare.letter)
                && sheet.has_letter(letter)
            {
                break;
            }
            let mut other = self.grade_as_written(&bare.text, budget);
            notes.push(bare.span.note(msg!("written-caption")));
            let last_line = bare.span.line;
            match &other.grade {
                Ok(_) => {
                    other.diagnostics.splice(..0, notes);
                    return other;
                }
                // The fault in the answer itself is the one to tell of.
                Err(error) if first_error.span.line <= last_line && error.span.line > last_line => {
                    graded = other
                }
                Err(_) => (),
            }
        }
        graded
    }

    fn grade_as_written(&self, text: &str, budget: &mut Budget) -> GradedText {
        match &self.0 {
            ByAnswerKind::Machine(grader) => {
                let reading = grader.read(text);
                GradedText {
                    diagnostics: reading.diagnostics.clone(),
                    grade: grader.grade(text, reading, budget),
                }
            }
            ByAnswerKind::Published(grader) => grader.grade(text, budget),
            ByAnswerKind::Example(grader) => grader.grade(text, budget),
            ByAnswerKind::Parts(grader) => GradedText {
                diagnostics: Vec::new(),
                grade: grader.grade(text, budget),
            },
            ByAnswerKind::Sheet(grader) => GradedText {
                diagnostics: Vec::new(),
                grade: grader.grade(text, budget),
            },
        }
    }

    /// `None` for a task whose answer is only typed.
    pub fn answer_widget(
        &self,
        text: &str,
        lang: Lang,
        budget: &mut Budget,
    ) -> Option<Result<AnswerWidget, Diagnostic>> {
        self.sheet()?.answer_widget(text, lang, budget)
    }

    /// Hints towards one small edit that makes a failing machine pass, if there is one.
    pub fn repair_hints(&self, text: &str, budget: &mut Budget) -> Option<RepairHints> {
        repair_hints::search(self.machine()?, text, budget)
    }
}

pub struct GradedText {
    /// As [`Grader::grade`] gives it.
    pub grade: Result<Grade, Diagnostic>,
    /// The errors, warnings and notes on a machine's text. A sheet has only notes on its titles.
    pub diagnostics: Vec<Diagnostic>,
}
