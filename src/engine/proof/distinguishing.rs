//! Checks a proof by an infinite family of distinguishable words (the Myhill–Nerode theorem).
//!
//! For i < j, exactly one of xᵢz and xⱼz must be in the language. A family that is infinite stays so
//! without its first few words, so the pairs with a small i may be exceptions. With linear powers that is
//! decided in arithmetic. Otherwise pairs are tested, and hardly any exception is allowed, since a test
//! cannot tell a rare flaw from one that has ended.

use super::eventually::{Recurrence, as_count, projected, recurrence};
use super::evidence::{Checked, Tested};
use crate::engine::arithmetic::{Formula, Unknowns};
use crate::engine::budget::costs::proof::{DECIDING_WORK, FULL_TEST_WORK, SAMPLE_WORK, SPLIT};
use crate::engine::language::PreparedLanguage;
use crate::engine::language::block_membership::BlockMembership;
use crate::engine::language::compressed::CompressedWord;
use crate::engine::language::template::WordTemplate;
use crate::engine::{Budget, Stop};

/// In a test, flaws are exceptions only where i is at most this.
const LAST_EXCEPTION: usize = 1;
/// All pairs are tested up to the larger of these if the work allows, and there is no verdict below the smaller.
const FEWEST_INDICES: usize = 12;
const MOST_INDICES: usize = 48;
const SAMPLED_INDICES: [usize; 8] = [2, 3, 7, 60, 101, 1_000, 30_030, 2_000_003];

#[derive(Clone, Debug)]
pub struct DistinguishingArgument {
    /// Its one number is i. Only the i that meet its conditions count.
    pub words: WordTemplate,
    /// Its numbers are i and j, and it has no conditions.
    pub suffix: WordTemplate,
}

/// Which of xᵢz and xⱼz is the one in the language.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum AcceptedWord {
    Earlier,
    Later,
    Either,
}

#[derive(Debug)]
pub struct DistinguishingDetails {
    /// The argument holds for the pairs with at least this i.
    pub least_index: usize,
    pub accepted: AcceptedWord,
}

#[derive(Debug)]
pub enum DistinguishingFlaw {
    /// Only finitely many i meet the conditions.
    FinitelyMany,
    /// At this i and j, an exponent is not a natural number.
    NoWord([usize; 2]),
    NotToldApart(UndistinguishedPair),
}

#[derive(Debug)]
pub struct UndistinguishedPair {
    pub indices: [usize; 2],
    pub words: [CompressedWord; 2],
    pub suffix: CompressedWord,
    /// With the suffix, both words are in the language, or else both are outside it.
    pub are_in: bool,
}

pub type CheckedDistinguishing = Checked<DistinguishingDetails, DistinguishingFlaw>;

impl AcceptedWord {
    fn of(earlier_is_seen: bool, later_is_seen: bool) -> Self {
        match (earlier_is_seen, later_is_seen) {
            (true, false) => Self::Earlier,
            (false, true) => Self::Later,
            _ => Self::Either,
        }
    }
}

impl DistinguishingArgument {
    pub fn check(
        &self,
        language: &PreparedLanguage,
        budget: &mut Budget,
    ) -> Result<CheckedDistinguishing, Stop> {
        let membership = &mut BlockMembership::new(language);
        let work = DECIDING_WORK.min(budget.left() / 2);
        match budget
            .within(work, |budget| self.decide(membership, budget))?
            .flatten()
        {
            Some(checked) => Ok(checked),
            None => self.test(membership, budget),
        }
    }

    /// Whether xᵢz is the one in the language, or else why the pair fails.
    pub(super) fn at(
        &self,
        indices: [usize; 2],
        membership: &mut BlockMembership,
        budget: &mut Budget,
    ) -> Result<Result<bool, DistinguishingFlaw>, Stop> {
        budget.spend(SPLIT)?;
        let earlier = self.words.at(&indices[..1], budget)?;
        let later = self.words.at(&indices[1..], budget)?;
        let (Some(earlier), Some(later), Some(suffix)) =
            (earlier, later, self.suffix.at(&indices, budget)?)
        else {
            return Ok(Err(DistinguishingFlaw::NoWord(indices)));
        };
        let words = [earlier.word, later.word];
        let mut verdicts = Vec::new();
        for word in &words {
            let mut whole = word.clone();
            whole.append(&suffix.word);
            verdicts.push(membership.contains(&whole, budget)?);
        }
        if verdicts[0] != verdicts[1] {
            return Ok(Ok(verdicts[0]));
        }
        Ok(Err(DistinguishingFlaw::NotToldApart(UndistinguishedPair {
            indices,
            words,
            suffix: suffix.word,
            are_in: verdicts[0],
        })))
    }

    /// `None` if something is not linear.
    fn decide(
        &self,
        membership: &mut BlockMembership,
        budget: &mut Budget,
    ) -> Result<Option<CheckedDistinguishing>, Stop> {
        let unknowns = &mut Unknowns::default();
        let i = unknowns.fresh();
        let j = unknowns.fresh();
        let earlier = self.words.linear(&[i], unknowns, budget)?;
        let later = self.words.linear(&[j], unknowns, budget)?;
        let (Some(mut earlier), Some(mut later), Some(suffix)) = (
            earlier,
            later,
            self.suffix.linear(&[i, j], unknowns, budget)?,
        ) else {
            return Ok(None);
        };
        if let Recurrence::NeverFrom(_) = recurrence(&earlier.conditions, i, 0, unknowns, budget)? {
            return Ok(Some(Checked::refuted(DistinguishingFlaw::FinitelyMany)));
        }
        earlier.word.append(suffix.word.blocks());
        later.word.append(suffix.word.blocks());
        let earlier_is_in = membership.formula(&earlier.word, budget)?;
        let Some((earlier_is_in, later_is_in)) =
            earlier_is_in.zip(membership.formula(&later.word, budget)?)
        else {
            return Ok(None);
        };
        let is_pair = Formula::all([Formula::less(i, j), earlier.conditions, later.conditions]);
        let are_spelled = Formula::all([earlier.is_spelled, later.is_spelled, suffix.is_spelled]);
        let exponents = [earlier.exponents, later.exponents, suffix.exponents].concat();
        let both_in = earlier_is_in.clone().and(later_is_in.clone());
        let both_out = earlier_is_in.negated().and(later_is_in.negated());
        let no_word = are_spelled.exists(&exponents, budget)?.negated();
        let fails = is_pair
            .clone()
            .and(no_word.or(are_spelled.clone().and(both_in.or(both_out))));
        let least_index = match recurrence(&projected(&fails, i, budget)?, i, 0, unknowns, budget)?
        {
            Recurrence::NeverFrom(least) => least,
            Recurrence::KeepsFrom(first) => {
                let pair = fails
                    .and(Formula::equal(i, first))
                    .least_solution(&j.into(), budget)?;
                let indices = [
                    as_count(first)?,
                    as_count(pair.ok_or(Stop::OutOfWork)?.of(j))?,
                ];
                let flaw = self
                    .at(indices, membership, budget)?
                    .err()
                    .ok_or(Stop::OutOfWork)?;
                return Ok(Some(Checked::refuted(flaw)));
            }
        };
        let counts = Formula::all([is_pair, are_spelled, Formula::at_most(least_index, i)]);
        let accepted = AcceptedWord::of(
            counts.solution_with(&earlier_is_in, budget)?.is_some(),
            counts.solution_with(&later_is_in, budget)?.is_some(),
        );
        let least_index = as_count(least_index)?;
        Ok(Some(Checked::proved(DistinguishingDetails {
            least_index,
            accepted,
        })))
    }

    fn test(
        &self,
        membership: &mut BlockMembership,
        budget: &mut Budget,
    ) -> Result<CheckedDistinguishing, Stop> {
        let mut test = PairTest {
            argument: self,
            membership,
            members: Vec::new(),
            least_index: 0,
            last_accepted: [None; 2],
        };
        let mut in_full = 0;
        let found = budget.within(FULL_TEST_WORK.min(budget.left() / 2), |budget| {
            for index in 0..=MOST_INDICES {
                if let Some(flaw) = test.add(index, budget)? {
                    return Ok(Some(flaw));
                }
                in_full = index;
            }
            Ok(None)
        })?;
        if let Some(flaw) = found.flatten() {
            return Ok(Checked::failed_test(flaw));
        }
        // A family that is thin, or has ended, among the indices tried could be finite.
        let goes_on = test.members.last().is_some_and(|&last| 2 * last > in_full);
        if in_full < FEWEST_INDICES || test.members.len() < FEWEST_INDICES / 2 || !goes_on {
            return Err(Stop::OutOfWork);
        }
        test.members.retain(|index| SAMPLED_INDICES.contains(index));
        let mut sampled = in_full;
        for start in SAMPLED_INDICES.into_iter().filter(|&start| start > in_full) {
            let found = budget.within(SAMPLE_WORK, |budget| test.add_near(start, budget))?;
            match found {
                Some(Some(flaw)) => return Ok(Checked::failed_test(flaw)),
                Some(None) => sampled = start,
                None => break,
            }
        }
        if sampled <= test.membership.language().largest_number(budget)? {
            return Err(Stop::OutOfWork);
        }
        let [earlier, later] = test
            .last_accepted
            .map(|last| last >= Some(test.least_index));
        Ok(Checked::Holds {
            details: DistinguishingDetails {
                least_index: test.least_index,
                accepted: AcceptedWord::of(earlier, later),
            },
            tested: vec![Tested::Pairs { in_full, sampled }],
        })
    }
}

struct PairTest<'a, 'l> {
    argument: &'a DistinguishingArgument,
    membership: &'a mut BlockMembership<'l>,
    /// The indices so far that meet the conditions, in order.
    members: Vec<usize>,
    least_index: usize,
    /// The largest i at which xᵢz was the one in the language, and at which xⱼz was.
    last_accepted: [Option<usize>; 2],
}

impl PairTest<'_, '_> {
    /// Tries `later` against every index before it, if it meets the conditions.
    fn add(
        &mut self,
        later: usize,
        budget: &mut Budget,
    ) -> Result<Option<DistinguishingFlaw>, Stop> {
        if !self
            .argument
            .words
            .allows(&[later], self.membership.language(), budget)?
        {
            return Ok(None);
        }
        for &earlier in &self.members {
            match self
                .argument
                .at([earlier, later], self.membership, budget)?
            {
                Ok(earlier_is_in) => {
                    let last = &mut self.last_accepted[usize::from(!earlier_is_in)];
                    *last = (*last).max(Some(earlier));
                }
                Err(_) if earlier <= LAST_EXCEPTION => {
                    self.least_index = self.least_index.max(earlier + 1)
                }
                Err(flaw) => return Ok(Some(flaw)),
            }
        }
        self.members.push(later);
        Ok(None)
    }

    /// Adds the first two indices from `start` on that meet the conditions.
    fn add_near(
        &mut self,
        start: usize,
        budget: &mut Budget,
    ) -> Result<Option<DistinguishingFlaw>, Stop> {
        let before = self.members.len();
        let first = start.max(self.members.last().map_or(0, |last| last + 1));
        for index in first..2 * first {
            if let Some(flaw) = self.add(index, budget)? {
                return Ok(Some(flaw));
            }
            if self.members.len() == before + 2 {
                return Ok(None);
            }
        }
        if self.members.len() == before {
            return Ok(Some(DistinguishingFlaw::FinitelyMany));
        }
        Ok(None)
    }
}
