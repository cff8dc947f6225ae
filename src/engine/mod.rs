//! The mathematics. No input or output, no terminal and no sentences.

pub mod arithmetic;
pub mod budget;
pub mod compare;
pub mod description;
pub mod finite;
pub mod grammar;
pub mod language;
pub mod machine;
pub mod post;
pub mod proof;
pub mod pushdown;
pub mod reduction;
pub mod regex;
mod strong_components;
pub mod symbols;
pub mod transducer;
pub mod turing;

pub use budget::{Budget, Cancel, Stop, WorkDone};
pub use description::Description;
pub use description::kind::Kind;
pub use description::recognizer::Recognizer;
pub use description::words::{Counts, WordsByLength};
pub use finite::Finiteness;
pub use machine::builder::{Builder, Groups};
pub use machine::control::{Control, Label, Move, Skeleton};
pub use machine::verdict::{Endless, Outcome, Verdict};
pub use symbols::names::{Alphabet, MoveId, Names, StateId, Symbol, Word, natural_order};
pub use symbols::words::EveryWord;
