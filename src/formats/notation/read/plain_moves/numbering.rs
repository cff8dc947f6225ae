//! Numbers the spellings of states and symbols, mostly without hashing them.
//!
//! Programs name states by one stem and a number, as in `q123`, and most symbols are one byte. Both
//! can index a table, which remembers what the hashed names have answered.

use super::cursor::Stretch;
use crate::engine::{Names, StateId, Symbol};

/// A longer number goes to the hashed names.
const MOST_DIGITS: usize = 7;

#[derive(Default)]
pub struct StateNumbering<'t> {
    pub names: Names<StateId>,
    /// The first name, without the number that it ends in.
    stem: &'t [u8],
    by_number: Vec<Option<StateId>>,
    /// It keeps the table in proportion to the text.
    largest_number: usize,
    /// Whether some name is not in the table.
    has_others: bool,
}

impl<'t> StateNumbering<'t> {
    pub fn for_text(text: &str) -> Self {
        Self {
            largest_number: text.len() / 4,
            ..Self::default()
        }
    }

    #[inline(always)]
    pub fn add(&mut self, name: Stretch<'t>) -> StateId {
        let number = self.number_in(name.as_bytes());
        match number.and_then(|number| *self.by_number.get(number)?) {
            Some(state) => state,
            None => self.add_by_name(name.as_str()),
        }
    }

    fn add_by_name(&mut self, name: &'t str) -> StateId {
        if self.names.is_empty() {
            self.stem = name
                .trim_end_matches(|c: char| c.is_ascii_digit())
                .as_bytes();
        }
        let number = self.number_in(name.as_bytes());
        let Some(number) = number.filter(|&number| number <= self.largest_number) else {
            self.has_others = true;
            return self.names.add(name);
        };
        if number >= self.by_number.len() {
            self.by_number.resize(number + 1, None);
        }
        *self.by_number[number].get_or_insert_with(|| self.names.add_new(name))
    }

    /// The number after the stem. With a leading zero it would be another name for the same number.
    #[inline(always)]
    fn number_in(&self, name: &[u8]) -> Option<usize> {
        let (start, digits) = name.split_at_checked(self.stem.len())?;
        let has_stem = start.iter().zip(self.stem).all(|(a, b)| a == b);
        if !has_stem || matches!(digits, [] | [b'0', _, ..]) || digits.len() > MOST_DIGITS {
            return None;
        }
        let mut number = 0;
        for digit in digits {
            if !digit.is_ascii_digit() {
                return None;
            }
            number = 10 * number + usize::from(digit - b'0');
        }
        Some(number)
    }

    /// The states by their numbers, if every name is one letter or none, and then a number. That is
    /// their natural order.
    pub fn numeric_order(&self) -> Option<Vec<StateId>> {
        let is_numbered = !self.has_others && self.stem.len() <= 1;
        is_numbered.then(|| self.by_number.iter().flatten().copied().collect())
    }
}

pub struct SymbolNumbering {
    spellings: Names<Symbol>,
    by_byte: [Option<Symbol>; 256],
}

impl SymbolNumbering {
    pub fn new() -> Self {
        Self {
            spellings: Names::default(),
            by_byte: [None; 256],
        }
    }

    #[inline(always)]
    pub fn add(&mut self, spelling: Stretch) -> Symbol {
        let mut look_up = || self.spellings.add(spelling.as_str());
        match *spelling.as_bytes() {
            [byte] => *self.by_byte[usize::from(byte)].get_or_insert_with(look_up),
            _ => look_up(),
        }
    }
}
