//! Thompson's construction of an ε-NFA from a regular expression, by induction on its structure.
//!
//! Source: K. Thompson, "Regular expression search algorithm" (1968), in the form that Hopcroft,
//! Motwani and Ullman give it in chapter 3.
//!
//! Invariant: the fragment of a subexpression has one entry, which no move enters, and one exit,
//! which no move leaves. The paths between them spell just the words of the subexpression.
//!
//! Cost: linear in the size of the expression, once its repetitions are written out.
//!
//! Departures: a repetition such as R{2,4} gets a copy of R for each count, and a stack of tasks
//! replaces the recursion, so that deep nesting cannot overflow.

use index_vec::IndexVec;

use super::{Regex, RegexNode, RegexNodeId};
use crate::engine::budget::costs::regex as costs;
use crate::engine::finite::{Automaton, Flavour, Read};
use crate::engine::{Budget, Control, MoveId, StateId, Stop};

/// An automaton built from an expression.
pub struct RegexAutomaton {
    pub automaton: Automaton,
    /// The node that gave rise to each move.
    pub sources: IndexVec<MoveId, RegexNodeId>,
    /// The steps of the induction, in order.
    pub joins: Vec<Join>,
}

/// A subexpression's automaton, whose own moves are those since the last join, up to `end`.
pub struct Join {
    pub node: RegexNodeId,
    pub entry: StateId,
    pub exit: StateId,
    pub end: MoveId,
}

/// The automaton of a subexpression: no move enters `entry` and none leaves `exit`.
#[derive(Clone, Copy)]
struct Fragment {
    entry: StateId,
    exit: StateId,
}

enum BuildTask {
    /// Builds the operands of the node, and then joins them.
    Expand(RegexNodeId),
    /// Joins the operands of the node, which are the fragments from `first` on.
    Join { node: RegexNodeId, first: usize },
}

struct FragmentBuilder<'a> {
    control: Control<Read>,
    sources: IndexVec<MoveId, RegexNodeId>,
    budget: &'a mut Budget,
}

impl FragmentBuilder<'_> {
    /// Two new states, with no move between them yet.
    fn fragment(&mut self) -> Result<Fragment, Stop> {
        self.budget.spend(2 * costs::STATE)?;
        Ok(Fragment {
            entry: self.control.add_numbered_state(),
            exit: self.control.add_numbered_state(),
        })
    }

    fn link(
        &mut self,
        source: RegexNodeId,
        from: StateId,
        read: Read,
        to: StateId,
    ) -> Result<(), Stop> {
        self.budget.spend(costs::MOVE)?;
        self.control.add_move(from, read, to);
        self.sources.push(source);
        Ok(())
    }

    /// One step of the induction: the fragment of `node`, from the fragments `parts` of its
    /// operands.
    fn join(
        &mut self,
        id: RegexNodeId,
        node: &RegexNode,
        parts: &[Fragment],
    ) -> Result<Fragment, Stop> {
        if let (RegexNode::Concat(..), [first, second]) = (node, parts) {
            self.link(id, first.exit, None, second.entry)?;
            return Ok(Fragment {
                entry: first.entry,
                exit: second.exit,
            });
        }
        let whole = self.fragment()?;
        match node {
            RegexNode::Nothing | RegexNode::Concat(..) => (),
            RegexNode::Epsilon => self.link(id, whole.entry, None, whole.exit)?,
            RegexNode::Symbols(symbols) => {
                for &symbol in symbols {
                    self.link(id, whole.entry, Some(symbol), whole.exit)?;
                }
            }
            RegexNode::Union(..) => {
                for part in parts {
                    self.link(id, whole.entry, None, part.entry)?;
                    self.link(id, part.exit, None, whole.exit)?;
                }
            }
            &RegexNode::Repeat { min, max, .. } => {
                // The copies form a chain, which may be left once `min` of them are done.
                let mut reached = whole.entry;
                for (done, part) in parts.iter().enumerate() {
                    self.link(id, reached, None, part.entry)?;
                    if done >= min as usize {
                        self.link(id, reached, None, whole.exit)?;
                    }
                    reached = part.exit;
                }
                // With no upper bound, the last copy loops.
                if max.is_none()
                    && let Some(last) = parts.last()
                {
                    self.link(id, last.exit, None, last.entry)?;
                }
                self.link(id, reached, None, whole.exit)?;
            }
        }
        Ok(whole)
    }
}

impl Regex {
    /// Thompson's automaton for the expression.
    pub fn to_nfa(&self, budget: &mut Budget) -> Result<RegexAutomaton, Stop> {
        let mut builder = FragmentBuilder {
            control: Control::default(),
            sources: IndexVec::new(),
            budget,
        };
        let mut fragments: Vec<Fragment> = Vec::new();
        let mut joins = Vec::new();
        let mut tasks = vec![BuildTask::Expand(self.root)];
        while let Some(task) = tasks.pop() {
            match task {
                BuildTask::Expand(node) => {
                    tasks.push(BuildTask::Join {
                        node,
                        first: fragments.len(),
                    });
                    match self.nodes[node] {
                        RegexNode::Nothing | RegexNode::Epsilon | RegexNode::Symbols(_) => (),
                        RegexNode::Union(left, right) | RegexNode::Concat(left, right) => {
                            tasks.extend([BuildTask::Expand(right), BuildTask::Expand(left)]);
                        }
                        RegexNode::Repeat { inner, min, max } => {
                            let copies = max.unwrap_or(min.max(1)) as usize;
                            builder.budget.spend(costs::QUEUED_COPY * copies)?;
                            tasks.extend((0..copies).map(|_| BuildTask::Expand(inner)));
                        }
                    }
                }
                BuildTask::Join { node, first } => {
                    let whole = builder.join(node, &self.nodes[node], &fragments[first..])?;
                    joins.push(Join {
                        node,
                        entry: whole.entry,
                        exit: whole.exit,
                        end: builder.sources.next_idx(),
                    });
                    fragments.truncate(first);
                    fragments.push(whole);
                }
            }
        }
        let FragmentBuilder {
            mut control,
            sources,
            ..
        } = builder;
        control.start = fragments[0].entry;
        control.set_accepting(fragments[0].exit, true);
        Ok(RegexAutomaton {
            automaton: Automaton {
                flavour: Flavour::Nfa,
                alphabet: self.alphabet.clone(),
                control,
            },
            sources,
            joins,
        })
    }
}
