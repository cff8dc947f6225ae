//! States a bounded language in set notation, from the formula for its exponents.

use std::collections::BTreeMap;

use index_vec::index_vec;

use super::bounded::Envelope;
use super::syntax::{
    Condition, Factor, Language, Number, NumberVariable, Operator, Relation, Set, SetBuilder,
    SetId, pattern_of,
};
use crate::engine::arithmetic::{Atom, Formula, Integer, Term, Unknown};
use crate::engine::{Alphabet, Budget, Stop};

/// With more atoms than this, a description would not help anyone.
const MOST_ATOMS: usize = 5;
const LETTERS: [&str; 8] = ["n", "m", "k", "j", "i", "p", "q", "r"];

/// The words u₁^e₁ … uₖ^eₖ of `envelope` whose `exponents` meet `formula`, if that is short to say.
pub fn describe(
    envelope: &Envelope,
    exponents: &[Unknown],
    formula: &Formula,
    alphabet: &Alphabet,
    budget: &mut Budget,
) -> Result<Option<Language>, Stop> {
    let mut powers: Vec<Term> = exponents.iter().map(|&unknown| unknown.into()).collect();
    let mut cases = formula.simplified(budget)?;
    // An equation that always holds goes into the pattern: aⁿbⁿ⁺¹ reads better than aⁿbᵐ with m = n + 1.
    while let Some((unknown, value)) = solved_equation(&cases) {
        let image = |other: Unknown| (other == unknown).then(|| value.clone());
        for power in &mut powers {
            *power = power.substituted(&image);
        }
        let each = |case: &Vec<Atom>| Formula::conjunction(case);
        let rest = Formula::any(cases.iter().map(each)).substituted(&image);
        cases = rest.simplified(budget)?;
    }
    if cases.iter().map(Vec::len).sum::<usize>() > MOST_ATOMS {
        return Ok(None);
    }
    let set = if cases.is_empty() {
        Some(Set::Words(Vec::new()))
    } else {
        builder_of(envelope, &powers, &cases, alphabet).map(Set::Builder)
    };
    Ok(set.map(|set| Language {
        alphabet: alphabet.clone(),
        sets: index_vec![set],
        root: SetId::new(0),
    }))
}

/// An unknown that every case gives as the same sum of the others, with nothing subtracted.
fn solved_equation(cases: &[Vec<Atom>]) -> Option<(Unknown, Term)> {
    for atom in cases.first()? {
        if !matches!(atom, Atom::Zero(_)) || !cases.iter().all(|case| case.contains(atom)) {
            continue;
        }
        for &(unknown, coefficient) in atom.term().coefficients().iter().rev() {
            let value = atom.term().without(unknown) * -coefficient;
            if coefficient.abs() == 1 && Formula::at_most(0, &value).as_constant() == Some(true) {
                return Some((unknown, value));
            }
        }
    }
    None
}

type Letters = BTreeMap<Unknown, NumberVariable>;

fn builder_of(
    envelope: &Envelope,
    powers: &[Term],
    cases: &[Vec<Atom>],
    alphabet: &Alphabet,
) -> Option<SetBuilder> {
    let mut builder = SetBuilder::default();
    let mut letters = Letters::new();
    let mut free = LETTERS.iter().filter(|letter| !alphabet.contains(letter));
    for (root, power) in envelope.roots().iter().zip(powers) {
        for &(unknown, _) in power.coefficients() {
            if let std::collections::btree_map::Entry::Vacant(entry) = letters.entry(unknown) {
                entry.insert(builder.numbers.add(free.next()?));
            }
        }
        match power.as_constant() {
            Some(0) => (),
            Some(1) => builder.pattern.extend(pattern_of(root)),
            _ => builder
                .pattern
                .push(Factor::Power(pattern_of(root), side(power, 1, &letters)?)),
        }
    }
    let mut options = Vec::new();
    for case in cases {
        let parts = case.iter().map(|atom| condition_of(atom, &letters));
        options.push(parts.collect::<Option<Vec<Condition>>>()?);
    }
    builder.conditions = match &options[..] {
        [only] => only.clone(),
        [a, b] if unequal(a, b).is_some() => Vec::from_iter(unequal(a, b)),
        _ => vec![Condition::Any(
            options.into_iter().map(Condition::All).collect(),
        )],
    };
    if builder.conditions.is_empty() {
        let natural =
            |n| Condition::Numbers(Number::Variable(n), Relation::AtLeast, Number::Constant(0));
        builder.conditions = builder.numbers.ids().map(natural).collect();
    }
    Some(builder)
}

/// "x < y or x > y" as "x ≠ y".
fn unequal(first: &[Condition], second: &[Condition]) -> Option<Condition> {
    let ([Condition::Numbers(a, r, b)], [Condition::Numbers(c, s, d)]) = (first, second) else {
        return None;
    };
    let are_opposite = [r, s].contains(&&Relation::Less) && [r, s].contains(&&Relation::Greater);
    (are_opposite && a == c && b == d)
        .then(|| Condition::Numbers(a.clone(), Relation::Unequal, b.clone()))
}

/// The sum of the parts of `term` whose sign is `sign`, with that sign dropped.
fn side(term: &Term, sign: Integer, letters: &Letters) -> Option<Number> {
    let mut parts = Vec::new();
    for (unknown, coefficient) in term.coefficients() {
        let variable = Number::Variable(*letters.get(unknown)?);
        match u64::try_from(coefficient * sign) {
            Ok(1) => parts.push(variable),
            Ok(times) => parts.push(Number::binary(
                Operator::Multiply,
                Number::Constant(times),
                variable,
            )),
            Err(_) => (),
        }
    }
    if let Ok(constant @ 1..) = u64::try_from(term.constant() * sign) {
        parts.push(Number::Constant(constant));
    }
    let sum = parts
        .into_iter()
        .reduce(|a, b| Number::binary(Operator::Add, a, b));
    Some(sum.unwrap_or(Number::Constant(0)))
}

/// The first unknown goes on the left, and a strict comparison is used where it saves a constant.
fn condition_of(atom: &Atom, letters: &Letters) -> Option<Condition> {
    let term = atom.term();
    let sign = term.coefficients().first()?.1.signum();
    let (term, relation) = match atom {
        Atom::Zero(_) => (term.clone(), Relation::Equal),
        Atom::NonNegative(_) if term.constant() == -1 && term.coefficients().len() > 1 => (
            term.clone() + 1,
            if sign > 0 {
                Relation::Greater
            } else {
                Relation::Less
            },
        ),
        Atom::NonNegative(_) => (
            term.clone(),
            if sign > 0 {
                Relation::AtLeast
            } else {
                Relation::AtMost
            },
        ),
        Atom::Multiple(_, modulus) | Atom::NonMultiple(_, modulus) => {
            let constant = |value: Integer| u64::try_from(value).ok().map(Number::Constant);
            let sum = side(&(term.clone() - term.constant()), 1, letters)?;
            let left = Number::binary(Operator::Modulo, sum, constant(*modulus)?);
            let remainder = constant((-term.constant()).rem_euclid(*modulus))?;
            let is_multiple = matches!(atom, Atom::Multiple(..));
            let relation = if is_multiple {
                Relation::Equal
            } else {
                Relation::Unequal
            };
            return Some(Condition::Numbers(left, relation, remainder));
        }
    };
    Some(Condition::Numbers(
        side(&term, sign, letters)?,
        relation,
        side(&term, -sign, letters)?,
    ))
}
