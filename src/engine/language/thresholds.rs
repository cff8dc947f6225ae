//! The largest number that a set names. A set may behave differently beyond it: { a^{n!} | n <= 1000 }
//! ends there. So a test that stops short of it says nothing about all large constants.

use super::prepared::PreparedLanguage;
use super::syntax::{Condition, Factor, Mentions, Number, Set};
use crate::engine::{Budget, Stop};

fn in_number(number: &Number, budget: &mut Budget) -> Result<usize, Stop> {
    if Mentions::of_number(number).is_empty()
        && let Some(value) = number.natural_at(&[], &[], budget)?
    {
        return Ok(usize::try_from(value).unwrap_or(usize::MAX));
    }
    Ok(match number {
        Number::Constant(_) | Number::Variable(_) => 0,
        Number::Measure(_, pattern) => in_pattern(pattern, budget)?,
        Number::Unary(_, inner) => in_number(inner, budget)?,
        Number::Binary(_, sides) => {
            in_number(&sides[0], budget)?.max(in_number(&sides[1], budget)?)
        }
    })
}

fn in_pattern(pattern: &[Factor], budget: &mut Budget) -> Result<usize, Stop> {
    let mut largest = 0;
    for factor in pattern {
        if let Factor::Power(base, times) = factor {
            largest = largest
                .max(in_pattern(base, budget)?)
                .max(in_number(times, budget)?);
        }
    }
    Ok(largest)
}

fn in_conditions(conditions: &[Condition], budget: &mut Budget) -> Result<usize, Stop> {
    let mut largest = 0;
    for condition in conditions {
        largest = largest.max(match condition {
            Condition::Not(inner) => in_conditions(std::slice::from_ref(inner), budget)?,
            Condition::All(parts) | Condition::Any(parts) => in_conditions(parts, budget)?,
            Condition::Numbers(left, _, right) => {
                in_number(left, budget)?.max(in_number(right, budget)?)
            }
            Condition::Is(number, _) => in_number(number, budget)?,
            Condition::Words(left, _, right) => {
                in_pattern(left, budget)?.max(in_pattern(right, budget)?)
            }
            Condition::Member(pattern, _) => in_pattern(pattern, budget)?,
        });
    }
    Ok(largest)
}

impl PreparedLanguage {
    /// The largest constant in its set builders, such as 1000 in `n <= 10^3`, or 0 if there is none.
    pub fn largest_number(&self, budget: &mut Budget) -> Result<usize, Stop> {
        let mut largest = 0;
        for set in &self.sets {
            if let Set::Builder(builder) = set {
                largest = largest
                    .max(in_pattern(&builder.pattern, budget)?)
                    .max(in_conditions(&builder.conditions, budget)?);
            }
        }
        Ok(largest)
    }
}
