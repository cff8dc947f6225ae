//! Groups the conditions of a sentence by what each leaves out.
//!
//! A clause with no subject stays with the clause that gave it one, and a clause with no verb stays closer
//! still. So `|w| > 2 and w ends with aa or bb` has its `or` inside its `and`. Among equals, `and` is the tighter.

use super::predicates::{Omission, joined};
use crate::engine::language::syntax::Condition;
use crate::formats::Span;
use crate::formats::language::parser::Parsed;
use crate::i18n::msg;

pub struct Clause {
    /// Whether `or` comes before it, and not `and`.
    pub is_alternative: bool,
    /// Where that word is.
    pub link: Span,
    pub omission: Omission,
    pub condition: Condition,
}

pub fn grouped(clauses: &[Clause]) -> Parsed<Condition> {
    grouped_at(clauses, Omission::Nothing)
}

/// A group begins at each clause that leaves out no more than `level`.
fn grouped_at(clauses: &[Clause], level: Omission) -> Parsed<Condition> {
    if let [only] = clauses {
        return Ok(only.condition.clone());
    }
    if level == Omission::Verb
        && let [_, second, rest @ ..] = clauses
        && let Some(other) = rest
            .iter()
            .find(|c| c.is_alternative != second.is_alternative)
    {
        return Err(other.link.error(msg!("set-mixed-list")));
    }
    let inner_level = match level {
        Omission::Nothing => Omission::Subject,
        Omission::Subject | Omission::Verb => Omission::Verb,
    };
    let mut options = Vec::new();
    let mut parts = Vec::new();
    for group in clauses.chunk_by(|_, next| next.omission > level) {
        if group[0].is_alternative && !parts.is_empty() {
            options.push(joined(std::mem::take(&mut parts), Condition::All));
        }
        parts.push(grouped_at(group, inner_level)?);
    }
    options.push(joined(parts, Condition::All));
    Ok(joined(options, Condition::Any))
}
