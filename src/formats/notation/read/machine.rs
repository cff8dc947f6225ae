//! What the readers of all machines share: the states, and the moves between them.

use std::hash::Hash;

use rustc_hash::FxHashSet;

use super::declared_states::{DeclaredStates, check_one_start};
use super::moves::{self, MoveShape, WrittenMove};
use super::sections::Sections;
use super::states::SetNames;
use super::symbols::{LONG_NAME, SpannedName};
use super::table::{self, WrittenTable};
use super::{Counted, Report};
use crate::engine::finite::{self, two_way};
use crate::engine::pushdown::{self, multi_stack};
use crate::engine::{Control, Move, StateId, transducer, turing};
use crate::formats::Span;
use crate::formats::notation::keywords::DeclarationKey;
use crate::formats::notation::lexer::{Token, Tokens};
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
        let mut declared = DeclaredStates::read(sections, &sets, report);
        declared.add_rows(&table, &sets, report);
        let ends = name_ends(table.moves, move_shape, &sets, report);
        let in_moves = ends
            .iter()
            .flat_map(|ends| std::iter::once(&ends.from).chain(&ends.targets));
        declared.check(in_moves.clone(), sections, report);
        let names = declared.in_order(in_moves);
        let states_place = sections.place_of(DeclarationKey::States);
        report.count(Counted::States, names.len(), states_place);

        let mut control = Control::default();
        for name in names.iter() {
            control.add_state(name);
        }
        check_one_start(&declared.starts, names.iter().next(), sections, report);
        let id = |state: &SpannedName| names.id(&state.name).unwrap_or(StateId::new(0));
        control.start = declared.starts.first().map_or(control.start, id);
        for state in &declared.accepting {
            control.set_accepting(id(state), true);
        }
        for state in &declared.rejecting {
            if control.is_accepting(id(state)) {
                let name = state.name.as_str();
                report.add(
                    state
                        .span
                        .error(msg!("state-accepts-and-rejects", state = name)),
                );
            }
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
                rejecting: declared.rejecting.iter().map(id).collect(),
                sources: Vec::new(),
                added: FxHashSet::default(),
            },
            body,
        )
    }

    /// Adds a move from the written move's state to each of its targets, under each label.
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
