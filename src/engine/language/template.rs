//! A word that depends on numbers, such as aᵖbᵖ⁺¹ or a^q where q is a prime of at least p.

use num_bigint::BigUint;

use super::block_word::BlockWord;
use super::compressed::CompressedWord;
use super::evaluate::{Bindings, Fraction, NoValue, constant_word};
use super::linear::{Linearisation, WordModel};
use super::prepared::PreparedLanguage;
use super::syntax::{Condition, Factor, Number, NumberVariable, Operator, WordPattern};
use crate::engine::arithmetic::{Formula, Integer, Term, Unknown, Unknowns};
use crate::engine::budget::costs::language::CASE;
use crate::engine::{Budget, Names, Stop};

/// A power whose base has variables is written out at most this often.
const MOST_COPIES: u64 = 8;

/// A pattern with conditions on its numbers. It names no word variable and no set.
#[derive(Clone, Debug, Default)]
pub struct WordTemplate {
    pub pattern: WordPattern,
    pub conditions: Vec<Condition>,
    pub numbers: Names<NumberVariable>,
}

/// A template in linear arithmetic.
pub struct LinearWord {
    pub word: BlockWord,
    /// The length of each of [`WordTemplate::pieces`].
    pub lengths: Vec<Term>,
    pub conditions: Formula,
    /// Holds when every exponent is a natural number, and each of `exponents` has its value.
    pub is_spelled: Formula,
    /// The unknowns for exponents that are not terms, such as ⌊p/2⌋.
    pub exponents: Vec<Unknown>,
}

/// A template at some values of its numbers.
pub struct WordInstance {
    pub word: CompressedWord,
    /// The length of each of [`WordTemplate::pieces`].
    pub lengths: Vec<BigUint>,
}

/// A template says nothing of word variables.
struct NoWords;

impl WordModel for NoWords {}

fn bindings_of(values: &[usize]) -> Bindings {
    Bindings {
        numbers: values.iter().copied().map(Some).collect(),
        ..Bindings::default()
    }
}

/// `None` unless the value is a natural number.
fn natural(value: Result<Fraction, NoValue>) -> Result<Option<BigUint>, Stop> {
    match value {
        Ok(value) => Ok(value
            .integer()
            .ok()
            .and_then(|integer| integer.to_biguint())),
        Err(NoValue::Undefined | NoValue::Unbound) => Ok(None),
        Err(NoValue::Stopped(stop)) => Err(stop),
    }
}

impl WordTemplate {
    /// The blocks as they were written: each power, and each run of symbols between powers.
    pub fn pieces(&self) -> Vec<&[Factor]> {
        let is_symbol = |factor: &Factor| matches!(factor, Factor::Symbol(_));
        self.pattern
            .chunk_by(|a, b| is_symbol(a) && is_symbol(b))
            .collect()
    }

    /// `variables` has an unknown for each number. `None` if something is not linear.
    pub fn linear(
        &self,
        variables: &[Unknown],
        unknowns: &mut Unknowns,
        budget: &mut Budget,
    ) -> Result<Option<LinearWord>, Stop> {
        let bindings = Bindings::default();
        let words = &mut NoWords;
        let mut translation = Linearisation::new(variables, &bindings, words, unknowns);
        let mut linear = LinearWord {
            word: BlockWord::default(),
            lengths: Vec::new(),
            conditions: translation.all(&self.conditions, budget)?,
            is_spelled: true.into(),
            exponents: Vec::new(),
        };
        for piece in self.pieces() {
            let before = linear.word.length();
            if !linear.add(piece, variables, &mut translation, budget)? {
                return Ok(None);
            }
            linear.lengths.push(linear.word.length() - before);
        }
        Ok(translation.is_exact.then_some(linear))
    }

    /// Whether its conditions hold at `values`.
    pub fn allows(
        &self,
        values: &[usize],
        language: &PreparedLanguage,
        budget: &mut Budget,
    ) -> Result<bool, Stop> {
        let bindings = bindings_of(values);
        for condition in &self.conditions {
            if language.truth(condition, &bindings, budget)? != Some(true) {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// `None` if some exponent is not a natural number.
    pub fn at(&self, values: &[usize], budget: &mut Budget) -> Result<Option<WordInstance>, Stop> {
        let bindings = bindings_of(values);
        let mut word = CompressedWord::default();
        let mut lengths = Vec::new();
        for piece in self.pieces() {
            let Some(part) = compressed(piece, &bindings, budget)? else {
                return Ok(None);
            };
            word.append(&part);
            lengths.push(part.length());
        }
        Ok(Some(WordInstance { word, lengths }))
    }
}

fn compressed(
    pattern: &[Factor],
    bindings: &Bindings,
    budget: &mut Budget,
) -> Result<Option<CompressedWord>, Stop> {
    let mut word = CompressedWord::default();
    for factor in pattern {
        budget.spend(CASE)?;
        match factor {
            Factor::Symbol(symbol) => word.push_word(&[*symbol]),
            Factor::Power(base, times) => {
                let Some(times) = natural(bindings.number(times, budget))? else {
                    return Ok(None);
                };
                if let Some(base) = constant_word(base, budget)? {
                    word.push(&base, times);
                } else if let Some(base) = compressed(base, bindings, budget)? {
                    word.append(&base.power(&times, budget)?);
                } else {
                    return Ok(None);
                }
            }
            Factor::Variable(_) | Factor::Reversed(_) => return Ok(None),
        }
    }
    Ok(Some(word))
}

impl LinearWord {
    /// Appends `pattern`, and returns whether that could be done.
    fn add(
        &mut self,
        pattern: &[Factor],
        variables: &[Unknown],
        translation: &mut Linearisation,
        budget: &mut Budget,
    ) -> Result<bool, Stop> {
        for factor in pattern {
            budget.spend(CASE * (1 + self.word.blocks().len() / 8))?;
            let (base, number) = match factor {
                Factor::Symbol(symbol) => {
                    self.word.push_word(&[*symbol]);
                    continue;
                }
                Factor::Power(base, number) => (base, number),
                Factor::Variable(_) | Factor::Reversed(_) => return Ok(false),
            };
            match (constant_word(base, budget)?, number) {
                (Some(base), _) => {
                    let times = self.exponent(number, variables, translation, budget)?;
                    self.word.push(&base, times);
                }
                (None, &Number::Constant(copies @ 1..=MOST_COPIES)) => {
                    for _ in 0..copies {
                        if !self.add(base, variables, translation, budget)? {
                            return Ok(false);
                        }
                    }
                }
                (None, _) => return Ok(false),
            }
        }
        Ok(true)
    }

    fn exponent(
        &mut self,
        number: &Number,
        variables: &[Unknown],
        translation: &mut Linearisation,
        budget: &mut Budget,
    ) -> Result<Term, Stop> {
        let (term, is_right) = match number.as_term(variables) {
            Some(term) => (term.clone(), Formula::at_most(0, term)),
            None => {
                let unknown = translation.fresh();
                self.exponents.push(unknown);
                (
                    unknown.into(),
                    translation.equation(number, &unknown.into(), budget)?,
                )
            }
        };
        self.is_spelled = self.is_spelled.clone().and(is_right);
        Ok(term)
    }
}

impl Number {
    /// The number as a term, if it is a sum of multiples of variables.
    pub fn as_term(&self, variables: &[Unknown]) -> Option<Term> {
        let (operator, operands) = match self {
            Self::Constant(value) => return Some(Integer::from(*value).into()),
            Self::Variable(name) => return Some((*variables.get(name.index())?).into()),
            Self::Measure(..) | Self::Unary(..) => return None,
            Self::Binary(operator, operands) => (*operator, operands),
        };
        let left = operands[0].as_term(variables)?;
        let right = operands[1].as_term(variables)?;
        match (operator, left.as_constant(), right.as_constant()) {
            (Operator::Add, ..) => Some(left + right),
            (Operator::Subtract, ..) => Some(left - right),
            (Operator::Multiply, Some(factor), _) => Some(right * factor),
            (Operator::Multiply, _, Some(factor)) => Some(left * factor),
            _ => None,
        }
    }

    /// Its value when its numbers are `values` and its word variables are `words`, if that is a natural number.
    pub fn natural_at(
        &self,
        values: &[usize],
        words: &[CompressedWord],
        budget: &mut Budget,
    ) -> Result<Option<BigUint>, Stop> {
        natural(self.fraction_at(&bindings_of(values), words, budget))
    }

    fn fraction_at(
        &self,
        bindings: &Bindings,
        words: &[CompressedWord],
        budget: &mut Budget,
    ) -> Result<Fraction, NoValue> {
        match self {
            Self::Constant(_) | Self::Variable(_) => bindings.number(self, budget),
            Self::Measure(measure, pattern) => {
                let mut measured = CompressedWord::default();
                for factor in pattern {
                    match factor {
                        Factor::Variable(name) => {
                            measured.append(words.get(name.index()).ok_or(NoValue::Unbound)?)
                        }
                        Factor::Symbol(symbol) => measured.push_word(&[*symbol]),
                        Factor::Reversed(_) | Factor::Power(..) => {
                            return Err(Stop::OutOfWork.into());
                        }
                    }
                    budget.spend(measured.weight())?;
                }
                Ok(measure
                    .of_compressed(&measured)
                    .ok_or(Stop::OutOfWork)?
                    .into())
            }
            Self::Unary(operator, inner) => {
                operator.apply(inner.fraction_at(bindings, words, budget)?, budget)
            }
            Self::Binary(operator, operands) => {
                let left = operands[0].fraction_at(bindings, words, budget)?;
                let right = operands[1].fraction_at(bindings, words, budget)?;
                operator.apply(left, right, budget)
            }
        }
    }
}
