//! Decides whether a word is in a language.
//!
//! A set with a DFA runs it. An operation asks its operands, about each cut of the word if it joins
//! words. A set builder is matched in `backtracking`.

use super::backtracking::BuilderMatch;
use super::evaluate::{Bindings, Substring};
use super::linear::truth_of;
use super::prepared::PreparedLanguage;
use super::syntax::{Condition, Set, SetBuilder, SetId, WordRelation};
use crate::engine::budget::costs::language::STEP;
use crate::engine::{Budget, Stop, Symbol, Word};

#[derive(Debug, PartialEq, Eq)]
pub enum VariableValue {
    Number(usize),
    Word(Word),
}

impl PreparedLanguage {
    pub fn contains(&self, word: &[Symbol], budget: &mut Budget) -> Result<bool, Stop> {
        budget.spend(word.len())?;
        self.set_contains(self.root, &word.to_vec().into(), budget)
    }

    /// `None` if `word` is not in the language. Otherwise values of the variables that spell it, where the
    /// language is a set builder or a union of some.
    pub fn witness(
        &self,
        word: &[Symbol],
        budget: &mut Budget,
    ) -> Result<Option<Vec<(String, VariableValue)>>, Stop> {
        if !self.contains(word, budget)? {
            return Ok(None);
        }
        let word = Substring::from(word.to_vec());
        let mut set = self.root;
        while let Set::Union(left, right) = self.sets[set] {
            set = if self.set_contains(left, &word, budget)? {
                left
            } else {
                right
            };
        }
        let Set::Builder(builder) = &self.sets[set] else {
            return Ok(Some(Vec::new()));
        };
        // Its DFA may have found the word where matching would take too long.
        let found = budget.within(budget.left() / 4, |budget| {
            let mut matching = BuilderMatch::new(self, builder, budget);
            matching.matches(&word)?;
            Ok(matching.solution)
        })?;
        let Bindings { numbers, words } = found.unwrap_or_default();
        let numbers = builder.numbers.iter().zip(numbers);
        let numbers = numbers.map(|(name, value)| (name, value.map(VariableValue::Number)));
        let words = builder.words.iter().zip(words);
        let words = words.map(|(name, value)| {
            (
                name,
                value.map(|v| VariableValue::Word(v.symbols().to_vec())),
            )
        });
        let known = words
            .chain(numbers)
            .filter_map(|(name, value)| Some((name.to_owned(), value?)));
        Ok(Some(known.collect()))
    }

    /// Whether `word` is in one of the sets that the language is made from.
    pub fn part_contains(
        &self,
        set: SetId,
        word: &[Symbol],
        budget: &mut Budget,
    ) -> Result<bool, Stop> {
        budget.spend(word.len())?;
        self.set_contains(set, &word.to_vec().into(), budget)
    }

    pub(super) fn builder_contains(
        &self,
        builder: &SetBuilder,
        word: &[Symbol],
        budget: &mut Budget,
    ) -> Result<bool, Stop> {
        BuilderMatch::new(self, builder, budget).matches(&word.to_vec().into())
    }

    fn set_contains(
        &self,
        set: SetId,
        word: &Substring,
        budget: &mut Budget,
    ) -> Result<bool, Stop> {
        budget.spend(STEP)?;
        let symbols = word.symbols();
        if let Some(dfa) = &self.dfas[set] {
            budget.spend(symbols.len())?;
            return Ok(dfa.is_accepting(dfa.state_after(dfa.start, symbols)));
        }
        let mut has = |set: SetId| self.set_contains(set, word, budget);
        match self.sets[set] {
            Set::Union(left, right) => Ok(has(left)? || has(right)?),
            Set::Intersection(left, right) => Ok(has(left)? && has(right)?),
            Set::Difference(left, right) => Ok(has(left)? && !has(right)?),
            Set::Complement { inner, universe } => Ok(has(universe)? && !has(inner)?),
            Set::Image(inner, ref map) => self.image_contains(inner, map, symbols, budget),
            Set::Preimage(inner, ref map) => Ok(map.lists_all_of(symbols)
                && self.part_contains(inner, &map.apply(symbols), budget)?),
            Set::Star(_) if symbols.is_empty() => Ok(true),
            Set::Plus(inner) if symbols.is_empty() => has(inner),
            Set::Star(inner) | Set::Plus(inner) => self.star_contains(inner, word, budget),
            Set::Power(inner, times) => self.power_contains(inner, times, word, budget),
            Set::Concatenation(left, right) => {
                for cut in 0..=symbols.len() {
                    if self.set_contains(left, &word.part(0..cut), budget)?
                        && self.set_contains(right, &word.part(cut..symbols.len()), budget)?
                    {
                        return Ok(true);
                    }
                }
                Ok(false)
            }
            Set::Reversal(inner) => {
                budget.spend(symbols.len())?;
                let reversed: Word = symbols.iter().rev().copied().collect();
                self.set_contains(inner, &reversed.into(), budget)
            }
            Set::Words(ref words) => {
                budget.spend(words.len().saturating_mul(symbols.len() + 1))?;
                Ok(words.iter().any(|member| member == symbols))
            }
            Set::Builder(ref builder) => BuilderMatch::new(self, builder, budget).matches(word),
            // Preparing gives every expression a DFA, or else stops.
            Set::Expression(_) => Err(Stop::OutOfWork),
        }
    }

    fn star_contains(
        &self,
        inner: SetId,
        word: &Substring,
        budget: &mut Budget,
    ) -> Result<bool, Stop> {
        let length = word.symbols().len();
        budget.spend(length)?;
        let mut is_reached = vec![false; length + 1];
        is_reached[0] = true;
        for start in 0..length {
            if !is_reached[start] {
                continue;
            }
            for (end, is_cut) in is_reached.iter_mut().enumerate().skip(start + 1) {
                *is_cut = *is_cut || self.set_contains(inner, &word.part(start..end), budget)?;
            }
        }
        Ok(is_reached[length])
    }

    fn power_contains(
        &self,
        inner: SetId,
        times: u32,
        word: &Substring,
        budget: &mut Budget,
    ) -> Result<bool, Stop> {
        let length = word.symbols().len();
        let mut ends = vec![0];
        for _ in 0..times {
            budget.spend(STEP)?;
            let mut next = Vec::new();
            for end in 0..=length {
                for &start in ends.iter().take_while(|&&start| start <= end) {
                    if self.set_contains(inner, &word.part(start..end), budget)? {
                        next.push(end);
                        break;
                    }
                }
            }
            if next == ends {
                break;
            }
            ends = next;
        }
        Ok(ends.contains(&length))
    }

    /// The truth of a condition, unless that depends on a variable with no value.
    pub(super) fn truth(
        &self,
        condition: &Condition,
        bindings: &Bindings,
        budget: &mut Budget,
    ) -> Result<Option<bool>, Stop> {
        let (parts, deciding) = match condition {
            Condition::Not(inner) => return Ok(self.truth(inner, bindings, budget)?.map(|t| !t)),
            Condition::All(parts) => (parts, false),
            Condition::Any(parts) => (parts, true),
            Condition::Numbers(left, relation, right) => {
                let left = bindings.number(left, budget);
                return truth_of(
                    left.and_then(|a| relation.holds(&a, &bindings.number(right, budget)?)),
                );
            }
            Condition::Is(number, property) => {
                let value = bindings.number(number, budget);
                return truth_of(value.and_then(|value| property.holds(&value, budget)));
            }
            Condition::Words(left, relation, right) => {
                return truth_of(bindings.word(left, budget).and_then(|left| {
                    let right = bindings.word(right, budget)?;
                    Ok(relation.holds(left.symbols(), right.symbols(), budget)?)
                }));
            }
            Condition::Member(pattern, set) => {
                let word = bindings.word(pattern, budget);
                return truth_of(word.and_then(|word| Ok(self.set_contains(*set, &word, budget)?)));
            }
        };
        let mut truth = Some(!deciding);
        for part in parts {
            match self.truth(part, bindings, budget)? {
                Some(value) if value == deciding => return Ok(Some(deciding)),
                Some(_) => (),
                None => truth = None,
            }
        }
        Ok(truth)
    }
}

impl WordRelation {
    fn holds(self, word: &[Symbol], part: &[Symbol], budget: &mut Budget) -> Result<bool, Stop> {
        budget.spend(part.len())?;
        Ok(match self {
            Self::Equals => word == part,
            Self::StartsWith => word.starts_with(part),
            Self::EndsWith => word.ends_with(part),
            Self::Contains => {
                budget.spend(word.len().saturating_mul(part.len() / 4 + 1))?;
                part.is_empty() || word.windows(part.len()).any(|place| place == part)
            }
        })
    }
}
