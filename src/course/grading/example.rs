//! Grades a machine, an expression or a grammar that is given as an example: its kind and the limits, then the conditions.

use super::GradedText;
use super::limits::{self, LimitCheck};
use crate::course::exercise_error::{ExerciseError, read_alphabet_field};
use crate::course::grade::Grade;
use crate::course::tasks::limit::Limit;
use crate::course::tasks::{ExampleMachine, models};
use crate::engine::grammar::Ambiguity;
use crate::engine::{Alphabet, Budget, Description, Stop};
use crate::formats::notation::Context;
use crate::formats::{Span, read};
use crate::i18n::{Message, msg};

pub struct ExampleGrader {
    task: ExampleMachine,
    alphabet: Alphabet,
}

impl ExampleGrader {
    pub fn new(task: &ExampleMachine) -> Result<Self, ExerciseError> {
        let alphabet = read_alphabet_field(&task.alphabet)?;
        // These are held against a reference, and an example has none.
        let needs_reference = |limit: &Limit| {
            matches!(
                limit,
                Limit::AlwaysHalts | Limit::Steps { .. } | Limit::SameMoves
            )
        };
        if task.limits.iter().any(needs_reference) {
            let field = "limits";
            let cause = msg!("pack-unfit", field = field);
            return Err(ExerciseError { field, cause });
        }
        let task = task.clone();
        Ok(Self { task, alphabet })
    }

    fn context(&self) -> Context {
        Context {
            kind: Some(self.task.kind),
            alphabet: Some(self.alphabet.clone()),
        }
    }

    pub fn form(&self) -> Option<Message> {
        let starter = models::starter(&self.context(), &self.task.limits)?;
        Some(msg!("answer-form", starter = starter))
    }

    pub fn grade(&self, text: &str, budget: &mut Budget) -> GradedText {
        let reading = read(text, &self.context());
        let diagnostics = reading.diagnostics.clone();
        let grade = reading.into_result().map(|(answer, sources)| {
            let grade = self.grade_description(&answer, &sources, budget);
            grade.unwrap_or_else(Grade::undecided)
        });
        GradedText { grade, diagnostics }
    }

    fn grade_description(
        &self,
        answer: &Description,
        sources: &[Span],
        budget: &mut Budget,
    ) -> Result<Grade, Stop> {
        let task = &self.task;
        let ambiguity =
            match limits::check(task.kind, &task.limits, answer, answer, sources, budget)? {
                LimitCheck::Broken(reason) => return Ok(Grade::failed(reason)),
                LimitCheck::Met { ambiguity } => ambiguity,
            };
        let mut grade = task.grade(answer, &self.alphabet, budget)?;
        if let Some(Ambiguity::NotFound { checked_length }) = ambiguity
            && grade.is_pass()
        {
            grade.proved = false;
            grade
                .feedback
                .splice(..1, [msg!("example-right-as-tested")]);
            let length = checked_length.unwrap_or(0);
            grade
                .feedback
                .push(msg!("grade-ambiguity-tested", length = length));
        }
        Ok(grade)
    }
}
