//! Answers that name the lines of a given proof: several by their letters, or one by its number.

use super::letter_list::{check_no_label, check_signs, is_of_one_case, listed_words};
use super::lines::{Line, unnumbered};
use super::sets::unknown_name;
use crate::formats::Diagnostic;
use crate::formats::text::folded;
use crate::i18n::msg;

const LETTERS: &str = "abcdefghijklmnopqrstuvwxyz";
pub const MOST_PROOF_LINES: usize = LETTERS.len();
/// Each may stand between a line and the next.
const THEN_SIGNS: [&str; 5] = ["→", "->", "=>", ">", "<"];

pub fn line_letter(place: usize) -> &'static str {
    LETTERS.get(place..=place).unwrap_or("?")
}

/// Places among `count` lines, in the order written. Letters may run together, and none may come twice.
pub fn read_line_order(lines: &[Line], count: usize) -> Result<Vec<usize>, Diagnostic> {
    let texts: Vec<_> = unnumbered(lines)
        .iter()
        .map(|line| (line.span, line.text.to_owned()))
        .collect();
    let words = listed_words(&texts);
    let mut order = Vec::new();
    for word in &words {
        let has_one_case = is_of_one_case(&word.text);
        for c in word.text.chars() {
            let found = LETTERS.find(c.to_ascii_lowercase());
            let Some(place) = found.filter(|&place| place < count && has_one_case) else {
                let letters: Vec<String> =
                    (0..count).map(|place| line_letter(place).into()).collect();
                return Err(word.span.error(unknown_name(&word.text, &letters)));
            };
            if order.contains(&place) {
                let label = line_letter(place);
                return Err(word.span.error(msg!("sheet-repeated", label = label)));
            }
            order.push(place);
        }
    }
    check_signs(&words, &THEN_SIGNS)?;
    check_no_label(&words)?;
    Ok(order)
}

/// The place of the line that `3`, `(3)` or `line 3.` names, among `count` that are numbered from 1.
pub fn read_line_number(line: Line, count: usize) -> Result<usize, Diagnostic> {
    let text = folded(line.text);
    let mut words = text
        .split(|c: char| c.is_whitespace() || "().".contains(c))
        .filter(|word| !["", "line", "linha"].contains(word));
    match (words.next().map(str::parse::<usize>), words.next()) {
        (Some(Ok(number)), None) if (1..=count).contains(&number) => Ok(number - 1),
        _ => Err(line.error(msg!("flaw-bad-number", count = count))),
    }
}
