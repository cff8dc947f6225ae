//! Reads a tuple such as `M = (Q, Σ, δ, q0, F)`, and a set of rules or of moves.

use super::{FunctionValue, Outline};
use crate::formats::import::written::brackets::{
    fields, group_length, inside, is_set, split_outside,
};
use crate::formats::import::written::line::SpannedLine;
use crate::formats::import::written::roles::{plain_name, role_of_letter};
use crate::formats::notation::KEYS;

impl Outline {
    pub(super) fn read_tuple<'t>(&mut self, line: &SpannedLine, text: &'t str) -> Option<&'t str> {
        let start = pattern!(r"^(?:([\w']{1,12})\s*(?::=|=|:)\s*)?[(<\[{]").captures(text)?;
        let name = start.get(1).map(|name| name.as_str());
        let group = &text[start.get_match().end() - 1..];
        let (group, rest) = group.split_at(group_length(group)?);
        let inner = &group[1..group.len() - 1];
        let separator = if fields(inner).len() > 1 { ',' } else { ';' };
        let all = split_outside(inner, |c| c == separator);
        let is_usual = |field: &&str| ["δ", "Δ", "Σ", "delta"].contains(field);
        let is_shaped = all.iter().any(|field| is_set(field) || is_usual(field));
        let is_part = name.is_some_and(|name| {
            role_of_letter(&plain_name(name)).is_some() || KEYS.find(name).is_some()
        });
        let is_tuple = if group.starts_with('{') {
            name.is_some() && is_shaped && all.iter().any(|field| !is_set(field))
        } else {
            is_shaped || name.is_some() && all.iter().any(|field| ["P", "R", "F"].contains(field))
        };
        if !is_tuple
            || is_part
            || !(4..=9).contains(&all.len())
            || rest.trim_start().starts_with('→')
        {
            return None;
        }
        let mut tuple = Vec::new();
        for field in all {
            if self.read_container(line, field) {
                tuple.push(SpannedLine::made("P", line.span_of(field)));
            } else {
                // In `Σ = {a, b}` only the value matters.
                let value = field
                    .split_once('=')
                    .map_or(field, |(_, value)| value.trim());
                tuple.push(
                    line.part(value)
                        .mapped(|c| Some(if c == '\n' { ' ' } else { c })),
                );
            }
        }
        self.tuples.push(tuple);
        self.is_formal = true;
        Some(rest)
    }

    /// A set of rules or of moves.
    pub(super) fn read_container(&mut self, line: &SpannedLine, set: &str) -> bool {
        let Some(inner) = inside(set, '{') else {
            return false;
        };
        if inner.contains(['→', '⇒'])
            || inner.contains("::=")
            || pattern!(r"\)\s*=").is_match(inner)
        {
            let pieces = inner
                .split('\n')
                .map(|piece| piece.trim().trim_end_matches([',', ';']));
            self.wait_for(line, pieces.collect());
            return true;
        }
        let mut tuples = split_outside(inner, |c| ",;\n".contains(c));
        if inner.matches('(').count() != inner.matches(')').count() {
            tuples = around_whole_tuples(inner).unwrap_or(tuples);
        }
        tuples.retain(|tuple| !tuple.is_empty());
        let mut moves = Vec::new();
        let mut others = Vec::new();
        for tuple in tuples {
            match move_of_tuple(line, tuple) {
                Some(step) => moves.push(step),
                None => others.push(line.part(tuple)),
            }
        }
        // A set of states may have tuples in it too, beside plain names.
        let has_moves = !moves.is_empty()
            && others.len() <= moves.len()
            && others.iter().all(|other| other.contains(['(', ')', '<']));
        if has_moves {
            self.values.extend(moves);
            self.bad_moves.extend(others);
        }
        has_moves
    }
}

/// Cuts a list in which a bracket is missing into its whole tuples and what lies between them.
fn around_whole_tuples(list: &str) -> Option<Vec<&str>> {
    let mut pieces = Vec::new();
    let mut done = 0;
    for tuple in pattern!(r"\(\s*\w[^(),]*(?:,[^(),]+){2,4}\)").find_iter(list) {
        pieces.extend([&list[done..tuple.start()], tuple.as_str()]);
        done = tuple.end();
    }
    pieces.push(&list[done..]);
    let trimmed = pieces
        .into_iter()
        .map(|piece| piece.trim_matches([' ', ',', ';', '\n']));
    (done > 0).then(|| trimmed.collect())
}

/// `(p, a, q)`, `((p, a, X), (q, Y))`, or a Turing machine's quintuple.
fn move_of_tuple(line: &SpannedLine, tuple: &str) -> Option<FunctionValue> {
    let inner = inside(tuple, '(').or(inside(tuple, '<'))?;
    let all = fields(inner);
    let (arguments, result) = match all[..] {
        [left, right] => (line.part(inside(left, '(')?), line.part(right)),
        [_, _, _] | [_, _, _, _, _] => {
            let parts: Vec<SpannedLine> = all.iter().map(|field| line.part(field)).collect();
            let result = SpannedLine::joined(&parts[2..], ", ");
            let template = if parts.len() == 3 { "$1" } else { "($1)" };
            (
                SpannedLine::joined(&parts[..2], ", "),
                SpannedLine::filled(template, &[&result], result.span()),
            )
        }
        _ => return None,
    };
    Some(FunctionValue {
        is_output: false,
        arguments,
        result,
    })
}
