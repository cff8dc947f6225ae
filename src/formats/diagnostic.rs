//! What a reader has to say about a text, and where.

use crate::i18n::{Message, msg};

/// Characters `start..end` of a line. Lines and characters are counted from 0.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Span {
    pub line: u32,
    pub start: u32,
    pub end: u32,
}

impl Span {
    #[inline]
    pub fn new(line: usize, start: usize, end: usize) -> Self {
        let narrow = |number| u32::try_from(number).unwrap_or(u32::MAX);
        Self {
            line: narrow(line),
            start: narrow(start),
            end: narrow(end),
        }
    }

    /// From the start of this span to the end of `last`, which is on the same line.
    pub fn through(self, last: Self) -> Self {
        Self {
            end: last.end,
            ..self
        }
    }

    /// The place just after it, for something that is missing.
    pub fn after(self) -> Self {
        Self {
            start: self.end,
            end: self.end + 1,
            ..self
        }
    }

    /// The line as people count it.
    pub fn line_number(self) -> u32 {
        self.line + 1
    }

    pub fn replaced_by(self, text: impl Into<String>) -> Replacement {
        Replacement {
            span: self,
            text: text.into(),
        }
    }

    pub fn error(self, message: Message) -> Diagnostic {
        Diagnostic {
            span: self,
            severity: Severity::Error,
            message,
            mend: None,
        }
    }

    pub fn warning(self, message: Message) -> Diagnostic {
        Diagnostic {
            span: self,
            severity: Severity::Warning,
            message,
            mend: None,
        }
    }

    pub fn note(self, message: Message) -> Diagnostic {
        Diagnostic {
            span: self,
            severity: Severity::Note,
            message,
            mend: None,
        }
    }
}

/// The gravest comes first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Severity {
    /// The text cannot be read.
    Error,
    /// It can, but probably does not say what was meant.
    Warning,
    /// It was read in one of several possible ways.
    Note,
}

/// The message gives the cause, and then the likely mend.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Diagnostic {
    pub span: Span,
    pub severity: Severity,
    pub message: Message,
    /// The change that the message suggests, where a program can make it.
    pub mend: Option<Mend>,
}

/// A change to the text that a diagnostic is about. [`mended`](super::edit::mended) makes it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Mend {
    /// No two overlap.
    pub replacements: Vec<Replacement>,
}

/// With an empty span it inserts. The text may have line breaks.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Replacement {
    pub span: Span,
    pub text: String,
}

impl Diagnostic {
    pub fn with_mend(self, replacements: Vec<Replacement>) -> Self {
        Self {
            mend: Some(Mend { replacements }),
            ..self
        }
    }

    /// The message, after the number of its line.
    pub fn at_line(&self) -> Message {
        msg!(
            "at-line",
            line = self.span.line_number(),
            what = self.message.clone()
        )
    }

    pub fn is_error(&self) -> bool {
        self.severity == Severity::Error
    }
}
