//! Running the word on the tape and the list of words.

use std::sync::Arc;

use super::read::Model;
use super::{JobResult, STEPS};
use crate::course::Grader;
use crate::course::judgement::{WordJudge, outcome_of};
use crate::engine::budget::costs::tui::RUN_SHARE;
use crate::engine::budget::limits;
use crate::engine::grammar::tree::Order;
use crate::engine::{Budget, Description, Outcome, Stop, Verdict};
use crate::explain::trace::{Branches, Stops, Trace, TraceOptions};
use crate::explain::{Answer, WordRunner, abridged, output_in_brief, stop_reason};
use crate::formats::output_style::Conventions;
use crate::i18n::Message;

/// A word of the list is cut after this many characters.
const LONGEST_LISTED: usize = 24;

/// How the student has chosen to see a run.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub struct RunOptions {
    /// `None` until they choose.
    pub branches: Option<Branches>,
    pub order: Order,
}

impl RunOptions {
    /// An NFA's set of states shows every branch in one line. Other machines show their best.
    fn for_machine(self, machine: &Description) -> TraceOptions {
        let usual = if let Description::Finite(_) = machine {
            Branches::All
        } else {
            Branches::Furthest
        };
        TraceOptions {
            branches: self.branches.unwrap_or(usual),
            order: self.order,
        }
    }
}

pub struct RunRequest {
    pub model: Arc<Model>,
    pub word: String,
    pub words: Vec<String>,
    pub options: RunOptions,
    pub conventions: Conventions,
    /// Whether the word on the tape gets the whole budget of steps and work.
    pub is_long: bool,
    /// With a grader, the words on which the machine is wrong are marked.
    pub grader: Option<Arc<Grader>>,
}

/// What a machine makes of a word, or should.
#[derive(Clone)]
pub struct WordResult {
    pub verdict: Verdict,
    /// The output in brief, if the machine halted with one.
    pub output: Option<String>,
}

impl From<&Outcome> for WordResult {
    fn from(outcome: &Outcome) -> Self {
        Self {
            verdict: outcome.verdict,
            output: outcome.output.as_deref().map(output_in_brief),
        }
    }
}

/// A word of the list.
#[derive(Clone)]
pub struct ListedWord {
    /// As it was typed.
    pub text: String,
    pub shown: String,
    /// `None` while there is no machine to run it on.
    pub got: Option<WordResult>,
    /// What the exercise wants, if it says.
    pub expected: Option<WordResult>,
    pub is_wrong: bool,
}

/// The run of the word on the tape.
pub struct WordRun {
    /// The word as it was typed.
    pub text: String,
    pub length: usize,
    pub answer: Answer,
    /// Where the run would be another in the student's textbook.
    pub remark: Option<Message>,
    /// The answer's output, in brief.
    pub output: Option<String>,
    /// `None` when the word is outside the alphabet.
    pub trace: Result<Option<Trace>, Stop>,
}

pub struct Runs {
    /// The moves of the trace are this model's.
    pub model: Arc<Model>,
    pub word: Result<WordRun, Message>,
    pub words: Vec<ListedWord>,
}

impl Runs {
    pub fn trace(&self) -> Option<&Trace> {
        self.word.as_ref().ok()?.trace.as_ref().ok()?.as_ref()
    }
}

impl RunRequest {
    pub fn run(self, budget: impl Fn() -> Budget) -> Runs {
        let model = self.model.clone();
        let shared = || budget().share(RUN_SHARE);
        let runner = match WordRunner::new(&self.model.watched.description, &mut shared()) {
            Ok(runner) => runner,
            Err(stop) => {
                return Runs {
                    model,
                    word: Err(stop_reason(stop)),
                    words: Vec::new(),
                };
            }
        };
        let word = if self.is_long {
            self.run_word(&runner, limits::STEPS, &budget)
        } else {
            self.run_word(&runner, STEPS, shared)
        };
        Runs {
            model,
            word,
            words: self.run_list(&runner, shared),
        }
    }

    fn run_word(
        &self,
        runner: &WordRunner,
        steps: u64,
        budget: impl Fn() -> Budget,
    ) -> Result<WordRun, Message> {
        let word = runner.read(&self.word).map_err(|error| error.message)?;
        let answer = match runner.answer(&word, steps, &mut budget()) {
            Err(Stop::OutOfWork) => Answer {
                outcome: Verdict::Unknown.into(),
                note: None,
            },
            answer => answer.map_err(stop_reason)?,
        };
        let trace = runner.trace(
            &self.model.watched,
            &word,
            self.options.for_machine(self.model.watched.machine()),
            steps as usize,
            &mut budget(),
        );
        Ok(WordRun {
            text: self.word.clone(),
            length: word.symbols.len(),
            remark: runner.textbook_remark(&word, self.conventions, &mut budget()),
            output: answer.outcome.output.as_deref().map(output_in_brief),
            answer,
            trace,
        })
    }

    fn run_list(&self, runner: &WordRunner, budget: impl Fn() -> Budget) -> Vec<ListedWord> {
        let judge = self
            .grader
            .as_deref()
            .and_then(|grader| WordJudge::new(grader, STEPS, &budget));
        let mut listed = Vec::new();
        for text in &self.words {
            let got = outcome_of(runner, text, STEPS, &mut budget());
            let shown = runner
                .read(text)
                .map_or_else(|_| text.clone(), |word| runner.show(&word));
            let expected = judge
                .as_ref()
                .and_then(|judge| judge.expected(text, &budget));
            listed.push(ListedWord {
                text: text.clone(),
                shown: abridged(&shown, LONGEST_LISTED),
                got: Some(WordResult::from(&got)),
                expected: expected.as_ref().map(WordResult::from),
                is_wrong: judge
                    .as_ref()
                    .zip(expected)
                    .is_some_and(|(judge, expected)| judge.is_wrong(&got, &expected)),
            });
        }
        listed
    }
}

pub fn seek(runs: &Runs, from: usize, stops: &Stops, budget: &mut Budget) -> JobResult {
    let Some(trace) = runs.trace() else {
        return JobResult::Sought(None);
    };
    match trace.seek(from, stops, budget) {
        Ok(step) => JobResult::Sought(step),
        Err(stop) => JobResult::Failed(stop_reason(stop)),
    }
}
