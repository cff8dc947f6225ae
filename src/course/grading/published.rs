//! What can be checked in the students' copy of a pack, which has no solution: the form, the limits and the examples.
//!
//! It never passes an answer. One that meets all three is undecided, and is told what was not checked.

use super::GradedText;
use super::blank::{blank_of, with_common_blank};
use super::limits::{self, LimitCheck};
use super::sheet::SheetGrader;
use super::step_limit::StepLimit;
use crate::course::grade::Grade;
use crate::course::tasks::limit::Limit;
use crate::course::tasks::{Sheet, lines, models};
use crate::course::{Exercise, Task};
use crate::engine::{Budget, Description, Stop};
use crate::explain::{WordRunner, juxtapose};
use crate::formats::notation::Context;
use crate::formats::text::string_or_epsilon;
use crate::formats::{Diagnostic, Span, read};
use crate::i18n::{Message, msg};

enum ExampleResult<'a> {
    Member(bool),
    Output(&'a str),
}

pub struct PublishedGrader {
    exercise: Exercise,
    context: Context,
    /// `None` for a machine, and for a sheet whose language was withheld.
    pub sheet: Option<SheetGrader>,
}

fn unmarked(what_was_checked: Message) -> Grade {
    Grade::undecided_because(vec![what_was_checked, msg!("published-that-is-all")])
}

impl PublishedGrader {
    pub fn new(exercise: &Exercise) -> Self {
        let sheet = match &exercise.task {
            // With no right option it would be refused as a task, but its letters can still be read.
            Task::Choose(choose) => Some(Box::new(choose.clone()) as Box<dyn Sheet>),
            Task::Order(order) => Some(order.sheet_without_key()),
            Task::Flaw(flaw) => Some(flaw.sheet_without_key()),
            task => task.sheet().and_then(Result::ok),
        };
        Self {
            exercise: exercise.clone(),
            context: exercise.task.context(),
            sheet: sheet.map(|sheet| SheetGrader::new(sheet, exercise)),
        }
    }

    pub fn form(&self) -> Option<Message> {
        if let Some(sheet) = &self.sheet {
            return Some(sheet.form());
        }
        let starter = models::starter(&self.context, &self.exercise.task.limits())?;
        Some(msg!("answer-form", starter = starter))
    }

    pub fn grade(&self, text: &str, budget: &mut Budget) -> GradedText {
        if self.exercise.task.kind().is_none() {
            return GradedText {
                grade: self.check_sheet(text, budget),
                diagnostics: Vec::new(),
            };
        }
        let reading = read(text, &self.context);
        GradedText {
            diagnostics: reading.diagnostics.clone(),
            grade: reading.into_result().map(|(answer, sources)| {
                self.check_machine(&answer, &sources, budget)
                    .unwrap_or_else(Grade::undecided)
            }),
        }
    }

    fn check_sheet(&self, text: &str, budget: &mut Budget) -> Result<Grade, Diagnostic> {
        if lines(text).is_empty() || self.exercise.is_starter(text) {
            return Err(Span::default().error(msg!("sheet-empty")));
        }
        let Some(sheet) = &self.sheet else {
            return Ok(unmarked(msg!("published-not-empty")));
        };
        let grade = sheet.grade(text, budget)?;
        let mut checked = unmarked(msg!("published-form"));
        if let Task::Pump(_) = self.exercise.task {
            // The game needs the opponent's moves. What follows a win is help, and is left out.
            let shown = if grade.is_pass() {
                1
            } else {
                grade.feedback.len()
            };
            checked
                .feedback
                .splice(..1, grade.feedback.into_iter().take(shown));
        }
        Ok(checked)
    }

    fn check_machine(
        &self,
        answer: &Description,
        sources: &[Span],
        budget: &mut Budget,
    ) -> Result<Grade, Stop> {
        let task = &self.exercise.task;
        let mut stated = task.limits();
        stated.retain(|limit| *limit != Limit::SameMoves);
        let kind = task.kind().unwrap_or(answer.kind());
        if let LimitCheck::Broken(reason) =
            limits::check(kind, &stated, answer, answer, sources, budget)?
        {
            return Ok(Grade::failed(reason));
        }
        let mut examples = Vec::new();
        if let Task::Build(build) | Task::Repair(build) = task {
            examples.extend(
                build
                    .accepts
                    .iter()
                    .map(|word| (word, ExampleResult::Member(true))),
            );
            examples.extend(
                build
                    .rejects
                    .iter()
                    .map(|word| (word, ExampleResult::Member(false))),
            );
        } else if let Task::Compute(compute) = task {
            examples.extend(
                compute
                    .examples
                    .iter()
                    .map(|(word, output)| (word, ExampleResult::Output(output))),
            );
        }
        let runner = WordRunner::new(answer, budget)?;
        for (word, expected) in &examples {
            if let Some(mut grade) =
                check_example(answer, &runner, word, expected, StepLimit(&stated), budget)?
            {
                grade.counterexample = Some(word.to_string());
                return Ok(grade);
            }
        }
        Ok(unmarked(msg!("published-machine", count = examples.len())))
    }
}

/// The failure, if the answer does not do as the example says.
fn check_example(
    answer: &Description,
    runner: &WordRunner,
    word: &str,
    expected: &ExampleResult,
    step_limit: StepLimit,
    budget: &mut Budget,
) -> Result<Option<Grade>, Stop> {
    let Ok(typed) = runner.read(word) else {
        return Ok(None);
    };
    let outcome = runner
        .answer(&typed, step_limit.steps_to_halt(&typed.symbols), budget)?
        .outcome;
    let may_run_on =
        matches!(expected, ExampleResult::Member(false)) && !step_limit.must_always_halt();
    let mut alphabet = answer.alphabet().clone();
    for symbol in &typed.foreign {
        alphabet.add(symbol);
    }
    if !may_run_on
        && let Some(overrun) =
            step_limit.overrun(&answer.over(&alphabet), &outcome, &typed.symbols, budget)?
    {
        return Ok(Some(overrun));
    }
    let shown = runner.show(&typed);
    let is_accepted = outcome.verdict.is_member() == Some(true);
    let fault = match *expected {
        ExampleResult::Member(true) if !is_accepted => msg!("published-example-in", word = shown),
        ExampleResult::Member(false) if is_accepted => msg!("published-example-out", word = shown),
        ExampleResult::Member(_) => return Ok(None),
        ExampleResult::Output(output) => {
            let blank = blank_of(answer);
            let spelt = |symbols: &[String]| juxtapose(symbols.iter().map(String::as_str));
            let is_right = |got: Vec<String>| {
                spelt(&got) == output || spelt(&with_common_blank(got, blank)) == output
            };
            if outcome.output.is_some_and(is_right) {
                return Ok(None);
            }
            msg!(
                "published-example-output",
                word = shown,
                expected = string_or_epsilon([output])
            )
        }
    };
    Ok(Some(Grade::failed(fault)))
}
