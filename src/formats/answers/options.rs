//! The options that are chosen in a question of theory: a list of their letters or numbers, or each with a mark.

use std::collections::BTreeSet;
use std::sync::LazyLock;

use regex::Regex;

use super::letter_list::{ListedWord, check_no_label, check_signs, is_of_one_case, listed_words};
use super::lines::Line;
use super::sets::unknown_name;
use crate::formats::text::{abridged, folded};
use crate::formats::{Diagnostic, Span};
use crate::i18n::msg;

const LETTERS: &str = "abcdefghi";
pub const MOST_OPTIONS: usize = LETTERS.len();
/// They may stand among the letters, and say nothing.
const FILLERS: &str =
    "and option options letter letters opcao opcoes letra letras alternativa alternativas";

pub fn letter(option: usize) -> &'static str {
    LETTERS.get(option..=option).unwrap_or("?")
}

/// The one of `count` options that a letter or a digit names.
fn option_named(c: char, count: usize) -> Option<usize> {
    let option = match c.to_digit(10) {
        Some(number) => (number as usize).checked_sub(1),
        None => LETTERS.find(c.to_ascii_lowercase()),
    };
    option.filter(|&option| option < count)
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum OptionMark {
    Yes,
    No,
    /// It says no where another option has a yes. Elsewhere it may say either.
    Cross,
}

impl OptionMark {
    fn of(word: &ListedWord, count: usize) -> Option<Self> {
        Some(match folded(&word.text).as_str() {
            "✓" | "✔" | "☑" | "✅" | "☒" | "t" | "true" | "yes" => Self::Yes,
            "v" | "verdadeiro" | "verdadeira" | "sim" => Self::Yes,
            "☐" | "false" | "no" | "falso" | "falsa" | "nao" => Self::No,
            "f" if option_named('f', count).is_none() => Self::No,
            "✗" | "✘" | "×" | "❌" | "x" => Self::Cross,
            _ => return None,
        })
    }
}

/// The places of the chosen ones among `count` options.
pub fn read_options(lines: &[Line], count: usize) -> Result<BTreeSet<usize>, Diagnostic> {
    let mut texts: Vec<(Span, String)> = lines
        .iter()
        .map(|line| (line.span, with_plain_boxes(line.text)))
        .collect();
    remove_question_number(&mut texts);
    let words = listed_words(&texts);
    let has_marks = words
        .iter()
        .any(|word| OptionMark::of(word, count).is_some());
    if has_marks {
        read_marked(&words, count)
    } else {
        read_listed(words, count)
    }
}

/// With one sign for each of `[x]` and `( )`.
fn with_plain_boxes(text: &str) -> String {
    static BOX: LazyLock<Regex> =
        LazyLock::new(|| Regex::new(r"[\[(] *([xX])? *[\])]").expect("the pattern is valid"));
    let sign = |found: &regex::Captures| if found.get(1).is_some() { "☒" } else { "☐" };
    BOX.replace_all(text, sign).into_owned()
}

/// A number such as `5)` is the question's if it comes first, and the options go by their letters.
fn remove_question_number(texts: &mut Vec<(Span, String)>) {
    static NUMBER: LazyLock<Regex> =
        LazyLock::new(|| Regex::new(r"^\(?[0-9]+ *[-–—.:)]+ *").expect("the pattern is valid"));
    let [(_, first), others @ ..] = &mut texts[..] else {
        return;
    };
    let rest = NUMBER.replace(first, "").into_owned();
    let has = |is_wanted: fn(char) -> bool| {
        rest.contains(is_wanted) || others.iter().any(|(_, text)| text.contains(is_wanted))
    };
    if has(char::is_alphabetic) && !has(char::is_numeric) {
        *first = rest;
        texts.retain(|(_, text)| !text.is_empty());
    }
}

/// Letters or digits may run together, in their order.
fn options_in(word: &ListedWord, count: usize) -> Result<Vec<usize>, Diagnostic> {
    let named = word.text.chars().map(|c| option_named(c, count));
    match named.collect::<Option<Vec<usize>>>() {
        Some(options) if options.is_sorted() && is_of_one_case(&word.text) => Ok(options),
        _ => {
            let letters: Vec<String> = (0..count).map(|option| letter(option).into()).collect();
            Err(word.span.error(unknown_name(&word.text, &letters)))
        }
    }
}

fn repeated(word: &ListedWord, option: usize) -> Diagnostic {
    word.span
        .error(msg!("sheet-repeated", label = letter(option)))
}

fn read_listed(mut words: Vec<ListedWord>, count: usize) -> Result<BTreeSet<usize>, Diagnostic> {
    let signs = check_signs(&words, &["/", "+"]);
    words.retain(|word| {
        !FILLERS
            .split(' ')
            .any(|filler| filler == folded(&word.text))
    });
    if has_portuguese_and(&words, count)? {
        words.remove(words.len() - 2);
    }
    let mut named = Vec::new();
    for word in &words {
        named.push(options_in(word, count)?);
    }
    signs?;
    let has_digit = |word: &&ListedWord| word.text.contains(char::is_numeric);
    if let Some(number) = words.iter().find(has_digit)
        && words
            .iter()
            .any(|word| word.text.contains(char::is_alphabetic))
    {
        let found = abridged(&number.text, 20);
        return Err(number.span.error(msg!("choose-number", found = found)));
    }
    check_no_label(&words)?;
    let mut chosen = BTreeSet::new();
    for (word, options) in words.iter().zip(named) {
        for option in options {
            if !chosen.insert(option) {
                return Err(repeated(word, option));
            }
        }
    }
    Ok(chosen)
}

/// Whether the word before the last is `e`, and means "and". It is an error if it may as well be an option.
fn has_portuguese_and(words: &[ListedWord], count: usize) -> Result<bool, Diagnostic> {
    let [.., earlier, e, last] = words else {
        return Ok(false);
    };
    if e.text != "e" || e.is_closed() {
        return Ok(false);
    }
    let stands_out = earlier.is_closed() && last.is_closed()
        || !earlier.text.contains(char::is_lowercase) && !last.text.contains(char::is_lowercase);
    if stands_out || last.text == "e" || option_named('e', count).is_none() {
        Ok(true)
    } else if last.text.as_str() < "e" {
        Err(e.span.error(msg!("choose-e-or-and")))
    } else {
        Ok(false)
    }
}

/// Each option that is named has one mark beside it: `a ✗`, `[x] b` or `c) V`.
fn read_marked(words: &[ListedWord], count: usize) -> Result<BTreeSet<usize>, Diagnostic> {
    let unclear = |word: &ListedWord| word.span.error(msg!("choose-marks"));
    let mut named = BTreeSet::new();
    let mut chosen = BTreeSet::new();
    for pair in words.chunks(2) {
        let [first, second] = pair else {
            return Err(unclear(&pair[0]));
        };
        let (word, mark) = match [first, second].map(|word| OptionMark::of(word, count)) {
            _ if first.span != second.span => return Err(unclear(first)),
            [None, Some(mark)] => (first, mark),
            [Some(mark), None] => (second, mark),
            _ => return Err(unclear(first)),
        };
        for option in options_in(word, count)? {
            if !named.insert(option) {
                return Err(repeated(word, option));
            }
            if mark == OptionMark::Yes {
                chosen.insert(option);
            }
        }
    }
    check_signs(words, &["-", "=", "->", "→"])?;
    match words.first() {
        Some(first) if chosen.is_empty() => Err(unclear(first)),
        _ => Ok(chosen),
    }
}
