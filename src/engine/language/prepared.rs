//! A language made ready for questions: its builders in a plain form, and a DFA for each part that has one.

use index_vec::IndexVec;

use super::evaluate::constant_word;
use super::syntax::{
    Condition, Factor, Language, LeafRewriting, Mentions, Number, NumberProperty, Set, SetBuilder,
    SetId, WordPattern, WordRelation, WordVariable, factor_count,
};
use crate::engine::budget::costs::language::DFA_WORK;
use crate::engine::budget::limits::SET_FACTORS;
use crate::engine::finite::Dfa;
use crate::engine::{Alphabet, Budget, Stop, Symbol};

pub struct PreparedLanguage {
    pub(super) alphabet: Alphabet,
    pub(super) sets: IndexVec<SetId, Set>,
    pub(super) root: SetId,
    /// The minimal DFA of each set that is regular in form. Every expression has one.
    pub(super) dfas: IndexVec<SetId, Option<Dfa>>,
}

impl PreparedLanguage {
    pub fn new(language: &Language, budget: &mut Budget) -> Result<Self, Stop> {
        let mut prepared = Self {
            alphabet: language.alphabet.clone(),
            sets: IndexVec::new(),
            root: language.root,
            dfas: IndexVec::new(),
        };
        for set in &language.sets {
            let mut set = set.clone();
            if let Set::Builder(builder) = &mut set {
                builder.make_plain(budget)?;
            }
            let dfa = if let Set::Expression(_) = set {
                prepared.dfa_of(&set, budget)?
            } else {
                let work = DFA_WORK.min(budget.left() / 4);
                let made = budget.within(work, |budget| prepared.dfa_of(&set, budget))?;
                made.flatten()
            };
            prepared.sets.push(set);
            prepared.dfas.push(dfa);
        }
        Ok(prepared)
    }

    /// As it was written, and with a DFA only for each expression, so that matching can be tested alone.
    #[cfg(test)]
    pub fn without_shortcuts(language: &Language, budget: &mut Budget) -> Result<Self, Stop> {
        let mut prepared = Self::new(language, budget)?;
        prepared.sets = language.sets.clone();
        for (set, dfa) in prepared.sets.iter().zip(&mut prepared.dfas) {
            dfa.take_if(|_| !matches!(set, Set::Expression(_)));
        }
        Ok(prepared)
    }

    pub fn names_property(&self, property: NumberProperty) -> bool {
        self.sets.iter().any(|set| set.names_property(property))
    }

    pub fn alphabet(&self) -> &Alphabet {
        &self.alphabet
    }

    /// The minimal DFA, if the language is regular in form.
    pub fn dfa(&self) -> Option<&Dfa> {
        self.dfas[self.root].as_ref()
    }
}

/// A word variable, and the pattern that a condition says it equals.
struct WordDefinition(WordVariable, WordPattern);

impl LeafRewriting for WordDefinition {
    fn symbol(&self, symbol: Symbol) -> Symbol {
        symbol
    }

    fn word(&self, variable: WordVariable) -> WordPattern {
        if variable == self.0 {
            return self.1.clone();
        }
        vec![Factor::Variable(variable)]
    }
}

impl WordDefinition {
    fn of(condition: &Condition) -> Option<Self> {
        let Condition::Words(left, WordRelation::Equals, right) = condition else {
            return None;
        };
        for (name, meaning) in [(left, right), (right, left)] {
            if let [Factor::Variable(variable)] = name[..]
                && !Mentions::of_pattern(meaning).words.contains(&variable)
            {
                return Some(Self(variable, meaning.clone()));
            }
        }
        None
    }
}

/// Each definition that is put in can multiply the size of the conditions, so few are.
const MOST_DEFINITIONS: usize = 2;

impl SetBuilder {
    /// Opens nested conjunctions, puts `x 01 y` for `w` where a condition says that they are equal, and
    /// writes `w²` as `w w`. The set stays the same, and more of its form shows in the pattern.
    fn make_plain(&mut self, budget: &mut Budget) -> Result<(), Stop> {
        self.open_conjunctions();
        for _ in 0..MOST_DEFINITIONS {
            let mut definitions = self.conditions.iter().map(WordDefinition::of).enumerate();
            let Some((place, definition)) = definitions.find_map(|(i, found)| Some((i, found?)))
            else {
                break;
            };
            if factor_count(&definition.pattern(&self.pattern)) > SET_FACTORS {
                break;
            }
            self.conditions.remove(place);
            definition.apply_to(self);
            // The definition held only where its powers were natural, even if nothing else names the variable.
            let WordDefinition(_, meaning) = definition;
            if meaning.iter().any(may_spell_nothing) {
                let is_word = Condition::Words(meaning, WordRelation::StartsWith, Vec::new());
                self.conditions.push(is_word);
            }
        }
        let mut room = SET_FACTORS.saturating_sub(factor_count(&self.pattern));
        for factor in std::mem::take(&mut self.pattern) {
            match factor {
                Factor::Power(base, Number::Constant(times @ 1..=8))
                    if factor_count(&base) * times as usize <= room
                        && constant_word(&base, budget)?.is_none() =>
                {
                    room -= factor_count(&base) * times as usize;
                    for _ in 0..times {
                        self.pattern.extend_from_slice(&base);
                    }
                }
                other => self.pattern.push(other),
            }
        }
        Ok(())
    }

    pub(super) fn open_conjunctions(&mut self) {
        let mut pending = std::mem::take(&mut self.conditions);
        pending.reverse();
        while let Some(condition) = pending.pop() {
            match condition {
                Condition::All(parts) => pending.extend(parts.into_iter().rev()),
                other => self.conditions.push(other),
            }
        }
    }

    /// A builder with the same variables.
    pub(super) fn with(&self, pattern: &[Factor], conditions: Vec<Condition>) -> Self {
        let mut builder = Self {
            pattern: pattern.to_vec(),
            conditions,
            numbers: self.numbers.clone(),
            words: self.words.clone(),
        };
        builder.open_conjunctions();
        builder
    }
}

fn may_spell_nothing(factor: &Factor) -> bool {
    match factor {
        Factor::Power(base, times) => !times.is_natural() || base.iter().any(may_spell_nothing),
        Factor::Symbol(_) | Factor::Variable(_) | Factor::Reversed(_) => false,
    }
}
