//! What a student can be asked to do with a description of their own.

use serde::de::Error;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::restriction::Restriction;
use crate::engine::description::kind::Power;
use crate::engine::grammar::Form;
use crate::engine::proof::pumping::Lemma;
use crate::engine::{Budget, Description, Kind};
use crate::explain::kind_noun;
use crate::i18n::{Message, msg};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Assignment {
    /// A description of this kind, with the same language or the same outputs.
    Build(Kind),
    Minimise,
    /// A proof, by the lemma for a class, that a set is outside it.
    Pump(Lemma),
    /// A proof that a set is not regular, by distinguishable words.
    Distinguish,
    Words,
    List,
    Trace,
    Closures,
    Subsets,
    Pairs,
    Paths,
    Leftmost,
    Rightmost,
    Derivation,
    TwoTrees,
    Symbols,
    Cyk,
    Match,
}

/// What an assignment needs besides the description.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Parameter {
    Word,
    /// The greatest length of the words to list.
    Length,
    /// The k of R(i,j,k).
    Stage,
}

/// The codes are stored and typed on the command line, so they never change.
const CODES: &[(Assignment, &str)] = &[
    (Assignment::Build(Kind::Dfa), "dfa"),
    (Assignment::Build(Kind::Nfa), "nfa"),
    (Assignment::Build(Kind::Regex), "regex"),
    (Assignment::Minimise, "min-dfa"),
    (Assignment::Build(Kind::Grammar), "grammar"),
    (Assignment::Build(Kind::Pda), "pda"),
    (Assignment::Build(Kind::Tm), "tm"),
    (Assignment::Pump(Lemma::Regular), "not-regular"),
    (Assignment::Pump(Lemma::ContextFree), "not-context-free"),
    (Assignment::Distinguish, "distinguish"),
    (Assignment::Build(Kind::Language), "language"),
    (Assignment::Build(Kind::Mealy), "mealy"),
    (Assignment::Build(Kind::Moore), "moore"),
    (Assignment::Trace, "trace"),
    (Assignment::Closures, "eclose"),
    (Assignment::Subsets, "subsets"),
    (Assignment::Pairs, "pairs"),
    (Assignment::Paths, "paths"),
    (Assignment::Leftmost, "leftmost"),
    (Assignment::Rightmost, "rightmost"),
    (Assignment::Derivation, "derivation"),
    (Assignment::TwoTrees, "two-trees"),
    (Assignment::Symbols, "symbols"),
    (Assignment::Cyk, "cyk"),
    (Assignment::Match, "match"),
    (Assignment::Words, "words"),
    (Assignment::List, "list"),
    (Assignment::Build(Kind::GeneralGrammar), "general-grammar"),
    (Assignment::Build(Kind::Lba), "lba"),
    (Assignment::Build(Kind::Stacks), "stacks"),
    (Assignment::Build(Kind::Counter), "counter"),
    (Assignment::Build(Kind::TwoWayDfa), "2dfa"),
    (Assignment::Build(Kind::UnixRegex), "unix-regex"),
];

impl Assignment {
    /// The commonest come first.
    pub fn all() -> impl Iterator<Item = Self> {
        CODES.iter().map(|&(assignment, _)| assignment)
    }

    pub fn code(self) -> &'static str {
        let row = CODES.iter().find(|(assignment, _)| *assignment == self);
        row.map_or("", |(_, code)| code)
    }

    pub fn of_code(code: &str) -> Option<Self> {
        Self::all().find(|assignment| assignment.code() == code)
    }

    pub fn title(self) -> Message {
        match self {
            Self::Build(Kind::Language) => msg!("own-task-describe"),
            Self::Build(kind) => msg!("own-task-build", kind = kind_noun(kind)),
            Self::Minimise => msg!("own-task-minimise"),
            Self::Pump(Lemma::Regular) => msg!("own-task-not-regular"),
            Self::Pump(Lemma::ContextFree) => msg!("own-task-not-context-free"),
            Self::Distinguish => msg!("own-task-distinguish"),
            Self::Words => msg!("own-task-words"),
            Self::List => msg!("own-task-list"),
            Self::Trace => msg!("own-task-trace"),
            Self::Closures => msg!("own-task-closures"),
            Self::Subsets => msg!("own-task-subsets"),
            Self::Pairs => msg!("own-task-pairs"),
            Self::Paths => msg!("own-task-paths"),
            Self::Leftmost => msg!("own-task-leftmost"),
            Self::Rightmost => msg!("own-task-rightmost"),
            Self::Derivation => msg!("own-task-derivation"),
            Self::TwoTrees => msg!("own-task-two-trees"),
            Self::Symbols => msg!("own-task-symbols"),
            Self::Cyk => msg!("own-task-cyk"),
            Self::Match => msg!("own-task-match"),
        }
    }

    pub fn parameter(self) -> Option<Parameter> {
        match self {
            Self::Trace | Self::Leftmost | Self::Rightmost | Self::Derivation | Self::Cyk => {
                Some(Parameter::Word)
            }
            Self::List => Some(Parameter::Length),
            Self::Paths => Some(Parameter::Stage),
            Self::Build(_)
            | Self::Minimise
            | Self::Pump(_)
            | Self::Distinguish
            | Self::Words
            | Self::Closures
            | Self::Subsets
            | Self::Pairs
            | Self::TwoTrees
            | Self::Symbols
            | Self::Match => None,
        }
    }

    pub fn allows(self, restriction: Restriction) -> bool {
        match self {
            Self::Build(Kind::Dfa) if restriction == Restriction::Deterministic => false,
            Self::Build(kind) => restriction.limit().applies_to(kind),
            _ => false,
        }
    }

    /// Whether it makes sense for this description. It may still have no right answer.
    pub fn can_be_asked_of(self, given: &Description) -> bool {
        let kind = given.kind();
        let has_language = kind.capabilities().power != Power::Transduction && kind != Kind::Pcp;
        match (self, given) {
            (Self::Build(Kind::Pcp), _) => false,
            (Self::Build(wanted), _) if wanted.is_transducer() => kind.is_transducer(),
            (Self::Build(_) | Self::Words | Self::List, _) => has_language,
            (Self::Minimise, _) => kind.is_regular() && has_language,
            (Self::Pump(_) | Self::Distinguish, _) => kind == Kind::Language,
            (Self::Trace, _) => kind.is_machine(),
            (Self::Closures, Description::Finite(automaton)) => automaton.has_epsilon_moves(),
            (Self::Subsets, _) => kind == Kind::Nfa,
            (Self::Pairs, Description::Finite(automaton)) => {
                let cells = automaton.control.states().len() * automaton.alphabet.len();
                automaton.is_deterministic() && automaton.control.moves().len() == cells
            }
            (Self::Paths, Description::Finite(_)) => true,
            (Self::Leftmost | Self::Rightmost | Self::TwoTrees | Self::Symbols, _) => {
                kind == Kind::Grammar
            }
            (Self::Derivation, _) => kind == Kind::Grammar || kind == Kind::GeneralGrammar,
            (Self::Cyk, Description::Grammar(grammar)) => {
                grammar.is_in(Form::Cnf, &mut Budget::default()) == Ok(true)
            }
            (Self::Match, _) => kind == Kind::Pcp,
            (Self::Closures | Self::Pairs | Self::Paths | Self::Cyk, _) => false,
        }
    }
}

impl Parameter {
    pub fn label(self) -> Message {
        match self {
            Self::Word => msg!("own-parameter-word"),
            Self::Length => msg!("own-parameter-length"),
            Self::Stage => msg!("own-parameter-stage"),
        }
    }
}

impl Serialize for Assignment {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(self.code())
    }
}

impl<'de> Deserialize<'de> for Assignment {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let code = String::deserialize(deserializer)?;
        Self::of_code(&code).ok_or_else(|| D::Error::custom(code))
    }
}
