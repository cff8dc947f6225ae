//! Expressions that simplify themselves by the algebraic laws as they are built.
//!
//! Terms are hash-consed: each distinct one is stored once, so an expression that is exponentially
//! long when written out still takes little room.
//!
//! Every law that is used keeps the language. Laws are tried only to a bounded depth and width, so
//! the result need not be the shortest expression.

use std::collections::BTreeSet;

use index_vec::{IndexVec, define_index_type};
use indexmap::IndexMap;
use rustc_hash::{FxBuildHasher, FxHashMap};

use super::{Regex, RegexNode, RegexNodeId, Syntax};
use crate::engine::budget::costs::regex as costs;
use crate::engine::{Alphabet, Budget, Stop, Symbol};

define_index_type! {
    /// Equal terms have equal ids, and a term's operands have smaller ones.
    pub struct TermId = u32;
}

pub const NOTHING: TermId = TermId::from_raw_unchecked(0);
pub const EPSILON: TermId = TermId::from_raw_unchecked(1);

/// How far into a term the laws look, which bounds their recursion.
const DEPTH: usize = 4;
/// A union with more alternatives than this is not searched for ones to merge.
const WIDTH: usize = 24;
/// A term of this size or more is not taken apart under a star.
const TOO_LARGE_TO_FLATTEN: usize = 1000;

#[derive(Clone, PartialEq, Eq, Hash)]
enum TermShape {
    Symbol(Symbol),
    /// A union of nothing is ∅, and a concatenation of nothing is ε. Neither ever has exactly one
    /// operand.
    Union(Vec<TermId>),
    Concat(Vec<TermId>),
    Star(TermId),
}

impl TermShape {
    fn operands(&self) -> &[TermId] {
        match self {
            Self::Symbol(_) => &[],
            Self::Union(terms) | Self::Concat(terms) => terms,
            Self::Star(inner) => std::slice::from_ref(inner),
        }
    }
}

#[derive(Clone, Copy)]
struct TermSize {
    /// How many symbols and operators the term has when written out, up to `usize::MAX`.
    size: usize,
    is_nullable: bool,
}

pub struct Algebra {
    terms: IndexMap<TermShape, TermSize, FxBuildHasher>,
    /// The work that has been done but not yet charged to a budget.
    work: usize,
}

impl Algebra {
    /// The first terms are [`NOTHING`], [`EPSILON`] and then the symbols, so
    /// that a union lists them in the alphabet's order.
    pub fn new(alphabet: &Alphabet) -> Self {
        let mut algebra = Self {
            terms: IndexMap::default(),
            work: 0,
        };
        algebra.intern(TermShape::Union(Vec::new()));
        algebra.intern(TermShape::Concat(Vec::new()));
        for symbol in alphabet.ids() {
            algebra.intern(TermShape::Symbol(symbol));
        }
        algebra
    }

    /// Charges the work done since the last call.
    pub fn charge(&mut self, budget: &mut Budget) -> Result<(), Stop> {
        budget.spend(std::mem::take(&mut self.work))
    }

    fn shape(&self, term: TermId) -> &TermShape {
        self.terms
            .get_index(term.index())
            .expect("a term of this algebra")
            .0
    }

    pub fn size(&self, term: TermId) -> usize {
        self.terms[term.index()].size
    }

    fn is_nullable(&self, term: TermId) -> bool {
        self.terms[term.index()].is_nullable
    }

    /// The term of this shape, which is added if it is new.
    fn intern(&mut self, shape: TermShape) -> TermId {
        if let TermShape::Union(terms) | TermShape::Concat(terms) = &shape
            && let [only] = terms[..]
        {
            return only;
        }
        self.work += costs::TERM + costs::OPERAND * shape.operands().len();
        let measure = self.measure(&shape);
        let (number, _) = self.terms.insert_full(shape, measure);
        TermId::new(number)
    }

    fn measure(&self, shape: &TermShape) -> TermSize {
        let (mut size, is_nullable) = match shape {
            TermShape::Symbol(_) => (1, false),
            TermShape::Union(terms) => (
                terms.len().saturating_sub(1),
                terms.iter().any(|&term| self.is_nullable(term)),
            ),
            TermShape::Concat(terms) => (0, terms.iter().all(|&term| self.is_nullable(term))),
            TermShape::Star(_) => (1, true),
        };
        for &operand in shape.operands() {
            size = size.saturating_add(self.size(operand));
        }
        TermSize {
            // ∅ and ε are written as one symbol.
            size: size.max(1),
            is_nullable,
        }
    }

    /// The term for what a move reads.
    pub fn read(&mut self, read: Option<Symbol>) -> TermId {
        read.map_or(EPSILON, |symbol| self.intern(TermShape::Symbol(symbol)))
    }

    fn alternatives(&self, term: TermId) -> Vec<TermId> {
        if let TermShape::Union(terms) = self.shape(term) {
            terms.clone()
        } else {
            vec![term]
        }
    }

    fn factors(&self, term: TermId) -> Vec<TermId> {
        if let TermShape::Concat(terms) = self.shape(term) {
            terms.clone()
        } else {
            vec![term]
        }
    }

    /// If this is true, every word of `small` is one of `large`. If it is false, nothing is known.
    fn includes(&self, large: TermId, small: TermId, depth: usize) -> bool {
        if large == small || small == EPSILON && self.is_nullable(large) {
            return true;
        }
        let Some(depth) = depth.checked_sub(1) else {
            return false;
        };
        let all_in = |terms: &[TermId]| {
            terms.len() <= WIDTH && terms.iter().all(|&term| self.includes(large, term, depth))
        };
        match (self.shape(large), self.shape(small)) {
            (_, TermShape::Union(terms)) => all_in(terms),
            (TermShape::Star(inner), _) if self.includes(*inner, small, depth) => true,
            (TermShape::Star(_), TermShape::Concat(terms)) => all_in(terms),
            (TermShape::Star(_), TermShape::Star(inner)) => all_in(&[*inner]),
            (TermShape::Union(terms), _) => {
                terms.len() <= WIDTH && terms.iter().any(|&term| self.includes(term, small, depth))
            }
            _ => false,
        }
    }

    /// (ε+R)* = R*, (R*+S)* = (R+S)* and (R*S*)* = (R+S)*.
    pub fn star(&mut self, term: TermId) -> TermId {
        let mut pending = vec![term];
        let mut parts = Vec::new();
        while let Some(term) = pending.pop() {
            self.work += 1;
            let is_small = self.size(term) < TOO_LARGE_TO_FLATTEN;
            match self.shape(term) {
                TermShape::Star(inner) => pending.push(*inner),
                TermShape::Union(terms) if is_small => pending.extend(terms),
                TermShape::Concat(terms) if self.is_nullable(term) && is_small => {
                    pending.extend(terms)
                }
                _ => parts.push(term),
            }
        }
        match self.union(&parts) {
            NOTHING => EPSILON,
            inner => self.intern(TermShape::Star(inner)),
        }
    }

    /// ∅R = ∅, εR = R, and R* absorbs a neighbour that has ε and lies within it.
    pub fn concat(&mut self, terms: &[TermId]) -> TermId {
        if terms.contains(&NOTHING) {
            return NOTHING;
        }
        let absorbs = |star: TermId, other: TermId| {
            matches!(self.shape(star), TermShape::Star(_))
                && self.is_nullable(other)
                && self.includes(star, other, DEPTH)
        };
        let mut factors: Vec<TermId> = Vec::new();
        for factor in terms.iter().flat_map(|&term| self.factors(term)) {
            while factors.pop_if(|last| absorbs(factor, *last)).is_some() {}
            if !factors.last().is_some_and(|&last| absorbs(last, factor)) {
                factors.push(factor);
            }
        }
        self.intern(TermShape::Concat(factors))
    }

    /// R + R = R, ∅ + R = R, and alternatives are merged where that makes the union shorter.
    pub fn union(&mut self, terms: &[TermId]) -> TermId {
        self.union_within(terms, DEPTH)
    }

    fn union_within(&mut self, terms: &[TermId], depth: usize) -> TermId {
        let mut terms: Vec<TermId> = terms
            .iter()
            .flat_map(|&term| self.alternatives(term))
            .collect();
        loop {
            terms.sort_unstable();
            terms.dedup();
            if terms.len() > WIDTH || depth == 0 || !self.merge_a_pair(&mut terms, depth - 1) {
                return self.intern(TermShape::Union(terms));
            }
        }
    }

    /// Replaces the first two alternatives that can be merged by one, and says whether any could.
    fn merge_a_pair(&mut self, terms: &mut Vec<TermId>, depth: usize) -> bool {
        for first in 0..terms.len() {
            for second in 0..terms.len() {
                if first != second
                    && let Some(merged) = self.merged(terms[first], terms[second], depth)
                {
                    terms[first] = merged;
                    terms.swap_remove(second);
                    return true;
                }
            }
        }
        false
    }

    /// R*, if `factors` are those of RR* or of R*R.
    fn star_of_plus(&self, factors: &[TermId]) -> Option<TermId> {
        for (&end, rest) in [factors.split_last()?, factors.split_first()?] {
            if let TermShape::Star(inner) = self.shape(end)
                && self.factors(*inner) == rest
            {
                return Some(end);
            }
        }
        None
    }

    /// One alternative for the two that is shorter than their union: by inclusion, by ε + RR* = R*,
    /// or by taking out what they both begin and end with.
    fn merged(&mut self, a: TermId, b: TermId, depth: usize) -> Option<TermId> {
        if self.includes(a, b, DEPTH) {
            return Some(a);
        }
        let left = self.factors(a);
        let right = self.factors(b);
        self.work += costs::MERGE_ATTEMPT + left.len() + right.len();
        if a == EPSILON {
            return self.star_of_plus(&right);
        }
        let prefix = left.iter().zip(&right).take_while(|(a, b)| a == b).count();
        let suffix = left[prefix..]
            .iter()
            .rev()
            .zip(right[prefix..].iter().rev())
            .take_while(|(a, b)| a == b)
            .count();
        if prefix + suffix == 0 {
            return None;
        }
        let middles =
            [&left, &right].map(|factors| self.concat(&factors[prefix..factors.len() - suffix]));
        let middle = self.union_within(&middles, depth);
        let merged =
            self.concat(&[&left[..prefix], &[middle], &left[left.len() - suffix..]].concat());
        let is_shorter = self.size(merged) <= self.size(a).saturating_add(self.size(b));
        (is_shorter && !matches!(self.shape(merged), TermShape::Union(_))).then_some(merged)
    }

    /// Writes a term out. It charges for the written size, which can be exponential in that of the
    /// term.
    pub fn to_regex(
        &self,
        term: TermId,
        alphabet: &Alphabet,
        budget: &mut Budget,
    ) -> Result<Regex, Stop> {
        budget.spend(self.size(term).saturating_mul(costs::WRITTEN_SYMBOL))?;
        let mut pending = vec![term];
        let mut needed = BTreeSet::new();
        while let Some(term) = pending.pop() {
            if needed.insert(term) {
                pending.extend(self.shape(term).operands());
            }
        }
        // In increasing order, each term comes after its operands.
        let mut nodes: IndexVec<RegexNodeId, RegexNode> = IndexVec::new();
        let mut ids: FxHashMap<TermId, RegexNodeId> = FxHashMap::default();
        for term in needed {
            let mut chain = |terms: &[TermId],
                             join: fn(RegexNodeId, RegexNodeId) -> RegexNode,
                             empty: RegexNode| {
                terms
                    .iter()
                    .map(|term| ids[term])
                    .reduce(|left, right| nodes.push(join(left, right)))
                    .unwrap_or_else(|| nodes.push(empty))
            };
            let id = match self.shape(term) {
                TermShape::Union(terms) => chain(terms, RegexNode::Union, RegexNode::Nothing),
                TermShape::Concat(terms) => chain(terms, RegexNode::Concat, RegexNode::Epsilon),
                TermShape::Symbol(symbol) => nodes.push(RegexNode::Symbols(vec![*symbol])),
                TermShape::Star(inner) => nodes.push(RegexNode::Repeat {
                    inner: ids[inner],
                    min: 0,
                    max: None,
                }),
            };
            ids.insert(term, id);
        }
        Ok(Regex {
            syntax: Syntax::Textbook,
            alphabet: alphabet.clone(),
            nodes,
            root: ids[&term],
        })
    }
}
