//! A grammar for a bounded language, from the formula for its exponents.
//!
//! Ginsburg and Spanier showed that such a language is context-free exactly when its exponents are a
//! finite union of stratified linear sets: each period touches at most two blocks, and no two periods
//! cross. This searches for such a union. It takes the least vector not yet covered as a base, with the
//! small periods that keep it inside the formula, until nothing is left. What it finds is therefore
//! right, but it may find nothing for a language that is context-free.

use itertools::Itertools;

use super::bounded::Envelope;
use super::rules::{RuleSet, terminals};
use crate::engine::arithmetic::semilinear::{CountVector, LinearSet};
use crate::engine::arithmetic::{Atom, Formula, Integer, Term, Unknown, Unknowns};
use crate::engine::budget::costs::language::CASE;
use crate::engine::grammar::GrammarSymbol;
use crate::engine::grammar::transform::Body;
use crate::engine::{Budget, Stop};

/// The largest coordinate of a period that is tried.
const LARGEST_STEP: u32 = 12;
/// All subsets of the pairs of blocks are tried, so there must be few.
const MOST_PAIRS: usize = 10;

/// The first and the last block that a period touches.
fn ends(period: &[u32]) -> [usize; 2] {
    let mut touched = period.iter().positions(|&step| step > 0);
    let first = touched.next().unwrap_or(0);
    [first, touched.next_back().unwrap_or(first)]
}

/// The small periods that can be added to any solution of `atoms` to give another.
fn periods_of(
    atoms: &[Atom],
    exponents: &[Unknown],
    budget: &mut Budget,
) -> Result<Vec<CountVector>, Stop> {
    let mut periods = Vec::new();
    for pair in (0..exponents.len()).combinations_with_replacement(2) {
        let first = pair[0];
        let last = pair[1];
        let last_steps = if first == last {
            0..=0
        } else {
            1..=LARGEST_STEP
        };
        for (a, b) in (1..=LARGEST_STEP).cartesian_product(last_steps) {
            budget.spend(1 + atoms.len())?;
            let keeps = |atom: &Atom| {
                let weight = |block: usize| atom.term().coefficient(exponents[block]);
                let change = weight(first) * Integer::from(a) + weight(last) * Integer::from(b);
                atom.modulus()
                    .map_or(atom.holds_at(change), |m| change % m == 0)
            };
            if atoms.iter().all(keeps) {
                let mut period = vec![0; exponents.len()];
                period[first] += a;
                period[last] += b;
                periods.push(period);
            }
        }
    }
    Ok(LinearSet::new(Vec::new(), periods, budget)?.periods)
}

/// The largest subsets of `periods` in which no two cross.
fn uncrossed(periods: &[CountVector], budget: &mut Budget) -> Result<Vec<Vec<CountVector>>, Stop> {
    let cross = |a: [usize; 2], b: [usize; 2]| {
        let interleave = |[i, j]: [usize; 2], [k, l]: [usize; 2]| i < k && k < j && j < l;
        interleave(a, b) || interleave(b, a)
    };
    let all: Vec<[usize; 2]> = periods.iter().map(|period| ends(period)).unique().collect();
    let mut contested = all.clone();
    contested.retain(|&a| all.iter().any(|&b| cross(a, b)));
    if contested.len() > MOST_PAIRS {
        return Err(Stop::OutOfWork);
    }
    let mut subsets = Vec::new();
    for chosen in contested.iter().copied().powerset() {
        budget.spend(CASE)?;
        let fits = |pair: [usize; 2]| !chosen.iter().any(|&other| cross(pair, other));
        if contested
            .iter()
            .all(|&pair| fits(pair) == chosen.contains(&pair))
        {
            let kept = periods.iter().filter(|period| fits(ends(period)));
            subsets.push(kept.cloned().collect());
        }
    }
    Ok(subsets)
}

/// Stratified linear sets whose union is the solutions of `formula`. It runs out of work if it finds none.
pub(super) fn stratify(
    formula: &Formula,
    exponents: &[Unknown],
    unknowns: &mut Unknowns,
    budget: &mut Budget,
) -> Result<Vec<LinearSet>, Stop> {
    let size = Term::sum(exponents.iter().copied());
    let simple = formula.simplified(budget)?;
    let mut uncovered = Formula::from(true);
    let mut sets = Vec::new();
    for atoms in simple {
        let case = Formula::conjunction(&atoms);
        let choices = uncrossed(&periods_of(&atoms, exponents, budget)?, budget)?;
        let is_infinite =
            !case.implies(&Formula::at_most(&size, Integer::from(u32::MAX)), budget)?;
        if is_infinite && choices.iter().all(Vec::is_empty) {
            return Err(Stop::OutOfWork);
        }
        while let Some(least) = case
            .clone()
            .and(uncovered.clone())
            .least_solution(&size, budget)?
        {
            let base = exponents.iter().map(|&e| u32::try_from(least.of(e)).ok());
            let base = base
                .collect::<Option<CountVector>>()
                .ok_or(Stop::OutOfWork)?;
            for periods in &choices {
                let set = LinearSet::new(base.clone(), periods.clone(), budget)?;
                let inside = set.formula(exponents, unknowns, budget)?;
                if inside.solution_with(&uncovered, budget)?.is_some() {
                    uncovered = uncovered.and(inside.negated());
                    sets.push(set);
                }
            }
        }
    }
    Ok(sets)
}

/// Turns one stratified linear set into rules, using up its base and periods as it goes.
pub(super) struct Nesting<'a> {
    pub set: LinearSet,
    pub envelope: &'a Envelope,
    pub rules: &'a mut RuleSet,
}

impl Nesting<'_> {
    pub fn body(mut self, budget: &mut Budget) -> Result<Body, Stop> {
        match self.set.base.len().checked_sub(1) {
            Some(last) => self.span(0, last, budget),
            None => Ok(Body::new()),
        }
    }

    fn copies(&self, block: usize, times: u32, budget: &mut Budget) -> Result<Body, Stop> {
        let root = &self.envelope.roots()[block];
        budget.spend(root.len() * times as usize)?;
        Ok(terminals(&root.repeat(times as usize)))
    }

    /// The part of the word from block `first` to block `last`.
    fn span(&mut self, first: usize, last: usize, budget: &mut Budget) -> Result<Body, Stop> {
        let spans = self.set.periods.iter().map(|period| ends(period));
        let reach = spans
            .filter(|&[i, j]| i == first && j <= last)
            .map(|[_, j]| j)
            .max();
        let Some(reach) = reach else {
            let times = std::mem::take(&mut self.set.base[first]);
            let mut body = self.copies(first, times, budget)?;
            if first < last {
                body.extend(self.span(first + 1, last, budget)?);
            }
            return Ok(body);
        };
        let head = self.rules.variable();
        let periods = std::mem::take(&mut self.set.periods);
        for period in periods {
            if ends(&period) != [first, reach] {
                self.set.periods.push(period);
                continue;
            }
            let mut body = self.copies(first, period[first], budget)?;
            body.push(GrammarSymbol::Variable(head));
            if reach > first {
                body.extend(self.copies(reach, period[reach], budget)?);
            }
            self.rules.add(head, body, budget)?;
        }
        let inner = self.span(first, reach, budget)?;
        self.rules.add(head, inner, budget)?;
        let after = self.span(reach, last, budget)?;
        Ok([vec![GrammarSymbol::Variable(head)], after].concat())
    }
}
