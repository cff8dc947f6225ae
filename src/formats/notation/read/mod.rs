//! From text to a description, with everything that is wrong with the text.

#[cfg(test)]
mod both_readers;
mod declared_states;
mod finite;
mod grammar;
mod input_alphabet;
mod machine;
mod moves;
mod paste_cleanup;
mod plain_moves;
mod post;
mod pushdown;
mod regex;
mod report;
mod sections;
mod stacks;
mod states;
mod subroutines;
mod symbols;
mod table;
mod transducer;
mod turing;

#[cfg(test)]
pub use both_readers::is_read_alike_by_both;
pub use plain_moves::opens_as_plain_moves;
pub use report::MOST_DIAGNOSTICS;
pub(super) use states::is_bare_name;
pub(super) use symbols::LONG_NAME;

use super::keywords::DeclarationKey;
use super::lexer::lex;
use crate::engine::budget::limits;
use crate::engine::{Alphabet, Description, Kind};

use crate::formats::{Diagnostic, Span};
use crate::i18n::msg;
use plain_moves::NotPlain;
use report::{Counted, Report};
use sections::Sections;

/// What an exercise tells the reader about its answer.
#[derive(Clone, Debug, Default)]
pub struct Context {
    /// The kind to assume when the text names none.
    pub kind: Option<Kind>,
    pub alphabet: Option<Alphabet>,
}

#[derive(Debug)]
pub struct Reading {
    /// Present unless some diagnostic is an error.
    pub description: Option<Description>,
    /// In the order of the text.
    pub diagnostics: Vec<Diagnostic>,
    /// Where each move or rule is, by its id. For a regular expression, where each node is.
    pub sources: Vec<Span>,
    pub comments: Vec<String>,
}

impl Reading {
    /// The description with its sources, or else the first error.
    pub fn into_result(mut self) -> Result<(Description, Vec<Span>), Diagnostic> {
        self.description
            .map(|description| (description, self.sources))
            .ok_or_else(|| self.diagnostics.swap_remove(0))
    }
}

/// What the reader of one kind gives. After an error it may be incomplete.
type ParsedDescription = (Description, Vec<Span>);

/// Reads the notation and no other format. [`crate::formats::read`] takes them all.
pub fn read_notation(text: &str, context: &Context) -> Reading {
    match read_plain_moves(text, context) {
        Ok(reading) => reading,
        Err(NotPlain(place)) if text.len() > limits::FILE_BYTES => {
            let mut report = Report::default();
            report.add(place.error(msg!(
                "large-not-plain",
                megabytes = limits::FILE_BYTES >> 20,
                limit = limits::PLAIN_MOVES
            )));
            reading_of(None, report, Vec::new())
        }
        Err(_) => read_by_tokens(text, context),
    }
}

/// The reading of a `dfa` or an `nfa` that has one move to a line and no error. No other format
/// could claim such a text.
pub fn read_if_plain_moves(text: &str, context: &Context) -> Option<Reading> {
    read_plain_moves(text, context).ok()
}

fn read_plain_moves(text: &str, context: &Context) -> Result<Reading, NotPlain> {
    let mut report = Report::default();
    let mut comments = Vec::new();
    let found = plain_moves::read(text, context.alphabet.as_ref(), &mut comments, &mut report)?;
    Ok(reading_of(Some(found), report, comments))
}

/// The general reader, which takes every form of the notation.
fn read_by_tokens(text: &str, context: &Context) -> Reading {
    let mut report = Report::default();
    let mut comments = Vec::new();
    let assumed = context.kind.map(Kind::as_written);
    let sections = Sections::read(text, assumed, &mut comments, &mut report);
    let found =
        sections.and_then(|sections| read_body(&sections, context.alphabet.as_ref(), &mut report));
    reading_of(found, report, comments)
}

fn reading_of(found: Option<ParsedDescription>, report: Report, comments: Vec<String>) -> Reading {
    let Report {
        mut diagnostics,
        failed,
        ..
    } = report;
    // A warning about a text that was only partly read may well be wrong.
    diagnostics.retain(|diagnostic| diagnostic.is_error() == failed);
    diagnostics.sort_by_key(|diagnostic| diagnostic.span);
    diagnostics.dedup();
    let (description, sources) = if failed { (None, None) } else { found.unzip() };
    Reading {
        description,
        diagnostics,
        sources: sources.unwrap_or_default(),
        comments,
    }
}

/// Hands the text to the reader of its kind.
fn read_body(
    sections: &Sections,
    expected: Option<&Alphabet>,
    report: &mut Report,
) -> Option<ParsedDescription> {
    match sections.kind {
        Kind::Dfa | Kind::Nfa => finite::read(sections, expected, report),
        Kind::Regex | Kind::UnixRegex => regex::read(sections, expected, report),
        Kind::Grammar | Kind::GeneralGrammar => grammar::read(sections, expected, report),
        Kind::Pda
            if sections.count(DeclarationKey::Stacks, report)? == 1
                && sections.all(DeclarationKey::End).next().is_none() =>
        {
            pushdown::read(sections, expected, report)
        }
        Kind::Pda | Kind::Stacks | Kind::Counter => stacks::read(sections, expected, report),
        // Its own reader takes every text that names this kind in the usual place.
        Kind::Language => {
            report.add(sections.heading.error(msg!("set-absent")));
            None
        }
        Kind::Pcp => post::read(sections, report),
        Kind::Moore | Kind::Mealy => transducer::read(sections, expected, report),
        Kind::TwoWayDfa => transducer::read_two_way(sections, expected, report),
        Kind::Tm | Kind::Lba => turing::read(sections, expected, report),
    }
}

/// Reads what would follow `alphabet:`.
pub fn read_alphabet(text: &str) -> Result<Alphabet, Diagnostic> {
    Ok(symbols::declared(&lex(text, 0).0)?
        .into_iter()
        .map(|symbol| symbol.name)
        .collect())
}

/// Reads a list of states' names. A set in it is one name.
pub fn read_states(text: &str) -> Result<Vec<String>, Diagnostic> {
    let tokens = lex(text, 0).0;
    states::list_items(&tokens)
        .into_iter()
        .map(|item| Ok(states::SetNames::default().one(item)?.name))
        .collect()
}
