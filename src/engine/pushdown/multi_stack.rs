//! Machines with several stacks, and counter machines. A counter is a stack with one symbol, which can be
//! seen to be empty.
//!
//! With one stack or counter, a word is decided as for a PDA. With two or more, the machine is as strong
//! as a Turing machine, so it is only run up to a limit.

use super::{Pda, PdaAcceptance, PdaAction, PdaGraph, StackSymbol};
use crate::engine::budget::costs::pushdown as costs;
use crate::engine::machine::search::{follow, search};
use crate::engine::machine::stepping::Stepping;
use crate::engine::{
    Alphabet, Budget, Control, Label, MoveId, Names, Outcome, StateId, Stop, Symbol, Verdict,
};

/// The symbol that a counter counts in.
pub const UNIT: StackSymbol = StackSymbol::from_raw_unchecked(0);

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum InputRead {
    Nothing,
    Symbol(Symbol),
    /// The marker after the input.
    End,
}

/// What a move does to one stack. The strings are written top first.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Change {
    /// Whether the move needs this stack to be empty.
    pub if_empty: bool,
    pub pop: Vec<StackSymbol>,
    pub push: Vec<StackSymbol>,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct MultiStackAction {
    pub read: InputRead,
    pub changes: Vec<Change>,
}

impl Label for MultiStackAction {
    fn clashes_with(&self, other: &Self) -> bool {
        let overlap = |(a, b): (&Change, &Change)| {
            a.pop.iter().zip(&b.pop).all(|(a, b)| a == b)
                && (!a.if_empty || b.pop.is_empty())
                && (!b.if_empty || a.pop.is_empty())
        };
        ([self.read, other.read].contains(&InputRead::Nothing) || self.read == other.read)
            && self.changes.iter().zip(&other.changes).all(overlap)
    }

    fn key(&self) -> Option<u64> {
        match self.read {
            InputRead::Symbol(symbol) => Some(symbol.raw().into()),
            InputRead::Nothing | InputRead::End => None,
        }
    }
}

#[derive(Clone, Debug)]
pub struct MultiStackPda {
    /// How many stacks or counters there are.
    pub count: usize,
    pub are_counters: bool,
    pub alphabet: Alphabet,
    /// The name of the marker after the input, if there is one. It must be read for a word to be accepted.
    pub end: Option<String>,
    pub stack_symbols: Names<StackSymbol>,
    pub control: Control<MultiStackAction>,
    /// Each stack at the start, top first.
    pub bottom: Vec<StackSymbol>,
    pub acceptance: PdaAcceptance,
}

impl From<&Pda> for MultiStackPda {
    fn from(pda: &Pda) -> Self {
        let control = pda.control.relabelled(|step| MultiStackAction {
            read: step
                .label
                .read
                .map_or(InputRead::Nothing, InputRead::Symbol),
            changes: vec![Change {
                if_empty: false,
                pop: step.label.pop.clone(),
                push: step.label.push.clone(),
            }],
        });
        let Pda {
            alphabet,
            stack_symbols,
            bottom,
            acceptance,
            ..
        } = pda.clone();
        Self {
            count: 1,
            are_counters: false,
            alphabet,
            end: None,
            stack_symbols,
            control,
            bottom,
            acceptance,
        }
    }
}

impl MultiStackPda {
    /// With one stack or counter it is a PDA. A new last input symbol stands for the end marker, and
    /// a new symbol under a counter shows when that is zero.
    fn as_pda(&self) -> Option<Pda> {
        if self.count > 1 {
            return None;
        }
        let mut alphabet = self.alphabet.clone();
        let end = alphabet.add_fresh("$");
        let mut stack_symbols = self.stack_symbols.clone();
        let zero = stack_symbols.add_fresh("Z");
        let control = self.control.relabelled(|step| {
            let Change {
                if_empty,
                pop,
                push,
            } = &step.label.changes[0];
            let read = match step.label.read {
                InputRead::Nothing => None,
                InputRead::Symbol(symbol) => Some(symbol),
                InputRead::End => Some(end),
            };
            let mut action = PdaAction::new(read, pop, push);
            if *if_empty {
                action.pop.push(zero);
                action.push.push(zero);
            }
            action
        });
        let bottom = if self.are_counters {
            vec![zero]
        } else {
            self.bottom.clone()
        };
        Some(Pda {
            alphabet,
            stack_symbols,
            control,
            bottom,
            acceptance: self.acceptance,
        })
    }

    pub fn name_of(&self, read: InputRead) -> &str {
        match read {
            InputRead::Nothing => "ε",
            InputRead::Symbol(symbol) => self.alphabet.name(symbol),
            InputRead::End => self.end.as_deref().unwrap_or_default(),
        }
    }

    /// What is next in the input. It is `Nothing` once the word and any end marker have been read.
    pub fn upcoming(&self, config: &Config, word: &[Symbol]) -> InputRead {
        match word.get(config.position) {
            Some(&symbol) => InputRead::Symbol(symbol),
            None if self.end.is_some() && config.position == word.len() => InputRead::End,
            None => InputRead::Nothing,
        }
    }
}

/// A machine made ready to run on many words.
pub struct MultiStackRunner {
    machine: MultiStackPda,
    /// The machine as a PDA, if it has one stack or counter and need not be stepped.
    graph: Option<PdaGraph>,
    is_deterministic: bool,
}

impl MultiStackRunner {
    pub fn new(machine: &MultiStackPda) -> Self {
        Self {
            graph: machine.as_pda().map(|pda| PdaGraph::new(&pda)),
            ..Self::stepping(machine)
        }
    }

    /// It follows the moves even with one stack, and so shows a run that never ends.
    pub fn stepping(machine: &MultiStackPda) -> Self {
        Self {
            machine: machine.clone(),
            graph: None,
            is_deterministic: machine.control.clashes().next().is_none(),
        }
    }

    /// `max_steps` bounds each branch of a machine that is stepped.
    pub fn run(
        &self,
        word: &[Symbol],
        max_steps: u64,
        budget: &mut Budget,
    ) -> Result<Outcome, Stop> {
        let machine = &self.machine;
        if let Some(graph) = &self.graph {
            let mut marked = word.to_vec();
            if machine.end.is_some() {
                marked.push(Symbol::new(machine.alphabet.len()));
            }
            return Ok(Verdict::from(graph.accepts(&marked, budget)?).into());
        }
        if self.is_deterministic {
            follow(machine, word, max_steps, budget)
        } else {
            Ok(search(machine, word, max_steps, budget, |_| ())?.outcome)
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Config {
    pub state: StateId,
    /// How many symbols have been read, the end marker included.
    pub position: usize,
    /// The top of each is last.
    pub stacks: Vec<Vec<StackSymbol>>,
}

impl Stepping for MultiStackPda {
    type Config = Config;

    fn start(&self, _: &[Symbol]) -> Config {
        Config {
            state: self.control.start,
            position: 0,
            stacks: vec![self.bottom.iter().rev().copied().collect(); self.count],
        }
    }

    fn enabled(&self, config: &Config, word: &[Symbol]) -> Vec<MoveId> {
        let fits = |(change, stack): (&Change, &Vec<StackSymbol>)| {
            (!change.if_empty || stack.is_empty())
                && stack.iter().rev().take(change.pop.len()).eq(&change.pop)
        };
        let reads = [InputRead::Nothing, self.upcoming(config, word)];
        let moves = self.control.moves_from(config.state);
        moves
            .filter(|(_, step)| {
                reads.contains(&step.label.read)
                    && step.label.changes.iter().zip(&config.stacks).all(fits)
            })
            .map(|(id, _)| id)
            .collect()
    }

    fn apply(&self, config: &mut Config, id: MoveId) {
        let step = &self.control.moves()[id];
        config.state = step.to;
        config.position += usize::from(step.label.read != InputRead::Nothing);
        for (change, stack) in step.label.changes.iter().zip(&mut config.stacks) {
            stack.truncate(stack.len() - change.pop.len());
            stack.extend(change.push.iter().rev());
        }
    }

    fn accepts(&self, config: &Config, word: &[Symbol]) -> bool {
        self.upcoming(config, word) == InputRead::Nothing
            && self.acceptance.is_met(
                self.control.is_accepting(config.state),
                config.stacks.iter().all(Vec::is_empty),
            )
    }

    fn weight(config: &Config) -> usize {
        config
            .stacks
            .iter()
            .map(|stack| costs::STACK_OF_SEVERAL + stack.len())
            .sum()
    }
}
