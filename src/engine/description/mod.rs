//! Anything that describes a language, and the questions that can be put to all of them.

pub mod edits;
pub mod kind;
pub mod recognizer;
mod renumbering;
pub mod words;

use std::borrow::Cow;

use super::finite::two_way::TwoWay;
use super::finite::{Automaton, Finiteness, Flavour};
use super::grammar::{BinarizedGrammar, Grammar, UnrestrictedGrammar};
use super::language::{Language, PreparedLanguage};
use super::post::Post;
use super::pushdown::Pda;
use super::pushdown::multi_stack::MultiStackPda;
use super::regex::{Regex, Syntax};
use super::transducer::{Transducer, TransducerKind};
use super::turing::{TapeShape, Tm};
use super::{Alphabet, Budget, Kind, MoveId, Skeleton, Stop};

#[derive(Clone, Debug)]
pub enum Description {
    Finite(Automaton),
    Regex(Regex),
    Grammar(Grammar),
    Unrestricted(UnrestrictedGrammar),
    Pushdown(Pda),
    Turing(Tm),
    Transducer(Transducer),
    TwoWay(TwoWay),
    MultiStack(MultiStackPda),
    Post(Post),
    Language(Language),
}

impl Description {
    pub fn kind(&self) -> Kind {
        match self {
            Self::Finite(automaton) if automaton.flavour == Flavour::Dfa => Kind::Dfa,
            Self::Finite(_) => Kind::Nfa,
            Self::Regex(regex) if regex.syntax == Syntax::Unix => Kind::UnixRegex,
            Self::Regex(_) => Kind::Regex,
            Self::Grammar(_) => Kind::Grammar,
            Self::Unrestricted(_) => Kind::GeneralGrammar,
            Self::Pushdown(_) => Kind::Pda,
            Self::Turing(tm) if tm.shape == TapeShape::Bounded => Kind::Lba,
            Self::Turing(_) => Kind::Tm,
            Self::MultiStack(machine) if machine.are_counters => Kind::Counter,
            Self::MultiStack(_) => Kind::Stacks,
            Self::Post(_) => Kind::Pcp,
            Self::Language(_) => Kind::Language,
            Self::Transducer(machine) if machine.style == TransducerKind::Moore => Kind::Moore,
            Self::Transducer(_) => Kind::Mealy,
            Self::TwoWay(_) => Kind::TwoWayDfa,
        }
    }

    pub fn alphabet(&self) -> &Alphabet {
        match self {
            Self::Finite(automaton) => &automaton.alphabet,
            Self::Regex(regex) => &regex.alphabet,
            Self::Grammar(grammar) => &grammar.alphabet,
            Self::Unrestricted(grammar) => &grammar.alphabet,
            Self::Pushdown(pda) => &pda.alphabet,
            Self::Turing(tm) => tm.alphabet(),
            Self::MultiStack(machine) => &machine.alphabet,
            Self::Post(post) => &post.alphabet,
            Self::Language(language) => &language.alphabet,
            Self::Transducer(machine) => &machine.alphabet,
            Self::TwoWay(machine) => &machine.alphabet,
        }
    }

    /// Whether it takes any symbol as input, as a Turing machine with no declared alphabet does.
    pub fn has_open_alphabet(&self) -> bool {
        matches!(self, Self::Turing(tm) if tm.declared_alphabet().is_none())
    }

    /// A machine's states and moves, whatever its labels are.
    pub fn skeleton(&self) -> Option<&dyn Skeleton> {
        match self {
            Self::Finite(automaton) => Some(&automaton.control),
            Self::Pushdown(pda) => Some(&pda.control),
            Self::MultiStack(machine) => Some(&machine.control),
            Self::Turing(tm) => Some(&tm.control),
            Self::Transducer(machine) => Some(&machine.control),
            Self::TwoWay(machine) => Some(&machine.control),
            Self::Regex(_)
            | Self::Grammar(_)
            | Self::Unrestricted(_)
            | Self::Post(_)
            | Self::Language(_) => None,
        }
    }

    pub fn state_count(&self) -> Option<usize> {
        Some(self.skeleton()?.names().len())
    }

    /// The names of the states that a move leaves and enters, for a machine.
    pub fn ends_of(&self, id: MoveId) -> Option<[&str; 2]> {
        self.skeleton()
            .map(|skeleton| skeleton.ends(id).map(|state| skeleton.names().name(state)))
    }

    /// The number of moves or rules. A regular expression has none.
    pub fn move_count(&self) -> usize {
        match self {
            Self::Finite(automaton) => automaton.control.moves().len(),
            Self::Pushdown(pda) => pda.control.moves().len(),
            Self::Turing(tm) => tm.control.moves().len(),
            Self::Transducer(machine) => machine.control.moves().len(),
            Self::TwoWay(machine) => machine.control.moves().len(),
            Self::Grammar(grammar) => grammar.rules().len(),
            Self::Unrestricted(grammar) => grammar.rules.len(),
            Self::MultiStack(machine) => machine.control.moves().len(),
            Self::Post(post) => post.pairs.len(),
            Self::Regex(_) | Self::Language(_) => 0,
        }
    }

    /// Up to `most` pairs of moves that can fire in the same configuration.
    pub fn clashes(&self, most: usize) -> Vec<(MoveId, MoveId)> {
        match self {
            Self::Finite(automaton) => automaton.control.clashes().take(most).collect(),
            Self::Pushdown(pda) => pda.control.clashes().take(most).collect(),
            Self::Turing(tm) => tm.clashes().take(most).collect(),
            Self::MultiStack(machine) => machine.control.clashes().take(most).collect(),
            Self::Regex(_)
            | Self::Grammar(_)
            | Self::Unrestricted(_)
            | Self::Post(_)
            | Self::Transducer(_)
            | Self::TwoWay(_)
            | Self::Language(_) => Vec::new(),
        }
    }

    /// Whether it is deterministic, for a machine.
    pub fn is_deterministic(&self) -> Option<bool> {
        match self {
            Self::Finite(automaton) => Some(automaton.is_deterministic()),
            Self::Pushdown(_)
            | Self::MultiStack(_)
            | Self::Turing(_)
            | Self::Transducer(_)
            | Self::TwoWay(_) => Some(self.clashes(1).is_empty()),
            Self::Regex(_)
            | Self::Grammar(_)
            | Self::Unrestricted(_)
            | Self::Post(_)
            | Self::Language(_) => None,
        }
    }

    /// A finite automaton for the language, when the description is regular in form.
    pub fn to_finite(&self, budget: &mut Budget) -> Result<Option<Cow<'_, Automaton>>, Stop> {
        Ok(match self {
            Self::Finite(automaton) => Some(Cow::Borrowed(automaton)),
            Self::Regex(regex) => Some(Cow::Owned(regex.to_nfa(budget)?.automaton)),
            Self::Grammar(grammar) => grammar.to_nfa(budget)?.map(|new| Cow::Owned(new.automaton)),
            Self::Transducer(machine) => Some(Cow::Owned(machine.domain())),
            Self::TwoWay(machine) => {
                let (dfa, _) = machine.to_dfa(budget)?;
                let named =
                    dfa.named(&machine.alphabet, |state| state.index().to_string(), budget)?;
                Some(Cow::Owned(named))
            }
            Self::Language(language) => match PreparedLanguage::new(language, budget)?.dfa() {
                Some(dfa) => Some(Cow::Owned(dfa.numbered(&language.alphabet, budget)?)),
                None => None,
            },
            Self::Unrestricted(_)
            | Self::Pushdown(_)
            | Self::MultiStack(_)
            | Self::Turing(_)
            | Self::Post(_) => None,
        })
    }

    /// A binarized grammar for the language. The kinds beyond the context-free ones have none.
    pub fn to_binarized(&self, budget: &mut Budget) -> Result<Option<BinarizedGrammar>, Stop> {
        let binarized = match self {
            Self::Grammar(grammar) => BinarizedGrammar::of_grammar(grammar, budget)?,
            Self::Pushdown(pda) => pda.to_binarized(budget)?,
            Self::Language(language) => {
                match PreparedLanguage::new(language, budget)?.grammar(budget)? {
                    Some(grammar) => BinarizedGrammar::of_grammar(&grammar, budget)?,
                    None => return Ok(None),
                }
            }
            Self::Finite(_) | Self::Regex(_) | Self::Transducer(_) | Self::TwoWay(_) => {
                let Some(automaton) = self.to_finite(budget)? else {
                    return Ok(None);
                };
                BinarizedGrammar::of_automaton(&automaton, budget)?
            }
            Self::Unrestricted(_) | Self::MultiStack(_) | Self::Turing(_) | Self::Post(_) => {
                return Ok(None);
            }
        };
        Ok(Some(binarized))
    }

    /// A grammar's type in the Chomsky hierarchy, from 0 to 3.
    pub fn chomsky_type(&self) -> Option<u8> {
        match self {
            Self::Grammar(grammar) => Some(grammar.chomsky_type()),
            Self::Unrestricted(grammar) => Some(grammar.chomsky_type()),
            Self::Finite(_)
            | Self::Regex(_)
            | Self::Pushdown(_)
            | Self::Turing(_)
            | Self::Transducer(_)
            | Self::TwoWay(_)
            | Self::MultiStack(_)
            | Self::Post(_)
            | Self::Language(_) => None,
        }
    }

    /// Whether the language is empty, finite or infinite. It is `None` beyond the context-free
    /// kinds, where the question is undecidable, but for a set that arithmetic decides.
    pub fn size(&self, budget: &mut Budget) -> Result<Option<Finiteness>, Stop> {
        if let Self::Finite(automaton) = self {
            return automaton.finiteness(budget).map(Some);
        }
        if let Some(binarized) = self.to_binarized(budget)? {
            return Ok(Some(binarized.size()));
        }
        match self {
            Self::Language(language) => PreparedLanguage::new(language, budget)?.size(budget),
            _ => Ok(None),
        }
    }
}
