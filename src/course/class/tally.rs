//! How a class did on one exercise, and its commonest mistakes.

use std::cmp::Reverse;

use indexmap::IndexMap;
use itertools::Itertools;

use super::{HandInOutcome, ResultRow, Status};
use crate::i18n::{Lang, Message, msg};

pub struct Mistake {
    pub students: usize,
    /// What the first of them was told.
    pub example: Message,
}

pub struct Tally {
    /// In the order of [`Status::ALL`].
    pub counts: [usize; Status::ALL.len()],
    /// The commonest comes first.
    pub mistakes: Vec<Mistake>,
}

/// Two answers make the same mistake if they fail first on one word, or else are told the same.
#[derive(PartialEq, Eq, Hash)]
enum Likeness<'a> {
    Word(&'a str),
    Sentence(String),
}

/// The sentences that open a failure's feedback without saying what is wrong.
const PREAMBLES: [&str; 6] = [
    "pumping-split",
    "pump-opponent-n",
    "pump-opponent-word",
    "decide-verdict-right",
    "example-word-fits",
    "stage-first-bad",
];

/// The first sentence, or all of them where that says too little.
fn cause_in(feedback: &[Message]) -> Option<Message> {
    let first = feedback.first()?;
    if !PREAMBLES.contains(&first.id()) {
        return Some(first.clone());
    }
    let sentences = feedback.iter().cloned();
    sentences.reduce(|first, second| msg!("class-two-sentences", first = first, second = second))
}

fn mistake<'a>(row: &'a ResultRow) -> Option<(Likeness<'a>, Message)> {
    let (word, cause) = match &row.outcome {
        HandInOutcome::Graded(grade) if row.status() == Status::Failed => {
            (grade.counterexample.as_deref(), cause_in(&grade.feedback)?)
        }
        HandInOutcome::Faulty(error) => (None, error.message.clone()),
        _ => return None,
    };
    Some((
        word.map_or_else(|| Likeness::Sentence(cause.say(Lang::En)), Likeness::Word),
        cause,
    ))
}

impl Tally {
    pub fn of<'a>(rows: impl Iterator<Item = &'a ResultRow<'a>> + Clone) -> Self {
        let counts =
            Status::ALL.map(|status| rows.clone().filter(|row| row.status() == status).count());
        let mut mistakes = IndexMap::new();
        for (likeness, cause) in rows.filter_map(mistake) {
            mistakes
                .entry(likeness)
                .or_insert_with(|| Mistake {
                    students: 0,
                    example: cause,
                })
                .students += 1;
        }
        Self {
            counts,
            mistakes: mistakes
                .into_values()
                .sorted_by_key(|mistake| Reverse(mistake.students))
                .collect(),
        }
    }
}
