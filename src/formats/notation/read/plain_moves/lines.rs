//! The lines of a text in plain moves: its kind, its declarations, its moves and its comments.

use super::NotPlain;
use super::cursor::{ByteCursor, Stretch};
use crate::engine::Kind;
use crate::engine::budget::limits;
use crate::engine::finite::Flavour;
use crate::formats::Span;
use crate::formats::notation::keywords::{DeclarationKey, KEYS, KINDS};

pub enum PlainLine<'t> {
    Declaration(PlainDeclaration<'t>),
    Move(PlainMove<'t>),
}

/// `key: values`
pub struct PlainDeclaration<'t> {
    pub key: DeclarationKey,
    /// The key and its colon.
    pub span: Span,
    pub values: &'t str,
}

/// `from, read -> to`
pub struct PlainMove<'t> {
    pub from: Stretch<'t>,
    pub read: Stretch<'t>,
    pub to: Stretch<'t>,
    /// The line, up to the end of the move.
    pub line: Stretch<'t>,
    pub span: Span,
}

/// The kind that a line names, if it is an automaton's. The shortest name, `af`, could be a table's
/// heading.
pub fn flavour(line: &str) -> Option<Flavour> {
    if !(3..=4).contains(&line.len()) || !line.bytes().all(|byte| byte.is_ascii_alphabetic()) {
        return None;
    }
    match KINDS.find(line)? {
        Kind::Dfa => Some(Flavour::Dfa),
        Kind::Nfa => Some(Flavour::Nfa),
        _ => None,
    }
}

/// The lines that say something. Comments are put aside as they are passed.
pub struct PlainLines<'t, 'c> {
    cursor: ByteCursor<'t>,
    number: usize,
    line_start: ByteCursor<'t>,
    comments: &'c mut Vec<String>,
    /// The declarations passed, which with the comments are bounded since each is kept.
    declarations: usize,
}

impl<'t, 'c> PlainLines<'t, 'c> {
    pub fn of(text: &'t str, comments: &'c mut Vec<String>) -> Self {
        Self {
            cursor: ByteCursor::of(text),
            number: 0,
            line_start: ByteCursor::of(text),
            comments,
            declarations: 0,
        }
    }

    #[inline]
    fn column(&self) -> usize {
        self.cursor.characters() - self.line_start.characters()
    }

    fn not_plain(&self) -> NotPlain {
        NotPlain(Span::new(self.number, self.column(), self.column() + 1))
    }

    /// Passes the rest of a line that is no move.
    fn take_rest(&mut self) -> Result<&'t str, NotPlain> {
        let place = self.not_plain();
        let rest = self.cursor.take_line();
        if rest.ends_with('\r') || self.comments.len() + self.declarations >= limits::LINES {
            return Err(place);
        }
        Ok(rest)
    }

    /// Goes to the next character that says something, or to the end.
    #[inline(always)]
    fn skip_padding(&mut self) -> Result<(), NotPlain> {
        loop {
            self.cursor.skip_spaces();
            if self.cursor.take(b'\n').is_some() {
                self.number += 1;
                self.line_start = self.cursor;
            } else if self.cursor.sees("//") {
                let comment = self.take_rest()?;
                self.comments.push(comment.to_owned());
            } else {
                return Ok(());
            }
        }
    }

    /// The first line, which must name the kind.
    pub fn kind(&mut self) -> Result<(Flavour, Span), NotPlain> {
        self.skip_padding()?;
        let start = self.column();
        let name = self.cursor.take_line().trim_end_matches(' ');
        let span = Span::new(self.number, start, start + name.len());
        Ok((flavour(name).ok_or(NotPlain(span))?, span))
    }

    #[inline(always)]
    pub fn next_line(&mut self) -> Result<Option<PlainLine<'t>>, NotPlain> {
        self.skip_padding()?;
        if self.cursor.peek().is_none() {
            return Ok(None);
        }
        let start = self.column();
        let mut cursor = self.cursor;
        let Some([from, read, to]) = cursor.fields() else {
            return Ok(Some(PlainLine::Declaration(self.declaration()?)));
        };
        self.cursor = cursor;
        let step = PlainMove {
            from,
            read,
            to,
            line: self.cursor.since(self.line_start),
            span: Span::new(self.number, start, self.column()),
        };
        self.cursor.skip_spaces();
        if !matches!(self.cursor.peek(), None | Some(b'\n')) && !self.cursor.sees("//") {
            return Err(self.not_plain());
        }
        Ok(Some(PlainLine::Move(step)))
    }

    fn declaration(&mut self) -> Result<PlainDeclaration<'t>, NotPlain> {
        use DeclarationKey::{Accept, Alphabet, Start, States};
        let before = self.cursor;
        let start = self.column();
        self.cursor.skip_word();
        let word = self.cursor.since(before).as_str();
        let has_colon = self.cursor.take(b':').is_some();
        let span = Span::new(self.number, start, self.column());
        let values = self.take_rest()?;
        let is_plain = has_colon
            && word.bytes().all(|byte| byte.is_ascii_alphabetic())
            && (values.is_empty() || values.starts_with(' '));
        self.declarations += 1;
        match KEYS.find(word) {
            Some(key @ (Alphabet | States | Start | Accept)) if is_plain => {
                Ok(PlainDeclaration { key, span, values })
            }
            _ => Err(NotPlain(span)),
        }
    }
}
