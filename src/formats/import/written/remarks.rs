//! What is said about how a text was taken, and the one rule for a text with two readings.
//!
//! Stored files rely on what the plain notation makes of them. So where that can read a text, its
//! reading is kept, and a warning names the other. Where it cannot, the likelier reading is taken,
//! and a note says so. Either way the mend rewrites the text to have only the other reading.
//! Where fita cannot take the other reading, as with `except ε`, it refuses in place of the note.

use rustc_hash::FxHashSet;

use super::denials::takes_back;
use super::line::SpannedLine;
use crate::formats::denials::begins_with_exception;
use crate::formats::{Diagnostic, Replacement, Span};
use crate::i18n::{Message, msg};

/// How likely the reading is that the plain notation does not give.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum OtherReading {
    Likelier,
    Possible,
}

impl OtherReading {
    pub fn likelier_if(holds: bool) -> Self {
        if holds {
            Self::Likelier
        } else {
            Self::Possible
        }
    }
}

/// A doubt about the text at `span`.
pub struct Doubt {
    pub span: Span,
    pub other: OtherReading,
    pub mend: Vec<Replacement>,
}

#[derive(Default)]
pub struct Remarks {
    /// Whether the plain notation's reading stands.
    pub keeps_plain_reading: bool,
    /// The symbols that the text or the exercise states, about which there is no doubt.
    pub stated: FxHashSet<String>,
    pub diagnostics: Vec<Diagnostic>,
    /// The lines that were passed over, as comments.
    pub comments: Vec<String>,
    /// The Γ of a formal definition.
    pub gamma: Option<SpannedLine>,
    /// The last fields of its tuple, which may name symbols that Γ leaves out.
    pub markers: Vec<SpannedLine>,
    /// Markdown's headings, which are passed over before the rest is read.
    pub headings: Vec<SpannedLine>,
    /// The sentences that were read, and so are not passed over.
    heeded: FxHashSet<(u32, u32)>,
    /// The mends of the readings that were taken, which are still to be made.
    pending: Vec<Replacement>,
}

impl Remarks {
    pub fn new(stated: FxHashSet<String>, keeps_plain_reading: bool) -> Self {
        Self {
            keeps_plain_reading,
            stated,
            ..Self::default()
        }
    }

    pub fn is_stated(&self, c: char) -> bool {
        self.stated.contains(c.encode_utf8(&mut [0; 4]) as &str)
    }

    pub fn add(&mut self, diagnostic: Diagnostic) {
        self.diagnostics.push(diagnostic);
    }

    /// An error, or only a warning where the plain notation's reading stands.
    pub fn refuse(&mut self, span: Span, cause: Message) {
        self.add(if self.keeps_plain_reading {
            span.warning(cause)
        } else {
            span.error(cause)
        });
    }

    pub fn refuse_denial(&mut self, span: Span) {
        self.refuse(span, msg!("written-denial"));
    }

    /// Says what was made of a whole sentence.
    pub fn heed(&mut self, said: Diagnostic) {
        self.heeded.insert((said.span.line, said.span.start));
        self.add(said);
    }

    pub fn pass_over(&mut self, prose: &SpannedLine) {
        self.pass_over_saying(prose, prose.span().note(msg!("written-passed-over")));
    }

    pub fn pass_over_saying(&mut self, prose: &SpannedLine, said: Diagnostic) {
        if begins_with_exception(prose) {
            self.refuse_denial(said.span);
        } else if !self.heeded.contains(&(said.span.line, said.span.start)) {
            self.add(said);
        }
        self.keep_as_comment(prose);
    }

    pub fn keep_as_comment(&mut self, prose: &str) {
        let text = prose.replace(super::quotations::is_quotation, "…");
        self.comments
            .push(format!("// {}", text.replace('\n', " ")));
    }

    /// Whether the other reading is taken. `say` gets `taken` or `kept`.
    pub fn doubt(&mut self, doubt: Doubt, say: impl Fn(&str) -> Message) -> bool {
        let is_taken = !self.keeps_plain_reading && doubt.other == OtherReading::Likelier;
        let diagnostic = if is_taken {
            let in_place = doubt
                .mend
                .iter()
                .filter(|one| one.span.start < one.span.end);
            self.pending.extend(in_place.cloned());
            doubt.span.note(say("taken"))
        } else {
            doubt.span.warning(say("kept"))
        };
        self.add(diagnostic.with_mend(doubt.mend));
        is_taken
    }

    /// Makes the mends of the readings that were taken since it was last called.
    pub fn make_mends<'a>(&mut self, lines: impl IntoIterator<Item = &'a mut SpannedLine>) {
        let mut pending = std::mem::take(&mut self.pending);
        pending.sort_by_key(|replacement| replacement.span);
        if !pending.is_empty() {
            for line in lines {
                *line = line.mended(&pending).trimmed();
            }
        }
    }

    /// The doubt about a remark in the margin of `line`, which begins at byte `start`.
    pub fn doubt_remark(&mut self, line: &SpannedLine, start: usize) {
        let remark = line[start..].trim_start();
        if !self.keeps_plain_reading && takes_back(remark) {
            self.refuse_denial(line.span_of(remark));
        }
        let words = remark.trim_start_matches(['#', '%', ':', ' ']);
        let mark = &line[start..line.len() - words.len()];
        let doubt = Doubt {
            span: line.span_of(remark),
            other: OtherReading::Likelier,
            mend: vec![line.span_of(mark).replaced_by("  // ")],
        };
        if self.doubt(doubt, |reading| msg!("doubt-remark", reading = reading)) {
            self.pending.pop();
            self.pending
                .push(line.span_of(&line[start..]).replaced_by(""));
            self.keep_as_comment(words);
        }
    }
}

/// The mend that puts a line above the one that `span` is on.
pub fn line_above(span: Span, text: &str) -> Vec<Replacement> {
    let start = Span::new(span.line as usize, 0, 0);
    vec![start.replaced_by(format!("{text}\n"))]
}
