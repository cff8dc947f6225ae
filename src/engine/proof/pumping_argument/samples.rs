//! The constants, and the values of a word's other number, at which an argument is tested.

use std::collections::BTreeSet;

use itertools::Itertools;

use super::PumpingArgument;
use crate::engine::language::PreparedLanguage;
use crate::engine::language::syntax::{Factor, Number};
use crate::engine::language::template::WordTemplate;
use crate::engine::{Budget, Stop};

/// The last is beyond every number that can be typed in a set.
const SAMPLED_CONSTANTS: [usize; 6] = [50, 101, 210, 1_000, 30_030, 2_000_003];
const LARGEST_NUMERAL: usize = 1_000_000;
/// Up to this numeral, a constant with each remainder by it is sampled.
const LONGEST_PERIOD: usize = 64;
/// How many of an argument's numerals are sampled around, from the largest.
const MOST_NUMERALS: usize = 3;
/// How many of the least values of the word's other number are tried.
pub(super) const OTHER_VALUES: usize = 3;
/// How many numbers are looked at for those values, from each place where the search starts.
const OTHER_CANDIDATES: usize = 400;

/// Some values of the word's numbers that meet its conditions, with `constant` as the first.
pub(super) fn other_values(
    word: &WordTemplate,
    constant: usize,
    language: &PreparedLanguage,
    budget: &mut Budget,
) -> Result<Vec<Vec<usize>>, Stop> {
    least_values(word, constant, OTHER_VALUES, language, budget)
}

pub(super) fn least_values(
    word: &WordTemplate,
    constant: usize,
    most: usize,
    language: &PreparedLanguage,
    budget: &mut Budget,
) -> Result<Vec<Vec<usize>>, Stop> {
    let mut found = Vec::new();
    if word.numbers.len() < 2 {
        if word.allows(&[constant], language, budget)? {
            found.push(vec![constant]);
        }
        return Ok(found);
    }
    let mut next = 0;
    let power = 2usize.saturating_pow(constant.min(40) as u32);
    for start in [
        0,
        constant,
        2 * constant,
        constant.saturating_mul(constant),
        power,
    ]
    .into_iter()
    .sorted()
    {
        let end = start.saturating_add(OTHER_CANDIDATES);
        for other in next.max(start)..end {
            if word.allows(&[constant, other], language, budget)? {
                found.push(vec![constant, other]);
            }
            if found.len() == most {
                return Ok(found);
            }
        }
        next = end;
    }
    Ok(found)
}

fn add_numerals(number: &Number, numerals: &mut BTreeSet<usize>) {
    match number {
        Number::Constant(value) => numerals.extend(usize::try_from(*value)),
        Number::Variable(_) | Number::Measure(..) => (),
        Number::Unary(_, inner) => add_numerals(inner, numerals),
        Number::Binary(_, operands) => {
            for operand in operands.iter() {
                add_numerals(operand, numerals);
            }
        }
    }
}

/// The largest numerals in the word's exponents and in the k, leaving out those that every sample has.
/// A flaw that small constants hide, as in `k: p mod 30`, shows near them.
pub(super) fn numerals_of(argument: &PumpingArgument) -> Vec<usize> {
    let mut numerals = BTreeSet::new();
    let mut factors: Vec<&Factor> = argument.word.pattern.iter().collect();
    while let Some(factor) = factors.pop() {
        if let Factor::Power(base, exponent) = factor {
            add_numerals(exponent, &mut numerals);
            factors.extend(base);
        }
    }
    for k in argument.every_k() {
        add_numerals(k, &mut numerals);
    }
    let sampled = numerals.range(4..=LARGEST_NUMERAL).rev();
    sampled.take(MOST_NUMERALS).copied().collect()
}

/// In increasing order. Those of a numeral begin at its double, where a flaw is no longer a single exception.
pub(super) fn sampled_constants(numerals: &[usize]) -> BTreeSet<usize> {
    let mut constants = BTreeSet::from(SAMPLED_CONSTANTS);
    for &numeral in numerals {
        constants.extend(2 * numeral..2 * numeral + numeral.min(LONGEST_PERIOD));
        constants.insert(3 * numeral - 1);
    }
    constants
}
