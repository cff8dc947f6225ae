//! The language that a sheet is about.

use std::ops::RangeInclusive;

use super::unfit;
use crate::course::exercise_error::{ExerciseError, read_alphabet_field, read_field};
use crate::engine::budget::costs::tasks::CANDIDATE_WORD;
use crate::engine::budget::limits;
use crate::engine::compare::charged_run;
use crate::engine::proof::pumping::Membership;
use crate::engine::{
    Alphabet, Budget, Description, EveryWord, Recognizer, Stop, Symbol, Word, WordsByLength,
};
use crate::formats::answers::words::read_bare_word;
use crate::formats::language::is_set_notation;
use crate::formats::notation::Context;
use crate::formats::pattern;
use crate::formats::text::abridged;
use crate::formats::word::Spelling;

pub struct TaskLanguage(pub Description);

/// The description in a task's `given`.
pub fn read_given(text: &str) -> Result<Description, ExerciseError> {
    Ok(read_field("given", text, &Context::default())?.0)
}

/// A word in a field of a task.
pub fn read_word_field(
    field: &'static str,
    text: &str,
    alphabet: &Alphabet,
) -> Result<Word, ExerciseError> {
    read_bare_word(text, alphabet).map_err(|cause| ExerciseError { field, cause })
}

impl TaskLanguage {
    /// From a task's fields. Only a `language` of one line, with an `alphabet`, may be a pattern.
    pub fn read(
        given: Option<&str>,
        language: Option<&str>,
        alphabet: Option<&str>,
    ) -> Result<Self, ExerciseError> {
        let field = if language.is_some() {
            "language"
        } else {
            "given"
        };
        let text = language.or(given).ok_or_else(|| unfit("task"))?;
        let alphabet = alphabet.map(read_alphabet_field).transpose()?;
        if let Some(alphabet) = &alphabet
            && language.is_some()
            && text.trim().lines().count() == 1
        {
            match pattern::read(text.trim(), alphabet) {
                Ok(set) => return Ok(Self(Description::Language(set))),
                Err(_) if is_set_notation(text, &Context::default()) => (),
                Err(cause) => return Err(ExerciseError { field, cause }),
            }
        }
        let context = Context {
            kind: None,
            alphabet,
        };
        let (mut description, _) = read_field(field, text, &context)?;
        if let Some(alphabet) = &context.alphabet {
            description = description.over(alphabet).into_owned();
        }
        Ok(Self(description))
    }

    pub fn description(&self) -> &Description {
        &self.0
    }

    pub fn alphabet(&self) -> &Alphabet {
        self.0.alphabet()
    }

    /// A word as it stands in a sentence.
    pub fn show(&self, word: &[Symbol]) -> String {
        abridged(&Spelling::new(self.alphabet()).show(word), 80)
    }

    /// A machine that is still running at the limit counts as running out of work.
    pub fn membership(&self, budget: &mut Budget) -> Result<Box<Membership<'_>>, Stop> {
        let recognizer = Recognizer::new(&self.0, budget)?;
        Ok(Box::new(move |word, budget| {
            let outcome = charged_run(&recognizer, word, limits::STEPS_AMONG_MANY, budget)?;
            outcome.verdict.is_member().ok_or(Stop::OutOfWork)
        }))
    }

    /// Up to `most` members, by length and then alphabet.
    pub fn members(
        &self,
        lengths: RangeInclusive<usize>,
        most: usize,
        budget: &mut Budget,
    ) -> Result<Vec<Word>, Stop> {
        if self.0.kind().is_beyond_context_free() {
            return self.first_words(lengths, most, &*self.membership(budget)?, budget);
        }
        let mut by_length = WordsByLength::new(&self.0, 0, budget)?;
        let mut members = Vec::new();
        for length in 0..=*lengths.end() {
            let words = by_length
                .next_length(budget)?
                .map_err(|_| Stop::OutOfWork)?;
            if lengths.contains(&length) {
                members.extend(words.iter().take(most - members.len()).map(<[_]>::to_vec));
            }
            if members.len() == most {
                break;
            }
        }
        Ok(members)
    }

    /// Up to `most` words over its alphabet that are wanted, by length and then alphabet.
    pub fn first_words(
        &self,
        lengths: RangeInclusive<usize>,
        most: usize,
        is_wanted: &Membership,
        budget: &mut Budget,
    ) -> Result<Vec<Word>, Stop> {
        let mut found = Vec::new();
        for word in lengths.flat_map(|length| EveryWord::of_length(length, self.alphabet().len())) {
            budget.spend(word.len() + CANDIDATE_WORD)?;
            if found.len() == most {
                break;
            }
            if is_wanted(&word, budget)? {
                found.push(word);
            }
        }
        Ok(found)
    }
}
