//! The sets that can be asked for, and the members that each must have.

use std::collections::BTreeSet;

use itertools::{Itertools, iproduct};
use serde::Deserialize;

use crate::course::exercise_error::ExerciseError;
use crate::course::tasks::labels::SheetLabel;
use crate::course::tasks::language::{TaskLanguage, read_word_field};
use crate::course::tasks::unfit;
use crate::engine::finite::{Automaton, Nfa};
use crate::engine::grammar::Grammar;
use crate::engine::{Budget, Description, Finiteness, Stop, Word};
use crate::i18n::{Message, msg};

/// A set of words that is asked for has fewer than this many, and none is longer.
const MOST_WORDS: usize = 100;
/// The unit pairs are asked of a grammar with no more variables, since every pair is listed.
const MOST_PAIRED: usize = 300;

#[derive(Clone, Debug, Deserialize)]
pub enum SetOf {
    Eclose(String),
    Reached(String),
    Reachable,
    Nullable,
    Generating,
    UnitPairs,
    Language,
    UpTo(usize),
}

pub enum Members {
    Names {
        all: Vec<String>,
        wanted: BTreeSet<usize>,
        /// Those that lecturers differ on. They must all be there, or none.
        optional: BTreeSet<usize>,
    },
    Words(Vec<Word>),
}

pub struct AskedSet {
    pub label: SheetLabel,
    pub members: Members,
}

impl SetOf {
    pub(super) fn work_out(
        &self,
        language: &TaskLanguage,
        budget: &mut Budget,
    ) -> Result<AskedSet, ExerciseError> {
        match (self, language.description()) {
            (Self::UpTo(length), _) => words_up_to(
                msg!("label-up-to", length = *length),
                *length,
                language,
                budget,
            ),
            (Self::Language, _) => {
                words_up_to(msg!("label-language"), usize::MAX, language, budget)
            }
            (_, Description::Finite(automaton)) => self.of_states(automaton, language, budget),
            (Self::UnitPairs, Description::Grammar(grammar)) => unit_pairs(grammar, budget),
            (_, Description::Grammar(grammar)) => self.of_grammar_symbols(grammar),
            _ => Err(unfit("ask")),
        }
    }

    fn of_states(
        &self,
        automaton: &Automaton,
        language: &TaskLanguage,
        budget: &mut Budget,
    ) -> Result<AskedSet, ExerciseError> {
        let states = automaton.control.states();
        let asked = |label, wanted: BTreeSet<usize>| AskedSet {
            label: SheetLabel::new(label),
            members: Members::Names {
                all: states.iter().map(str::to_owned).collect(),
                wanted,
                optional: BTreeSet::new(),
            },
        };
        match self {
            Self::Eclose(name) => {
                let state = states.id(name).ok_or_else(|| unfit("ask"))?;
                let closure = automaton.closures(budget)?.swap_remove(state.index());
                Ok(asked(
                    msg!("label-eclose", state = name.as_str()),
                    closure.iter().map(|state| state.index()).collect(),
                ))
            }
            Self::Reached(text) => {
                let word = read_word_field("ask", text, language.alphabet())?;
                let start = states.name(automaton.control.start);
                let reached = Nfa::new(automaton)
                    .sets_along(&word, budget)?
                    .pop()
                    .unwrap_or_default();
                Ok(asked(
                    msg!("label-reached", state = start, word = language.show(&word)),
                    reached.iter().map(|state| state.index()).collect(),
                ))
            }
            Self::Reachable => {
                let reachable = automaton
                    .reachable()
                    .into_iter()
                    .positions(|is_reached| is_reached);
                Ok(asked(msg!("label-reachable"), reachable.collect()))
            }
            Self::Nullable
            | Self::Generating
            | Self::UnitPairs
            | Self::Language
            | Self::UpTo(_) => Err(unfit("ask")),
        }
    }

    /// The variables are wanted. The terminals that the textbook counts too are optional.
    fn of_grammar_symbols(&self, grammar: &Grammar) -> Result<AskedSet, ExerciseError> {
        let variables = grammar.variables();
        let asked = |label, wanted: BTreeSet<usize>, terminals: Vec<usize>| AskedSet {
            label: SheetLabel::new(label),
            members: Members::Names {
                all: variables
                    .iter()
                    .chain(grammar.alphabet.iter())
                    .map(str::to_owned)
                    .collect(),
                wanted,
                optional: terminals
                    .iter()
                    .map(|place| variables.len() + place)
                    .collect(),
            },
        };
        match self {
            Self::Nullable => Ok(asked(
                msg!("label-nullable"),
                grammar
                    .nullable()
                    .iter()
                    .positions(Option::is_some)
                    .collect(),
                Vec::new(),
            )),
            Self::Generating => Ok(asked(
                msg!("label-generating"),
                grammar
                    .generating()
                    .iter()
                    .positions(Option::is_some)
                    .collect(),
                (0..grammar.alphabet.len()).collect(),
            )),
            Self::Reachable => {
                let reached = grammar.reached();
                let mut terminals = Vec::new();
                for rule in grammar.rules() {
                    if reached.contains_key(&rule.head) {
                        let used = rule.body.iter().filter_map(|symbol| symbol.terminal());
                        terminals.extend(used.map(|terminal| terminal.index()));
                    }
                }
                let wanted = reached.keys().map(|variable| variable.index()).collect();
                Ok(asked(msg!("label-reachable"), wanted, terminals))
            }
            Self::Eclose(_)
            | Self::Reached(_)
            | Self::UnitPairs
            | Self::Language
            | Self::UpTo(_) => Err(unfit("ask")),
        }
    }
}

fn words_up_to(
    label: Message,
    longest: usize,
    language: &TaskLanguage,
    budget: &mut Budget,
) -> Result<AskedSet, ExerciseError> {
    // Longer words are not listed, so a key that would lack one is refused.
    if longest > MOST_WORDS && !has_only_short_words(language.description(), budget)? {
        return Err(unfit("ask"));
    }
    let words = language.members(0..=longest.min(MOST_WORDS), MOST_WORDS, budget)?;
    if words.len() == MOST_WORDS {
        return Err(unfit("ask"));
    }
    Ok(AskedSet {
        label: SheetLabel::new(label),
        members: Members::Words(words),
    })
}

fn has_only_short_words(language: &Description, budget: &mut Budget) -> Result<bool, Stop> {
    let Some(grammar) = language.to_binarized(budget)? else {
        return Ok(false);
    };
    Ok(match grammar.size() {
        Finiteness::Empty => true,
        Finiteness::Finite => grammar.longest(budget)? <= MOST_WORDS,
        Finiteness::Infinite => false,
    })
}

/// The pairs (A,A) are optional.
fn unit_pairs(grammar: &Grammar, budget: &mut Budget) -> Result<AskedSet, ExerciseError> {
    let variables = grammar.variables();
    if variables.len() > MOST_PAIRED {
        return Err(unfit("ask"));
    }
    let place = |first: usize, second: usize| first * variables.len() + second;
    let mut wanted = BTreeSet::new();
    for head in variables.ids() {
        for partner in grammar.unit_partners(head, budget)?.iter() {
            wanted.insert(place(head.index(), partner.index()));
        }
    }
    let pairs = iproduct!(variables.iter(), variables.iter());
    Ok(AskedSet {
        label: SheetLabel::new(msg!("label-unit-pairs")),
        members: Members::Names {
            all: pairs
                .map(|(first, second)| format!("({first},{second})"))
                .collect(),
            wanted,
            optional: (0..variables.len()).map(|same| place(same, same)).collect(),
        },
    })
}
