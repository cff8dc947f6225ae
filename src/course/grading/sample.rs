//! A fixed handful of short words with what the reference does on each: enough to score a wrong answer, and to
//! turn down most wrong repairs at once.

use oorandom::Rand32;

use super::blank::{blank_of, with_common_blank};
use crate::engine::compare::charged_run;
use crate::engine::language::{Language, PreparedLanguage};
use crate::engine::{
    Alphabet, Budget, Description, EveryWord, Recognizer, Stop, Symbol, Word, WordsByLength,
};
use crate::formats::word::Spelling;

const SHORT_WORDS: usize = 127;
const MEMBERS: usize = 48;
/// A set whose words can only be tried one by one is listed while a length has at most this many.
const MOST_TRIED: usize = 1024;
const LONGEST_MEMBER: usize = 20;

/// What a description does on one word.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Observation {
    Member(bool),
    Output(Vec<String>),
    Unknown,
}

/// The part of a run that an exercise is about.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Observed {
    Verdicts,
    Outputs,
    /// A Moore machine is held to a Mealy machine, or the other way round, so its first output is left out.
    OutputsOfMoves,
}

/// A description, ready to be run on the sample's words.
pub struct SampleRunner {
    recognizer: Recognizer,
    blank: Option<String>,
    observed: Observed,
}

impl SampleRunner {
    fn new(
        description: &Description,
        observed: Observed,
        budget: &mut Budget,
    ) -> Result<Self, Stop> {
        let recognizer = match description {
            Description::Transducer(machine) if observed == Observed::OutputsOfMoves => {
                Recognizer::new(&Description::Transducer(machine.to_mealy()), budget)?
            }
            _ => Recognizer::new(description, budget)?,
        };
        let blank = blank_of(description).map(str::to_owned);
        Ok(Self {
            recognizer,
            blank,
            observed,
        })
    }

    /// It allows fewer steps than grading does, since a search for repairs runs many machines that never halt.
    pub fn observe(&self, word: &[Symbol], budget: &mut Budget) -> Result<Observation, Stop> {
        let steps = 500 + 4 * (word.len() as u64).saturating_pow(3);
        let outcome = charged_run(&self.recognizer, word, steps, budget)?;
        let observation = match self.observed {
            Observed::Verdicts => outcome.verdict.is_member().map(Observation::Member),
            Observed::Outputs | Observed::OutputsOfMoves => outcome.output.map(|output| {
                Observation::Output(with_common_blank(output, self.blank.as_deref()))
            }),
        };
        Ok(observation.unwrap_or(Observation::Unknown))
    }

    pub fn accepts(&self, word: &[Symbol], budget: &mut Budget) -> Result<bool, Stop> {
        Ok(self.observe(word, budget)? == Observation::Member(true))
    }
}

pub struct SampleCase {
    pub word: Word,
    /// Never [`Observation::Unknown`].
    pub expected: Observation,
}

pub struct Sample {
    pub reference: SampleRunner,
    alphabet: Alphabet,
    pub cases: Vec<SampleCase>,
}

/// The first members, by length and then alphabet. There are none for a kind whose words cannot be listed.
pub fn first_members(description: &Description, budget: &mut Budget) -> Result<Vec<Word>, Stop> {
    let mut members = Vec::new();
    if description.kind().is_beyond_context_free() {
        return Ok(members);
    }
    let mut words = WordsByLength::new(description, 0, budget)?;
    for length in 0..=LONGEST_MEMBER {
        let candidates = description.alphabet().len().saturating_pow(length as u32);
        if matches!(words, WordsByLength::Tried { .. }) && candidates > MOST_TRIED {
            break;
        }
        let Ok(set) = words.next_length(budget)? else {
            break;
        };
        members.extend(set.iter().take(MEMBERS - members.len()).map(<[_]>::to_vec));
        if members.len() == MEMBERS {
            break;
        }
    }
    Ok(members)
}

/// Members, their near misses and the shortest words. The first `symbols` of the alphabet are the exercise's.
pub fn words_around(
    language: &Description,
    families: &[Language],
    symbols: usize,
    budget: &mut Budget,
) -> Result<Vec<Word>, Stop> {
    let mut members = first_members(language, budget)?;
    let random = &mut Rand32::new(1);
    let own = match language {
        Description::Language(set) => Some(set),
        _ => None,
    };
    for set in families.iter().chain(own) {
        let drawn = PreparedLanguage::new(set, budget)?.draw(LONGEST_MEMBER, random, budget)?;
        members.extend(drawn.into_iter().take(MEMBERS));
    }

    let mut words = Vec::new();
    for member in members {
        if let Some(&last) = member.last() {
            words.push(member[1..].to_vec());
            words.push([&member[..], &[last]].concat());
        }
        words.push(member);
    }
    let every_word = (0..=LONGEST_MEMBER).flat_map(|length| EveryWord::of_length(length, symbols));
    words.extend(every_word.take(SHORT_WORDS));
    Ok(words)
}

impl Sample {
    pub fn new(
        reference: &Description,
        observed: Observed,
        mut words: Vec<Word>,
        budget: &mut Budget,
    ) -> Result<Self, Stop> {
        let mut sample = Self {
            reference: SampleRunner::new(reference, observed, budget)?,
            alphabet: reference.alphabet().clone(),
            cases: Vec::new(),
        };
        words.sort_by(|a, b| (a.len(), a).cmp(&(b.len(), b)));
        words.dedup();
        for word in words {
            sample.push(word, budget)?;
        }
        Ok(sample)
    }

    fn push(&mut self, word: Word, budget: &mut Budget) -> Result<(), Stop> {
        let expected = self.reference.observe(&word, budget)?;
        if expected != Observation::Unknown {
            self.cases.push(SampleCase { word, expected });
        }
        Ok(())
    }

    /// `text` is spelt as in a grade.
    pub fn add_counterexample(&mut self, text: &str, budget: &mut Budget) -> Result<(), Stop> {
        let Ok(typed) = Spelling::new(&self.alphabet).read(text) else {
            return Ok(());
        };
        if typed.foreign.is_empty() {
            self.add(typed.symbols, budget)?;
        }
        Ok(())
    }

    /// A word that it has already, or that is not over its alphabet, is left out.
    pub fn add(&mut self, word: Word, budget: &mut Budget) -> Result<(), Stop> {
        let is_over_alphabet = word
            .iter()
            .all(|symbol| symbol.index() < self.alphabet.len());
        if is_over_alphabet && self.cases.iter().all(|case| case.word != word) {
            self.push(word, budget)?;
        }
        Ok(())
    }

    pub fn runner(
        &self,
        description: &Description,
        budget: &mut Budget,
    ) -> Result<SampleRunner, Stop> {
        SampleRunner::new(description, self.reference.observed, budget)
    }

    pub fn run(
        &self,
        description: &Description,
        budget: &mut Budget,
    ) -> Result<SampleRun<'_>, Stop> {
        let runner = self.runner(description, budget)?;
        let mut observations = Vec::new();
        for case in &self.cases {
            observations.push(runner.observe(&case.word, budget)?);
        }
        Ok(SampleRun {
            sample: self,
            runner,
            observations,
        })
    }

    /// Whether it does as the reference on every case. A case that it fails is tried first the next time.
    pub fn fits(&mut self, description: &Description, budget: &mut Budget) -> Result<bool, Stop> {
        let runner = self.runner(description, budget)?;
        for (place, case) in self.cases.iter().enumerate() {
            let observed = runner.observe(&case.word, budget)?;
            let runs_on_non_member =
                observed == Observation::Unknown && case.expected == Observation::Member(false);
            if observed != case.expected && !runs_on_non_member {
                self.cases[..=place].rotate_right(1);
                return Ok(false);
            }
        }
        Ok(true)
    }
}

/// What one description does on each case of a sample.
pub struct SampleRun<'a> {
    pub sample: &'a Sample,
    pub runner: SampleRunner,
    observations: Vec<Observation>,
}

impl SampleRun<'_> {
    pub fn results(&self) -> impl Iterator<Item = (&SampleCase, &Observation)> {
        self.sample.cases.iter().zip(&self.observations)
    }

    pub fn is_all_right(&self) -> bool {
        self.results()
            .all(|(case, observed)| case.expected == *observed)
    }

    /// Whether another description does the same on every case, right or wrong.
    pub fn is_like(&self, other: &Description, budget: &mut Budget) -> Result<bool, Stop> {
        let runner = self.sample.runner(other, budget)?;
        for (case, observed) in self.results() {
            if runner.observe(&case.word, budget)? != *observed {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// It is 1 if there is no case.
    pub fn share_right(&self) -> f64 {
        if self.observations.is_empty() {
            return 1.0;
        }
        let right = self
            .results()
            .filter(|(case, observed)| case.expected == **observed);
        right.count() as f64 / self.observations.len() as f64
    }
}
