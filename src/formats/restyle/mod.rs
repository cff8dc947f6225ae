//! A text in the notation, respelled for its reader: with Portuguese keywords, or with `∪` for
//! union. Its layout, names and comments stay. A respelling is kept only if the text still reads as
//! the same description, so a state that is called `same` keeps its name.

#[cfg(test)]
mod tests;

use std::borrow::Cow;

use std::ops::Range;

use super::notation::{
    Context, MoveNotation, PieceKind, is_kind_line, pieces, print, set_notation,
};
use super::output_style::OutputStyle;
use super::portuguese::{self, Phrases, translation};
use super::read;
use crate::engine::Description;
use crate::engine::language::Language;
use crate::i18n::{Arg, Lang};

/// The text as a person is shown it, in the tutor or in print.
pub fn for_screen(text: &str, style: OutputStyle) -> String {
    in_language(&in_conventions(text, style), style.lang)
}

/// The text with the keywords of a language. It may be an answer in parts, or have a verdict
/// above its description.
pub fn in_language(text: &str, lang: Lang) -> String {
    match lang {
        Lang::En => text.to_owned(),
        Lang::Pt => sections(text).into_iter().map(in_portuguese).collect(),
    }
}

/// Cuts a text before the heading of each part, and before the first line of a part that names a kind.
fn sections(text: &str) -> Vec<&str> {
    let is_in_parts = text.starts_with("(a)\n");
    let mut sections = Vec::new();
    let mut start = 0;
    let mut offset = 0;
    let mut has_kind = false;
    for line in text.split_inclusive('\n') {
        let is_new_part =
            is_in_parts && matches!(line.trim_end().as_bytes(), [b'(', b'a'..=b'z', b')']);
        let is_kind = !has_kind && is_kind_line(code(line));
        if is_new_part || is_kind {
            sections.push(&text[start..offset]);
            start = offset;
            has_kind = is_kind;
        }
        offset += line.len();
    }
    sections.push(&text[start..]);
    sections
}

/// A set on one line, for a sentence in either language.
pub fn set_for_sentence(language: &Language) -> Arg {
    let english = set_notation(language);
    let text = print(
        &Description::Language(language.clone()),
        MoveNotation::Moves,
    );
    let in_lang = |lang: Lang| match lang {
        Lang::En => english.clone(),
        Lang::Pt => {
            let respelled = in_portuguese(&text);
            respelled.lines().last().unwrap_or(&english).to_owned()
        }
    };
    Arg::Translated(Box::new(Lang::ALL.map(in_lang)))
}

/// The text with the style's sign for union, if it is a regular expression. Its keywords stay.
pub fn in_conventions(text: &str, style: OutputStyle) -> Cow<'_, str> {
    let is_expression = || kind_of(text).is_some_and(|kind| ["regex", "er"].contains(&kind));
    if !style.writes_union_as_cup() || !is_expression() {
        return text.into();
    }
    let respelled = by_lines(text, |line| match declaration_key(line) {
        Some(_) => line.to_owned(),
        None => with_cups(line),
    });
    first_that_reads_alike(text, [respelled]).into()
}

/// One line of an expression in the textbook's syntax, with `∪` for each `+` that is a union.
pub fn with_cups(expression: &str) -> String {
    let mut chars: Vec<char> = expression.chars().collect();
    for piece in pieces(expression) {
        let start = piece.columns.start;
        let is_power = matches!(chars[..start], [.., '^'] | [.., '^', '{' | '(']);
        if piece.class == PieceKind::Sign && chars[start] == '+' && !is_power {
            chars[start] = '∪';
        }
    }
    chars.into_iter().collect()
}

/// Puts `any` and `same` into the reader's language, in the cells and labels of one machine.
#[derive(Clone, Copy)]
pub struct WildcardWords(Phrases);

impl WildcardWords {
    /// They stay in English where either spelling is also a name.
    pub fn of(description: &Description, lang: Lang) -> Self {
        let is_free = |word: &str| match description {
            Description::Turing(tm) => {
                !tm.control.states().contains(word) && !tm.tape_symbols().contains(word)
            }
            Description::MultiStack(machine) => {
                machine.are_counters
                    && !machine.control.states().contains(word)
                    && !description.alphabet().contains(word)
            }
            _ => false,
        };
        let are_free = portuguese::WILDCARDS
            .iter()
            .all(|(english, portuguese)| is_free(english) && is_free(portuguese));
        match lang {
            Lang::Pt if are_free => Self(portuguese::WILDCARDS),
            Lang::Pt | Lang::En => Self(&[]),
        }
    }

    pub fn respell(self, text: &mut String) {
        if self.0.iter().any(|(english, _)| text.contains(english)) {
            *text = with_phrases(text, self.0);
        }
    }
}

fn in_portuguese(text: &str) -> String {
    let Some(kind) = kind_of(text) else {
        return text.to_owned();
    };
    let phrases = match translation(kind, portuguese::KINDS).unwrap_or(kind) {
        "linguagem" => portuguese::SET_PHRASES,
        "mt" | "all" | "ap" | "contador" => portuguese::WILDCARDS,
        _ => &[],
    };
    // A starter may be too bare to read, and then has no name that could be taken for a keyword.
    let mut body = text.lines().filter(|line| !code(line).is_empty()).skip(1);
    if body.all(|line| declaration_key(line).is_some()) {
        return translated(text, &[]);
    }
    let attempts = [phrases, &[]].map(|phrases| translated(text, phrases));
    first_that_reads_alike(text, attempts)
}

/// Translates the kind, the declarations, and these phrases in the other lines.
fn translated(text: &str, phrases: Phrases) -> String {
    let mut is_past_kind = false;
    by_lines(text, |line| {
        if !is_past_kind {
            is_past_kind = !code(line).is_empty();
            return with_phrases(line, portuguese::KINDS);
        }
        let ends_subroutine = code(line) == "end" && phrases == portuguese::WILDCARDS;
        if ends_subroutine {
            return with_phrases(line, portuguese::KEYS);
        }
        let Some(key) = declaration_key(line) else {
            return with_phrases(line, phrases);
        };
        let portuguese_key = translation(key, portuguese::KEYS).unwrap_or(key);
        let line = line.replacen(key, portuguese_key, 1);
        match portuguese_key {
            "aceita-por" | "fita" => with_phrases(&line, portuguese::OPTIONS),
            _ => line,
        }
    })
}

fn by_lines(text: &str, respell: impl FnMut(&str) -> String) -> String {
    let lines: Vec<String> = text.split('\n').map(respell).collect();
    lines.join("\n")
}

/// A line without its comment. It is for lines of keywords, which have no quotes.
fn code(line: &str) -> &str {
    line.split("//").next().unwrap_or_default().trim()
}

/// The kind, as the text's first line spells it.
fn kind_of(text: &str) -> Option<&str> {
    let first = text.lines().map(code).find(|line| !line.is_empty())?;
    is_kind_line(first).then_some(first)
}

fn declaration_key(line: &str) -> Option<&str> {
    let (key, _) = line.split_once(':')?;
    let first = pieces(line).into_iter().next()?;
    let ends_at_colon = first.columns.end == key.chars().count() + 1;
    (first.class == PieceKind::Keyword && ends_at_colon).then_some(key.trim())
}

/// Replaces each phrase that is made of whole pieces, and so is in no name, quotation or comment.
fn with_phrases(line: &str, phrases: Phrases) -> String {
    if !phrases.iter().any(|(english, _)| line.contains(english)) {
        return line.to_owned();
    }
    let mut offsets: Vec<usize> = line.char_indices().map(|(offset, _)| offset).collect();
    offsets.push(line.len());
    let places: Vec<Range<usize>> = pieces(line)
        .iter()
        .map(|piece| offsets[piece.columns.start]..offsets[piece.columns.end])
        .collect();
    let ends_piece = |end: usize| places.binary_search_by_key(&end, |place| place.end).is_ok();
    let mut respelled = String::new();
    let mut copied = 0;
    for place in &places {
        let stands_here = |english: &str| {
            line[place.start..].starts_with(english) && ends_piece(place.start + english.len())
        };
        if place.start >= copied
            && let Some((english, portuguese)) =
                phrases.iter().find(|(english, _)| stands_here(english))
        {
            respelled.extend([&line[copied..place.start], *portuguese]);
            copied = place.start + english.len();
        }
    }
    respelled + &line[copied..]
}

/// The original, if it cannot be read or no respelling reads as it does.
fn first_that_reads_alike<const N: usize>(original: &str, respellings: [String; N]) -> String {
    let meaning = |text: &str| {
        let description = read(text, &Context::default()).description?;
        Some(print(&description, MoveNotation::Moves))
    };
    if respellings.iter().any(|text| text != original)
        && let Some(meant) = meaning(original)
    {
        for text in respellings {
            if meaning(&text).as_ref() == Some(&meant) {
                return text;
            }
        }
    }
    original.to_owned()
}
