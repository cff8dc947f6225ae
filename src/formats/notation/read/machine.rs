//! What the readers of all machines share: the states, and the moves between them.

use std::hash::Hash;

use rustc_hash::FxHashSet;

use super::moves::{self, MoveShape, WrittenMove};
use super::sections::Sections;
use super::states::SetNames;
use super::symbols::{LONG_NAME, SpannedName};
use super::table::{self, WrittenTable};
use super::{Counted, Report};
use crate::engine::finite::{self, two_way};
use crate::engine::pushdown::{self, multi_stack};
use crate::engine::{Control, Move, Names, StateId, transducer, turing};
use crate::formats::Span;
use crate::formats::notation::keywords::DeclarationKey;
use crate::formats::notation::lexer::{Token, Tokens};
use crate::formats::text::nearest;
use crate::i18n::msg;

/// A written move whose states are known.
pub struct ResolvedMove<'t> {
    pub from: StateId,
    pub targets: Vec<StateId>,
    pub written: WrittenMove<'t>,
}

/// A machine with all of its states, to which the reader of its kind adds the moves.
pub struct MachineDraft<L> {
    pub control: Control<L>,
    pub rejecting: Vec<StateId>,
    pub sources: Vec<Span>,
    pub added: FxHashSet<Move<L>>,
}

/// The parts of the text that are left for the reader of a kind.
pub struct MachineBody<'t> {
    pub moves: Vec<ResolvedMove<'t>>,
    /// The conditions that head a table's columns, whether or not any move is under them.
    pub columns: Vec<Vec<&'t [Token]>>,
}

pub trait WeighedLabel: Clone + Eq + Hash {
    /// What it counts for against the limit on symbols.
    fn symbols(&self) -> usize {
        1
    }
}

impl WeighedLabel for finite::Read {}

impl WeighedLabel for two_way::TwoWayAction {}

impl WeighedLabel for transducer::TransducerAction {
    fn symbols(&self) -> usize {
        1 + self.output.len()
    }
}

impl WeighedLabel for pushdown::PdaAction {
    fn symbols(&self) -> usize {
        1 + self.pop.len() + self.push.len()
    }
}

impl WeighedLabel for multi_stack::MultiStackAction {
    fn symbols(&self) -> usize {
        1 + self
            .changes
            .iter()
            .map(|change| 1 + change.pop.len() + change.push.len())
            .sum::<usize>()
    }
}

impl WeighedLabel for turing::TmAction {
    fn symbols(&self) -> usize {
        self.0.len()
    }
}

impl<L: WeighedLabel> MachineDraft<L> {
    pub fn read<'t>(
        sections: &'t Sections,
        move_shape: MoveShape,
        report: &mut Report,
    ) -> (Self, MachineBody<'t>) {
        let table = if table::is_table(&sections.body) {
            table::read(sections, move_shape, report)
        } else {
            read_move_lines(sections, move_shape, report)
        };
        let sets = sets_that_name_states(sections, &table, move_shape);
        let [listed, mut starts, mut accepting, rejecting] = [
            DeclarationKey::States,
            DeclarationKey::Start,
            DeclarationKey::Accept,
            DeclarationKey::Reject,
        ]
        .map(|key| declared_states(sections, key, &sets, report));
        remark_on_second_accept(sections, report);
        let mut rows = Vec::new();
        for row in &table.rows {
            let Some(state) = report.check(sets.one(row.state)) else {
                continue;
            };
            if row.is_start {
                starts.push(state.clone());
            }
            if row.is_accepting {
                accepting.push(state.clone());
            }
            rows.push(state);
        }
        let ends = name_ends(table.moves, move_shape, &sets, report);

        let in_moves = || {
            rows.iter().chain(
                ends.iter()
                    .flat_map(|ends| std::iter::once(&ends.from).chain(&ends.targets)),
            )
        };
        let marked = || starts.iter().chain(&accepting).chain(&rejecting);
        if sections.all(DeclarationKey::States).next().is_some() {
            let names: Names<StateId> = listed.iter().map(|state| &state.name).collect();
            let line = sections.place_of(DeclarationKey::States).line_number();
            for state in marked()
                .chain(in_moves())
                .filter(|state| !names.contains(&state.name))
            {
                report.add(state.span.error(msg!(
                    "state-not-declared",
                    state = state.name.as_str(),
                    line = line
                )));
            }
        } else {
            warn_of_unused_states(
                starts.iter().chain(&accepting),
                &in_moves().map(|state| &state.name).collect(),
                report,
            );
        }
        // A list of states, or the rows of a table, give the order. Otherwise the start comes
        // first.
        let is_order_given = !listed.is_empty() || !rows.is_empty();
        let first = if is_order_given { &listed } else { &starts };
        let mut names: Names<StateId> = first
            .iter()
            .chain(in_moves())
            .chain(marked())
            .map(|state| &state.name)
            .collect();
        report.count(
            Counted::States,
            names.len(),
            sections.place_of(DeclarationKey::States),
        );
        if !is_order_given && names.iter().all(is_numbered) {
            names = names.sorted();
        }

        let mut control = Control::default();
        for name in names.iter() {
            control.add_state(name);
        }
        check_one_start(&starts, names.iter().next(), sections, report);
        let id = |state: &SpannedName| names.id(&state.name).unwrap_or(StateId::new(0));
        control.start = starts.first().map_or(control.start, id);
        for state in accepting.iter() {
            control.set_accepting(id(state), true);
        }
        for state in rejecting
            .iter()
            .filter(|state| control.is_accepting(id(state)))
        {
            report.add(state.span.error(msg!(
                "state-accepts-and-rejects",
                state = state.name.as_str()
            )));
        }
        let resolved = |ends: NamedEnds<'t>| ResolvedMove {
            from: id(&ends.from),
            targets: ends.targets.iter().map(id).collect(),
            written: ends.written,
        };
        let mut body = MachineBody {
            moves: ends.into_iter().map(resolved).collect(),
            columns: table.columns,
        };
        body.moves.shrink_to_fit();
        (
            Self {
                control,
                rejecting: rejecting.iter().map(id).collect(),
                sources: Vec::new(),
                added: FxHashSet::default(),
            },
            body,
        )
    }

    /// Adds a move from the sketch's state to each of its targets, under each label.
    pub fn add(
        &mut self,
        resolved: &ResolvedMove,
        labels: impl IntoIterator<Item = L>,
        report: &mut Report,
    ) {
        let span = resolved.written.span;
        for label in labels {
            if resolved.targets.is_empty() {
                return;
            }
            for &to in &resolved.targets {
                let names: usize = [resolved.from, to]
                    .map(|state| self.control.states().name(state).len())
                    .iter()
                    .sum();
                report.count(Counted::Moves, 1, span);
                if report
                    .count(Counted::Symbols, label.symbols() + names / LONG_NAME, span)
                    .is_none()
                {
                    return;
                }
                if self.added.insert(Move {
                    from: resolved.from,
                    label: label.clone(),
                    to,
                }) {
                    self.control.add_move(resolved.from, label.clone(), to);
                    self.sources.push(span);
                }
            }
        }
    }

    pub fn warn_if_nothing_accepts(&self, sections: &Sections, report: &mut Report) {
        if self.control.accepting().next().is_none() {
            report.add(
                sections
                    .place_of(DeclarationKey::Accept)
                    .warning(msg!("no-accepting-state")),
            );
        }
    }
}

/// A written move with the names of its states.
struct NamedEnds<'t> {
    from: SpannedName,
    targets: Vec<SpannedName>,
    written: WrittenMove<'t>,
}

fn read_move_lines<'t>(
    sections: &'t Sections,
    move_shape: MoveShape,
    report: &mut Report,
) -> WrittenTable<'t> {
    let mut table = WrittenTable::default();
    for line in &sections.body {
        let moves = report
            .check(moves::read_line(&line.tokens, move_shape))
            .unwrap_or_default();
        if report
            .count(Counted::MovesCut, moves.len(), line.tokens.span())
            .is_none()
        {
            break;
        }
        table.moves.extend(moves);
    }
    table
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

fn declared_states(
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

/// A move with a faulty name is reported and left out.
fn name_ends<'t>(
    moves: Vec<WrittenMove<'t>>,
    move_shape: MoveShape,
    sets: &SetNames,
    report: &mut Report,
) -> Vec<NamedEnds<'t>> {
    let mut ends = Vec::with_capacity(moves.len());
    for written in moves {
        let from = report.check(sets.one(written.from));
        let targets = report.check(if move_shape == MoveShape::Finite {
            sets.list(written.to)
        } else {
            sets.one(written.to).map(|to| vec![to])
        });
        let Some((from, mut targets)) = from.zip(targets) else {
            continue;
        };
        report.count(
            Counted::SymbolsCut,
            from.name.len() / LONG_NAME,
            written.span,
        );
        let more_moves = targets.len().saturating_sub(1);
        if report
            .count(Counted::MovesCut, more_moves, written.span)
            .is_none()
        {
            break;
        }
        targets.shrink_to_fit();
        ends.push(NamedEnds {
            from,
            targets,
            written,
        });
    }
    ends
}

fn sets_that_name_states(
    sections: &Sections,
    table: &WrittenTable,
    move_shape: MoveShape,
) -> SetNames {
    let mut sets = SetNames::default();
    for row in table.rows.iter() {
        sets.note_state(row.state);
    }
    for written in table.moves.iter() {
        sets.note_state(written.from);
    }
    for written in &table.moves {
        if move_shape == MoveShape::Finite {
            sets.note_list(written.to)
        } else {
            sets.note_state(written.to)
        }
    }
    let lists = [
        DeclarationKey::States,
        DeclarationKey::Start,
        DeclarationKey::Accept,
        DeclarationKey::Reject,
    ]
    .into_iter()
    .flat_map(|key| sections.all(key));
    for declaration in lists {
        sets.note_list(&declaration.values);
    }
    sets
}

/// Names such as `q2` or `B`, which people expect to see in order.
pub fn is_numbered(name: &str) -> bool {
    let mut chars = name.chars();
    chars.next();
    chars.as_str().bytes().all(|byte| byte.is_ascii_digit())
}

/// No more unused states than this are pointed out.
pub const MOST_STRANGERS: usize = 20;

/// A start or accepting state that no move mentions is often a slip.
pub fn warn_of_unused_states<'a>(
    marked: impl Iterator<Item = &'a SpannedName>,
    in_moves: &Names<StateId>,
    report: &mut Report,
) {
    for state in marked
        .filter(|state| !in_moves.is_empty() && !in_moves.contains(&state.name))
        .take(MOST_STRANGERS)
    {
        let name = state.name.as_str();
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

fn check_one_start(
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
