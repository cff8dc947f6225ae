//! Sets of states, variables, pairs or words.

use std::collections::BTreeSet;

use indexmap::IndexSet;
use itertools::{Itertools, iproduct};
use serde::Deserialize;

use super::labels::{SheetLabel, lines_by_label, only_line};
use super::language::{TaskLanguage, read_word_field};
use super::{Line, Sheet, Ungraded, unfit};
use crate::course::exercise_error::ExerciseError;
use crate::course::grade::Grade;
use crate::engine::finite::{Automaton, Nfa};
use crate::engine::grammar::Grammar;
use crate::engine::{Budget, Description, Finiteness, Kind, Stop, Word};
use crate::explain::set_of;
use crate::formats::answers::sets::{join_continued, read_names, read_word_set, without_name};
use crate::formats::text::abridged;
use crate::formats::word::Spelling;
use crate::i18n::{Lang, Message, msg};

/// A set of words that is asked for has fewer than this many, and none is longer.
const MOST_WORDS: usize = 100;
/// A sheet asks for no more sets.
const MOST_SETS: usize = 300;
/// The unit pairs are asked of a grammar with no more variables, since every pair is listed.
const MOST_PAIRED: usize = 300;

#[derive(Clone, Debug, Default, Deserialize)]
#[serde(rename = "Set", deny_unknown_fields, default)]
pub struct SetTask {
    pub given: Option<String>,
    pub language: Option<String>,
    pub alphabet: Option<String>,
    pub ask: Vec<SetOf>,
}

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

enum Members {
    Names {
        all: Vec<String>,
        wanted: BTreeSet<usize>,
        /// Those that lecturers differ on. They must all be there, or none.
        optional: BTreeSet<usize>,
    },
    Words(Vec<Word>),
}

struct AskedSet {
    label: SheetLabel,
    members: Members,
}

struct SetSheet {
    language: TaskLanguage,
    sets: Vec<AskedSet>,
    /// A DFA's δ̂ gives a state, not a set.
    asks_for_states: bool,
}

/// A written set beside the wanted one.
struct SetDifference {
    right: usize,
    missing: Vec<String>,
    extra: Vec<String>,
}

impl SetTask {
    pub(in crate::course) fn sheet(&self) -> Result<Box<dyn Sheet>, ExerciseError> {
        let language = TaskLanguage::read(
            self.given.as_deref(),
            self.language.as_deref(),
            self.alphabet.as_deref(),
        )?;
        if self.ask.len() > MOST_SETS {
            return Err(unfit("ask"));
        }
        let budget = &mut Budget::default();
        let mut sets = Vec::new();
        for asked in &self.ask {
            sets.push(asked.work_out(&language, budget)?);
        }
        let is_dfa = language.description().kind() == Kind::Dfa;
        let asks_for_states = is_dfa
            && self
                .ask
                .iter()
                .all(|asked| matches!(asked, SetOf::Reached(_)));
        Ok(Box::new(SetSheet {
            language,
            sets,
            asks_for_states,
        }))
    }
}

impl SetOf {
    fn work_out(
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

impl SetSheet {
    fn difference(&self, members: &Members, text: &str) -> Result<SetDifference, Message> {
        match members {
            Members::Names {
                all,
                wanted,
                optional,
            } => {
                let written = read_names(text, all)?;
                let wanted = if written.is_disjoint(optional) {
                    wanted - optional
                } else {
                    wanted | optional
                };
                let name = |&place: &usize| all[place].clone();
                Ok(SetDifference {
                    right: (&wanted - optional).intersection(&written).count(),
                    missing: wanted.difference(&written).map(name).collect(),
                    extra: written.difference(&wanted).map(name).collect(),
                })
            }
            Members::Words(wanted) => {
                let written =
                    IndexSet::<Word>::from_iter(read_word_set(text, self.language.alphabet())?);
                let wanted = IndexSet::<Word>::from_iter(wanted.iter().cloned());
                let show = |word: &Word| self.language.show(word);
                Ok(SetDifference {
                    right: wanted.intersection(&written).count(),
                    missing: wanted.difference(&written).map(show).collect(),
                    extra: written.difference(&wanted).map(show).collect(),
                })
            }
        }
    }

    fn faults(&self, label: &SheetLabel, difference: &SetDifference) -> Vec<Message> {
        let label = || label.name.clone();
        let listed = |members: &[String]| abridged(&members.join(", "), 60);
        let mut faults = Vec::new();
        if !difference.missing.is_empty() {
            faults.push(msg!(
                "set-missing",
                label = label(),
                members = listed(&difference.missing)
            ));
        }
        if !difference.extra.is_empty() {
            faults.push(msg!(
                "set-extra",
                label = label(),
                members = listed(&difference.extra)
            ));
        }
        // Naming the missing state would give the answer away.
        if self.asks_for_states && !faults.is_empty() {
            return vec![msg!("state-wrong", label = label())];
        }
        faults
    }

    fn written(&self, members: &Members) -> String {
        match members {
            Members::Names { all, wanted, .. } => {
                let mut names = wanted.iter().map(|&place| &all[place]);
                if self.asks_for_states && !wanted.is_empty() {
                    names.join("")
                } else {
                    set_of(names)
                }
            }
            Members::Words(words) => {
                let spelling = Spelling::new(self.language.alphabet());
                set_of(words.iter().map(|word| spelling.show(word)))
            }
        }
    }
}

impl Sheet for SetSheet {
    fn form(&self) -> Message {
        if self.asks_for_states {
            return msg!("form-state");
        }
        let label = self
            .sets
            .first()
            .map_or(msg!("label-language"), |set| set.label.name.clone());
        msg!("form-set", label = label)
    }

    fn starter(&self, lang: Lang) -> String {
        self.sets
            .iter()
            .map(|set| format!("{} = \n", set.label.name.say(lang)))
            .collect()
    }

    fn solution(&self, lang: Lang, _: &mut Budget) -> Result<Option<String>, Stop> {
        let line = |set: &AskedSet| {
            format!(
                "{} = {}\n",
                set.label.name.say(lang),
                self.written(&set.members)
            )
        };
        Ok(Some(self.sets.iter().map(line).collect()))
    }

    fn grade(&self, lines: &[Line], _: &mut Budget) -> Result<Grade, Ungraded> {
        let joined = join_continued(lines, self.sets.len());
        let mut lines = joined.iter().map(|joined| joined.line()).collect_vec();
        // A lone set of words may be called what the statement calls it.
        if let [
            AskedSet {
                members: Members::Words(_),
                ..
            },
        ] = self.sets[..]
        {
            for line in &mut lines {
                line.text = without_name(line.text);
            }
        }
        let sorted = lines_by_label(&lines, self.sets.iter().map(|set| &set.label))?;
        let mut faults = Vec::new();
        let mut right = 0;
        let mut all = 0;
        for (set, lines) in self.sets.iter().zip(&sorted) {
            let line = only_line(lines, &set.label)?;
            let difference = self
                .difference(&set.members, line.map_or("", |line| line.text))
                .map_err(|cause| line.map(|line| line.span).unwrap_or_default().error(cause))?;
            let found = match line {
                Some(_) => self.faults(&set.label, &difference),
                None => vec![msg!("sheet-blank", label = set.label.name.clone())],
            };
            // Each set has a point for being just right, and one for each member.
            right += difference.right + usize::from(found.is_empty());
            all += difference.right + difference.missing.len() + difference.extra.len() + 1;
            faults.extend(found);
        }
        Ok(Grade::of_parts(right, all, faults))
    }
}
