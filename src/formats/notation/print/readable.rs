//! Prints a result only if the reader's limits would let it be read back.

use super::{MoveNotation, print};
use crate::engine::budget::limits;
use crate::engine::finite::Automaton;
use crate::engine::{Description, MoveId};
use crate::formats::notation::read::{Context, LONG_NAME, read_notation};

/// The reader would refuse the text for its size.
#[derive(Debug, PartialEq, Eq)]
pub struct TooLargeToRead;

/// The bytes of a line of moves besides its names, for a symbol of one byte: `p, a -> q`.
const BYTES_AROUND_NAMES: usize = 8;

/// Most results that are too large are refused by their counts, before anything is printed. Only a
/// text that comes near a limit is really read back.
pub fn print_readable(
    description: &Description,
    layout: MoveNotation,
) -> Result<String, TooLargeToRead> {
    let in_plain_moves = match description {
        Description::Finite(automaton) if layout == MoveNotation::Moves => Some(automaton),
        _ => None,
    };
    let size = description
        .move_count()
        .max(description.state_count().unwrap_or(0));
    let may_fit = match in_plain_moves {
        Some(_) => {
            size <= limits::PLAIN_MOVES
                && bytes_of_names(description) + BYTES_AROUND_NAMES * description.move_count()
                    <= limits::PLAIN_BYTES
        }
        None => size <= limits::MOVES.min(limits::STATES),
    };
    // Each cell of a table takes at least a sign and a space, even if it has no move.
    let is_too_wide = matches!(description, Description::Finite(automaton)
        if layout == MoveNotation::Table
            && automaton.control.states().len() * automaton.alphabet.len() > limits::FILE_BYTES / 2);
    if !may_fit || is_too_wide {
        return Err(TooLargeToRead);
    }
    let text = print(description, layout);
    let most_bytes = match in_plain_moves {
        Some(_) => limits::PLAIN_BYTES,
        None => limits::FILE_BYTES,
    };
    let fits = text.len() <= most_bytes
        && (in_plain_moves.is_some_and(is_surely_plain)
            || is_far_from_limits(description, layout, &text)
            || read_notation(&text, &Context::default())
                .description
                .is_some());
    if fits { Ok(text) } else { Err(TooLargeToRead) }
}

/// The printer abbreviates nothing, so each symbol that the reader counts takes at least a byte,
/// and at most one operator joins it to the next.
fn is_far_from_limits(description: &Description, layout: MoveNotation, text: &str) -> bool {
    let most = limits::SYMBOLS / 2;
    if text.len() <= most {
        return true;
    }
    let symbols = match description {
        Description::Grammar(grammar) => {
            grammar.rules().iter().map(|rule| 1 + rule.body.len()).sum()
        }
        _ if layout == MoveNotation::Table => text.len(),
        _ => {
            let names = bytes_of_names(description);
            text.len()
                .saturating_sub(names + " -> ".len() * description.move_count())
                + names / LONG_NAME
        }
    };
    symbols <= most
        && text.len() <= limits::CHARACTERS
        && text
            .lines()
            .all(|line| line.len() <= limits::LINE_CHARACTERS)
}

/// The bytes of the two names of each move of a machine.
fn bytes_of_names(description: &Description) -> usize {
    let Some(machine) = description.skeleton() else {
        return 0;
    };
    let names = machine.names();
    let mut bytes = 0;
    for id in (0..description.move_count()).map(MoveId::new) {
        let [from, to] = machine.ends(id);
        bytes += names.name(from).len() + names.name(to).len();
    }
    bytes
}

/// Whether the direct path for plain moves takes its text, which then need not be read to be sure.
fn is_surely_plain(automaton: &Automaton) -> bool {
    let is_word = |name: &str| name.bytes().all(|byte| byte.is_ascii_alphanumeric());
    let is_letter = |name: &str| name.parse().is_ok_and(char::is_alphanumeric);
    automaton.control.states().iter().all(is_word)
        && automaton.alphabet.len() <= limits::RANGE_SYMBOLS
        && automaton.alphabet.iter().all(is_letter)
}
