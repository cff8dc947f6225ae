//! The commands that change the text for the student. Each is one step to undo.

use super::Workspace;
use crate::engine::Description;
use crate::formats::Diagnostic;
use crate::formats::edit::mended;
use crate::formats::notation::{MoveNotation, read_states};
use crate::i18n::{Arg, Message, msg};
use crate::store::Location;
use crate::tui::component::{Action, Purpose};
use crate::tui::focus::Pane;
use crate::tui::jobs::Job;
use crate::tui::jobs::rewrite::TextChange;
use crate::tui::notice::Notice;
use crate::tui::popups::confirmation::confirm;
use crate::tui::popups::prompt::Prompt;
use crate::tui::services::Services;
use crate::tui::widgets::text_buffer::TextBuffer;

/// A larger text is rewritten by a job.
const MOST_BYTES_AT_ONCE: usize = 16 << 10;
const MOST_MOVES_AT_ONCE: usize = 500;

impl Workspace {
    /// The text that undo, selection and the clipboard work on.
    pub fn field(&mut self) -> &mut TextBuffer {
        if self.focus == Pane::Tape {
            &mut self.tape.word
        } else {
            &mut self.editor.buffer
        }
    }

    /// In a proof's form, typing then replaces the blank, and pasting several lines replaces the proof.
    pub fn select_all(&mut self) {
        self.field().select_all();
        if self.focus == Pane::Answer
            && let Some(proof) = &mut self.proof
        {
            proof.pane.select_all();
        }
    }

    pub fn complete(&mut self, services: &mut Services) -> Option<Action> {
        self.editor
            .complete(&self.analysis, services.lang())
            .err()
            .map(Action::tell)
    }

    /// Makes the change that the diagnostic on the status lines suggests, or else the first that
    /// suggests one.
    pub fn mend(&mut self, services: &mut Services) -> Action {
        // The diagnostics on the screen may be of an earlier text, whose columns are not these.
        if services.jobs.is_reading() {
            return Action::tell(msg!("text-changed-meanwhile"));
        }
        let mut diagnostics = self
            .diagnostic_at_hand()
            .into_iter()
            .chain(&self.analysis.diagnostics);
        let mend = diagnostics.find_map(|diagnostic| diagnostic.mend.as_ref());
        match mend.and_then(|mend| mended(&self.editor.text(), mend)) {
            Some(text) => {
                self.editor.buffer.replace_keeping_place(&text);
                Action::tell(msg!("mend-made"))
            }
            None => Action::tell(msg!("mend-not-offered")),
        }
    }

    pub fn tidy(&mut self, services: &mut Services) -> Action {
        self.rewrite(TextChange::Tidy, services)
    }

    pub fn write_moves_as(&mut self, notation: MoveNotation, services: &mut Services) -> Action {
        let change = TextChange::LayOut(notation, services.output_style);
        self.rewrite(change, services)
    }

    /// The prompt begins with the state at the cursor.
    pub fn ask_to_rename(&self) -> Action {
        let old = self
            .editor
            .state_at_cursor(&self.analysis)
            .map(|name| name + " ");
        Action::open(Prompt::new(Purpose::Rename).starting_with(&old.unwrap_or_default()))
    }

    /// `names` holds a state's old name and its new one.
    pub fn rename(&mut self, names: &str, services: &mut Services) -> Action {
        let names = read_states(&names.replace("->", " ")).unwrap_or_default();
        self.rewrite(TextChange::Rename(names), services)
    }

    pub fn ask_for_cell(&self) -> Action {
        let text = self.table.selected_text(&self.analysis).unwrap_or_default();
        Action::open(Prompt::new(Purpose::TableCell).suggesting(text))
    }

    pub fn edit_cell(&mut self, text: &str, services: &mut Services) -> Action {
        let (row, column) = self.table.cursor;
        let text = text.to_owned();
        self.rewrite(TextChange::Cell { row, column, text }, services)
    }

    /// A small machine is rewritten at once, so that keys typed ahead act on the new text.
    fn rewrite(&mut self, change: TextChange, services: &mut Services) -> Action {
        let text = self.editor.text();
        let context = self.context();
        let moves = self
            .analysis
            .description()
            .map_or(0, Description::move_count);
        if text.len() > MOST_BYTES_AT_ONCE || moves > MOST_MOVES_AT_ONCE {
            self.ask(
                Job::Rewrite {
                    change,
                    text,
                    context,
                },
                services,
            );
            return Action::ClearNotice;
        }
        match change.made_to(&text, &context) {
            Ok(text) => self.replace_text(text),
            Err(error) => self.point_to_error(&error),
        }
    }

    /// Takes a new text, or says why there is none.
    pub fn replace_text(&mut self, text: Result<String, Message>) -> Action {
        match text {
            Ok(text) if text == self.editor.text() => Action::tell(msg!("text-unchanged")),
            Ok(text) => {
                self.editor.buffer.replace_keeping_place(&text);
                Action::tell(msg!("text-replaced"))
            }
            Err(cause) => Action::Notify(Notice::brief_trouble(vec![cause])),
        }
    }

    /// Puts the cursor on an error that has stopped a command.
    pub(super) fn point_to_error(&mut self, error: &Diagnostic) -> Action {
        // What a grid or a picker still shows is best mended there.
        if !matches!(self.answer.widget, Some(Ok(_))) || self.answer.is_preview() {
            self.focus = Pane::Editor;
        }
        self.editor.jump_to_span(error.span);
        let is_at_grid = self.focus == Pane::Answer && self.answer.is_grid();
        let cause = if is_at_grid {
            without_form(error.message.clone())
        } else {
            error.at_line()
        };
        Action::Notify(Notice {
            offers_mend: error.mend.is_some(),
            ..Notice::brief_trouble(vec![msg!("mend-first"), cause])
        })
    }

    /// Sends a construction's result to the workbench, asking first if that has a text.
    pub fn open_result(&mut self, text: String, services: &mut Services) -> Action {
        self.keep_draft(services);
        let scratch = services.autosave.draft(&Location::Scratch);
        if scratch.is_some_and(|draft| !draft.text.trim().is_empty()) {
            confirm(
                msg!("confirm-replace-scratch"),
                Action::ReplaceWorkbench(text),
            )
        } else {
            Action::ReplaceWorkbench(text)
        }
    }

    pub fn show_text(&mut self, text: &str) {
        self.editor.buffer.replace_all(text);
        self.editor.buffer.jump_to((0, 0));
    }
}

/// A sheet's error ends with how its lines are written, and a grid shows no lines.
fn without_form(mut error: Message) -> Message {
    if error.id() == "sheet-misshapen"
        && let [("cause", Arg::Message(cause)), ..] = error.args_mut()
    {
        return Message::clone(cause);
    }
    error
}
