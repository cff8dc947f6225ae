//! A regular expression without what is written around it, and its second readings.

use super::brackets::inside;
use super::denials::goes_on_with_expression;
use super::line::SpannedLine;
use super::machine::doubts::{EMPTY_WORDS, doubt_empty_word};
use super::prose::{has_word, is_little_word, is_sentence, is_word, remark_start, words};
use super::quotations::is_quotation;
use super::remarks::{Doubt, OtherReading, Remarks};
use crate::formats::denials::{ends_in_denial, is_denial};
use crate::formats::text::folded;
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
    refuse_denying_label(line, remarks);
    let mut line = line.part(without_label(line));
    if is_unix {
        refuse_denying_word(&line, remarks);
        let delimited = line
            .strip_prefix('/')
            .and_then(|rest| rest.strip_suffix('/'));
        return line.part(delimited.unwrap_or(&line));
    }
    if let Some(start) = explanation_start(&line) {
        let remark = line[start..].trim_start_matches([' ', ',']);
        if goes_on_with_expression(remark) {
            remarks.refuse(line.span_of(remark), msg!("written-regex-operation"));
            return line.part(&line[..start]);
        }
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

fn refuse_denying_label(line: &SpannedLine, remarks: &mut Remarks) {
    let label = &line[..line.len() - without_label(line).len()];
    if ends_in_denial(label) {
        remarks.refuse(line.span_of(label), msg!("written-regex-operation"));
    }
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
        || text.contains(['-', '∖', '¬', '~', '!', '∨', '/', 'o', 'n', 't', 'm'])
        || text
            .match_indices(')')
            .any(|(place, _)| text[place + 1..].starts_with(char::is_numeric))
}

pub fn find_doubts(line: &mut SpannedLine, remarks: &mut Remarks) {
    if remarks.keeps_plain_reading
        && let Some(start) = remark_start(line, &|word| remarks.stated.contains(word))
        && has_word(&line[start..]) | (line[start..].starts_with("  "))
    {
        return remarks.doubt_remark(line, start);
    }
    for step in [
        refuse_denying_word,
        refuse_difference,
        doubt_wrapper,
        doubt_final_sign,
        doubt_letter_union,
        doubt_other_unions,
        doubt_lost_power,
        doubt_plus,
        doubt_empty_words,
    ] {
        step(line, remarks);
        remarks.make_mends([&mut *line]);
    }
}

/// A word such as `except` or `not` that stands beside an operand, with a space between them.
fn refuse_denying_word(line: &SpannedLine, remarks: &mut Remarks) {
    let is_operand = |side: Option<char>| side.is_some_and(|c| !"+|∪".contains(c));
    for word in words(line).filter(|word| word.len() > 2) {
        let (before, rest) = line.split_at(line.offset_of(word));
        let after = rest[word.len()..].trim_start_matches(':');
        let is_apart = before.ends_with(' ')
            && is_operand(before.trim_end().chars().last().filter(|c| *c != '('))
            || after.starts_with([' ', '('])
                && is_operand(after.trim_start().chars().next().filter(|c| *c != ')'));
        let is_operation = is_denial(word) || folded(word).starts_with("complement");
        let is_stated = remarks.stated.contains(word) || word.chars().all(|c| remarks.is_stated(c));
        if is_apart && is_operation && !is_stated {
            return remarks.refuse(line.span_of(word), msg!("written-regex-operation"));
        }
    }
}

/// A sign of difference or complement. The plain notation has its own warning for `∩` and `\`.
fn refuse_difference(line: &SpannedLine, remarks: &mut Remarks) {
    for (place, sign) in line.match_indices(['-', '∖', '¬', '~', '!', '∩', '\\']) {
        let (before, after) = (&line[..place], &line[place + sign.len()..]);
        let is_spaced = before.ends_with(' ') && after.starts_with(' ');
        let left = before.trim_end().chars().last().unwrap_or('(');
        let right = after.trim_start().chars().next().unwrap_or(')');
        let is_between = !"(+|∪".contains(left) && !")+|∪*".contains(right);
        let is_operator = match sign {
            "∩" | "\\" => is_between && !remarks.keeps_plain_reading,
            "-" => is_between && (is_spaced && before.contains('*') || left == '*' || right == 'ε'),
            "~" | "!" => "(+|∪".contains(left) && right == '(',
            _ => true,
        };
        if is_operator && !remarks.stated.contains(sign) {
            let cause = msg!("written-regex-sign", sign = sign);
            return remarks.refuse(line.span_of(&line[place..place + sign.len()]), cause);
        }
    }
}

/// `or`, `∨` or `/` between operands.
fn doubt_other_unions(line: &SpannedLine, remarks: &mut Remarks) {
    for spelling in [" or ", " ou ", "∨", "/"] {
        let sign = spelling.trim();
        let is_between = line.split(spelling).all(|side| {
            let side = side.trim();
            !side.is_empty()
                && !side.starts_with(['*', ')', '+', '|'])
                && !side.ends_with(['(', '+', '|'])
        });
        let mend: Vec<_> = line
            .matches(spelling)
            .map(|found| line.span_of(found.trim()).replaced_by("+"))
            .collect();
        let is_symbol =
            remarks.stated.contains(sign) || sign == "/" && line.contains(['+', '|', '∪']);
        if let Some(span) = mend.first().map(|first| first.span)
            && is_between
            && !is_symbol
        {
            let doubt = Doubt {
                span,
                other: OtherReading::likelier_if(sign != "/"),
                mend,
            };
            remarks.doubt(doubt, |reading| {
                msg!("doubt-union", reading = reading, sign = sign)
            });
        }
    }
}

/// A PDF gives `(0+1)2` for `(0+1)²`. The digit is then nowhere else.
fn doubt_lost_power(line: &SpannedLine, remarks: &mut Remarks) {
    for digit in '2'..='9' {
        if let Some(place) = line.find(digit)
            && line[..place].ends_with(')')
            && line.matches(digit).count() == 1
            && !remarks.is_stated(digit)
        {
            let span = line.span_at(place..place + 1);
            let doubt = Doubt {
                span,
                other: OtherReading::Possible,
                mend: vec![span.replaced_by(format!("^{{{digit}}}"))],
            };
            remarks.doubt(doubt, |_| msg!("doubt-power", digit = digit.to_string()));
        }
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
