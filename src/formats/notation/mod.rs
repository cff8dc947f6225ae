//! The notation in which students type machines, regular expressions and grammars.
//! `docs/notation.md` describes it for users.

mod keywords;
mod lexer;
mod pieces;
mod print;
mod read;
pub mod set_phrases;

#[cfg(test)]
mod tests;

pub(super) use keywords::{DIRECTIONS, DeclarationKey, KEYS, KINDS, keys_of};
pub use keywords::{direction_name, is_kind_line, kind_name};
#[cfg(test)]
pub use pieces::is_keyword;
pub use pieces::{Piece, PieceKind, pieces};
pub use print::{
    BuilderPrinter, Grouping, MoveNotation, aligned, counter_fields, grammar_is_spaced, print,
    print_definition, print_node, print_readable, print_regex, set_notation, set_text,
};
#[cfg(test)]
pub use read::is_read_alike_by_both;
pub use read::{
    Context, MOST_DIAGNOSTICS, Reading, opens_as_plain_moves, read_alphabet, read_if_plain_moves,
    read_notation, read_states,
};
