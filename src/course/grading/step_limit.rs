//! How many steps an answer may take, and what is said when it takes more.

use super::sample::Sample;
use crate::course::grade::{Forfeit, Grade};
use crate::course::tasks::limit::Limit;
use crate::engine::budget::costs::grading::DIAGNOSIS_WORK;
use crate::engine::compare::charged_run;
use crate::engine::pushdown::multi_stack::{MultiStackPda, MultiStackRunner};
use crate::engine::turing::{Tm, TmAcceptance, TmRunner};
use crate::engine::{Alphabet, Budget, Description, Outcome, Recognizer, Stop, Symbol, Verdict};
use crate::explain::endless_reason;
use crate::i18n::msg;

/// What an exercise's limits say about running time.
#[derive(Clone, Copy)]
pub struct StepLimit<'a>(pub &'a [Limit]);

/// The steps that a machine gets on a word, unless the exercise sets its own. `limit-always-halts` states it to the student.
pub fn usual_steps(word: &[Symbol]) -> u64 {
    (word.len() as u64)
        .saturating_pow(3)
        .saturating_mul(10)
        .saturating_add(10_000)
}

impl StepLimit<'_> {
    pub const UNSTATED: Self = Self(&[]);

    fn stated(self, word: &[Symbol]) -> Option<u64> {
        self.0.iter().find_map(|limit| limit.steps(word.len()))
    }

    pub fn must_always_halt(self) -> bool {
        self.0.contains(&Limit::AlwaysHalts) || self.stated(&[]).is_some()
    }

    /// The steps allowed on a word where the machine has to halt.
    pub fn steps_to_halt(self, word: &[Symbol]) -> u64 {
        self.stated(word).unwrap_or(usual_steps(word))
    }

    /// A machine that may run for ever on a word outside the language is watched for fewer steps.
    pub fn steps_on_non_member(self, word: &[Symbol]) -> u64 {
        if self.must_always_halt() {
            self.steps_to_halt(word)
        } else {
            usual_steps(word).min(1000 + 10 * (word.len() as u64).pow(2))
        }
    }

    /// The grade of an answer that had to halt on `word`, if it did not.
    pub fn overrun(
        self,
        answer: &Description,
        outcome: &Outcome,
        word: &[Symbol],
        budget: &mut Budget,
    ) -> Result<Option<Grade>, Stop> {
        let proved = proved_endless(answer, outcome, word, budget)?;
        let outcome = proved.as_ref().unwrap_or(outcome);
        let grade = self.failure_to_halt(outcome, word, answer.alphabet());
        if self.must_always_halt() {
            return Ok(grade.map(|grade| grade.forfeited(Forfeit::BrokenLimit)));
        }
        Ok(grade)
    }

    /// The grade of an answer that must always halt, for the first word of the sample on which it does not.
    /// A nondeterministic Turing machine must halt on every branch, even where another branch accepts.
    pub fn first_overrun(
        self,
        answer: &Description,
        sample: &Sample,
        budget: &mut Budget,
    ) -> Result<Option<Grade>, Stop> {
        let branching = nondeterministic_tm(answer);
        let recognizer = if let Some(tm) = branching {
            Recognizer::new(&Description::Turing(never_accepting(tm)), budget)?
        } else if let Some(machine) = with_one_stack(answer) {
            Recognizer::MultiStack(Box::new(MultiStackRunner::stepping(&machine)))
        } else {
            Recognizer::new(answer, budget)?
        };
        for case in &sample.cases {
            let steps = self.steps_to_halt(&case.word);
            let outcome = charged_run(&recognizer, &case.word, steps, budget)?;
            let Some(mut grade) = self.overrun(answer, &outcome, &case.word, budget)? else {
                continue;
            };
            if branching.is_some() {
                let of_branch = Grade::failed_on(&case.word, answer.alphabet(), |word| {
                    msg!("grade-branch-runs-on", word = word, steps = steps)
                });
                grade.feedback = of_branch.feedback;
            }
            return Ok(Some(grade));
        }
        Ok(None)
    }

    fn failure_to_halt(
        self,
        outcome: &Outcome,
        word: &[Symbol],
        alphabet: &Alphabet,
    ) -> Option<Grade> {
        if let Some(endless) = &outcome.endless {
            return Some(Grade::failed_on(word, alphabet, |word| {
                msg!("grade-loops", word = word, why = endless_reason(endless))
            }));
        }
        if outcome.verdict != Verdict::Unknown {
            return None;
        }
        if let Some(steps) = self.stated(word) {
            return Some(Grade::failed_on(word, alphabet, |shown| {
                msg!(
                    "grade-too-slow",
                    word = shown,
                    steps = steps,
                    length = word.len()
                )
            }));
        }
        // It might yet halt, so this failure is not proved.
        Some(Grade {
            proved: false,
            ..Grade::failed_on(word, alphabet, |shown| {
                msg!("grade-outran", word = shown, steps = usual_steps(word))
            })
        })
    }
}

/// Testing does not look hard for loops, so a run that it left unknown is made again.
fn proved_endless(
    answer: &Description,
    outcome: &Outcome,
    word: &[Symbol],
    budget: &mut Budget,
) -> Result<Option<Outcome>, Stop> {
    let (Description::Turing(tm), Verdict::Unknown, Some(steps)) =
        (answer, outcome.verdict, outcome.steps)
    else {
        return Ok(None);
    };
    if nondeterministic_tm(answer).is_some() {
        return Ok(None);
    }
    let again = budget.within(DIAGNOSIS_WORK, |budget| {
        TmRunner::new(tm, budget)?
            .thorough()
            .outcome(word, steps, budget)
    })?;
    Ok(again.filter(|outcome| outcome.verdict == Verdict::Loop))
}

/// Whether a verdict on each word can leave an endless run unseen. Testing stops at the first branch
/// that accepts, and decides the words of a machine with one stack without running it.
pub fn may_hide_endless_run(answer: &Description) -> bool {
    nondeterministic_tm(answer).is_some() || with_one_stack(answer).is_some()
}

fn with_one_stack(description: &Description) -> Option<MultiStackPda> {
    match description {
        Description::Pushdown(pda) => Some(MultiStackPda::from(pda)),
        Description::MultiStack(machine) if machine.count == 1 => Some(machine.clone()),
        _ => None,
    }
}

fn nondeterministic_tm(description: &Description) -> Option<&Tm> {
    match description {
        Description::Turing(tm) if tm.clashes().next().is_some() => Some(tm),
        _ => None,
    }
}

/// It halts where `tm` does, but rejects there, so a run follows every branch to its end.
fn never_accepting(tm: &Tm) -> Tm {
    let mut copy = tm.clone();
    copy.acceptance = TmAcceptance::FinalState;
    for state in tm.control.accepting() {
        copy.control.set_accepting(state, false);
        copy.rejecting.push(state);
    }
    copy
}
