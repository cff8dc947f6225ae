//! The quick judgements that are made of an answer apart from its grade.

use super::grading::Grader;
use crate::engine::{Budget, Outcome, Verdict};
use crate::explain::WordRunner;
use crate::formats::notation::Context;
use crate::formats::read;
use crate::i18n::Message;

/// What a machine does with a word as it was typed. It is unknown if the word cannot be read or
/// the run does not end in time.
pub fn outcome_of(runner: &WordRunner, word: &str, steps: u64, budget: &mut Budget) -> Outcome {
    let Ok(word) = runner.read(word) else {
        return Verdict::Unknown.into();
    };
    match runner.answer(&word, steps, budget) {
        Ok(answer) => answer.outcome,
        Err(_) => Verdict::Unknown.into(),
    }
}

/// Tells whether a student's machine does with one word what the exercise wants.
pub struct WordJudge<'a> {
    reference: WordRunner<'a>,
    /// In a task about outputs, it accepts the words whose outputs count.
    inputs: Option<WordRunner<'a>>,
    steps: u64,
}

impl<'a> WordJudge<'a> {
    /// `None` if the exercise has no reference that can be run. Each run is cut after `steps`, and
    /// `budget` gives a fresh allowance each time that it is called.
    pub fn new(grader: &'a Grader, steps: u64, budget: impl Fn() -> Budget) -> Option<Self> {
        let runner_of = |description| WordRunner::new(description, &mut budget()).ok();
        Some(Self {
            reference: runner_of(grader.reference()?)?,
            inputs: grader.inputs().and_then(runner_of),
            steps,
        })
    }

    /// What the exercise wants for a word. `None` if that is unknown, or the word does not count.
    pub fn expected(&self, word: &str, budget: impl Fn() -> Budget) -> Option<Outcome> {
        if let Some(inputs) = &self.inputs
            && outcome_of(inputs, word, self.steps, &mut budget()).verdict != Verdict::Accept
        {
            return None;
        }
        let expected = outcome_of(&self.reference, word, self.steps, &mut budget());
        (expected.verdict != Verdict::Unknown).then_some(expected)
    }

    /// A verdict that is unknown is not called wrong.
    pub fn is_wrong(&self, got: &Outcome, expected: &Outcome) -> bool {
        if got.verdict == Verdict::Unknown {
            false
        } else if self.inputs.is_some() {
            got.output != expected.output
        } else {
            got.verdict.is_member() != expected.verdict.is_member()
        }
    }
}

/// The form that an answer takes, if `text` should be a machine and has an error for every line.
/// Its author needs the form more than the first error.
pub fn form_if_mostly_errors(grader: &Grader, text: &str, context: &Context) -> Option<Message> {
    context.kind?;
    let form = grader.form()?;
    let lines = text.lines().filter(|line| !line.trim().is_empty()).count();
    (lines <= read(text, context).diagnostics.len()).then_some(form)
}
