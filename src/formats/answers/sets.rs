//! Sets of names and sets of words, with their braces or without.

use std::collections::BTreeSet;

use super::lines::Line;
use super::punctuation::{separates_items, squeezed, unquoted, without_stop};
use super::words::{absent_from, read_word};
use crate::engine::{Alphabet, Word};
use crate::formats::Span;
use crate::formats::denials::check_left_side;
use crate::formats::text::abridged;
use crate::i18n::{Message, msg};

const EMPTY_SETS: [&str; 9] = [
    "",
    "∅",
    "Ø",
    "ø",
    "-",
    "empty",
    "vazio",
    "\\emptyset",
    "\\varnothing",
];

/// The text of a set with its label, which may have taken several lines.
pub struct JoinedLines {
    span: Span,
    text: String,
}

impl JoinedLines {
    pub fn line(&self) -> Line<'_> {
        Line {
            span: self.span,
            text: &self.text,
        }
    }
}

/// Joins each line to the one before if that left a brace open. If there are more lines than `sets`,
/// a comma at the end of a line does the same. A line with a label always begins a set.
pub fn join_continued(lines: &[Line], sets: usize) -> Vec<JoinedLines> {
    let mut joined: Vec<JoinedLines> = Vec::new();
    let mut open_braces = 0;
    for line in lines {
        let may_continue = !line.text.contains([':', '=']);
        match joined.last_mut() {
            Some(last)
                if may_continue
                    && (open_braces > 0
                        || lines.len() > sets
                            && last.text.ends_with(',')
                            && !last.text.ends_with("},")) =>
            {
                last.text.extend(["\n", line.text]);
            }
            _ => {
                open_braces = 0;
                joined.push(JoinedLines {
                    span: line.span,
                    text: line.text.to_owned(),
                });
            }
        }
        for c in line.text.chars() {
            open_braces += i32::from(c == '{') - i32::from(c == '}');
        }
    }
    joined
}

/// Without whatever names a set of words or works it out, as `LM` does in `LM = {a, ab}`.
pub fn without_name<'a>(text: &'a str, alphabet: &Alphabet) -> Result<&'a str, Message> {
    let (left, set) = match text.rsplit_once('=') {
        Some((left, set)) if set.trim_start().starts_with('{') => (left, set.trim()),
        _ => return Ok(text),
    };
    check_left_side(left)?;
    let listed = |side: &str| {
        between_braces(side)?;
        let words = read_word_set(side.trim(), alphabet).ok()?;
        Some(BTreeSet::from_iter(words))
    };
    if let Some(last) = listed(set) {
        for side in left.split('=') {
            if listed(side).is_some_and(|words| words != last) {
                return Err(unequal_sides(side, set));
            }
        }
    }
    Ok(set)
}

/// An equation gives two different answers.
pub(super) fn unequal_sides(left: &str, right: &str) -> Message {
    msg!(
        "sheet-unequal-sides",
        left = abridged(left.trim(), 40),
        right = abridged(right.trim(), 40)
    )
}

/// What is between a set's braces, if it has them.
fn between_braces(text: &str) -> Option<&str> {
    let set = unquoted(without_stop(text));
    let between = |open: &str, close: &str| set.strip_prefix(open)?.strip_suffix(close);
    between("{", "}")
        .or_else(|| between("\\{", "\\}"))
        .map(str::trim)
}

/// Cuts at the commas and spaces that are outside brackets, angle brackets included.
fn items(text: &str) -> impl Iterator<Item = &str> {
    let mut depth = 0;
    let cuts_at = move |c: char| {
        depth += i32::from("([{<".contains(c)) - i32::from(")]}>".contains(c));
        depth <= 0 && separates_items(c)
    };
    text.split(cuts_at)
        .filter(|item| !squeezed(item).is_empty())
}

/// `q0` for `q_0` or `q_{0}`.
fn with_plain_index(name: &str) -> Option<String> {
    let (stem, index) = name.rsplit_once('_')?;
    let index = index.trim_matches(['{', '}']);
    (!stem.is_empty() && !index.is_empty()).then(|| format!("{stem}{index}"))
}

pub fn unknown_name(found: &str, names: &[String]) -> Message {
    msg!(
        "sheet-unknown-name",
        found = abridged(found, 40),
        names = abridged(&names.join(" "), 80)
    )
}

/// A set of `names`, by their places. Names of one character may run together.
pub fn read_names(text: &str, names: &[String]) -> Result<BTreeSet<usize>, Message> {
    let plain_names: Vec<String> = names.iter().map(|name| squeezed(name)).collect();
    let place = |item: &str| {
        let item = squeezed(item);
        let position = |item: &str| plain_names.iter().position(|name| name == item);
        position(&item).or_else(|| position(&with_plain_index(&item)?))
    };
    let places = |item: &str| match place(item) {
        Some(place) => Some(vec![place]),
        None => squeezed(item)
            .chars()
            .map(|c| place(&c.to_string()))
            .collect(),
    };
    if let Some(place) = place(text) {
        return Ok(BTreeSet::from([place]));
    }
    let mut set = BTreeSet::new();
    if EMPTY_SETS.contains(&squeezed(unquoted(without_stop(text))).as_str()) {
        return Ok(set);
    }
    for item in items(between_braces(text).unwrap_or(text)) {
        let found = places(item).or_else(|| places(unquoted(without_stop(item))));
        let fault = || {
            if item.contains(['}', '→']) || item.contains("->") {
                let example = names.iter().take(2).map(String::as_str).collect::<Vec<_>>();
                msg!(
                    "sheet-one-set",
                    example = format!("{{{}}}", example.join(","))
                )
            } else {
                unknown_name(&squeezed(item), names)
            }
        };
        set.extend(found.ok_or_else(fault)?);
    }
    Ok(set)
}

/// The words as they come, with any repeats. Spaces separate them only in a set with no commas.
pub fn read_word_set(text: &str, alphabet: &Alphabet) -> Result<Vec<Word>, Message> {
    if text != "-" && EMPTY_SETS.contains(&without_stop(text)) && text != "." {
        return Ok(Vec::new());
    }
    let members = between_braces(text).unwrap_or(text);
    let mut separators = absent_from(alphabet, &[';']);
    separators.push(',');
    if !members.contains(&separators[..]) {
        separators.extend([' ', '\t', '\u{A0}']);
    }
    separators.push('\n');
    let items = members.split(&separators[..]).map(str::trim);
    items
        .filter(|item| !item.is_empty())
        .map(|item| read_word(item, alphabet))
        .collect()
}
