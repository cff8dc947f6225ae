//! Reads languages in set notation, and says them in words. `docs/languages.md` describes it for users.

mod assumptions;
pub mod fragments;
mod glyphs;
mod in_words;
mod parser;
mod set_builder;
mod sets;
mod statements;

#[cfg(test)]
mod tests;

pub use in_words::in_words;
pub use statements::{is_one_whole_set, is_set_notation, read_language};
