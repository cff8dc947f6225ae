//! The states of a text in plain moves: their order, the start, and those that accept.

use index_vec::{IndexVec, index_vec};

use super::cursor::ByteCursor;
use super::lines::PlainDeclaration;
use super::numbering::StateNumbering;
use crate::engine::budget::limits;
use crate::engine::finite::Read;
use crate::engine::{Move, Names, StateId};
use crate::formats::Span;
use crate::formats::notation::keywords::DeclarationKey;
use crate::formats::notation::read::declared_states::{
    MOST_STRANGERS, is_numbered, warn_of_unused_states,
};
use crate::formats::notation::read::report::Report;
use crate::formats::notation::read::symbols::SpannedName;

pub struct PlainStates {
    pub names: Names<StateId>,
    pub start: StateId,
    pub accepting: IndexVec<StateId, bool>,
    /// The final number of each state, by its number in the order of first appearance.
    pub renumbered: IndexVec<StateId, StateId>,
}

/// The place that is not plain, if one place is the cause.
type DeclinedAt = Option<Span>;

/// `numbering` has the states of the moves, and gains those that are only declared.
pub fn resolve<'t>(
    declarations: &[PlainDeclaration<'t>],
    numbering: &mut StateNumbering<'t>,
    moves: &[Move<Read>],
    report: &mut Report,
) -> Result<PlainStates, DeclinedAt> {
    let in_moves = numbering.names.len();
    let listed = declared(declarations, DeclarationKey::States, numbering)?;
    let starts = declared(declarations, DeclarationKey::Start, numbering)?;
    let accepting = declared(declarations, DeclarationKey::Accept, numbering)?;
    // The general reader remarks on a second list of them that stands apart from the first.
    let mut lists = declarations
        .iter()
        .filter(|list| list.key == DeclarationKey::Accept);
    if let (Some(first), Some(second)) = (lists.next(), lists.next())
        && second.span.line > first.span.line + 1
    {
        return Err(Some(second.span));
    }
    let names = &numbering.names;
    let &[(start, _)] = &starts[..] else {
        return Err(starts.get(1).map(|&(_, span)| span));
    };
    let numeric_order = numbering.numeric_order();
    if numeric_order.is_none() && !are_sets_states(names, moves) {
        return Err(None);
    }
    let has_list = declarations
        .iter()
        .any(|declaration| declaration.key == DeclarationKey::States);
    let order = if has_list {
        each_once(listed.iter().map(|&(state, _)| state), names.len())
    } else {
        warn_of_strangers(starts.iter().chain(&accepting), names, in_moves, report);
        numeric_order.unwrap_or_else(|| usual_order(start, names))
    };
    if order.len() < names.len() {
        return Err(None);
    }
    let mut renumbered = index_vec![start; names.len()];
    for (place, &state) in order.iter().enumerate() {
        renumbered[state] = StateId::new(place);
    }
    let mut accepts: IndexVec<StateId, bool> = index_vec![false; names.len()];
    for (state, _) in accepting {
        accepts[renumbered[state]] = true;
    }
    Ok(PlainStates {
        names: names.selected(&order),
        start: renumbered[start],
        accepting: accepts,
        renumbered,
    })
}

/// The states that are declared under `key`, each with its place.
fn declared<'t>(
    declarations: &[PlainDeclaration<'t>],
    key: DeclarationKey,
    numbering: &mut StateNumbering<'t>,
) -> Result<Vec<(StateId, Span)>, DeclinedAt> {
    let mut states = Vec::new();
    for declaration in declarations.iter().filter(|other| other.key == key) {
        let line = declaration.span.line as usize;
        let indent = declaration.span.end as usize;
        let mut cursor = ByteCursor::of(declaration.values);
        cursor.skip_spaces();
        while cursor.peek().is_some() {
            let start = indent + cursor.characters();
            let name = cursor.name();
            let span = Span::new(line, start, indent + cursor.characters());
            let is_whole = matches!(cursor.peek(), None | Some(b' '));
            match name {
                Some(name) if is_whole && states.len() < limits::PLAIN_MOVES => {
                    states.push((numbering.add(name), span));
                }
                _ => return Err(Some(span.after())),
            }
            cursor.skip_spaces();
        }
    }
    Ok(states)
}

/// Whether each name that is a set means one state of its own. A set that begins no move lists its
/// members, and two spellings of one set are the same state.
fn are_sets_states(names: &Names<StateId>, moves: &[Move<Read>]) -> bool {
    let is_set = |name: &str| name.starts_with('{') || name == "∅";
    if !names.iter().any(is_set) {
        return true;
    }
    let mut begins_a_move: IndexVec<StateId, bool> = index_vec![false; names.len()];
    for step in moves {
        begins_a_move[step.from] = true;
    }
    let mut sets = Names::<StateId>::default();
    for state in names.ids().filter(|&state| is_set(names.name(state))) {
        let known = sets.len();
        let is_new = sets.add(&sorted_members(names.name(state))).index() == known;
        if !is_new || !begins_a_move[state] {
            return false;
        }
    }
    true
}

fn sorted_members(set: &str) -> String {
    let mut members = Vec::new();
    let mut cursor = ByteCursor::of(set.strip_prefix('{').unwrap_or_default());
    while let Some(member) = cursor.name() {
        members.push(member.as_str());
        cursor.take(b',');
    }
    members.sort_unstable();
    members.join(",")
}

fn each_once(states: impl Iterator<Item = StateId>, count: usize) -> Vec<StateId> {
    let mut is_seen: IndexVec<StateId, bool> = index_vec![false; count];
    let mut order = Vec::with_capacity(count);
    for state in states {
        if !std::mem::replace(&mut is_seen[state], true) {
            order.push(state);
        }
    }
    order
}

/// Numbered names go in their natural order. Others go as they first appear, after the start.
fn usual_order(start: StateId, names: &Names<StateId>) -> Vec<StateId> {
    if names.iter().all(is_numbered) {
        names.ids_in_natural_order()
    } else {
        each_once(std::iter::once(start).chain(names.ids()), names.len())
    }
}

/// The first `in_moves` of `names` are those that some move has.
fn warn_of_strangers<'a>(
    marked: impl Iterator<Item = &'a (StateId, Span)>,
    names: &Names<StateId>,
    in_moves: usize,
    report: &mut Report,
) {
    if names.len() == in_moves {
        return;
    }
    let mut strangers = Vec::new();
    let unused = marked.filter(|(state, _)| state.index() >= in_moves);
    for &(state, span) in unused.take(MOST_STRANGERS) {
        let name = names.name(state).to_owned();
        strangers.push(SpannedName { name, span });
    }
    let known: Vec<StateId> = names.ids().take(in_moves).collect();
    warn_of_unused_states(strangers.iter(), &names.selected(&known), report);
}
