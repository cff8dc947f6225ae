//! Hides each quotation behind one character, so that nothing else here can look inside one.

use indexmap::IndexSet;

use super::line::SpannedLine;
use crate::formats::word::{is_quote, quotation};

/// The stand-ins come from Unicode's plane 15, which is for private use.
const FIRST_STAND_IN: u32 = 0xF0000;

pub fn is_quotation(c: char) -> bool {
    u32::from(c) >= FIRST_STAND_IN
}

/// The hidden quotations, each with its quotes.
#[derive(Default)]
pub struct Quotations(IndexSet<String>);

impl Quotations {
    fn stand_in(&mut self, text: &str) -> char {
        let (index, _) = self.0.insert_full(text.to_owned());
        char::from_u32(FIRST_STAND_IN + index as u32).unwrap_or(char::REPLACEMENT_CHARACTER)
    }

    /// The line without its `//` comment, and with its quotations hidden.
    /// A character of the stand-ins' own range is hidden too.
    pub fn hide(&mut self, line: &SpannedLine) -> SpannedLine {
        self.hide_where(line, true)
    }

    /// Hides what the removal of markup has made a quotation.
    pub fn hide_more(&mut self, line: &SpannedLine) -> SpannedLine {
        self.hide_where(line, false)
    }

    fn hide_where(&mut self, line: &SpannedLine, is_first_pass: bool) -> SpannedLine {
        if !line.contains(|c| is_quote(c) || is_quotation(c) || c == '/') {
            return line.clone();
        }
        let chars: Vec<char> = line.chars().collect();
        let mut hidden = SpannedLine::default();
        let mut place = 0;
        let mut byte = 0;
        let mut after_name = false;
        while let Some(&c) = chars.get(place) {
            if is_first_pass && chars[place..].starts_with(&['/', '/']) {
                break;
            }
            // Straight after a name a single quote is a prime, and a double one may be two.
            let may_open = !after_name || c == '"' && chars.get(place + 1) != Some(&' ');
            let found = (is_quote(c) && may_open).then(|| quotation(&chars[place..]));
            let length = match found.flatten() {
                // LaTeX inside the quotes is still to be read.
                Some((text, length)) if is_first_pass && text.len() > 1 && text.contains('\\') => {
                    let end = byte + bytes_in(&chars[place..place + length]);
                    hidden.push(&line.part(&line[byte..end]));
                    place += length;
                    byte = end;
                    continue;
                }
                Some((text, length)) if !text.contains(is_quotation) => length,
                _ => 1,
            };
            let end = byte + bytes_in(&chars[place..place + length]);
            let text = &line[byte..end];
            if length > 1 || is_first_pass && is_quotation(c) {
                let stand_in = self.stand_in(text).to_string();
                hidden.push_text(&stand_in, line.span_of(text));
            } else {
                hidden.push_text(text, line.span_of(text));
            }
            after_name = length == 1 && (c.is_alphanumeric() || "'}".contains(c));
            place += length;
            byte = end;
        }
        hidden
    }

    pub fn restore(&self, line: &SpannedLine) -> SpannedLine {
        let mut restored = SpannedLine::default();
        for (index, c) in line.char_indices() {
            let text = &line[index..index + c.len_utf8()];
            let origin = line.span_of(text);
            let number = u32::from(c).checked_sub(FIRST_STAND_IN);
            match number.and_then(|number| self.0.get_index(number as usize)) {
                Some(quoted) => {
                    if quoted.starts_with(is_quote) && restored.ends_with(char::is_alphanumeric) {
                        restored.push_text(" ", origin);
                    }
                    restored.push_text(quoted, origin);
                }
                None => restored.push_text(text, origin),
            }
        }
        restored
    }
}

fn bytes_in(chars: &[char]) -> usize {
    chars.iter().map(|c| c.len_utf8()).sum()
}
