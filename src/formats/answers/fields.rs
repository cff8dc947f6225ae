//! Sorts the lines of an answer by their labels, such as `shortest:` or `ECLOSE(q0) =`.

use super::lines::{Line, unnumbered};
use super::punctuation::squeezed;
use crate::formats::Diagnostic;
use crate::formats::denials::has_bar;
use crate::formats::text::{abridged, folded};
use crate::i18n::msg;

const LABEL_ENDS: [char; 2] = [':', '='];
/// A label may itself have a `:` or `=`, so this many of them are tried as its end.
const MOST_LABEL_ENDS: usize = 8;
/// A label of one word that is this long may be a letter off, as with another gender.
const LONG_WORD: usize = 8;

/// One of the things that a sheet asks for.
pub struct Field {
    /// Every spelling of its label.
    pub labels: Vec<String>,
    /// How many lines it expects.
    pub count: usize,
}

/// The lines of each field, with the labels taken off. A line with no label goes to the first field
/// that has fewer lines than it expects, and a label with nothing after it gives no line.
pub fn sort_into_fields<'a>(
    lines: &[Line<'a>],
    fields: &[Field],
) -> Result<Vec<Vec<Line<'a>>>, Diagnostic> {
    let labels = plain_labels(fields);
    let mut sorted = vec![Vec::new(); fields.len()];
    for line in lines {
        let found = if line.text.contains(LABEL_ENDS) {
            by_label(line.text, &labels, str::to_owned)
                .or_else(|| by_label(line.text, &labels, folded))
                .or_else(|| by_misspelt_label(line.text, &labels))
        } else {
            let has_room = |&field: &usize| sorted[field].len() < fields[field].count;
            (0..fields.len())
                .find(has_room)
                .map(|field| (field, line.text))
        };
        let (field, value) = found.ok_or_else(|| line.error(msg!("sheet-stray-line")))?;
        if !value.trim().is_empty() {
            sorted[field].push(line.part(value));
        }
    }
    Ok(sorted)
}

fn plain(label: &str) -> String {
    squeezed(label).replace("eps", "ε")
}

/// The field whose label begins the text, once both are in the form `compared`, and the rest of the text.
fn by_label<'a>(
    text: &'a str,
    labels: &[Vec<String>],
    compared: fn(&str) -> String,
) -> Option<(usize, &'a str)> {
    for (end, _) in text.match_indices(LABEL_ENDS).take(MOST_LABEL_ENDS) {
        let typed = plain(&compared(&squeezed(&text[..end])));
        for (field, spellings) in labels.iter().enumerate() {
            let is_typed = |label: &String| {
                compared(label) == typed && has_bar(label) == has_bar(&text[..end])
            };
            if spellings.iter().any(is_typed) {
                return Some((field, &text[end + 1..]));
            }
        }
    }
    None
}

fn by_misspelt_label<'a>(text: &'a str, labels: &[Vec<String>]) -> Option<(usize, &'a str)> {
    let (typed, value) = text.split_once(LABEL_ENDS)?;
    let typed = folded(typed.trim());
    if typed.len() < LONG_WORD || !typed.chars().all(char::is_alphabetic) {
        return None;
    }
    let is_near = |label: &String| {
        let label = folded(label);
        label.len().abs_diff(typed.len()) <= 1 && strsim::damerau_levenshtein(&label, &typed) <= 1
    };
    let field = labels
        .iter()
        .position(|spellings| spellings.iter().any(is_near))?;
    Some((field, value))
}

/// The lines under one heading.
pub struct HeadedLines<'a> {
    /// The place of the field whose label is the heading.
    pub field: usize,
    pub heading: Line<'a>,
    pub lines: Vec<Line<'a>>,
}

/// The field that a line is the heading of, and the rest of the line. A heading may have a number, and alone it needs no colon.
fn heading<'a>(line: Line<'a>, labels: &[Vec<String>]) -> Option<(usize, &'a str)> {
    let loosely = |text: &str| folded(text).replace("epsilon", "ε").replace('-', "");
    let text = unnumbered(&[line]).first()?.text;
    let found = by_label(text, labels, str::to_owned).or_else(|| by_label(text, labels, loosely));
    found.or_else(|| Some((by_label(&format!("{text}:"), labels, loosely)?.0, "")))
}

/// Cuts an answer at the lines that begin with a label. What follows a label on its line is the first line under it.
pub fn cut_at_headings<'a>(
    lines: &[Line<'a>],
    fields: &[Field],
) -> Result<Vec<HeadedLines<'a>>, Diagnostic> {
    let labels = plain_labels(fields);
    let mut blocks: Vec<HeadedLines> = Vec::new();
    for &line in lines {
        if let Some((field, rest)) = heading(line, &labels) {
            if blocks.iter().any(|block| block.field == field) {
                let label = line.text[..line.text.len() - rest.len()].to_owned();
                return Err(line.error(msg!("sheet-repeated", label = label)));
            }
            let first = (!rest.trim().is_empty()).then(|| line.part(rest));
            blocks.push(HeadedLines {
                field,
                heading: line,
                lines: Vec::from_iter(first),
            });
        } else if line.text.ends_with(':') {
            let found = abridged(line.text.trim_end_matches(':'), 40);
            return Err(line.error(msg!("sheet-unknown-heading", found = found)));
        } else if let Some(block) = blocks.last_mut() {
            block.lines.push(line);
        } else {
            return Err(line.error(msg!("sheet-stray-line")));
        }
    }
    Ok(blocks)
}

fn plain_labels(fields: &[Field]) -> Vec<Vec<String>> {
    fields
        .iter()
        .map(|field| field.labels.iter().map(|label| plain(label)).collect())
        .collect()
}
