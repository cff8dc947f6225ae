//! Tests a pumping argument that is not linear, on exponents and never on long spelled words.
//!
//! Small constants are tried with every split, but for splits that differ only in how far into one block
//! they lie, which pump to the same word. A few large constants are then tried with sample splits, and so
//! are the constants and sizes that the argument's own numerals suggest. Flaws at the smallest constants
//! are exceptions only if at least as many constants after them have none.
//!
//! One middling constant is swept: every length of the pumped part, on many words. That finds what the
//! samples pass over, such as the primes in arithmetic progression that defeat a short list of k.

use std::collections::BTreeSet;

use itertools::Itertools;
use num_bigint::BigUint;

use super::cases::SplitCase;
use super::samples::{OTHER_VALUES, least_values, numerals_of, sampled_constants};
use super::{
    CheckedPumping, PumpingArgument, PumpingAttempt, PumpingDetails, PumpingFault, PumpingFlaw,
    SettledCase, SurvivingSplit, cut, pumped,
};
use crate::engine::budget::costs::proof::{FULL_TEST_WORK, SAMPLE_WORK, SPLIT, SWEEP_WORK};
use crate::engine::language::PreparedLanguage;
use crate::engine::language::block_membership::BlockMembership;
use crate::engine::language::compressed::CompressedWord;
use crate::engine::language::syntax::{Factor, Measure, Mentions, Number, NumberProperty};
use crate::engine::language::template::WordInstance;
use crate::engine::proof::evidence::{Checked, Tested};
use crate::engine::proof::pumping::Lemma;
use crate::engine::{Budget, Stop};

/// With fewer constants tried in full, there is no verdict.
const FEWEST_CONSTANTS: usize = 8;
/// Flaws that still come at this constant are taken to come for ever.
const MOST_CONSTANTS: usize = 80;
/// Its words have a pumped part of 210 = 2·3·5·7, the least difference of ten primes in progression.
const SWEPT_CONSTANT: usize = 210;
const SWEPT_VALUES: usize = 40;
/// Sound arguments often fail up to here, where powers and factorials are still close together.
const LARGEST_TINY_CONSTANT: usize = 3;
/// The constants that are tried in full when none has a flaw.
fn usual_constants(lemma: Lemma) -> usize {
    match lemma {
        Lemma::Regular => 24,
        Lemma::ContextFree => 9,
    }
}

/// Whether a k can change as the window of uvwxy slides along a block.
fn depends_on_position(k: &Number) -> bool {
    match k {
        Number::Constant(_) | Number::Variable(_) => false,
        Number::Measure(measure, pattern) => {
            let count = |part: usize| {
                pattern
                    .iter()
                    .filter(|&factor| *factor == Factor::Variable(part.into()))
                    .count()
            };
            *measure != Measure::Length || count(0) != count(4)
        }
        Number::Unary(_, inner) => depends_on_position(inner),
        Number::Binary(_, operands) => operands.iter().any(depends_on_position),
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Thoroughness {
    EverySplit,
    Samples,
    /// The first part is pumped alone, at the start of the word, for so many values of its other number.
    EveryLength(usize),
}

struct Tester<'a, 'l> {
    argument: &'a PumpingArgument,
    cases: &'a [SplitCase],
    membership: &'a mut BlockMembership<'l>,
    /// For each case and each of its k, the last constant at which that k alone left a split unbroken.
    last_miss: Vec<Vec<usize>>,
    numerals: Vec<usize>,
}

impl<'a, 'l> Tester<'a, 'l> {
    fn new(
        argument: &'a PumpingArgument,
        cases: &'a [SplitCase],
        membership: &'a mut BlockMembership<'l>,
    ) -> Self {
        let last_miss = (0..cases.len()).map(|case| vec![0; argument.k_of(Some(case)).len()]);
        Self {
            argument,
            cases,
            membership,
            last_miss: last_miss.collect(),
            numerals: numerals_of(argument),
        }
    }

    fn flaw_at(
        &mut self,
        constant: usize,
        thoroughness: Thoroughness,
        budget: &mut Budget,
    ) -> Result<Option<PumpingFlaw>, Stop> {
        let choices = least_values(
            &self.argument.word,
            constant,
            match thoroughness {
                Thoroughness::EveryLength(values) => values,
                Thoroughness::EverySplit | Thoroughness::Samples => OTHER_VALUES,
            },
            self.membership.language(),
            budget,
        )?;
        if choices.is_empty() {
            // The search for a number is too short to say that a large constant has none.
            if thoroughness != Thoroughness::EverySplit && self.argument.word.numbers.len() > 1 {
                return Err(Stop::OutOfWork);
            }
            return Ok(Some(PumpingFlaw {
                values: vec![constant],
                fault: PumpingFault::NoNumber,
            }));
        }
        for values in choices {
            if let Some(fault) = self.fault_at(&values, thoroughness, budget)? {
                return Ok(Some(PumpingFlaw { values, fault }));
            }
        }
        Ok(None)
    }

    fn fault_at(
        &mut self,
        values: &[usize],
        thoroughness: Thoroughness,
        budget: &mut Budget,
    ) -> Result<Option<PumpingFault>, Stop> {
        let constant = values[0];
        let Some(instance) = self.argument.word.at(values, budget)? else {
            return Ok(Some(PumpingFault::NoWord));
        };
        let length = instance.word.length();
        if !self.membership.contains(&instance.word, budget)? {
            return Ok(Some(PumpingFault::Outside(instance.word)));
        }
        if length < constant.into() {
            return Ok(Some(PumpingFault::TooShort(instance.word)));
        }
        let sizes: Vec<usize> = match thoroughness {
            Thoroughness::EverySplit => (0..=constant).collect(),
            Thoroughness::Samples => {
                let mut sizes = vec![0, 1, 2, constant / 2, constant - 1, constant];
                for &numeral in &self.numerals {
                    sizes.extend(numeral - 1..=(numeral + 1).min(constant));
                }
                sizes
            }
            Thoroughness::EveryLength(_) => return self.sweep(&instance, values, budget),
        };
        let lemma = self.argument.lemma;
        let starts = self.starts(&instance.word, &sizes, thoroughness, budget)?;
        let windows = std::iter::repeat_n(sizes, lemma.window().len()).multi_cartesian_product();
        for window in windows {
            budget.spend(1)?;
            let pumped_sizes = window.iter().skip(1 - lemma.window().start).step_by(2);
            let width: usize = window.iter().sum();
            if width > constant || pumped_sizes.sum::<usize>() == 0 {
                continue;
            }
            for start in starts.iter().take_while(|&start| start + width <= length) {
                let mut lengths = vec![start.clone(); lemma.window().start];
                lengths.extend(window.iter().map(|&size| BigUint::from(size)));
                lengths.push(&length - start - width);
                if let Some(split) = self.survivor(&instance, &lengths, values, budget)? {
                    return Ok(Some(PumpingFault::Survives(split)));
                }
            }
        }
        Ok(None)
    }

    /// An argument that has failed at a constant which is not tiny is also swept at all the constants
    /// between, since a flaw such as 1, 25, 49 among the squares comes back at ever wider intervals.
    fn swept_flaw(
        &mut self,
        last_flaw: usize,
        in_full: usize,
        budget: &mut Budget,
    ) -> Result<Option<PumpingFlaw>, Stop> {
        let found = budget.within(SWEEP_WORK, |budget| {
            self.flaw_at(
                SWEPT_CONSTANT,
                Thoroughness::EveryLength(SWEPT_VALUES),
                budget,
            )
        })?;
        let flaw = found.flatten();
        if flaw.is_some() || last_flaw <= LARGEST_TINY_CONSTANT {
            return Ok(flaw);
        }
        let found = budget.within(SWEEP_WORK, |budget| {
            for constant in in_full + 1..SWEPT_CONSTANT {
                let flaw =
                    self.flaw_at(constant, Thoroughness::EveryLength(OTHER_VALUES), budget)?;
                if flaw.is_some() {
                    return Ok(flaw);
                }
            }
            Ok(None)
        })?;
        Ok(found.flatten())
    }

    fn sweep(
        &mut self,
        instance: &WordInstance,
        values: &[usize],
        budget: &mut Budget,
    ) -> Result<Option<PumpingFault>, Stop> {
        let count = self.argument.lemma.part_count();
        for size in 1..=values[0] {
            let mut lengths = vec![BigUint::ZERO; count];
            lengths[1] = size.into();
            lengths[count - 1] = instance.word.length() - size;
            if let Some(split) = self.survivor(instance, &lengths, values, budget)? {
                return Ok(Some(PumpingFault::Survives(split)));
            }
        }
        Ok(None)
    }

    /// Where the window may begin.
    fn starts(
        &self,
        word: &CompressedWord,
        sizes: &[usize],
        thoroughness: Thoroughness,
        budget: &mut Budget,
    ) -> Result<BTreeSet<BigUint>, Stop> {
        let mut starts = BTreeSet::from([BigUint::ZERO]);
        if self.argument.lemma == Lemma::Regular {
            return Ok(starts);
        }
        let mut all_k = self.argument.every_k();
        if thoroughness == Thoroughness::EverySplit && all_k.any(depends_on_position) {
            let length = usize::try_from(word.length()).map_err(|_| Stop::OutOfWork)?;
            budget.spend(SPLIT.saturating_mul(length))?;
            return Ok((0..length).map(BigUint::from).collect());
        }
        let mut start = BigUint::ZERO;
        for block in word.blocks() {
            budget.spend(word.weight() * (block.root.len() + sizes.len()))?;
            let end = &start + block.length();
            starts.extend((0..block.root.len()).map(|offset| &start + offset));
            for &size in sizes {
                if end >= size.into() {
                    starts.insert(&end - size);
                }
            }
            start = end;
        }
        Ok(starts)
    }

    /// The split with parts of these lengths, if none of its k takes it out of the language.
    fn survivor(
        &mut self,
        instance: &WordInstance,
        lengths: &[BigUint],
        values: &[usize],
        budget: &mut Budget,
    ) -> Result<Option<SurvivingSplit>, Stop> {
        budget.spend(SPLIT + instance.word.weight())?;
        let own_case = SplitCase::of_lengths(&instance.lengths, lengths);
        let case = self.cases.iter().position(|case| *case == own_case);
        let parts = cut(&instance.word, lengths);
        // A split in no listed case is a flaw, so that the cases of a finished proof are all that there are.
        let all_k = if case.is_some() {
            self.argument.k_of(case)
        } else {
            &[]
        };
        let mut attempts = Vec::new();
        for (place, number) in all_k.iter().enumerate() {
            if let Some(k) = number.natural_at(values, &parts, budget)? {
                let pumped = pumped(&parts, &k, budget)?;
                if !self.membership.contains(&pumped, budget)? {
                    continue;
                }
                attempts.push(PumpingAttempt::Stays { k, pumped });
            } else {
                attempts.push(PumpingAttempt::Undefined(number.clone()));
            }
            if let Some(case) = case {
                self.last_miss[case][place] = values[0];
            }
        }
        if attempts.len() < all_k.len() {
            return Ok(None);
        }
        let word = instance.word.clone();
        Ok(Some(SurvivingSplit {
            word,
            parts,
            case,
            attempts,
            better_k: None,
        }))
    }

    fn settled_cases(&self, least_constant: usize) -> Vec<SettledCase> {
        let mut settled = Vec::new();
        for (place, case) in self.cases.iter().enumerate() {
            let all_k = self.argument.k_of(Some(place));
            let alone = self.last_miss[place]
                .iter()
                .position(|&miss| miss < least_constant);
            let k = alone.map_or(all_k, |alone| &all_k[alone..=alone]).to_vec();
            settled.push(SettledCase {
                case: case.clone(),
                k,
            });
        }
        settled
    }
}

/// Whether the argument holds at one small constant.
pub(in crate::engine::proof) fn works_at(
    argument: &PumpingArgument,
    constant: usize,
    membership: &mut BlockMembership,
    budget: &mut Budget,
) -> Result<bool, Stop> {
    let Some(instance) = argument.word.at(&[constant], budget)? else {
        return Ok(false);
    };
    if !membership.contains(&instance.word, budget)? {
        return Ok(false);
    }
    let cases = super::split_cases(
        argument.lemma,
        &argument.word,
        membership.language(),
        budget,
    )?;
    let flaw = Tester::new(argument, &cases, membership).flaw_at(
        constant,
        Thoroughness::EverySplit,
        budget,
    )?;
    Ok(flaw.is_none())
}

/// The first of the flaws at the end that are of one kind, and no further apart than the last ones are.
fn first_recurring(mut flaws: Vec<PumpingFlaw>) -> Option<PumpingFlaw> {
    let later = flaws[flaws.len() / 2..].windows(2);
    let widest = later
        .map(|pair| pair[1].values[0] - pair[0].values[0])
        .max()
        .unwrap_or(1);
    let mut first = flaws.pop()?;
    while let Some(earlier) = flaws.pop() {
        let is_alike =
            std::mem::discriminant(&earlier.fault) == std::mem::discriminant(&first.fault);
        if !is_alike || first.values[0] - earlier.values[0] > widest {
            break;
        }
        first = earlier;
    }
    Some(first)
}

/// The primes have arithmetic progressions of every length (Green and Tao), so no fixed list of k breaks
/// every split of every prime, however far the first progression is beyond a test.
fn has_fixed_k_for_primes(
    argument: &PumpingArgument,
    cases: &[SplitCase],
    language: &PreparedLanguage,
) -> bool {
    let is_fixed = |case| {
        argument
            .k_of(Some(case))
            .iter()
            .all(|k| Mentions::of_number(k).is_empty())
    };
    language.alphabet().len() == 1
        && language.names_property(NumberProperty::Prime)
        && (0..cases.len()).any(is_fixed)
}

pub(super) fn test(
    argument: &PumpingArgument,
    cases: &[SplitCase],
    membership: &mut BlockMembership,
    budget: &mut Budget,
) -> Result<CheckedPumping, Stop> {
    let mut tester = Tester::new(argument, cases, membership);
    let mut flaws: Vec<PumpingFlaw> = Vec::new();
    let mut last_flaw = 0;
    let mut in_full = 0;
    budget.within(FULL_TEST_WORK.min(budget.left() / 2), |budget| {
        while in_full
            < usual_constants(argument.lemma)
                .max(2 * last_flaw + 2)
                .min(MOST_CONSTANTS)
        {
            if let Some(flaw) = tester.flaw_at(in_full + 1, Thoroughness::EverySplit, budget)? {
                last_flaw = in_full + 1;
                flaws.push(flaw);
            }
            in_full += 1;
        }
        Ok(())
    })?;
    if in_full < FEWEST_CONSTANTS {
        return Err(Stop::OutOfWork);
    }
    if 2 * last_flaw > in_full {
        let flaw = first_recurring(flaws).ok_or(Stop::OutOfWork)?;
        return Ok(Checked::failed_test(flaw));
    }
    let mut sampled = in_full;
    for &constant in sampled_constants(&tester.numerals).range(in_full + 1..) {
        match budget.within(SAMPLE_WORK, |budget| {
            tester.flaw_at(constant, Thoroughness::Samples, budget)
        })? {
            Some(Some(flaw)) => return Ok(Checked::failed_test(flaw)),
            Some(None) => sampled = constant,
            None => break,
        }
    }
    if let Some(flaw) = tester.swept_flaw(last_flaw, in_full, budget)? {
        return Ok(Checked::failed_test(flaw));
    }
    let language = tester.membership.language();
    if sampled <= language.largest_number(budget)?
        || has_fixed_k_for_primes(argument, cases, language)
    {
        return Err(Stop::OutOfWork);
    }
    let least_constant = last_flaw + 1;
    Ok(Checked::Holds {
        details: PumpingDetails {
            least_constant,
            cases: tester.settled_cases(least_constant),
        },
        tested: vec![Tested::Constants { in_full, sampled }],
    })
}
