//! Whether an assignment can have a right answer, and so whether it is offered.
//!
//! A language is inside a class if fita builds its automaton or its grammar, and outside if the search
//! for a pumping or distinguishing argument finds one that is proved. Only a proof rules an assignment out.

use super::assignment::Assignment;
use crate::course::tasks::limit::Limit;
use crate::engine::budget::costs::tasks::{EXAMPLE_WORDS_SEARCH, MODEL_ANSWER_SEARCH};
use crate::engine::description::kind::Power;
use crate::engine::grammar::{Ambiguity, Form};
use crate::engine::proof::pumping::Lemma;
use crate::engine::proof::search::find_argument;
use crate::engine::{Budget, Description, Kind, Stop};
use crate::explain::proof::class_name;
use crate::explain::{kind_noun, stop_reason};
use crate::i18n::{Message, msg};

#[derive(Clone)]
pub enum Prospect {
    /// Nothing is known against it.
    Open,
    /// It asks for a weaker kind than the given one, which only some languages have.
    Uncertain,
    /// An argument that there is no answer passed its tests, but is not proved. This is the warning.
    Unlikely(Message),
    /// It is proved to have no answer, for this reason.
    Impossible(Message),
}

/// The prospects of the assignments on one description. Each class is searched at most once.
pub struct Prospects<'a> {
    given: &'a Description,
    of_regular_answer: Option<Prospect>,
    of_context_free_answer: Option<Prospect>,
}

impl<'a> Prospects<'a> {
    pub fn new(given: &'a Description) -> Self {
        Self {
            given,
            of_regular_answer: None,
            of_context_free_answer: None,
        }
    }

    /// It fails only when it is cancelled.
    pub fn of(
        &mut self,
        assignment: Assignment,
        limits: &[Limit],
        budget: &mut Budget,
    ) -> Result<Prospect, Stop> {
        match assignment {
            Assignment::Build(kind) => match class_of_answer(kind, limits) {
                Some(class) => self.of_answer_in(class, budget),
                None => Ok(Prospect::Open),
            },
            Assignment::Pump(class) => of_proof_outside(self.given, class, budget),
            Assignment::Distinguish => of_proof_outside(self.given, Lemma::Regular, budget),
            Assignment::TwoTrees => of_two_trees(self.given, budget),
            _ => Ok(Prospect::Open),
        }
    }

    fn of_answer_in(&mut self, class: Lemma, budget: &mut Budget) -> Result<Prospect, Stop> {
        let known = match class {
            Lemma::Regular => &mut self.of_regular_answer,
            Lemma::ContextFree => &mut self.of_context_free_answer,
        };
        if let Some(prospect) = known {
            return Ok(prospect.clone());
        }
        let prospect = search_class(self.given, class, budget)?;
        *known = Some(prospect.clone());
        Ok(prospect)
    }
}

/// The assignments to choose from: first those with nothing against them, and then the doubtful ones.
pub fn offers(given: &Description, budget: &mut Budget) -> Result<Vec<Assignment>, Stop> {
    let mut prospects = Prospects::new(given);
    let mut open = Vec::new();
    let mut doubtful = Vec::new();
    for assignment in Assignment::all() {
        let restates_set =
            given.kind() == Kind::Language && assignment == Assignment::Build(Kind::Language);
        if restates_set || !assignment.can_be_asked_of(given) {
            continue;
        }
        match prospects.of(assignment, &[], budget)? {
            Prospect::Open => open.push(assignment),
            Prospect::Uncertain | Prospect::Unlikely(_) => doubtful.push(assignment),
            Prospect::Impossible(_) => (),
        }
    }
    open.extend(doubtful);
    Ok(open)
}

/// Why an assignment cannot be asked of `given`, and what can.
pub fn why_unsuited(assignment: Assignment, given: &Description, budget: &mut Budget) -> Message {
    match (assignment, given) {
        (Assignment::Cyk, Description::Grammar(_)) => return msg!("own-needs-cnf"),
        (Assignment::Pairs, Description::Finite(_)) => return msg!("own-needs-complete-dfa"),
        _ => (),
    }
    let codes: Vec<&str> = match offers(given, budget) {
        Ok(offered) => offered.into_iter().map(Assignment::code).collect(),
        Err(stop) => return stop_reason(stop),
    };
    msg!(
        "own-unsuited",
        task = assignment.title(),
        given = kind_noun(given.kind()),
        tasks = codes.join(", ")
    )
}

/// The class that the language of every such answer is in, if a pumping lemma is about it.
fn class_of_answer(kind: Kind, limits: &[Limit]) -> Option<Lemma> {
    let is_one_sided =
        |limit: &Limit| matches!(limit, Limit::Form(Form::RightLinear | Form::LeftLinear));
    match kind.capabilities().power {
        Power::Regular => Some(Lemma::Regular),
        Power::ContextFree if limits.iter().any(is_one_sided) => Some(Lemma::Regular),
        Power::ContextFree => Some(Lemma::ContextFree),
        Power::Transduction | Power::BeyondContextFree | Power::Any => None,
    }
}

fn is_known_inside(given: &Description, class: Lemma, budget: &mut Budget) -> Result<bool, Stop> {
    let power = given.kind().capabilities().power;
    if power == Power::Regular || power == Power::ContextFree && class == Lemma::ContextFree {
        return Ok(true);
    }
    let is_built = budget.duplicate().within(MODEL_ANSWER_SEARCH, |budget| {
        if given.to_finite(budget)?.is_some() {
            return Ok(true);
        }
        Ok(class == Lemma::ContextFree && given.to_binarized(budget)?.is_some())
    })?;
    Ok(is_built == Some(true))
}

/// The prospect of an answer whose language is in `class`.
fn search_class(given: &Description, class: Lemma, budget: &mut Budget) -> Result<Prospect, Stop> {
    if is_known_inside(given, class, budget)? {
        return Ok(Prospect::Open);
    }
    let Description::Language(language) = given else {
        return Ok(Prospect::Uncertain);
    };
    let found = find_argument(language, class, &mut budget.duplicate())?;
    let class = class_name(class);
    Ok(match found {
        None => Prospect::Open,
        Some(argument) if argument.tested.is_empty() => {
            Prospect::Impossible(msg!("own-outside-class", class = class))
        }
        Some(_) => Prospect::Unlikely(msg!("own-outside-class-as-tested", class = class)),
    })
}

fn of_proof_outside(
    given: &Description,
    class: Lemma,
    budget: &mut Budget,
) -> Result<Prospect, Stop> {
    if !is_known_inside(given, class, budget)? {
        return Ok(Prospect::Open);
    }
    let class = class_name(class);
    Ok(Prospect::Impossible(msg!(
        "own-inside-class",
        class = class
    )))
}

fn of_two_trees(given: &Description, budget: &mut Budget) -> Result<Prospect, Stop> {
    let Description::Grammar(grammar) = given else {
        return Ok(Prospect::Open);
    };
    let ambiguity = budget.duplicate().within(MODEL_ANSWER_SEARCH, |budget| {
        grammar.ambiguity(EXAMPLE_WORDS_SEARCH, budget)
    })?;
    Ok(match ambiguity {
        Some(Ambiguity::Ll1 | Ambiguity::Lr1 | Ambiguity::NoOverlap) => {
            Prospect::Impossible(msg!("own-unambiguous"))
        }
        Some(Ambiguity::Word(_) | Ambiguity::LongWord(_) | Ambiguity::NotFound { .. }) | None => {
            Prospect::Open
        }
    })
}
