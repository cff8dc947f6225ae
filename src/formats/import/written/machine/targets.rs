//! Puts the right side of each move in the form that the plain notation reads.

use itertools::Itertools;
use rustc_hash::{FxHashMap, FxHashSet};

use super::{WrittenMachine, is_direction, results};
use crate::engine::Kind;
use crate::formats::import::written::brackets::{fields, inside, is_set, members, without_spaces};
use crate::formats::import::written::definition::{Definition, as_set};
use crate::formats::import::written::line::SpannedLine;
use crate::formats::import::written::outline::{FunctionValue, Outline};
use crate::formats::import::written::remarks::Remarks;
use crate::formats::notation::DeclarationKey;
use crate::i18n::msg;

impl WrittenMachine {
    /// A cell such as `q0q1` lists states if each has a row, and it has none and is not declared.
    pub(super) fn separate_states_run_together(
        &mut self,
        outline: &Outline,
        remarks: &mut Remarks,
    ) {
        let is_numbered = |row: &&str| pattern!(r"^[A-Za-z]_?[0-9]+$").is_match(row);
        let rows = self.rows.iter().map(|row| &**row);
        let rows: FxHashSet<&str> = rows.filter(is_numbered).collect();
        let mut known = self.sources();
        let declared = outline.parts.iter().map(|part| &part.value);
        for set in declared.chain(outline.tuples.iter().flatten()) {
            known.extend(members(set).into_iter().map(without_spaces));
        }
        for step in &mut self.moves {
            let cell = &step.result;
            let names: Vec<SpannedLine> = pattern!(r"[A-Za-z]_?[0-9]+")
                .find_iter(cell)
                .map(|name| cell.part(name.as_str()))
                .collect();
            let is_list = names.len() > 1
                && *SpannedLine::joined(&names, "") == **cell
                && names.iter().all(|name| rows.contains(&**name));
            if is_list && !known.contains(&**cell) {
                let set = as_set(&SpannedLine::joined(&names, ", "));
                let said = msg!("written-run-together", cell = &**cell, states = &*set);
                remarks.add(cell.span().note(said));
                step.result = set;
            }
        }
    }

    /// Some books put the direction second, or the state last. Sipser leaves out what stays.
    pub(super) fn put_results_in_order(&mut self) {
        let sources = self.sources();
        let triples: Vec<Vec<&str>> = self
            .moves
            .iter()
            .flat_map(|step| results(&step.result))
            .filter(|result| result.len() == 3)
            .collect();
        let direction = [2, 1]
            .into_iter()
            .find(|&place| triples.iter().all(|triple| is_direction(triple[place])))
            .unwrap_or(2);
        let states_at = |place: usize| {
            triples
                .iter()
                .filter(|triple| sources.contains(triple[place]))
                .count()
        };
        let other = 3 - direction;
        let is_state_last = states_at(other) > states_at(0)
            && triples.iter().all(|triple| triple[0].chars().count() == 1);
        let order = if is_state_last {
            [other, 0, direction]
        } else {
            [0, other, direction]
        };
        for step in &mut self.moves {
            let old = &step.result;
            let mut reordered = Vec::new();
            for result in results(old) {
                let parts: Vec<SpannedLine> = result.iter().map(|field| old.part(field)).collect();
                reordered.push(match &parts[..] {
                    [_, _, _] => SpannedLine::filled(
                        "($1, $2, $3)",
                        &order.map(|place| &parts[place]),
                        old.span(),
                    ),
                    [to, direction] if is_direction(direction) => {
                        SpannedLine::filled("($1, same, $2)", &[to, direction], old.span())
                    }
                    _ => SpannedLine::default(),
                });
            }
            if !reordered.is_empty() && reordered.iter().all(|result| !result.is_empty()) {
                step.result = SpannedLine::joined(&reordered, ", ");
            }
        }
    }

    /// Gives each move of a Mealy machine the output that a function of its own has for it.
    pub(super) fn join_outputs(&mut self, kind: Kind) {
        if kind == Kind::Moore {
            return;
        }
        let mut outputs: FxHashMap<String, FunctionValue> = self
            .outputs
            .drain(..)
            .map(|output| (without_spaces(&output.arguments), output))
            .collect();
        for step in &mut self.moves {
            if let Some(output) = outputs.remove(&without_spaces(&step.arguments)) {
                step.result = SpannedLine::filled(
                    "($1, $2)",
                    &[&step.result, &output.result],
                    step.result.span(),
                );
            }
        }
        let unused = outputs.into_values().map(|output| output.arguments);
        self.others.extend(unused.sorted_by_key(SpannedLine::span));
    }

    /// `[p, q]` lists states unless some move begins with it.
    pub(super) fn read_brackets_as_sets(&mut self, kind: Kind) {
        let sources = self.sources();
        for step in &mut self.moves {
            let Some(inner) = inside(&step.result, '[').or(inside(&step.result, '(')) else {
                continue;
            };
            let lists_states = inner.is_empty()
                || members(inner)
                    .iter()
                    .any(|member| sources.contains(*member));
            if matches!(kind, Kind::Dfa | Kind::Nfa)
                && lists_states
                && !sources.contains(&without_spaces(&step.result))
            {
                step.result = as_set(&step.result);
            }
        }
    }

    /// Such a name is often several run together, as in `q0q1`.
    pub(super) fn warn_of_states_without_rows(
        &self,
        definition: &Definition,
        remarks: &mut Remarks,
    ) {
        let mut known = self.sources();
        known.extend(
            definition
                .members(DeclarationKey::Accept)
                .into_iter()
                .map(without_spaces),
        );
        for step in self.moves.iter().filter(|step| {
            !self.rows.is_empty() && !is_set(&step.result) && members(&step.result).len() == 1
        }) {
            if known.insert(without_spaces(&step.result)) && !step.result.starts_with('(') {
                remarks.add(
                    step.result
                        .span()
                        .warning(msg!("written-no-row", state = &*step.result)),
                );
            }
        }
    }

    /// Reads `[q, X]` and `{[q, a, R]}` as tuples, where every move has them and no state's name does.
    pub(super) fn read_square_results(&mut self) {
        let tuples = pattern!(r"^\{?\s*(?:\[[^\[\],]+(?:,[^\[\],]+){1,2}\][\s,]*)+\}?$");
        let sources = self.sources();
        let is_tuple = |step: &FunctionValue| {
            let lists_states =
                fields(&step.arguments).len() == 2 && !is_direction(last_field(&step.result));
            tuples.is_match(&step.result) && !step.arguments.contains('[') && !lists_states
        };
        let ends_in_state = |step: &FunctionValue| sources.contains(last_field(&step.result));
        if self.moves.is_empty()
            || !self.moves.iter().all(is_tuple)
            || self.moves.iter().all(ends_in_state)
        {
            return;
        }
        self.has_square_results = true;
        for step in &mut self.moves {
            step.result = step.result.rewritten(pattern!(r"\[([^\]]*)\]"), "($1)");
        }
    }
}

fn last_field(result: &str) -> &str {
    let last = result.rsplit(',').next().unwrap_or_default();
    last.trim_matches([' ', ']', '}'])
}
