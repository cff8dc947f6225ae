//! Where the books differ from fita on a Turing machine's tape: a marker in its first cell, and a left end.

use itertools::Itertools;

use super::{WrittenMachine, results};
use crate::engine::turing::Direction;
use crate::formats::import::written::brackets::{fields, members};
use crate::formats::import::written::definition::{Definition, NameSet, START_MARKERS};
use crate::formats::import::written::line::SpannedLine;
use crate::formats::import::written::outline::{FunctionValue, Outline};
use crate::formats::import::written::remarks::Remarks;
use crate::formats::notation::{DIRECTIONS, DeclarationKey};
use crate::i18n::msg;

/// Vieira's tuple has this many fields, with the marker at this place. His head starts after the marker.
const VIEIRA_FIELDS: usize = 8;
const VIEIRA_MARKER_PLACE: usize = 3;
/// Sipser's has no blank, and ends with a rejecting state.
const SIPSER_FIELDS: usize = 7;

impl WrittenMachine {
    pub(super) fn follow_tape_conventions(
        &mut self,
        outline: &Outline,
        states: &NameSet,
        definition: &mut Definition,
        remarks: &mut Remarks,
    ) {
        let tuple = outline.tuples.first().map_or(&[][..], Vec::as_slice);
        self.refuse_acceptance_by_halting(definition, remarks);
        let has_one_tape = self
            .moves
            .iter()
            .all(|step| fields(&step.arguments).len() == 2);
        if !has_one_tape || definition.get(DeclarationKey::Tape).is_some() {
            return;
        }
        if let Some(marker) = self.start_marker(tuple, definition, remarks) {
            let is_vieiras = tuple.len() == VIEIRA_FIELDS && *tuple[VIEIRA_MARKER_PLACE] == *marker;
            let direction = if is_vieiras { "R" } else { "S" };
            self.write_marker_first(&marker, direction, states, definition, remarks);
        } else if let Some(last) = tuple.last()
            && tuple.len() == SIPSER_FIELDS
            && definition.get(DeclarationKey::Blank).is_none()
            && definition.members(DeclarationKey::Reject) == [&**last]
        {
            self.assume(DeclarationKey::Tape, "one-way", definition, remarks);
        }
    }

    /// The books that write `[q, a, R]` let a machine go on from a final state, and fita does not.
    fn refuse_acceptance_by_halting(&self, definition: &Definition, remarks: &mut Remarks) {
        let accepting = NameSet::from_iter(
            (definition.members(DeclarationKey::Accept).into_iter()).map(str::to_owned),
        );
        let leaves = |step: &&FunctionValue| accepting.contains(fields(&step.arguments)[0]);
        if self.has_square_results
            && let Some(step) = self.moves.iter().find(leaves)
        {
            remarks.add(step.arguments.span().error(msg!("written-square-tm")));
        }
    }

    /// The marker that the tuple names, or that is all that the start state reads.
    fn start_marker(
        &self,
        tuple: &[SpannedLine],
        definition: &Definition,
        remarks: &Remarks,
    ) -> Option<SpannedLine> {
        let start = definition.members(DeclarationKey::Start).concat();
        let mut first_reads = Vec::new();
        for step in &self.moves {
            if let [from, read] = fields(&step.arguments)[..]
                && from == start
            {
                first_reads.push(step.arguments.part(read));
            }
        }
        let lone_read = first_reads.iter().exactly_one().ok();
        let is_input = |name: &str| match definition.get(DeclarationKey::Alphabet) {
            Some(alphabet) => members(alphabet).contains(&name),
            None => remarks.stated.contains(name),
        };
        let is_marker = |field: &&SpannedLine| {
            START_MARKERS.contains(&&***field)
                && !is_input(field)
                && definition.members(DeclarationKey::Blank) != [&***field]
        };
        let named = tuple.iter().find(is_marker);
        named.or(lone_read.filter(is_marker)).cloned()
    }

    /// Adds a new start with two moves, which write the marker before the input and end with `direction`.
    fn write_marker_first(
        &mut self,
        marker: &SpannedLine,
        direction: &str,
        states: &NameSet,
        definition: &mut Definition,
        remarks: &mut Remarks,
    ) {
        let Some(start) = definition.get(DeclarationKey::Start).cloned() else {
            return;
        };
        for step in &self.moves {
            let goes_left = results(&step.result).iter().any(|result| {
                result.last().and_then(|last| DIRECTIONS.find(last)) == Some(Direction::Left)
            });
            if goes_left && fields(&step.arguments).get(1) == Some(&&**marker) {
                let cause = msg!("written-passes-marker", marker = &**marker);
                remarks.add(step.result.span().error(cause));
            }
        }
        let place = marker.span();
        let listed = definition.members(DeclarationKey::States);
        let mut unused = (1..)
            .map(|number| format!("init{number}"))
            .filter(|name| !states.contains(name) && !listed.contains(&name.as_str()));
        let first = unused.next().unwrap_or_default();
        let second = unused.next().unwrap_or_default();
        let made = |arguments: String, result: String| FunctionValue {
            is_output: false,
            arguments: SpannedLine::made(&arguments, place),
            result: SpannedLine::made(&result, place),
        };
        self.added_moves = vec![
            made(format!("{first}, any"), format!("({second}, same, L)")),
            made(
                format!("{second}, any"),
                format!("({}, {}, {direction})", &*start, &**marker),
            ),
        ];
        if definition.get(DeclarationKey::States).is_some() {
            let both = SpannedLine::made(&format!("{first} {second}"), place);
            definition.add(DeclarationKey::States, both);
        }
        definition.remove(DeclarationKey::Start);
        definition.add(DeclarationKey::Start, SpannedLine::made(&first, place));
        remarks.markers.push(marker.clone());
        remarks.add(place.note(msg!(
            "written-start-marker",
            marker = &**marker,
            first = first,
            second = second,
            start = &*start
        )));
    }
}
