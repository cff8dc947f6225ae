//! Fast verdicts: a description prepared once, then asked about many words.

use crate::engine::finite::Nfa;
use crate::engine::finite::two_way::TwoWay;
use crate::engine::grammar::{Parser, UnrestrictedGrammar};
use crate::engine::language::PreparedLanguage;
use crate::engine::post::Post;
use crate::engine::pushdown::multi_stack::MultiStackRunner;
use crate::engine::transducer::Transducer;
use crate::engine::{Budget, Description, Outcome, Stop, Symbol, Verdict, pushdown, turing};

pub enum Recognizer {
    Finite(Nfa),
    Grammar(Parser),
    Unrestricted(Box<UnrestrictedGrammar>),
    Pushdown(pushdown::PdaGraph),
    Turing(turing::TmRunner),
    Transducer(Box<Transducer>),
    TwoWay(Box<TwoWay>),
    MultiStack(Box<MultiStackRunner>),
    Post(Box<Post>),
    Language(PreparedLanguage),
}

impl Recognizer {
    pub fn new(description: &Description, budget: &mut Budget) -> Result<Self, Stop> {
        Ok(match description {
            Description::Finite(automaton) => Self::Finite(Nfa::new(automaton)),
            Description::Regex(regex) => Self::Finite(Nfa::new(&regex.to_nfa(budget)?.automaton)),
            Description::Grammar(grammar) => Self::Grammar(Parser::new(grammar, budget)?),
            Description::Unrestricted(grammar) => Self::Unrestricted(Box::new(grammar.clone())),
            Description::Pushdown(pda) => Self::Pushdown(pushdown::PdaGraph::new(pda)),
            Description::Transducer(machine) => Self::Transducer(Box::new(machine.clone())),
            Description::TwoWay(machine) => Self::TwoWay(Box::new(machine.clone())),
            Description::MultiStack(machine) => {
                Self::MultiStack(Box::new(MultiStackRunner::new(machine)))
            }
            Description::Post(post) => Self::Post(Box::new(post.clone())),
            Description::Language(language) => {
                Self::Language(PreparedLanguage::new(language, budget)?)
            }
            Description::Turing(tm) => Self::Turing(turing::TmRunner::new(tm, budget)?),
        })
    }

    /// See [`turing::TmRunner::thorough`].
    pub fn thorough(self) -> Self {
        match self {
            Self::Turing(runner) => Self::Turing(runner.thorough()),
            other => other,
        }
    }

    /// `max_steps` bounds a Turing machine, or one with several stacks.
    /// Every other kind reaches a verdict or runs out of work.
    pub fn run(
        &self,
        word: &[Symbol],
        max_steps: u64,
        budget: &mut Budget,
    ) -> Result<Outcome, Stop> {
        let accepted = match self {
            Self::Finite(nfa) => nfa.accepts(word, budget)?,
            Self::Grammar(parser) => parser.accepts(word, budget)?,
            Self::Unrestricted(grammar) => grammar.derive(word, budget)?.is_some(),
            Self::Pushdown(graph) => graph.accepts(word, budget)?,
            Self::Transducer(machine) => return machine.run(word, budget),
            Self::TwoWay(machine) => return machine.run(word, budget),
            Self::Language(language) => language.contains(word, budget)?,
            Self::Post(post) => post.is_solution(word, budget)?,
            Self::MultiStack(runner) => return runner.run(word, max_steps, budget),
            Self::Turing(runner) => return runner.outcome(word, max_steps, budget),
        };
        Ok(Verdict::from(accepted).into())
    }
}
