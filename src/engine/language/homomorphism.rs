//! The image of a set under a homomorphism, and under its inverse.

use super::block_word::BlockWord;
use super::bounded::Envelope;
use super::counting::minimal;
use super::prepared::PreparedLanguage;
use super::regular::image_of;
use super::syntax::{Homomorphism, SetId};
use crate::engine::arithmetic::{Formula, Unknowns, Valuation};
use crate::engine::budget::costs::language::CASE;
use crate::engine::finite::Dfa;
use crate::engine::{Budget, StateId, Stop, Symbol, Word};

/// The search for a word with a given image puts in at most this many symbols that are erased.
const MOST_ERASED: usize = 2;

impl Homomorphism {
    /// `None` for a symbol that is not listed.
    pub fn listed(&self, symbol: Symbol) -> Option<&Word> {
        let entry = self.images.iter().find(|entry| entry.0 == symbol);
        entry.map(|entry| &entry.1)
    }

    /// A symbol that is not listed stays as it is.
    pub fn apply(&self, word: &[Symbol]) -> Word {
        let mut image = Word::new();
        for &symbol in word {
            match self.listed(symbol) {
                Some(listed) => image.extend(listed),
                None => image.push(symbol),
            }
        }
        image
    }

    fn apply_to_blocks(&self, word: &BlockWord) -> BlockWord {
        let mut image = BlockWord::default();
        for block in word.blocks() {
            image.push(&self.apply(&block.root), block.times.clone());
        }
        image
    }

    pub(super) fn lists_all_of(&self, word: &[Symbol]) -> bool {
        word.iter().all(|&symbol| self.listed(symbol).is_some())
    }

    pub(super) fn preimage_dfa(&self, dfa: &Dfa, budget: &mut Budget) -> Result<Dfa, Stop> {
        let accepts = |state: &Option<StateId>| state.is_some_and(|state| dfa.is_accepting(state));
        let step = |state: &Option<StateId>, symbol: Symbol, budget: &mut Budget| {
            let Some((state, image)) = state.zip(self.listed(symbol)) else {
                return Ok(None);
            };
            budget.spend(image.len())?;
            Ok(Some(dfa.state_after(state, image)))
        };
        let symbols = dfa.symbols().len();
        minimal(
            &Dfa::explore(Some(dfa.start), symbols, accepts, step, budget)?.0,
            budget,
        )
    }
}

/// A word that the search has built, whose image is the first `matched` symbols of the one sought.
struct Candidate {
    word: Word,
    matched: usize,
    erased: usize,
}

impl PreparedLanguage {
    pub(super) fn image_dfa(
        &self,
        dfa: &Dfa,
        map: &Homomorphism,
        budget: &mut Budget,
    ) -> Result<Dfa, Stop> {
        let images: Vec<Word> = self
            .alphabet
            .ids()
            .map(|symbol| map.apply(&[symbol]))
            .collect();
        image_of(dfa, &images, &self.alphabet, budget)
    }

    pub(super) fn image_envelope(
        &self,
        inner: SetId,
        map: &Homomorphism,
        budget: &mut Budget,
    ) -> Result<Option<Envelope>, Stop> {
        let Some(envelope) = self.envelope_of(inner, budget)? else {
            return Ok(None);
        };
        let mut roots = envelope.roots().iter();
        Ok(roots.try_fold(Envelope::default(), |all, root| all.then(&map.apply(root))))
    }

    pub(super) fn preimage_envelope(
        &self,
        inner: SetId,
        map: &Homomorphism,
        budget: &mut Budget,
    ) -> Result<Option<Envelope>, Stop> {
        let Some(envelope) = self.envelope_of(inner, budget)? else {
            return Ok(None);
        };
        let outer = envelope.dfa(&self.alphabet, budget)?;
        Envelope::of_dfa(&map.preimage_dfa(&outer, budget)?, budget)
    }

    /// Holds when `word` is the image of a word of `inner`. `None` unless that set is bounded.
    pub(super) fn image_exponents(
        &self,
        inner: SetId,
        map: &Homomorphism,
        word: &BlockWord,
        unknowns: &mut Unknowns,
        budget: &mut Budget,
    ) -> Result<Option<Formula>, Stop> {
        let Some(envelope) = self.envelope_of(inner, budget)? else {
            return Ok(None);
        };
        let exponents = unknowns.several(envelope.roots().len());
        let source = envelope.word(&exponents);
        let Some(is_member) = self.exponents(inner, &source, unknowns, budget)? else {
            return Ok(None);
        };
        let is_image = map.apply_to_blocks(&source).equals(word, budget)?;
        is_member.and(is_image).exists(&exponents, budget).map(Some)
    }

    pub(super) fn preimage_exponents(
        &self,
        inner: SetId,
        map: &Homomorphism,
        word: &BlockWord,
        unknowns: &mut Unknowns,
        budget: &mut Budget,
    ) -> Result<Option<Formula>, Stop> {
        let image = map.apply_to_blocks(word);
        let Some(mut formula) = self.exponents(inner, &image, unknowns, budget)? else {
            return Ok(None);
        };
        for block in word.blocks() {
            if !map.lists_all_of(&block.root) {
                formula = formula.and(Formula::equal(&block.times, 0));
            }
        }
        Ok(Some(formula))
    }

    /// Where symbols are erased, a word has endlessly many sources, so a search that fails has no answer.
    pub(super) fn image_contains(
        &self,
        inner: SetId,
        map: &Homomorphism,
        word: &[Symbol],
        budget: &mut Budget,
    ) -> Result<bool, Stop> {
        let blocks = BlockWord::of_word(word);
        if let Some(formula) =
            self.image_exponents(inner, map, &blocks, &mut Unknowns::default(), budget)?
        {
            return formula.holds(&Valuation::default(), budget);
        }
        let mut is_exhaustive = true;
        let mut pending = vec![Candidate {
            word: Word::new(),
            matched: 0,
            erased: 0,
        }];
        while let Some(candidate) = pending.pop() {
            budget.spend((CASE + candidate.word.len()) * self.alphabet.len())?;
            if candidate.matched == word.len()
                && self.part_contains(inner, &candidate.word, budget)?
            {
                return Ok(true);
            }
            for symbol in self.alphabet.ids() {
                let image = map.apply(&[symbol]);
                let erased = candidate.erased + usize::from(image.is_empty());
                if erased > MOST_ERASED {
                    is_exhaustive = false;
                } else if word[candidate.matched..].starts_with(&image) {
                    pending.push(Candidate {
                        word: [&candidate.word[..], &[symbol]].concat(),
                        matched: candidate.matched + image.len(),
                        erased,
                    });
                }
            }
        }
        if is_exhaustive {
            Ok(false)
        } else {
            Err(Stop::OutOfWork)
        }
    }
}
