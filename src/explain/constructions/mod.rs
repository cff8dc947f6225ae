//! Constructions with their work shown, as the course does them on the board.
//!
//! `catalogue.rs` lists them all. Each is a function that takes a `StepRecorder`, and the same code
//! gives the result with or without the steps: a stage is written by a closure that runs only when
//! they are wanted.

mod board;
mod branches;
mod cardinality;
mod catalogue;
mod classification;
mod coding;
mod context_free_closure;
mod cyk;
mod equality_proof;
mod first_follow;
mod inclusion;
mod laws;
mod ll1;
mod measure;
mod nerode;
mod operands;
mod operations;
mod parse_trees;
mod post;
mod pumping;
mod recorder;
mod regular_closure;
mod remove_epsilon;
mod rule_lines;
mod sets;
mod simulations;
mod slr1;
mod space_time;
mod stage_writer;
mod table_filling;
mod table_parse;
mod to_dfa;
mod to_grammar;
mod to_nfa;
mod to_pda;
mod to_regex;
mod transducers;
mod transformations;
mod union_sign;
mod wildcard_words;

#[cfg(test)]
mod tests;

pub use board::Stage;
pub use catalogue::{Argument, CommandLine, Construction, Function};
pub use coding::{decode, diagonal};
pub use laws::law;
pub use recorder::{Detail, Finding, Refusal, Worked};
