//! The regions into which the sets of a program cut Σ*, as in a Venn diagram, and what is known of their unions.
//!
//! A region is numbered by a bit for each set. Every answer is `None` where nothing here decides it.

use rustc_hash::FxHashMap;

use crate::engine::budget::costs::reduction::{ARGUMENT_WORK, LANGUAGE_WORK};
use crate::engine::language::syntax::Set;
use crate::engine::language::{Language, PreparedLanguage};
use crate::engine::proof::closure::KnownLanguage;
use crate::engine::proof::evidence::evident_class;
use crate::engine::proof::pumping::Lemma;
use crate::engine::proof::search::find_argument;
use crate::engine::{Alphabet, Budget, Description, EveryWord, Finiteness, Stop, Word};

/// The words that are tried in a search for one member.
const MOST_TRIED: usize = 2000;

/// A bit for each region.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct RegionUnion(u32);

impl RegionUnion {
    pub fn insert(&mut self, region: usize) {
        self.0 |= 1 << region;
    }

    pub fn has(self, region: usize) -> bool {
        self.0 >> region & 1 == 1
    }

    pub fn complement(self) -> Self {
        Self(!self.0)
    }
}

/// A union of regions, written with the program's sets.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum SetFormula {
    Nothing,
    Everything,
    Named(usize),
    Union(Box<[SetFormula; 2]>),
    Intersection(Box<[SetFormula; 2]>),
    Difference(Box<[SetFormula; 2]>),
}

impl SetFormula {
    /// The words of `inside` that are in the set, and those of `outside` that are not.
    fn split(set: usize, inside: Self, outside: Self) -> Self {
        if inside == outside {
            return inside;
        }
        let named = || Self::Named(set);
        match (inside, outside) {
            (Self::Everything, Self::Nothing) => named(),
            (Self::Everything, outside) => Self::Union([named(), outside].into()),
            (Self::Nothing, outside) => Self::Difference([outside, named()].into()),
            (inside, Self::Nothing) => Self::Intersection([named(), inside].into()),
            (inside, outside) => Self::Union(Box::new([
                Self::split(set, inside, Self::Nothing),
                Self::split(set, Self::Nothing, outside),
            ])),
        }
    }
}

#[derive(Clone, Copy, Default)]
struct KnownSize {
    is_empty: Option<bool>,
    is_finite: Option<bool>,
}

/// Whether all hold, where some may be unknown.
pub fn all_known(answers: impl IntoIterator<Item = Option<bool>>) -> Option<bool> {
    let mut all = Some(true);
    for answer in answers {
        match answer {
            Some(false) => return answer,
            Some(true) => (),
            None => all = None,
        }
    }
    all
}

pub struct Regions<'a> {
    alphabet: &'a Alphabet,
    sets: &'a [Language],
    prepared: Vec<PreparedLanguage>,
    sizes: Vec<KnownSize>,
    /// The answers so far to whether a union is in a class, by whether the class is the regular one.
    classes: FxHashMap<(RegionUnion, bool), Option<bool>>,
    /// Whether some answer rests on an argument that was only tested.
    pub is_tested: bool,
}

impl<'a> Regions<'a> {
    /// The sets are over `alphabet`, and there are at most `limits::PROGRAM_SETS`.
    pub fn new(
        alphabet: &'a Alphabet,
        sets: &'a [Language],
        budget: &mut Budget,
    ) -> Result<Self, Stop> {
        let mut regions = Self {
            alphabet,
            sets,
            prepared: Vec::new(),
            sizes: Vec::new(),
            classes: FxHashMap::default(),
            is_tested: false,
        };
        for set in sets {
            regions.prepared.push(PreparedLanguage::new(set, budget)?);
        }
        for region in 0..1 << sets.len() {
            let size = regions.size(regions.region(region), budget)?;
            regions.sizes.push(size);
        }
        Ok(regions)
    }

    /// Those that are not known to be empty.
    pub fn possible(&self) -> impl Iterator<Item = usize> + Clone {
        (0..self.sizes.len()).filter(|&region| self.sizes[region].is_empty != Some(true))
    }

    fn inside(&self, union: RegionUnion) -> impl Iterator<Item = usize> {
        self.possible().filter(move |&region| union.has(region))
    }

    pub fn region_of(&self, word: &Word, budget: &mut Budget) -> Result<usize, Stop> {
        let mut region = 0;
        for (place, set) in self.prepared.iter().enumerate() {
            region |= usize::from(set.contains(word, budget)?) << place;
        }
        Ok(region)
    }

    fn words(&self, words: Vec<Word>) -> Language {
        let mut sets = index_vec::IndexVec::new();
        let root = sets.push(Set::Words(words));
        Language {
            alphabet: self.alphabet.clone(),
            sets,
            root,
        }
    }

    fn letters(&self) -> Vec<Word> {
        self.alphabet.ids().map(|symbol| vec![symbol]).collect()
    }

    /// u₁* u₂* … uₖ*
    fn stars(&self, blocks: Vec<Word>) -> Language {
        let mut stars = self.words(vec![Word::new()]);
        for block in blocks {
            stars = stars.joined(Set::Concatenation, self.words(vec![block]).under(Set::Star));
        }
        stars
    }

    /// If all the words that it lacks are in u₁* … uₖ*, the rest of it is regular, so only its part there matters.
    fn is_context_free_by_bounded_part(
        &self,
        union: RegionUnion,
        budget: &mut Budget,
    ) -> Result<bool, Stop> {
        let lacking = self.language(&self.formula(union.complement()));
        let Some(envelope) = PreparedLanguage::new(&lacking, budget)?.envelope(budget)? else {
            return Ok(false);
        };
        let part = self
            .stars(envelope.roots().to_vec())
            .joined(Set::Difference, lacking);
        let part = PreparedLanguage::new(&part, budget)?;
        Ok(evident_class(&part, Lemma::ContextFree, budget)?.is_some())
    }

    fn shorter_than(&self, length: u32) -> Language {
        let Some(longest) = length.checked_sub(1) else {
            return self.words(Vec::new());
        };
        let mut short = self.words([self.letters(), vec![Word::new()]].concat());
        short.root = short.sets.push(Set::Power(short.root, longest));
        short
    }

    fn language(&self, formula: &SetFormula) -> Language {
        let joined = |operation, [left, right]: &[SetFormula; 2]| {
            self.language(left).joined(operation, self.language(right))
        };
        match formula {
            SetFormula::Nothing => self.words(Vec::new()),
            SetFormula::Everything => self.words(self.letters()).under(Set::Star),
            SetFormula::Named(set) => self.sets[*set].clone(),
            SetFormula::Union(sides) => joined(Set::Union, sides),
            SetFormula::Intersection(sides) => joined(Set::Intersection, sides),
            SetFormula::Difference(sides) => joined(Set::Difference, sides),
        }
    }

    fn region(&self, region: usize) -> Language {
        let all = (0..self.sets.len()).rev();
        let (inside, outside): (Vec<_>, Vec<_>) = all.partition(|set| region >> set & 1 == 1);
        let mut formula = SetFormula::Everything;
        for set in inside {
            formula = SetFormula::split(set, formula, SetFormula::Nothing);
        }
        for set in outside {
            formula = SetFormula::split(set, SetFormula::Nothing, formula);
        }
        self.language(&formula)
    }

    /// It names as few sets as it can, and as few as it can of those that are not regular in form.
    pub fn formula(&self, union: RegionUnion) -> SetFormula {
        let members =
            |choice: usize| (0..self.sets.len()).filter(move |set| choice >> set & 1 == 1);
        let suffices = |choice: &usize| {
            self.possible().all(|one| {
                let mut alike = self
                    .possible()
                    .filter(|other| one & choice == other & choice);
                alike.all(|other| union.has(one) == union.has(other))
            })
        };
        let weight = |&choice: &usize| {
            let hard = members(choice).filter(|&set| self.prepared[set].dfa().is_none());
            (hard.count(), members(choice).count())
        };
        let choice = (0..self.sizes.len()).filter(suffices).min_by_key(weight);
        let named: Vec<usize> = members(choice.unwrap_or(0)).collect();
        Self::expansion(union, &named, &self.possible().collect::<Vec<_>>())
    }

    /// Shannon's expansion, over the regions that are left.
    fn expansion(union: RegionUnion, sets: &[usize], regions: &[usize]) -> SetFormula {
        let Some((&set, rest)) = sets.split_first() else {
            return if regions.iter().any(|&region| union.has(region)) {
                SetFormula::Everything
            } else {
                SetFormula::Nothing
            };
        };
        let (inside, outside): (Vec<usize>, Vec<usize>) =
            regions.iter().partition(|&&region| region >> set & 1 == 1);
        if inside.is_empty() || outside.is_empty() {
            return Self::expansion(union, rest, regions);
        }
        let inside = Self::expansion(union, rest, &inside);
        SetFormula::split(set, inside, Self::expansion(union, rest, &outside))
    }

    fn decided_size(language: Language, budget: &mut Budget) -> Result<Option<Finiteness>, Stop> {
        let description = Description::Language(language);
        Ok(budget
            .within(LANGUAGE_WORK, |budget| description.size(budget))?
            .flatten())
    }

    /// Where the size is not decided, a part of the language may still be infinite, or have a word.
    fn size(&self, language: Language, budget: &mut Budget) -> Result<KnownSize, Stop> {
        if let Some(size) = Self::decided_size(language.clone(), budget)? {
            return Ok(KnownSize {
                is_empty: Some(size == Finiteness::Empty),
                is_finite: Some(size != Finiteness::Infinite),
            });
        }
        let letters = self.letters();
        for blocks in [letters.clone(), letters.iter().rev().cloned().collect()] {
            let part = self
                .stars(blocks)
                .joined(Set::Intersection, language.clone());
            if Self::decided_size(part, budget)? == Some(Finiteness::Infinite) {
                return Ok(KnownSize {
                    is_empty: Some(false),
                    is_finite: Some(false),
                });
            }
        }
        let has_word = budget.within(LANGUAGE_WORK, |budget| {
            let prepared = PreparedLanguage::new(&language, budget)?;
            let words =
                (0..MOST_TRIED).flat_map(|length| EveryWord::of_length(length, letters.len()));
            for word in words.take(MOST_TRIED) {
                if prepared.contains(&word, budget)? {
                    return Ok(true);
                }
            }
            Ok(false)
        })?;
        Ok(KnownSize {
            is_empty: (has_word == Some(true)).then_some(false),
            is_finite: None,
        })
    }

    pub fn is_finite(&self, union: RegionUnion) -> Option<bool> {
        all_known(
            self.inside(union)
                .map(|region| self.sizes[region].is_finite),
        )
    }

    /// Whether it has no word of length `least` or more and below `bound`, leaving `except` aside.
    pub fn has_no_word(
        &self,
        union: RegionUnion,
        (least, bound): (u32, Option<u32>),
        except: Option<&Word>,
        budget: &mut Budget,
    ) -> Result<Option<bool>, Stop> {
        let mut answers = Vec::new();
        for region in self.inside(union) {
            let size = self.sizes[region];
            let is_whole = least == 0 && except.is_none();
            if bound.is_none() && (is_whole || size.is_finite == Some(false)) {
                answers.push(size.is_empty);
                continue;
            }
            let mut part = self.region(region);
            if let Some(bound) = bound {
                part = self.shorter_than(bound).joined(Set::Intersection, part);
            }
            part = part.joined(Set::Difference, self.shorter_than(least));
            part = part.joined(Set::Difference, self.words(Vec::from_iter(except.cloned())));
            answers.push(self.size(part, budget)?.is_empty);
        }
        Ok(all_known(answers))
    }

    pub fn is_in_class(
        &mut self,
        union: RegionUnion,
        class: Lemma,
        known: &[KnownLanguage],
        budget: &mut Budget,
    ) -> Result<Option<bool>, Stop> {
        let key = (union, class == Lemma::Regular);
        if let Some(&answer) = self.classes.get(&key) {
            return Ok(answer);
        }
        let answer = budget.within(ARGUMENT_WORK, |budget| {
            self.classify(union, class, known, budget)
        })?;
        self.classes.insert(key, answer.flatten());
        Ok(answer.flatten())
    }

    fn classify(
        &mut self,
        union: RegionUnion,
        class: Lemma,
        known: &[KnownLanguage],
        budget: &mut Budget,
    ) -> Result<Option<bool>, Stop> {
        let mut sides = vec![union, union.complement()];
        if sides.iter().any(|&side| self.is_finite(side) == Some(true)) {
            return Ok(Some(true));
        }
        // Only the regular languages are closed under complement.
        sides.truncate(if class == Lemma::Regular { 2 } else { 1 });
        let mut languages = Vec::new();
        for side in sides {
            let language = self.language(&self.formula(side));
            let prepared = PreparedLanguage::new(&language, budget)?;
            if evident_class(&prepared, class, budget)?.is_some() {
                return Ok(Some(true));
            }
            for known in known {
                if known.is_outside(class) && known.is_renamed_as(&language, &prepared, budget)? {
                    return Ok(Some(false));
                }
            }
            languages.push(language);
        }
        if class == Lemma::ContextFree && self.is_context_free_by_bounded_part(union, budget)? {
            return Ok(Some(true));
        }
        languages.sort_by_key(|language| language.sets.len());
        for language in &languages {
            if let Some(argument) = find_argument(language, class, budget)? {
                self.is_tested |= !argument.tested.is_empty();
                return Ok(Some(false));
            }
        }
        Ok(None)
    }
}
