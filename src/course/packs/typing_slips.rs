//! The slips that a teacher makes in typing a pack's file, which look right and puzzle RON's parser.

use super::ron_text::stray_backslash;
use crate::formats::{Diagnostic, Span};
use crate::i18n::{Message, msg};

/// The parser's `error` in `text`, or else the slip that caused it.
pub fn with_likely_cause(text: &str, error: Diagnostic) -> Diagnostic {
    // A backslash is written for LaTeX or for a set difference.
    if error.message.id() == "ron-other"
        && let Some(place) = stray_backslash(text)
    {
        let before = &text[..place];
        let column = before.chars().rev().take_while(|&c| c != '\n').count();
        let span = Span::new(before.matches('\n').count(), column, column + 1);
        return span.error(msg!("pack-backslash"));
    }
    let line = text
        .lines()
        .nth(error.span.line as usize)
        .unwrap_or_default();
    let column = error.span.start as usize;
    if is_at_decimal_comma(line, column) {
        return error.span.error(msg!("pack-decimal-comma"));
    }
    match word_processor_sign(line, column) {
        Some(cause) => error.span.error(cause),
        None => error,
    }
}

/// As in `points: 2,5`.
fn is_at_decimal_comma(line: &str, column: usize) -> bool {
    let so_far: String = line.chars().take(column + 1).collect();
    let before_digits = so_far.trim_end_matches(|c: char| c.is_ascii_digit());
    let Some(before_comma) = before_digits.strip_suffix(',') else {
        return false;
    };
    before_comma.ends_with(|c: char| c.is_ascii_digit()) && so_far.contains("points")
}

/// A curly quote or an unusual space, at the column or just before it.
fn word_processor_sign(line: &str, column: usize) -> Option<Message> {
    let from_there = line.chars().skip(column.saturating_sub(1));
    for c in from_there.filter(|c| !c.is_ascii_whitespace()).take(2) {
        if c.is_whitespace() {
            return Some(msg!("pack-odd-space"));
        }
        if "“”‘’".contains(c) {
            return Some(msg!("pack-curly-quote"));
        }
    }
    None
}
