//! What an answer is held to, besides its language or its outputs.

use serde::Deserialize;

use crate::engine::description::kind::Memory;
use crate::engine::grammar::Form;
use crate::engine::{Kind, pushdown};
use crate::explain::{acceptance_declaration, form_name};
use crate::i18n::{Message, msg};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
pub enum Limit {
    MaxStates(usize),
    Deterministic,
    NoEpsilonMoves,
    Form(Form),
    AcceptBy(pushdown::PdaAcceptance),
    AlwaysHalts,
    /// At most `factor · n^power + constant` steps on an input of length n.
    Steps {
        factor: u64,
        power: u32,
        constant: u64,
    },
    MaxTapes(usize),
    /// It bounds the number of counters too.
    MaxStacks(usize),
    Minimal,
    OneWayTape,
    Unambiguous,
    NonContracting,
    /// The moves of the solution, a deterministic Turing machine with one tape. States may have other names.
    SameMoves,
}

impl Limit {
    pub fn in_words(self) -> Message {
        self.for_inputs("all")
    }

    /// In words, for a task in which only some inputs count.
    pub fn on_valid_inputs(self) -> Message {
        self.for_inputs("valid")
    }

    fn for_inputs(self, inputs: &str) -> Message {
        match self {
            Self::MaxStates(most) => msg!("limit-max-states", most = most),
            Self::Deterministic => msg!("limit-deterministic"),
            Self::NoEpsilonMoves => msg!("limit-no-epsilon"),
            Self::Form(form) => msg!("limit-form", form = form_name(form)),
            Self::AcceptBy(acceptance) => msg!(
                "limit-accept-by",
                declaration = acceptance_declaration(acceptance)
            ),
            Self::AlwaysHalts => msg!("limit-always-halts", inputs = inputs),
            Self::Minimal => msg!("limit-minimal"),
            Self::OneWayTape => msg!("limit-one-way"),
            Self::Unambiguous => msg!("limit-unambiguous"),
            Self::NonContracting => msg!("limit-non-contracting"),
            Self::SameMoves => msg!("limit-same-moves"),
            Self::MaxTapes(most) => msg!("limit-max-tapes", most = most),
            Self::MaxStacks(most) => msg!("limit-max-stacks", most = most),
            Self::Steps {
                factor,
                power,
                constant,
            } => {
                let power = match power {
                    1 => String::new(),
                    2 => "²".to_owned(),
                    3 => "³".to_owned(),
                    _ => format!("^{power}"),
                };
                msg!(
                    "limit-step-budget",
                    budget = format!("{factor}n{power} + {constant}"),
                    inputs = inputs
                )
            }
        }
    }

    /// What it allows on an input of this length, if it is a budget of steps.
    pub fn steps(self, length: usize) -> Option<u64> {
        let Self::Steps {
            factor,
            power,
            constant,
        } = self
        else {
            return None;
        };
        Some(
            (length as u64)
                .saturating_pow(power)
                .saturating_mul(factor)
                .saturating_add(constant),
        )
    }

    /// Whether it asks for a form of grammar in which only the start may have an ε-rule.
    pub fn restricts_epsilon_rules(self) -> bool {
        matches!(
            self,
            Self::Form(Form::EpsilonFree | Form::Proper | Form::Cnf | Form::Gnf)
        )
    }

    pub fn applies_to(self, kind: Kind) -> bool {
        let has_several_stacks = kind.capabilities().memory == Memory::SeveralStacks;
        match self {
            Self::MaxStates(_) | Self::Deterministic => kind.is_machine(),
            Self::NoEpsilonMoves => kind == Kind::Nfa,
            Self::Form(_) | Self::Unambiguous => kind == Kind::Grammar,
            Self::Minimal => kind == Kind::Dfa,
            Self::OneWayTape | Self::SameMoves => kind == Kind::Tm,
            Self::NonContracting => kind == Kind::GeneralGrammar,
            Self::AcceptBy(_) => kind == Kind::Pda,
            Self::MaxTapes(_) => kind.has_tape(),
            Self::MaxStacks(_) => has_several_stacks,
            Self::AlwaysHalts | Self::Steps { .. } => kind.has_tape() || has_several_stacks,
        }
    }
}
