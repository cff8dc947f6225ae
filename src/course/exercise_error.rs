//! Faults of an exercise itself, as opposed to faults of an answer.

use crate::engine::{Alphabet, Description, Stop};
use crate::explain::stop_reason;
use crate::formats::notation::{Context, read_alphabet};
use crate::formats::read;
use crate::formats::{Diagnostic, Span};
use crate::i18n::{Message, msg};

/// A fault of the exercise itself, and the field of its file that has it.
#[derive(Debug)]
pub struct ExerciseError {
    pub field: &'static str,
    pub cause: Message,
}

impl ExerciseError {
    pub(super) fn unreadable(field: &'static str, error: Diagnostic) -> Self {
        Self {
            field,
            cause: msg!(
                "pack-field-unreadable",
                field = field,
                line = error.span.line_number(),
                cause = error.message
            ),
        }
    }
}

impl From<Stop> for ExerciseError {
    fn from(stop: Stop) -> Self {
        Self {
            field: "task",
            cause: stop_reason(stop),
        }
    }
}

impl From<ExerciseError> for Message {
    fn from(error: ExerciseError) -> Self {
        msg!("exercise-broken", cause = error.cause)
    }
}

/// Reads a text of the exercise's own.
pub(super) fn read_field(
    field: &'static str,
    text: &str,
    context: &Context,
) -> Result<(Description, Vec<Span>), ExerciseError> {
    read(text, context)
        .into_result()
        .map_err(|error| ExerciseError::unreadable(field, error))
}

pub(super) fn read_alphabet_field(text: &str) -> Result<Alphabet, ExerciseError> {
    read_alphabet(text).map_err(|error| ExerciseError {
        field: "alphabet",
        cause: error.message,
    })
}
