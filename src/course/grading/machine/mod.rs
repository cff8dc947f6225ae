//! Grades a machine, an expression or a grammar: first its kind and the limits, then its language or its outputs.

pub mod repair_hints;
mod score;

use itertools::Itertools;

use super::aligned_pair::AlignedPair;
use super::criterion::Criterion;
use super::diagnosis::diagnose;
use super::limits::LimitCheck;
use super::sample::{Observed, Sample, first_members, words_around};
use super::set_notation::{only_restates, what_was_built};
use super::slips::AnswerText;
use super::step_limit::{StepLimit, may_hide_endless_run};
use super::{function, language, limits, size};
use crate::course::exercise_error::{ExerciseError, read_alphabet_field, read_field};
use crate::course::grade::{Forfeit, Grade};
use crate::course::tasks::limit::Limit;
use crate::course::tasks::models;
use crate::course::{Exercise, Task};
use crate::engine::budget::costs::grading::{DIAGNOSIS_WORK, HALTING_CHECK_WORK};
use crate::engine::compare::input_alphabet;
use crate::engine::grammar::{Ambiguity, Grammar};
use crate::engine::{Alphabet, Budget, Description, Kind, MoveId, Stop};
use crate::explain::clash;
use crate::explain::constructions::Construction;
use crate::formats::notation::{Context, Reading};
use crate::formats::read;
use crate::formats::{Diagnostic, Span};
use crate::i18n::{Lang, msg};
use score::{Scorer, Scoring};

/// The most pairs of moves that are named when a machine branches too much.
const CHOICES_SHOWN: usize = 3;

pub struct MachineGrader {
    pub kind: Kind,
    pub context: Context,
    pub alphabet: Alphabet,
    pub limits: Vec<Limit>,
    reference: Description,
    /// Lecturers differ on whether a normal form keeps ε, so a conversion to one may have this language instead.
    reference_without_epsilon: Option<Description>,
    /// Where the exercise has none, it is the reference, which may be of another kind.
    model_answer: Description,
    /// Whether a pass is told its size beside the model answer's, or beside the minimal DFA's.
    remarks_on_size: bool,
    other_solutions: Vec<Description>,
    /// The starter in each language, unless they are the same text.
    starters: Vec<String>,
    criterion: Criterion,
    pub scoring: Scoring,
}

impl MachineGrader {
    pub fn new(exercise: &Exercise) -> Result<Self, ExerciseError> {
        let task = &exercise.task;
        let declared = task.alphabet().map(read_alphabet_field).transpose()?;
        let language = task.language().transpose()?;
        let context = Context {
            kind: task.kind(),
            alphabet: declared.or_else(|| language.as_ref().map(input_alphabet)),
        };
        let has_model_answer = exercise.why_no_solution.is_none();
        let model_answer = match &language {
            Some(language) if !has_model_answer => language.clone(),
            _ => read_field("solution", &exercise.solution(Lang::En)?, &context)?.0,
        };
        let reference = language.unwrap_or_else(|| model_answer.clone());
        let kind = task.kind().unwrap_or(model_answer.kind());
        let alphabet = match &context.alphabet {
            Some(alphabet) => alphabet.clone(),
            None => input_alphabet(&reference),
        };
        let criterion = match task {
            Task::Compute(compute) => Criterion::of_compute(compute, &alphabet, &context)?,
            _ => Criterion::of_reference(task, kind, reference.kind(), &alphabet)?,
        };
        let mut other_solutions = Vec::new();
        for text in &exercise.other_solutions {
            other_solutions.push(read_field("other_solutions", text, &context)?.0);
        }
        let limits = task.limits();
        let may_drop_epsilon = matches!(task, Task::Convert(_))
            && limits.iter().any(|limit| limit.restricts_epsilon_rules());
        let reference_without_epsilon = if may_drop_epsilon {
            without_epsilon(&reference)
        } else {
            None
        };
        // A construction's result is no measure of a good answer, unless it is the minimal DFA.
        let remarks_on_size = has_model_answer && (!exercise.is_own_problem || kind == Kind::Dfa);
        let starters = Lang::ALL.map(|lang| exercise.machine_starter(&context, lang));
        let starters = starters.into_iter().dedup().collect();
        Ok(Self {
            kind,
            context,
            alphabet,
            limits,
            reference,
            reference_without_epsilon,
            model_answer,
            remarks_on_size,
            other_solutions,
            starters,
            criterion,
            scoring: Scoring::of(exercise),
        })
    }

    /// `None` where a right answer can differ from it: in a Moore machine's first output, or on ε.
    pub fn reference(&self) -> Option<&Description> {
        if self.observed() == Observed::OutputsOfMoves || self.reference_without_epsilon.is_some() {
            return None;
        }
        Some(&self.reference)
    }

    pub fn inputs(&self) -> Option<&Description> {
        match &self.criterion {
            Criterion::Outputs { inputs } => Some(inputs),
            Criterion::Language { .. } => None,
        }
    }

    pub fn observed(&self) -> Observed {
        let reference = self.reference.kind();
        match self.criterion {
            Criterion::Language { .. } => Observed::Verdicts,
            Criterion::Outputs { .. } if reference.is_transducer() && reference != self.kind => {
                Observed::OutputsOfMoves
            }
            Criterion::Outputs { .. } => Observed::Outputs,
        }
    }

    pub fn read(&self, text: &str) -> Reading {
        read(text, &self.context)
    }

    /// `reading` is that of `text`.
    pub fn grade(
        &self,
        text: &str,
        reading: Reading,
        budget: &mut Budget,
    ) -> Result<Grade, Diagnostic> {
        let (answer, sources) = reading.into_result()?;
        let grade = self.grade_description(&answer, &sources, text, budget);
        Ok(grade.unwrap_or_else(|stop| undecided(stop, &answer, &sources)))
    }

    fn grade_description(
        &self,
        answer: &Description,
        sources: &[Span],
        text: &str,
        budget: &mut Budget,
    ) -> Result<Grade, Stop> {
        let ambiguity = match self.check_limits(answer, sources, budget)? {
            LimitCheck::Broken(reason) => {
                return score::of_wrong_form(self, Grade::failed(reason), answer, budget);
            }
            LimitCheck::Met { ambiguity } => ambiguity,
        };
        let pair = self.align(answer);
        let grade = self.against_reference(&pair, budget)?;
        if grade.is_pass() && self.kind == Kind::Language && only_restates(&pair, budget)? {
            Ok(Grade::failed(msg!("grade-only-restates")).forfeited(Forfeit::BrokenLimit))
        } else if grade.is_pass() {
            self.with_remarks(grade, &pair.answer, ambiguity, budget)
        } else {
            self.with_score_and_diagnosis(grade, &pair, text, budget)
        }
    }

    /// The failure of an answer that has the right language and must always halt, if some run of it does not.
    fn endless_branch(
        &self,
        pair: &AlignedPair,
        budget: &mut Budget,
    ) -> Result<Option<Grade>, Stop> {
        let step_limit = StepLimit(&self.limits);
        if !step_limit.must_always_halt() || !may_hide_endless_run(&pair.answer) {
            return Ok(None);
        }
        let found = budget.within(HALTING_CHECK_WORK, |budget| {
            let sample = self.sample(&pair.reference, budget)?;
            step_limit.first_overrun(&pair.answer, &sample, budget)
        })?;
        Ok(found.flatten())
    }

    fn with_remarks(
        &self,
        mut grade: Grade,
        answer: &Description,
        ambiguity: Option<Ambiguity>,
        budget: &mut Budget,
    ) -> Result<Grade, Stop> {
        if let Some(Ambiguity::NotFound { checked_length }) = ambiguity {
            if std::mem::take(&mut grade.proved) {
                grade.feedback.splice(..1, [msg!("grade-language-proved")]);
            }
            grade.feedback.push(msg!(
                "grade-ambiguity-tested",
                length = checked_length.unwrap_or(0)
            ));
        } else if ambiguity.is_some() {
            grade.feedback.push(msg!("grade-ambiguity-proved"));
        }
        if !self.remarks_on_size || answer.kind() == Kind::Language {
            return Ok(grade);
        }
        let size = budget.within(DIAGNOSIS_WORK, |budget| {
            size::remark(answer, &self.model_answer, budget)
        })?;
        grade.feedback.extend(size);
        Ok(grade)
    }

    /// If the work runs out, the grade keeps what was found by then.
    fn with_score_and_diagnosis(
        &self,
        mut grade: Grade,
        pair: &AlignedPair,
        text: &str,
        budget: &mut Budget,
    ) -> Result<Grade, Stop> {
        let sample = budget.within(DIAGNOSIS_WORK, |budget| {
            let mut sample = self.sample(&pair.reference, budget)?;
            if let Some(word) = &grade.counterexample {
                sample.add_counterexample(word, budget)?;
            }
            Ok(sample)
        })?;
        let Some(mut sample) = sample else {
            return Ok(grade);
        };
        let scorer = Scorer::new(self, pair, text, budget)?;
        scorer.widen(&mut sample, budget)?;
        let Some(run) = budget.within(DIAGNOSIS_WORK, |budget| sample.run(&pair.answer, budget))?
        else {
            return Ok(grade);
        };
        if self.observed() == Observed::Verdicts {
            let context = &self.context;
            let text = AnswerText { text, context };
            let diagnosis =
                budget.within(DIAGNOSIS_WORK, |budget| diagnose(pair, text, &run, budget))?;
            grade.feedback.extend(diagnosis.unwrap_or_default());
            let built = budget.within(DIAGNOSIS_WORK, |budget| what_was_built(pair, budget))?;
            grade.feedback.extend(built.flatten());
        }
        scorer.score(grade, &run, budget)
    }

    /// The starters that are machines.
    pub fn read_starters(&self) -> impl Iterator<Item = Description> {
        let texts = self.starters.iter();
        texts.filter_map(|text| self.read(text).description)
    }

    pub fn takes_kind_of(&self, answer: &Description) -> bool {
        limits::wrong_kind(self.kind, answer).is_none()
    }

    pub fn check_limits(
        &self,
        answer: &Description,
        sources: &[Span],
        budget: &mut Budget,
    ) -> Result<LimitCheck, Stop> {
        limits::check(
            self.kind,
            &self.limits,
            &self.model_answer,
            answer,
            sources,
            budget,
        )
    }

    /// Pairs the answer with the reference that holds for it.
    pub fn align(&self, answer: &Description) -> AlignedPair {
        let reference = match (&self.reference_without_epsilon, answer) {
            (Some(without), Description::Grammar(grammar)) if !derives_epsilon(grammar) => without,
            _ => &self.reference,
        };
        AlignedPair::new(&self.alphabet, reference, answer, self.inputs())
    }

    pub fn against_reference(
        &self,
        pair: &AlignedPair,
        budget: &mut Budget,
    ) -> Result<Grade, Stop> {
        let AlignedPair { reference, answer } = pair;
        if let Description::Transducer(reference) = reference
            && let Description::Transducer(answer) = answer
        {
            return function::grade_transducer(reference, answer, budget);
        }
        let step_limit = StepLimit(&self.limits);
        match &self.criterion {
            Criterion::Language { families } => {
                let grade = language::grade(pair, families, step_limit, budget)?;
                if !grade.is_pass() {
                    return Ok(grade);
                }
                let grade =
                    language::with_proof_from(&self.other_solutions, answer, grade, budget)?;
                Ok(self.endless_branch(pair, budget)?.unwrap_or(grade))
            }
            Criterion::Outputs { inputs } => {
                let inputs = inputs.over(answer.alphabet());
                function::grade_turing_machine(reference, &inputs, answer, step_limit, budget)
            }
        }
    }

    /// `reference` is that of an [`AlignedPair`].
    pub fn sample(&self, reference: &Description, budget: &mut Budget) -> Result<Sample, Stop> {
        let words = match &self.criterion {
            Criterion::Language { families } => {
                words_around(reference, families, self.alphabet.len(), budget)?
            }
            Criterion::Outputs { inputs } => {
                first_members(&inputs.over(reference.alphabet()), budget)?
            }
        };
        Sample::new(reference, self.observed(), words, budget)
    }
}

/// The branches of a machine beyond a PDA can multiply at each step, and no larger limit on work mends that.
fn undecided(stop: Stop, answer: &Description, sources: &[Span]) -> Grade {
    let mut grade = Grade::undecided(stop);
    let is_searched = matches!(answer, Description::Turing(_) | Description::MultiStack(_));
    if stop != Stop::OutOfWork || !is_searched {
        return grade;
    }
    let line = |id: MoveId| sources.get(id.index()).map_or(0, |span| span.line_number());
    let clashes = answer.clashes(CHOICES_SHOWN);
    if !clashes.is_empty() {
        grade.feedback = vec![msg!("grade-undecided"), msg!("grade-branches-too-much")];
        let lines = clashes.into_iter().map(|(a, b)| (line(a), line(b))).dedup();
        grade.feedback.extend(lines.map(|(a, b)| clash(a, b)));
    }
    grade
}

fn derives_epsilon(grammar: &Grammar) -> bool {
    grammar.nullable()[grammar.start].is_some()
}

/// A grammar for the language less ε. `None` if ε is not in it.
fn without_epsilon(language: &Description) -> Option<Description> {
    let converted = models::convert(
        language,
        Construction::NoEpsilonRules,
        &mut Budget::default(),
    )?;
    let Description::Grammar(grammar) = converted else {
        return None;
    };
    if !derives_epsilon(&grammar) {
        return None;
    }
    // The only ε-rule left is the start's, and the start is in no body.
    let rules = grammar.rules().iter().filter(|rule| !rule.body.is_empty());
    Some(Description::Grammar(Grammar::new(
        grammar.alphabet.clone(),
        grammar.variables().clone(),
        grammar.start,
        rules.cloned().collect(),
    )))
}
