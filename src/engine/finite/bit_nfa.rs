//! An NFA whose sets of states are bit sets, for automata so small that a set is a few `u64`
//! blocks.
//!
//! Only a state that reads a symbol or accepts has a bit. The others are passed through by ε-moves
//! and make no difference to what a set accepts. A list of sets is one vector that holds them end
//! to end, so that a set needs no allocation of its own.

use rustc_hash::FxHashMap;

use super::Nfa;
use crate::engine::budget::costs::finite as costs;
use crate::engine::{Budget, StateId, Stop, Symbol};

pub struct BitNfa {
    /// The number of blocks in one set.
    pub width: usize,
    pub symbols: usize,
    /// The start set of each automaton, end to end.
    pub starts: Vec<u64>,
    accepting: Vec<u64>,
    /// The moves of the state of each bit.
    arcs: Vec<Vec<BitArc>>,
    /// The ε-closures of the moves' targets, end to end.
    closures: Vec<u64>,
}

struct BitArc {
    read: Symbol,
    /// Where the ε-closure of the target begins in `closures`.
    closure: usize,
}

pub fn is_subset(small: &[u64], large: &[u64]) -> bool {
    small
        .iter()
        .zip(large)
        .all(|(small, large)| small & !large == 0)
}

/// Adds the members of `other` to `set`. Blocks past the end of the shorter are ignored.
pub fn unite(set: &mut [u64], other: &[u64]) {
    for (block, other_block) in set.iter_mut().zip(other) {
        *block |= other_block;
    }
}

/// Appends `count` empty blocks, and returns them.
fn push_zeros(blocks: &mut Vec<u64>, count: usize) -> &mut [u64] {
    let start = blocks.len();
    blocks.resize(start + count, 0);
    &mut blocks[start..]
}

impl BitNfa {
    /// The automata side by side, unless they need more than `most_bits`.
    pub fn new(
        automata: &[&Nfa],
        most_bits: usize,
        budget: &mut Budget,
    ) -> Result<Option<Self>, Stop> {
        let mut important: Vec<Vec<StateId>> = Vec::new();
        for nfa in automata {
            let states = nfa.states().filter(|&state| nfa.matters(state));
            important.push(states.take(most_bits + 1).collect());
        }
        let bits: usize = important.iter().map(Vec::len).sum();
        if bits > most_bits {
            return Ok(None);
        }
        let width = bits.div_ceil(64).max(1);
        let mut all = Self {
            width,
            symbols: automata.iter().map(|nfa| nfa.symbols()).max().unwrap_or(0),
            starts: Vec::new(),
            accepting: vec![0; width],
            arcs: Vec::new(),
            closures: Vec::new(),
        };
        for (nfa, states) in automata.iter().zip(important) {
            all.add(nfa, &states, budget)?;
        }
        Ok(Some(all))
    }

    /// Gives the next free bits to the `important` states of `nfa`, which must be in order.
    fn add(&mut self, nfa: &Nfa, important: &[StateId], budget: &mut Budget) -> Result<(), Stop> {
        let first_bit = self.arcs.len();
        let width = self.width;
        let as_bits = |states: &[StateId]| {
            let mut set = vec![0u64; width];
            for state in states {
                if let Ok(place) = important.binary_search(state) {
                    let bit = first_bit + place;
                    set[bit / 64] |= 1 << (bit % 64);
                }
            }
            set
        };
        let mut marks = nfa.marks();
        self.starts
            .extend(as_bits(&nfa.start_set(&mut marks, budget)?));
        let mut closure_of = FxHashMap::default();
        for &state in important {
            if nfa.any_accepting(&[state]) {
                unite(&mut self.accepting, &as_bits(&[state]));
            }
            let mut arcs = Vec::new();
            for (read, target) in nfa.reading(state) {
                budget.spend(costs::BIT_ARC)?;
                let closure = *closure_of.entry(target).or_insert(self.closures.len());
                let is_new = closure == self.closures.len();
                if is_new {
                    budget.spend(costs::CLOSURE_BLOCK * width)?;
                    let states = nfa.closure([target], &mut marks, budget)?;
                    self.closures.extend(as_bits(&states));
                }
                arcs.push(BitArc { read, closure });
            }
            self.arcs.push(arcs);
        }
        Ok(())
    }

    pub fn accepts(&self, set: &[u64]) -> bool {
        set.iter()
            .zip(&self.accepting)
            .any(|(block, accepting)| block & accepting != 0)
    }

    /// Appends to `successors` the set that follows `set` on each symbol.
    pub fn step(
        &self,
        set: &[u64],
        successors: &mut Vec<u64>,
        budget: &mut Budget,
    ) -> Result<(), Stop> {
        let successors = push_zeros(successors, self.symbols * self.width);
        let mut sets_written = self.symbols;
        for (block, mut bits) in set.iter().copied().enumerate() {
            while bits != 0 {
                let lowest = 64 * block + bits.trailing_zeros() as usize;
                for arc in &self.arcs[lowest] {
                    unite(
                        &mut successors[arc.read.index() * self.width..],
                        &self.closures[arc.closure..][..self.width],
                    );
                    sets_written += 1;
                }
                // This clears the lowest bit.
                bits &= bits - 1;
            }
        }
        budget.spend(sets_written * self.width.div_ceil(costs::UNION_BLOCKS_PER_UNIT))
    }
}

/// The successors of every value of every byte of a set, so that a step takes eight states at once.
pub struct ByteTable {
    /// The number of bytes that a set uses.
    bytes: usize,
    /// The number of blocks in one entry, which is a set for each symbol.
    entry_width: usize,
    entries: Vec<u64>,
}

impl ByteTable {
    /// A larger table would not stay in the cache.
    const MOST_BLOCKS: usize = 1 << 16;

    /// It is `None` if the table would be too large.
    pub fn new(nfa: &BitNfa, budget: &mut Budget) -> Result<Option<Self>, Stop> {
        let bits = nfa.arcs.len();
        let bytes = bits.div_ceil(8);
        let entry_width = nfa.symbols * nfa.width;
        if 256 * bytes * entry_width > Self::MOST_BLOCKS {
            return Ok(None);
        }
        let mut entries = Vec::new();
        for byte in 0..bytes {
            // The last byte may have bits that stand for no state.
            let in_use: u64 = (1 << (bits - 8 * byte).min(8)) - 1;
            for value in 0..256 {
                let mut set = vec![0; nfa.width];
                set[byte / 8] = (value & in_use) << (byte % 8 * 8);
                nfa.step(&set, &mut entries, budget)?;
            }
        }
        Ok(Some(Self {
            bytes,
            entry_width,
            entries,
        }))
    }

    /// Does what [`BitNfa::step`] does.
    #[inline]
    pub fn step(
        &self,
        set: &[u64],
        successors: &mut Vec<u64>,
        budget: &mut Budget,
    ) -> Result<(), Stop> {
        let successors = push_zeros(successors, self.entry_width);
        for byte in 0..self.bytes {
            let value = (set[byte / 8] >> (byte % 8 * 8)) as u8;
            let entry = 256 * byte + usize::from(value);
            unite(successors, &self.entries[entry * self.entry_width..]);
        }
        budget.spend(self.bytes * self.entry_width)
    }
}
