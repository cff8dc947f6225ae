//! Checks a proof by closure properties.
//!
//! Suppose that L is in the class. Each step builds a set from L by operations that keep the class, given
//! what their other operands are, and may say what that set equals. The last says so of a language that is
//! outside the class: a known one with its symbols renamed, or one for which `search` finds an argument.

use index_vec::{IndexVec, index_vec};
use itertools::Itertools;

use super::evidence::{Checked, Equality, Tested, equality_of_sets, evident_class};
use super::pumping::Lemma;
use super::search::{FoundArgument, find_argument};
use crate::engine::budget::costs::language::CASE;
use crate::engine::compare::{Comparison, bounded};
use crate::engine::language::syntax::{Set, SetId};
use crate::engine::language::{Language, PreparedLanguage};
use crate::engine::{Budget, Description, Stop, Word};

/// The renamings of one known language that are tried.
const MOST_RENAMINGS: usize = 400;

#[derive(Clone, Debug)]
pub struct ClosureArgument {
    pub class: Lemma,
    /// Its root is L, and it holds the sets of the steps too.
    pub sets: Language,
    /// Each step is sets that are said to be equal. One alone is only being named.
    pub steps: Vec<Vec<SetId>>,
}

/// A language that the course has shown to be outside a class.
pub struct KnownLanguage {
    pub outside: Lemma,
    pub language: Language,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ClosureOperation {
    Union,
    Intersection,
    IntersectionWithRegular,
    Difference,
    DifferenceWithRegular,
    Complement,
    Concatenation,
    Star,
    Reversal,
    Homomorphism,
    InverseHomomorphism,
}

#[derive(Debug)]
#[expect(clippy::large_enum_variant, reason = "only one is made for each proof")]
pub enum WhyOutside {
    /// Its place among the known languages.
    Known(usize),
    Found(FoundArgument),
}

#[derive(Debug)]
pub struct ClosureDetails {
    /// What each step uses.
    pub operations: Vec<Vec<ClosureOperation>>,
    /// The side of the last step that is outside the class.
    pub result: SetId,
    pub why_outside: WhyOutside,
}

#[derive(Debug)]
pub struct ClosureFlaw {
    pub step: usize,
    pub fault: ClosureFault,
}

#[derive(Debug)]
pub enum ClosureFault {
    NotClosed(ClosureOperation),
    /// L is named inside a set builder, which is no closure property.
    InsideBuilder,
    /// The form of this operand does not show that it is in the class.
    Operand(SetId),
    /// The word is in the first of these sides and not in the second.
    Unequal {
        word: Word,
        sides: [SetId; 2],
    },
    /// The last step does not equate something made from L with something that is not.
    NoConclusion,
    /// It ends with L itself.
    Circular,
    /// No word that was tried tells the last set from L.
    SeemsCircular,
    /// It ends with a language of this class.
    InClass(Lemma),
    /// Nothing is wrong, but the language that it ends with was not shown to be outside the class.
    NotShownOutside,
}

/// What is known of a set, supposing that L is in the class.
#[derive(Clone, Copy, PartialEq, Eq)]
enum KnownClass {
    Regular,
    InClass,
}

struct ClosureCheck<'a> {
    argument: &'a ClosureArgument,
    /// L, and the sets that the steps so far have shown to be in the class if L is.
    derived: IndexVec<SetId, bool>,
    operations: Vec<ClosureOperation>,
}

type Judged<T> = Result<Result<T, ClosureFault>, Stop>;

impl ClosureCheck<'_> {
    fn depends_on_claim(&self, set: SetId, budget: &mut Budget) -> Result<bool, Stop> {
        let mut pending = vec![set];
        while let Some(set) = pending.pop() {
            budget.spend(CASE)?;
            if self.derived[set] {
                return Ok(true);
            }
            pending.extend(self.argument.sets.sets[set].operands());
        }
        Ok(false)
    }

    fn known_class(&mut self, set: SetId, budget: &mut Budget) -> Judged<KnownClass> {
        let argument = self.argument;
        if self.derived[set] {
            return Ok(Ok(KnownClass::InClass));
        }
        if !self.depends_on_claim(set, budget)? {
            let operand = PreparedLanguage::new(&argument.sets.part(set), budget)?;
            return Ok(match evident_class(&operand, argument.class, budget)? {
                Some(Lemma::Regular) => Ok(KnownClass::Regular),
                Some(Lemma::ContextFree) => Ok(KnownClass::InClass),
                None => Err(ClosureFault::Operand(set)),
            });
        }
        let own = &argument.sets.sets[set];
        if let Set::Builder(_) = own {
            return Ok(Err(ClosureFault::InsideBuilder));
        }
        let mut operands = Vec::new();
        for operand in own.operands() {
            match self.known_class(operand, budget)? {
                Ok(known_class) => operands.push(known_class),
                Err(fault) => return Ok(Err(fault)),
            }
        }
        let is_context_free = argument.class == Lemma::ContextFree;
        let operation = match own {
            Set::Union(..) => ClosureOperation::Union,
            Set::Intersection(..) if is_context_free && operands.contains(&KnownClass::Regular) => {
                ClosureOperation::IntersectionWithRegular
            }
            Set::Intersection(..) => ClosureOperation::Intersection,
            Set::Difference(..) if is_context_free && operands[1] == KnownClass::Regular => {
                ClosureOperation::DifferenceWithRegular
            }
            Set::Difference(..) => ClosureOperation::Difference,
            Set::Complement { .. } => ClosureOperation::Complement,
            Set::Concatenation(..) | Set::Plus(_) | Set::Power(..) => {
                ClosureOperation::Concatenation
            }
            Set::Star(_) => ClosureOperation::Star,
            Set::Reversal(_) => ClosureOperation::Reversal,
            Set::Image(..) => ClosureOperation::Homomorphism,
            Set::Preimage(..) => ClosureOperation::InverseHomomorphism,
            Set::Words(_) | Set::Expression(_) | Set::Builder(_) => {
                return Ok(Err(ClosureFault::InsideBuilder));
            }
        };
        if is_context_free && !operation.keeps_context_free() {
            return Ok(Err(ClosureFault::NotClosed(operation)));
        }
        if let Set::Plus(_) = own {
            self.operations.push(ClosureOperation::Star);
        }
        self.operations.push(operation);
        Ok(Ok(KnownClass::InClass))
    }

    /// Checks a step, and gives the side that does not depend on L, if it equates one with a side that does.
    fn step(
        &mut self,
        sides: &[SetId],
        tested: &mut Vec<Tested>,
        budget: &mut Budget,
    ) -> Judged<Option<SetId>> {
        let mut dependent = Vec::new();
        let mut independent = None;
        for &side in sides {
            if self.depends_on_claim(side, budget)? {
                dependent.push(side);
            } else {
                independent = Some(side);
            }
        }
        if let Some(&first) = dependent.first()
            && let Err(fault) = self.known_class(first, budget)?
        {
            return Ok(Err(fault));
        }
        let sets = &self.argument.sets;
        for (&left, &right) in sides.iter().tuple_windows() {
            match equality_of_sets(sets.part(left), sets.part(right), budget)? {
                Equality::Proved => (),
                Equality::Tested(coverage) => tested.push(Tested::Words(coverage)),
                Equality::Refuted { word, is_in_left } => {
                    let sides = if is_in_left {
                        [left, right]
                    } else {
                        [right, left]
                    };
                    return Ok(Err(ClosureFault::Unequal { word, sides }));
                }
            }
        }
        if dependent.is_empty() {
            return Ok(Ok(None));
        }
        for &side in sides {
            self.derived[side] = true;
        }
        Ok(Ok(independent))
    }
}

impl ClosureOperation {
    fn keeps_context_free(self) -> bool {
        match self {
            Self::Intersection | Self::Difference | Self::Complement => false,
            Self::Union
            | Self::IntersectionWithRegular
            | Self::DifferenceWithRegular
            | Self::Concatenation
            | Self::Star
            | Self::Reversal
            | Self::Homomorphism
            | Self::InverseHomomorphism => true,
        }
    }
}

/// Whether the two are proved equal without a search for words. Both are over one alphabet.
fn are_plainly_equal(
    left: &Language,
    prepared: &PreparedLanguage,
    right: Language,
    budget: &mut Budget,
) -> Result<bool, Stop> {
    let other = PreparedLanguage::new(&right, budget)?;
    if prepared.is_written_like(&other, budget)? {
        return Ok(true);
    }
    let envelope = prepared.envelope(budget)?;
    if envelope.is_none() || envelope != other.envelope(budget)? {
        return Ok(false);
    }
    let sides = [left.clone(), right].map(Description::Language);
    Ok(matches!(
        bounded::equality(&sides[0], &sides[1], budget)?,
        Some(Comparison::Equal(_))
    ))
}

impl KnownLanguage {
    /// What is not context-free is not regular either.
    pub fn is_outside(&self, class: Lemma) -> bool {
        self.outside == class || self.outside == Lemma::ContextFree
    }

    pub fn is_renamed_as(
        &self,
        language: &Language,
        prepared: &PreparedLanguage,
        budget: &mut Budget,
    ) -> Result<bool, Stop> {
        let renamings = language
            .alphabet
            .ids()
            .permutations(self.language.alphabet.len());
        for renaming in renamings.take(MOST_RENAMINGS) {
            let mut renamed = self.language.clone();
            renamed.renumber(&renaming, language.alphabet.clone());
            if are_plainly_equal(language, prepared, renamed, budget)? {
                return Ok(true);
            }
        }
        Ok(false)
    }
}

impl ClosureArgument {
    pub fn check(
        &self,
        known: &[KnownLanguage],
        budget: &mut Budget,
    ) -> Result<Checked<ClosureDetails, ClosureFlaw>, Stop> {
        let mut check = ClosureCheck {
            argument: self,
            derived: index_vec![false; self.sets.sets.len()],
            operations: Vec::new(),
        };
        check.derived[self.sets.root] = true;
        let mut tested = Vec::new();
        let mut operations = Vec::new();
        let mut result = None;
        for (step, sides) in self.steps.iter().enumerate() {
            match check.step(sides, &mut tested, budget)? {
                Ok(independent) => result = independent,
                Err(fault) => return Ok(Checked::refuted(ClosureFlaw { step, fault })),
            }
            let mut used = Vec::new();
            for operation in check.operations.drain(..) {
                if !used.contains(&operation) {
                    used.push(operation);
                }
            }
            operations.push(used);
        }
        let step = self.steps.len().saturating_sub(1);
        let Some(result) = result else {
            let fault = ClosureFault::NoConclusion;
            return Ok(Checked::refuted(ClosureFlaw { step, fault }));
        };
        Ok(
            match self.why_outside(result, known, &mut tested, budget)? {
                Ok(why_outside) => Checked::Holds {
                    details: ClosureDetails {
                        operations,
                        result,
                        why_outside,
                    },
                    tested,
                },
                Err(fault) => Checked::Fails {
                    is_decided: !matches!(
                        fault,
                        ClosureFault::NotShownOutside | ClosureFault::SeemsCircular
                    ),
                    flaw: ClosureFlaw { step, fault },
                },
            },
        )
    }

    fn why_outside(
        &self,
        result: SetId,
        known: &[KnownLanguage],
        tested: &mut Vec<Tested>,
        budget: &mut Budget,
    ) -> Judged<WhyOutside> {
        let language = self.sets.part(result);
        let prepared = PreparedLanguage::new(&language, budget)?;
        if let Some(class) = evident_class(&prepared, self.class, budget)? {
            return Ok(Err(ClosureFault::InClass(class)));
        }
        let claim = self.sets.part(self.sets.root);
        match equality_of_sets(claim, language.clone(), budget)? {
            Equality::Proved => return Ok(Err(ClosureFault::Circular)),
            Equality::Tested(_) => return Ok(Err(ClosureFault::SeemsCircular)),
            Equality::Refuted { .. } => (),
        }
        for (place, known) in known.iter().enumerate() {
            if known.is_outside(self.class) && known.is_renamed_as(&language, &prepared, budget)? {
                return Ok(Ok(WhyOutside::Known(place)));
            }
        }
        let Some(found) = find_argument(&language, self.class, budget)? else {
            return Ok(Err(ClosureFault::NotShownOutside));
        };
        tested.extend(found.tested.iter().cloned());
        Ok(Ok(WhyOutside::Found(found)))
    }
}
