//! A solution to Post's problem: the numbers of the pairs, in a row or as a tuple.

use super::lines::Line;
use super::punctuation::{inside_brackets, without_stop};
use super::words::read_word;
use crate::engine::{Alphabet, Word};
use crate::formats::Diagnostic;
use crate::formats::denials::check_left_side;

/// `numbers` has the number of each pair. A name for the sequence, as in `i = (2, 1, 3)`, is left out.
pub fn read_sequence(lines: &[Line], numbers: &Alphabet) -> Result<Word, Diagnostic> {
    let mut sequence = Word::new();
    for line in lines {
        let mut text = without_stop(line.text);
        if let Some((name, rest)) = text.split_once([':', '='])
            && name.trim().chars().all(|c| c.is_alphabetic() || c == ' ')
            && rest.contains(|c: char| c.is_ascii_digit())
        {
            check_left_side(name).map_err(|cause| line.error(cause))?;
            text = rest;
        }
        // With a power, as in `(1 2)^2 (3)`, the brackets make groups.
        if !text.contains('^') {
            text = inside_brackets(text).unwrap_or(text);
        }
        let spaced = text.replace([',', ';'], " ");
        sequence.extend(read_word(&spaced, numbers).map_err(|cause| line.error(cause))?);
    }
    Ok(sequence)
}
