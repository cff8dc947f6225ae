//! The values of a number as a list: `n = 1, 2, 4`, `n = 1, 3, 5, …` and `n ∈ {2, 4, …, 10}`.

use super::BuilderParser;
use crate::engine::language::syntax::{Condition, Number, Operator, Relation};
use crate::formats::language::parser::Parsed;
use crate::formats::notation::set_phrases::{AND, OR};
use crate::i18n::msg;

pub enum ValueList {
    Listed(Vec<u64>),
    Progression {
        first: u64,
        step: u64,
        last: Option<u64>,
    },
}

impl ValueList {
    pub fn has(&self, number: Number) -> Condition {
        let compared = |number: &Number, relation, value| {
            Condition::Numbers(number.clone(), relation, Number::Constant(value))
        };
        match *self {
            Self::Listed(ref values) => {
                let is = |&value: &u64| compared(&number, Relation::Equal, value);
                Condition::Any(values.iter().map(is).collect())
            }
            Self::Progression { first, step, last } => {
                let mut parts = vec![compared(&number, Relation::AtLeast, first)];
                parts.extend(last.map(|last| compared(&number, Relation::AtMost, last)));
                if step > 1 {
                    let remainder =
                        Number::binary(Operator::Modulo, number, Number::Constant(step));
                    parts.push(compared(&remainder, Relation::Equal, first % step));
                }
                match &parts[..] {
                    [only] => only.clone(),
                    _ => Condition::All(parts),
                }
            }
        }
    }
}

impl BuilderParser<'_, '_> {
    /// Reads nothing unless `=` and several constants come next, or a set of constants with dots.
    /// Of several numbers, `n, m = 1, 2` gives each its own value, so it is no list.
    pub fn value_list(&mut self, is_of_one_number: bool) -> Parsed<Option<ValueList>> {
        let start = self.parser.checkpoint();
        let is_braced = !self.parser.eat('=');
        let opens = !is_braced || self.parser.eat_phrase("∈;in;em") && self.parser.eat('{');
        let place = self.parser.place;
        let mut values = Vec::new();
        while let Some(value) = opens
            .then(|| self.listed_value(!values.is_empty()))
            .flatten()
        {
            self.count_part()?;
            values.push(value);
        }
        let before_dots = self.parser.checkpoint();
        self.parser.eat(',');
        let dots = self.parser.here();
        if values.is_empty() || !self.parser.eat_phrase("…;...;..") {
            let is_list = values.len() > 1 && !is_braced && is_of_one_number;
            self.parser
                .go_back(if is_list { &before_dots } else { &start });
            return Ok(is_list.then_some(ValueList::Listed(values)));
        }
        let last = self.listed_value(true);
        let first = values[0];
        let step = values
            .get(1)
            .map_or(1, |second| second.saturating_sub(first));
        let is_even = step > 0 && values.windows(2).all(|pair| pair[0] + step == pair[1]);
        // Two values may begin any sequence, unless they count up or the last is given.
        let is_clear = values.len() > 2 || last.is_some() || values.len() == 2 && step == 1;
        let ends_on_step = |last: u64| last > first && (last - first).is_multiple_of(step);
        if !is_even || !is_clear || !last.is_none_or(ends_on_step) {
            return Err(dots.error(msg!("set-number-dots")));
        }
        let span = self.parser.span_since(place);
        self.parser
            .warnings
            .push(span.note(msg!("set-progression", step = step)));
        if is_braced {
            self.parser.expect('}')?;
        }
        Ok(Some(ValueList::Progression { first, step, last }))
    }

    /// A constant that is not the start of something longer.
    fn listed_value(&mut self, follows_comma: bool) -> Option<u64> {
        let start = self.parser.checkpoint();
        let is_parted = !follows_comma || self.parser.eat(',');
        self.parser.skip_spaces();
        // In `1,000` the comma is no list's.
        let has_leading_zero = self.parser.sign_at(0) == Some('0')
            && self
                .parser
                .sign_at(1)
                .is_some_and(|sign| sign.is_ascii_digit());
        if is_parted
            && !has_leading_zero
            && let Ok(Number::Constant(value)) = self.constant()
            && [",;};);…;..", AND, OR]
                .into_iter()
                .any(|end| self.parser.sees(end))
        {
            return Some(value);
        }
        self.parser.go_back(&start);
        None
    }
}
