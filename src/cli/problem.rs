//! What `show`, `solution` and `grade` are about: an exercise by its id, or else a description in a file.

use std::path::Path;

use anyhow::{Result, bail};

use super::args::ProblemArgs;
use super::console::Console;
use super::exit::Reported;
use crate::course::own_problem::{
    Assignment, ExampleWords, OwnProblem, Restriction, how_it_was_read, offers, read_from_sheet,
};
use crate::course::{Course, Exercise};
use crate::engine::compare::input_alphabet;
use crate::engine::{Description, Kind};
use crate::explain::stop_reason;
use crate::i18n::msg;

pub struct Asked {
    pub exercise: Exercise,
    /// Where it stands in the course.
    pub heading: String,
}

pub enum FoundProblem<'a> {
    Exercise(Box<Asked>),
    File(Box<ProblemInFile<'a>>),
}

pub struct ProblemInFile<'a> {
    args: &'a ProblemArgs,
    text: String,
    given: Description,
}

/// An exercise's id wins over a file of the same name, which `./` then reaches.
pub fn find<'a>(
    args: &'a ProblemArgs,
    mut course: Course,
    console: &mut Console,
) -> Result<FoundProblem<'a>> {
    let path = &args.problem;
    let name = path.to_string_lossy();
    let not_found = match course.admit(&name).find_with_parts(&name) {
        Ok(_) if args.task.is_some() || !args.limit.is_empty() => {
            bail!(msg!("own-flags-with-exercise", id = &*name))
        }
        Ok(found) => {
            let listed = found[0];
            let exercise = match found.len() {
                1 => listed.exercise,
                _ => listed.exercise.as_written(),
            };
            return Ok(FoundProblem::Exercise(Box::new(Asked {
                exercise: Exercise::clone(exercise),
                heading: listed.chapter.heading(console.output_style.lang),
            })));
        }
        Err(cause) => cause,
    };
    if name != "-" && !path.exists() && !name.contains(['.', '/', '\\']) {
        bail!(not_found);
    }
    let text = console.read_description(path)?;
    let reading = read_from_sheet(&text, None).reading;
    console.point_out_all(path, &text, &reading.diagnostics);
    let (given, _) = reading.into_result().map_err(|_| Reported)?;
    let file = ProblemInFile { args, text, given };
    Ok(FoundProblem::File(Box::new(file)))
}

impl FoundProblem<'_> {
    /// A file needs `--task` to say what is asked.
    pub fn ask(self, console: &mut Console) -> Result<Asked> {
        match self {
            Self::Exercise(asked) => Ok(*asked),
            Self::File(file) => match file.args.task {
                Some(assignment) => file.ask(assignment, console),
                None => {
                    let offered =
                        offers(&file.given, &mut console.budget()).map_err(stop_reason)?;
                    let codes: Vec<&str> = offered.into_iter().map(Assignment::code).collect();
                    bail!(msg!("own-needs-task", tasks = codes.join(", ")))
                }
            },
        }
    }

    /// Without `--task`, a file asks for a description of the answer's own kind.
    pub fn ask_of_answer(self, path: &Path, answer: &str, console: &mut Console) -> Result<Asked> {
        let file = match self {
            Self::File(file) if file.args.task.is_none() => file,
            problem => return problem.ask(console),
        };
        let reading = read_from_sheet(answer, Some(input_alphabet(&file.given))).reading;
        let Some(description) = &reading.description else {
            console.point_out_all(path, answer, &reading.diagnostics);
            return Err(Reported.into());
        };
        file.ask(Assignment::Build(description.kind()), console)
    }
}

impl ProblemInFile<'_> {
    fn ask(self, assignment: Assignment, console: &mut Console) -> Result<Asked> {
        let mut restrictions = Vec::new();
        for code in &self.args.limit {
            let Some(restriction) = Restriction::of_code(code) else {
                let limits = Restriction::codes();
                bail!(msg!("own-limit-unknown", limit = &**code, limits = limits));
            };
            restrictions.push(restriction);
        }
        let argument = match (&self.args.on, assignment.parameter()) {
            (None, Some(parameter)) => bail!(msg!("own-needs-on", what = parameter.label())),
            (Some(_), None) => bail!(msg!("own-needs-no-on", task = assignment.code())),
            (Some(word), _) if word.is_empty() => "ε".to_owned(),
            (argument, _) => argument.clone().unwrap_or_default(),
        };
        if self.given.kind() == Kind::Language {
            self.tell_reading(console)?;
        }
        let problem = OwnProblem {
            name: self.args.problem.display().to_string(),
            given: self.text,
            assignment,
            argument,
            restrictions,
        };
        let id = self.args.problem.to_string_lossy();
        Ok(Asked {
            exercise: problem.exercise(&id, &mut console.budget())?,
            heading: msg!("own-heading").say(console.output_style.lang),
        })
    }

    /// A misread set would fail a right answer, so the reading is always shown.
    fn tell_reading(&self, console: &mut Console) -> Result<()> {
        console.tell(&how_it_was_read(&self.given));
        let examples = ExampleWords::of(&self.given, &mut console.budget()).map_err(stop_reason)?;
        console.tell_all(&examples.sentences());
        Ok(())
    }
}
