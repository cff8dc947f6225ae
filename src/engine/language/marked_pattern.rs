//! The pattern of a set builder over marked letters. Each factor has letters of its own, so a word
//! over them shows how it is cut, and a DFA can measure each part as it reads.

use std::collections::BTreeMap;

use super::counting::{Gauge, Meter, Meters};
use super::evaluate::constant_word;
use super::linear::WordModel;
use super::prepared::PreparedLanguage;
use super::syntax::{Condition, Factor, Measure, Mentions, Number, SetId, WordRelation, reversed};
use crate::engine::arithmetic::{Formula, Term, Unknown, Unknowns};
use crate::engine::finite::Dfa;
use crate::engine::{Budget, Stop, Symbol, Word};

/// A part of the pattern that has marked letters of its own.
pub(super) struct Slot<'a> {
    /// Its factors. There are several for neighbouring powers of one word, whose numbers add up.
    factors: std::ops::Range<usize>,
    pub numbers: Vec<&'a Number>,
    /// Whether its letter is read exactly once, and not any number of times.
    is_single: bool,
}

pub(super) struct MarkedLetter {
    slot: usize,
    pub image: Word,
}

pub(super) struct MarkedPattern<'a> {
    language: &'a PreparedLanguage,
    pattern: &'a [Factor],
    pub slots: Vec<Slot<'a>>,
    pub letters: Vec<MarkedLetter>,
    pub meters: Meters<'a>,
    /// One measure has one unknown, however often it is written.
    measured: Vec<(Number, Unknown)>,
}

impl<'a> MarkedPattern<'a> {
    /// `None` if a word variable is repeated or reversed, or a power has a variable base.
    pub fn new(
        language: &'a PreparedLanguage,
        pattern: &'a [Factor],
        budget: &mut Budget,
    ) -> Result<Option<Self>, Stop> {
        let mut slots: Vec<Slot> = Vec::new();
        let mut letters: Vec<MarkedLetter> = Vec::new();
        for (place, factor) in pattern.iter().enumerate() {
            let mut slot = Slot {
                factors: place..place + 1,
                numbers: Vec::new(),
                is_single: false,
            };
            let images = match factor {
                Factor::Symbol(symbol) => {
                    slot.is_single = true;
                    vec![vec![*symbol]]
                }
                Factor::Variable(_) if !pattern[..place].contains(factor) => {
                    language.alphabet.ids().map(|symbol| vec![symbol]).collect()
                }
                Factor::Variable(_) | Factor::Reversed(_) => return Ok(None),
                Factor::Power(base, number) => {
                    let Some(base) = constant_word(base, budget)? else {
                        return Ok(None);
                    };
                    if let (Some(last), Some(letter)) = (slots.last_mut(), letters.last())
                        && !last.numbers.is_empty()
                        && letter.image == base
                    {
                        last.factors.end += 1;
                        last.numbers.push(number);
                        continue;
                    }
                    slot.numbers.push(number);
                    vec![base]
                }
            };
            for image in images {
                let slot = slots.len();
                letters.push(MarkedLetter { slot, image });
            }
            slots.push(slot);
        }
        let meters = Meters {
            letters: letters.len(),
            by_unknown: BTreeMap::new(),
        };
        Ok(Some(Self {
            language,
            pattern,
            slots,
            letters,
            meters,
            measured: Vec::new(),
        }))
    }

    /// The marked words that go through the slots in order. A state is the first slot that may come next.
    pub fn order(&self, budget: &mut Budget) -> Result<Dfa, Stop> {
        let may_skip = |slots: &[Slot]| !slots.iter().any(|slot| slot.is_single);
        let accepts =
            |state: &Option<usize>| state.is_some_and(|next| may_skip(&self.slots[next..]));
        let step = |state: &Option<usize>, letter: Symbol, _: &mut Budget| {
            let slot = self.letters[letter.index()].slot;
            let is_next =
                state.is_some_and(|next| next <= slot && may_skip(&self.slots[next..slot]));
            Ok(is_next.then(|| slot + usize::from(self.slots[slot].is_single)))
        };
        Ok(Dfa::explore(Some(0), self.letters.len(), accepts, step, budget)?.0)
    }

    /// The unknown for how many letters of a slot are read.
    pub fn copies_meter(&mut self, slot: usize, unknowns: &mut Unknowns) -> Unknown {
        let tick = |letter: &MarkedLetter| vec![Symbol::new(0); usize::from(letter.slot == slot)];
        let images = self.letters.iter().map(tick).collect();
        self.add_meter(Gauge::Measure(Measure::Length), images, unknowns)
    }

    fn add_meter(
        &mut self,
        gauge: Gauge<'a>,
        images: Vec<Word>,
        unknowns: &mut Unknowns,
    ) -> Unknown {
        let unknown = unknowns.fresh();
        self.meters
            .by_unknown
            .insert(unknown, Meter { gauge, images });
        unknown
    }

    /// What each marked letter adds to `subject`, if that is made of whole slots in their order.
    fn images_in(&self, mut subject: &[Factor]) -> Option<Vec<Word>> {
        let mut is_chosen = Vec::new();
        for slot in &self.slots {
            let rest = subject.strip_prefix(&self.pattern[slot.factors.clone()]);
            is_chosen.push(rest.is_some());
            subject = rest.unwrap_or(subject);
        }
        let image = |letter: &MarkedLetter| {
            if is_chosen[letter.slot] {
                letter.image.clone()
            } else {
                Word::new()
            }
        };
        subject
            .is_empty()
            .then(|| self.letters.iter().map(image).collect())
    }

    /// The DFA for what `condition` says of its subject, and that subject.
    fn gauge_of<'c>(
        &self,
        condition: &'c Condition,
        budget: &mut Budget,
    ) -> Result<Option<(Gauge<'a>, &'c [Factor])>, Stop> {
        let of_set = |set: SetId| self.language.dfas[set].as_ref().map(Gauge::Accepts);
        let (subject, relation, part) = match condition {
            Condition::Member(subject, set) => return Ok(of_set(*set).zip(Some(&subject[..]))),
            Condition::Words(left, WordRelation::Equals, right)
                if Mentions::of_pattern(left).is_empty() =>
            {
                (right, WordRelation::Equals, left)
            }
            Condition::Words(left, relation, right) => (left, *relation, right),
            _ => return Ok(None),
        };
        let Some(part) = constant_word(part, budget)? else {
            return Ok(None);
        };
        let dfa = self.language.relation_dfa(relation, &part, budget)?;
        Ok(Some((Gauge::AcceptsOwned(dfa), subject)))
    }
}

impl WordModel for MarkedPattern<'_> {
    fn measure(
        &mut self,
        measure: &Measure,
        pattern: &[Factor],
        unknowns: &mut Unknowns,
        _: &mut Budget,
    ) -> Result<Option<Term>, Stop> {
        let number = Number::Measure(measure.clone(), pattern.to_vec());
        if let Some((_, unknown)) = self.measured.iter().find(|known| known.0 == number) {
            return Ok(Some((*unknown).into()));
        }
        let Some(images) = self.images_in(pattern) else {
            return Ok(None);
        };
        let unknown = self.add_meter(Gauge::Measure(measure.clone()), images, unknowns);
        self.measured.push((number, unknown));
        Ok(Some(unknown.into()))
    }

    fn condition(
        &mut self,
        condition: &Condition,
        unknowns: &mut Unknowns,
        budget: &mut Budget,
    ) -> Result<Option<Formula>, Stop> {
        let Some((mut gauge, subject)) = self.gauge_of(condition, budget)? else {
            return Ok(None);
        };
        let mut images = self.images_in(subject);
        if images.is_none()
            && let Some(dfa) = gauge.dfa()
        {
            images = self.images_in(&reversed(subject));
            gauge = Gauge::AcceptsOwned(self.language.reversed_dfa(dfa, budget)?);
        }
        let accepts = images.map(|images| self.add_meter(gauge, images, unknowns));
        Ok(accepts.map(|accepts| Formula::at_most(1, accepts)))
    }
}
