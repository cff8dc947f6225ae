//! A whole class's hand-ins: from a platform's download to marks, feedback and a filled gradebook.
//!
//! `listing` and `archive` reach the files, `sorter` tells whose each is, `unpacker` reads them, and
//! `course::file_names` tells which exercise each answers.

mod archive;
mod copies;
mod csv_file;
mod download;
mod feedback;
mod fingerprint;
mod gradebook;
mod hand_in;
mod listing;
mod marks;
mod overrides;
mod platform;
mod roster;
mod roster_file;
mod sections;
mod sorter;
mod student;
mod tally;
mod unpacker;

pub use copies::{Evidence, LikelyCopy, likely_copies};
pub use download::Class;
pub use feedback::feedback_page;
pub use gradebook::Gradebook;
pub use hand_in::{HandInOutcome, ResultRow, Status};
pub use marks::{ExerciseMark, StudentMarks, Uncertain};
pub use overrides::Overrides;
pub use roster::Roster;
pub use student::{FileRole, Student};
pub use tally::{Mistake, Tally};
