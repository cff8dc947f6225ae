//! Exercises on paper: a problem sheet or an exam, and its key, as LaTeX and as Markdown.

use std::hash::Hasher;

use itertools::Itertools;

use super::handwriting::{Handwriting, model_argument, model_grid};
use crate::course::file_names::own_number;
use crate::course::generators::{Problem, Topic};
use crate::course::points::decimal;
use crate::course::{Exercise, Grader, Task};
use crate::engine::Budget;
use crate::explain::proof::with_raised_powers;
use crate::explain::report::{ReportFormat, document};
use crate::formats::export::latex::escaped;
use crate::formats::export::markdown::{Markdown, split_at_code};
use crate::formats::notation::Context;
use crate::formats::read;
use crate::i18n::{Lang, Message, msg};

const PREAMBLE: &str = r"\documentclass[a4paper, 11pt]{article}
\IfFileExists{lmodern.sty}{\usepackage[T1]{fontenc}\usepackage{lmodern}}{}
\usepackage{amssymb, graphicx, tikz}
\usepackage[margin=2cm]{geometry}
\usetikzlibrary{automata, arrows.meta, shapes.geometric}
\setlength{\parindent}{0pt}
\setlength{\parskip}{5pt}
\raggedright
\newsavebox{\diagrambox}
% A diagram is shrunk if it is too wide or too tall.
\newcommand{\diagram}[1]{\sbox{\diagrambox}{#1}%
  \ifdim\wd\diagrambox>\linewidth\sbox{\diagrambox}{\resizebox{\linewidth}{!}{\usebox{\diagrambox}}}\fi
  \ifdim\ht\diagrambox>.4\textheight\sbox{\diagrambox}{\resizebox{!}{.4\textheight}{\usebox{\diagrambox}}}\fi
  \begin{center}\usebox{\diagrambox}\end{center}}
\newcommand{\cell}[1]{\sbox0{#1}\ifdim\wd0<1.8cm\makebox[1.8cm]{#1}\else#1\fi}
\newcommand{\answerspace}{\par\nopagebreak\vbox to 6cm{}\par}
% A page ends at the strongest of these that it holds, so what lies between two stays together if it fits.
\newcommand{\maybreak}[1]{\par\vfil\penalty-#1\vfilneg}
\begin{document}";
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

enum PaperBlock {
    Title(String),
    NameLine(String),
    Heading(String),
    Prose(String),
    Listing(String),
    /// The first row has the headings.
    Grid(Vec<Vec<String>>),
    Diagram {
        tikz: String,
        svg: String,
    },
    AnswerSpace,
    QuestionBreak,
    PartBreak,
}

/// The highest number that any of these has for a name, or else 0.
pub fn highest_number<'a>(exercises: impl Iterator<Item = &'a Exercise>) -> usize {
    let numbers = exercises.filter_map(own_number);
    numbers.map(|(number, _)| number).max().unwrap_or(0)
}

/// What stands between backticks is set in a typewriter's face.
fn latex_prose(text: &str) -> String {
    let mut latex = String::new();
    for (index, piece) in split_at_code(text).into_iter().enumerate() {
        if index % 2 == 1 {
            latex += &format!(r"\texttt{{{}}}", escaped(piece));
        } else {
            latex += &escaped(piece);
        }
    }
    latex
}

/// Each cell has room for handwriting. A short row ends early, as those of a triangular table do.
fn latex_grid(rows: &[Vec<String>]) -> String {
    let width = rows.iter().map(Vec::len).max().unwrap_or(1);
    let mut latex = format!(
        r"\diagram{{\renewcommand{{\arraystretch}}{{1.9}}\begin{{tabular}}{{|*{{{width}}}{{c|}}}}\hline"
    );
    for (place, row) in rows.iter().enumerate() {
        let mut cells = row
            .iter()
            .map(|cell| format!(r"\cell{{{}}}", escaped(cell)));
        let ruled = row.len().max(rows.get(place + 1).map_or(0, Vec::len));
        latex += &format!("\n{} \\\\ \\cline{{1-{ruled}}}", cells.join(" & "));
    }
    latex + "\n\\end{tabular}}"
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
                self.0.push(PaperBlock::Listing(solution));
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
            self.0.extend(handwriting.opening.map(PaperBlock::Listing));
            if let Some(grid) = handwriting.grid {
                self.0.push(PaperBlock::Grid(grid));
                return Ok(());
            }
        } else if let Task::Pump(_) = exercise.task {
            self.add_prose(&msg!("paper-pump-game").say(lang));
            self.0.push(PaperBlock::Listing(starter));
        } else if matches!(exercise.task, Task::Repair(_)) {
            self.add_description(starter, &exercise.task.context(), lang);
        } else if !is_machine && !exercise.task.is_prose() {
            if let Some(form) = Grader::new(exercise)?.form() {
                self.add_prose(&form.say(lang));
            }
            if !starter.trim().is_empty() {
                self.0.push(PaperBlock::Listing(starter));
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
        self.0.push(PaperBlock::Listing(text));
    }

    /// One document for pdfLaTeX, in which each paper begins a page.
    pub fn latex(papers: &[Self]) -> String {
        let mut parts = vec![PREAMBLE.to_owned()];
        for block in papers.iter().flat_map(|paper| &paper.0) {
            parts.push(match block {
                PaperBlock::Title(text) => format!(r"\clearpage\setcounter{{page}}{{1}}\section*{{{}}}", escaped(text)),
                PaperBlock::NameLine(label) => format!(r"{} \rule{{.7\linewidth}}{{.4pt}}", escaped(label)),
                PaperBlock::Heading(text) => format!(r"\subsection*{{{}}}", latex_prose(text)),
                PaperBlock::Prose(text) => latex_prose(text),
                PaperBlock::QuestionBreak => r"\maybreak{200}".to_owned(),
                PaperBlock::PartBreak => r"\maybreak{100}".to_owned(),
                PaperBlock::Listing(text) => {
                    let mut lines = text.lines().map(|line| format!(r"\mbox{{}}{}\par", escaped(line)));
                    format!("\\maybreak{{60}}\\begin{{quote}}\\ttfamily\\small\\frenchspacing\\parskip=0pt\n{}\n\\end{{quote}}\\maybreak{{60}}", lines.join("\n"))
                }
                PaperBlock::Grid(rows) => latex_grid(rows),
                PaperBlock::Diagram { tikz, .. } => format!(r"\diagram{{{tikz}}}"),
                PaperBlock::AnswerSpace => r"\answerspace".to_owned(),
            });
        }
        parts.join("\n\n") + "\n\n\\end{document}\n"
    }

    /// `place_picture` keeps a diagram's SVG, and gives the name to link it by.
    pub fn markdown(&self, mut place_picture: impl FnMut(&str) -> String) -> String {
        let mut parts = Vec::new();
        for block in &self.0 {
            let mut page = Markdown::default();
            match block {
                PaperBlock::Title(text) | PaperBlock::Heading(text) => page.heading(text),
                PaperBlock::NameLine(label) => {
                    page.paragraph(&format!("{label} {}", "_".repeat(40)))
                }
                PaperBlock::Prose(text) => page.paragraph_with_code(text),
                PaperBlock::Listing(text) => page.code(text),
                PaperBlock::Grid(rows) => {
                    let width = rows.iter().map(Vec::len).max().unwrap_or(0);
                    let mut rows = rows.clone();
                    for row in &mut rows {
                        row.resize(width, "·".to_owned());
                    }
                    page.table(&rows);
                }
                PaperBlock::Diagram { svg, .. } => {
                    parts.push(format!("![]({})\n", place_picture(svg)));
                    continue;
                }
                PaperBlock::AnswerSpace | PaperBlock::QuestionBreak | PaperBlock::PartBreak => {
                    continue;
                }
            }
            parts.push(page.finish());
        }
        parts.join("\n")
    }
}
