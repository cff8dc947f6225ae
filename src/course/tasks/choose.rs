//! A question of theory. The answer is the letters of the right options.

use std::collections::BTreeSet;

use itertools::Itertools;
use serde::Deserialize;

use super::{AnswerWidget, Line, Pick, Picker, Sheet, Ungraded, unfit};
use crate::course::exercise_error::ExerciseError;
use crate::course::grade::Grade;
use crate::course::text::Text;
use crate::engine::{Budget, Stop};
use crate::formats::answers::options::{MOST_OPTIONS, letter, read_options};
use crate::i18n::{Lang, Message, msg};

#[derive(Clone, Debug, Default, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Choose {
    pub options: Vec<Alternative>,
}

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Alternative {
    pub text: Text,
    #[serde(default)]
    pub right: bool,
    pub why: Text,
}

impl Alternative {
    /// What is said to someone who picks it as the one answer.
    pub fn verdict(&self) -> Message {
        if self.right {
            msg!("lesson-right", why = self.why.message())
        } else {
            msg!("lesson-wrong", why = self.why.message())
        }
    }
}

fn written(places: &BTreeSet<usize>) -> String {
    places.iter().map(|&place| letter(place)).join(" ")
}

impl Choose {
    pub(in crate::course) fn sheet(&self) -> Result<Box<dyn Sheet>, ExerciseError> {
        let is_fit = (2..=MOST_OPTIONS).contains(&self.options.len()) && !self.key().is_empty();
        if is_fit {
            Ok(Box::new(self.clone()))
        } else {
            Err(unfit("options"))
        }
    }

    fn key(&self) -> BTreeSet<usize> {
        self.options
            .iter()
            .positions(|option| option.right)
            .collect()
    }

    pub fn listed(&self) -> impl Iterator<Item = Message> {
        self.options.iter().enumerate().map(|(place, option)| {
            msg!(
                "choose-option",
                letter = letter(place),
                text = option.text.message()
            )
        })
    }

    fn reason(&self, place: usize) -> Message {
        let letter = letter(place);
        let why = self.options[place].why.message();
        if self.options[place].right {
            msg!("choose-right", letter = letter, why = why)
        } else {
            msg!("choose-wrong", letter = letter, why = why)
        }
    }
}

impl Sheet for Choose {
    fn form(&self) -> Message {
        msg!("form-choose")
    }

    fn solution(&self, lang: Lang, _: &mut Budget) -> Result<Option<String>, Stop> {
        let reasons = (0..self.options.len())
            .map(|place| format!("// {}\n", self.reason(place).say(lang).replace('\n', " ")));
        Ok(Some(reasons.chain([written(&self.key()) + "\n"]).collect()))
    }

    /// A wrong option takes away all the credit, so that choosing them all is worth nothing.
    fn grade(&self, lines: &[Line], _: &mut Budget) -> Result<Grade, Ungraded> {
        let chosen = read_options(lines, self.options.len())?;
        if chosen.is_empty() {
            let span = lines.first().map(|line| line.span).unwrap_or_default();
            return Err(span.error(msg!("sheet-empty")).into());
        }
        let key = self.key();
        if !chosen.is_subset(&key) {
            let faults = chosen.difference(&key).map(|&place| self.reason(place));
            return Ok(Grade::of_parts(0, key.len(), faults.collect()));
        }
        if chosen != key {
            return Ok(Grade::of_parts(
                chosen.len(),
                key.len(),
                vec![msg!("choose-more")],
            ));
        }
        let mut grade = Grade::of_parts(1, 1, Vec::new());
        grade
            .feedback
            .extend((0..self.options.len()).map(|place| self.reason(place)));
        Ok(grade)
    }

    fn has_letter(&self, typed: char) -> bool {
        (0..self.options.len()).any(|place| letter(place).starts_with(typed))
    }

    fn answer_widget(
        &self,
        lines: &[Line],
        _: Lang,
        _: &mut Budget,
    ) -> Option<Result<AnswerWidget, Ungraded>> {
        let chosen = match read_options(lines, self.options.len()) {
            Ok(chosen) => chosen,
            Err(error) => return Some(Err(error.into())),
        };
        let mut picks = Vec::new();
        for (place, option) in self.listed().enumerate() {
            let mark = if chosen.contains(&place) {
                "[x]"
            } else {
                "[ ]"
            };
            let toggled = &chosen ^ &BTreeSet::from([place]);
            picks.push(Pick {
                label: msg!("choose-box", mark = mark, option = option),
                lines: written(&toggled),
                question: None,
            });
        }
        Some(Ok(AnswerWidget::Picker(Picker {
            shown: vec![msg!("choose-every")],
            picks,
            undone: None,
        })))
    }
}
