//! A student's own problem: a description from their sheet and something to do with it, made into an exercise.

mod assignment;
mod examples;
mod hints;
mod model_answer;
mod prospect;
mod reading;
mod restriction;
pub mod set_form;
mod sheets;

#[cfg(test)]
mod tests;

pub use assignment::{Assignment, Parameter};
pub use examples::ExampleWords;
pub use prospect::offers;
pub use reading::read_from_sheet;
pub use restriction::Restriction;

use itertools::Itertools;

use super::exercise::{Exercise, ExerciseId};
use super::tasks::limit::Limit;
use super::tasks::task::{Build, Convert, Task};
use super::text::Text;
use crate::engine::compare::input_alphabet;
use crate::engine::{Budget, Description, Kind, Stop};
use crate::explain::{kind_noun, set_of, stop_reason};
use crate::formats::import::TextFormat;
use crate::formats::language::in_words;
use crate::formats::notation::{MoveNotation, kind_name, print};
use crate::formats::restyle::set_for_sentence;
use crate::formats::word::quoted;
use crate::i18n::{Message, msg};
use prospect::{Prospect, Prospects, why_unsuited};

/// The most characters of a description that a title shows.
const TITLE_WIDTH: usize = 48;
/// The key of a student's own problem begins with this, as no exercise's id can.
pub const KEY_PREFIX: &str = "own_";

pub fn is_own_key(key: &str) -> bool {
    key.starts_with(KEY_PREFIX)
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct OwnProblem {
    /// What the student calls it. If it is empty, the title is made from the problem.
    pub name: String,
    /// The description, as it was typed or pasted.
    pub given: String,
    pub assignment: Assignment,
    /// The word or the number that the assignment takes, if it takes one.
    pub argument: String,
    /// They count only where something is built.
    pub restrictions: Vec<Restriction>,
}

/// What makes a problem into an exercise, besides its id and title.
struct Posed {
    statement: Text,
    task: Task,
}

impl OwnProblem {
    /// The error says what is wrong with the problem, and how to mend it.
    pub fn exercise(&self, id: &str, budget: &mut Budget) -> Result<Exercise, Message> {
        let (given, _) = read_from_sheet(&self.given, None)
            .reading
            .into_result()
            .map_err(|error| {
                let line = error.span.line_number();
                msg!("own-unreadable", line = line, cause = error.message)
            })?;
        if !self.assignment.can_be_asked_of(&given) {
            return Err(why_unsuited(self.assignment, &given, budget));
        }
        let limits = self.limits()?;
        if self.assignment == Assignment::Minimise {
            let as_build = Self {
                assignment: Assignment::Build(Kind::Dfa),
                restrictions: vec![Restriction::Minimal],
                ..self.clone()
            };
            return Ok(Exercise {
                title: self.title().into(),
                ..as_build.exercise(id, budget)?
            });
        }
        let prospect = Prospects::new(&given).of(self.assignment, &limits, budget);
        let warning = match prospect.map_err(stop_reason)? {
            Prospect::Open | Prospect::Uncertain => None,
            Prospect::Unlikely(warning) => Some(warning),
            Prospect::Impossible(reason) => return Err(reason),
        };
        let mut posed = match self.assignment {
            Assignment::Build(kind) => self
                .build(&given, kind, limits, budget)
                .map_err(stop_reason)?,
            _ => sheets::pose(self, &given, budget)?,
        };
        if let Some(warning) = warning {
            let add = |statement: &str, warning: &str| format!("{statement} {warning}");
            posed.statement = posed.statement.joined(&warning.into(), add);
        }
        let mut exercise = Exercise {
            id: ExerciseId(id.to_owned()),
            title: self.title().into(),
            statement: posed.statement,
            task: posed.task,
            hints: hints::of(self, &given, budget).map_err(stop_reason)?,
            is_own_problem: true,
            ..Exercise::default()
        };
        match self.assignment {
            Assignment::Build(kind) => {
                model_answer::add(&mut exercise, &given, kind, budget).map_err(stop_reason)?;
            }
            _ => sheets::add_model_answer(&mut exercise, self, budget)?,
        }
        Ok(exercise)
    }

    /// It does not read the description, so a list of problems costs nothing to show.
    pub fn title(&self) -> Message {
        if !self.name.trim().is_empty() {
            return msg!("verbatim", text = self.name.trim());
        }
        let lines = self.given.lines().map(str::trim);
        let lines = lines.filter(|line| !line.is_empty() && !line.starts_with("//"));
        let beginning = lines.take(TITLE_WIDTH).join(" · ");
        let mut subject: String = beginning.chars().take(TITLE_WIDTH).collect();
        if subject.len() < beginning.len() {
            subject.push('…');
        }
        msg!(
            "own-title",
            task = self.assignment.title(),
            subject = subject
        )
    }

    fn limits(&self) -> Result<Vec<Limit>, Message> {
        let mut limits = Vec::new();
        for &restriction in &self.restrictions {
            if !self.assignment.allows(restriction) {
                return Err(msg!(
                    "own-limit-unsuited",
                    limit = restriction.code(),
                    task = self.assignment.code()
                ));
            }
            let rival = self.restrictions.iter().find(|r| r.excludes(restriction));
            if let Some(rival) = rival {
                return Err(msg!(
                    "own-limits-clash",
                    first = restriction.code(),
                    second = rival.code()
                ));
            }
            if !limits.contains(&restriction.limit()) {
                limits.push(restriction.limit());
            }
        }
        Ok(limits)
    }

    /// The description in the notation, with the student's own layout and comments if it has any.
    fn given_in_notation(&self, given: &Description) -> String {
        if TextFormat::of(&self.given) != TextFormat::Notation {
            return print(given, MoveNotation::Moves);
        }
        match read_from_sheet(&self.given, None).assumed {
            Some(kind) => format!("{}\n{}", kind_name(kind), self.given),
            None => self.given.clone(),
        }
    }

    /// A set goes in the statement. Any other description is shown beside the answer.
    fn build(
        &self,
        given: &Description,
        kind: Kind,
        limits: Vec<Limit>,
        budget: &mut Budget,
    ) -> Result<Posed, Stop> {
        let Description::Language(language) = given else {
            let statement = match kind {
                Kind::Mealy if given.kind() == Kind::Moore => msg!("practice-to-mealy"),
                Kind::Moore if given.kind() == Kind::Mealy => msg!("practice-to-moore"),
                Kind::Mealy | Kind::Moore => msg!("own-same-outputs", kind = kind_noun(kind)),
                _ => msg!("own-convert", kind = kind_noun(kind)),
            };
            return Ok(Posed {
                statement: with_limits(statement, &limits),
                task: Task::Convert(Convert {
                    given: self.given_in_notation(given),
                    kind,
                    limits,
                    families: Vec::new(),
                }),
            });
        };
        let alphabet = input_alphabet(given);
        let examples = ExampleWords::of(given, budget)?;
        let statement = msg!(
            "own-build",
            kind = kind_noun(kind),
            alphabet = set_of(alphabet.iter()),
            language = set_for_sentence(language)
        );
        Ok(Posed {
            statement: with_limits(statement, &limits),
            task: Task::Build(Build {
                kind,
                alphabet: alphabet.iter().map(quoted).join(" "),
                limits,
                language: Some(print(given, MoveNotation::Moves)),
                families: Vec::new(),
                accepts: examples.members,
                rejects: examples.non_members,
            }),
        })
    }
}

/// A small screen shows only the statement, so that must say all that is asked.
fn with_limits(statement: Message, limits: &[Limit]) -> Text {
    Text::of(|lang| {
        let mut text = statement.say(lang);
        for limit in limits {
            text = format!("{text} {}", limit.in_words().say(lang));
        }
        text
    })
}

/// How fita read a description, in one sentence.
pub fn how_it_was_read(given: &Description) -> Message {
    let alphabet = set_of(input_alphabet(given).iter());
    let kind = kind_noun(given.kind());
    match (given, given.state_count()) {
        (Description::Language(language), _) => msg!(
            "own-read-set",
            words = in_words(language),
            alphabet = alphabet
        ),
        (_, Some(states)) => msg!(
            "own-read-machine",
            kind = kind,
            alphabet = alphabet,
            states = states
        ),
        (_, None) => msg!("own-read-other", kind = kind, alphabet = alphabet),
    }
}
