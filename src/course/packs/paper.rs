//! What a problem sheet, an exam or its key says of each exercise.

use std::hash::Hasher;

use itertools::Itertools;

use super::handwriting::{Handwriting, model_argument, model_grid};
use super::typesetting::{self, PaperBlock};
use crate::course::file_names::own_number;
use crate::course::generators::{Problem, Topic};
use crate::course::points::decimal;
use crate::course::{Exercise, Grader, Task};
use crate::engine::Budget;
use crate::explain::proof::with_raised_powers;
use crate::explain::report::{ReportFormat, document};
use crate::formats::export::markdown::split_at_code;
use crate::formats::notation::Context;
use crate::formats::read;
use crate::formats::restyle::in_language;
use crate::i18n::{Lang, Message, msg};

/// A diagram of more states cannot be read on a page.
const MOST_STATES_DRAWN: usize = 16;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum PaperKind {
    Sheet,
    /// With a line for the name, and room for each answer.
    Exam,
    Key,
}

/// The generated problem that a student gets at a place in a paper. It depends on nothing but these.
pub fn variant(
    topic: &'static Topic,
    level: usize,
    secret: &str,
    student: &str,
    place: usize,
) -> Exercise {
    let mut hasher = fnv::FnvHasher::default();
    hasher.write(format!("{secret}\n{student}\n{place}").as_bytes());
    let seed = (hasher.finish() % 1_000_000_007) as u32;
    // The usual title has the seed, from which `fita solution` would give the answer.
    let mut exercise = Exercise {
        title: topic.title().into(),
        ..Problem { topic, level, seed }.exercise()
    };
    if let Task::Pump(_) = exercise.task {
        // The last sentence is about the opponent, whom paper lacks.
        let claim = |text: &str| {
            text.rsplit_once(". ")
                .map_or(text.to_owned(), |(claim, _)| format!("{claim}."))
        };
        exercise.statement = exercise.statement.mapped(claim);
        exercise.title = msg!("paper-pump-title").into();
    }
    exercise
}

/// The highest number that any of these has for a name, or else 0.
pub fn highest_number<'a>(exercises: impl Iterator<Item = &'a Exercise>) -> usize {
    let numbers = exercises.filter_map(own_number);
    numbers.map(|(number, _)| number).max().unwrap_or(0)
}

pub struct Paper(Vec<PaperBlock>);

impl Paper {
    /// A question whose names give it no number gets the next after `highest`, so that no file is taken for another's.
    /// With no `highest`, the questions are numbered in order.
    pub fn new(
        kind: PaperKind,
        title: &str,
        student: Option<&str>,
        exercises: &[&Exercise],
        mut highest: Option<usize>,
        lang: Lang,
    ) -> Result<Self, Message> {
        let mut paper = Self(vec![PaperBlock::Title(match kind {
            PaperKind::Key => msg!("paper-key", title = title).say(lang),
            PaperKind::Sheet | PaperKind::Exam => title.to_owned(),
        })]);
        match student {
            Some(student) => paper.add_prose(student),
            None if kind == PaperKind::Exam => paper
                .0
                .push(PaperBlock::NameLine(msg!("paper-name").say(lang))),
            None => (),
        }
        let total = decimal(
            exercises.iter().map(|exercise| exercise.points()).sum(),
            lang,
        );
        paper.add_prose(&msg!("paper-total", points = total).say(lang));
        let questions = exercises
            .chunk_by(|a, b| a.part_of.is_some() && a.as_written().id == b.as_written().id);
        for (place, parts) in questions.enumerate() {
            let (number, letter) = match &mut highest {
                Some(highest) => own_number(parts[0]).unwrap_or_else(|| {
                    *highest += 1;
                    (*highest, String::new())
                }),
                None => (place + 1, String::new()),
            };
            if place > 0 {
                paper.0.push(PaperBlock::QuestionBreak);
            }
            paper.add_opening(&format!("{number}{letter}"), parts, lang);
            for exercise in parts {
                paper.add_question(kind, exercise, lang)?;
            }
        }
        Ok(paper)
    }

    /// What an exercise, or all of its parts, begin with. There is at least one.
    fn add_opening(&mut self, number: &str, parts: &[&Exercise], lang: Lang) {
        let whole = parts[0].as_written();
        let heading = msg!(
            "paper-question",
            number = number,
            title = whole.title.prose(lang),
            points = decimal(parts.iter().map(|part| part.points()).sum(), lang)
        );
        self.0.push(PaperBlock::Heading(heading.say(lang)));
        self.add_prose(&whole.statement.prose(lang));
        let is_to_define = |part: &&Exercise| {
            matches!(part.task, Task::Define(_)) && part.task.given() == whole.task.given()
        };
        self.add_given(whole, parts.iter().any(is_to_define), lang);
    }

    /// A machine whose moves are to be written out is only drawn, if it can be.
    fn add_given(&mut self, exercise: &Exercise, is_to_define: bool, lang: Lang) {
        if let Some(given) = exercise.given(lang) {
            self.add_description(given, &Context::default(), lang);
            if is_to_define && let [.., PaperBlock::Diagram { .. }, _] = self.0[..] {
                self.0.pop();
            }
        }
    }

    fn add_question(
        &mut self,
        kind: PaperKind,
        exercise: &Exercise,
        lang: Lang,
    ) -> Result<(), Message> {
        let id = exercise.id.as_str();
        if let Some(part) = &exercise.part_of {
            if exercise.is_later_part() {
                self.0.push(PaperBlock::PartBreak);
            }
            let points = decimal(exercise.points(), lang);
            let question = msg!(
                "paper-part",
                question = part.question.prose(lang),
                points = points
            );
            self.add_prose(&question.say(lang));
            if exercise.task.given() != part.whole.task.given() {
                self.add_given(exercise, matches!(exercise.task, Task::Define(_)), lang);
            }
        }
        if let Some(second) = exercise.second_given(lang) {
            self.add_prose(&msg!("decide-second").say(lang));
            self.add_description(second, &Context::default(), lang);
        }
        for detail in exercise.task.details() {
            self.add_prose(&detail.say(lang));
        }
        let is_machine = exercise.task.kind().is_some();
        if kind == PaperKind::Key {
            self.add_prose(&msg!("paper-solution", id = id).say(lang));
            let solution = exercise.solution(lang)?;
            if is_machine {
                self.add_description(solution, &exercise.task.context(), lang);
            } else if let Some(argument) = model_argument(exercise, lang) {
                for paragraph in argument {
                    self.add_prose(&paragraph.say(lang));
                }
            } else if let Some(grid) = model_grid(exercise, lang) {
                self.0.push(PaperBlock::Grid(grid));
            } else {
                self.add_listing(&solution, lang);
                if let Task::Pump(_) = exercise.task {
                    self.add_prose(&msg!("pump-one-round").say(lang));
                }
            }
            self.add_prose(&exercise.explanation.prose(lang));
            return Ok(());
        }
        let starter = exercise.starter(lang);
        let is_handed_in_as_file = kind == PaperKind::Sheet && Problem::of_id(id).is_none();
        if !is_machine && !is_handed_in_as_file {
            let handwriting = Handwriting::of(exercise, lang)?;
            self.add_prose(&handwriting.instruction.unwrap_or_default());
            if let Some(opening) = &handwriting.opening {
                self.add_listing(opening, lang);
            }
            if let Some(grid) = handwriting.grid {
                self.0.push(PaperBlock::Grid(grid));
                return Ok(());
            }
        } else if let Task::Pump(_) = exercise.task {
            self.add_prose(&msg!("paper-pump-game").say(lang));
            self.add_listing(&starter, lang);
        } else if matches!(exercise.task, Task::Repair(_)) {
            self.add_description(starter, &exercise.task.context(), lang);
        } else if !is_machine && !exercise.task.is_prose() {
            if let Some(form) = Grader::new(exercise)?.form() {
                self.add_prose(&form.say(lang));
            }
            if !starter.trim().is_empty() {
                self.add_listing(&starter, lang);
            }
        }
        if kind == PaperKind::Exam {
            self.0.push(PaperBlock::AnswerSpace);
        } else if is_handed_in_as_file {
            self.add_prose(&msg!("paper-file", id = id).say(lang));
        }
        Ok(())
    }

    /// Powers are raised, except between backticks.
    fn add_prose(&mut self, text: &str) {
        for line in text.lines() {
            let pieces = split_at_code(line).into_iter().enumerate();
            let mut pieces = pieces.map(|(index, piece)| match index % 2 {
                0 => with_raised_powers(piece),
                _ => piece.to_owned(),
            });
            self.0.push(PaperBlock::Prose(pieces.join("`")));
        }
    }

    /// The text, after its diagram if it is a small machine.
    fn add_description(&mut self, text: String, context: &Context, lang: Lang) {
        if let Some(description) = read(&text, context).description
            && description
                .state_count()
                .is_some_and(|count| count <= MOST_STATES_DRAWN)
        {
            let drawn =
                |format| document(&description, format, None, lang, &mut Budget::default()).ok();
            if let (Some(tikz), Some(svg)) = (drawn(ReportFormat::Tikz), drawn(ReportFormat::Svg))
                && let Some((_, body)) = tikz.split_once(r"\begin{document}")
                && let Some((picture, _)) = body.rsplit_once(r"\end{document}")
            {
                self.0.push(PaperBlock::Diagram {
                    tikz: picture.trim().to_owned(),
                    svg,
                });
            }
        }
        self.add_listing(&text, lang);
    }

    fn add_listing(&mut self, text: &str, lang: Lang) {
        self.0.push(PaperBlock::Listing(in_language(text, lang)));
    }

    /// One document for pdfLaTeX, in which each paper begins a page.
    pub fn latex(papers: &[Self]) -> String {
        typesetting::latex(papers.iter().flat_map(|paper| &paper.0))
    }

    /// `place_picture` keeps a diagram's SVG, and gives the name to link it by.
    pub fn markdown(&self, place_picture: impl FnMut(&str) -> String) -> String {
        typesetting::markdown(&self.0, place_picture)
    }
}
