//! The state of the parser, and its moves over the glyphs.
//!
//! It descends recursively, a character at a time, and backtracks where a text has several beginnings.
//! When every reading fails, the error that got furthest is the one reported.

use index_vec::IndexVec;

use super::assumptions::AssumedReading;
use super::glyphs::SourceGlyph;
use crate::engine::budget::limits::{SET_DEPTH, SET_PARTS};
use crate::engine::language::syntax::{Homomorphism, Set, SetId};
use crate::engine::{Alphabet, Symbol};
use crate::formats::text::folded;
use crate::formats::{Diagnostic, Span};
use crate::i18n::{Message, msg};

/// How many readings may be tried in all, since backtracking inside nested brackets multiplies.
const MOST_ATTEMPTS: usize = 100_000;
/// A set builder counts as this many levels, since matching it recurses along its whole pattern.
const BUILDER_DEPTH: usize = 8;

pub type Parsed<T> = Result<T, Diagnostic>;

/// A place where the text names a symbol.
pub struct SymbolUse {
    pub name: String,
    pub span: Span,
    /// Whether it stands where a word of prose would be taken for symbols.
    pub may_be_prose: bool,
}

/// A set, with the measures that the limits apply to.
pub struct MeasuredSet {
    pub set: Set,
    depth: usize,
    /// How many sets it has, once the named ones are written out.
    size: usize,
    /// Where it is written, if it is Σ, whose words are known only at the end.
    pub sigma: Option<Span>,
    /// Whether it stands for a sentence about a word, and so is not that word's range.
    pub is_paraphrase: bool,
}

pub struct SetParser<'a> {
    glyphs: &'a [SourceGlyph],
    pub place: usize,
    pub stated: Option<Alphabet>,
    /// Until the end, a [`Symbol`] is an index into this.
    pub symbols: Vec<SymbolUse>,
    pub sets: IndexVec<SetId, MeasuredSet>,
    pub names: Vec<(String, SetId)>,
    pub homomorphisms: Vec<Homomorphism>,
    pub warnings: Vec<Diagnostic>,
    pub assumed: Vec<AssumedReading>,
    furthest: Option<Diagnostic>,
    attempts: usize,
    depth: usize,
}

/// A state to go back to.
pub struct Checkpoint {
    place: usize,
    symbols: usize,
    sets: usize,
    warnings: usize,
    assumed: usize,
}

impl<'a> SetParser<'a> {
    pub fn new(stated: Option<Alphabet>) -> Self {
        Self {
            glyphs: &[],
            place: 0,
            stated,
            symbols: Vec::new(),
            sets: IndexVec::new(),
            names: Vec::new(),
            homomorphisms: Vec::new(),
            warnings: Vec::new(),
            assumed: Vec::new(),
            furthest: None,
            attempts: 0,
            depth: 0,
        }
    }

    pub fn begin(&mut self, statement: &'a [SourceGlyph]) {
        self.glyphs = statement;
        self.place = 0;
        self.furthest = None;
    }

    pub fn rest(&self) -> &'a [SourceGlyph] {
        &self.glyphs[self.place.min(self.glyphs.len())..]
    }

    /// The sign so many glyphs ahead, spaces included.
    pub fn sign_at(&self, ahead: usize) -> Option<char> {
        self.rest().get(ahead).map(|glyph| glyph.sign)
    }

    pub fn sign_before(&self) -> char {
        let before = self
            .place
            .checked_sub(1)
            .and_then(|place| self.glyphs.get(place));
        before.map_or(' ', |glyph| glyph.sign)
    }

    /// The place of the next glyph that is not a space.
    fn next_place(&self) -> usize {
        self.place
            + self
                .rest()
                .iter()
                .take_while(|g| g.sign.is_whitespace())
                .count()
    }

    pub fn is_space_at(&self, place: usize) -> bool {
        self.glyphs
            .get(place)
            .is_some_and(|glyph| glyph.sign.is_whitespace())
    }

    pub fn skip_spaces(&mut self) {
        self.place = self.next_place();
    }

    pub fn peek(&self) -> Option<char> {
        self.glyphs.get(self.next_place()).map(|glyph| glyph.sign)
    }

    /// Whether a space comes before the next glyph.
    pub fn is_spaced(&self) -> bool {
        let before = self
            .next_place()
            .checked_sub(1)
            .and_then(|place| self.glyphs.get(place));
        before.is_some_and(|glyph| glyph.sign.is_whitespace())
    }

    pub fn eat(&mut self, sign: char) -> bool {
        let is_next = self.peek() == Some(sign);
        if is_next {
            self.place = self.next_place() + 1;
        }
        is_next
    }

    /// Where one of `phrases` ends, if it comes next. A word must stand whole.
    fn end_of(&self, phrases: &str) -> Option<usize> {
        let start = self.next_place();
        let is_letter = |place: usize| {
            self.glyphs
                .get(place)
                .is_some_and(|g| g.sign.is_alphabetic() && g.sign != 'ε')
        };
        'phrases: for phrase in phrases.split(';') {
            let is_word = phrase.starts_with(|c: char| c.is_ascii_alphabetic());
            let mut place = start;
            for wanted in phrase.chars() {
                let sign = self.glyphs.get(place).map_or('\0', |glyph| glyph.sign);
                if wanted == ' ' && sign.is_whitespace() {
                    place += self.glyphs[place..]
                        .iter()
                        .take_while(|g| g.sign.is_whitespace())
                        .count();
                } else if sign == wanted || is_word && is_spelling_of(sign, wanted, phrase.len()) {
                    place += 1;
                } else {
                    continue 'phrases;
                }
            }
            if !is_word || !is_letter(place) && !start.checked_sub(1).is_some_and(is_letter) {
                return Some(place);
            }
        }
        None
    }

    pub fn sees(&self, phrases: &str) -> bool {
        self.end_of(phrases).is_some()
    }

    pub fn eat_phrase(&mut self, phrases: &str) -> bool {
        let end = self.end_of(phrases);
        self.place = end.unwrap_or(self.place);
        end.is_some()
    }

    /// The meaning of the first row of `table` whose phrase comes next.
    pub fn eat_from<T: Copy>(&mut self, table: &[(&str, T)]) -> Option<T> {
        table
            .iter()
            .find(|row| self.eat_phrase(row.0))
            .map(|row| row.1)
    }

    /// The digits that come next, with no space before them.
    pub fn digits(&mut self) -> String {
        let signs = self.rest().iter().map(|glyph| glyph.sign);
        let digits: String = signs.take_while(char::is_ascii_digit).collect();
        self.place += digits.len();
        digits
    }

    /// The span of the next glyph, or the place after the last one.
    pub fn here(&self) -> Span {
        match self.glyphs.get(self.next_place()) {
            Some(glyph) => glyph.span,
            None => self.span_since(self.glyphs.len().saturating_sub(1)).after(),
        }
    }

    /// From the glyph at `start` to the last one read on its line, without spaces at the ends.
    pub fn span_since(&self, start: usize) -> Span {
        let end = self.place.max(start + 1).min(self.glyphs.len());
        let read = self.glyphs[start.min(end)..end].iter();
        let mut spans = read.filter(|g| !g.sign.is_whitespace()).map(|g| g.span);
        let first = spans
            .next()
            .or(self.glyphs.last().map(|g| g.span))
            .unwrap_or_default();
        let last = spans.rfind(|span| span.line == first.line);
        first.through(last.unwrap_or(first))
    }

    pub fn error<T>(&self, message: Message) -> Parsed<T> {
        Err(self.here().error(message))
    }

    /// The word or sign that comes next, for a message.
    pub fn next_word(&self) -> String {
        let signs = self.glyphs[self.next_place().min(self.glyphs.len())..]
            .iter()
            .map(|g| g.sign);
        let word: String = signs.take_while(|c| c.is_alphabetic()).take(24).collect();
        if word.is_empty() {
            String::from_iter(self.peek())
        } else {
            word
        }
    }

    pub fn expect(&mut self, sign: char) -> Parsed<()> {
        if self.eat(sign) {
            return Ok(());
        }
        let wanted = sign.to_string();
        match self.peek() {
            Some(_) => self.error(msg!(
                "set-expected",
                wanted = wanted,
                found = self.next_word()
            )),
            None => self.error(msg!("set-unclosed", wanted = wanted)),
        }
    }

    pub fn checkpoint(&self) -> Checkpoint {
        Checkpoint {
            place: self.place,
            symbols: self.symbols.len(),
            sets: self.sets.len(),
            warnings: self.warnings.len(),
            assumed: self.assumed.len(),
        }
    }

    pub fn go_back(&mut self, checkpoint: &Checkpoint) {
        self.place = checkpoint.place;
        self.symbols.truncate(checkpoint.symbols);
        self.sets.truncate(checkpoint.sets);
        self.warnings.truncate(checkpoint.warnings);
        self.assumed.truncate(checkpoint.assumed);
    }

    /// Remembers the error of a reading that was given up.
    pub fn note_failure(&mut self, error: Diagnostic) {
        self.furthest = Some(self.furthest_of(error));
    }

    /// Of two errors at one place, the earlier reading's is kept.
    pub fn furthest_of(&mut self, error: Diagnostic) -> Diagnostic {
        let start = |error: &Diagnostic| (error.span.line, error.span.start);
        self.furthest
            .take()
            .filter(|earlier| start(earlier) >= start(&error))
            .unwrap_or(error)
    }

    /// Forgets the readings that were given up, once what they tried to read has been read another way.
    pub fn forget_failures(&mut self) {
        self.furthest = None;
    }

    /// Call before going a level deeper, and [`Self::leave`] after.
    pub fn enter(&mut self) -> Parsed<()> {
        self.attempts += 1;
        if self.depth >= SET_DEPTH || self.attempts > MOST_ATTEMPTS {
            self.attempts = MOST_ATTEMPTS;
            return self.error(msg!("set-too-deep", limit = SET_DEPTH));
        }
        self.depth += 1;
        Ok(())
    }

    pub fn leave(&mut self) {
        self.depth -= 1;
    }

    pub fn symbol(&mut self, name: &str, span: Span, may_be_prose: bool) -> Symbol {
        self.symbols.push(SymbolUse {
            name: name.to_owned(),
            span,
            may_be_prose,
        });
        Symbol::new(self.symbols.len() - 1)
    }

    pub fn is_stated(&self, name: &str) -> bool {
        self.stated
            .as_ref()
            .is_some_and(|alphabet| alphabet.contains(name))
    }

    pub fn add(&mut self, set: Set) -> Parsed<SetId> {
        let operands = set.operands();
        let deepest = operands.iter().map(|&id| self.sets[id].depth).max();
        let own = if let Set::Builder(_) = set {
            BUILDER_DEPTH
        } else {
            1
        };
        let depth = own + deepest.unwrap_or(0);
        let size = 1 + operands.iter().map(|&id| self.sets[id].size).sum::<usize>();
        if depth > SET_DEPTH || size > SET_PARTS || self.sets.len() > SET_PARTS {
            return self.error(msg!("set-too-deep", limit = SET_DEPTH));
        }
        let sigma = None;
        Ok(self.sets.push(MeasuredSet {
            set,
            depth,
            size,
            sigma,
            is_paraphrase: false,
        }))
    }

    pub fn sigma(&mut self, span: Span) -> Parsed<SetId> {
        let id = self.add(Set::Words(Vec::new()))?;
        self.sets[id].sigma = Some(span);
        Ok(id)
    }

    /// Σ*.
    pub fn universe(&mut self, span: Span) -> Parsed<SetId> {
        let sigma = self.sigma(span)?;
        self.add(Set::Star(sigma))
    }
}

/// Whether `sign` is the letter `plain` with an accent, or in another case in a word of several letters.
fn is_spelling_of(sign: char, plain: char, word_length: usize) -> bool {
    if sign.is_ascii() {
        return word_length > 1 && sign.to_ascii_lowercase() == plain;
    }
    sign.is_alphabetic() && plain.is_ascii() && folded(&sign.to_string()).starts_with(plain)
}
