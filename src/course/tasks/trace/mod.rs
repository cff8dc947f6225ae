//! The configurations of a run, checked one step at a time.

mod machines;

use itertools::Itertools;
use serde::Deserialize;

use super::language::{read_given, read_word_field};
use super::{Line, Sheet, Ungraded, unfit};
use crate::course::exercise_error::ExerciseError;
use crate::course::grade::Grade;
use crate::engine::budget::costs::tasks::{TRACE_BYTE, TRACE_STEP};
use crate::engine::budget::limits;
use crate::engine::machine::stepping::{ComputationTree, End};
use crate::engine::{Alphabet, Budget, Description, Stop, Word};
use crate::formats::answers::trace::{
    ClaimedOutcome, Configuration, Ending, Passage, WrittenStep, read_trace,
};
use crate::formats::text::abridged;
use crate::formats::word::Spelling;
use crate::i18n::{Lang, Message, msg};
use machines::{HandTraced, RunOnBranch, RunOnSets, TracedRun};

const MOST_STEPS: usize = 100;

#[derive(Clone, Debug, Deserialize)]
#[serde(rename = "Trace", deny_unknown_fields)]
pub struct TraceTask {
    pub given: String,
    pub word: String,
    #[serde(default)]
    pub steps: Option<usize>,
}

struct TraceSheet<C: TracedRun> {
    run: C,
    /// A whole run, from its first configuration.
    model: Vec<C::Config>,
    /// The number of steps that is enough, if the run need not be followed to its end.
    cut_at: Option<usize>,
}

impl TraceTask {
    pub(in crate::course) fn sheet(&self) -> Result<Box<dyn Sheet>, ExerciseError> {
        let given = read_given(&self.given)?;
        let alphabet = self.input_alphabet(&given);
        let word = read_word_field("word", &self.word, &alphabet)?;
        match given.over(&alphabet).into_owned() {
            Description::Finite(automaton) => {
                let run = RunOnSets::new(automaton, word, &mut Budget::default())?;
                let steps = run.steps().min(self.steps.unwrap_or(usize::MAX));
                Ok(Box::new(TraceSheet {
                    run,
                    model: (0..=steps).collect(),
                    cut_at: self.steps,
                }))
            }
            Description::Pushdown(pda) => self.of_branch(pda, word),
            Description::MultiStack(machine) => self.of_branch(machine, word),
            Description::TwoWay(machine) => self.of_branch(machine, word),
            Description::Transducer(machine) => self.of_branch(machine, word),
            Description::Turing(tm) if tm.input(&word).is_some() => self.of_branch(tm, word),
            Description::Turing(_)
            | Description::Regex(_)
            | Description::Grammar(_)
            | Description::Unrestricted(_)
            | Description::Language(_)
            | Description::Post(_) => Err(unfit("given")),
        }
    }

    /// A machine that takes any symbol also has those of the word.
    fn input_alphabet(&self, given: &Description) -> Alphabet {
        match Spelling::new(given.alphabet()).read(&self.word) {
            Ok(typed) if given.has_open_alphabet() => {
                let foreign = typed.foreign.iter().map(String::as_str);
                given.alphabet().iter().chain(foreign).collect()
            }
            _ => given.alphabet().clone(),
        }
    }

    /// The model is a shortest branch that accepts, or else the first.
    fn of_branch<M: HandTraced>(
        &self,
        machine: M,
        word: Word,
    ) -> Result<Box<dyn Sheet>, ExerciseError> {
        let most = self.steps.unwrap_or(MOST_STEPS).min(MOST_STEPS) as u64;
        let budget = &mut Budget::default();
        let tree = ComputationTree::grow(&machine, &word, most, limits::BRANCH_WORK, budget)?;
        let has_choices = tree.levels.iter().any(|level| level.len() > 1);
        let must_accept = tree.end == End::Accepted;
        if self.steps.is_none() && (tree.end.is_cut() || has_choices && !must_accept) {
            return Err(unfit("word"));
        }
        let mut leaves = tree
            .levels
            .last()
            .into_iter()
            .flat_map(|level| level.keys());
        let mut place = leaves
            .position(|config| machine.accepts(config, &word))
            .unwrap_or(0);
        let mut model = Vec::new();
        for level in tree.levels.iter().rev() {
            let (config, parent) = level.get_index(place).ok_or_else(|| unfit("word"))?;
            model.push(config.clone());
            place = parent.map_or(0, |(parent, _)| parent);
        }
        model.reverse();
        Ok(Box::new(TraceSheet {
            run: RunOnBranch {
                machine,
                word,
                must_accept,
            },
            model,
            cut_at: self.steps,
        }))
    }
}

/// Whether a step is true of `actual`, which the run reaches after the `earlier` configurations.
fn is_true(step: &WrittenStep, actual: &Configuration, earlier: &[Configuration]) -> bool {
    let leads_here = |from: &Configuration, word: &str| {
        let after_word = from
            .unread
            .as_deref()
            .and_then(|unread| unread.strip_prefix(word));
        after_word.is_some() && after_word == actual.unread.as_deref()
    };
    let passage_is_true = match &step.passage {
        None => true,
        Some(Passage::Reads(symbol)) => earlier.last().is_some_and(|last| leads_here(last, symbol)),
        Some(Passage::After(word)) => match earlier {
            [] => word.is_empty(),
            [first, ..] => {
                leads_here(first, word) || earlier.last().is_some_and(|last| leads_here(last, word))
            }
        },
        Some(Passage::Delta { from, word }) => (earlier.iter().chain([actual]))
            .any(|start| from.is_subset(&start.states) && leads_here(start, word)),
    };
    passage_is_true && step.describes(actual)
}

impl<C: TracedRun> TraceSheet<C> {
    fn failed_after(&self, right_steps: usize, faults: Vec<Message>) -> Grade {
        let all = self.model.len();
        Grade::of_parts(right_steps.min(all.saturating_sub(1)), all, faults)
    }

    /// The first configuration may be left out, though the second may look just like it.
    fn grade_steps(
        &self,
        steps: &[&WrittenStep],
        ending: Option<&Ending>,
        budget: &mut Budget,
    ) -> Result<Grade, Stop> {
        let without_first = self.follow(steps, ending, budget)?;
        let start = self.run.configuration(&self.run.first());
        match steps.split_first() {
            Some((first, rest)) if !without_first.is_pass() && is_true(first, &start, &[]) => {
                self.follow(rest, ending, budget)
            }
            _ => Ok(without_first),
        }
    }

    /// `steps` are the configurations after the first.
    fn follow(
        &self,
        steps: &[&WrittenStep],
        ending: Option<&Ending>,
        budget: &mut Budget,
    ) -> Result<Grade, Stop> {
        let run = &self.run;
        let mut config = run.first();
        let mut earlier = Vec::new();
        for (done, step) in steps.iter().enumerate() {
            let before = run.configuration(&config);
            let unread = before.unread.as_ref().map_or(0, String::len);
            budget.spend(TRACE_STEP + step.text.len() + unread)?;
            earlier.push(before);
            let mut successors = run.successors(&config).into_iter();
            let next = successors.find(|next| is_true(step, &run.configuration(next), &earlier));
            let Some(next) = next else {
                let faults = vec![self.bad_step(&config, step), run.form()];
                return Ok(self.failed_after(done, faults));
            };
            config = next;
        }
        let fault = self.bad_end(&config, steps.len(), ending);
        Ok(self.failed_after(steps.len(), Vec::from_iter(fault)))
    }

    fn bad_step(&self, config: &C::Config, step: &WrittenStep) -> Message {
        let line = step.span.line_number();
        let before = self.run.text(config);
        if self.run.successors(config).is_empty() {
            return msg!("trace-past-the-end", line = line, before = before);
        }
        let symbol = match &step.passage {
            Some(Passage::Reads(symbol)) => Some(symbol),
            Some(Passage::After(word)) if word.chars().count() == 1 => Some(word),
            _ => None,
        };
        if let Some(symbol) = symbol {
            let unread = self.run.configuration(config).unread.unwrap_or_default();
            if !unread.starts_with(symbol) {
                let symbol = abridged(symbol, 40);
                return msg!(
                    "trace-other-symbol",
                    line = line,
                    before = before,
                    symbol = symbol
                );
            }
        }
        let found = abridged(&step.text, 40);
        msg!(
            "trace-bad-step",
            line = line,
            found = found,
            before = before
        )
    }

    /// What is wrong with a trace whose steps, all right, lead to `config`.
    fn bad_end(
        &self,
        config: &C::Config,
        steps: usize,
        ending: Option<&Ending>,
    ) -> Option<Message> {
        let last = self.run.text(config);
        if !self.run.may_end(config) {
            // A trace that is cut short can have no verdict.
            if ending.is_none() && self.cut_at.is_some_and(|enough| steps >= enough) {
                return None;
            }
            return Some(if self.run.successors(config).is_empty() {
                msg!("trace-dead-branch", last = last)
            } else {
                msg!("trace-goes-on", last = last)
            });
        }
        let ending = ending?;
        let line = ending.span.line_number();
        match (ending.claim, self.run.accepts(config)) {
            (ClaimedOutcome::Accepts, false) => {
                Some(msg!("trace-does-not-accept", line = line, last = last))
            }
            (ClaimedOutcome::Rejects, true) => {
                Some(msg!("trace-does-accept", line = line, last = last))
            }
            (ClaimedOutcome::Accepts, true)
            | (ClaimedOutcome::Rejects, false)
            | (ClaimedOutcome::Halts, _) => None,
        }
    }
}

impl<C: TracedRun> Sheet for TraceSheet<C> {
    fn form(&self) -> Message {
        self.run.form()
    }

    fn starter(&self, _: Lang) -> String {
        self.run.text(&self.run.first()) + "\n"
    }

    fn solution(&self, _: Lang, _: &mut Budget) -> Result<Option<String>, Stop> {
        Ok(Some(
            self.model
                .iter()
                .map(|config| self.run.text(config) + "\n")
                .collect(),
        ))
    }

    fn grade(&self, lines: &[Line], budget: &mut Budget) -> Result<Grade, Ungraded> {
        for line in lines {
            budget.spend(TRACE_BYTE * line.text.len())?;
        }
        let trace = read_trace(lines, &self.run.reader())?;
        let ending = trace.ending.as_ref();
        let mut steps = trace.steps.iter().collect_vec();
        let as_written = self.grade_steps(&steps, ending, budget)?;
        // With one move a line, each line begins with the configuration that ended the one before.
        steps.retain(|step| !step.is_repeat);
        if as_written.is_pass() || steps.len() == trace.steps.len() {
            return Ok(as_written);
        }
        let without_repeats = self.grade_steps(&steps, ending, budget)?;
        Ok(if without_repeats.score() >= as_written.score() {
            without_repeats
        } else {
            as_written
        })
    }
}
