//! The states that a text declares, their order, and the slips that show in them.

use super::sections::Sections;
use super::states::SetNames;
use super::symbols::SpannedName;
use super::table::WrittenTable;
use super::{Counted, Report};
use crate::engine::{Names, StateId};
use crate::formats::denials::{is_denial, is_listed};
use crate::formats::notation::keywords::DeclarationKey;
use crate::formats::notation::lexer::Tokens;
use crate::formats::text::{folded, nearest};
use crate::i18n::msg;

/// The states that are named by a declaration or by a row of a table.
pub struct DeclaredStates {
    listed: Vec<SpannedName>,
    rows: Vec<SpannedName>,
    pub starts: Vec<SpannedName>,
    pub accepting: Vec<SpannedName>,
    pub rejecting: Vec<SpannedName>,
}

impl DeclaredStates {
    pub fn read(sections: &Sections, sets: &SetNames, report: &mut Report) -> Self {
        let mut under = |key| states_under(sections, key, sets, report);
        let declared = Self {
            listed: under(DeclarationKey::States),
            rows: Vec::new(),
            starts: under(DeclarationKey::Start),
            accepting: under(DeclarationKey::Accept),
            rejecting: under(DeclarationKey::Reject),
        };
        remark_on_second_accept(sections, report);
        declared
    }

    pub fn add_rows(&mut self, table: &WrittenTable, sets: &SetNames, report: &mut Report) {
        for row in &table.rows {
            let Some(state) = report.check(sets.one(row.state)) else {
                continue;
            };
            if row.is_start {
                self.starts.push(state.clone());
            }
            if row.is_accepting {
                self.accepting.push(state.clone());
            }
            self.rows.push(state);
        }
    }

    fn marked(&self) -> impl Iterator<Item = &SpannedName> {
        let halting = self.accepting.iter().chain(&self.rejecting);
        self.starts.iter().chain(halting)
    }

    /// With a list of states, every other state is an error. With none, a marked state should be used.
    pub fn check<'a>(
        &'a self,
        in_moves: impl Iterator<Item = &'a SpannedName>,
        sections: &Sections,
        report: &mut Report,
    ) {
        let used = self.rows.iter().chain(in_moves);
        if sections.all(DeclarationKey::States).next().is_none() {
            let used = used.map(|state| &state.name).collect();
            warn_of_unused_states(self.starts.iter().chain(&self.accepting), &used, report);
            return;
        }
        let listed: Names<StateId> = self.listed.iter().map(|state| &state.name).collect();
        let line = sections.place_of(DeclarationKey::States).line_number();
        for state in self.marked().chain(used) {
            let name = state.name.as_str();
            if !listed.contains(name) {
                report.add(
                    state
                        .span
                        .error(msg!("state-not-declared", state = name, line = line)),
                );
            }
        }
    }

    /// Every state. A list of states, or the rows of a table, give the order. Otherwise numbered names
    /// are sorted, and others go as they first appear, after the start.
    pub fn in_order<'a>(
        &'a self,
        in_moves: impl Iterator<Item = &'a SpannedName>,
    ) -> Names<StateId> {
        let is_order_given = !self.listed.is_empty() || !self.rows.is_empty();
        let first = if is_order_given {
            &self.listed
        } else {
            &self.starts
        };
        let all = first
            .iter()
            .chain(&self.rows)
            .chain(in_moves)
            .chain(self.marked());
        let names: Names<StateId> = all.map(|state| &state.name).collect();
        if !is_order_given && names.iter().all(is_numbered) {
            return names.sorted();
        }
        names
    }
}

/// Lines of accepting states add up. With two starts too, a machine has been typed under the starter's lines.
fn remark_on_second_accept(sections: &Sections, report: &mut Report) {
    let mut lists = sections.all(DeclarationKey::Accept);
    let (Some(first), Some(second)) = (lists.next(), lists.next()) else {
        return;
    };
    if first.values.is_empty() || first.values.text() == second.values.text() {
        return;
    }
    let remark = msg!(
        "accept-twice",
        line = first.span.line_number(),
        states = first.values.excerpt()
    );
    if sections.all(DeclarationKey::Start).nth(1).is_some() {
        report.add(second.span.warning(remark));
    } else if second.span.line > first.span.line + 1 {
        report.add(second.span.note(remark));
    }
}

fn states_under(
    sections: &Sections,
    key: DeclarationKey,
    sets: &SetNames,
    report: &mut Report,
) -> Vec<SpannedName> {
    let mut all = Vec::new();
    for declaration in sections.all(key) {
        let states = report
            .check(sets.list(&declaration.values))
            .unwrap_or_default();
        if report
            .count(Counted::SymbolsCut, states.len(), declaration.span)
            .is_none()
        {
            break;
        }
        all.extend(states);
    }
    all
}

/// Names such as `q2` or `B`, which people expect to see in order.
pub fn is_numbered(name: &str) -> bool {
    let mut chars = name.chars();
    chars.next();
    chars.as_str().bytes().all(|byte| byte.is_ascii_digit())
}

/// No more unused states than this are pointed out.
pub const MOST_STRANGERS: usize = 20;

/// Whether a name that no move has is a piece of `all except r`, `Q - {r}` or `q0 to q3`.
fn stands_for_other_states(state: &SpannedName) -> bool {
    const WORDS: &str = "all every any others rest but than to through stack todos todas todo \
        qualquer demais outros mas ate pilha \\ ∖ … ... ..";
    let name = state.name.as_str();
    let is_quoted = (state.span.end - state.span.start) as usize > name.chars().count();
    let is_of_all_states = name == "Q" || name.starts_with("Q-") || name.starts_with("Q\\");
    let word = folded(name);
    // `finais: nenhum` leaves no state accepting, as it means to.
    let is_denying = is_denial(name) && !word.starts_with("nenhum");
    let has_sign = name.starts_with(['-', '!', '¬', '~']) && name.parse::<i64>().is_err();
    !is_quoted && (is_of_all_states || is_denying || has_sign || is_listed(&word, WORDS))
}

/// A start or accepting state that no move mentions is often a slip.
pub fn warn_of_unused_states<'a>(
    marked: impl Iterator<Item = &'a SpannedName>,
    in_moves: &Names<StateId>,
    report: &mut Report,
) {
    let marked: Vec<&SpannedName> = marked.collect();
    // The start and a lone `-`, which lists no state.
    let is_empty_list = matches!(marked[..], [_, only] if only.name == "-");
    for state in marked
        .into_iter()
        .filter(|state| !in_moves.is_empty() && !in_moves.contains(&state.name))
        .take(MOST_STRANGERS)
    {
        let name = state.name.as_str();
        if stands_for_other_states(state) && !is_empty_list {
            report.add(state.span.error(msg!("state-list-in-words", word = name)));
            continue;
        }
        let same_length = in_moves
            .iter()
            .take(10_000)
            .filter(|other| other.chars().count() == name.chars().count());
        let meant = nearest(name, same_length)
            .filter(|meant| !is_numbered(name) || meant.eq_ignore_ascii_case(name));
        report.add(state.span.warning(match meant {
            Some(meant) => msg!("state-stranger-slip", state = name, meant = meant),
            None => msg!("state-stranger", state = name),
        }));
    }
}

pub fn check_one_start(
    starts: &[SpannedName],
    first_state: Option<&str>,
    sections: &Sections,
    report: &mut Report,
) {
    match starts.split_first() {
        None => report.add(
            sections
                .place_of(DeclarationKey::Start)
                .error(msg!("start-missing", state = first_state.unwrap_or("q0"))),
        ),
        Some((first, others)) => {
            for other in others.iter().filter(|other| other.name != first.name) {
                report.add(other.span.error(msg!(
                    "start-several",
                    first = first.name.as_str(),
                    second = other.name.as_str()
                )));
            }
        }
    }
}
