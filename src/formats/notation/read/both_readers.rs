//! The check that the direct path for plain moves agrees with the general reader.

use super::{Context, Reading, read_by_tokens, read_plain_moves};
use crate::engine::Description;

/// Whether the direct path takes `text`. It panics if the two readers then differ.
pub fn is_read_alike_by_both(text: &str, context: &Context) -> bool {
    let Ok(direct) = read_plain_moves(text, context) else {
        return false;
    };
    let parts = |reading: Reading| {
        let Some(Description::Finite(automaton)) = reading.description else {
            panic!("no automaton in\n{text}");
        };
        let control = &automaton.control;
        (
            automaton.flavour,
            automaton
                .alphabet
                .iter()
                .map(str::to_owned)
                .collect::<Vec<_>>(),
            control
                .states()
                .iter()
                .map(str::to_owned)
                .collect::<Vec<_>>(),
            (control.start, control.accepting().collect::<Vec<_>>()),
            control.moves().raw.to_vec(),
            (reading.diagnostics, reading.sources, reading.comments),
        )
    };
    assert_eq!(
        parts(direct),
        parts(read_by_tokens(text, context)),
        "{text}"
    );
    true
}
