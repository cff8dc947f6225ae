//! What the conditions on words and on numbers share: their subjects, their verb, and their denial.

use super::BuilderParser;
use crate::engine::language::syntax::{Condition, Number, WordPattern, WordRelation};
use crate::formats::language::parser::Parsed;
use crate::formats::notation::set_phrases::{IS, NOT, PROPERTIES};
use crate::i18n::msg;

/// What the last condition was about, for one that leaves it out.
#[derive(Clone)]
pub enum ConditionSubject {
    Numbers(Vec<Number>),
    /// With the relation, if a part may follow on its own, as in `w contains 00 or 11`.
    Words(Vec<WordPattern>, Option<PartRelation>),
    /// Another count may follow with no verb, as in `w has exactly two 0s or at least three 1s`.
    Counted(Vec<WordPattern>),
}

#[derive(Clone, Copy)]
pub struct PartRelation {
    pub relation: WordRelation,
    pub is_denied: bool,
}

/// What a condition takes from the one before it.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Omission {
    Nothing,
    Subject,
    /// And the subject, as the `11` of `w contains 00 or 11` does.
    Verb,
}

pub fn joined(mut parts: Vec<Condition>, join: fn(Vec<Condition>) -> Condition) -> Condition {
    match parts.pop() {
        Some(only) if parts.is_empty() => only,
        last => join(parts.into_iter().chain(last).collect()),
    }
}

pub fn for_each<T>(subjects: &[T], condition: impl Fn(&T) -> Condition) -> Condition {
    joined(subjects.iter().map(condition).collect(), Condition::All)
}

pub fn denied_if(is_denied: bool, condition: Condition) -> Condition {
    if is_denied {
        Condition::Not(condition.into())
    } else {
        condition
    }
}

impl BuilderParser<'_, '_> {
    pub fn not_a_condition<T>(&self) -> Parsed<T> {
        self.parser.error(msg!("set-not-a-condition"))
    }

    /// Items parted by commas, with "and" before the last if it likes.
    pub fn listed<T>(&mut self, item: impl Fn(&mut Self) -> Parsed<T>) -> Parsed<Vec<T>> {
        let mut items = vec![item(self)?];
        while let Some(next) = self.attempt(|this| {
            let has_comma = this.parser.eat(',');
            // In `for some i, e` the letter is an item.
            let is_item = this.parser.sees("e };e};e ,;e,;e ∈");
            let has_and = !is_item && this.parser.eat_phrase("and;e");
            // `é` is "is", and so is an `e` typed without its accent before what a number can be.
            let is_verb = this.parser.sign_before() == 'é'
                || this.parser.sees("um;uma")
                || PROPERTIES.iter().any(|row| this.parser.sees(row.0));
            if is_verb || !has_comma && !has_and {
                return this.not_a_condition();
            }
            item(this)
        }) {
            self.count_part()?;
            items.push(next);
        }
        Ok(items)
    }

    /// Reads "is", "is not", "não é" or "does not", and returns whether it denies.
    pub fn copula(&mut self) -> bool {
        let is_denied = self.parser.eat_phrase(NOT);
        self.parser.eat_phrase(IS);
        is_denied || self.parser.eat_phrase(NOT)
    }
}
