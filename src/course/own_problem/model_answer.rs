//! A model answer to a problem that asks to build something, by the course's constructions.

use crate::course::exercise::Exercise;
use crate::course::grading::Grader;
use crate::course::tasks::models;
use crate::engine::budget::costs::tasks::MODEL_ANSWER_SEARCH;
use crate::engine::language::PreparedLanguage;
use crate::engine::{Budget, Description, Kind, Stop};
use crate::explain::kind_noun;
use crate::i18n::msg;

/// A person learns nothing from a longer solution, and checking its limits would take long.
const MOST_LINES: usize = 2000;

/// Gives the exercise a solution that meets its limits, or else the reason why it has none.
pub fn add(
    exercise: &mut Exercise,
    given: &Description,
    kind: Kind,
    budget: &mut Budget,
) -> Result<(), Stop> {
    let limits = exercise.task.limits();
    let built = budget.within(MODEL_ANSWER_SEARCH, |budget| {
        let Some(start) = starting_point(given, kind, budget)? else {
            return Ok(None);
        };
        Ok(models::converted_within(start, kind, &limits, budget))
    })?;
    budget.check_cancelled()?;
    let Some(solution) = built.flatten() else {
        exercise.why_no_solution = Some(msg!("own-no-construction", kind = kind_noun(kind)));
        return Ok(());
    };
    if solution.lines().count() > MOST_LINES {
        exercise.why_no_solution = Some(msg!("own-solution-too-long", most = MOST_LINES));
        return Ok(());
    }
    exercise.solution = Some(solution.clone());
    exercise.explanation = msg!("own-model-built").into();
    // A construction keeps the language, but not every limit has a construction.
    if !limits.is_empty() && !passes(exercise, &solution, budget)? {
        exercise.solution = None;
        exercise.explanation = Default::default();
        exercise.why_no_solution = Some(msg!("own-no-model-within-limits"));
    }
    Ok(())
}

/// The constructions start from a machine, an expression or a grammar, so a set becomes one first.
fn starting_point(
    given: &Description,
    kind: Kind,
    budget: &mut Budget,
) -> Result<Option<Description>, Stop> {
    let Description::Language(language) = given else {
        return Ok(Some(given.clone()));
    };
    if kind == Kind::Language {
        return Ok(Some(given.clone()));
    }
    if let Some(automaton) = given.to_finite(budget)? {
        return Ok(Some(Description::Finite(automaton.into_owned())));
    }
    let grammar = PreparedLanguage::new(language, budget)?.grammar(budget)?;
    Ok(grammar.map(Description::Grammar))
}

fn passes(exercise: &Exercise, answer: &str, budget: &mut Budget) -> Result<bool, Stop> {
    let Ok(grader) = Grader::new(exercise) else {
        return Ok(false);
    };
    let grade = grader.grade(answer, &mut budget.duplicate());
    budget.check_cancelled()?;
    Ok(grade.is_ok_and(|grade| grade.is_pass()))
}
