//! A picture in a lesson. The file says only what to draw, so a picture cannot go stale.

use itertools::Itertools;
use serde::Deserialize;

use crate::course::exercise::listing;
use crate::course::exercise_error::read_field;
use crate::course::text::Text;
use crate::engine::{Budget, Description};
use crate::explain::constructions::{
    Argument, Construction, Detail, Function, Refusal, Worked, diagonal,
};
use crate::explain::illustration::{Illustrator, final_board, reduction_picture};
use crate::explain::{OutputStyle, stop_reason};
use crate::formats::mapping::Mapping;
use crate::formats::notation::Context;
use crate::formats::restyle::for_screen;
use crate::i18n::{Lang, Message, msg};

/// The rows and columns of the corner of the diagonal table.
const DIAGONAL_SIZE: usize = 8;

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct LessonPicture {
    show: PictureKind,
    #[serde(default)]
    pub(super) under: PicturePlace,
    #[serde(default)]
    pub caption: Option<Text>,
    /// Without these two, it is of the example's machine and word.
    #[serde(default)]
    of: Option<String>,
    #[serde(default)]
    word: Option<String>,
    /// A construction's other operand: a description, a mapping, states or symbols.
    #[serde(default)]
    with: String,
    /// The stage of a construction whose board is shown.
    #[serde(default)]
    stage: Option<usize>,
}

#[derive(Debug, Deserialize)]
enum PictureKind {
    /// The description as it is typed.
    Listing,
    Diagram,
    Table,
    Trace,
    Tree,
    /// The words up to this length.
    Words(usize),
    /// The construction with this name.
    Work(String),
    /// The diagonal table, from this machine's number on.
    Diagonal(u64),
    /// This reduction, and what it does.
    Reduction(Text),
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize)]
pub(super) enum PicturePlace {
    Idea,
    Definition,
    #[default]
    Example,
}

/// A picture, with the example that gives it what it does not name itself.
#[derive(Clone, Copy)]
pub struct PictureInLesson<'a> {
    pub picture: &'a LessonPicture,
    pub(super) example_machine: &'a str,
    pub(super) example_word: &'a str,
}

impl LessonPicture {
    /// Whether it sets out the example's machine, and so takes the place of its listing.
    pub(super) fn presents_example(&self) -> bool {
        self.of.is_none()
            && self.under == PicturePlace::Example
            && matches!(
                self.show,
                PictureKind::Listing | PictureKind::Diagram | PictureKind::Table
            )
    }

    pub(super) fn texts(&self) -> impl Iterator<Item = &Text> {
        let reduction = match &self.show {
            PictureKind::Reduction(text) => Some(text),
            _ => None,
        };
        self.caption.iter().chain(reduction)
    }

    /// Whether it is the run of a parsing table on the example's own grammar and word.
    pub fn parses_example(&self) -> bool {
        let PictureKind::Work(name) = &self.show else {
            return false;
        };
        let is_parse = matches!(
            construction_named(name),
            Ok(Construction::Ll1Parse | Construction::Slr1Parse)
        );
        is_parse && self.of.is_none() && self.word.is_none()
    }

    pub fn has_steps(&self) -> bool {
        matches!(self.show, PictureKind::Work(_) | PictureKind::Diagonal(_))
    }
}

impl PictureInLesson<'_> {
    /// Its lines, ready for a terminal, or why it cannot be drawn.
    pub fn draw(
        self,
        style: OutputStyle,
        width: usize,
        budget: &mut Budget,
    ) -> Result<Vec<String>, Message> {
        let mut lines = self.lines(style, width, budget).map_err(cause)?;
        lines.retain(|line| !line.trim().is_empty());
        Ok(lines)
    }

    fn lines(
        self,
        style: OutputStyle,
        width: usize,
        budget: &mut Budget,
    ) -> Result<Vec<String>, Refusal> {
        let text = self.text(style.lang);
        let illustrator = Illustrator {
            subject: &description("of", &text).map_err(Refusal::Unfit)?,
            style,
            width,
        };
        match &self.picture.show {
            PictureKind::Listing => {
                let text = for_screen(&text, style);
                Ok(text.lines().map(|line| style.write(line)).collect())
            }
            PictureKind::Diagram => illustrator.diagram(budget),
            PictureKind::Table => illustrator.table(),
            PictureKind::Trace => illustrator.trace(self.word(), budget),
            PictureKind::Tree => illustrator.tree(self.word(), budget),
            PictureKind::Words(longest) => illustrator.words(*longest, budget),
            PictureKind::Reduction(text) => reduction_picture(
                &textwrap::dedent(text.raw(style.lang)),
                style,
                width,
                budget,
            ),
            PictureKind::Work(_) | PictureKind::Diagonal(_) => match self.work(style, budget)? {
                Some(worked) => final_board(&worked, self.picture.stage, style),
                None => Ok(Vec::new()),
            },
        }
    }

    /// Its construction, with every step. `None` if it has no steps.
    pub fn work(self, style: OutputStyle, budget: &mut Budget) -> Result<Option<Worked>, Refusal> {
        if let PictureKind::Diagonal(from) = self.picture.show {
            return diagonal(&from.to_string(), DIAGONAL_SIZE, budget).map(Some);
        }
        let PictureKind::Work(name) = &self.picture.show else {
            return Ok(None);
        };
        let construction = construction_named(name).map_err(Refusal::Unfit)?;
        let subject = description("of", &self.text(style.lang)).map_err(Refusal::Unfit)?;
        let argument = self.argument(construction).map_err(Refusal::Unfit)?;
        let worked = construction.run(&subject, &argument, Detail::Steps, budget)?;
        Ok(Some(
            worked
                .in_conventions(&subject, style)
                .in_language(style.lang),
        ))
    }

    /// A pack may come from anyone, so no argument names a file.
    fn argument(self, construction: Construction) -> Result<Argument, Message> {
        let with = listing(&self.picture.with, Lang::En);
        if let Function::WithMapping(_) = construction.row().function {
            return Ok(Argument::Mapping(Mapping::read(&with)?));
        }
        let text = if construction.takes_word() {
            self.word()
        } else {
            with.trim()
        };
        construction.read_argument(text, |text| description("with", text))
    }

    fn text(self, lang: Lang) -> String {
        let text = self.picture.of.as_deref();
        listing(text.unwrap_or(self.example_machine), lang)
    }

    fn word(&self) -> &str {
        self.picture.word.as_deref().unwrap_or(self.example_word)
    }
}

fn description(field: &'static str, text: &str) -> Result<Description, Message> {
    let (description, _) =
        read_field(field, text, &Context::default()).map_err(|error| error.cause)?;
    Ok(description)
}

fn cause(refusal: Refusal) -> Message {
    match refusal {
        Refusal::Stopped(stop) => stop_reason(stop),
        Refusal::Unfit(cause) => cause,
    }
}

/// A construction has the name of its command in the tutor, without `work-`.
fn name_of(construction: Construction) -> Option<String> {
    let title = construction.row().title?();
    let command = title.id().trim_start_matches("command-");
    Some(command.trim_start_matches("work-").to_owned())
}

fn construction_named(name: &str) -> Result<Construction, Message> {
    let mut names = Vec::new();
    for &construction in Construction::ALL {
        match name_of(construction) {
            Some(other) if other == name => return Ok(construction),
            other => names.extend(other),
        }
    }
    Err(msg!(
        "picture-unknown-work",
        name = name,
        names = names.iter().join(", ")
    ))
}
