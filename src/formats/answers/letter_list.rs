//! A list of letters that name options or lines. Only signs that plainly mean nothing are passed over.

use itertools::Itertools;

use super::punctuation::squeezed;
use crate::formats::text::{abridged, plain_char};
use crate::formats::word::is_quote;
use crate::formats::{Diagnostic, Span};
use crate::i18n::msg;

const BULLETS: [&str; 3] = ["- ", "* ", "•"];
/// Ticks, crosses and boxes, each of which is a word by itself.
const MARKS: &str = "✓✔☑✅☒☐✗✘×❌";
const PUNCTUATION: [&str; 4] = ["", ".", ":", "&"];
const RANGE_SIGNS: [&str; 5] = ["-", "--", "..", "...", "…"];
/// So many letters with a dash between each two are a list and no range.
const FEWEST_DASHED: usize = 3;

/// A run of letters and digits, or a mark, with the signs on each side of it.
pub struct ListedWord {
    pub span: Span,
    pub text: String,
    before: String,
    after: String,
}

impl ListedWord {
    /// Whether it ends as a label does: `b)`, `(b)`, `b.` or `b:`.
    pub fn is_closed(&self) -> bool {
        self.after.starts_with([')', ']', '.', ':'])
    }
}

/// Bullets count for nothing only if every line has one, since a few may single out their lines.
pub fn listed_words(lines: &[(Span, String)]) -> Vec<ListedWord> {
    let plain = |text: &str| -> String { text.chars().filter_map(plain_char).collect() };
    let bullet = BULLETS.into_iter().find(|bullet| {
        lines
            .iter()
            .all(|(_, text)| plain(text).starts_with(bullet))
    });
    let mut words: Vec<ListedWord> = Vec::new();
    let mut signs = String::new();
    for (span, text) in lines {
        // An emoji may be followed by a character that only chooses its look.
        let text = plain(text).replace('\u{FE0F}', "");
        let text = text.strip_prefix(bullet.unwrap_or("")).unwrap_or(&text);
        for c in text.chars().chain(['\n']) {
            if !c.is_alphanumeric() && !MARKS.contains(c) {
                signs.push(c);
                if let Some(last) = words.last_mut() {
                    last.after.push(c);
                }
            } else if let Some(last) = words.last_mut()
                && signs.is_empty()
                && c.is_alphanumeric()
                && last.text.ends_with(char::is_alphanumeric)
            {
                last.text.push(c);
            } else {
                words.push(ListedWord {
                    span: *span,
                    text: c.to_string(),
                    before: std::mem::take(&mut signs),
                    after: String::new(),
                });
            }
        }
    }
    words
}

/// Without spaces, brackets, quotes, bold type and separators.
fn bare_signs(signs: &str) -> String {
    let mut signs = squeezed(signs).replace("**", "");
    signs.retain(|c| !is_quote(c) && !"()[]{}`$,;|".contains(c));
    signs
}

/// Refuses any sign that is neither punctuation nor one of `joiners`.
pub fn check_signs(words: &[ListedWord], joiners: &[&str]) -> Result<(), Diagnostic> {
    let is_plain = |signs: &str| PUNCTUATION.contains(&signs) || joiners.contains(&signs);
    let check = |signs: &str, span: Span| {
        let signs = bare_signs(signs);
        if is_plain(&signs) {
            Ok(())
        } else {
            Err(span.error(msg!("letters-sign", found = abridged(&signs, 20))))
        }
    };
    let [first, ..] = words else { return Ok(()) };
    check(&first.before, first.span)?;
    let is_dashed = words.len() >= FEWEST_DASHED
        && words[1..]
            .iter()
            .all(|word| bare_signs(&word.before) == "-");
    for (word, next) in words.iter().tuple_windows() {
        let signs = bare_signs(&word.after);
        if is_dashed || is_plain(&signs) {
            continue;
        }
        if RANGE_SIGNS.contains(&signs.as_str()) {
            let found = abridged(&format!("{}{signs}{}", word.text, next.text), 20);
            return Err(word.span.error(msg!("letters-range", found = found)));
        }
        let own_line = word.after.lines().next().unwrap_or_default();
        check(own_line, word.span)?;
        check(&word.after, next.span)?;
    }
    words
        .last()
        .map_or(Ok(()), |last| check(&last.after, last.span))
}

/// Refuses a letter that is written as a label among others that are not, as in `b) a c`.
pub fn check_no_label(words: &[ListedWord]) -> Result<(), Diagnostic> {
    // What follows the last may close the whole list.
    let before_last = &words[..words.len().saturating_sub(1)];
    match before_last.iter().find(|word| word.is_closed()) {
        Some(label) if !words.iter().all(ListedWord::is_closed) => {
            let found = abridged(&label.text, 20);
            Err(label.span.error(msg!("letters-label", found = found)))
        }
        _ => Ok(()),
    }
}

/// Whether it could be several letters run together, unlike a name such as `Bea`.
pub fn is_of_one_case(word: &str) -> bool {
    word.chars().map(char::is_uppercase).all_equal()
}
