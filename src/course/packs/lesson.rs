//! A lesson, as a teacher writes it and in the order in which it is read.

use itertools::Itertools;
use serde::Deserialize;

use super::picture::{LessonPicture, PictureInLesson, PicturePlace};
use crate::course::exercise::{ExerciseId, listing};
use crate::course::tasks::Alternative;
use crate::course::text::Text;
use crate::i18n::{Lang, Message, msg};

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Lesson {
    pub id: ExerciseId,
    pub title: Text,
    idea: Text,
    definition: Text,
    pub example: Example,
    #[serde(default)]
    pictures: Vec<LessonPicture>,
    #[serde(default)]
    theorems: Vec<Theorem>,
    #[serde(default)]
    mistakes: Vec<Text>,
    #[serde(default)]
    pub questions: Vec<LessonQuestion>,
}

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Example {
    text: Text,
    machine: String,
    #[serde(default)]
    pub word: String,
}

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
struct Theorem {
    statement: Text,
    proof: Text,
}

/// It has one right option.
#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct LessonQuestion {
    pub ask: Text,
    pub options: Vec<Alternative>,
}

pub struct Section<'a> {
    pub heading: Message,
    pub parts: Vec<LessonPart<'a>>,
}

pub enum LessonPart<'a> {
    Paragraph(String),
    /// An item of a list, without its dash.
    Item(String),
    /// A paragraph of what a theorem says.
    Statement(String),
    /// The example's machine, in the notation.
    Listing(String),
    Picture(PictureInLesson<'a>),
    /// The place at which the screen offers to open the example.
    Invitation,
}

impl Example {
    pub fn machine(&self, lang: Lang) -> String {
        listing(&self.machine, lang)
    }
}

impl LessonQuestion {
    /// An option is picked by one digit.
    pub const MOST_OPTIONS: usize = 9;

    pub fn is_well_formed(&self) -> bool {
        let right = self.options.iter().filter(|option| option.right);
        (2..=Self::MOST_OPTIONS).contains(&self.options.len()) && right.count() == 1
    }
}

impl Section<'_> {
    /// A line for each paragraph, with no listing or picture.
    pub fn prose(&self) -> String {
        let mut paragraphs = self.parts.iter().filter_map(|part| match part {
            LessonPart::Paragraph(text) | LessonPart::Statement(text) => Some(text.clone()),
            LessonPart::Item(text) => Some(format!("- {text}")),
            LessonPart::Listing(_) | LessonPart::Picture(_) | LessonPart::Invitation => None,
        });
        paragraphs.join("\n")
    }
}

fn paragraphs<'a>(prose: &str) -> Vec<LessonPart<'a>> {
    let parts = prose.lines().map(|line| match line.strip_prefix("- ") {
        Some(item) => LessonPart::Item(item.to_owned()),
        None => LessonPart::Paragraph(line.to_owned()),
    });
    parts.collect()
}

impl Lesson {
    pub fn texts(&self) -> Vec<&Text> {
        let mut texts = vec![
            &self.title,
            &self.idea,
            &self.definition,
            &self.example.text,
        ];
        texts.extend(&self.mistakes);
        for picture in &self.pictures {
            texts.extend(picture.texts());
        }
        for theorem in &self.theorems {
            texts.extend([&theorem.statement, &theorem.proof]);
        }
        for question in &self.questions {
            texts.push(&question.ask);
            for option in &question.options {
                texts.extend([&option.text, &option.why]);
            }
        }
        texts
    }

    pub fn needs_format_2(&self) -> bool {
        !(self.pictures.is_empty() && self.theorems.is_empty() && self.questions.is_empty())
    }

    /// In the order of the file.
    pub fn pictures(&self) -> impl Iterator<Item = PictureInLesson<'_>> {
        self.pictures.iter().map(|picture| PictureInLesson {
            picture,
            example_machine: &self.example.machine,
            example_word: &self.example.word,
        })
    }

    /// All but the questions, which come last.
    pub fn sections(&self, lang: Lang) -> Vec<Section<'_>> {
        let mut sections = vec![
            Section {
                heading: msg!("lesson-idea"),
                parts: self.illustrated(&self.idea, PicturePlace::Idea, lang),
            },
            Section {
                heading: msg!("lesson-definition"),
                parts: self.illustrated(&self.definition, PicturePlace::Definition, lang),
            },
            Section {
                heading: msg!("lesson-example"),
                parts: self.example_parts(lang),
            },
        ];
        for theorem in &self.theorems {
            let mut parts = Vec::new();
            for line in theorem.statement.prose(lang).lines() {
                parts.push(LessonPart::Statement(line.to_owned()));
            }
            let proof = msg!("lesson-proof", proof = theorem.proof.prose(lang));
            parts.extend(paragraphs(&proof.say(lang)));
            let heading = msg!("lesson-theorem");
            sections.push(Section { heading, parts });
        }
        let mistakes = self.mistakes.iter();
        sections.push(Section {
            heading: msg!("lesson-mistakes"),
            parts: Vec::from_iter(mistakes.map(|text| LessonPart::Item(text.prose(lang)))),
        });
        sections.retain(|section| !section.parts.is_empty());
        sections
    }

    fn illustrated(&self, text: &Text, place: PicturePlace, lang: Lang) -> Vec<LessonPart<'_>> {
        let mut parts = paragraphs(&text.prose(lang));
        for placed in self.pictures() {
            if placed.picture.under == place && !placed.picture.presents_example() {
                parts.push(LessonPart::Picture(placed));
            }
        }
        parts
    }

    /// In a lesson with pictures, the machine comes before the text that speaks of it.
    fn example_parts(&self, lang: Lang) -> Vec<LessonPart<'_>> {
        let mut machine: Vec<LessonPart> = self
            .pictures()
            .filter(|placed| placed.picture.presents_example())
            .map(LessonPart::Picture)
            .collect();
        if machine.is_empty() {
            machine.push(LessonPart::Listing(self.example.machine(lang)));
        }
        let text = self.illustrated(&self.example.text, PicturePlace::Example, lang);
        let (mut parts, rest) = if self.pictures.is_empty() {
            (text, machine)
        } else {
            (machine, text)
        };
        parts.extend(rest);
        parts.push(LessonPart::Invitation);
        parts
    }
}
