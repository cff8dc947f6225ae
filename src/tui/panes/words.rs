//! The list of words, each with what it should get and what it gets. Disagreements come first.
//! It is the tape pane's list, and the keys of that pane move through it.

use ratatui::layout::Rect;

use super::view::PaneView;
use crate::explain::{abridged, verdict_word};
use crate::i18n::msg;
use crate::tui::jobs::run::{ListedWord, WordResult};
use crate::tui::theme::Role;
use crate::tui::widgets::geometry::{bottom_edge, columns_at, columns_from, row, top_edge};
use crate::tui::widgets::painter::{ClickTarget, Painter};

/// The columns before a word, for the pointer and the mark.
const MARGIN: usize = 3;
/// The columns between a text and the next.
const GAP: usize = 3;

pub struct WordsPane<'a> {
    /// The oldest first.
    pub words: &'a [ListedWord],
    /// The word on the tape.
    pub current: &'a str,
    /// Whether what matters of a word is its output, and not its verdict.
    pub shows_outputs: bool,
}

/// The places of the words in the order in which they are shown.
pub fn order(words: &[ListedWord]) -> Vec<usize> {
    let mut order: Vec<usize> = (0..words.len()).collect();
    order.sort_by_key(|&index| !words[index].is_wrong);
    order
}

impl WordsPane<'_> {
    pub fn draw(&self, view: &PaneView, area: Rect, painter: &mut Painter) {
        let title = painter.say(&msg!("pane-words"));
        let inside = painter.frame(area, false, &title, None);
        let is_judged = !view.awaits_student();
        let order = if is_judged {
            order(self.words)
        } else {
            (0..self.words.len()).collect()
        };
        let room = usize::from(inside.height);
        let is_current = |&index: &usize| self.words[index].text == self.current;
        // While the machine is being written, the disagreements stay in view.
        let top = match order.iter().position(is_current) {
            Some(place) if view.is_watching() => (place + 1).saturating_sub(room),
            Some(_) | None => 0,
        };

        let has_expectations = self.words.iter().any(|word| word.expected.is_some());
        let mut headings = Vec::new();
        if has_expectations {
            headings.push(painter.say(&msg!("words-should")));
            headings.push(painter.say(&msg!("words-yours")));
        }
        let result_width = self.result_width(&headings, inside, painter);
        let results = if has_expectations { 2 } else { 1 };
        let longest = self
            .words
            .iter()
            .map(|word| painter.width(&word.shown))
            .max();
        let word_width = longest
            .unwrap_or(0)
            .max(painter.width(&title))
            .min(usize::from(inside.width).saturating_sub(MARGIN + results * (result_width + GAP)));
        let column = |number: usize| MARGIN + word_width + GAP + number * (result_width + GAP);
        for (number, heading) in headings.into_iter().enumerate() {
            let edge = columns_from(top_edge(area), column(number) - 1);
            painter.label(edge, &[(Role::Muted, heading)]);
        }

        for (place, &index) in order.iter().skip(top).take(room).enumerate() {
            let word = &self.words[index];
            let line = row(inside, place);
            painter.targets.push((line, ClickTarget::Item(index)));
            if is_current(&index) {
                painter.text(line, Role::Focus, "▸");
            }
            if is_judged && word.is_wrong {
                painter.text(columns_from(line, 1), Role::Bad, "✗");
            } else if is_judged && agrees(word) {
                painter.text(columns_from(line, 1), Role::Good, "✓");
            }
            painter.text(
                columns_at(line, MARGIN, word_width),
                Role::Text,
                &word.shown,
            );
            if let Some(expected) = &word.expected {
                let text = self.result_text(expected, painter);
                painter.text(columns_at(line, column(0), result_width), Role::Text, &text);
            }
            if is_judged && let Some(got) = &word.got {
                let role = if word.is_wrong {
                    Role::Heading
                } else {
                    Role::Text
                };
                let text = self.result_text(got, painter);
                painter.text(
                    columns_at(line, column(results - 1), result_width),
                    role,
                    &text,
                );
            }
        }
        painter.scrollbar(inside, top, order.len());
        let hidden = [&order[..top], order.get(top + room..).unwrap_or_default()].concat();
        self.sum_up(&hidden, is_judged, bottom_edge(area), painter);
    }

    fn result_text(&self, result: &WordResult, painter: &Painter) -> String {
        match &result.output {
            Some(output) if self.shows_outputs => abridged(output, 24),
            Some(_) | None => painter.say(&verdict_word(result.verdict)),
        }
    }

    fn result_width(&self, headings: &[String], inside: Rect, painter: &Painter) -> usize {
        let results = self
            .words
            .iter()
            .flat_map(|word| [&word.expected, &word.got]);
        let texts = results
            .flatten()
            .map(|result| self.result_text(result, painter));
        let widths = texts
            .chain(headings.to_vec())
            .map(|text| painter.width(&text));
        widths.max().unwrap_or(0).min(usize::from(inside.width) / 3)
    }

    /// Says on the frame's foot how the words that are out of view fare.
    fn sum_up(&self, hidden: &[usize], is_judged: bool, edge: Rect, painter: &mut Painter) {
        let words = || hidden.iter().map(|&index| &self.words[index]);
        let wrong = words().filter(|word| word.is_wrong).count();
        let (mark, summary) = if hidden.is_empty() {
            return;
        } else if is_judged && wrong > 0 {
            ((Role::Bad, "✗ "), msg!("words-more-wrong", count = wrong))
        } else if is_judged && words().all(agrees) {
            (
                (Role::Good, "✓ "),
                msg!("words-more-agree", count = hidden.len()),
            )
        } else {
            ((Role::Text, ""), msg!("words-more", count = hidden.len()))
        };
        let summary = (Role::Muted, painter.say(&summary));
        painter.label(edge, &[(mark.0, mark.1.to_owned()), summary]);
    }
}

/// A word whose verdict is unknown neither agrees nor disagrees.
fn agrees(word: &ListedWord) -> bool {
    let is_known = |got: &WordResult| got.verdict.is_member().is_some();
    !word.is_wrong && word.expected.is_some() && word.got.as_ref().is_some_and(is_known)
}
