//! Formulas without quantifiers, in negation normal form.

use std::collections::BTreeSet;

use super::term::{Integer, Term, Unknown, Valuation, gcd};
use crate::engine::budget::costs::arithmetic::EVALUATION;
use crate::engine::{Budget, Stop};

#[derive(Clone, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Atom {
    Zero(Term),
    NonNegative(Term),
    /// The modulus is positive.
    Multiple(Term, Integer),
    NonMultiple(Term, Integer),
}

/// `And` of nothing is true, and `Or` of nothing is false.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Formula {
    Atom(Atom),
    And(Vec<Formula>),
    Or(Vec<Formula>),
}

impl Atom {
    pub fn term(&self) -> &Term {
        match self {
            Self::Zero(term) | Self::NonNegative(term) => term,
            Self::Multiple(term, _) | Self::NonMultiple(term, _) => term,
        }
    }

    pub fn modulus(&self) -> Option<Integer> {
        match self {
            Self::Zero(_) | Self::NonNegative(_) => None,
            Self::Multiple(_, modulus) | Self::NonMultiple(_, modulus) => Some(*modulus),
        }
    }

    /// The same kind of atom about `term`, which stands for this one's term times a positive `scale`.
    pub(super) fn with_term(&self, term: Term, scale: Integer) -> Self {
        match self {
            Self::Zero(_) => Self::Zero(term),
            Self::NonNegative(_) => Self::NonNegative(term),
            Self::Multiple(_, modulus) => Self::Multiple(term, modulus.saturating_mul(scale)),
            Self::NonMultiple(_, modulus) => Self::NonMultiple(term, modulus.saturating_mul(scale)),
        }
    }

    /// Whether it holds when its term has this value.
    pub fn holds_at(&self, value: Integer) -> bool {
        match self {
            Self::Zero(_) => value == 0,
            Self::NonNegative(_) => value >= 0,
            Self::Multiple(_, modulus) => value % modulus == 0,
            Self::NonMultiple(_, modulus) => value % modulus != 0,
        }
    }

    pub(super) fn holds(&self, valuation: &Valuation) -> Result<bool, Stop> {
        let value = self.term().value(valuation).ok_or(Stop::OutOfWork)?;
        Ok(self.holds_at(value))
    }

    /// The atom in lowest terms, or else its truth where that is plain.
    pub(super) fn normalised(self) -> Result<Self, bool> {
        if let Some(modulus) = self.modulus()
            && Term::from(modulus).has_overflowed()
        {
            return Ok(Self::Zero(modulus.into()));
        }
        let term = self.term();
        if term.has_overflowed() {
            return Ok(self);
        }
        if let Some(value) = term.as_constant() {
            return Err(self.holds_at(value));
        }
        let constant = term.constant();
        let content = term.content();
        let only_grows = term.coefficients().iter().all(|pair| pair.1 > 0);
        let only_falls = term.coefficients().iter().all(|pair| pair.1 < 0);
        match self {
            Self::NonNegative(_) if only_grows && constant >= 0 => Err(true),
            Self::NonNegative(_) | Self::Zero(_) if only_falls && constant < 0 => Err(false),
            Self::Zero(_) if only_grows && constant > 0 || constant % content != 0 => Err(false),
            Self::NonNegative(_) if content == 1 => Ok(self),
            Self::NonNegative(term) => Ok(Self::NonNegative(
                term.mapped(|c| c / content, constant.div_euclid(content)),
            )),
            Self::Zero(term) => {
                let divisor = content * term.coefficients()[0].1.signum();
                Ok(Self::Zero(term.mapped(|c| c / divisor, constant / divisor)))
            }
            Self::Multiple(term, modulus) => {
                let (term, modulus) = reduced_congruence(&term, modulus)?;
                Ok(Self::Multiple(term, modulus))
            }
            Self::NonMultiple(term, modulus) => match reduced_congruence(&term, modulus) {
                Ok((term, 2)) => Ok(Self::Multiple(term.mapped(|c| c, 1 - term.constant()), 2)),
                Ok((term, modulus)) => Ok(Self::NonMultiple(term, modulus)),
                Err(is_multiple) => Err(!is_multiple),
            },
        }
    }

    fn negated(&self) -> Formula {
        match self {
            Self::Zero(term) => Formula::any([Formula::less(term, 0), Formula::less(0, term)]),
            Self::NonNegative(term) => Formula::less(term, 0),
            Self::Multiple(term, modulus) => Self::NonMultiple(term.clone(), *modulus).into(),
            Self::NonMultiple(term, modulus) => Self::Multiple(term.clone(), *modulus).into(),
        }
    }
}

/// "`modulus` divides `term`" with the least numbers, or else its truth where that is plain.
fn reduced_congruence(term: &Term, modulus: Integer) -> Result<(Term, Integer), bool> {
    let constant = term.constant().rem_euclid(modulus);
    let residues = term.mapped(|c| c.rem_euclid(modulus), constant);
    let common = gcd(residues.content(), modulus);
    if constant % common != 0 || common == modulus {
        return Err(constant % common == 0);
    }
    let reduced = residues.mapped(|c| c / common, constant / common);
    Ok((reduced, modulus / common))
}

impl From<bool> for Formula {
    fn from(truth: bool) -> Self {
        if truth {
            Self::And(Vec::new())
        } else {
            Self::Or(Vec::new())
        }
    }
}

impl From<Atom> for Formula {
    fn from(atom: Atom) -> Self {
        atom.normalised().map_or_else(Self::from, Self::Atom)
    }
}

impl Formula {
    pub fn equal(left: impl Into<Term>, right: impl Into<Term>) -> Self {
        Atom::Zero(left.into() - right).into()
    }

    pub fn at_most(left: impl Into<Term>, right: impl Into<Term>) -> Self {
        Atom::NonNegative(right.into() - left).into()
    }

    pub fn less(left: impl Into<Term>, right: impl Into<Term>) -> Self {
        Self::at_most(left.into() + 1, right)
    }

    /// `term` is a multiple of `divisor`, which may be any integer.
    pub fn multiple(term: impl Into<Term>, divisor: Integer) -> Self {
        if divisor == 0 {
            return Self::equal(term, 0);
        }
        Atom::Multiple(term.into(), divisor.saturating_abs()).into()
    }

    pub fn all(parts: impl IntoIterator<Item = Self>) -> Self {
        let mut kept = Vec::new();
        for part in parts {
            match part {
                Self::Or(options) if options.is_empty() => return false.into(),
                Self::And(inner) => kept.extend(inner),
                other => kept.push(other),
            }
        }
        match <[Self; 1]>::try_from(kept) {
            Ok([only]) => only,
            Err(kept) => Self::And(kept),
        }
    }

    pub fn conjunction(atoms: &[Atom]) -> Self {
        Self::all(atoms.iter().cloned().map(Self::Atom))
    }

    pub fn any(options: impl IntoIterator<Item = Self>) -> Self {
        let mut kept = Vec::new();
        for option in options {
            match option {
                Self::And(parts) if parts.is_empty() => return true.into(),
                Self::Or(inner) => kept.extend(inner),
                other => kept.push(other),
            }
        }
        match <[Self; 1]>::try_from(kept) {
            Ok([only]) => only,
            Err(kept) => Self::Or(kept),
        }
    }

    pub fn and(self, other: Self) -> Self {
        Self::all([self, other])
    }

    pub fn or(self, other: Self) -> Self {
        Self::any([self, other])
    }

    pub fn negated(&self) -> Self {
        match self {
            Self::Atom(atom) => atom.negated(),
            Self::And(parts) => Self::any(parts.iter().map(Self::negated)),
            Self::Or(options) => Self::all(options.iter().map(Self::negated)),
        }
    }

    /// Its truth, if it has been folded to one. A formula that has not may still be always true.
    pub fn as_constant(&self) -> Option<bool> {
        match self {
            Self::And(parts) if parts.is_empty() => Some(true),
            Self::Or(options) if options.is_empty() => Some(false),
            _ => None,
        }
    }

    /// The formula with each unknown for which `image` gives a term replaced by that, all at once.
    /// The result means what it should only where those terms are not negative.
    pub fn substituted(&self, image: &impl Fn(Unknown) -> Option<Term>) -> Self {
        match self {
            Self::Atom(atom) => atom.with_term(atom.term().substituted(image), 1).into(),
            Self::And(parts) => Self::all(parts.iter().map(|part| part.substituted(image))),
            Self::Or(options) => Self::any(options.iter().map(|part| part.substituted(image))),
        }
    }

    /// The formula with `values[i]` in place of `unknowns[i]`.
    pub fn at(&self, unknowns: &[Unknown], values: &[Term]) -> Self {
        self.substituted(&|unknown| {
            let place = unknowns.iter().position(|&other| other == unknown)?;
            values.get(place).cloned()
        })
    }

    pub fn atoms(&self) -> Vec<&Atom> {
        let mut atoms = Vec::new();
        let mut pending = vec![self];
        while let Some(formula) = pending.pop() {
            match formula {
                Self::Atom(atom) => atoms.push(atom),
                Self::And(parts) | Self::Or(parts) => pending.extend(parts.iter().rev()),
            }
        }
        atoms
    }

    pub fn unknowns(&self) -> BTreeSet<Unknown> {
        let mut unknowns = BTreeSet::new();
        for atom in self.atoms() {
            unknowns.extend(atom.term().coefficients().iter().map(|pair| pair.0));
        }
        unknowns
    }

    pub fn holds(&self, valuation: &Valuation, budget: &mut Budget) -> Result<bool, Stop> {
        budget.spend(EVALUATION)?;
        let (parts, deciding) = match self {
            Self::Atom(atom) => return atom.holds(valuation),
            Self::And(parts) => (parts, false),
            Self::Or(options) => (options, true),
        };
        for part in parts {
            if part.holds(valuation, budget)? == deciding {
                return Ok(deciding);
            }
        }
        Ok(!deciding)
    }
}
