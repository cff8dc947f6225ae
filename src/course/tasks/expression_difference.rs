//! How a written regular expression differs from the regular language that it should have.

use crate::engine::compare::{Comparison, exactly};
use crate::engine::regex::Regex;
use crate::engine::{Budget, Description, Stop};
use crate::formats::text::abridged;
use crate::formats::word::Spelling;

/// The most characters of a word that a sentence shows.
const WORD_WIDTH: usize = 40;

/// A shortest word that just one of the two has, as a sentence shows it.
pub enum ExpressionDifference {
    Lacks(String),
    Gains(String),
}

/// `None` if the two are proved equal. The expression's alphabet has every symbol of `right`.
pub fn expression_difference(
    right: &Description,
    written: &Regex,
    budget: &mut Budget,
) -> Result<Option<ExpressionDifference>, Stop> {
    let right = right.over(&written.alphabet);
    match exactly(&right, &Description::Regex(written.clone()), budget)? {
        Some(Comparison::Equal(_)) => Ok(None),
        Some(Comparison::Different {
            witness, in_left, ..
        }) => {
            let word = abridged(&Spelling::new(&written.alphabet).show(&witness), WORD_WIDTH);
            Ok(Some(if in_left {
                ExpressionDifference::Lacks(word)
            } else {
                ExpressionDifference::Gains(word)
            }))
        }
        // Two regular languages are always decided, and what is not decided must not pass.
        Some(_) | None => Err(Stop::OutOfWork),
    }
}
