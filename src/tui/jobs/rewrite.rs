//! Rewriting the editor's text for the student.

use itertools::Itertools;

use super::JobResult;
use crate::explain::OutputStyle;
use crate::explain::rewriting::with_cell;
use crate::formats::Diagnostic;
use crate::formats::edit::EditableText;
use crate::formats::notation::{Context, MoveNotation};
use crate::formats::restyle::for_screen;
use crate::i18n::{Message, msg};

pub enum TextChange {
    Tidy,
    LayOut(MoveNotation, OutputStyle),
    /// The names that were typed, which should be a state's old one and its new one.
    Rename(Vec<String>),
    /// Fills a cell of the transition table.
    Cell {
        row: usize,
        column: usize,
        text: String,
    },
}

impl TextChange {
    /// The new text, or why there is none. The outer error is that of a text that cannot be read.
    pub fn made_to(
        &self,
        text: &str,
        context: &Context,
    ) -> Result<Result<String, Message>, Diagnostic> {
        let source = EditableText::new(text, context)?;
        Ok(match self {
            Self::Tidy => Ok(source.tidied()),
            Self::LayOut(notation, style) => source
                .laid_out(*notation)
                .map(|text| for_screen(&text, *style)),
            Self::Rename(names) => match names.iter().collect_tuple() {
                Some((old, new)) => source.renamed(old, new),
                None => Err(msg!("ask-rename")),
            },
            Self::Cell { row, column, text } => with_cell(&source, *row, *column, text),
        })
    }

    pub fn perform(&self, text: &str, context: &Context) -> JobResult {
        self.made_to(text, context)
            .map_or_else(JobResult::Unreadable, JobResult::Rewritten)
    }
}
