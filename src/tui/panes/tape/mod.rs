//! The tape pane: the word with its verdict, the tapes and stacks at one step, and the next move.

mod stack;
mod strips;

use crossterm::event::KeyEvent;
use ratatui::layout::Rect;

use super::analysis::Analysis;
use super::view::PaneView;
use super::words;
use crate::engine::budget::limits;
use crate::engine::turing::TapeShape;
use crate::engine::{Description, Kind, Verdict};
use crate::explain::trace::{Branches, Scene};
use crate::i18n::{Message, msg};
use crate::tui::focus::Pane;
use crate::tui::jobs::run::WordRun;
use crate::tui::theme::Role;
use crate::tui::widgets::geometry::{
    bottom_edge, cells, columns_from, padded, row, rows_from, top_edge,
};
use crate::tui::widgets::painter::Painter;
use crate::tui::widgets::scroll::Towards;
use crate::tui::widgets::sentential_form;
use crate::tui::widgets::text_buffer::TextBuffer;
use crate::tui::widgets::text_line::draw_field;
use strips::tracks;

/// The pane draws one stack for each so many of its columns.
const COLUMNS_PER_STACK: usize = 12;
/// The stacks leave at least this many columns for the sentence under the tape, if they can.
const SENTENCE_WIDTH: usize = 30;
/// The number of tracks is judged from this many tape symbols.
const MEASURED_SYMBOLS: usize = 1000;
/// The borders, the word and the head's row.
const FIXED_ROWS: usize = 4;

/// How many rows the pane takes.
#[derive(Clone, Copy)]
pub struct TapeHeights {
    /// With each tape as one line.
    pub least: usize,
    /// With the tapes as cells.
    pub ideal: usize,
    /// With room for a stack to grow as well.
    pub generous: usize,
}

impl TapeHeights {
    /// `kind` is that of the exercise, which holds until there is a machine.
    pub fn of(machine: Option<&Description>, kind: Option<Kind>) -> Self {
        let mut tapes = 1;
        let mut lines = 1;
        let mut sentence = 2;
        let mut for_stack = 0;
        match machine {
            Some(Description::Turing(tm)) if tm.shape == TapeShape::Grid => {
                tapes = 0;
                lines = 4;
            }
            Some(Description::Turing(tm)) => {
                let symbols = tm.tape_symbols().iter().take(MEASURED_SYMBOLS);
                let most_tracks = symbols.map(|name| tracks(name).len()).max();
                tapes = tm.tapes;
                lines = tm.tapes * most_tracks.unwrap_or(1);
                sentence += usize::from(tm.tapes > 1);
            }
            Some(Description::Post(_)) => {
                tapes = 2;
                lines = 2;
                sentence = 1;
            }
            Some(Description::MultiStack(pda)) if pda.are_counters => lines = 2,
            Some(Description::Pushdown(_) | Description::MultiStack(_)) => for_stack = 5,
            None if kind == Some(Kind::Pda) => for_stack = 5,
            Some(
                Description::Transducer(_) | Description::Grammar(_) | Description::Unrestricted(_),
            ) => {
                lines = 2;
                sentence = 1;
            }
            Some(Description::TwoWay(_)) => (),
            Some(Description::Finite(_) | Description::Regex(_) | Description::Language(_))
            | None => sentence = 1,
        }
        let least = FIXED_ROWS + lines + sentence;
        let ideal = least + 2 * tapes;
        Self {
            least,
            ideal,
            generous: ideal + for_stack.max(1),
        }
    }
}

pub struct TapePane {
    /// The word on the tape.
    pub word: TextBuffer,
    /// The list of words, the oldest first.
    pub words: Vec<String>,
}

impl TapePane {
    pub fn new(word: &str, words: Vec<String>) -> Self {
        Self {
            word: TextBuffer::new(word),
            words,
        }
    }

    pub fn press(&mut self, key: KeyEvent) {
        self.word.press_in_field(key);
    }

    /// The first line goes on the tape. If there are more, all of them join the list.
    pub fn paste(&mut self, text: &str) {
        self.word.insert(text.lines().next().unwrap_or_default());
        if text.lines().nth(1).is_some() {
            for word in text.lines().take(limits::LISTED_WORDS) {
                self.keep_word(word.to_owned());
            }
        }
    }

    /// Moves along the list of words as it is shown, and puts the one there on the tape.
    pub fn pick_word(&mut self, towards: Towards, analysis: &Analysis) {
        let order = match &analysis.runs {
            Some(runs) if runs.words.len() == self.words.len() => words::order(&runs.words),
            Some(_) | None => (0..self.words.len()).collect(),
        };
        let current = self.word.text();
        let place = order.iter().position(|&index| self.words[index] == current);
        let next = match (place, towards) {
            (Some(place), _) => towards.around(place, order.len()),
            (None, Towards::Next) => 0,
            (None, Towards::Previous) => order.len().saturating_sub(1),
        };
        if let Some(&index) = order.get(next) {
            self.take_word(index);
        }
    }

    /// Puts a word of the list on the tape.
    pub fn take_word(&mut self, index: usize) {
        if let Some(word) = self.words.get(index) {
            self.word.replace_all(word);
            self.word.select_all();
        }
    }

    /// A full list drops its oldest word.
    pub fn keep_word(&mut self, word: String) {
        if !self.words.contains(&word) {
            self.words
                .drain(..self.words.len().saturating_sub(limits::LISTED_WORDS - 1));
            self.words.push(word);
        }
    }

    /// Takes the word on the tape out of the list, and puts the next on the tape.
    pub fn forget_word(&mut self, analysis: &Analysis) {
        let word = self.word.text();
        self.pick_word(Towards::Next, analysis);
        self.words.retain(|other| *other != word);
    }

    /// With `shows_outputs`, the word has its output in place of its verdict.
    pub fn draw(&self, view: &PaneView, shows_outputs: bool, area: Rect, painter: &mut Painter) {
        let title = painter.say(&msg!("pane-tape"));
        let inside = padded(painter.frame(area, view.focus == Pane::Tape, &title, None));
        self.draw_word(view, shows_outputs, row(inside, 0), painter);
        let body = rows_from(inside, 1);
        let (Some(scene), Some(run)) = (view.scene(), view.analysis.word_run()) else {
            painter.paragraph(body, Role::Muted, &painter.say(&msg!("tape-waits")));
            return;
        };
        draw_progress(
            view,
            columns_from(top_edge(area), painter.width(&title) + 2),
            painter,
        );

        let left = draw_stacks(view, scene, run.length, body, bottom_edge(area), painter);
        let sentence = next_step(view, scene).map(|next| painter.say(&next));
        let sentence = view.pictured(&sentence.unwrap_or_default(), painter.output_style);
        let extras = usize::from(!scene.counters.is_empty())
            + usize::from(scene.output.is_some())
            + usize::from(scene.form.is_some());
        // The tape keeps its look from step to step, however long the sentence is.
        let heights = TapeHeights::of(
            view.analysis
                .runs
                .as_ref()
                .map(|runs| runs.model.watched.machine()),
            None,
        );
        let strips = strips::Strips {
            scene,
            word_length: run.length,
            label: view.pictured(&scene.label, painter.output_style),
            is_boxed: usize::from(area.height) >= heights.ideal && heights.ideal > heights.least,
        };
        let room = Rect {
            height: left
                .height
                .saturating_sub(cells(extras + 1))
                .max(2)
                .min(left.height),
            ..left
        };
        let mut used = strips.draw(room, painter);
        used += draw_extras(scene, rows_from(left, used), painter);
        used += usize::from(usize::from(area.height) > heights.ideal);
        let rest = rows_from(left, used);
        painter.paragraph(rest, Role::Text, &sentence);
    }

    /// The field for the word, and after it what becomes of the whole word.
    fn draw_word(&self, view: &PaneView, shows_outputs: bool, area: Rect, painter: &mut Painter) {
        let label = format!("{} ", painter.say(&msg!("tape-word")));
        let mut field = painter.text(area, Role::Muted, &label);
        let word = &self.word.lines()[0];
        // Until a slow run ends, the last one is that of another word.
        if let Some(run) = view.analysis.word_run()
            && run.text == *word
            && !view.awaits_student()
        {
            let fate = painter.say(&fate_of_word(run, shows_outputs));
            let room = usize::from(field.width);
            let latest = room.saturating_sub(painter.width(&fate)).max(room / 3);
            let start = (painter.width(word).max(1) + 1).min(latest);
            painter.text(columns_from(field, start), Role::Heading, &fate);
            field.width = cells(start).saturating_sub(u16::from(start == latest));
        }
        draw_field(&self.word, view.focus == Pane::Tape, field, painter);
        if word.is_empty() {
            painter.text(field, Role::Muted, "ε");
        }
    }
}

fn fate_of_word(run: &WordRun, shows_outputs: bool) -> Message {
    match (&run.output, run.answer.outcome.verdict) {
        (Some(output), _) if shows_outputs => msg!("word-gives", output = output.as_str()),
        (_, Verdict::Accept) => msg!("word-accepted"),
        (_, Verdict::Reject) => msg!("word-rejected"),
        (_, Verdict::Loop) => msg!("word-loops"),
        (_, Verdict::Unknown) => msg!("word-unknown"),
    }
}

/// Where the run stands, as a bar and a number on the frame's top border.
fn draw_progress(view: &PaneView, edge: Rect, painter: &mut Painter) {
    let last = view.analysis.last_step();
    if last > 0 {
        let step = msg!("trace-step", step = view.step(), last = last);
        let bar = painter.label_at_right(edge, Role::Text, &painter.say(&step));
        painter.progress(bar, view.step(), last);
    }
}

/// Stands the stacks just after the tape, with their name on `edge`. Returns what is left for it.
fn draw_stacks(
    view: &PaneView,
    scene: &Scene,
    word_length: usize,
    area: Rect,
    edge: Rect,
    painter: &mut Painter,
) -> Rect {
    let most = (usize::from(area.width) + 4) / COLUMNS_PER_STACK;
    let stacks = &scene.stacks[..scene.stacks.len().min(most)];
    if stacks.is_empty() {
        return area;
    }
    let margin = usize::from(stacks.len() == 1);
    let widths: Vec<usize> = stacks
        .iter()
        .map(|stack| (stack::width(stack, painter) + margin).min(usize::from(area.width) / 3))
        .collect();
    let room = usize::from(area.width).saturating_sub(widths.iter().sum());
    let start = strips::widest_width(scene, word_length, painter)
        .max(SENTENCE_WIDTH)
        .min(room);
    let mut rest = columns_from(area, start);
    let name = painter.say(&msg!("tape-stacks", count = stacks.len()));
    let latest = usize::from(edge.width).saturating_sub(painter.width(&name) + 2);
    painter.label(
        columns_from(edge, (start + 1).min(latest)),
        &[(Role::Muted, name)],
    );
    for (stack, width) in stacks.iter().zip(widths) {
        let own = Rect {
            width: cells(width).min(rest.width),
            ..rest
        };
        stack::draw(stack, view, own, painter);
        rest = columns_from(rest, width);
    }
    Rect {
        width: cells(start),
        ..area
    }
}

/// What the machine is about to do, or that it does no more.
fn next_step(view: &PaneView, scene: &Scene) -> Option<Message> {
    let trace = view.analysis.trace()?;
    if view.awaits_student() && trace.last() == 0 {
        return Some(msg!("tape-waits"));
    }
    if view.step() == trace.last() {
        return match view.analysis.kind()? {
            _ if trace.is_cut => Some(msg!("tape-goes-on")),
            _ if view.analysis.word_run()?.answer.outcome.verdict == Verdict::Loop => {
                Some(msg!("tape-goes-on"))
            }
            kind if kind.is_machine() || trace.last() > 0 => Some(msg!("tape-ends")),
            _ => None,
        };
    }
    let machine = view.analysis.runs.as_ref()?.model.watched.machine();
    let is_set = trace.showing == Some(Branches::All) && matches!(machine, Description::Finite(_));
    let what = match scene.moves[..] {
        _ if is_set => {
            let tape = scene.tapes.first()?;
            msg!(
                "step-all-read",
                symbol = tape.cells.get(tape.head)?.as_str()
            )
        }
        [] if trace.showing == Some(Branches::All) => return Some(msg!("tape-branch-ends")),
        [] => return None,
        [id] => view.move_in_words(id)?,
        _ => msg!("step-choices", count = scene.moves.len()),
    };
    Some(msg!("tape-next", what = what))
}

/// Draws any counters, output or sentential form. Returns the rows used.
fn draw_extras(scene: &Scene, area: Rect, painter: &mut Painter) -> usize {
    let mut used = 0;
    if !scene.counters.is_empty() {
        let values = scene
            .counters
            .iter()
            .map(|value| format!(" [{value}]"))
            .collect();
        let label = painter.say(&msg!("tape-counters"));
        painter.segments(
            row(area, used),
            &[(Role::Muted, label), (Role::Text, values)],
        );
        used += 1;
    }
    if let Some(output) = &scene.output {
        draw_output(output, row(area, used), painter);
        used += 1;
    }
    if let Some(form) = &scene.form {
        sentential_form::draw(form, row(area, used), painter);
        used += 1;
    }
    used
}

/// Draws as much of the output's end as fits.
fn draw_output(output: &[String], area: Rect, painter: &mut Painter) {
    let rest = painter.text(
        area,
        Role::Muted,
        &format!("{} ", painter.say(&msg!("tape-output"))),
    );
    let fits = |first: &usize| {
        painter.width(&output[*first..].join(" ")) + 2 * usize::from(*first > 0)
            <= usize::from(rest.width)
    };
    let first = (0..output.len()).find(fits).unwrap_or(0);
    painter.text(
        rest,
        Role::Text,
        &format!(
            "{}{}",
            if first > 0 { "… " } else { "" },
            output[first..].join(" ")
        ),
    );
}
