//! What components report upward, and what every popup is.
//!
//! A component changes only itself and the [`Services`]. For anything else it returns [`Action`]s,
//! which the app carries out in order.

use std::any::Any;
use std::path::PathBuf;

use crossterm::event::{KeyCode, KeyEvent};
use ratatui::layout::Rect;

use super::commands::{Command, Situation};
use super::jobs::export::Exported;
use super::notice::Notice;
use super::services::Services;
use super::theme::Theme;
use super::widgets::footer::KeyHint;
use super::widgets::painter::{ClickTarget, Painter};
use super::widgets::scroll::Towards;
use crate::engine::Description;
use crate::explain::constructions::Construction;
use crate::i18n::Message;
use crate::store::Location;

pub enum Action {
    Run(Command),
    GoTo(Location),
    Open(Box<dyn Popup>),
    Notify(Notice),
    ClearNotice,
    /// The editor's text has changed, so no earlier verdict is about it.
    OutdateVerdict,
    /// Lets Enter run a command while the notice is fresh, and says so.
    OfferOnEnter(Command, Message),
    /// The student has typed this line in a prompt.
    Reply(Purpose, String),
    /// The student has typed this line for a cell of the answer, and left it by this arrow.
    LeaveCell(String, KeyCode),
    /// Opens the lesson with this id.
    OpenLesson(String),
    ListLessons,
    /// Makes this text what a problem gives: the one being written, or else a new one.
    GiveToProblem(String),
    /// Opens the student's own problem with this key, to be changed.
    ChangeProblem(String),
    DeleteProblem(String),
    /// Wears the theme with this name, without keeping it in the settings.
    TryTheme(String),
    KeepTheme(String),
    RestoreTheme(Theme),
    /// Records that the solution was seen, and shows it.
    RevealSolution,
    FinishExam,
    Resize(Resize),
    /// Puts a construction's result in the workbench, asking first if that would replace a text.
    OpenResult(String),
    ReplaceWorkbench(String),
    /// Writes the editor's text to this file, whatever it holds.
    WriteFile(PathBuf),
    WriteExport {
        path: PathBuf,
        text: String,
    },
}

impl Action {
    pub fn tell(sentence: Message) -> Self {
        Self::Notify(Notice::info(sentence))
    }

    pub fn warn(cause: Message) -> Self {
        Self::Notify(Notice::trouble(vec![cause]))
    }

    pub fn open(popup: impl Popup) -> Self {
        Self::Open(Box::new(popup))
    }
}

/// A border between the panes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Divider {
    BetweenColumns,
    BetweenRows,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Resize {
    /// The next place is to the right, or down.
    Move(Divider, Towards),
    /// The panes are sized by what they hold again.
    Reset,
}

/// What a component may return: nothing, an action, perhaps one, or several.
pub trait Actions {
    fn into_vec(self) -> Vec<Action>;
}

impl Actions for () {
    fn into_vec(self) -> Vec<Action> {
        Vec::new()
    }
}

impl Actions for Action {
    fn into_vec(self) -> Vec<Action> {
        vec![self]
    }
}

impl Actions for Option<Action> {
    fn into_vec(self) -> Vec<Action> {
        Vec::from_iter(self)
    }
}

impl Actions for Vec<Action> {
    fn into_vec(self) -> Vec<Action> {
        self
    }
}

/// What a line of text is being asked for.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Purpose {
    Open,
    /// A file that holds what a problem gives.
    ProblemFile,
    /// A name for the student's own problem with this key.
    ProblemName(String),
    SaveAs,
    Compare,
    Work(Construction),
    Law,
    Decode,
    Diagonal,
    GoToStep,
    BreakAtState,
    Rename,
    /// The selected cell of the transition table.
    TableCell,
    /// The selected cell or pick of the answer pane.
    Answer,
    Export(Exported),
    ExportProof,
    HandIn,
    ExamChapters,
    ExamMinutes {
        chapters: Vec<usize>,
    },
}

impl Purpose {
    /// Whether an empty reply means something. Otherwise it only closes the prompt.
    pub fn takes_empty_reply(&self) -> bool {
        match self {
            Self::Work(_)
            | Self::ProblemName(_)
            | Self::Diagonal
            | Self::TableCell
            | Self::Answer
            | Self::ExamChapters
            | Self::ExamMinutes { .. } => true,
            Self::Open
            | Self::ProblemFile
            | Self::SaveAs
            | Self::Compare
            | Self::Law
            | Self::Decode
            | Self::GoToStep
            | Self::BreakAtState
            | Self::Rename
            | Self::Export(_)
            | Self::ExportProof
            | Self::HandIn => false,
        }
    }
}

/// What a popup may read of the screen under it.
pub struct Backdrop<'a> {
    pub services: &'a Services,
    pub situation: Situation,
    /// What the last text that could be read describes.
    pub description: Option<&'a Description>,
    pub holdings: Holdings,
}

/// What the open workspace has for commands to work on, besides its description.
#[derive(Clone, Copy, Default)]
pub struct Holdings {
    /// A proof or a reduction.
    pub has_argument: bool,
    /// A failure that can be replayed.
    pub has_failure: bool,
    pub has_given: bool,
    pub has_file: bool,
    /// The worked steps of a construction.
    pub has_work: bool,
}

/// A popup's answer to a key or a click.
pub enum Response {
    Stay(Vec<Action>),
    /// The popup is gone before the actions are carried out.
    Close(Vec<Action>),
}

impl Response {
    pub const STAY: Self = Self::Stay(Vec::new());
    pub const CLOSE: Self = Self::Close(Vec::new());
}

/// Something that opens over the screen, and takes all the input while it is on top.
pub trait Popup: Any {
    fn press(&mut self, key: KeyEvent, backdrop: &Backdrop) -> Response;

    /// Takes the first line of a paste.
    fn paste(&mut self, _line: &str) {}

    fn click(&mut self, _target: ClickTarget, _backdrop: &Backdrop) -> Response {
        Response::STAY
    }

    /// What keeps the part of an answer that is typed in it, if it is closed from outside.
    fn keeping_typed(&self) -> Option<Action> {
        None
    }

    /// Whether it is a text, in which a turn of the wheel moves several lines.
    fn scrolls_by_lines(&self) -> bool {
        false
    }

    /// Brings its scroll within the room that it has. It is called after every event.
    fn fit(&mut self, _services: &Services) {}

    /// Its keys, for the footer.
    fn key_hints(&self) -> Vec<KeyHint>;

    fn draw(&self, backdrop: &Backdrop, screen: Rect, painter: &mut Painter);

    #[cfg(test)]
    fn type_name(&self) -> &'static str {
        std::any::type_name::<Self>()
    }
}
