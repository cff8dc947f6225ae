//! Lower bounds on the states of a DFA, and the Myhill–Nerode classes of a regular language.
//!
//! Words that some suffix tells apart lead any complete DFA to different states. The classes are the states
//! of the minimal DFA, so with that DFA every question here is decided.

use itertools::Itertools;

use super::evidence::Checked;
use crate::engine::finite::Dfa;
use crate::engine::language::PreparedLanguage;
use crate::engine::{Budget, EveryWord, StateId, Stop, Symbol, Word};

#[derive(Clone, Debug)]
pub struct LowerBoundArgument {
    pub states: usize,
    pub words: Vec<Word>,
    /// With none, a suffix is found for each pair.
    pub suffixes: Vec<Word>,
}

#[derive(Debug)]
pub struct SeparatedPair {
    /// With the suffix, the first word is in the language and the second is not.
    pub words: [Word; 2],
    pub suffix: Word,
}

#[derive(Debug)]
pub enum LowerBoundFlaw {
    TooFewWords,
    /// No suffix at all tells them apart.
    Equivalent([Word; 2]),
    /// None of the given suffixes does.
    NoGivenSuffix([Word; 2]),
}

/// The shortest word that leads to each state. The states must be numbered breadth first, as `Dfa::explore` does.
pub fn shortest_words(dfa: &Dfa, budget: &mut Budget) -> Result<Vec<Word>, Stop> {
    let mut words = vec![Word::new()];
    for state in dfa.states() {
        for symbol in dfa.symbols() {
            if dfa.next(state, symbol).index() == words.len() {
                budget.spend(1 + words[state.index()].len())?;
                words.push([&words[state.index()][..], &[symbol]].concat());
            }
        }
    }
    Ok(words)
}

/// The shortest word of a class, and the state of the DFA that is that class.
pub struct NerodeClass {
    pub shortest: Word,
    pub state: StateId,
}

/// `dfa` is minimal. The classes come in the order of their shortest words.
pub fn nerode_classes(dfa: &Dfa, budget: &mut Budget) -> Result<Vec<NerodeClass>, Stop> {
    let step = |&state: &StateId, symbol: Symbol, _: &mut Budget| Ok(dfa.next(state, symbol));
    let (in_order, states) = Dfa::explore(dfa.start, dfa.symbols().len(), |_| false, step, budget)?;
    let words = shortest_words(&in_order, budget)?;
    Ok(words
        .into_iter()
        .zip(states)
        .map(|(shortest, state)| NerodeClass { shortest, state })
        .collect())
}

fn shortest_suffix(
    dfa: &Dfa,
    words: [&Word; 2],
    budget: &mut Budget,
) -> Result<Option<Word>, Stop> {
    let differ = |&[p, q]: &[StateId; 2]| dfa.is_accepting(p) != dfa.is_accepting(q);
    let step = |pair: &[StateId; 2], symbol: Symbol, _: &mut Budget| {
        Ok(pair.map(|state| dfa.next(state, symbol)))
    };
    let start = words.map(|word| dfa.state_after(dfa.start, word));
    let (pairs, _) = Dfa::explore(start, dfa.symbols().len(), differ, step, budget)?;
    let Some(first) = pairs.states().find(|&pair| pairs.is_accepting(pair)) else {
        return Ok(None);
    };
    Ok(Some(
        shortest_words(&pairs, budget)?.swap_remove(first.index()),
    ))
}

/// The first of `suffixes` that tells the words apart.
fn separated(
    words: [&Word; 2],
    suffixes: impl IntoIterator<Item = Word>,
    language: &PreparedLanguage,
    budget: &mut Budget,
) -> Result<Option<SeparatedPair>, Stop> {
    for suffix in suffixes {
        let first_is_in = language.contains(&[&words[0][..], &suffix].concat(), budget)?;
        if first_is_in != language.contains(&[&words[1][..], &suffix].concat(), budget)? {
            let mut words = words.map(Word::clone);
            if !first_is_in {
                words.reverse();
            }
            return Ok(Some(SeparatedPair { words, suffix }));
        }
    }
    Ok(None)
}

impl LowerBoundArgument {
    pub fn check(
        &self,
        language: &PreparedLanguage,
        budget: &mut Budget,
    ) -> Result<Checked<Vec<SeparatedPair>, LowerBoundFlaw>, Stop> {
        let mut pairs = Vec::new();
        for (first, second) in self.words.iter().tuple_combinations() {
            let words = [first, second];
            let equivalent = || {
                Ok(Checked::refuted(LowerBoundFlaw::Equivalent(
                    words.map(Word::clone),
                )))
            };
            let mut suffixes = self.suffixes.clone();
            if first == second {
                return equivalent();
            }
            if let Some(dfa) = language.dfa() {
                let Some(shortest) = shortest_suffix(dfa, words, budget)? else {
                    return equivalent();
                };
                if suffixes.is_empty() {
                    suffixes.push(shortest);
                }
            }
            let pair = if suffixes.is_empty() {
                // This ends with a suffix or with the budget. The alphabet has a symbol, as the words differ.
                let symbols = language.alphabet().len();
                let all = (0..).flat_map(|length| EveryWord::of_length(length, symbols));
                separated(words, all, language, budget)?
            } else {
                separated(words, suffixes, language, budget)?
            };
            match pair {
                Some(pair) => pairs.push(pair),
                None => {
                    return Ok(Checked::refuted(LowerBoundFlaw::NoGivenSuffix(
                        words.map(Word::clone),
                    )));
                }
            }
        }
        if self.words.len() < self.states {
            return Ok(Checked::refuted(LowerBoundFlaw::TooFewWords));
        }
        Ok(Checked::proved(pairs))
    }
}
