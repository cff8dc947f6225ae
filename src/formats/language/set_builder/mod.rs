//! What stands between braces: a list of words, or patterns with their conditions.
//!
//! A letter may be a symbol, a word variable or a number, and only the whole set tells which. So the
//! ranges are looked for first, and the set is then read twice: the first reading finds the numbers.

mod clauses;
mod conditions;
mod counts;
mod number_conditions;
mod numbers;
mod patterns;
mod plain_words;
mod predicates;
mod sentences;
mod value_lists;
mod word_conditions;
mod word_names;

use std::collections::{BTreeMap, BTreeSet};

use super::parser::{Parsed, SetParser};
use crate::engine::budget::limits::{SET_PARTS, WORD_SYMBOLS};
use crate::engine::language::constant_word;
use crate::engine::language::syntax::{
    Condition, Factor, Mentions, NumberVariable, Relation, Set, SetBuilder, SetId, WordPattern,
    WordRelation, WordVariable,
};
use crate::engine::{Budget, Cancel};
use crate::formats::Span;
use crate::formats::notation::set_phrases::{IN, SUCH_THAT};
use crate::i18n::msg;
use predicates::{ConditionSubject, Omission};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum PatternPosition {
    /// Before the bar.
    Head,
    InCondition,
}

/// The parser, inside one pair of braces.
pub struct BuilderParser<'p, 'a> {
    pub parser: &'p mut SetParser<'a>,
    pub builder: SetBuilder,
    /// The names that stand for words here, and those that the first reading found to be numbers.
    pub word_names: BTreeSet<String>,
    pub number_names: BTreeSet<String>,
    /// Where each variable is first written.
    pub places: BTreeMap<String, Span>,
    /// The variables that "for some" introduces.
    pub quantified: BTreeSet<String>,
    /// The subject of the last condition, which the next may leave out.
    pub subject: Option<ConditionSubject>,
    /// What the last condition left out.
    pub omission: Omission,
    /// The space in the last product that was written as `2 n`.
    pub spaced_factor: Option<Span>,
    /// The first `or` of the last conditions that were read, outside their brackets.
    pub open_choice: Option<Span>,
    pub is_negated: bool,
    /// Where each condition begins that is only a word, as `11` is in `w contains 00 or 11`.
    pub bare_parts: BTreeSet<usize>,
    parts: usize,
}

impl SetParser<'_> {
    pub fn braces(&mut self) -> Parsed<SetId> {
        self.expect('{')?;
        if self.eat('}') {
            return self.add(Set::Words(Vec::new()));
        }
        let word_names = self.word_names();
        let start = self.checkpoint();
        let mut first = BuilderParser::new(self, word_names.clone(), BTreeSet::new());
        first.contents()?;
        let number_names = first.builder.numbers.iter().map(str::to_owned).collect();
        self.go_back(&start);
        let mut second = BuilderParser::new(self, word_names, number_names);
        let patterns = second.contents()?;
        second.finish(patterns)
    }
}

impl<'p, 'a> BuilderParser<'p, 'a> {
    pub(super) fn new(
        parser: &'p mut SetParser<'a>,
        word_names: BTreeSet<String>,
        number_names: BTreeSet<String>,
    ) -> Self {
        Self {
            parser,
            builder: SetBuilder::default(),
            word_names,
            number_names,
            places: BTreeMap::new(),
            quantified: BTreeSet::new(),
            subject: None,
            omission: Omission::Nothing,
            spaced_factor: None,
            open_choice: None,
            is_negated: false,
            bare_parts: BTreeSet::new(),
            parts: 0,
        }
    }

    /// Tries a reading, and undoes it if it fails.
    pub fn attempt<T>(&mut self, read: impl FnOnce(&mut Self) -> Parsed<T>) -> Option<T> {
        let checkpoint = self.parser.checkpoint();
        let numbers = self.builder.numbers.clone();
        let words = self.builder.words.clone();
        let subject = self.subject.clone();
        let parts = self.parts;
        match self.nested(read) {
            Ok(value) => return Some(value),
            Err(error) => self.parser.note_failure(error),
        }
        self.parser.go_back(&checkpoint);
        self.places
            .retain(|name, _| numbers.contains(name) || words.contains(name));
        self.builder.numbers = numbers;
        self.builder.words = words;
        self.subject = subject;
        self.parts = parts;
        None
    }

    /// Reads something that may hold its own kind, within the limit on depth.
    pub fn nested<T>(&mut self, read: impl FnOnce(&mut Self) -> Parsed<T>) -> Parsed<T> {
        self.parser.enter()?;
        let value = read(self);
        self.parser.leave();
        value
    }

    /// Call for each variable, power, operator and condition.
    pub fn count_part(&mut self) -> Parsed<()> {
        self.parts += 1;
        if self.parts > SET_PARTS {
            return self.parser.error(msg!("set-too-long", limit = SET_PARTS));
        }
        Ok(())
    }

    pub fn number_variable(&mut self, name: &str, span: Span) -> NumberVariable {
        self.places.entry(name.to_owned()).or_insert(span);
        self.builder.numbers.add(name)
    }

    pub fn word_variable(&mut self, name: &str, span: Span) -> WordVariable {
        self.places.entry(name.to_owned()).or_insert(span);
        self.builder.words.add(name)
    }

    /// Reads through the closing brace, and returns the patterns before the conditions.
    fn contents(&mut self) -> Parsed<Vec<WordPattern>> {
        let mut patterns = vec![self.pattern(PatternPosition::Head)?];
        while self.parser.eat(',') {
            // Some sheets part the conditions from the pattern with a comma.
            if patterns
                .iter()
                .any(|pattern| !Mentions::of_pattern(pattern).is_empty())
                && !self.parser.sees_bar_before_relation()
                && let Some(conditions) = self.attempt(Self::conditions_to_the_end)
            {
                self.builder.conditions = conditions;
                return Ok(patterns);
            }
            patterns.push(self.pattern(PatternPosition::Head)?);
        }
        self.builder.pattern = patterns[0].clone();
        if self.parser.eat_phrase(IN) {
            let range = self.parser.set()?;
            let member = Condition::Member(patterns[0].clone(), range);
            self.builder.conditions.push(member);
            if patterns.len() > 1 {
                return self.parser.error(msg!("set-tuple"));
            }
        }
        if self.parser.eat_phrase(SUCH_THAT) || self.parser.eat(';') || self.parser.eat(',') {
            let conditions = self.conditions_to_the_end()?;
            self.builder.conditions.extend(conditions);
        } else {
            self.parser.expect('}')?;
        }
        Ok(patterns)
    }

    fn conditions_to_the_end(&mut self) -> Parsed<Vec<Condition>> {
        let conditions = self.conditions()?;
        self.parser.expect('}')?;
        self.parser.forget_failures();
        Ok(conditions)
    }

    fn finish(mut self, patterns: Vec<WordPattern>) -> Parsed<SetId> {
        if self.places.is_empty() && self.builder.conditions.is_empty() {
            return self.finite_set(&patterns);
        }
        self.check_bindings(&patterns)?;
        self.add_missing_ranges()?;
        let mut union: Option<SetId> = None;
        let is_list = patterns.len() > 1;
        for pattern in patterns {
            self.check_length(&pattern)?;
            // The conditions say nothing of a plain word in a list, such as c in `{ a^n, c | n > 0 }`.
            let conditions = if is_list && Mentions::of_pattern(&pattern).is_empty() {
                SetBuilder::default()
            } else {
                self.check_words_are_bound(&self.bound_by(&pattern))?;
                self.builder.clone()
            };
            let builder = SetBuilder {
                pattern,
                ..conditions
            };
            let set = self.parser.add(Set::Builder(builder))?;
            union = Some(match union {
                Some(earlier) => self.parser.add(Set::Union(earlier, set))?,
                None => set,
            });
        }
        union.map_or_else(|| self.parser.error(msg!("set-absent")), Ok)
    }

    fn finite_set(self, patterns: &[WordPattern]) -> Parsed<SetId> {
        let budget = &mut Budget::new(WORD_SYMBOLS as u64 / 10, Cancel::default());
        let words = patterns
            .iter()
            .map(|pattern| constant_word(pattern, budget).ok().flatten());
        match words.collect() {
            Some(words) => self.parser.add(Set::Words(words)),
            // A word such as a^1000000 is kept as its pattern.
            None => {
                let mut sets = Vec::new();
                for pattern in patterns {
                    self.check_length(pattern)?;
                    let pattern = pattern.clone();
                    sets.push(self.parser.add(Set::Builder(SetBuilder {
                        pattern,
                        ..SetBuilder::default()
                    }))?);
                }
                let first = sets[0];
                sets[1..]
                    .iter()
                    .try_fold(first, |all, &set| self.parser.add(Set::Union(all, set)))
            }
        }
    }

    /// The variables that are in the pattern, or are given their value by an equation. An equation
    /// of words must be tied to the pattern, so `w_1 = 0` does not make up a word `w_1`.
    fn bound_by(&self, pattern: &[Factor]) -> Mentions {
        let mut bound = Mentions::of_pattern(pattern);
        let mut equations = Vec::new();
        let mut pending: Vec<&Condition> = self.builder.conditions.iter().collect();
        while let Some(condition) = pending.pop() {
            match condition {
                Condition::All(parts) | Condition::Any(parts) => pending.extend(parts),
                Condition::Words(_, WordRelation::Equals, _) => {
                    equations.push(Mentions::of_condition(condition));
                }
                Condition::Numbers(_, Relation::Equal, _) => {
                    bound
                        .numbers
                        .extend(Mentions::of_condition(condition).numbers);
                }
                _ => (),
            }
        }
        while let Some(tied) = equations.iter().position(|equation| {
            !equation.words.is_disjoint(&bound.words)
                || !equation.numbers.is_disjoint(&bound.numbers)
        }) {
            let equation = equations.swap_remove(tied);
            bound.words.extend(equation.words);
            bound.numbers.extend(equation.numbers);
        }
        bound
    }

    fn place_of(&self, name: &str) -> Span {
        self.places.get(name).copied().unwrap_or_default()
    }

    /// Every variable of a condition must be bound by some pattern.
    fn check_bindings(&self, patterns: &[WordPattern]) -> Parsed<()> {
        let bound = self.bound_by(&patterns.concat());
        for (number, name) in self.builder.numbers.ids().zip(self.builder.numbers.iter()) {
            if !bound.numbers.contains(&number) && !self.quantified.contains(name) {
                return Err(self
                    .place_of(name)
                    .error(msg!("set-unbound-number", name = name)));
            }
            if self.builder.words.contains(name) {
                return Err(self
                    .place_of(name)
                    .error(msg!("set-word-and-number", name = name)));
            }
        }
        self.check_words_are_bound(&bound)
    }

    fn check_words_are_bound(&self, bound: &Mentions) -> Parsed<()> {
        for (word, name) in self.builder.words.ids().zip(self.builder.words.iter()) {
            if !bound.words.contains(&word) {
                return Err(self
                    .place_of(name)
                    .error(msg!("set-unbound-word", name = name)));
            }
        }
        Ok(())
    }

    /// A word variable with no range of its own ranges over Σ*.
    fn add_missing_ranges(&mut self) -> Parsed<()> {
        let mut ranges = Vec::new();
        for word in self.builder.words.ids() {
            let itself = vec![Factor::Variable(word)];
            let mut has_range = false;
            let mut is_confined = false;
            let mut pending: Vec<&Condition> = self.builder.conditions.iter().collect();
            while let Some(condition) = pending.pop() {
                match condition {
                    Condition::All(parts) => pending.extend(parts),
                    Condition::Member(subject, set) if !self.parser.sets[*set].is_paraphrase => {
                        has_range |= *subject == itself;
                        is_confined |= Mentions::of_pattern(subject).words.contains(&word);
                    }
                    Condition::Words(left, WordRelation::Equals, right) => {
                        let uses_it = Mentions::of_pattern(right).words.contains(&word);
                        is_confined |= *left == itself && !uses_it;
                    }
                    _ => (),
                }
            }
            if has_range {
                continue;
            }
            let name = self.builder.words.name(word);
            let span = self.places.get(name).copied().unwrap_or_default();
            if !is_confined && self.parser.stated.is_none() {
                let mut uses = self.parser.symbols.iter();
                let has_bits = uses.any(|symbol| ["0", "1"].contains(&symbol.name.as_str()));
                let symbols = if has_bits { "{0,1}" } else { "{a,b}" };
                let doubt = msg!("set-no-range", name = name, symbols = symbols);
                self.parser.warnings.push(span.warning(doubt));
            }
            ranges.push(Condition::Member(itself, self.parser.universe(span)?));
        }
        self.builder.conditions.splice(0..0, ranges);
        Ok(())
    }
}
