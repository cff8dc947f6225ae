//! Reads the text of a reduction. `docs/reductions.md` describes it for users.
//!
//! A diagnostic that is no error says that the text can be read, but is unfinished or sets out to show the
//! wrong thing.

mod ends;
mod map;
mod outline;
mod program;
mod terms;
mod tokens;
mod values;

pub use ends::{ReductionEnd, part_name};
pub use map::{MapText, read_map};
pub use outline::{ReductionDemands, ReductionOutline, is_reduction, reduction_heading};
pub use program::{ProgramText, read_program};
pub use values::{ValuePrinter, point_name};
