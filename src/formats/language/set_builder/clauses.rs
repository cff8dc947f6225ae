//! Groups the conditions of a sentence by what each leaves out.
//!
//! A clause with no subject stays with the clause that gave it one, and a clause with no verb stays closer
//! still. So `|w| > 2 and w ends with aa or bb` has its `or` inside its `and`. Among equals, `and` is the tighter.

use super::predicates::{Omission, joined};
use crate::engine::language::syntax::Condition;
use crate::formats::Span;
use crate::formats::language::parser::Parsed;
use crate::i18n::msg;

/// The word before a clause.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum ClauseLink {
    And,
    Or,
    But,
    Where,
}

pub struct Clause {
    pub link: ClauseLink,
    pub link_span: Span,
    pub omission: Omission,
    pub condition: Condition,
}

impl Clause {
    pub fn is_alternative(&self) -> bool {
        self.link == ClauseLink::Or
    }
}

/// The place of a `where` or a `but` that follows the last `or`, and so is about every alternative. It is
/// not if another alternative has its own, or if it only adds to a list.
pub fn closing_remark(clauses: &[Clause]) -> Option<usize> {
    let last_or = clauses
        .iter()
        .rposition(|clause| clause.is_alternative() && clause.omission != Omission::Verb)?;
    let first = clauses
        .iter()
        .position(|clause| matches!(clause.link, ClauseLink::But | ClauseLink::Where))?;
    (first > last_or && clauses[first].omission != Omission::Verb).then_some(first)
}

pub fn grouped(clauses: &[Clause]) -> Parsed<Condition> {
    let Some(place) = closing_remark(clauses) else {
        return grouped_at(clauses, Omission::Nothing);
    };
    let (alternatives, remark) = clauses.split_at(place);
    Ok(Condition::All(vec![
        grouped_at(alternatives, Omission::Nothing)?,
        grouped_at(remark, Omission::Nothing)?,
    ]))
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
            .find(|c| c.is_alternative() != second.is_alternative())
    {
        return Err(other.link_span.error(msg!("set-mixed-list")));
    }
    let inner_level = match level {
        Omission::Nothing => Omission::Subject,
        Omission::Subject | Omission::Verb => Omission::Verb,
    };
    let mut options = Vec::new();
    let mut parts = Vec::new();
    // `but` ends a list, as in `contains a or b but not aa`.
    let omission = |clause: &Clause| match clause.link {
        ClauseLink::But => clause.omission.min(Omission::Subject),
        _ => clause.omission,
    };
    for group in clauses.chunk_by(|_, next| omission(next) > level) {
        if group[0].is_alternative() && !parts.is_empty() {
            options.push(joined(std::mem::take(&mut parts), Condition::All));
        }
        parts.push(grouped_at(group, inner_level)?);
    }
    options.push(joined(parts, Condition::All));
    Ok(joined(options, Condition::Any))
}
