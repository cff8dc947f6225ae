//! Reads the lines of an answer to a task that is not a machine.
//!
//! A reader says what was written and never whether it is right. It reads the whole answer before
//! anything is graded, so that a line which cannot be read is bad input and never a wrong step.

pub mod definition;
pub mod derivation;
pub mod descriptions;
pub mod edges;
pub mod expressions;
pub mod fields;
pub mod latex;
mod letter_list;
pub mod lines;
pub mod options;
pub mod parsing;
pub mod parts;
pub mod post;
pub mod powers;
pub mod proof_lines;
pub mod pumping;
pub mod punctuation;
pub mod sets;
pub mod table;
pub mod trace;
pub mod tree;
pub mod words;

pub use punctuation::squeezed;
