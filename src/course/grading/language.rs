//! Whether an answer has the language of the reference.

use super::aligned_pair::AlignedPair;
use super::member_runs::MemberRuns;
use super::step_limit::{StepLimit, usual_steps};
use crate::course::grade::Grade;
use crate::engine::budget::costs::grading::COUNTEREXAMPLE_TRACE_WORK;
use crate::engine::budget::limits;
use crate::engine::compare::{
    Comparison, DifferentialTest, Probe, TestOutcome, TestScope, charged_run, exactly,
    is_pda_of_grammar, is_quickly_proved_equal,
};
use crate::engine::language::Language;
use crate::engine::{Budget, Description, Kind, Outcome, Recognizer, Stop, Symbol};
use crate::explain::trace::{Branches, Trace};
use crate::explain::{abridged, set_of};
use crate::i18n::{Message, msg};

/// The most characters of the alphabet that a pass shows.
const ALPHABET_WIDTH: usize = 60;

/// Decides equality where the engine can, and tests it otherwise.
pub fn grade(
    AlignedPair { reference, answer }: &AlignedPair,
    families: &[Language],
    step_limit: StepLimit,
    budget: &mut Budget,
) -> Result<Grade, Stop> {
    match exactly(reference, answer, budget)? {
        Some(Comparison::Different {
            witness, in_left, ..
        }) => wrong_verdict(answer, &witness, in_left, budget),
        Some(_) => Ok(Grade::passed(true, vec![msg!("grade-proved")])),
        None if is_pda_of_grammar(reference, answer, budget)? => {
            Ok(Grade::passed(true, vec![msg!("grade-proved")]))
        }
        None => grade_by_testing(reference, answer, families, step_limit, budget),
    }
}

/// Turns a pass by testing into a proved one, if the answer is proved equal to one of `solutions`.
pub fn with_proof_from(
    solutions: &[Description],
    answer: &Description,
    pass: Grade,
    budget: &mut Budget,
) -> Result<Grade, Stop> {
    if pass.proved {
        return Ok(pass);
    }
    for solution in solutions {
        let alphabet = answer.alphabet().union(solution.alphabet());
        if is_quickly_proved_equal(&solution.over(&alphabet), &answer.over(&alphabet), budget)? {
            return Ok(Grade::passed(true, vec![msg!("grade-proved")]));
        }
    }
    Ok(pass)
}

/// Both sides' runs on one word.
struct WordRuns {
    /// `None` if the reference itself did not halt.
    is_member: Option<bool>,
    of_answer: Outcome,
}

fn grade_by_testing(
    reference: &Description,
    answer: &Description,
    families: &[Language],
    step_limit: StepLimit,
    budget: &mut Budget,
) -> Result<Grade, Stop> {
    let right = Recognizer::new(reference, budget)?;
    let given = Recognizer::new(answer, budget)?;
    let on_members = MemberRuns::new(&given);
    let run_both = |word: &[Symbol], budget: &mut Budget| -> Result<WordRuns, Stop> {
        let of_reference = charged_run(&right, word, usual_steps(word), budget)?;
        let is_member = of_reference.verdict.is_member();
        let of_answer = if is_member == Some(true) {
            on_members.run(word, step_limit.steps_to_halt(word), budget)?
        } else {
            charged_run(&given, word, step_limit.steps_on_non_member(word), budget)?
        };
        Ok(WordRuns {
            is_member,
            of_answer,
        })
    };
    let must_halt = step_limit.must_always_halt();
    let mut still_running = 0usize;
    let mut probe = |word: &[Symbol], budget: &mut Budget| {
        let runs = run_both(word, budget)?;
        Ok(match (runs.is_member, runs.of_answer.verdict.is_member()) {
            (None, _) => Probe::Undecided,
            _ if must_halt && runs.of_answer.endless.is_some() => Probe::Differs,
            (Some(false), None) if !must_halt => {
                still_running += 1;
                Probe::Same
            }
            (expected, got) if expected == got => Probe::Same,
            _ => Probe::Differs,
        })
    };
    let test = DifferentialTest {
        reference,
        answer,
        families,
        scope: TestScope::EveryWord,
        max_length: None,
    };
    let alphabet = answer.alphabet();
    // The search may spend all the work after it has run the word that it gives.
    let for_counterexample = &mut budget.duplicate();
    match test.search(&mut probe, budget)? {
        TestOutcome::Word { word, .. } => {
            let runs = run_both(&word, for_counterexample)?;
            match step_limit.overrun(answer, &runs.of_answer, &word, budget)? {
                Some(grade) => Ok(grade),
                None => wrong_verdict(answer, &word, runs.is_member == Some(true), budget),
            }
        }
        TestOutcome::Proved(_) => Ok(Grade::passed(true, vec![msg!("grade-proved")])),
        TestOutcome::Nothing(coverage) if coverage.undecided > 0 => Err(Stop::OutOfWork),
        TestOutcome::Nothing(coverage) => {
            let short_words = |length| {
                msg!(
                    "tested-short-words",
                    alphabet = abridged(&set_of(alphabet.iter()), ALPHABET_WIDTH),
                    length = length
                )
            };
            let mut grade = Grade::tested(answer, &coverage, short_words);
            if coverage.included == Some(1) {
                grade.feedback.push(msg!("tested-no-extra-word"));
            } else if coverage.included == Some(0) {
                grade.feedback.push(msg!("tested-no-missing-word"));
            }
            if still_running > 0 {
                let remark = msg!("tested-still-running", count = still_running);
                grade.feedback.push(remark);
            }
            Ok(grade)
        }
    }
}

fn wrong_verdict(
    answer: &Description,
    word: &[Symbol],
    should_accept: bool,
    budget: &mut Budget,
) -> Result<Grade, Stop> {
    let why = budget
        .within(COUNTEREXAMPLE_TRACE_WORK, |budget| {
            ending_of_run(answer, word, should_accept, budget)
        })?
        .flatten();
    let what = |shown: String| match (answer.kind(), should_accept) {
        (Kind::Grammar | Kind::GeneralGrammar, true) => msg!("grade-should-generate", word = shown),
        (Kind::Grammar | Kind::GeneralGrammar, false) => {
            msg!("grade-should-not-generate", word = shown)
        }
        (Kind::Regex | Kind::UnixRegex, true) => msg!("grade-should-match", word = shown),
        (Kind::Regex | Kind::UnixRegex, false) => msg!("grade-should-not-match", word = shown),
        (Kind::Language, true) => msg!("grade-should-hold", word = shown),
        (Kind::Language, false) => msg!("grade-should-not-hold", word = shown),
        (_, true) => msg!("grade-should-accept", word = shown),
        (_, false) => msg!("grade-should-reject", word = shown),
    };
    Ok(Grade::failed_on(
        word,
        answer.alphabet(),
        |shown| match why {
            Some(why) => msg!("grade-because", what = what(shown), why = why),
            None => msg!("grade-plainly", what = what(shown)),
        },
    ))
}

/// How the answer's run on `word` ends, where that tells the student something.
fn ending_of_run(
    answer: &Description,
    word: &[Symbol],
    should_accept: bool,
    budget: &mut Budget,
) -> Result<Option<Message>, Stop> {
    match answer {
        Description::Regex(_) => return Ok(None),
        // A word outside a set has no run that could say more.
        Description::Language(_) if should_accept => return Ok(None),
        Description::Turing(tm) if tm.input(word).is_none() => {
            return Ok(Some(msg!("ending-outside-alphabet")));
        }
        _ => (),
    }
    let trace = Trace::new(
        answer.clone(),
        word.to_vec(),
        Branches::Accepting.into(),
        limits::TRACE_STEPS,
        budget,
    )?;
    Ok((!trace.is_cut).then_some(trace.ending))
}
