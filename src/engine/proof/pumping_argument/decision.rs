//! Decides a pumping argument whose word is linear and whose k are constants.
//!
//! Each cut of a word of blocks falls in some block, after an unknown number of its roots, so the splits
//! come in finitely many shapes. Pumping a shape gives a word of blocks again, and its membership is a
//! formula. Each way to fail is thus a formula in the constant, and the argument holds just when none of
//! them keeps coming back.

use num_bigint::BigUint;

use super::cases::{AnySplit, SplitCase, touching};
use super::{
    CheckedPumping, PumpingArgument, PumpingAttempt, PumpingDetails, PumpingFault, PumpingFlaw,
    SettledCase, SurvivingSplit, cut, pumped,
};
use crate::engine::arithmetic::{Formula, Integer, Term, Unknown, Unknowns, Valuation};
use crate::engine::language::block_membership::BlockMembership;
use crate::engine::language::block_word::BlockWord;
use crate::engine::language::compressed::CompressedWord;
use crate::engine::language::syntax::Number;
use crate::engine::language::template::LinearWord;
use crate::engine::proof::eventually::{Recurrence, as_count, projected, recurrence};
use crate::engine::proof::evidence::Checked;
use crate::engine::proof::pumping::Lemma;
use crate::engine::{Budget, Stop};

/// A part of several blocks is written out at most this often.
const MOST_COPIES: u64 = 8;

/// The splits whose cuts fall in given places of given blocks.
struct SplitShape {
    guard: Formula,
    parts: Vec<BlockWord>,
}

/// Every split that the lemma allows has one of these shapes, wherever `context` holds.
fn split_shapes(
    lemma: Lemma,
    word: &BlockWord,
    context: &Formula,
    constant: Unknown,
    unknowns: &mut Unknowns,
    budget: &mut Budget,
) -> Result<Vec<SplitShape>, Stop> {
    let mut shapes = vec![SplitShape {
        guard: context.clone(),
        parts: vec![word.clone()],
    }];
    for made in 1..lemma.part_count() {
        let copies = unknowns.fresh();
        for shape in std::mem::take(&mut shapes) {
            for cut in shape.parts[made - 1].cuts(copies, budget)? {
                let mut parts = shape.parts[..made - 1].to_vec();
                parts.extend([cut.left, cut.right]);
                let window = Term::sum(
                    parts[lemma.window().start..made]
                        .iter()
                        .map(BlockWord::length),
                );
                let mut guard = Formula::all([
                    shape.guard.clone(),
                    cut.guard,
                    Formula::at_most(window, constant),
                ]);
                if parts.len() == lemma.part_count() {
                    let pumped = parts.iter().skip(1).step_by(2).map(BlockWord::length);
                    guard = guard.and(Formula::less(0, Term::sum(pumped)));
                }
                if guard.solution(budget)?.is_some() {
                    shapes.push(SplitShape { guard, parts });
                }
            }
        }
    }
    Ok(shapes)
}

impl SplitShape {
    /// `None` if that is no word of few blocks.
    fn pumped(&self, k: u64) -> Option<BlockWord> {
        let mut word = BlockWord::default();
        for (place, part) in self.parts.iter().enumerate() {
            let copies = if place % 2 == 1 { k } else { 1 };
            match part.blocks() {
                [] => (),
                [only] => word.push(&only.root, only.times.clone() * Integer::from(copies)),
                _ if copies > MOST_COPIES => return None,
                blocks => {
                    for _ in 0..copies {
                        word.append(blocks);
                    }
                }
            }
        }
        Some(word)
    }
}

/// One way for the argument to fail.
struct Failing {
    formula: Formula,
    kind: FailingKind,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum FailingKind {
    NoNumber,
    NoWord,
    Outside,
    TooShort,
    /// The splits of the shape in this place.
    Shape(usize),
    /// Splits in a case with no k, or in none that is listed.
    Uncovered,
}

struct Decision<'a> {
    argument: &'a PumpingArgument,
    cases: &'a [SplitCase],
    numbers: Vec<Unknown>,
    linear: LinearWord,
    shapes: Vec<SplitShape>,
    any_split: AnySplit,
    /// Each k of the argument, with its value.
    k_values: Vec<(Number, u64)>,
    /// For each shape and each of `k_values`, when the pumped word is in the language. It is `None` if never.
    stays: Vec<Vec<Option<Formula>>>,
}

/// `None` if something is not linear.
pub(super) fn decide(
    argument: &PumpingArgument,
    cases: &[SplitCase],
    membership: &mut BlockMembership,
    budget: &mut Budget,
) -> Result<Option<CheckedPumping>, Stop> {
    let unknowns = &mut Unknowns::default();
    let numbers = unknowns.several(argument.word.numbers.len().max(1));
    let constant = numbers[0];
    let Some(linear) = argument.word.linear(&numbers, unknowns, budget)? else {
        return Ok(None);
    };
    let Some(is_member) = membership.formula(&linear.word, budget)? else {
        return Ok(None);
    };
    let length = linear.word.length();
    let context = linear.conditions.clone().and(linear.is_spelled.clone());
    let is_word = linear.is_spelled.exists(&linear.exponents, budget)?;
    let about_the_word = [
        (
            FailingKind::NoNumber,
            linear.conditions.exists(&numbers[1..], budget)?.negated(),
        ),
        (
            FailingKind::NoWord,
            linear.conditions.clone().and(is_word.negated()),
        ),
        (
            FailingKind::Outside,
            context.clone().and(is_member.negated()),
        ),
        (
            FailingKind::TooShort,
            context.clone().and(Formula::less(&length, constant)),
        ),
    ];
    let mut decision = Decision {
        argument,
        cases,
        any_split: AnySplit::new(argument.lemma, &length, constant, unknowns),
        numbers,
        linear,
        shapes: Vec::new(),
        k_values: Vec::new(),
        stays: Vec::new(),
    };
    let mut least_constant = 1;
    for (kind, formula) in about_the_word {
        match decision.first_flaw(&[Failing { formula, kind }], unknowns, budget)? {
            Ok(least) => least_constant = least_constant.max(least),
            Err(flaw) => return Ok(Some(Checked::refuted(flaw))),
        }
    }
    decision.shapes = split_shapes(
        argument.lemma,
        &decision.linear.word,
        &context,
        constant,
        unknowns,
        budget,
    )?;
    if !decision.pump_shapes(membership, budget)? {
        return Ok(None);
    }
    let failings = decision.failing_splits(&context, budget)?;
    match decision.first_flaw(&failings, unknowns, budget)? {
        Ok(least) => least_constant = least_constant.max(least),
        Err(flaw) => return Ok(Some(Checked::refuted(flaw))),
    }
    let cases = decision.settled_cases(least_constant, budget)?;
    Ok(Some(Checked::proved(PumpingDetails {
        least_constant,
        cases,
    })))
}

impl Decision<'_> {
    fn constant(&self) -> Unknown {
        self.numbers[0]
    }

    /// Fills in `k_values` and `stays`, and returns whether all is linear.
    fn pump_shapes(
        &mut self,
        membership: &mut BlockMembership,
        budget: &mut Budget,
    ) -> Result<bool, Stop> {
        let argument = self.argument;
        for k in argument.every_k() {
            let value = k
                .natural_at(&[], &[], budget)?
                .and_then(|value| u64::try_from(value).ok());
            let Some(value) = value else {
                return Ok(false);
            };
            if !self.k_values.iter().any(|known| known.0 == *k) {
                self.k_values.push((k.clone(), value));
            }
        }
        for shape in &self.shapes {
            let mut row = Vec::new();
            for &(_, k) in &self.k_values {
                let Some(word) = shape.pumped(k) else {
                    return Ok(false);
                };
                let Some(stays) = membership.formula(&word, budget)? else {
                    return Ok(false);
                };
                let is_possible = shape.guard.solution_with(&stays, budget)?.is_some();
                row.push(is_possible.then_some(stays));
            }
            self.stays.push(row);
        }
        Ok(true)
    }

    /// Holds for the splits of a shape that every one of `all_k` leaves in the language. `None` if there are plainly none.
    fn surviving(&self, shape: usize, all_k: &[Number]) -> Option<Formula> {
        let mut parts = vec![self.shapes[shape].guard.clone()];
        for (known, stays) in self.k_values.iter().zip(&self.stays[shape]) {
            if all_k.contains(&known.0) {
                parts.push(stays.clone()?);
            }
        }
        Some(Formula::all(parts))
    }

    fn in_case(&self, shape: usize, case: &SplitCase) -> Formula {
        let parts: Vec<Term> = self.shapes[shape]
            .parts
            .iter()
            .map(BlockWord::length)
            .collect();
        case.formula(&touching(&self.linear.lengths, &parts))
    }

    fn failing_splits(&self, context: &Formula, budget: &mut Budget) -> Result<Vec<Failing>, Stop> {
        let mut failings = Vec::new();
        let mut uncovered = vec![context.clone(), self.any_split.is_legal.clone()];
        let touching = touching(&self.linear.lengths, &self.any_split.parts);
        for (place, case) in self.cases.iter().enumerate() {
            if !self.argument.k_of(Some(place)).is_empty() {
                uncovered.push(case.formula(&touching).negated());
            }
        }
        for shape in 0..self.shapes.len() {
            let mut formulas = Vec::new();
            if self.argument.case_k.is_empty() && !self.argument.general_k.is_empty() {
                formulas.extend(self.surviving(shape, &self.argument.general_k));
            } else {
                for (place, case) in self.cases.iter().enumerate() {
                    let all_k = self.argument.k_of(Some(place));
                    if !all_k.is_empty()
                        && let Some(surviving) = self.surviving(shape, all_k)
                    {
                        formulas.push(surviving.and(self.in_case(shape, case)));
                    }
                }
            }
            for formula in formulas {
                budget.spend(formula.atoms().len())?;
                let kind = FailingKind::Shape(shape);
                failings.push(Failing { formula, kind });
            }
        }
        failings.push(Failing {
            formula: Formula::all(uncovered),
            kind: FailingKind::Uncovered,
        });
        Ok(failings)
    }

    /// The least constant from which on nothing fails, or else the first flaw that keeps coming back.
    fn first_flaw(
        &self,
        failings: &[Failing],
        unknowns: &mut Unknowns,
        budget: &mut Budget,
    ) -> Result<Result<usize, PumpingFlaw>, Stop> {
        let constant = self.constant();
        let mut fails_at = Formula::from(false);
        for failing in failings {
            // Only the constants that are not yet known to fail need to be found.
            let fails_elsewhere = failing.formula.clone().and(fails_at.negated());
            fails_at = fails_at.or(projected(&fails_elsewhere, constant, budget)?);
        }
        let first = match recurrence(&fails_at, constant, 1, unknowns, budget)? {
            Recurrence::NeverFrom(least) => return as_count(least).map(Ok),
            Recurrence::KeepsFrom(first) => first,
        };
        for failing in failings {
            if let Some(valuation) = failing
                .formula
                .solution_with(&Formula::equal(constant, first), budget)?
            {
                return self.flaw(failing.kind, &valuation, budget).map(Err);
            }
        }
        Err(Stop::OutOfWork)
    }

    fn flaw(
        &self,
        kind: FailingKind,
        valuation: &Valuation,
        budget: &mut Budget,
    ) -> Result<PumpingFlaw, Stop> {
        let values = self
            .numbers
            .iter()
            .map(|&number| as_count(valuation.of(number)));
        let values: Vec<usize> = values.collect::<Result<_, _>>()?;
        let word = || CompressedWord::of_blocks(&self.linear.word, valuation);
        let fault = match kind {
            FailingKind::NoNumber => PumpingFault::NoNumber,
            FailingKind::NoWord => PumpingFault::NoWord,
            FailingKind::Outside => PumpingFault::Outside(word()?),
            FailingKind::TooShort => PumpingFault::TooShort(word()?),
            FailingKind::Shape(shape) => {
                let parts: Vec<Term> = self.shapes[shape]
                    .parts
                    .iter()
                    .map(BlockWord::length)
                    .collect();
                PumpingFault::Survives(self.split(word()?, &parts, valuation, budget)?)
            }
            FailingKind::Uncovered => {
                let mut split = self.split(word()?, &self.any_split.parts, valuation, budget)?;
                split.attempts.clear();
                PumpingFault::Survives(split)
            }
        };
        Ok(PumpingFlaw { values, fault })
    }

    /// The split of `word` into parts of these lengths.
    fn split(
        &self,
        word: CompressedWord,
        lengths: &[Term],
        valuation: &Valuation,
        budget: &mut Budget,
    ) -> Result<SurvivingSplit, Stop> {
        let values = |terms: &[Term]| {
            let value = |term: &Term| BigUint::try_from(term.value(valuation)?).ok();
            terms
                .iter()
                .map(value)
                .collect::<Option<Vec<_>>>()
                .ok_or(Stop::OutOfWork)
        };
        let lengths = values(lengths)?;
        let own_case = SplitCase::of_lengths(&values(&self.linear.lengths)?, &lengths);
        let case = self.cases.iter().position(|case| *case == own_case);
        let parts = cut(&word, &lengths);
        let mut attempts = Vec::new();
        for (number, value) in &self.k_values {
            if self.argument.k_of(case).contains(number) {
                let k = BigUint::from(*value);
                let pumped = pumped(&parts, &k, budget)?;
                attempts.push(PumpingAttempt::Stays { k, pumped });
            }
        }
        Ok(SurvivingSplit {
            word,
            parts,
            case,
            attempts,
            better_k: None,
        })
    }

    /// For each case, the first of its k that serves alone, or else all of them.
    fn settled_cases(
        &self,
        least_constant: usize,
        budget: &mut Budget,
    ) -> Result<Vec<SettledCase>, Stop> {
        let is_large = Formula::at_most(Term::of_count(least_constant), self.constant());
        let mut settled = Vec::new();
        for (place, case) in self.cases.iter().enumerate() {
            let mut all_k = self.argument.k_of(Some(place));
            if all_k.len() > 1 {
                for k in all_k {
                    let alone = std::slice::from_ref(k);
                    if self.serves(alone, case, &is_large, budget)? {
                        all_k = alone;
                        break;
                    }
                }
            }
            settled.push(SettledCase {
                case: case.clone(),
                k: all_k.to_vec(),
            });
        }
        Ok(settled)
    }

    fn serves(
        &self,
        all_k: &[Number],
        case: &SplitCase,
        is_large: &Formula,
        budget: &mut Budget,
    ) -> Result<bool, Stop> {
        for shape in 0..self.shapes.len() {
            if let Some(surviving) = self.surviving(shape, all_k) {
                let in_case = self.in_case(shape, case).and(is_large.clone());
                if surviving.solution_with(&in_case, budget)?.is_some() {
                    return Ok(false);
                }
            }
        }
        Ok(true)
    }
}
