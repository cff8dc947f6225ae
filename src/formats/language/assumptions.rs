//! Readings that are right only for some alphabets. The alphabet is known last, so they are checked then.

use crate::engine::Alphabet;
use crate::formats::Diagnostic;

pub enum AlphabetAssumption {
    /// These letters are an article, and so not all symbols. Before letters, they could be symbols
    /// of any alphabet that the text does not give.
    Article {
        letters: &'static str,
        is_before_letters: bool,
    },
    /// There are no other symbols.
    Whole(Vec<String>),
}

pub struct AssumedReading {
    pub assumption: AlphabetAssumption,
    /// What to say if the assumption fails.
    pub refusal: Diagnostic,
}

impl AlphabetAssumption {
    /// An alphabet is given by a declaration, a range or a pattern. Otherwise it is only the symbols
    /// that the conditions name.
    pub fn holds(&self, alphabet: &Alphabet, is_given: bool) -> bool {
        match self {
            Self::Article {
                letters,
                is_before_letters,
            } => {
                let are_symbols = letters.chars().all(|c| alphabet.contains(&c.to_string()));
                !are_symbols && (is_given || !is_before_letters || *letters != "a")
            }
            Self::Whole(names) => alphabet
                .iter()
                .all(|name| names.iter().any(|own| own == name)),
        }
    }
}
