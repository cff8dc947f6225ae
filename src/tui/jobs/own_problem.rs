//! Reading a student's own problem as it is typed, and making it into an exercise.

use crate::course::Exercise;
use crate::course::own_problem::{
    Assignment, ExampleWords, OwnProblem, how_it_was_read, offers, read_from_sheet,
};
use crate::engine::Budget;
use crate::formats::Diagnostic;
use crate::i18n::Message;
use crate::store::Location;

pub enum OwnProblemJob {
    Read(String),
    Pose(Box<Posing>),
}

pub enum OwnProblemResult {
    Read(ProblemReading),
    Posed(Box<PosedProblem>),
    /// Why the problem cannot be asked.
    Refused(Message),
}

pub struct Posing {
    pub key: String,
    pub problem: OwnProblem,
    pub occasion: Occasion,
}

/// Why a problem is being made into an exercise.
pub enum Occasion {
    /// It has just been written, perhaps in place of the problem with this key.
    Written { replaces: Option<String> },
    /// It was kept, and is to be opened at this place.
    Opened(Location),
}

pub struct PosedProblem {
    pub posing: Posing,
    pub exercise: Exercise,
    pub read_as: Option<Message>,
}

pub enum ProblemReading {
    Blank,
    Prose,
    Unreadable(Diagnostic),
    Read {
        read_as: Message,
        /// The first words in and out, where the description has a language.
        examples: Vec<Message>,
        warnings: Vec<Diagnostic>,
        assignments: Vec<Assignment>,
    },
}

impl OwnProblemJob {
    pub fn perform(self, budget: &mut Budget) -> OwnProblemResult {
        match self {
            Self::Read(text) => OwnProblemResult::Read(read(&text, budget)),
            Self::Pose(posing) => match posing.problem.exercise(&posing.key, budget) {
                Ok(exercise) => {
                    let given = read_from_sheet(&posing.problem.given, None).reading;
                    OwnProblemResult::Posed(Box::new(PosedProblem {
                        posing: *posing,
                        exercise,
                        read_as: given.description.as_ref().map(how_it_was_read),
                    }))
                }
                Err(cause) => OwnProblemResult::Refused(cause),
            },
        }
    }
}

fn read(text: &str, budget: &mut Budget) -> ProblemReading {
    if text.trim().is_empty() {
        return ProblemReading::Blank;
    }
    let read = read_from_sheet(text, None);
    if read.is_prose {
        return ProblemReading::Prose;
    }
    let warnings = read.reading.diagnostics.clone();
    let given = match read.reading.into_result() {
        Ok((given, _)) => given,
        Err(error) => return ProblemReading::Unreadable(error),
    };
    let mut examples = Vec::new();
    if Assignment::Words.can_be_asked_of(&given)
        && let Ok(words) = ExampleWords::of(&given, budget)
    {
        examples.extend(words.sentences());
    }
    ProblemReading::Read {
        read_as: how_it_was_read(&given),
        examples,
        warnings,
        // It fails only when it is cancelled, and then the reading is not shown.
        assignments: offers(&given, budget).unwrap_or_default(),
    }
}
