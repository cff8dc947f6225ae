//! The check of one exercise's task: its solution passes, its starter fails, and its examples are true.

use crate::course::exercise_error::{ExerciseError, read_field};
use crate::course::grade::{Grade, GradeStatus};
use crate::course::grading::Grader;
use crate::course::tasks::models::is_bare;
use crate::course::tasks::task::{Build, Compute};
use crate::course::tasks::{ExampleMachine, Prose};
use crate::course::{Exercise, Task};
use crate::engine::budget::limits;
use crate::engine::{Budget, Description, Outcome, Verdict};
use crate::explain::{WordRunner, juxtapose, kind_noun, stop_reason};
use crate::formats::notation::Context;
use crate::i18n::{Lang, Message, msg};

fn fail(field: &'static str, cause: Message) -> Result<(), ExerciseError> {
    Err(ExerciseError { field, cause })
}

/// The first fault of an exercise's task, solution, starter or examples.
pub fn check_task(exercise: &Exercise, languages: &[Lang]) -> Result<(), ExerciseError> {
    let task = &exercise.task;
    let grader = Grader::new(exercise)?;
    check_limits_apply(task)?;
    if let Task::Prose(Prose {
        given: Some(given), ..
    })
    | Task::Example(ExampleMachine {
        given: Some(given), ..
    }) = task
    {
        read_field("given", given, &Context::default())?;
    }
    if exercise.is_published || task.is_prose() {
        return Ok(());
    }
    if let Some(reference) = grader.reference()
        && reference.kind().is_beyond_context_free()
        && grader.inputs().is_none()
        && task.families().is_empty()
        && !matches!(task, Task::Describe(_))
    {
        return fail("task", msg!("pack-needs-families"));
    }
    check_solution_passes(exercise, &grader, languages)?;
    for text in &exercise.other_solutions {
        let grade = grade_field(&grader, "other_solutions", text)?;
        if !grade.is_pass()
            && let Some(why) = grade.feedback.into_iter().next()
        {
            return fail("other_solutions", msg!("pack-solution-fails", why = why));
        }
    }
    check_starter_fails(exercise, &grader, languages)?;
    if let (Task::Convert(_) | Task::Define(_) | Task::Example(_), Some(given)) =
        (task, task.given())
        && grade_field(&grader, "given", given).is_ok_and(|grade| grade.is_pass())
    {
        return fail("given", msg!("pack-given-passes"));
    }
    if matches!(task, Task::Repair(_)) && exercise.starter.is_none() {
        return fail("task", msg!("ron-missing-field", field = "starter"));
    }
    match (task, grader.reference(), grader.inputs()) {
        (Task::Build(build) | Task::Repair(build), Some(reference), _) => {
            check_example_words(build, reference)
        }
        (Task::Compute(compute), Some(reference), Some(inputs)) => {
            check_example_outputs(compute, reference, inputs)
        }
        _ => Ok(()),
    }
}

fn check_limits_apply(task: &Task) -> Result<(), ExerciseError> {
    let Some(kind) = task.kind() else {
        return Ok(());
    };
    for limit in task.limits() {
        if !limit.applies_to(kind) {
            let cause = msg!(
                "pack-limit-misplaced",
                limit = format!("{limit:?}"),
                kind = kind_noun(kind)
            );
            return fail("limits", cause);
        }
    }
    Ok(())
}

fn grade_field(grader: &Grader, field: &'static str, text: &str) -> Result<Grade, ExerciseError> {
    grader
        .grade(text, &mut Budget::default())
        .map_err(|error| ExerciseError::unreadable(field, error))
}

fn check_solution_passes(
    exercise: &Exercise,
    grader: &Grader,
    languages: &[Lang],
) -> Result<(), ExerciseError> {
    let is_machine = exercise.task.kind().is_some();
    // A machine's solution differs between the languages only in its comments.
    let versions = if is_machine { 1 } else { Lang::ALL.len() };
    for &lang in languages.iter().take(versions) {
        let mut grade = grade_field(grader, "solution", &exercise.solution(lang)?)?;
        if grade.is_pass() {
            continue;
        }
        let field = match exercise.solution {
            Some(_) => "solution",
            None => "task",
        };
        // A machine's feedback begins with its fault, and a sheet's ends with it.
        let place = if is_machine {
            0
        } else {
            grade.feedback.len() - 1
        };
        let why = grade.feedback.swap_remove(place);
        return fail(field, msg!("pack-solution-fails", why = why));
    }
    Ok(())
}

fn check_starter_fails(
    exercise: &Exercise,
    grader: &Grader,
    languages: &[Lang],
) -> Result<(), ExerciseError> {
    for &lang in languages {
        let starter = exercise.starter(lang);
        match grade_field(grader, "starter", &starter) {
            // The skeleton of an expression or a grammar has nothing yet that could be read.
            Err(_) if is_bare(&starter) => (),
            Err(error) => return Err(error),
            Ok(grade) if grade.status == GradeStatus::Failed => (),
            Ok(_) => return fail("starter", msg!("pack-starter-passes")),
        }
    }
    Ok(())
}

fn check_example_words(build: &Build, reference: &Description) -> Result<(), ExerciseError> {
    for (field, words, is_member) in [
        ("accepts", &build.accepts, true),
        ("rejects", &build.rejects, false),
    ] {
        for word in words {
            if run_example(field, reference, word)?.verdict.is_member() != Some(is_member) {
                return wrong_example(field, word);
            }
        }
    }
    Ok(())
}

fn check_example_outputs(
    compute: &Compute,
    reference: &Description,
    inputs: &Description,
) -> Result<(), ExerciseError> {
    for (input, expected) in &compute.examples {
        let output = run_example("examples", reference, input)?.output;
        let output = output.map(|output| juxtapose(output.iter().map(String::as_str)));
        if output.as_ref() != Some(expected)
            || run_example("examples", inputs, input)?.verdict != Verdict::Accept
        {
            return wrong_example("examples", input);
        }
    }
    Ok(())
}

fn wrong_example(field: &'static str, word: &str) -> Result<(), ExerciseError> {
    fail(
        field,
        msg!("pack-example-wrong", word = word, field = field),
    )
}

fn run_example(
    field: &'static str,
    description: &Description,
    word: &str,
) -> Result<Outcome, ExerciseError> {
    let budget = &mut Budget::default();
    let stopped = |stop| ExerciseError {
        field,
        cause: stop_reason(stop),
    };
    let runner = WordRunner::new(description, budget).map_err(stopped)?;
    let typed = runner.read(word).map_err(|error| ExerciseError {
        field,
        cause: error.message,
    })?;
    let answer = runner.answer(&typed, limits::STEPS, budget);
    Ok(answer.map_err(stopped)?.outcome)
}
