//! Eliminates unknowns from a conjunction of atoms, and finds its solutions.
//!
//! This is Cooper's method ("Theorem proving in arithmetic without multiplication", 1972): if some x
//! is a solution, so is one that lies within a period of a bound, where the period is that of the
//! congruences on x. Each step is exact. Unknowns are natural numbers, so x ≥ 0 is always among the
//! bounds. Two shortcuts avoid the case split: an equation is solved for x, and bounds are paired off
//! as by Fourier and Motzkin when all those on one side have coefficient 1, since an integer then lies
//! between any two that are in order. The number of cases depends on coefficients and moduli, never on
//! constants. Pairing can square the number of atoms at each step, so the budget is the only bound.

use std::collections::BTreeMap;

use super::conjunction::Conjunction;
use super::formula::Atom;
use super::term::{Integer, Term, Unknown, Valuation, gcd};
use crate::engine::budget::costs::arithmetic::{ATOM, DEEPEST_SEARCH, EVALUATION};
use crate::engine::{Budget, Stop};

/// What the atoms of a conjunction say about one unknown, x.
struct Constraints<'a> {
    unknown: Unknown,
    /// The term of the equation in which x has the least coefficient.
    equation: Option<&'a Term>,
    /// Terms that are not negative, and in which x has a positive or a negative coefficient.
    lower: Vec<&'a Term>,
    upper: Vec<&'a Term>,
    /// Adding this to x changes the truth of no congruence.
    period: Integer,
}

impl<'a> Constraints<'a> {
    fn new(unknown: Unknown) -> Self {
        Self {
            unknown,
            equation: None,
            lower: Vec::new(),
            upper: Vec::new(),
            period: 1,
        }
    }

    fn note(&mut self, atom: &'a Atom, coefficient: Integer) {
        match atom {
            Atom::Zero(term) => {
                if self
                    .equation
                    .is_none_or(|best| coefficient.abs() < self.weight(best))
                {
                    self.equation = Some(term);
                }
            }
            Atom::NonNegative(term) if coefficient > 0 => self.lower.push(term),
            Atom::NonNegative(term) => self.upper.push(term),
            Atom::Multiple(_, modulus) | Atom::NonMultiple(_, modulus) => {
                let own = modulus / gcd(*modulus, coefficient);
                self.period = self.period.saturating_mul(own / gcd(own, self.period));
            }
        }
    }

    fn weight(&self, term: &Term) -> Integer {
        term.coefficient(self.unknown).abs()
    }

    fn pairs_off_exactly(&self) -> bool {
        let are_units = |side: &[&Term]| side.iter().all(|term| self.weight(term) == 1);
        self.period == 1 && (are_units(&self.lower) || are_units(&self.upper))
    }

    /// How many cases there are when x is sought beside these bounds.
    fn cases_beside(&self, bounds: &[&Term]) -> Integer {
        let weights: Integer = bounds.iter().map(|term| self.weight(term)).sum();
        weights.saturating_mul(self.period)
    }

    /// Orders the unknowns so that the one whose elimination adds least goes first.
    fn cost(&self) -> (u8, Integer) {
        match self.equation {
            Some(equation) => (0, self.weight(equation)),
            None if self.pairs_off_exactly() => {
                (1, (self.lower.len() * self.upper.len()) as Integer)
            }
            None => {
                let from_below = self.cases_beside(&self.lower).saturating_add(self.period);
                (2, from_below.min(self.cases_beside(&self.upper)))
            }
        }
    }

    /// The conjunctions without x, one of which holds exactly when `all` holds for some x.
    fn eliminate(&self, all: &Conjunction, budget: &mut Budget) -> Result<Vec<Conjunction>, Stop> {
        let mut cases = Vec::new();
        let itself = Term::from(self.unknown);
        let mut lower = self.lower.clone();
        lower.push(&itself);
        if let Some(equation) = self.equation {
            cases.push(self.solved_by(equation, all.atoms(), budget)?);
        } else if self.pairs_off_exactly() {
            cases.push(self.paired_off(&lower, all, budget)?);
        } else if self.upper.is_empty() {
            // A large enough x meets every bound, so only its remainder matters.
            let mut rest = all.atoms().to_vec();
            rest.retain(|atom| atom.modulus().is_some() || self.weight(atom.term()) == 0);
            for remainder in 0..self.period {
                cases.push(self.solved_by(&(itself.clone() - remainder), &rest, budget)?);
            }
        } else {
            let is_lower_cheaper = self.cases_beside(&lower) <= self.cases_beside(&self.upper);
            let bounds = if is_lower_cheaper {
                &lower
            } else {
                &self.upper
            };
            for &bound in bounds {
                for slack in 0..self.weight(bound).saturating_mul(self.period) {
                    cases.push(self.solved_by(&(bound.clone() - slack), all.atoms(), budget)?);
                }
            }
        }
        cases.retain(|case| !case.is_contradictory());
        Ok(cases)
    }

    /// The atoms with x replaced by the natural number that makes `equation` zero.
    fn solved_by(
        &self,
        equation: &Term,
        atoms: &[Atom],
        budget: &mut Budget,
    ) -> Result<Conjunction, Stop> {
        if equation.has_overflowed() {
            return Err(Stop::OutOfWork);
        }
        let scale = self.weight(equation);
        let scaled_x =
            equation.without(self.unknown) * -equation.coefficient(self.unknown).signum();
        let mut result = Conjunction::default();
        result.add(Atom::Multiple(scaled_x.clone(), scale), budget)?;
        result.add(Atom::NonNegative(scaled_x.clone()), budget)?;
        for atom in atoms {
            if result.is_contradictory() {
                break;
            }
            let coefficient = atom.term().coefficient(self.unknown);
            if coefficient == 0 {
                result.add(atom.clone(), budget)?;
            } else {
                let rest = atom.term().without(self.unknown) * scale;
                result.add(
                    atom.with_term(rest + scaled_x.clone() * coefficient, scale),
                    budget,
                )?;
            }
        }
        Ok(result)
    }

    /// Fourier–Motzkin: every lower bound is at most every upper bound.
    fn paired_off(
        &self,
        lower: &[&Term],
        all: &Conjunction,
        budget: &mut Budget,
    ) -> Result<Conjunction, Stop> {
        let others = all.atoms().iter().filter(|a| self.weight(a.term()) == 0);
        let mut result = Conjunction::of(others.cloned(), budget)?;
        for &low in lower {
            for &high in &self.upper {
                let gap = low.clone() * self.weight(high) + high.clone() * self.weight(low);
                result.add(Atom::NonNegative(gap), budget)?;
            }
        }
        Ok(result)
    }

    /// Gives x its least value, when `valuation` solves one of the cases without x.
    fn extend(
        &self,
        all: &Conjunction,
        valuation: &mut Valuation,
        budget: &mut Budget,
    ) -> Result<(), Stop> {
        valuation.set(self.unknown, 0);
        let mut least = 0;
        for &term in self.lower.iter().chain(&self.equation) {
            let coefficient = term.coefficient(self.unknown);
            let rest = term.value(valuation).ok_or(Stop::OutOfWork)?;
            least = least.max(-(rest * coefficient.signum()).div_euclid(coefficient.abs()));
        }
        'values: for value in least..least.saturating_add(self.period) {
            budget.spend(EVALUATION * all.atoms().len())?;
            valuation.set(self.unknown, value);
            for atom in all.atoms() {
                if !atom.holds(valuation)? {
                    continue 'values;
                }
            }
            return Ok(());
        }
        // Exact elimination leaves a value in that range. No answer is better than a wrong one.
        Err(Stop::OutOfWork)
    }
}

impl Conjunction {
    /// The unknown that is cheapest to eliminate, among those that `is_wanted` accepts.
    fn cheapest(&self, is_wanted: impl Fn(Unknown) -> bool) -> Option<Constraints<'_>> {
        let mut by_unknown: BTreeMap<Unknown, Constraints> = BTreeMap::new();
        for atom in self.atoms() {
            for &(unknown, coefficient) in atom.term().coefficients() {
                if is_wanted(unknown) {
                    let entry = by_unknown.entry(unknown);
                    let constraints = entry.or_insert_with(|| Constraints::new(unknown));
                    constraints.note(atom, coefficient);
                }
            }
        }
        by_unknown.into_values().min_by_key(Constraints::cost)
    }

    pub fn solution(&self, budget: &mut Budget) -> Result<Option<Valuation>, Stop> {
        self.solution_within(DEEPEST_SEARCH, budget)
    }

    fn solution_within(
        &self,
        depth: usize,
        budget: &mut Budget,
    ) -> Result<Option<Valuation>, Stop> {
        if self.is_contradictory() {
            return Ok(None);
        }
        budget.spend(ATOM * self.atoms().len())?;
        let Some(constraints) = self.cheapest(|_| true) else {
            return Ok(Some(Valuation::default()));
        };
        let depth = depth.checked_sub(1).ok_or(Stop::OutOfWork)?;
        for case in constraints.eliminate(self, budget)? {
            if let Some(mut valuation) = case.solution_within(depth, budget)? {
                constraints.extend(self, &mut valuation, budget)?;
                return Ok(Some(valuation));
            }
        }
        Ok(None)
    }

    /// Solvable conjunctions without `unknowns`, one of which holds exactly when this does for some values of them.
    pub fn project(self, unknowns: &[Unknown], budget: &mut Budget) -> Result<Vec<Self>, Stop> {
        let mut projected = Vec::new();
        let mut pending = vec![self];
        while let Some(conjunction) = pending.pop() {
            budget.spend(ATOM * conjunction.atoms().len())?;
            if let Some(constraints) = conjunction.cheapest(|x| unknowns.contains(&x)) {
                pending.extend(constraints.eliminate(&conjunction, budget)?);
            } else if conjunction.solution(budget)?.is_some() {
                projected.push(conjunction);
            }
        }
        Ok(projected)
    }
}
