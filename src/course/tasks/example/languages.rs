//! An example made of several languages, such as A and B for which (A ∩ B)* is not A* ∩ B*.

use itertools::Itertools;
use serde::Deserialize;

use super::condition::{CalledLanguage, ConditionResult, ExampleCondition, grade_of};
use crate::course::exercise_error::{ExerciseError, read_alphabet_field};
use crate::course::grade::Grade;
use crate::course::tasks::labels::{SheetLabel, lines_by_label, only_line};
use crate::course::tasks::{Line, Sheet, Ungraded, unfit, verbatim};
use crate::engine::{Alphabet, Budget, Description, Kind, Stop};
use crate::formats::answers::expressions::read_expression;
use crate::formats::answers::punctuation::{split_outside_brackets, without_stop};
use crate::formats::notation::{Context, Grouping, print_regex};
use crate::formats::read;
use crate::i18n::{Lang, Message, msg};

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct ExampleLanguages {
    pub alphabet: String,
    pub names: Vec<String>,
    /// Each condition is on a set that is written with the names. A published pack has none.
    #[serde(default)]
    pub such_that: Vec<(String, ExampleCondition)>,
}

struct LanguagesSheet {
    task: ExampleLanguages,
    alphabet: Alphabet,
    labels: Vec<SheetLabel>,
}

impl ExampleLanguages {
    pub(in crate::course) fn sheet(&self) -> Result<Box<dyn Sheet>, ExerciseError> {
        let alphabet = read_alphabet_field(&self.alphabet)?;
        if self.names.is_empty() || !self.names.iter().all_unique() {
            return Err(unfit("names"));
        }
        let labels = self
            .names
            .iter()
            .map(|name| SheetLabel::new(verbatim(name)));
        Ok(Box::new(LanguagesSheet {
            task: self.clone(),
            alphabet,
            labels: labels.collect(),
        }))
    }
}

impl LanguagesSheet {
    fn read_set(&self, text: &str) -> Result<Description, Message> {
        let context = Context {
            kind: Some(Kind::Language),
            alphabet: Some(self.alphabet.clone()),
        };
        let text = format!("language\nalphabet: {}\n{text}", self.task.alphabet);
        let (set, _) = read(&text, &context)
            .into_result()
            .map_err(|error| error.message)?;
        if let Some(symbol) = set
            .alphabet()
            .iter()
            .find(|name| !self.alphabet.contains(name))
        {
            return Err(msg!("example-foreign-symbol", symbol = symbol));
        }
        Ok(set.over(&self.alphabet).into_owned())
    }

    /// Cuts a line such as `A = {a}, B = {aa}` into its definitions.
    fn one_to_a_line<'a>(&self, lines: &[Line<'a>]) -> Vec<Line<'a>> {
        let is_definition = |piece: &&str| {
            let name = piece.split_once(['=', ':']).map(|(name, _)| name.trim());
            self.task.names.iter().any(|own| Some(own.as_str()) == name)
        };
        let mut cut = Vec::new();
        for &line in lines {
            let pieces = split_outside_brackets(without_stop(line.text), |c| c == ',' || c == ';');
            if pieces.len() > 1 && pieces.iter().all(is_definition) {
                cut.extend(pieces.into_iter().map(|piece| line.part(piece)));
            } else {
                cut.push(line);
            }
        }
        cut
    }

    /// A set or an expression, in set notation.
    fn as_set(&self, text: &str) -> Result<String, Message> {
        let as_expression = read_expression(text, &self.alphabet);
        match (as_expression, self.read_set(text)) {
            (_, Ok(_)) if text.contains('{') => Ok(text.to_owned()),
            (_, Err(cause)) if text.starts_with('{') => Err(cause),
            (Ok(regex), _) => Ok(format!("L({})", print_regex(&regex, Grouping::Least))),
            (Err(_), Ok(_)) => Ok(text.to_owned()),
            (Err(cause), Err(_)) => Err(cause),
        }
    }
}

impl Sheet for LanguagesSheet {
    fn form(&self) -> Message {
        msg!("form-example-languages", name = self.task.names[0].as_str())
    }

    fn starter(&self, _: Lang) -> String {
        let lines = self.task.names.iter().map(|name| format!("{name} = \n"));
        lines.collect()
    }

    fn solution(&self, _: Lang, _: &mut Budget) -> Result<Option<String>, Stop> {
        Ok(None)
    }

    fn grade(&self, lines: &[Line], budget: &mut Budget) -> Result<Grade, Ungraded> {
        let mut definitions = String::new();
        let mut blanks = Vec::new();
        let sorted = lines_by_label(&self.one_to_a_line(lines), &self.labels)?;
        for ((name, label), lines) in self.task.names.iter().zip(&self.labels).zip(&sorted) {
            match only_line(lines, label)? {
                Some(line) => {
                    let set = self.as_set(line.text).map_err(|cause| line.error(cause))?;
                    definitions += &format!("{name} = {set}\n");
                }
                None => blanks.push(msg!("sheet-blank", label = name.as_str())),
            }
        }
        if !blanks.is_empty() {
            return Ok(Grade::of_parts(0, 1, blanks));
        }
        let resolve = |text: &str| {
            Ok(CalledLanguage {
                description: self.read_set(&format!("{definitions}{text}"))?,
                name: verbatim(text),
            })
        };
        let mut results = Vec::new();
        for (text, condition) in &self.task.such_that {
            results.push(match resolve(text) {
                Ok(own) => condition.check(&own, &resolve, budget)?,
                Err(cause) => ConditionResult::Unknown(msg!(
                    "example-cannot-form",
                    set = text.as_str(),
                    cause = cause
                )),
            });
        }
        Ok(grade_of(results))
    }
}
