//! Still pictures of a description, as lines that are ready for a terminal.

use unicode_width::UnicodeWidthStr;

use super::constructions::{Argument, Construction, Detail, Refusal, Worked};
use super::figure::{Figure, Lighting, StateFigure};
use super::reduction::{ShownInstance, preview};
use super::trace::{Branches, WINDOW};
use super::{OutputStyle, TransitionTable, Watched, WordRunner, kind_noun, verdict_word};
use crate::diagram::graph::StateGraph;
use crate::diagram::terminal::{Diagram, Extent, Size, Viewport};
use crate::engine::budget::limits;
use crate::engine::{Budget, Description, Kind, WordsByLength};
use crate::formats::answers::lines::lines;
use crate::formats::restyle::WildcardWords;
use crate::formats::word::Spelling;
use crate::i18n::msg;

/// A diagram is laid out to be seen whole in a lesson on the smallest usual screen.
const DIAGRAM_ROWS: i32 = 17;
const GAP_BETWEEN_TREES: usize = 6;
/// A longer run is cut.
const MOST_STEPS: usize = 60;
/// How many words of one length are listed.
const WORDS_OF_A_LENGTH: usize = 8;
/// Words are listed up to this length at most.
const LONGEST_WORD: usize = 20;

/// Draws pictures of one description.
pub struct Illustrator<'a> {
    pub subject: &'a Description,
    pub style: OutputStyle,
    /// The columns that a picture should keep within. It is wider when it must be.
    pub width: usize,
}

impl Illustrator<'_> {
    pub fn diagram(&self, budget: &mut Budget) -> Result<Vec<String>, Refusal> {
        let Some(mut graph) =
            StateGraph::in_conventions(self.subject, self.style.conventions, budget)?
        else {
            return Err(self.unfit());
        };
        let wildcards = WildcardWords::of(self.subject, self.style.lang);
        graph.respell_labels(|label| wildcards.respell(label));
        let viewport = Viewport {
            room: Size {
                width: i32::try_from(self.width).unwrap_or(i32::MAX),
                height: DIAGRAM_ROWS,
            },
            charset: self.style.charset,
            focus: None,
        };
        let diagram = Diagram::of(&graph, viewport, None, budget)?;
        if diagram.coverage != Extent::Whole {
            return Err(Refusal::Unfit(msg!("picture-too-large")));
        }
        let figure = StateFigure {
            diagram: &diagram,
            lighting: &Lighting::default(),
        };
        Ok(figure.lines(0, self.style))
    }

    pub fn table(&self) -> Result<Vec<String>, Refusal> {
        let mut table = TransitionTable::of(self.subject);
        if table.columns.is_empty() {
            return Err(self.unfit());
        }
        let wildcards = WildcardWords::of(self.subject, self.style.lang);
        table.respell(|text| wildcards.respell(text));
        Ok(table.lines_with_gaps(table.no_move, self.style))
    }

    /// A run or a derivation, and then its verdict. Steps joined by ⊢ or ⇒ share their lines.
    pub fn trace(&self, text: &str, budget: &mut Budget) -> Result<Vec<String>, Refusal> {
        let runner = WordRunner::new(self.subject, budget)?;
        let word = runner
            .read(text)
            .map_err(|error| Refusal::Unfit(error.message))?;
        let kind = self.subject.kind();
        let branches = if kind == Kind::Pda || kind.is_beyond_context_free() {
            Branches::Accepting
        } else {
            Branches::All
        };
        let watched = Watched::new(self.subject.clone(), budget)?;
        let Some(trace) = runner.trace(&watched, &word, branches.into(), MOST_STEPS, budget)?
        else {
            return Err(Refusal::Unfit(msg!("pack-unfit", field = "word")));
        };
        if trace.last() > MOST_STEPS {
            return Err(Refusal::Unfit(msg!("picture-too-large")));
        }
        let mut lines: Vec<String> = Vec::new();
        for entry in trace.entries(0..usize::MAX, 0..MOST_STEPS, WINDOW) {
            let continues = !trace.has_forks() && entry.text.starts_with(['⊢', '⇒']);
            let text = self.style.write(&entry.text);
            match lines.last_mut() {
                Some(line) if continues && line.width() + text.width() < self.width => {
                    *line += &format!(" {text}");
                }
                _ => lines.push(text),
            }
        }
        let answer = runner.answer(&word, limits::REPORTED_STEPS as u64, budget)?;
        let conclusion = msg!(
            "trace-conclusion",
            verdict = verdict_word(answer.outcome.verdict),
            reason = trace.ending.clone()
        );
        let conclusion = self.style.say(&conclusion);
        for line in textwrap::wrap(&conclusion, self.width.max(1)) {
            lines.push(line.into_owned());
        }
        Ok(lines)
    }

    /// The word's parse tree or, if it has several, the two smallest side by side.
    pub fn tree(&self, word: &str, budget: &mut Budget) -> Result<Vec<String>, Refusal> {
        if self.subject.kind() != Kind::Grammar {
            return Err(self.unfit());
        }
        let word = Argument::Word(word.to_owned());
        let trees = Construction::Trees.run(self.subject, &word, Detail::Steps, budget)?;
        let mut lines: Vec<String> = Vec::new();
        let mut left: usize = 0;
        for step in trees.stages.iter().flat_map(|stage| &stage.steps).take(2) {
            let Some((figure, frame)) = &step.figure else {
                continue;
            };
            let (height, width) = figure.size(self.style);
            lines.resize(lines.len().max(height), String::new());
            for (line, part) in lines.iter_mut().zip(figure.lines(*frame, self.style)) {
                *line += &" ".repeat(left.saturating_sub(line.width()));
                *line += &part;
            }
            left += width + GAP_BETWEEN_TREES;
        }
        Ok(lines)
    }

    /// A row for each length up to `longest`, with the language's first words of that length.
    pub fn words(&self, longest: usize, budget: &mut Budget) -> Result<Vec<String>, Refusal> {
        if longest > LONGEST_WORD {
            return Err(Refusal::Unfit(msg!("picture-too-large")));
        }
        let spelling = Spelling::new(self.subject.alphabet());
        let mut words = WordsByLength::new(self.subject, limits::REPORTED_STEPS as u64, budget)?;
        let mut lines = Vec::new();
        for length in 0..=longest {
            let Ok(set) = words.next_length(budget)? else {
                return Err(Refusal::Unfit(msg!("picture-too-large")));
            };
            let first = set.iter().take(WORDS_OF_A_LENGTH + 1);
            let mut shown: Vec<String> = first.map(|word| spelling.show(word)).collect();
            if let Some(one_too_many) = shown.get_mut(WORDS_OF_A_LENGTH) {
                *one_too_many = "…".to_owned();
            }
            let row = if shown.is_empty() {
                msg!("picture-no-words", length = length)
            } else {
                msg!("picture-words", length = length, words = shown.join(" "))
            };
            lines.push(self.style.say(&row));
        }
        Ok(lines)
    }

    fn unfit(&self) -> Refusal {
        Refusal::Unfit(msg!("picture-unfit", kind = kind_noun(self.subject.kind())))
    }
}

/// A reduction's text, and under it a small instance and its image, or L(M′) in each case of M on w.
pub fn reduction_picture(
    text: &str,
    style: OutputStyle,
    width: usize,
    budget: &mut Budget,
) -> Result<Vec<String>, Refusal> {
    let shown = preview(&lines(text), None, &ShownInstance::default(), budget);
    if let Some(cause) = shown.error {
        return Err(Refusal::Unfit(cause.at_line()));
    }
    let mut picture: Vec<String> = text.lines().map(|line| style.write(line)).collect();
    let wrapping = textwrap::Options::new(width.max(1))
        .initial_indent("  ")
        .subsequent_indent("    ");
    for panel in &shown.panels {
        picture.push(style.write(&format!("── {} ──", panel.title.say(style.lang))));
        for (_, line) in &panel.lines {
            let line = style.say(line);
            picture.extend(
                textwrap::wrap(&line, &wrapping)
                    .into_iter()
                    .map(String::from),
            );
        }
    }
    Ok(picture)
}

/// The board at the end of a stage. Stages are counted from 1, and `None` is the last.
pub fn final_board(
    worked: &Worked,
    stage: Option<usize>,
    style: OutputStyle,
) -> Result<Vec<String>, Refusal> {
    let stages = worked.stages.len();
    let index = stage.unwrap_or(stages).checked_sub(1);
    match index.and_then(|index| worked.stages.get(index)) {
        Some(stage) => Ok(stage.lines(style)),
        None => Err(Refusal::Unfit(msg!("picture-no-stage", stages = stages))),
    }
}
