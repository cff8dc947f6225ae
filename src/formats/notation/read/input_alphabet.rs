//! The input alphabet of a text: the declared one, the exercise's, or the symbols that turn up.

use super::Report;
use super::sections::Sections;
use super::symbols::SpannedName;
use crate::engine::{Alphabet, Description, Symbol};
use crate::formats::Span;
use crate::formats::notation::keywords::DeclarationKey;
use crate::i18n::msg;

/// What some books write for ε, for ∅ or for "any symbol".
const LOOK_ALIKES: [&str; 6] = ["&", "Λ", "φ", "ϕ", "Φ", "Σ"];

pub struct InputAlphabet<'a> {
    pub alphabet: Alphabet,
    /// The line of `alphabet:`, if there is one.
    pub declared: Option<Span>,
    /// The exercise's alphabet.
    pub expected: Option<&'a Alphabet>,
}

impl<'a> InputAlphabet<'a> {
    pub fn new(sections: &Sections, expected: Option<&'a Alphabet>, report: &mut Report) -> Self {
        match sections.symbols(DeclarationKey::Alphabet, report) {
            Some(symbols) => {
                let alphabet = symbols.iter().map(|symbol| &symbol.name).collect();
                Self {
                    alphabet,
                    declared: Some(sections.place_of(DeclarationKey::Alphabet)),
                    expected,
                }
            }
            None => Self::undeclared(expected),
        }
    }

    pub fn undeclared(expected: Option<&'a Alphabet>) -> Self {
        Self {
            alphabet: expected.cloned().unwrap_or_default(),
            declared: None,
            expected,
        }
    }

    /// The alphabet that the text or the exercise states, as opposed to one that is inferred.
    pub fn stated(&self) -> Option<&Alphabet> {
        if self.declared.is_some() {
            Some(&self.alphabet)
        } else {
            self.expected
        }
    }

    pub fn has_stated(&self, name: &str) -> bool {
        self.stated()
            .is_some_and(|alphabet| alphabet.contains(name))
    }

    /// `None`, with an error, for a symbol outside the declared alphabet.
    pub fn symbol(
        &mut self,
        SpannedName { name, span }: &SpannedName,
        report: &mut Report,
    ) -> Option<Symbol> {
        match (self.alphabet.id(name), self.declared, self.expected) {
            (Some(symbol), ..) => return Some(symbol),
            (None, Some(line), _) => {
                report.add(span.error(msg!(
                    "symbol-not-declared",
                    symbol = name.as_str(),
                    line = line.line_number()
                )));
                return None;
            }
            (None, None, Some(expected)) => {
                let alphabet = expected.iter().collect::<Vec<_>>().join(" ");
                report.add(span.warning(msg!(
                    "symbol-not-in-exercise",
                    symbol = name.as_str(),
                    alphabet = alphabet
                )));
            }
            (None, None, None)
                if span.end - span.start == 1 && LOOK_ALIKES.contains(&name.as_str()) =>
            {
                report.add(span.warning(msg!("symbol-look-alike", symbol = name.as_str())));
            }
            (None, None, None) => (),
        }
        Some(self.alphabet.add(name))
    }

    /// Puts an inferred alphabet in order.
    pub fn with_sorted_alphabet(&self, description: Description) -> Description {
        let sorted = self.alphabet.clone().sorted();
        if self.stated().is_some() || sorted.iter().eq(self.alphabet.iter()) {
            description
        } else {
            description.into_over(&sorted)
        }
    }
}
