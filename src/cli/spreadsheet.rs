//! A class's results as a CSV file that a spreadsheet opens as it was meant.

use std::io;

use clap::ValueEnum;
use itertools::Itertools;

use crate::course::class::{ResultRow, Status, StudentMarks};
use crate::explain::{abridged, printable};
use crate::formats::text::folded;
use crate::i18n::Lang;

const HEADINGS: [&str; 8] = [
    "student",
    "id",
    "status",
    "passed",
    "score",
    "proved",
    "counterexample",
    "feedback",
];
/// Excel holds 32,767 characters in a cell.
const LONGEST_CELL: usize = 30_000;
/// Excel rounds a longer number.
const MOST_DIGITS: usize = 15;

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum Separator {
    Comma,
    /// With decimal commas.
    Semicolon,
}

impl Separator {
    /// What Excel expects where the language is spoken.
    pub fn usual_in(lang: Lang) -> Self {
        match lang {
            Lang::En => Self::Comma,
            Lang::Pt => Self::Semicolon,
        }
    }

    fn delimiter(self) -> u8 {
        match self {
            Self::Comma => b',',
            Self::Semicolon => b';',
        }
    }

    fn decimal_point(self) -> &'static str {
        match self {
            Self::Comma => ".",
            Self::Semicolon => ",",
        }
    }
}

/// Words that a spreadsheet reads as a value, in English or Portuguese.
const TRUTH_VALUES: [&str; 4] = ["true", "false", "verdadeiro", "falso"];
/// The words that a number, a date, a time or a sum of money may have among its digits.
const WORDS_IN_VALUES: &str = "e t z a p am pm r de \
    jan feb mar apr may jun jul aug sep sept oct nov dec fev abr mai ago set out dez \
    january february march april june july august september october november december \
    janeiro fevereiro marco abril maio junho julho agosto setembro outubro novembro dezembro";

/// Whether a spreadsheet would show something else for it, as for `007`, `1E5`, `3-4` or `May 1`.
fn is_changed_as_value(text: &str) -> bool {
    if text.bytes().all(|byte| byte.is_ascii_digit()) {
        return text.starts_with('0') || text.len() > MOST_DIGITS;
    }
    if text.starts_with('“') {
        return false;
    }
    let text = folded(text.trim());
    let words = text
        .split(|c: char| !c.is_alphabetic())
        .filter(|word| !word.is_empty())
        .collect_vec();
    let is_in_values = |word: &&str| WORDS_IN_VALUES.split(' ').any(|known| known == *word);
    // A name such as `a1` or `t2` is a value nowhere.
    let begins_with_letter = words
        .first()
        .is_some_and(|word| word.len() == 1 && text.starts_with(word) && !text.starts_with("r$"));
    let is_number_like = text.contains(|c: char| c.is_ascii_digit())
        && words.iter().all(is_in_values)
        && !begins_with_letter;
    is_number_like || TRUTH_VALUES.contains(&text.as_str()) || text.starts_with('#')
}

/// An apostrophe goes before what would be run as a formula, or read as a value.
fn text_cell(text: &str) -> String {
    let text = abridged(&printable(text), LONGEST_CELL);
    let is_formula = text
        .trim_start()
        .starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠']);
    if is_formula || is_changed_as_value(&text) {
        format!("'{text}")
    } else {
        text
    }
}

fn writer(separator: Separator) -> csv::Writer<Vec<u8>> {
    // A spreadsheet that expects the other separator must not find a new cell inside a text.
    csv::WriterBuilder::new()
        .delimiter(separator.delimiter())
        .terminator(csv::Terminator::CRLF)
        .quote_style(csv::QuoteStyle::NonNumeric)
        .from_writer(Vec::new())
}

/// The byte-order mark is what tells Excel that it is UTF-8.
fn finish(writer: csv::Writer<Vec<u8>>) -> io::Result<String> {
    let bytes = writer.into_inner().map_err(|error| error.into_error())?;
    Ok(format!("\u{FEFF}{}", String::from_utf8_lossy(&bytes)))
}

fn headings_of(text: &str) -> Vec<String> {
    let headings = text
        .lines()
        .next()
        .unwrap_or_default()
        .replace(['\u{FEFF}', '"'], "");
    headings.split([',', ';']).map(str::to_owned).collect()
}

/// The headings between `student` and `total`, if a text has the form that [`marks`] writes, even
/// after a spreadsheet has saved it.
pub fn exercises_in_marks(text: &str) -> Option<Vec<String>> {
    let headings = headings_of(text);
    let [first, between @ .., last] = &headings[..] else {
        return None;
    };
    if first != "student" || last != "total" || between.is_empty() {
        return None;
    }
    let without_apostrophe = |heading: &String| heading.trim_start_matches('\'').to_owned();
    Some(between.iter().map(without_apostrophe).collect())
}

/// Whether a text is one that [`csv`] wrote.
pub fn is_results(text: &str) -> bool {
    headings_of(text) == HEADINGS
}

/// A row for each student, with a column for each exercise and the total. What is undecided stays empty.
pub fn marks(class: &[StudentMarks], separator: Separator, lang: Lang) -> io::Result<String> {
    let mut writer = writer(separator);
    let mut headings = vec!["student".to_owned()];
    for mark in class.iter().take(1).flat_map(|first| &first.exercises) {
        headings.push(text_cell(mark.row.exercise.id.as_str()));
    }
    headings.push("total".to_owned());
    writer.write_record(headings)?;
    for marks in class {
        let mut cells = vec![text_cell(&marks.student.name)];
        let number = |points: Option<f64>| {
            let number = points.map(|points| points.to_string()).unwrap_or_default();
            number.replace('.', separator.decimal_point())
        };
        for mark in &marks.exercises {
            cells.push(if mark.awaits_teacher() {
                Status::ToMark.word().say(lang)
            } else {
                number(mark.points)
            });
        }
        cells.push(number(marks.total));
        writer.write_record(cells)?;
    }
    finish(writer)
}

/// A row for each student and exercise.
pub fn csv(rows: &[ResultRow], separator: Separator, lang: Lang) -> io::Result<String> {
    let mut writer = writer(separator);
    writer.write_record(HEADINGS)?;
    for row in rows {
        let flag = |holds: bool| u8::from(holds).to_string();
        // In quotation marks a word is never a number or a date, and ε can be seen.
        let word = row
            .grade()
            .and_then(|grade| match &grade.failed_case {
                Some(case) => Some(case.say(lang)),
                None => grade.counterexample.clone(),
            })
            .map(|word| format!("“{word}”"));
        let score = match row.status() {
            Status::ToMark => String::new(),
            _ => row.score().to_string(),
        };
        writer.write_record([
            text_cell(&row.student.name),
            text_cell(row.exercise.id.as_str()),
            row.status().word().say(lang),
            flag(row.status() == Status::Passed),
            score.replace('.', separator.decimal_point()),
            flag(row.grade().is_some_and(|grade| grade.proved)),
            text_cell(&word.unwrap_or_default()),
            text_cell(
                &row.feedback()
                    .iter()
                    .map(|sentence| sentence.say(lang))
                    .join(" "),
            ),
        ])?;
    }
    finish(writer)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_what_a_spreadsheet_would_change_gets_an_apostrophe() {
        for text in [
            "1E5",
            "1e-3",
            "007",
            "3-4",
            "1/2",
            "12:30",
            "5%",
            "(1)",
            "$5",
            "R$ 5",
            "1,50",
            "May 1",
            "1 de maio",
            "TRUE",
            "Falso",
            "#N/A",
            "=1",
            "2024-01-02T10:00",
        ] {
            assert_eq!(text_cell(text), format!("'{text}"));
        }
        for text in [
            "",
            "Ana",
            "May",
            "20231234",
            "q1",
            "e5",
            "a1",
            "Ana 2",
            "1a-lista",
            "even-ones",
        ] {
            assert_eq!(text_cell(text), text);
        }
    }
}
