//! What is stored. Each file has a format number, and `tests/fixtures/` has a sample of each format.
//!
//! Unknown fields make a file unreadable rather than being dropped when it is next saved.

use std::hash::Hasher;
use std::path::PathBuf;

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use crate::course::ListedExercise;
use crate::course::practice::record::{Record, Records};
use crate::formats::output_style::Conventions;
use crate::i18n::Lang;

/// The newest format of the progress, which is the one that is written. Format 2 added `passed_at`.
pub const FORMAT: u32 = 2;
/// The newest format of the settings. Format 2 added `conventions`, `pane_sizes`, `other_exams`,
/// `recent_exercises` and an exam's `at_question`.
pub const SETTINGS_FORMAT: u32 = 2;
/// The newest format of a draft. Format 2 added `based_on`.
pub const DRAFT_FORMAT: u32 = 2;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(transparent)]
pub struct Format<const NEWEST: u32>(u32);

impl<const NEWEST: u32> Default for Format<NEWEST> {
    fn default() -> Self {
        Self(NEWEST)
    }
}

/// A kind of stored file.
pub trait Document: Serialize + DeserializeOwned {
    const NEWEST_FORMAT: u32;

    /// Brings what was read in an older format up to the newest.
    fn migrate(&mut self) {}
}

impl Document for Progress {
    const NEWEST_FORMAT: u32 = FORMAT;

    /// A pass of format 1 has no time, which is what `None` says.
    fn migrate(&mut self) {
        self.format = Format::default();
    }
}

impl Document for Settings {
    const NEWEST_FORMAT: u32 = SETTINGS_FORMAT;

    /// What format 1 lacks has its default.
    fn migrate(&mut self) {
        self.format = Format::default();
    }
}

impl Document for Draft {
    const NEWEST_FORMAT: u32 = DRAFT_FORMAT;

    /// A draft of format 1 does not know what it is based on, which is what `None` says.
    fn migrate(&mut self) {
        self.format = Format::default();
    }
}

/// Tells texts apart without keeping them. It is their 64-bit FNV-1a hash, in every release.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(transparent)]
pub struct Fingerprint(u64);

impl Fingerprint {
    pub fn of(text: &str) -> Self {
        let mut hasher = fnv::FnvHasher::default();
        hasher.write(text.as_bytes());
        Self(hasher.finish())
    }
}

impl std::fmt::Display for Fingerprint {
    fn fmt(&self, formatter: &mut std::fmt::Formatter) -> std::fmt::Result {
        write!(formatter, "{:016x}", self.0)
    }
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Progress {
    format: Format<FORMAT>,
    pub exercises: Records,
}

impl Progress {
    pub fn of(&self, key: &str) -> Record {
        self.exercises.get(key).copied().unwrap_or_default()
    }

    /// Whether nothing is left to do: it is passed, or it is prose that has been written.
    pub fn is_done(&self, listed: &ListedExercise) -> bool {
        let record = self.of(&listed.key());
        record.passed || record.tried && listed.is_prose()
    }

    pub fn add(&mut self, key: String, more: Record) {
        let record = self.exercises.entry(key).or_default();
        record.tried |= more.tried;
        record.passed |= more.passed;
        record.hints_seen = record.hints_seen.max(more.hints_seen);
        record.solution_seen |= more.solution_seen;
        record.passed_at = record.passed_at.into_iter().chain(more.passed_at).min();
    }

    pub(super) fn merge(&mut self, other: Self) {
        for (key, record) in other.exercises {
            self.add(key, record);
        }
    }
}

/// Where a student is.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub enum Location {
    Chapters,
    /// By its key in the progress.
    Exercise(String),
    /// The workbench, with no file.
    Scratch,
    /// By its absolute path.
    File(PathBuf),
    /// The workbench, on the example of the lesson with this id.
    Example(String),
    /// The workbench, on what the exercise with this key gives.
    Given(String),
    /// A mock exam's number, and a question's place in it.
    Question(u32, usize),
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Settings {
    format: Format<SETTINGS_FORMAT>,
    /// `None` follows the locale.
    pub lang: Option<Lang>,
    pub theme: Option<String>,
    pub steps_per_second: Option<u32>,
    /// `None` until the first start.
    pub place: Option<Location>,
    /// `None` goes by the room that there is.
    #[serde(default)]
    pub machine_view: Option<MachineView>,
    #[serde(default)]
    pub pane_sizes: PaneSizes,
    #[serde(default)]
    pub ignores_mouse: bool,
    #[serde(default)]
    pub exam: Option<Exam>,
    /// Exams that another instance began, and that were not over when `exam` took their place.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub other_exams: Vec<Exam>,
    #[serde(default)]
    pub conventions: Conventions,
    /// The keys of the exercises that were last opened, the latest first.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub recent_exercises: Vec<String>,
}

impl Settings {
    /// The exam that has been begun and is not over.
    pub fn open_exam(&self) -> Option<&Exam> {
        self.exam.as_ref().filter(|exam| !exam.is_over)
    }

    /// Makes this the latest exam, and keeps the one before if that is another and still open.
    pub(super) fn put_first(&mut self, exam: Exam) {
        let number = exam.number;
        self.other_exams.extend(self.exam.replace(exam));
        self.other_exams
            .retain(|other| other.number != number && !other.is_over);
    }

    /// Takes up the open exam that the student was last at, or any once the latest is over.
    pub(super) fn take_up_open_exam(&mut self) {
        let is_at = |exam: &&Exam| matches!(self.place, Some(Location::Question(number, _)) if number == exam.number);
        let open = || self.open_exam().into_iter().chain(&self.other_exams);
        if let Some(exam) = open().find(is_at).or_else(|| open().next()).cloned() {
            self.put_first(exam);
        }
    }
}

/// The latest mock exam. Its answers are drafts.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Exam {
    pub number: u32,
    /// By their keys.
    pub questions: Vec<String>,
    /// It counts down only while a question is on the screen.
    pub seconds_left: Option<u32>,
    pub is_over: bool,
    /// The place of the question that was last open.
    #[serde(default)]
    pub at_question: usize,
}

/// Where the student has put the borders between the panes. `None` goes by what the panes hold.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields, default)]
pub struct PaneSizes {
    pub left_percent: Option<u8>,
    pub upper_percent: Option<u8>,
}

/// What the pane beside the editor shows.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum MachineView {
    Table,
    Diagram,
    Both,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Draft {
    pub format: Format<DRAFT_FORMAT>,
    pub text: String,
    /// The word on the tape, and the list of words.
    pub word: String,
    pub words: Vec<String>,
    /// For a workbench file: whether `text` has changes that the file lacks.
    pub unsaved: bool,
    /// For a workbench file: the file's text that the changes were made to, if that is known.
    #[serde(default)]
    pub based_on: Option<Fingerprint>,
}

impl Location {
    /// Where its draft is in the store.
    pub fn stem(&self) -> String {
        match self {
            Self::Exercise(key) => format!("drafts/exercise-{key}"),
            Self::Example(id) => format!("drafts/example-{id}"),
            Self::Given(key) => format!("drafts/given-{key}"),
            Self::Question(exam, question) => format!("drafts/exam-{exam}-{question}"),
            Self::Chapters | Self::Scratch => "drafts/scratch".to_owned(),
            Self::File(path) => format!("drafts/file-{}", Fingerprint::of(&path.to_string_lossy())),
        }
    }
}
