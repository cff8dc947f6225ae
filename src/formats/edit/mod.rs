//! Changes to a student's text that leave the rest of it alone. Each is checked by reading the
//! result.

mod cell;
mod mend;
mod rename;
mod tidy;

#[cfg(test)]
mod tests;

pub use cell::TableCell;
pub use mend::mended;

use std::ops::Range;

use super::notation::{Context, MoveNotation, print, print_definition, print_readable};
use super::{Diagnostic, Span, read};
use crate::engine::Description;
use crate::i18n::{Message, msg};

/// A text that reads without an error.
pub struct EditableText<'a> {
    text: &'a str,
    pub context: &'a Context,
    pub description: Description,
    /// Where each move or rule is, by its id.
    spans: Vec<Span>,
    comments: Vec<String>,
}

/// Columns count characters.
fn slice(line: &str, columns: &Range<usize>) -> String {
    line.chars()
        .skip(columns.start)
        .take(columns.len())
        .collect()
}

/// The line with `new` in place of these columns.
fn splice(line: &str, columns: Range<usize>, new: &str) -> String {
    line.chars()
        .take(columns.start)
        .chain(new.chars())
        .chain(line.chars().skip(columns.end))
        .collect()
}

/// `None` for a kind that has no tuple, and where the tuple would not read back as the same object.
pub fn formal_definition(description: &Description) -> Option<String> {
    let text = print_definition(description);
    let as_moves = print(description, MoveNotation::Moves);
    let reread = read(&text, &Context::default()).description?;
    let lines = |text: &str| {
        text.lines()
            .map(str::to_owned)
            .collect::<std::collections::BTreeSet<_>>()
    };
    let is_same = lines(&print_definition(&reread)) == lines(&text);
    (is_same && text != as_moves).then_some(text)
}

impl<'a> EditableText<'a> {
    pub fn new(text: &'a str, context: &'a Context) -> Result<Self, Diagnostic> {
        let mut reading = read(text, context);
        let comments = std::mem::take(&mut reading.comments);
        let (description, spans) = reading.into_result()?;
        Ok(Self {
            text,
            context,
            description,
            spans,
            comments,
        })
    }

    fn reread(&self, text: &str) -> Result<Description, Message> {
        let (description, _) = read(text, self.context)
            .into_result()
            .map_err(|error| error.message)?;
        Ok(description)
    }

    /// The machine as moves or as a table. The comments are kept, above it.
    pub fn laid_out(&self, layout: MoveNotation) -> Result<String, Message> {
        if let Description::Turing(tm) = &self.description
            && tm.control.states().ids().any(|state| tm.depth(state) > 0)
        {
            return Err(msg!("rewrite-has-subroutines"));
        }
        if !self.description.kind().is_machine() {
            return Err(msg!("rewrite-only-machines"));
        }
        let comments: String = self
            .comments
            .iter()
            .flat_map(|comment| [comment, "\n"])
            .collect();
        let text = print_readable(&self.description, layout);
        Ok(comments + &text.map_err(|_| msg!("rewrite-too-large"))?)
    }
}
