//! Remarks for a reader of Sipser's book, where his definitions differ from those that fita applies.

use std::collections::VecDeque;

use crate::engine::grammar::GrammarSymbol;
use crate::engine::machine::stepping::Stepping;
use crate::engine::turing::{TapeShape, Tm};
use crate::engine::{Budget, Description, Stop, Symbol};
use crate::formats::output_style::Conventions;
use crate::i18n::{Message, msg};

/// How many steps of a run are looked at, over all its branches.
const WATCHED_STEPS: usize = 20_000;

/// For a grammar in Chomsky normal form. His Definition 2.8 also keeps the start out of every body.
pub fn on_chomsky_form(description: &Description, conventions: Conventions) -> Option<Message> {
    let (Description::Grammar(grammar), Conventions::Sipser) = (description, conventions) else {
        return None;
    };
    let mut bodies = grammar.rules().iter().map(|rule| &rule.body);
    let is_in_a_body = bodies.any(|body| body.contains(&GrammarSymbol::Variable(grammar.start)));
    is_in_a_body.then(|| {
        msg!(
            "sipser-chomsky-form",
            start = grammar.variables().name(grammar.start)
        )
    })
}

/// For a run in which a head goes left of the first cell. On his tape it would stay there.
pub fn on_run(description: &Description, word: &[Symbol], budget: &mut Budget) -> Option<Message> {
    let Description::Turing(tm) = description else {
        return None;
    };
    let differs = tm.shape == TapeShape::TwoWay
        && tm.input(word).is_some()
        && leaves_first_cell(tm, word, budget).unwrap_or(false);
    differs.then(|| msg!("sipser-left-end"))
}

/// The branches are followed breadth first.
fn leaves_first_cell(tm: &Tm, word: &[Symbol], budget: &mut Budget) -> Result<bool, Stop> {
    let mut pending = VecDeque::from([tm.start(word)]);
    for _ in 0..WATCHED_STEPS {
        let Some(mut config) = pending.pop_front() else {
            break;
        };
        if config.tapes.iter().any(|tape| tape.head() < 0) {
            return Ok(true);
        }
        budget.spend(1 + tm.control.moves_from(config.state).count())?;
        let moves = tm.enabled(&config, word);
        let Some((&last, others)) = moves.split_last() else {
            continue;
        };
        for &id in others {
            budget.spend(Tm::weight(&config))?;
            let mut branch = config.clone();
            tm.apply(&mut branch, id);
            pending.push_back(branch);
        }
        tm.apply(&mut config, last);
        pending.push_back(config);
    }
    Ok(false)
}
