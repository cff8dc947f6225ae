//! How the size of a right answer compares with the least possible, or else with the model answer's.

use crate::course::tasks::minimality::minimal_size;
use crate::engine::finite::Automaton;
use crate::engine::regex::Regex;
use crate::engine::{Budget, Description, Kind, Stop};
use crate::formats::notation::{Grouping, print_regex};
use crate::i18n::{Message, msg};

pub fn remark(
    answer: &Description,
    model: &Description,
    budget: &mut Budget,
) -> Result<Message, Stop> {
    Ok(match (answer, model) {
        (Description::Finite(automaton), _) if model.kind() == Kind::Dfa => {
            against_minimum(automaton, budget)?
        }
        (Description::Regex(mine), Description::Regex(theirs)) => msg!(
            "size-characters",
            mine = characters(mine),
            theirs = characters(theirs)
        ),
        _ if answer.chomsky_type().is_some() => msg!(
            "size-rules",
            mine = answer.move_count(),
            theirs = model.move_count()
        ),
        _ => msg!(
            "size-machine",
            states = answer.state_count().unwrap_or(0),
            moves = answer.move_count(),
            others = model.state_count().unwrap_or(0),
            theirs = model.move_count()
        ),
    })
}

fn against_minimum(automaton: &Automaton, budget: &mut Budget) -> Result<Message, Stop> {
    let states = automaton.control.states().len();
    let least = minimal_size(automaton, budget)?;
    let is_minimal_with_dead_state = states == least.all && automaton.useful().contains(&false);
    Ok(if states <= least.live.max(1) {
        msg!("size-minimal", states = states)
    } else if is_minimal_with_dead_state {
        msg!("size-minimal-with-dead", states = states)
    } else if least.live == least.all {
        msg!("size-above-minimum", states = states, least = least.all)
    } else {
        msg!(
            "size-above-minimum-and-dead",
            states = states,
            least = least.live
        )
    })
}

/// How many things there are in it for one edit to change.
pub fn parts(description: &Description) -> usize {
    match description {
        Description::Regex(regex) => characters(regex),
        Description::Grammar(grammar) => {
            grammar.rules().iter().map(|rule| 1 + rule.body.len()).sum()
        }
        _ => description.move_count(),
    }
}

fn characters(regex: &Regex) -> usize {
    let text = print_regex(regex, Grouping::Least);
    text.chars().filter(|&c| c != ' ').count()
}
