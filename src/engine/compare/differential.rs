//! Differential testing: a hard search for a word on which an answer and its reference differ.
//!
//! It tries every short word, then long words drawn from both sides with their near misses, and
//! shrinks any counterexample. Finding none proves nothing, so it reports what it went through.
//! Two context-free sides also go to the prover: briefly before the long words, and at length after.
//! The seed is fixed and the bounds count work, so the same test always tries the same words.

use super::Proof;
use super::bounded::{self, Inclusion};
use super::context_free::word_outside;
use super::coverage_guided::GuidedSearch;
use super::in_step::{InStepOutcome, compare_in_step};
use super::long_words::LongWords;
use super::prover::{Effort, Prover, Standing};
use super::shrinking::shrink;
use crate::engine::budget::costs::compare as costs;
use crate::engine::budget::costs::prover::{IN_STEP_WORK, SHARES};
use crate::engine::finite::{Dfa, Nfa};
use crate::engine::grammar::{BinarizedGrammar, WordSets};
use crate::engine::language::Language;
use crate::engine::symbols::words::shortlex;
use crate::engine::{
    Budget, Description, EveryWord, Kind, Recognizer, Stop, Symbol, Verdict, Word,
};

/// The length at which trying every word stops, even if there is work left.
const LONGEST_LISTED: usize = 64;
/// How many short words are run one by one, when a side cannot be listed.
const WORDS_RUN: usize = 4096;
/// The search for a derivation of type 0 or 1 is exponential, so its words stay this short.
const LONGEST_DERIVED: usize = 15;
/// The long words are dealt into this many rounds, each of which spans all their lengths.
const ROUNDS: usize = 24;
/// Parsing is cubic for an ambiguous grammar. Between two context-free sides, only the words of the
/// first round up to this length must be tried, and longer ones are as far as the work goes.
const LONGEST_ALWAYS_PARSED: usize = 50;
/// After this many words without a verdict, more tries are not worth their time.
const MOST_UNDECIDED: usize = 8;

/// The places of the two sides in every pair.
const REFERENCE: usize = 0;
const ANSWER: usize = 1;

/// How the two sides compare on one word.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Probe {
    Same,
    Differs,
    Undecided,
}

type Prober<'a> = dyn FnMut(&[Symbol], &mut Budget) -> Result<Probe, Stop> + 'a;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TestScope {
    /// The reference is a language, and the answer must have just its words.
    EveryWord,
    /// The reference is the inputs of a function, and other words do not matter.
    ReferenceWords,
}

/// What a search that found nothing went through.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Coverage {
    /// Every word in scope up to this length agreed.
    pub checked_length: Option<usize>,
    /// How many longer words agreed, and the length of the longest.
    pub drawn: usize,
    pub longest: usize,
    /// How many of the answer's moves or rules the words used.
    pub moves_used: usize,
    /// How many words got no verdict.
    pub undecided: usize,
    /// The side that was proved to have no word that the other lacks: 0 for the reference, and 1
    /// for the answer.
    pub included: Option<usize>,
}

#[derive(Debug)]
pub enum TestOutcome {
    /// `shortest` says that every shorter word agreed.
    Word {
        word: Word,
        shortest: bool,
    },
    Nothing(Coverage),
    /// The two languages are equal. It is never the outcome for [`TestScope::ReferenceWords`].
    Proved(Proof),
}

/// Both descriptions must be over one alphabet.
pub struct DifferentialTest<'a> {
    pub reference: &'a Description,
    pub answer: &'a Description,
    /// Sets that long words are drawn from, besides the two sides.
    pub families: &'a [Language],
    pub scope: TestScope,
    /// If it is set, all words up to this length are tried, as far as the budget goes, and no
    /// others.
    pub max_length: Option<usize>,
}

/// For a description that is asked about very many words, a DFA is worth making if it is small.
fn quick_recognizer(description: &Description, budget: &mut Budget) -> Result<Recognizer, Stop> {
    let dfa = budget.within(costs::DETERMINISING_WORK, |budget| {
        let Some(automaton) = description.to_finite(budget)? else {
            return Ok(None);
        };
        Dfa::of_subsets(&Nfa::new(&automaton), budget)?
            .numbered(&automaton.alphabet, budget)
            .map(Some)
    })?;
    match dfa.flatten() {
        Some(dfa) => Recognizer::new(&Description::Finite(dfa), budget),
        None => Recognizer::new(description, budget),
    }
}

impl DifferentialTest<'_> {
    /// `probe` runs both sides on a word, and says how they compare.
    pub fn search(&self, probe: &mut Prober, budget: &mut Budget) -> Result<TestOutcome, Stop> {
        let grammars = [
            self.reference.to_binarized(budget)?,
            self.answer.to_binarized(budget)?,
        ];
        let inputs = match self.scope {
            TestScope::EveryWord => None,
            TestScope::ReferenceWords => Some(quick_recognizer(self.reference, budget)?),
        };
        let mut probe = |word: &[Symbol], budget: &mut Budget| match &inputs {
            Some(inputs) if inputs.run(word, 0, budget)?.verdict != Verdict::Accept => Ok(None),
            _ => probe(word, budget).map(Some),
        };
        let mut coverage = Coverage::default();
        let mut short_words = Vec::new();
        let found = match (&grammars, self.scope) {
            ([Some(reference), Some(answer)], TestScope::EveryWord) => {
                self.list_both([reference, answer], &mut coverage, budget)?
            }
            _ => self.run_short_words(
                grammars[REFERENCE].as_ref(),
                &mut short_words,
                &mut probe,
                &mut coverage,
                budget,
            )?,
        };
        if let Some(word) = found {
            return Ok(TestOutcome::Word {
                word,
                shortest: coverage.undecided == 0,
            });
        }
        if self.max_length.is_some() {
            return Ok(TestOutcome::Nothing(coverage));
        }

        // Its word may be long, so it is kept for when testing finds no other.
        let mut found_in_step = None;
        match self.compare_stacks(budget)? {
            Some(InStepOutcome::Equal) => return Ok(TestOutcome::Proved(Proof::InStep)),
            Some(InStepOutcome::Different(word)) => found_in_step = Some(word),
            Some(InStepOutcome::OutOfStep) | None => (),
        }

        let mut prover = match (&grammars, self.scope) {
            ([Some(reference), Some(answer)], TestScope::EveryWord) => {
                Prover::new([reference, answer], self.reference.alphabet(), budget)?
            }
            _ => None,
        };
        if let Some(prover) = &mut prover
            && let Standing::Equal(proof) = prover.advance(Effort::Quick, budget)?
        {
            return Ok(TestOutcome::Proved(proof));
        }

        let checked = coverage.checked_length;
        let mut sets: Vec<&Language> = self.families.iter().collect();
        for side in self.sides() {
            if let Description::Language(language) = side {
                sets.push(language);
            }
        }
        let mut long_words = LongWords::new(&grammars, &sets, self.symbols(), checked, budget)?;
        self.cover_turing_moves(&mut long_words, &short_words, inputs.as_ref(), budget)?;
        coverage.moves_used = long_words.moves_used[ANSWER];
        self.sort_and_prune(&mut long_words, checked);
        let mut found = if grammars.iter().all(Option::is_some) {
            parse_long_words(&long_words, &mut probe, &mut coverage, budget)?
        } else {
            run_long_words(&long_words, &mut probe, &mut coverage, budget)?
        }
        .map(|word| shortened(word, &long_words, &mut probe, &mut coverage, budget))
        .transpose()?;
        if found.is_none()
            && let Some(word) = found_in_step
        {
            found = confirmed(word, &mut probe, budget)?;
        }
        if found.is_none()
            && let Some(prover) = &mut prover
        {
            match prover.advance(Effort::Thorough, budget)? {
                Standing::Equal(proof) => return Ok(TestOutcome::Proved(proof)),
                Standing::Different(word) => found = confirmed(word, &mut probe, budget)?,
                Standing::Open { included } => coverage.included = included,
            }
        }
        match found {
            Some(word) => Ok(TestOutcome::Word {
                word,
                shortest: false,
            }),
            None => self.check_inclusion(coverage, budget),
        }
    }

    /// `None` unless both are PDAs, and the work is enough.
    fn compare_stacks(&self, budget: &mut Budget) -> Result<Option<InStepOutcome>, Stop> {
        let (Description::Pushdown(reference), Description::Pushdown(answer), TestScope::EveryWord) =
            (self.reference, self.answer, self.scope)
        else {
            return Ok(None);
        };
        let work = IN_STEP_WORK.min(budget.left() / SHARES);
        budget.within(work, |budget| compare_in_step([reference, answer], budget))
    }

    fn sides(&self) -> [&Description; 2] {
        [self.reference, self.answer]
    }

    /// A Turing machine has no grammar to draw from, so words for its moves are searched for.
    fn cover_turing_moves(
        &self,
        long_words: &mut LongWords,
        short_words: &[Word],
        inputs: Option<&Recognizer>,
        budget: &mut Budget,
    ) -> Result<(), Stop> {
        for (side, description) in self.sides().into_iter().enumerate() {
            if let Description::Turing(tm) = description {
                let seeds = short_words.iter().chain(&long_words.others).cloned();
                let covering = GuidedSearch::new(tm, inputs, budget)?.explore(seeds, budget)?;
                long_words.for_moves.extend(covering.words);
                long_words.moves_used[side] = covering.moves_used;
            }
        }
        Ok(())
    }

    /// Puts the shortest first, and drops repeats, words already checked and words too long to run.
    fn sort_and_prune(&self, long_words: &mut LongWords, checked: Option<usize>) {
        let is_unrestricted = self
            .sides()
            .iter()
            .any(|side| matches!(side, Description::Unrestricted(_)));
        for words in [&mut long_words.for_moves, &mut long_words.others] {
            if is_unrestricted {
                words.retain(|word| word.len() <= LONGEST_DERIVED);
            }
            words.retain(|word| Some(word.len()) > checked);
            words.sort_unstable_by(shortlex);
            words.dedup();
        }
        long_words
            .others
            .retain(|word| !long_words.for_moves.contains(word));
    }

    /// Decides whether a context-free side is included in a regular one, or a bounded set in another. This finds a
    /// counterexample however long it is.
    fn check_inclusion(
        &self,
        mut coverage: Coverage,
        budget: &mut Budget,
    ) -> Result<TestOutcome, Stop> {
        if self.scope == TestScope::ReferenceWords {
            return Ok(TestOutcome::Nothing(coverage));
        }
        let sides = self.sides();
        for (side, other) in [(REFERENCE, ANSWER), (ANSWER, REFERENCE)] {
            let Some(automaton) = sides[other].to_finite(budget)? else {
                if sides.iter().any(|side| side.kind() == Kind::Language) {
                    match bounded::inclusion(sides[side], sides[other], budget)? {
                        Inclusion::Refuted(word) => {
                            let shortest = false;
                            return Ok(TestOutcome::Word { word, shortest });
                        }
                        Inclusion::Proved => coverage.included = Some(side),
                        Inclusion::Undecided => (),
                    }
                }
                continue;
            };
            match word_outside(sides[side], &automaton, budget)? {
                Some(Some(word)) => {
                    return Ok(TestOutcome::Word {
                        word,
                        shortest: false,
                    });
                }
                Some(None) => coverage.included = Some(side),
                None => (),
            }
        }
        Ok(TestOutcome::Nothing(coverage))
    }

    fn symbols(&self) -> usize {
        self.reference.alphabet().len()
    }

    /// Lists both languages a length at a time, and gives the first word that only one has.
    fn list_both(
        &self,
        sides: [&BinarizedGrammar; 2],
        coverage: &mut Coverage,
        budget: &mut Budget,
    ) -> Result<Option<Word>, Stop> {
        let [mut reference_words, mut answer_words] =
            sides.map(|binarized| WordSets::new(binarized.clone()));
        let work = if self.max_length.is_some() {
            u64::MAX
        } else {
            costs::LISTING_WORK
        };
        let found = budget.within(work, |budget| {
            for length in 0..=self.max_length.unwrap_or(LONGEST_LISTED) {
                let reference = reference_words.next_length(budget)?;
                let answer = answer_words.next_length(budget)?;
                if let Some(word) = reference.first_difference(&answer) {
                    return Ok(Some(word.to_vec()));
                }
                coverage.checked_length = Some(length);
            }
            Ok(None)
        })?;
        Ok(found.flatten())
    }

    /// Runs the words in scope a length at a time, and keeps them in `tried`.
    fn run_short_words(
        &self,
        reference: Option<&BinarizedGrammar>,
        tried: &mut Vec<Word>,
        probe: &mut ScopedProber,
        coverage: &mut Coverage,
        budget: &mut Budget,
    ) -> Result<Option<Word>, Stop> {
        let mut inputs = match self.scope {
            TestScope::EveryWord => None,
            TestScope::ReferenceWords => reference.cloned().map(WordSets::new),
        };
        let most = if self.max_length.is_some() {
            usize::MAX
        } else {
            WORDS_RUN
        };
        let found = budget.within(u64::MAX, |budget| {
            for length in 0..=self.max_length.unwrap_or(LONGEST_LISTED) {
                let listed = inputs
                    .as_mut()
                    .map(|inputs| inputs.next_length(budget))
                    .transpose()?;
                let (count, words): (usize, Box<dyn Iterator<Item = Word>>) = match &listed {
                    Some(set) => (set.len(), Box::new(set.iter().map(<[Symbol]>::to_vec))),
                    None => (
                        self.symbols()
                            .saturating_pow(u32::try_from(length).unwrap_or(u32::MAX)),
                        Box::new(EveryWord::of_length(length, self.symbols())),
                    ),
                };
                budget.spend(1)?;
                if count > most - tried.len() {
                    break;
                }
                for word in words {
                    budget.spend(costs::SHORT_WORD + length)?;
                    match probe(&word, budget)? {
                        Some(Probe::Differs) => return Ok(Some(word)),
                        Some(Probe::Undecided) => coverage.undecided += 1,
                        Some(Probe::Same) | None => tried.push(word),
                    }
                    if coverage.undecided >= MOST_UNDECIDED {
                        return Ok(None);
                    }
                }
                if coverage.undecided == 0 {
                    coverage.checked_length = Some(length);
                }
            }
            Ok(None)
        })?;
        Ok(found.flatten())
    }
}

/// A probe that gives `None` for a word out of scope.
type ScopedProber<'a> = dyn FnMut(&[Symbol], &mut Budget) -> Result<Option<Probe>, Stop> + 'a;

/// The words of one round, shortest first.
fn round(words: &LongWords, number: usize) -> impl Iterator<Item = &Word> {
    words.others.iter().skip(number).step_by(ROUNDS)
}

/// The whole first round must be run, since a machine that is too slow for it may never halt.
fn run_long_words<'w>(
    words: &'w LongWords,
    probe: &mut ScopedProber,
    coverage: &mut Coverage,
    budget: &mut Budget,
) -> Result<Option<&'w Word>, Stop> {
    let first_round = words.for_moves.iter().chain(round(words, 0));
    if let Some(word) = first_to_differ(first_round, probe, coverage, budget)? {
        return Ok(Some(word));
    }
    let later_rounds = (1..ROUNDS).flat_map(|number| round(words, number));
    let search = |budget: &mut Budget| first_to_differ(later_rounds, probe, coverage, budget);
    Ok(budget.within(costs::LATER_ROUNDS_WORK, search)?.flatten())
}

/// For two context-free sides. It leaves work for the prover, however ambiguous they are.
fn parse_long_words<'w>(
    words: &'w LongWords,
    probe: &mut ScopedProber,
    coverage: &mut Coverage,
    budget: &mut Budget,
) -> Result<Option<&'w Word>, Stop> {
    let is_required = |word: &&Word| word.len() <= LONGEST_ALWAYS_PARSED;
    let required = round(words, 0).filter(is_required);
    let required = words.for_moves.iter().chain(required);
    if let Some(word) = first_to_differ(required, probe, coverage, budget)? {
        return Ok(Some(word));
    }

    let spare = |budget: &Budget| budget.left() - budget.left() / costs::KEPT_FROM_PARSING;
    let longer = round(words, 0).skip_while(is_required);
    let search = |budget: &mut Budget| first_to_differ(longer, probe, coverage, budget);
    let longest = match budget.within(spare(budget), search)? {
        Some(Some(word)) => return Ok(Some(word)),
        Some(None) => usize::MAX,
        None => LONGEST_ALWAYS_PARSED,
    };

    let later_rounds = (1..ROUNDS)
        .flat_map(|number| round(words, number))
        .filter(|word| word.len() <= longest);
    let search = |budget: &mut Budget| first_to_differ(later_rounds, probe, coverage, budget);
    let work = costs::LATER_ROUNDS_WORK.min(spare(budget));
    Ok(budget.within(work, search)?.flatten())
}

/// A word that shows a difference, made as short as a little more work allows.
fn shortened(
    word: &Word,
    words: &LongWords,
    probe: &mut ScopedProber,
    coverage: &mut Coverage,
    budget: &mut Budget,
) -> Result<Word, Stop> {
    // A round skips most words, so a shorter one that differs may not have been tried yet.
    let shorter = words
        .others
        .iter()
        .take_while(|other| other.len() < word.len());
    let search = |budget: &mut Budget| first_to_differ(shorter, probe, coverage, budget);
    let word = budget
        .within(costs::SHRINKING_WORK, search)?
        .flatten()
        .unwrap_or(word);
    shrunk(word.clone(), probe, budget)
}

/// The prover's counterexample, unless running both sides on it shows that it is none.
fn confirmed(
    word: Word,
    probe: &mut ScopedProber,
    budget: &mut Budget,
) -> Result<Option<Word>, Stop> {
    if probe(&word, budget)? != Some(Probe::Differs) {
        return Ok(None);
    }
    shrunk(word, probe, budget).map(Some)
}

fn shrunk(word: Word, probe: &mut ScopedProber, budget: &mut Budget) -> Result<Word, Stop> {
    let differs =
        |word: &[Symbol], budget: &mut Budget| Ok(probe(word, budget)? == Some(Probe::Differs));
    shrink(word, differs, budget)
}

fn first_to_differ<'w>(
    words: impl Iterator<Item = &'w Word>,
    probe: &mut ScopedProber,
    coverage: &mut Coverage,
    budget: &mut Budget,
) -> Result<Option<&'w Word>, Stop> {
    for word in words {
        if coverage.undecided >= MOST_UNDECIDED {
            break;
        }
        match probe(word, budget)? {
            Some(Probe::Differs) => return Ok(Some(word)),
            Some(Probe::Same) => {
                coverage.drawn += 1;
                coverage.longest = coverage.longest.max(word.len());
            }
            Some(Probe::Undecided) => coverage.undecided += 1,
            None => (),
        }
    }
    Ok(None)
}
