//! Sets of states, variables, pairs or words.

mod expected;

pub use expected::SetOf;

use indexmap::IndexSet;
use itertools::Itertools;
use serde::Deserialize;

use super::labels::{SheetLabel, lines_by_label, only_line};
use super::language::TaskLanguage;
use super::{Line, Sheet, Ungraded, unfit};
use crate::course::exercise_error::ExerciseError;
use crate::course::grade::Grade;
use crate::engine::{Budget, Kind, Stop, Word};
use crate::explain::set_of;
use crate::formats::answers::sets::{join_continued, read_names, read_word_set, without_name};
use crate::formats::text::abridged;
use crate::formats::word::Spelling;
use crate::i18n::{Lang, Message, msg};
use expected::{AskedSet, Members};

/// A sheet asks for no more sets.
const MOST_SETS: usize = 300;

#[derive(Clone, Debug, Default, Deserialize)]
#[serde(rename = "Set", deny_unknown_fields, default)]
pub struct SetTask {
    pub given: Option<String>,
    pub language: Option<String>,
    pub alphabet: Option<String>,
    pub ask: Vec<SetOf>,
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
                line.text = without_name(line.text, self.language.alphabet())
                    .map_err(|cause| line.error(cause))?;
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
