//! Words over an alphabet, with no language in mind: all of one length, or one at random.

use std::cmp::Ordering;

use oorandom::Rand32;

use super::names::{Symbol, Word};

/// Every word of one length over the first `symbols` symbols, in order.
pub struct EveryWord {
    symbols: usize,
    next: Option<Word>,
}

impl EveryWord {
    pub fn of_length(length: usize, symbols: usize) -> Self {
        Self {
            symbols,
            next: (symbols > 0 || length == 0).then(|| vec![Symbol::new(0); length]),
        }
    }
}

impl Iterator for EveryWord {
    type Item = Word;

    fn next(&mut self) -> Option<Word> {
        let word = self.next.take()?;
        // Count up as an odometer does: raise the last symbol that can rise, and reset the rest.
        if let Some(place) = word
            .iter()
            .rposition(|symbol| symbol.index() + 1 < self.symbols)
        {
            let mut next = word.clone();
            next[place] += 1;
            next[place + 1..].fill(Symbol::new(0));
            self.next = Some(next);
        }
        Some(word)
    }
}

/// Shorter words come first, and words of one length are in dictionary order.
pub fn shortlex(a: &Word, b: &Word) -> Ordering {
    a.len().cmp(&b.len()).then_with(|| a.cmp(b))
}

/// A random number less than `bound`, or 0 if there is none.
pub fn random_below(bound: usize, random: &mut Rand32) -> usize {
    random.rand_range(0..bound.max(1) as u32) as usize
}

/// The Fisher–Yates shuffle.
pub fn shuffle<T>(items: &mut [T], random: &mut Rand32) {
    for last in 1..items.len() {
        items.swap(last, random_below(last + 1, random));
    }
}

/// Over an empty alphabet the word is ε, whatever `length` is.
pub fn random_word(length: usize, symbols: usize, random: &mut Rand32) -> Word {
    let length = if symbols == 0 { 0 } else { length };
    (0..length)
        .map(|_| Symbol::new(random_below(symbols, random)))
        .collect()
}
