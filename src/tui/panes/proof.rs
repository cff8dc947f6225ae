//! The proof pane: a proof's sentences, with blanks for the student's parts. It holds no proof of its
//! own, but is made from a text and reports new ones.

use crossterm::event::{KeyCode, KeyEvent};
use ratatui::layout::Rect;

use crate::explain::proof::{FormRow, ProofBlank, ProofForm};
use crate::formats::proof::{ProofPart, with_part};
use crate::i18n::{Lang, msg};
use crate::tui::commands::Sitting;
use crate::tui::theme::Role;
use crate::tui::widgets::geometry::{cells, columns_from, padded, row, split_rows};
use crate::tui::widgets::painter::{ClickTarget, Painter};
use crate::tui::widgets::scroll::first_shown;
use crate::tui::widgets::text_buffer::TextBuffer;
use crate::tui::widgets::text_line::draw_field;
use crate::tui::widgets::wrap::wrapped;

/// A blank with less room than this beside its label goes on the next line.
const NARROWEST_BLANK: usize = 8;
/// The most lines of help under the form.
const HELP_HEIGHT: usize = 3;

pub enum ProofEvent {
    /// This is the proof's new text.
    Fill(String),
    Check,
}

pub struct ProofPane {
    form: ProofForm,
    text: String,
    selected: Option<ProofPart>,
    field: TextBuffer,
    /// The text when the blank was selected. Each key writes the field into this, so that emptying a
    /// step for a moment cannot make the next key overwrite the step after it.
    base: String,
}

/// A row of the screen.
enum FormLine<'a> {
    Text(Role, String),
    /// With its place among the blanks, and its label.
    Blank(usize, String, &'a ProofBlank),
}

impl Default for ProofPane {
    fn default() -> Self {
        Self {
            form: ProofForm::default(),
            text: String::new(),
            selected: None,
            field: TextBuffer::new(""),
            base: String::new(),
        }
    }
}

impl ProofPane {
    /// Shows the form of `text`. If the pane did not write that text, it reads its blank again.
    pub fn show(&mut self, text: String, form: ProofForm) {
        let is_own = self.text.trim_end() == text.trim_end();
        self.text = text;
        self.form = form;
        match self.place() {
            Some(_) if is_own => (),
            Some(place) => self.select(place),
            None => self.select_first_blank(),
        }
    }

    fn place(&self) -> Option<usize> {
        self.form
            .blanks()
            .position(|blank| Some(&blank.part) == self.selected.as_ref())
    }

    pub fn select(&mut self, place: usize) {
        if let Some(blank) = self.form.blanks().nth(place) {
            self.selected = Some(blank.part.clone());
            self.field = TextBuffer::new(&blank.value);
            self.base = self.text.clone();
        }
    }

    pub fn select_all(&mut self) {
        self.field.select_all();
    }

    pub fn select_first_blank(&mut self) {
        let first = self.form.blanks().position(|blank| blank.value.is_empty());
        self.select(first.unwrap_or(0));
    }

    pub fn select_part(&mut self, part: &ProofPart) {
        let place = self.form.blanks().position(|blank| blank.part == *part);
        if let Some(place) = place {
            self.select(place);
        }
    }

    /// Enter goes to the next blank, and on the last one checks the proof.
    pub fn press(&mut self, key: KeyEvent, lang: Lang) -> Option<ProofEvent> {
        let place = self.place()?;
        match key.code {
            KeyCode::Enter if place + 1 == self.form.blanks().count() => {
                return Some(ProofEvent::Check);
            }
            KeyCode::Enter | KeyCode::Down => self.select(place + 1),
            KeyCode::Up => self.select(place.saturating_sub(1)),
            _ => {
                let before = self.field.text();
                self.field.press_in_field(key);
                if self.field.text() != before {
                    return self.filled(lang);
                }
            }
        }
        None
    }

    pub fn paste(&mut self, line: &str, lang: Lang) -> Option<ProofEvent> {
        self.field.insert(line);
        self.filled(lang)
    }

    fn filled(&mut self, lang: Lang) -> Option<ProofEvent> {
        self.text = with_part(
            &self.base,
            self.selected.as_ref()?,
            self.field.text().trim(),
            lang,
        );
        Some(ProofEvent::Fill(self.text.clone()))
    }

    fn lines(&self, width: u16, painter: &Painter) -> Vec<FormLine<'_>> {
        let mut lines = Vec::new();
        let mut place = 0;
        for form_row in &self.form.rows {
            match form_row {
                FormRow::Sentence(sentence) => {
                    let text = wrapped(painter.output_style, &painter.say(sentence), width);
                    lines.extend(
                        text.into_iter()
                            .map(|line| FormLine::Text(Role::Text, line)),
                    );
                }
                FormRow::Drawing(drawing) => lines.push(FormLine::Text(
                    Role::Heading,
                    format!(" {}", painter.say(drawing)),
                )),
                FormRow::Blank(blank) => {
                    let mut label = painter.say(&blank.label);
                    if painter.width(&label) + NARROWEST_BLANK > usize::from(width) {
                        lines.push(FormLine::Text(
                            Role::Heading,
                            format!(" {}", std::mem::take(&mut label)),
                        ));
                    }
                    lines.push(FormLine::Blank(place, label, blank));
                    place += 1;
                }
            }
        }
        lines
    }

    fn draw_blank(
        &self,
        label: &str,
        blank: &ProofBlank,
        has_focus: bool,
        area: Rect,
        painter: &mut Painter,
    ) {
        let is_selected = self.selected.as_ref() == Some(&blank.part);
        let margin = if is_selected { "▸" } else { " " };
        let role = if is_selected && has_focus {
            Role::Focus
        } else {
            Role::Heading
        };
        let rest = columns_from(painter.text(area, role, &format!("{margin}{label}")), 1);
        if is_selected && has_focus {
            draw_field(&self.field, true, rest, painter);
        } else if blank.value.is_empty() {
            painter.text(rest, Role::Muted, "____");
        } else {
            painter.text(rest, Role::Name, &blank.value);
        }
    }

    pub fn draw(&self, has_focus: bool, sitting: Sitting, area: Rect, painter: &mut Painter) {
        let keys = if sitting.in_exam {
            msg!("proof-pane-keys-in-exam")
        } else {
            msg!("proof-pane-keys")
        };
        let keys = has_focus.then(|| (Role::Key, painter.say(&keys)));
        let inside = padded(painter.frame(
            area,
            has_focus,
            &painter.say(&msg!("page-proof-heading")),
            keys,
        ));
        let selected = self.place().unwrap_or(0);
        let mut help = Vec::new();
        if has_focus && let Some(blank) = self.form.blanks().nth(selected) {
            help = wrapped(
                painter.output_style,
                &painter.say(&blank.help),
                inside.width,
            );
            help.truncate(HELP_HEIGHT.min(usize::from(inside.height) / 3));
        }
        let [form, below] = split_rows(inside, inside.height - cells(help.len()));
        let lines = self.lines(form.width, painter);
        let at = lines
            .iter()
            .position(|line| matches!(line, FormLine::Blank(place, ..) if *place == selected));
        let is_last = selected + 1 == self.form.blanks().count();
        // From the last blank, the sentences that end the proof come into view too.
        let wanted = match at {
            Some(at) if is_last => (lines.len() - 1).min(at + usize::from(form.height) / 2),
            at => at.unwrap_or(0),
        };
        let first = first_shown(wanted, lines.len(), form.height.into()).min(at.unwrap_or(0));
        for (index, line) in lines
            .iter()
            .skip(first)
            .take(form.height.into())
            .enumerate()
        {
            let area = row(form, index);
            match line {
                FormLine::Text(role, text) => _ = painter.text(area, *role, text),
                FormLine::Blank(place, label, blank) => {
                    painter.targets.push((area, ClickTarget::Item(*place)));
                    self.draw_blank(label, blank, has_focus, area, painter);
                }
            }
        }
        let with_margins = Rect {
            x: form.x.saturating_sub(1),
            width: form.width + 2,
            ..form
        };
        painter.more_marks(
            with_margins,
            first > 0,
            cells(lines.len() - first) > form.height,
        );
        for (index, line) in help.iter().enumerate() {
            painter.text(row(below, index), Role::Muted, line);
        }
    }
}
