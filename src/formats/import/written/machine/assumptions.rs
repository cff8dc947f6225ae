//! Declares what a text leaves unsaid: its start and accepting states, the bottom of its stack and
//! its blank. A note tells the user what was assumed.

use itertools::Itertools;

use super::{WrittenMachine, is_epsilon, results};
use crate::engine::Kind;
use crate::formats::import::written::brackets::fields;
use crate::formats::import::written::definition::{Definition, NameSet};
use crate::formats::import::written::line::SpannedLine;
use crate::formats::import::written::outline::Outline;
use crate::formats::import::written::remarks::Remarks;
use crate::formats::notation::{DeclarationKey, KEYS};
use crate::formats::portuguese::{declarations, keywords};
use crate::formats::text::folded;
use crate::formats::{Diagnostic, Severity, Span};
use crate::i18n::msg;

/// What the books push first, and what they leave on an empty cell. The plain notation knows more
/// blanks.
const USUAL_BOTTOMS: [&str; 8] = ["Z0", "Z_0", "z0", "Z", "z", "$", "⊥", "#"];
const OTHER_BLANKS: [&str; 8] = ["Δ", "☐", "▢", "◻", "♢", "blank", "Blank", "#"];
const PLAIN_BLANKS: [&str; 6] = ["_", "□", "⊔", "␣", "β", "B"];

impl WrittenMachine {
    pub(super) fn assume(
        &self,
        key: DeclarationKey,
        value: &str,
        definition: &mut Definition,
        remarks: &mut Remarks,
    ) {
        let place = self.first_place();
        remarks.add(assumption(key, value, place));
        definition.add(key, SpannedLine::made(value, place));
    }

    /// A state may say by its name what it is.
    pub(super) fn assume_states(
        &self,
        kind: Kind,
        states: &NameSet,
        definition: &mut Definition,
        remarks: &mut Remarks,
    ) {
        let mut usual = vec![(DeclarationKey::Start, "q0 qstart qinit start s0 s qi")];
        if !kind.is_transducer() {
            usual.push((
                DeclarationKey::Accept,
                "qaccept qacc accept qf qfinal qaceita qaceitacao",
            ));
        }
        if kind.has_tape() {
            usual.push((DeclarationKey::Reject, "qreject qrej reject qrejeita"));
        }
        for (key, names) in usual {
            let called = |name: &str| {
                states
                    .iter()
                    .filter(|state| folded(state).replace('_', "") == name)
                    .min()
            };
            if let Some(state) = names.split(' ').find_map(called)
                && definition.get(key).is_none()
            {
                self.assume(key, state, definition, remarks);
            }
        }
        let first_source = self.moves.first().map(|step| fields(&step.arguments)[0]);
        let has_accepting = definition.get(DeclarationKey::Accept).is_some();
        if let Some(first) = first_source
            && (has_accepting || !self.rows.is_empty())
            && definition.get(DeclarationKey::Start).is_none()
        {
            let first = self.rows.first().map_or(first, |row| row);
            self.assume(DeclarationKey::Start, first, definition, remarks);
        }
    }

    pub(super) fn assume_stack(
        &self,
        outline: &Outline,
        definition: &mut Definition,
        remarks: &mut Remarks,
    ) {
        let mut pops = Vec::new();
        let mut is_pushed_first = false;
        let start = definition.members(DeclarationKey::Start).concat();
        for step in &self.moves {
            if let [from, _, pop] = fields(&step.arguments)[..] {
                is_pushed_first |= from == start && is_epsilon(pop);
                pops.push(step.arguments.part(pop));
            }
        }
        for edge in &self.edges {
            if let Some(pop) = edge.label.split([',', '/', '→']).nth(1).map(str::trim) {
                is_pushed_first |= *edge.from == start && is_epsilon(pop);
                pops.push(edge.label.part(pop));
            }
        }
        let is_popped = |name: &&str| pops.iter().any(|pop| &**pop == *name);
        if let Some(bottom) = USUAL_BOTTOMS.into_iter().find(is_popped)
            && !is_pushed_first
            && outline.tuples.first().is_none_or(|tuple| tuple.len() > 6)
            && definition.get(DeclarationKey::Bottom).is_none()
        {
            self.assume(DeclarationKey::Bottom, bottom, definition, remarks);
        }
        let long_names = pops
            .iter()
            .filter(|pop| pattern!(r"^[A-Za-z](_\w+|[0-9]+)$").is_match(pop));
        let long_names = SpannedLine::joined(long_names.unique_by(|pop| &***pop), " ");
        if !long_names.is_empty() && definition.get(DeclarationKey::Stack).is_none() {
            definition.add(DeclarationKey::Stack, long_names);
        }
    }

    /// A PDA with no accepting state accepts by empty stack.
    pub(super) fn assume_empty_stack(
        &self,
        outline: &Outline,
        definition: &mut Definition,
        remarks: &mut Remarks,
    ) {
        if definition.members(DeclarationKey::Accept).is_empty()
            && definition.get(DeclarationKey::AcceptBy).is_none()
            && definition.get(DeclarationKey::Bottom).is_some()
        {
            let span = self.first_place();
            let mut assumed = assumption(DeclarationKey::AcceptBy, "empty-stack", span);
            if definition.get(DeclarationKey::Accept).is_none() && outline.tuples.is_empty() {
                assumed.severity = Severity::Warning;
            }
            remarks.add(assumed);
            definition.add(
                DeclarationKey::AcceptBy,
                SpannedLine::made("empty-stack", span),
            );
        }
    }

    pub(super) fn assume_tape(&self, definition: &mut Definition, remarks: &mut Remarks) {
        let reads: Vec<&str> = self
            .moves
            .iter()
            .flat_map(|step| fields(&step.arguments).into_iter().skip(1))
            .collect();
        let tapes = self
            .moves
            .first()
            .map_or(1, |step| fields(&step.arguments).len() - 1);
        let has_tapes = self.moves.iter().all(|step| {
            results(&step.result)
                .iter()
                .all(|result| result.len() == 1 + 2 * tapes)
        });
        if tapes > 1 && has_tapes && definition.get(DeclarationKey::Tapes).is_none() {
            definition.add(
                DeclarationKey::Tapes,
                SpannedLine::made(&tapes.to_string(), self.first_place()),
            );
        }
        let inputs = definition.members(DeclarationKey::Alphabet);
        let is_read = |name: &&str| {
            reads.contains(name) && !inputs.contains(name) && !remarks.stated.contains(*name)
        };
        if let Some(blank) = OTHER_BLANKS.into_iter().find(is_read)
            && !PLAIN_BLANKS.iter().any(is_read)
            && definition.get(DeclarationKey::Blank).is_none()
        {
            self.assume(DeclarationKey::Blank, blank, definition, remarks);
        }
    }
}

fn assumption(key: DeclarationKey, value: &str, place: Span) -> Diagnostic {
    let key = KEYS.name(key);
    place.note(msg!(
        "written-assumed",
        declaration = declarations([(key, value.to_owned())]),
        key = keywords(key)
    ))
}
