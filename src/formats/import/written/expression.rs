//! A regular expression without what is written around it, and its second readings.

use super::brackets::inside;
use super::line::SpannedLine;
use super::machine::doubts::{EMPTY_WORDS, doubt_empty_word};
use super::prose::{has_word, is_little_word, is_sentence, is_word, remark_start, words};
use super::quotations::is_quotation;
use super::remarks::{Doubt, OtherReading, Remarks};
use crate::i18n::msg;

/// Whether a line has signs that only the Unix notation has, or `+` with nothing to join.
pub fn is_unix(line: &str) -> bool {
    let unix = pattern!(
        r"\[[^\]]+\]|\\[dwsDWS.]([^a-z]|$)|[\w)]\?|[\w).]\{[0-9]+(,[0-9]*)?\}|\.[*+]|^\^|(^|[^^{])\+\s*($|[|)])"
    );
    let has_both_signs = line.contains('|') && pattern!(r"[\w)]\+\S").is_match(line);
    (unix.is_match(line) || has_both_signs) && !line.contains(['∪', '∘']) && !line.contains("^{")
}

/// Whether a line that looks like Unix's could be a textbook's, with `+` for union or with square
/// brackets for grouping. A range, an escape or a count settles it.
pub fn may_be_textbook(line: &str) -> bool {
    let only_unix = pattern!(r"\[\^|\[[^\]]*\w-\w|\[:|\\|\.[*+]|\{[0-9]|^\^");
    let grouping = pattern!(r"\[[^\]]*([ (|*A-Z]|\w\+\w)[^\]]*\]");
    let union = pattern!(r"[\w)\]*]\+[\w(\[]| \+");
    !only_unix.is_match(line)
        && (grouping.is_match(line) || union.is_match(line) && !line.contains('|'))
}

/// Whether a line with no kind can be taken for an expression.
pub fn is_expression(line: &str) -> bool {
    let bare = without_label(line);
    let symbols = &bare[..explanation_start(bare).unwrap_or(bare.len())];
    let has_operator = symbols.contains(['*', '+', '|', '∪', '∘', '?', '⁺', '[', '^']);
    let is_row = symbols.starts_with(['|', '*']) || symbols.contains(['→', '\t']);
    // `a^n b^n` is the pattern of a set.
    let has_variable_power = pattern!(r"[\w)]\^\{?[a-z]").is_match(symbols);
    has_operator
        && !is_row
        && !has_variable_power
        && !is_sentence(symbols)
        && !symbols.contains('=')
}

/// What follows `R =`, `L(r) =`, `Answer:` or `The expression is`.
fn without_label(line: &str) -> &str {
    let worded =
        pattern!(r"^[\pL\d .'-]*\pL{2}[\pL\d .'-]*(?::|\s(?:is|be|é|es|será)\s)\s*(?:-\s+)?");
    let named = pattern!(r"^(?:\pL[\w']{0,15}(?:\([\w']+\))?|\pL{3,} \pL{3,}(?: \pL)?)\s*:?=\s*");
    let introduced =
        pattern!(r"^[\pL ]*(?:[Rr]egular expression|[Ee]xpressão regular|[Ee]xpresión regular) +");
    let mut rest = line;
    for label in [worded, named, introduced] {
        if let Some(found) = label.find(rest).filter(|found| found.end() < rest.len()) {
            rest = &rest[found.end()..];
        }
    }
    rest
}

/// Whether a name and `=` stand before the expression. It is a quick test, with no pattern.
pub fn has_name(line: &str) -> bool {
    line.split_once('=').is_some_and(|(name, rest)| {
        let name = name.trim().trim_end_matches(':');
        let is_name = name.starts_with(char::is_alphabetic)
            && name
                .chars()
                .all(|c| c.is_alphanumeric() || "_'()".contains(c));
        let is_apart = line.contains(" =") || name.starts_with(char::is_uppercase);
        // In `F'='` the sign is a quoted symbol. Its closing quote may have been hidden with the next.
        let is_quoted = name.ends_with('\'') && rest.starts_with(|c| c == '\'' || is_quotation(c));
        is_name
            && !is_quoted
            && is_apart
            && name.chars().count() <= 8
            && !rest.trim().is_empty()
            && !rest.contains('=')
            && name != "Σ"
    })
}

/// Whether it is written with sets, as in `{a}* ∪ {b}`.
pub fn has_sets(line: &str) -> bool {
    let sets = line
        .match_indices('{')
        .filter(|&(place, _)| !line[..place].ends_with('^') && !line[place..].starts_with("{}"));
    sets.count() > 0 && (line.contains(['∪', '∘', '·']) || line.contains("}*"))
}

/// Where words begin that explain the expression before them.
fn explanation_start(line: &str) -> Option<usize> {
    let marked = remark_start(line, &|_| false);
    let mut place = 0;
    for piece in line.split_inclusive(' ') {
        let word = piece.trim_matches([' ', '(', ',']);
        let is_prose =
            word.chars().all(char::is_alphabetic) && (is_word(word) || is_little_word(word));
        if is_prose && words(&line[place..]).nth(1).is_some() {
            let before = line[..place].trim_end_matches([' ', ':', ',', '-', '→']);
            let is_operand = before.ends_with(['+', '|', '∪', '('])
                || line[place + piece.len()..].starts_with(['+', '|', '∪', '(']);
            if !before.is_empty() && !is_operand && has_word(&line[place..]) {
                return Some(before.len().min(marked.unwrap_or(usize::MAX)));
            }
            break;
        }
        place += piece.len();
    }
    marked
}

/// Whether a line of a text of this kind is only about the expression.
pub fn is_about_it(line: &str) -> bool {
    has_word(line) && !is_expression(line)
}

pub fn normalised(line: &SpannedLine, is_unix: bool, remarks: &mut Remarks) -> SpannedLine {
    let mut line = line.part(without_label(line));
    if is_unix {
        let delimited = line
            .strip_prefix('/')
            .and_then(|rest| rest.strip_suffix('/'));
        return line.part(delimited.unwrap_or(&line));
    }
    if let Some(start) = explanation_start(&line) {
        remarks.doubt_remark(&line, start);
        remarks.make_mends([&mut line]);
    }
    if line.ends_with('.') && !remarks.is_stated('.') {
        line = line.part(line.trim_end_matches(['.', ' ']));
    }
    if has_sets(&line) && !remarks.is_stated('{') {
        line = with_sets_as_unions(&line);
    }
    find_doubts(&mut line, remarks);
    line
}

fn with_sets_as_unions(line: &SpannedLine) -> SpannedLine {
    // For each open brace, whether it is a set's.
    let mut open: Vec<bool> = Vec::new();
    let mut last = ' ';
    let line = line.rewritten(pattern!(r"\{\s*\}"), "∅");
    line.mapped(|c| {
        let is_power = std::mem::replace(&mut last, c) == '^';
        Some(match c {
            '{' => {
                open.push(!is_power);
                if is_power { c } else { '(' }
            }
            '}' if open.pop() == Some(true) => ')',
            ',' if !open.is_empty() => '∪',
            _ => c,
        })
    })
}

/// A quick test, which lets most texts go by.
pub fn may_have_doubts(text: &str) -> bool {
    text.contains('+') && text.contains(['|', '∪'])
        || text.contains(['L', '$', '#', ';', ',', 'U', 'Λ', '&', 'φ', 'ϕ', 'Φ'])
        || text.contains(" (")
        || text.contains("null")
}

pub fn find_doubts(line: &mut SpannedLine, remarks: &mut Remarks) {
    if remarks.keeps_plain_reading
        && let Some(start) = remark_start(line, &|word| remarks.stated.contains(word))
        && has_word(&line[start..]) | (line[start..].starts_with("  "))
    {
        return remarks.doubt_remark(line, start);
    }
    for step in [
        doubt_wrapper,
        doubt_final_sign,
        doubt_letter_union,
        doubt_plus,
        doubt_empty_words,
    ] {
        step(line, remarks);
        remarks.make_mends([&mut *line]);
    }
}

/// `L(…)` or `$…$` around all of it.
fn doubt_wrapper(line: &SpannedLine, remarks: &mut Remarks) {
    let of_language = line
        .strip_prefix('L')
        .filter(|rest| inside(rest, '(').is_some() && !remarks.is_stated('L'));
    let has_dollars = line.len() > 2
        && line.starts_with('$')
        && line.ends_with('$')
        && line.matches('$').count() == 2
        && !remarks.is_stated('$');
    let (open, example) = match of_language {
        Some(_) => (2, "L(…)"),
        None if has_dollars => (1, "$…$"),
        None => return,
    };
    let span = line.span_at(0..open);
    let mend = vec![
        span.replaced_by(""),
        line.span_at(line.len() - 1..line.len()).replaced_by(""),
    ];
    let doubt = Doubt {
        span,
        other: OtherReading::Likelier,
        mend,
    };
    remarks.doubt(doubt, |reading| {
        msg!("doubt-wrapper", reading = reading, wrapper = example)
    });
}

fn doubt_final_sign(line: &SpannedLine, remarks: &mut Remarks) {
    for sign in [';', ','] {
        if line.len() > 1 && line.find(sign) == Some(line.len() - 1) && !remarks.is_stated(sign) {
            let span = line.span_at(line.len() - 1..line.len());
            let doubt = Doubt {
                span,
                other: OtherReading::Likelier,
                mend: vec![span.replaced_by("")],
            };
            remarks.doubt(doubt, |reading| {
                msg!(
                    "doubt-final-sign",
                    reading = reading,
                    sign = sign.to_string()
                )
            });
        }
    }
}

/// The letter `U` for ∪, in an expression with no other capital.
fn doubt_letter_union(line: &SpannedLine, remarks: &mut Remarks) {
    let is_between = line
        .split('U')
        .all(|side| !side.trim().is_empty() && !side.trim_start().starts_with(['*', ')']));
    if !is_between
        || remarks.is_stated('U')
        || line.contains(|c: char| c.is_ascii_uppercase() && c != 'U')
    {
        return;
    }
    let mend: Vec<_> = line
        .matches('U')
        .map(|letter| line.span_of(letter).replaced_by("∪"))
        .collect();
    if let Some(span) = mend.first().map(|first| first.span) {
        let doubt = Doubt {
            span,
            other: OtherReading::Likelier,
            mend,
        };
        remarks.doubt(doubt, |reading| {
            msg!("doubt-letter-union", reading = reading)
        });
    }
}

/// Beside another sign for union, a `+` that touches its operand may be "one or more".
fn doubt_plus(line: &SpannedLine, remarks: &mut Remarks) {
    let mut mend = Vec::new();
    for (place, _) in line.match_indices('+') {
        if line[..place].ends_with(|c: char| c.is_alphanumeric() || c == ')') {
            mend.push(line.span_at(place..place + 1).replaced_by("^+"));
        }
    }
    if let Some(span) = mend.first().map(|first| first.span)
        && line.contains(['|', '∪'])
    {
        let doubt = Doubt {
            span,
            other: OtherReading::Likelier,
            mend,
        };
        remarks.doubt(doubt, |reading| msg!("doubt-plus", reading = reading));
    }
}

/// A word or a sign that is only ever a whole operand of a union.
fn doubt_empty_words(line: &SpannedLine, remarks: &mut Remarks) {
    let is_edge = |c: char| "+|∪()".contains(c);
    let has_later_letters = line.contains(|c: char| ('d'..='w').contains(&c) && c != 'e');
    let letter = (!remarks.keeps_plain_reading && !has_later_letters).then_some("e");
    for word in EMPTY_WORDS.into_iter().chain(["$", "&"]).chain(letter) {
        let operands = line.split(is_edge).map(str::trim).filter(|operand| {
            *operand == word && {
                let (before, after) = line.split_at(line.offset_of(operand));
                !before.trim_end().ends_with(')')
                    && !after[word.len()..].trim_start().starts_with('(')
            }
        });
        let places: Vec<_> = operands.map(|operand| line.span_of(operand)).collect();
        if places.len() == line.matches(word).count()
            && line.contains(['+', '|', '∪'])
            && !remarks.stated.contains(word)
        {
            doubt_empty_word(word, places, true, remarks);
        }
    }
}
