//! What students write above or before an answer: their name, a title, `Question 1`, `(b)`, `Answer:`.

use std::sync::LazyLock;

use regex::Regex;

use super::Span;
use super::denials::denying_word;
use super::text::folded;
use crate::engine::budget::limits::TITLE_LINES;

const ANSWER_WORDS: &str = "answer ans solution sol resposta resp r solucao";
/// They begin a line that is about the student or the sheet.
const TITLE_KEYS: &str = "name student id date course class homework hw assignment sheet \
    nome aluno aluna matricula ra data disciplina turma lista trabalho";
const NAME_PARTICLES: &str = "de da do das dos e del la van von der bin al";
const MOST_LABELS: usize = 3;
/// In bytes.
const LONGEST_CAPTION: usize = 100;

fn is_among(word: &str, list: &str) -> bool {
    let word = folded(word);
    list.split(' ').any(|known| known == word)
}

/// The number of a question, the letter of a part, or both, at the start of a line.
#[derive(Debug, PartialEq, Eq)]
pub struct ItemLabel<'a> {
    /// The word for a question, or else empty.
    pub word: &'a str,
    pub number: Option<usize>,
    /// In lower case.
    pub letter: Option<char>,
    /// It is only a letter with no bracket, as the name of a state may be.
    pub is_bare_letter: bool,
    pub rest: &'a str,
}

impl<'a> ItemLabel<'a> {
    pub fn of(line: &'a str) -> Option<Self> {
        static LABEL: LazyLock<Regex> = LazyLock::new(|| {
            Regex::new(concat!(
                r"^[#* \t]*(?:(?<word>(?i:question|quest[aã]o|exercise|exerc[ií]cio|problema?|pergunta|ex)|Q)\.? *)?",
                r"\(?(?:0?(?<number>[1-9][0-9]?)[ .,-]*)?(?:(?<part>(?i:parte?|item|letra)) *)?\(?(?<letter>[a-zA-Z])?",
                r"(?:(?<sign>[):.]+| [-–—])(?:\*\*)?(?:[ \t]+|$)|(?:\*\*)?[ \t]*$)"
            ))
            .expect("the pattern is valid")
        });
        let found = LABEL.captures(line)?;
        let text = |name| found.name(name).map_or("", |piece| piece.as_str());
        let number = text("number").parse().ok();
        let letter = text("letter").chars().next();
        let is_worded = !text("word").is_empty() && number.is_some()
            || !text("part").is_empty() && letter.is_some();
        // `(1, a)` is a state with a symbol.
        let is_closed = text("sign").starts_with([')', ':', '.']) && !found[0].contains(',');
        let is_label = is_worded
            || is_closed && text("word").is_empty() && (number.is_some() || letter.is_some());
        is_label.then(|| Self {
            word: text("word"),
            number,
            letter: letter.map(|letter| letter.to_ascii_lowercase()),
            is_bare_letter: !is_worded && number.is_none() && !text("sign").starts_with(')'),
            rest: &line[found.get_match().end()..],
        })
    }
}

/// What follows `Answer:` or `The expression is`. With `any_words`, the words need not be known ones.
fn after_worded_label(line: &str, any_words: bool) -> Option<&str> {
    let mut splits = [":", " is ", " é "]
        .into_iter()
        .filter_map(|end| line.split_once(end));
    let (_, rest) = splits.find(|(label, _)| {
        let label = label.trim_matches(['#', '*', '.', ' ', '\t']);
        let is_words = label.starts_with(char::is_alphabetic)
            && label
                .chars()
                .all(|c| c.is_alphanumeric() || " .'-".contains(c));
        let last_word = label.rsplit(' ').next().unwrap_or(label);
        is_words
            && label.len() <= LONGEST_CAPTION
            && (any_words || is_among(last_word, ANSWER_WORDS) && denying_word(label).is_none())
    })?;
    Some(rest.strip_prefix("** ").unwrap_or(rest))
}

/// A lone letter before a colon may be a state's name, so it is a label only as `R:` is.
fn after_label(line: &str, any_words: bool) -> Option<&str> {
    match ItemLabel::of(line) {
        Some(label) if !label.is_bare_letter || !line.contains(':') => Some(label.rest),
        _ => after_worded_label(line, any_words),
    }
}

/// What follows each label that a line begins with, such as `1.`, `(b)` and `Answer:`.
pub fn after_each_label(line: &str, any_words: bool) -> impl Iterator<Item = &str> {
    let first = after_label(line, any_words);
    std::iter::successors(first, move |&rest| after_label(rest, any_words)).take(MOST_LABELS)
}

/// Whether a line is plainly no part of an answer: a name, a heading, or a label with nothing after it.
pub fn is_title(line: &str) -> bool {
    let line = line.trim();
    if line.len() > LONGEST_CAPTION || line.contains(['>', '→', '⇒', '=', '|', '[', '{', '^', '+'])
    {
        return false;
    }
    let words = line
        .split(|c: char| !c.is_alphabetic())
        .filter(|word| !word.is_empty());
    let words: Vec<&str> = words.collect();
    let is_capitalised = |word: &&str| word.starts_with(char::is_uppercase);
    let is_long = |word: &&str| word.chars().count() >= 3 && word.contains(char::is_lowercase);
    let is_name = words.iter().any(is_long)
        && !line.contains(['*', ':'])
        && denying_word(line).is_none()
        && words
            .iter()
            .all(|word| is_capitalised(word) || is_among(word, NAME_PARTICLES));
    let is_heading = line.starts_with('#') && words.iter().any(is_long)
        || words.first().is_some_and(|word| {
            is_among(word, TITLE_KEYS) && (is_capitalised(word) || line.contains(':'))
        });
    is_heading
        || is_name
            && (words.len() > 1 || !is_among(words.concat().as_str(), "yes sim nao true false"))
        || after_each_label(line, false).any(|rest| rest.trim().is_empty())
}

/// The letter of the label that a line begins with, unless it is plainly a part's, as in `1b)` and `Part b`.
fn lone_letter(line: &str) -> Option<char> {
    let label = ItemLabel::of(line)?;
    let written = folded(&line[..line.len() - label.rest.len()]);
    let (before, _) = written.rsplit_once(label.letter?)?;
    let is_of_part =
        before.trim_end_matches('(').ends_with(char::is_numeric) || before.contains("part");
    if is_of_part { None } else { label.letter }
}

/// A text with some of its beginning blanked, so that all the rest stays in its place.
pub struct Uncaptioned {
    pub text: String,
    /// The last piece that was blanked.
    pub span: Span,
    /// The letter of that piece, if it is a label such as `b)`, which could name an option too.
    pub letter: Option<char>,
}

impl Uncaptioned {
    /// With only `rest` left of the line that has this number.
    pub fn with_rest(text: &str, number: usize, rest: &str) -> Self {
        let mut blanked = String::new();
        let mut span = Span::default();
        for (own_number, line) in text.lines().enumerate() {
            if own_number == number {
                let length = line.chars().count().saturating_sub(rest.chars().count());
                span = Span::new(number, 0, length);
                blanked.extend([&" ".repeat(length), rest, "\n"]);
            } else {
                blanked.extend([line, "\n"]);
            }
        }
        Self {
            text: blanked,
            span,
            letter: None,
        }
    }

    /// Without its first title or label, if it begins with one.
    fn of(text: &str) -> Option<Self> {
        let is_said = |line: &str| !line.trim().is_empty() && !line.trim_start().starts_with("//");
        let (number, line) = text.lines().enumerate().find(|(_, line)| is_said(line))?;
        let rest = match after_each_label(line, false).next() {
            Some(rest) => rest,
            None if is_title(line) => "",
            None => return None,
        };
        Some(Self {
            letter: lone_letter(line),
            ..Self::with_rest(text, number, rest)
        })
    }

    /// The text without its first caption, then without the first two, and so on.
    pub fn readings(text: &str) -> impl Iterator<Item = Self> {
        std::iter::successors(Self::of(text), |last| Self::of(&last.text)).take(TITLE_LINES + 2)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_label_gives_its_number_and_letter() {
        for (line, expected) in [
            ("(b) a*", Some("b|a*")),
            ("1a) S[a]", Some("1a|S[a]")),
            ("1. a+b", Some("1|a+b")),
            ("01.B)", Some("1b|")),
            ("# Question 12", Some("12|")),
            ("**Questão 1, letra c:** sim", Some("1c|sim")),
            ("Q3 - Pumping", Some("3|Pumping")),
            ("Part A", Some("a|")),
            ("q1", None),
            ("1 0", None),
            ("a -> b", None),
            ("(a)*b", None),
            ("(1, b) -> 2", None),
            ("(b)*", None),
            ("Problem 1 shows it", None),
            ("", None),
        ] {
            let found = ItemLabel::of(line).map(|label| {
                let number = label
                    .number
                    .map_or(String::new(), |number| number.to_string());
                format!("{number}{}|{}", String::from_iter(label.letter), label.rest)
            });
            assert_eq!(found.as_deref(), expected, "{line}");
        }
    }

    #[test]
    fn only_what_is_plainly_no_answer_is_a_title() {
        for line in [
            "Carla Diaz",
            "João da Silva - 2023001",
            "Homework 1",
            "Nome: ana",
            "Q1",
            "Resposta:",
        ] {
            assert!(is_title(line), "{line}");
        }
        for line in [
            "Yes",
            "S A B",
            "q0",
            "word: ab",
            "S -> Ab",
            "(0+1)*",
            "start: Even",
            "12",
        ] {
            assert!(!is_title(line), "{line}");
        }
    }
}
