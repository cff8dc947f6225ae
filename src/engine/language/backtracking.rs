//! Matches a word against a set builder by backtracking.
//!
//! Each way to cut the word along the pattern gives values to the variables, and the conditions are
//! then evaluated. Numbers that the cut leaves open, as in a^(n+m) or a^(n²), go to linear
//! arithmetic, whose solutions are tried until one meets the conditions that are not linear or none
//! is left. A word of length n has up to nᵏ cuts for k variable factors.

use super::evaluate::{Bindings, NoValue, Substring};
use super::linear::{Linearisation, WordModel, truth_of};
use super::prepared::PreparedLanguage;
use super::syntax::{Condition, Factor, Mentions, Number, SetBuilder, WordRelation, WordVariable};
use crate::engine::arithmetic::{Formula, Term, Unknowns};
use crate::engine::budget::costs::language::{MOST_REFINEMENTS, STEP};
use crate::engine::{Budget, EveryWord, Stop, Symbol, Word};

/// A word variable that the cut leaves open, as in w⁰, is tried with the words up to this length.
const LONGEST_GUESS: usize = 8;

/// A power whose number had no value when the word was cut.
struct OpenPower<'a> {
    number: &'a Number,
    /// `None` if the base was ε, so that any natural number will do.
    count: Option<usize>,
}

/// A place in the word being cut.
#[derive(Clone, Copy)]
struct MatchCursor<'w> {
    word: &'w Substring,
    at: usize,
    /// Whether the factors being matched must reach the end of the word.
    must_finish: bool,
}

impl<'w> MatchCursor<'w> {
    fn rest(&self) -> &'w [Symbol] {
        &self.word.symbols()[self.at..]
    }

    fn moved_to(self, at: usize) -> Self {
        Self { at, ..self }
    }
}

pub(super) struct BuilderMatch<'a> {
    language: &'a PreparedLanguage,
    builder: &'a SetBuilder,
    bindings: Bindings,
    open_powers: Vec<OpenPower<'a>>,
    /// The bindings with which it matched.
    pub solution: Bindings,
    budget: &'a mut Budget,
}

/// What is left to do once some factors have matched, given the place where they ended.
type Continuation<'a, 'c> = &'c dyn Fn(&mut BuilderMatch<'a>, usize) -> Result<bool, Stop>;

impl<'a> BuilderMatch<'a> {
    pub fn new(
        language: &'a PreparedLanguage,
        builder: &'a SetBuilder,
        budget: &'a mut Budget,
    ) -> Self {
        Self {
            language,
            builder,
            bindings: Bindings::new(builder),
            open_powers: Vec::new(),
            solution: Bindings::default(),
            budget,
        }
    }

    pub fn matches(&mut self, word: &Substring) -> Result<bool, Stop> {
        let conditions: Vec<&Condition> = self.builder.conditions.iter().collect();
        self.whole(&self.builder.pattern, word, &conditions)
    }

    /// Whether `pattern` can spell all of `word` in a way that meets `conditions`.
    fn whole(
        &mut self,
        pattern: &'a [Factor],
        word: &Substring,
        conditions: &[&'a Condition],
    ) -> Result<bool, Stop> {
        let cursor = MatchCursor {
            word,
            at: 0,
            must_finish: true,
        };
        self.factors(pattern, cursor, &|matching, end| {
            Ok(end == word.symbols().len() && matching.meets(conditions)?)
        })
    }

    fn factors(
        &mut self,
        mut factors: &'a [Factor],
        mut cursor: MatchCursor,
        then: Continuation<'a, '_>,
    ) -> Result<bool, Stop> {
        self.budget.spend(STEP)?;
        while let [Factor::Symbol(symbol), rest @ ..] = factors {
            if cursor.rest().first() != Some(symbol) {
                return Ok(false);
            }
            cursor.at += 1;
            factors = rest;
        }
        let Some((first, rest)) = factors.split_first() else {
            return then(self, cursor.at);
        };
        let then = |matching: &mut Self, end| matching.factors(rest, cursor.moved_to(end), then);
        let cursor = MatchCursor {
            must_finish: cursor.must_finish && rest.is_empty(),
            ..cursor
        };
        match first {
            Factor::Symbol(_) => Ok(false),
            Factor::Variable(variable) => self.variable(*variable, false, cursor, &then),
            Factor::Reversed(variable) => self.variable(*variable, true, cursor, &then),
            Factor::Power(base, number) => self.power(base, number, cursor, &then),
        }
    }

    fn variable(
        &mut self,
        variable: WordVariable,
        is_reversed: bool,
        cursor: MatchCursor,
        then: Continuation<'a, '_>,
    ) -> Result<bool, Stop> {
        let rest = cursor.rest();
        if let Some(value) = &self.bindings.words[variable] {
            let value = value.symbols();
            if value.len() > rest.len() || cursor.must_finish && value.len() < rest.len() {
                return Ok(false);
            }
            self.budget.spend(value.len())?;
            let here = &rest[..value.len()];
            let fits = if is_reversed {
                here.iter().eq(value.iter().rev())
            } else {
                here == value
            };
            return Ok(fits && then(self, cursor.at + here.len())?);
        }
        let shortest = if cursor.must_finish { rest.len() } else { 0 };
        for length in shortest..=rest.len() {
            self.bindings.words[variable] = Some(if is_reversed {
                self.budget.spend(length)?;
                rest[..length]
                    .iter()
                    .rev()
                    .copied()
                    .collect::<Word>()
                    .into()
            } else {
                cursor.word.part(cursor.at..cursor.at + length)
            });
            if then(self, cursor.at + length)? {
                return Ok(true);
            }
        }
        self.bindings.words[variable] = None;
        Ok(false)
    }

    /// Matches the base once, and then takes copies of what it matched.
    fn power(
        &mut self,
        base: &'a [Factor],
        number: &'a Number,
        cursor: MatchCursor,
        then: Continuation<'a, '_>,
    ) -> Result<bool, Stop> {
        let may_end_at = |end: usize| !cursor.must_finish || end == cursor.word.symbols().len();
        if may_end_at(cursor.at) && self.counted(number, Some(0), cursor.at, then)? {
            return Ok(true);
        }
        let inner = MatchCursor {
            must_finish: false,
            ..cursor
        };
        self.factors(base, inner, &|matching, end| {
            let unit = &cursor.word.symbols()[cursor.at..end];
            if unit.is_empty() {
                return matching.counted(number, None, end, then);
            }
            let copies = cursor.rest().chunks_exact(unit.len());
            for (index, _) in copies.take_while(|copy| *copy == unit).enumerate() {
                matching.budget.spend(unit.len())?;
                let end = end + index * unit.len();
                if may_end_at(end) && matching.counted(number, Some(index + 1), end, then)? {
                    return Ok(true);
                }
            }
            Ok(false)
        })
    }

    /// Goes on from `end`, on the understanding that `number` is `count`.
    fn counted(
        &mut self,
        number: &'a Number,
        count: Option<usize>,
        end: usize,
        then: Continuation<'a, '_>,
    ) -> Result<bool, Stop> {
        if let (Number::Variable(variable), Some(_)) = (number, count)
            && self.bindings.numbers[*variable].is_none()
        {
            self.bindings.numbers[*variable] = count;
            let is_match = then(self, end);
            self.bindings.numbers[*variable] = None;
            return is_match;
        }
        let power = OpenPower { number, count };
        if let Some(fits) = power.fits(&self.bindings, self.budget)? {
            return Ok(fits && then(self, end)?);
        }
        self.open_powers.push(power);
        let is_match = then(self, end);
        self.open_powers.pop();
        is_match
    }

    /// Whether the variables that are still open have values that meet `conditions` and the open powers.
    fn meets(&mut self, conditions: &[&'a Condition]) -> Result<bool, Stop> {
        let mut has_open_power = false;
        for power in &self.open_powers {
            match power.fits(&self.bindings, self.budget)? {
                Some(false) => return Ok(false),
                Some(true) => (),
                None => has_open_power = true,
            }
        }
        let mut open = Vec::new();
        let mut pending = conditions.to_vec();
        while let Some(condition) = pending.pop() {
            match (
                self.language
                    .truth(condition, &self.bindings, self.budget)?,
                condition,
            ) {
                (Some(false), _) => return Ok(false),
                (Some(true), _) => (),
                (None, Condition::All(parts)) => pending.extend(parts),
                (None, _) => open.push(condition),
            }
        }
        if open.is_empty() && !has_open_power {
            self.solution = self.bindings.clone();
            return Ok(true);
        }
        match self.bind_by_equation(&open)? {
            Some(is_met) => Ok(is_met),
            None => self.guess_words(&open),
        }
    }

    /// Uses a condition such as `w = a^n x`, of which one side is known, as a further pattern.
    fn bind_by_equation(&mut self, open: &[&'a Condition]) -> Result<Option<bool>, Stop> {
        for (place, &condition) in open.iter().enumerate() {
            let others = || [&open[..place], &open[place + 1..]].concat();
            match condition {
                Condition::Words(left, WordRelation::Equals, right) => {
                    for (known, pattern) in [(left, right), (right, left)] {
                        match self.bindings.word(known, self.budget) {
                            Ok(word) => return self.whole(pattern, &word, &others()).map(Some),
                            Err(NoValue::Undefined) => return Ok(Some(false)),
                            Err(NoValue::Stopped(stop)) => return Err(stop),
                            Err(NoValue::Unbound) => (),
                        }
                    }
                }
                Condition::Any(options) if options.iter().any(has_word_equation) => {
                    for option in options {
                        if self.meets(&[others(), vec![option]].concat())? {
                            return Ok(Some(true));
                        }
                    }
                    return Ok(Some(false));
                }
                _ => (),
            }
        }
        Ok(None)
    }

    fn guess_words(&mut self, open: &[&'a Condition]) -> Result<bool, Stop> {
        let mut mentions = Mentions::default();
        for condition in open {
            mentions.add_condition(condition);
        }
        for power in &self.open_powers {
            mentions
                .words
                .extend(Mentions::of_number(power.number).words);
        }
        let mut variables = mentions.words.into_iter();
        let Some(variable) = variables.find(|&word| self.bindings.words[word].is_none()) else {
            return self.solve_numbers(open);
        };
        for length in 0..=LONGEST_GUESS {
            for word in EveryWord::of_length(length, self.language.alphabet.len()) {
                self.budget.spend(STEP + length)?;
                self.bindings.words[variable] = Some(word.into());
                if self.meets(open)? {
                    return Ok(true);
                }
            }
        }
        // A longer word might do, so this is no rejection.
        Err(Stop::OutOfWork)
    }

    fn solve_numbers(&mut self, open: &[&'a Condition]) -> Result<bool, Stop> {
        let mut unknowns = Unknowns::default();
        let variables = unknowns.several(self.builder.numbers.len());
        let counts = unknowns.several(self.open_powers.len());
        let mut words = KnownWords(self.language, &self.bindings);
        let mut translation =
            Linearisation::new(&variables, &self.bindings, &mut words, &mut unknowns);
        let mut formula = translation.all(open.iter().copied(), self.budget)?;
        for (power, any_count) in self.open_powers.iter().zip(counts) {
            let count = power.count.map_or(any_count.into(), Term::of_count);
            formula = formula.and(translation.equation(power.number, &count, self.budget)?);
        }
        if translation.is_exact {
            let Some(values) = formula.solution(self.budget)? else {
                return Ok(false);
            };
            self.solution = self.bindings.clone();
            for (number, &unknown) in self.solution.numbers.iter_mut().zip(&variables) {
                *number = number.or(usize::try_from(values.of(unknown)).ok());
            }
            return Ok(true);
        }
        let mut nonlinear = translation.nonlinear.into_iter();
        let unbound = nonlinear.find(|&number| self.bindings.numbers[number].is_none());
        let variable = unbound.ok_or(Stop::OutOfWork)?;
        let unknown = variables[variable.index()];
        let mut least = 0;
        for _ in 0..MOST_REFINEMENTS {
            let untried = formula.clone().and(Formula::at_most(least, unknown));
            let Some(solution) = untried.least_solution(&unknown.into(), self.budget)? else {
                return Ok(false);
            };
            let value = usize::try_from(solution.of(unknown)).map_err(|_| Stop::OutOfWork)?;
            self.bindings.numbers[variable] = Some(value);
            let is_met = self.meets(open);
            self.bindings.numbers[variable] = None;
            if is_met? {
                return Ok(true);
            }
            least = solution.of(unknown) + 1;
        }
        Err(Stop::OutOfWork)
    }
}

impl OpenPower<'_> {
    /// `None` while its number has no value.
    fn fits(&self, bindings: &Bindings, budget: &mut Budget) -> Result<Option<bool>, Stop> {
        let value = bindings.number(self.number, budget).and_then(|v| v.count());
        truth_of(value.map(|value| self.count.is_none_or(|count| count == value)))
    }
}

fn has_word_equation(condition: &Condition) -> bool {
    match condition {
        Condition::All(parts) | Condition::Any(parts) => parts.iter().any(has_word_equation),
        other => matches!(other, Condition::Words(_, WordRelation::Equals, _)),
    }
}

/// Words that all have values, so that what is said of them is true or false. Their measures are
/// constants, which the translation never asks about.
struct KnownWords<'a>(&'a PreparedLanguage, &'a Bindings);

impl WordModel for KnownWords<'_> {
    fn condition(
        &mut self,
        condition: &Condition,
        _: &mut Unknowns,
        budget: &mut Budget,
    ) -> Result<Option<Formula>, Stop> {
        Ok(self.0.truth(condition, self.1, budget)?.map(Formula::from))
    }
}
