//! Bounded languages: those inside u₁* u₂* … uₖ* for some words (Ginsburg and Spanier).
//!
//! Such a language is known from the exponents of its words, so questions about it are arithmetic.

use index_vec::{IndexVec, index_vec};
use petgraph::algo::kosaraju_scc;
use petgraph::graph::DiGraph;

use super::block_word::{BlockWord, primitive_root};
use super::evaluate::constant_word;
use super::prepared::PreparedLanguage;
use super::regular::{image_of, is_dead};
use super::syntax::{Condition, Factor, Number, Set, SetBuilder, SetId};
use crate::engine::arithmetic::{Formula, Unknown, Unknowns};
use crate::engine::budget::costs::language::CASE;
use crate::engine::finite::Dfa;
use crate::engine::{Alphabet, Budget, Finiteness, StateId, Stop, Symbol, Word};

/// With more symbols in its roots, an envelope is too large for the arithmetic to be of use.
const MOST_SYMBOLS: usize = 48;

/// The words u₁, …, uₖ. None is ε or a power of a shorter word, and neighbours differ.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Envelope {
    roots: Vec<Word>,
}

impl Envelope {
    pub fn roots(&self) -> &[Word] {
        &self.roots
    }

    /// One block for each run of equal symbols.
    pub fn of_word(word: &[Symbol]) -> Option<Self> {
        let mut envelope = Self::default();
        for run in word.chunk_by(|a, b| a == b) {
            envelope = envelope.then(run)?;
        }
        Some(envelope)
    }

    /// This, followed by the powers of `base`.
    pub(super) fn then(mut self, base: &[Symbol]) -> Option<Self> {
        let root = primitive_root(base);
        if !root.is_empty() && self.roots.last().is_none_or(|last| last != root) {
            self.roots.push(root.to_vec());
        }
        (self.roots.iter().map(Vec::len).sum::<usize>() <= MOST_SYMBOLS).then_some(self)
    }

    fn followed_by(self, other: &Self) -> Option<Self> {
        other
            .roots
            .iter()
            .try_fold(self, |all, root| all.then(root))
    }

    /// An envelope of both: a shortest common supersequence of their roots.
    pub fn merged(&self, other: &Self) -> Option<Self> {
        let a = &self.roots;
        let b = &other.roots;
        // The length of a longest common subsequence of a[i..] and b[j..].
        let mut common = vec![vec![0; b.len() + 1]; a.len() + 1];
        for i in (0..a.len()).rev() {
            for j in (0..b.len()).rev() {
                let paired = common[i + 1][j + 1] + usize::from(a[i] == b[j]);
                common[i][j] = paired.max(common[i + 1][j]).max(common[i][j + 1]);
            }
        }
        let mut merged = Self::default();
        let mut i = 0;
        let mut j = 0;
        while i < a.len() || j < b.len() {
            let both_go_on = i < a.len() && j < b.len();
            if both_go_on && a[i] == b[j] {
                j += 1;
            } else if i == a.len() || both_go_on && common[i][j + 1] > common[i + 1][j] {
                merged = merged.then(&b[j])?;
                j += 1;
                continue;
            }
            merged = merged.then(&a[i])?;
            i += 1;
        }
        Some(merged)
    }

    fn reversed(mut self) -> Self {
        self.roots.reverse();
        for root in &mut self.roots {
            root.reverse();
        }
        self
    }

    /// u₁^e₁ … uₖ^eₖ.
    pub fn word(&self, exponents: &[Unknown]) -> BlockWord {
        let mut word = BlockWord::default();
        for (root, &exponent) in self.roots.iter().zip(exponents) {
            word.push(root, exponent.into());
        }
        word
    }

    /// The minimal DFA of u₁* … uₖ*.
    pub fn dfa(&self, alphabet: &Alphabet, budget: &mut Budget) -> Result<Dfa, Stop> {
        let step = |last: &Option<usize>, block: Symbol, _: &mut Budget| {
            Ok(last.and_then(|last| (last <= block.index()).then_some(block.index())))
        };
        let in_order = Dfa::explore(Some(0), self.roots.len(), Option::is_some, step, budget)?.0;
        image_of(&in_order, &self.roots, alphabet, budget)
    }

    /// A minimal DFA's language is bounded exactly when no live state lies on two different cycles.
    pub fn of_dfa(dfa: &Dfa, budget: &mut Budget) -> Result<Option<Self>, Stop> {
        let mut graph = DiGraph::<(), ()>::new();
        let nodes: IndexVec<StateId, _> = dfa.states().map(|_| graph.add_node(())).collect();
        for state in dfa.states() {
            budget.spend(CASE + dfa.symbols().len().pow(2))?;
            for (_, next) in live_moves(dfa, state) {
                graph.add_edge(nodes[state], nodes[next], ());
            }
        }
        let mut from: IndexVec<StateId, Self> = index_vec![Self::default(); dfa.len()];
        // The components come with the later ones first.
        for component in kosaraju_scc(&graph) {
            if component.len() > MOST_SYMBOLS {
                return Ok(None);
            }
            let states: Vec<StateId> = component.iter().map(|n| StateId::new(n.index())).collect();
            for &start in &states {
                match Self::from_state(dfa, start, &states, &from, budget)? {
                    Some(envelope) => from[start] = envelope,
                    None => return Ok(None),
                }
            }
        }
        Ok(Some(from.swap_remove(dfa.start)))
    }

    /// The words that are accepted from `start`: turns of its cycle, and then a way to end or leave it.
    /// `later` has the envelopes of the states that `component` leads to.
    fn from_state(
        dfa: &Dfa,
        start: StateId,
        component: &[StateId],
        later: &IndexVec<StateId, Self>,
        budget: &mut Budget,
    ) -> Result<Option<Self>, Stop> {
        let mut cycle = Word::new();
        let mut exits = Self::default();
        let mut state = start;
        loop {
            let (inside, outside): (Vec<_>, Vec<_>) =
                live_moves(dfa, state).partition(|(_, next)| component.contains(next));
            let mut ends = Vec::new();
            if dfa.is_accepting(state) {
                ends.push(Self::of_word(&cycle));
            }
            for (symbol, next) in outside {
                let path = Self::of_word(&[cycle.as_slice(), &[symbol]].concat());
                ends.push(path.and_then(|path| path.followed_by(&later[next])));
            }
            for end in ends {
                budget.spend(CASE * (1 + exits.roots.len()))?;
                match end.and_then(|end| exits.merged(&end)) {
                    Some(merged) => exits = merged,
                    None => return Ok(None),
                }
            }
            match inside[..] {
                [] => break,
                [(symbol, next)] => {
                    cycle.push(symbol);
                    state = next;
                }
                _ => return Ok(None),
            }
            if state == start {
                break;
            }
        }
        let looped = Self::default().then(&cycle);
        Ok(looped.and_then(|looped| looped.followed_by(&exits)))
    }
}

/// The moves from `state` after which some word is still accepted. The DFA is minimal.
fn live_moves(dfa: &Dfa, state: StateId) -> impl Iterator<Item = (Symbol, StateId)> {
    let moves = dfa.symbols().zip(dfa.row(state).iter().copied());
    moves.filter(|&(_, next)| !is_dead(dfa, next))
}

impl PreparedLanguage {
    /// An envelope of the language, if it is bounded in form.
    pub fn envelope(&self, budget: &mut Budget) -> Result<Option<Envelope>, Stop> {
        self.envelope_of(self.root, budget)
    }

    /// Whether the language is empty, finite or infinite, if it is bounded and linear.
    pub fn size(&self, budget: &mut Budget) -> Result<Option<Finiteness>, Stop> {
        let Some(envelope) = self.envelope(budget)? else {
            return Ok(None);
        };
        let unknowns = &mut Unknowns::default();
        let exponents = unknowns.several(envelope.roots.len());
        let word = envelope.word(&exponents);
        let Some(member) = self.contains_blocks(&word, unknowns, budget)? else {
            return Ok(None);
        };
        if member.solution(budget)?.is_none() {
            return Ok(Some(Finiteness::Empty));
        }
        let is_long = member.and(Formula::less(unknowns.fresh(), word.length()));
        let bounds_all = is_long.exists(&exponents, budget)?.negated();
        let is_finite = bounds_all.solution(budget)?.is_some();
        Ok(Some(if is_finite {
            Finiteness::Finite
        } else {
            Finiteness::Infinite
        }))
    }

    pub(super) fn envelope_of(
        &self,
        set: SetId,
        budget: &mut Budget,
    ) -> Result<Option<Envelope>, Stop> {
        budget.spend(CASE)?;
        let mut of = |set: SetId| self.envelope_of(set, budget);
        let written = match self.sets[set] {
            Set::Union(left, right) => of(left)?.zip(of(right)?).and_then(|(a, b)| a.merged(&b)),
            Set::Concatenation(left, right) => of(left)?
                .zip(of(right)?)
                .and_then(|(a, b)| a.followed_by(&b)),
            Set::Intersection(left, right) => {
                let sides = [of(left)?, of(right)?].into_iter().flatten();
                sides.min_by_key(|side| side.roots.len())
            }
            Set::Difference(left, _) => of(left)?,
            Set::Complement { universe, .. } => of(universe)?,
            Set::Image(inner, ref map) => self.image_envelope(inner, map, budget)?,
            Set::Preimage(inner, ref map) => self.preimage_envelope(inner, map, budget)?,
            Set::Reversal(inner) => of(inner)?.map(Envelope::reversed),
            Set::Power(inner, times) => of(inner)?.and_then(|once| repeated(&once, times.into())),
            Set::Star(inner) | Set::Plus(inner) => of(inner)?.filter(|once| once.roots.len() <= 1),
            Set::Builder(ref builder) => {
                self.pattern_envelope(&builder.pattern, builder, budget)?
            }
            Set::Words(_) | Set::Expression(_) => None,
        };
        match (written, &self.dfas[set]) {
            (None, Some(dfa)) => Envelope::of_dfa(dfa, budget),
            (written, _) => Ok(written),
        }
    }

    pub(super) fn pattern_envelope(
        &self,
        pattern: &[Factor],
        builder: &SetBuilder,
        budget: &mut Budget,
    ) -> Result<Option<Envelope>, Stop> {
        let mut envelope = Envelope::default();
        for factor in pattern {
            let part = match factor {
                Factor::Symbol(symbol) => Envelope::of_word(&[*symbol]),
                Factor::Variable(word) | Factor::Reversed(word) => {
                    let mut range = None;
                    for condition in &builder.conditions {
                        if let Condition::Member(subject, set) = condition
                            && range.is_none()
                            && subject[..] == [Factor::Variable(*word)]
                        {
                            range = self.envelope_of(*set, budget)?;
                        }
                    }
                    let is_reversed = *factor == Factor::Reversed(*word);
                    range.map(|range| if is_reversed { range.reversed() } else { range })
                }
                Factor::Power(base, number) => match constant_word(base, budget)? {
                    Some(base) => Envelope::default().then(&base),
                    None => match (self.pattern_envelope(base, builder, budget)?, number) {
                        (Some(once), Number::Constant(times)) => repeated(&once, *times),
                        (once, _) => once.filter(|once| once.roots.len() <= 1),
                    },
                },
            };
            match part.and_then(|part| envelope.followed_by(&part)) {
                Some(longer) => envelope = longer,
                None => return Ok(None),
            }
        }
        Ok(Some(envelope))
    }
}

fn repeated(once: &Envelope, times: u64) -> Option<Envelope> {
    // After that many copies the envelope has either stopped growing or grown too large.
    let times = times.min(MOST_SYMBOLS as u64 + 1);
    (0..times).try_fold(Envelope::default(), |all, _| all.followed_by(once))
}
