//! Seeded random descriptions for property tests, rich in ε and in cycles.

pub mod shrinkable;

use index_vec::IndexVec;
use itertools::Itertools;
use oorandom::Rand32;

use crate::engine::finite::two_way::{self, TwoWay};
use crate::engine::finite::{Automaton, Flavour};
use crate::engine::grammar::{
    Grammar, GrammarSymbol, Rewrite, Rule, UnrestrictedGrammar, Variable,
};
use crate::engine::post::Post;
use crate::engine::pushdown::multi_stack::{self, InputRead, MultiStackPda};
use crate::engine::pushdown::{self, Pda, StackSymbol};
use crate::engine::regex::{Regex, RegexNode, RegexNodeId, Syntax};
use crate::engine::transducer::{self, Output, Transducer, TransducerKind};
use crate::engine::turing::{self, Direction, HeadAction, TapeShape, TapeSymbol, Tm};
use crate::engine::{Alphabet, Control, Description, EveryWord, StateId, Symbol, Word};

pub struct Arbitrary(Rand32);

/// One generator for each seed, with the seed to report on a failure.
pub fn cases(count: u64) -> impl Iterator<Item = (u64, Arbitrary)> {
    (0..count).map(|seed| (seed, Arbitrary::seeded(seed)))
}

pub fn ab() -> Alphabet {
    ["a", "b"].into_iter().collect()
}

/// Every word over two symbols up to `length`, in order.
pub fn words_up_to(length: usize) -> impl Iterator<Item = Word> {
    (0..=length).flat_map(|length| EveryWord::of_length(length, 2))
}

impl Arbitrary {
    pub fn seeded(seed: u64) -> Self {
        Self(Rand32::new(seed))
    }

    pub fn below(&mut self, bound: usize) -> usize {
        self.0.rand_range(0..bound as u32) as usize
    }

    /// An option that is listed twice is twice as likely.
    pub fn one_of<T: Clone>(&mut self, options: &[T]) -> T {
        options[self.below(options.len())].clone()
    }

    fn read(&mut self) -> Option<Symbol> {
        self.one_of(&[None, Some(Symbol::new(0)), Some(Symbol::new(1))])
    }

    fn control<L: PartialEq>(
        &mut self,
        most_states: usize,
        most_moves: usize,
        label: impl Fn(&mut Self) -> L,
    ) -> Control<L> {
        let mut control = Control::default();
        let states: Vec<StateId> = (0..=self.below(most_states))
            .map(|_| control.add_numbered_state())
            .collect();
        control.start = self.one_of(&states);
        for &state in &states {
            control.set_accepting(state, self.below(3) == 0);
        }
        for _ in 0..self.below(most_moves + 1) {
            let from = self.one_of(&states);
            let label = label(self);
            let to = self.one_of(&states);
            if !control
                .moves_from(from)
                .any(|(_, step)| step.label == label && step.to == to)
            {
                control.add_move(from, label, to);
            }
        }
        control
    }

    pub fn nfa(&mut self) -> Automaton {
        Automaton {
            flavour: Flavour::Nfa,
            alphabet: ab(),
            control: self.control(5, 12, Self::read),
        }
    }

    /// It may be partial.
    pub fn dfa(&mut self) -> Automaton {
        let mut control = self.control(7, 0, Self::read);
        let states: Vec<StateId> = control.states().ids().collect();
        for &from in &states {
            for symbol in ab().ids() {
                if self.below(6) > 0 {
                    control.add_move(from, Some(symbol), self.one_of(&states));
                }
            }
        }
        Automaton {
            flavour: Flavour::Dfa,
            alphabet: ab(),
            control,
        }
    }

    pub fn regex(&mut self) -> Regex {
        let mut nodes = IndexVec::new();
        let root = self.node(4, &mut nodes);
        Regex {
            syntax: self.one_of(&[Syntax::Textbook, Syntax::Unix]),
            alphabet: ab(),
            nodes,
            root,
        }
    }

    fn node(&mut self, depth: usize, nodes: &mut IndexVec<RegexNodeId, RegexNode>) -> RegexNodeId {
        // Choices below 7 are leaves, and ∅ and ε occur only at the greatest depth.
        let choice = if depth == 0 {
            self.below(7)
        } else {
            3 + self.below(17)
        };
        let node = match choice {
            0 => RegexNode::Nothing,
            1 => RegexNode::Epsilon,
            2..=6 => RegexNode::Symbols(vec![Symbol::new(self.below(2))]),
            7..=10 => RegexNode::Union(self.node(depth - 1, nodes), self.node(depth - 1, nodes)),
            11..=15 => RegexNode::Concat(self.node(depth - 1, nodes), self.node(depth - 1, nodes)),
            _ => {
                let (min, max) =
                    self.one_of(&[(0, None), (0, None), (1, None), (2, Some(2)), (0, Some(0))]);
                RegexNode::Repeat {
                    inner: self.node(depth - 1, nodes),
                    min,
                    max,
                }
            }
        };
        nodes.push(node)
    }

    pub fn grammar(&mut self) -> Grammar {
        let count = 1 + self.below(4);
        let mut rules: IndexVec<_, Rule> = IndexVec::new();
        for _ in 0..self.below(10) {
            let part = |this: &mut Self| match this.below(2) {
                0 => GrammarSymbol::Terminal(Symbol::new(this.below(2))),
                _ => GrammarSymbol::Variable(Variable::new(this.below(count))),
            };
            let rule = Rule {
                head: Variable::new(self.below(count)),
                body: (0..self.below(4)).map(|_| part(self)).collect(),
            };
            if !rules.iter().any(|other| *other == rule) {
                rules.push(rule);
            }
        }
        Grammar::new(
            ab(),
            ["S", "A", "B", "C"][..count].iter().collect(),
            Variable::new(0),
            rules,
        )
    }

    /// At least one head has several symbols.
    pub fn unrestricted_grammar(&mut self) -> UnrestrictedGrammar {
        let plain = self.grammar();
        let mut rules = UnrestrictedGrammar::from(&plain).rules;
        let parts: Vec<GrammarSymbol> = ab()
            .ids()
            .map(GrammarSymbol::Terminal)
            .chain(plain.variables().ids().map(GrammarSymbol::Variable))
            .collect();
        for _ in 0..=self.below(3) {
            let mut head = vec![self.one_of(&parts), self.one_of(&parts[2..])];
            head.rotate_left(self.below(2));
            let rule = Rewrite {
                head,
                body: (0..self.one_of(&[1, 2, 2, 2, 3]))
                    .map(|_| self.one_of(&parts))
                    .collect(),
            };
            if !rules.iter().any(|other| *other == rule) {
                rules.push(rule);
            }
        }
        UnrestrictedGrammar {
            alphabet: ab(),
            variables: plain.variables().clone(),
            start: plain.start,
            rules,
        }
    }

    pub fn pda(&mut self) -> Pda {
        use pushdown::PdaAcceptance::{Both, EmptyStack, FinalState};
        let string = |this: &mut Self, lengths: &[usize]| -> Vec<StackSymbol> {
            (0..this.one_of(lengths))
                .map(|_| StackSymbol::new(this.below(2)))
                .collect()
        };
        let action = |this: &mut Self| pushdown::PdaAction {
            read: this.read(),
            pop: string(this, &[0, 1, 1, 1, 2]),
            push: string(this, &[0, 0, 1, 2, 3]),
        };
        Pda {
            alphabet: ab(),
            stack_symbols: ["X", "Z0"].into_iter().collect(),
            control: self.control(3, 9, action),
            bottom: string(self, &[0, 1, 1, 2]),
            acceptance: self.one_of(&[FinalState, EmptyStack, Both]),
        }
    }

    /// `None` stands for any symbol.
    fn tape_symbol_or_any(&mut self) -> Option<TapeSymbol> {
        let symbol = TapeSymbol::new(self.below(4));
        (self.below(6) > 0).then_some(symbol)
    }

    fn head(&mut self, shape: TapeShape) -> HeadAction {
        use Direction::{Down, Left, Right, Stay, Up};
        let read = self.tape_symbol_or_any();
        let write = self.tape_symbol_or_any();
        let directions = [Left, Left, Right, Right, Stay, Up, Down];
        HeadAction {
            read,
            write: write.or(read),
            direction: self.one_of(&directions[..if shape == TapeShape::Grid { 7 } else { 5 }]),
        }
    }

    fn shape_and_tapes(&mut self) -> (TapeShape, usize) {
        let shape = self.one_of(&[
            TapeShape::TwoWay,
            TapeShape::TwoWay,
            TapeShape::OneWay,
            TapeShape::Grid,
            TapeShape::Bounded,
        ]);
        let tapes = if shape == TapeShape::Bounded {
            1
        } else {
            self.one_of(&[1, 1, 2])
        };
        (shape, tapes)
    }

    fn finish_tm(
        &mut self,
        control: Control<turing::TmAction>,
        shape: TapeShape,
        tapes: usize,
    ) -> Tm {
        let mut tm = Tm::new(
            control,
            ["B", "a", "b", "X"].into_iter().collect(),
            self.one_of(&[None, Some(ab())]),
            shape,
        );
        tm.tapes = tapes;
        tm.acceptance = self.one_of(&[
            turing::TmAcceptance::FinalState,
            turing::TmAcceptance::Halting,
        ]);
        tm.rejecting = tm
            .control
            .states()
            .ids()
            .filter(|&state| {
                !tm.control.is_accepting(state) && state != tm.control.start && self.below(8) == 0
            })
            .collect();
        tm
    }

    pub fn tm(&mut self) -> Tm {
        let (shape, tapes) = self.shape_and_tapes();
        let control = self.control(5, 14, |this| {
            turing::TmAction((0..tapes).map(|_| this.head(shape)).collect())
        });
        self.finish_tm(control, shape, tapes)
    }

    /// A deterministic machine with a move for nearly everything that it can scan.
    pub fn busy_tm(&mut self) -> Tm {
        let (shape, tapes) = self.shape_and_tapes();
        let mut control = Control::default();
        let states: Vec<StateId> = (0..2 + self.below(3))
            .map(|_| control.add_numbered_state())
            .collect();
        control.set_accepting(states[1], self.below(4) == 0);
        let reads = (0..tapes)
            .map(|_| (0..4).map(TapeSymbol::new))
            .multi_cartesian_product();
        for (&from, reads) in states.iter().cartesian_product(reads) {
            let heads =
                reads
                    .into_iter()
                    .map(|read| (read, self.head(shape)))
                    .map(|(read, head)| {
                        HeadAction::new(read, head.write.unwrap_or(read), head.direction)
                    });
            let action = turing::TmAction(heads.collect());
            if self.below(7) > 0 {
                control.add_move(from, action, self.one_of(&states));
            }
        }
        self.finish_tm(control, shape, tapes)
    }

    /// A machine with counters, with two stacks or with an end marker, so never a plain PDA.
    pub fn stacks(&mut self) -> MultiStackPda {
        let model = self.pda();
        let are_counters = self.below(2) == 0;
        let count = self.one_of(&[1, 2, 2]);
        let end = (self.below(2) == 0 || count == 1 && !are_counters).then(|| "$".to_owned());
        let change = |this: &mut Self| {
            let [pop, push] = [&[0, 0, 1][..], &[0, 1, 1, 2]].map(|lengths| {
                (0..this.one_of(lengths))
                    .map(|_| StackSymbol::new(if are_counters { 0 } else { this.below(2) }))
                    .collect::<Vec<_>>()
            });
            multi_stack::Change {
                if_empty: are_counters && pop.is_empty() && this.below(3) == 0,
                pop,
                push,
            }
        };
        let action = |this: &mut Self| {
            let read = if end.is_some() && this.below(4) == 0 {
                InputRead::End
            } else {
                this.read().map_or(InputRead::Nothing, InputRead::Symbol)
            };
            multi_stack::MultiStackAction {
                read,
                changes: (0..count).map(|_| change(this)).collect(),
            }
        };
        let machine = MultiStackPda {
            count,
            are_counters,
            control: self.control(3, 10, action),
            end,
            ..MultiStackPda::from(&model)
        };
        if are_counters {
            return MultiStackPda {
                stack_symbols: ["I"].into_iter().collect(),
                bottom: Vec::new(),
                acceptance: pushdown::PdaAcceptance::FinalState,
                ..machine
            };
        }
        machine
    }

    pub fn post(&mut self) -> Post {
        let count = 2 + self.below(2);
        let pairs = (0..count)
            .map(|number| {
                (
                    Symbol::new(number),
                    [(); 2].map(|()| {
                        (0..=self.below(3))
                            .map(|_| Symbol::new(self.below(3) / 2))
                            .collect()
                    }),
                )
            })
            .collect();
        Post {
            alphabet: (1..=count).map(|number| number.to_string()).collect(),
            letters: ab(),
            pairs,
        }
    }

    pub fn two_way(&mut self) -> TwoWay {
        let mut control = self.dfa().control.relabelled(|step| two_way::TwoWayAction {
            read: step.label.unwrap(),
            direction: Direction::Right,
        });
        for action in control.labels_mut() {
            action.direction = self.one_of(&[
                Direction::Left,
                Direction::Right,
                Direction::Right,
                Direction::Right,
                Direction::Stay,
            ]);
        }
        TwoWay {
            alphabet: ab(),
            control,
        }
    }

    pub fn mealy(&mut self) -> Transducer {
        let mut control = self
            .dfa()
            .control
            .relabelled(|step| transducer::TransducerAction {
                read: step.label.unwrap(),
                output: Vec::new(),
            });
        for state in control.states().ids() {
            control.set_accepting(state, false);
        }
        for action in control.labels_mut() {
            action.output = (0..self.one_of(&[1, 1, 1, 0, 2]))
                .map(|_| Output::new(self.below(5) / 4))
                .collect();
        }
        let state_outputs = control.states().ids().map(|_| Vec::new()).collect();
        Transducer {
            style: TransducerKind::Mealy,
            alphabet: ab(),
            outputs: ["x", "y"].into_iter().collect(),
            control,
            state_outputs,
        }
    }

    /// A finite automaton, an expression, a grammar or a PDA.
    pub fn context_free(&mut self) -> Description {
        match self.below(5) {
            0 => Description::Finite(self.dfa()),
            1 => Description::Finite(self.nfa()),
            2 => Description::Regex(self.regex()),
            3 => Description::Grammar(self.grammar()),
            _ => Description::Pushdown(self.pda()),
        }
    }
}
