//! Grading an answer, looking for its repair, and marking an exam.

use super::JobResult;
use crate::course::judgement::form_if_mostly_errors;
use crate::course::practice::exam::{gap, mark};
use crate::course::{Exercise, Grader};
use crate::engine::Budget;
use crate::engine::budget::costs::tui::RUN_SHARE;
use crate::formats::notation::Context;
use crate::formats::read;
use crate::i18n::msg;

pub fn grade(grader: &Grader, text: &str, context: &Context, budget: &mut Budget) -> JobResult {
    let error = match grader.grade(text, budget) {
        Ok(grade) => return JobResult::Graded(grade),

        Err(error) => error,
    };
    match form_if_mostly_errors(grader, text, context) {
        Some(form) => JobResult::Report {
            title: msg!("mend-first"),
            sentences: vec![error.at_line(), form],
        },
        None => JobResult::Unreadable(error),
    }
}

pub fn repair(grader: &Grader, text: &str, context: &Context, budget: &mut Budget) -> JobResult {
    match read(text, context).into_result() {
        Ok(_) => JobResult::Repair(
            grader
                .repair_hints(text, budget)
                .map(|hints| hints.in_order()),
        ),
        Err(error) => JobResult::Unreadable(error),
    }
}

pub fn mark_exam(
    answers: Vec<(Exercise, Option<String>)>,
    budget: impl Fn() -> Budget,
) -> JobResult {
    let mut questions = Vec::new();
    for (exercise, answer) in answers {
        let marked = mark(&exercise, answer.as_deref(), &mut budget());
        questions.push((exercise, marked));
    }
    JobResult::Marked(questions)
}

pub fn survey_exam(
    answers: &[(Exercise, Option<String>)],
    budget: impl Fn() -> Budget,
) -> JobResult {
    let mut gaps = Vec::new();
    for (exercise, answer) in answers {
        gaps.push(gap(
            exercise,
            answer.as_deref(),
            &mut budget().share(RUN_SHARE),
        ));
    }
    JobResult::Surveyed(gaps)
}
