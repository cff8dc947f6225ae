//! The one way in for a user's description: its format is recognised, it is put into the notation,
//! and the places in the result are mapped back to the user's own text.
//!
//! A new format is a variant of [`TextFormat`], and a module here that gives a [`Translation`].

pub mod jflap;
pub mod simulators;
mod translation;
mod written;

pub use written::latex_rows;

use std::borrow::Cow;

use super::notation::{Context, Reading, read_if_plain_moves};
use super::{Diagnostic, language};
use crate::engine::Kind;
use crate::i18n::Lang;
use simulators::ForeignFormat;
use translation::Translation;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TextFormat {
    /// Also any text that no other format claims.
    Notation,
    Jflap,
    Foreign(ForeignFormat),
}

impl TextFormat {
    /// Only the text counts, and never the name of its file.
    pub fn of(text: &str) -> Self {
        if let Some(format) = ForeignFormat::of(text) {
            Self::Foreign(format)
        } else if jflap::is_jflap(text) {
            Self::Jflap
        } else {
            Self::Notation
        }
    }

    /// `None` for the notation itself. It fails only when there is nothing to mend.
    fn translate(self, text: &str) -> Result<Option<Translation>, Diagnostic> {
        match self {
            Self::Notation => Ok(None),
            Self::Foreign(format) => Ok(Some(format.translate(text)?)),
            Self::Jflap => Ok(Some(jflap::JflapImport::of(text)?.translation)),
        }
    }

    /// A text of this format in the notation, for a person to read and mend.
    pub fn to_notation(self, text: &str, lang: Lang) -> Result<Cow<'_, str>, Diagnostic> {
        Ok(match self.translate(text)? {
            Some(translation) => translation.annotated(lang).into(),
            None => text.into(),
        })
    }
}

/// A formal definition or a rule of EBNF may begin as a set does.
fn may_be_definition(text: &str, context: &Context) -> bool {
    const OF_RULES_AND_MOVES: [&str; 6] = ["=>", "⇒", "::=", "\\to", "rightarrow", "delta"];
    let has_rules_or_moves = OF_RULES_AND_MOVES.iter().any(|sign| text.contains(sign));
    match context.kind {
        Some(Kind::Language) => false,
        Some(_) => has_rules_or_moves,
        None => has_rules_or_moves || text.contains(['"', '\'']) || text.contains("{("),
    }
}

/// Whether a text names the moves of a machine, or both its states and its accepting states.
fn names_parts_of_machine(text: &str) -> bool {
    let is_named = |names: &[&str]| {
        let mut sides = text.lines().filter_map(|line| line.split_once('='));
        sides.any(|(name, _)| names.contains(&name.trim()))
    };
    let has_moves = text.lines().any(|line| line.trim_start().starts_with("Π("));
    has_moves || is_named(&["delta", "Delta", "Δ"]) || is_named(&["Q", "K"]) && is_named(&["F"])
}

/// Reads a text of any format. Every place in the result is a place in `text`.
///
/// [`read_file`](super::text::read_file) gives the text of a file in any encoding.
pub fn read(text: &str, context: &Context) -> Reading {
    if let Some(plain) = read_if_plain_moves(text, context) {
        return written::look_over(text, context, plain);
    }
    let format = TextFormat::of(text);
    // JSON begins with a brace too.
    if format == TextFormat::Notation && language::is_set_notation(text, context) {
        let as_set = language::read_language(text, context);
        if as_set.description.is_none()
            && context.kind != Some(Kind::Language)
            && names_parts_of_machine(text)
        {
            return written::read(text, context);
        }
        if as_set.description.is_none() && may_be_definition(text, context) {
            let written = written::read(text, context);
            if written
                .description
                .as_ref()
                .is_some_and(|found| !found.kind().is_regular() || found.kind().is_machine())
            {
                return written;
            }
        }
        return as_set;
    }
    match format.translate(text) {
        Ok(None) => written::read(text, context),
        Ok(Some(translation)) => translation.read(context),
        Err(error) => Reading {
            description: None,
            diagnostics: vec![error],
            sources: Vec::new(),
            comments: Vec::new(),
        },
    }
}
