//! One text that answers several parts of an exercise, each after a heading such as `(a)` or `b)`.

use super::lines::lines;
use super::options::letter;
use crate::formats::Diagnostic;
use crate::formats::captions::{ItemLabel, is_title};
use crate::i18n::msg;

/// The place of the part that a line is the heading of, and what follows on that line.
fn heading(line: &str, count: usize) -> Option<(usize, &str)> {
    let label = ItemLabel::of(line).filter(|label| !label.is_bare_letter)?;
    let own = label.letter?;
    let place = (0..count).find(|&place| letter(place).starts_with(own))?;
    Some((place, label.rest))
}

/// The number of the line that heads each part. An answer may itself be a letter such as `b)`, so a
/// heading that begins as the first one does, with a bracket or without, is preferred.
fn heading_lines(text: &str, count: usize) -> Vec<Option<usize>> {
    let mut alike = vec![None; count];
    let mut any = vec![None; count];
    let mut first_has_bracket = None;
    for (number, line) in text.lines().enumerate() {
        if let Some((place, rest)) = heading(line, count) {
            let has_bracket = line[..line.len() - rest.len()].contains('(');
            if *first_has_bracket.get_or_insert(has_bracket) == has_bracket {
                alike[place].get_or_insert(number);
            }
            any[place].get_or_insert(number);
        }
    }
    let both = alike.into_iter().zip(any);
    both.map(|(alike, any)| alike.or(any)).collect()
}

/// The text of each part that has a heading. Every line and character stays in its place, so that errors point to it.
///
/// Whatever stands above `(a)` is passed over. Above a later part only titles are, since the rest may be an answer.
pub fn split_parts(text: &str, count: usize) -> Result<Vec<Option<String>>, Diagnostic> {
    let mut parts: Vec<Option<String>> = vec![None; count];
    let headings = heading_lines(text, count);
    let mut current = None;
    let mut first_heading = None;
    for (number, line) in text.lines().enumerate() {
        if let Some((place, rest)) = heading(line, count)
            && headings[place] == Some(number)
        {
            let indent = " ".repeat(line.chars().count() - rest.chars().count());
            parts[place] = Some(format!("{}{indent}{rest}\n", "\n".repeat(number)));
            current = Some(place);
            first_heading.get_or_insert((number, place));
        } else if let Some(part) = current.and_then(|place| parts[place].as_mut()) {
            part.extend([line, "\n"]);
        }
    }
    let stray = lines(text).into_iter().find(|line| match first_heading {
        None => true,
        Some((number, place)) => {
            place > 0 && (line.span.line as usize) < number && !is_title(line.text)
        }
    });
    match stray {
        Some(line) => Err(line.error(msg!("parts-no-heading"))),
        None => Ok(parts),
    }
}
