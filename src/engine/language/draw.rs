//! Draws long words from a description, to test answers with.
//!
//! Most of them are members. The rest have the right shape but break a condition, which makes them as
//! useful, so a caller that needs members must check. Arithmetic picks the numbers and the letter counts.

use index_vec::IndexVec;
use oorandom::Rand32;

use super::evaluate::{Bindings, NoValue};
use super::linear::{Linearisation, WordModel};
use super::prepared::PreparedLanguage;
use super::regular::is_dead;
use super::syntax::{
    Condition, Factor, Measure, Mentions, Set, SetBuilder, SetId, WordRelation, WordVariable,
    reversed,
};
use crate::engine::arithmetic::{Formula, Integer, Term, Unknown, Unknowns};
use crate::engine::budget::costs::language::{CASE, DRAWING_WORK, SYMBOL};
use crate::engine::finite::Dfa;
use crate::engine::symbols::words::{random_below, shortlex, shuffle};
use crate::engine::{Budget, StateId, Stop, Symbol, Word};

/// Every size below this is drawn around. Of the larger ones, an even and an odd one in every eight are enough.
const SMALL_SIZES: usize = 24;
const LARGEST_SIZE: usize = 100;
/// How many words are joined from those of other sets.
const JOINED_WORDS: usize = 100;

fn sizes() -> impl Iterator<Item = usize> {
    (0..=LARGEST_SIZE).filter(|size| *size < SMALL_SIZES || size % 8 < 2)
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Aim {
    /// Every variable has just the size, whatever the conditions say.
    Shape,
    /// Each variable is near the size, and the conditions hold if arithmetic can make them.
    Member,
}

/// Mostly `size` itself or a neighbour, since conditions change their truth where numbers meet.
fn near(size: usize, random: &mut Rand32) -> usize {
    match random_below(8, random) {
        0 => size + 1,
        1 => size.saturating_sub(1),
        2 => random_below(3, random),
        3 | 4 => random_below(size + 1, random),
        _ => size,
    }
}

/// A random walk of about `length` symbols, and then a shortest way to acceptance. `dfa` is minimal.
fn walk(dfa: &Dfa, length: usize, random: &mut Rand32, budget: &mut Budget) -> Result<Word, Stop> {
    let mut word = Word::new();
    let mut state = dfa.start;
    while word.len() < length {
        budget.spend(dfa.symbols().len().pow(2) + 1)?;
        let live: Word = dfa
            .symbols()
            .filter(|&a| !is_dead(dfa, dfa.next(state, a)))
            .collect();
        let Some(&symbol) = live.get(random_below(live.len(), random)) else {
            break;
        };
        word.push(symbol);
        state = dfa.next(state, symbol);
    }
    let mut reached: indexmap::IndexMap<StateId, Option<(usize, Symbol)>> = [(state, None)].into();
    let mut place = 0;
    while let Some((&state, _)) = reached.get_index(place) {
        budget.spend(SYMBOL * dfa.symbols().len())?;
        if dfa.is_accepting(state) {
            let walked = word.len();
            while let Some((before, symbol)) = reached[place] {
                word.push(symbol);
                place = before;
            }
            word[walked..].reverse();
            break;
        }
        for symbol in dfa.symbols() {
            reached
                .entry(dfa.next(state, symbol))
                .or_insert(Some((place, symbol)));
        }
        place += 1;
    }
    Ok(word)
}

impl PreparedLanguage {
    /// Words of at most `longest` symbols, the same for the same `random`.
    pub fn draw(
        &self,
        longest: usize,
        random: &mut Rand32,
        budget: &mut Budget,
    ) -> Result<Vec<Word>, Stop> {
        let mut drawn: IndexVec<SetId, Vec<Word>> = IndexVec::new();
        for set in self.sets.indices() {
            let mut words = self.draw_set(set, &drawn, random, budget)?;
            words.retain(|word| word.len() <= longest);
            words.sort_unstable_by(shortlex);
            words.dedup();
            drawn.push(words);
        }
        Ok(drawn.swap_remove(self.root))
    }

    fn draw_set(
        &self,
        set: SetId,
        drawn: &IndexVec<SetId, Vec<Word>>,
        random: &mut Rand32,
        budget: &mut Budget,
    ) -> Result<Vec<Word>, Stop> {
        let mut words = Vec::new();
        if let Some(dfa) = &self.dfas[set] {
            for size in sizes() {
                words
                    .extend(budget.within(DRAWING_WORK, |budget| walk(dfa, size, random, budget))?);
            }
            return Ok(words);
        }
        match self.sets[set] {
            Set::Builder(ref builder) => return self.draw_builder(builder, drawn, random, budget),
            Set::Image(inner, ref map) => {
                words.extend(drawn[inner].iter().map(|word| map.apply(word)))
            }
            Set::Reversal(inner) => {
                words.extend(
                    drawn[inner]
                        .iter()
                        .map(|word| word.iter().rev().copied().collect()),
                );
            }
            Set::Concatenation(..) | Set::Star(_) | Set::Plus(_) | Set::Power(..) => {
                for round in 0..JOINED_WORDS {
                    let parts = match self.sets[set] {
                        Set::Power(inner, times) => vec![inner; times.min(64) as usize],
                        Set::Star(inner) | Set::Plus(inner) => vec![inner; 1 + round % 5],
                        ref other => other.operands(),
                    };
                    let mut word = Word::new();
                    for part in parts {
                        // The words are in order of length, and a smaller bound favours the short ones.
                        let bound = 1 + random_below(drawn[part].len(), random);
                        word.extend(
                            drawn[part]
                                .get(random_below(bound, random))
                                .into_iter()
                                .flatten(),
                        );
                        budget.spend(word.len())?;
                    }
                    words.push(word);
                }
            }
            ref other => {
                for operand in other.operands() {
                    words.extend_from_slice(&drawn[operand]);
                }
            }
        }
        budget.spend(words.iter().map(Vec::len).sum())?;
        Ok(words)
    }

    fn draw_builder(
        &self,
        builder: &SetBuilder,
        drawn: &IndexVec<SetId, Vec<Word>>,
        random: &mut Rand32,
        budget: &mut Budget,
    ) -> Result<Vec<Word>, Stop> {
        let mut ranges = IndexVec::new();
        for variable in builder.words.ids() {
            ranges.push(self.range_of(builder, variable, budget)?);
        }
        let drawing = BuilderDrawing {
            language: self,
            builder,
            ranges,
            drawn,
        };
        let mut words = Vec::new();
        let mut aims = vec![Aim::Shape, Aim::Member];
        // Conditions cut the words down, so it takes more tries to meet each of their cases.
        if !builder.conditions.is_empty() && builder.numbers.len() > 1 {
            aims.push(Aim::Member);
        }
        for (size, aim) in itertools::iproduct!(sizes(), aims) {
            let word = budget.within(DRAWING_WORK, |budget| {
                drawing.word(aim, size, random, budget)
            })?;
            words.extend(word.flatten());
        }
        Ok(words)
    }
}

struct BuilderDrawing<'a> {
    language: &'a PreparedLanguage,
    builder: &'a SetBuilder,
    /// For each word variable, the DFA of its regular conditions, and all the other conditions.
    ranges: IndexVec<WordVariable, (Dfa, Vec<Condition>)>,
    drawn: &'a IndexVec<SetId, Vec<Word>>,
}

impl BuilderDrawing<'_> {
    /// Gives the variables values one at a time.
    fn word(
        &self,
        aim: Aim,
        size: usize,
        random: &mut Rand32,
        budget: &mut Budget,
    ) -> Result<Option<Word>, Stop> {
        let conditions = match aim {
            Aim::Shape => &[][..],
            Aim::Member => &self.builder.conditions,
        };
        let mut bindings = Bindings::new(self.builder);
        let mut unknowns = Unknowns::default();
        let numbers = unknowns.several(self.builder.numbers.len());
        let symbols = self.language.alphabet.len();
        let mut counts = LetterCounts {
            unknowns: self
                .builder
                .words
                .ids()
                .map(|_| unknowns.several(symbols))
                .collect(),
        };
        let mut order: Vec<usize> = (0..numbers.len() + self.builder.words.len()).collect();
        shuffle(&mut order, random);
        for place in order {
            let mut translation =
                Linearisation::new(&numbers, &bindings, &mut counts, &mut unknowns);
            let mut formula = translation.all(conditions, budget)?;
            for factor in &self.builder.pattern {
                if let Factor::Power(_, number) = factor {
                    let count = translation.fresh();
                    formula = formula.and(translation.equation(number, &count.into(), budget)?);
                }
            }
            formula = formula.and(self.only_allowed_letters(&counts, &bindings));
            let size = if aim == Aim::Shape {
                size
            } else {
                near(size, random)
            };
            if let Some(&unknown) = numbers.get(place) {
                let Some(value) = settle(&mut formula, unknown, size, budget)? else {
                    return Ok(None);
                };
                bindings.numbers[place] = Some(value);
            } else {
                let variable = WordVariable::new(place - numbers.len());
                let own = &counts.unknowns[variable];
                let word = self.value_of(variable, own, formula, size, random, budget)?;
                bindings.words[variable] = Some(word.into());
            }
        }
        match bindings.word(&self.builder.pattern, budget) {
            Ok(word) => Ok(Some(word.symbols().to_vec())),
            Err(NoValue::Stopped(stop)) => Err(stop),
            Err(NoValue::Unbound | NoValue::Undefined) => Ok(None),
        }
    }

    /// A variable has the counts of its value, or else none of a symbol that its range never reads.
    fn only_allowed_letters(&self, counts: &LetterCounts, bindings: &Bindings) -> Formula {
        let mut parts = Vec::new();
        for (variable, (range, _)) in self.ranges.iter_enumerated() {
            for (symbol, &count) in range.symbols().zip(&counts.unknowns[variable]) {
                if let Some(value) = &bindings.words[variable] {
                    let actual = value.symbols().iter().filter(|&&s| s == symbol).count();
                    parts.push(Formula::equal(count, Term::of_count(actual)));
                } else if range
                    .states()
                    .all(|q| is_dead(range, range.next(q, symbol)))
                {
                    parts.push(Formula::equal(count, 0));
                }
            }
        }
        Formula::all(parts)
    }

    fn value_of(
        &self,
        variable: WordVariable,
        counts: &[Unknown],
        mut formula: Formula,
        size: usize,
        random: &mut Rand32,
        budget: &mut Budget,
    ) -> Result<Word, Stop> {
        let (range, others) = &self.ranges[variable];
        let itself = [Factor::Variable(variable)];
        let mut word = walk(range, size, random, budget)?;
        for condition in others {
            match condition {
                Condition::Member(subject, set) if *subject == itself => {
                    let words = &self.drawn[*set];
                    word = words
                        .get(random_below(words.len(), random))
                        .cloned()
                        .unwrap_or(word);
                }
                Condition::Words(left, WordRelation::Equals, right)
                    if *left == reversed(right) && (*left == itself || *right == itself) =>
                {
                    let kept = word.len().div_ceil(2);
                    let mirrored: Word = word[..word.len() / 2].iter().rev().copied().collect();
                    word.splice(kept.., mirrored);
                }
                _ => (),
            }
        }
        let mut others = others.iter().map(Mentions::of_condition);
        let has_counts = |word: &Word| {
            Formula::all(counts.iter().enumerate().map(|(symbol, &count)| {
                let actual = word.iter().filter(|s| s.index() == symbol).count();
                Formula::equal(count, Term::of_count(actual))
            }))
        };
        if !others.any(|mentions| mentions.words.contains(&variable))
            || formula.solution_with(&has_counts(&word), budget)?.is_some()
        {
            return Ok(word);
        }
        let mut symbols: Word = range.symbols().collect();
        shuffle(&mut symbols, random);
        word.clear();
        for symbol in symbols {
            let count = settle(
                &mut formula,
                counts[symbol.index()],
                near(size, random),
                budget,
            )?;
            budget.spend(count.unwrap_or(0))?;
            word.extend(std::iter::repeat_n(symbol, count.unwrap_or(0)));
        }
        if random_below(3, random) > 0 {
            shuffle(&mut word, random);
        }
        Ok(word)
    }
}

/// Fixes `unknown` at `wish` if `formula` allows, and else at a larger value, and else at any.
fn settle(
    formula: &mut Formula,
    unknown: Unknown,
    wish: usize,
    budget: &mut Budget,
) -> Result<Option<usize>, Stop> {
    let wish = wish as Integer;
    for hint in [
        Formula::equal(unknown, wish),
        Formula::less(wish, unknown),
        true.into(),
    ] {
        budget.spend(CASE)?;
        if let Some(solution) = formula.solution_with(&hint, budget)? {
            let value = solution.of(unknown);
            *formula = Formula::equal(unknown, value).and(formula.clone());
            return Ok(usize::try_from(value).ok());
        }
    }
    Ok(None)
}

/// Word variables, known only by how many of each symbol they have.
struct LetterCounts {
    unknowns: IndexVec<WordVariable, Vec<Unknown>>,
}

impl WordModel for LetterCounts {
    fn measure(
        &mut self,
        measure: &Measure,
        pattern: &[Factor],
        _: &mut Unknowns,
        _: &mut Budget,
    ) -> Result<Option<Term>, Stop> {
        let [Factor::Variable(variable)] = *pattern else {
            return Ok(None);
        };
        let counts = &self.unknowns[variable];
        Ok(match measure {
            Measure::Length => Some(Term::sum(counts.iter().copied())),
            Measure::Count(sought) if sought.len() == 1 => Some(counts[sought[0].index()].into()),
            Measure::Count(_) | Measure::Numeral(_) => None,
        })
    }
}
