//! Asks for one line of text.

use crossterm::event::{KeyCode, KeyEvent};
use ratatui::layout::Rect;

use crate::i18n::{Message, msg};
use crate::tui::commands::Command;
use crate::tui::component::{Action, Backdrop, Popup, Purpose, Response};
use crate::tui::notice::Notice;
use crate::tui::theme::Role;
use crate::tui::widgets::dialog::{DIALOG_WIDTH, centred, key_hints, open_box, question_rows};
use crate::tui::widgets::footer::KeyHint;
use crate::tui::widgets::geometry::{padded, row};
use crate::tui::widgets::painter::Painter;
use crate::tui::widgets::text_buffer::TextBuffer;
use crate::tui::widgets::text_line::draw_field;

pub struct Prompt {
    pub purpose: Purpose,
    title: Message,
    question: Message,
    field: TextBuffer,
    /// Whether it is for a cell of a grid, which Up, Down and Tab leave, and Right at the end of its text.
    is_for_cell: bool,
}

/// Opens an empty prompt.
pub fn ask_for(purpose: Purpose) -> Action {
    Action::open(Prompt::new(purpose))
}

/// Asks again for a file's name, which is kept to be mended.
pub fn ask_for_other_ending(purpose: Purpose, name: &str) -> Vec<Action> {
    let cause = msg!("export-bad-ending", name = name);
    vec![
        Action::open(Prompt::new(purpose).starting_with(name)),
        Action::Notify(Notice::brief_trouble(vec![cause])),
    ]
}

impl Prompt {
    pub fn new(purpose: Purpose) -> Self {
        let (title, question) = match &purpose {
            Purpose::Open | Purpose::ProblemFile => (msg!("prompt-open"), None),
            Purpose::ProblemName(_) => (msg!("own-heading"), Some(msg!("problems-ask-name"))),
            Purpose::SaveAs => (msg!("prompt-save-as"), None),
            Purpose::Compare => (msg!("prompt-compare"), None),
            Purpose::Work(construction) => (msg!("prompt-work"), construction.question()),
            Purpose::Law => (msg!("prompt-work"), Some(msg!("ask-law"))),
            Purpose::Decode => (msg!("prompt-work"), Some(msg!("ask-code"))),
            Purpose::Diagonal => (msg!("prompt-work"), Some(msg!("ask-index"))),
            Purpose::GoToStep => (msg!("pane-trace"), Some(msg!("ask-step"))),
            Purpose::BreakAtState => (msg!("pane-trace"), Some(msg!("ask-state"))),
            Purpose::Rename => (msg!("pane-editor"), Some(msg!("ask-rename"))),
            Purpose::TableCell => (msg!("pane-table"), Some(msg!("ask-cell"))),
            Purpose::Answer => (msg!("pane-answer"), None),
            Purpose::Export(exported) => (msg!("prompt-export"), Some(exported.question())),
            Purpose::ExportProof => (msg!("prompt-export"), Some(msg!("ask-export-proof"))),
            Purpose::HandIn => (msg!("prompt-hand-in"), Some(msg!("ask-student"))),
            Purpose::ExamChapters => (msg!("exam-new"), Some(msg!("ask-chapters"))),
            Purpose::ExamMinutes { .. } => (msg!("exam-new"), None),
        };
        Self {
            purpose,
            title,
            question: question.unwrap_or(msg!("prompt-file-name")),
            field: TextBuffer::new(""),
            is_for_cell: false,
        }
    }

    /// Replaces the purpose's usual question.
    pub fn asking(mut self, question: Option<Message>) -> Self {
        self.question = question.unwrap_or(self.question);
        self
    }

    pub fn for_cell(self, is_for_cell: bool) -> Self {
        Self {
            is_for_cell,
            ..self
        }
    }

    /// Begins with a text that typing adds to.
    pub fn starting_with(mut self, text: &str) -> Self {
        self.field = TextBuffer::new(text);
        self
    }

    /// Begins with a text that typing replaces.
    pub fn suggesting(mut self, text: &str) -> Self {
        self.field = TextBuffer::new(text);
        self.field.select_all();
        self
    }
}

impl Popup for Prompt {
    fn press(&mut self, key: KeyEvent, backdrop: &Backdrop) -> Response {
        let typed = self.field.text().trim().to_owned();
        let reply = Action::Reply(self.purpose.clone(), typed.clone());
        let command = backdrop.services.keymap.command(key, backdrop.situation);
        match key.code {
            KeyCode::Esc => Response::CLOSE,
            KeyCode::Enter => Response::Close(vec![reply]),
            KeyCode::Tab if self.is_for_cell => Response::Close(vec![reply]),
            KeyCode::Up | KeyCode::Down if self.is_for_cell => {
                Response::Close(vec![Action::LeaveCell(typed, key.code)])
            }
            KeyCode::Right
                if self.is_for_cell
                    && self.field.cursor().1 == self.field.text().chars().count() =>
            {
                Response::Close(vec![Action::LeaveCell(typed, key.code)])
            }
            _ if self.purpose == Purpose::Answer && command == Some(Command::Grade) => {
                Response::Close(vec![reply, Action::Run(Command::Grade)])
            }
            _ => {
                self.field.press_in_field(key);
                Response::STAY
            }
        }
    }

    fn keeping_typed(&self) -> Option<Action> {
        let typed = self.field.text().trim().to_owned();
        let is_work = matches!(self.purpose, Purpose::Answer | Purpose::TableCell);
        (is_work && !typed.is_empty()).then(|| Action::Reply(self.purpose.clone(), typed))
    }

    fn paste(&mut self, line: &str) {
        self.field.insert(line);
    }

    fn key_hints(&self) -> Vec<KeyHint> {
        key_hints()
    }

    fn draw(&self, _: &Backdrop, screen: Rect, painter: &mut Painter) {
        let question = painter.say(&self.question);
        let rows = question_rows(&question, screen, painter);
        let mut area = centred(screen, DIALOG_WIDTH, rows + 1);
        if self.purpose == Purpose::Answer {
            // At the bottom, it leaves the answer and what is given in view.
            area.y = screen.bottom().saturating_sub(area.height + 1);
        }
        let inside = padded(open_box(area, &self.title, painter));
        painter.paragraph(inside, Role::Muted, &question);
        let rest = painter.text(row(inside, rows), Role::Focus, "› ");
        draw_field(&self.field, true, rest, painter);
    }
}
