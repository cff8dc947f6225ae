//! DFAs for linear conditions on quantities that a finite automaton can follow as it reads.
//!
//! A congruence needs only remainders, and a comparison whose coefficients all have one sign needs
//! only values up to its constant. A comparison with both signs, such as #a = #b, has no DFA unless the
//! other conditions keep one of its quantities small.

use std::collections::BTreeMap;

use itertools::Itertools;

use super::syntax::Measure;
use crate::engine::arithmetic::{Atom, Formula, Integer, Term, Unknown};
use crate::engine::budget::costs::language::{METER, SYMBOL};
use crate::engine::finite::Dfa;
use crate::engine::{Budget, StateId, Stop, Symbol, Word};

/// A quantity with more values than this is not split into them.
const MOST_VALUES: Integer = 256;

/// What a [`Meter`] measures of its word.
pub(super) enum Gauge<'a> {
    Measure(Measure),
    /// 1 if the DFA accepts, and 0 if not.
    Accepts(&'a Dfa),
    AcceptsOwned(Dfa),
}

/// A quantity of the word that is made by putting `images[letter]` for each letter read.
pub(super) struct Meter<'a> {
    pub gauge: Gauge<'a>,
    pub images: Vec<Word>,
}

/// The length of the longest prefix of `sought` that ends `sought[..matched]` followed by `symbol`.
pub(super) fn matched_after(sought: &[Symbol], matched: usize, symbol: Symbol) -> usize {
    let ends_it = |length: &usize| {
        sought[length - 1] == symbol && sought[..matched].ends_with(&sought[..length - 1])
    };
    (1..=sought.len().min(matched + 1))
        .rev()
        .find(ends_it)
        .unwrap_or(0)
}

impl Gauge<'_> {
    pub fn dfa(&self) -> Option<&Dfa> {
        match self {
            Self::Accepts(dfa) => Some(dfa),
            Self::AcceptsOwned(dfa) => Some(dfa),
            Self::Measure(_) => None,
        }
    }
}

impl Meter<'_> {
    /// What it remembers before the first letter: a state, a numeral's value, or a length matched.
    fn first_memory(&self) -> Integer {
        self.gauge.dfa().map_or(0, |dfa| dfa.start.raw().into())
    }

    /// Reads a symbol, and returns how much the quantity grew outside its memory.
    fn read(&self, memory: &mut Integer, symbol: Symbol) -> Integer {
        if let Some(dfa) = self.gauge.dfa() {
            *memory = dfa
                .next(StateId::new(*memory as usize), symbol)
                .raw()
                .into();
        }
        match &self.gauge {
            Gauge::Measure(Measure::Length) => return 1,
            Gauge::Measure(Measure::Count(sought)) => {
                let matched = matched_after(sought, *memory as usize, symbol);
                *memory = matched as Integer;
                return Integer::from(matched == sought.len());
            }
            Gauge::Measure(Measure::Numeral(digits)) => {
                if let Some(digit) = digits.iter().position(|&digit| digit == symbol) {
                    *memory = *memory * digits.len() as Integer + digit as Integer;
                }
            }
            Gauge::Accepts(_) | Gauge::AcceptsOwned(_) => (),
        }
        0
    }

    fn is_numeral(&self) -> bool {
        matches!(self.gauge, Gauge::Measure(Measure::Numeral(_)))
    }

    /// The part of the quantity that its memory holds.
    fn held(&self, memory: Integer) -> Integer {
        match self.gauge.dfa() {
            Some(dfa) => dfa.is_accepting(StateId::new(memory as usize)).into(),
            None if self.is_numeral() => memory,
            None => 0,
        }
    }
}

/// The meter of each unknown, over one alphabet of so many marked letters.
pub(super) struct Meters<'a> {
    pub letters: usize,
    pub by_unknown: BTreeMap<Unknown, Meter<'a>>,
}

fn has_both_signs(atom: &Atom) -> bool {
    let mut signs = atom.term().coefficients().iter().map(|pair| pair.1 > 0);
    atom.modulus().is_none() && !signs.all_equal()
}

pub(super) fn minimal(dfa: &Dfa, budget: &mut Budget) -> Result<Dfa, Stop> {
    Ok(dfa.quotient(&dfa.classes(budget)?, budget)?.0)
}

impl Meters<'_> {
    /// The words whose quantities meet `formula`, which names only these meters.
    pub fn dfa(&self, formula: &Formula, budget: &mut Budget) -> Result<Option<Dfa>, Stop> {
        if !formula.atoms().into_iter().any(has_both_signs) {
            return self.of_formula(formula, budget).map(Some);
        }
        let mut finished = Vec::new();
        let mut pending = vec![formula.exists(&[], budget)?];
        while let Some(case) = pending.pop() {
            if let Formula::Or(options) = case {
                pending.extend(options);
            } else if let Some(atom) = case.atoms().into_iter().find(|atom| has_both_signs(atom)) {
                match split_on_small_unknown(&case, atom, budget)? {
                    Some(cases) => pending.extend(cases),
                    None => return Ok(None),
                }
            } else {
                finished.push(case);
            }
        }
        self.of_formula(&Formula::any(finished), budget).map(Some)
    }

    fn of_formula(&self, formula: &Formula, budget: &mut Budget) -> Result<Dfa, Stop> {
        let (parts, needs_all) = match formula {
            Formula::Atom(atom) => return self.of_atom(atom, budget),
            Formula::And(parts) => (parts, true),
            Formula::Or(options) => (options, false),
        };
        let mut dfa = Dfa::explore((), self.letters, |()| needs_all, |(), _, _| Ok(()), budget)?.0;
        for part in parts {
            let join = |a: bool, b: bool| if needs_all { a && b } else { a || b };
            let product = dfa
                .product(&self.of_formula(part, budget)?, join, budget)?
                .0;
            dfa = minimal(&product, budget)?;
        }
        Ok(dfa)
    }

    /// A state is the weighted sum so far, and the memory of each meter.
    fn of_atom(&self, atom: &Atom, budget: &mut Budget) -> Result<Dfa, Stop> {
        let term = atom.term();
        if term.has_overflowed() {
            return Err(Stop::OutOfWork);
        }
        let mut meters = Vec::new();
        for (unknown, weight) in term.coefficients() {
            meters.push((
                self.by_unknown.get(unknown).ok_or(Stop::OutOfWork)?,
                *weight,
            ));
        }
        let far = term.constant().abs() + 1;
        let reduced = |value: Integer| match atom.modulus() {
            Some(modulus) => value.rem_euclid(modulus),
            None => value.clamp(-far, far),
        };
        let accepts = |(sum, memories): &(Integer, Vec<Integer>)| {
            let held = meters
                .iter()
                .zip(memories)
                .map(|((meter, weight), &memory)| reduced(weight * meter.held(memory)));
            atom.holds_at(term.constant() + sum + held.sum::<Integer>())
        };
        let step = |state: &(Integer, Vec<Integer>), letter: Symbol, budget: &mut Budget| {
            let (mut sum, mut memories) = state.clone();
            for ((meter, weight), memory) in meters.iter().zip(&mut memories) {
                let image = &meter.images[letter.index()];
                budget.spend(METER + SYMBOL * image.len())?;
                for &symbol in image {
                    sum = reduced(sum + weight * meter.read(memory, symbol));
                    if meter.is_numeral() {
                        *memory = reduced(*memory);
                    }
                }
            }
            Ok((sum, memories))
        };
        let memories = meters.iter().map(|(meter, _)| meter.first_memory());
        let start = (0, memories.collect());
        minimal(
            &Dfa::explore(start, self.letters, accepts, step, budget)?.0,
            budget,
        )
    }
}

/// One case for each value of an unknown of `atom` that `case` keeps small, if there is such an unknown.
fn split_on_small_unknown(
    case: &Formula,
    atom: &Atom,
    budget: &mut Budget,
) -> Result<Option<Vec<Formula>>, Stop> {
    for &(unknown, _) in atom.term().coefficients() {
        if !case.implies(&Formula::at_most(unknown, MOST_VALUES), budget)? {
            continue;
        }
        let mut cases = Vec::new();
        for value in 0..=MOST_VALUES {
            let fixed = case.at(&[unknown], &[Term::from(value)]);
            if fixed.solution(budget)?.is_some() {
                cases.push(fixed.and(Formula::equal(unknown, value)));
            }
        }
        return Ok(Some(cases));
    }
    Ok(None)
}
