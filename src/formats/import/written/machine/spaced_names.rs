//! Finds a state's name with a space in it, which an NFA's move reads as two states.

use itertools::Itertools;

use crate::engine::Description;
use crate::formats::denials::is_denial;
use crate::formats::{Diagnostic, Severity, Span};
use crate::i18n::msg;

/// Only this many pairs of targets are looked for in the text.
const MOST_PAIRS: usize = 20;

/// A diagnostic for each pair of targets with only a space between them, of which one is nowhere
/// else in `text`. It has `severity` where neither is, and is otherwise a warning.
pub fn find(
    text: &str,
    description: &Description,
    sources: &[Span],
    severity: Severity,
) -> Vec<Diagnostic> {
    let Description::Finite(automaton) = description else {
        return Vec::new();
    };
    let control = &automaton.control;
    let is_idle =
        |state| !control.is_accepting(state) && control.moves_from(state).next().is_none();
    let pairs = control.moves().iter().zip(sources).tuple_windows();
    let pairs = pairs.filter(|((first, place), (second, next_place))| {
        place == next_place
            && first.from == second.from
            && first.to != second.to
            && (is_idle(first.to) || is_idle(second.to))
    });
    let mut found = Vec::new();
    for ((first, place), (second, _)) in pairs.take(MOST_PAIRS) {
        let [left, right] = [first.to, second.to].map(|state| control.states().name(state));
        let spaced = format!("{left} {right}");
        let line = text.lines().nth(place.line as usize).unwrap_or_default();
        let Some(start) = line.rfind(&spaced) else {
            continue;
        };
        let is_in_braces = line[..start].rfind('{') > line[..start].rfind('}');
        let is_new = |name: &str| {
            let words = text.split(|c: char| !c.is_alphanumeric() && !"_'".contains(c));
            words.filter(|word| *word == name).count() == text.matches(&spaced).count()
        };
        let are_new = [(first.to, left), (second.to, right)]
            .map(|(state, name)| is_idle(state) && is_new(name));
        if are_new == [false; 2] || is_in_braces && are_new != [true; 2] {
            continue;
        }
        let column = line[..start].chars().count();
        let span = Span::new(place.line as usize, column, column + spaced.chars().count());
        if are_new[0] && is_denial(left) || are_new[1] && is_denial(right) {
            let denial = span.warning(msg!("written-denial"));
            found.push(Diagnostic { severity, ..denial });
            continue;
        }
        let joined = format!("{left}{right}");
        let mut doubt = span.warning(msg!(
            "doubt-spaced-state",
            left = left,
            right = right,
            joined = joined.as_str()
        ));
        if are_new == [true; 2] && !is_in_braces {
            doubt.severity = severity;
        }
        found.push(doubt.with_mend(vec![span.replaced_by(joined)]));
    }
    found
        .into_iter()
        .unique_by(|doubt| (doubt.span.line, doubt.span.start))
        .collect()
}
