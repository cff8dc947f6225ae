//! From a word as it was typed to its verdict and its trace.

use std::borrow::Cow;

use super::trace::{Trace, TraceOptions};
use super::{Watched, set_of, sipser};
use crate::engine::{Alphabet, Budget, Description, Outcome, Recognizer, Stop, Verdict, Word};
use crate::formats::Diagnostic;
use crate::formats::output_style::Conventions;
use crate::formats::word::{Spelling, Typed};
use crate::i18n::{Message, msg};

pub struct Answer {
    pub outcome: Outcome,
    /// Names the symbol that rejects the word by being outside the alphabet.
    pub note: Option<Message>,
}

pub struct WordRunner<'a> {
    description: &'a Description,
    spelling: Spelling<'a>,
    recognizer: Recognizer,
}

impl<'a> WordRunner<'a> {
    pub fn new(description: &'a Description, budget: &mut Budget) -> Result<Self, Stop> {
        Ok(Self {
            description,
            spelling: Spelling::new(description.alphabet()),
            recognizer: Recognizer::new(description, budget)?.thorough(),
        })
    }

    pub fn read(&self, text: &str) -> Result<Typed, Diagnostic> {
        self.spelling.read(text)
    }

    pub fn show(&self, word: &Typed) -> String {
        if word.foreign.is_empty() {
            self.spelling.show(&word.symbols)
        } else {
            Spelling::new(&self.alphabet_with(word)).show(&word.symbols)
        }
    }

    fn alphabet_with(&self, word: &Typed) -> Alphabet {
        self.description
            .alphabet()
            .iter()
            .chain(word.foreign.iter().map(String::as_str))
            .collect()
    }

    /// The machine over an alphabet that has the symbols of `word`, or else why it cannot read them.
    fn widened_for<'m>(
        &self,
        machine: &'m Description,
        word: &Typed,
    ) -> Result<Cow<'m, Description>, Message> {
        match (machine, word.foreign.first()) {
            (_, None) => Ok(Cow::Borrowed(machine)),
            (Description::Turing(tm), _) if word.foreign.iter().any(|name| name == tm.blank()) => {
                Err(msg!("word-has-blank", blank = tm.blank()))
            }
            (Description::Turing(tm), _)
                if word.foreign.iter().any(|name| tm.is_reserved(name)) =>
            {
                Err(msg!("word-has-marker"))
            }
            _ if machine.has_open_alphabet() => Ok(machine.over(&self.alphabet_with(word))),
            (_, Some(symbol)) => {
                let alphabet = super::abridged(&set_of(machine.alphabet().iter()), 40);
                Err(msg!(
                    "word-has-foreign-symbol",
                    symbol = symbol.as_str(),
                    alphabet = alphabet
                ))
            }
        }
    }

    pub fn answer(
        &self,
        word: &Typed,
        max_steps: u64,
        budget: &mut Budget,
    ) -> Result<Answer, Stop> {
        let symbols: &Word = &word.symbols;
        Ok(match self.widened_for(self.description, word) {
            Ok(Cow::Borrowed(_)) => Answer {
                outcome: self.recognizer.run(symbols, max_steps, budget)?,
                note: None,
            },
            Ok(Cow::Owned(wider)) => Answer {
                outcome: Recognizer::new(&wider, budget)?
                    .thorough()
                    .run(symbols, max_steps, budget)?,
                note: None,
            },
            Err(note) => Answer {
                outcome: Verdict::Reject.into(),
                note: Some(note),
            },
        })
    }

    /// Where the run of `word` would be another in the reader's textbook.
    pub fn textbook_remark(
        &self,
        word: &Typed,
        conventions: Conventions,
        budget: &mut Budget,
    ) -> Option<Message> {
        if conventions != Conventions::Sipser {
            return None;
        }
        let machine = self.widened_for(self.description, word).ok()?;
        sipser::on_run(&machine, &word.symbols, budget)
    }

    /// `watched` must be of this description. `None` if the word is outside the alphabet.
    pub fn trace(
        &self,
        watched: &Watched,
        word: &Typed,
        options: TraceOptions,
        max_steps: usize,
        budget: &mut Budget,
    ) -> Result<Option<Trace>, Stop> {
        let Ok(machine) = self.widened_for(watched.machine(), word) else {
            return Ok(None);
        };
        Trace::new(
            machine.into_owned(),
            word.symbols.clone(),
            options,
            max_steps,
            budget,
        )
        .map(Some)
    }
}
