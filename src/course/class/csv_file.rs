//! A teacher's CSV file, with the place of each cell, so that one cell can be changed and no other byte.

use std::ops::Range;
use std::path::Path;

use crate::formats::text::{folded, normalise, read_regular_file, unreadable};
use crate::i18n::{Message, msg};

pub struct CsvCell {
    /// Trimmed, and without its quotes.
    pub text: String,
    /// In the file's text, with its quotes.
    pub bytes: Range<usize>,
}

pub struct CsvRow {
    pub line_number: usize,
    pub cells: Vec<CsvCell>,
}

impl CsvRow {
    /// A cell that is not there is empty.
    pub fn text(&self, column: impl Into<Option<usize>>) -> &str {
        let cell = column.into().and_then(|column| self.cells.get(column));
        cell.map_or("", |cell| &cell.text)
    }

    /// The first column that has one of these headings, which are in lower case and without accents.
    pub fn column(&self, headings: &[&str]) -> Option<usize> {
        self.cells
            .iter()
            .position(|cell| headings.contains(&folded(&cell.text).as_str()))
    }
}

pub fn read_text(path: &Path) -> Result<String, Message> {
    read_regular_file(path).map_err(|cause| unreadable(path, cause))
}

/// A cause with its file and line.
pub fn at_line(path: &Path, line: usize, cause: Message) -> Message {
    let path = path.display().to_string();
    msg!("csv-at", path = path, line = line, cause = cause)
}

/// Whichever of the usual three the first line has most of outside quotes.
fn delimiter_of(text: &str) -> u8 {
    let first = text
        .lines()
        .find(|line| !line.trim().is_empty())
        .unwrap_or_default();
    let unquoted: String = first.split('"').step_by(2).collect();
    let count = |delimiter: &u8| unquoted.matches(char::from(*delimiter)).count();
    [b'\t', b';', b',']
        .into_iter()
        .max_by_key(count)
        .unwrap_or(b',')
}

/// The rows that are not blank. It follows RFC 4180, with any line ending; the `csv` crate gives no cell's place.
pub fn rows(text: &str) -> Vec<CsvRow> {
    let delimiter = delimiter_of(text);
    let bytes = text.as_bytes();
    let mut rows = Vec::new();
    let mut place = text.len() - text.trim_start_matches('\u{FEFF}').len();
    let mut line_number = 1;
    while place < bytes.len() {
        let row_start = place;
        let mut cells = Vec::new();
        loop {
            let end = end_of_cell(bytes, place, delimiter);
            cells.push(CsvCell {
                text: unquoted(&text[place..end]),
                bytes: place..end,
            });
            place = end + 1;
            if bytes.get(end) != Some(&delimiter) {
                break;
            }
        }
        if cells.iter().any(|cell| !cell.text.is_empty()) {
            rows.push(CsvRow { line_number, cells });
        }
        let passed = &bytes[row_start..place.min(bytes.len())];
        line_number += passed.iter().filter(|&&byte| byte == b'\n').count();
    }
    rows
}

/// The number of the first line on which a quotation mark is left open, so that its cell has taken
/// in the rows below. `rows` are those of `text`.
pub fn line_of_open_quote(text: &str, rows: &[CsvRow]) -> Option<usize> {
    let runs_on = |cell: &CsvCell| {
        let written = text[cell.bytes.clone()].trim();
        let inside = written
            .strip_prefix('"')
            .and_then(|rest| rest.strip_suffix('"'));
        let is_closed = inside.is_some_and(|inside| !inside.replace("\"\"", "").contains('"'));
        written.contains(['\n', '\r']) && !is_closed
    };
    let row = rows.iter().find(|row| row.cells.iter().any(runs_on))?;
    Some(row.line_number)
}

fn end_of_cell(bytes: &[u8], start: usize, delimiter: u8) -> usize {
    let mut after_spaces = bytes[start..].iter().skip_while(|&&byte| byte == b' ');
    let has_quotes = after_spaces.next() == Some(&b'"');
    let mut is_in_quotes = false;
    for (place, &byte) in bytes.iter().enumerate().skip(start) {
        if byte == b'"' && has_quotes {
            is_in_quotes = !is_in_quotes;
        } else if !is_in_quotes && [delimiter, b'\r', b'\n'].contains(&byte) {
            return place;
        }
    }
    bytes.len()
}

fn unquoted(cell: &str) -> String {
    let cell = cell.trim();
    match cell
        .strip_prefix('"')
        .and_then(|rest| rest.strip_suffix('"'))
    {
        Some(inside) => normalise(inside.replace("\"\"", "\"").trim()),
        None => normalise(cell),
    }
}

/// A number that is not negative, with a decimal point or comma.
pub fn number(text: &str) -> Option<f64> {
    let is_plain = text
        .chars()
        .all(|c| c.is_ascii_digit() || c == '.' || c == ',');
    let value: f64 = text.replace(',', ".").parse().ok()?;
    (is_plain && value.is_finite()).then_some(value)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_quotation_mark_that_takes_in_later_rows_is_found() {
        for (below_headings, line) in [
            ("a,\"x\nb,y\n", Some(2)),
            ("a,x\nb,\"y\nc,\"z\"\n", Some(3)),
            ("a,\"x\nb,\"y\n", Some(2)),
            ("a,\"x\" is in\nb,5\" long\n", None),
            ("a,\"x\n\"\"y\"\"\"\nb,\"z\n", None),
        ] {
            let text = format!("name,comment\n{below_headings}");
            assert_eq!(line_of_open_quote(&text, &rows(&text)), line, "{text}");
        }
    }

    #[test]
    fn cells_are_those_that_the_csv_crate_wrote() {
        let mut random = oorandom::Rand32::new(1);
        let pieces = ["a", "é", ",", ";", "\"", "\n", "b c"];
        for _ in 0..300 {
            let mut cell = || -> String {
                let inner: String = (0..random.rand_range(0..4))
                    .map(|_| pieces[random.rand_range(0..7) as usize])
                    .collect();
                format!("<{inner}>")
            };
            let headings = ["x", "y", "z"].map(str::to_owned);
            let table = [
                headings,
                [cell(), String::new(), cell()],
                [cell(), cell(), String::new()],
            ];
            let mut writer = csv::WriterBuilder::new()
                .terminator(csv::Terminator::CRLF)
                .from_writer(Vec::new());
            for row in &table {
                writer.write_record(row).unwrap();
            }
            let text = String::from_utf8(writer.into_inner().unwrap()).unwrap();
            assert_eq!(line_of_open_quote(&text, &rows(&text)), None, "{text}");
            let read: Vec<Vec<String>> = rows(text.trim_end())
                .into_iter()
                .map(|row| row.cells.into_iter().map(|cell| cell.text).collect())
                .collect();
            assert_eq!(read, table, "{text}");
        }
    }
}
