//! Ids, and the tables that give them their names.

use std::cmp::Ordering;
use std::marker::PhantomData;
use std::sync::OnceLock;

use index_vec::{Idx, define_index_type};

use super::lookup::{Lookup, hash_of};

define_index_type! {
    /// An input symbol. Its order is the alphabet's.
    pub struct Symbol = u32;
}

define_index_type! {
    pub struct StateId = u32;
}

define_index_type! {
    /// A move of a machine, or a rule of a grammar.
    pub struct MoveId = u32;
}

pub type Alphabet = Names<Symbol>;
pub type Word = Vec<Symbol>;

/// Distinct names, numbered in the order in which they were added.
#[derive(Clone, Debug)]
pub struct Names<I> {
    /// The names end to end, and where each one ends.
    text: String,
    ends: Vec<usize>,
    /// It is built when a name is first sought, which in a large result may be never.
    lookup: OnceLock<Lookup>,
    ids: PhantomData<I>,
}

impl<I> Default for Names<I> {
    fn default() -> Self {
        Self {
            text: String::new(),
            ends: Vec::new(),
            lookup: OnceLock::new(),
            ids: PhantomData,
        }
    }
}

/// Hashes a name seven bytes at a time. The 1 before each group keeps its length in the number.
fn hash(name: &str) -> u32 {
    hash_of(name.as_bytes().chunks(7).map(|bytes| {
        let mut number = 1;
        for &byte in bytes {
            number = number << 8 | u64::from(byte);
        }
        number
    }))
}

/// Whether `name` has this number. Most names are too short for a call to compare them to pay.
#[inline]
fn is_nth(text: &str, ends: &[usize], number: usize, name: &str) -> bool {
    let start = number.checked_sub(1).map_or(0, |before| ends[before]);
    text.as_bytes()[start..ends[number]]
        .iter()
        .eq(name.as_bytes())
}

impl<I: Idx> Names<I> {
    /// `q0`, `q1`, and so on.
    pub fn numbered(count: usize) -> Self {
        let mut names = Self::default();
        names.ends.reserve(count);
        let mut digits = itoa::Buffer::new();
        for number in 0..count {
            names.text.push('q');
            names.push(digits.format(number));
        }
        names
    }

    #[inline(always)]
    fn nth(&self, number: usize) -> &str {
        let start = if number == 0 {
            0
        } else {
            self.ends[number - 1]
        };
        &self.text[start..self.ends[number]]
    }

    fn build_lookup(&self) -> Lookup {
        let mut lookup = Lookup::default();
        for name in self.iter() {
            // The names are distinct, so none can match an earlier one.
            lookup.find_or_add(hash(name), |_| false);
        }
        lookup
    }

    /// The id of `name`, which is added if it is new.
    pub fn add(&mut self, name: &str) -> I {
        self.lookup.get_or_init(|| self.build_lookup());
        let is_name = |number| is_nth(&self.text, &self.ends, number, name);
        let number = match self.lookup.get_mut() {
            Some(lookup) => lookup.find_or_add(hash(name), is_name),
            None => self.ends.len(),
        };
        if number == self.len() {
            self.push(name);
        }
        I::from_usize(number)
    }

    /// As [`Self::add`], for a name that is known to be new, which then need not be hashed.
    pub fn add_new(&mut self, name: &str) -> I {
        if self.lookup.get().is_some() {
            return self.add(name);
        }
        self.push(name);
        I::from_usize(self.len() - 1)
    }

    fn push(&mut self, name: &str) {
        self.text.push_str(name);
        self.ends.push(self.text.len());
    }

    /// `name`, with as many primes as make it new.
    pub fn fresh(&self, name: &str) -> String {
        let mut name = name.to_owned();
        while self.contains(&name) {
            name.push('\'');
        }
        name
    }

    pub fn add_fresh(&mut self, name: &str) -> I {
        self.add(&self.fresh(name))
    }

    pub fn id(&self, name: &str) -> Option<I> {
        let lookup = self.lookup.get_or_init(|| self.build_lookup());
        let number = lookup.find(hash(name), |number| self.nth(number) == name)?;
        Some(I::from_usize(number))
    }

    pub fn contains(&self, name: &str) -> bool {
        self.id(name).is_some()
    }

    #[inline(always)]
    pub fn name(&self, id: I) -> &str {
        self.nth(id.index())
    }

    pub fn len(&self) -> usize {
        self.ends.len()
    }

    pub fn is_empty(&self) -> bool {
        self.ends.is_empty()
    }

    pub fn ids(&self) -> impl DoubleEndedIterator<Item = I> + Clone + use<I> {
        (0..self.len()).map(I::from_usize)
    }

    pub fn iter(&self) -> impl Iterator<Item = &str> + Clone {
        (0..self.len()).map(|number| self.nth(number))
    }

    /// The names of `ids`, which must be distinct, in that order.
    pub fn selected(&self, ids: &[I]) -> Self {
        let mut names = Self::default();
        names.ends.reserve(ids.len());
        for &id in ids {
            names.push(self.name(id));
        }
        names
    }

    /// The ids, in the [`natural_order`] of their names.
    pub fn ids_in_natural_order(&self) -> Vec<I> {
        let mut ids: Vec<I> = self.ids().collect();
        match self.iter().map(natural_rank).collect::<Option<Vec<u64>>>() {
            Some(ranks) => ids.sort_by_cached_key(|id| ranks[id.index()]),
            None => ids.sort_by(|&a, &b| natural_order(self.name(a), self.name(b))),
        }
        ids
    }

    pub fn sorted(self) -> Self {
        self.selected(&self.ids_in_natural_order())
    }

    /// The names of both. It keeps the order of a side that has them all, and is sorted otherwise.
    pub fn union(&self, other: &Self) -> Self {
        if other.iter().all(|name| self.contains(name)) {
            self.clone()
        } else if self.iter().all(|name| other.contains(name)) {
            other.clone()
        } else {
            self.iter().chain(other.iter()).collect::<Self>().sorted()
        }
    }
}

impl<I: Idx, S: AsRef<str>> FromIterator<S> for Names<I> {
    fn from_iter<T: IntoIterator<Item = S>>(names: T) -> Self {
        let mut all = Self::default();
        for name in names {
            all.add(name.as_ref());
        }
        all
    }
}

/// The order in which people list names: `q2` comes before `q10`.
pub fn natural_order(a: &str, b: &str) -> Ordering {
    fn key(name: &str) -> (&str, usize, &str) {
        let stem = name.trim_end_matches(|c: char| c.is_ascii_digit());
        // Plain numbers sort where their digits do. Under one stem, a longer number is larger.
        let stem = if stem.is_empty() { "0" } else { stem };
        (stem, name.len(), name)
    }
    key(a).cmp(&key(b))
}

/// A number that sorts as [`natural_order`] does, for a name such as `q12`: at most one character,
/// and then at most nine digits. Numbers sort several times as fast as names.
fn natural_rank(name: &str) -> Option<u64> {
    let mut chars = name.chars();
    let first = chars.next()?;
    let (stem, digits) = if first.is_ascii_digit() {
        ('0', name)
    } else {
        (first, chars.as_str())
    };
    if digits.len() > 9 {
        return None;
    }
    let mut value = 0;
    for digit in digits.chars() {
        value = 10 * value + u64::from(digit.to_digit(10)?);
    }
    Some(u64::from(stem) << 40 | (digits.len() as u64) << 32 | value)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbered_names_are_found_and_added_to_like_any_others() {
        let mut names = Names::<StateId>::numbered(100);
        assert_eq!(
            ["q0", "q99", "q100"].map(|name| names.clone().id(name)),
            [Some(0.into()), Some(99.into()), None]
        );
        assert_eq!(
            ["q42", "p", "p"].map(|name| names.add(name).index()),
            [42, 100, 100]
        );
    }

    #[test]
    fn ranks_sort_as_names_do() {
        let names = "q q0 q00 q01 q1 q10 q9 q999999999 0 00 7 10 + a a1 Z3 é é2 ∅".split(' ');
        for a in names.clone() {
            for b in names.clone() {
                let by_rank = natural_rank(a).unwrap().cmp(&natural_rank(b).unwrap());
                assert_eq!(by_rank, natural_order(a, b), "{a} {b}");
            }
        }
        assert_eq!(
            ["ab", "q1a", "q1234567890", ""].map(natural_rank),
            [None; 4]
        );
    }

    #[test]
    fn numbers_in_names_sort_by_value() {
        let names: Alphabet = ["q10", "a", "10", "q2", "+", "9", "q"]
            .into_iter()
            .collect();
        assert_eq!(
            names.sorted().iter().collect::<Vec<_>>(),
            ["+", "9", "10", "a", "q", "q2", "q10"]
        );
    }
}
