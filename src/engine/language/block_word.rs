//! Words u₁^e₁ … uₖ^eₖ whose exponents are linear terms, and what can be said of them in arithmetic.
//!
//! Each formula here is right wherever no exponent is negative.

use crate::engine::arithmetic::{Formula, Integer, Term, Unknown, Valuation};
use crate::engine::budget::costs::language::CASE;
use crate::engine::finite::Dfa;
use crate::engine::{Budget, StateId, Stop, Symbol, Word};

/// Formulas recurse once for each block, so a word with more is too hard.
const MOST_BLOCKS: usize = 200;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct PoweredWord {
    /// It is not ε, nor a power of a shorter word.
    pub root: Word,
    pub times: Term,
}

/// Neighbouring blocks have different roots.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct BlockWord {
    blocks: Vec<PoweredWord>,
}

/// Where `guard` holds, a word is `left` followed by `right`.
pub struct Cut {
    pub guard: Formula,
    pub left: BlockWord,
    pub right: BlockWord,
}

/// The shortest word of which `word` is a power.
pub fn primitive_root(word: &[Symbol]) -> &[Symbol] {
    let repeats = |length: &usize| {
        word.len().is_multiple_of(*length) && word[*length..] == word[..word.len() - length]
    };
    &word[..(1..=word.len()).find(repeats).unwrap_or(0)]
}

impl PoweredWord {
    fn length(&self) -> Term {
        self.times.clone() * self.root.len() as Integer
    }
}

impl BlockWord {
    pub fn of_word(word: &[Symbol]) -> Self {
        let mut blocks = Self::default();
        blocks.push_word(word);
        blocks
    }

    pub fn blocks(&self) -> &[PoweredWord] {
        &self.blocks
    }

    pub fn push(&mut self, base: &[Symbol], times: Term) {
        let root = primitive_root(base);
        if root.is_empty() || times.as_constant() == Some(0) {
            return;
        }
        let times = times * (base.len() / root.len()) as Integer;
        match self.blocks.last_mut() {
            Some(last) if last.root == root => last.times = times + &last.times,
            _ => self.blocks.push(PoweredWord {
                root: root.to_vec(),
                times,
            }),
        }
    }

    pub fn push_word(&mut self, word: &[Symbol]) {
        for run in word.chunk_by(|a, b| a == b) {
            self.push(&run[..1], Term::of_count(run.len()));
        }
    }

    pub fn append(&mut self, blocks: &[PoweredWord]) {
        for block in blocks {
            self.push(&block.root, block.times.clone());
        }
    }

    pub fn reversed(&self) -> Self {
        let mut blocks = self.blocks.clone();
        blocks.reverse();
        for block in &mut blocks {
            block.root.reverse();
        }
        Self { blocks }
    }

    pub fn length(&self) -> Term {
        Term::sum(self.blocks.iter().map(PoweredWord::length))
    }

    pub fn count(&self, symbol: Symbol) -> Term {
        Term::sum(self.blocks.iter().map(|block| {
            let each = block.root.iter().filter(|&&other| other == symbol).count();
            block.times.clone() * each as Integer
        }))
    }

    pub fn spelled(&self, valuation: &Valuation, budget: &mut Budget) -> Result<Word, Stop> {
        let mut word = Word::new();
        for block in &self.blocks {
            let times = block.times.value(valuation).ok_or(Stop::OutOfWork)?;
            let times = usize::try_from(times).map_err(|_| Stop::OutOfWork)?;
            budget.spend(block.root.len().saturating_mul(times))?;
            word.extend(block.root.repeat(times));
        }
        Ok(word)
    }

    fn check_size(&self) -> Result<(), Stop> {
        if self.blocks.len() > MOST_BLOCKS {
            return Err(Stop::OutOfWork);
        }
        Ok(())
    }

    /// Every way to cut it in two. `copies` is a new unknown, for the whole roots of the cut block that go left.
    pub fn cuts(&self, copies: Unknown, budget: &mut Budget) -> Result<Vec<Cut>, Stop> {
        let mut cuts = Vec::new();
        for (place, block) in self.blocks.iter().enumerate() {
            for offset in 0..block.root.len() {
                budget.spend(CASE * self.blocks.len() + block.root.len())?;
                let others = block.times.clone() - copies - Integer::from(offset > 0);
                let mut cut = Cut {
                    guard: Formula::at_most(0, &others),
                    left: Self::default(),
                    right: Self::default(),
                };
                cut.left.append(&self.blocks[..place]);
                cut.left.push(&block.root, copies.into());
                if offset > 0 {
                    cut.left.push_word(&block.root[..offset]);
                    cut.right.push_word(&block.root[offset..]);
                }
                cut.right.push(&block.root, others);
                cut.right.append(&self.blocks[place + 1..]);
                cuts.push(cut);
            }
        }
        if cuts.is_empty() {
            cuts.push(Cut {
                guard: true.into(),
                left: Self::default(),
                right: Self::default(),
            });
        }
        Ok(cuts)
    }

    /// Holds when the two spell the same word.
    pub fn equals(&self, other: &Self, budget: &mut Budget) -> Result<Formula, Stop> {
        self.check_size()?;
        other.check_size()?;
        let same_length = Formula::equal(self.length(), other.length());
        let sides = [&self.blocks, &other.blocks].map(|blocks| Suffix::of(blocks));
        Ok(same_length.and(agree(sides, budget)?))
    }

    /// Holds when `dfa` accepts it. Repeating a root leads from any state into a cycle, so the state
    /// after a block depends on its exponent only through a threshold and a remainder.
    pub fn is_accepted(&self, dfa: &Dfa, budget: &mut Budget) -> Result<Formula, Stop> {
        self.check_size()?;
        accepted_from(dfa, dfa.start, &self.blocks, budget)
    }
}

fn accepted_from(
    dfa: &Dfa,
    state: StateId,
    blocks: &[PoweredWord],
    budget: &mut Budget,
) -> Result<Formula, Stop> {
    let is_sink = dfa.row(state).iter().all(|&next| next == state);
    let ([block, rest @ ..], false) = (blocks, is_sink) else {
        return Ok(dfa.is_accepting(state).into());
    };
    let mut orbit = indexmap::IndexSet::from([state]);
    let mut last = state;
    let tail = loop {
        budget.spend(CASE + block.root.len())?;
        last = dfa.state_after(last, &block.root);
        if let (place, false) = orbit.insert_full(last) {
            break place;
        }
    };
    let mut cases = Vec::new();
    for (steps, &reached) in orbit.iter().enumerate() {
        let further = block.times.clone() - Term::of_count(steps);
        let guard = if steps < tail {
            Formula::equal(further, 0)
        } else {
            let cycle = (orbit.len() - tail) as Integer;
            Formula::at_most(0, &further).and(Formula::multiple(further, cycle))
        };
        if guard.as_constant() != Some(false) {
            cases.push(guard.and(accepted_from(dfa, reached, rest, budget)?));
        }
    }
    Ok(Formula::any(cases))
}

/// What is left of a block word, from a place inside its first block.
#[derive(Clone)]
struct Suffix<'a> {
    blocks: &'a [PoweredWord],
    /// Where that place is in the root, and how many symbols of the block come after it.
    phase: usize,
    left: Term,
}

impl<'a> Suffix<'a> {
    fn of(blocks: &'a [PoweredWord]) -> Self {
        Self {
            blocks,
            phase: 0,
            left: blocks.first().map(PoweredWord::length).unwrap_or_default(),
        }
    }

    fn root(&self) -> &'a [Symbol] {
        &self.blocks[0].root
    }

    /// The symbols that would follow if the first block never ended.
    fn endless(&self) -> impl Iterator<Item = &'a Symbol> + use<'a> {
        self.root().iter().cycle().skip(self.phase)
    }
}

/// Holds when the shorter of two words is a prefix of the other. Each case uses up the block that ends
/// first. Two periodic words that agree on as many symbols as their two periods together agree for
/// ever (Fine and Wilf), so their first blocks overlap either freely or in at most a constant length.
fn agree(sides: [Suffix; 2], budget: &mut Budget) -> Result<Formula, Stop> {
    let [a, b] = &sides;
    if a.blocks.is_empty() || b.blocks.is_empty() {
        return Ok(true.into());
    }
    let enough = a.root().len() + b.root().len();
    budget.spend(enough)?;
    let pairs = a.endless().zip(b.endless());
    let first_difference = pairs.take(enough).position(|(x, y)| x != y);
    let mut cases = Vec::new();
    for (short, long, margin) in [(a, b, 0), (b, a, 1)] {
        let ends_first = Formula::at_most(short.left.clone() + margin, &long.left);
        let period = long.root().len();
        for shift in 0..first_difference.map_or(period, |place| place + 1) {
            budget.spend(CASE)?;
            let rest = short.left.clone() - Term::of_count(shift);
            let (has_length, used) = match first_difference {
                Some(_) => (Formula::equal(rest, 0), Term::of_count(shift)),
                None => (
                    Formula::multiple(rest, period as Integer),
                    short.left.clone(),
                ),
            };
            let guard = has_length.and(ends_first.clone());
            if guard.as_constant() == Some(false) {
                continue;
            }
            let advanced = Suffix {
                blocks: long.blocks,
                phase: (long.phase + shift) % period,
                left: long.left.clone() - used,
            };
            cases.push(guard.and(agree([Suffix::of(&short.blocks[1..]), advanced], budget)?));
        }
    }
    Ok(Formula::any(cases))
}
