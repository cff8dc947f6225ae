//! The tables, traces, derivations and lists that can be asked about a description.

use super::examples::ExampleWords;
use super::prospect::why_unsuited;
use super::{Assignment, OwnProblem, Parameter, Posed};
use crate::course::exercise::Exercise;
use crate::course::exercise_error::ExerciseError;
use crate::course::tasks::task::Task;
use crate::course::tasks::{
    Derive, Goal, Match, Prove, SetOf, SetTask, TableOf, TableTask, TraceTask, Wanted, Words,
};
use crate::course::text::Text;
use crate::course::{GradeStatus, Grader};
use crate::engine::budget::costs::tasks::MODEL_ANSWER_SEARCH;
use crate::engine::language::Language;
use crate::engine::post::Solved;
use crate::engine::proof::pumping::Lemma;
use crate::engine::{Budget, Description};
use crate::explain::stop_reason;
use crate::formats::proof::ProofMethod;
use crate::formats::restyle::set_for_sentence;
use crate::i18n::{Lang, Message, msg};

/// How many words in the language, and how many outside it, are asked for.
const WORDS_ASKED: usize = 3;
/// How much of a run is traced when the whole of it is too long, or has no one branch to follow.
const STEPS_TRACED: usize = 10;
const LONGEST_LISTED: usize = 100;

pub fn pose(
    problem: &OwnProblem,
    description: &Description,
    budget: &mut Budget,
) -> Result<Posed, Message> {
    let given = problem.given_in_notation(description);
    let word = word_of(problem)?;
    let shown = word.as_str();
    let table = |of| {
        let given = Some(given.clone());
        Task::Table(TableTask { given, of })
    };
    let sets = |ask| {
        Task::Set(SetTask {
            given: Some(given.clone()),
            ask,
            ..SetTask::default()
        })
    };
    let derive = |goal| {
        let given = given.clone();
        Task::Derive(Derive { given, goal })
    };
    let (statement, task) = match problem.assignment {
        Assignment::Build(_) | Assignment::Minimise => {
            return Err(why_unsuited(problem.assignment, description, budget));
        }
        Assignment::Pump(_) | Assignment::Distinguish => {
            let Description::Language(language) = description else {
                return Err(why_unsuited(problem.assignment, description, budget));
            };
            match problem.assignment {
                Assignment::Pump(class) => prove(language, class, ProofMethod::Pumping),
                _ => prove(language, Lemma::Regular, ProofMethod::Distinguishing),
            }
        }
        Assignment::Words => (msg!("own-words"), words(given, description, budget)?),
        Assignment::List => {
            let length = number_of(problem, LONGEST_LISTED)?;
            (
                msg!("own-list", length = length),
                sets(vec![SetOf::UpTo(length)]),
            )
        }
        Assignment::Trace => trace(given, shown),
        Assignment::Closures => {
            let states = description.skeleton().into_iter();
            let names = states.flat_map(|skeleton| skeleton.names().iter());
            let ask = names.map(|name| SetOf::Eclose(name.to_owned()));
            (msg!("practice-eclose"), sets(ask.collect()))
        }
        Assignment::Subsets => (msg!("practice-subsets"), table(TableOf::Subsets)),
        Assignment::Pairs => (msg!("practice-table-filling"), table(TableOf::Pairs)),
        Assignment::Paths => {
            let k = number_of(problem, description.state_count().unwrap_or(0))?;
            (msg!("own-paths", k = k), table(TableOf::Paths(k)))
        }
        Assignment::Leftmost => (
            msg!("practice-leftmost", word = shown),
            derive(Goal::Leftmost(word.clone())),
        ),
        Assignment::Rightmost => (
            msg!("practice-rightmost", word = shown),
            derive(Goal::Rightmost(word.clone())),
        ),
        Assignment::Derivation => (
            msg!("own-derivation", word = shown),
            derive(Goal::AnyOrder(word.clone())),
        ),
        Assignment::TwoTrees => (msg!("own-two-trees"), derive(Goal::TwoTrees)),
        Assignment::Symbols => (
            msg!("practice-symbols"),
            sets(vec![
                SetOf::Nullable,
                SetOf::Generating,
                SetOf::Reachable,
                SetOf::UnitPairs,
            ]),
        ),
        Assignment::Cyk => (
            msg!("practice-cyk", word = shown),
            table(TableOf::Cyk(word.clone())),
        ),
        Assignment::Match => {
            check_solvable(description, budget)?;
            (msg!("own-match"), Task::Match(Match { given }))
        }
    };
    Ok(Posed {
        statement: statement.into(),
        task,
    })
}

fn prove(language: &Language, class: Lemma, by: ProofMethod) -> (Message, Task) {
    let set = set_for_sentence(language);
    let claim = match class {
        Lemma::Regular => msg!("claim-not-regular", set = set),
        Lemma::ContextFree => msg!("own-claim-not-context-free", set = set),
    };
    let task = Prove {
        claim: claim.clone().into(),
        by,
        given: None,
        model: Text::default(),
    };
    (msg!("own-prove", claim = claim), Task::Prove(task))
}

/// Refuses an instance of Post's problem that is proved to have no solution.
fn check_solvable(description: &Description, budget: &mut Budget) -> Result<(), Message> {
    let Description::Post(post) = description else {
        return Ok(());
    };
    let solved = post.solve(MODEL_ANSWER_SEARCH, &mut budget.duplicate());
    match solved.map_err(stop_reason)? {
        Solved::Solution(_) | Solved::NotFound { .. } => Ok(()),
        Solved::Lengths | Solved::Counts(_) | Solved::NoWayOn { .. } | Solved::NoWayBack { .. } => {
            Err(msg!("own-unsolvable"))
        }
    }
}

/// It is empty for an assignment that takes no word.
fn word_of(problem: &OwnProblem) -> Result<String, Message> {
    if problem.assignment.parameter() != Some(Parameter::Word) {
        return Ok(String::new());
    }
    match problem.argument.trim() {
        "" => Err(msg!("own-needs-word")),
        "eps" => Ok("ε".to_owned()),
        word => Ok(word.to_owned()),
    }
}

fn number_of(problem: &OwnProblem, most: usize) -> Result<usize, Message> {
    match problem.argument.trim().parse() {
        Ok(number) if number <= most => Ok(number),
        _ => Err(msg!("own-needs-number", most = most)),
    }
}

/// It asks only for as many words as the language is known to have, and to lack.
fn words(given: String, description: &Description, budget: &mut Budget) -> Result<Task, Message> {
    let examples = ExampleWords::of(description, budget).map_err(stop_reason)?;
    let mut ask = Vec::new();
    if !examples.members.is_empty() {
        ask.push(Wanted::Shortest);
        ask.push(Wanted::In(examples.members.len().min(WORDS_ASKED)));
    }
    if !examples.non_members.is_empty() {
        ask.push(Wanted::Out(examples.non_members.len().min(WORDS_ASKED)));
    }
    if ask.is_empty() {
        return Err(msg!("own-no-examples"));
    }
    Ok(Task::Words(Words {
        given: Some(given),
        ask,
        ..Words::default()
    }))
}

/// The whole run if it can be asked for, and else its first steps.
fn trace(given: String, word: &str) -> (Message, Task) {
    let mut trace = TraceTask {
        given,
        word: word.to_owned(),
        steps: None,
    };
    if trace.sheet().is_ok() {
        return (msg!("own-trace", word = word), Task::Trace(trace));
    }
    trace.steps = Some(STEPS_TRACED);
    let statement = msg!("own-trace-steps", word = word, steps = STEPS_TRACED);
    (statement, Task::Trace(trace))
}

/// Works the sheet out, which also finds a problem that cannot be asked.
pub fn add_model_answer(
    exercise: &mut Exercise,
    problem: &OwnProblem,
    budget: &mut Budget,
) -> Result<(), Message> {
    let Some(sheet) = exercise.task.sheet() else {
        return Ok(());
    };
    let sheet = sheet.map_err(for_student)?;
    let solution = sheet.solution(Lang::En, &mut budget.duplicate());
    budget.check_cancelled().map_err(stop_reason)?;
    let why_none = match (solution, problem.assignment) {
        (Ok(Some(solution)), _) => return check_writable(exercise, &solution, budget),
        (Ok(None), Assignment::Leftmost | Assignment::Rightmost | Assignment::Derivation) => {
            return Err(msg!("own-not-generated", word = problem.argument.trim()));
        }
        (_, Assignment::Pump(_) | Assignment::Distinguish) => msg!("own-no-proof"),
        _ => msg!("own-no-answer-found"),
    };
    exercise.why_no_solution = Some(why_none);
    Ok(())
}

/// Refuses a sheet that would turn down its own solution. A symbol or a state of the student's
/// may be a sign that the sheet is written with, such as the bar between cells.
fn check_writable(exercise: &Exercise, solution: &str, budget: &mut Budget) -> Result<(), Message> {
    let grader = Grader::new(exercise).map_err(for_student)?;
    match grader.grade(solution, &mut budget.duplicate()) {
        Ok(grade) if grade.status != GradeStatus::Failed => Ok(()),
        Ok(_) | Err(_) => Err(msg!("own-unwritable")),
    }
}

/// A sheet words its refusal of a size for the author of a pack.
fn for_student(error: ExerciseError) -> Message {
    if error.cause.id() == "pack-unfit" {
        msg!("own-too-large")
    } else {
        error.cause
    }
}
