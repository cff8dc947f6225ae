//! Whether an answer gives the reference's output on every input.

use super::blank::{blank_of, with_common_blank};
use super::step_limit::StepLimit;
use crate::course::grade::Grade;
use crate::engine::compare::{DifferentialTest, Probe, TestOutcome, TestScope, charged_run};
use crate::engine::transducer::Transducer;
use crate::engine::{Budget, Description, Outcome, Recognizer, Stop, Symbol};
use crate::explain::output_in_brief;
use crate::i18n::{Message, msg};

/// The function that a Turing machine computes.
struct ComputedFunction<'a> {
    blank: Option<&'a str>,
    recognizer: Recognizer,
    step_limit: StepLimit<'a>,
}

#[derive(PartialEq, Eq)]
enum Computation {
    Output(Vec<String>),
    /// The input is outside the alphabet that the machine declares.
    Refused,
    StillRunning(Outcome),
}

impl<'a> ComputedFunction<'a> {
    fn new(
        description: &'a Description,
        step_limit: StepLimit<'a>,
        budget: &mut Budget,
    ) -> Result<Self, Stop> {
        let blank = blank_of(description);
        Ok(Self {
            blank,
            step_limit,
            recognizer: Recognizer::new(description, budget)?,
        })
    }

    fn at(&self, input: &[Symbol], budget: &mut Budget) -> Result<Computation, Stop> {
        let steps = self.step_limit.steps_to_halt(input);
        let outcome = charged_run(&self.recognizer, input, steps, budget)?;
        Ok(match outcome.output {
            Some(output) => Computation::Output(with_common_blank(output, self.blank)),
            None if outcome.steps.is_some() => Computation::StillRunning(outcome),
            None => Computation::Refused,
        })
    }
}

fn tape_in_words(output: &[String]) -> Message {
    if output.is_empty() {
        msg!("tape-blank")
    } else {
        msg!("tape-holding", symbols = output_in_brief(output))
    }
}

/// All three descriptions are over one alphabet.
pub fn grade_turing_machine(
    reference: &Description,
    inputs: &Description,
    answer: &Description,
    step_limit: StepLimit,
    budget: &mut Budget,
) -> Result<Grade, Stop> {
    let right = ComputedFunction::new(reference, StepLimit::UNSTATED, budget)?;
    let given = ComputedFunction::new(answer, step_limit, budget)?;
    let mut probe = |input: &[Symbol], budget: &mut Budget| {
        Ok(match right.at(input, budget)? {
            Computation::Refused | Computation::StillRunning(_) => Probe::Undecided,
            expected if expected == given.at(input, budget)? => Probe::Same,
            Computation::Output(_) => Probe::Differs,
        })
    };
    let test = DifferentialTest {
        reference: inputs,
        answer,
        families: &[],
        scope: TestScope::ReferenceWords,
        max_length: None,
    };
    let input = match test.search(&mut probe, budget)? {
        TestOutcome::Word { word, .. } => word,
        // Only languages are proved equal, never outputs.
        TestOutcome::Proved(_) => return Err(Stop::OutOfWork),
        TestOutcome::Nothing(coverage) if coverage.undecided > 0 => return Err(Stop::OutOfWork),
        TestOutcome::Nothing(coverage) => {
            return Ok(Grade::tested(answer, &coverage, |length| {
                msg!("tested-short-inputs", length = length)
            }));
        }
    };
    let alphabet = answer.alphabet();
    match (right.at(&input, budget)?, given.at(&input, budget)?) {
        (Computation::Output(expected), Computation::Output(got)) => {
            Ok(Grade::failed_on(&input, alphabet, |shown| {
                msg!(
                    "grade-wrong-output",
                    word = shown,
                    expected = tape_in_words(&expected),
                    got = tape_in_words(&got)
                )
            }))
        }
        (_, Computation::Refused) => Ok(Grade::failed_on(&input, alphabet, |shown| {
            msg!("grade-input-refused", word = shown)
        })),
        (_, Computation::StillRunning(outcome)) => step_limit
            .overrun(answer, &outcome, &input, budget)?
            .ok_or(Stop::OutOfWork),
        (_, Computation::Output(_)) => Err(Stop::OutOfWork),
    }
}

/// Both are over one alphabet.
pub fn grade_transducer(
    reference: &Transducer,
    answer: &Transducer,
    budget: &mut Budget,
) -> Result<Grade, Stop> {
    let Some(input) = reference.first_difference(answer, budget)? else {
        return Ok(Grade::passed(true, vec![msg!("grade-outputs-proved")]));
    };
    let counts_first_output = reference.style == answer.style;
    let mut output_of = |machine: &Transducer| -> Result<_, Stop> {
        let outcome = if counts_first_output {
            machine.run(&input, budget)?
        } else {
            machine.to_mealy().run(&input, budget)?
        };
        Ok(outcome.output.as_deref().map(output_in_brief))
    };
    let expected = output_of(reference)?;
    let got = output_of(answer)?;
    let reason = |word| match (expected, got) {
        (Some(expected), Some(got)) if counts_first_output => {
            msg!("grade-writes", word = word, expected = expected, got = got)
        }
        (Some(expected), Some(got)) => msg!(
            "grade-writes-after-first",
            word = word,
            expected = expected,
            got = got
        ),
        (Some(_), None) => msg!("grade-stops-early", word = word),
        (None, _) => msg!("grade-reads-on", word = word),
    };
    Ok(Grade::failed_on(&input, &answer.alphabet, reason))
}
